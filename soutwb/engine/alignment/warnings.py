"""The warnings of a long wall: those of its layout, and its panels' gathered."""

import re
from collections.abc import Iterator, Sequence

from soutwb.engine.alignment.terrain import is_cut_short
from soutwb.engine.results.sections import Section
from soutwb.engine.walls.registry import outline_of
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.alignment.layout import Panel, panels
from soutwb.model.alignment.varying import runs_on, steps_within
from soutwb.model.project import PARTS
from soutwb.model.structure.wall import FOOTED

FIGURES = re.compile(r"[-+]?\d[\d.]*")
_MARKED_BEND, _PAST_THE_END = 0.05, 1.0


def panel_warnings(project: Project, panel: Panel, cut: Project, sections: Sequence[Project]) -> Iterator[str]:
    """`cut` is the worst of its sections."""
    for key in PARTS:
        for record in project.records(key):
            for field in steps_within(record, panel):
                yield tr(
                    "{name} steps within the panel, which is built and checked with its value at the middle.",
                    name=f"{getattr(record, 'name', key)}.{field}",
                )
    if any(is_cut_short(project, each, panel) for each in sections):
        yield tr("The terrain ends near the wall, or on a slope. The ground is taken to go on level from there.")
    for given, built in zip((*project.supports, *project.inclusions), (*cut.supports, *cut.inclusions), strict=True):
        if not runs_on(project.wall, given) and given.spacing and abs((built.spacing or 0.0) - given.spacing) > 5e-3:
            yield tr(
                "{name} is drawn and checked {spacing:.2f} m apart, so that the panel has a whole number.",
                name=given.name,
                spacing=built.spacing,
            )
    body = outline_of(cut.wall, cut.footing)
    reach = max([body.rear, body.top - body.base, *(each.length for each in (*cut.anchors, *cut.inclusions))])
    if panel.shortening * reach > _MARKED_BEND and (cut.anchors or cut.inclusions):
        yield tr("The wall bends round the retained ground, so its anchors, nails or strips converge and may cross.")
    if abs(panel.shortening) * reach > _MARKED_BEND and (cut.wall.type not in FOOTED or cut.wall.counterforts):
        yield tr("The wall bends here, and its members are checked as if it were straight: detail the corner apart.")


def wall_warnings(project: Project, sections: Sequence[Section]) -> Iterator[str]:
    length = panels(project.wall)[-1].end
    for key in PARTS:
        for record in project.records(key):
            for field in (name for name, along in record.along if along.stations[-1] > length + _PAST_THE_END):
                yield tr(
                    "{name} has stations beyond the end of the wall, at {length:.2f} m. Stations count from its start.",
                    name=f"{getattr(record, 'name', key)}.{field}",
                    length=length,
                )
    yield from _gathered(sections)


def numbered(numbers: Sequence[int]) -> str:
    """Such as `1–4, 7`."""
    firsts = [each for each in numbers if each - 1 not in numbers]
    lasts = [each for each in numbers if each + 1 not in numbers]
    return ", ".join(
        str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts, strict=True)
    )


def _gathered(sections: Sequence[Section]) -> Iterator[str]:
    """Each once, with the panels that it holds for. Where only its figures differ, those of the first are given."""
    groups: dict[str, dict[int, list[str]]] = {}
    for number, section in enumerate(sections, 1):
        for text in section.warnings:
            groups.setdefault(FIGURES.sub("", text), {}).setdefault(number, []).append(text)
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
