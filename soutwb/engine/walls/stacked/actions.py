"""The forces on a stack of courses, or on its upper part."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from enum import Enum
from functools import cached_property
from itertools import pairwise

import numpy as np

from soutwb.engine.angles import cosd, sind
from soutwb.engine.mechanics.combinations import UNFACTORED, Combinations
from soutwb.engine.mechanics.pressure.working import added
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force, Trace
from soutwb.engine.results.labels import Label
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.earth_pressure import EarthPressure, Shield
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.reaction import Alternative, Correction, Reactions
from soutwb.engine.walls.common.states import State
from soutwb.engine.walls.stacked.body import Course, Stack
from soutwb.language import mark, titled, tr
from soutwb.model import Project, Wall
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point, Polyline
from soutwb.model.structure.wall import CELLS

_FILL = mark("Fill in the cells")
_BETWEEN = mark("Soil and water between the back and the plane of the thrust")
_LEANS_FROM, _MOST_SUPPORT = 1 / 8, 0.3
"""The backward eccentricity, in widths, beyond which the ground pushes harder, and the most that K then gains."""
FILL_IN_OVERTURNING = 0.8
"""A cell with no floor lets some of its fill drop out as it tips (AASHTO's share, not confirmed)."""

Variant = Enum("Variant", "SHAKEN_BACKWARDS LEANING")
"""The other ways in which a stack may stand in a combination."""


def unit_weights(wall: Wall) -> dict[str, float]:
    """Per cubic metre of wall, by the English name of their force."""
    if wall.type in CELLS:
        return {
            mark("Frames"): wall.frame_share * wall.unit_weight,
            _FILL: (1 - wall.frame_share) * wall.fill_unit_weight,
        }
    return {mark("Courses"): (1 - voids(wall)) * wall.unit_weight}


def voids(wall: Wall) -> float:
    """The share that free water fills."""
    return wall.porosity if wall.type in ("gabion", "dry-stone") else 0.0


def _faces(course: Course) -> tuple[Polyline, Polyline]:
    """Its lower and its upper outline."""
    low_front, low_back, high_back, high_front = course
    return Polyline((low_front, low_back, high_back)), Polyline((low_front, high_front, high_back))


def _no_further_than(path: list[Point], x: float) -> list[Point]:
    """With what lies behind x brought onto it."""
    points = path[:1]
    for (x0, z0), (x1, z1) in pairwise(path):
        points += [(x, z0 + (z1 - z0) * (x - x0) / (x1 - x0))] if (x0 - x) * (x1 - x) < 0 else []
        points.append((x1, z1))
    return [(min(at, x), level) for at, level in points]


class StackActions(CharacteristicActions):
    body: Stack

    def __init__(self, project: Project, body: Stack, state: State, contact: float = math.inf) -> None:
        """`contact` is the width of what it stands on, from its front."""
        super().__init__(project, body, state)
        self.seat = replace(body, heel=min(body.heel, body.toe + contact * cosd(body.tilt)))

    @cached_property
    def joints(self) -> list[StackActions]:
        """What stands on each joint, from the top down."""
        return [
            StackActions(self.project, self.body.upper(count), self.state, below - setback)
            for count, ((_, _, setback), (_, below, _)) in enumerate(pairwise(self.project.wall.courses), 1)
        ]

    def _earth(self, x: float, bottom: float, on_stem: bool, shield: Shield | None = None) -> EarthPressure:
        try:
            return super()._earth(x, bottom, on_stem, shield)
        except InputError as error:
            raise InputError("wall.courses", error.problem) if error.field == "wall.back_batter" else error from None

    def _own_weight(self) -> Iterator[Force]:
        wall, courses = self.project.wall, self.body.courses
        areas = [math.dist(each[0], each[1]) * math.dist(each[1], each[2]) for each in courses]
        x, level = (
            sum(area * (each[0][axis] + each[2][axis]) / 2 for area, each in zip(areas, courses, strict=True))
            / sum(areas)
            for axis in (0, 1)
        )
        for name, unit_weight in unit_weights(wall).items():
            weight = Force(
                cause=tr(name),
                vertical=unit_weight * sum(areas),
                x=x,
                level=level,
                nature="cell fill" if name == _FILL else "",
            )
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
                    cause=tr("Water in the voids"),
                    role=roles.UPLIFT,
                    vertical=voids(wall) * self.behind.water_weight * area,
                    x=moment / area,
                )

    def _carried(self) -> Iterator[Force]:
        """Between the back and the face that the thrust acts on, each step carries the soil above it and
        each overhang takes as much off. Only water lifts what overhangs the vertical plane through the heel."""
        body, path, outline, parts = self.body, self.body.back_path, self._outline, self._on_steps
        if self.on_real_back:
            wet = [(path[0], path[-1], 1.0)]
        else:
            wet = [(a, b, way) for line, way in ((path, 1.0), (outline, -1.0)) for a, b in pairwise(line)] * (
                outline != path
            )
            yield from self._surcharges((body.heel, body.base), "back")
        yield weights.summed(tr(_BETWEEN), [each for each in parts if not each.horizontal])
        name = tr("Inertia of the soil and water between the back and the plane of the thrust")
        yield replace(weights.summed(name, [each for each in parts if each.horizontal]), nature="inertia")
        water = (
            self._water_over(Polyline(tuple(sorted((a, b)))), way * math.copysign(1, b[0] - a[0]))
            for a, b, way in wet
            if a[0] != b[0]
        )
        yield replace(weights.summed(tr("Water on the leaning back"), list(water)), role=roles.WATER)

    @cached_property
    def _outline(self) -> list[Point]:
        path = self.body.back_path
        return [*path, path[0]] if self.on_real_back else _no_further_than(path, self.body.heel)

    @cached_property
    def _on_steps(self) -> list[Force]:
        return [force for a, b in pairwise(self._outline) if abs(a[0] - b[0]) > 1e-9 for force in self._along(a, b)]

    def _along(self, start: Point, end: Point) -> Iterator[Force]:
        floor, way = Polyline(tuple(sorted((start, end)))), math.copysign(1, end[0] - start[0])
        for force in weights.soil("", self.behind, floor, self.project.ground.back, self.state.quake):
            yield replace(force, horizontal=way * force.horizontal, vertical=way * force.vertical)

    @cached_property
    def _buried(self) -> float:
        """The height of the ground against the back."""
        return max(min(self.project.ground.back.at(0.0), self.body.top) - self.body.foot, 0.0)

    def reactions(self, combinations: Combinations, is_design: bool) -> Reactions:
        """A part that stands mostly clear of the ground is shaken towards it too."""
        backwards = None
        if is_design and self.state.quake and self._buried < (self.body.top - self.body.foot) / 2:
            kept = (each for each in self.forces if each.nature != "seismic increase")
            forces = [replace(each, horizontal=-each.horizontal) if each.nature == "inertia" else each for each in kept]
            backwards = Alternative(forces, lambda name: Label(Variant.SHAKEN_BACKWARDS, combination=name))
        found = Reactions.of(self.seat, self.forces, combinations, self, backwards)
        return self._leaning(found) if is_design else found

    def _leaning(self, reactions: Reactions) -> Reactions:
        """The active thrust is the least that the ground gives. A wall that sits on its heel leans on it for more."""
        seat, tilt, arm = self.seat.seat, self.body.tilt, self.body.foot + self._buried / 2 - self.body.base
        lacking = -reactions.moment - _LEANS_FROM * seat * reactions.normal
        if not tilt or lacking.max() <= 0 or arm <= 0:
            return reactions
        most = _MOST_SUPPORT * self.behind.stress_profile(self.body.foot, self.body.foot + self._buried).integral()[0]
        push = np.minimum(lacking / (arm + (0.5 + _LEANS_FROM) * seat * sind(tilt)), most)
        return reactions.corrected(
            Correction(
                tr("The ground that it leans on"),
                push,
                arm,
                acts=lacking > 0,
                rename=lambda name, push: Label(Variant.LEANING, combination=name, push=push),
            )
        )

    def tipping(self, reactions: Reactions) -> Reactions:
        fill = next((each for each in self.forces if each.nature == "cell fill"), None)
        if fill is None:
            return reactions
        name, weight = tr("Fill that does not resist overturning"), (FILL_IN_OVERTURNING - 1) * fill.vertical
        return reactions.corrected(
            Correction(name, vertical=weight, arm=fill.x - self.body.toe, factor=reactions.factor(fill.role))
        )

    def weighing(self) -> Iterator[str]:
        sizes = [(math.dist(each[0], each[1]), math.dist(each[1], each[2])) for each in self.body.courses]
        area, terms = sum(width * height for width, height in sizes), (f"{b:.3f} × {h:.3f}" for b, h in sizes)
        yield titled(tr("Area of the courses"), f"A = {' + '.join(terms)} = {area:.3f} m²")
        middles = [(each[0][0] + each[2][0]) / 2 - self.body.toe for each in self.body.courses]
        moments = [(b * h, arm) for (b, h), arm in zip(sizes, middles, strict=True)]
        terms = (f"{each:.3f} × ({arm:.3f})" for each, arm in moments)
        arm = sum(each * arm for each, arm in moments) / area
        yield titled(tr("Its lever arm"), f"a = ({' + '.join(terms)})/{area:.3f} = {arm:.3f} m")
        for name, weight in unit_weights(self.project.wall).items():
            yield titled(tr(name), f"V = γ A = {weight:.4g} × {area:.3f} = {weight * area:.2f} kN/m")
        columns = [each.vertical for each in self._on_steps if abs(each.vertical) > 5e-3 and not each.horizontal]
        if abs(sum(columns)) > 5e-3:
            yield tr("Each step of the back carries the column of soil above it, and each overhang takes as much off")
            yield titled(tr(_BETWEEN), f"V = {added(columns)} = {sum(columns):.2f} kN/m")

    def traces(self) -> Iterator[Trace]:
        body = self.body
        points = [((body.crest_front / 2), (body.courses[0][3][1] + body.top) / 2)]
        for loads in (*self.joints, self):
            reaction, seat = LoadCase(UNFACTORED, loads).reactions[0], loads.seat
            if reaction.eccentricity is not None:
                # Far outside the wall the line says no more than just outside it.
                reach = min(max(seat.seat / 2 - reaction.eccentricity, -seat.seat / 2), 1.5 * seat.seat)
                points.append((seat.toe + reach * cosd(seat.tilt), seat.base - reach * sind(seat.tilt)))
        yield Trace("thrust", tr("Line of thrust"), tuple(points))
