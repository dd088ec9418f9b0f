"""Spencer's method on a given polyline: forces and moments both balance, with parallel forces between the slices."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.slope.circles import LEAST_FACTOR, SLICES
from soutwb.engine.mechanics.slope.model import SlopeModel, Tie, along
from soutwb.engine.mechanics.slope.slices import Slices, cut, onto_slices
from soutwb.model.polyline import Polyline

_ON_LINE = 0.01
"""A surface within this distance of a boundary takes the weaker side, in m."""
_ANGLES = np.radians(np.arange(-60.0, 80.1, 2.5))
_STRONGEST = 1e3
_LEAST_M = 0.05


@dataclass(frozen=True)
class Solution:
    factor: float
    """Infinite if nothing drives the mass."""
    inclination: float
    """Of the forces between the slices, in degrees."""
    slices: Slices
    slope: Array
    pulls: list[float]
    """The force of each tie."""
    between: Array
    """The net force that each slice needs from its neighbours."""


def spencer(mass: SlopeModel, line: Polyline) -> Solution | None:
    """`line` runs from the exit to the entry. None if no inclination balances the mass."""
    start, end = line.xs[0], line.xs[-1]
    crossings = (x for each in mass.strata if each.bottom for x in (each.bottom - line).mapped(float, [0.0]).xs)
    marks = np.array([*np.linspace(start, end, SLICES + 1), *line.xs, *mass.breaks, *crossings])
    edges = np.unique(np.clip(marks, start, end).round(7))[None]
    levels = along(line, edges)
    slices = _in_the_weaker(mass, edges, levels)
    slope = np.arctan2(np.diff(levels), slices.width)
    placings = [np.zeros_like(slope)]
    if slices.placed is not None:
        placings += [slices.placed * (np.tan(slope) + mass.kh > slices.friction / each) for each in (1, 1.5, 2.5)]
        placings.append(slices.placed)
    found = [_Wedge(mass, line, slices, slope, each, on).solve() for each in placings for on in _shove_options(mass)]
    return None if None in found else min((each for each in found if each), key=lambda each: each.factor)


def _shove_options(mass: SlopeModel) -> list[bool]:
    return [True, False] if any(each.is_placed for each in mass.shoves) else [True]


def _in_the_weaker(mass: SlopeModel, edges: Array, levels: Array) -> Slices:
    level = (levels[:, 1:] + levels[:, :-1]) / 2
    options = [cut(mass, edges, levels + shift, level) for shift in (0.0, _ON_LINE, -_ON_LINE)]
    strengths = [
        each.cohesion + np.maximum(each.weight / each.width - each.pore, 0) * each.friction for each in options
    ]
    weakest = np.argmin(strengths, axis=0)
    chosen = {
        name: np.choose(weakest, [getattr(each, name) + np.zeros_like(level) for each in options])
        for name in ("cohesion", "friction", "pore")
    }
    return replace(options[0], **chosen)


def _cut_at(tie: Tie, line: Polyline) -> float | None:
    """The distance from its head at which a tie leaves the mass, if its head is in it."""
    (x, level), end = tie.head, line.xs[-1]
    if not line.xs[0] <= x < end or level <= line.at(x):
        return None
    cover = (Polyline(((x, level), (end, level - (end - x) * tand(tie.inclination)))) - line).cut(x, end)
    leaves = next((at for at, height in cover.mapped(float, [0.0]).points if height <= 1e-9), end)
    return (leaves - x) / cosd(tie.inclination)


class _Wedge:
    """Forces on each slice are downwards, or horizontal towards the exit; `turn` tips that way, about the exit."""

    def __init__(
        self, mass: SlopeModel, line: Polyline, slices: Slices, slope: Array, placed: Array, shoved: bool
    ) -> None:
        self.slices, self.slope = replace(slices, weight=slices.weight + (1 + mass.kv) * placed), slope
        x0, z0 = line.points[0]
        self.x, self.z = slices.x - x0, slices.level - z0
        push: Array = slices.inertia + mass.kh * placed
        turn = float(np.sum(slices.inertia_moment + mass.kh * placed * slices.top - push * slices.level))
        shoves = [(line.xs[-1], float(np.sum(slices.thrust)), float(np.sum(slices.thrust_moment)))]
        shoves += [
            (each.x, each.force, each.force * each.level + each.couple)
            for each in mass.shoves
            if line.xs[0] <= each.x <= line.xs[-1] and (shoved or not each.is_placed)
        ]
        for x, force, moment in shoves:
            on_slice = onto_slices(slices, np.array([x]), np.array([force]))
            push, turn = push + on_slice, turn + moment - float((on_slice * slices.level).sum())
        self.push, self.turn, self.down = push, turn, self.slices.weight
        self.held = np.zeros((2, *slope.shape))
        """What the passive ties add to the push and to the weight, before the factor divides it."""
        self.pulls = []
        for tie in mass.ties:
            distance = _cut_at(tie, line)
            self.pulls.append(0.0 if distance is None else float(tie.force(np.array(distance))))
            x = tie.head[0] + (distance or 0.0) * cosd(tie.inclination)
            pull = onto_slices(slices, np.array([x]), np.array(self.pulls[-1:]))
            parts = np.array([-pull * cosd(tie.inclination), pull * sind(tie.inclination)])
            if tie.is_passive:
                self.held += parts
            else:
                self.push, self.down = self.push + parts[0], self.down + parts[1]

    def _between(self, factor: float, theta: float) -> Array:
        """The net force that each slice needs from its neighbours, along θ."""
        slices, sin, cos = self.slices, np.sin(self.slope), np.cos(self.slope)
        push, down = self.push + self.held[0] / factor, self.down + self.held[1] / factor
        length, friction = slices.width / cos, slices.friction / factor
        # As in Bishop's method, water lifts a slice by no more than its weight.
        pore = np.minimum(slices.pore, slices.weight / slices.width)
        strength = slices.cohesion * length / factor + (down * cos - push * sin - pore * length) * friction
        return np.asarray((down * sin + push * cos - strength) / self._divisor(factor, theta))

    def _divisor(self, factor: float, theta: float) -> Array:
        return np.asarray(np.cos(self.slope - theta) + np.sin(self.slope - theta) * self.slices.friction / factor)

    def _by_forces(self, theta: float) -> float | None:
        from scipy.optimize import brentq  # scipy takes a while to load, so not at start-up

        cos, sin = np.cos(self.slope - theta), np.sin(self.slope - theta)
        if cos.min() <= 2 * _LEAST_M:
            return None
        least = max(float((-sin * self.slices.friction / (cos - _LEAST_M)).max()), LEAST_FACTOR)
        ends = [float(self._between(each, theta).sum()) for each in (least, _STRONGEST)]
        if ends[1] <= 0:
            return math.inf
        if ends[0] >= 0:
            return least if least == LEAST_FACTOR else None
        return float(brentq(lambda each: self._between(each, theta).sum(), least, _STRONGEST, xtol=1e-9))

    def _moment(self, theta: float) -> float:
        """What is left over, once the forces balance; NaN where they cannot."""
        factor = self._by_forces(theta)
        if factor is None or factor == math.inf:
            return math.nan
        arms = self.z * math.cos(theta) - self.x * math.sin(theta)
        return float((self._between(factor, theta) * arms).sum()) + self.turn

    def solve(self) -> Solution | None:
        """Of several inclinations that balance, the flattest one that rises towards the entry."""
        from scipy.optimize import brentq

        level = self._by_forces(0.0)
        if np.ptp(self.slope) < 1e-6 and np.ptp(self.slices.friction) < 1e-9:  # on a plane the forces alone decide
            theta = float(self.slope.flat[0])
        elif level in (math.inf, LEAST_FACTOR):
            theta = 0.0
        else:
            moments = zip(_ANGLES, map(self._moment, _ANGLES), strict=True)
            spans = [(a, b) for (a, first), (b, second) in pairwise(moments) if first * second <= 0]
            if not spans:
                return None
            theta = brentq(self._moment, *min(spans, key=lambda span: (span[1] <= 0, abs(span[0]))), xtol=1e-7)
        factor = self._by_forces(theta)
        if factor is None:
            return None
        return Solution(factor, math.degrees(theta), self.slices, self.slope, self.pulls, self._between(factor, theta))
