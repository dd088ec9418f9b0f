"""The dig for a wall and the fill after it. The ground before the works is taken to be the finished ground."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from soutwb.detailing.geometry.path_mapping import within
from soutwb.detailing.geometry.solids import Element, Outline, Prism, regions
from soutwb.detailing.parts import concrete
from soutwb.detailing.stage import ConstructionStage
from soutwb.engine.alignment.stations import section_at, stations
from soutwb.engine.angles import tand
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.embedded.schedule import schedule
from soutwb.model import Ground, Project
from soutwb.model.alignment.layout import Panel
from soutwb.model.alignment.varying import knots
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point, Polyline
from soutwb.model.structure.wall import FOOTED, NAILED

WORKING_SPACE, BLINDING = 0.5, 0.1
"""Beside the base and under a footing, in m."""
DIG_ANGLE = 45.0
_FAR = 1e4


class Earth(NamedTuple):
    """In m³. A wall that is dug out in front has a `face` in place of a `dig`; that and its fill are in m²."""

    dig: float = 0.0
    fill: float = 0.0
    blinding: float = 0.0
    face: float = 0.0


def earthworks(project: Project, panel: Panel | None = None) -> Earth | None:
    """None if a part of the panel has no section, as when it is off the terrain."""
    if panel is None:
        return Earth(*(project.wall.length * each for each in _per_metre(project, 0.0, (-_FAR, _FAR))))
    ends = list(stations(project, panel)) if project.ground.has_terrain else knots(panel, project.every_record)
    weights = dict.fromkeys(ends, 0.0)
    # Simpson's rule, as areas go with the square of a height. A terrain has stations enough for the trapezium rule.
    for start, end in pairwise(ends):
        shares = (0.5, 0.0, 0.5) if project.ground.has_terrain else (1 / 6, 4 / 6, 1 / 6)
        for station, share in zip((start, (start + end) / 2, end), shares, strict=True):
            weights[station] = weights.get(station, 0.0) + share * (end - start)
    try:
        cuts = [
            [weight * each for each in _per_metre(section_at(project, panel, station), panel.shortening, panel.room)]
            for station, weight in weights.items()
            if weight
        ]
    except InputError:
        return None
    return Earth(*map(sum, zip(*cuts, strict=True)))


def _per_metre(project: Project, shortening: float, room: Point) -> Earth:
    """A strip at x has 1 − `shortening` × x of the path's length, and none beyond the `room`."""
    wall, ground = project.wall, project.ground
    if wall.is_embedded:
        phases = schedule(project, project.water.back, project.water.front)
        start = phases[0].dig if project.stages else ground.back.at(0.0)
        raised = phases[-1].back.at(0.0) - ground.back.at(0.0) + phases[-1].dig - phases[-1].deepest
        return Earth(fill=max(raised, 0.0), face=max(start - phases[-1].deepest, 0.0))
    if wall.type == NAILED:
        return Earth(face=min(ground.back.at(0.0), wall.top) - wall.foot)
    return _in_the_open(project, shortening, room)


def _in_the_open(project: Project, shortening: float, room: Point) -> Earth:
    wall, terrain = project.wall, ConstructionStage.of(project).terrain
    body = terrain.body
    thickness = BLINDING if wall.type in FOOTED and project.footing.thickness else 0.0
    floor, surface = _floor(body, thickness), _surface(body, project.ground)

    def measured(outlines: Iterable[Outline], low: Polyline | None = None, high: Polyline | None = None) -> float:
        found = (_between(within(each, *room), low, high) for each in outlines)
        return sum(area - shortening * moment for area, moment in found)

    dug = measured(
        each
        for each in regions(floor, surface, -_FAR, _FAR)
        if min(each)[0] < body.heel + WORKING_SPACE and max(each)[0] > body.toe - WORKING_SPACE
    )
    blinding = regions(floor, body.underside, body.toe, body.heel) if thickness else []
    gravel = _outlines(each for drain in project.drains for each in concrete.drain(terrain, drain))
    built = [body.stem_outline, *_outlines(terrain.fill())] if project.strips else body.outlines
    taken = measured([*built, *blinding, *gravel], floor, surface)
    if wall.counterforts:
        taken += (
            measured([body.rib_outline], floor, surface) * wall.counterforts * wall.counterfort_thickness / wall.length
        )
    return Earth(dug + measured(gravel, high=floor), max(dug - taken, 0.0), measured(blinding))


def _floor(body: Body, blinding: float) -> Polyline:
    """The bottom and the sides of the dig. A key has a trench of its own width."""
    first, last = (body.slab_at(x) - blinding for x in (body.toe, body.heel))
    under = body.underside.cut(body.toe, body.heel).mapped(lambda level: level - blinding)
    start, end, rise = body.toe - WORKING_SPACE, body.heel + WORKING_SPACE, _FAR * tand(DIG_ANGLE)
    front = (start - _FAR, first + rise), (start, first), (body.toe, first)
    return Polyline((*front, *under.points, (body.heel, last), (end, last), (end + _FAR, last + rise)))


def _surface(body: Body, ground: Ground) -> Polyline:
    """It steps up at the back edge of the crest, or along a back that leans over the retained ground."""
    lean, points = min(body.back_at(body.foot), 0.0), []
    if lean:
        back = Polyline(((lean, body.foot), (0.0, body.top)))
        points = list(back.minimum(ground.back).maximum(ground.front).cut(lean, 0.0).points)
    return Polyline((*ground.front.cut(-_FAR, lean).points, *points, *ground.back.cut(0.0, _FAR).points))


def _outlines(elements: Iterable[Element]) -> list[Outline]:
    return [solid.outline for each in elements for solid in each.solids if isinstance(solid, Prism)]


def _between(outline: Sequence[Point], low: Polyline | None, high: Polyline | None) -> Point:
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
