"""The bars of a footing, of its key, and of a shelf."""

from collections.abc import Iterator
from functools import cache

from soutwb.detailing.bars.across import BarRow
from soutwb.detailing.bars.along import Longitudinals
from soutwb.detailing.bars.edges import LappedFaces, edge_spacing, end_bars, leg_length
from soutwb.detailing.bars.form import EDGE_BAR, Formwork
from soutwb.detailing.bars.sets import BarSet, Steel, cross_name, main_name
from soutwb.detailing.bars.shapes import TAIL, BarShape, bend_radius, bendable, clipped, developed
from soutwb.detailing.bars.spacing import LayerLine
from soutwb.detailing.bars.stem import StemBars
from soutwb.engine.angles import sind
from soutwb.engine.results.bars import Bars
from soutwb.engine.standards.ec2.bond import POOR_BOND_ABOVE, anchorage_length, rounded_up
from soutwb.engine.standards.ec2.strength import GAMMA_S
from soutwb.engine.walls.concrete.ends import layers
from soutwb.language import tr
from soutwb.model.polyline import Point

_SIDES = "top", "bottom"
_OVERLAP, _LEAST_LEG = 10, 15
"""Of the bent ends of the two mats, and the leg of a shelf's bars in the stem, in diameters."""
_GAP = 0.05


def _row(form: Formwork, bar_set: BarSet, bars: Bars, corners: list[Point], leader: BarRow | None = None) -> BarRow:
    """Of one shape, but for what the mitres cut off."""
    half, ys = bars.diameter / 2, [y for y, _ in corners]

    @cache
    def within(limits: Point) -> BarShape | None:
        shape = bendable(clipped(corners, *limits), bars.diameter, bars.mandrel)
        is_upright = shape and abs(shape.corners[0][0] - shape.corners[-1][0]) < 1e-6
        return None if is_upright and bar_set.face.startswith("footing") else shape  # only a bent end is left

    span = form.span((min(ys), max(ys)), half, is_cut=leader is None)
    is_poor = not bar_set.face.endswith("bottom")
    return BarRow(
        bar_set, bars.spacing, lambda x: within(form.limits(x, half)), span, form.lap(bars.diameter, is_poor), leader
    )


def _leg(bars: Bars, straight: float, least: float) -> float:
    """The leg at a right angle that gives the anchorage, after a straight length."""
    radius = bend_radius(bars.diameter, bars.mandrel)
    return rounded_up(max(bars.anchorage - straight + 0.8 * radius, 1.45 * radius + TAIL * bars.diameter, least), 0.01)


class FootingBars:
    """A footing and its key."""

    def __init__(self, form: Formwork, steel: Steel) -> None:
        self.form, self.steel, self.body, self.cover = form, steel, form.body, form.slab_cover
        self.rows = [*map(self._mat, _SIDES), *self._key()]

    def _mat(self, side: str) -> BarRow:
        """Its ends are bent towards the other mat, past the middle of the edge.

        They anchor it beyond the stem, and at its full strength half the footing's thickness from the edge.
        """
        form, body, bars = self.form, self.body, self.steel[f"footing {side}"]
        size, way = bars.diameter, -1 if side == "top" else 1
        line = form.slab(side, self.cover + size / 2)
        other = form.slab("bottom" if side == "top" else "top", self.cover + size / 2 * sind(body.tilt) * (way < 0))
        fck, fyd = form.wall.concrete_strength, form.wall.steel_strength / GAMMA_S
        ends, whole = [], anchorage_length(size, fyd, fck, side == "top")
        for edge, inwards, root in ((body.toe, 1, body.foot_front), (body.heel, -1, body.foot_back)):
            y, z = line.at(edge + inwards * (self.cover + size / 2))
            room = max(way * (other.at(y)[1] - z), 0.0)
            near_tip = (
                whole
                - min(body.foot - body.base, body.width) / 2
                + self.cover
                + size
                + bend_radius(size, bars.mandrel) / 2
            )
            leg = _leg(bars, inwards * (root - y), max((room + _OVERLAP * size) / 2, near_tip))
            ends.append([(y, z + way * min(leg, room)), (y, z)])
        name = main_name(tr("Heel and footing") if side == "top" else tr("Toe and footing"), side)
        return _row(
            form, BarSet("main bar", name, "footing", size, f"footing {side}"), bars, [*ends[0], *ends[1][::-1]]
        )

    def _key(self) -> Iterator[BarRow]:
        """A U whose legs reach the top mat."""
        form, body = self.form, self.body
        if body.key is None or "key front" not in self.steel:
            return
        bars = self.steel["key front"]
        size, inset = bars.diameter, self.cover + bars.diameter / 2
        front, back, low = body.key[0] + inset, body.key[1] - inset, body.slab_at(body.key[1]) - body.key_depth + inset
        root, high = body.slab_at(body.key[0]), body.foot - self.cover - layers(self.steel, "footing top")
        corners = [(front, high), (front, low), (back, low), (back, high)][: 4 if back > front else 2]
        bar_set = BarSet("main bar", tr("Key, main bars"), "footing", size, "key front")
        bar_set.is_unresolved = high - root < bars.anchorage - 1e-6
        yield _row(form, bar_set, bars, corners)

    def along(self, along: Longitudinals) -> Iterator[BarSet]:
        form, body, laid = self.form, self.body, []

        def second(side: str, size: float, deeper: float = 0.0) -> LayerLine:
            return form.slab(side, self.cover + self.steel[f"footing {side}"].diameter + size / 2 + deeper)

        for side in _SIDES:
            bars = self.steel[key := f"footing {side} distribution"]
            bar_set = BarSet("cross bar", cross_name(tr("Footing"), side), "footing", bars.diameter, key)
            inset = self.cover + bars.diameter / 2
            span, is_poor = (body.toe + inset, body.heel - inset), side == "top"
            is_poor &= body.foot - body.slab_at(body.heel) > POOR_BOND_ABOVE
            ys = along.layer(bar_set, second(side, bars.diameter), span, bars.spacing, body.width, is_poor)
            laid.append((bar_set, ys, bars.spacing))
            yield bar_set
        yield from self._along_key(along)
        span = body.toe + self.cover + 0.04, body.heel - self.cover - 0.04
        faces = LappedFaces(
            lambda rank, _, deeper: second(_SIDES[rank], form.edge, deeper), span, form.footing.thickness
        )
        yield from end_bars(along, tr("Footing"), "footing", faces, *laid[0])

    def _along_key(self, along: Longitudinals) -> Iterator[BarSet]:
        body = self.body
        if body.key is None or "key front" not in self.steel:
            return
        bars, main = self.steel["key front distribution"], self.steel["key front"].diameter
        inset = self.cover + main + bars.diameter / 2
        has_two = body.key[1] - body.key[0] - 2 * inset >= bars.diameter + self.form.clear(bars.diameter)
        for side, y in [("front", body.key[0] + inset), ("back", body.key[1] - inset)][: 1 + has_two]:
            bar_set = BarSet(
                "cross bar", cross_name(tr("Key"), side), "footing", bars.diameter, "key front distribution"
            )
            span = body.slab_at(body.key[1]) - body.key_depth + inset, body.slab_at(y)
            if body.key[1] - y >= self.cover + bars.diameter / 2:
                along.layer(bar_set, LayerLine((y, 0.0), (0.0, 1.0)), span, bars.spacing, body.key_depth, False)
            yield bar_set


