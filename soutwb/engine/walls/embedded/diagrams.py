"""The cases of an embedded wall: its pressures, forces and displacement in one stage."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.results.cases import Case, Diagram, Force
from soutwb.engine.results.checks import Check
from soutwb.engine.results.labels import Label, Name, joined
from soutwb.engine.walls.embedded.bending import Bending
from soutwb.engine.walls.embedded.report import limit_values, spring_values
from soutwb.engine.walls.embedded.stage_loads import StageLoads
from soutwb.engine.walls.embedded.staged_analysis import LIMIT, SPRINGS, StagedAnalysis, StageResult, WallModel
from soutwb.engine.walls.embedded.water import BACK, FRONT
from soutwb.engine.walls.embedded.working import limit_pressures, on_springs
from soutwb.language import capital, mark, tr
from soutwb.model.polyline import Polyline

_AT_LIMIT = mark("Active pressure"), mark("Passive pressure")
_BESIDE = {
    "shear": (mark("Shear"), "kN/m", 1.0),
    "moment": (mark("Moment"), "kN·m/m", 1.0),
    "displacement": (mark("Displacement"), "mm", 1e3),
}


class DrawnStage(NamedTuple):
    """What a case of an embedded wall is drawn from."""

    loads: StageLoads
    model: WallModel | None = None
    """None where the case has only the limit pressures."""
    forces: Bending | None = None
    stage: StageResult | None = None
    """The stage in the situation that the case is named after. None for the characteristic analysis."""


def cases(plain: StagedAnalysis, steps: Sequence[StageResult], governing: Sequence[Check]) -> list[Case]:
    """For each stage: the plain springs, the first limit equilibrium, and whatever governs a check."""
    wanted, envelopes = {check.case_id for check in governing}, cache(_envelopes)
    first = next(step for step in steps if step.situation.ultimate)
    found: list[Case] = []
    for index, loading in enumerate(plain.loadings):
        here = [step for step in steps if step.index == index]
        if index < len(plain.springs.stages):
            name = joined(loading.phase.name, Label(SPRINGS))
            found.append(_springs(plain.springs.stages[index], envelopes(plain), name, tr("Unfactored.")))
        else:
            found.append(_limits(loading))
        for step in here:
            if step.on_springs and step.run is not plain and step.case(SPRINGS) in wanted:
                remark = tr("The checks multiply these forces by {factor:g}.", factor=step.factor)
                found.append(_springs(step.on_springs, envelopes(step.run), step.case(SPRINGS), remark, step))
            is_first = step.situation is first.situation and step.run is first.run
            if (is_first or step.case(LIMIT) in wanted) and step.limit:
                found.append(_equilibrium(step, step.limit.bending))
    return found


def with_case_names(
    checks: Sequence[Check], plain: StagedAnalysis, steps: Sequence[StageResult], shown: Sequence[Case]
) -> list[Check]:
    """A check names its case only if that has diagrams. Situations that factor no load share the plain ones."""
    names = {step.case(SPRINGS): joined(step.phase.name, Label(SPRINGS)) for step in steps if step.run is plain}
    names |= {case.id: case.id for case in shown}
    return [
        check if names.get(check.case_id, "") == check.case_id else replace(check, case_id=names.get(check.case_id, ""))
        for check in checks
    ]


def _profile(levels: Array, values: Array) -> Polyline:
    """From the top down, to by level. Of two equal points, one is enough."""
    new = np.append(True, (levels[1:] != levels[:-1]) | (values[1:] != values[:-1]))
    return Polyline(tuple(zip(levels[new][::-1].tolist(), values[new][::-1].tolist(), strict=True)))


def _envelopes(run: StagedAnalysis) -> dict[str, tuple[Polyline, ...]]:
    every, found = [*run.springs.stages, *run.springs.stressed], {}
    for name, (_, _, scale) in _BESIDE.items() if len(every) > 1 else ():
        values = scale * np.array([getattr(each, name) for each in every])
        found[name] = tuple(_profile(every[0].levels, each) for each in (values.min(axis=0), values.max(axis=0)))
    return found


def _pressures(loading: StageLoads, earth: Array, water: Array, titles: Sequence[str], end: float) -> Iterator[Diagram]:
    mesh = loading.mesh
    # Each element's mean stands at its middle, and the first and the last reach the ends of the wall.
    kept = mesh.nodes[:-1] > end + 1e-9
    middles = (mesh.nodes[:-1] + np.maximum(mesh.nodes[1:], end)) / 2
    levels = np.concatenate([mesh.nodes[:1], middles[kept], [end]])
    earth, water = (earth[:, ::2] + earth[:, 1::2]) / 2, (water[::2] + water[1::2]) / 2
    for name, title, side, values in (
        ("earth", tr(titles[BACK]), BACK, earth[BACK]),
        ("water", tr("Net water pressure"), BACK, np.maximum(water, 0.0)),
        ("passive", tr(titles[FRONT]), FRONT, earth[FRONT]),
        ("water", tr("Net water pressure"), FRONT, np.maximum(-water, 0.0)),
    ):
        if np.abs(values[kept]).max(initial=0.0) > 1e-3:
            profile = _profile(levels, np.pad(values[kept], 1, mode="edge"))
            origin = 0.0 if side == BACK else loading.site.body.toe
            yield Diagram(
                id=name, subject=title, side="back" if side == BACK else "front", origin=origin, profile=profile
            )


def _drawn(
    forces: Bending, factor: float, titles: Sequence[str], envelopes: dict[str, tuple[Polyline, ...]]
) -> tuple[Diagram, ...]:
    found = list(
        _pressures(forces.loading, factor * forces.earth, factor * forces.water, titles, float(forces.levels[-1]))
    )
    for name, (title, unit, scale) in _BESIDE.items():
        if (values := getattr(forces, name)) is not None:
            profile = _profile(forces.levels, factor * scale * values)
            diagram = Diagram(id=name, subject=tr(title), side="beside", origin=0.0, profile=profile, unit=unit)
            found.append(replace(diagram, envelope=envelopes.get(name, ())))
    return tuple(found)


def _arrows(loading: StageLoads, supports: dict[int, float], factor: float) -> tuple[Force, ...]:
    site, crest = loading.site, loading.crest
    found = [
        Force(cause=each.name, horizontal=-factor * supports[rank], level=each.level, x=site.body.toe)
        for rank, each in enumerate(site.project.supports)
        if rank in supports
    ]
    if crest.horizontal or crest.couple or crest.vertical:
        crest_force = Force(
            cause=tr("On the crest"), level=site.wall.top, x=site.body.toe / 2, moment=factor * crest.couple
        )
        found.append(replace(crest_force, horizontal=factor * crest.horizontal, vertical=factor * crest.vertical))
    return tuple(found)


def _case(
    loading: StageLoads, name: Name, diagrams: tuple[Diagram, ...], arrows: tuple[Force, ...], remark: str
) -> Case:
    pressures = []
    for each in (diagram for diagram in diagrams if diagram.side != "beside"):
        force, level = each.profile.resultant()
        pressures.append(Force(cause=each.title, horizontal=force if each.side == "back" else -force, level=level))
    stage, title = loading.phase.number, loading.phase.title
    remark = f"{capital(title)}. {remark}"
    return Case(
        id=name, values=(), forces=(*pressures, *arrows), diagrams=diagrams, arrows=arrows, stage=stage, caveat=remark
    )


def _springs(
    forces: Bending,
    envelopes: dict[str, tuple[Polyline, ...]],
    name: Name,
    remark: str,
    step: StageResult | None = None,
) -> Case:
    diagrams = _drawn(forces, 1.0, (mark("Earth pressure behind"), mark("Earth pressure in front")), envelopes)
    case = _case(forces.loading, name, diagrams, _arrows(forces.loading, forces.supports, 1.0), remark)
    values = tuple(spring_values(forces.loading.site, [forces]))
    return replace(
        case,
        values=values,
        rests_on=DrawnStage(forces.loading, SPRINGS, forces, step),
        old_sheets=lambda: [limit_pressures(forces.loading), on_springs(forces)],
    )


def _equilibrium(step: StageResult, forces: Bending) -> Case:
    factor = step.placed_factor
    diagrams, arrows = _drawn(forces, factor, _AT_LIMIT, {}), _arrows(step.loading, forces.supports, factor)
    remark = tr(
        "Thrust × {factor:g}, passive pressure/{passive_factor:.4g}.",
        factor=factor,
        passive_factor=step.factor * step.passive_factor / factor,
    )
    case = _case(step.loading, step.case(LIMIT), diagrams, arrows, remark)
    if not forces.supports:
        left, level = factor * float(forces.shear[-1]), float(forces.levels[-1])
        case = replace(
            case, forces=(*case.forces, Force(cause=tr("Counter-passive force"), horizontal=-left, level=level))
        )
    return replace(
        case,
        values=tuple(limit_values(step.site, [step])),
        rests_on=DrawnStage(step.loading, LIMIT, forces, step),
        old_sheets=partial(step.sheets, LIMIT),
    )


def _limits(loading: StageLoads) -> Case:
    """Where the springs give no answer."""
    earth = np.array([loading.active[BACK], loading.passive[FRONT]]) * loading.share
    diagrams = tuple(_pressures(loading, earth, loading.water, _AT_LIMIT, loading.site.wall.toe))
    case = _case(
        loading,
        tr("{phase}, limit pressures", phase=loading.phase.name),
        diagrams,
        _arrows(loading, {}, 1.0),
        tr("Unfactored."),
    )
    return replace(case, rests_on=DrawnStage(loading), old_sheets=lambda: [limit_pressures(loading)])
