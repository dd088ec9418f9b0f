"""The dimensions and the levels that describe a wall's section. Each family says which it has."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from soutwb.detailing.stage import ConstructionStage
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.site import water_behind
from soutwb.language import tr
from soutwb.model.polyline import Point

STEP = 7.0
"""The distance between two rows of dimensions on a drawing, in mm."""


class DimensionLine(NamedTuple):
    """A dimension in a figure. Its line lies `rank` steps below or to the left, or above or right if negative."""

    start: Point
    end: Point
    rank: int


class Chain(NamedTuple):
    """A chain of dimensions on a drawing. With no `line` it is one dimension, drawn straight between two points."""

    points: Sequence[Point]
    line: float | None = None
    """The level of its line, or its x if it is upright."""
    is_level: bool = True


class Level(NamedTuple):
    """A named level, shown behind the wall if `side` is 1 and in front if −1."""

    name: str
    level: float
    side: int


def stacked_chains(rows: Sequence[Sequence[Point]], first: float, step: float, is_level: bool = True) -> list[Chain]:
    """Chains one beyond the other, but for those that say the same."""
    distinct = {frozenset(round(point[not is_level], 4) for point in row): row for row in rows}
    return [Chain(row, first + rank * step, is_level) for rank, row in enumerate(distinct.values())]


def stem_chains(body: Body, unit: float) -> Iterator[Chain]:
    """The chains of a stem, and of whatever it has of a footing, a key and a shelf."""
    step = STEP * unit
    ends = [(x, body.slab_at(x)) for x in (body.toe, body.heel)]
    foot = [(body.foot_front, body.foot), (body.foot_back, body.foot)]
    rows = [[*ends, *foot], ends]
    heights = [(body.toe, body.base), (body.toe, body.foot), (body.crest_front, body.top)]
    if body.key:
        tip = body.slab_at(body.key[1]) - body.key_depth
        rows.insert(0, [*ends, *((x, tip) for x in body.key)])
        heights.append((body.key[0], tip))
    widths = [[(x, min(z, body.slab_at(x))) for x, z in row] for row in rows]
    yield from stacked_chains(widths, body.bottom - 1.3 * step, -step)
    whole = [min(heights, key=lambda point: point[1]), heights[2]]
    yield from stacked_chains([heights, whole], body.toe - 1.3 * step, -step, False)
    has_two_batters = abs(body.foot_front - body.crest_front) > 1e-6 and body.foot_back
    yield Chain([heights[2], (0.0, body.top), *(foot if has_two_batters else [])], body.top + 1.3 * step)
    if body.tilt:
        yield Chain([ends[1], (body.heel, body.foot)], body.heel + 1.3 * step, False)
    if body.shelf:
        top, bottom, tip = body.shelf
        yield Chain([(body.back_at(top), top), (tip, top)], top + step)
        corners = [(0.0, body.top), (tip, top), (tip, bottom), (body.heel, body.foot)]
        yield Chain(corners, body.plane + 2.3 * step, False)


def wall_levels(stage: ConstructionStage, base_name: str) -> list[Level]:
    """The levels of the crest, the base, the ground in front, the water, and all that is fixed to the wall."""
    project, body, water = stage.project, stage.terrain.body, stage.water
    digs = {phase.dig: tr("Stage {number}", number=phase.number) for phase in reversed(stage.phases)}
    is_lowered = water_behind(project.drains, water.back, water.front) != water.back
    found = [
        (tr("Crest"), body.top, 1),
        (base_name, body.base, 1),
        *((name, level, -1) for level, name in (digs or {project.ground.front.at(body.toe): tr("Ground")}).items()),
        (tr("Water"), water.front, -1),
        (tr("Water without drain") if is_lowered else tr("Water"), water.back, 1),
    ]
    for name, behind, in_front in (
        (tr("Frequent water"), water.back_frequent, water.front_frequent),
        (tr("Low water"), water.back_low, water.front_low),
        (tr("Exceptional water"), water.back_exceptional, water.front_exceptional),
    ):
        found += [(name, behind, 1), (name, in_front, -1)]
    found += [(drain.name, drain.level, 1) for drain in project.drains]
    found += [(row.name, row.level, -1) for row in project.supports]
    for row in project.inclusions:
        name = tr("{name}, {count:g} × {length:g} m, from", name=row.name, count=row.count, length=row.length)
        found.append((name, row.level, -1))
    if body.shelf:
        found.append((tr("Shelf"), body.shelf.top, 1))
    return [Level(name, level, side) for name, level, side in found if level is not None]


def layer_levels(stage: ConstructionStage, x: float) -> list[Level]:
    """The bottom of each layer that has one, at x."""
    bottoms = ((layer.name, layer.bottom) for layer in stage.project.layers)
    return [Level(tr("Bottom of {name}", name=name), bottom.at(x), 1) for name, bottom in bottoms if bottom]
