"""What the families of concrete walls on a footing declare."""

from collections.abc import Iterator

from soutwb.engine.angles import tand
from soutwb.engine.results.ids import (
    CheckId,
    MemberId,
    RuleCheck,
    SectionCheck,
)
from soutwb.engine.walls.base.family import BaseFamily
from soutwb.model import Project


class ConcreteFamily(BaseFamily):
    section_checks: tuple[SectionCheck, ...] = (
        SectionCheck.BENDING,
        SectionCheck.SHEAR,
        SectionCheck.CRACK,
        SectionCheck.STRESS,
    )
    rules: tuple[RuleCheck, ...] = tuple(RuleCheck)

    def members(self, project: Project) -> list[MemberId]:
        footing = project.footing
        sizes = {MemberId.TOE: footing.toe, MemberId.HEEL: footing.heel, MemberId.KEY: footing.key_depth}
        return [MemberId.STEM, *(member for member, size in sizes.items() if size)]

    def required_checks(self, project: Project) -> Iterator[CheckId]:
        yield from super().required_checks(project)
        yield from self.rules
        unloaded = _NEED_A_THRUST if self.rules and _may_stand_alone(project) else ()
        of_members = (kind.of(member) for member in self.members(project) for kind in self.section_checks)
        yield from (key for key in of_members if key not in unloaded)
        if project.anchors and self.rules:
            yield SectionCheck.PUNCHING.of(MemberId.STEM)


_NEED_A_THRUST = (
    *(kind.of(MemberId.COUNTERFORT) for kind in (SectionCheck.BENDING, SectionCheck.CRACK, SectionCheck.STRESS)),
    *(SectionCheck.SHEAR.of(member) for member in (MemberId.STEM, MemberId.STEM_SPAN)),
)
"""The checks that a wall has not if nothing pushes on its stem."""


def _may_stand_alone(project: Project) -> bool:
    """Whether a layer's tension crack is as deep as half the stem."""
    cracks = (2 * soil.cohesion * tand(45 + soil.friction_angle / 2) / soil.unit_weight for soil in project.layers)
    return max(cracks) > project.wall.height / 2
