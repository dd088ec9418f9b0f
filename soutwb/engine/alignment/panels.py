"""The analysis of a long wall: each panel at each of its stations, with a verdict of its own."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial

from soutwb.engine.alignment.envelope import Checked, Search
from soutwb.engine.alignment.stations import section_at, stations
from soutwb.engine.alignment.terrain import OffTerrainError
from soutwb.engine.alignment.warnings import panel_warnings, wall_warnings
from soutwb.engine.garbage import uncollected
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.sections import Basis, PanelSpan, Results, Section
from soutwb.engine.standards.tables import CODES
from soutwb.engine.walls.registry import outline_of
from soutwb.language import language, tr
from soutwb.model import Project
from soutwb.model.alignment.along import SAME_STATION
from soutwb.model.alignment.layout import Panel, panels
from soutwb.model.alignment.varying import CONTINUOUS
from soutwb.model.errors import InputError
from soutwb.model.project import PARTS

Progress = Callable[[int, int], object]
"""Called with the panels that are done and their number. It may raise to stop."""
_LONGEST_SECTION = 500.0
_FINER = -0.75, -0.5, -0.25, 0.25, 0.5, 0.75


@dataclass
class PanelCache:
    """Keeps the panels of the last two analyses, so that one whose sections are the same is not checked again."""

    recent: dict[object, Checked] = field(default_factory=dict)
    older: dict[object, Checked] = field(default_factory=dict)
    computed: int = 0
    """How many panels the last analysis had to check."""

    def begin(self) -> None:
        self.computed = 0

    def finish(self, used: set[object]) -> None:
        self.older = {key: each for key, each in self.recent.items() if key not in used} or self.older
        self.recent = {key: self.recent[key] for key in used}

    def recall(self, key: object, compute: Callable[[], Checked]) -> Checked:
        if key not in self.recent:
            self.computed += key not in self.older
            self.recent[key] = self.older.get(key) or compute()
        return self.recent[key]


def analyse_panels(project: Project, memory: PanelCache, progress: Progress | None = None) -> Results:
    every, found, used = panels(project.wall), [], set[object]()
    _refuse_far_stations(project, every[-1].end)
    memory.begin()
    for done, panel in enumerate(every):
        report = (lambda done=done: progress(done, len(every))) if progress else lambda: None
        found.append(_Panel(project, panel, report))
        used.add(found[-1].key)
        found[-1].check(memory)
    memory.finish(used)
    made = [each.checked.results for each in found if each.checked.results]
    for each in found if not made else ():
        for station, error in each.problems:
            if not isinstance(error, OffTerrainError):
                raise _located(error, each.panel, station)
    basis = made[0].basis if made else Basis(tr(CODES[project.design.code].title), "", (), "")
    situations = {each.key: each for results in made for each in results.basis.situations}
    sections = tuple(each.section() for each in found)
    return Results(
        sections,
        tuple(wall_warnings(project, sections)),
        replace(basis, situations=tuple(situations.values())),
        project.name,
    )


def _refuse_far_stations(project: Project, length: float) -> None:
    """Such as the chainages of a road, which would leave the whole wall with the first value."""
    for key, part in PARTS.items():
        for index, record in enumerate(project.records(key)):
            for name in (name for name, along in record.along if along.stations[0] > length + SAME_STATION):
                problem = tr(
                    "its stations are beyond the wall; allowed: from 0 m at its start to {length:.2f} m", length=length
                )
                raise InputError(f"{key}[{index}].{name}" if part.most else f"{key}.{name}", problem)


def checked_section(project: Project, panel: Panel, station: float) -> Project:
    """As the mechanics take it. Loads spread along a wall that has no joints, beyond the panel."""
    section = section_at(project, panel, station)
    body = outline_of(section.wall, section.footing)
    if not panel.room[0] < min(body.toe, body.crest_front) <= body.rear < panel.room[1]:
        problem = tr(
            "it bends too tightly for a section that reaches from x = {front:.2f} m to {back:.2f} m; "
            "allowed: a wider curve, or corners further apart",
            front=body.toe,
            back=body.rear,
        )
        raise InputError("wall.path", problem)
    if section.wall.type not in CONTINUOUS:
        return section
    length = min(round(panel.run.end - panel.run.start, 6), _LONGEST_SECTION)
    return replace(section, wall=replace(section.wall, length=length))


def station_name(station: float) -> str:
    """It starts the combination of a check that is worse there than at its panel's worst station."""
    return tr("station {station:.2f} m", station=station)


