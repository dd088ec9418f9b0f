"""The slip surface that a project gives, trimmed to the ground."""

from itertools import pairwise

from soutwb.engine.mechanics.slope.model import SlopeModel
from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline

FIELD = "design.slip_surface"
_CRACK = 10.0  # a last piece with a greater slope than this is a tension crack, which has no strength
_SNAP = 0.05  # m: an end this close under the ground is taken to be on it


def trimmed(line: Polyline, model: SlopeModel) -> Polyline | None:
    """The part of a line in the ground, from exit to entry. None unless it goes in, and comes out at both ends."""
    cover = (model.surface - line).cut(line.xs[0], line.xs[-1]).mapped(float, [0.0])
    buried = [(a[0], b[0]) for a, b in pairwise(cover.points) if a[1] + b[1] > 1e-9 and b[0] > a[0]]
    near_face = model.surface.at(line.xs[0] - _SNAP) - line.ys[0]
    if not buried or max(min(cover.ys[0], near_face), cover.ys[-1]) > _SNAP or max(cover.ys) < _SNAP:
        return None
    points = line.cut(buried[0][0], buried[-1][1]).points
    (x0, z0), (x1, z1) = points[-2:]
    line = Polyline(points[:-1] if len(points) > 2 and z1 - z0 > _CRACK * (x1 - x0) else points)
    _refuse_obstacles(line, model)
    return line


def _refuse_obstacles(line: Polyline, model: SlopeModel) -> None:
    """Raises InputError if the line goes into the bedrock, or through a wall that is not made of reinforced ground."""
    if model.bedrock and max((model.bedrock - line).cut(line.xs[0], line.xs[-1]).ys) > _SNAP:
        raise InputError(FIELD, tr("goes into the bedrock; allowed: a surface above the bottom of the last layer"))
    corners = () if any(tie.is_passive for tie in model.ties) else model.limits.under
    is_beside = all(x >= line.xs[-1] for x, _ in corners) or all(x <= line.xs[0] for x, _ in corners)
    if not is_beside and not all(line.xs[0] <= x <= line.xs[-1] and line.at(x) <= z + _SNAP for x, z in corners):
        raise InputError(FIELD, tr("cuts the wall; allowed: a surface that passes under all of it, or beside it"))
