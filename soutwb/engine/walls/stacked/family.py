"""The declaration of walls in courses."""

from collections.abc import Iterator

from soutwb.engine.results.ids import (
    CheckId,
    JointCheck,
)
from soutwb.engine.walls.base.family import BaseFamily
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.stacked.body import Stack, courses_of
from soutwb.model import Footing, Project, Wall


class Stacked(BaseFamily):
    def outline(self, wall: Wall, footing: Footing) -> Body:
        return Stack.of_courses(courses_of(wall), wall.tilt)

    def required_checks(self, project: Project) -> Iterator[CheckId]:
        yield from super().required_checks(project)
        yield from JointCheck if len(project.wall.courses) > 1 else [JointCheck.CRUSHING]


FAMILY = Stacked()
