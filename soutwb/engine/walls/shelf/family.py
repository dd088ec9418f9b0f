"""The declaration of walls with a shelf."""

from soutwb.engine.results.ids import MemberId
from soutwb.engine.walls.concrete.family import ConcreteFamily
from soutwb.model import Project


class WithShelf(ConcreteFamily):
    def members(self, project: Project) -> list[MemberId]:
        return [*super().members(project), MemberId.SHELF]


FAMILY = WithShelf()
