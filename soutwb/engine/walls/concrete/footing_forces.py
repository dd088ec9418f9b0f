"""The forces in the toe and in the heel, as cantilevers from the stem's faces, and in the key."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import cosd
from soutwb.engine.arrays import Array
from soutwb.engine.reinforcement.forces import (
    MOMENT,
    NO_FORCES,
    NORMAL,
    SHEAR,
    ActionEffects,
    Block,
    SectionForces,
    merged,
    shear_and_moment,
)
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberId, SectionCheck
from soutwb.engine.results.labels import Label
from soutwb.engine.results.members import DesignSection
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.reaction import Reactions
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.concrete.member_forces import (
    ByState,
    ForceText,
    Place,
    design_case,
    from_the_stem,
    loads_between,
)

SLAB_SECTIONS, _UNDER_PARTIAL_LOADS = 4, 16
"""How many sections a slab has; and how many if a load, or the contact pressure, covers only a part of it."""
_SAME_SECTION = 0.005
"""In m."""


class Overhang(NamedTuple):
    """The toe or the heel, with the x of its root and of its tip."""

    member: MemberId
    root: float
    tip: float

    def at(self, share: float) -> float:
        """The x at a share of its length."""
        return self.root + (self.tip - self.root) * share


def overhangs(body: Body) -> list[Overhang]:
    both = Overhang(MemberId.TOE, body.foot_front, body.toe), Overhang(MemberId.HEEL, body.foot_back, body.heel)
    return [overhang for overhang in both if overhang.root != overhang.tip]


def footing_forces(body: Body, states: ByState) -> SectionForces:
    """At sections evenly spaced from each root; then beside the key, at the loads' edges, and where a force peaks."""
    even = {slab: [slab.at(step / SLAB_SECTIONS) for step in range(SLAB_SECTIONS)] for slab in overhangs(body)}
    if not even:
        return NO_FORCES
    reactions = {loads: _joined([case.reactions for case in load_cases]) for loads, load_cases in states.items()}
    forces = _forces_at(body, states, reactions, even)
    loaded = (force.spread for loads in states for force in loads.forces if force.role.kind is roles.LOAD_WEIGHT)
    edges = sorted({x for spread in loaded if spread for x in spread.xs})
    is_lifting = any((found.stands & (found.compressed_width < body.seat / 2)).any() for found in reactions.values())
    places = {slab: list(xs) for slab, xs in even.items()}
    for (slab, xs), shares in zip(places.items(), _peaks(forces), strict=True):
        first, last = sorted((slab.root, slab.tip))
        if is_lifting or any(first + _SAME_SECTION < x < last - _SAME_SECTION for x in edges):
            shares += [step / _UNDER_PARTIAL_LOADS for step in range(_UNDER_PARTIAL_LOADS)]
        beside_key = [body.key[0] if slab.tip > slab.root else body.key[1]] if body.key else []
        for x in (*beside_key, *edges, *map(slab.at, shares)):
            if first < x < last - _SAME_SECTION and all(abs(x - other) > _SAME_SECTION for other in xs):
                xs.append(x)
    return forces if places == even else _forces_at(body, states, reactions, places)


def _joined(every: Sequence[Reactions]) -> Reactions:
    """The resultants of several load cases, end to end."""
    names = "vertical", "horizontal", "resisting", "driving"
    return replace(every[0], **{name: np.concatenate([getattr(one, name) for one in every]) for name in names})


