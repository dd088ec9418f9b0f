"""The cases of an embedded wall: the diagrams of its pressures, forces and displacement in one stage."""

from collections.abc import Iterator, Sequence
from enum import Enum
from functools import cache
from typing import Literal, NamedTuple

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.results.cases import Case, Diagram, Force, Value
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.labels import Label, Name, joined
from soutwb.engine.walls.embedded.bending import WallForces
from soutwb.engine.walls.embedded.report import Heading, limit_values, spring_values
from soutwb.engine.walls.embedded.stage_loads import StageLoads
from soutwb.engine.walls.embedded.staged_analysis import StagedAnalysis, StageResult, WallModel
from soutwb.engine.walls.embedded.water import BACK, FRONT
from soutwb.model.polyline import Polyline

Drawn = Enum("Drawn", "ACTIVE PASSIVE EARTH_BEHIND EARTH_IN_FRONT WATER CREST COUNTER_PASSIVE LIMIT_PRESSURES")
Caveat = Enum("Caveat", "OF_STAGE UNFACTORED TO_BE_FACTORED FACTORED")
Envelopes = dict[str, tuple[Polyline, ...]]
_BESIDE = {
    "shear": (Label(Heading.SHEAR), "kN/m", 1.0),
    "moment": (Label(Heading.MOMENT), "kN·m/m", 1.0),
    "displacement": (Label(Heading.DISPLACEMENT), "mm", 1e3),
}
"""The title, the unit and the scale of each attribute of `WallForces` that is drawn beside the wall."""


class DrawnStage(NamedTuple):
    """The loads and the solution that a case of an embedded wall is drawn from."""

    loads: StageLoads
    model: WallModel | None = None
    """The model of the solution. None where the case has only the limit pressures."""
    forces: WallForces | None = None
    stage: StageResult | None = None
    """The stage in the situation that the case is named after. None for the characteristic analysis."""


def cases(characteristic: StagedAnalysis, stages: Sequence[StageResult], checks: Sequence[Check]) -> list[Case]:
    """The cases shown for each stage: characteristic springs, the first limit equilibrium, and any that governs."""
    wanted, envelopes = {check.rests_on for check in governing(checks) if check.case_id}, cache(_envelopes)
    first = next(stage for stage in stages if stage.situation.ultimate)
    found: list[Case] = []
    for index, loads in enumerate(characteristic.loads):
        if index < len(characteristic.springs.stages):
            found.append(_on_springs(characteristic.springs.stages[index], envelopes(characteristic), None))
        else:
            found.append(_limit_pressures(loads))
        for stage in (stage for stage in stages if stage.index == index):
            if stage.on_springs and stage.analysis is not characteristic and (stage, WallModel.SPRINGS) in wanted:
                found.append(_on_springs(stage.on_springs, envelopes(stage.analysis), stage))
            is_first = stage.situation is first.situation and stage.analysis is first.analysis
            if (is_first or (stage, WallModel.LIMIT) in wanted) and stage.limit:
                found.append(_at_limit(stage, stage.limit.forces))
    return found


def with_case_ids(checks: Sequence[Check], shown: Sequence[Case], unfactored: Sequence[StageResult]) -> Iterator[Check]:
    """Checks that name a case only if it is shown. The `unfactored` stages share the characteristic cases."""
    ids = {stage.case(WallModel.SPRINGS): joined(stage.phase.name, Label(WallModel.SPRINGS)) for stage in unfactored}
    ids |= {case.id: case.id for case in shown}
    return (check.but(case_id=ids.get(check.case_id, "")) for check in checks)


def _on_springs(forces: WallForces, envelopes: Envelopes, stage: StageResult | None) -> Case:
    """The case of a solution on springs, before any factor."""
    loads, model = forces.loads, WallModel.SPRINGS
    name = stage.case(model) if stage else joined(loads.phase.name, Label(model))
    caveat = Label(Caveat.TO_BE_FACTORED, factor=stage.factor) if stage else Label(Caveat.UNFACTORED)
    pressures = _pressures(loads, forces.earth, forces.water, forces.levels[-1], at_limit=False)
    diagrams = [*pressures, *_beside(forces, 1.0, envelopes)]
    values = tuple(spring_values(loads.excavation, [forces]))
    return _case(DrawnStage(loads, model, forces, stage), name, caveat, diagrams, values)


def _at_limit(stage: StageResult, forces: WallForces) -> Case:
    """The case of a limit equilibrium, with its factors as the project places them."""
    factor, model = stage.placed_factor, WallModel.LIMIT
    caveat = Label(Caveat.FACTORED, factor=factor, passive_factor=stage.factor * stage.passive_factor / factor)
    pressures = _pressures(forces.loads, factor * forces.earth, factor * forces.water, forces.levels[-1], at_limit=True)
    diagrams, values = [*pressures, *_beside(forces, factor, {})], tuple(limit_values([stage]))
    return _case(DrawnStage(stage.loads, model, forces, stage), stage.case(model), caveat, diagrams, values, factor)


