"""The weights of a wall and of what it carries, and their inertia in an earthquake."""

import math
from collections.abc import Iterator, Sequence

from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.loads import GroundLoad
from soutwb.engine.mechanics.pressure.wedge import Quake
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.common.body import Body
from soutwb.language import capital, mark, tr, uncapital
from soutwb.model import Layer, Project
from soutwb.model.polyline import Point, Polyline

_NARROWEST, _NIL = 0.02, 1e-7
_OVER = {
    "heel": mark("{load} over the heel"),
    "back": mark("{load} over the back"),
    "block": mark("{load} over the block"),
    "shelf": mark("{load} over the shelf"),
}


def spread(name: str, role: Role, pressure: Polyline) -> Force:
    force, x = pressure.resultant()
    return Force(cause=name, role=role, vertical=force, x=x, spread=pressure)


def with_inertia(weight: Force, shaken: float, level: float, quake: Quake | None) -> Iterator[Force]:
    """`shaken` is the part of the weight that has inertia, which free water has not."""
    yield weight
    if quake and weight.vertical:
        yield Force(
            cause=tr("Inertia of {weight}", weight=uncapital(weight.name)),
            nature="inertia",
            role=weight.role,
            horizontal=quake.kh * shaken,
            level=level,
            vertical=quake.kv * shaken,
            x=weight.x,
            spread=weight.spread and weight.spread.scaled(quake.kv * shaken / weight.vertical),
        )


def stem(project: Project, body: Body, quake: Quake | None) -> Iterator[Force]:
    height, crest, foot = body.top - body.foot, body.thickness_at(body.top), body.thickness_at(body.foot)
    full = project.wall.unit_weight * height
    outline = (body.foot_front, 0.0), (body.crest_front, full), (0.0, full), (body.foot_back, 0.0)
    weight = spread(tr("Stem"), roles.WEIGHT, Polyline(outline))
    level = body.foot + height * (foot + 2 * crest) / (3 * (foot + crest))
    return with_inertia(weight, weight.vertical, level, quake)


def footing(project: Project, body: Body, quake: Quake | None) -> Iterator[Force]:
    return slab(
        tr("Footing"),
        roles.WEIGHT,
        project.wall.unit_weight,
        body.underside,
        Polyline.level(body.foot).cut(body.toe, body.heel),
        quake,
    )


def soil(name: str, column: Column, floor: Polyline, ground: Polyline, quake: Quake | None) -> Iterator[Force]:
    weight = spread(name, roles.SOIL_WEIGHT, column.load_on(floor, ground))
    return with_inertia(weight, *(column.soil_between(floor, ground) if quake else (0.0, 0.0)), quake)


def removed(
    name: str, column: Column, floor: Polyline, top: Polyline, quake: Quake | None, share: float = 1.0
) -> Iterator[Force]:
    """The soil that concrete takes the place of, over a share of the wall's length."""
    weight = spread(name, roles.SOIL_WEIGHT, column.soil_on(floor, top).scaled(-share))
    return with_inertia(weight, weight.vertical, column.soil_between(floor, top)[1] if quake else 0.0, quake)


def summed(name: str, forces: Sequence[Force]) -> Force:
    """Weights of soil, some of them negative, as one force. Where they cancel, a couple is left."""
    horizontal, vertical = sum(each.horizontal for each in forces), sum(each.vertical for each in forces)
    turn, hold = sum(each.horizontal * each.level for each in forces), sum(each.vertical * each.x for each in forces)
    level = turn / horizontal if abs(horizontal) > _NIL else 0.0
    x = hold / vertical if abs(vertical) > _NIL else 0.0
    horizontal, vertical = (each if abs(each) > _NIL else 0.0 for each in (horizontal, vertical))
    couple = (0.0 if horizontal else turn) - (0.0 if vertical else hold)
    return Force(
        cause=name,
        role=roles.SOIL_WEIGHT,
        horizontal=horizontal,
        level=level,
        vertical=vertical,
        x=x,
        moment=couple if abs(couple) > 1e-4 else 0.0,
    )


def under_base(body: Body, column: Column, quake: Quake | None) -> Iterator[Force]:
    """The soil that a key takes with it, down to the level of its tip."""
    floor = Polyline(((body.toe, body.bottom), (body.heel, body.bottom)))
    pressure = column.soil_on(floor, body.underside)
    weight = spread(tr("Soil under the base, down to the key"), roles.SOIL_WEIGHT, pressure)
    return with_inertia(weight, *(column.soil_between(floor, body.underside) if quake else (0.0, 0.0)), quake)


def slab(
    name: str, role: Role, unit_weight: float, floor: Polyline, top: Polyline, quake: Quake | None
) -> Iterator[Force]:
    """Of one material, between two lines over the same span."""
    weight, level = spread(name, role, (top - floor).scaled(unit_weight)), 0.0
    if quake:
        level = Column([Layer(unit_weight=10, friction_angle=0)], None, 0.0).soil_between(floor, top)[1]
    return with_inertia(weight, weight.vertical, level, quake)


def surcharge(
    project: Project, edge: Point, load: GroundLoad, quake: Quake | None, over: str = "heel"
) -> Iterator[Force]:
    """The part of a load that is in front of an edge. One of finite length spreads down to it at 45° on one side."""
    (heel, base), wall = edge, project.wall.length
    patch = load.patch.between(-math.inf, heel)
    if patch is not None:
        level = project.ground.back.at((patch.start + patch.end) / 2)
        length = 1.0 if patch.length == math.inf else max(patch.length, min(wall, patch.length + level - base), 0.1)
        start = min(patch.start, patch.end - _NARROWEST / 2)
        end = min(max(patch.end, start + _NARROWEST), heel)
        pressure = patch.total / length / (end - start)
        name = tr(_OVER[over], load=capital(load.name) or tr("Load"))
        weight = spread(name, load.weight_role, Polyline(((start, pressure), (end, pressure))))
        yield from with_inertia(weight, weight.vertical, level, quake)