def _peaks(table: SectionForces) -> list[list[float]]:
    """For each slab, the shares of its length at which a force is greatest either way, if that is between sections.

    The forces are the ultimate shear and moment, and the quasi-permanent moment. Each is taken as the parabola through
    three sections.
    """
    ultimate, lasting = (table.columns(limit, with_variants=False) for limit in ("ultimate", "quasi-permanent"))
    counted = np.array([ultimate, ultimate, lasting])[:, None] & ~np.isnan(table.forces[MOMENT])
    slabs = len(table.sections) // SLAB_SECTIONS
    forces = np.zeros((3, slabs, SLAB_SECTIONS + 1, len(ultimate)))  # the last section is the free tip
    forces[:, :, :-1] = np.where(counted, table.forces[[SHEAR, MOMENT, MOMENT]], 0.0).reshape(
        3, slabs, SLAB_SECTIONS, -1
    )
    before, at, after = forces[:, :, :-2], forces[:, :, 1:-1], forces[:, :, 2:]
    bend = before - 2 * at + after
    shift = (before - after) / np.where(np.abs(bend) > 1e-9, 2 * bend, math.nan)
    tops = np.where(np.abs(shift) < 1, at - bend * shift**2 / 2, 0.0)
    tops, at_sections = np.array([tops, -tops]).reshape(2, 3, slabs, -1), np.array([forces, -forces]).max(axis=(3, 4))
    is_peak = tops.max(axis=3) > np.maximum(1.001 * at_sections, 0.05 * at_sections.max(axis=0))
    shares: list[list[float]] = [[] for _ in range(slabs)]
    for slab, force, way in np.argwhere(is_peak.T).tolist() if is_peak.any() else ():
        index = int(tops[way, force, slab].argmax())
        shares[slab].append((1 + index // len(ultimate) + shift[force, slab].item(index)) / SLAB_SECTIONS)
    return shares


def _forces_at(
    body: Body,
    states: ByState,
    reactions: Mapping[CharacteristicActions, Reactions],
    places: Mapping[Overhang, Sequence[float]],
) -> SectionForces:
    sections = []
    for slab, xs in places.items():
        for x in map(float, xs):
            reach, h = abs(x - slab.root), body.foot - body.slab_at(x)
            sections.append(DesignSection(slab.member, from_the_stem(reach), h, reach, (x, body.foot - h / 2)))
    slabs = _Slabs(body, sections)
    return merged([table for loads, cases in states.items() for table in slabs.forces(loads, cases, reactions[loads])])


class _Slabs:
    """The parts of the footing that lie beyond some sections, away from the stem."""

    def __init__(self, body: Body, sections: Sequence[DesignSection]) -> None:
        self.body, self.sections = body, sections
        rows = [
            (x, 1, x, body.heel, h) if member is MemberId.HEEL else (x, -1, body.toe, x, h)
            for member, x, h in ((section.member, section.point[0], section.thickness) for section in sections)
        ]
        self.x, self.outwards, self.start, self.end, self.thickness = np.array(rows).T[:, :, None]

    def _about_sections(self, force: Array, moment: Array) -> Array:
        """The forces of a downward load, from its resultant and its moment about x = 0."""
        return shear_and_moment(force, self.outwards * (moment - force * self.x))

    def _distributed(self, forces: Sequence[Force], times: Array | float = 1.0) -> Iterator[ActionEffects]:
        if spread := [(force.cause, force.role, force.spread) for force in forces if force.spread]:
            found = self._about_sections(*loads_between([load for _, _, load in spread], self.start, self.end))
            yield ActionEffects([(cause, role) for cause, role, _ in spread], found * times)

    def _thrusts(self, forces: Sequence[Force]) -> Iterator[ActionEffects]:
        """Their vertical parts bear on the heel."""
        if thrusts := [force for force in forces if force.role.kind in roles.THRUSTS and force.vertical]:
            vertical, x = np.array([(force.vertical, force.x) for force in thrusts]).T
            vertical = vertical * (self.outwards > 0)
            found = shear_and_moment(vertical, vertical * (x - self.x))
            yield ActionEffects([(force.cause, force.role) for force in thrusts], found)

    def _contact(self, reactions: Reactions) -> Array:
        """The forces of the contact pressure in each combination; NaN where none can balance the wall."""
        forces = self._about_sections(*reactions.contact_force(self.start, self.end))
        if tilt := self.body.seat_tilt:  # as a vertical pressure on the base's plan
            forces[:NORMAL] *= reactions.vertical / (
                np.where(reactions.stands, reactions.normal, math.nan) * cosd(tilt)
            )
        return 0.0 - forces

    def _on_key(self, reactions: Reactions) -> Array:
        """The key takes all the horizontal force, at half its depth. That pulls on a heel, and pushes on a toe."""
        assert self.body.key
        has_key = self.outwards * (sum(self.body.key) / 2 - self.x) > 0
        push = -self.outwards * has_key * reactions.horizontal
        forces = shear_and_moment(0.0, push * ((self.body.key_depth + self.thickness) / 2))
        forces[NORMAL] = push
        return forces

    def forces(
        self, loads: CharacteristicActions, load_cases: Sequence[LoadCase], base: Reactions
    ) -> Iterator[SectionForces]:
        """In one state: with and without the key's force, and with and without the load that a shelf carries."""
        cases = [design_case(load_case) for load_case in load_cases]
        effects = [*self._distributed(loads.forces), *self._thrusts(loads.forces)]
        ground = [[(Label(ForceText.CONTACT_PRESSURE), self._contact(base))]]
        if self.body.key:
            ground.append([*ground[0], (Label(ForceText.ON_KEY), self._on_key(base))])
        kept_off = list(self._distributed(loads.on_stem(self.body.foot), -1.0 * (self.outwards > 0)))
        for own in [effects, effects + kept_off] if kept_off else [effects]:
            for reactions in ground:
                is_variant = own is not effects or reactions is not ground[0]
                yield SectionForces.combined(Block(self.sections, cases, own, reactions, is_variant))


def key_forces(body: Body, states: ByState) -> SectionForces:
    """At its root, under the whole horizontal force at half its depth."""
    if not body.key:
        return NO_FORCES
    (front, back), arm, middle = body.key, body.key_depth / 2, sum(body.key) / 2
    point, derivation = (middle, body.slab_at(middle)), Label(ForceText.OF_KEY, arm=arm)
    root = DesignSection(MemberId.KEY, Label(Place.KEY_ROOT), back - front, 0.0, point, derivation)
    load_cases = [case for cases in states.values() for case in cases]
    horizontal = np.concatenate([case.reactions.horizontal for case in load_cases])[None]
    block = Block([root], [design_case(case) for case in load_cases])
    return SectionForces.of(block, shear_and_moment(horizontal, np.abs(horizontal) * arm))


def unbalanced_checks(body: Body, load_cases: Sequence[LoadCase], kinds: Sequence[SectionCheck]) -> list[Check]:
    """The checks of the toe and the heel as not made, if some combination has no contact pressure."""
    case = next((case for case in load_cases if not case.reactions.stands.all()), None)
    if case is None:
        return []
    reaction = case.reactions[int(case.reactions.stands.argmin())]
    reason = Label(ForceText.NO_CONTACT, why_unbalanced=reaction.imbalance)
    keys = (kind.of(slab.member) for slab in overhangs(body) for kind in kinds)
    return [
        Check(key, combination_id=reaction.name, case_id=case.loads.state.name, working=reason, made=False)
        for key in keys
    ]
