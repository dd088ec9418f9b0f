"""The declaration of a slope with no wall."""

from soutwb.engine.results.sections import Results
from soutwb.engine.standards.overrides import SLIP_FACTORS, code_of
from soutwb.engine.walls.family import Family, Fields
from soutwb.model import Project, Wall
from soutwb.model.factors import FACTORS


class Slope(Family):
    """Ground alone, checked for its overall stability."""

    is_wall, needs_slip_search = False, True
    unread_factors = frozenset(FACTORS.keys() - SLIP_FACTORS)
    first_parts = "ground", "layers", "design"

    def analyse(self, project: Project, is_brief: bool) -> Results:
        from soutwb.engine.walls.slope.analysis import analyse_slope

        return analyse_slope(project, code_of(project))

    def starting_height(self, wall: Wall) -> float:
        return 6.0

    def starting_part(self, key: str, wall: Wall, usual: Fields, given: Fields) -> Fields:
        own: dict[str, Fields] = {
            "ground": {"profile": [(0, 0), (12, 6)]},
            "water": {"table": [(0, 0), (12, 2)]},
            "layers": usual | {"cohesion": 5},
        }
        return own.get(key, usual)


FAMILY = Slope()
