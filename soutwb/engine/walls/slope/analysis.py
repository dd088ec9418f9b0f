"""The analysis of a slope alone."""

import math
from collections.abc import Iterator

from soutwb.engine.results.sections import Basis, Results, Section
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.common.overall.geometry import hillsides
from soutwb.engine.walls.common.overall.stability import OverallStability
from soutwb.engine.walls.common.site import check_wet_weights
from soutwb.engine.walls.common.warnings import common_warnings
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError

_LEAST_HEIGHT = 0.2


def analyse_slope(project: Project, code: Code) -> Results:
    profile, table = project.ground.profile, project.water.table
    assert profile is not None
    if max(profile.ys) - min(profile.ys) < _LEAST_HEIGHT:
        raise InputError(
            "ground.profile",
            tr(
                "is level; allowed: a list of [x, level] that rises by {least_height} m or more",
                least_height=_LEAST_HEIGHT,
            ),
        )
    check_wet_weights(project, max(table.ys) if table else -math.inf)
    for index, load in enumerate(project.surcharges):
        if load.type == "paving":
            raise InputError(f"surcharges[{index}].type", tr("paving leans on a wall; allowed here: the other types"))
    section = Section(id=project.name, values=(), checks=(), cases=(), steel={})
    warnings = *(each for each in common_warnings(project, code) if each != tr(code.remark)), *_warnings(project)
    overall = OverallStability(
        project, code, lambda state, _: list(hillsides(profile, table, list(filter(state.acts, project.surcharges))))
    )
    return overall.added_to(
        Results(
            (section,),
            warnings,
            Basis(
                tr(code.title),
                "",
                (),
                tr("slips that are not circular, but for a given one; tension cracks; erosion; drawdown"),
            ),
        )
    )


def _warnings(project: Project) -> Iterator[str]:
    if project.seismic.shakes:
        yield tr("Liquefaction, and the displacement of the slope in the earthquake, are not checked.")
