"""The text of a table, cut into rows of cells whatever separates them."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.fields.units import UNITS, size_of, split_quantity
from soutwb.model.text.textfile import cleaned

Cells = list[str]
SPACE = " "
_DECLARED = re.compile(r'\A\s*"?sep *= *([\t;,|])"?[\t;, ]*$', re.IGNORECASE | re.MULTILINE)
_WORD_BREAK = re.compile(r"\s+(?![\s(\[*]|(?:[cm]?m|[km]pa|bars?|ngf)\b)", re.IGNORECASE)
_QUOTED = re.compile(r'"([^"]*)"')
_THREE_DECIMALS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_TOTAL = re.compile(r"(?:(?:grand\s|sous-|sub)?tota(?:l|ux)|sum|somme|average|mean|moyenne)\s?:?", re.IGNORECASE)
_SAMPLE, _LONGEST_LINE = 50, 100_000


class Row(NamedTuple):
    line: int
    cells: Cells


def is_number(cell: str) -> bool:
    """With a unit or without."""
    parts = split_quantity(cell)
    if parts is None or parts[0].endswith(","):
        return False
    return not parts[1] or any(size_of(parts[1], unit) for unit in UNITS)


def is_total(cells: Cells) -> bool:
    """Whether a spreadsheet has worked the row out from the others."""
    return any(map(_TOTAL.fullmatch, cells))


def declared(text: str) -> tuple[str, str]:
    """The text, with a blank in place of any first line `sep=;`, and the separator that this gives."""
    text = cleaned(text)
    found = _DECLARED.match(text)
    return ("\n" * found[0].count("\n") + text[found.end() :], found[1]) if found else (text, "")


def separator_of(text: str) -> str:
    """The one that finds the numbers in the last lines, far from any title. A comma may be a decimal one."""
    lines = [line[:1000] for line in text.rstrip(" \n\t;,").rsplit("\n", _SAMPLE)[-_SAMPLE:]]
    counts = {each: [_numbers_in(line, each) for line in lines] for each in f"\t;{SPACE},"}
    full = {each: [count for count in found if count > 1] for each, found in counts.items()}
    most = max(map(len, full.values()))
    marked = max("\t;", key=lambda each: len(full[each]))
    if most and 2 * len(full[marked]) >= most:
        return marked
    if most:
        return max((SPACE, ","), key=lambda each: sum(full[each]))
    return next((each for each in "\t;," if each in text), SPACE)


def _numbers_in(line: str, separator: str) -> int:
    cells = _words(line) if separator == SPACE else _QUOTED.sub(_masked, line).split(separator)
    return sum(is_number(cell.strip()) for cell in cells)


def _masked(quoted: re.Match[str]) -> str:
    return "0" if is_number(quoted[1]) else "text"


def _words(line: str) -> Cells:
    return _WORD_BREAK.split(" ".join(line.split()))


def rows_of(text: str, separator: str) -> Iterator[Row]:
    """Those that hold anything. A quoted cell may run over several lines."""
    lines = text.split("\n")
    for number, line in enumerate(lines, 1):
        if len(line) > _LONGEST_LINE:
            raise _no_row(number)
    for number, cells in enumerate(map(_words, lines), 1) if separator == SPACE else _quoted(lines, separator):
        if any(cells := [" ".join(cell.replace("\0", " ").split()) for cell in cells]):
            yield Row(number, cells)


def _quoted(lines: Sequence[str], separator: str) -> Iterator[tuple[int, Cells]]:
    """A quote that is never closed must not swallow the rows under it."""
    reader, number = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True), 1
    try:
        for cells in reader:
            inside = [line for cell in cells if "\n" in cell for line in cell.split("\n")[1:]]
            if any(_numbers_in(line[:1000].replace('"', ""), separator) > 1 for line in inside):
                raise InputError("", tr("line {line} has a quote that is not closed", line=number))
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise _no_row(number) from None


def _no_row(number: int) -> InputError:
    return InputError("", tr("line {number} is not a row of a table", number=number))


class Decimals:
    """Reads `1,250` and `1.250` in the light of the other numbers of their table."""

    def __init__(self, cells: Iterable[str]) -> None:
        self.marks: set[str] = set()
        for cell in cells:
            if ("," in cell or "." in cell) and (parts := split_quantity(cell)):
                is_sure = not _THREE_DECIMALS.fullmatch(parts[0])
                last = max(",.", key=cell.rfind)
                if is_sure and not parts[0].lstrip("+-").isdigit() and not parts[0].endswith(","):
                    self.marks.add(last)

    def settled(self, cell: str) -> str:
        """`1,250` is left for its field to refuse, unless the table has decimal commas and no other mark."""
        if "," not in self.marks or not (parts := split_quantity(cell)) or not _THREE_DECIMALS.fullmatch(parts[0]):
            return cell
        if "," in cell:
            return cell.replace(",", ".") if self.marks == {","} else cell
        if "." in self.marks or parts[0].lstrip("+-") not in cell:
            return cell
        options = tr(" or ").join(parts[0].replace(".", each) for each in (",", ""))
        problem = tr(
            "{text!r} is ambiguous, as the table has decimal commas and its point may mark thousands; write {options}",
            text=cell,
            options=options,
        )
        raise InputError("", problem)
