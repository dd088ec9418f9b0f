"""Designs the bars of one section, or of several that are built alike, and reports on them."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from soutwb.engine.garbage import uncollected
from soutwb.engine.reinforcement.old_rules import RULES
from soutwb.engine.reinforcement.sets import BarSet, Tier, Use, design, worst_uses
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.labels import Name, joined, parts_of
from soutwb.engine.results.sections import Section
from soutwb.engine.results.tables import Table
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.concrete.bar_tables import bar_tables
from soutwb.engine.walls.concrete.faces import Upper

ORDER = "stem", "upper", "shelf", "counterfort", "toe", "heel", "key"
"""What the ids of the members' checks start with."""
_KINDS = "bending", "tension", "shear", "crack", "stress", "punching"
Place = TypeVar("Place", bound=Hashable)
Outcome = dict[str, Bars] | Check
"""The bars, or the failure of a wall that has no room for them."""


def is_of_concrete(name: str) -> bool:
    return name in RULES or name.split("-")[0] in ORDER


def in_order(checks: Sequence[Check], loadings: Mapping[Name, Name]) -> list[Check]:
    """The governing ones, each with its case. `loadings` gives the case that each loading's combinations are in."""

    def rank(check: Check) -> tuple[int, int, int]:
        first, *others = check.id.split("-")
        if check.id in RULES:
            return len(ORDER), 0, RULES.index(check.id)
        return ORDER.index(first), "span" in others, _KINDS.index(others[-1]) if others[-1] in _KINDS else len(_KINDS)

    def case(check: Check) -> Name:
        starts = [name for name in loadings if parts_of(check.combination_id)[: len(parts_of(name))] == parts_of(name)]
        return loadings[max(starts, key=lambda name: len(parts_of(name)))] if starts else ""

    found = sorted(governing(checks), key=rank)
    return [check.but(case_id=case(check)) for check in found] if loadings else found


def cases_of(loadings: Sequence[LoadCase]) -> dict[Name, Name]:
    return {each.name: each.loads.state.name for each in loadings}


@dataclass(frozen=True, eq=False)
class Reinforcing:
    """What one section, with its layers read at one place, asks of its bars."""

    make_sets: Callable[[], Iterable[BarSet]]
    unmade: Callable[[], Sequence[Check]]
    cases: Mapping[Name, Name]
    label: Name = ""
    """Added to its combinations, if they are not those of the cases that are shown."""

    @cached_property
    def sets(self) -> list[BarSet]:
        return list(self.make_sets())

    def alone(self, is_brief: bool) -> tuple[Outcome, list[Check]]:
        """A brief design says nothing of the rules that it meets."""
        outcome = designed([self], is_brief)
        uses = self.uses(outcome).values()
        return outcome, self.checks(
            outcome, [each for each in uses if not (is_brief and each.trial.tier == Tier.RULE and each.size <= 1)]
        )

    def uses(self, outcome: Outcome) -> dict[str, Use]:
        return {} if isinstance(outcome, Check) else worst_uses(self.sets, outcome)

    def checks(self, outcome: Outcome, uses: Sequence[Use]) -> list[Check]:
        failure = [outcome] if isinstance(outcome, Check) else []
        found = in_order([*failure, *(each.check() for each in uses), *self.unmade()], self.cases)
        if not self.label:
            return found
        return [replace(each, combination_id=joined(each.combination_id, self.label), case_id="") for each in found]

    @staticmethod
    def together(
        section: Section, others: Mapping[Place, Sequence["Reinforcing"]], is_brief: bool = False
    ) -> tuple[Section, list[tuple[Place, Check]]]:
        return together(section, others, is_brief)

    def tables(self, outcome: Outcome) -> tuple[Table, ...]:
        return () if isinstance(outcome, Check) else tuple(bar_tables(self.sets, outcome))


def designed(every: Sequence[Reinforcing], is_brief: bool = False) -> Outcome:
    """A brief design leaves out the curtailment, which cannot fail unless it is imposed."""
    return design(
        [[one for one in each.sets if not is_brief or one.imposed or not isinstance(one, Upper)] for each in every]
    )


def steel_of(outcome: Outcome) -> dict[str, Bars]:
    return {} if isinstance(outcome, Check) else outcome


@uncollected()
def together(
    section: Section, others: Mapping[Place, Sequence[Reinforcing]], is_brief: bool = False
) -> tuple[Section, list[tuple[Place, Check]]]:
    """The section with bars that serve the others too, and those of their checks that are worse than its own."""
    outcome = designed([*section.reinforcing, *(one for each in others.values() for one in each)], is_brief)
    worst: dict[str, float] = {}

    def worse(every: Sequence[tuple[Place | None, Reinforcing]]) -> Iterator[tuple[Place | None, Check]]:
        leading: dict[str, tuple[int, Use]] = {}
        for rank, (_, each) in enumerate(every):
            for name, use in each.uses(outcome).items():
                if use.size > worst.get(name, -1.0) + 1e-9 or (use.size > 1 >= worst.get(name, 0.0)):
                    worst[name], leading[name] = use.size, (rank, use)
        for rank, (place, each) in enumerate(every):
            for check in each.checks(outcome, [use for at, use in leading.values() if at == rank]):
                yield place, check

    first, *layered = section.reinforcing
    own = [check for each in ([first], layered) for _, check in worse([(None, one) for one in each])]
    elsewhere = worse([(place, one) for place, each in others.items() for one in each])
    found = [(place, check) for place, check in elsewhere if place is not None and check not in own]
    start = next(rank for rank, check in enumerate(section.checks) if is_of_concrete(check.id))
    rest = (check for check in section.checks[start:] if not is_of_concrete(check.id))
    checks, tables = (*section.checks[:start], *own, *rest), () if is_brief else first.tables(outcome)
    return replace(section, checks=checks, steel=steel_of(outcome), tabulated=tables), found
