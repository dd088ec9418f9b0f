"""The values, diagrams and arrows that describe one state of a footed wall, unfactored and with every load present."""

from collections.abc import Iterable, Iterator, Sequence

from soutwb.engine.mechanics.combinations import UNFACTORED
from soutwb.engine.mechanics.pressure.passive import passive_coefficient
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Case, Diagram, Force, TemporaryWorks, Value, coefficient_values
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.results.tables import Worksheet
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.tables import CODES
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase, in_service
from soutwb.engine.walls.base.sliding import Sliding
from soutwb.engine.walls.base.stability import overturning_factor
from soutwb.engine.walls.base.virtual_back import total
from soutwb.engine.walls.base.working import on_the_wall
from soutwb.language import mark, tr
from soutwb.model.polyline import Polyline

_BEHIND = {
    "earth": mark("Earth pressure"),
    "compaction": mark("Compaction"),
    "surcharge": mark("Surcharge pressure"),
    "earthquake": mark("Seismic increase"),
    "crack": mark("Water in the tension crack"),
}


class Report:
    def __init__(self, loads: CharacteristicActions, code: Code) -> None:
        self.loads, self.body, self.code = loads, loads.body, code
        loading = LoadCase(UNFACTORED, loads)
        self.reactions, self.tipping = (
            [each for each in every if not each.combination.factor(roles.WEDGE)]
            for every in (loading.reactions, loading.tipping)
        )
        self.sliding = Sliding(loads, CODES["classic"], UNFACTORED)
        self.passive = Sliding(loads, code, UNFACTORED).passive if code.greatest_kp else self.sliding.passive

    def case(self) -> Case:
        state, ground = self.loads.state, self.loads.project.ground
        return Case(
            id=state.name,
            works=TemporaryWorks(ground.back, ground.front) if state.wind or state.fill is not None else None,
            values=tuple(self._values()),
            forces=tuple(self.loads.forces),
            diagrams=tuple(each for each in self._diagrams() if max(map(abs, each.profile.ys)) > 1e-6),
            arrows=tuple(self._arrows()),
            traces=tuple(self.loads.traces()),
            old_sheets=self.reactions[0].sheets,
            in_combination=self._combined,
        )

    def _combined(self, name: Name) -> Iterator[Worksheet]:
        loads = self.loads
        for situation in (*self.code.situations, *in_service(self.code)):
            every = LoadCase(situation, loads, joined(situation.title, *loads.state.labels)).reactions
            for reaction in (each for each in every if each.name == name):
                origin, ledger = reaction.sheets()
                yield from (origin, on_the_wall(loads), ledger)

    def _values(self) -> Iterator[Value]:
        loads, body, base = self.loads, self.body, self.reactions[0]
        static = [push for push in loads.pushes if push.diagram not in ("", "earthquake")]
        (thrust, level), drag = total(static).resultant(), total(static, "vertical").resultant()[0]
        concrete = (
            force.vertical for force in loads.forces if force.role == roles.WEIGHT and force.nature != "inertia"
        )
        yield Value(
            "thrust.horizontal", tr("Earth thrust with surcharges, horizontal"), thrust, "kN/m", column=tr("Thrust")
        )
        yield Value("thrust.vertical", tr("Earth thrust with surcharges, vertical"), drag, "kN/m")
        yield Value(
            "thrust.height", tr("Height of the thrust above the base"), level - body.bottom if thrust else None, "m"
        )
        yield Value(
            "water.horizontal",
            tr("Water force behind"),
            loads.water_back.resultant()[0],
            "kN/m",
            column=tr("Water behind"),
        )
        yield Value("water.uplift", tr("Uplift"), loads.uplift.resultant()[0], "kN/m")
        yield Value(
            "passive.horizontal", tr("Full passive force in front"), self.sliding.passive.resultant()[0], "kN/m"
        )
        yield Value("wall.weight", tr("Weight of the wall itself"), sum(concrete), "kN/m")
        yield Value("base.normal", tr("Effective normal force on the base"), base.normal, "kN/m", column="N′")
        yield Value("base.shear", tr("Force along the base"), base.shear, "kN/m", column="H")
        yield Value("base.eccentricity", tr("Eccentricity, towards the toe"), base.eccentricity, "m", column="e")
        for key, title, rule in (
            ("max", tr("Greatest contact pressure"), "greatest"),
            ("navier", tr("Navier's pressure, at 3/4 of the compressed width"), "navier"),
            ("meyerhof", tr("Meyerhof's pressure"), "meyerhof"),
        ):
            yield Value(
                f"base.{key}_pressure",
                title,
                base.reference_pressure(rule),
                "kPa",
                "" if key == "max" else key.capitalize(),
            )
        yield Value(
            "sliding.factor", tr("Factor of safety on sliding"), _least(map(self.sliding.factor, self.reactions))
        )
        yield Value(
            "overturning.factor", tr("Factor of safety on overturning"), _least(map(overturning_factor, self.tipping))
        )

    def coefficients(self) -> Iterator[Value]:
        project = self.loads.project
        for index, layer in enumerate(project.layers):
            kp = passive_coefficient(self.sliding.toe, layer, project.design)
            yield from coefficient_values(index, layer.name, self.loads.coefficient(index), kp, None)

    def _diagrams(self) -> Iterator[Diagram]:
        loads, body, pressure = self.loads, self.body, self.reactions[0].pressure

        def behind(name: str, title: str, profile: Polyline) -> Diagram:
            return Diagram(id=name, subject=title, side="back", origin=body.rear, profile=profile)

        for name, title in _BEHIND.items():
            yield behind(name, tr(title), total([push for push in loads.pushes if push.diagram == name]))
        yield behind("water", tr("Water pressure"), loads.water_back)
        yield behind("hydrodynamic", tr("Hydrodynamic pressure"), loads.hydrodynamic)
        yield from loads.diagrams()
        share = f"{loads.project.design.passive_share:.0%}".replace("%", " %")
        counted = (
            tr("Passive pressure ({share} counted above the base)", share=share)
            if body.key
            else tr("Passive pressure ({share} counted)", share=share)
        )
        yield Diagram(id="passive", subject=counted, side="front", origin=body.toe, profile=self.passive)
        yield Diagram(
            id="water", subject=tr("Water pressure"), side="front", origin=body.toe, profile=loads.water_front
        )
        if pressure:
            yield Diagram(
                id="contact", subject=tr("Contact pressure"), side="base", origin=body.bottom, profile=pressure
            )
        yield Diagram(id="uplift", subject=tr("Uplift"), side="base", origin=body.bottom, profile=loads.uplift)

    def _arrows(self) -> Iterator[Force]:
        loads, body, base = self.loads, self.body, self.reactions[0]
        yield from (force for force in loads.applied(body) if force.role != roles.ANCHOR_LOSS and force in loads.forces)
        drag = total([push for push in loads.pushes if push.diagram], "vertical").resultant()[0]
        if abs(drag) > 0.05:
            yield Force(cause=tr("Thrust, vertical"), vertical=drag, x=body.heel, level=(body.top + body.base) / 2)
        if shaken := [force for force in loads.forces if force.nature == "inertia" and force.horizontal]:
            horizontal = sum(force.horizontal for force in shaken)
            x, level = (sum(f.horizontal * getattr(f, at) for f in shaken) / horizontal for at in ("x", "level"))
            yield Force(
                cause=tr("Inertia"), horizontal=horizontal, vertical=sum(f.vertical for f in shaken), x=x, level=level
            )
        if base.eccentricity is not None:
            share = 0.5 - base.eccentricity / body.seat
            x, level = body.toe + share * body.width, body.pivot + share * (body.bottom - body.pivot)
            yield Force(cause=tr("Resultant"), horizontal=base.horizontal, level=level, vertical=base.vertical, x=x)


def seismic_values(shaken: Sequence[CharacteristicActions]) -> Iterator[Value]:
    """With the sign of kv that gives the greater thrust."""

    def force(loads: CharacteristicActions, *diagrams: str) -> float:
        return total([push for push in loads.pushes if push.diagram in (diagrams or _BEHIND)]).resultant()[0]

    found = [(force(each), force(each, "earthquake"), each.hydrodynamic.resultant()[0]) for each in shaken]
    thrust, increase, water = max(found) if found else (None, None, None)
    yield Value("seismic.thrust_horizontal", tr("Earth thrust in the earthquake, horizontal"), thrust, "kN/m")
    yield Value("seismic.increase", tr("Seismic increase of the thrust"), increase, "kN/m")
    yield Value("seismic.hydrodynamic", tr("Hydrodynamic force"), water, "kN/m")


def _least(factors: Iterable[float | None]) -> float | None:
    return min((factor for factor in factors if factor is not None), default=None)
