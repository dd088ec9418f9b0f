"""The declaration of a slope with no wall."""

from soutwb.engine.results.sections import Results
from soutwb.engine.walls.common.codes import code_of
from soutwb.engine.walls.family import Family
from soutwb.model import Project


class Slope(Family):
    needs_slip_search = True

    def analyse(self, project: Project, is_brief: bool) -> Results:
        from soutwb.engine.walls.slope.analysis import analyse_slope

        return analyse_slope(project, code_of(project))


FAMILY = Slope()
