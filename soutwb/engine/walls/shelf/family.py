"""The declaration of walls with a shelf."""

from collections.abc import Iterator

from soutwb.engine.results.ids import MemberId
from soutwb.engine.walls.concrete.family import ConcreteFamily
from soutwb.engine.walls.family import Fields, SizeRange, rounded
from soutwb.model import Project, Wall

_SHELF_DEPTH = 0.4
"""How far below the crest a new shelf is, in heights of the stem."""


class WithShelf(ConcreteFamily):
    """A cantilever wall with a relieving shelf behind its stem."""

    def members(self, project: Project) -> list[MemberId]:
        return [*super().members(project), MemberId.SHELF]

    def essential_sizes(self, wall_type: str, top: float) -> Fields:
        shelf = {"shelf_level": top - _SHELF_DEPTH * 6.0, "shelf_length": 1.8, "shelf_thickness": 0.4}
        return {"height": 6.0, "top_thickness": 0.3} | shelf

    def starting_sizes(self, wall: Wall, given: Fields) -> Fields:
        level = round(wall.top - rounded(_SHELF_DEPTH * wall.height), 9)
        return super().starting_sizes(wall, given) | {"shelf_level": level}

    def starting_overhangs(self, height: float) -> tuple[float, float]:
        return 0.2 * height, 0.4 * height

    def sizing_dimensions(self, project: Project) -> Iterator[SizeRange]:
        yield from super().sizing_dimensions(project)
        yield SizeRange("wall", "shelf_length", 0.5, 0.6 * (project.wall.height + project.footing.thickness) + 0.5)
        yield SizeRange("wall", "shelf_thickness", 0.2, 1.0)


FAMILY = WithShelf()
