"""Chooses each set of bars so that it serves several cross-sections at once, and checks the sets that are imposed."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import islice, product, starmap
from typing import NamedTuple

from soutwb.engine.reinforcement.anchorage import AnchorageCriterion
from soutwb.engine.reinforcement.rules import Criterion, Tier, meets
from soutwb.engine.results.bars import Bars, BarSetId
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import CheckId, RuleCheck
from soutwb.engine.results.labels import Name
from soutwb.model import Wall
from soutwb.model.structure.imposed import Imposed

Steel = Mapping[BarSetId, Bars]
SPACING = 0.2
"""The spacing of bars in m. It is only ever halved, so that the layers of stem and footing can pass each other."""
DIAMETERS = 0.01, 0.012, 0.014, 0.016, 0.02, 0.025, 0.032


def sizes(
    imposed: Imposed | None,
    diameters: Iterable[float] = DIAMETERS,
    spacings: Iterable[float] = (SPACING, SPACING / 2),
) -> list[Bars]:
    """The bars to choose from, the lightest first."""
    diameters = [imposed.diameter] if imposed and imposed.diameter else list(diameters)
    spacings = [imposed.spacing] if imposed and imposed.spacing else list(spacings)
    return sorted(starmap(Bars, product(diameters, spacings)), key=lambda bars: bars.area)


CHOICES = sizes(None)


class BarSetDesign:
    """The design of one set of bars in one cross-section. The `steel` that it gets holds at least the earlier sets."""

    most_for_shear = math.inf
    """The area in m²/m up to which bars are made heavier to do without links."""

    def __init__(self, id: BarSetId, wall: Wall) -> None:
        self.id, self.imposed = id, wall.imposed(id.value) if wall.bars else None
        self._chosen: dict[object, Bars | None] = {}

    def choices(self, steel: Steel) -> Sequence[Bars]:
        """The sizes that it may take, the lightest first."""
        return sizes(self.imposed) if self.imposed else CHOICES

    def described(self, bars: Bars) -> Name:
        return bars.label

    def rules(self, steel: Steel) -> Sequence[Criterion]:
        """The rules of detailing."""
        raise NotImplementedError

    def criteria(self, steel: Steel) -> Sequence[Criterion]:
        """The criteria of strength, of anchorage and of shear."""
        raise NotImplementedError

    def anchorage(self, steel: Steel) -> AnchorageCriterion | None:
        """The criterion for the ends of its bars, if they are anchored."""
        return None

    def needed(self, steel: Steel, before: Mapping[BarSetId, float]) -> float:
        """The area in m²/m that its forces call for, given the areas of the sets before it."""
        return 0.0

    def no_room(self) -> Check | None:
        """The failure to report when no bars meet the rules; None if the wall can do without this set."""
        return None

    def check(self, criterion: Criterion, steel: Steel) -> Check:
        """The check of a criterion with the bars that were chosen, and how it would fare with heavier ones."""
        bars = steel[self.id]
        if bars.size not in criterion.reported:
            check, utilisation_with = criterion.governing(bars)
            is_sized = criterion.tier is not Tier.RULE and len(self.choices(steel)) > 1
            if is_sized and (utilisation := criterion.utilisation(bars)) < math.inf:
                best = self._heavier(criterion.tier, steel)
                check = check.but(at_best=min([utilisation, *map(utilisation_with, best)]))
            criterion.reported[bars.size] = check
        return criterion.reported[bars.size].in_current_language()

    def _heavier(self, tier: Tier, steel: Steel) -> Iterator[Bars]:
        """The heaviest bars that the rules allow; for an anchorage, which those do not ease, all the heavier ones."""
        least, most = steel[self.id].area, self.most_for_shear if tier is Tier.SHEAR else math.inf
        rules = self.rules(steel)
        heavier = (bars for bars in reversed(self.choices(steel)) if least < bars.area <= most and meets(bars, rules))
        return heavier if tier is Tier.ANCHORAGE else islice(heavier, 1)

    def choose_alone(self, steel: Steel) -> Bars | None:
        """The bars for its own cross-section. They are kept for other stations that have this set and this steel."""
        if (key := (*steel, *(bars.size for bars in steel.values()))) not in self._chosen:
            self._chosen[key] = self.choose([self], steel)
        return self._chosen[key]

    def choose(self, alike: Sequence[BarSetDesign], steel: Steel) -> Bars | None:
        """The lightest bars that serve this set in all the cross-sections; if none do, those that come closest."""
        choices, by_tier = self.choices(steel), [list[Criterion]() for _ in range(len(Tier))]
        every = [criterion for bar_set in alike for criterion in (*bar_set.rules(steel), *bar_set.criteria(steel))]
        for criterion in dict.fromkeys(every):
            # Too little cover for any bars fails as such, and not for want of room.
            if criterion.key is not RuleCheck.COVER or any(criterion.utilisation(bars) <= 1 for bars in choices):
                by_tier[criterion.tier].append(criterion)
        rules, strength, anchorage, shear = by_tier

        def meeting(criteria: Sequence[Criterion], among: Iterable[Bars] = choices) -> Iterator[Bars]:
            return (bars for bars in among if meets(bars, criteria))

        sound = [*strength, *rules, *anchorage]
        if lightest := next(meeting(sound), None):
            if meets(lightest, shear):
                return lightest
            heavier = (bars for bars in choices[choices.index(lightest) + 1 :] if bars.area <= self.most_for_shear)
            return next(meeting([*shear, *sound], heavier), lightest)
        closest = next(meeting([*strength, *rules]), None) or next(meeting(rules, reversed(choices)), None)
        if closest is None and self.imposed:
            return min(choices, key=lambda bars: max(rule.utilisation(bars) for rule in rules))
        return closest


def chosen(sets: Iterable[BarSetDesign]) -> dict[BarSetId, Bars] | Check:
    """The bars for the sets of some cross-sections, chosen in their order; or the failure of a set that has no room."""
    by_id: dict[BarSetId, list[BarSetDesign]] = {}
    for bar_set in dict.fromkeys(sets):
        by_id.setdefault(bar_set.id, []).append(bar_set)
    steel: dict[BarSetId, Bars] = {}
    for key, alike in by_id.items():
        if bars := alike[0].choose(alike, steel) if len(alike) > 1 else alike[0].choose_alone(steel):
            steel[key] = bars
        elif failure := alike[0].no_room():
            return failure
    for key, bars in steel.items():
        if ends := [found.length_and_mandrel(bars) for bar_set in by_id[key] if (found := bar_set.anchorage(steel))]:
            steel[key] = Bars(*bars.size, *map(max, zip(*ends, strict=True)))
    return steel


def with_estimates(steel: Steel, sets: Sequence[BarSetDesign]) -> dict[BarSetId, Bars]:
    """The chosen bars, each with a means to estimate the area that these sets need."""
    areas: dict[BarSetId, float] = {}

    def needed(asked: BarSetId) -> float:
        for key in () if areas else steel:
            areas[key] = max(bar_set.needed(steel, areas) for bar_set in sets if bar_set.id == key)
        return areas[asked]

    return {
        key: Bars(*bars.size, bars.anchorage, bars.mandrel, bars.start, bars.lap, partial(needed, key))
        for key, bars in steel.items()
    }


class Verification(NamedTuple):
    """A criterion with the bars that were chosen. Only one that governs is made into a check."""

    utilisation: float
    criterion: Criterion
    bar_set: BarSetDesign


def worst_verifications(sets: Iterable[BarSetDesign], steel: Steel | Check) -> dict[CheckId, Verification]:
    """The worst verification of each check over the sets of one cross-section; none if there was no room for bars."""
    worst: dict[CheckId, Verification] = {}
    if isinstance(steel, Check):
        return worst
    for bar_set in sets:
        if bars := steel.get(bar_set.id):
            for criterion in (*bar_set.rules(steel), *bar_set.criteria(steel)):
                utilisation = criterion.utilisation(bars)
                if criterion.key not in worst or utilisation > worst[criterion.key].utilisation:
                    worst[criterion.key] = Verification(utilisation, criterion, bar_set)
    return worst
