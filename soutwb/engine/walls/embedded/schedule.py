"""The state of the works at the end of each stage: the ground, the water, the supports and the loads. Levels in m."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from itertools import pairwise

from soutwb.engine.results.cases import stage_name
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.standards.nf_p94.embedded_walls import over_dig
from soutwb.engine.walls.common.site import SLACK
from soutwb.language import mark, tr
from soutwb.model import Project, Stage
from soutwb.model.errors import InputError, in_stage
from soutwb.model.polyline import Polyline

Works = Enum("Works", "OPERATIONS FILL")
_WORKING_ROOM = 0.5
"""The depth that is dug below a support before it is put in, where no stages are given."""
_LEAST_EMBEDMENT = 0.01


@dataclass(frozen=True, kw_only=True)
class Phase:
    """The works at the end of a stage. Supports are ranks in `Project.supports`, and loads in `Project.every_load`."""

    number: int = 0
    """The number of the stage, from 1; 0 is the state before the works."""
    title: Name = ""
    back: Polyline
    front: Polyline
    dig: float
    """The level of the ground against the front face."""
    deepest: float
    """The lowest level of the dig so far."""
    water_back: float | None
    water_front: float | None
    installed: tuple[int, ...] = ()
    supports: tuple[int, ...] = ()
    """The supports in place at the end, with those that this stage installed."""
    loads: frozenset[int] = frozenset()
    late: frozenset[int] = frozenset()
    """The loads that come on once the rest of the stage is done."""

    @property
    def name(self) -> Name:
        return stage_name(self.number)

    def dug_to(self, front: Polyline, dig: float) -> Phase:
        """The phase with other ground in front."""
        return replace(self, front=front, dig=dig, deepest=min(self.deepest, dig))

    def over_dug(self, project: Project) -> Phase:
        """The phase with an unplanned excavation, which stops short of the toe."""
        above = [level for rank in self.supports if (level := project.supports[rank].level) > self.dig]
        extra = over_dig(min(above, default=self.back.at(0.0)) - self.dig)
        extra = max(min(extra, self.dig - project.wall.toe - _LEAST_EMBEDMENT), 0.0)
        return self.dug_to(self.front.mapped(lambda level: level - extra), self.dig - extra)


def schedule(project: Project, back: float | None, front: float | None) -> list[Phase]:
    """The state before the works, then each stage, starting from these water levels. Refuses what cannot be built."""
    ground, dig = project.ground, project.ground.front.at(-project.wall.depth)
    given = Phase(back=ground.back, front=ground.front, dig=dig, deepest=dig, water_back=back, water_front=front)
    _check_levels(project, given, "ground.back", "ground.front")
    given = replace(given, loads=frozenset(range(len(project.every_load))))
    return list(_given_stages(project, given) if project.stages else _usual_stages(project, given))


def with_stages(project: Project) -> Project:
    """The project with the usual stages written out if it has none."""
    if project.stages:
        return project
    phases = schedule(project, project.water.back, project.water.front)
    stages = [
        Stage(
            install=tuple(project.supports[rank].name for rank in phase.installed),
            excavate=phase.front,
            water_front=None if phase.water_front == before.water_front else phase.water_front,
        )
        for before, phase in pairwise(phases)
    ]
    water = replace(project.water, front=phases[0].water_front)
    return replace(project, ground=replace(project.ground, front=phases[0].front), water=water, stages=tuple(stages))


def support_place(project: Project, rank: int) -> str:
    """The key of a support in the project file."""
    count = len(project.anchors)
    return f"anchors[{rank}]" if rank < count else f"struts[{rank - count}]"


def _usual_stages(project: Project, final: Phase) -> Iterator[Phase]:
    """The usual stages: a dig to under each level of supports in turn, pumped down to the final water level."""
    surface, supports = final.back.at(0.0), project.supports
    levels = sorted({support.level for support in supports}, reverse=True)
    digs = surface, *(level - _WORKING_ROOM for level in levels), final.dig
    in_place: tuple[int, ...] = ()
    for number, (support_level, wanted) in enumerate(zip((None, None, *levels), digs, strict=True)):
        installed = tuple(rank for rank, support in enumerate(supports) if support.level == support_level)
        in_place += installed
        dig, phase = max(min(wanted, surface), final.dig), final
        if dig > final.dig:
            phase = replace(phase, front=_raised(final.front, dig), dig=dig, deepest=dig)
            if final.water_front is not None and final.water_back is not None:
                phase = replace(phase, water_front=max(final.water_front, min(final.water_back, dig)))
        names = tuple(supports[rank].name for rank in installed)
        title = Label(Works.OPERATIONS, install=names, excavate=dig if dig < surface else None)
        yield replace(phase, number=number, title=title, installed=installed, supports=in_place)


def _given_stages(project: Project, phase: Phase) -> Iterator[Phase]:
    """The project's own stages. A load acts from the start, unless the first stage that names it puts it on."""
    loads, supports = [load.name for load in project.every_load], [support.name for support in project.supports]
    stages = project.stages
    first_named = {name: key for stage in stages[::-1] for key in ("unload", "load") for name in getattr(stage, key)}
    phase = replace(phase, loads=frozenset(rank for rank, name in enumerate(loads) if first_named.get(name) != "load"))
    yield phase
    for index, stage in enumerate(stages):
        installed = _ranks(index, stage, "install", supports, set(phase.supports))
        removed = _ranks(index, stage, "remove", supports, {*phase.supports, *installed})
        put_on, taken_off = (_ranks(index, stage, field, loads, set(phase.loads)) for field in ("load", "unload"))
        operations = {field: value for field, _, value in stage.given() if field != "name" or not stage.is_unnamed}
        phase = replace(
            _earthworks(project, index, phase),
            number=index + 1,
            title=Label(Works.OPERATIONS, **operations),
            water_back=phase.water_back if stage.water_back is None else stage.water_back,
            water_front=phase.water_front if stage.water_front is None else stage.water_front,
            installed=installed,
            supports=tuple(rank for rank in (*phase.supports, *installed) if rank not in removed),
            loads=phase.loads.union(put_on).difference(taken_off),
        )
        yield phase
    for rank, name in enumerate(supports):
        if not any(name in stage.install for stage in stages):
            problem = mark("{name} is never installed; allowed: a support named in the install of a stage, 1 to {last}")
            raise InputError(f"{support_place(project, rank)}.name", tr(problem, name=name, last=len(stages)))


