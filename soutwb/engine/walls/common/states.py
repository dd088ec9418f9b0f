"""The states of ground and water in which a code's situations load the wall. Each state has its own forces."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from soutwb.engine.mechanics.design_strength import CHARACTERISTIC, Strength
from soutwb.engine.mechanics.pressure.wedge import Quake
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.standards.code import ALL_WATER, Situation
from soutwb.engine.walls.common.site import distinct_waters, water_behind
from soutwb.language import tr
from soutwb.model import Load, Project, Surcharge

_STRONG = 40.0
"""Below this φ, no theory gives cohesionless soil under level ground a coefficient as low as 0.1."""


@dataclass(frozen=True, kw_only=True)
class State:
    back: float | None = None
    front: float | None = None
    drained: bool = True
    """Whether the drains work."""
    accident: bool = False
    """Whether the accidental loads act."""
    quake: Quake | None = None
    wind: int = 0
    """Before backfilling: 1 for wind towards the front, −1 towards the back."""
    fill: float | None = None
    """The level behind, while the wall is being backfilled."""
    short_term: bool = False
    strength: Strength = CHARACTERISTIC
    least_pressure: float = 0.0
    peak_factor: float = 1.0
    """The code's greatest factor on variable surcharges."""
    labels: tuple[Name, ...] = field(default=(), compare=False)

    @property
    def name(self) -> Name:
        least = (
            [tr("pressure of at least {least_pressure:g} σ′v", least_pressure=self.least_pressure)]
            if self.least_pressure
            else []
        )
        return joined(*self.labels, *self.strength.labels, *least) or tr("static")

    def acts(self, load: Surcharge | Load) -> bool:
        if self.wind or self.fill is not None:
            return bool(self.wind) and load.type == "wind"
        return load.type != "wind" and (self.accident or load.action != "accidental")


def plain_state(project: Project) -> State:
    """That of the results: high water, drains working, long term, nothing factored."""
    return plain_terms(project)[0]


def plain_terms(project: Project) -> list[State]:
    """The same, then in the short term if there is one."""
    return _in_terms(project, next(_waters(project, ("high",))))


def service_states(project: Project) -> list[State]:
    """The same at each water level."""
    return [_in_terms(project, each)[0] for each in _waters(project, ALL_WATER)]


def quakes(project: Project) -> list[tuple[Quake, str]]:
    """With each sign of kv, and what to call it."""
    kh, kv, pervious = project.seismic.kh, abs(project.seismic.kv), project.seismic.pervious
    signs = (
        ((kv, tr("earthquake, kv downwards")), (-kv, tr("earthquake, kv upwards")))
        if kv
        else ((0.0, tr("earthquake")),)
    )
    return [(Quake(kh, each, pervious), label) for each, label in signs if project.seismic.shakes]


def states(project: Project, situation: Situation) -> list[State]:
    has_cohesion = any(layer.cohesion for layer in project.layers)
    ground = project.ground.profile or project.ground.back
    falls = min(ground.ys) < ground.at(0.0)
    pushes_little = has_cohesion or falls or any(each.ka or each.friction_angle > _STRONG for each in project.layers)
    found = []
    for event in situation.events:
        for start in _starts(project, situation, event):
            for state in _in_terms(project, start):
                cohesion = situation["cohesion"] if has_cohesion or project.footing.adhesion else 1.0
                strength = Strength(
                    situation["friction"], cohesion, situation["undrained"] if state.short_term else 1.0
                )
                matters = (pushes_little or state.short_term) and not state.wind
                found.append(
                    replace(
                        state,
                        strength=strength,
                        least_pressure=situation["least_pressure"] * (matters or situation["least_pressure"] > 0.1),
                    )
                )
    return list(dict.fromkeys(found))


def _in_terms(project: Project, state: State) -> list[State]:
    if all(layer.undrained_strength is None for layer in project.layers):
        return [state]
    terms = (False, tr("long term")), (True, tr("short term"))
    return [replace(state, short_term=short, labels=(*state.labels, label)) for short, label in terms]


def _waters(project: Project, names: tuple[str, ...]) -> Iterator[State]:
    for (back, front), labels in distinct_waters(project, names).items():
        yield State(back=back, front=front, labels=labels)


def _starts(project: Project, situation: Situation, event: str) -> Iterator[State]:
    waters = list(_waters(project, situation.water))
    if event == "persistent":
        yield from waters
    elif event == "earthquake":
        yield from (
            replace(w, quake=quake, labels=(label, *w.labels)) for quake, label in quakes(project) for w in waters
        )
    elif event == "wind":
        if any(load.type == "wind" for load in project.loads):
            yield State(wind=1, labels=(tr("wind towards the front, before backfilling"),))
            yield State(wind=-1, labels=(tr("wind towards the back, before backfilling"),))
    else:
        yield from _in_accidents(project, situation)


class Accident(NamedTuple):
    kind: Literal["loads", "flood", "drain"]
    water: tuple[float | None, float | None]
    labels: tuple[Name, ...]


def accidents(project: Project, situation: Situation) -> Iterator[Accident]:
    """Those that any wall must stand, one at a time."""
    if any(each.action == "accidental" and each.type != "wind" for each in project.every_load):
        for levels, labels in distinct_waters(project, situation.water).items():
            yield Accident("loads", levels, (tr("accidental loads"), *labels))
    water = project.water
    if water.back_exceptional is not None or water.front_exceptional is not None:
        yield Accident("flood", water.levels("exceptional"), (tr("exceptional water"),))
    if project.drains and project.design.drain_blocked:
        for levels, labels in distinct_waters(project, ALL_WATER).items():
            yield Accident("drain", levels, (tr("drain blocked"), *labels))


def _in_accidents(project: Project, situation: Situation) -> Iterator[State]:
    """A drain that lowers no water, and empties no tension crack, changes nothing when it is blocked."""
    may_crack = any(layer.undrained_strength for layer in project.layers)
    for kind, (back, front), labels in accidents(project, situation):
        if kind != "drain" or may_crack or water_behind(project.drains, back, front) != back:
            drained = kind == "loads" or (kind == "flood" and project.water.back_exceptional is None)
            yield State(back=back, front=front, drained=drained, accident=kind == "loads", labels=labels)
