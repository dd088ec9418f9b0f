"""The ground as the method of slices sees it: design strengths and factored loads, with no wall family and no code."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.model.polyline import Point, Polyline

FAR = 1e5
"""Beyond any ground, in m."""
_MOST_CORNERS, _MOST_MARKS = 12, 12
_COLUMNS = 12


class Stratum(NamedTuple):
    """A point belongs to the first stratum whose bottom is under it. The last goes on downwards."""

    bottom: Polyline | None
    dry: float
    wet: float
    cohesion: float
    friction: float
    """tan φ."""
    head: float | None = None


def merged(strata: Iterable[Stratum]) -> tuple[Stratum, ...]:
    """Neighbours of one soil become one, so that the search does not follow a line that is no boundary."""
    found: list[Stratum] = []
    for each in strata:
        if found and found[-1][1:] == each[1:]:
            above = found.pop().bottom
            each = each._replace(bottom=above and each.bottom and above.minimum(each.bottom))
        found.append(each)
    return tuple(found)


class Solid(NamedTuple):
    """A convex part of a wall, which takes the place of the soil and the water within its outline."""

    outline: tuple[Point, ...]
    unit_weight: float
    voids: float = 0.0


class SurfaceLoad(NamedTuple):
    """A load on the surface, between two values of x."""

    start: float
    end: float
    pressure: float
    is_placed: bool = False
    """Whether it acts only where it harms."""


class HorizontalLoad(NamedTuple):
    """A horizontal force towards negative x and a couple that tips that way, on a mass that holds their x."""

    x: float
    level: float
    force: float
    couple: float = 0.0
    is_placed: bool = False


class Tie(NamedTuple):
    """A row of anchors, nails or strips, per metre of wall."""

    name: str
    head: Point
    inclination: float
    strength: float
    head_strength: float
    bond: Polyline
    """The resistance gathered from the head, by distance, as far as the tip."""
    is_passive: bool = True
    """Whether the factor of safety divides its force, as it does the soil's strength."""

    def force(self, distance: Array) -> Array:
        """Where a slip surface cuts it: the least of its strength and of what holds each part."""
        gathered = along(self.bond, distance)
        return np.asarray(
            np.minimum(np.minimum(self.head_strength + gathered, self.bond.ys[-1] - gathered), self.strength)
        )


class SearchLimits(NamedTuple):
    """Where circles may go."""

    last_exit: float = math.inf
    first_entry: float = -math.inf
    under: tuple[Point, ...] = ()
    over: tuple[Point, ...] = ()
    outlets: tuple[float, ...] = ()
    """Beyond the last exit, the only values of x at which they may come out of a facing."""
    open_to: float = -math.inf
    """As far as this x, they may also come out of it along the bottom of a layer."""


ANYWHERE = SearchLimits()


def along(line: Polyline, x: Array) -> Array:
    return np.interp(x, line.xs, line.ys) if len(line.points) > 1 else np.asarray(line.ys[0])


