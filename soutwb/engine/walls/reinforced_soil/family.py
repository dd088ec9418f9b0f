"""The declaration of reinforced soil walls."""

from collections.abc import Iterator

from soutwb.engine.results.ids import (
    CheckId,
    StripCheck,
)
from soutwb.engine.walls.faced.family import FacedFamily
from soutwb.model import Project


class ReinforcedSoil(FacedFamily):
    def required_checks(self, project: Project) -> Iterator[CheckId]:
        yield from super().required_checks(project)
        yield from (StripCheck.RUPTURE, StripCheck.PULL_OUT, StripCheck.CONNECTION)
        if any(strip.type == "geogrid" for strip in project.strips):
            yield StripCheck.SLIDING


FAMILY = ReinforcedSoil()