def _earthworks(project: Project, index: int, phase: Phase) -> Phase:
    """The ground after one stage's digging and filling."""
    stage, back, front = project.stages[index], phase.back, phase.front
    if (dig := stage.excavate) is not None:
        if stage.fill_front is not None:
            raise _refusal(index, "fill_front", tr("the front is both dug and filled; allowed: one of them in a stage"))
        if min(dig.ys) > max(front.ys) + SLACK:
            problem = tr("the dig is above the ground; allowed: {highest:g} m or below", highest=max(front.ys))
            raise _refusal(index, "excavate", problem)
        front = _lowered(front, dig)
    for field, level, lowest in (("fill", stage.fill, min(back.ys)), ("fill_front", stage.fill_front, min(front.ys))):
        if level is not None and level < lowest - SLACK:
            problem = tr("{level:g} m is under the ground; allowed: {lowest:g} m or above", level=level, lowest=lowest)
            raise _refusal(index, field, problem)
    back, front = _raised(back, stage.fill), _raised(front, stage.fill_front)
    phase = replace(phase, back=back).dug_to(front, front.at(-project.wall.depth))
    in_front = "excavate" if stage.fill_front is None else "fill_front"
    _check_levels(project, phase, f"stages[{index}].fill", f"stages[{index}].{in_front}", in_stage(index + 1, ""))
    return phase


def _raised(ground: Polyline, fill: float | None) -> Polyline:
    return ground if fill is None else ground.mapped(lambda level: max(level, fill), [fill])


def _lowered(ground: Polyline, dig: Polyline) -> Polyline:
    if len(dig.points) > 1:
        return ground.minimum(dig).mapped(lambda level: round(level, 9))
    return ground.mapped(lambda level: min(level, dig.ys[0]), dig.ys)


def _ranks(index: int, stage: Stage, field: str, names: Sequence[str], present: set[int]) -> tuple[int, ...]:
    """The ranks of the supports or loads that a field of a stage names. Refuses one that it cannot add or remove."""
    must_be_present, if_not = {
        "install": (False, mark("is in place already")),
        "remove": (True, mark("is not in place")),
        "load": (False, mark("acts already")),
        "unload": (True, mark("does not act")),
    }[field]
    ranks = tuple(names.index(name) for name in getattr(stage, field))
    for place, rank in enumerate(ranks):
        if rank in ranks[:place] or (rank in present) != must_be_present:
            why = tr("is named twice") if rank in ranks[:place] else tr(if_not)
            raise _refusal(index, field, tr("{name} {problem}; allowed: another name", name=names[rank], problem=why))
    return ranks


def _refusal(index: int, field: str, problem: str) -> InputError:
    return InputError(f"stages[{index}].{field}", in_stage(index + 1, problem))


def _check_levels(project: Project, phase: Phase, back_field: str, front_field: str, stage: str = "") -> None:
    """Refuses ground that does not meet the wall between its top and its toe, or that is higher in front."""
    top, toe, surface, dig = project.wall.top, project.wall.toe, phase.back.at(0.0), phase.dig
    if surface > top + SLACK:
        problem = mark("{stage}{surface:g} m at the wall is above its top; allowed: up to {top:g} m there")
        raise InputError(back_field, tr(problem, stage=stage, surface=surface, top=top))
    if dig < toe + _LEAST_EMBEDMENT:
        problem = mark("{stage}{dig:g} m leaves the toe in the air; allowed: above {toe:g} m")
        raise InputError(front_field, tr(problem, stage=stage, dig=dig, toe=toe))
    if dig > surface + SLACK:
        problem = mark("{stage}{dig:g} m at the wall is above the ground behind; allowed: up to {surface:g} m")
        raise InputError(front_field, tr(problem, stage=stage, dig=dig, surface=surface))