def _located(error: InputError, panel: Panel, station: float) -> InputError:
    problem = tr(
        "in panel {number}, at station {station:.2f} m: {problem}",
        number=panel.number,
        station=station,
        problem=error.problem,
    )
    return InputError(error.field, problem)


class _Panel:
    checked: Checked

    def __init__(self, project: Project, panel: Panel, report: Callable[[], object]) -> None:
        self.project, self.panel, self.report = project, panel, report
        self.problems: list[tuple[float, InputError]] = []
        found: dict[Project, tuple[float, bool]] = {}
        try:
            every = stations(project, panel)
        except InputError as error:
            raise _located(error, panel, panel.middle) from None
        for station, may_bend in every.items():
            try:
                section = checked_section(project, panel, station)
            except InputError as error:
                self._refuse(station, error)
                continue
            place, bends = found.get(section, (round(station - panel.start, 6), False))
            found[section] = place, may_bend or bends
        self.sections = tuple((section, place, may_bend) for section, (place, may_bend) in found.items())
        site = *project.layers, project.water, *project.every_load, project.seismic, *project.stages
        self.with_slips = project.ground.has_terrain or bool(project.nails) or any(each.along for each in site)
        self.key = language(), self.sections, panel.shortening, self.with_slips

    def _refuse(self, station: float, error: InputError) -> None:
        """What a terrain gives is reported panel by panel. What was typed is bad input."""
        if not self.project.ground.has_terrain or error.field.startswith(("wall.", "footing.")):
            raise _located(error, self.panel, station) from None
        self.problems.append((station, error))

    def check(self, memory: PanelCache) -> None:
        self.checked = memory.recall(self.key, self._check)
        for place, error in self.checked.refusals:
            self._refuse(self.panel.start + place, error)

    @uncollected()
    def _check(self) -> Checked:
        """Where a check is close to its limit, the wall is searched more finely around it."""
        search = Search(self.panel.shortening, self.with_slips)
        for section, place, may_bend in sorted(self.sections, key=lambda each: not each[2]):
            self.report()
            search.take(place, lambda section=section: section, may_bend)  # type: ignore[misc]
        for near in search.close_to_failing() if len(self.sections) > 1 else ():
            for place in (near + step for step in _FINER if 0 < near + step < self.panel.length):
                self.report()
                search.take(place, partial(checked_section, self.project, self.panel, self.panel.start + place), False)
        return search.outcome()

    def section(self) -> Section:
        (worst, results, others, _), panel = self.checked, self.panel
        name = tr("Panel {number}", number=panel.number)
        if worst is None or results is None:
            span = PanelSpan(panel.number, panel.start, panel.end, panel.middle)
            return Section(id=name, values=(), checks=(*self._unchecked(),), cases=(), steel={}, span=span)
        section, cut = results.sections[0], results.sections[0].project
        assert cut
        elsewhere = (
            replace(check.under(station_name(panel.start + at)), station=round(panel.start + at, 6))
            for at, check in others
        )
        return replace(
            section,
            id=name,
            checks=(*section.checks, *elsewhere, *self._unchecked()),
            span=PanelSpan(panel.number, panel.start, panel.end, round(panel.start + worst, 6)),
            warning_ids=(
                *results.warnings,
                *panel_warnings(self.project, panel, cut, [each for each, _, _ in self.sections]),
            ),
        )

    def _unchecked(self) -> Iterator[Check]:
        if self.problems:
            where = sorted(station for station, _ in self.problems)
            error = min(self.problems, key=lambda problem: problem[0])[1]
            reason = tr(
                "Not checked from station {first:.2f} m to {last:.2f} m. {error}.",
                first=where[0],
                last=where[-1],
                error=error,
            )
            yield Check(key=legacy_id("terrain"), working=reason, made=False)
