"""A cantilever wall with a shelf, which carries the soil above it and so shields the stem below."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.reinforcement.forces import ActionEffect, DesignSection, SectionForces
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Diagram, Force
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.earth_pressure import EarthPressure
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.method import StructuralResults
from soutwb.engine.walls.base.virtual_back import VirtualBack, total
from soutwb.engine.walls.common.body import Body, Shelf
from soutwb.engine.walls.common.site import SLACK
from soutwb.engine.walls.common.states import State
from soutwb.engine.walls.concrete.member_forces import SLAB_CUTS, Combiner, beyond, from_the_stem
from soutwb.engine.walls.concrete.method import ConcreteMethod
from soutwb.engine.walls.concrete.strength import design_concrete
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline

_LEAST_GAP = 0.3
_STEPS = 9


class ShelfActions(CharacteristicActions):
    @property
    def shelf(self) -> Shelf:
        assert self.body.shelf
        return self.body.shelf

    def _across(self, level: float, start: float, end: float = math.inf) -> Polyline:
        return Polyline.level(level).cut(start, min(end, self.shelf.tip))

    @cached_property
    def earth_on_stem(self) -> EarthPressure:
        """All that pushes on the soil over the shelf comes to the stem."""
        return self._earth(
            self.shelf.tip, self.body.foot, True, partial(self._shield, self.shelf.tip - self.body.foot_back)
        )

    def earth_down_to(self, level: float) -> EarthPressure:
        overhang = self.shelf.tip - self.body.heel
        return self._earth(self.body.plane, level, False, partial(self._shield, overhang) if overhang > 0 else None)

    def _shield(self, overhang: float, back: VirtualBack, profile: Polyline, is_load: bool) -> Polyline:
        """What the shelf carries is gone above the line at φ from its tip, and back under that at 45° + φ/2."""
        under = self.shelf.bottom
        phi = min(band.layer.friction_angle for band, _, _ in self.behind.between(back.bottom, under))
        whole, none = under - overhang * tand(phi), under - overhang * tand(45 + phi / 2)
        above, steps = self.behind.effective_stress(under, back.top), np.linspace(none, whole, _STEPS).tolist()
        added = ((z, profile.at(z)) for z in steps if back.bottom < z < under and z not in profile.xs)
        points = []
        for level, value in sorted([*profile.cut(back.bottom, under).points, *added], key=lambda point: point[0]):
            share = min(max((level - none) / (whole - none), 0.0), 1.0)
            carried = 1.0 if is_load else above / self.behind.effective_stress(level, back.top)
            points.append((level, value * (1 - share * carried)))
        return Polyline((*points, *profile.cut(under, back.top).points))

    def _concrete(self) -> Iterator[Force]:
        root = self.body.back_at(self.shelf.top)
        faces = self._across(self.shelf.bottom, root), self._across(self.shelf.top, root)
        return weights.slab(tr("Shelf"), roles.WEIGHT, self.project.wall.unit_weight, *faces, self.state.quake)

    def _over(self, name: str, start: float) -> Iterator[Force]:
        """The soil and the water on the shelf from x = `start`, and the water under it."""
        ground, shelf = self.project.ground.back, self.shelf
        yield from weights.soil(name, self.behind, self._across(shelf.top, start), ground, self.state.quake)
        lift = self._across(shelf.bottom, start).mapped(lambda level: -self.behind.pore_pressure(level))
        yield weights.spread(tr("Water under the shelf"), roles.SOIL_WEIGHT, lift)

    def _own_weight(self) -> Iterator[Force]:
        yield from super()._own_weight()
        yield from self._concrete()

    def _carried(self) -> Iterator[Force]:
        body, shelf, quake = self.body, self.shelf, self.state.quake
        yield from super()._carried()
        root = body.back_at(shelf.top)
        if body.heel > root:
            faces = self._across(shelf.bottom, root, body.heel), self._across(shelf.top, root, body.heel)
            yield from weights.removed(tr("Soil that the shelf replaces"), self.behind, *faces, quake)
        if shelf.tip > body.heel:
            yield from (
                replace(each, spread=None)
                for each in self._over(tr("Soil and water over the shelf, beyond the heel"), body.heel)
            )
            if quake:
                mass, level = self.behind.soil_between(
                    self._across(body.bottom, body.heel), Polyline.level(shelf.bottom)
                )
                yield Force(
                    cause=tr("Inertia of the soil under the shelf"),
                    nature="inertia",
                    role=roles.EARTH,
                    horizontal=quake.kh * mass,
                    level=level,
                )

    @cached_property
    def on_shelf(self) -> list[Force]:
        shelf = self.shelf
        soil = self._over(tr("Soil and water over the shelf"), self.body.back_at(shelf.top))
        return [*self._concrete(), *soil, *self._surcharges((shelf.tip, shelf.top), "shelf")]

    def on_stem(self, level: float) -> list[Force]:
        """In an earthquake, with the inertia of the soil between the stem and the plane that the thrust is taken on."""
        shelf, quake = self.shelf, self.state.quake
        hung = self.on_shelf if level <= shelf.top else []
        if not quake:
            return hung
        ceiling = Polyline.level(shelf.bottom) if hung else self.project.ground.back
        mass, middle = self.behind.soil_between(self._across(level, self.body.back_at(level)), ceiling)
        return [
            *hung,
            Force(
                cause=tr("Inertia of the soil"),
                nature="inertia",
                role=roles.EARTH,
                horizontal=quake.kh * mass,
                level=middle,
            ),
        ]

    @property
    def stem_marks(self) -> list[float]:
        return [self.shelf.top + 1e-6, self.shelf.bottom]

    def diagrams(self) -> Iterator[Diagram]:
        profile = total([push for push in self.earth_on_stem.pushes if push.diagram])
        yield Diagram(
            id="stem",
            subject=tr("Earth pressure on the stem, shielded"),
            side="back",
            origin=self.body.rear,
            profile=profile,
        )


def _shelf_cuts(loads: CharacteristicActions, loadings: Sequence[LoadCase]) -> Iterator[DesignSection]:
    """The shelf as a cantilever, then the stem under it with the shelf's whole moment and no thrust to offset that."""
    if not isinstance(loads, ShelfActions):
        return
    body, shelf = loads.body, loads.shelf
    root, drags = (
        body.back_at(shelf.top),
        [(p, p.vertical.integral(start=shelf.bottom)[0]) for p in loads.earth_on_stem.pushes],
    )
    combiner = Combiner.of(loadings, [*loads.roles, *(push.role for push, _ in drags)])
    middle = (shelf.top + shelf.bottom) / 2

    def rows(x: float) -> list[SectionForces]:
        parts = [
            ActionEffect(force.role, force.name, *beyond(force.spread, x, 1))
            for force in loads.on_shelf
            if force.spread
        ]
        return combiner.rows(
            parts + [ActionEffect(push.role, push.name, drag, drag * (shelf.tip - x)) for push, drag in drags]
        )

    for step in range(SLAB_CUTS):
        reach = (shelf.tip - root) * step / SLAB_CUTS
        yield DesignSection(
            "shelf", from_the_stem(reach), shelf.top - shelf.bottom, rows(root + reach), reach, (root + reach, middle)
        )
    thickness = body.thickness_at(shelf.bottom)
    hanging = [
        SectionForces(row.combination, row.limit, 0.0, -row.moment - row.shear * thickness / 2, is_variant=True)
        for row in rows(root)
        if row.limit == "ultimate"
    ]
    working = tr("The shelf's moment at its root, and its shear at half the stem's thickness")
    yield DesignSection(
        "stem", tr("Under the shelf, with no thrust"), thickness, hanging, shelf.bottom - body.foot, working=working
    )


