"""The bill of quantities of a wall, measured on the same solids that FreeCAD and IFC show."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from soutwb.detailing.geometry.solids import Element
from soutwb.detailing.ground.earthworks import UNBOUNDED, Earthworks
from soutwb.detailing.panels import row_on
from soutwb.detailing.takeoff.items import GROUPS, Quantity
from soutwb.detailing.takeoff.schedule import grouped
from soutwb.detailing.walls.registry import detailing_of
from soutwb.engine.alignment.stations import section_at, stations
from soutwb.engine.results.sections import Results
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.alignment.layout import Panel, panels
from soutwb.model.alignment.varying import knots, record_at
from soutwb.model.errors import InputError

_SUMMED = "concrete", "formwork", "bars"
"""The groups that end with a line whose key is `total`."""


def quantities(project: Project, results: Results, elements: Sequence[Element]) -> list[Quantity]:
    """The quantities of each panel; a wall that has none is panel 0."""
    detailing, found = detailing_of(project.wall), list[Quantity]()
    on_panel = grouped(elements, lambda element: element.panel)
    every: Sequence[Panel | None] = panels(project.wall) if project.has_panels else [None]
    for panel, section in zip(every, results.sections, strict=True):
        number = panel.number if panel else 0
        lines = list(detailing.earthwork_quantities(project, earthworks(project, panel)))
        for element in on_panel.get(number, []):
            lines += detailing.measure(element, project.wall, panel)
        lines += _drilling(project, panel)
        if detailing.is_reinforced and not section.steel:
            lines.append(Quantity("bars", "undesigned", tr("Bars that could not be designed"), None, "kg"))
        found += (replace(line, panel=number) for line in _bill(lines))
    return found


def totals(lines: Iterable[Quantity]) -> list[Quantity]:
    """The quantities of all the panels, added up."""
    return _bill(replace(line, panel=0) for line in lines if line.key != "total")


def _sum(lines: Sequence[Quantity]) -> float | None:
    amounts = [line.amount for line in lines]
    return None if None in amounts else sum(filter(None, amounts), 0.0)


def _bill(lines: Iterable[Quantity]) -> list[Quantity]:
    """Lines in the order of their groups, with those that are alike made one, and with the totals."""
    alike, found = grouped(lines, lambda line: replace(line, amount=0.0)), []
    merged = [replace(line, amount=_sum(same)) for line, same in alike.items()]
    for group in GROUPS:
        own = [line for line in merged if line.group == group and line.amount != 0]
        found += sorted(own, key=lambda line: line.bar_size or math.inf)
        if own and group in _SUMMED:
            found.append(Quantity(group, "total", tr("Total"), _sum(own), own[0].unit))
    return found


def earthworks(project: Project, panel: Panel | None = None) -> Earthworks | None:
    """The earthworks of a straight wall or of a panel; None if a part of it has no section, as off the terrain."""
    per_metre, has_terrain = detailing_of(project.wall).earthworks, project.ground.has_terrain
    if panel is None:
        return Earthworks(*(project.wall.length * area for area in per_metre(project, 0.0, UNBOUNDED)))
    ends = list(stations(project, panel)) if has_terrain else knots(panel, project.every_record)
    weights = dict.fromkeys(ends, 0.0)
    # Simpson's rule, as areas go with the square of a height. A terrain has stations enough for the trapezium rule.
    shares = (0.5, 0.0, 0.5) if has_terrain else (1 / 6, 4 / 6, 1 / 6)
    for start, end in pairwise(ends):
        for station, share in zip((start, (start + end) / 2, end), shares, strict=True):
            weights[station] = weights.get(station, 0.0) + share * (end - start)
    try:
        volumes = [
            [weight * area for area in per_metre(section_at(project, panel, station), panel.shortening, panel.room)]
            for station, weight in weights.items()
            if weight
        ]
    except InputError:
        return None
    return Earthworks(*map(sum, zip(*volumes, strict=True)))


def _drilling(project: Project, panel: Panel | None) -> Iterator[Quantity]:
    """The length of borehole of each row of grouted anchors."""
    wall, rule = project.wall, tr("From the face to the end of the bond.")
    for anchor in (row for row in project.anchors if row.type == "grouted"):
        parts = row_on(panel, wall, anchor) if panel else detailing_of(wall).row_elements(wall, anchor)
        length = (record_at(anchor, wall, panel, panel.middle) if panel else anchor).length
        count = sum(part.count for part in parts if part.kind == "bond")
        yield Quantity("supports", "drilling", tr("{name}, drilling", name=anchor.name), count * length, "m", rule)
