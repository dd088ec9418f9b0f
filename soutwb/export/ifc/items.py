"""Each element with the record that it was built from, and a key that no size, name or language changes."""

from collections import defaultdict
from typing import Any, NamedTuple

from soutwb.detailing.assembly import elements
from soutwb.detailing.geometry.solids import Element
from soutwb.engine.results.sections import Results
from soutwb.model import Project
from soutwb.model.alignment.layout import panels
from soutwb.model.alignment.varying import record_at
from soutwb.model.project import BUILT, distinct


class Item(NamedTuple):
    """An element, with its key and the record that it was built from."""

    element: Element
    key: str
    """A key that is the same on every panel, and for the elements that are one row or one set of bars."""
    record: Any
    """The layer, drain, anchor and so on, the footing, or else the wall, as it is in the middle of the panel."""
    rank: int = 0
    """The rank of the record in its list."""


def items(project: Project, results: Results) -> list[Item]:
    """Every element of the wall and of its ground."""
    identities = {part: distinct(record.identity for record in getattr(project, part)) for part in BUILT}
    every_panel = panels(project.wall) if project.has_panels else ()
    rows: dict[tuple[int, str], dict[str, int]] = defaultdict(dict)
    listed = []
    for element in elements(project, results):
        record: Any = project.footing if element.kind == "footing" else project.wall
        key, rank, row = f"{element.host}/{element.face}" if element.is_bar else element.kind, 0, element.mark
        if element.source:
            (part, rank), row = element.source, element.name
            record, key = getattr(project, part)[rank], f"{key}/{part}/{identities[part][rank]}"
        if element.panel and record is not project.wall:
            panel = every_panel[element.panel - 1]
            record = record_at(record, project.wall, panel, panel.middle)
        seen = rows[element.panel, key]
        listed.append(Item(element, f"{key}/{seen.setdefault(row, len(seen))}", record, rank))
    return listed
