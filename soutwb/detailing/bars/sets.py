"""Sets of bars as designed and in place, and the elements that show them with identical bars as instances."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import NamedTuple

from soutwb.detailing.geometry.solids import Element, Kind, Place, Rod, Vector, into, onto, snapped
from soutwb.engine.results.bars import Bars, ElementId, FaceBars, FaceId, Purpose
from soutwb.engine.results.labels import worded
from soutwb.engine.standards.ec2.anchorage import minimum_mandrel
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.language import mark, tr

Steel = Mapping[str, Bars]
"""The bars that were designed, as the results hold them."""
SetId = FaceBars | Enum
BACK, FRONT, TOP, BOTTOM = FaceId.BACK, FaceId.FRONT, FaceId.TOP, FaceId.BOTTOM
_HOSTS: dict[ElementId, Kind] = {ElementId.STEM: "stem", ElementId.SHELF: "shelf"}
_NAMES = {
    Purpose.MAIN: mark("{member}, {face}, main bars"),
    Purpose.DISTRIBUTION: mark("{member}, {face}, distribution bars"),
    Purpose.UPPER: mark("{member}, {face}, upper bars"),
}
_MOST_RUNS = 3
"""The most evenly spaced runs that like bars are split into, before each is given its own place."""


class Bar(NamedTuple):
    """The axis of one bar, in the axes of its panel's start. `radius` is that of its bends."""

    corners: tuple[Vector, ...]
    radius: float = 0.0
    turn: float = 0.0
    """The direction in plan that it was laid to, by which its like are found."""
    is_curved: bool = False


@dataclass(eq=False)
class BarSet:
    """The bars that share a mark. `pitch` is their spacing as they are set out."""

    kind: Kind
    name: str
    host: Kind
    diameter: float
    id: SetId | None = None
    """The id of the designed set whose size it has. Bars that only close an edge have none."""
    pitch: float = 0.0
    bars: list[Bar] = field(default_factory=list)
    stacks: list[tuple[list[Bar], list[float]]] = field(default_factory=list)
    """Further bars that are repeated together, each time that much higher."""
    is_unresolved: bool = False

    def rod(self, bar: Bar) -> Rod:
        is_bent = len(bar.corners) > 2 and not bar.is_curved
        return Rod(bar.corners, self.diameter, bend_radius=bar.radius * is_bent, is_curved=bar.is_curved)


class DesignedBars:
    """The bars that were designed, by the ids of their sets."""

    def __init__(self, steel: Steel) -> None:
        self.steel = steel

    def __getitem__(self, key: SetId) -> Bars:
        return self.steel[key.value]

    def get(self, key: SetId) -> Bars | None:
        return self.steel.get(key.value)

    def empty_set(self, key: FaceBars, member: str = "", name: str = "") -> BarSet:
        """A set of one face that has no bars yet. It is named after its `member`, by default its element."""
        name = name or tr(_NAMES[key.purpose], member=member or worded(key.element), face=worded(key.face))
        kind: Kind = "cross bar" if key.purpose is Purpose.DISTRIBUTION else "main bar"
        return BarSet(kind, name, _HOSTS.get(key.element, "footing"), self[key].diameter, key)


def distribution(key: FaceBars) -> FaceBars:
    """The id of the bars that lie across those of a face."""
    return key._replace(purpose=Purpose.DISTRIBUTION)


def elements_of(bar_set: BarSet, material: str, annex: Annex, origin: Place | None) -> Iterator[Element]:
    """The elements of a set, on a panel that starts at `origin`. A straight wall's have counts and steps."""
    name = tr("{name} (to be detailed by hand)", name=bar_set.name) if bar_set.is_unresolved else bar_set.name
    blank = Element(bar_set.kind, name, material, (), host=bar_set.host, face=bar_set.id.value if bar_set.id else "")
    mandrel = minimum_mandrel(bar_set.diameter, annex)
    blank = replace(blank, pitch=bar_set.pitch, least_mandrel=mandrel, is_unresolved=bar_set.is_unresolved)
    groups: list[tuple[tuple[Rod, ...], list[Place]]] = [
        (tuple(map(bar_set.rod, bars)), [(0.0, 0.0, lift, 0.0) for lift in lifts]) for bars, lifts in bar_set.stacks
    ]
    loose: list[Rod] = []
    for bars in _alike(
        bar_set.bars if origin else [bar._replace(turn=0.0) if bar.turn else bar for bar in bar_set.bars]
    ):
        first = bars[0]
        if len(bars) == 1:
            loose.append(bar_set.rod(first))
        elif origin:
            local = tuple(snapped(into((*first.corners[0], first.turn), point), 9) for point in first.corners)
            groups.append(
                ((bar_set.rod(first._replace(corners=local)),), [(*bar.corners[0], bar.turn) for bar in bars])
            )
        else:
            groups.append(((bar_set.rod(first),), [_from(first, bar) for bar in bars]))
    groups = [group for group in (*groups, (tuple(loose), [(0.0, 0.0, 0.0, 0.0)])) if all(group)]
    if origin is None:
        yield from _stepped(blank, groups)
        return
    for solids, places in groups:
        moved = tuple((*onto(origin, place[:3]), origin[3] + place[3]) for place in places)
        yield replace(blank, solids=solids, count=len(moved), places=moved)


def _alike(bars: Sequence[Bar]) -> list[list[Bar]]:
    """Bars in groups that differ only by a shift, and a turn in plan."""
    found: dict[tuple[float, ...], list[Bar]] = {}
    for bar in bars:
        x0, y0, z0 = bar.corners[0]
        if bar.turn:
            sizes = [size for point in bar.corners[1:] for size in into((x0, y0, z0, bar.turn), point)]
        else:
            sizes = [size for x, y, z in bar.corners[1:] for size in (x - x0, y - y0, z - z0)]
        found.setdefault((bar.radius, bar.is_curved, *[round(size * 1e5 + 0.123) for size in sizes]), []).append(bar)
    return list(found.values())


def _from(first: Bar, bar: Bar) -> Place:
    """The shift that takes one bar to another that is like it."""
    (x0, y0, z0), (x, y, z) = first.corners[0], bar.corners[0]
    return x - x0, y - y0, z - z0, 0.0


def _stepped(blank: Element, groups: Sequence[tuple[tuple[Rod, ...], list[Place]]]) -> Iterator[Element]:
    """Copies as a count and a step wherever they make a few even runs."""
    regular: dict[tuple[int, Vector], list[Rod]] = {}
    for solids, places in groups:
        runs = _runs(places)
        if len(runs) > _MOST_RUNS:
            yield replace(blank, solids=solids, count=len(places), places=tuple(places))
            continue
        for run in runs:
            x, y, z = ((b - a) / max(len(run) - 1, 1) for a, b in zip(run[0][:3], run[-1][:3], strict=True))
            moved = (replace(rod, corners=tuple(onto(run[0], corner) for corner in rod.corners)) for rod in solids)
            regular.setdefault((len(run), snapped((x, y, z), 9)), []).extend(moved)
    for (count, step), rods in regular.items():
        yield replace(blank, solids=tuple(rods), count=count, step=step)


def _runs(places: Sequence[Place]) -> list[list[Place]]:
    """Places in runs that follow each other at one step."""
    runs: list[list[Place]] = []
    for place in places:
        run = runs[-1] if runs else []
        expected = [2 * b - a for a, b in zip(run[-2], run[-1], strict=True)] if len(run) > 1 else place
        if run and math.dist(place, expected) < 1e-7:
            run.append(place)
        else:
            runs.append([place])
    return runs
