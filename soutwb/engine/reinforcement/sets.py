"""Chooses each set of bars so that it serves several sections at once, and checks the sets that are imposed."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from enum import IntEnum
from functools import partial
from itertools import islice
from typing import NamedTuple

from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.language import tr
from soutwb.model import Wall
from soutwb.model.structure.imposed import Imposed

Steel = Mapping[str, Bars]
SPACING = 0.2
"""Bars are this far apart, or half of it, so that the layers of stem and footing can pass through each other."""
DIAMETERS = 0.01, 0.012, 0.014, 0.016, 0.02, 0.025, 0.032


def sizes(
    imposed: Imposed | None,
    diameters: Iterable[float] = DIAMETERS,
    spacings: Iterable[float] = (SPACING, SPACING / 2),
) -> list[Bars]:
    """From the lightest."""
    diameters = [imposed.diameter] if imposed and imposed.diameter else list(diameters)
    spacings = [imposed.spacing] if imposed and imposed.spacing else list(spacings)
    return sorted((Bars(size, step) for size in diameters for step in spacings), key=lambda bars: bars.area)


CHOICES = sizes(None)


class Tier(IntEnum):
    """When no bars meet every trial, the last are given up first."""

    RULE = 0
    STRENGTH = 1
    ANCHORAGE = 2
    SHEAR = 3


class Criterion(NamedTuple):
    """One check of one set, for any bars."""

    id: str
    tier: Tier
    use: Callable[[Bars], float]
    check: Callable[[Bars], Check]


class BarSet:
    """One set of one section. What it gets as `steel` holds at least the sets that come before it."""

    key: str
    imposed: Imposed | None
    most_for_shear = math.inf
    """Bars are not made heavier than this area to do without links."""

    def choices(self, steel: Steel) -> list[Bars]:
        return sizes(self.imposed) if self.imposed else CHOICES

    def described(self, bars: Bars) -> str:
        return str(bars)

    def trials(self, steel: Steel) -> Sequence[Criterion]:
        raise NotImplementedError

    def rule_trials(self, steel: Steel) -> Sequence[Criterion]:
        return [each for each in self.trials(steel) if each.tier == Tier.RULE]

    def finished(self, bars: Bars, steel: Steel) -> Bars:
        """With the area that is needed, and the anchorage."""
        return bars

    def no_room(self) -> Check:
        """The failure to report when no bars meet the rules."""
        raise NotImplementedError

    def heavier(self, steel: Steel, tier: Tier) -> Iterator[Bars]:
        """Those that it could be given for the trials of a tier, from the heaviest down to its own."""
        least, most = steel[self.key].area, self.most_for_shear if tier == Tier.SHEAR else math.inf
        rules = self.rule_trials(steel)
        return (each for each in reversed(self.choices(steel)) if least < each.area <= most and meets(each, rules))

    def choose(self, alike: Sequence[BarSet], steel: Steel) -> Bars | None:
        """The lightest that serve this set in all the sections; if none do, those that come closest."""
        by_tier: list[list[Criterion]] = [[] for _ in Tier]
        best, reached, choices = None, -1, self.choices(steel)
        thinnest = min(choices, key=lambda bars: bars.diameter)
        for trial in (trial for each in alike for trial in each.trials(steel)):
            # Too little cover for any bars fails as such, and not for want of room.
            if trial.id != "cover" or trial.use(thinnest) <= 1:
                by_tier[trial.tier].append(trial)
        ordered = [each for trials in by_tier for each in trials]
        for bars in choices:
            if reached == Tier.SHEAR and bars.area > self.most_for_shear:
                break
            if (failed := failing(bars, ordered)) is None:
                return bars
            if failed.tier > max(reached, Tier.RULE) or failed.tier == reached == Tier.STRENGTH:
                best, reached = bars, failed.tier
        if best is None and self.imposed:
            return min(choices, key=lambda bars: max(each.use(bars) for each in by_tier[Tier.RULE]))
        return best


def meets(bars: Bars, trials: Iterable[Criterion]) -> bool:
    return failing(bars, trials) is None


def failing(bars: Bars, trials: Iterable[Criterion]) -> Criterion | None:
    """The first that they do not meet."""
    for each in trials:
        if not each.use(bars) <= 1:
            return each
    return None


def design(sections: Sequence[Sequence[BarSet]]) -> dict[str, Bars] | Check:
    """The sets of each section, in the order in which they are chosen. A check, if some set has no room."""
    by_key: dict[str, list[BarSet]] = {}
    for each in (each for sets in sections for each in sets):
        by_key.setdefault(each.key, []).append(each)
    steel: dict[str, Bars] = {}
    for key, alike in by_key.items():
        if bars := alike[0].choose(alike, steel):
            steel[key] = bars
        elif not key.endswith("upper"):
            return alike[0].no_room()
    for key, bars in steel.items():
        found = [each.finished(bars, steel) for each in by_key[key]]
        steel[key] = found[0]
        if len(found) > 1:
            most = {name: max(getattr(each, name) for each in found) for name in ("needed", "anchorage", "mandrel")}
            steel[key] = replace(bars, estimate=partial(float, most.pop("needed")), **most)
    return steel


def unused(wall: Wall, steel: Steel) -> Iterator[str]:
    for each in wall.bars if steel else ():
        if each.name not in steel:
            yield tr("The bars “{name}” are imposed, but this wall has no such set.", name=each.name)


class Use(NamedTuple):
    """A trial with the bars that were chosen. Its check is only written out if it governs."""

    size: float
    trial: Criterion
    of: BarSet
    steel: Steel

    def check(self) -> Check:
        """A set that was chosen to suit says how it would fare with the best bars that it could have."""
        bars, trial = self.steel[self.of.key], self.trial
        check = trial.check(bars)
        if trial.tier == Tier.RULE or self.size == math.inf or len(self.of.choices(self.steel)) == 1:
            return check
        heavier = self.of.heavier(self.steel, trial.tier)
        best = heavier if trial.tier == Tier.ANCHORAGE else islice(heavier, 1)
        return check.but(at_best=min([self.size, *map(trial.use, best)]))


def worst_uses(sets: Sequence[BarSet], steel: Steel) -> dict[str, Use]:
    """By the id of the check."""
    worst: dict[str, Use] = {}
    for each in (each for each in sets if each.key in steel):
        for trial in each.trials(steel):
            size = trial.use(steel[each.key])
            if trial.id not in worst or size > worst[trial.id].size:
                worst[trial.id] = Use(size, trial, each, steel)
    return worst
