"""The part of the note that shows a long wall as a whole, and says which panels are given in detail."""

from collections.abc import Iterator

from soutwb.engine.bodies import body_of
from soutwb.engine.results import Results, Section
from soutwb.export import summary
from soutwb.export.figures import longwall
from soutwb.export.note.markup import captioned, status, table, tagged
from soutwb.language import titled, tr
from soutwb.model import Ground, Project
from soutwb.model.fields import specs
from soutwb.model.structure import FOOTED

_MOST_DETAILED = 4


def detailed(results: Results) -> list[Section]:
    """The worst panel, the tallest, and the worst of each check that fails."""
    every = [each for each in results.sections if each.project]
    failing = [
        (check.severity, rank, check.id)
        for rank, each in enumerate(every)
        for check in each.checks
        if check.status == "fail"
    ]
    by_check = {name: every[rank] for _, rank, name in sorted(failing)}
    found = [
        *sorted(every, key=lambda each: each.worst.severity)[-1:],
        *sorted(every, key=lambda each: each.project.wall.top - each.project.wall.foot if each.project else 0.0)[-1:],
        *by_check.values(),
    ]
    return list({each.name: each for each in found}.values())[:_MOST_DETAILED]


def overview(project: Project, results: Results) -> Iterator[str]:
    uses = [
        longwall.Use(each.span.start, each.span.end, each.worst.utilisation, each.verdict)
        for each in results.sections
        if each.span
    ]
    yield tagged("h2", tr("Panels"))
    yield captioned(
        longwall.plan(project, uses), tr("Plan of the base, with the panels' numbers on the retained side.")
    )
    yield captioned(
        longwall.elevation(project), tr("Elevation along the path. Levels are in metres, to their own scale.")
    )
    yield captioned(longwall.chart(uses), tr("The greatest utilisation of each panel."))
    head = [tr("Panel"), tr("Stations"), tr("Worst at, m"), tr("Governing check"), tr("Utilisation"), tr("Result")]
    yield f'<div class="dense">{table(head, map(_verdict_row, results.sections), numeric=(0, 1, 2, 4))}</div>'
    head = [
        tr("Panel"),
        tr("Crest, m"),
        tr("Base, m"),
        tr("Ground behind, m"),
        tr("Ground in front, m"),
        tr("Width, m"),
    ]
    head += [tr("Toe, m"), tr("Heel, m"), tr("Footing, m")] * (project.wall.type in FOOTED)
    rows = (_size_row(rank, each.project) for rank, each in enumerate(results.sections, 1) if each.project)
    yield tagged("h3", tr("Sections at the worst stations"))
    yield f'<div class="dense">{table(head, rows, numeric=range(len(head)))}</div>'
    for section in (each for each in results.sections if each.worst.id == "terrain"):
        yield tagged("p", titled(section.name, section.worst.formula))


def _verdict_row(section: Section) -> list[str]:
    assert section.span
    span, worst = section.span, section.worst
    at = f"{span.station:.2f}" if section.project else "–"
    return [
        str(span.panel),
        summary.stations(span),
        at,
        worst.title,
        summary.percent(worst.utilisation),
        status(section.verdict),
    ]


def _size_row(number: int, section: Project) -> list[str]:
    body, ground, footing = body_of(section), section.ground, section.footing
    sizes = [body.top, body.base, ground.back.at(0.0), ground.front.at(body.toe), body.width]
    sizes += [footing.toe, footing.heel, footing.thickness] * (section.wall.type in FOOTED)
    return [str(number), *(f"{each:.2f}" for each in sizes)]


def heading(section: Section) -> Iterator[str]:
    assert section.span and section.project
    yield tagged("h1", titled(section.name, summary.status_word(section.verdict)))
    yield tagged(
        "p",
        tr(
            "Stations {stations}. The figures and the forces are those at station {station:.2f} m. A check that is "
            "worse at another station names it, and the bars are those of the panel as a straight wall.",
            stations=summary.stations(section.span),
            station=section.span.station,
        ),
    )
    for name in ("back", "front"):
        spec = specs(Ground)[name]
        yield tagged("p", titled(tr(spec.doc), spec.show(getattr(section.project.ground, name))))
