"""Puts the loads of the results on the members of a frame, and sums them about a point or at a section."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from soutwb.engine.results.cases import Force
from soutwb.export.ifc.analysis.frame import NEGLIGIBLE, Activity, Beam, Forces, Node, Sample
from soutwb.model.polyline import Point, Polyline


def moved(forces: Forces, source: Point, target: Point) -> Forces:
    """Forces at one point, reduced to another."""
    fx, fz, moment = forces
    return fx, fz, moment + (source[1] - target[1]) * fx - (source[0] - target[0]) * fz


def reduced(force: Force, point: Point) -> Forces:
    """A force of the results, in the frame's axes at a point."""
    return moved((-force.horizontal, -force.vertical, -force.moment), (force.x, force.level), point)


def total(terms: Iterable[Forces]) -> Forces:
    fx, fz, moment = map(sum, zip((0.0, 0.0, 0.0), *terms, strict=True))
    return fx, fz, moment


def opposite(forces: Forces) -> Forces:
    return -forces[0], -forces[1], -forces[2]


def resultant(loads: Iterable[Activity], point: Point) -> Forces:
    return total(_about(load, point) for load in loads)


def _about(load: Activity, point: Point, low: float = -math.inf, high: float = math.inf) -> Forces:
    """A load about a point, as far as it lies between two distances along its member."""
    return total(
        moved((fx, fz, moment), load.on.at(at) if isinstance(load.on, Beam) else load.on.point, point)
        for at, fx, fz, moment in (_gauss_points(load.samples, low, high) if load.kind == "spread" else load.samples)
        if low <= at <= high
    )


def _gauss_points(samples: Sequence[Sample], low: float, high: float) -> Iterator[Sample]:
    """A spread load as two point loads a piece, which are exact for a linear load and its moment."""
    for first, last in pairwise(samples):
        start, end = max(first[0], low), min(last[0], high)
        for offset in (-(3**-0.5), 3**-0.5) if start < end else ():
            half = (end - start) / 2
            at = start + half * (1 + offset)
            share = (at - first[0]) / (last[0] - first[0])
            fx, fz, moment = (half * (a + share * (b - a)) for a, b in zip(first[1:], last[1:], strict=True))
            yield at, fx, fz, moment


def simplified(profile: Polyline, share: float) -> Polyline:
    """A diagram with fewer points, within a share of its greatest value (Douglas–Peucker). Jumps and peaks stay."""
    xs, ys = np.array(profile.xs), np.array(profile.ys)
    jumps = np.flatnonzero(xs[1:] == xs[:-1]).tolist()
    kept = {0, len(xs) - 1, int(ys.argmax()), int(ys.argmin()), *jumps, *(jump + 1 for jump in jumps)}
    spans, tolerance = list(pairwise(sorted(kept))), share * np.abs(ys).max() + 1e-9
    while spans:
        first, last = spans.pop()
        errors = np.abs(ys[first:last] - np.interp(xs[first:last], xs[[first, last]], ys[[first, last]]))
        if last - first > 1 and errors[worst := int(errors[1:].argmax()) + 1] > tolerance:
            kept.add(first + worst)
            spans += [(first, first + worst), (first + worst, last)]
    return Polyline(tuple(profile.points[rank] for rank in sorted(kept)))


class Span(NamedTuple):
    """A member, with the levels or the values of x that its start and its end stand for."""

    beam: Beam
    first: float
    last: float

    @classmethod
    def by_x(cls, beam: Beam) -> Span:
        return cls(beam, beam.start.point[0], beam.end.point[0])

    @classmethod
    def by_level(cls, beam: Beam) -> Span:
        return cls(beam, beam.start.point[1], beam.end.point[1])

    def distance(self, place: float) -> float:
        return self.beam.length * (place - self.first) / (self.last - self.first)

    def distance_within(self, place: float) -> float:
        return min(max(self.distance(place), 0.0), self.beam.length)

    def covers(self, place: float) -> bool:
        return min(self.first, self.last) - 1e-5 <= place <= max(self.first, self.last) + 1e-5


def line_loads(key: str, name: str, spans: Iterable[Span], pressure: Polyline, direction: Point) -> Iterator[Activity]:
    """A pressure, between its first and its last point, as a load per metre of each member that it reaches."""
    for span in spans:
        low, high = max(min(span[1:]), pressure.xs[0]), min(max(span[1:]), pressure.xs[-1])
        if high - low < 1e-4:
            continue
        diagram = simplified(pressure.cut(low, high), 1e-6)
        points = [(at, value if abs(value) >= NEGLIGIBLE else 0.0) for at, value in diagram.points]
        loaded = [rank for rank, (a, b) in enumerate(pairwise(points)) if (a[1] or b[1]) and b[0] - a[0] > 1e-5]
        if loaded:
            scale = abs(span.last - span.first) / span.beam.length
            samples = [
                (span.distance(at), scale * value * direction[0], scale * value * direction[1], 0.0)
                for at, value in points[loaded[0] : loaded[-1] + 2]
            ]
            yield Activity(key, name, span.beam, tuple(samples if span.first < span.last else reversed(samples)))


class Cantilevers:
    """Members that all lead to one node, so that statics alone gives their forces."""

    def __init__(self, beams: Sequence[Beam], root: Node) -> None:
        self._beams = beams
        self._free: dict[str, tuple[bool, set[int]]] = {}
        """Whether each member's start is its end away from the root, and the items beyond that end."""
        self._beyond(root, None)

    def _beyond(self, node: Node, came_by: Beam | None) -> set[int]:
        items = {id(node)}
        for beam in self._beams:
            if beam is not came_by and (beam.start is node or beam.end is node):
                further = self._beyond(beam.start if beam.end is node else beam.end, beam)
                self._free[beam.key] = beam.end is node, further
                items |= further | {id(beam)}
        return items

    def carried(self, loads: Sequence[Activity], beam: Beam, distance: float) -> Forces:
        """The resultant, at a section, of the loads on the side away from the root."""
        (starts_free, further), point = self._free[beam.key], beam.at(distance)
        free_part = (-math.inf, distance) if starts_free else (distance, math.inf)
        beyond = (load for load in loads if load.on is beam or id(load.on) in further)
        return total(_about(load, point, *free_part) if load.on is beam else _about(load, point) for load in beyond)

    def internal(self, loads: Sequence[Activity], beam: Beam, distance: float) -> Forces:
        """The forces that the part after a section applies to the part before it."""
        forces = self.carried(loads, beam, distance)
        return opposite(forces) if self._free[beam.key][0] else forces
