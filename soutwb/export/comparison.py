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
    """A result under one code: its text, the status that colours it, and its combination or its reason."""

    text: str
    status: str = ""
    detail: str = ""


def table(compared: Compared) -> dict[str, list[Cell]]:
    """The rows of the comparison by their titles, each with a cell for each code."""
    found = [outcome if isinstance(outcome, Results) else None for outcome in compared.values()]
    checks = [{(check.key, check.heading): check for check in results.checks} if results else {} for results in found]
    rows = {
        tr("Verdict"): [
            Cell(status_word(outcome.verdict), outcome.verdict)
            if isinstance(outcome, Results)
            else Cell(status_word("error"), "fail", str(outcome))
            for outcome in compared.values()
        ],
        tr("Theory"): [Cell(tr(results.basis.theory) if results else "") for results in found],
    }
    titles = {key: check.title for of_code in checks for key, check in of_code.items()}
    return rows | {title: [_cell(of_code.get(key)) for of_code in checks] for key, title in titles.items()}


def _cell(check: Check | None) -> Cell:
    if check is None:
        return Cell("")
    if check.utilisation is None:
        return Cell(status_word(check.status).lower(), check.status, check.formula)
    return Cell(percent(check.utilisation), check.status, check.combination)


def remarks(compared: Compared) -> list[str]:
    """The refusals, and which code has overridden factors."""
    found = []
    for code, outcome in compared.items():
        if isinstance(outcome, InputError):
            found.append(titled(code, outcome))
        elif any(situation.overridden for situation in outcome.basis.situations):
            found.append(tr("{code} has the project's overridden factors; the other codes have their own.", code=code))
    return found


def as_text(compared: Compared) -> str:
    rows = [["", *compared], *([title, *(cell.text for cell in cells)] for title, cells in table(compared).items())]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ("  ".join([title.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]) for title, *cells in rows)
    return "\n".join([*lines, *remarks(compared)])


def as_dict(compared: Compared) -> dict[str, Any]:
    return {
        code: outcome.as_dict() if isinstance(outcome, Results) else {"verdict": "error", "error": str(outcome)}
        for code, outcome in compared.items()
    }
