"""Where on the surface the search puts the ends of its first circles: at every feature, and ever wider apart beyond."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from soutwb.engine.mechanics.slope.model import FAR, SlopeModel

LEAST_DROP = 0.5
"""On a slope alone, the entry is at least this far above the exit, in m. Smaller circles are a matter of bearing."""
_GROWTH, _MOST_OUTCROPS, _MOST_LOADS, _INSIDE = 1.7, 12, 3, 2e-3


def circle_ends(model: SlopeModel, reach: float) -> tuple[list[float], list[float], list[float]]:
    """x of the exits, of the outlets in a facing and of the entries, as far as `reach` beyond the last corners."""

    def outwards(start: float, way: int, first: float, corner: float) -> list[float]:
        last = reach + way * (corner - start)
        count = max(math.ceil(math.log(last / first) / math.log(_GROWTH)), 1)
        return [start, *(start + way * np.geomspace(first, last, count + 1)).tolist()]

    corners, height, last, first = model.corners, model.height, model.limits.last_exit, model.limits.first_entry
    outcrops = sorted(set(_outcrops(model)))
    outcrops = outcrops[:: 1 + len(outcrops) // _MOST_OUTCROPS]
    features = sorted([*corners, *outcrops])
    marks = [*features, *model.load_edges]
    if last == math.inf:
        far = *outwards(corners[0], -1, height, corners[0]), *outwards(corners[-1], 1, height, corners[-1])
        # The smallest circles come out in front of a wet or loaded foot.
        before_feet = (x - 3 * LEAST_DROP for x in corners if model.surface.at(x + 1e-3) > model.surface.at(x))
        exits = _thinned([*marks, *_below_loads(model)], [*_on_slopes(model, features, -1), *far, *before_feet])
        return exits, [], _thinned([*marks, *_above(model, outcrops)], [*_on_slopes(model, features, 1), *far])
    exits = outwards(last, -1, 0.15 * height, min([last, *corners]))
    entries = outwards(first, 1, 0.1 * height, max([first, *corners]))
    return (
        sorted({*exits, *(x for x in marks if exits[-1] < x < last)}),
        sorted({*model.limits.outlets, *(x for x in outcrops if last < x < model.limits.open_to)}),
        sorted({*entries, *(x for x in marks if first < x < entries[-1])}),
    )


def _outcrops(model: SlopeModel) -> Iterator[float]:
    """x just above the places where the bottom of a layer, or the water table, comes out of the ground."""
    for line in filter(None, (*(stratum.bottom for stratum in model.strata), model.bedrock, model.water)):
        for (x0, before), (x1, after) in pairwise((model.surface - line).mapped(lambda depth: depth - _INSIDE).points):
            if before * after < 0 and x0 < x1 and max(abs(before), abs(after)) < FAR / 2:
                yield x0 + (x1 - x0) * before / (before - after)


def _on_slopes(model: SlopeModel, features: list[float], way: int) -> Iterator[float]:
    """For each rising stretch, its middle, and a place beyond its foot or its crest at its own scale."""
    for foot, crest in pairwise(features):
        rise = model.surface.at(crest) - model.surface.at(foot)
        if rise > min(LEAST_DROP / 2, 0.05 * model.height):
            yield from ((foot + crest) / 2, (foot if way < 0 else crest) + 0.4 * way * rise)


def _above(model: SlopeModel, outcrops: list[float]) -> Iterator[float]:
    """The entry of the smallest circle that may come out at each outcrop, for a seam thinner than the least drop."""
    for start in outcrops:
        roof = model.surface.at(start) + 1.0001 * LEAST_DROP
        yield from [x for x, level in model.surface.mapped(float, [roof]).points if x > start and level >= roof][:1]


def _below_loads(model: SlopeModel) -> Iterator[float]:
    """The exits of the small circles that a heavy load drives, which end just behind it."""
    for load in (load for load in model.heaviest_loads[:_MOST_LOADS] if load.start > -FAR):
        end = load.end if load.end - load.start < model.height else load.start
        for drop in (1.0001 * LEAST_DROP, 2.5 * LEAST_DROP, 5 * LEAST_DROP):
            floor = model.surface.at(end) - drop
            yield from [x for x, z in model.surface.mapped(float, [floor]).points if x < end and z <= floor][-1:]


def _thinned(needed: Iterable[float], others: Iterable[float]) -> list[float]:
    """All the values of x that are needed, and those of the others that are not close to one already kept."""
    kept = sorted(set(needed))
    gap = min(0.01 * (kept[-1] - kept[0]), 0.2)
    for x in others:
        if all(abs(x - other) > gap for other in kept):
            kept.append(x)
    return sorted(kept)