class ShelfBars:
    """The top bars bend down inside the front of the stem, and the bottom ones end there."""

    def __init__(self, form: Formwork, steel: Steel, stem: StemBars) -> None:
        body, wall = form.body, form.wall
        assert body.shelf
        self.form, self.steel, self.stem, self.lowest = form, steel, stem, min(form.roof.ys)
        self.levels = {"top": body.shelf.top, "bottom": body.shelf.bottom}
        self.tip = form.face("back", form.lean("back", self.lowest), 0.0).at(body.shelf.top)[0] + wall.shelf_length
        self.rows = [*map(self._mat, _SIDES)]
        self.rows.append(self._tip_row(self.rows[0]))

    def _line(self, side: str, depth: float) -> LayerLine:
        return LayerLine(
            (0.0, self.levels[side] + (self.form.cover + depth) * (-1 if side == "top" else 1)), (1.0, 0.0)
        )

    def _mat(self, side: str) -> BarRow:
        form, bars = self.form, self.steel[f"shelf {side}"]
        front, level = (
            self.stem.faces["front"].third(self.lowest, bars.diameter),
            self._line(side, bars.diameter / 2).origin[1],
        )
        corners = [(self.tip - form.cover, level), front.at(level)]
        bar_set = BarSet("main bar", main_name(tr("Shelf"), side), "shelf", bars.diameter, f"shelf {side}")
        if side == "top":
            root = form.face("back", form.lean("back", self.lowest), 0.0).at(level)[0]
            leg = _leg(bars, root - corners[1][0], _LEAST_LEG * bars.diameter)
            corners.append(front.at(max(level - leg, form.body.foot)))
            shape = bendable(corners, bars.diameter, bars.mandrel)
            inside = developed(*shape) - (corners[0][0] - root) if shape else 0.0
            bar_set.is_unresolved = inside < bars.anchorage - 1e-3
        return _row(form, bar_set, bars, corners)

    def _tip_row(self, leader: BarRow) -> BarRow:
        form, y = self.form, self.tip - self.form.cover - EDGE_BAR / 2
        leg = min(leg_length(form, EDGE_BAR, form.wall.shelf_thickness, True), form.wall.shelf_length - form.cover)
        top, bottom = (self._line(side, EDGE_BAR / 2) for side in _SIDES)
        corners = [top.at(y - leg), top.at(y), bottom.at(y), bottom.at(y - leg)]
        bar_set = BarSet("cross bar", tr("Shelf, U bars at the tip"), "shelf", EDGE_BAR)
        return _row(form, bar_set, Bars(EDGE_BAR, edge_spacing(leader.spacing)), corners, leader)

    def along(self, along: Longitudinals) -> Iterator[BarSet]:
        form, laid = self.form, []
        root = form.body.back_at(self.levels["bottom"]) + _GAP

        def second(side: str, size: float) -> LayerLine:
            return self._line(side, max(self.steel[f"shelf {side}"].diameter, EDGE_BAR) + size / 2)

        for side in _SIDES:
            bars = self.steel[key := f"shelf {side} distribution"]
            bar_set = BarSet("cross bar", cross_name(tr("Shelf"), side), "shelf", bars.diameter, key)
            span = root, self.tip - form.cover - bars.diameter / 2
            ys = along.layer(
                bar_set, second(side, bars.diameter), span, bars.spacing, form.wall.shelf_length, side == "top"
            )
            laid.append((bar_set, ys, bars.spacing))
            yield bar_set
        span = root, self.tip - form.cover - 0.04
        faces = LappedFaces(lambda rank, *_: second(_SIDES[rank], form.edge), span, form.wall.shelf_thickness)
        yield from end_bars(along, tr("Shelf"), "shelf", faces, *laid[0])
