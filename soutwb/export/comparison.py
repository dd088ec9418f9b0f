"""The table that compares one wall under all the codes."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from soutwb.engine.results.checks import Check
from soutwb.engine.results.sections import Results
from soutwb.export.summary import percent, status_word
from soutwb.language import titled, tr
from soutwb.model.errors import InputError

Compared = Mapping[str, Results | InputError]


class Cell(NamedTuple):
    text: str
    status: str = ""
    detail: str = ""


def table(compared: Compared) -> dict[str, list[Cell]]:
    """By the title of each row, a cell for each code."""
    found = [each if isinstance(each, Results) else None for each in compared.values()]
    checks = [{check.title: check for check in each.checks} if each else {} for each in found]
    rows = {
        tr("Verdict"): [
            Cell(status_word(each.verdict), each.verdict)
            if isinstance(each, Results)
            else Cell(status_word("error"), "fail", str(each))
            for each in compared.values()
        ],
        tr("Theory"): [Cell(tr(each.basis.theory) if each else "") for each in found],
    }
    titles = dict.fromkeys(title for by_title in checks for title in by_title)
    return rows | {title: [_cell(by_title.get(title)) for by_title in checks] for title in titles}


def _cell(check: Check | None) -> Cell:
    if check is None:
        return Cell("")
    if check.utilisation is None:
        return Cell(status_word(check.status).lower(), check.status, check.formula)
    return Cell(percent(check.utilisation), check.status, check.combination)


def remarks(compared: Compared) -> list[str]:
    """The refusals, and which code has overridden factors."""
    found = []
    for code, each in compared.items():
        if isinstance(each, InputError):
            found.append(titled(code, each))
        elif any(situation.overridden for situation in each.basis.situations):
            found.append(tr("{code} has the project's overridden factors; the other codes have their own.", code=code))
    return found


def as_text(compared: Compared) -> str:
    rows = [["", *compared], *([title, *(cell.text for cell in cells)] for title, cells in table(compared).items())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = (
        "  ".join(
            [row[0].ljust(widths[0]), *(cell.rjust(width) for cell, width in zip(row[1:], widths[1:], strict=True))]
        )
        for row in rows
    )
    return "\n".join([*lines, *remarks(compared)])


def as_dict(compared: Compared) -> dict[str, Any]:
    return {
        code: each.as_dict() if isinstance(each, Results) else {"verdict": "error", "error": str(each)}
        for code, each in compared.items()
    }
