"""A strip of wall one metre wide as a plane frame, in plain numbers, and its statics.

X goes into the retained ground, Z is the level, and a moment about Y turns Z towards X.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from soutwb.model.polyline import Point, Polyline

Wrench = tuple[float, float, float]
"""The forces along X and Z, and the moment about Y."""
Sample = tuple[float, float, float, float]
"""A distance from a member's start, then a wrench."""
Stiffness = float | bool
"""True is rigid and False is free."""

NIL = 5e-4
"""The least force or moment that is written, in kN or kN·m."""
SHORTEST = 0.005
"""Nodes that are closer, in m, are one."""


class Material(NamedTuple):
    name: str
    category: str
    modulus: float | None = None


class Profile(NamedTuple):
    """A rectangle, `width` along the wall. One whose depth is not known has only its name."""

    name: str
    width: float = 1.0
    depth: float | None = None


class Hosts(NamedTuple):
    """The kinds of element that an item stands for, and what the names of its row's start with."""

    kinds: tuple[str, ...] = ()
    row: str = ""


@dataclass(frozen=True)
class Support:
    name: str
    stiffness: tuple[Stiffness, Stiffness]
    """Along X and Z for a node. Along and across the member, per metre of it, for a bed."""
    description: str = ""
    hosts: Hosts = field(default_factory=Hosts)


@dataclass(frozen=True)
class Node:
    key: str
    name: str
    point: Point
    support: Support | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "point", (round(self.point[0], 5), round(self.point[1], 5)))


@dataclass(frozen=True)
class Beam:
    """Its local y is Y, so that z points to the back of one that runs down, and upwards on one that runs along X."""

    key: str
    name: str
    start: Node
    end: Node
    kind: Literal["beam", "rigid", "tie"] = "beam"
    material: Material | None = None
    profiles: tuple[Profile, ...] = ()
    """One, or those of its two ends."""
    hosts: Hosts = field(default_factory=Hosts)
    bed: Support | None = None
    description: str = ""

    @property
    def length(self) -> float:
        return math.dist(self.start.point, self.end.point)

    @property
    def tangent(self) -> Point:
        (x0, z0), (x1, z1) = self.start.point, self.end.point
        return (x1 - x0) / self.length, (z1 - z0) / self.length

    def at(self, distance: float) -> Point:
        (x, z), (dx, dz) = self.start.point, self.tangent
        return x + distance * dx, z + distance * dz

    def distance_to(self, point: Point) -> float:
        """Along the member, to the foot of the perpendicular."""
        (x, z), (dx, dz) = self.start.point, self.tangent
        return (point[0] - x) * dx + (point[1] - z) * dz

    def local(self, wrench: Wrench) -> Wrench:
        (fx, fz, moment), (dx, dz) = wrench, self.tangent
        return fx * dx + fz * dz, fz * dx - fx * dz, moment


@dataclass(frozen=True)
class Act:
    """An action, or a result. On a node it has one sample, at 0."""

    key: str
    name: str
    on: Beam | Node
    samples: tuple[Sample, ...]
    kind: Literal["spread", "points", "forces", "joints", "level-joints", "displacement"] = "spread"
    """A load per metre of member, or at points; then internal forces: all along in the member's axes, at joints
    only, and at level joints in X and Z."""

    @classmethod
    def point(cls, key: str, name: str, on: Beam | Node, wrench: Wrench, distance: float = 0.0) -> Act:
        return cls(key, name, on, ((distance, *wrench),), "points")

    @property
    def matters(self) -> bool:
        return any(abs(value) >= NIL for sample in self.samples for value in sample[1:])

    def scaled(self, factor: float) -> Act:
        samples = tuple((at, factor * fx, factor * fz, factor * moment) for at, fx, fz, moment in self.samples)
        return Act(self.key, self.name, self.on, samples, self.kind)

    def about(self, point: Point, low: float = -math.inf, high: float = math.inf) -> Wrench:
        """The resultant of what acts between two distances."""
        on = self.on
        pieces = (
            _as_points(self.samples, low, high)
            if self.kind == "spread"
            else (each for each in self.samples if low <= each[0] <= high)
        )
        return total(
            moved((fx, fz, moment), on.at(at) if isinstance(on, Beam) else on.point, point)
            for at, fx, fz, moment in pieces
        )


def _as_points(samples: Sequence[Sample], low: float, high: float) -> Iterator[Sample]:
    """Two Gauss points a piece, which are exact for a linear load and its moment."""
    for first, last in pairwise(samples):
        start, end = max(first[0], low), min(last[0], high)
        for offset in (-(3**-0.5), 3**-0.5) if start < end else ():
            half = (end - start) / 2
            at = start + half * (1 + offset)
            share = (at - first[0]) / (last[0] - first[0])
            fx, fz, moment = (half * (a + share * (b - a)) for a, b in zip(first[1:], last[1:], strict=True))
            yield at, fx, fz, moment


def moved(wrench: Wrench, source: Point, target: Point) -> Wrench:
    fx, fz, moment = wrench
    return fx, fz, moment + (source[1] - target[1]) * fx - (source[0] - target[0]) * fz


def total(wrenches: Iterable[Wrench]) -> Wrench:
    fx, fz, moment = (sum(each) for each in zip((0.0, 0.0, 0.0), *wrenches, strict=True))
    return fx, fz, moment


