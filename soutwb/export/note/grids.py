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
    """The same down a column, so that its figures line up and add up."""
    if unit in _DECIMALS:
        return _DECIMALS[unit]
    if unit in ("", "mm") and all(each == round(each) for each in values):
        return 0 if unit or max(values, default=0) > 2 else 2
    if not unit:
        return next((count for count in (2, 3, 4) if all(abs(round(x, count) - x) < 1e-9 for x in values)), 3)
    return 2 if max(map(abs, values), default=0.0) < 1e4 else 0


def grid(table: Table) -> Grid:
    columns = [[each for each in column if isinstance(each, float | int)] for column in zip(*table.rows, strict=True)]
    units = [unit for _, unit in table.head]
    decimals = [_decimals(values, unit) for values, unit in zip(columns, units, strict=False)]

    def text(value: str | float | None, index: int) -> str:
        if value is None or isinstance(value, str):
            return value or ""
        return (
            summary.percent(value)
            if units[index] == "%"
            else f"{round(value, decimals[index]) + 0.0:.{decimals[index]}f}"
        )

    rows: list[list[Cell]] = [[text(each, index) for index, each in enumerate(row)] for row in table.rows]
    if table.summed and rows:
        totals = (text(sum(each), index) if index in table.summed else "" for index, each in enumerate(columns))
        rows.append([Text(each, bold=True) for each in ("Σ", *list(totals)[1:])])
    # A heading of one letter is a symbol, whatever else that letter may stand for.
    head = [
        Text(tr(title) if title[1:] else title, under=unit * (unit not in ("%", "rows"))) for title, unit in table.head
    ]
    kept = [index for index in range(len(head)) if any(row[index] is not None for row in table.rows)]
    numeric = [rank for rank, index in enumerate(kept) if columns[index] or units[index]]
    return Grid([head[each] for each in kept], [[row[each] for each in kept] for row in rows], numeric, table.title)


def written(sheet: Worksheet) -> Iterator[Block]:
    for is_text, parts in groupby(sheet.parts, key=lambda each: isinstance(each, str)):
        if is_text:
            yield Lines(steps(map(str, parts)))
        else:
            yield from (grid(each) for each in parts if isinstance(each, Table) and each.rows)
