"""Each element with the record that it was built from, and a key that no size, name or language changes."""

import re
from collections import defaultdict
from dataclasses import replace
from typing import Any, NamedTuple

from soutwb.detailing.assembly import elements
from soutwb.detailing.geometry.solids import Element
from soutwb.engine.results.sections import Results
from soutwb.model import Project
from soutwb.model.alignment.layout import panels
from soutwb.model.alignment.varying import record_at
from soutwb.model.project import BUILT, distinct

_TAG = re.compile("\0(\\w+)/(\\d+)\0")


class Item(NamedTuple):
    element: Element
    key: str
    """The same on every panel, and for the elements that are one row or one set of bars."""
    record: Any
    """As it is in the middle of the panel: a layer, a drain, an anchor and so on, the footing, or else the wall."""
    rank: int = 0
    """That of the record in its list."""


def items(project: Project, results: Results) -> list[Item]:
    """Elements are named after their records, so each record is given a name that says which it is."""
    identities = {key: distinct(each.identity for each in getattr(project, key)) for key in BUILT}
    every = panels(project.wall) if project.has_panels else ()
    rows: dict[tuple[int, str], dict[str, int]] = defaultdict(dict)
    found = []
    for element in elements(_tagged(project), results):
        record: Any = project.footing if element.kind == "footing" else project.wall
        key, rank, row = f"{element.host}/{element.face}" if element.is_bar else element.kind, 0, element.mark
        if tag := _TAG.search(element.name):
            rank, row = int(tag[2]), element.name
            record, key = getattr(project, tag[1])[rank], f"{key}/{tag[1]}/{identities[tag[1]][rank]}"
            name, material = (each.replace(tag[0], record.name) for each in (element.name, element.material))
            element = replace(element, name=name, material=material)
        if element.panel and record is not project.wall:
            panel = every[element.panel - 1]
            record = record_at(record, project.wall, panel, panel.middle)
        seen = rows[element.panel, key]
        found.append(Item(element, f"{key}/{seen.setdefault(row, len(seen))}", record, rank))
    return found


def _tagged(project: Project) -> Project:
    tags = {key: [f"\0{key}/{rank}\0" for rank in range(len(getattr(project, key)))] for key in BUILT}
    parts: dict[str, Any] = {
        key: [replace(each, name=tag) for each, tag in zip(getattr(project, key), tags[key], strict=True)]
        for key in BUILT
    }
    supports = dict(zip((each.name for each in project.supports), [*tags["anchors"], *tags["struts"]], strict=True))
    parts["stages"] = [
        replace(each, install=[*map(supports.get, each.install)], remove=[*map(supports.get, each.remove)])  # type: ignore[arg-type]
        for each in project.stages
    ]
    return replace(project, **parts)
