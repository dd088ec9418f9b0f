"""Layers that are not level. The pressure model takes level ones, so they are read at several places in turn."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from soutwb.engine.results.bars import heaviest
from soutwb.engine.results.labels import joined
from soutwb.engine.results.sections import Results
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.polyline import Polyline

_NO_THICKNESS = 4e-10
"""Keeps a layer's place in the list where it has thinned out, and is too thin for any column to see it."""
WEDGE_MIDDLE = 0.3
"""The middle of the active wedge's slip plane, in heights behind the wall."""
_POCKET = 0.05
"""A layer that is this much thicker between the places than at any of them is read there too, in m."""


def levelled(project: Project, x: float) -> Project:
    layers, above = [], float("inf")
    for layer in project.layers:
        if layer.bottom is not None:
            above = min(layer.bottom.at(x), above - _NO_THICKNESS)
            layer = layer if layer.bottom.ys == [above] else replace(layer, bottom=Polyline.level(above))
        layers.append(layer)
    return project if layers == list(project.layers) else replace(project, layers=tuple(layers))


def _pockets(project: Project, places: Sequence[float]) -> Iterator[float]:
    """The first layer's thickness is counted from any level above it, and the last one's down to any below."""
    datum = Polyline.level(0.0)
    for top, bottom in pairwise([None, *project.bottoms]):
        thickness = (top or datum) - (bottom or datum)
        x, most = max(thickness.cut(min(places), max(places)).points, key=lambda point: point[1])
        if most > max(map(thickness.at, places)) + _POCKET:
            yield x


def over_layers(project: Project, places: Sequence[float], analyse: Callable[[Project], Results]) -> Results:
    """The checks of all the places, bars that serve them all, and the values and diagrams of the first."""
    readings = {levelled(project, x): x for x in reversed([*places, *_pockets(project, places)])}
    found = {x: analyse(each) for each, x in readings.items()}
    first = found.pop(places[0])
    if not found:
        return first
    section = first.sections[0]
    labels = {x: tr("layers as at x = {x:.2f} m", x=x) for x in found}
    others = [
        replace(check, combination_id=joined(check.combination_id, labels[x]), case_id="")
        for x, results in found.items()
        for check in results.sections[0].checks
    ]
    steel = heaviest(results.sections[0].steel for results in (first, *found.values()))
    asked = (replace(each, label=labels[x]) for x, results in found.items() for each in results.sections[0].reinforcing)
    stations = ", ".join(f"{x:.2f}" for x in sorted(readings.values()))
    warning = tr(
        "The layers are not level. Pressures and bearing take them as level, in turn as they are at x = "
        "{stations} m, and the worst counts. The results and the diagrams are those at x = {x:.2f} m. Slip "
        "surfaces take their true shape.",
        stations=stations,
        x=places[0],
    )
    warnings = (each for results in (first, *found.values()) for each in results.warnings)
    section = replace(
        section, checks=(*section.checks, *others), steel=steel, reinforcing=(*section.reinforcing, *asked)
    )
    if section.reinforcing:
        section, _ = section.reinforcing[0].together(section, {}, is_brief=not section.cases)
    return replace(first, sections=(section,), warning_ids=(*dict.fromkeys(warnings), warning))
