"""Bends the solids of a straight length of wall onto a panel, and cuts them at its mitres.

The outcome is in the axes of the panel's start, which are X and Y themselves on a straight panel.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise

from soutwb.detailing.geometry.solids import Loft, Outline, Place, Post, Prism, Rod, into
from soutwb.model.alignment.layout import Panel
from soutwb.model.polyline import Point

_FAN = 2.5
"""Cross-sections turn into a mitre over this many times what it cuts off."""
_SHORTEST_ROD = 0.3
_SAME = 1e-3


class PathMapping:
    """Takes X along a panel and Y across it to the plan."""

    def __init__(self, panel: Panel, is_square: bool = False) -> None:
        """A mapping that `is_square` leaves out the mitres of the ends."""
        self.panel, self.mitres = panel, (0.0, 0.0) if is_square else panel.mitres
        self.is_straight = not panel.bends
        east, north, heading = panel.frame(0.0)
        self.origin: Place = east, north, 0.0, heading
        self.end_x = cache(self._end_x)
        self._planes = [self._plane(end) for end in (0, 1)]

    @property
    def room(self) -> tuple[float, float]:
        """The least and the greatest Y at which the panel has any length."""
        if self.mitres == self.panel.mitres:
            return self.panel.room
        return 0.9 / min([-1e-9, *self.panel.bends]), 0.9 / max([1e-9, *self.panel.bends])

    def point(self, x: float, y: float, ahead: float = 0.0) -> Point:
        """The point in plan at X and Y, or a true length `ahead` of it."""
        return (x + ahead, y) if self.is_straight else into(self.origin, (*self.panel.point(x, y, ahead), 0.0))[:2]

    def flat(self, point: Sequence[float]) -> Point:
        """X and Y of a point near the panel."""
        x, y = point[0], point[1]
        for _ in range(0 if self.is_straight else 12):
            off = into((*self.point(x, y), 0.0, self.frame(x)[3]), (point[0], point[1], 0.0))
            x, y = x + off[0] / max(math.dist(self.point(x, y), self.point(x + _SAME, y)) / _SAME, 0.5), y + off[1]
        return x, y

    def depth_within(self, start: float, end: float) -> float:
        """The greatest Y at which the mitres leave all of a range of X."""
        gaps = start, self.panel.length - end
        return min([1e9, *(gap / mitre for gap, mitre in zip(gaps, self.mitres, strict=True) if mitre > 0)])

    def frame(self, x: float) -> Place:
        if self.is_straight:
            return x, 0.0, 0.0, 0.0
        return *self.point(x, 0.0), 0.0, self.panel.frame(x)[2] - self.origin[3]

    def _plane(self, end: int) -> tuple[Point, Point]:
        """A point of the joint at one end, and its normal into the panel."""
        x, way = end * self.panel.length, 1 - 2 * end
        (x0, y0), (x1, y1) = self.point(x, 0.0), self.point(x, 1.0, way * self.mitres[end])
        size = way * math.hypot(x1 - x0, y1 - y0)
        return (x0, y0), ((y1 - y0) / size, (x0 - x1) / size)

    def inside(self, end: int, point: Sequence[float]) -> float:
        """How far a point is from the joint at one end."""
        (x, y), (nx, ny) = self._planes[end]
        return (point[0] - x) * nx + (point[1] - y) * ny

    def _end_x(self, end: int, y: float, clearance: float) -> float:
        """Where the line at Y comes within `clearance` of the joint at one end."""
        way, x = 1 - 2 * end, end * self.panel.length
        x += way * (self.mitres[end] * y + clearance * math.hypot(1, self.mitres[end]))
        for _ in range(0 if self.is_straight else 6):
            off = self.inside(end, self.point(x, y))
            rate = way * (self.inside(end, self.point(x + way * _SAME, y)) - off) / _SAME
            x -= (off - clearance) / (way * max(way * rate, 0.3))
        return x

    def between(self, start: float, end: float, more: Sequence[float], is_fine: bool) -> list[float]:
        """The values of X at a range's ends and where it bends, with `more`. Fine ones also divide the arcs."""
        panel, found = self.panel, [start]
        low, high = sorted((panel.station(start), panel.station(end)))
        bends = (
            panel.run.knots(low, high) if is_fine else [at for bend in panel.run.bends(low, high) for at in bend[:2]]
        )
        for x in sorted([*more, *map(panel.x_of, bends)]):
            if found[-1] + _SAME < x < end - _SAME:
                found.append(x)
        return [*found, end]

    def _fanned(self, ys: Sequence[float], gaps: Point) -> Callable[[float, float], float]:
        """The X to which a point moves, so that the ends lie in their joints."""
        length = self.panel.length

        def shifts(y: float) -> Point:
            return self.end_x(0, y, gaps[0]), self.end_x(1, y, gaps[1]) - length

        reach = min(max(_FAN * max(abs(shift) for y in ys for shift in shifts(y)), 0.1), length)

        def moved(x: float, y: float) -> float:
            first, last = shifts(y)
            return x + first * max(1 - x / reach, 0.0) + last * max(1 - (length - x) / reach, 0.0)

        return moved

    def edge(self, y: float, ys: Sequence[float], knots: Sequence[float]) -> list[Point]:
        """The X of each cross-section of a jointed prism whose corners are at `ys`, and that of its corner at Y."""
        moved = self._fanned(ys, self.panel.gaps)
        return [(x, moved(x, y)) for x in self.between(0.0, self.panel.length, knots, is_fine=True)]

    def prism(
        self, prism: Prism, outline_at: Callable[[float], Outline], knots: Sequence[float], gaps: Point | None
    ) -> Prism | Loft:
        """A prism along the path. With `gaps`, it ends in the joints, that far from their middles."""
        xs = self.between(prism.start, prism.start + prism.length, knots, is_fine=True)
        outlines = [outline_at(x) for x in xs]
        moved = self._fanned([y for y, _ in outlines[0]], gaps) if gaps else lambda x, _: x
        sections = tuple(
            tuple((*self.point(moved(x, y), y), z) for y, z in outline) for x, outline in zip(xs, outlines, strict=True)
        )
        is_square = all(abs(x - section[0][0]) < 1e-9 for section in sections for x, _, _ in section)
        if self.is_straight and is_square and len(set(outlines)) == 1:
            return Prism(outlines[0], sections[-1][0][0] - sections[0][0][0], sections[0][0][0])
        breaks = self.between(xs[0], xs[-1], knots, is_fine=False)[1:-1]
        creases = tuple(rank for rank, x in enumerate(xs) if any(abs(x - crease) <= _SAME for crease in breaks))
        return Loft(sections, prism.length, outlines[0], None if any(self.mitres) else creases)

    def post(self, post: Post) -> Post:
        ys = [y for edge in post.edges for _, y in edge]
        moved = self._fanned(ys, (0.0, 0.0)) if any(self.mitres) else lambda x, _: x
        return replace(post, edges=tuple(tuple(self.point(moved(x, y), y) for x, y in edge) for edge in post.edges))

    def pile(self, post: Post) -> Post:
        """A secant pile on the path, which stays round. One that has four edges is cut by its neighbours."""
        if self.is_straight:
            return post
        (right, _), (x, back), _ = post.edges[0]
        y = (post.edges[0][0][1] + post.edges[len(post.edges) // 2][0][1]) / 2
        centre, radius = complex(*self.point(x, y)), back - y

        def arc(about: complex, start: float, sweep: float) -> Outline:
            points = (about + cmath.rect(radius, start + sweep * share) for share in (0.0, 0.5, 1.0))
            return tuple((point.real, point.imag) for point in points)

        if len(post.edges) == 2:
            return replace(post, edges=tuple(arc(centre, self.frame(x)[3] + turn, math.pi) for turn in (0, math.pi)))
        others = [complex(*self.point(x + way * 2 * (right - x), y)) for way in (1, -1)]
        ways = [cmath.phase(other - centre) for other in others]
        bites = [math.acos(min(abs(other - centre) / (2 * radius), 0.999)) for other in others]
        edges: list[Outline] = []
        for near, far in ((0, 1), (1, 0)):
            edges.append(arc(centre, ways[near] + bites[near], (ways[far] - ways[near]) % math.tau - sum(bites)))
            edges.append(arc(others[far], ways[far] + math.pi + bites[far], -2 * bites[far]))
        return replace(post, edges=tuple(edges))

    def along(self, rod: Rod, at: Callable[[float], Point], knots: Sequence[float], clearances: Point) -> Rod | None:
        """A rod that runs the length of the panel. `at` gives its Y and Z by X."""
        start, end = (self.end_x(rank, at(rank * self.panel.length)[0], clearances[rank]) for rank in (0, 1))
        if end - start < _SHORTEST_ROD:
            return None
        xs = self.between(start, end, knots, is_fine=False)
        if not self.is_straight:
            xs = [start, *(x for low, high in pairwise(xs) for x in ((low + high) / 2, high))]
        corners = tuple((*self.point(x, (place := at(x))[0]), place[1]) for x in xs)
        return replace(rod, corners=corners, is_curved=not self.is_straight)

    def across(self, rod: Rod) -> Rod:
        if self.is_straight:
            return rod
        return replace(rod, corners=tuple((*self.point(x, y), z) for x, y, z in rod.corners))


def within(outline: Outline, least: float, most: float) -> Outline:
    """The part of an outline between two values of its first coordinate."""
    for limit, way in ((least, 1), (most, -1)):
        kept: list[Point] = []
        for a, b in pairwise((*outline, *outline[:1])):
            first, second = way * (a[0] - limit), way * (b[0] - limit)
            if first >= 0:
                kept.append(a)
            if first * second < 0:
                kept.append((limit, a[1] + (b[1] - a[1]) * first / (first - second)))
        outline = tuple(kept)
    return outline
