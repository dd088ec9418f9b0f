"""The checks at every joint between two courses."""

from collections.abc import Iterator
from dataclasses import replace

from soutwb.engine.angles import tand
from soutwb.engine.mechanics.slope.model import Solid
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Located, quoted
from soutwb.engine.results.tables import Table
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.sources import STATICS
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.method import BaseMethod, SectionLoading, StructuralResults
from soutwb.engine.walls.base.reaction import Reaction
from soutwb.engine.walls.base.sliding import joint_sliding
from soutwb.engine.walls.base.stability import eccentricity, overturning
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.states import State
from soutwb.engine.walls.stacked.actions import FILL_IN_OVERTURNING, StackActions, unit_weights, voids
from soutwb.engine.walls.stacked.body import Stack
from soutwb.engine.working.results import cell
from soutwb.language import mark, tr
from soutwb.model import Project
from soutwb.model.structure.wall import CELLS

_KINDS = {
    "sliding": mark("Sliding"),
    "overturning": mark("Overturning"),
    "eccentricity": mark("Eccentricity"),
    "crushing": mark("Crushing"),
}


def _crushing(reaction: Reaction, strength: float | None) -> Check:
    check = Check(key=legacy_id("crushing"), combination_id=reaction.name, unit="kPa", old_sheets=reaction.sheets)
    if reaction.pressure is None:
        return replace(check, working=reaction.why_unbalanced)
    if strength is None:
        return replace(check, made=False, working=tr("Give the design compressive strength of the courses."))
    return replace(
        check,
        effect=reaction.reference_pressure("meyerhof"),
        resistance=strength,
        working=tr(
            "N′/(B − 2e) = {normal:.2f}/{effective_width:.3f} ≤ design strength",
            normal=reaction.normal,
            effective_width=reaction.effective_width,
        ),
    )


def _at_joint(loading: LoadCase, code: Code, is_base: bool) -> Iterator[Check]:
    """The base has its own checks, as for any wall, but its course can be crushed too."""
    situation, wall = loading.situation, loading.loads.project.wall
    if situation.concrete:
        yield from (_crushing(each, wall.joint_strength) for each in loading.reactions)
    if is_base:
        return
    if situation.has("sliding"):
        friction = tand(wall.joint_friction_angle)
        yield joint_sliding(loading.reactions, situation, code, friction, wall.joint_cohesion)
    if situation.has("overturning"):
        yield overturning(loading.tipping, situation)
    if situation.has("eccentricity"):
        yield eccentricity(loading.reactions, situation, code)


class _Courses(BaseMethod):
    construction = "courses"
    left_out = quoted(mark("stages of backfilling; bulging between the joints; durability of the units"))

    def loads(self, project: Project, body: Body, state: State) -> CharacteristicActions:
        assert isinstance(body, Stack)
        return StackActions(project, body, state)

    def solids(self, project: Project, body: Body) -> tuple[Solid, ...]:
        weight = sum(unit_weights(project.wall).values())
        return tuple(Solid(outline, weight, voids(project.wall)) for outline in body.outlines)

    def structure(self, section: SectionLoading) -> StructuralResults:
        plain, loadings, code = section.plain, section.load_cases, section.code
        assert isinstance(plain, StackActions)
        count, inside, rows = len(plain.body.courses), StructuralResults(), []
        for rank in range(count):
            seat = [*plain.joints, plain][rank].seat
            place, found = tr("The base") if rank == count - 1 else tr("Under course {rank}", rank=rank + 1), []
            for loading in loadings:
                assert isinstance(loading.loads, StackActions)
                above = replace(loading, loads=[*loading.loads.joints, loading.loads][rank])
                worst = governing(_at_joint(above, code, rank == count - 1))
                found += [replace(check, case_id=loading.loads.state.name) for check in worst]
            by_kind = {check.id: check for check in governing(found)}
            inside.checks += [
                replace(
                    check,
                    key=legacy_id(f"joint-{kind}"),
                    working=Located(place, check.working),
                    source=tr(STATICS),
                )
                for kind in _KINDS
                if (check := by_kind.get(kind))
            ]
            rows.append((place, seat.base, seat.seat, *(cell(by_kind.get(kind)) for kind in _KINDS)))
        head = (
            (mark("Joint"), ""),
            (mark("Level at the front"), "m"),
            (mark("Width"), "m"),
            *((heading, "%") for heading in _KINDS.values()),
        )
        inside.tables.append(Table(tr("Utilisation of each joint, from the top down"), head, tuple(rows)))
        inside.checks.sort(key=lambda check: list(_KINDS).index(check.id.removeprefix("joint-")))
        inside.warnings += _warnings(plain.project)
        return inside


def _warnings(project: Project) -> Iterator[str]:
    wall = project.wall
    if wall.type in CELLS:
        yield tr(
            "Only {share:g} % of the fill in the cells is counted against overturning.", share=100 * FILL_IN_OVERTURNING
        )
        yield tr("The frames themselves, under the pressure of their fill, are left to their maker.")
    elif wall.type == "gabion":
        yield tr("The mesh and the lacing of the gabions are not checked: their maker gives the joints' strengths.")
    elif max(height for height, _, _ in wall.courses) > 1:
        yield tr("Only the joints that are given are checked: cut a tall step into courses at its bed joints.")


METHOD = _Courses()