@dataclass(frozen=True, kw_only=True)
class SlopeModel:
    surface: Polyline
    """x always grows: an upright face leans by a hair."""
    height: float
    """That of the wall or the slope, which scales the search."""
    strata: tuple[Stratum, ...]
    bedrock: Polyline | None = None
    water: Polyline | None = None
    """Under it the soil is saturated, and water stands where there is no soil."""
    head: Polyline | None = None
    pore_pressures: tuple[Polyline | None, Polyline | None] = None, None
    """Pore pressures by level beside an embedded wall, before x = 0 and after it, where water flows or is confined."""
    relief_reach: float = 1.0
    """Behind the wall, the distance at which half of what they fall short of the head's is made up."""
    water_weight: float = 10.0
    solids: tuple[Solid, ...] = ()
    spreads: tuple[SurfaceLoad, ...] = ()
    shoves: tuple[HorizontalLoad, ...] = ()
    ties: tuple[Tie, ...] = ()
    kh: float = 0.0
    kv: float = 0.0
    limits: SearchLimits = ANYWHERE

    def soil_above(self, x: Array, level: Array, top: Array) -> tuple[Array, Array]:
        """The weight of the soil between two levels, and its moment about level 0, which only an earthquake needs."""
        high = np.maximum(top, level)
        weight, moment = np.zeros(high.shape), np.zeros(high.shape)
        water = None if self.water is None else along(self.water, x)
        for stratum in self.strata:
            low = level if stratum.bottom is None else np.maximum(np.minimum(along(stratum.bottom, x), high), level)
            pieces = [(stratum.dry, high)]
            if water is not None and stratum.wet != stratum.dry:
                pieces.append((stratum.wet - stratum.dry, np.maximum(np.minimum(water, high), low)))
            for unit_weight, upper in pieces:
                piece = unit_weight * (upper - low)
                weight += piece
                if self.kh:
                    moment += piece * (upper + low) / 2
            high = low
        return weight, moment

    @cached_property
    def corners(self) -> list[float]:
        """x of the sharpest breaks of the surface."""
        xs, ys = np.array(self.surface.xs), np.array(self.surface.ys)
        moves = np.flatnonzero(np.abs(np.diff(ys)) > 1e-9)
        if not moves.size:
            return []
        kept = [int(moves[0]), int(moves[-1]) + 1]
        while len(kept) < _MOST_CORNERS:
            gaps = np.abs(ys - np.interp(xs, xs[kept], ys[kept]))
            if gaps.max() < 1e-3:
                break
            kept = sorted([*kept, int(gaps.argmax())])
        return [float(xs[index]) for index in kept]

    @cached_property
    def heaviest(self) -> list[SurfaceLoad]:
        return sorted(self.spreads, key=lambda each: -each.pressure * min(each.end - each.start, self.height))

    @cached_property
    def load_edges(self) -> list[float]:
        return [x for each in self.heaviest for x in each[:2] if abs(x) < FAR][:_MOST_MARKS]

    @cached_property
    def breaks(self) -> Array:
        """x where slices end, because the weight or the soil changes there at once."""
        jumps = (a[0] for each in self.strata if each.bottom for a, b in pairwise(each.bottom.points) if a[0] == b[0])
        return np.unique([*self.corners, *self.load_edges, *jumps, *(x for x, _ in self.limits.under)])

    @cached_property
    def gathered(self) -> list[tuple[Array, Array] | None]:
        """The fixed loads, then the placed ones, each summed from the left."""
        found: list[tuple[Array, Array] | None] = []
        for is_placed in (False, True):
            rows = np.array([each[:3] for each in self.spreads if each.is_placed == is_placed]).reshape(-1, 3)
            xs = np.unique(rows[:, :2])
            sums = (np.clip(xs[:, None], rows[:, 0], rows[:, 1]) - rows[:, 0]) @ rows[:, 2]
            found.append((xs, sums) if xs.size else None)
        return found

    @cached_property
    def wall(self) -> tuple[Array, Array, Array, Array]:
        """Summed from the left: what the solids weigh beyond the soil that they replace, the moment of that about
        level 0, and the standing water that they replace."""
        corners = [x for solid in self.solids for x, _ in solid.outline]
        inside = (x for x in self.corners if min(corners) < x < max(corners))
        xs = np.unique([*corners, *inside, *np.linspace(min(corners), max(corners), _COLUMNS)])
        x, sums = (xs[1:] + xs[:-1]) / 2, np.zeros((3, len(xs) - 1))
        top = along(self.surface, x)
        for solid in self.solids:
            low, high = _span(solid.outline, x)
            weight, (soil, moment) = solid.unit_weight * (high - low), self.soil_above(x, low, np.minimum(top, high))
            sums[0] += weight - soil
            sums[1] += weight * (high + low) / 2 - moment
            if self.water is not None:
                wet = np.minimum(along(self.water, x), high)
                standing, inner = np.maximum(wet - np.maximum(top, low), 0), np.maximum(wet - low, 0)
                sums[2] += self.water_weight * (standing - solid.voids * inner)
        weight, moment, water = np.pad(np.cumsum(sums * np.diff(xs), axis=1), ((0, 0), (1, 0)))
        return xs, weight, moment, water


def _span(outline: tuple[Point, ...], x: Array) -> tuple[Array, Array]:
    """The lowest and the highest level of an outline at each x; zero for both outside it."""
    low, high = np.full_like(x, np.inf), np.full_like(x, -np.inf)
    for (x0, z0), (x1, z1) in pairwise((*outline, outline[0])):
        if x0 != x1:
            level, crossed = z0 + (z1 - z0) * (x - x0) / (x1 - x0), (x - x0) * (x - x1) < 0
            low, high = np.where(crossed, np.minimum(low, level), low), np.where(crossed, np.maximum(high, level), high)
    inside = low <= high
    return np.where(inside, low, 0.0), np.where(inside, high, 0.0)
