"""The dimensions of a cross-section, for each kind of outline."""

import math
from collections.abc import Sequence
from itertools import pairwise

from soutwb.detailing.stage import ConstructionStage
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.faced.body import Block
from soutwb.engine.walls.stacked.body import Stack
from soutwb.export.drawing.canvas import STEP, Canvas
from soutwb.export.drawing.primitives import between
from soutwb.model.polyline import Point


def dimension(canvas: Canvas, body: Body, works: ConstructionStage | None, front: float, back: float) -> None:
    """`front` and `back` are the least and the greatest x that are shown."""
    if works and (profile := works.project.ground.profile):
        corners = [point for point in profile.points if front < point[0] < back]
        canvas.chain(corners, min(profile.ys) - 2 * STEP * canvas.unit)
        canvas.chain(corners, front + STEP * canvas.unit, is_level=False)
    elif works and works.phases:
        _embedded(canvas, works, front)
    elif isinstance(body, Stack):
        _stack(canvas, body)
    elif isinstance(body, Block):
        _block(canvas, works, body)
    else:
        _footed(canvas, body)


def _footed(canvas: Canvas, body: Body) -> None:
    step = STEP * canvas.unit
    under, left = body.bottom - 1.3 * step, body.toe - 1.3 * step
    ends = [(x, body.slab_at(x)) for x in (body.toe, body.heel)]
    rows = [[*ends, (body.foot_front, body.foot), (body.foot_back, body.foot)], ends]
    heights = [(body.toe, body.base), (body.toe, body.foot), (body.crest_front, body.top)]
    if body.key:
        tip = body.slab_at(body.key[1]) - body.key_depth
        rows.insert(0, [*ends, *((x, tip) for x in body.key)])
        heights.append((body.key[0], tip))
    _chains(canvas, [[(x, min(z, body.slab_at(x))) for x, z in row] for row in rows], under, -step)
    _chains(canvas, [heights, [min(heights, key=lambda point: point[1]), heights[2]]], left, -step, False)
    if abs(body.foot_front - body.crest_front) > 1e-6 and body.foot_back:
        batters = [(body.foot_front, body.foot), (body.foot_back, body.foot)]
    else:
        batters = []
    canvas.chain([(body.crest_front, body.top), (0.0, body.top), *batters], body.top + 1.3 * step)
    if body.tilt:
        canvas.chain([ends[1], (body.heel, body.foot)], body.heel + 1.3 * step, False)
    if body.shelf:
        top, bottom, tip = body.shelf
        canvas.chain([(body.back_at(top), top), (tip, top)], top + step)
        canvas.chain(
            [(0.0, body.top), (tip, top), (tip, bottom), (body.heel, body.foot)], body.plane + 2.3 * step, False
        )


def _chains(canvas: Canvas, rows: Sequence[Sequence[Point]], first: float, step: float, is_level: bool = True) -> None:
    """One beyond the other, but for those that say the same."""
    distinct = {frozenset(round(point[not is_level], 4) for point in row): row for row in rows}
    for rank, row in enumerate(distinct.values()):
        canvas.chain(row, first + rank * step, is_level)


def _embedded(canvas: Canvas, works: ConstructionStage, front: float) -> None:
    body, step = works.terrain.body, STEP * canvas.unit
    ends = [(body.toe, body.base), (body.toe, body.top)]
    marks = [works.deepest or 0.0, *(each.level for each in works.project.supports)]
    canvas.chain([(body.toe, body.base), (0.0, body.base)], body.base - 1.3 * step)
    left = min(body.toe - 2 * step, front / 2)
    _chains(canvas, [[*ends, *((body.toe, z) for z in marks)], ends], left, -step, False)


def _stack(canvas: Canvas, body: Stack) -> None:
    """The width and the height of a course that is unlike the one above, and each setback, are square to the course."""
    step, above = STEP * canvas.unit, (0.0, 0.0)
    for toe, heel, back, front in body.courses:
        size = math.dist(toe, heel), math.dist(toe, front)
        if abs(size[0] - above[0]) > 1e-6:
            canvas.measure(between(toe, front, 0.25), between(heel, back, 0.25), None)
        if abs(size[1] - above[1]) > 1e-6:
            canvas.measure(between(toe, heel, 0.85), between(front, back, 0.85), None)
        above = size
    lean = math.radians(body.tilt)
    for upper, lower in pairwise(body.courses):
        ends = [
            (x + 3 * canvas.unit * math.sin(lean), z + 3 * canvas.unit * math.cos(lean))
            for x, z in (lower[3], upper[0])
        ]
        canvas.measure(ends[0], ends[1], None)
    ends = [body.courses[-1][0], (0.0, body.top)]
    canvas.chain(ends, body.toe - 1.6 * step, False)
    canvas.chain(ends, body.courses[0][3][1] + 1.3 * step)


def _block(canvas: Canvas, works: ConstructionStage | None, body: Block) -> None:
    step, inclusions = STEP * canvas.unit, works.project.inclusions if works else ()
    ends = [(body.toe, body.base), (body.crest_front, body.top)]
    rows = [(body.front_at(z), z) for each in inclusions for z in each.levels]
    _chains(canvas, [[*ends, *rows], ends], body.toe - 1.6 * step, -step, False)
    if works and works.project.strips:
        canvas.chain([(body.face.xs[0], body.base), (body.heel, body.base)], body.base - 1.3 * step)
    canvas.chain(ends, body.top + 1.3 * step)