def _limit_pressures(loads: StageLoads) -> Case:
    """The case of a stage for which the springs give no answer."""
    ground, name = loads.ground, Label(Drawn.LIMIT_PRESSURES, phase=loads.phase.name)
    earth = np.array([ground.active[BACK], ground.passive[FRONT]]) * ground.share
    diagrams = list(_pressures(loads, earth, ground.water, loads.excavation.wall.toe, at_limit=True))
    return _case(DrawnStage(loads), name, Label(Caveat.UNFACTORED), diagrams, ())


def _case(
    drawn: DrawnStage, name: Name, caveat: Name, diagrams: list[Diagram], values: tuple[Value, ...], factor: float = 1.0
) -> Case:
    """A case whose forces are the resultants of its pressures, its arrows, and any counter-passive force."""
    phase, solved, forces = drawn.loads.phase, drawn.forces, []
    for diagram in diagrams:
        if diagram.side != "beside":
            force, level = diagram.profile.resultant()
            force = force if diagram.side == "back" else -force
            forces.append(Force(cause=diagram.subject, horizontal=force, level=level))
    arrows = tuple(_arrows(drawn.loads, solved.supports if solved else {}, factor))
    forces += arrows
    if drawn.model is WallModel.LIMIT and solved and not solved.supports:
        force, level = -factor * float(solved.shear[-1]), float(solved.levels[-1])
        forces.append(Force(cause=Label(Drawn.COUNTER_PASSIVE), horizontal=force, level=level))
    return Case(
        id=name,
        values=values,
        forces=tuple(forces),
        diagrams=tuple(diagrams),
        arrows=arrows,
        stage=phase.number,
        caveat=Label(Caveat.OF_STAGE, title=phase.title, caveat=caveat),
        rests_on=drawn,
    )


def _arrows(loads: StageLoads, supports: dict[int, float], factor: float) -> Iterator[Force]:
    """The forces of the supports in the project's order, then that on the crest."""
    project, face = loads.excavation.project, loads.excavation.body.toe
    for rank, force in sorted(supports.items()):
        support = project.supports[rank]
        yield Force(cause=support.name, horizontal=-factor * force, level=support.level, x=face)
    if any(loads.crest):
        h, m, v = (factor * component for component in loads.crest)
        yield Force(cause=Label(Drawn.CREST), horizontal=h, level=project.wall.top, vertical=v, x=face / 2, moment=m)


def _pressures(loads: StageLoads, earth: Array, water: Array, end: float, at_limit: bool) -> Iterator[Diagram]:
    """The pressures down to a level. Each element's mean stands at its middle, and also at an end of the wall."""
    nodes = loads.mesh.nodes
    kept, middles = nodes[:-1] > end + 1e-9, (nodes[:-1] + np.maximum(nodes[1:], end)) / 2
    levels = np.concatenate([nodes[:1], middles[kept], [end]])
    earth, water = ((earth[:, ::2] + earth[:, 1::2]) / 2)[:, kept], ((water[::2] + water[1::2]) / 2)[kept]
    pressures: tuple[tuple[str, Drawn, Literal["back", "front"], Array], ...] = (
        ("earth", Drawn.ACTIVE if at_limit else Drawn.EARTH_BEHIND, "back", earth[BACK]),
        ("water", Drawn.WATER, "back", np.maximum(water, 0.0)),
        ("passive", Drawn.PASSIVE if at_limit else Drawn.EARTH_IN_FRONT, "front", earth[FRONT]),
        ("water", Drawn.WATER, "front", np.maximum(-water, 0.0)),
    )
    for key, title, side, values in pressures:
        if np.abs(values).max(initial=0.0) > 1e-3:
            profile = _profile(levels, np.concatenate([values[:1], values, values[-1:]]))
            origin = 0.0 if side == "back" else loads.excavation.body.toe
            yield Diagram(id=key, subject=Label(title), side=side, origin=origin, profile=profile)


def _beside(forces: WallForces, factor: float, envelopes: Envelopes) -> Iterator[Diagram]:
    """The diagrams of shear, moment and any displacement."""
    for key, (title, unit, scale) in _BESIDE.items():
        if (values := getattr(forces, key)) is not None:
            line, limits = _profile(forces.levels, factor * scale * values), envelopes.get(key, ())
            yield Diagram(id=key, subject=title, side="beside", origin=0.0, profile=line, unit=unit, envelope=limits)


def _envelopes(analysis: StagedAnalysis) -> Envelopes:
    """The least and the greatest of what is drawn beside the wall, over its stages if it has several."""
    solved, found = analysis.springs.stages + analysis.springs.stressed, Envelopes()
    for key, (_, _, scale) in _BESIDE.items() if len(solved) > 1 else ():
        values, levels = scale * np.array([getattr(forces, key) for forces in solved]), solved[0].levels
        found[key] = _profile(levels, values.min(axis=0)), _profile(levels, values.max(axis=0))
    return found


def _profile(levels: Array, values: Array) -> Polyline:
    """Values from the top down as a function of level. Of two equal points, one is enough."""
    new = np.append(True, (levels[1:] != levels[:-1]) | (values[1:] != values[:-1]))
    return Polyline(tuple(zip(levels[new][::-1].tolist(), values[new][::-1].tolist(), strict=True)))
