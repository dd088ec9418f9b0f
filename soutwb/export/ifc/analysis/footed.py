"""The frames of a wall that stands on a base, with the combinations that govern it and their results."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from importlib import import_module
from typing import NamedTuple, get_args

from soutwb.engine.angles import tand
from soutwb.engine.mechanics.combinations import UNFACTORED, Combination, combinations
from soutwb.engine.results.checks import governing
from soutwb.engine.results.labels import joined
from soutwb.engine.results.members import LimitState, Member
from soutwb.engine.results.roles import Role
from soutwb.engine.results.sections import Section
from soutwb.engine.standards.code import Situation
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import in_service
from soutwb.engine.walls.base.reaction import Reactions
from soutwb.engine.walls.base.site import founding_layers, in_state
from soutwb.engine.walls.common.codes import code_of
from soutwb.engine.walls.common.layering import levelled
from soutwb.engine.walls.common.states import State, plain_state
from soutwb.engine.walls.registry import body_of, family_of
from soutwb.export.ifc.analysis.bodies import skeleton
from soutwb.export.ifc.analysis.facing import facing_frame
from soutwb.export.ifc.analysis.frame import (
    Act,
    Beam,
    Frame,
    Lane,
    LoadCase,
    Outcome,
    Sample,
    Wrench,
    laid,
    opposite,
    total,
)
from soutwb.export.ifc.analysis.loads import Source, load_cases
from soutwb.language import capital, speaking, tr
from soutwb.model import Project
from soutwb.model.polyline import Polyline
from soutwb.model.structure.wall import CANTILEVERS, COURSED, FACED

_ON_A_PANEL = 3
"""The most design combinations that a panel of a long wall gets, to keep its file small."""
_IN_SERVICE = "", "service", "quasi_permanent"


class _Choice(NamedTuple):
    situation: Situation
    state: State
    state_key: str
    combination: Combination


def footed_frames(project: Project, section: Section) -> list[Frame]:
    """`project` is the straight wall of the section."""
    wall = _Footed(project, section)
    facing = [facing_frame(wall.loads(wall.plain), section)] if project.wall.type in FACED else []
    return [wall.frame(), *facing]


class _Footed:
    """Results hold each state's forces, but not the pressure on the stem or the factors: those are worked out again."""

    def __init__(self, project: Project, section: Section) -> None:
        self.section, self.body = section, body_of(project)
        self.project = levelled(project, max(self.body.heel, 0.0))
        self.family, self.code = (
            import_module("..analysis", type(family_of(project.wall)).__module__).METHOD,
            code_of(project),
        )
        self.skeleton, self.plain = skeleton(project, self.body), plain_state(project)
        self.loads = cache(self._loads)
        self.by_state: dict[State, dict[Source, LoadCase]] = {}
        self.cases: dict[object, LoadCase] = {}

    def _loads(self, state: State) -> CharacteristicActions:
        peak = max(situation["variable"] for situation in self.code.situations)
        contact = self.family.contact(self.project, founding_layers(self.project, self.body))
        seen = in_state(self.project, self.body, self.code, state, contact)
        return self.family.loads(seen, self.body, replace(state, peak_factor=peak))  # type: ignore[no-any-return]

    def frame(self) -> Frame:
        usual = combinations(UNFACTORED, self._roles(self.plain), f"{UNFACTORED.title}, {self.plain.name}")[0]
        chosen = [_Choice(UNFACTORED, self.plain, "", usual), *self._governing()]
        outcomes: dict[object, Outcome] = {}
        for outcome in map(self._outcome, chosen):
            outcomes.setdefault((outcome.factors, outcome.purpose), outcome)
        wall, beams, cases = self.project.wall, tuple(self.skeleton.beams), tuple(self.cases.values())
        name, description = tr("Block of soil") * (wall.type in FACED), ""
        if wall.type in COURSED and (wall.tilt or self.project.seismic.shakes):
            description = tr("The checks may add the push of the ground that it leans on, or shake it backwards.")
        return Frame("wall", name, description, beams, cases, (*outcomes.values(), *self._envelopes()))

    def _roles(self, state: State) -> list[Role]:
        loads = self.loads(state)
        on_stem = loads.earth_on_stem.pushes if self.project.wall.type in CANTILEVERS else ()
        return list(dict.fromkeys([*loads.roles, *(push.role for push in on_stem)]))

    def _choices(self) -> Iterator[_Choice]:
        service = in_service(self.code) if self.project.wall.type in CANTILEVERS else ()
        for situation in (*self.code.situations, *service):
            with speaking("en"):
                keys = [str(state.name) for state in self.family.states(self.project, self.body, situation)]
            for state, key in zip(self.family.states(self.project, self.body, situation), keys, strict=True):
                name = joined(situation.title, *state.labels)
                for combination in combinations(situation, self._roles(state), name):
                    yield _Choice(situation, state, key, combination)

    def _governing(self) -> list[_Choice]:
        """Those of the greatest moment in each member, then those of the checks, the worst first.

        A wall of one section also gets the first of each state that is left, so that it has all its load cases.
        """
        checks = sorted(governing(each for each in self.section.checks if each.case), key=lambda each: each.severity)
        limits = get_args(LimitState)[: 1 if self.section.span else None]
        names = [_bends_most(member, limit) for limit in limits for member in self.section.members]
        names += (each.combination for each in reversed(checks))
        choices, found = {str(each.combination.name): each for each in self._choices()}, {}
        for name in names:
            # A stack's check may add words of its own to the name of a combination.
            if starts := [each for each in choices if f"{name},".startswith(f"{each},")]:
                found[max(starts, key=len)] = choices[max(starts, key=len)]
        if self.section.span:
            return list(found.values())[:_ON_A_PANEL]
        for name, choice in choices.items():
            if choice.situation.concrete and all(choice.state != each.state for each in found.values()):
                found[name] = choice
        return list(found.values())

    def _cases(self, state: State, key: str) -> dict[Source, LoadCase]:
        """One that is the same as in an earlier state is shared with it."""
        if state not in self.by_state:
            self.by_state[state] = {}
            for source, case in load_cases(self.skeleton, self.loads(state)).items():
                content = source, tuple((act.on.key, _rounded(act.samples)) for act in case.acts)
                own = replace(case, key=f"{case.key}/{key}", name=f"{case.name} ({state.name})") if key else case
                self.by_state[state][source] = self.cases.setdefault(content, own)
        return self.by_state[state]

    def _outcome(self, choice: _Choice) -> Outcome:
        situation, state, state_key, combination = choice
        cases = {
            source: case for source, case in self._cases(state, state_key).items() if combination.factor(source.role)
        }
        factors = tuple((case, combination.factor(source.role)) for source, case in cases.items())
        acts = [act.scaled(factor) for case, factor in factors for act in case.acts]
        loads = self.loads(state)
        base = Reactions.of(loads.body, loads.forces, combination.among)[combination.index]
        if base.pressure is None:
            reactions, description = [], tr("No contact pressure. {why}", why=base.why_unbalanced)
        else:
            reactions = self._reactions(base.pressure, acts)
            description = f"N′ = {base.normal:.1f} kN, H = {base.shear:.1f} kN, e = {base.eccentricity:.3f} m"
        forces = self._forces([*acts, *reactions], stands=base.pressure is not None)
        signature = sorted(f"{source.key}={combination.factor(source.role):g}" for source in cases)
        key = "/".join([situation.key, state_key, *signature]) if situation.key else "unfactored"
        name, purpose = capital(str(combination.name)), _purpose(situation)
        return Outcome(key, name, factors, (*reactions, *forces), purpose, description)

    def _reactions(self, pressure: Polyline, acts: Sequence[Act]) -> list[Act]:
        """The calculation does not say how friction is spread, so all of it is given under the wall."""
        frame, body = self.skeleton, self.body
        found = list(laid("contact", tr("Contact pressure"), frame.base, pressure, (tand(body.seat_tilt), 1.0)))
        if frame.key:
            push = total(act.about(frame.root.point) for act in acts)[0]
            even = Polyline.level(push / body.key_depth).cut(body.bottom, body.bottom + body.key_depth)
            found += laid("contact", tr("Pressure on the key"), [Lane.of(frame.key, 1)], even, (-1.0, 0.0))
        left = opposite(total(act.about(frame.root.point) for act in (*acts, *found)))
        beam = next(lane.beam for lane in frame.base if frame.root in (lane.beam.start, lane.beam.end))
        name = tr("Couple of the soil beside the key") if frame.key else tr("Friction under the base")
        return [*found, Act.point("friction", name, beam, left, beam.distance_to(frame.root.point))]

    def _forces(self, acts: Sequence[Act], stands: bool) -> Iterator[Act]:
        """With no contact pressure, those of the footing are not known."""
        frame, is_beam = self.skeleton, self.project.wall.type in CANTILEVERS
        upright = {lane.beam.key for lane in frame.upright}
        for beam in frame.beams:
            stations = frame.stations.get(beam.key, [])
            if len(stations) < 2 or not (stands or beam.key in (*upright, "shelf")):
                continue
            on_joints = beam.key in upright and not is_beam
            if beam.key in upright and is_beam:
                heads = (act.samples[0][0] for act in acts if act.on is beam and act.key == "applied")
                sides = (at + side for at in set(heads) for side in (-1e-4, 1e-4))
                stations = sorted([*stations, *(at for at in sides if stations[0] < at < stations[-1])])
            wrenches = [frame.tree.internal(acts, beam, at) for at in stations]
            # The joints of a gravity wall are level, whatever the lean of its axis.
            is_level = on_joints and self.project.wall.type not in COURSED
            samples = tuple(
                (at, *(each if is_level else beam.local(each))) for at, each in zip(stations, wrenches, strict=True)
            )
            if on_joints:
                yield Act("forces", tr("Forces on the joints"), beam, samples, "level-joints" if is_level else "joints")
            else:
                yield Act("forces", "N, V, M", beam, samples, "forces")

    def _envelopes(self) -> Iterator[Outcome]:
        """Over all the ultimate combinations, of which only a few are written."""
        for key, name, pick in (
            ("greatest", tr("Ultimate envelope, greatest"), max),
            ("least", tr("Ultimate envelope, least"), min),
        ):
            acts = []
            for member in self.section.members:
                for beam in (each for each in self.skeleton.beams if each.key.split("-")[0] == member.key):
                    found = sorted(_design_forces(member, beam))
                    samples = tuple((at, *_each(pick, every)) for at, every in found)
                    samples += ((beam.length, 0.0, 0.0, 0.0),) * (beam is self.skeleton.key)
                    acts += [Act("forces", "N, V, M", beam, samples, "forces")] * (len(samples) > 1)
            if acts:
                description = tr("Factored, and of the first order. N, V and M are each taken alone.")
                if self.skeleton.key:
                    description += " " + tr("The toe and the heel are taken without the force on the key.")
                yield Outcome(key, name, (), tuple(acts), description=description)


