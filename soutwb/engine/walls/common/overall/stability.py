"""Overall stability under a code: every situation, state and scene, with the checks and values that come of them."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property

from soutwb.engine.mechanics.combinations import UNFACTORED
from soutwb.engine.mechanics.slope import given
from soutwb.engine.mechanics.slope.model import SlopeModel
from soutwb.engine.mechanics.slope.search import CircleSearch
from soutwb.engine.mechanics.slope.spencer import spencer
from soutwb.engine.results.cases import Case, Value
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.results.sections import FactorSet, Results
from soutwb.engine.results.tables import Table
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.walls.common.overall.geometry import SlopeGeometry, hillsides
from soutwb.engine.walls.common.overall.report import CircleSlip, GivenSlip, Slip
from soutwb.engine.walls.common.site import SLACK
from soutwb.engine.walls.common.states import State, plain_terms, quakes, states
from soutwb.language import mark, tr, uncapital
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline

Scenes = Callable[[State, bool], Iterable[SlopeGeometry]]
"""Those of a state; with the flag, nails and strips have their design resistances."""

_CLOSE = 1.25
"""A state whose coarse factor is within this of the least is refined too."""
_ALIKE = 0.02
"""The unfactored circle is shown only if its factor is further than this from those of the checks."""
_USUAL_FACTOR = 1.5
_SHALLOW = 0.05
_VALUES = {
    "factor": mark("Overall stability: least factor by Bishop, unfactored"),
    "fellenius_factor": mark("Overall stability: Fellenius's factor on that circle"),
    "seismic_factor": mark("Overall stability: least factor by Bishop in the earthquake"),
    "spencer_factor": mark("Overall stability: Spencer's factor on the given surface"),
}


@dataclass(frozen=True)
class _Trial:
    situation: Situation
    state: State
    scene: SlopeGeometry
    mass: SlopeModel

    @property
    def name(self) -> Name:
        labels = self.scene.label, *self.state.labels, *self.state.strength.labels
        return joined(self.situation.title, *labels)

    @property
    def required(self) -> float:
        return self.situation["overall"] if self.scene.dig is None else self.situation.on_lifts


class OverallStability:
    def __init__(self, project: Project, code: Code, scenes: Scenes) -> None:
        self.project, self.code, self.scenes = project, code, cache(scenes)
        self._search = cache(CircleSearch)
        self._spencer = cache(spencer)
        self.remarks: list[str] = []

    def added_to(self, results: Results, is_brief: bool = False) -> Results:
        section, basis = results.sections[0], results.basis
        if not self.project.design.overall_stability:
            # The nails of a wall are designed by the slip search, so it cannot pass without one.
            check = Check(
                key=legacy_id("overall"),
                working=tr("Not asked for."),
                made=False,
                required=bool(self.project.nails),
            )
            values = (Value(f"overall.{key}", tr(title), None) for key, title in _VALUES.items())
            section = replace(section, checks=(*section.checks, check), values=(*section.values, *values))
            warning = tr(
                "Overall stability (a slip surface passing under the wall) is not checked: verify it separately."
            )
            return replace(results, sections=(section,), warning_ids=(warning, *results.warnings))
        found = self._checked
        if is_brief:
            return replace(results, sections=(replace(section, checks=(*section.checks, *(c for c, _ in found))),))
        shown = sorted(governing(check for check, _ in found), key=lambda check: check.severity, reverse=True)
        slips = [(check, slip) for check in shown if (slip := next(each for one, each in found if one is check))]
        cases = [slip.case(check.case, self._remark(slip), with_tables=True) for check, slip in slips]
        checks = (check if check in shown else replace(check, case_id="") for check, _ in found)
        section = replace(
            section,
            values=(*section.values, *self._values()),
            checks=(*section.checks, *checks),
            slips=(*cases, *self._plain_case([slip for _, slip in slips])),
            tabulated=(*section.tables, *self._lifts()),
        )
        used = (self._factor_set(each) for each in self.code.slips if self._states(each))
        warnings = *results.warnings, *self._warnings([slip for _, slip in found if slip])
        return Results(
            (section,), tuple(dict.fromkeys(warnings)), replace(basis, situations=(*basis.situations, *used))
        )

    def _factor_set(self, situation: Situation) -> FactorSet:
        factors = {
            name: each for name, each in situation.factors.items() if name != "overall_lift" or self.project.nails
        }
        return replace(
            situation.factor_set, id=tr("{situation}, slip surfaces", situation=situation.title), factors=factors
        )

    def _states(self, situation: Situation) -> list[State]:
        return states(self.project, situation)

    def _trials(self, situation: Situation, tried: Iterable[State]) -> list[_Trial]:
        factored = situation is not UNFACTORED
        return [
            _Trial(situation, state, scene, scene.mass(self.project, state, situation, factored))
            for state in tried
            for scene in self.scenes(replace(state, strength=State.strength, quake=None), factored)
            if scene.dig is None or situation.ultimate
        ]

    def _least(self, trials: list[_Trial], method: str) -> tuple[_Trial, CircleSlip] | None:
        """Where the bedrock leaves no room for a circle under the wall, circles go into it as into the last layer."""
        searches = [(each, self._search(each.mass, method)) for each in trials]
        for rank, (trial, search) in enumerate(searches):
            if (
                search.estimate == math.inf
                and trial.mass.bedrock
                and trial.mass.limits.under
                and not _is_in_rock(trial.mass)
            ):
                searches[rank] = trial, self._search(replace(trial.mass, bedrock=None), method)
                self.remarks.append(
                    tr("No circle fits between the wall and the bedrock, so the last layer is taken to go on into it.")
                )
        least = min((search.estimate for _, search in searches), default=math.inf)
        found = [
            (trial, CircleSlip(trial.scene, critical.mass, critical.factor, critical, method))
            for trial, search in searches
            if search.estimate <= _CLOSE * least and (critical := search.critical)
        ]
        return min(found, key=lambda pair: pair[1].factor, default=None)

    @cached_property
    def _checked(self) -> list[tuple[Check, Slip | None]]:
        found: list[tuple[Check, Slip | None]] = []
        for situation in self.code.slips:
            trials = self._trials(situation, self._states(situation))
            for key in dict.fromkeys((each.scene.check, each.scene.dig) for each in trials):
                group = [each for each in trials if (each.scene.check, each.scene.dig) == key]
                least = self._least(group, self.project.design.slip_method)
                found.append((_check(*least), least[1]) if least else (_no_circle(group[0]), None))
            found += self._on_given(trials)
        return found

    def _given(self, trials: list[_Trial]) -> list[tuple[_Trial, GivenSlip | None]]:
        """In each trial where the surface comes out of the ground at both ends, and its mass is driven."""
        line = self.project.design.slip_surface
        found: list[tuple[_Trial, GivenSlip | None]] = []
        if line is None or not trials:
            return []
        cuts = [
            (each, given.trimmed(each.scene.placed(line), each.mass))
            for each in trials
            if each.scene.check == "overall"
        ]
        if not any(cut for _, cut in cuts):
            raise InputError(
                given.FIELD, tr("cuts off no ground; allowed: points under it, with both ends on it or above it")
            )
        for trial, cut in cuts:
            if cut:
                given.check_passage(cut, trial.mass)
                solution = self._spencer(trial.mass, cut)
                if solution is None:
                    found.append((trial, None))
                elif solution.factor < math.inf:
                    found.append((trial, GivenSlip(trial.scene, trial.mass, solution.factor, cut, solution)))
        return found

    def _on_given(self, trials: list[_Trial]) -> Iterator[tuple[Check, Slip | None]]:
        found, check = (
            self._given(trials),
            Check(key=legacy_id("overall-surface"), made=False),
        )
        solved = [(trial, slip) for trial, slip in found if slip]
        if solved:
            trial, slip = min(solved, key=lambda pair: pair[1].factor)
            yield _check(replace(trial, scene=replace(trial.scene, check=check.id, title=check.title)), slip), slip
        for trial in [trial for trial, slip in found if slip is None][:1]:
            reason = tr("Spencer's method finds no balance: soften the corners of the surface, and its steep ends.")
            yield replace(check, combination_id=trial.name, working=reason), None
        if trials and self.project.design.slip_surface and not found:
            yield replace(check, working=tr("Nothing drives the mass above the given surface."), required=False), None

    @cached_property
    def _plain(self) -> tuple[_Trial, CircleSlip] | None:
        return self._least(self._trials(UNFACTORED, plain_terms(self.project)), "bishop")

    def _values(self) -> Iterator[Value]:
        terms, plain = plain_terms(self.project), self._plain and self._plain[1]
        shaken = [replace(state, quake=quake) for quake, _ in quakes(self.project) for state in terms]
        seismic = self._least(self._trials(UNFACTORED, shaken), "bishop")
        on_given = [slip.factor if slip else None for _, slip in self._given(self._trials(UNFACTORED, terms))]
        found = (
            plain.factor if plain else None,
            plain.by("fellenius") if plain else None,
            seismic[1].factor if seismic else None,
            None if None in on_given else min(filter(None, on_given), default=None),
        )
        return (
            Value(f"overall.{key}", tr(title), value)
            for (key, title), value in zip(_VALUES.items(), found, strict=True)
        )

    def _plain_case(self, shown: list[Slip]) -> Iterator[Case]:
        if self._plain and all(abs(each.factor / self._plain[1].factor - 1) > _ALIKE for each in shown):
            trial, slip = self._plain
            name = tr("slip surface, {trial}, every load present", trial=trial.name)
            yield slip.case(name, tr("With characteristic strengths, and no factor on anything."), with_tables=False)

    @staticmethod
    def _remark(slip: Slip) -> str:
        placed = any(each.is_placed for each in slip.mass.spreads) or any(each.is_placed for each in slip.mass.shoves)
        return (
            tr("With the factors of the check, and variable loads only where they harm.")
            if placed
            else tr("With the factors of the check.")
        )

    def _lifts(self) -> Iterator[Table]:
        worst: dict[float, tuple[Check, Slip]] = {}
        for check, slip in sorted(self._checked, key=lambda pair: pair[0].severity):
            if slip and slip.scene.dig is not None:
                worst[slip.scene.dig] = check, slip
        rows = tuple(
            (str(slip.scene.label), dig, len(slip.mass.ties), slip.factor, check.effect, check.utilisation)
            for dig, (check, slip) in sorted(worst.items(), reverse=True)
        )
        if rows:
            head = (
                (mark("Lift"), ""),
                (mark("Floor"), "m"),
                (mark("Rows in place"), "rows"),
                (mark("Factor"), ""),
                (mark("Required"), ""),
                (mark("Use"), "%"),
            )
            yield Table(tr("Stability at each lift, before its nails and its facing"), head, rows)

    def _warnings(self, slips: list[Slip]) -> Iterator[str]:
        circles = [each for each in (*slips, self._plain and self._plain[1]) if isinstance(each, CircleSlip)]
        if any(each.critical.is_on_limit or _has_no_floor(each.mass) for each in circles):
            yield (
                tr(
                    "The critical circle touches the limits of the search, even once they are widened, or "
                    "nothing limits its depth, so a larger one may be worse: give the level of the bedrock, or "
                    "of the stronger soil below."
                )
            )
        if self.project.ground.profile is None:
            yield from self._banks()
        elif any(
            max((each.mass.surface - each.line).cut(*each.line.xs[:: len(each.line.xs) - 1]).ys)
            < _SHALLOW * each.mass.height
            for each in circles
        ):
            yield tr("The critical surface is very shallow, as it is in soil with no cohesion: the face itself slides.")
        yield from self.remarks

    def _banks(self) -> Iterator[str]:
        """Slips that leave the wall alone are no part of its verdict, but the engineer must hear of them."""
        trial = [
            each for each in self._trials(UNFACTORED, plain_terms(self.project)[:1]) if each.scene.check == "overall"
        ][-1]
        surface, water, front = trial.mass.surface, trial.mass.water, trial.mass.limits.last_exit - SLACK
        for side, start, end in ((tr("in front of"), surface.xs[0], front), (tr("behind"), 0.0, surface.xs[-1])):
            bank = surface.cut(min(start, end), end)
            if max(bank.ys) - min(bank.ys) > 0.5:
                scenes = hillsides(bank, water and Polyline.level(water.at((start + end) / 2)), ())
                masses = (each.mass(self.project, trial.state, UNFACTORED, False) for each in scenes)
                least = min(
                    (found.factor for each in masses if (found := CircleSearch(each).critical)), default=math.inf
                )
                if least < _USUAL_FACTOR:
                    yield (
                        tr(
                            "The slope {side} the wall has a factor of {least:.3f} by itself, without its loads. "
                            "Slips that do not take the wall with them are not part of the verdict.",
                            side=side,
                            least=least,
                        )
                    )


def _has_no_floor(mass: SlopeModel) -> bool:
    """In an earthquake, a circle that is deep enough always fails in soil whose strength does not grow."""
    return bool(mass.kh) and mass.bedrock is None and not mass.strata[-1].friction


def _is_in_rock(mass: SlopeModel) -> bool:
    """Whether the bedrock reaches the wall's underside, or the last place where a circle may come out."""
    passage = mass.limits
    outlet = max(passage.last_exit, *passage.outlets, passage.open_to)
    points = passage.under or ([(outlet, mass.surface.at(outlet))] if outlet < math.inf else [])
    return mass.bedrock is not None and any(level <= mass.bedrock.at(x) + SLACK for x, level in points)


def _check(trial: _Trial, slip: Slip) -> Check:
    scene = trial.scene
    return Check(
        key=legacy_id(scene.check),
        combination_id=trial.name,
        case_id=f"{uncapital(scene.title)}, {trial.name}",
        effect=trial.required,
        resistance=slip.factor,
        working=tr(
            "{working}; F = {factor:.3f}, for at least {required:.4g}",
            working=slip.working,
            factor=slip.factor,
            required=trial.required,
        ),
        source=slip.reference,
        old_steps=slip.steps,
    )


def _no_circle(trial: _Trial) -> Check:
    check = Check(key=legacy_id(trial.scene.check), combination_id=trial.name, made=False)
    if _is_in_rock(trial.mass):
        reason = tr("The wall reaches the bedrock, so no such circle exists. The rock itself is not checked.")
        return replace(check, working=reason, required=False)
    return replace(check, working=tr("No circle was found that anything drives: check the ground and the bedrock."))
