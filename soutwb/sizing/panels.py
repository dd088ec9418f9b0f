"""Sizes a long wall: its panels are grouped into a few types, and each type must pass on every one of its panels."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import pairwise
from typing import Any

from soutwb.engine.alignment.cache import PanelCache
from soutwb.engine.alignment.panels import analyse_panels, checked_section
from soutwb.engine.alignment.stations import described_at, section_at
from soutwb.engine.results.sections import Section
from soutwb.engine.walls.registry import family_of
from soutwb.language import tr
from soutwb.model import Project, Sizing
from soutwb.model.alignment.along import Along
from soutwb.model.alignment.layout import Panel, panels
from soutwb.model.alignment.varying import knots, wall_at
from soutwb.model.errors import InputError
from soutwb.sizing.cost import Quantities, quantities
from soutwb.sizing.dimensions import Dimension, dimensions, with_values
from soutwb.sizing.search import (
    Counter,
    Demand,
    PanelType,
    Sized,
    Values,
    blocks,
    limit_checks,
    sized_for,
    tightest,
    values_for,
)

_MOST_ROUNDS = 5
_ALIKE = 1.03
"""Panels whose demands are within this of each other are never given different types."""


def tallest(project: Project) -> list[Project]:
    """The section in the middle of each panel, from the tallest down."""
    if not project.has_panels:
        return [project]
    found = (section_at(project, each, each.middle) for each in panels(project.wall))
    return sorted(found, key=lambda each: each.wall.foot - each.footing.thickness - each.wall.top)


def every_dimension(project: Project) -> list[Dimension]:
    """Those of any panel, each as the tallest that has it does, and with no bounds."""
    found: dict[str, Dimension] = {}
    for section in tallest(project):
        found = found | {
            each.name: each for each in dimensions(replace(section, sizing=Sizing())) if each.name not in found
        }
    return list(found.values())


def size_panels(project: Project, counter: Counter) -> Sized:
    every, memory = panels(project.wall), PanelCache()
    given = analyse_panels(project, memory, lambda *_: counter.tick(0)).sections
    for section in (each for each in given if any(check.id == "terrain" for check in each.checks)):
        raise InputError(
            "ground", tr("{panel} lacks its ground, so it cannot be sized; see its checks", panel=section.name)
        )
    known = {each.name.lower() for each in every_dimension(project)}
    if any(name not in known for name, _ in project.sizing.bounds):
        dimensions(tallest(project)[0])  # refuses the name
    groups = _grouped(
        [family_of(project.wall).bulk(_cut(each).wall, each) for each in given],
        [each.length for each in every],
        round(project.sizing.types),
    )
    demands = [[_as_demand(project, every[each], given[each]) for each in group[-1:]] for group in groups]
    search = cache(lambda held: sized_for(held, counter))
    for _ in range(_MOST_ROUNDS):
        found = [search(tuple(each)) for each in demands]
        sized = _applied(
            project,
            every,
            {
                rank: (values, held[0])
                for group, held, (_, values) in zip(groups, demands, found, strict=True)
                for rank in group
            },
        )
        sections = analyse_panels(sized, memory, lambda *_: counter.tick(0)).sections
        checks = [[*each.checks, *limit_checks(_cut(each))] for each in sections]
        grown = False
        for group, held, (outcome, _) in zip(groups, demands, found, strict=True):
            failing = [(check.severity, rank) for rank in group for check in checks[rank] if blocks(check)]
            if failing and outcome.project:
                rank = max(failing)[1]
                more = _as_demand(project, every[rank], sections[rank])
                grown |= more not in held
                held += [more] * (more not in held)
        if not grown:
            break
    named = [check.under(section.name) for section, each in zip(sections, checks, strict=True) for check in each]
    blocking = {check.id: check for check in sorted(filter(blocks, named), key=lambda check: check.severity)}
    amounts, types = _mean(every, sections), tuple(_types(groups, found))
    return Sized(
        project=None if blocking else sized,
        changes=types[-1].changes,
        cost_before=_mean(every, given).cost(project),
        cost=amounts.cost(project),
        quantities=amounts,
        governing=max(blocking.values(), key=lambda check: check.severity, default=None) or tightest(named),
        blocking=tuple(blocking.values()),
        trials=counter.trials,
        types=types,
    )


def _cut(section: Section) -> Project:
    if section.project is None:
        raise InputError(section.name, section.checks[0].formula)
    return section.project


def _as_demand(project: Project, panel: Panel, section: Section) -> Demand:
    """At the station where the panel is worst."""
    assert section.span
    crest = max(wall_at(project.wall, panel, each).top for each in knots(panel, [project.wall], "top"))
    cut = checked_section(project, panel, section.span.station)
    own = {each.name.lower() for each in dimensions(replace(cut, sizing=Sizing()))}
    sizing = replace(project.sizing, bounds=tuple(each for each in project.sizing.bounds if each[0] in own))
    return Demand(replace(cut, sizing=sizing), panel.shortening, crest)


def _grouped(demands: Sequence[float], lengths: Sequence[float], most: int) -> list[list[int]]:
    """The panels' ranks by type, the lightest first. Each costs its length times the greatest demand of its type."""
    order = sorted(range(len(demands)), key=demands.__getitem__)
    sums = [sum(lengths[each] for each in order[:count]) for count in range(len(order) + 1)]
    best: dict[int, tuple[float, list[int]]] = {0: (0.0, [0])}
    for _ in range(most):
        best = best | {
            end: min(
                (cost + (sums[end] - sums[start]) * demands[order[end - 1]], [*cuts, end])
                for start, (cost, cuts) in best.items()
                if start < end and (not start or _ALIKE * demands[order[start - 1]] < demands[order[end - 1]])
            )
            for end in range(1, len(order) + 1)
        }
    cuts = best[len(order)][1]
    return [order[start:end] for start, end in pairwise(cuts)]


