"""The forces applied to the stem itself, per metre of a cut through the bottom of a body."""

import math
from collections.abc import Iterator

from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.loads import GroundLoad
from soutwb.engine.mechanics.pressure.surcharges import paving_slope
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.common.body import Body
from soutwb.language import tr
from soutwb.model import Project


def anchors(project: Project, body: Body) -> Iterator[Force]:
    for anchor in (each for each in project.anchors if each.level > body.base):
        for name, role, load in (
            (anchor.name, roles.ANCHOR, anchor.lock_off - anchor.lost_load),
            (tr("{anchor}, load lost with time", anchor=anchor.name), roles.ANCHOR_LOSS, anchor.lost_load),
        ):
            yield Force(
                cause=name,
                role=role,
                horizontal=-load / anchor.spacing * cosd(anchor.inclination),
                level=anchor.level,
                vertical=load / anchor.spacing * sind(anchor.inclination),
                x=body.front_at(anchor.level),
            )


def on_crest(project: Project, body: Body, wind: int, widest: float = math.inf) -> Iterator[Force]:
    """A load on part of the crest spreads down at 45° on one side, as it would beside a joint, up to `widest`."""
    height, wall, x = body.top - body.base, project.wall.length, body.crest_front / 2
    for rank, load in enumerate(project.loads):
        length = wall if load.length is None else min(load.length, wall)
        role = Role(roles.ON_WALL, load.name, rank, load.action, load.lasting_share, length < wall)
        if load.type == "wind":
            yield Force(
                cause=load.name, role=role, horizontal=wind * load.pressure * height, level=body.top - height / 2, x=x
            )
            continue
        share = length / min(wall, length + height, max(widest, length))
        yield Force(
            cause=load.name,
            role=role,
            horizontal=share * load.horizontal,
            level=body.top + load.height,
            vertical=share * load.vertical,
            x=x,
            moment=share * load.moment,
        )


def paving(project: Project, body: Body, loads: list[GroundLoad], column: Column) -> Iterator[Force]:
    """It slides on the slope at a friction of tan(φ/2), and the wall holds the rest (MUR 73 2.1 §1.9)."""
    ground = project.ground.back
    level = ground.at(0.0)
    for load in loads:
        if load.paving and level > body.base:
            omega = paving_slope(load.paving, ground)
            under = [band.layer.friction_angle for band, _, _ in column.between(level, ground.at(load.paving.width))]
            along = load.patch.total * max(sind(omega) - cosd(omega) * tand(min(under, default=0.0) / 2), 0.0)
            yield Force(
                cause=tr("{load}, leaning on the wall", load=load.name),
                role=load.thrust_role,
                horizontal=along * cosd(omega),
                level=level,
            )
