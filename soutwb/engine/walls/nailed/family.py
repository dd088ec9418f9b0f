"""The declaration of nailed walls."""

from collections.abc import Iterator

from soutwb.engine.results.ids import (
    BaseCheck,
    CheckId,
    NailCheck,
    SlipCheck,
)
from soutwb.engine.walls.faced.family import FacedFamily
from soutwb.model import Project


class Nailed(FacedFamily):
    needs_slip_search = True
    as_a_block = BaseCheck.SLIDING, BaseCheck.OVERTURNING

    def required_checks(self, project: Project) -> Iterator[CheckId]:
        yield from super().required_checks(project)
        yield from (NailCheck.BAR, NailCheck.BOND, NailCheck.HEAD, SlipCheck.DURING_DIG)


FAMILY = Nailed()