def _applied(project: Project, every: Sequence[Panel], types: Mapping[int, tuple[Values, Demand]]) -> Project:
    """Each dimension that changed is given by station, with a step at each joint between two types."""
    points: dict[tuple[str, int, str], list[tuple[float, Any]]] = {}
    changed: set[tuple[str, int, str]] = set()
    for rank, panel in enumerate(every):
        sections = {at: described_at(project, panel, at) for at in knots(panel, [project.wall], "top")}
        highest = max(sections.values(), key=lambda each: each.wall.top)
        values = values_for(*types[rank], Demand(highest, crest=highest.wall.top))
        for station, before in sections.items():
            after = with_values(before, values)
            for key in ("wall", "footing", "anchors", "strips", "nails"):
                for index, (old, new) in enumerate(zip(before.records(key), after.records(key), strict=True)):
                    for name, _, value in new.given():
                        points.setdefault((key, index, name), []).append((station, value))
                        changed |= {(key, index, name)} if value != getattr(old, name) else set()
    parts: dict[str, list[Any]] = {key: list(project.records(key)) for key, _, _ in changed}
    for key, index in {each[:2] for each in changed}:
        sizes = {name: Along.through(points[key, index, name]) for *place, name in changed if place == [key, index]}
        parts[key][index] = replace(parts[key][index], **sizes)
    records: dict[str, Any] = {
        key: each[0] if key in ("wall", "footing") else tuple(each) for key, each in parts.items()
    }
    return replace(project, **records)


def _types(groups: Sequence[Sequence[int]], found: Sequence[tuple[Sized, Values]]) -> Iterator[PanelType]:
    for rank, (group, (sized, _)) in enumerate(zip(groups, found, strict=True)):
        yield PanelType(chr(ord("A") + rank), tuple(sorted(each + 1 for each in group)), sized.changes)


def _mean(every: Sequence[Panel], sections: Sequence[Section]) -> Quantities:
    """Per metre of wall, with each panel as it is at its worst station."""
    amounts = [quantities(_cut(each), each.steel) for each in sections]
    shares = [panel.length / every[-1].end for panel in every]
    return Quantities(
        *(math.fsum(a * b for a, b in zip(column, shares, strict=True)) for column in zip(*amounts, strict=True))
    )
