"""What an earthquake adds to each part of the pressure behind a wall."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from soutwb.engine.mechanics.pressure.face import LONG_SLOPE
from soutwb.engine.mechanics.pressure.loads import GroundLoad, uniform
from soutwb.engine.mechanics.pressure.seismic import Increase, Shaken, load_growth, spread
from soutwb.engine.mechanics.pressure.wedge import Quake
from soutwb.engine.results import roles
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.base.virtual_back import PressureComponent, VirtualBack
from soutwb.language import tr


class SeismicIncrement:
    """`taken` are the loads that the theory takes itself, in order, and `others` the rest, with their static push."""

    def __init__(
        self,
        back: VirtualBack,
        quake: Quake,
        taken: Sequence[GroundLoad],
        others: Sequence[tuple[GroundLoad, PressureComponent]],
    ) -> None:
        self.back, self.quake, self.taken = back, quake, taken
        self.method = "at-rest" if back.project.design.theory == "at-rest" else back.project.seismic.method
        face = back.stack[-1][0].face
        is_plain = face.lean < 1e-6 and max(face.chords(LONG_SLOPE * face.height)) < 1e-6
        self.seed_replaced = self.method == "seed" and not (is_plain and all(load.is_endless for load in taken))
        self.beyond_range = ""
        self.pushes = [*self._in_theory(), *(self._beside(load, push) for load, push in others)]

    def _by(self, method: Callable[[Shaken], Increase], loads: Sequence[GroundLoad]) -> Increase:
        back = self.back
        faces = (
            Shaken(thrust, end, uniform(loads), self.quake, back.strips(thrust, loads)) for thrust, end in back.stack
        )
        return sum(map(method, faces), Increase())

    def _increase(self, loads: Sequence[GroundLoad]) -> Increase:
        general = self._by(Shaken.mononobe_okabe, loads)
        self.beyond_range = self.beyond_range or general.beyond_range
        if self.method == "mononobe-okabe":
            return general
        own = self._by(Shaken.seed if self.method == "seed" else Shaken.unyielding, loads)
        return general if (self.seed_replaced or general.beyond_range) and general.horizontal > own.horizontal else own

    def _push(self, name: str, role: Role, more: Increase, less: Increase) -> PressureComponent:
        back, height = self.back, 0.6 if self.method == "seed" else 0.5
        forces = more.horizontal - less.horizontal, more.vertical - less.vertical
        horizontal, vertical = (spread(force, back.bottom, back.top, height) for force in forces)
        return PressureComponent(tr("Seismic increase of {name}", name=name), role, "earthquake", horizontal, vertical)

    def _in_theory(self) -> Iterator[PressureComponent]:
        steps = [self._increase(self.taken[:count]) for count in range(len(self.taken) + 1)]
        yield self._push(tr("earth"), roles.EARTH, steps[0], Increase())
        for load, less, more in zip(self.taken, steps, steps[1:], strict=False):
            yield self._push(load.name, load.thrust_role, more, less)

    def _beside(self, load: GroundLoad, static: PressureComponent) -> PressureComponent:
        """Its thrust grows in proportion. But the flatter wedge of the earthquake may reach a load that had none."""
        grown = static.scaled(load_growth(self.back.stack[-1][0], self.quake))
        if load.patch.length == math.inf:
            more, less = (self._by(Shaken.by_wedges, loads) for loads in ([*self.taken, load], self.taken))
            if not more.beyond_range and more.horizontal - less.horizontal > grown.horizontal.resultant()[0]:
                return self._push(load.name, load.thrust_role, more, less)
        return replace(grown, name=tr("Seismic increase of {name}", name=load.name), diagram="earthquake")
