"""A straight wall, or one panel unrolled: x along it from its left end, y into the retained ground, and the level."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from soutwb.detailing.geometry.solids import Element, Loft, Place, Post, Prism, Rod, Solid, into
from soutwb.detailing.stage import ConstructionStage
from soutwb.detailing.takeoff.schedule import ScheduleRow, grouped, schedule, summary
from soutwb.detailing.walls.family import Detailing
from soutwb.detailing.walls.registry import detailing_of, stage_of
from soutwb.engine.alignment.stations import section_at
from soutwb.engine.results.sections import Section
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.registry import outline_of
from soutwb.model import Project, Wall
from soutwb.model.alignment.layout import Panel
from soutwb.model.alignment.varying import knots, record_at, wall_at
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point

Array = NDArray[np.float64]
_CHORD = math.radians(18)
_FEW = 3


class PlacedSolid(NamedTuple):
    """A copy of a solid. Its points are rings along the wall, the bottom and top rings of a post, or a rod's axis."""

    element: Element
    solid: Solid
    points: Array


class DrawnSet(NamedTuple):
    """The bars of one mark: their row of the schedule, and the axis of each."""

    row: ScheduleRow
    element: Element
    """The first of those that have its mark."""
    rods: list[Array]


@dataclass(frozen=True, eq=False)
class Piece:
    """What one sheet shows: a straight wall or a panel, with its results and its elements."""

    project: Project
    section: Section
    elements: Sequence[Element]
    panel: Panel | None = None

    @property
    def length(self) -> float:
        return self.panel.length if self.panel else self.project.wall.length

    @property
    def detailing(self) -> Detailing:
        return detailing_of(self.project.wall)

    def wall_at(self, x: float) -> Wall:
        return wall_at(self.project.wall, self.panel, self.panel.station(x)) if self.panel else self.project.wall

    @cached_property
    def wall(self) -> Wall:
        return self.wall_at(self.length / 2)

    @cached_property
    def body(self) -> Body:
        """The outline where it is cut."""
        footing, panel = self.project.footing, self.panel
        footing = record_at(footing, self.project.wall, panel, panel.middle) if panel else footing
        return outline_of(self.wall_at(self.cut), footing)

    @cached_property
    def ribs(self) -> list[float]:
        """The middle of each counterfort."""
        return sorted(float(part.points[..., 0].mean()) for part in self.of_kind("counterfort"))

    @cached_property
    def cut(self) -> float:
        """Where its section is: near the middle, between two counterforts or through a pile that has bars."""
        cages = [float(rod[:, 0].mean()) for bars in self.bars if bars.element.host == "piles" for rod in bars.rods]
        piles = [(part.points[..., 0].min() + part.points[..., 0].max()) / 2 for part in self.of_kind("piles")]
        caged = [float(x) for x in piles if any(abs(x - cage) < self.wall.depth / 8 for cage in cages)]
        bays = [(a + b) / 2 for a, b in zip(self.ribs, self.ribs[1:], strict=False)] or [x / 2 for x in self.ribs]
        return min(caged or bays or [self.length / 2], key=lambda x: round(abs(x - self.length / 2), 3))

    def stage_at(self, x: float) -> ConstructionStage | None:
        """The finished section at x; None off the terrain."""
        with suppress(InputError):
            return stage_of(section_at(self.project, self.panel, self.panel.station(x)) if self.panel else self.project)
        return None

    @cached_property
    def crest(self) -> list[Point]:
        panel = self.panel
        xs = sorted(map(panel.x_of, knots(panel, [self.project.wall], "top"))) if panel else [0.0, self.length]
        return [(x, self.wall_at(x).top) for x in xs]

    @cached_property
    def grounds(self) -> tuple[list[Point], list[Point]]:
        """The finished ground along the wall: against its front, and against its back."""
        panel, xs = self.panel, {0.0, self.length}
        if panel:
            xs |= set(map(panel.x_of, knots(panel, [self.project.wall, self.project.ground, *self.project.stages])))
            xs |= {self.length * rank / 4 for rank in range(4) if self.project.ground.has_terrain}
        sites = [(x, stage.terrain) for x in sorted(xs) if (stage := self.stage_at(x))]
        front = [(x, site.ground.front.at(site.body.front_contact(site.ground.front))) for x, site in sites]
        return front, [(x, site.ground.back.at(site.body.back_contact(site.ground.back))) for x, site in sites]

    @cached_property
    def parts(self) -> list[PlacedSolid]:
        """The copies of all the solids, but for the soil."""
        built = (element for element in self.elements if element.kind not in ("soil", "fill", "gravel"))
        shapes = ((element, solid, _points(solid)) for element in built for solid in element.solids)
        return [
            PlacedSolid(element, solid, self._unrolled(points, place))
            for element, solid, points in shapes
            for place in element.copies
        ]

    def of_kind(self, *kinds: str) -> list[PlacedSolid]:
        return [part for part in self.parts if part.element.kind in kinds]

    @cached_property
    def rows(self) -> list[ScheduleRow]:
        return schedule(self.elements)

    @cached_property
    def listed(self) -> list[ScheduleRow]:
        """The rows of its sheet: many bars of one mark and one shape make one row."""
        kin = grouped(self.rows, lambda row: (row.mark, row.shape.form, len(row.shape.dimensions)))
        marks = Counter(rows[0].mark for rows in kin.values())

        def merged(rows: list[ScheduleRow]) -> ScheduleRow:
            return replace(summary(rows)[0], suffix=f"{rows[0].suffix}…" * (marks[rows[0].mark] > 1))

        return [row for rows in kin.values() for row in ([merged(rows)] if len(rows) > _FEW else rows)]

    @cached_property
    def bars(self) -> list[DrawnSet]:
        parts = grouped((part for part in self.parts if part.element.is_bar), lambda part: part.element.mark)
        sets = ((row, parts[row.mark]) for row in summary(self.rows))
        return [DrawnSet(row, bars[0].element, [bar.points for bar in bars]) for row, bars in sets]

    @cached_property
    def likeness(self) -> object:
        """What is the same for two panels that one sheet can show."""
        assert self.panel
        shapes = tuple(
            (element.name, getattr(solid, "diameter", 0.0), np.rint(points * 1e3 + 0.137).astype(int).tobytes())
            for element, solid, points in self.parts
        )
        sites = repr([stage and stage.project for stage in map(self.stage_at, (0.0, self.cut, self.length))])
        return shapes, sites, self.panel.joints, tuple(np.round(self.panel.bends, 6)), self.section.verdict

    def _unrolled(self, points: Array, place: Place) -> Array:
        """The points of a solid that stands at `place`, in the axes of the unrolled wall."""
        panel = self.panel
        if panel and not panel.bends:
            east, north, heading = panel.frame(0.0)
            place = *into((east, north, 0.0, heading), place[:3]), place[3] - heading
        cos, sin = math.cos(place[3]), math.sin(place[3])
        placed: Array = points @ np.array([[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]]) + place[:3]
        if panel and panel.bends:
            flat = placed.reshape(-1, 3).tolist()
            return np.array([(*_on_path(panel, east, north), z) for east, north, z in flat]).reshape(placed.shape)
        return placed


