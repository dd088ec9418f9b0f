"""The analysis of a long wall: each panel at each of its stations, with a verdict of its own."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from soutwb.engine.bodies import outline_of
from soutwb.engine.codes.tables import CODES
from soutwb.engine.corners import corner_checks
from soutwb.engine.cuts import OffTerrainError, is_cut_short, section_at, stations
from soutwb.engine.results import Basis, Check, Results, Section, Span, governing, heaviest
from soutwb.engine.section import analysed, without_slips
from soutwb.language import language, tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.layout import Panel, panels
from soutwb.model.structure import FOOTED
from soutwb.model.varying import CONTINUOUS

Progress = Callable[[int, int], object]
"""Called with the panels that are done and their number. It may raise to stop."""
_LONGEST_SECTION = 500.0
_MARKED_BEND = 0.05
_FIGURES = re.compile(r"[-+]?\d[\d.]*")


class _Checked(NamedTuple):
    """Of a panel's distinct sections, which are known by their rank."""

    worst: int | None
    results: Results | None
    """That one's, with the heaviest bars and the warnings of any."""
    others: tuple[tuple[int, Check], ...]
    """The checks that are worse elsewhere."""
    refusals: tuple[tuple[int, InputError], ...]


@dataclass
class Memory:
    """Keeps the panels of the last two analyses, so that one whose sections are the same is not checked again."""

    recent: dict[object, _Checked] = field(default_factory=dict)
    older: dict[object, _Checked] = field(default_factory=dict)
    computed: int = 0
    """How many panels the last analysis had to check."""

    def begin(self) -> None:
        self.computed = 0

    def finish(self, used: set[object]) -> None:
        self.older = {key: each for key, each in self.recent.items() if key not in used} or self.older
        self.recent = {key: self.recent[key] for key in used}

    def recall(self, key: object, compute: Callable[[], _Checked]) -> _Checked:
        if key not in self.recent:
            self.computed += key not in self.older
            self.recent[key] = self.older.get(key) or compute()
        return self.recent[key]


def analyse_panels(project: Project, memory: Memory, progress: Progress | None = None) -> Results:
    every, found, used = panels(project.wall), [], set[object]()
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
        sections, tuple(_warnings(sections)), replace(basis, situations=tuple(situations.values())), project.name
    )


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


def _located(error: InputError, panel: Panel, station: float) -> InputError:
    problem = tr(
        "in panel {number}, at station {station:.2f} m: {problem}",
        number=panel.number,
        station=station,
        problem=error.problem,
    )
    return InputError(error.field, problem)


