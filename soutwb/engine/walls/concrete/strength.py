"""The concrete of a footed wall: bars for a cantilever, plain sections for a gravity wall."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial

from soutwb.engine.mechanics.combinations import UNFACTORED
from soutwb.engine.reinforcement.forces import DesignSection, leading, with_turns
from soutwb.engine.reinforcement.names import member_name
from soutwb.engine.reinforcement.plain import plain_checks
from soutwb.engine.reinforcement.sets import unused
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Name
from soutwb.engine.results.members import InternalForces, Member, MemberSection
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.method import StructuralResults
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.concrete.design import Reinforcing, cases_of, in_order, steel_of
from soutwb.engine.walls.concrete.member_forces import (
    STEM_CUTS,
    Finder,
    at_level,
    cuts_in,
    footing_cuts,
    limit_of,
    overhangs,
    stem_cuts,
    stem_levels,
)
from soutwb.engine.walls.concrete.reinforcing import Members, bar_sets
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.structure.durability import TOLERANCE

_PLAIN_FOOTING = 0.85
"""The share of a plain footing's thickness that counts, EN 1992-1-1 §12.9.3 (not confirmed against its text)."""
_THICKEST_BAR, _AGAINST_SOIL = 0.032, 0.075
_BRIEF_CUTS = 2


def _cantilevers(loads: CharacteristicActions, cuts: Sequence[DesignSection]) -> Members:
    return Members(cuts)


def design_concrete(
    loads: CharacteristicActions,
    loadings: Sequence[LoadCase],
    code: Code,
    is_brief: bool,
    members: Callable[[CharacteristicActions, Sequence[DesignSection]], Members] = _cantilevers,
    more_cuts: Finder = lambda *_: (),
) -> StructuralResults:
    """For the envelope of the loadings. `loads` is the plain state, and `members` gets the cuts of the cantilevers.

    A brief design is for sizing, and for finding the worst of a panel: it takes few cuts, and no stresses in service,
    and it writes no working.
    """
    project, cases = loads.project, cases_of(loadings)
    if project.wall.type == "gravity":
        concrete = _plain(loads, loadings, footing_cuts(loadings))
        return replace(concrete, checks=in_order([*concrete.checks, *_unbalanced(loads, loadings)], cases))

    def cuts_of(some: Sequence[LoadCase], steps: int = STEM_CUTS) -> list[DesignSection]:
        return with_turns([*cuts_in(some, partial(stem_cuts, steps=steps), more_cuts), *footing_cuts(some)])

    cuts = cache(partial(cuts_of, loadings))
    unmade = partial(_unbalanced, loads, loadings)
    asked = Reinforcing(lambda: bar_sets(loads, code, members(loads, cuts())), unmade, cases)
    if is_brief:
        some = [each for each in loadings if limit_of(each.situation) != "characteristic"]
        is_plain = project.wall.type == "cantilever" and not project.anchors
        few = members(loads, cuts_of(some, _BRIEF_CUTS if is_plain else STEM_CUTS))
        few = few._replace(cuts=leading(few.cuts), spans=leading(few.spans))
        brief = Reinforcing(partial(bar_sets, loads, code, few, is_worded=False), partial(_unbalanced, loads, some), {})
        outcome, checks = brief.alone(is_brief)
        return StructuralResults(checks, steel_of(outcome), reinforcing=(asked,))
    outcome, checks = asked.alone(is_brief)
    warnings, beams = (
        list[Name](_warnings(loads.project, checks, steel_of(outcome))),
        tuple(_members(loads.body, cuts())),
    )
    return StructuralResults(checks, steel_of(outcome), warnings, list(asked.tables(outcome)), beams, (asked,))


