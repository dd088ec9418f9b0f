"""The forces on a stack of courses, or on its upper part."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from soutwb.engine.angles import cosd, sind
from soutwb.engine.bodies import Course, Stack
from soutwb.engine.codes import roles
from soutwb.engine.codes.combinations import UNFACTORED
from soutwb.engine.footed import weights
from soutwb.engine.footed.loading import Loading
from soutwb.engine.footed.loads import Loads
from soutwb.engine.results import Force, Trace
from soutwb.model import Wall
from soutwb.model.polyline import Point, Polyline
from soutwb.model.structure import CELLS

_FILL = "Fill in the cells"
FILL_IN_OVERTURNING = 0.8
"""A cell with no floor lets some of its fill drop out as it tips (AASHTO's share, not confirmed)."""


def unit_weights(wall: Wall) -> dict[str, float]:
    """Per cubic metre of wall, by the name of their force."""
    if wall.type in CELLS:
        return {"Frames": wall.frame_share * wall.unit_weight, _FILL: (1 - wall.frame_share) * wall.fill_unit_weight}
    return {"Courses": (1 - voids(wall)) * wall.unit_weight}


def voids(wall: Wall) -> float:
    """The share that free water fills."""
    return wall.porosity if wall.type in ("gabion", "dry-stone") else 0.0


def _faces(course: Course) -> tuple[Polyline, Polyline]:
    """Its lower and its upper outline."""
    low_front, low_back, high_back, high_front = course
    return Polyline((low_front, low_back, high_back)), Polyline((low_front, high_front, high_back))


class StackLoads(Loads):
    body: Stack

    @cached_property
    def joints(self) -> list[StackLoads]:
        """What stands on each joint, from the top down."""
        return [
            StackLoads(self.project, self.body.upper(count), self.state) for count in range(1, len(self.body.courses))
        ]

    def _own_weight(self) -> Iterator[Force]:
        wall, courses = self.project.wall, self.body.courses
        areas = [math.dist(each[0], each[1]) * math.dist(each[1], each[2]) for each in courses]
        x, level = (
            sum(area * (each[0][axis] + each[2][axis]) / 2 for area, each in zip(areas, courses, strict=True))
            / sum(areas)
            for axis in (0, 1)
        )
        for name, unit_weight in unit_weights(wall).items():
            weight = Force(name=name, vertical=unit_weight * sum(areas), x=x, level=level)
            yield from weights.with_inertia(weight, weight.vertical, level, self.state.quake)
        table = min(self.behind.water, self.in_front.water)
        if voids(wall) and table > self.body.bottom:
            under = [
                (upper.minimum(Polyline.level(table)) - lower).positive().cut(lower.xs[0], lower.xs[-1])
                for lower, upper in map(_faces, courses)
            ]
            area, moment = (sum(each) for each in zip(*(depth.integral() for depth in under), strict=True))
            if area > 1e-9:
                yield Force(
                    name="Water in the voids",
                    role=roles.UPLIFT,
                    vertical=voids(wall) * self.behind.water_weight * area,
                    x=moment / area,
                )

    def _carried(self) -> Iterator[Force]:
        """A step of the back carries the soil above it, and an overhang is pushed up by as much.

        With a thrust on the plane from crest to heel, the same is taken off again along that plane.
        """
        body, path = self.body, self.body.back_path
        closed = [*path, path[0]] if self.on_real_back else path
        parts = [force for a, b in pairwise(closed) if abs(a[0] - b[0]) > 1e-9 for force in self._along(a, b)]
        name = "Soil and water between the back and the plane of the thrust"
        yield weights.summed(name, [each for each in parts if not each.horizontal])
        yield weights.summed(f"Inertia of the s{name[1:]}", [each for each in parts if each.horizontal])
        if not self.on_real_back:
            yield from self._surcharges((body.heel, body.base), "back")
            overhang = max(body.back_contact(self.project.ground.back) - body.heel, 0.0)
            for load in (each for each in self.earth.back.loads if each.is_endless):
                lift = load.patch.pressure * overhang
                yield Force(
                    name=f"Lift of {load.name} under the back",
                    role=load.thrust_role,
                    vertical=-lift,
                    x=body.heel + overhang / 2,
                )
        elif body.heel:
            yield self._water_over(Polyline(tuple(sorted((path[0], path[-1])))), math.copysign(1, body.heel))

    def _along(self, start: Point, end: Point) -> Iterator[Force]:
        floor, way = Polyline(tuple(sorted((start, end)))), math.copysign(1, end[0] - start[0])
        for force in weights.soil("Soil", self.behind, floor, self.project.ground.back, self.state.quake):
            yield replace(force, horizontal=way * force.horizontal, vertical=way * force.vertical)

    @cached_property
    def tipping_forces(self) -> list[Force]:
        if self.project.wall.type not in CELLS:
            return self.forces
        return [
            replace(each, vertical=FILL_IN_OVERTURNING * each.vertical) if each.name == _FILL else each
            for each in self.forces
        ]

    def traces(self) -> Iterator[Trace]:
        body = self.body
        points = [((body.crest_front / 2), (body.courses[0][3][1] + body.top) / 2)]
        for loads in (*self.joints, self):
            reaction, seat = Loading(UNFACTORED, loads).reactions[0], loads.body
            if reaction.eccentricity is not None:
                # Far outside the wall the line says no more than just outside it.
                reach = min(max(seat.seat / 2 - reaction.eccentricity, -seat.seat / 2), 1.5 * seat.seat)
                points.append((seat.toe + reach * cosd(seat.tilt), seat.base - reach * sind(seat.tilt)))
        yield Trace("thrust", "Line of thrust", tuple(points))
