"""What a table shows and changes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Protocol

from soutwb.gui.editor.entries import Entry
from soutwb.model.errors import InputError

Texts = list[list[str]]


@dataclass(frozen=True)
class Cell:
    text: str = ""
    problem: str = ""
    lock: str = ""
    """Why it cannot be edited."""
    applies: bool = True
    varies: bool = False
    """Whether it is only the first of its values along the wall."""


class Source(Protocol):
    columns: list[Entry]
    entries: list[Entry]
    """All that a pasted heading may name."""
    is_ordered: bool

    def cells(self) -> list[list[Cell]]: ...

    def enter(self, row: int, column: int, text: str) -> None: ...

    def settle(self, row: int, column: int) -> None: ...

    def add(self, after: int) -> int:
        """Gives the place of the new row."""

    def remove(self, rows: Sequence[int]) -> None: ...

    def move_up(self, row: int) -> None: ...

    def paste(self, row: int, records: Sequence[dict[str, str]]) -> None: ...


class TextRows:
    """Rows that are only text until their owner reads them. A blank row is no mistake."""

    is_ordered = True

    def __init__(self, columns: list[Entry], get: Callable[[], Texts], put: Callable[[Texts], object]) -> None:
        self.columns = self.entries = columns
        self.get, self.put, self.lock = get, put, ""

    def _rows(self) -> Texts:
        return [[*row, *[""] * len(self.columns)][: len(self.columns)] for row in self.get()]

    def cells(self) -> list[list[Cell]]:
        return [
            [
                Cell(text, _problem(entry, text) if any(row) else "", self.lock)
                for entry, text in zip(self.columns, row, strict=True)
            ]
            for row in self._rows()
        ]

    def enter(self, row: int, column: int, text: str) -> None:
        rows = self._rows()
        if row < len(rows):
            rows[row][column] = text
            self.put(rows)

    def settle(self, row: int, column: int) -> None:
        """The text stays as it was typed."""

    def add(self, after: int) -> int:
        rows = self._rows()
        place = after + 1 if after >= 0 else len(rows)
        self.put([*rows[:place], [""] * len(self.columns), *rows[place:]])
        return place

    def remove(self, rows: Sequence[int]) -> None:
        self.put([cells for row, cells in enumerate(self._rows()) if row not in rows])

    def move_up(self, row: int) -> None:
        rows = self._rows()
        rows.insert(row - 1, rows.pop(row))
        self.put(rows)

    def paste(self, row: int, records: Sequence[dict[str, str]]) -> None:
        """A table pasted on the first row takes the place of all: the end of the old one would pass unnoticed."""
        rows = [] if row == 0 and len(records) > 1 and len(records[0]) > 1 else self._rows()
        rows += [[""] * len(self.columns) for _ in range(row + len(records) - len(rows))]
        for cells, record in zip(rows[row:], records, strict=False):
            cells[:] = [record.get(entry.field, text) for entry, text in zip(self.columns, cells, strict=True)]
        self.put(rows)


def _problem(entry: Entry, text: str) -> str:
    try:
        entry.read(text)
    except InputError as error:
        return str(error)
    return ""
