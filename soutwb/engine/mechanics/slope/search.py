"""Finds the circle with the least factor of safety, with no set-up.

A circle is three numbers: its exit and its entry, counted in stations along the surface, and its depth, counted in
steps between the shallowest that it may be, the tangents to the layers and the deepest. The places where the factor has
a kink so lie at whole numbers, and the limits are the faces of a box. A grid is tried, then its best hollows refined.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.slope.circles import SLICES, Arcs, Balance
from soutwb.engine.mechanics.slope.model import FAR, SlopeModel, along
from soutwb.engine.mechanics.slope.stations import LEAST_DROP, Stations
from soutwb.model.polyline import Point, Polyline

_FLATTEST = 2e-4
"""The half angle of a circle that stands for a plane, in radians."""
_GRID_SLICES, _MOST_TANGENTS, _SEEDS, _WIDENINGS = 14, 5, 12, 2
_FAR_OFF, _NEAR = 1.6, 1.15
_WAYS = np.array((0.0, -1.0, 1.0))
_STENCIL = np.array(list(product(_WAYS, repeat=3)))
_NEAREST_FIRST = np.argsort(np.abs(_STENCIL).sum(axis=1), kind="stable")
_SHARES = np.linspace(0.01, 0.99, 33)
_FINEST, _MOST_ROUNDS = 0.02, 40

Ends = tuple[Array, Array]


@dataclass(frozen=True)
class Critical:
    mass: SlopeModel
    arc: Arcs
    factor: float
    is_on_limit: bool


class CircleSearch:
    def __init__(self, mass: SlopeModel, method: str = "bishop", widened: int = 0) -> None:
        self.mass, self.method, self.widened = mass, method, widened
        corners, surface = mass.corners, mass.surface
        relief = max(surface.ys) - min(surface.ys)
        self.size = max(mass.height, relief)
        floors = [min(each.ys) for each in (mass.bedrock, *(s.bottom for s in mass.strata)) if each is not None]
        depth = min(max(min(surface.ys) - min(floors, default=math.inf), 0.0), 6 * self.size)
        self.reach = (3 * self.size + 1.5 * depth) * 3**widened
        path = surface.cut(min([0.0, *corners]) - FAR, max([0.0, *corners]) + FAR)
        self.xs, self.ys = xs, ys = np.array(path.xs), np.array(path.ys)
        self.lengths = np.append(0.0, np.cumsum(np.hypot(np.diff(xs), np.diff(ys))))
        self.is_slope = mass.limits.last_exit == math.inf
        self.drop = min(LEAST_DROP, self.size / 4)
        stations = Stations(mass, self.reach)
        self.outlets = len(stations.outlets)
        self.exits, self.entries = (
            np.interp(each, xs, self.lengths) for each in ([*stations.exits, *stations.outlets], stations.entries)
        )
        self.tangents = self._tangents()
        self.steps = max(4 // (len(self.tangents) + 1), 1 + (len(self.tangents) < 3))
        self.limits = np.array([len(self.exits) - 1, len(self.entries) - 1, self.steps * (len(self.tangents) + 1)])

    def _tangents(self) -> list[Polyline]:
        """The bottoms under which the soil gains most strength, and which circles therefore follow."""
        stress = 10 * self.size
        gains = [
            (below.cohesion - above.cohesion + stress * (below.friction - above.friction), rank, above.bottom)
            for rank, (above, below) in enumerate(pairwise(self.mass.strata))
            if above.bottom is not None
        ]
        return [bottom for _, _, bottom in sorted(gains, reverse=True)[:_MOST_TANGENTS]]

    def _at(self, stations: Array, index: Array) -> Ends:
        length = np.interp(index, np.arange(len(stations)), stations)
        return np.interp(length, self.lengths, self.xs), np.interp(length, self.lengths, self.ys)

    def _high_enough(self, exits: Array, entries: Array) -> Array:
        """Entries that are too low by less than a station move up, so that the smallest circles are tried."""
        start = np.interp(exits, np.arange(len(self.exits)), self.exits)
        roof = np.interp(start, self.lengths, self.ys) + self.drop + 1e-6
        is_above = (self.ys >= roof[:, None]) & (self.lengths > start[:, None])
        after = is_above.argmax(axis=1)
        share = (self.ys[after] - roof) / np.maximum(self.ys[after] - self.ys[after - 1], 1e-12)
        length = self.lengths[after] - share * (self.lengths[after] - self.lengths[after - 1])
        first = np.interp(length, self.entries, np.arange(len(self.entries)))
        return np.where(is_above.any(axis=1) & (entries > first - 1), np.maximum(entries, first), entries)

    @cached_property
    def _points(self) -> tuple[Array, Array]:
        """Those that circles pass under, which keep them in the ground too, and those that they pass over."""
        passage, surface = self.mass.limits, self.mass.surface
        under: list[Point] = [*passage.under, *((x, surface.at(x)) for x in self.mass.corners)]
        return np.array(under).reshape(-1, 2).T, np.array(passage.over).reshape(-1, 2).T

    def arcs(self, exits: Array, entries: Array, depths: Array) -> tuple[Arcs, NDArray[np.intp]]:
        """`depths` has a row for each pair of ends. Gives the circles that exist, and the ranks of their pairs."""
        if self.outlets:
            exits = np.where(exits > len(self.exits) - 1 - self.outlets, exits.round(), exits)
        if self.is_slope:
            entries = self._high_enough(exits, entries)
        exit, entry = self._at(self.exits, exits), self._at(self.entries, entries)
        run, rise = entry[0] - exit[0], entry[1] - exit[1]
        under, over = self._points
        least = _half_angles(exit, entry, under[0], under[1], -np.inf).max(axis=1, initial=_FLATTEST)
        most = math.pi / 2 - np.abs(np.arctan2(rise, run))
        if over.size:
            most = np.minimum(most, _half_angles(exit, entry, over[0], over[1], np.inf).min(axis=1))
        if len(self.mass.surface.points) > len(self.mass.corners) + 2:
            least = np.maximum(least, _sampled(exit, entry, self.mass.surface).max(axis=1))
        if self.mass.bedrock is not None:
            most = np.minimum(most, _tangent(exit, entry, self.mass.bedrock))
        exists = (run > 1e-6) & (least <= most)
        if self.is_slope:
            exists &= rise >= self.drop
        touching = (np.minimum(np.maximum(_tangent(exit, entry, each), least), most) for each in self.tangents)
        knots, kept = np.sort(np.array([least, *touching, most]), axis=0), exists.nonzero()[0]
        depth, pairs = depths[kept].ravel() / self.steps, kept.repeat(depths.shape[1])
        index = np.minimum(depth.astype(int), len(self.tangents))
        shallow, deep = knots[index, pairs], knots[index + 1, pairs]
        angle = shallow + (depth - index) * (deep - shallow)
        return Arcs.through((exit[0][pairs], exit[1][pairs]), (entry[0][pairs], entry[1][pairs]), angle), kept

    def factors(self, exits: Array, entries: Array, depths: Array, slices: int, guess: float = 1.5) -> Array:
        """One for each of the depths."""
        found, (arcs, kept) = np.full(depths.shape, np.inf), self.arcs(exits, entries, depths)
        if kept.size:
            found[kept] = Balance(self.mass, arcs, slices).factors(self.method, guess).reshape(len(kept), -1)
        return found

    @cached_property
    def grid(self) -> Array:
        shape = tuple(self.limits + 1)
        trials = np.indices(shape, dtype=float).reshape(3, -1, shape[2])
        return self.factors(trials[0, :, 0], trials[1, :, 0], trials[2], _GRID_SLICES).reshape(shape)

    @cached_property
    def estimate(self) -> float:
        return float(self.grid.min())

    def _seeds(self) -> Array:
        """The best of the grid's hollows, then other good places that are not next to one that is taken."""
        grid = self.grid
        by_ends, depths = grid.min(axis=2), grid.argmin(axis=2)
        padded = np.full((by_ends.shape[0] + 2, by_ends.shape[1] + 2), np.inf)
        padded[1:-1, 1:-1] = by_ends
        rows = np.minimum(np.minimum(padded[:-2], padded[1:-1]), padded[2:])
        is_hollow = by_ends <= np.minimum(np.minimum(rows[:, :-2], rows[:, 1:-1]), rows[:, 2:])
        found = np.argwhere(is_hollow & (by_ends < _FAR_OFF * self.estimate)).tolist()
        seeds = sorted([(exit, entry, int(depths[exit, entry])) for exit, entry in found], key=grid.__getitem__)[
            :_SEEDS
        ]
        order = np.argsort(grid, axis=None, kind="stable")[:60]
        for trial in map(tuple, np.transpose(np.unravel_index(order, grid.shape)).tolist()):
            is_good = len(seeds) < _SEEDS and grid[trial] < _NEAR * self.estimate
            if is_good and all(max(abs(a - b) for a, b in zip(trial, seed, strict=True)) > 1 for seed in seeds):
                seeds.append(trial)
        return np.array(seeds, dtype=float)

    @cached_property
    def critical(self) -> Critical | None:
        """None if no circle fits, or nothing drives any. A search whose best is on its limits is widened."""
        if self.estimate == math.inf:
            return None
        trials = self._seeds()
        steps, best, least = np.full(len(trials), 0.5), trials[0], math.inf
        for _ in range(_MOST_ROUNDS):
            around = np.minimum(np.maximum(trials[:, None] + steps[:, None, None] * _STENCIL, 0), self.limits)
            exits, entries, depths = around.reshape(-1, len(_WAYS), 3).transpose(2, 0, 1)
            slices = SLICES if steps.min() < 0.2 else SLICES // 2
            found = self.factors(exits[:, 0], entries[:, 0], depths, slices, min(least, self.estimate))
            around, found = around[:, _NEAREST_FIRST], found.reshape(len(trials), -1)[:, _NEAREST_FIRST]
            choice, lowest = found.argmin(axis=1), found.min(axis=1)
            trials, stays = around[np.arange(len(trials)), choice], lowest > found[:, 0] * (1 - 1e-4)
            if slices == SLICES and lowest.min() < least:
                best, least = trials[lowest.argmin()], float(lowest.min())
            # What a hollow may still gain shrinks with its step.
            hopeful = lowest < min(least, lowest.min()) * (1 + 0.6 * steps) + 1e-9
            steps = np.where(stays, steps / 2.5, steps)
            going = hopeful & (steps > _FINEST) & np.isfinite(lowest)
            if not going.any():
                break
            trials, steps = trials[going], steps[going]
        arc = self.arcs(best[:1], best[1:2], best[None, 2:])[0]
        factor = float(Balance(self.mass, arc).factors(self.method, least)[0])
        is_on_limit = bool(best[0] < 0.25 or best[1] > self.limits[1] - 0.25)
        if is_on_limit and self.widened < _WIDENINGS:
            wider = CircleSearch(self.mass, self.method, self.widened + 1).critical
            if wider and wider.factor < factor:
                return wider
        return Critical(self.mass, arc, factor, is_on_limit) if factor < math.inf else None


def _half_angles(exit: Ends, entry: Ends, x: Array, level: Array, outside: float) -> Array:
    """Of the circles through both ends and each point; negative for a point above the chord."""
    ax, az, bx, bz = exit[0][:, None] - x, exit[1][:, None] - level, entry[0][:, None] - x, entry[1][:, None] - level
    return np.where((ax < -1e-9) & (bx > 1e-9), np.arctan2(az * bx - ax * bz, -ax * bx - az * bz), outside)


def _sampled(exit: Ends, entry: Ends, line: Polyline) -> Array:
    x = exit[0][:, None] + (entry[0] - exit[0])[:, None] * _SHARES
    return _half_angles(exit, entry, x, along(line, x), 0.0)


def _tangent(exit: Ends, entry: Ends, line: Polyline) -> Array:
    """The half angle at which a circle first touches a line; negative if the chord already crosses it."""
    return np.asarray(_sampled(exit, entry, line).min(axis=1))
