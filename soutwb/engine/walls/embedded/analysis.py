"""The analysis of an embedded wall, from project to results."""

from collections.abc import Iterator, Sequence
from functools import cache, partial

from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.sections import Basis, Results, Section
from soutwb.engine.standards.embedded import EMBEDDED_CODES
from soutwb.engine.walls.common.drains import drain_checks
from soutwb.engine.walls.common.layering import WEDGE_MIDDLE, levelled, over_layers
from soutwb.engine.walls.common.overall.stability import OverallStability
from soutwb.engine.walls.embedded import diagrams, report, warnings
from soutwb.engine.walls.embedded.anchorage import anchorage_checks
from soutwb.engine.walls.embedded.cage import Cage, design_cage
from soutwb.engine.walls.embedded.envelope import DesignEnvelope
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.floor import floor_checks
from soutwb.engine.walls.embedded.load_cases import StagedLoadCase, plain_variant, variants
from soutwb.engine.walls.embedded.slips import staged_scenes
from soutwb.engine.walls.embedded.stability import stability_checks
from soutwb.engine.walls.embedded.staged_analysis import StagedAnalysis, StageResult
from soutwb.engine.walls.embedded.steel_wall import steel_checks
from soutwb.engine.walls.embedded.supports import support_checks
from soutwb.engine.walls.embedded.validation import validate
from soutwb.engine.walls.embedded.vertical import vertical_checks
from soutwb.language import mark, tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.structure.wall import STEEL

_ORDER = (
    *("equilibrium", "embedment", "rotation", "passive", "displacement", "piping", "floor-uplift", "heave", "vertical"),
    *("anchor-free-length", "anchor-block", "deadman", "slab"),
)
_LEFT_OUT = mark(
    "installation; settlement behind the wall; internal erosion; connections; "
    "crack width and stresses in service of any concrete"
)


def site_of(project: Project) -> Excavation:
    code = project.design.code
    if code not in EMBEDDED_CODES:
        raise InputError(
            "design.code",
            tr("{code} does not cover embedded walls; allowed: {names}", code=code, names=", ".join(EMBEDDED_CODES)),
        )
    site = Excavation(project, EMBEDDED_CODES[code].overridden(project.design.factors))
    validate(site)
    return site


def plain_run(site: Excavation) -> StagedAnalysis:
    return StagedAnalysis(
        site, plain_variant(site.project, next(each for each in site.code.situations if each.key == "service"))
    )


excavation_of, characteristic_analysis = site_of, plain_run


def analyse_in_pit(project: Project, is_brief: bool) -> Results:
    """Every check of one cross-section of an embedded wall."""
    site, length = cache(site_of), project.wall.top - project.wall.toe
    at_wall = site(levelled(project, 0.0))
    places = 0.0, -project.wall.depth - (at_wall.deepest.dig - project.wall.toe), WEDGE_MIDDLE * length
    results = over_layers(project, places, lambda level: analyse_embedded(site(level)))
    return OverallStability(project, at_wall.code, partial(staged_scenes, at_wall, results)).added_to(results, is_brief)


def analyse_embedded(site: Excavation) -> Results:
    """All but overall stability. The layers are level."""
    project, plain = site.project, plain_run(site)

    @cache
    def run(variant: StagedLoadCase) -> StagedAnalysis:
        return plain if variant == plain.variant else StagedAnalysis(site, variant)

    steps = [
        StageResult(situation, variant.labels, run(variant), index)
        for situation in site.code.situations
        for variant in variants(project, situation)
        for index in range(len(plain.loadings))
    ]
    demands = DesignEnvelope(steps)
    cage = Cage(steel_checks(demands)) if project.wall.type in STEEL else design_cage(demands)
    checks = [
        *sorted(_in_the_ground(steps), key=lambda check: _ORDER.index(check.id)),
        *support_checks(demands),
        *cage.checks,
        *(check for drain in project.drains for check in drain_checks(project, site.deepest.back.at(0.0), drain)),
        *warnings.left_unchecked(site),
    ]
    cases = diagrams.cases(plain, steps, governing(checks))
    section = Section(
        id=project.name,
        values=tuple(report.values(site, plain, steps)),
        checks=tuple(diagrams.with_case_names(checks, plain, steps, cases)),
        cases=tuple(cases),
        steel=cage.steel,
    )
    used = {step.situation.key: step.situation.factor_set for step in steps}
    return Results(
        (section,),
        tuple(dict.fromkeys(warnings.warnings(site, plain))),
        Basis(tr(site.code.title), site.design.theory, tuple(used.values()), tr(_LEFT_OUT)),
    )


def _in_the_ground(steps: Sequence[StageResult]) -> Iterator[Check]:
    """The governing check of each kind, in each situation and stage."""
    found: dict[tuple[str, int], list[Check]] = {}
    for step in steps:
        checks = found.setdefault((step.situation.key, step.index), [])
        checks += [*stability_checks(step), *floor_checks(step)]
        if step.checks_ground:
            checks += [*vertical_checks(step), *anchorage_checks(step)]
    return (check for checks in found.values() for check in governing(checks))