def opposite(wrench: Wrench) -> Wrench:
    return -wrench[0], -wrench[1], -wrench[2]


def padded(profile: Polyline) -> Polyline:
    """With nothing beyond its ends."""
    return Polyline(((profile.xs[0], 0.0), *profile.points, (profile.xs[-1], 0.0)))


def thinned(profile: Polyline, share: float) -> Polyline:
    """Without the points that lie within a share of its greatest value from the line of those that are kept."""
    xs, ys = np.array(profile.xs), np.array(profile.ys)
    jumps = np.flatnonzero(xs[1:] == xs[:-1]).tolist()
    kept = {0, len(xs) - 1, int(ys.argmax()), int(ys.argmin()), *jumps, *(each + 1 for each in jumps)}
    spans, tolerance = list(pairwise(sorted(kept))), share * np.abs(ys).max() + 1e-9
    while spans:
        first, last = spans.pop()
        errors = np.abs(ys[first:last] - np.interp(xs[first:last], xs[[first, last]], ys[[first, last]]))
        if last - first > 1 and errors[worst := int(errors[1:].argmax()) + 1] > tolerance:
            kept.add(first + worst)
            spans += [(first, first + worst), (first + worst, last)]
    return Polyline(tuple(profile.points[rank] for rank in sorted(kept)))


class Lane(NamedTuple):
    """A member, with the levels or the values of x that its start and its end stand for."""

    beam: Beam
    first: float
    last: float

    @classmethod
    def of(cls, beam: Beam, axis: int) -> Lane:
        return cls(beam, beam.start.point[axis], beam.end.point[axis])

    def distance(self, place: float) -> float:
        return self.beam.length * (place - self.first) / (self.last - self.first)

    def holds(self, place: float) -> bool:
        return min(self.first, self.last) - 1e-5 <= place <= max(self.first, self.last) + 1e-5


def laid(key: str, name: str, lanes: Iterable[Lane], profile: Polyline, way: Point) -> Iterator[Act]:
    """A pressure, over the span of its points, as loads per metre of each member. `way` is the force of a unit."""
    for lane in lanes:
        low, high = max(min(lane[1:]), profile.xs[0]), min(max(lane[1:]), profile.xs[-1])
        if high - low < 1e-4:
            continue
        points = [(at, value * (abs(value) >= NIL)) for at, value in thinned(profile.cut(low, high), 1e-6).points]
        loaded = [rank for rank, (a, b) in enumerate(pairwise(points)) if (a[1] or b[1]) and b[0] - a[0] > 1e-5]
        if loaded:
            scale = abs(lane.last - lane.first) / lane.beam.length
            samples = [
                (lane.distance(at), scale * value * way[0], scale * value * way[1], 0.0)
                for at, value in points[loaded[0] : loaded[-1] + 2]
            ]
            yield Act(key, name, lane.beam, tuple(samples if lane.first < lane.last else reversed(samples)))


class Tree:
    """Members that all lead to one node, so that statics alone gives their forces."""

    def __init__(self, beams: Sequence[Beam], root: Node) -> None:
        self._free: dict[str, tuple[bool, set[int]]] = {}
        """By member: whether its start is the end away from the root, and the items beyond that."""
        self._beams = beams
        self._beyond(root, None)

    def _beyond(self, node: Node, came_by: Beam | None) -> set[int]:
        found = {id(node)}
        for beam in self._beams:
            if beam is not came_by and (beam.start is node or beam.end is node):
                further = self._beyond(beam.start if beam.end is node else beam.end, beam)
                self._free[beam.key] = beam.end is node, further
                found |= further | {id(beam)}
        return found

    def carried(self, acts: Iterable[Act], beam: Beam, distance: float) -> Wrench:
        """The resultant, at a cut, of what acts on the side away from the root."""
        (is_before, further), point = self._free[beam.key], beam.at(distance)
        span = (-math.inf, distance) if is_before else (distance, math.inf)
        return total(
            act.about(point, *span) if act.on is beam else act.about(point)
            for act in acts
            if act.on is beam or id(act.on) in further
        )

    def internal(self, acts: Iterable[Act], beam: Beam, distance: float) -> Wrench:
        """What the part after a cut applies to the part before it."""
        wrench = self.carried(acts, beam, distance)
        return opposite(wrench) if self._free[beam.key][0] else wrench


@dataclass(frozen=True, eq=False)
class LoadCase:
    key: str
    name: str
    acts: tuple[Act, ...]
    action: str
    """`permanent`, `variable`, `accidental`, or empty where it holds several."""
    source: str
    """What IFC calls it, or our own word for a source that IFC does not list."""
    description: str = ""


@dataclass(frozen=True)
class Outcome:
    """Results, with the factor on each load case that gives them. An envelope has none."""

    key: str
    name: str
    factors: tuple[tuple[LoadCase, float], ...]
    acts: tuple[Act, ...]
    purpose: str = ""
    description: str = ""


@dataclass(frozen=True)
class Frame:
    key: str
    name: str
    description: str
    beams: tuple[Beam, ...]
    cases: tuple[LoadCase, ...]
    outcomes: tuple[Outcome, ...]

    @property
    def nodes(self) -> list[Node]:
        return list({node.key: node for beam in self.beams for node in (beam.start, beam.end)}.values())
