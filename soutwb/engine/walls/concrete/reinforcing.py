"""Designs the bars of one cross-section, or of several that are built alike, and makes their checks."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from soutwb.engine.reinforcement.rules import Tier
from soutwb.engine.reinforcement.sets import (
    BarSetDesign,
    Steel,
    Verification,
    chosen,
    with_estimates,
    worst_verifications,
)
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import CheckId, MemberId, RuleCheck, SectionCheck, is_of_concrete
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.results.sections import Section
from soutwb.engine.walls.concrete.bar_sets import UpperBars
from soutwb.engine.walls.concrete.summary import DesignSummary

Outcome = Steel | Check
"""The bars, or the failure of a wall that has no room for them."""
_IN_ORDER = *(kind.of(member) for member in MemberId for kind in SectionCheck), *RuleCheck
_RANKS: dict[CheckId, int] = {key: rank for rank, key in enumerate(_IN_ORDER)}


def in_order(checks: Iterable[Check]) -> list[Check]:
    """The governing checks of the concrete, member by member, and then the rules."""
    return sorted(governing(checks), key=lambda check: _RANKS[check.key])


@dataclass(frozen=True, eq=False)
class Reinforcing:
    """The demands of one cross-section on its bars, with the soil's layers read at one place."""

    sets: Callable[[], Sequence[BarSetDesign]]
    unmade: Sequence[Check]
    """The checks that cannot be made, whatever the bars."""
    label: Name = ""
    """What is added to the names of its combinations, if they are not those of the cases that are shown."""

    def alone(self, is_brief: bool) -> tuple[Outcome, list[Check]]:
        """The bars for this cross-section alone, and its checks. A brief design leaves out the rules that it meets."""
        outcome = _designed([self], is_brief)
        every = list(worst_verifications(self.sets(), outcome).values())
        if is_brief:
            every = [found for found in every if found.criterion.tier is not Tier.RULE or found.utilisation > 1]
        return outcome, self._checks(outcome, every)

    def _checks(self, outcome: Outcome, found: Iterable[Verification]) -> list[Check]:
        if isinstance(outcome, Check):
            checks = in_order([outcome, *self.unmade])
        else:
            checks = in_order([*(bar_set.check(criterion, outcome) for _, criterion, bar_set in found), *self.unmade])
        if self.label:
            return [check.but(combination_id=joined(check.combination_id, self.label), case_id="") for check in checks]
        return checks

    def summary(self, outcome: Outcome) -> tuple[DesignSummary, ...]:
        return () if isinstance(outcome, Check) else (DesignSummary.of(self.sets(), outcome),)

    @staticmethod
    def together(
        section: Section, others: Mapping[float, Sequence[Reinforcing]], is_brief: bool = False
    ) -> tuple[Section, list[tuple[float, Check]]]:
        """The section with bars that serve the other stations too, and those of their checks that are worse."""
        elsewhere = [(station, reinforcing) for station, every in others.items() for reinforcing in every]
        outcome = _designed([*section.reinforcing, *(reinforcing for _, reinforcing in elsewhere)], is_brief)
        worst, verified = dict[CheckId, float](), set[BarSetDesign]()

        def worse(every: Sequence[Reinforcing]) -> Iterator[tuple[int, Check]]:
            """The checks that are worse than any before, each with the rank of its cross-section."""
            leading: dict[CheckId, tuple[int, Verification]] = {}
            for rank, reinforcing in enumerate(every):
                new = [bar_set for bar_set in reinforcing.sets() if bar_set not in verified]
                verified.update(new)
                for key, found in worst_verifications(new, outcome).items():
                    before = worst.get(key, -1.0)
                    if found.utilisation > before + 1e-9 or found.utilisation > 1 >= before:
                        worst[key], leading[key] = found.utilisation, (rank, found)
            for rank, reinforcing in enumerate(every):
                for check in reinforcing._checks(outcome, (found for at, found in leading.values() if at == rank)):
                    yield rank, check

        first, *layered = section.reinforcing
        own = [check for every in ([first], layered) for _, check in worse(every)]
        at_others = worse([reinforcing for _, reinforcing in elsewhere])
        found = [(elsewhere[rank][0], check) for rank, check in at_others if not _is_among(check, own)]
        start = next(rank for rank, check in enumerate(section.checks) if is_of_concrete(check.key))
        rest = (check for check in section.checks[start:] if not is_of_concrete(check.key))
        checks = *section.checks[:start], *own, *rest
        steel = steel_of(outcome, () if others else section.reinforcing)
        return replace(section, checks=checks, steel=steel, tabulated=() if is_brief else first.summary(outcome)), found


def _is_among(check: Check, others: Iterable[Check]) -> bool:
    """Whether it is one of these checks. One that has no figures must also have the same reason."""
    return any(check == other and (check.effect is not None or check.working == other.working) for other in others)


def _designed(every: Sequence[Reinforcing], is_brief: bool) -> Outcome:
    """The bars for some cross-sections. A brief design has no upper bars, which cannot fail unless they are imposed."""
    sets = (bar_set for reinforcing in every for bar_set in reinforcing.sets())
    return chosen(bar_set for bar_set in sets if not is_brief or bar_set.imposed or not isinstance(bar_set, UpperBars))


def steel_of(outcome: Outcome, sized: Sequence[Reinforcing]) -> dict[str, Bars]:
    """The bars by their public keys. They can tell the area that is needed in the cross-sections that are `sized`."""
    if isinstance(outcome, Check):
        return {}
    sets = [bar_set for reinforcing in sized for bar_set in reinforcing.sets()]
    steel = with_estimates(outcome, sets) if sets else outcome
    return {key.value: bars for key, bars in steel.items()}
