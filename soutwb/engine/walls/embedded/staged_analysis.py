"""One variant taken through its stages, and each of those stages as a situation sees it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import Any, NamedTuple

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Label, Name, joined, quoted
from soutwb.engine.results.tables import Worksheet
from soutwb.engine.standards.code import Situation
from soutwb.engine.standards.sources import OWN_FACTORS, OWN_RULE
from soutwb.engine.walls.embedded import working
from soutwb.engine.walls.embedded.bending import Bending
from soutwb.engine.walls.embedded.equilibrium import Limit, TooShortError, limit_equilibrium
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.load_cases import StagedLoadCase
from soutwb.engine.walls.embedded.schedule import Phase
from soutwb.engine.walls.embedded.springs import Staged, prestress, through_stages
from soutwb.engine.walls.embedded.stage_loads import StageLoads
from soutwb.language import tr

WallModel = Enum("WallModel", "SPRINGS LIMIT")
SPRINGS, LIMIT = WallModel
StageText = Enum("StageText", "GUIDE FACTORED NEVER_BALANCES NEEDS_SPRINGS")


class StagedAnalysis:
    def __init__(self, site: Excavation, variant: StagedLoadCase) -> None:
        self.variant, self.phases = variant, variant.phases(site.project)
        self.loadings = [StageLoads(site, variant, phase, site.mesh) for phase in self.phases[1:]]
        self.springs = Staged([], []) if site.no_springs else through_stages(site, variant, self.phases, self.loadings)


@dataclass(frozen=True)
class StageResult:
    """Its forces are to be multiplied by `factor`."""

    situation: Situation
    labels: tuple[Name, ...]
    run: StagedAnalysis
    index: int

    @property
    def loading(self) -> StageLoads:
        return self.run.loadings[self.index]

    @property
    def site(self) -> Excavation:
        return self.loading.site

    @property
    def phase(self) -> Phase:
        return self.loading.phase

    @property
    def factor(self) -> float:
        return self.situation["earth"]

    @property
    def passive_factor(self) -> float:
        situation = self.situation
        is_eased = self.site.design.temporary and self.phase.supports and situation.has("passive_temporary")
        overridden = situation.overridden
        kept = "passive" in overridden and "passive_temporary" not in overridden
        return situation["passive_temporary" if is_eased and not kept else "passive"]

    @property
    def checks_ground(self) -> bool:
        return self.situation.ultimate or "accident" in self.situation.events

    @property
    def combination(self) -> Name:
        return joined(self.situation.title, self.phase.name, *self.labels)

    @property
    def excavation(self) -> Excavation:
        return self.site

    @property
    def loads(self) -> StageLoads:
        return self.loading

    @property
    def load_case(self) -> StagedLoadCase:
        return self.run.variant

    def case(self, model: WallModel) -> Name:
        return joined(self.phase.name, Label(model), self.situation.title, *self.labels)

    def check(self, key: Any, *figures: Any, chapter: str = "", model: WallModel | None = None, **rest: Any) -> Check:
        """A check of this stage, from `Check`'s own arguments. `model` is the one whose diagrams go with it."""
        if isinstance(key, str):  # BRIDGE
            title, chapter, model = (*figures, *(chapter, model)[len(figures) - 1 :])
            if key == "equilibrium":
                rest["heading"] = title
            if "old_sheets" in rest:
                rest["rests_on"] = None
            key, figures = legacy_id(key), ()
        source = quoted(OWN_FACTORS if self.situation.is_ours else OWN_RULE)
        if chapter and not self.situation.is_ours:
            source = Label(StageText.GUIDE, chapter=chapter)
        fields = {"source": source, "rests_on": StageSolution(self, model), "combination_id": self.combination} | rest
        return Check(key, *figures, case_id=self.case(model) if model else "", **fields)

    @property
    def placed_factor(self) -> float:
        """With all the factors on the passive pressure, the forces are shown before that of the actions."""
        return self.factor if self.site.design.factor_placing == "split" else 1.0

    def sheets(self, model: WallModel | None) -> Iterator[Worksheet]:
        yield working.limit_pressures(self.loading)
        if model == LIMIT and self.limit:
            on_passive = self.factor * self.passive_factor / self.placed_factor
            yield working.at_the_limit(self.limit.bending, self.placed_factor, on_passive, self.combination)
        elif model == SPRINGS and self.on_springs:
            yield working.on_springs(self.on_springs)
            for each in self._stressed:
                yield working.on_springs(each, tr("once the supports of the next stage are stressed"))

    def factored(self, model: WallModel, value: float) -> str:  # BRIDGE
        return str(self.design_value(model, value))

    def design_value(self, model: WallModel, value: float) -> Label:
        """The numbers that make a design force of one that the sheets of this model show."""
        shown = self.placed_factor if model == LIMIT else 1.0
        return Label(StageText.FACTORED, factor=self.factor / shown, value=value * shown)

    @property
    def _stressed(self) -> list[Bending]:
        return [each for each in self.run.springs.stressed if each.loading.phase.number == self.index]

    @property
    def on_springs(self) -> Bending | None:
        stages = self.run.springs.stages
        return stages[self.index] if self.index < len(stages) else None

    @property
    def has_limit(self) -> bool:
        return len(self.phase.supports) < 2 and self.situation.has("passive")

    @cached_property
    def _limit(self) -> tuple[Limit | None, bool]:
        """With whether no length of wall is enough."""
        site, margin = self.site, self.factor * self.passive_factor
        helpful = self.situation["water_favourable"] / self.factor
        for is_longer in (False, True) if self.has_limit else ():
            loading = StageLoads(site, self.run.variant, self.phase, site.long_mesh) if is_longer else self.loading
            try:
                return limit_equilibrium(loading, margin, helpful), False
            except TooShortError:
                continue
        return None, self.has_limit

    @property
    def limit(self) -> Limit | None:
        return self._limit[0]

    @property
    def never_balances(self) -> bool:
        return self._limit[1]

    @property
    def model(self) -> WallModel:
        return SPRINGS if self.on_springs else LIMIT

    @cached_property
    def forces(self) -> Bending | None:
        """From the springs. Where they lack their data, from limit equilibrium, which knows no prestress."""
        if not self.site.no_springs:
            return self.on_springs
        is_stressed = any(prestress(self.site.project.supports[each], False) for each in self.phase.supports)
        return self.limit.bending if self.limit and not is_stressed else None

    @property
    def every_force(self) -> list[tuple[WallModel, Bending]]:
        """What the wall must carry, by model. A cantilever takes the worse of the two."""
        if self.forces is None:
            return []
        found = [(self.model, self.forces)]
        found += [(SPRINGS, each) for each in self._stressed]
        if self.on_springs and self.limit and not self.phase.supports:
            found.append((LIMIT, replace(self.limit.bending, shear=self.limit.shear_above_peak)))
        return found

    @property
    def why_no_forces(self) -> Label:
        if collapse := self.run.springs.collapse:
            return collapse.label
        if self.never_balances:
            return Label(StageText.NEVER_BALANCES, phase=self.phase.name)
        return Label(StageText.NEEDS_SPRINGS, phase=self.phase.name, no_springs=self.site.no_springs)


class StageSolution(NamedTuple):
    """What a check rests on: the limit pressures of a stage, and its solution by one model if one is named."""

    stage: StageResult
    model: WallModel | None = None