def _design_forces(member: Member, beam: Beam) -> Iterator[tuple[float, list[Wrench]]]:
    """At each station that is on the member."""
    for station in member.stations:
        at = beam.distance_to(station.point)
        every = [each for name, each in station.forces.items() if member.limits[name] == "ultimate"]
        if every and -1e-3 <= at <= beam.length + 1e-3:
            yield min(max(at, 0.0), beam.length), [_in_axes(member.key, beam, *each) for each in every]


def _in_axes(member: str, beam: Beam, normal: float, shear: float, moment: float) -> Wrench:
    """From the signs of `Member`, whose cuts are level in a stem. A key's moment comes as a size."""
    if member == "stem":
        return beam.local((shear, normal, moment))
    if member == "key":
        return -normal, shear, -math.copysign(moment, shear)
    return -normal, shear if member == "toe" else -shear, moment


def _each(pick: Callable[[Iterable[float]], float], wrenches: Sequence[Wrench]) -> Wrench:
    normal, shear, moment = map(pick, zip(*wrenches, strict=True))
    return normal, shear, moment


def _bends_most(member: Member, limit: LimitState) -> str:
    every = (each for station in member.stations for each in station.forces.items())
    moments = ((abs(forces.moment), name) for name, forces in every if member.limits[name] == limit)
    return str(max(moments, key=lambda each: round(each[0], 6), default=(0.0, ""))[1])


def _rounded(samples: Sequence[Sample]) -> tuple[float, ...]:
    return tuple(round(value, 3) for sample in samples for value in sample)


def _purpose(situation: Situation) -> str:
    if {"accident", "earthquake"} & {*situation.events}:
        return "ALS"
    return "SLS" if situation.key in _IN_SERVICE else "ULS"
