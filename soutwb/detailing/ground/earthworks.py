"""The dig for a wall and the fill after it. The ground before the works is taken to be the finished ground."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from soutwb.detailing.geometry.path_mapping import within
from soutwb.detailing.geometry.solids import Outline, regions
from soutwb.detailing.ground.terrain import Terrain
from soutwb.engine.angles import tand
from soutwb.engine.walls.common.body import Body
from soutwb.model import Ground
from soutwb.model.polyline import Point, Polyline

WORKING_SPACE, BLINDING, DIG_ANGLE = 0.5, 0.1, 45.0
"""The room beside the base and the concrete under a footing, in m, and the slope of the dig, in degrees."""
_FAR = 1e4
UNBOUNDED = -_FAR, _FAR
"""The room beside a straight wall."""


class Earthworks(NamedTuple):
    """Volumes in m³. A wall that is dug out in front has a `face` in place of a `dig`; that and its fill are in m²."""

    dig: float = 0.0
    fill: float = 0.0
    blinding: float = 0.0
    face: float = 0.0


def open_excavation(
    terrain: Terrain,
    built: Iterable[tuple[Outline, float]],
    gravel: Sequence[Outline],
    blinding: float,
    shortening: float,
    room: Point,
) -> Earthworks:
    """The earthworks of a metre of wall in a dig with sloping sides, on `blinding` m of lean concrete.

    Each outline that is `built` comes with the share of the length that it takes. On a curve, a strip at x has
    1 − `shortening` × x of the path's length, and none beyond the `room`.
    """
    body = terrain.body
    floor, surface = _floor(body, blinding), _surface(body, terrain.ground)

    def volume(outlines: Iterable[Outline], low: Polyline | None = None, high: Polyline | None = None) -> float:
        found = (_area_between(within(outline, *room), low, high) for outline in outlines)
        return sum(area - shortening * moment for area, moment in found)

    front, back = body.toe - WORKING_SPACE, body.heel + WORKING_SPACE
    dug = volume(part for part in regions(floor, surface, *UNBOUNDED) if min(part)[0] < back and max(part)[0] > front)
    lean_concrete = regions(floor, body.underside, body.toe, body.heel) if blinding else []
    taken = sum(share * volume([outline], floor, surface) for outline, share in built)
    taken += volume([*lean_concrete, *gravel], floor, surface)
    return Earthworks(dug + volume(gravel, high=floor), max(dug - taken, 0.0), volume(lean_concrete))


def _floor(body: Body, blinding: float) -> Polyline:
    """The bottom and the sides of the dig. A key has a trench of its own width."""
    first, last = (body.slab_at(x) - blinding for x in (body.toe, body.heel))
    under = body.underside.cut(body.toe, body.heel).mapped(lambda level: level - blinding)
    start, end, rise = body.toe - WORKING_SPACE, body.heel + WORKING_SPACE, _FAR * tand(DIG_ANGLE)
    front = (start - _FAR, first + rise), (start, first), (body.toe, first)
    return Polyline((*front, *under.points, (body.heel, last), (end, last), (end + _FAR, last + rise)))


def _surface(body: Body, ground: Ground) -> Polyline:
    """The ground before the dig. It steps up at the crest, or along a back that leans over the retained ground."""
    lean, points = min(body.back_at(body.foot), 0.0), []
    if lean:
        back = Polyline(((lean, body.foot), (0.0, body.top)))
        points = list(back.minimum(ground.back).maximum(ground.front).cut(lean, 0.0).points)
    return Polyline((*ground.front.cut(-_FAR, lean).points, *points, *ground.back.cut(0.0, _FAR).points))


def _area_between(outline: Sequence[Point], low: Polyline | None, high: Polyline | None) -> Point:
    """The area of the part of an anticlockwise outline that lies between two lines, and its moment about x = 0."""
    area = moment = 0.0
    for first, second in pairwise((*outline, *outline[:1])):
        start, end = sorted((first, second))
        if end[0] - start[0] > 1e-12:
            edge = Polyline((start, end))
            edge = edge.maximum(low.cut(start[0], end[0])) if low else edge
            edge = edge.minimum(high.cut(start[0], end[0])) if high else edge
            way, (more, turning) = 1 if second[0] < first[0] else -1, edge.integral()
            area, moment = area + way * more, moment + way * turning
    return area, moment
