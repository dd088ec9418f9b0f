"""The analysis of one cross-section of any wall, or of a slope alone."""

from dataclasses import replace
from functools import cache, partial

from soutwb.engine.garbage import uncollected
from soutwb.engine.results.sections import Results
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.embedded import inclusion_factors, refuse_idle_overrides
from soutwb.engine.standards.tables import CODES
from soutwb.engine.walls.base.analysis import analyse_footed
from soutwb.engine.walls.base.method import BaseMethod
from soutwb.engine.walls.bodies import body_of
from soutwb.engine.walls.common.overall.stability import OverallStability
from soutwb.engine.walls.counterfort.analysis import COUNTERFORTS
from soutwb.engine.walls.embedded.analysis import analyse_embedded, site_of
from soutwb.engine.walls.embedded.slips import staged_scenes
from soutwb.engine.walls.layering import levelled, over_layers
from soutwb.engine.walls.nailed.analysis import NAILS
from soutwb.engine.walls.reinforced_soil.analysis import STRIPS
from soutwb.engine.walls.shelf.analysis import SHELF
from soutwb.engine.walls.slope.analysis import analyse_slope
from soutwb.engine.walls.stacked.analysis import COURSES
from soutwb.model import Project
from soutwb.model.structure.wall import COURSED, NAILED, REINFORCED, SLOPE

_FAMILIES = {"counterfort": COUNTERFORTS, "shelf": SHELF, REINFORCED: STRIPS, NAILED: NAILS} | dict.fromkeys(
    COURSED, COURSES
)
_WEDGE_MIDDLE = 0.3
"""The middle of the active wedge's slip plane, in heights behind the wall."""


def without_slips(project: Project) -> Project:
    return replace(project, design=replace(project.design, overall_stability=False))


def family_of(project: Project) -> BaseMethod:
    """For a wall that stands on a base."""
    return _FAMILIES.get(project.wall.type, BaseMethod())


def code_of(project: Project) -> Code:
    """With the user's factors, for a slope or a wall that stands on a base."""
    return CODES[project.design.code].with_factors(inclusion_factors(project)).overridden(project.design.factors)


@uncollected()
def analysed(project: Project, is_brief: bool) -> Results:
    """Brief results may lack the values, the diagrams and the warnings, which sizing has no use for."""
    assert not project.has_panels
    refuse_idle_overrides(project)
    if project.wall.is_embedded:
        return _embedded(project, is_brief)
    code = code_of(project)
    return analyse_slope(project, code) if project.wall.type == SLOPE else _on_a_base(project, code, is_brief)


def _on_a_base(project: Project, code: Code, is_brief: bool) -> Results:
    family, body = family_of(project), body_of(project)
    places = max(body.heel, 0.0), body.toe, body.rear + _WEDGE_MIDDLE * (body.top - body.bottom)
    results = over_layers(project, places, lambda level: analyse_footed(level, body, code, family, is_brief))
    return OverallStability(project, code, partial(family.scenes, project, body, code)).added_to(results, is_brief)


def _embedded(project: Project, is_brief: bool) -> Results:
    site, length = cache(site_of), project.wall.top - project.wall.toe
    at_wall = site(levelled(project, 0.0))
    places = 0.0, -project.wall.depth - (at_wall.deepest.dig - project.wall.toe), _WEDGE_MIDDLE * length
    results = over_layers(project, places, lambda level: analyse_embedded(site(level)))
    return OverallStability(project, at_wall.code, partial(staged_scenes, at_wall, results)).added_to(results, is_brief)
