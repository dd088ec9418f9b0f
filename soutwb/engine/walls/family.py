"""What a family of walls declares about itself. Others ask the registry for it, and never test the wall's type."""

from collections.abc import Iterator

from soutwb.engine.results.ids import AnchorCheck, CheckId, MemberId, SlipCheck
from soutwb.engine.results.sections import Results
from soutwb.engine.walls.common.body import Body
from soutwb.model import Footing, Project, Wall


class Family:
    """A declaration is light: it loads the family's mechanics only when a wall is analysed."""

    needs_slip_search = False
    """Whether the slip search designs the wall, which then cannot pass without it."""

    def outline(self, wall: Wall, footing: Footing) -> Body:
        """The wall in section."""
        return Body.of(wall, footing)

    def body(self, project: Project) -> Body:
        """The wall in section, with any soil that it holds as one block."""
        return self.outline(project.wall, project.footing)

    def members(self, project: Project) -> list[MemberId]:
        """The members whose sections are checked."""
        return []

    def required_checks(self, project: Project) -> Iterator[CheckId]:
        """The checks that the wall cannot pass without. One that its results lack makes it incomplete."""
        if project.design.overall_stability or self.needs_slip_search:
            yield SlipCheck.CIRCLE
            if project.design.slip_surface:
                yield SlipCheck.GIVEN_SURFACE
        for anchor in project.anchors:
            yield from (AnchorCheck.TENDON, AnchorCheck.FREE_LENGTH)
            if anchor.type == "grouted":
                yield AnchorCheck.BOND
            if anchor.steel == "structural":
                yield AnchorCheck.SERVICE

    def analyse(self, project: Project, is_brief: bool) -> Results:
        """The results of one cross-section."""
        raise NotImplementedError