class _Panel:
    checked: _Checked

    def __init__(self, project: Project, panel: Panel, report: Callable[[], object]) -> None:
        self.project, self.panel, self.report = project, panel, report
        self.problems: list[tuple[float, InputError]] = []
        self.at: dict[Project, float] = {}
        bends: dict[Project, bool] = {}
        for station, may_bend in stations(project, panel).items():
            try:
                section = checked_section(project, panel, station)
            except InputError as error:
                self._refuse(station, error)
                continue
            self.at.setdefault(section, station)
            bends[section] = may_bend or bends.get(section, False)
        self.sections = tuple(bends.items())
        self.key = language(), self.sections, panel.shortening, project.ground.has_terrain or bool(project.nails)

    def _refuse(self, station: float, error: InputError) -> None:
        """What a terrain gives is reported panel by panel. What was typed is bad input."""
        if not self.project.ground.has_terrain or error.field == "wall.path":
            raise _located(error, self.panel, station) from None
        self.problems.append((station, error))

    def _station(self, rank: int) -> float:
        return self.at[self.sections[rank][0]]

    def check(self, memory: Memory) -> None:
        self.checked = memory.recall(self.key, lambda: _check(*self.key[1:], self.report))
        for rank, error in self.checked.refusals:
            self._refuse(self._station(rank), error)

    def section(self) -> Section:
        (worst, results, others, _), panel = self.checked, self.panel
        name = tr("Panel {number}", number=panel.number)
        if worst is None or results is None:
            span = Span(panel.number, panel.start, panel.end, panel.middle)
            return Section(name=name, values=(), checks=(*self._unchecked(),), cases=(), steel={}, span=span)
        section, cut = results.sections[0], self.sections[worst][0]
        elsewhere = (check.under(tr("station {station:.2f} m", station=self._station(rank))) for rank, check in others)
        return replace(
            section,
            name=name,
            checks=(*section.checks, *elsewhere, *self._unchecked()),
            span=Span(panel.number, panel.start, panel.end, self._station(worst)),
            project=cut,
            warnings=(*results.warnings, *self._cautions(cut)),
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
            yield Check(id="terrain", title=tr("Ground from the terrain"), formula=reason, made=False)

    def _cautions(self, cut: Project) -> Iterator[str]:
        project, panel = self.project, self.panel
        if any(is_cut_short(project, section) for section, _ in self.sections):
            yield tr(
                "The terrain ends within three heights of the wall. The ground is taken to go on level from there."
            )
        for given, built in zip(project.supports, cut.supports, strict=True):
            if given.spacing and built.spacing and abs(built.spacing - given.spacing) > 5e-3:
                yield tr(
                    "{name} is drawn and checked {spacing:.2f} m apart, so that the panel has a whole number.",
                    name=given.name,
                    spacing=built.spacing,
                )
        body = outline_of(cut.wall, cut.footing)
        reach = max([body.rear, body.top - body.base, *(each.length for each in (*cut.anchors, *cut.inclusions))])
        if panel.shortening * reach > _MARKED_BEND and (cut.anchors or cut.inclusions):
            yield tr(
                "The wall bends round the retained ground, so its anchors, nails or strips converge and may cross."
            )
        if abs(panel.shortening) * reach > _MARKED_BEND and (cut.wall.type not in FOOTED or cut.wall.counterforts):
            yield tr(
                "The wall bends here, and its members are checked as if it were straight: detail the corner apart."
            )


def _use(check: Check) -> tuple[int, float]:
    """Its severity, with bars that are chosen to suit counted at their heaviest."""
    rank, use = check.severity
    return rank * (check.required or check.made), round(use if rank or check.at_best is None else check.at_best, 9)


def _check(
    sections: Sequence[tuple[Project, bool]], shortening: float, with_slips: bool, report: Callable[[], object]
) -> _Checked:
    """In full where the section may bend, and wherever else a brief analysis finds it worse.

    The brief one needs the slip search only on a terrain, which is uneven, and for nails, which it designs.
    """
    found: dict[int, Results] = {}
    refusals, corners = [], []
    for rank, (section, may_bend) in sorted(enumerate(sections), key=lambda each: not each[1][1]):
        report()
        try:
            screened = section if with_slips else without_slips(section)
            if may_bend or not found or _is_worse(analysed(screened, is_brief=True), found.values()):
                found[rank] = analysed(section, is_brief=False)
            corners += [(rank, check) for check in corner_checks(section, shortening)]
        except InputError as error:
            refusals.append((rank, error.with_traceback(None)))
    if not found:
        return _Checked(None, None, (), tuple(refusals))
    worst = max(found, key=lambda rank: sorted((_use(each) for each in found[rank].checks if each.made), reverse=True))
    results, others = found[worst], {}
    held = {check.id: _use(check) for check in results.checks}
    for rank, check in [*((rank, check) for rank, each in found.items() for check in each.checks), *corners]:
        if _use(check) > held.get(check.id, (-1, -math.inf)):
            held[check.id], others[check.id] = _use(check), (rank, check)
    merged = replace(results.sections[0], steel=heaviest(each.sections[0].steel for each in found.values()))
    warnings = {_FIGURES.sub("", text): text for each in (*found.values(), results) for text in each.warnings}
    kept = dict.fromkeys([*results.warnings, *warnings.values()])
    return _Checked(
        worst, replace(results, sections=(merged,), warnings=tuple(kept)), tuple(others.values()), tuple(refusals)
    )


def _is_worse(screened: Results, known: Iterable[Results]) -> bool:
    every = list(known)
    worst: dict[str, tuple[int, float]] = {}
    for check in (check for each in every for check in governing(each.sections[0].checks)):
        worst[check.id] = max(_use(check), worst.get(check.id, _use(check)))
    steel = heaviest(each.sections[0].steel for each in every)
    needs_more = any(
        name not in steel or bars.area > steel[name].area for name, bars in screened.sections[0].steel.items()
    )
    checks = (each for each in screened.checks if each.made or each.id != "overall" or each.combination)
    return needs_more or any(_use(check) > worst.get(check.id, (-1, -math.inf)) for check in checks)


def numbered(numbers: Sequence[int]) -> str:
    """Such as `1–4, 7`."""
    firsts = [each for each in numbers if each - 1 not in numbers]
    lasts = [each for each in numbers if each + 1 not in numbers]
    return ", ".join(
        str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts, strict=True)
    )


def _warnings(sections: Sequence[Section]) -> Iterator[str]:
    """Each once, with the panels that it holds for. Where only its figures differ, those of the first are given."""
    groups: dict[str, dict[int, list[str]]] = {}
    for number, section in enumerate(sections, 1):
        for text in section.warnings:
            groups.setdefault(_FIGURES.sub("", text), {}).setdefault(number, []).append(text)
    for texts in groups.values():
        first, *others = texts
        is_alike = all(each == texts[first] for each in texts.values())
        for text in texts[first]:
            if is_alike and len(texts) == len(sections):
                yield text
            elif not others:
                yield tr("Panel {number}: {warning}", number=first, warning=text)
            elif is_alike:
                yield tr("Panels {numbers}: {warning}", numbers=numbered(list(texts)), warning=text)
            else:
                yield tr(
                    "Panel {number}, and with other figures {numbers}: {warning}",
                    number=first,
                    numbers=numbered(others),
                    warning=text,
                )
