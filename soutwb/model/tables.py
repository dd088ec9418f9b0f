"""Tables of readings or of points: as rows of values, as text pasted from a spreadsheet, or in a CSV file."""

import csv
import re
from collections.abc import Iterator, Sequence
from dataclasses import MISSING, dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

from soutwb.language import titled, tr
from soutwb.model.errors import InputError
from soutwb.model.fields import Spec
from soutwb.model.textfile import read_text
from soutwb.model.units import UNITS, size_of, tidy

Readings = tuple[tuple[float, ...], ...]
Cells = list[str]
MAX_ROWS = 5000
SUFFIXES = (".csv", ".tsv", ".txt")
_NUMBER = re.compile(r"[+−-]?[.,]?\d")
_HEADING = re.compile(r"(.*?)\s*(?:[(\[]\s*(.*?)\s*[)\]]|(?:^|\s+(?:en\s+|in\s+)?|[_/])(m|cm|[km]pa|bars?))?")
_WORD_BREAK = re.compile(r"\s+(?![\s(\[]|(?:m|cm|[km]pa|bars?)\b)", re.IGNORECASE)


def names_a_file(value: Any, suffixes: tuple[str, ...] = SUFFIXES) -> bool:
    return isinstance(value, str) and "\n" not in value.strip() and value.strip().lower().endswith(suffixes)


@dataclass(frozen=True)
class Column:
    name: str
    headings: str
    """The pattern of the headings that name it, in lower case."""
    unit: str
    low: float
    high: float
    shown_in: str = ""
    optional: bool = False
    best: str = ""
    """The pattern that marks the one to take, among several such headings."""
    least_peak: float = float("-inf")
    """Single readings may be lower, but a column that never reaches this is in another unit."""

    @property
    def title(self) -> str:
        return tr(self.name)

    @property
    def heading(self) -> str:
        """As a document stores it, and so in English."""
        return f"{self.name} ({self.shown_in or self.unit})"

    @property
    def shown_heading(self) -> str:
        return f"{self.title} ({self.shown_in or self.unit})"

    def value(self, cell: Any, unit: str) -> float:
        """`unit` is the heading's, for a cell that has none of its own."""
        if isinstance(cell, str) and unit and _NUMBER.match(cell) and not cell[-1:].isalpha():
            cell = f"{cell} {unit}"
        spec = Spec("number", "", MISSING, self.unit, self.low, self.high, self.shown_in)
        return float(spec.coerce(cell))


