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
    """The chapter of the quantities, with the bars of a straight wall."""
    lines, bars = totals(quantities(project, results, built)), schedule.summary(schedule.schedule(built))
    if lines:
        yield Heading(1, tr("Quantities"))
    if bars and not project.has_panels:
        head: list[Cell] = [tr("Mark"), tr("Set"), Text("Ø", under="mm"), Text(tr("Spacing"), under="mm"), tr("Count")]
        head += [Text(tr("Length"), under="mm"), Text(tr("Mass"), under="kg")]
        yield Grid(head, list(map(_bar_row, bars)), range(2, 7), tr("Bars"))
    rows: list[list[Cell]] = []
    for rank, line in enumerate(lines):
        group = line.group_title if not rank or line.group != lines[rank - 1].group else ""
        rows.append([Text(text, bold=line.key == "total") for text in (group, line.title, line.text, line.unit)])
    if rows:
        caption = tr("For the whole wall, as the schedule measures them")
        yield Grid(["", tr("Item"), tr("Quantity"), tr("Unit")], rows, (2,), caption)


def _bar_row(row: schedule.ScheduleRow) -> list[str]:
    diameter, spacing = f"{1e3 * row.diameter:.0f}", f"{1e3 * row.spacing:.0f}" if row.spacing else ""
    return [row.mark, row.name, diameter, spacing, str(row.count), row.length_text, f"{row.mass:.1f}"]
