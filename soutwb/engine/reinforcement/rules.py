"""The criteria that bars are chosen by, and among them the rules of detailing: amount, spacing, room and cover."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from operator import attrgetter
from typing import NamedTuple

from soutwb.cached import cached_property
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import CheckId, RuleCheck
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.standards.ec2 import limits
from soutwb.engine.standards.ec2.anchorage import clear_distance
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.engine.standards.sources import OWN_RULE, ec2_clause

RuleText = Enum("RuleText", "OF_SET MOST WIDEST CLOSEST ROOM COVER")
Sizes = Callable[[Bars], tuple[float, float]]
"""The two sides of a rule for any bars, in m or in m²/m, of which the first must not exceed the second."""
Working = Callable[[Bars], object]
"""The label or the record that a rule's formula is written from, for any bars."""


class Tier(IntEnum):
    """The rank of a criterion. When no bars meet them all, the last tier is given up first."""

    RULE = 0
    STRENGTH = 1
    ANCHORAGE = 2
    SHEAR = 3


class Criterion:
    """A condition on one set of bars, which can be checked for any size of them."""

    key: CheckId
    tier: Tier

    @cached_property
    def reported(self) -> dict[tuple[float, float], Check]:
        """The checks made so far, by size of bars, kept for the other stations of a panel that share it."""
        return {}

    def utilisation(self, bars: Bars) -> float:
        """The effect over the resistance; infinite where there is no resistance."""
        raise NotImplementedError

    def governing(self, bars: Bars) -> tuple[Check, Callable[[Bars], float]]:
        """The check at the place that is worst with these bars, and the utilisation there with any others."""
        raise NotImplementedError


@dataclass(eq=False)
class SingleCheck(Criterion):
    """A criterion that is one check, which is made in full for each size of bars."""

    key: CheckId
    tier: Tier
    check: Callable[[Bars], Check]

    def utilisation(self, bars: Bars) -> float:
        check = self.check(bars)
        return ratio(check.effect or 0.0, check.resistance or 0.0)

    def governing(self, bars: Bars) -> tuple[Check, Callable[[Bars], float]]:
        return self.check(bars), self.utilisation


def ratio(effect: float, resistance: float) -> float:
    return effect / resistance if resistance > 0 else math.inf


def rule_ratio(size: float, limit: float) -> float:
    """The utilisation of a rule, which is met if it is exceeded by no more than a rounding error."""
    return 1.0 if limit < size < limit * (1 + 1e-9) else ratio(size, limit)


def meets(bars: Bars, criteria: Iterable[Criterion]) -> bool:
    for criterion in criteria:  # noqa: SIM110 (twice as fast as `all`)
        if not criterion.utilisation(bars) <= 1:
            return False
    return True


@dataclass(eq=False)
class Rule(Criterion):
    """A rule of detailing."""

    key: RuleCheck
    of_set: Rules
    sizes: Sizes
    working: Working
    clause: str
    """The clause of EN 1992-1-1; empty for a rule of our own."""
    tier = Tier.RULE
    _known: dict[tuple[float, float], float] = field(default_factory=dict)

    def utilisation(self, bars: Bars) -> float:
        if (found := self._known.get(bars.size)) is None:
            found = self._known[bars.size] = rule_ratio(*self.sizes(bars))
        return found

    def check(self, bars: Bars) -> Check:
        is_area = self.key in (RuleCheck.MINIMUM_STEEL, RuleCheck.MAXIMUM_STEEL)
        scale, unit = (1e4, "cm²/m") if is_area else (1e3, "mm")
        size, limit = self.sizes(bars)
        size = limit if rule_ratio(size, limit) == 1 else size
        working = Label(
            RuleText.OF_SET, name=self.of_set.name, bars=self.of_set.described(bars), rule=self.working(bars)
        )
        source = ec2_clause(self.clause) if self.clause else OWN_RULE
        return Check(self.key, size * scale, limit * scale, unit, working=working, source=source, rule=True)

    def governing(self, bars: Bars) -> tuple[Check, Callable[[Bars], float]]:
        return self.check(bars), self.utilisation


class Rules(NamedTuple):
    """The maker of the rules of one set of bars. Lengths in m, areas in m²/m."""

    name: Name
    annex: Annex
    described: Working = attrgetter("label")

    def rule(self, key: RuleCheck, sizes: Sizes, working: Working, clause: str) -> Rule:
        return Rule(key, self, sizes, working, clause)

    def least(self, area: Callable[[Bars], float], working: Working, clause: str) -> Rule:
        """The least steel: As ≥ As,min."""
        return Rule(RuleCheck.MINIMUM_STEEL, self, lambda bars: (area(bars), bars.area), working, clause)

    def most(self, h: float) -> Rule:
        """The most steel in a thickness h: As ≤ As,max."""
        rho_max = self.annex.rho_max
        return self.rule(
            RuleCheck.MAXIMUM_STEEL,
            lambda bars: (bars.area, rho_max * h),
            lambda _: Label(RuleText.MOST, rho_max=rho_max, h=h),
            "9.2.1.1",
        )

    def widest(self, h: float, thicknesses: float, most: float) -> Rule:
        """The bars are no further apart than so many thicknesses h, nor than `most`."""
        s_max = min(thicknesses * h, most)
        return self.rule(
            RuleCheck.BAR_SPACING,
            lambda bars: (bars.spacing, s_max),
            lambda _: Label(RuleText.WIDEST, h=h, thicknesses=thicknesses, most=most, s_max=s_max),
            "9.3.1.1",
        )

    def closest(self, d_g: float, abreast: int = 1) -> Rule:
        """The aggregate, of size dg, passes between the bars. Two lie `abreast` where they are lapped."""

        def sizes(bars: Bars) -> tuple[float, float]:
            return abreast * bars.diameter + clear_distance(bars.diameter, d_g, self.annex), bars.spacing

        def working(bars: Bars) -> Label:
            figures = {"diameter": bars.diameter, "d_g": d_g, "s_min": sizes(bars)[0]}
            return Label(RuleText.CLOSEST, abreast=abreast, annex=self.annex, **figures)

        return self.rule(RuleCheck.BAR_SPACING, sizes, working, "8.2")

    def room(self, given: float | Callable[[Bars], float]) -> Rule:
        """The bars are no thicker than the diameter that the other layers leave room for."""
        largest = given if callable(given) else lambda _: given
        return self.rule(
            RuleCheck.BAR_ROOM,
            lambda bars: (bars.diameter, largest(bars)),
            lambda bars: Label(RuleText.ROOM, size=largest(bars) * 1e3),
            "",
        )

    def cover(self, cover: float, exposure: str, structural_class: str, least: float = 0.0) -> Rule:
        """The cover is at least cnom, and at least `least` where the concrete is cast on the ground."""
        annex = self.annex
        c_min_dur = annex.c_min_dur(exposure, structural_class)

        def sizes(bars: Bars) -> tuple[float, float]:
            return max(limits.nominal_cover(bars.diameter, c_min_dur, annex), least), cover

        def working(bars: Bars) -> Label:
            figures = {"diameter": bars.diameter, "c_min_dur": c_min_dur, "least": least}
            return Label(RuleText.COVER, classes=(exposure, structural_class), annex=annex, **figures)

        return self.rule(RuleCheck.COVER, sizes, working, "4.4.1")
