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
"""In m: how near the foot a cut must start, how far it keeps inside its panel, and the highest bank that is eased."""
_ROUGHNESS, _FAR_ROUGHNESS, _FAR = 0.01, 0.002, 20.0
"""Bumps that are lower than this are left out of a cut, in m; and this much more for each metre beyond the last."""
_UNEVEN, _FINEST, _MOST_ADDED = 0.02, 0.1, 16
"""A station is added where the ground is this far off its neighbours' mean: down to this interval, and so many."""


class OffTerrainError(InputError):
    """The terrain does not give the ground that a section needs."""


@dataclass(frozen=True)
class TerrainSide:
    """One side of a panel that has a terrain. Its x is the distance from the path, and so is positive in front too."""

    name: str
    surface: Surface
    panel: Panel
    face: float
    """The x of the face at the crest."""
    foot: float
    """The x of the face at the foot of the stem."""
    edge: float
    """The x of the edge of the base; behind, at least that of the longest anchor's tip less one height."""
    height: float

    @property
    def sign(self) -> int:
        """+1 behind and −1 in front: the sign of a change of level that is unfavourable."""
        return 1 if self.name == "back" else -1

    @property
    def needed(self) -> float:
        """The x that the terrain must reach for the checks, in m."""
        return self.edge + _NEEDED[self.name] * self.height

    def cut(self, station: float, end: float) -> Polyline | None:
        """Ground profile from the face to the first hole or to `end`. In a corner it avoids the wall's other leg."""
        panel, clear = self.panel, self.foot + 2 * _NEAR
        first, last = (min(max(self.sign * mitre * clear, _INSET), panel.length / 2) for mitre in panel.mitres)
        x, y, heading = panel.frame(min(max(panel.x_of(station), first), panel.length - last))
        for stretch in self.surface.cut((x, y), heading + self.sign * math.pi / 2, self.face, end):
            if stretch[0][0] <= self.foot + _NEAR < stretch[-1][0]:
                points = _thinned(_past_the_step(stretch, self.foot + _NEAR, self.sign))
                return Polyline(tuple((round(at, 4), round(level, 3)) for at, level in points))
        return None

    def line(self, station: float) -> Polyline:
        """Ground profile on this side, long enough for deep slip circles. Raises OffTerrainError."""
        line, wanted = self.cut(station, _FARTHEST), self.edge + _WANTED * self.height
        if line is None or line.xs[-1] < self.needed:
            raise _off_terrain(self.name, line, self.needed)
        reliefs = ((x, self.sign * (level - line.ys[0])) for x, level in line.points)
        steep = [relief for x, relief in reliefs if relief > _HILLSIDE * x]
        summit = next((x for x, level in line.points if steep and self.sign * (level - line.ys[0]) == max(steep)), 0.0)
        end = min(max(wanted, summit + 2 * max(steep, default=0.0)), line.xs[-1])
        return line.cut(line.xs[0], round(end, 4)).mapped(lambda level: round(level, 3))

    def is_cut_short(self, line: Polyline) -> bool:
        """Whether the terrain ends within the reach of slip surfaces, or on a hillside."""
        (x0, z0), (x1, z1) = line.points[max(len(line.points) - 2, 0)], line.points[-1]
        is_on_hillside = (
            min(self.sign * (z1 - line.ys[0]) / x1, self.sign * (z1 - z0) / max(x1 - x0, 1e-9)) > 2 * _HILLSIDE
        )
        return is_on_hillside or x1 < self.edge + (_WANTED - 1) * self.height


def sides(ground: Ground, section: Project, panel: Panel) -> Iterator[TerrainSide]:
    """The sides of a section's wall for which `ground` has a terrain."""
    body = outline_of(section.wall, section.footing)
    height, reach = (
        body.top - body.bottom,
        max([0.0, *(tie.length for tie in (*section.anchors, *section.inclusions))]),
    )
    if ground.back_terrain:
        yield TerrainSide(
            "back", ground.back_terrain, panel, 0.0, max(body.foot_back, 0.0), max(body.rear, reach - height), height
        )
    if ground.front_terrain:
        yield TerrainSide("front", ground.front_terrain, panel, -body.crest_front, -body.foot_front, -body.toe, height)


def on_terrain(section: Project, panel: Panel, station: float) -> Project:
    """The section with ground profiles in place of its terrains. A mere bump above the crest is levelled."""
    lines = {side.name: _eased(section, side, side.line(station)) for side in sides(section.ground, section, panel)}
    if (back := lines.get("back")) and 0 < back.ys[0] - section.wall.top <= _UNEVEN:
        lines["back"] = Polyline(((back.xs[0], section.wall.top), *back.points[1:]))
    if "front" in lines:
        lines["front"] = lines["front"].mirrored()
    return replace(section, ground=replace(section.ground, **lines, back_terrain=(), front_terrain=()))  # type: ignore[arg-type]


def _eased(section: Project, side: TerrainSide, line: Polyline) -> Polyline:
    """The profile with any kerb or low bank that is too steep laid back: by more soil behind, and less in front."""
    try:
        check_slopes("", section, line)
    except InputError:
        slope = tand(max(min(layer.friction_angle for layer in section.layers) - 0.1, 1.0))
        eased = given = line.scaled(side.sign)
        for low, (x, level) in (sorted(pair, key=lambda point: point[1]) for pair in pairwise(given.points)):
            if slope * abs(x - low[0]) < level - low[1]:
                foot = level - slope * _FARTHEST
                eased = eased.maximum(Polyline(((x - _FARTHEST, foot), (x, level), (x + _FARTHEST, foot))))
        eased = eased.cut(line.xs[0], line.xs[-1])
        if max((eased - given).ys) <= _LOW_BANK:
            return Polyline(tuple({round(x, 9): round(side.sign * level, 9) for x, level in eased.points}.items()))
    return line


def is_cut_short(project: Project, section: Project, panel: Panel) -> bool:
    """Whether a terrain ends too near this section, on either side."""
    lines = {"back": section.ground.back, "front": section.ground.front.mirrored()}
    return any(side.is_cut_short(lines[side.name]) for side in sides(project.ground, section, panel))


def uneven_stations(every: Sequence[TerrainSide], stations: Sequence[float]) -> list[float]:
    """Stations to add between these, at the ridges, hollows and holes near the wall; the most marked first."""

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
    gaps = [most_uneven(*gap) for gap in pairwise(stations)]
    while len(added) < _MOST_ADDED and (worst := max(gaps))[0] > _UNEVEN:
        _, station, start, end = worst
        gaps.remove(worst)
        gaps += [most_uneven(start, station), most_uneven(station, end)]
        added.append(station)
    return added


def _past_the_step(points: list[Point], near: float, sign: int) -> list[Point]:
    """A cut without the steep bank at its start, by which a terrain of both sides climbs across the wall."""
    first = 0
    for index, ((x0, z0), (x1, z1)) in enumerate(pairwise(points)):
        if sign * (z1 - z0) > x1 - x0 and (x0 <= near or index == first):
            first = index + 1
        elif x0 > near:
            break
    return points[first:]


def _thinned(points: Sequence[Point]) -> list[Point]:
    """A cut without the points that hardly change its levels, by Douglas and Peucker's rule."""
    kept, spans = {0, len(points) - 1}, [(0, len(points) - 1)]
    while spans:
        first, last = spans.pop()
        chord = Polyline((points[first], points[last]))
        off, index = max(
            (
                (abs(z - chord.at(x)) - _FAR_ROUGHNESS * max(x - _FAR, 0.0), rank)
                for rank, (x, z) in enumerate(points[first + 1 : last], first + 1)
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