def _unbalanced(loads: CharacteristicActions, loadings: Sequence[LoadCase]) -> list[Check]:
    first = next((each for loading in loadings for each in loading.reactions if each.pressure is None), None)
    if first is None:
        return []
    kinds = ("tension", "shear") if loads.project.wall.type == "gravity" else ("bending", "shear", "crack", "stress")
    reason = tr("No contact pressure to design for. {why_unbalanced}", why_unbalanced=first.why_unbalanced)
    return [
        Check(
            key=legacy_id(f"{member}-{kind}"),
            combination_id=first.combination.name,
            working=reason,
            made=False,
        )
        for member, _, _ in overhangs(loads.body)
        for kind in kinds
    ]


def _warnings(project: Project, checks: Sequence[Check], steel: dict[str, Bars]) -> Iterator[str]:
    wall, cover = project.wall, project.footing.nominal_cover(project.wall)
    if project.footing.key_depth and cover < _AGAINST_SOIL:
        yield tr(
            "The key has {cover:g} mm of cover, so it must be cast in forms or on blinding. "
            "Against the soil it needs {least:g} mm.",
            cover=cover * 1e3,
            least=_AGAINST_SOIL * 1e3,
        )
    yield from unused(wall, steel)
    failing = {check.id.rpartition("-")[2] for check in checks if check.status == "fail"}
    if steel and failing & {"bending", "crack"} and wall.nominal_cover < _THICKEST_BAR + TOLERANCE and not wall.bars:
        yield tr(
            "Bars of {size:g} mm were not tried in the wall, as they need {cover:g} mm of cover.",
            size=_THICKEST_BAR * 1e3,
            cover=(_THICKEST_BAR + TOLERANCE) * 1e3,
        )


def _members(body: Body, cuts: Sequence[DesignSection]) -> Iterator[Member]:
    tips = {"stem": (body.crest_front / 2, body.top)}
    tips |= {name: (tip, (body.foot + body.slab_at(tip)) / 2) for name, _, tip in overhangs(body)}
    if body.key:
        tips["key"] = sum(body.key) / 2, body.bottom
    if body.shelf:
        tips["shelf"] = body.shelf.tip, (body.shelf.top + body.shelf.bottom) / 2
    for name, tip in tips.items():
        own = sorted((cut for cut in cuts if cut.member == name), key=lambda cut: cut.reach)
        stations, limits = [], {row.combination: row.limit for cut in own for row in cut.rows}
        for cut in own:
            rows = (row for row in cut.rows if not row.is_variant)
            if forces := {row.combination: InternalForces(row.normal, row.shear, row.moment) for row in rows}:
                stations.append(MemberSection(cut.place, cut.point, cut.thickness, forces))
        if stations:
            yield Member(name, member_name(name), tuple(stations), tip, limits)


def _plain(
    loads: CharacteristicActions, loadings: Sequence[LoadCase], in_footing: Sequence[DesignSection]
) -> StructuralResults:
    concrete, fck = StructuralResults(), loads.project.wall.concrete_strength

    @cache
    def above(state: CharacteristicActions, level: float) -> CharacteristicActions:
        return CharacteristicActions(state.project, state.body.above(level), state.state)

    for loading in loadings:
        for level in stem_levels(loading.loads):
            for joint in replace(loading, loads=above(loading.loads, level)).reactions:
                forces = joint.body.width, joint.normal, joint.shear, joint.moment
                concrete.checks += plain_checks("stem", at_level(level), joint.combination.name, *forces, fck)
    service = (joint for level in stem_levels(loads) for joint in LoadCase(UNFACTORED, above(loads, level)).reactions)
    stretched = any(joint.compressed_width < joint.body.width for joint in service)
    for cut in in_footing:
        for row in cut.rows:
            forces = _PLAIN_FOOTING * cut.thickness, min(row.normal, 0.0), row.shear, row.moment
            concrete.checks += plain_checks(cut.member, cut.place, row.combination, *forces, fck)
    if stretched:
        concrete.warnings.append(
            tr(
                "The stem relies on the concrete's tensile strength, which masonry or an unprepared joint does "
                "not have."
            )
        )
    if loads.project.anchors:
        concrete.warnings.append(tr("The plain concrete around and between the anchor heads is not checked."))
    return concrete
