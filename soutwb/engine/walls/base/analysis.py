"""The analysis of a wall that stands on a base, from project to results."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import joined
from soutwb.engine.results.sections import Basis, Results, Section
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.walls.base import site, warnings
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.anchors import anchor_checks
from soutwb.engine.walls.base.bearing import Bearing
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.member_loads import wall_on_base
from soutwb.engine.walls.base.method import BaseMethod, SectionLoading
from soutwb.engine.walls.base.paving import paving_checks
from soutwb.engine.walls.base.report import Report, seismic_values
from soutwb.engine.walls.base.settlement import Settlement
from soutwb.engine.walls.base.sliding import Sliding
from soutwb.engine.walls.base.stability import eccentricity, overturning
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.codes import code_of
from soutwb.engine.walls.common.drains import drain_checks
from soutwb.engine.walls.common.layering import WEDGE_MIDDLE, over_layers
from soutwb.engine.walls.common.overall.stability import OverallStability
from soutwb.engine.walls.common.site import SLACK, dry_column
from soutwb.engine.walls.common.states import State, plain_state, quakes, service_states
from soutwb.language import tr
from soutwb.model import Project


def analyse_on_base(project: Project, body: Body, method: BaseMethod, is_brief: bool) -> Results:
    """Every check of one cross-section of a wall that stands on a base."""
    code = code_of(project)
    places = max(body.heel, 0.0), body.toe, body.rear + WEDGE_MIDDLE * (body.top - body.bottom)
    results = over_layers(project, places, lambda level: analyse_footed(level, body, code, method, is_brief))
    return OverallStability(project, code, partial(method.slope_geometries, project, body, code)).added_to(
        results, is_brief
    )


def analyse_footed(project: Project, body: Body, code: Code, family: BaseMethod, is_brief: bool) -> Results:
    """All but overall stability. The layers are level. Brief results have only the checks and the bars."""
    site.validate(project, body, family.has_footing, family.is_reinforced)
    family.validate(project, body)
    contact = family.contact(project, site.founding_layers(project, body))
    peak = max(situation["variable"] for situation in code.situations)

    @cache
    def loads_in(state: State) -> CharacteristicActions:
        return family.loads(site.in_state(project, body, code, state, contact), body, replace(state, peak_factor=peak))

    plain = loads_in(plain_state(project))

    def loadings_of(situations: Sequence[Situation]) -> list[LoadCase]:
        return [
            LoadCase(situation, loads_in(state), joined(situation.title, *state.labels))
            for situation in situations
            for state in family.states(project, body, situation)
        ]

    loadings = loadings_of(code.situations)
    stability = (check for each in loadings for check in _stability(each, code, family.stability))
    service = loadings_of(family.service_situations(code))
    inside = family.structure(SectionLoading(plain, loadings, service, code, is_brief))
    settlement = Settlement([loads_in(state) for state in service_states(project)])
    checked = list(dict.fromkeys([plain, *(each.loads for each in loadings)]))
    surface = project.ground.back.at(body.back_contact(project.ground.back))
    checks = [
        *sorted(stability, key=lambda check: family.stability.index(check.id)),
        *settlement.checks(),
        *inside.checks,
        *family.during_works(project, body, code),
        *(check for anchor in project.anchors for check in anchor_checks(plain, anchor, code)),
        *(check for drain in project.drains for check in drain_checks(project, surface, drain)),
        *paving_checks(project),
        *_left_unchecked(checked),
        *_confined_water(project, body),
    ]
    used = {each.situation.key: each.situation.factor_set for each in loadings}
    basis = Basis(tr(code.title), plain.project.design.theory, tuple(used.values()), tr(family.left_out))
    checked_only = Section(
        id=project.name, values=(), checks=tuple(checks), cases=(), steel=inside.steel, reinforcing=inside.reinforcing
    )
    if is_brief:
        return Results((checked_only,), (), basis)
    reports = [Report(loads, code) for loads in checked]
    cases = tuple(report.case() for report in reports)
    shaken = [loads_in(replace(plain_state(project), quake=quake)) for quake, _ in quakes(project)]
    section = replace(
        checked_only,
        values=(*cases[0].values, *seismic_values(shaken), *settlement.values(), *reports[0].coefficients()),
        cases=cases,
        members=inside.members,
        describe=partial(wall_on_base, family, project, code, loads_in),
        tabulated=tuple(inside.tables),
    )
    warned = *warnings.warnings(project, code, checked), *settlement.warnings(), *inside.warnings
    return Results((section,), tuple(dict.fromkeys(warned)), basis)


def _stability(loading: LoadCase, code: Code, asked: tuple[str, ...]) -> Iterator[Check]:
    """The governing combination of each check that the situation has."""
    situation, loads, reactions = loading.situation, loading.loads, loading.reactions
    found: list[Check] = []
    if situation.has("sliding"):
        sliding = Sliding(loads, code, situation)
        found += [check for each in reactions for check in sliding.checks(each)]
    if situation.has("overturning"):
        found.append(overturning(loading.tipping, situation, about_heel=loads.state.wind < 0))
    if situation.has("eccentricity") and "eccentricity" in asked:
        found.append(eccentricity(reactions, situation, code))
    if (situation.has("bearing") or situation.has("allowable")) and "bearing" in asked:
        bearing = Bearing(loads, code, situation)
        found += [check for each in reactions for check in bearing.checks(each)]
    return (check.but(case_id=loads.state.name) for check in governing(found))


def _left_unchecked(checked: list[CharacteristicActions]) -> Iterator[Check]:
    for loads in checked:
        if loads.earth.shaking and loads.earth.shaking.beyond_range:
            formula = tr(
                "The earthquake is beyond the method's range: {beyond_range}.",
                beyond_range=loads.earth.shaking.beyond_range,
            )
            yield Check(
                key=legacy_id("seismic-range"),
                case_id=loads.state.name,
                working=formula,
                made=False,
            )


def _confined_water(project: Project, body: Body) -> Iterator[Check]:
    """Within three widths, as for bearing, a head above the base and the water in front lifts more than is counted."""
    counted = body.bottom if project.water.front is None else max(body.bottom, project.water.front)
    for band, _, _ in dry_column(project).between(body.bottom - 3 * body.width, body.base):
        if (head := band.layer.piezometric_level) is not None and head > counted + SLACK:
            formula = tr(
                "The water confined in {layer} rises to {head:g} m, above the base: verify its uplift separately.",
                layer=band.layer.name,
                head=head,
            )
            yield Check(key=legacy_id("confined-water"), working=formula, made=False)
