"""The inside of one panel's formwork, as if it were straight: X along the path, Y across it, and the level."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise, product

from soutwb.detailing.bars.sets import BACK, TOP, Bar
from soutwb.detailing.bars.shapes import BarShape, bend_radius, turn_at
from soutwb.detailing.bars.spacing import LayerLine
from soutwb.detailing.geometry.path_mapping import PathMapping
from soutwb.detailing.geometry.solids import Vector, between
from soutwb.engine.angles import cosd, tand
from soutwb.engine.results.bars import FaceId
from soutwb.engine.standards.ec2 import anchorage
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.engine.standards.ec2.materials import design_yield_strength
from soutwb.engine.walls.registry import outline_of
from soutwb.model import Footing, Wall
from soutwb.model.alignment.layout import Panel
from soutwb.model.polyline import Point, Polyline

EDGE_BAR = 0.01
"""The diameter of the U bars that close an edge."""
MOST_BOW = 0.012
"""How far the straight leg of a U bar may stray from a curve, in m. On a tight one, the leg is made shorter."""
STEEPEST = 1.0
"""The steepest slope of a crest that is not taken for a step."""
_FAR, _LONGEST_ARC, _NEAR_A_BEND = 1e3, 0.35, 0.02


class Formwork:
    """The room for one panel's bars, in m. Each end keeps a zone for its U bars, and all other bars stop behind it."""

    def __init__(
        self, panel: Panel, walls: Mapping[float, Wall], footing: Footing, annex: Annex, edge: float, is_in_ground: bool
    ) -> None:
        """`walls` are the sections by station, and `edge` is the diameter of the U bars at the ends."""
        self.panel, self.mapping, self.footing, self.edge = panel, PathMapping(panel), footing, edge
        self.wall, self.annex, self.is_in_ground = max(walls.values(), key=lambda wall: wall.top), annex, is_in_ground
        self.body, self.cover = outline_of(self.wall, footing), self.wall.nominal_cover
        self.slab_cover = self.cover if is_in_ground else footing.nominal_cover(self.wall)
        self.end_cover, self.mitres = max(self.cover, self.slab_cover), panel.mitres
        self.tops = Polyline(tuple(sorted((round(panel.x_of(at), 6), wall.top) for at, wall in walls.items())))
        self.is_level = max(self.tops.ys) - min(self.tops.ys) < 1e-6
        self.skews = [abs(mitre) / math.hypot(1, mitre) for mitre in self.mitres]
        self.end_zones = [self.end_cover + edge + self.radius(edge) * (1 + skew) for skew in self.skews]
        self._rates = {*panel.bends, *([] if self._is_all_bent() else [0.0])}

    def _is_all_bent(self) -> bool:
        bent = sum(high - low for low, high, _ in self.panel.run.bends(self.panel.start, self.panel.end))
        return bent > self.panel.length - 1e-4

    def clear(self, diameter: float) -> float:
        """The least clear distance between parallel bars."""
        return float(anchorage.clear_distance(diameter, self.wall.aggregate_size, self.annex))

    def bond(self, diameter: float, is_poor: bool) -> tuple[float, float]:
        """fyd and fbd of a bar, in kPa. Concrete that is placed in the ground is taken to bond poorly."""
        f_bd = anchorage.bond_strength(diameter, self.wall.concrete_strength, is_poor or self.is_in_ground, self.annex)
        return design_yield_strength(self.wall.steel_strength, self.annex), f_bd

    def lap(self, diameter: float, is_poor: bool = False) -> float:
        """The lap length of bars at their design strength."""
        return anchorage.lap_length(diameter, *self.bond(diameter, is_poor))

    def radius(self, diameter: float, mandrel: float = 0.0) -> float:
        """The radius of a bar's axis in a bend."""
        return bend_radius(diameter, self.annex, mandrel)

    def scales(self, *ys: float) -> Point:
        """The least and the greatest true length of a metre of X, at these Y."""
        if not any(self._rates):
            return 1.0, 1.0
        found = [1 - rate * y for rate in self._rates for y in ys]
        return max(min(found), 0.05), max(*found, 0.05)

    def end(self, end: int, y: float, clearance: float) -> float:
        """X where the line at Y is that far inside the concrete's end."""
        return self.mapping.end_x(end, y, clearance + self.panel.gaps[end])

    def span(self, ys: Sequence[float], half: float, is_cut: bool = False) -> Point:
        """The range of X in which a bar of that half width fits at all these Y, or at any if a mitre may cut it."""
        starts, ends = ([self.end(end, y, self.end_zones[end] + half) for y in ys] for end in (0, 1))
        return (min if is_cut and self.mitres[0] else max)(starts), (max if is_cut and self.mitres[1] else min)(ends)

    def limits(self, x: float, half: float) -> Point:
        """The least and the greatest Y that the mitres leave to a bar at X."""
        least, most = self.body.toe, self.body.rear
        for end in (0, 1):
            if not self.mitres[end]:
                continue
            here, behind = (self.mapping.inside(end, self.mapping.point(x, y)) for y in (0.0, 1.0))
            lacking, rate = self.end_zones[end] + half + self.panel.gaps[end] - here, behind - here
            if abs(rate) < 1e-9:
                most = most if lacking <= 0 else -_FAR
            elif rate > 0:
                least = max(least, lacking / rate)
            else:
                most = min(most, lacking / rate)
        return least, most

    @cached_property
    def slope(self) -> float:
        """The steepest slope of the crest, but for its steps."""
        slopes = (abs(z1 - z0) / max(x1 - x0, 1e-9) for (x0, z0), (x1, z1) in pairwise(self.tops.points))
        return max((slope for slope in slopes if slope <= STEEPEST), default=0.0)

    @cached_property
    def roof(self) -> Polyline:
        """The crest, lowered so that a bar which has its cover under this also has it from the slopes and steps."""
        if self.is_level:
            return Polyline.level(self.body.top)
        body, reach = self.body, self.cover + 0.02 + 0.04 * (self.body.top - self.body.foot > 0.8 * self.stock)
        ys, lowest = (body.foot_front, body.foot_back, 0.0, body.crest_front), Polyline.level(body.top + _FAR)
        edges = [
            _carried_on([(at, self.tops.at(x)) for x, at in self.mapping.edge(y, ys, self.tops.xs)]) for y in ys[2:]
        ]
        for edge, shift in product(edges, (-reach, reach)):
            lowest = lowest.minimum(Polyline(tuple((x + shift, z) for x, z in edge)))
        for rank in range(1, len(edges[0]) - 1):
            before, z, after = (level for _, level in edges[0][rank - 1 : rank + 2])
            if z <= min(before, after) and z < max(before, after):  # a valley, which a mitre turns askew
                start, end = sorted(edge[rank][0] for edge in edges)
                ledge = (start - reach, z + _FAR), (start - reach, z), (end + reach, z), (end + reach, z + _FAR)
                lowest = lowest.minimum(Polyline(ledge))
        floor = Polyline.level((body.foot + min(self.tops.ys)) / 2)
        return _straightened(lowest.maximum(floor).cut(*self.span(ys, -self.end_cover, is_cut=True)))

    @property
    def stock(self) -> float:
        """The longest bar. It is less on a bent panel, whose leaning cross-sections are wider than they seem."""
        return self.wall.stock_length * (1.0 if self.mapping.is_straight else 0.995)

    def lowest_roof(self, start: float, end: float) -> float:
        return self.body.top if self.is_level else min(self.roof.cut(start, end).ys)

    def lean(self, side: FaceId, top: float) -> float:
        """How much a face draws in for each metre up, where the crest is at `top`."""
        return (self.wall.back_batter if side is BACK else self.wall.front_batter) / (top - self.body.foot)

    def face(self, side: FaceId, lean: float, depth: float) -> LayerLine:
        """The line at a depth inside a face of the stem. A mitre twists a face that leans under a sloping crest."""
        body, way = self.body, -1 if side is BACK else 1
        if self.slope:
            batter = self.wall.back_batter if side is BACK else self.wall.front_batter
            depth += self.slope * max(map(abs, self.mitres)) * batter * self.lean(side, min(self.tops.ys)) / 4
        foot = (body.foot_back if side is BACK else body.foot_front) + way * depth * math.hypot(1, lean)
        return LayerLine((foot - way * lean * body.foot, 0.0), (way * lean, 1.0))

    def slab(self, side: FaceId, depth: float) -> LayerLine:
        """The line at a depth inside the top or the bottom of the footing."""
        body = self.body
        if side is TOP:
            return LayerLine((0.0, body.foot - depth), (1.0, 0.0))
        return LayerLine((0.0, body.slab_at(0.0) + depth / cosd(body.tilt)), (1.0, -tand(body.tilt)))

    def point(self, point: Vector) -> Vector:
        return *self.mapping.point(point[0], point[1]), point[2]

    def across(self, x: float, shape: BarShape, ahead: float = 0.0) -> Bar:
        """A bar of that shape in the cross-section at X, or a true length `ahead` of it."""
        if self.mapping.is_straight:
            return Bar(tuple([(x + ahead, y, z) for y, z in shape.corners]), shape.radius)
        corners = tuple((*self.mapping.point(x, y, ahead), z) for y, z in shape.corners)
        return Bar(corners, shape.radius, self.mapping.frame(x)[3])

    def bow(self, start: float, end: float, y: float) -> float:
        """How far a straight leg strays from the line at Y that it joins two points of."""
        if self.mapping.is_straight:
            return 0.0
        start, end = sorted((start, end))
        (x0, y0), (x1, y1) = (self.mapping.point(x, y) for x in (start, end))
        xs = self.mapping.between(start, end, (), False) + [start + (end - start) * rank / 4 for rank in (1, 2, 3)]
        offsets = ((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0) for x, y in (self.mapping.point(x, y) for x in xs))
        return max(map(abs, offsets)) / max(math.hypot(x1 - x0, y1 - y0), 1e-9)

    def along(self, course: Sequence[Vector], diameter: float) -> Bar:
        """A bar through points of rising X, radiused where the panel curves."""
        if self.mapping.is_straight and len(course) == 2:
            return Bar(tuple(course))
        radius, (start, y, z), (end, *last) = self.radius(diameter), course[0], course[-1]
        ys, zs = (Polyline(tuple((point[0], point[rank]) for point in course)) for rank in (1, 2))

        def at(x: float) -> Vector:
            return self.point((x, ys.at(x), zs.at(x)))

        xs = self.mapping.between(start, end, ys.xs, False)
        stub = (_NEAR_A_BEND + radius * self.slope / 2) / self.scales(y)[0]
        if len(xs) > 2 and xs[1] - xs[0] < stub:
            del xs[0]
        if len(xs) > 2 and xs[-1] - xs[-2] < stub:
            del xs[-1]
        xs = [x for x, after in pairwise((*xs, math.inf)) if after - x > stub or x == xs[0]]
        if all(math.dist(at((a + b) / 2), between(at(a), at(b), 0.5)) < 2e-4 for a, b in pairwise(xs)):
            kinks = (x for a, x, b in zip(xs, xs[1:], xs[2:], strict=False) if turn_at(at(a), at(x), at(b)) > 1e-4)
            return Bar(tuple(map(at, (xs[0], *kinks, xs[-1]))), radius)
        longest = _FAR if [y, z] == last and len(course) == 2 else _LONGEST_ARC / max(map(abs, self._rates))
        corners, done = [at(xs[0])], xs[0]
        for x, after in pairwise((*xs[1:], xs[-1])):
            turn = turn_at(at(x - 1e-3), at(x), at(x + 1e-3)) if after > x else 0.0
            reach = max(1.02 * radius * math.tan(turn / 2), 1e-3 / turn) / self.scales(y)[0] if turn > 0.01 else 0.0
            reach = min(reach, 0.8 * (x - done), 0.45 * (after - x))
            halves = 2 * math.ceil((x - reach - done) / longest)
            corners += [at(done + (x - reach - done) * (rank + 1) / halves) for rank in range(halves)]
            if reach:
                chord = between(corners[-1], at(x + reach), 0.5)
                corners += [between(at(x), chord, 0.5 / math.cos(turn / 4) ** 2), at(x + reach)]
            done = x + reach
        return Bar(tuple(corners), radius, is_curved=True)


def _carried_on(points: Sequence[Point]) -> list[Point]:
    """A line with its first and last slopes made longer, so that a mitre finds them."""

    def beyond(end: Point, inner: Point, way: int) -> Point:
        slope = (end[1] - inner[1]) / max(abs(end[0] - inner[0]), 1e-9)
        return end[0] + 3 * way, end[1] + 3 * slope * (abs(slope) <= STEEPEST)

    points = sorted(points)
    return [beyond(points[0], points[1], -1), *points, beyond(points[-1], points[-2], 1)]


def _straightened(line: Polyline) -> Polyline:
    """A line without its slight peaks, which a bar would not be bent for."""
    kept: list[Point] = []
    dropped: list[Point] = []
    for point in line.points:
        if kept and math.dist(point, kept[-1]) < 1e-7:
            continue
        if len(kept) > 1 and point[0] - kept[-2][0] > 1e-6:
            chord, passed = Polyline((kept[-2], point)), [*dropped, kept[-1]]
            if all(-2e-4 < z - chord.at(x) < 0.015 for x, z in passed):
                dropped, kept[-1] = passed, point
                continue
        kept.append(point)
        dropped = []
    return Polyline(tuple(kept))
