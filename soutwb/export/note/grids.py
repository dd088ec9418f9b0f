"""The engine's tables and sheets, as blocks of a document."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from soutwb.engine.results.tables import Table, Worksheet
from soutwb.export import summary
from soutwb.export.note.checks import steps
from soutwb.export.note.document import Block, Cell, Grid, Lines, Text
from soutwb.language import tr

_DECIMALS = {"m": 3, "m/m": 4, "kN/m³": 0, "rows": 0, "°": 2}


def _decimals(values: Sequence[float], unit: str) -> int:
    """The number of decimals of a column: the same all down it, so that its figures line up and add up."""
    if unit in _DECIMALS:
        return _DECIMALS[unit]
    if unit in ("", "mm") and all(value == round(value) for value in values):
        return 0 if unit or max(values, default=0) > 2 else 2
    if not unit:
        return next((count for count in (2, 3, 4) if all(abs(round(x, count) - x) < 1e-9 for x in values)), 3)
    return 2 if max(map(abs, values), default=0.0) < 1e4 else 0


def grid(table: Table) -> Grid:
    """A table of the results, with its totals and without its empty columns."""
    columns = [[cell for cell in column if isinstance(cell, float | int)] for column in zip(*table.rows, strict=True)]
    units = [unit for _, unit in table.head]
    decimals = [_decimals(values, unit) for values, unit in zip(columns, units, strict=False)]

    def text(value: str | float | None, index: int) -> str:
        if value is None or isinstance(value, str):
            return value or ""
        digits = decimals[index]
        return summary.percent(value) if units[index] == "%" else f"{round(value, digits) + 0.0:.{digits}f}"

    rows: list[list[Cell]] = [[text(cell, index) for index, cell in enumerate(row)] for row in table.rows]
    if table.summed and rows:
        totals = (text(sum(column), index) if index in table.summed else "" for index, column in enumerate(columns))
        rows.append([Text(total, bold=True) for total in ("Σ", *list(totals)[1:])])
    # A heading of one letter is a symbol, whatever else that letter may stand for.
    head = [
        Text(tr(title) if title[1:] else title, under=unit * (unit not in ("%", "rows"))) for title, unit in table.head
    ]
    kept = [index for index in range(len(head)) if any(row[index] is not None for row in table.rows)]
    numeric = [rank for rank, index in enumerate(kept) if columns[index] or units[index]]
    return Grid([head[index] for index in kept], [[row[index] for index in kept] for row in rows], numeric, table.title)


def written(sheet: Worksheet) -> Iterator[Block]:
    for is_text, parts in groupby(sheet.parts, key=lambda part: isinstance(part, str)):
        if is_text:
            yield Lines(steps(map(str, parts)))
        else:
            yield from (grid(part) for part in parts if isinstance(part, Table) and part.rows)
