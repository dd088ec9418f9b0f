"""An embedded wall as the beam that was analysed: its stiffness, its springs, and the forces of each case."""

import math
from dataclasses import replace

from soutwb.engine.angles import tand
from soutwb.engine.results.cases import Case
from soutwb.engine.results.labels import joined, parts_of
from soutwb.engine.results.load_cases import DesignSituation, SpringSupport, StageForces, WallOnSprings
from soutwb.engine.results.sections import Section
from soutwb.engine.standards.ec3.members import MODULUS
from soutwb.engine.standards.situations import UNFACTORED
from soutwb.engine.walls.embedded.diagrams import DrawnStage
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.springs import prestress, support_stiffness
from soutwb.engine.walls.embedded.staged_analysis import WallModel


def wall_on_springs(excavation: Excavation, section: Section) -> WallOnSprings:
    """The wall as a beam on springs. Its E and I give the EI that the analysis took."""
    shape, depth, stiffness, supports = excavation.section, excavation.wall.depth, excavation.stiffness, []
    for rank, record in enumerate(excavation.project.supports):
        stages = [phase.number for phase in excavation.phases if rank in phase.supports]
        supports.append(SpringSupport(record, support_stiffness(record), prestress(record, after_losses=True), stages))
    gross = math.pi * depth**4 / 64 / shape.pitch if shape.is_round else depth**3 / 12
    modulus = stiffness / gross if stiffness and not shape.is_steel else MODULUS
    return WallOnSprings(
        material="steel" if shape.is_steel else "concrete",
        modulus=modulus,
        inertia=stiffness and stiffness / modulus,
        area=shape.area,
        supports=supports,
        dig=excavation.deepest.dig,
        subgrade=[(band.index, top, shape.bearing_share(band.layer)) for band, _, top in excavation.bands],
        reaction_moduli=excavation.moduli,
        stages=[_stage_forces(excavation, section, case) for case in section.cases],
    )


def _stage_forces(excavation: Excavation, section: Section, case: Case) -> StageForces:
    """The forces of a case. The characteristic springs serve each situation with a check on them, times its factor."""
    assert isinstance(case.rests_on, DrawnStage)
    _, model, forces, stage = case.rests_on
    if stage:
        factors = [(stage.situation, stage.factor / (stage.placed_factor if model is WallModel.LIMIT else 1.0))]
    else:
        design = {(used.title,): used for used in excavation.code.situations if used.key != "service"}
        titles = (parts_of(check.combination_id)[:1] for check in section.checks if check.case_id == case.id)
        factors = [(UNFACTORED, 1.0), *((design[title], design[title]["earth"]) for title in titles if title in design)]
    supports = dict(zip(sorted(forces.supports) if forces else (), case.arrows, strict=False))
    for rank, anchor in enumerate(excavation.project.anchors):
        if pull := supports.get(rank):
            supports[rank] = replace(pull, vertical=-pull.horizontal * tand(anchor.inclination))
    uses = {DesignSituation(situation.key, situation.title, situation.events): factor for situation, factor in factors}
    conditions = joined(stage.situation.title, *stage.labels) if stage else ""
    return StageForces(case, conditions, uses, supports, case.arrows[len(supports) :])
