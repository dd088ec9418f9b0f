"""The effective pressure of the retained soil and of its loads, in parts that each have a role."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from soutwb.engine.mechanics.pressure import minimum_pressures
from soutwb.engine.mechanics.pressure.active import Pressure
from soutwb.engine.mechanics.pressure.loads import GroundLoad, uniform
from soutwb.engine.results import roles
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.base.seismic_increment import SeismicIncrement
from soutwb.engine.walls.base.virtual_back import PressureComponent, VirtualBack, total
from soutwb.engine.walls.common.states import State
from soutwb.language import tr
from soutwb.model.polyline import Polyline

_NOTICEABLE = 0.01
Shield = Callable[[VirtualBack, Polyline, bool], Polyline]
"""What a shelf leaves of a pressure: of the soil's own, or with the flag of an endless load's."""


def _push(name: str, role: Role, diagram: str, pressure: Pressure) -> PressureComponent:
    return PressureComponent(name, role, diagram, pressure.horizontal, pressure.vertical)


def _force(pressure: Pressure) -> float:
    return pressure.horizontal.resultant()[0]


class EarthPressure:
    """The loads that the theory takes itself do not add up: each gets what it adds to those before it.

    The thrust is convex in the loads. So with the most lasting first, leaving out or reducing the later ones errs on
    the safe side, and a factor above 1 needs the excess that `_excess` gives.
    """

    def __init__(self, back: VirtualBack, state: State, shield: Shield | None = None) -> None:
        self.back, self.state, self.shield = back, state, shield
        taken = sorted((load for load in back.loads if load.is_in_theory), key=lambda load: -load.lasting_share)
        self.permanent, self.variable, self.accidental = (
            [load for load in taken if load.action == action] for action in ("permanent", "variable", "accidental")
        )
        self.coefficients: dict[int, float | None] = {}
        self.pushes: list[PressureComponent] = []
        self.shaking: SeismicIncrement | None = None
        if back.stack:
            self.coefficients = back.under([*self.permanent, *self.variable]).coefficients
            others = [(load, back.beside(load)) for load in back.loads if not load.is_in_theory]
            self.pushes = [*self._in_theory(), *self._floors(), *(push for _, push in others), *self._excess()]
            if state.quake:
                self.shaking = SeismicIncrement(back, state.quake, [*self.permanent, *self.variable], others)
                self.pushes += self.shaking.pushes

    def _shielded(self, pressure: Pressure, is_load: bool) -> Pressure:
        if self.shield is None:
            return pressure
        horizontal, vertical = (
            self.shield(self.back, each, is_load) for each in (pressure.horizontal, pressure.vertical)
        )
        return Pressure(horizontal, vertical, pressure.coefficients)

    def _added(self, before: list[GroundLoad], loads: list[GroundLoad]) -> list[PressureComponent]:
        steps = [self.back.under([*before, *loads[:count]]) for count in range(len(loads) + 1)]
        added = ((load, more.plus(less, -1.0)) for load, less, more in zip(loads, steps, steps[1:], strict=False))
        return [
            _push(
                tr("Thrust of {load}", load=load.name),
                load.thrust_role,
                "surcharge",
                self._shielded(each, True) if load.is_endless else each,
            )
            for load, each in added
        ]

    @property
    def _soil(self) -> PressureComponent:
        return _push(tr("Earth thrust"), roles.EARTH, "earth", self._shielded(self.back.under([]), False))

    def _in_theory(self) -> Iterator[PressureComponent]:
        yield self._soil
        yield from self._added([], [*self.permanent, *self.variable])
        if self.accidental:
            both = (self._added(before, self.accidental) for before in (self.permanent, self.permanent + self.variable))
            yield from max(both, key=lambda pushes: sum(push.horizontal.resultant()[0] for push in pushes))

    def _excess(self) -> Iterator[PressureComponent]:
        back, peak, every = self.back, self.state.peak_factor, [*self.permanent, *self.variable, *self.accidental]
        if self.variable and peak > 1:
            lasting, loaded = back.under(self.permanent), back.under(self.permanent + self.variable)
            raised = back.under([*self.permanent, *(load.scaled(peak) for load in self.variable)])
            excess = raised.plus(loaded, -peak).plus(lasting, peak - 1)
            if _force(excess) > 0.1 * _NOTICEABLE * _force(raised) + 1e-6:
                name = tr("Variable loads times {peak:.3g}: thrust beyond {peak:.3g} times their own", peak=peak)
                yield _push(name, Role(roles.LOAD_EXCESS, action="variable", peak=peak), "", excess)
        if any(thrust.slope_is_heavier for thrust in back.thrusts):
            usual = back.under(every)
            excess = back.stacked(lambda thrust: replace(thrust, always_wedges=True).pressure(uniform(every))).plus(
                usual, -1.0
            )
            if _force(excess) > _NOTICEABLE * _force(usual):
                yield _push(tr("More thrust by trial wedges"), roles.WEDGE, "", excess)

    def _floors(self) -> Iterator[PressureComponent]:
        back, state = self.back, self.state
        design, span = back.project.design, (back.column, back.bottom, back.top)
        pressure = back.under(self.permanent).horizontal
        if self.shield:
            pressure = total([self._soil, *self._added([], self.permanent)])
        if design.compaction_factor > 1:
            alone = _push(
                tr("Compaction, × {compaction_factor:g}", compaction_factor=design.compaction_factor),
                roles.EARTH,
                "compaction",
                back.under([]),
            )
            yield alone.scaled(design.compaction_factor - 1)
            pressure += alone.horizontal.scaled(design.compaction_factor - 1)
        found = []
        if design.roller_load:
            found.append(
                (
                    tr("Compaction by the roller"),
                    "compaction",
                    minimum_pressures.left_by_roller(*span, design.roller_load),
                )
            )
        if state.short_term:
            outlet = min((drain.level for drain in back.project.drains), default=back.top)
            found.append((tr("Water in the tension crack"), "crack", minimum_pressures.water_in_crack(*span, outlet)))
        if state.least_pressure:
            least = minimum_pressures.share_of_stress(*span, state.least_pressure, uniform(self.permanent))
            found.append((tr("Least pressure"), "earth", least))
        for name, diagram, floor in found:
            extra = (floor - pressure).positive().cut(back.bottom, back.top)
            yield PressureComponent(name, roles.EARTH, diagram, extra, Polyline.level(0.0).cut(back.bottom, back.top))
            pressure += extra
