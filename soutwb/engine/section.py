"""The analysis of one cross-section of any wall, or of a slope alone."""

from dataclasses import replace
from functools import cache, partial

from soutwb.engine.bodies import body_of
from soutwb.engine.codes.code import Code
from soutwb.engine.codes.embedded import inclusion_factors, refuse_idle_overrides
from soutwb.engine.codes.tables import CODES
from soutwb.engine.courses.joints import COURSES
from soutwb.engine.embedded.analysis import analyse_embedded, site_of
from soutwb.engine.embedded.scenes import staged_scenes
from soutwb.engine.faced.nails import NAILS
from soutwb.engine.faced.strips import STRIPS
from soutwb.engine.footed.analysis import analyse_footed
from soutwb.engine.footed.counterforts import COUNTERFORTS
from soutwb.engine.footed.family import Family
from soutwb.engine.footed.shelf import SHELF
from soutwb.engine.garbage import uncollected
from soutwb.engine.layering import levelled, over_layers
from soutwb.engine.results import Results
from soutwb.engine.slope.analysis import analyse_slope
from soutwb.engine.slope.overall import Overall
from soutwb.model import Project
from soutwb.model.structure import COURSED, NAILED, REINFORCED, SLOPE

_FAMILIES = {"counterfort": COUNTERFORTS, "shelf": SHELF, REINFORCED: STRIPS, NAILED: NAILS} | dict.fromkeys(
    COURSED, COURSES
)
_WEDGE_MIDDLE = 0.3
"""The middle of the active wedge's slip plane, in heights behind the wall."""


def without_slips(project: Project) -> Project:
    return replace(project, design=replace(project.design, overall_stability=False))


def family_of(project: Project) -> Family:
    """For a wall that stands on a base."""
    return _FAMILIES.get(project.wall.type, Family())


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
    return Overall(project, code, partial(family.scenes, project, body, code)).added_to(results, is_brief)


def _embedded(project: Project, is_brief: bool) -> Results:
    site, length = cache(site_of), project.wall.top - project.wall.toe
    at_wall = site(levelled(project, 0.0))
    places = 0.0, -project.wall.depth - (at_wall.deepest.dig - project.wall.toe), _WEDGE_MIDDLE * length
    results = over_layers(project, places, lambda level: analyse_embedded(site(level)))
    return Overall(project, at_wall.code, partial(staged_scenes, at_wall, results)).added_to(results, is_brief)
