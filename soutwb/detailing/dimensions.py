"""The dimensions and levels that describe a wall's section."""

from dataclasses import dataclass

from soutwb.detailing.stage import ConstructionStage
from soutwb.engine.walls.common.site import water_behind
from soutwb.engine.walls.faced.body import Block
from soutwb.engine.walls.stacked.body import Stack
from soutwb.language import mark, tr, tr_as
from soutwb.model import Project
from soutwb.model.polyline import Point

_WATERS = {
    "frequent": mark("Frequent water"),
    "low": mark("Low water"),
    "exceptional": mark("Exceptional water"),
}


@dataclass(frozen=True)
class Dimension:
    """Its line lies `rank` steps below or to the left, or above or right if negative."""

    start: Point
    end: Point
    rank: int


def dimensions(works: ConstructionStage) -> list[Dimension]:
    body = works.terrain.body
    if profile := works.project.ground.profile:
        x = (
            works.terrain.extent[profile.ys[0] > profile.ys[-1]] / 2
            + min(profile.points, key=lambda point: point[1])[0] / 2
        )
        return [Dimension((x, min(profile.ys)), (x, max(profile.ys)), 1)]
    if isinstance(body, Stack | Block):
        return [Dimension((body.toe, body.base), (body.toe, body.top), 1), *_across(works.project, body)]
    if works.deepest is not None:
        x, dig = works.terrain.extent[0] / 3, works.deepest
        heights = Dimension((x, dig), (x, body.top), 1), Dimension((x, body.base), (x, dig), 1)
        return [
            Dimension((body.toe, body.base), (0.0, body.base), 1),
            *(each for each in heights if each.start != each.end),
        ]
    edges = body.toe, body.foot_front, body.foot_back, body.heel
    every = [
        Dimension((body.crest_front, body.top), (0.0, body.top), -1),
        Dimension((body.toe, body.foot), (body.toe, body.top), 1),
        Dimension((body.toe, body.base), (body.toe, body.foot), 1),
        *(Dimension((edges[i], body.bottom), (edges[i + 1], body.bottom), 1) for i in range(3)),
        Dimension((body.toe, body.bottom), (body.heel, body.bottom), 1 if body.width == edges[2] - edges[1] else 2),
    ]
    if body.shelf:
        top, bottom, tip = body.shelf
        every += [Dimension((body.back_at(top), top), (tip, top), -1), Dimension((tip, bottom), (tip, top), -2)]
    if body.tilt:
        every.append(Dimension((body.heel, body.slab_at(body.heel)), (body.heel, body.foot), -1))
    if body.key:
        front, back = body.key
        tip = body.slab_at(back) - body.key_depth
        every.append(Dimension((front, tip), (front, body.slab_at(front)), 1))
        edges = body.toe, front, back, body.heel
        every += [Dimension((edges[i], body.bottom), (edges[i + 1], body.bottom), 3) for i in range(3)]
    return [each for each in dict.fromkeys(every) if each.start != each.end]


def _middle(a: Point, b: Point) -> Point:
    return (a[0] + b[0]) / 2, (a[1] + b[1]) / 2


def _across(project: Project, body: Stack | Block) -> list[Dimension]:
    """The width of each course that differs from the one above, or of the block."""
    if isinstance(body, Block):
        return [Dimension((body.face.xs[0], body.base), (body.heel, body.base), 1)]
    widths = [width for _, width, _ in project.wall.courses]
    return [
        Dimension(_middle(each[0], each[3]), _middle(each[1], each[2]), 0)
        for rank, each in enumerate(body.courses)
        if not rank or widths[rank] != widths[rank - 1]
    ]


def levels(works: ConstructionStage) -> list[tuple[str, float, int]]:
    """A name, a level, and the side to show it on: 1 behind the wall, -1 in front."""
    project, body, water = works.project, works.terrain.body, works.water
    end = works.terrain.extent[1]
    layers = [
        (tr("Bottom of {name}", name=each.name), each.bottom.at(end), 1) for each in project.layers if each.bottom
    ]
    if profile := project.ground.profile:
        sides = zip(works.terrain.extent, (-1, 1), strict=True)
        lines = [
            (name, line.at(x), side)
            for x, side in sides
            for name, line in ((tr("Ground"), profile), (tr("Water"), water.table))
            if line
        ]
        return [*lines, *layers]
    lowered = water_behind(project.drains, water.back, water.front)
    digs = {phase.dig: tr("Stage {number}", number=phase.number) for phase in reversed(works.phases)}
    every = [
        (tr("Crest"), body.top, 1),
        (tr_as("Toe", "of an embedded wall") if works.phases else tr("Base"), body.base, 1),
        *((name, level, -1) for level, name in (digs or {project.ground.front.at(body.toe): tr("Ground")}).items()),
        (tr("Water"), water.front, -1),
        (tr("Water") if lowered == water.back else tr("Water without drain"), water.back, 1),
        *(
            (tr(_WATERS[key.partition("_")[2]]), level, 1 if key.startswith("back") else -1)
            for key, _, level in water.given()
            if key.startswith(("back_", "front_"))
        ),
        *((each.name, each.level, 1) for each in project.drains),
        *((each.name, each.level, -1) for each in project.supports),
        *(
            (
                tr("{name}, {count:g} × {length:g} m, from", name=each.name, count=each.count, length=each.length),
                each.level,
                -1,
            )
            for each in project.inclusions
        ),
        *[(tr("Shelf"), project.wall.shelf_level, 1)] * bool(body.shelf),
        *layers,
    ]
    return [(name, level, side) for name, level, side in every if level is not None]
