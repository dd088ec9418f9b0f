"""Sizes a cross-section: what is tried, in which order, and what is said of the outcome."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from soutwb.engine.alignment.corners import corner_checks
from soutwb.engine.analysis import analyse
from soutwb.engine.angles import cosd
from soutwb.engine.garbage import uncollected
from soutwb.engine.reinforcement.sets import CHOICES
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.sections import Results
from soutwb.engine.walls.concrete.design import is_of_concrete
from soutwb.engine.walls.registry import body_of, family_of
from soutwb.engine.walls.section import analysed, without_slips
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.sizing.cost import Quantities, quantities, stocks
from soutwb.sizing.descent import FAR_FROM_LIMIT, REFUSED, Descent, Place, Trial
from soutwb.sizing.dimensions import KEY, KEY_WIDTH, SHALLOWEST_KEY, Dimension, dimensions, with_values

_LIMIT_SCALE = 0.25
_STILL_OPEN = 1.04
"""A search is carried to its end if its first cost is within this of the best."""
_KEY_HELPS, _CLOSE_RUN = 0.85, 0.1
"""A key is tried once sliding is this close to its limit, and from a second start if it changes the cost so little."""


class Change(NamedTuple):
    name: str
    before: float
    after: float
    reason: str
    """What keeps it from being smaller."""


class PanelType(NamedTuple):
    name: str
    panels: tuple[int, ...]
    """Their numbers."""
    changes: tuple[Change, ...]
    """Those of the panel that asks most."""


class Demand(NamedTuple):
    """A section that the dimensions must suit."""

    project: Project
    shortening: float = 0.0
    """That of its panel, in a bend."""
    crest: float = 0.0
    """The highest of its panel."""
    is_brief: bool = True
    """Whether its trials design the concrete on its leading sections alone."""


@dataclass
class Counter:
    progress: Callable[[int], object] | None
    trials: int = 0

    def tick(self, trials: int = 1) -> None:
        self.trials += trials
        if self.progress:
            self.progress(self.trials)


Values = list[tuple[Dimension, float]]


@dataclass(frozen=True)
class Sized:
    project: Project | None
    """None if nothing passes."""
    changes: tuple[Change, ...]
    """For every dimension. If nothing passes, those of the nearest miss."""
    cost_before: float
    cost: float
    """Per metre of wall."""
    quantities: Quantities
    governing: Check
    blocking: tuple[Check, ...]
    """What the nearest miss fails, or leaves unchecked."""
    trials: int
    types: tuple[PanelType, ...] = ()
    """For a long wall, from the lightest. `changes` are then those of the heaviest."""


def values_for(values: Values, source: Demand, target: Demand) -> Values:
    """The same sizes for another panel. An embedded wall keeps its length, within any bound on its toe."""
    found = []
    for dimension, value in values:
        own = family_of(target.project.wall).size_of(target.project, dimension.declared)
        if dimension.declared.direction < 0:
            bound = dict(target.project.sizing.bounds).get(dimension.name)
            low, high = bound if isinstance(bound, tuple) else (None, None)
            value = round(value + target.crest - source.crest, 6)
            value = min(max(value, value if low is None else low), math.inf if high is None else high)
        found.append((replace(dimension, value=own), value))
    return found


def _other_checks(demands: Sequence[Demand], values: Values, first: Project) -> Iterator[Check]:
    """Beyond those of the first section as a straight wall, which is `first` with these values."""
    yield from (*limit_checks(first), *corner_checks(first, demands[0].shortening))
    for each in demands[1:]:
        project = with_values(each.project, values_for(values, demands[0], each))
        yield from (*analysed(project, each.is_brief).checks, *_other_checks([each], values, project))


def limit_checks(project: Project) -> Iterator[Check]:
    body = body_of(project)
    tips = [
        body.front_at(each.level) + each.length * cosd(each.inclination) + (each.slab_length or 0.0)
        for each in project.anchors
    ]
    tips += [
        body.back_at(each.level) + each.length * cosd(getattr(each, "inclination", 0.0)) for each in project.inclusions
    ]
    for side, reach, limit in (
        ("front", -body.toe, project.sizing.front_limit),
        ("back", max([body.rear, *tips]), project.sizing.back_limit),
    ):
        if limit is not None:
            yield Check(key=legacy_id(f"{side}-limit"), effect=round(reach, 6), resistance=limit + 1e-9, unit="m")


def _margin(check: Check) -> float | None:
    if check.id.endswith("-limit"):
        return _LIMIT_SCALE * ((check.effect or 0.0) - (check.resistance or 0.0))
    if check.rule and check.status == "pass" and check.at_best is None:
        return FAR_FROM_LIMIT
    use = check.utilisation if check.at_best is None else check.at_best
    return None if use is None else max(math.log(use), FAR_FROM_LIMIT) if use else FAR_FROM_LIMIT


def blocks(check: Check) -> bool:
    return check.status == "fail" or (check.status == "not-checked" and check.required)


class _Branch:
    """One search, over the dimensions that are not locked."""

    def __init__(self, demands: Sequence[Demand], free: Sequence[Dimension], tick: Callable[[], None]) -> None:
        self.demands, self.project, self.free, self.tick = demands, demands[0].project, free, tick
        self.blocked_by: dict[Place, str] = {}
        self.descent = Descent(self._trial, [each.counts for each in free], [each.area for each in CHOICES])

    def values(self, point: Sequence[float]) -> Values:
        return [(each, each.at(count)) for each, count in zip(self.free, point, strict=True)]

    def _trial(self, point: Place) -> Trial:
        self.tick()
        return self._tried(point)

    @uncollected()
    def _tried(self, point: Place) -> Trial:
        try:
            project = with_values(self.project, self.values(point))
            results = analysed(project, self.demands[0].is_brief)
            others = list(_other_checks(self.demands, self.values(point), project))
        except InputError:
            return REFUSED
        checks = governing([*results.checks, *others])
        worst_check = max(filter(blocks, checks), key=lambda check: check.severity, default=None)
        self.blocked_by[point] = worst_check.title if worst_check else ""
        found = {each.id: _margin(each) for each in checks if each.made or each.required}
        # A check with no figure, as when the wall overturns, is taken to be as bad as the worst that has one.
        worst = max([0.1, *filter(None, found.values())])
        margins = {name: worst if margin is None else margin for name, margin in found.items()}
        excess = sum(max(margins[each.id], 1e-3) for each in checks if blocks(each))
        steel = results.sections[0].steel
        return Trial(quantities(project, steel).cost(project) + 1e-9, margins, excess, stocks(project, steel))

    def approach(self, start: Sequence[float]) -> "_Branch":
        self.descent.approach([each.count(value) for each, value in zip(self.free, start, strict=True)])
        return self

    def at(self, values: Sequence[float]) -> "_Branch":
        self.descent.trial([round(each.count(value)) for each, value in zip(self.free, values, strict=True)])
        return self

    @property
    def best(self) -> Trial:
        return self.descent.tried[self.descent.best]

    @property
    def found(self) -> list[float]:
        return [value for _, value in self.values(self.descent.best)]

    def reason(self, axis: int) -> str:
        point, found = self.descent.best, dict(zip((each.name for each in self.free), self.found, strict=True))
        if self.free[axis].name in (KEY, KEY_WIDTH) and not found.get(KEY, self.project.footing.key_depth):
            return tr("no key")
        if self.best.excess:
            return tr("at the end of its range") if point[axis] == self.descent.high[axis] else ""
        if point[axis] == self.descent.low[axis]:
            return tr("the end of its range")
        less = (*point[:axis], point[axis] - 1, *point[axis + 1 :])
        if not self.descent.trial(less).margins:
            return tr("the shape of the wall")
        return self.blocked_by[less] or tr("less would cost more")


def _options(free: Sequence[Dimension], project: Project) -> list[list[Dimension]]:
    """Without a key and with one, apart, as the cost and the mechanics both jump where it appears."""
    key = next((each for each in free if each.name == KEY), None)
    plain = [each.held_at(each.value) if each.name == KEY_WIDTH else each for each in free]
    if key is None or key.high < SHALLOWEST_KEY:
        return [list(free) if (key.high if key else project.footing.key_depth) else plain]
    keyed = [replace(key, low=max(key.low, SHALLOWEST_KEY)) if each is key else each for each in free]
    return [keyed] if key.low else [[key.held_at(0.0) if each is key else each for each in plain], keyed]


def _searched(
    demands: Sequence[Demand], free: Sequence[Dimension], start: Sequence[float], tick: Callable[[], None]
) -> _Branch:
    project = demands[0].project
    options = _options(free, project)
    branches = [_Branch(demands, options[0], tick).approach(start)]
    if branches[0].best.excess:  # the wall as given may be too poor a start
        generous = [each.at(round(0.6 * each.counts[0] + 0.4 * each.counts[1])) for each in options[0]]
        branches.append(_Branch(demands, options[0], tick).approach(generous))
    best = min(branches, key=lambda each: each.best.rank)
    sliding = max(best.best.margins.get(name, FAR_FROM_LIMIT) for name in ("sliding", "soil-sliding", "overall"))
    if len(options) > 1 and (best.best.excess or sliding > math.log(_KEY_HELPS)):
        branches.append(keyed := _Branch(demands, options[1], tick).approach(best.found))
        if keyed.best.excess or best.best.excess or abs(keyed.best.cost / best.best.cost - 1) < _CLOSE_RUN:
            branches.append(_Branch(demands, options[1], tick).approach(start))
    given = options[-1 if project.footing.key_depth else 0]
    branches.append(_Branch(demands, given, tick).at([each.value for each in given]))
    branches.sort(key=lambda each: each.best.rank)
    for each in branches:
        if (
            each is branches[0]
            or branches[0].best.excess
            or (not each.best.excess and each.best.cost < _STILL_OPEN * branches[0].best.cost)
        ):
            each.descent.settle()
    return min(branches, key=lambda each: each.best.rank)


def sized_for(demands: Sequence[Demand], counter: Counter) -> tuple[Sized, Values]:
    """The first section, with dimensions that suit them all; and the values of those that were free."""
    project = demands[0].project
    every = dimensions(project)
    free = [each for each in every if not each.is_locked]
    # The slip search takes most of the time and seldom decides, so it first checks the answer alone.
    is_quick = project.design.overall_stability and not family_of(project.wall).needs_slip_search
    # Of the wall as given only the bars are wanted, and the refusal of a slip surface that does not suit it.
    given = analyse(without_slips(project) if is_quick and project.design.slip_surface is None else project)
    quick = [each._replace(project=without_slips(each.project)) for each in demands] if is_quick else demands
    branch = _searched(quick, free, [each.start for each in free], counter.tick)
    sized, results, checks = _outcome(demands, branch)
    if not branch.best.excess and (missed := [each.id for each in checks if blocks(each)]):
        whole = [each._replace(is_brief=not any(map(is_of_concrete, missed))) for each in demands]
        branch = _searched(whole, free, branch.found, counter.tick)
        sized, results, checks = _outcome(demands, branch)
    found = dict(zip(free, branch.found, strict=True))
    blocking, amounts = tuple(filter(blocks, checks)), quantities(sized, results.sections[0].steel)
    changes = (
        Change(each.name, each.value, each.value, tr("locked"))
        if each.is_locked
        else Change(each.name, each.value, found[each], branch.reason(free.index(each)))
        for each in every
    )
    outcome = Sized(
        project=None if blocking else sized,
        changes=tuple(changes),
        cost_before=quantities(project, given.sections[0].steel).cost(project),
        cost=amounts.cost(project),
        quantities=amounts,
        governing=max(blocking, key=lambda check: check.severity, default=None) or tightest(checks),
        blocking=blocking,
        trials=counter.trials,
    )
    return outcome, list(found.items())


def _outcome(demands: Sequence[Demand], branch: _Branch) -> tuple[Project, Results, list[Check]]:
    try:
        sized = with_values(demands[0].project, values := branch.values(branch.descent.best))
        results = analyse(sized)
        return sized, results, governing([*results.checks, *_other_checks(demands, values, sized)])
    except InputError as error:
        raise InputError(
            "sizing.bounds", tr("no wall that was tried within them can be built: {error}", error=error)
        ) from None


def tightest(checks: Sequence[Check]) -> Check:
    """Of those that the dimensions decide: bars are chosen to be nearly used up, whatever the wall."""
    sized = [
        each
        for each in checks
        if each.made and not each.id.startswith(("filter", "weep", "upper", "front-limit", "back-limit"))
    ]
    return max(sized, key=lambda check: _margin(check) or 0.0)
