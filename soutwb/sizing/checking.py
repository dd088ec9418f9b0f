"""The checks that a set of dimensions must pass, on each cross-section that it is for, and their margins."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from soutwb.engine.alignment.corners import corner_checks
from soutwb.engine.angles import cosd
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import DrainCheck, MemberId, SiteCheck
from soutwb.engine.walls.registry import body_of, family_of
from soutwb.engine.walls.section import checked
from soutwb.model import Project
from soutwb.sizing.descent import FAR_FROM_LIMIT
from soutwb.sizing.dimensions import Sizes, with_values

_LIMITS = SiteCheck.FRONT_LIMIT, SiteCheck.BACK_LIMIT
_LIMIT_SCALE = 0.25
"""The margin that one metre beyond a boundary counts for."""


class SizedSection(NamedTuple):
    """A cross-section that the dimensions must suit."""

    project: Project
    shortening: float = 0.0
    """The share of its length that its panel loses for each metre of x, in a bend."""
    crest: float = 0.0
    """The highest level of its panel."""
    is_brief: bool = True
    """Whether its trials design the concrete on its leading sections alone."""


def sizes_for(sizes: Sizes, source: SizedSection, target: SizedSection) -> Sizes:
    """The same sizes for another panel. A level keeps its depth under the crest, within any bound on it."""
    found = []
    for dimension, value in sizes:
        own = family_of(target.project.wall).size_of(target.project, dimension.declared)
        if dimension.declared.direction < 0:
            bound = dict(target.project.sizing.bounds).get(dimension.name)
            low, high = bound if isinstance(bound, tuple) else (None, None)
            value = round(value + target.crest - source.crest, 6)
            value = min(max(value, value if low is None else low), math.inf if high is None else high)
        found.append((replace(dimension, value=own), value))
    return found


def further_checks(sections: Sequence[SizedSection], sizes: Sizes, first: Project) -> Iterator[Check]:
    """The checks of boundaries, of bends and of the other sections. `first` is the first section with these sizes."""
    yield from (*limit_checks(first), *corner_checks(first, sections[0].shortening))
    for section in sections[1:]:
        project = with_values(section.project, sizes_for(sizes, sections[0], section))
        yield from (*checked(project, section.is_brief).checks, *further_checks([section], sizes, project))


def limit_checks(project: Project) -> Iterator[Check]:
    """How far the wall and its ties reach, against the boundaries of the site that `sizing` gives."""
    body = body_of(project)
    tips = [
        body.front_at(anchor.level) + anchor.length * cosd(anchor.inclination) + (anchor.slab_length or 0.0)
        for anchor in project.anchors
    ]
    tips += [
        body.back_at(row.level) + row.length * cosd(getattr(row, "inclination", 0.0)) for row in project.inclusions
    ]
    reaches, limits = (-body.toe, max([body.rear, *tips])), (project.sizing.front_limit, project.sizing.back_limit)
    for key, reach, limit in zip(_LIMITS, reaches, limits, strict=True):
        if limit is not None:
            yield Check(key, round(reach, 6), limit + 1e-9, "m")


def margin(check: Check) -> float | None:
    """How far a check is beyond its limit: the logarithm of its utilisation, or None if it has no figure."""
    if check.key in _LIMITS:
        return _LIMIT_SCALE * ((check.effect or 0.0) - (check.resistance or 0.0))
    if check.rule and check.status == "pass" and check.at_best is None:
        return FAR_FROM_LIMIT
    utilisation = check.utilisation if check.at_best is None else check.at_best
    if utilisation is None:
        return None
    return max(math.log(utilisation), FAR_FROM_LIMIT) if utilisation else FAR_FROM_LIMIT


def is_blocking(check: Check) -> bool:
    """Whether a check keeps the wall from passing."""
    return check.status == "fail" or (check.status == "not-checked" and check.required)


def governing_check(checks: Sequence[Check]) -> Check:
    """The worst check that blocks the wall, or else the tightest of those that its dimensions decide."""

    def follows_sizes(check: Check) -> bool:
        is_apart = isinstance(check.key, DrainCheck) or check.key.member is MemberId.UPPER_STEM or check.key in _LIMITS
        return check.made and not is_apart

    if blocking := list(filter(is_blocking, checks)):
        return max(blocking, key=lambda check: check.severity)
    return max(filter(follows_sizes, checks), key=lambda check: margin(check) or 0.0)
