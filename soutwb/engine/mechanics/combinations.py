"""The combinations of actions in a design situation, as a matrix of partial factors.

Each permanent action is taken as unfavourable and as favourable, and each load that may be absent as there and not.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache
from math import inf, prod
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.results import roles as r
from soutwb.engine.results.labels import Label, Name, joined, parts_of
from soutwb.engine.results.roles import Role
from soutwb.engine.standards.code import Situation

Term = Enum(
    "Term",
    "TIMES WEIGHT BOTH_WEIGHTS THRUST WEDGES WATER AFTER_LOSSES AT_LOCK_OFF LOCK_OFF WEIGHT_OF ABSENT "
    "SURCHARGE ACCIDENTAL_SURCHARGE QUASI_PERMANENT EVERYWHERE PARTLY_OFF_HEEL BEHIND_HEEL NO_SURCHARGE",
)
"""The parts of a combination's name."""


class Option(NamedTuple):
    """One way to factor a group of actions. A combination takes one option for each group."""

    name: Name
    factors: Mapping[Role, float]


@dataclass(frozen=True, eq=False)
class Combinations:
    """All the combinations of one situation. The first has every load present."""

    title: Name
    """The start of their names."""
    groups: Sequence[Sequence[Option]]
    """The options for each group of actions. Those of the last vary fastest from one combination to the next."""
    rows: Mapping[Role, int]
    table: Array
    """The factors: a row for each role, a last row of zeros, and a column for each combination."""

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Combinations) and self.table is other.table and self.title == other.title

    def __hash__(self) -> int:
        return id(self.table)

    def __len__(self) -> int:
        return int(self.table.shape[1])

    def __getitem__(self, index: int) -> Combination:
        return Combination(self, range(len(self))[index])

    def __iter__(self) -> Iterator[Combination]:
        return (Combination(self, index) for index in range(len(self)))

    def factor(self, role: Role) -> Array:
        """The partial factor on a role in each combination."""
        return self.table[self.rows.get(role, -1)]  # type: ignore[no-any-return]

    def matrix(self, roles: Sequence[Role]) -> Array:
        """The partial factors, combinations × roles."""
        return self.table.take([self.rows.get(role, -1) for role in roles], axis=0).T

    def name(self, index: int) -> Name:
        terms = []
        for group in reversed(self.groups):
            index, chosen = divmod(index, len(group))
            terms.append(group[chosen].name)
        return joined(self.title, *filter(None, reversed(terms)))

    def find(self, name: Name) -> list[int]:
        """The indices of the combinations of this name. There are several if two loads have one name."""
        terms, indices = {"", *parts_of(name)}, [0]
        for group in self.groups:
            chosen = [rank for rank, option in enumerate(group) if option.name in terms]
            indices = [index * len(group) + rank for index in indices for rank in chosen]
        return [index for index in indices if self.name(index) == name]


@dataclass(frozen=True)
class Combination:
    """One of a situation's combinations."""

    among: Combinations
    index: int

    @property
    def name(self) -> Name:
        return self.among.name(self.index)

    def factor(self, role: Role) -> float:
        return self.among.table.item(self.among.rows.get(role, -1), self.index)


def combinations(situation: Situation, roles: Sequence[Role], name: Name = "") -> Combinations:
    """Every combination that differs for these roles, in which the surcharges' weights come from the wall outwards."""
    factored = _factored(tuple(situation.factors.items()), situation.quasi_permanent, tuple(roles))
    return Combinations(name or situation.title, *factored)


def governing_index(effect: Array, resistance: Array | float) -> int:
    """The first combination of greatest utilisation. One with no resistance, or whose effect is NaN, is the worst."""
    resists = (resistance > 0) & (resistance < inf)
    utilisation = np.divide(np.maximum(effect, 0.0), resistance, out=np.full(len(effect), inf), where=resists)
    return int(np.fmin(utilisation, inf).argmax())


@lru_cache(maxsize=128)
def _factored(
    factors: tuple[tuple[str, float], ...], is_quasi_permanent: bool, roles: tuple[Role, ...]
) -> tuple[list[list[Option]], dict[Role, int], Array]:
    """The groups, rows and table of `Combinations`. Kept, as each state and each station asks for the same."""
    situation = Situation(key="", name="", factors=dict(factors), quasi_permanent=is_quasi_permanent)
    groups = [_distinct(options, roles) for options in _groups(situation, roles)]
    count = repeats = prod(map(len, groups))
    by_role = {}
    for group in groups:
        repeats //= len(group)
        chosen = np.arange(count) // repeats % len(group)
        for role in dict.fromkeys(role for option in group for role in option.factors):
            by_role[role] = np.array([option.factors.get(role, 0.0) for option in group])[chosen]
    table = np.array([*by_role.values(), np.zeros(count)])
    table.flags.writeable = False
    return groups, {role: row for row, role in enumerate(by_role)}, table


def _distinct(options: Sequence[Option], roles: Sequence[Role]) -> list[Option]:
    """The options that differ for these roles. A lone one that factors nothing goes unnamed."""
    by_factors: dict[tuple[float, ...], Option] = {}
    for option in options:
        by_factors.setdefault(tuple([option.factors.get(role, 0.0) for role in roles]), option)
    if len(by_factors) == 1 and set(*by_factors) <= {0.0, 1.0}:
        return [Option("", options[0].factors)]
    return list(by_factors.values())


