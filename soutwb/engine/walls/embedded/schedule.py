"""The state of the works at the end of each stage."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from soutwb.engine.results.cases import stage_name
from soutwb.engine.results.labels import Name
from soutwb.engine.walls.common.site import SLACK
from soutwb.language import mark, tr
from soutwb.model import Project, Stage
from soutwb.model.errors import InputError, in_stage
from soutwb.model.polyline import Polyline

_WORKING_ROOM = 0.5
"""Without stages, the dig goes this far below a support before it is put in, in m."""
_LEAST_EMBEDMENT = 0.01


@dataclass(frozen=True, kw_only=True)
class Phase:
    """Supports are counted as in `Project.supports`, and loads as in `Project.every_load`."""

    number: int
    """From 1; 0 is the state before the works."""
    title: str = ""
    back: Polyline
    front: Polyline
    dig: float
    """The level of the ground against the front face."""
    deepest: float
    """The lowest that it has been."""
    water_back: float | None
    water_front: float | None
    installed: tuple[int, ...] = ()
    supports: tuple[int, ...] = ()
    """Those in place at the end."""
    loads: frozenset[int] = frozenset()
    late: frozenset[int] = frozenset()
    """Those of the loads that come on once the rest of the stage is done."""

    @property
    def name(self) -> Name:
        return stage_name(self.number)

    def over_dug(self, project: Project) -> Phase:
        """By a tenth of the height below the lowest support or the ground behind, up to 0.5 m (Guide 2 §4)."""
        above = [level for each in self.supports if (level := project.supports[each].level) > self.dig]
        extra = min(0.1 * (min(above, default=self.back.at(0.0)) - self.dig), 0.5)
        extra = max(min(extra, self.dig - project.wall.toe - _LEAST_EMBEDMENT), 0.0)
        front, dig = self.front.mapped(lambda level: level - extra), self.dig - extra
        return replace(self, front=front, dig=dig, deepest=min(self.deepest, dig))


def schedule(project: Project, back: float | None, front: float | None) -> list[Phase]:
    """The state before the works, then each stage, starting from these water levels. Refuses what cannot be built."""
    dig = project.ground.front.at(-project.wall.depth)
    _check_levels(project, project.ground.back.at(0.0), dig, "ground.back", "ground.front")
    loads = frozenset(range(len(project.every_load)))
    start = Phase(
        number=0,
        back=project.ground.back,
        front=project.ground.front,
        dig=dig,
        deepest=dig,
        water_back=back,
        water_front=front,
        loads=loads,
    )
    return list(_given(project, start) if project.stages else _usual(project, start))


def _check_levels(project: Project, surface: float, dig: float, behind: str, in_front: str, stage: str = "") -> None:
    top, toe = project.wall.top, project.wall.toe
    if surface > top + SLACK:
        raise InputError(
            behind,
            tr(
                "{stage}{surface:g} m at the wall is above its top; allowed: up to {top:g} m there",
                stage=stage,
                surface=surface,
                top=top,
            ),
        )
    if dig < toe + _LEAST_EMBEDMENT:
        raise InputError(
            in_front,
            tr("{stage}{dig:g} m leaves the toe in the air; allowed: above {toe:g} m", stage=stage, dig=dig, toe=toe),
        )
    if dig > surface + SLACK:
        raise InputError(
            in_front,
            tr(
                "{stage}{dig:g} m at the wall is above the ground behind; allowed: up to {surface:g} m",
                stage=stage,
                dig=dig,
                surface=surface,
            ),
        )


def _raised(ground: Polyline, level: float) -> Polyline:
    return ground.mapped(lambda each: max(each, level), [level])


def _lowered(ground: Polyline, dig: Polyline) -> Polyline:
    if len(dig.points) > 1:
        return ground.minimum(dig).mapped(lambda level: round(level, 9))
    return ground.mapped(lambda level: min(level, dig.ys[0]), dig.ys)


def _usual(project: Project, final: Phase) -> Iterator[Phase]:
    """The pit is pumped down as it is dug, to no lower than its final water level."""
    surface, supports = final.back.at(0.0), project.supports

    def dug_to(level: float, number: int, installed: tuple[int, ...], held: tuple[int, ...]) -> Phase:
        dig, water = max(min(level, surface), final.dig), final.water_front
        if water is not None and final.water_back is not None and dig > final.dig:
            water = max(water, min(final.water_back, dig))
        title = _title(project, installed, {"excavate": dig} if dig < surface else {})
        front = _raised(final.front, dig) if dig > final.dig else final.front
        return replace(
            final,
            number=number,
            title=title,
            front=front,
            dig=dig,
            deepest=dig,
            water_front=water,
            installed=installed,
            supports=held,
        )

    yield dug_to(surface, 0, (), ())
    installed: tuple[int, ...] = ()
    held: tuple[int, ...] = ()
    levels = sorted({each.level for each in supports}, reverse=True)
    for number, level in enumerate(levels, 1):
        yield dug_to(level - _WORKING_ROOM, number, installed, held)
        installed = tuple(rank for rank, each in enumerate(supports) if each.level == level)
        held += installed
    yield dug_to(final.dig, len(levels) + 1, installed, held)


def _given(project: Project, phase: Phase) -> Iterator[Phase]:
    loads = [each.name for each in project.every_load]
    supports = [each.name for each in project.supports]
    first_named = {
        name: key for stage in reversed(project.stages) for key in ("unload", "load") for name in getattr(stage, key)
    }
    phase = replace(phase, loads=frozenset(rank for rank, name in enumerate(loads) if first_named.get(name) != "load"))
    yield phase
    ever: set[int] = set()
    for index, stage in enumerate(project.stages):
        step = _Step(project, index, stage)
        installed = step.named("install", supports, set(phase.supports), False, tr("is in place already"))
        held = *phase.supports, *installed
        removed = step.named("remove", supports, set(held), True, tr("is not in place"))
        put_on = step.named("load", loads, set(phase.loads), False, tr("acts already"))
        taken_off = step.named("unload", loads, set(phase.loads), True, tr("does not act"))
        phase = replace(
            step.earthworks(phase),
            number=index + 1,
            title=_title(
                project,
                installed,
                {name: value for name, _, value in stage.given() if name != "name" or not stage.is_unnamed},
            ),
            water_back=phase.water_back if stage.water_back is None else stage.water_back,
            water_front=phase.water_front if stage.water_front is None else stage.water_front,
            installed=installed,
            supports=tuple(each for each in held if each not in removed),
            loads=phase.loads.union(put_on).difference(taken_off),
        )
        ever.update(installed)
        yield phase
    for rank, name in enumerate(supports):
        if rank not in ever:
            last = len(project.stages)
            raise InputError(
                f"{support_place(project, rank)}.name",
                tr(
                    "{name} is never installed; allowed: a support named in the install of a stage, 1 to {last}",
                    name=name,
                    last=last,
                ),
            )


def support_place(project: Project, rank: int) -> str:
    count = len(project.anchors)
    return f"anchors[{rank}]" if rank < count else f"struts[{rank - count}]"


@dataclass(frozen=True)
class _Step:
    project: Project
    index: int
    stage: Stage

    def refusal(self, field: str, problem: str) -> InputError:
        return InputError(f"stages[{self.index}].{field}", in_stage(self.index + 1, problem))

    def named(self, field: str, names: Sequence[str], present: set[int], must_be: bool, if_not: str) -> tuple[int, ...]:
        """The ranks of the names in a field, each of which must be present, or must not."""
        ranks: list[int] = []
        for name in getattr(self.stage, field):
            rank = names.index(name)
            if (rank in present) != must_be or rank in ranks:
                problem = tr("is named twice") if rank in ranks else if_not
                raise self.refusal(field, tr("{name} {problem}; allowed: another name", name=name, problem=problem))
            ranks.append(rank)
        return tuple(ranks)

    def earthworks(self, phase: Phase) -> Phase:
        stage, back, front = self.stage, phase.back, phase.front
        if stage.excavate is not None and stage.fill_front is not None:
            raise self.refusal("fill_front", tr("the front is both dug and filled; allowed: one of them in a stage"))
        if stage.excavate is not None:
            if min(stage.excavate.ys) > max(front.ys) + SLACK:
                highest = max(front.ys)
                raise self.refusal(
                    "excavate", tr("the dig is above the ground; allowed: {highest:g} m or below", highest=highest)
                )
            front = _lowered(front, stage.excavate)
        for field, ground in (("fill", back), ("fill_front", front)):
            level = getattr(stage, field)
            if level is not None and level < min(ground.ys) - SLACK:
                raise self.refusal(
                    field,
                    tr(
                        "{level:g} m is under the ground; allowed: {lowest:g} m or above",
                        level=level,
                        lowest=min(ground.ys),
                    ),
                )
        back = back if stage.fill is None else _raised(back, stage.fill)
        front = front if stage.fill_front is None else _raised(front, stage.fill_front)
        at_wall, place = front.at(-self.project.wall.depth), f"stages[{self.index}]"
        in_front = f"{place}.{'excavate' if stage.fill_front is None else 'fill_front'}"
        _check_levels(self.project, back.at(0.0), at_wall, f"{place}.fill", in_front, in_stage(self.index + 1, ""))
        return replace(phase, back=back, front=front, dig=at_wall, deepest=min(phase.deepest, at_wall))


_DOINGS = {
    "remove": mark("remove"),
    "excavate": mark("dig to"),
    "fill_front": mark("fill the front to"),
    "fill": mark("fill to"),
    "water_front": mark("water in front at"),
    "water_back": mark("water behind at"),
    "load": mark("put on"),
    "unload": mark("take off"),
}


def _title(project: Project, installed: Sequence[int], fields: Mapping[str, Any]) -> str:
    def shown(value: Any) -> str:
        if isinstance(value, tuple):
            return tr(" and ").join(value)
        return f"{min(value.ys) if isinstance(value, Polyline) else value:+.2f}"

    names = shown(tuple(project.supports[each].name for each in installed))
    done = [tr("install {names}", names=names)] if installed else []
    done += [f"{tr(doing)} {shown(fields[name])}" for name, doing in _DOINGS.items() if name in fields]
    what, name = ", ".join(done) or tr("no change"), fields.get("name", "")
    return f"{name} ({what})" if name else what


def with_stages(project: Project) -> Project:
    """The same works, with the usual stages written out if it has none."""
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
