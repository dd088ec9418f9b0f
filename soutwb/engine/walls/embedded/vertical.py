"""The vertical balance of an embedded wall under loads on its crest and inclined anchors (Guide 4 §2). In kN/m."""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import EmbeddedCheck
from soutwb.engine.standards.ec3 import members
from soutwb.engine.walls.common.site import dry_column
from soutwb.engine.walls.embedded.staged_analysis import StageResult, StageSolution

Lacking = Enum("Lacking", "AREA RESISTANCE")
_STEEP = 20.0
"""The Guide asks for the check under steep anchors; this angle for them, in degrees, is our own."""


class VerticalBalance(NamedTuple):
    """Above zero shear the soil behind drags the wall down. Friction holds it up below, and in front under the dig."""

    axial: float
    drag: float
    zero_shear: float
    own_weight: float
    girth: float
    frictions: list[tuple[float, float]]
    """qs in kPa and the height in m, of each layer on each face."""
    area: float
    q_b: float
    factor: float
    on_weight: float
    gamma_r: float

    @property
    def shaft(self) -> float:
        return self.girth * sum(q_s * height for q_s, height in self.frictions)

    @property
    def base(self) -> float:
        return self.area * self.q_b


def vertical_checks(stage: StageResult) -> Iterator[Check]:
    """No check where nothing but its weight and the soil bears down on the wall."""
    forces, project, section = stage.forces, stage.excavation.project, stage.excavation.section
    if forces is None or forces.axial <= 1e-6:
        return
    wall, column, key = project.wall, dry_column(project), EmbeddedCheck.VERTICAL
    zero_shear = forces.zero_shear
    faces = [piece for top in (zero_shear, stage.phase.dig) for piece in column.between(wall.toe, top)]
    q_b = column.under(wall.toe).layer.end_bearing
    if section.area is None or (q_b is None and all(band.layer.shaft_friction is None for band, _, _ in faces)):
        anchors = [anchor for rank, anchor in enumerate(project.anchors) if rank in forces.supports]
        is_required = forces.loads.crest.vertical > 0 or any(anchor.inclination >= _STEEP for anchor in anchors)
        reason = Lacking.AREA if section.area is None else Lacking.RESISTANCE
        yield stage.check(key, working=reason, made=False, required=is_required)
        return
    unit_weight = members.UNIT_WEIGHT if section.is_steel else wall.unit_weight
    found = VerticalBalance(
        axial=forces.axial,
        drag=forces.behind(zero_shear)[1],
        zero_shear=zero_shear,
        own_weight=section.area * (wall.top - wall.toe) * unit_weight,
        girth=section.shaft_girth,
        frictions=[(band.layer.shaft_friction or 0.0, high - low) for band, low, high in faces],
        area=section.area,
        q_b=q_b or 0.0,
        factor=stage.factor,
        on_weight=stage.situation["weight"],
        gamma_r=stage.situation["vertical"],
    )
    effect = found.factor * (found.axial + found.drag) + found.on_weight * found.own_weight
    resistance, solution = (found.shaft + found.base) / found.gamma_r, StageSolution(stage, stage.model)
    yield stage.check(key, effect, resistance, "kN/m", chapter="4 §2", working=found, rests_on=solution)