def _on_path(panel: Panel, east: float, north: float) -> Point:
    """The inverse of `Panel.point`."""
    x, y = panel.length / 2, 0.0
    for _ in range(30):
        dx, dy, _z = into((*panel.point(x, y), 0.0, panel.frame(x)[2]), (east, north, 0.0))
        x, y = x + dx / max(1 - panel.bends[0] * y, 0.5), y + dy
        if abs(dx) + abs(dy) < 1e-4:
            break
    return x, y


def _points(solid: Solid) -> Array:
    if isinstance(solid, Rod):
        return axis(solid)
    if isinstance(solid, Post):
        return np.array([[(x, y, z) for x, y in solid.outline] for z in (solid.low, solid.high)])
    return np.array((Loft.of(solid) if isinstance(solid, Prism) else solid).sections)


def axis(rod: Rod) -> Array:
    """The axis of a rod, with its bends as short chords."""
    return np.array([rod.corners[0], *(point for piece in rod.path() for point in _after_start(np.array(piece)))])


def _after_start(piece: Array) -> Iterator[Array]:
    """The points of a straight piece or of an arc, but for its first."""
    if len(piece) == 3:
        start, middle, end = piece
        bulge, half = middle - (start + end) / 2, (end - start) / 2
        turn = 2 * math.atan2(math.hypot(*bulge), math.hypot(*half))
        count = 2 * math.ceil(turn / _CHORD)
        for angle in (turn * (2 * rank / count - 1) for rank in range(1, count if turn > 1e-4 else 0)):
            yield (
                middle + half * math.sin(angle) / math.sin(turn) - bulge * (1 - math.cos(angle)) / (1 - math.cos(turn))
            )
    yield piece[-1]
