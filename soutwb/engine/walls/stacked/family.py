"""The declaration of walls in courses."""

from collections.abc import Iterator

from soutwb.engine.results.ids import CheckId, JointCheck
from soutwb.engine.walls.base.family import BaseFamily
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.family import SIZE_STEP, Fields, SizeRange
from soutwb.engine.walls.stacked.body import Stack, courses_of
from soutwb.model import Footing, Project, Wall
from soutwb.model.structure.wall import CELLS

_COURSES = {
    "masonry": ((0.8, 0.65, 0.2), (0.8, 1.05, 0.25), (0.8, 1.5, 0.3), (0.8, 2.0, 0)),
    "dry-stone": tuple((0.4, 0.7 + 0.1 * rank, 0.1 if rank < 4 else 0.0) for rank in range(5)),
    "gabion": ((1, 1, 0.5), (1, 1.5, 0.5), (1, 2, 0)),
    "crib": ((0.5, 1.6, 0),) * 6,
    "cellular": ((1.2, 1.2, 0), (1.2, 1.8, 0), (1.2, 2.4, 0)),
}
"""The courses of a new wall from the top down: height, width and setback."""
_CELLS = {"fill_unit_weight": 19, "joint_friction_angle": 32}
_MATERIALS: dict[str, Fields] = {
    "masonry": {"unit_weight": 22, "joint_strength": 1500},
    "dry-stone": {"tilt": 8, "porosity": 0.25, "joint_strength": 1000},
    "gabion": {"tilt": 6, "joint_strength": 550},
    "crib": {"tilt": 10, "joint_strength": 600, "length": 6.0},
    "cellular": {"tilt": 8, "joint_strength": 900, "length": 6.0},
}


class Stacked(BaseFamily):
    """Courses of masonry, dry stone, gabions or filled cells, each resting on the one below."""

    def outline(self, wall: Wall, footing: Footing) -> Body:
        return Stack.of_courses(courses_of(wall), wall.tilt)

    def required_checks(self, project: Project) -> Iterator[CheckId]:
        yield from super().required_checks(project)
        yield from JointCheck if len(project.wall.courses) > 1 else [JointCheck.CRUSHING]

    def essential_sizes(self, wall_type: str, top: float) -> Fields:
        return {"courses": _COURSES[wall_type]} | (_CELLS if wall_type in CELLS else {"joint_friction_angle": 35})

    def starting_sizes(self, wall: Wall, given: Fields) -> Fields:
        return _MATERIALS[wall.type]

    def starting_part(self, key: str, wall: Wall, usual: Fields, given: Fields) -> Fields:
        return {"theory": "coulomb"} if key == "design" else super().starting_part(key, wall, usual, given)

    def sizing_dimensions(self, project: Project) -> Iterator[SizeRange]:
        """The width of the base, which all the courses follow. Gabions grow by half a metre, as their baskets do."""
        wall = project.wall
        widths = [width for _, width, _ in wall.courses]
        narrowest, step, origin = (0.5, 0.5, widths[-1]) if wall.type == "gabion" else (0.3, SIZE_STEP, 0.0)
        low, high = widths[-1] - min(widths) + narrowest, max(1.5 * (wall.top - wall.foot), widths[-1] + 1)
        yield SizeRange("wall", "base_width", low, high, step=step, origin=origin)

    def size_of(self, project: Project, dimension: SizeRange) -> float:
        return project.wall.courses[-1][1]

    def resized(self, project: Project, of_wall: Fields, of_footing: Fields) -> Fields:
        if not of_wall:
            return {}
        courses = project.wall.courses
        more = of_wall["base_width"] - courses[-1][1]
        return {"courses": [(height, round(width + more, 9), setback) for height, width, setback in courses]}


FAMILY = Stacked()
