"""The quantities and the bar schedule as a CSV file, in the dialect of the language's spreadsheets."""

import re

from soutwb.engine.results.sections import Results
from soutwb.export.takeoff import Cell, lines
from soutwb.language import language
from soutwb.model import Project

_DIALECTS = {"en": (",", "."), "fr": (";", ",")}
"""The separator and the decimal mark."""
_FORMULA = re.compile(r"""^(?=\s*[=+\-@])|(?<=[,;])(?="*[=+\-@])""")
"""Where a spreadsheet would see a formula start: in a cell, or after the other language's separator."""
_FIGURE = re.compile(r"(?![1-9]\d*$)[(.,$€]*\d[\d\s.,:/%eE()$€-]*([aApP][mM]?)?")
"""What a spreadsheet would take for a date, a time or another number, as it would the marks 12-3 and 3a."""


def csv_bytes(project: Project, results: Results) -> bytes:
    """The file, in UTF-8 with a byte order mark, without which Excel reads another encoding."""
    separator, point = _DIALECTS[language()]
    table = [[_field(cell, point) for cell in line.cells] for line in lines(project, results)]
    width = max(map(len, table))
    return "".join(separator.join(row + [""] * (width - len(row))) + "\r\n" for row in table).encode("utf-8-sig")


def _field(cell: Cell, point: str) -> str:
    """The text of a cell. It is quoted if it holds either separator, as LibreOffice may split at both."""
    if isinstance(cell, str):
        text = _FORMULA.sub("'", re.sub(r"[\x00-\x1f]", " ", cell))
        text = " " * bool(_FIGURE.fullmatch(text)) + text
    else:
        text = "" if cell is None else f"{cell:.3f}".replace(".", point) if isinstance(cell, float) else str(cell)
    return '"' + text.replace('"', '""') + '"' if re.search('[,;"]', text) else text
