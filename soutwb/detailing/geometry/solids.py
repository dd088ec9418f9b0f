"""Solids as plain numbers, in metres. X runs along the wall, Y into the retained ground, and Z is the level."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise, product
from typing import Literal, TypeVar

import numpy as np

from soutwb.model.polyline import Point, Polyline

Vector = tuple[float, float, float]
Place = tuple[float, float, float, float]
"""A point, and a turn about Z in radians."""
Outline = tuple[Point, ...]
RecordId = tuple[str, int]
"""A list of a project, such as `anchors`, and the rank of a record in it."""
WallKind = Literal["stem", "footing", "counterfort", "shelf", "courses", "facing", "sheets", "piles", "soldier"]
SupportKind = Literal["lagging", "strut", "waling", "head", "tendon", "bond", "block", "strip", "geogrid"]
GroundKind = Literal["soil", "fill", "sheet", "slip", "gravel", "pipe", "load", "pad", "paving", "sounding"]
Kind = WallKind | SupportKind | GroundKind | Literal["main bar", "cross bar"]
P = TypeVar("P", bound=tuple[float, ...])


@dataclass(frozen=True)
class Prism:
    """An anticlockwise outline in section, extruded along the wall from X = `start`."""

    outline: Outline
    length: float
    start: float = 0.0

    @property
    def area(self) -> float:
        return _area(self.outline)

    @property
    def volume(self) -> float:
        return self.area * self.length


@dataclass(frozen=True)
class Loft:
    """A solid through cross-sections that have as many points, for a wall that bends, slopes or ends in a mitre."""

    sections: tuple[tuple[Vector, ...], ...]
    length: float
    """The length along the path."""
    outline: Outline
    """The first section, before it was bent."""
    creases: tuple[int, ...] | None = None
    """The ranks of the inner sections at which it changes course. Between them, a curve may join the sections."""

    @classmethod
    def of(cls, prism: Prism) -> "Loft":
        ends = prism.start, prism.start + prism.length
        return cls(tuple(tuple((x, y, z) for y, z in prism.outline) for x in ends), prism.length, prism.outline)

    @cached_property
    def rings(self) -> list[Sequence[Vector]]:
        """The sections, with the two ends made exactly flat, as a geometry kernel needs to close them."""
        return [_flat(self.sections[0]), *self.sections[1:-1], _flat(self.sections[-1])]

    @property
    def faces(self) -> list[list[int]]:
        """The faces, anticlockwise from outside, by the ranks of their points over all the sections."""
        size, last = len(self.sections[0]), (len(self.sections) - 1) * len(self.sections[0])
        sides = [
            [first + rank, first + (rank + 1) % size, first + size + (rank + 1) % size, first + size + rank]
            for first in range(0, last, size)
            for rank in range(size)
        ]
        return [list(reversed(range(size))), *sides, list(range(last, last + size))]

    @cached_property
    def volume(self) -> float:
        """The volume, in m³. A fan round the middle of a twisted side holds as much as the ruled surface does."""
        points = np.array([point for ring in self.rings for point in ring]) - self.sections[0][0]
        rings = (points[face] for face in self.faces)
        return float(
            sum(np.cross(ring, np.roll(ring, -1, axis=0)).sum(axis=0) @ ring.mean(axis=0) for ring in rings) / 6
        )

    @property
    def area(self) -> float:
        return self.volume / self.length


@dataclass(frozen=True)
class Post:
    """An anticlockwise outline in plan, extruded upwards."""

    edges: tuple[Outline, ...]
    """The edges in order: two points for a straight one, and three for an arc."""
    low: float
    high: float

    @classmethod
    def of(cls, outline: Outline, low: float, high: float) -> "Post":
        return cls(tuple(pairwise((*outline, outline[0]))), low, high)

    @property
    def length(self) -> float:
        return self.high - self.low

    @property
    def area(self) -> float:
        area = _area([point for edge in self.edges for point in edge[:1]])
        for arc in (edge for edge in self.edges if len(edge) == 3):
            radius, sweep = _circle(*arc)
            area += math.copysign(radius**2 * (sweep - math.sin(sweep)) / 2, _area(arc))
        return area

    @property
    def volume(self) -> float:
        return self.area * self.length

    @property
    def outline(self) -> Outline:
        """The outline in plan with each arc as 32 chords, for a figure."""
        pieces = list(self.edges)
        for _ in range(4):
            pieces = [half for piece in pieces for half in (_halves(*piece) if len(piece) == 3 else (piece,))]
        return tuple(point for piece in pieces for point in piece[:-1])


@dataclass(frozen=True)
class Rod:
    """A disc, or a ring, swept along straight legs whose corners are rounded."""

    corners: tuple[Vector, ...]
    diameter: float
    bore: float = 0.0
    bend_radius: float = 0.0
    is_curved: bool = False
    """Whether every second corner is the middle of an arc instead."""

    def path(self) -> list[tuple[Vector, ...]]:
        """The centre line: two points for a straight piece, three for an arc."""
        if self.is_curved:
            arcs = (self.corners[first : first + 3] for first in range(0, len(self.corners) - 1, 2))
            return [arc if math.dist(arc[1], np.mean(arc[::2], axis=0)) > 2e-4 else arc[::2] for arc in arcs]
        pieces: list[tuple[Vector, ...]] = []
        start = self.corners[0]
        for before, corner, after in zip(self.corners, self.corners[1:], self.corners[2:], strict=False):
            arc = _rounded(before, corner, after, self.bend_radius)
            if arc:
                pieces += [(start, arc[0]), arc]
                start = arc[2]
        return [*pieces, (start, self.corners[-1])]

    @property
    def length(self) -> float:
        return sum(math.dist(*piece) if len(piece) == 2 else math.prod(_circle(*piece)) for piece in self.path())

    @property
    def area(self) -> float:
        return math.pi * (self.diameter**2 - self.bore**2) / 4

    @property
    def volume(self) -> float:
        return self.area * self.length


Solid = Prism | Loft | Post | Rod
S = TypeVar("S", bound=Solid)


@dataclass(frozen=True)
class Element:
    """A thing to build, repeated `count` times at `step`; or, once it is laid along a path, at its `places`."""

    kind: Kind
    name: str
    material: str
    solids: tuple[Solid, ...]
    count: int = 1
    step: Vector = (0.0, 0.0, 0.0)
    host: Kind | None = None
    """The concrete that bars belong to, or the cells that hold a fill."""
    face: str = ""
    """The key of bars among the sets that were designed."""
    mark: str = ""
    """The bar mark: the number of the set, after that of the panel if there is one. Several elements may share it."""
    pitch: float = 0.0
    """The spacing of bars. Those along an edge have none."""
    least_mandrel: float = 0.0
    """The least diameter that the design code lets its bars be bent round."""
    is_unresolved: bool = False
    """Whether a set of bars lacks room or anchorage as it is drawn, so that it must be detailed by hand."""
    source: RecordId | None = None
    """The layer, drain, anchor, strut, strip or nail that it is built from, once a whole wall is assembled."""
    level: float | None = None
    """The level of a row of strips or nails."""
    places: tuple[Place, ...] = ()
    panel: int = 0
    """The number of the panel that it is laid on."""
    run: float = 0.0
    """The length of that panel."""

    @property
    def is_bar(self) -> bool:
        return self.kind in ("main bar", "cross bar")

    @property
    def total(self) -> int:
        """The number of its bars or piles."""
        return self.count * len(self.solids)

    @property
    def length(self) -> float:
        """The length of all its solids, added up."""
        return self.count * sum(solid.length for solid in self.solids)

    @property
    def spacing(self) -> float:
        return math.hypot(*self.step)

    @property
    def offsets(self) -> list[Vector]:
        """The shift of each copy, until it is laid on a panel."""
        if self.places and not self.panel:
            return [place[:3] for place in self.places]
        x, y, z = self.step
        return [(index * x, index * y, index * z) for index in range(self.count)]

    @property
    def copies(self) -> Sequence[Place]:
        return self.places or [(*offset, 0.0) for offset in self.offsets]

    @cached_property
    def volume(self) -> float:
        return self.count * sum(solid.volume for solid in self.solids)


def built_from(source: RecordId, elements: Iterable[Element]) -> list[Element]:
    return [replace(element, source=source) for element in elements]


def outlines_of(elements: Iterable[Element]) -> list[Outline]:
    """The cross-sections of their prisms."""
    return [solid.outline for element in elements for solid in element.solids if isinstance(solid, Prism)]


def between(first: P, last: P, share: float) -> P:
    """The point at a share of the way from one to another."""
    return tuple([a + share * (b - a) for a, b in zip(first, last, strict=True)])  # type: ignore[return-value]


def snapped(point: Vector, digits: int) -> Vector:
    """A point rounded, and with no negative zero, so that those that are alike compare equal."""
    return round(point[0], digits) + 0.0, round(point[1], digits) + 0.0, round(point[2], digits) + 0.0


def onto(place: Place, point: Vector) -> Vector:
    """Where a point of something that stands at `place` is."""
    (x, y, z), cos, sin = point, math.cos(place[3]), math.sin(place[3])
    return place[0] + x * cos - y * sin, place[1] + x * sin + y * cos, place[2] + z


def into(place: Place, point: Vector) -> Vector:
    """The inverse of `onto`."""
    x, y, cos, sin = point[0] - place[0], point[1] - place[1], math.cos(place[3]), math.sin(place[3])
    return x * cos + y * sin, y * cos - x * sin, point[2] - place[2]


def points_of(solid: Solid) -> Sequence[Vector]:
    """The corners of a solid; those of its axis for a rod."""
    if isinstance(solid, Rod):
        return solid.corners
    if isinstance(solid, Post):
        return [(x, y, z) for z in (solid.low, solid.high) for edge in solid.edges for x, y in edge[:-1]]
    rings = solid.rings if isinstance(solid, Loft) else Loft.of(solid).sections
    return [point for ring in rings for point in ring]


def shifted(solid: S, by: Vector) -> S:
    """A solid that is moved. A prism or a post moves along X only."""
    dx, dy, dz = by
    if isinstance(solid, Rod):
        return replace(solid, corners=tuple((x + dx, y + dy, z + dz) for x, y, z in solid.corners))
    if isinstance(solid, Post):
        return replace(solid, edges=tuple(tuple((x + dx, y) for x, y in edge) for edge in solid.edges))
    return replace(solid, start=solid.start + dx) if isinstance(solid, Prism) else solid


def _flat(section: Sequence[Vector]) -> list[Vector]:
    """A section moved onto the upright plane through its two points that are farthest apart in plan."""
    x0, y0, _ = max(section, key=lambda point: math.dist(point[:2], section[0][:2]))
    x1, y1, _ = max(section, key=lambda point: math.dist(point[:2], (x0, y0)))
    dx, dy = x1 - x0, y1 - y0
    shares = (((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) for x, y, _ in section)
    return [(x0 + share * dx, y0 + share * dy, z) for share, (_, _, z) in zip(shares, section, strict=True)]


def _rounded(before: Vector, corner: Vector, after: Vector, radius: float) -> tuple[Vector, ...]:
    """The start, middle and end of the arc that replaces a corner; nothing where the legs are in line."""
    at = np.array(corner)
    legs = math.dist(before, corner), math.dist(after, corner)
    back, on = (np.array(before) - at) / legs[0], (np.array(after) - at) / legs[1]
    half = math.acos(min(max(float(back @ on), -1.0), 1.0)) / 2
    if math.pi / 2 - half < 1e-4:
        return ()
    # A slight kink gets a long, flat arc: a very short one would be degenerate in a geometry kernel.
    reach = max(radius / math.tan(half), min(0.01, 0.4 * min(legs)))
    inwards = (back + on) / np.linalg.norm(back + on)
    middle = at + inwards * reach * (1 - math.sin(half)) / math.cos(half)
    return tuple((float(x), float(y), float(z)) for x, y, z in (at + back * reach, middle, at + on * reach))


def _area(outline: Sequence[Point]) -> float:
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise((*outline, outline[0]))) / 2


def _circle(start: Sequence[float], middle: Sequence[float], end: Sequence[float]) -> tuple[float, float]:
    """The radius and the angle of an arc, from its ends and the point halfway along it."""
    chord = math.dist(start, middle)
    quarter = max(math.acos(min(math.dist(start, end) / (2 * chord), 1.0)), 1e-9)
    return chord / (2 * math.sin(quarter)), 4 * quarter


def _halves(start: Point, middle: Point, end: Point) -> tuple[Outline, Outline]:
    bulge = math.copysign(math.tan(_circle(start, middle, end)[1] / 8) / 2, _area((start, middle, end)))

    def between(a: Point, b: Point) -> Outline:
        return a, ((a[0] + b[0]) / 2 + bulge * (b[1] - a[1]), (a[1] + b[1]) / 2 - bulge * (b[0] - a[0])), b

    return between(start, middle), between(middle, end)


def regions(lower: Polyline, upper: Polyline, start: float, end: float) -> list[Outline]:
    """The outlines of the area above `lower` and below `upper`, from start to end."""
    spans: list[list[float]] = []
    for (x0, depth0), (x1, depth1) in pairwise((upper - lower).cut(start, end).positive().points):
        if x1 - x0 > 1e-9 and depth0 + depth1 > 1e-6:
            if spans and x0 - spans[-1][1] < 1e-8 and min(depth0, upper.before(x0) - lower.before(x0)) > 1e-7:
                spans[-1][1] = x1
            else:
                spans.append([x0, x1])
    outlines = (simplified([*lower.cut(a, b).points, *reversed(upper.cut(a, b).points)]) for a, b in spans)
    return [outline for outline in outlines if len(outline) >= 3]


def joined(outlines: Sequence[Outline]) -> list[Outline]:
    """Outlines that are listed from left to right, with those that meet along a vertical edge made one."""
    result = list(outlines[:1])
    for right in outlines[1:]:
        left = result[-1]
        for up, down in product(range(len(left)), range(len(right))):
            corner, ends = left[up - 1], (left[up], right[down - 1])
            if math.dist(corner, right[down]) < 1e-6 and all(abs(x - corner[0]) < 1e-9 for x, _ in ends):
                result[-1] = simplified([*left[up:], *left[:up], *right[down:], *right[:down]])
                break
        else:
            result.append(right)
    return result


def simplified(points: list[Point]) -> Outline:
    """An outline without the points that repeat their neighbour or lie in line with both."""
    index = kept = 0
    while len(points) >= 3 and kept < len(points):
        index %= len(points)
        a, b, c = points[index - 1], points[index], points[(index + 1) % len(points)]
        twice_area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
        if abs(twice_area) <= 1e-6 * max(math.dist(a, b), math.dist(b, c)):
            del points[index]
            kept = 0
        else:
            index, kept = index + 1, kept + 1
    return tuple(points)
