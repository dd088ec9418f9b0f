"""The unfactored forces on a wall and on the soil that it carries, in one state."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

from soutwb.engine.angles import tand
from soutwb.engine.mechanics.combinations import Combinations
from soutwb.engine.mechanics.pressure.seismic import westergaard
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Diagram, Force, Trace
from soutwb.engine.results.labels import Name
from soutwb.engine.results.roles import Role
from soutwb.engine.results.tables import Worksheet
from soutwb.engine.walls.base import applied, weights, working
from soutwb.engine.walls.base.earth_pressure import EarthPressure, Shield
from soutwb.engine.walls.base.reaction import Reactions
from soutwb.engine.walls.base.site import columns
from soutwb.engine.walls.base.virtual_back import PressureComponent, VirtualBack, is_on_real_back
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.states import State
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.polyline import Point, Polyline


class CharacteristicActions:
    """`project` has the state applied to it."""

    is_base_in_soil = False
    """Whether the base is a plane through the soil itself, whose cohesion then always counts."""

    joints: Sequence[CharacteristicActions] = ()
    """Of a wall in courses: the actions on the part above each joint, from the top down."""

    def __init__(self, project: Project, body: Body, state: State) -> None:
        self.project, self.body, self.state = project, body, state
        self.behind, self.in_front = columns(project)
        self.on_real_back = is_on_real_back(project, body)

    @cached_property
    def earth(self) -> EarthPressure:
        """On the vertical plane through the heel, or on the real back."""
        return self.earth_down_to(self.body.bottom)

    @cached_property
    def earth_on_stem(self) -> EarthPressure:
        return self._earth(self.body.foot_back, self.body.foot, on_stem=True)

    def earth_down_to(self, level: float) -> EarthPressure:
        return self._earth(self.body.plane, level, on_stem=False)

    def _earth(self, x: float, bottom: float, on_stem: bool, shield: Shield | None = None) -> EarthPressure:
        return EarthPressure(VirtualBack(self.project, self.body, self.behind, x, bottom, on_stem), self.state, shield)

    @cached_property
    def pushes(self) -> list[PressureComponent]:
        """Per metre of the base."""
        return [push.above(self.body.bottom, self.project.wall.length) for push in self.earth.pushes]

    def coefficient(self, index: int) -> float | None:
        """That of a layer behind the wall; for one that the thrust does not cross, what it would be."""
        if index in self.earth.coefficients:
            return self.earth.coefficients[index]
        return self.earth.back.thrusts[0].plane_coefficient(self.project.layers[index])

    @cached_property
    def water_back(self) -> Polyline:
        return self.behind.water_pressure(self.body.bottom, self.body.top)

    @cached_property
    def water_front(self) -> Polyline:
        return self.in_front.water_pressure(self.body.pivot, self.body.top)

    @cached_property
    def hydrodynamic(self) -> Polyline:
        """Free water, or the water in pervious soil, pushes from behind and draws back in front."""
        quake, ground, found = self.state.quake, self.project.ground, Polyline.level(0.0)
        if quake:
            whole = self.body.whole
            for column, bed in ((self.behind, ground.back.at(whole.heel)), (self.in_front, ground.front.at(whole.toe))):
                found += westergaard(
                    quake.kh, column.water_weight, whole.bottom if quake.pervious else bed, column.water
                )
        return found.cut(self.body.bottom, self.body.top)

    @cached_property
    def uplift(self) -> Polyline:
        body = self.body
        at_toe, at_heel = self.in_front.pore_pressure(body.pivot), self.behind.pore_pressure(body.bottom)
        return Polyline(((body.toe, at_toe), (body.heel, at_heel)))

    @cached_property
    def forces(self) -> list[Force]:
        every = [
            *self._own_weight(),
            *self._over_toe(),
            *self._carried(),
            *map(self._thrust, self.pushes),
            *self._water(),
            *self.applied(self.body),
        ]
        return [force for force in every if force.horizontal or force.vertical or force.moment]

    @cached_property
    def roles(self) -> list[Role]:
        """With those of the loads that only reach the stem, or the ground under the base."""
        thrusts = (load.thrust_role for load in self.earth.back.loads)
        return list(dict.fromkeys([*(force.role for force in self.forces), *thrusts]))

    @cached_property
    def origin(self) -> Worksheet:
        return working.origin(self)

    @property
    def place(self) -> str:
        """For a part of the wall, which part."""
        is_whole = self.body.base <= self.body.whole.base + 1e-9
        return "" if is_whole else tr("above level {level:+.2f}", level=self.body.base)

    def applied(self, body: Body) -> Iterator[Force]:
        """On the stem above the bottom of this body."""
        yield from applied.paving(self.project, body, self.earth.back.loads, self.behind)
        yield from applied.on_crest(
            self.project, body, self.state.wind, math.inf if body is self.body else self.spread_length
        )
        yield from applied.anchors(self.project, body)

    def _own_weight(self) -> Iterator[Force]:
        project, body, quake = self.project, self.body, self.state.quake
        yield from weights.stem(project, body, quake)
        yield from weights.footing(project, body, quake)
        if body.key:
            yield from weights.under_base(body, self.behind, quake)

    def _over_toe(self) -> Iterator[Force]:
        surface, ground = self.body.front_surface, self.project.ground.front
        return weights.soil(tr("Soil and water over the toe"), self.in_front, surface, ground, self.state.quake)

    def _carried(self) -> Iterator[Force]:
        """Between the wall and the face that the thrust acts on."""
        project, body = self.project, self.body
        if self.on_real_back:
            yield self._water_over(body.back_surface)
            return
        yield from weights.soil(
            tr("Soil and water over the heel"), self.behind, body.back_surface, project.ground.back, self.state.quake
        )
        yield from self._surcharges((body.plane, body.base), "heel")

    def _water_over(self, back: Polyline, way: float = 1.0) -> Force:
        pressure = back.mapped(self.behind.pore_pressure, [self.behind.water]).scaled(way)
        return weights.spread(tr("Water over the back"), roles.WATER, pressure)

    def _surcharges(self, edge: Point, over: str) -> Iterator[Force]:
        for load in self.earth.back.loads:
            yield from weights.surcharge(self.project, edge, load, self.state.quake, over)

    # What a family of walls may add.
    def reactions(self, combinations: Combinations, is_design: bool) -> Reactions:
        """Each way in which the wall may stand in each combination; for the results, only the usual one."""
        return Reactions.of(self.body, self.forces, combinations, self)

    def tipping(self, reactions: Reactions) -> Reactions:
        """The same, with only the weights that count in overturning."""
        return reactions

    @property
    def spread_length(self) -> float:
        """The length of stem that a local load can spread over."""
        return self.project.wall.length

    @property
    def stem_marks(self) -> list[float]:
        """The levels at which the forces in the stem change at once."""
        return [anchor.level + side for anchor in self.project.anchors for side in (-1e-6, 1e-6)]

    def on_stem(self, level: float) -> list[Force]:
        """What a shelf brings onto the stem above a level, and so keeps off the heel."""
        return []

    def weighing(self) -> Iterator[str]:
        """The working of the weights that are not spread along x."""
        return iter(())

    def diagrams(self) -> Iterator[Diagram]:
        return iter(())

    def traces(self) -> Iterator[Trace]:
        return iter(())

    def _thrust(self, push: PressureComponent) -> Force:
        body = self.body
        force, level = push.horizontal.resultant()
        drag, x = push.vertical.resultant()[0], body.heel
        if self.on_real_back and drag:
            on_back, moment = push.vertical.integral(start=body.foot)
            x -= body.foot_back * (moment - on_back * body.foot) / (body.top - body.foot) / drag
        return Force(
            cause=push.name,
            role=push.role,
            horizontal=force,
            level=level,
            vertical=drag,
            x=x,
            nature="seismic increase" if push.diagram == "earthquake" else "",
        )

    def water_pressures(self) -> Iterator[tuple[Name, Polyline]]:
        """The pressure of the water behind, in front and in an earthquake, towards the front."""
        yield tr("Water behind"), self.water_back
        yield tr("Water in front"), self.water_front.scaled(-1.0)
        yield tr("Hydrodynamic pressure"), self.hydrodynamic

    def _water(self) -> Iterator[Force]:
        for name, profile in self.water_pressures():
            push, level = profile.resultant()
            yield Force(cause=name, role=roles.WATER, horizontal=push, level=level)
        body, pressure = self.body, self.uplift.scaled(-1.0)
        (force, x), dip = pressure.resultant(), tand(body.seat_tilt)
        level = body.pivot - (x - body.toe) * dip
        yield Force(
            cause=tr("Uplift"),
            role=roles.UPLIFT,
            horizontal=force * dip,
            level=level,
            vertical=force,
            x=x,
            spread=pressure,
        )
