"""Where on the surface the search puts the ends of its first circles: at every feature, and ever wider apart beyond."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from soutwb.engine.mechanics.slope.model import FAR, SlopeModel

LEAST_DROP = 0.5
"""On a slope alone, the entry is at least this far above the exit, in m. Smaller circles are a matter of bearing."""
_SMALLEST_REACH = 3 * LEAST_DROP
"""How far in front of a wet or loaded foot the smallest circles come out."""
_GROWTH = 1.7
_MOST_OUTCROPS, _MOST_LOADS = 12, 3
_INSIDE = 2e-3


class Stations:
    """`exits`, `outlets` and `entries` are values of x. An end may lie between exits or entries, but not outlets."""

    def __init__(self, mass: SlopeModel, reach: float) -> None:
        self.mass, self.reach, self.outlets = mass, reach, list(mass.limits.outlets)
        corners, last, first = mass.corners, mass.limits.last_exit, mass.limits.first_entry
        outcrops = sorted(set(self._outcrops()))
        outcrops = outcrops[:: 1 + len(outcrops) // _MOST_OUTCROPS]
        features = sorted([*corners, *outcrops])
        marks = [*features, *mass.load_edges]
        if last == math.inf:
            ends = *self._outwards(corners[0], -1, mass.height), *self._outwards(corners[-1], 1, mass.height)
            before_feet = (x - _SMALLEST_REACH for x in corners if mass.surface.at(x + 1e-3) > mass.surface.at(x))
            self.exits = _apart([*marks, *self._under_loads()], [*self._on_slopes(features, -1), *ends, *before_feet])
            self.entries = _apart([*marks, *self._over(outcrops)], [*self._on_slopes(features, 1), *ends])
            return
        exits = self._outwards(last, -1, 0.15 * mass.height, min([last, *corners]))
        entries = self._outwards(first, 1, 0.1 * mass.height, max([first, *corners]))
        self.exits = sorted({*exits, *(x for x in marks if exits[-1] < x < last)})
        self.entries = sorted({*entries, *(x for x in marks if first < x < entries[-1])})
        self.outlets = sorted({*self.outlets, *(x for x in outcrops if last < x < mass.limits.open_to)})

    def _outwards(self, start: float, way: int, first: float, beyond: float | None = None) -> list[float]:
        last = self.reach + (0.0 if beyond is None else max(way * (beyond - start), 0.0))
        count = max(math.ceil(math.log(last / first) / math.log(_GROWTH)), 1)
        return [start, *(start + way * np.geomspace(first, last, count + 1)).tolist()]

    def _outcrops(self) -> Iterator[float]:
        """Just above the places where the bottom of a layer, or the water table, comes out of the ground."""
        mass = self.mass
        for line in (*(each.bottom for each in mass.strata), mass.bedrock, mass.water):
            cover = (mass.surface - line).mapped(lambda depth: depth - _INSIDE).points if line else ()
            for (x0, before), (x1, after) in pairwise(cover):
                if before * after < 0 and x0 < x1 and max(abs(before), abs(after)) < FAR / 2:
                    yield x0 + (x1 - x0) * before / (before - after)

    def _on_slopes(self, features: list[float], way: int) -> Iterator[float]:
        """For each rising stretch, its middle, and a place beyond its foot or its crest at its own scale."""
        for a, b in pairwise(features):
            rise = self.mass.surface.at(b) - self.mass.surface.at(a)
            if rise > min(LEAST_DROP / 2, 0.05 * self.mass.height):
                yield from ((a + b) / 2, (a if way < 0 else b) + 0.4 * way * rise)

    def _over(self, outcrops: list[float]) -> Iterator[float]:
        """The smallest circle that may come out at each, for a seam that is thinner than the least drop."""
        surface = self.mass.surface
        for start in outcrops:
            roof = surface.at(start) + 1.0001 * LEAST_DROP
            yield from [x for x, level in surface.mapped(float, [roof]).points if x > start and level >= roof][:1]

    def _under_loads(self) -> Iterator[float]:
        """A heavy load drives a small circle that ends just behind it."""
        surface = self.mass.surface
        for load in (each for each in self.mass.heaviest[:_MOST_LOADS] if each.start > -FAR):
            end = load.end if load.end - load.start < self.mass.height else load.start
            for drop in (1.0001 * LEAST_DROP, 2.5 * LEAST_DROP, 5 * LEAST_DROP):
                floor = surface.at(end) - drop
                yield from [x for x, level in surface.mapped(float, [floor]).points if x < end and level <= floor][-1:]


def _apart(needed: Iterable[float], others: Iterable[float]) -> list[float]:
    """All that are needed, and the others where they add something."""
    kept = sorted(set(needed))
    gap = min(0.01 * (kept[-1] - kept[0]), 0.2)
    for x in others:
        if all(abs(x - each) > gap for each in kept):
            kept.append(x)
    return sorted(kept)
