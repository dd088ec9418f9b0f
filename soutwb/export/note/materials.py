"""The bars, and what the wall takes to build, as the schedule has them."""

from collections.abc import Iterator, Sequence

from soutwb.detailing.geometry.solids import Element
from soutwb.detailing.quantities import quantities, totals
from soutwb.detailing.takeoff import schedule
from soutwb.engine.results.sections import Results
from soutwb.export.note.document import Block, Cell, Grid, Heading, Text
from soutwb.language import tr
from soutwb.model import Project


def amounts(project: Project, results: Results, built: Sequence[Element]) -> Iterator[Block]:
    lines, bars = totals(quantities(project, results, built)), schedule.summary(schedule.schedule(built))
    if lines:
        yield Heading(1, tr("Quantities"))
    if bars and not project.has_panels:
        head: list[Cell] = [tr("Mark"), tr("Set"), Text("Ø", under="mm"), Text(tr("Spacing"), under="mm"), tr("Count")]
        head += [Text(tr("Length"), under="mm"), Text(tr("Mass"), under="kg")]
        rows: list[list[Cell]] = [
            [
                *(each.mark, each.name, f"{1e3 * each.diameter:.0f}", f"{1e3 * each.spacing:.0f}" * bool(each.spacing)),
                *(str(each.count), each.length_text, f"{each.mass:.1f}"),
            ]
            for each in bars
        ]
        yield Grid(head, rows, range(2, 7), tr("Bars"))
    rows = [
        [
            Text(text, bold=each.key == "total")
            for text in (
                each.group_title * (not rank or each.group != lines[rank - 1].group),
                each.title,
                each.text,
                each.unit,
            )
        ]
        for rank, each in enumerate(lines)
    ]
    if rows:
        yield Grid(
            ["", tr("Item"), tr("Quantity"), tr("Unit")],
            rows,
            (2,),
            tr("For the whole wall, as the schedule measures them"),
        )