def _groups(situation: Situation, roles: Sequence[Role]) -> Iterator[list[Option]]:
    """The options for each group of actions that are factored together."""
    yield [
        Option(
            _times(own, Term.WEIGHT) if own == soil else Label(Term.BOTH_WEIGHTS, own=own, soil=soil),
            {r.WEIGHT: own, r.SOIL_WEIGHT: soil},
        )
        for own, soil in zip(_bounds(situation, "weight"), _bounds(situation, "soil_weight"), strict=True)
    ]
    yield list(_thrusts(*_bounds(situation, "earth")))
    yield [
        Option(_times(gamma, Term.WATER), {r.WATER: gamma, r.UPLIFT: gamma}) for gamma in _bounds(situation, "water")
    ]
    for action in ("variable", "accidental"):
        if surcharges := [role for role in roles if role.action == action and role.kind is not r.ON_WALL]:
            yield list(_surcharge_positions(situation, surcharges, action == "variable"))
    for role in roles:
        if role.action == "permanent" and role.kind in (r.ON_WALL, r.LOAD_WEIGHT):
            unfavourable, favourable = _bounds(situation, "weight" if role.kind is r.ON_WALL else "soil_weight")
            yield [_single_load(role, unfavourable), _single_load(role, 0.0 if role.is_local else favourable)]
        elif role.kind is r.ON_WALL:
            yield [_single_load(role, _load_factor(situation, role)), _single_load(role, 0.0)]
    yield _anchors(*_bounds(situation, "anchor"))


def _bounds(situation: Situation, action: str) -> tuple[float, float]:
    """The factors on a permanent action where it is unfavourable, and where it is favourable."""
    return situation[action], situation[f"{action}_favourable"]


def _load_factor(situation: Situation, role: Role) -> float:
    """The factor on a variable or an accidental load that is present."""
    if role.action == "accidental":
        return situation["accidental"]
    if role.kind is r.LOAD_EXCESS:
        return max(situation["variable"] - 1, 0.0) / (role.peak - 1)
    psi = role.psi_2 if situation.quasi_permanent else 1.0
    return psi * situation["variable_on_wall" if role.kind is r.ON_WALL else "variable"]


def _times(factor: float, subject: Name | Term) -> Label:
    return Label(Term.TIMES, factor=factor, subject=subject)


def _thrusts(unfavourable: float, favourable: float) -> Iterator[Option]:
    """The earth's thrust by the theory's coefficient, and with what trial wedges add to it."""
    is_factored = not unfavourable == favourable == 1
    for gamma in (unfavourable, favourable):
        yield Option(_times(gamma, Term.THRUST) if is_factored else "", {r.EARTH: gamma})
        yield Option(
            _times(gamma, Term.WEDGES) if is_factored else Label(Term.WEDGES), {r.EARTH: gamma, r.WEDGE: gamma}
        )


def _anchors(unfavourable: float, favourable: float) -> list[Option]:
    """The anchors after their losses, and at their lock-off load."""
    least = Label(Term.AFTER_LOSSES) if unfavourable == favourable == 1 else _times(favourable, Term.AFTER_LOSSES)
    most = Label(Term.AT_LOCK_OFF) if unfavourable == 1 else _times(unfavourable, Term.LOCK_OFF)
    return [Option(least, {r.ANCHOR: favourable}), Option(most, {r.ANCHOR: unfavourable, r.ANCHOR_LOSS: unfavourable})]


def _single_load(role: Role, factor: float) -> Option:
    name: Name = role.load if role.kind is r.ON_WALL else Label(Term.WEIGHT_OF, load=role.load)
    if factor != 1:
        name = _times(factor, name) if factor else Label(Term.ABSENT, name=name)
    return Option(name, {role: factor})


def _surcharge_positions(situation: Situation, roles: Sequence[Role], is_variable: bool) -> Iterator[Option]:
    """The positions of the surcharges, which push together. Their weights leave the heel from the back."""
    factors = {role: _load_factor(situation, role) for role in roles}
    sizes = {factor for role, factor in factors.items() if role.kind is not r.LOAD_EXCESS}
    name = subject = Label(Term.SURCHARGE if is_variable else Term.ACCIDENTAL_SURCHARGE)
    if sizes != {1.0}:
        name = _times(sizes.pop(), subject) if len(sizes) == 1 else Label(Term.QUASI_PERMANENT, subject=subject)
    yield Option(Label(Term.EVERYWHERE, name=name), factors)
    weights = [role for role in roles if role.kind is r.LOAD_WEIGHT]
    for first_off in reversed(range(len(weights))):
        left = {role: factor for role, factor in factors.items() if role not in weights[first_off:]}
        if first_off:
            yield Option(Label(Term.PARTLY_OFF_HEEL, name=name, load=weights[first_off].load), left)
        else:
            yield Option(Label(Term.BEHIND_HEEL, name=name), left)
    yield Option(Label(Term.NO_SURCHARGE) if is_variable else Label(Term.ABSENT, name=subject), {})
