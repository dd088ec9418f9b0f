"""The ground lines of a section, cut from a terrain."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

from soutwb.engine.angles import tand
from soutwb.engine.walls.common.site import check_slopes
from soutwb.engine.walls.registry import outline_of
from soutwb.language import tr
from soutwb.model import Ground, Project
from soutwb.model.alignment.layout import Panel
from soutwb.model.alignment.surface import Surface
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point, Polyline

_NEEDED = {"back": 1.0, "front": 0.5}
"""How far beyond the wall the terrain must go, in heights."""
_WANTED, _FARTHEST, _HILLSIDE = 4.0, 300.0, 0.05
"""A cut goes so many heights beyond the wall; and on, up to so many m, over ground whose mean slope is above this."""
_NEAR, _INSET, _LOW_BANK = 0.5, 0.01, 0.5
_ROUGHNESS, _FAR_ROUGHNESS, _FAR = 0.01, 0.002, 20.0
"""Bumps that are lower than this are left out of a cut, in m; and this much more for each metre beyond the last."""
_UNEVEN, _FINEST, _MOST_ADDED = 0.02, 0.1, 16
"""A station is added where the ground is this far off its neighbours' mean: down to this interval, and so many."""


class OffTerrainError(InputError):
    """The terrain does not give the ground that a section needs."""


@dataclass(frozen=True)
class Side:
    """One side of a panel that has a terrain. Its x is the distance from the path, and so is positive in front too."""

    name: str
    surface: Surface
    panel: Panel
    face: float
    foot: float
    edge: float
    """That of the base; or behind, where the longest anchor needs it to be."""
    height: float

    @property
    def way(self) -> int:
        """1 behind, where it is higher ground that harms the wall."""
        return 1 if self.name == "back" else -1

    @property
    def needed(self) -> float:
        return self.edge + _NEEDED[self.name] * self.height

    def cut(self, station: float, end: float) -> Polyline | None:
        """From the face to the first hole, or to `end`. In a corner, it keeps clear of the wall's other leg."""
        panel, clear = self.panel, self.foot + 2 * _NEAR
        first, last = (min(max(self.way * each * clear, _INSET), panel.length / 2) for each in panel.mitres)
        x, y, heading = panel.frame(min(max(panel.x_of(station), first), panel.length - last))
        for stretch in self.surface.cut((x, y), heading + self.way * math.pi / 2, self.face, end):
            if stretch[0][0] <= self.foot + _NEAR < stretch[-1][0]:
                points = _thinned(_past_the_step(stretch, self.foot + _NEAR, self.way))
                return Polyline(tuple((round(at, 4), round(level, 3)) for at, level in points))
        return None

    def line(self, station: float) -> Polyline:
        """As far as it matters: a slip surface may take a whole hillside with it. Raises OffTerrainError."""
        line, wanted = self.cut(station, _FARTHEST), self.edge + _WANTED * self.height
        if line is None or line.xs[-1] < self.needed:
            raise _off_terrain(self.name, line, self.needed)
        reliefs = ((x, self.way * (level - line.ys[0])) for x, level in line.points)
        steep = [relief for x, relief in reliefs if relief > _HILLSIDE * x]
        summit = next((x for x, level in line.points if steep and self.way * (level - line.ys[0]) == max(steep)), 0.0)
        end = min(max(wanted, summit + 2 * max(steep, default=0.0)), line.xs[-1])
        return line.cut(line.xs[0], round(end, 4)).mapped(lambda level: round(level, 3))

    def is_cut_short(self, line: Polyline) -> bool:
        """Whether the terrain ends within the reach of slip surfaces, or on a hillside."""
        (x0, z0), (x1, z1) = line.points[max(len(line.points) - 2, 0)], line.points[-1]
        is_on_hillside = (
            min(self.way * (z1 - line.ys[0]) / x1, self.way * (z1 - z0) / max(x1 - x0, 1e-9)) > 2 * _HILLSIDE
        )
        return is_on_hillside or x1 < self.edge + (_WANTED - 1) * self.height


