"""What every family of walls on a base declares."""

from collections.abc import Iterator
from importlib import import_module
from typing import Any

from soutwb.cached import cached_property
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import BaseCheck, CheckId
from soutwb.engine.results.sections import Results
from soutwb.engine.standards.situations import EMBEDDED_ONLY
from soutwb.engine.walls.family import Family, Fields
from soutwb.model import Project, Wall


class BaseFamily(Family):
    """A wall that stands on a base. The `METHOD` of the `analysis.py` in its folder says how it is checked."""

    unread_factors = EMBEDDED_ONLY
    as_a_block: tuple[BaseCheck, ...]
    as_a_block = BaseCheck.SLIDING, BaseCheck.OVERTURNING, BaseCheck.ECCENTRICITY, BaseCheck.BEARING
    """The checks that it must have as a rigid block."""

    def required_checks(self, project: Project) -> Iterator[CheckId]:
        yield from super().required_checks(project)
        yield from self.as_a_block
        if project.footing.allowable_settlement:
            yield BaseCheck.SETTLEMENT
        if project.footing.allowable_tilt:
            yield BaseCheck.TILT

    def analyse(self, project: Project, is_brief: bool) -> Results:
        from soutwb.engine.walls.base.analysis import analyse_on_base

        return analyse_on_base(project, self.body(project), self.method, is_brief)

    def block_checks(self, project: Project) -> list[Check]:
        from soutwb.engine.walls.base.analysis import block_checks

        return block_checks(project, self.body(project), self.method)

    @cached_property
    def method(self) -> Any:
        """The family's `BaseMethod`."""
        return import_module("..analysis", type(self).__module__).METHOD

    def starting_part(self, key: str, wall: Wall, usual: Fields, given: Fields) -> Fields:
        return {"friction_angle": 30} if key == "footing" else usual
