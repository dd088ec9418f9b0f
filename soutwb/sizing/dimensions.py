"""The dimensions that sizing may change in each family of walls, and the ranges in which they can be built."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from soutwb.engine.walls.embedded.schedule import schedule
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.fields.spec import specs
from soutwb.model.sizing import LOCKED
from soutwb.model.structure.wall import COURSED, FOOTED, SLOPE

STEP = 0.05
KEY, KEY_WIDTH, BASE_WIDTH = "footing.key_depth", "footing.key_width", "wall.base_width"
SHALLOWEST_KEY = 0.3
_BASKET_STEP = 0.5


@dataclass(frozen=True)
class Dimension:
    name: str
    """As `sizing.bounds` names it."""
    key: str
    index: int
    field: str
    value: float
    low: float
    high: float
    start: float
    """Where the search begins."""
    is_locked: bool = False
    step: float = STEP
    origin: float = 0.0
    """Steps are counted from it."""
    way: int = 1
    """−1 for a level, where more is lower."""

    def at(self, count: float) -> float:
        return round(self.origin + self.way * count * self.step, 9)

    def count(self, value: float) -> float:
        return round(self.way * (value - self.origin) / self.step, 6)

    def held_at(self, value: float) -> Dimension:
        return replace(self, low=value, high=value, origin=value)

    @property
    def counts(self) -> tuple[int, int]:
        ends = sorted(map(self.count, (self.low, self.high)))
        return math.ceil(ends[0]), math.floor(ends[1])


def dimensions(project: Project) -> list[Dimension]:
    """With the project's bounds in place of ours. Raises InputError for a bound that names none, or leaves no step."""
    if project.wall.type == SLOPE:
        raise InputError("wall", tr("a slope alone has nothing to size; allowed: any wall"))
    found = list(_usual(project))
    for name, bound in project.sizing.bounds:
        if name not in (each.name.lower() for each in found):
            raise InputError(
                "sizing.bounds",
                tr(
                    "{name} is not sized in this wall; allowed: {names}",
                    name=name,
                    names=", ".join(each.name for each in found),
                ),
            )
        found = [_bounded(project, each, bound) if each.name.lower() == name else each for each in found]
    return found


def _bounded(project: Project, dimension: Dimension, bound: Any) -> Dimension:
    if bound == LOCKED:
        return replace(dimension, is_locked=True)
    low, high = bound
    low, high = (min(dimension.low, high) if low is None else low), (max(dimension.high, low) if high is None else high)
    spec = specs(type(project.records(dimension.key)[dimension.index])).get(dimension.field)
    if spec and (low > spec.high or high < spec.low):
        raise InputError(
            "sizing.bounds", tr("{name} is out of range; allowed: {allowed}", name=dimension.name, allowed=spec.allowed)
        )
    if low == high:
        return dimension.held_at(low)
    bounded = replace(dimension, low=max(low, spec.low) if spec else low, high=min(high, spec.high) if spec else high)
    if bounded.counts[0] > bounded.counts[1]:
        raise InputError(
            "sizing.bounds",
            tr(
                "{name} has no step of {step:g} m from {low:g} to {high:g} m; allowed: a wider range, or one value",
                name=dimension.name,
                step=dimension.step,
                low=low,
                high=high,
            ),
        )
    return bounded


