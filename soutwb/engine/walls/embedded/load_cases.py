"""The conditions under which a code's situations take the wall through all its stages."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from soutwb.engine.mechanics.design_strength import CHARACTERISTIC, Strength
from soutwb.engine.results.labels import Name
from soutwb.engine.standards.code import Situation
from soutwb.engine.walls.common.site import SLACK, distinct_waters, water_behind
from soutwb.engine.walls.common.states import accidents
from soutwb.engine.walls.embedded.schedule import Phase, schedule
from soutwb.language import tr
from soutwb.model import Drain, Load, Project, Surcharge

Option = tuple[tuple[float, ...], tuple[str, ...]]
"""Factors on some loads, and the labels that say so."""


@dataclass(frozen=True, kw_only=True)
class StagedLoadCase:
    """Factors on actions are over that on the earth's thrust, which multiplies the results (approach 2*)."""

    water: tuple[float | None, float | None]
    flood: float | None = None
    """Exceptional water behind, which no stage and no drain lowers."""
    drained: bool = True
    short_term: bool = False
    strength: Strength = CHARACTERISTIC
    least_pressure: float = 0.0
    water_factor: float = 1.0
    loads: tuple[float, ...] = ()
    """The factor on each surcharge, then on each load on the crest."""
    late: tuple[str, ...] = ("accidental",)
    """The kinds of action that come onto the finished wall, unless a stage names them."""
    after_losses: bool = True
    over_dug: bool = False
    labels: tuple[Name, ...] = field(default=(), compare=False)

    def phases(self, project: Project) -> list[Phase]:
        late = frozenset(rank for rank in _unplaced(project, self.late) if self.loads[rank])
        phases = [replace(each, water_front=self._in_front(project, each)) for each in schedule(project, *self.water)]
        phases = [replace(each, water_back=self._behind(project, each), loads=each.loads - late) for each in phases]
        phases[-1] = replace(phases[-1], loads=phases[-1].loads | late, late=late)
        return [phases[0], *(each.over_dug(project) for each in phases[1:])] if self.over_dug else phases

    def _in_front(self, project: Project, phase: Phase) -> float | None:
        """No stage raises a low water."""
        level, high = self.water[1], project.water.front
        is_low = level is not None and high is not None and level < high
        return min(level or 0.0, phase.water_front or 0.0) if is_low else phase.water_front

    def _behind(self, project: Project, phase: Phase) -> float | None:
        if self.flood is not None:
            return self.flood if phase.water_back is None else max(self.flood, phase.water_back)
        return water_behind(self.working_drains(project, phase), phase.water_back, phase.water_front)

    def working_drains(self, project: Project, phase: Phase) -> list[Drain]:
        """A drain works once the dig has reached it."""
        return [each for each in project.drains if self.drained and each.level >= phase.dig - SLACK]


def _unplaced(project: Project, actions: Sequence[str]) -> list[int]:
    placed = {name for stage in project.stages for name in (*stage.load, *stage.unload)}
    return [rank for rank, load in enumerate(project.every_load) if load.action in actions and load.name not in placed]


def plain_variant(project: Project, service: Situation) -> StagedLoadCase:
    """That of the results: high water, long term, every load present, nothing factored."""
    loads = tuple(float(each.action != "accidental") for each in project.every_load)
    return StagedLoadCase(water=project.water.levels("high"), least_pressure=service["least_pressure"], loads=loads)


def variants(project: Project, situation: Situation) -> list[StagedLoadCase]:
    """The first has every load present."""
    undrained = any(layer.undrained_strength for layer in project.layers)
    terms = ((False, (tr("long term"),)), (True, (tr("short term"),))) if undrained else ((False, ()),)
    has_losses = any(each.lost_load for each in project.anchors)
    losses = ((True, ()), (False, (tr("anchors at lock-off"),))) if has_losses else ((True, ()),)
    over_dug = project.design.over_dig and situation.has("passive")
    found = []
    for (start, accident), (short_term, term), (after_losses, lost) in product(
        _starts(project, situation), terms, losses
    ):
        strength = Strength(situation["friction"], situation["cohesion"], situation["undrained"] if short_term else 1.0)
        for loads, absent in _load_options(project, situation, accident):
            variant = replace(
                start,
                short_term=short_term,
                strength=strength,
                least_pressure=situation["least_pressure"],
                water_factor=situation["water"] / situation["earth"],
                loads=loads,
                after_losses=after_losses,
                over_dug=over_dug,
                labels=(*start.labels, *term, *absent, *lost, *[tr("over-dug")] * over_dug),
            )
            found.append(variant)
            # A load that comes after the works falls on other supports than one that was there all along.
            if project.supports and any(loads[rank] for rank in _unplaced(project, ["variable"])):
                labels = *variant.labels, tr("variable loads after the works")
                found.append(replace(variant, late=("accidental", "variable"), labels=labels))
    return list(dict.fromkeys(found))


def _starts(project: Project, situation: Situation) -> Iterator[tuple[StagedLoadCase, bool]]:
    """Each with whether the accidental loads act."""
    if "persistent" in situation.events:
        for levels, labels in distinct_waters(project, situation.water).items():
            yield StagedLoadCase(water=levels, labels=labels), False
        return
    for kind, levels, labels in accidents(project, situation):
        flood = project.water.back_exceptional if kind == "flood" else None
        yield StagedLoadCase(water=levels, flood=flood, drained=kind != "drain", labels=labels), kind == "loads"


def _load_options(project: Project, situation: Situation, accident: bool) -> Iterator[Option]:
    """The variable surcharges act together or not at all. Each load on the crest is tried high and low."""

    def high(load: Surcharge | Load) -> float:
        on_wall = isinstance(load, Load)
        if load.action == "accidental":
            return situation["accidental"] if accident else 0.0
        if load.action == "permanent":
            return situation["weight" if on_wall else "earth"] / situation["earth"]
        share = load.lasting_share if situation.lasting else 1.0
        return share * situation["variable_on_wall" if on_wall else "variable"] / situation["earth"]

    present = tuple(map(high, project.surcharges))
    absent = tuple(0.0 if each.action == "variable" else high(each) for each in project.surcharges)
    choices: list[list[Option]] = [[(present, ()), *[(absent, (tr("no variable surcharge"),))] * (absent != present)]]
    for load in project.loads:
        choices.append([((high(load),), ())])
        if load.action == "variable" or (load.length or project.wall.length) < project.wall.length:
            choices[-1].append(((0.0,), (tr("no {name}", name=load.name),)))
        elif load.action == "permanent" and min(load.horizontal, load.moment) < 0:
            choices[-1].append(
                ((situation["weight_favourable"] / situation["earth"],), (tr("favourable {load}", load=load.name),))
            )
    for options in product(*choices):
        yield (
            tuple(each for factors, _ in options for each in factors),
            tuple(each for _, labels in options for each in labels),
        )