def sides(ground: Ground, section: Project, panel: Panel) -> Iterator[Side]:
    """Those that have a terrain in `ground`, for the wall of a section."""
    body = outline_of(section.wall, section.footing)
    height, reach = (
        body.top - body.bottom,
        max([0.0, *(each.length for each in (*section.anchors, *section.inclusions))]),
    )
    if ground.back_terrain:
        yield Side(
            "back", ground.back_terrain, panel, 0.0, max(body.foot_back, 0.0), max(body.rear, reach - height), height
        )
    if ground.front_terrain:
        yield Side("front", ground.front_terrain, panel, -body.crest_front, -body.foot_front, -body.toe, height)


def on_terrain(section: Project, panel: Panel, station: float) -> Project:
    """With lines in place of its terrains. Ground that is no more than a bump above the crest is level with it."""
    lines = {side.name: _eased(section, side, side.line(station)) for side in sides(section.ground, section, panel)}
    if (back := lines.get("back")) and 0 < back.ys[0] - section.wall.top <= _UNEVEN:
        lines["back"] = Polyline(((back.xs[0], section.wall.top), *back.points[1:]))
    if "front" in lines:
        lines["front"] = lines["front"].mirrored()
    return replace(section, ground=replace(section.ground, **lines, back_terrain=(), front_terrain=()))  # type: ignore[arg-type]


def _eased(section: Project, side: Side, line: Polyline) -> Polyline:
    """A kerb or a low bank that the soil could not hold is laid back: by more soil behind, and less in front."""
    try:
        check_slopes("", section, line)
    except InputError:
        slope = tand(max(min(each.friction_angle for each in section.layers) - 0.1, 1.0))
        eased = given = line.scaled(side.way)
        for low, (x, level) in (sorted(pair, key=lambda point: point[1]) for pair in pairwise(given.points)):
            if slope * abs(x - low[0]) < level - low[1]:
                foot = level - slope * _FARTHEST
                eased = eased.maximum(Polyline(((x - _FARTHEST, foot), (x, level), (x + _FARTHEST, foot))))
        eased = eased.cut(line.xs[0], line.xs[-1])
        if max((eased - given).ys) <= _LOW_BANK:
            return Polyline(tuple({round(x, 9): round(side.way * level, 9) for x, level in eased.points}.items()))
    return line


def is_cut_short(project: Project, section: Project, panel: Panel) -> bool:
    lines = {"back": section.ground.back, "front": section.ground.front.mirrored()}
    return any(side.is_cut_short(lines[side.name]) for side in sides(project.ground, section, panel))


def uneven_stations(every: Sequence[Side], stations: Sequence[float]) -> list[float]:
    """Between these, the ridges, hollows and holes that the ground near the wall has; the most marked first."""

    @cache
    def cuts(station: float) -> list[Polyline | None]:
        lines = (side.cut(station, side.needed) for side in every)
        return [
            line if line and line.xs[-1] > side.needed - _ROUGHNESS else None
            for side, line in zip(every, lines, strict=True)
        ]

    def most_uneven(start: float, end: float) -> tuple[float, float, float, float]:
        found = [(0.0, start, start, end)]
        for share in (0.25, 0.5, 0.75) if end - start > 2 * _FINEST else ():
            station = round(start + share * (end - start), 3)
            for first, line, last in zip(cuts(start), cuts(station), cuts(end), strict=True):
                if first and last:
                    off = max(map(abs, (line - first.scaled(1 - share) - last.scaled(share)).ys)) if line else math.inf
                    found.append((off, station, start, end))
        return max(found)

    added: list[float] = []
    gaps = [most_uneven(*each) for each in pairwise(stations)]
    while len(added) < _MOST_ADDED and (worst := max(gaps))[0] > _UNEVEN:
        _, station, start, end = worst
        gaps.remove(worst)
        gaps += [most_uneven(start, station), most_uneven(station, end)]
        added.append(station)
    return added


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
            (
                (abs(z - chord.at(x)) - _FAR_ROUGHNESS * max(x - _FAR, 0.0), each)
                for each, (x, z) in enumerate(points[first + 1 : last], first + 1)
            ),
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
