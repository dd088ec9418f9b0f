"""The loads on the crest of a wall and the wind, per metre of a section through the bottom of a body."""

import math
from collections.abc import Iterator

from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.common.body import Body
from soutwb.model import Project


def on_crest(project: Project, body: Body, wind: int, widest: float = math.inf) -> Iterator[Force]:
    """The crest loads and the wind. A local one spreads down at 45° on one side, as beside a joint, up to `widest`."""
    height, wall, x = body.top - body.base, project.wall.length, body.crest_front / 2
    for rank, load in enumerate(project.loads):
        length = wall if load.length is None else min(load.length, wall)
        role = Role(roles.ON_WALL, load.name, rank, load.action, load.lasting_share, length < wall)
        if load.type == "wind":
            h, v, m, level = wind * load.pressure * height, 0.0, 0.0, body.top - height / 2
        else:
            share, level = length / min(wall, length + height, max(widest, length)), body.top + load.height
            h, v, m = share * load.horizontal, share * load.vertical, share * load.moment
        yield Force(cause=load.name, role=role, horizontal=h, level=level, vertical=v, x=x, moment=m)
