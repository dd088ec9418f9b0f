"""Soil, ground and water around a wall, over an extent that suits its height."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from soutwb.detailing.geometry.solids import Element, Kind, Outline, Prism, joined, regions, simplified
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.overall.geometry import endless_span
from soutwb.engine.walls.faced.body import Block
from soutwb.engine.walls.registry import outline_of
from soutwb.engine.walls.stacked.body import Stack
from soutwb.language import tr
from soutwb.model import Footing, Ground, Layer, Surcharge, Wall, Water
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point, Polyline
from soutwb.model.structure.wall import COURSED, FACED, NAILED, SLOPE, STEEL

SHEET = 0.03
_FAR = 1e5


@dataclass(frozen=True)
class Terrain:
    wall: Wall
    footing: Footing
    ground: Ground
    reach: float = 0.0
    """An x that it must go on to, behind."""
    block: float = 0.0
    """x of the back of a reinforced block."""
    holds: tuple[Point, ...] = ()
    """Points that it must take in, such as those of a slip surface."""

    @cached_property
    def body(self) -> Body:
        body = outline_of(self.wall, self.footing)
        return replace(body, heel=self.block) if isinstance(body, Block) else body

    @property
    def height(self) -> float:
        return self.body.top - self.body.base

    @property
    def loaded(self) -> Polyline:
        """The ground that surcharges stand on."""
        return self.ground.back

    def span_of(self, load: Surcharge) -> tuple[float, float]:
        """From where to where a load is drawn."""
        start = max(load.distance, self.body.back_contact(self.ground.back))
        return start, max(self.extent[1], start + 0.2 * self.height) if load.type == "uniform" else start + (
            load.width or 0.0
        )

    @property
    def _usual(self) -> tuple[float, float, float]:
        """The least x, the greatest, and the lowest level."""
        body, under = self.body, (0.1 if self.wall.is_embedded else 0.3) * self.height
        behind = (0.4 if self.block else 0.8) * self.height
        return body.toe - 0.5 * self.height, max(body.rear + behind, self.reach), body.bottom - under

    @property
    def extent(self) -> tuple[float, float]:
        margin, xs = 0.1 * self.height, [x for x, _ in self.holds]
        return min([self._usual[0], *(x - margin for x in xs)]), max([self._usual[1], *(x + margin for x in xs)])

    def layer(self, layer: Layer, top: Polyline | None) -> list[Element]:
        """`top` is the lowest of the bottoms above, if there is one."""
        ceiling = top or Polyline.level(_FAR)
        lowest = min(
            self._usual[2], min(ceiling.cut(*self.extent).ys) - 1.0, *(z - 0.1 * self.height for _, z in self.holds)
        )
        return self._elements("soil", layer.name, joined(self._soil(layer.bottom or Polyline.level(lowest), ceiling)))

    def _soil(self, floor: Polyline, ceiling: Polyline) -> list[Outline]:
        body, back = self.body, self.ground.back
        under, rear = self.ground.front if self.wall.type in STEEL else body.underside, body.underside.xs[-1]
        if isinstance(body, Block) and self.wall.type == NAILED:
            under, rear = body.face, 0.0
        if self.wall.type in (*FACED, *COURSED):
            under = under.minimum(back)
        behind = (
            regions(floor, back.minimum(ceiling), rear, self.extent[1])
            if self.wall.type in FACED
            else self._behind(floor, back.minimum(ceiling))
        )
        in_front = self._in_front(floor, self.ground.front.minimum(ceiling))
        return [
            *in_front,
            *regions(floor, ceiling.minimum(under), body.toe, rear),
            *behind,
            *self._between_steps(floor, ceiling),
        ]

    def _between_steps(self, floor: Polyline, ceiling: Polyline) -> list[Outline]:
        """Under the leaning back of a course, and over a wider one."""
        body, found = self.body, []
        for rank, course in enumerate(body.courses[:-1] if isinstance(body, Stack) and body.tilt else (), 1):
            assert isinstance(body, Stack)
            lower, face = Stack.of_courses(body.courses[rank:], body.tilt), Polyline(course[1:3])
            roof = face.minimum(ceiling).minimum(self.ground.back)
            if (end := min(face.xs[1], lower.rear)) > face.xs[0]:
                found += regions(lower.upper_side.maximum(floor), roof, face.xs[0], end)
        return found

    def fill(self) -> list[Element]:
        """That of a reinforced soil wall."""
        body, back = self.body, self.ground.back
        if not isinstance(body, Block) or self.wall.type == NAILED:
            return []
        top = back.minimum(Polyline((*body.face.points, (0.0, _FAR))))
        return self._elements(
            "fill", tr("Reinforced fill"), regions(Polyline.level(body.base), top, body.face.xs[0], body.heel)
        )

    def surface(self) -> list[Element]:
        sheet, ground = Polyline.level(SHEET), self.ground
        outlines = self._in_front(ground.front, ground.front + sheet) + self._behind(ground.back, ground.back + sheet)
        return self._elements("sheet", tr("Ground"), outlines)

    def water(self, water: Water) -> list[Element]:
        outlines = []
        for name, side in (("front", self._in_front), ("back", self._behind)):
            for level in sorted({level for key, level in water.surfaces.items() if key.startswith(name)}):
                outlines += side(Polyline.level(level - SHEET), Polyline.level(level))
        return self._elements("sheet", tr("Water"), outlines)

    def _in_front(self, lower: Polyline, upper: Polyline) -> list[Outline]:
        body = self.body
        concrete = Polyline(((body.toe, -_FAR), *body.front_surface.points))
        return regions(concrete.maximum(lower), upper, self.extent[0], body.crest_front)

    def _behind(self, lower: Polyline, upper: Polyline) -> list[Outline]:
        body = self.body
        over = () if isinstance(body, Block) else body.back_surface.points
        concrete = Polyline((*over, (over[-1][0] if over else 0.0, -_FAR)))
        return regions(concrete.maximum(lower), upper, 0.0, self.extent[1])

    def _elements(self, kind: Kind, name: str, outlines: Iterable[Outline]) -> list[Element]:
        solids = tuple(Prism(outline, self.wall.length) for outline in outlines)
        return [Element(kind=kind, name=name, material=name, solids=solids)] if solids else []


@dataclass(frozen=True)
class Hillside(Terrain):
    """A slope alone."""

    @property
    def loaded(self) -> Polyline:
        assert self.ground.profile
        return self.ground.profile

    @property
    def height(self) -> float:
        return max(max(self.loaded.ys) - min(self.loaded.ys), 1.0)

    def span_of(self, load: Surcharge) -> tuple[float, float]:
        if load.type != "uniform":
            return load.distance, load.distance + (load.width or 0.0)
        (start, end), (least, most), shortest = endless_span(load, self.loaded), self.extent, 0.2 * self.height
        return max(start, min(least, end - shortest)), min(end, max(most, start + shortest))

    @property
    def _usual(self) -> tuple[float, float, float]:
        profile, height = self.loaded, self.height
        xs = [x for a, b in pairwise(profile.points) if a[1] != b[1] for x in (a[0], b[0])] or profile.xs
        return xs[0] - height, xs[-1] + 1.2 * height, min(profile.ys) - 0.4 * height

    def _soil(self, floor: Polyline, ceiling: Polyline) -> list[Outline]:
        return regions(floor, self.loaded.minimum(ceiling), *self.extent)

    def _sheet(self, name: str, line: Polyline | None) -> list[Element]:
        return self._elements("sheet", name, regions(line, line + Polyline.level(SHEET), *self.extent) if line else ())

    def surface(self) -> list[Element]:
        return self._sheet(tr("Ground"), self.loaded)

    def water(self, water: Water) -> list[Element]:
        return self._sheet(tr("Water"), water.table)


def terrain_of(wall: Wall, footing: Footing, ground: Ground, reach: float = 0.0, block: float = 0.0) -> Terrain:
    if (wall.type == SLOPE) != (ground.profile is not None):
        raise InputError("ground.profile", tr("is for a slope alone, which needs it"))
    return Hillside(wall, footing, ground) if ground.profile else Terrain(wall, footing, ground, reach, block)


def slip_sheet(wall: Wall, points: Sequence[Point]) -> list[Element]:
    """A slip surface, along all the wall."""
    line, lower = sorted(points), []
    for rank, (x, level) in enumerate(line):
        (x0, z0), (x1, z1) = line[max(rank - 1, 0)], line[min(rank + 1, len(line) - 1)]
        step = SHEET / math.hypot(x1 - x0, z1 - z0)
        lower.append((x + step * (z1 - z0), level - step * (x1 - x0)))
    return [
        Element(
            kind="slip",
            name=tr("Slip surface"),
            material="",
            solids=(Prism(simplified([*lower, *reversed(line)]), wall.length),),
        )
    ]