@dataclass(frozen=True)
class Table:
    """Headings say which column is which; without them, the order is that here."""

    columns: tuple[Column, ...]
    most_rows: int = MAX_ROWS
    is_by_depth: bool = True
    """Whether the first column is a depth, which must increase."""

    @property
    def allowed(self) -> str:
        return tr(
            "rows of {names}: a list, pasted text or a CSV file",
            names=", ".join(column.title for column in self.columns),
        )

    def lines(self, value: Readings) -> list[str]:
        if not value:
            return []
        columns = self.columns[: len(value[0])]
        sizes = [UNITS[column.unit][column.shown_in or column.unit] for column in columns]
        rows = ("; ".join(f"{tidy(cell / size):.13g}" for cell, size in zip(row, sizes, strict=True)) for row in value)
        return ["; ".join(column.heading for column in columns), *rows]

    def plain(self, value: Readings) -> list[tuple[float, ...]]:
        return list(value)

    def coerce(self, value: Any) -> Readings:
        if isinstance(value, Path):
            try:
                return self.coerce(read_text(value))
            except InputError as error:
                raise InputError("", titled(value.name, error)) from None
        if isinstance(value, str):
            return self._checked(list(self._from_text(value)))
        if not isinstance(value, list | tuple) or not all(isinstance(row, list | tuple) for row in value):
            raise InputError("", tr("cannot be read; allowed: {allowed}", allowed=self.allowed))
        return self._checked([self._row(tr("row {rank}", rank=rank), row, None) for rank, row in enumerate(value, 1)])

    def _from_text(self, text: str) -> Iterator[tuple[float, ...]]:
        rows = _split(text)
        start = next((index for index, (_, cells) in enumerate(rows) if self._is_data(cells)), len(rows))
        places = self._places([cells for _, cells in rows[:start]])
        if start == len(rows) and rows and places is None:
            raise InputError("", tr("holds no numbers; allowed: {allowed}", allowed=self.allowed))
        headed = max((len(cells) for _, cells in rows[:start]), default=0)
        for line, cells in rows[start:]:
            if places and len(cells) > headed:
                raise InputError(
                    "", tr("line {line} has more cells than there are headings; is a decimal comma split?", line=line)
                )
            yield self._row(tr("line {line}", line=line), cells, places)

    @staticmethod
    def _is_data(cells: Cells) -> bool:
        """Two numbers, or else nothing but a number: a row that lacks a reading is refused, and is not a title."""
        numbers = [cell for cell in cells if _NUMBER.match(cell) and not re.search(r"[^\W\d]{4}|\d[/-]\d", cell)]
        return len(numbers) >= min(2, len([cell for cell in cells if cell])) or cells[0] in numbers

    def _places(self, above: Sequence[Cells]) -> list[tuple[int, str]] | None:
        """The index and the unit of each column, from the rows above the numbers; None if these are only a title."""
        for rank in reversed(range(len(above))):
            headings = [_heading(cell) for cell in above[rank]]
            below = [_heading(cell) for cell in above[rank + 1]] if rank + 1 < len(above) else []
            units = {index: unit for index, (name, unit) in enumerate(below) if not name}
            found = [_find(column, [name for name, _ in headings]) for column in self.columns]
            if len(headings) < 2 or found == [None] * len(found):
                continue
            places = []
            for column, index in zip(self.columns, found, strict=True):
                if index is not None:
                    unit = headings[index][1] or units.get(index, "")
                    if unit and size_of(unit, column.unit) is None:
                        raise InputError(
                            "",
                            tr(
                                "{column} cannot be in {unit}; allowed: {names}",
                                column=column.title,
                                unit=unit,
                                names=", ".join(UNITS[column.unit]),
                            ),
                        )
                    places.append((index, unit))
                elif not column.optional:
                    raise InputError(
                        "",
                        tr(
                            "no column is headed {column}; allowed: {allowed}",
                            column=column.title,
                            allowed=self.allowed,
                        ),
                    )
            return places
        if any(len([cell for cell in cells if cell]) > 1 for cells in above[-1:]):
            raise InputError(
                "",
                tr(
                    "the headings {names} are not known; allowed: {allowed}",
                    names=", ".join(above[-1]),
                    allowed=self.allowed,
                ),
            )
        return None

    def _row(self, place: str, cells: Sequence[Any], places: list[tuple[int, str]] | None) -> tuple[float, ...]:
        if places is None:
            if not sum(not column.optional for column in self.columns) <= len(cells) <= len(self.columns):
                raise InputError(
                    "",
                    tr(
                        "{place} has {count} values and no headings; allowed: {allowed}",
                        place=place,
                        count=len(cells),
                        allowed=self.allowed,
                    ),
                )
            places = [(index, "") for index in range(len(cells))]
        values = []
        for column, (index, unit) in zip(self.columns, places, strict=False):
            if index >= len(cells) or cells[index] == "":
                raise InputError(
                    "", tr("{place} has no {column}; give it, or remove the row", place=place, column=column.title)
                )
            try:
                values.append(column.value(cells[index], unit))
            except InputError as error:
                raise InputError("", titled(f"{place}, {column.title}", error)) from None
        return tuple(values)

    def _checked(self, rows: list[tuple[float, ...]]) -> Readings:
        if len(rows) == 1 or len(rows) > self.most_rows:
            raise InputError(
                "",
                tr("the number of rows is {count}; allowed: 2 to {max_rows}", count=len(rows), max_rows=self.most_rows),
            )
        for above, below in pairwise(rows):
            if len(above) != len(below):
                raise InputError(
                    "",
                    tr(
                        "the rows at {above:g} m and {below:g} m have not as many values",
                        above=above[0],
                        below=below[0],
                    ),
                )
            if self.is_by_depth and below[0] <= above[0]:
                raise InputError(
                    "",
                    tr(
                        "a depth of {below:g} m comes after {above:g} m; depths must increase",
                        below=below[0],
                        above=above[0],
                    ),
                )
        for column, values in zip(self.columns, zip(*rows, strict=True), strict=False):
            if max(values) < column.least_peak:
                raise InputError(
                    "",
                    tr(
                        "{column} never reaches {least_peak:g} {unit}; head it {heading}",
                        column=column.title,
                        least_peak=column.least_peak,
                        unit=column.unit,
                        heading=column.heading,
                    ),
                )
        return tuple(rows)


def _split(text: str) -> list[tuple[int, Cells]]:
    """The number and the cells of each line that has any. The last line of numbers shows what separates them."""
    lines = text.replace("\xa0", " ").splitlines()
    sample = next((line.strip(" ") for line in reversed(lines) if _NUMBER.match(line.strip(' "\t;,'))), text)
    separator = next((each for each in "\t;" if each in sample), "" if re.search(r"\w +[\d.]", sample) else ",")
    rows = []
    for number, line in enumerate(lines, 1):
        try:
            cells = (
                next(csv.reader([line], delimiter=separator, skipinitialspace=True))
                if separator
                else _WORD_BREAK.split(line.strip())
            )
        except csv.Error:
            raise InputError("", tr("line {number} is not a row of a table", number=number)) from None
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append((number, cells))
    return rows


def _heading(cell: str) -> tuple[str, str]:
    """The name and the unit."""
    match = _HEADING.fullmatch(cell.lower())
    assert match
    return match[1], (match[2] or match[3] or "").replace("bars", "bar")


def _find(column: Column, names: Sequence[str]) -> int | None:
    found = [index for index, name in enumerate(names) if re.fullmatch(column.headings, name) and "/" not in name]
    best = [index for index in found if column.best and re.search(column.best, names[index])] or found
    if len(best) > 1:
        raise InputError("", tr("{count} columns could be {column}; keep one", count=len(best), column=column.title))
    return best[0] if best else None
