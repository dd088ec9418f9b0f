"""Tables and worksheets: the forms in which `working` writes results out, for the note and the JSON."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from soutwb.language import tr


@dataclass(frozen=True)
class Table:
    """Results by joint, layer, lift or slice."""

    title: str
    head: tuple[tuple[str, str], ...]
    """The heading and the unit of each column; `%` is that of a utilisation.

    Headings are marked, and translated where they are shown: they also name IFC properties, which stay English.
    """
    rows: tuple[tuple[str | float | None, ...], ...]
    summed: tuple[int, ...] = ()
    """The columns that are shown with their total."""

    def as_dict(self) -> dict[str, Any]:
        head = [{"title": tr(title), "unit": "" if unit == "%" else unit} for title, unit in self.head]
        return {"title": self.title, "columns": head, "rows": [list(row) for row in self.rows]}


class Worksheet(NamedTuple):
    """Working that several checks may rest on, such as the forces of a combination. Its texts are steps."""

    title: str
    parts: tuple[str | Table, ...]
