"""Spencer's method on a given polyline: forces and moments both balance, with parallel forces between the slices."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.slope.circles import GREATEST_FACTOR, LEAST_FACTOR, SLICES
from soutwb.engine.mechanics.slope.model import SlopeModel, Tie, interpolated
from soutwb.engine.mechanics.slope.slices import Slices, cut_slices
from soutwb.model.polyline import Polyline

_ON_BOUNDARY = 0.01  # m: a surface this close to the boundary of two soils takes the weaker
_THETAS = np.radians(np.arange(-60.0, 80.1, 2.5))  # the inclinations θ between which a balance is sought
_LEAST_M = 0.05  # the least m = cos(α − θ) + sin(α − θ) tan φ/F of a slice


class SpencerSolution(NamedTuple):
    """The balance of a mass, in kN/m. α is the slope of each base, in radians."""

    factor: float  # infinite if nothing drives the mass
    theta: float  # the inclination of the forces between the slices, in degrees
    slices: Slices
    alpha: Array
    tie_forces: list[float]
    interslice: Array  # Q, the net force that each slice needs from its neighbours


@lru_cache(maxsize=16)
def spencer(model: SlopeModel, line: Polyline) -> SpencerSolution | None:
    """The solution with the free loads at their worst, on a line from exit to entry. None if no θ balances the mass."""
    start, end = line.xs[0], line.xs[-1]
    crossings = (x for soil in model.strata if soil.bottom for x in (soil.bottom - line).mapped(float, [0.0]).xs)
    marks = np.array([*np.linspace(start, end, SLICES + 1), *line.xs, *model.breaks, *crossings])
    edges = np.unique(np.clip(marks, start, end).round(7))[None]
    levels = interpolated(line, edges)
    slices = _slices_in_weaker_soil(model, edges, levels)
    alpha = np.arctan2(np.diff(levels), slices.width)
    placings = [np.zeros_like(alpha)]
    if slices.free_load is not None:
        for factor in (1, 1.5, 2.5):  # where the load drives more than it resists, at a likely F
            placings.append(slices.free_load * (np.tan(alpha) + model.kh > slices.tan_phi / factor))
        placings.append(slices.free_load)
    models, fixed = [model], tuple(load for load in model.horizontal_loads if not load.is_free)
    if fixed != model.horizontal_loads:
        models.append(replace(model, horizontal_loads=fixed))
    found = [_SlidingMass(loaded, line, slices, alpha, free).solve() for free in placings for loaded in models]
    return min(filter(None, found), key=lambda solution: solution.factor) if all(found) else None


def _slices_in_weaker_soil(model: SlopeModel, edges: Array, levels: Array) -> Slices:
    """The slices, each with the least strength that its base would have if it lay a little higher or lower."""
    level = (levels[:, 1:] + levels[:, :-1]) / 2
    options = [cut_slices(model, edges, levels + shift, level) for shift in (0.0, _ON_BOUNDARY, -_ON_BOUNDARY)]
    soils = np.array([np.broadcast_arrays(cut.cohesion, cut.tan_phi, cut.pore_pressure, level)[:3] for cut in options])
    c, tan_phi, u = soils.swapaxes(0, 1)
    weakest = np.argmin(c + np.maximum(options[0].weight / options[0].width - u, 0) * tan_phi, axis=0)
    c, tan_phi, u = np.choose(weakest, soils)
    return options[0]._replace(cohesion=c, tan_phi=tan_phi, pore_pressure=u)


def _distance_to_cut(tie: Tie, line: Polyline) -> float | None:
    """The distance from its head at which a tie leaves the mass, if its head is in it."""
    (x, level), end = tie.head, line.xs[-1]
    if not line.xs[0] <= x < end or level <= line.at(x):
        return None
    cover = (Polyline(((x, level), (end, level - (end - x) * tand(tie.inclination)))) - line).cut(x, end)
    leaves = next((at for at, height in cover.mapped(float, [0.0]).points if height <= 1e-9), end)
    return (leaves - x) / cosd(tie.inclination)


def _root(function: Callable[[float], float], span: tuple[float, float], tolerance: float) -> float:
    from scipy.optimize import brentq  # scipy takes a while to load, so not at start-up

    return float(brentq(function, *span, xtol=tolerance))


class _SlidingMass:
    """The slices with one placing of the free loads, with the driving force and the strength along each base."""

    def __init__(self, model: SlopeModel, line: Polyline, slices: Slices, alpha: Array, free: Array) -> None:
        self.slices, self.alpha = slices._replace(weight=slices.weight + (1 + model.kv) * free), alpha
        self.x, self.z = slices.x - line.xs[0], slices.level - line.ys[0]
        horizontal = slices.inertia[0] + model.kh * free
        # The moment of the horizontal forces about the bases that they are moved onto.
        self.couple = float(np.sum(slices.inertia[1] + model.kh * free * slices.top - horizontal * slices.level))
        loads = [(line.xs[-1], float(np.sum(slices.water_thrust[0])), float(np.sum(slices.water_thrust[1])))]
        loads += [(load.x, load.force, load.force * load.level + load.couple) for load in model.horizontal_loads]
        for x, force, moment in loads:
            if line.xs[0] <= x <= line.xs[-1]:
                on_slice = slices.point_loads(np.array([x]), np.array([force]))
                horizontal, self.couple = horizontal + on_slice, self.couple + moment - (on_slice * slices.level).sum()
        active, passive = np.array([horizontal, self.slices.weight]), np.zeros((2, *alpha.shape))
        self.tie_forces = []
        for tie in model.ties:
            distance, cos, sin = _distance_to_cut(tie, line), cosd(tie.inclination), sind(tie.inclination)
            self.tie_forces.append(0.0 if distance is None else float(tie.force(np.array(distance))))
            pull = slices.point_loads(np.array([tie.head[0] + (distance or 0.0) * cos]), np.array(self.tie_forces[-1:]))
            forces = passive if tie.is_passive else active
            forces += np.array([-pull * cos, pull * sin])
        (self.driving, normal), (self.passive_driving, passive_normal) = (
            (down * np.sin(alpha) + across * np.cos(alpha), down * np.cos(alpha) - across * np.sin(alpha))
            for across, down in (active, passive)
        )
        # As in Bishop's method, water lifts a slice by no more than its weight.
        u, length = np.minimum(slices.pore_pressure, self.slices.weight / slices.width), slices.width / np.cos(alpha)
        self.strength = slices.cohesion * length + (normal - u * length) * slices.tan_phi
        self.passive_strength = passive_normal * slices.tan_phi

    def _interslice(self, factor: float, cos: Array, sin: Array) -> Array:
        """Q of each slice, from the cosine and the sine of α − θ. F divides the passive ties and the strength."""
        lacking = self.driving + (self.passive_driving - self.strength - self.passive_strength / factor) / factor
        return np.asarray(lacking / (cos + sin * self.slices.tan_phi / factor))

    def _alpha_minus(self, theta: float) -> tuple[Array, Array]:
        return np.cos(self.alpha - theta), np.sin(self.alpha - theta)

    def _factor_by_forces(self, theta: float) -> float | None:
        """F at which Σ Q = 0, if there is one that leaves every slice a divisor m of at least `_LEAST_M`."""
        cos, sin = self._alpha_minus(theta)
        if cos.min() <= 2 * _LEAST_M:
            return None
        least = max(float((-sin * self.slices.tan_phi / (cos - _LEAST_M)).max()), LEAST_FACTOR)
        if self._interslice(GREATEST_FACTOR, cos, sin).sum() <= 0:
            return math.inf
        if self._interslice(least, cos, sin).sum() >= 0:
            return least if least == LEAST_FACTOR else None
        return _root(lambda factor: self._interslice(factor, cos, sin).sum(), (least, GREATEST_FACTOR), 1e-9)

    def _unbalanced_moment(self, theta: float) -> float:
        """The moment about the exit that is left once the forces balance; NaN where they cannot."""
        factor = self._factor_by_forces(theta)
        if factor is None or factor == math.inf:
            return math.nan
        arms = self.z * math.cos(theta) - self.x * math.sin(theta)
        return float((self._interslice(factor, *self._alpha_minus(theta)) * arms).sum()) + self.couple

    def solve(self) -> SpencerSolution | None:
        """F and θ. Of several θ that balance, the flattest one that rises towards the entry is taken."""
        if np.ptp(self.alpha) < 1e-6 and np.ptp(self.slices.tan_phi) < 1e-9:  # on a plane the forces alone decide
            theta = float(self.alpha.flat[0])
        elif self._factor_by_forces(0.0) in (math.inf, LEAST_FACTOR):
            theta = 0.0
        else:
            moments = zip(_THETAS, map(self._unbalanced_moment, _THETAS), strict=True)
            spans = [(a, b) for (a, first), (b, second) in pairwise(moments) if first * second <= 0]
            if not spans:
                return None
            theta = _root(self._unbalanced_moment, min(spans, key=lambda span: (span[1] <= 0, abs(span[0]))), 1e-7)
        if (factor := self._factor_by_forces(theta)) is None:
            return None
        interslice = self._interslice(factor, *self._alpha_minus(theta))
        return SpencerSolution(factor, math.degrees(theta), self.slices, self.alpha, self.tie_forces, interslice)
