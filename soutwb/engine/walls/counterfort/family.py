"""The declaration of counterfort walls."""

from collections.abc import Iterator

from soutwb.engine.results.ids import (
    CheckId,
    MemberId,
    SectionCheck,
)
from soutwb.engine.walls.concrete.family import ConcreteFamily
from soutwb.model import Project


class WithCounterforts(ConcreteFamily):
    def members(self, project: Project) -> list[MemberId]:
        return [*super().members(project), MemberId.COUNTERFORT, MemberId.STEM_SPAN, MemberId.HEEL_SPAN]

    def required_checks(self, project: Project) -> Iterator[CheckId]:
        yield from super().required_checks(project)
        yield SectionCheck.HANGERS.of(MemberId.COUNTERFORT)


FAMILY = WithCounterforts()
