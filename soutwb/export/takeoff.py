"""The quantities and the bar schedule as lines of cells, for a CSV file and for a spreadsheet alike."""

from collections.abc import Iterator, Sequence
from string import ascii_uppercase
from typing import Literal, NamedTuple

from soutwb.detailing.assembly import elements
from soutwb.detailing.quantities import quantities, totals
from soutwb.detailing.takeoff import schedule
from soutwb.detailing.takeoff.items import Quantity
from soutwb.detailing.takeoff.schedule import Row, Total, millimetres
from soutwb.engine.results.sections import Results
from soutwb.export import summary
from soutwb.language import titled, tr, tr_as
from soutwb.model import Project
from soutwb.version import __version__

Cell = str | int | float | None


class Line(NamedTuple):
    style: Literal["title", "verdict", "heading", "head", "row", "total", "note"]
    cells: Sequence[Cell] = ()
    alias: str = ""
    """A name for its figure, which stays the same whatever the wall and the language."""


_BLANK = Line("row")


def lines(project: Project, results: Results) -> list[Line]:
    """The tables share their first columns, so that one width suits them all. Totals come before the details."""
    built = elements(project, results)
    rows, measured = schedule.schedule(built), quantities(project, results, built)
    verdict = titled(summary.status_word(results.verdict), tr(summary.VERDICTS[results.verdict]))
    warning = [tr("Do not order or build from these figures.")] * (results.verdict != "pass")
    found = [
        Line("title", [tr("Bar schedule and quantities")]),
        Line("note", [tr("Wall"), project.name]),
        Line("verdict", [tr("Verdict"), " ".join([verdict, *warning])]),
        Line("note", [tr("Program"), f"soutwb {__version__}"]),
        *(Line("total", [tr("Warning"), each]) for each in schedule.left_to_detail(built)),
    ]
    if not measured:
        return [*found, _BLANK, Line("note", [tr("There is nothing to measure.")])]
    found += _quantities(tr("Quantities"), totals(measured))
    if rows:
        found += _totals(rows)
        found += _schedule(rows)
    if project.has_panels:
        found += _quantities(tr("Quantities by panel"), measured)
    return found


def _quantities(title: str, measured: Sequence[Quantity]) -> Iterator[Line]:
    """Those of the whole wall have their rules, and the others their panel."""
    last = tr("Panel") if measured[0].panel else tr("How it is measured")
    yield from (_BLANK, Line("heading", [title]))
    yield Line("head", [tr("Part of the works"), tr("Item"), tr("Quantity"), tr("Unit"), last])
    for each in measured:
        amount = each.text if each.amount is None else round(each.amount, 3) if each.unit else round(each.amount)
        cells = each.group_title, each.title, amount, each.unit or tr_as("no.", "unit"), each.panel or each.rule
        is_total = each.key == "total"
        is_named = not each.panel and (is_total or each.key in ("dig", "backfill"))
        yield Line("total" if is_total else "row", cells, (each.group if is_total else each.key) * is_named)


def _totals(rows: Sequence[Row]) -> Iterator[Line]:
    def figures(total: Total) -> list[Cell]:
        return [total.bars, round(total.length, 3), round(total.mass, 3)]

    panels = schedule.by_panel(rows)
    yield from (_BLANK, Line("heading", [tr("Totals of the bars")]))
    yield Line("head", [tr("Panel"), tr("Diameter"), tr("Bars"), tr("Total length (m)"), tr("Mass (kg)")])
    for diameter, total in schedule.by_diameter(rows).items():
        yield Line("row", [tr("Whole wall"), f"Ø{millimetres(diameter)}", *figures(total)])
    yield Line("total", [tr("Whole wall"), tr("All diameters"), *figures(schedule.total(rows))])
    for panel, total in panels.items() if 0 not in panels else ():
        yield Line("row", [panel, tr("All diameters"), *figures(total)])


def _schedule(rows: Sequence[Row]) -> Iterator[Line]:
    letters = ascii_uppercase[: max(len(each.shape.dimensions) for each in rows)]
    panel = [tr("Panel")] * bool(rows[0].panel)
    yield from (_BLANK, Line("heading", [tr("Bar schedule")]))
    yield Line(
        "head",
        [
            *(tr("Mark"), tr("Description"), tr("Bars"), tr("Total length (m)"), tr("Mass (kg)"), "Ø (mm)"),
            *(tr("Spacing (mm)"), tr("Cut length (mm)"), tr("Shape"), tr("Bends"), tr("Mandrel (mm)")),
            *(f"{letter} (mm)" for letter in letters),
            *panel,
        ],
    )
    for row in rows:
        shape = row.shape
        legs: list[Cell] = [millimetres(each) for each in shape.dimensions[: len(letters)]]
        cells: list[Cell] = [
            *(row.label, row.name, row.count, round(row.total_length, 3), round(row.mass, 3)),
            *(millimetres(row.diameter), millimetres(row.spacing) or None, millimetres(row.length)),
            *(f"{shape.title} ({shape.code})", row.angles_text or None, millimetres(shape.mandrel) or None),
            *legs,
            *[None] * (len(letters) - len(legs)),
            *[row.panel] * len(panel),
        ]
        yield Line("row", cells)
    total = schedule.total(rows)
    yield Line("total", [tr("Total"), None, total.bars, round(total.length, 3), round(total.mass, 3)])
    yield from (Line("note", [each]) for each in _key(rows))


def _key(rows: Sequence[Row]) -> Iterator[str]:
    forms = {each.shape.form for each in rows}
    yield tr("A, B and so on are the legs in order, over the outside of the bends. The cut length is along the axis.")
    yield tr("A bend is the angle that the bar turns through. A negative one turns against the first.")
    if any(each.suffix for each in rows):
        yield tr("The bars of a mark that differ each have a letter.")
    if "hoop" in forms:
        yield tr("For a hoop, A is the outside diameter and B the lap.")
    if "radiused" in forms:
        yield tr("For a radiused bar, they are its pieces along the axis, and the mandrel is inside its tightest arc.")