class _WithShelf(ConcreteMethod):
    def validate(self, project: Project, body: Body) -> None:
        assert body.shelf
        (top, bottom, tip), ground = body.shelf, project.ground
        highest = min(ground.back.cut(body.back_at(top), tip).ys) - _LEAST_GAP
        lowest = max(body.foot, ground.front.at(body.front_contact(ground.front))) + _LEAST_GAP + top - bottom
        if not lowest - SLACK <= top <= min(highest, body.top - _LEAST_GAP) + SLACK:
            raise InputError(
                "wall.shelf_level",
                tr(
                    "{top:g} m is not well within the retained height; allowed: {lowest:g} m to {highest:g} m",
                    top=top,
                    lowest=lowest,
                    highest=highest,
                ),
            )
        if tip <= body.foot_back + SLACK:
            raise InputError("wall.shelf_length", tr("does not reach beyond the stem's foot; allowed: a longer shelf"))

    def states(self, project: Project, body: Body, situation: Situation) -> list[State]:
        """With the fill up to the shelf, before that is cast: the full thrust of the lower soil, and no help."""
        assert body.shelf
        found, level = super().states(project, body, situation), body.shelf.bottom

        def lowered(water: float | None) -> float | None:
            return None if water is None else min(water, level)

        usual = (each for each in found if "persistent" in situation.events and not each.wind)
        early = (
            replace(
                each,
                fill=level,
                back=lowered(each.back),
                front=lowered(each.front),
                labels=(tr("filled up to the shelf"), *each.labels),
            )
            for each in usual
        )
        return list(dict.fromkeys([*found, *early]))

    def loads(self, project: Project, body: Body, state: State) -> CharacteristicActions:
        is_cast = state.fill is None and not state.wind
        return (
            ShelfActions(project, body, state)
            if is_cast
            else CharacteristicActions(project, replace(body, shelf=None), state)
        )

    def concrete(
        self, plain: CharacteristicActions, loadings: Sequence[LoadCase], code: Code, is_brief: bool
    ) -> StructuralResults:
        found = design_concrete(plain, loadings, code, is_brief, more_cuts=_shelf_cuts)
        found.warnings.append(
            tr(
                "The shelf is taken to carry all the soil above it: it must not rest on fill that is compacted "
                "hard against its underside, or the stem below loses its relief."
            )
        )
        return found


METHOD = _WithShelf()
