"""The faces that the retained soil presses on: the plane through the heel or the stem, or the real back."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from operator import add

from soutwb.engine.mechanics.pressure.active import Pressure, Thrust
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.face import Face
from soutwb.engine.mechanics.pressure.loads import GroundLoad, ground_loads, uniform
from soutwb.engine.mechanics.pressure.surcharges import Patch, local_pressure
from soutwb.engine.mechanics.pressure.wedge import StripLoad
from soutwb.engine.results.labels import Name
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.common.body import Body
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.polyline import Point, Polyline

_NOTHING = Pressure(Polyline.level(0.0), Polyline.level(0.0), {})


@dataclass(frozen=True)
class PressureComponent:
    """One part of the pressure, by level."""

    name: Name
    role: Role
    diagram: str
    """The one that it is drawn in; empty for none."""
    horizontal: Polyline
    vertical: Polyline
    length: float = math.inf
    """The length of wall that it acts on."""

    def scaled(self, factor: float) -> "PressureComponent":
        return replace(self, horizontal=self.horizontal.scaled(factor), vertical=self.vertical.scaled(factor))

    def above(self, level: float, wall_length: float) -> "PressureComponent":
        """Per metre of a cut at this level. A local load spreads down at 45° on one side, as beside a joint."""
        if self.length >= wall_length:
            return self
        force, moment = self.horizontal.integral(start=level)
        return self.scaled(
            self.length / min(wall_length, self.length + (moment / force - level if force > 1e-9 else 0))
        )


def total(pushes: Sequence[PressureComponent], direction: str = "horizontal") -> Polyline:
    return reduce(add, (getattr(push, direction) for push in pushes)) if pushes else Polyline.level(0.0)


def is_on_real_back(project: Project, body: Body) -> bool:
    return project.design.theory not in ("rankine", "at-rest") and not body.has_heel


class VirtualBack:
    """The vertical plane at x from `bottom` up, or the real back. `on_stem` keeps the loads in front of the plane."""

    def __init__(self, project: Project, body: Body, column: Column, x: float, bottom: float, on_stem: bool) -> None:
        self.project, self.column, self.on_stem = project, column, on_stem
        ground, real = project.ground.back, is_on_real_back(project, body)
        contact = body.back_contact(ground)
        heel = None if real else (body.plane - contact, ground.at(contact) - body.bottom)
        faces = [Face(ground, x, bottom)]
        if real and body.foot_back:
            faces.append(Face(ground, contact, body.foot, body.back_lean))
        self.thrusts = [Thrust(face, column, project.design, heel) for face in faces]
        ends = [*(face.bottom for face in faces[1:]), faces[-1].top]
        self.stack = [
            (t, end) for t, end in zip(self.thrusts, ends, strict=True) if min(end, t.face.top) - t.face.bottom > 1e-6
        ]
        """The faces from the bottom up, each with the level where the next begins."""
        self.bottom, self.top = bottom, max((end for _, end in self.stack), default=bottom)
        self.loads = ground_loads(project.surcharges, ground, project.design.theory, contact)
        self._under_surcharge: dict[float, Pressure] = {}

    def stacked(self, pressure_of: Callable[[Thrust], Pressure]) -> Pressure:
        horizontal: tuple[Point, ...] = ()
        vertical: tuple[Point, ...] = ()
        coefficients: dict[int, float | None] = {}
        for thrust, end in self.stack:
            pressure = pressure_of(thrust)
            horizontal += pressure.horizontal.cut(thrust.face.bottom, end).points
            vertical += pressure.vertical.cut(thrust.face.bottom, end).points
            coefficients |= pressure.coefficients
        return Pressure(Polyline(horizontal), Polyline(vertical), coefficients)

    def _behind(self, thrust: Thrust, load: GroundLoad) -> Patch | None:
        patch = load.patch.from_x(thrust.face.x) if self.on_stem and not thrust.face.lean else load.patch
        return patch.between(thrust.face.x, math.inf)

    def strips(self, thrust: Thrust, loads: Sequence[GroundLoad]) -> list[StripLoad]:
        patches = (self._behind(thrust, load) for load in loads if not load.is_endless)
        return [patch.strip(thrust.face.x) for patch in patches if patch]

    def under(self, loads: Sequence[GroundLoad]) -> Pressure:
        """The theory's pressure, under loads that it takes itself."""
        surcharge = uniform(loads)
        if surcharge not in self._under_surcharge:
            self._under_surcharge[surcharge] = self.stacked(lambda thrust: thrust.pressure(surcharge))
        found = self._under_surcharge[surcharge]
        if all(load.is_endless for load in loads):
            return found
        return found.plus(self.stacked(lambda thrust: thrust.of_strips(self.strips(thrust, loads), surcharge)))

    def beside(self, load: GroundLoad) -> PressureComponent:
        """A load that has a method of its own."""
        lengths = [math.inf]

        def on(thrust: Thrust) -> Pressure:
            patch = self._behind(thrust, load)
            pressure, length = local_pressure(thrust, patch, load.method) if patch else (_NOTHING, lengths[-1])
            lengths.append(length)
            return pressure

        found = self.stacked(on)
        return PressureComponent(
            tr("Thrust of {load}", load=load.name),
            load.thrust_role,
            "surcharge",
            found.horizontal,
            found.vertical,
            lengths[-1],
        )