def _usual(project: Project) -> Iterator[Dimension]:
    wall, dig = project.wall, project.wall.foot

    def of(key: str, field: str, low: float, high: float, start: float | None = None, index: int = 0) -> Dimension:
        record = project.records(key)[index]
        name, most = f"{getattr(record, 'name', key)}.{field}", specs(type(record))[field].high
        value = getattr(record, field)
        return Dimension(
            name, key, index, field, value, round(low, 6), round(min(high, most), 6), value if start is None else start
        )

    if wall.type in FOOTED:
        height, is_plain = wall.height + project.footing.thickness, wall.type == "gravity"
        least = 0.4 if is_plain else 0.2 if height < 6 else 0.3
        yield of("wall", "top_thickness", least, max((0.5 if is_plain else 0.1) * height, 0.8), least)
        batters = [name for name in ("front_batter", "back_batter") if is_plain or getattr(wall, name)] or [
            "front_batter"
        ]
        for field in batters:
            yield of(
                "wall",
                field,
                0.0,
                (1.0 if is_plain else 0.2) * height,
                (0.3 if is_plain else 0.04) * height / len(batters),
            )
        if project.footing.thickness:
            yield of("footing", "toe", 0.0, height, 0.15 * height)
            yield of(
                "footing",
                "heel",
                0.5 if wall.type == "counterfort" else 0.0,
                2 * height + 2,
                (0.2 if is_plain else 0.55) * height,
            )
            yield of(
                "footing",
                "thickness",
                0.25,
                max((0.35 if is_plain else 0.25) * height, 0.4),
                (0.2 if is_plain else 0.09) * height,
            )
            yield of("footing", "key_depth", 0.0, max(0.2 * height, 0.6), 0.0)
            yield of("footing", "key_width", 0.3, max(0.2 * height, 0.6))
        if wall.type == "counterfort":
            yield of("wall", "counterfort_thickness", 0.25, min(wall.counterfort_spacing, wall.length) / 3)
        if wall.type == "shelf":
            yield from (of("wall", "shelf_length", 0.5, 0.6 * height + 0.5), of("wall", "shelf_thickness", 0.2, 1.0))
    elif wall.type in COURSED:
        widths = [width for _, width, _ in wall.courses]
        step, least = (_BASKET_STEP, 0.5) if wall.type == "gabion" else (STEP, 0.3)
        low, high = widths[-1] - min(widths) + least, max(1.5 * (wall.top - wall.foot), widths[-1] + 1)
        yield Dimension(
            BASE_WIDTH,
            "wall",
            0,
            "base_width",
            widths[-1],
            round(low, 6),
            high,
            widths[-1],
            step=step,
            origin=widths[-1] * (step != STEP),
        )
    elif wall.is_embedded:
        dig = min(phase.dig for phase in schedule(project, project.water.back, project.water.front))
        deepest = max(min(dig - 4 * (wall.top - dig) - 5, wall.toe), wall.top - 150)
        yield replace(of("wall", "toe", deepest, min(dig - 0.5, wall.top - 1)), origin=wall.top, way=-1)
    for index, anchor in enumerate(project.anchors):
        yield of("anchors", "free_length", 4.0, max(4 * (wall.top - dig) + 10, anchor.free_length), index=index)
        if anchor.type == "grouted":
            # Creep often decides the bond, so one whose creep cannot be checked is never shortened.
            shortest = (
                3.0 if anchor.creep_resistance or anchor.creep_tests or anchor.skin_friction else anchor.bond_length
            )
            yield of("anchors", "bond_length", shortest, max(20.0, anchor.bond_length + 1), index=index)
    for key, share in (("strips", 0.5), ("nails", 0.4)):
        for index in range(len(getattr(project, key))):
            yield of(key, "length", max(share * wall.height, 2.0), 2.5 * wall.height + 5, index=index)


def with_values(project: Project, values: Sequence[tuple[Dimension, float]]) -> Project:
    """The crest and the underside of a footing stay where they are, so its thickness comes out of the stem's height."""
    changes: dict[tuple[str, int], dict[str, Any]] = {}
    for dimension, value in values:
        if value != dimension.value:
            changes.setdefault((dimension.key, dimension.index), {})[dimension.field] = value
    wall, of_wall = project.wall, changes.setdefault(("wall", 0), {})
    if "thickness" in (of_footing := changes.get(("footing", 0), {})):
        of_wall["height"] = round(wall.height + project.footing.thickness - of_footing["thickness"], 9)
    if "base_width" in of_wall:
        more = of_wall.pop("base_width") - wall.courses[-1][1]
        of_wall["courses"] = [(height, round(width + more, 9), setback) for height, width, setback in wall.courses]
    return replace(project, **{key: _changed(project, key, changes) for key in {key for key, _ in changes}})


def _changed(project: Project, key: str, changes: Mapping[tuple[str, int], dict[str, Any]]) -> Any:
    records = [
        replace(each, **new) if (new := changes.get((key, index))) else each
        for index, each in enumerate(project.records(key))
    ]
    return tuple(records) if isinstance(getattr(project, key), tuple) else records[0]
