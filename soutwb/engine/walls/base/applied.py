"""The forces applied to the stem itself, per metre of a cut through the bottom of a body."""

import math
from collections.abc import Iterator
from enum import Enum

from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.loads import GroundLoad
from soutwb.engine.mechanics.pressure.surcharges import paving_slope
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.common.body import Body
from soutwb.model import Anchor, Project

Applied = Enum("Applied", "ANCHOR_LOSS PAVING")


def anchors(project: Project, body: Body) -> Iterator[Force]:
    """The load of each row of anchors after its losses, and the load that it loses."""
    for anchor in project.anchors:
        if anchor.level > body.base:
            yield _pull(anchor, body, anchor.name, roles.ANCHOR, anchor.lock_off - anchor.lost_load)
            yield _pull(
                anchor, body, Label(Applied.ANCHOR_LOSS, anchor=anchor.name), roles.ANCHOR_LOSS, anchor.lost_load
            )


def _pull(anchor: Anchor, body: Body, name: Name, role: Role, load: float) -> Force:
    per_metre, x = load / anchor.spacing, body.front_at(anchor.level)
    horizontal, vertical = -per_metre * cosd(anchor.inclination), per_metre * sind(anchor.inclination)
    return Force(cause=name, role=role, horizontal=horizontal, level=anchor.level, vertical=vertical, x=x)


def on_crest(project: Project, body: Body, wind: int, widest: float = math.inf) -> Iterator[Force]:
    """The crest loads and the wind. A local one spreads down at 45° on one side, as beside a joint, up to `widest`."""
    height, wall, x = body.top - body.base, project.wall.length, body.crest_front / 2
    for rank, load in enumerate(project.loads):
        length = wall if load.length is None else min(load.length, wall)
        role = Role(roles.ON_WALL, load.name, rank, load.action, load.lasting_share, length < wall)
        if load.type == "wind":
            horizontal, level, vertical, moment = wind * load.pressure * height, body.top - height / 2, 0.0, 0.0
        else:
            share, level = length / min(wall, length + height, max(widest, length)), body.top + load.height
            horizontal, vertical, moment = share * load.horizontal, share * load.vertical, share * load.moment
        yield Force(
            cause=load.name, role=role, horizontal=horizontal, level=level, vertical=vertical, x=x, moment=moment
        )


def paving(project: Project, body: Body, loads: list[GroundLoad], column: Column) -> Iterator[Force]:
    """The push of paving that slides on its slope at a friction of tan(φ/2) (MUR 73 2.1 §1.9)."""
    ground = project.ground.back
    level = ground.at(0.0)
    for load in loads:
        if load.paving and level > body.base:
            omega = paving_slope(load.paving, ground)
            under = [band.layer.friction_angle for band, _, _ in column.between(level, ground.at(load.paving.width))]
            along = load.patch.total * max(sind(omega) - cosd(omega) * tand(min(under, default=0.0) / 2), 0.0)
            name = Label(Applied.PAVING, load=load.name)
            yield Force(cause=name, role=load.thrust_role, horizontal=along * cosd(omega), level=level)
