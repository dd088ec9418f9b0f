"""The slip surface that a project gives, trimmed to the ground."""

from itertools import pairwise

from soutwb.engine.mechanics.slope.model import SlopeModel
from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline

FIELD = "design.slip_surface"
_CRACK = 10.0
"""A last piece with a greater slope than this is a tension crack, which has no strength."""
_SNAP = 0.05
"""An end this close under the ground is taken to be on it, in m."""


def trimmed(line: Polyline, mass: SlopeModel) -> Polyline | None:
    """The part in the ground, from exit to entry. None if the line does not come out at both ends, or never goes in."""
    cover = (mass.surface - line).cut(line.xs[0], line.xs[-1]).mapped(float, [0.0])
    buried = [(a[0], b[0]) for a, b in pairwise(cover.points) if a[1] + b[1] > 1e-9 and b[0] > a[0]]
    near_face = mass.surface.at(line.xs[0] - _SNAP) - line.ys[0]
    if not buried or max(min(cover.ys[0], near_face), cover.ys[-1]) > _SNAP or max(cover.ys) < _SNAP:
        return None
    points = line.cut(buried[0][0], buried[-1][1]).points
    (x0, z0), (x1, z1) = points[-2:]
    return Polyline(points[:-1] if len(points) > 2 and z1 - z0 > _CRACK * (x1 - x0) else points)


def check_passage(line: Polyline, mass: SlopeModel) -> None:
    if mass.bedrock and max((mass.bedrock - line).cut(line.xs[0], line.xs[-1]).ys) > _SNAP:
        raise InputError(FIELD, tr("goes into the bedrock; allowed: a surface above the bottom of the last layer"))
    corners = mass.limits.under if not any(tie.is_passive for tie in mass.ties) else ()
    xs = [x for x, _ in corners]
    is_beside = not xs or line.xs[-1] <= min(xs) or line.xs[0] >= max(xs)
    if not is_beside and not all(line.xs[0] <= x <= line.xs[-1] and line.at(x) <= z + _SNAP for x, z in corners):
        raise InputError(FIELD, tr("cuts the wall; allowed: a surface that passes under all of it, or beside it"))
