"""The cross-sections that a panel is checked at, with their ground cut from the terrain."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from soutwb.engine.bodies import outline_of
from soutwb.language import tr
from soutwb.model import Footing, Ground, Project, Wall
from soutwb.model.errors import InputError
from soutwb.model.layout import Panel
from soutwb.model.polyline import Point, Polyline
from soutwb.model.project import PARTS
from soutwb.model.surface import Surface
from soutwb.model.varying import knots, record_at, wall_at

INTERVAL = 1.0
"""The greatest distance between two stations that are checked, in m."""
_NEEDED = {"back": 1.0, "front": 0.5}
"""How far beyond the wall the terrain must go, in heights."""
_WANTED = 4.0
_NEAR, _INSET = 0.5, 0.01
_ROUGHNESS = 0.01
"""Bumps that are lower than this are left out of a cut, in m."""


class OffTerrainError(InputError):
    """The terrain does not give the ground that a section needs."""


def stations(project: Project, panel: Panel) -> dict[float, bool]:
    """Each with whether the section may bend there, as it does at the ends."""
    bends = knots(panel, project.every_record)
    count = math.ceil(panel.length / INTERVAL - 1e-6)
    between = (round(panel.start + panel.length * rank / count, 6) for rank in range(1, count))
    return dict(sorted((dict.fromkeys(between, False) | dict.fromkeys(bends, True)).items()))


def section_at(project: Project, panel: Panel, station: float) -> Project:
    """A straight wall of one section. Raises InputError if there is none, or OffTerrainError."""
    parts = {}
    for key, part in PARTS.items():
        found = []
        for index, record in enumerate(getattr(project, key) if part.most else [getattr(project, key)]):
            try:
                found.append(
                    wall_at(record, panel, station)
                    if key == "wall"
                    else record_at(record, project.wall, panel, station)
                )
            except InputError as error:
                raise error.within(f"{key}[{index}]" if part.most else key) from None
        parts[key] = tuple(found) if part.most else found[0]
    section = replace(project, name="", **parts)  # type: ignore[arg-type]
    if not section.ground.has_terrain:
        return section
    reach = max([0.0, *(each.length for each in (*section.anchors, *section.inclusions))])
    return replace(section, ground=ground_at(section.ground, section.wall, section.footing, panel, station, reach))


def ground_at(ground: Ground, wall: Wall, footing: Footing, panel: Panel, station: float, reach: float = 0.0) -> Ground:
    """The records are those of the section. The terrain must go on to `reach`, the end of the longest anchor."""
    body, lines = outline_of(wall, footing), {}
    height = body.top - body.bottom
    for side, surface, face, foot, edge in (
        ("back", ground.back_terrain, 0.0, max(body.foot_back, 0.0), max(body.rear, reach - height)),
        ("front", ground.front_terrain, -body.crest_front, -body.foot_front, -body.toe),
    ):
        if surface:
            line = outwards(surface, panel, station, side, face, foot, edge + _WANTED * height)
            if line is None or line.xs[-1] < edge + _NEEDED[side] * height:
                raise _off_terrain(side, line, edge + _NEEDED[side] * height)
            lines[side] = line if side == "back" else line.mirrored()
    return replace(ground, **lines, back_terrain=(), front_terrain=()) if lines else ground  # type: ignore[arg-type]


def is_cut_short(project: Project, section: Project) -> bool:
    """Whether a terrain ends within the reach of slip surfaces, beyond which the ground goes on level."""
    body = outline_of(section.wall, section.footing)
    reach = (_WANTED - 1) * (body.top - body.bottom)
    behind = bool(project.ground.back_terrain) and section.ground.back.xs[-1] < body.rear + reach
    return behind or (bool(project.ground.front_terrain) and section.ground.front.xs[0] > body.toe - reach)


def outwards(
    surface: Surface, panel: Panel, station: float, side: str, face: float, foot: float, end: float
) -> Polyline | None:
    """The ground on one side by its distance from the path, from the wall's `face` to the first hole or to `end`."""
    x, y, heading = panel.frame(min(max(panel.x_of(station), _INSET), panel.length - _INSET))
    for stretch in surface.cut((x, y), heading + (math.pi / 2 if side == "back" else -math.pi / 2), face, end):
        if stretch[0][0] <= foot + _NEAR and stretch[-1][0] > foot + _NEAR:
            points = _thinned(_past_the_step(stretch, foot + _NEAR, 1 if side == "back" else -1))
            return Polyline(tuple((round(at, 4), round(level, 3)) for at, level in points))
    return None


def _past_the_step(points: list[Point], near: float, way: int) -> list[Point]:
    """A terrain that has both sides climbs across the wall's place. That steep bank is the wall, not the ground."""
    first = 0
    for index, ((x0, z0), (x1, z1)) in enumerate(pairwise(points)):
        if way * (z1 - z0) > x1 - x0 and (x0 <= near or index == first):
            first = index + 1
        elif x0 > near:
            break
    return points[first:]


def _thinned(points: Sequence[Point]) -> list[Point]:
    """By Douglas and Peucker's rule, on levels."""
    kept, spans = {0, len(points) - 1}, [(0, len(points) - 1)]
    while spans:
        first, last = spans.pop()
        chord = Polyline((points[first], points[last]))
        off, index = max(
            ((abs(points[each][1] - chord.at(points[each][0])), each) for each in range(first + 1, last)),
            default=(0, 0),
        )
        if off > _ROUGHNESS:
            kept.add(index)
            spans += [(first, index), (index, last)]
    return [points[index] for index in sorted(kept)]


def _off_terrain(side: str, line: Polyline | None, needed: float) -> OffTerrainError:
    if line is None:
        problem = tr("the wall is off this terrain; extend the terrain, or move the wall")
    else:
        problem = tr(
            "this terrain ends {end:.1f} m from the crest, and the checks need {needed:.1f} m; extend it",
            end=line.xs[-1],
            needed=needed,
        )
    return OffTerrainError(f"ground.{side}_terrain", problem)
