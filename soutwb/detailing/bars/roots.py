"""The part of a starter that is in the footing."""

import math

from soutwb.detailing.bars.form import MOST_BOW, Formwork
from soutwb.detailing.bars.sets import Steel
from soutwb.detailing.bars.shapes import TAIL, bend_radius, developed, short_leg, turn_at
from soutwb.detailing.bars.spacing import LayerLine
from soutwb.detailing.geometry.solids import between
from soutwb.engine.angles import sind, tand
from soutwb.engine.walls.concrete.ends import legs_to_toe
from soutwb.model.polyline import Point

_LEAST_LEG = 15
"""In diameters."""


def mat(form: Formwork, steel: Steel, side: str) -> float:
    """The depth that the cover and the two layers take at the top or the bottom of the footing."""
    second = [steel[f"footing {side} distribution"].diameter, form.edge]
    if side == "bottom" and not form.mapping.is_straight:
        second.append(form.edge + 2 * MOST_BOW * tand(form.body.tilt))
    if side == "bottom" and "counterfort hangers" in steel:
        second.append(steel["counterfort hangers"].diameter)
    return form.slab_cover + steel[f"footing {side}"].diameter + max(second)


class StarterFoot:
    """Both faces bend the same way and rest on the bottom mat, the bar with further to go underneath."""

    def __init__(self, form: Formwork, steel: Steel, side: str) -> None:
        footing, bars, body = form.footing, steel[f"stem {side}"], form.body
        self.form, self.size, self.mandrel = form, bars.diameter, bars.mandrel
        self.needed, self.radius = bars.anchorage, bend_radius(bars.diameter, bars.mandrel)
        self.way = -1 if legs_to_toe(footing) else 1
        lower = "back" if self.way < 0 else "front"
        under = steel[f"stem {lower}"].diameter * (side != lower)
        self.floor = form.slab("bottom", mat(form, steel, "bottom") + under + self.size / 2)
        self.ceiling = body.foot - mat(form, steel, "top")
        self.lapped = body.foot_front - form.lap(min(self.size, steel["footing bottom"].diameter))
        self.is_lapped = side == "back" and self.way < 0
        mats = [steel[f"footing {each}"] for each in ("top", "bottom")]
        self.hooks = max(each.diameter / 2 + bend_radius(each.diameter, each.mandrel) for each in mats) + self.size

    def corner(self, line: LayerLine) -> Point:
        """Where a line of the stem meets the mat."""
        (y, _), (lean, _), (_, z), (_, dip) = *line, *self.floor
        return line.at((z + dip * y) / (1 - dip * lean))

    def below(self, line: LayerLine, limits: Point) -> tuple[list[Point], bool]:
        """The corners from the tip up to the foot of the stem, and whether they anchor the bar.

        A leg that lacks room is turned the other way, and then has its end bent up.
        """
        body, foot, cover = self.form.body, line.at(self.form.body.foot), self.form.slab_cover
        inset = cover + self.size / 2 * sind(body.tilt)
        edges = max(body.toe + inset, limits[0]), min(body.heel - inset, limits[1])
        corner = self.corner(line)
        if (
            not max(body.toe + cover + self.size / 2, edges[0])
            <= corner[0]
            <= min(body.heel - cover - self.size / 2, edges[1])
        ):
            corner = self.floor.at(foot[0])
        if corner[1] > foot[1] - self.size:
            return [], not self.needed
        ways = self.way, -self.way
        tried = [self._leg(foot, corner, way, edges, is_up) for is_up in (False, True) for way in ways]
        found = [*filter(None, tried), [corner, foot]]
        lengths = [min(developed(each, self.radius), self.needed - 1e-6) for each in found]
        best = lengths.index(max(lengths))
        return found[best], lengths[best] == self.needed - 1e-6

    def _leg(self, foot: Point, corner: Point, way: int, edges: Point, is_up: bool) -> list[Point] | None:
        body, size, radius = self.form.body, self.size, self.radius
        room = way * (edges[way > 0] - corner[0]) - is_up * size / 2
        if room < radius:
            return None
        corners = [self.floor.at(corner[0] + way * room), corner, foot]
        if is_up:
            corners.insert(0, (corners[0][0], self.ceiling))
            if self.ceiling <= corners[1][1]:
                return None
        else:
            spare = (developed(corners, radius) - self.needed) / math.hypot(*self.floor.rate)
            free = way * ((body.heel if way > 0 else body.toe) - corner[0]) - self.form.slab_cover - self.hooks
            wish = max(_LEAST_LEG * size, corner[0] - self.lapped if self.is_lapped and way < 0 else 0.0)
            bent = radius * math.tan(turn_at(*corners) / 2) + TAIL * size
            length = min(math.ceil(100 * max(min(wish, free), room - spare, bent) - 1e-6) / 100, room)
            corners[0] = self.floor.at(corner[0] + way * length)
        reach = radius * math.tan(turn_at(*corners[-3:]) / 2) + 2e-3
        head = between(corner, foot, 1 + TAIL * size / math.dist(corner, foot))
        is_made = reach <= math.dist(corner, foot) and short_leg([*corners[:-1], head], size, radius) is None
        return corners if is_made else None
