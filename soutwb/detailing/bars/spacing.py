"""Spaces bars along a line, and shifts the odd one sideways where something is in its way."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from soutwb.detailing.bars.shapes import Segment
from soutwb.model.polyline import Point

TOUCH = 3e-4
"""The overlap, in m, under which two bars only touch."""
_FURTHEST = 0.35
"""How far a bar may be moved without leaving too wide a gap, in m."""


class Blocked:
    """The open intervals in which no bar may stand."""

    def __init__(self, intervals: Iterable[Point]) -> None:
        self.starts: list[float] = []
        self.ends: list[float] = []
        for start, end in sorted(intervals):
            if self.ends and start < self.ends[-1] - 1e-7:
                self.ends[-1] = max(self.ends[-1], end)
            else:
                self.starts.append(start)
                self.ends.append(end)

    def around(self, at: float) -> Point:
        """The nearest free places, below and above."""
        rank = bisect_right(self.starts, at - 1e-7) - 1
        return (self.starts[rank], self.ends[rank]) if rank >= 0 and at < self.ends[rank] - 1e-7 else (at, at)

    def __contains__(self, at: float) -> bool:
        return self.around(at) != (at, at)


class Obstructions(NamedTuple):
    """The intervals of a line that other bars and sleeves take."""

    bars: list[Point]
    sleeves: list[Point]
    clearances: list[Point]
    """The cover round the sleeves and the clear distance to other sets, which are kept free if there is room."""

    def everything(self) -> Blocked:
        return Blocked([*self.bars, *self.sleeves, *self.clearances])

    def spread(self, wanted: Sequence[float], span: Point, least: float, width: float) -> tuple[list[float], bool]:
        """Places near those wanted, `least` apart, and whether there was room. Bars touch at `width`."""
        for intervals in ([*self.bars, *self.sleeves, *self.clearances], [*self.bars, *self.sleeves]):
            found = _spread(wanted, Blocked(intervals), span, least)
            if found is not None and all(abs(a - b) <= _FURTHEST for a, b in zip(found, wanted, strict=True)):
                return found, True
        blocked = Blocked(self.bars)
        return _spread(wanted, blocked, span, least) or _spread(wanted, blocked, span, width) or list(wanted), False


def _spread(wanted: Sequence[float], blocked: Blocked, span: Point, least: float) -> list[float] | None:
    """The free places nearest to those wanted, `least` apart; None if they do not fit.

    Packing the bars against the far end first tells how far each may go and leave room for the rest.
    """
    latest, limit = [], span[1]
    for _ in wanted:
        latest.append(blocked.around(limit)[0])
        limit = latest[-1] - least
    if latest and latest[-1] < span[0] - 1e-7:
        return None
    found, earliest = [], span[0]
    for at, last in zip(wanted, reversed(latest), strict=True):
        below, above = blocked.around(min(max(at, earliest), last))
        found.append(below if below >= earliest - 1e-7 and at - below < above - at else above)
        earliest = found[-1] + least
    return found


def evenly(start: float, end: float, spacing: float, least_count: float = 0.0) -> list[float]:
    """Evenly spaced places from start to end, at most `spacing` apart, and at least `least_count` of them."""
    gaps = max(math.ceil((end - start) / spacing - 1e-6), math.ceil(least_count - 1e-6) - 1)
    return [start + (end - start) * rank / gaps for rank in range(gaps + 1)] if gaps > 0 else [(start + end) / 2]


def some_of(places: Sequence[float], share: float) -> list[float]:
    """The first place, the last, and that share of the others."""
    step, last = 1 / share, len(places) - 1
    if abs(step - round(step)) < 1e-6:
        return [*places[: max(last, 0) : round(step)], *places[-1:]]
    gaps = math.ceil(last * share - 1e-6)
    return [places[round(rank * last / gaps)] for rank in range(gaps + 1)] if gaps > 0 else list(places)


class LayerLine(NamedTuple):
    """The line of a layer of bars, in section. Its parameter is the level in a stem, and Y in a slab."""

    origin: Point
    rate: Point

    def at(self, value: float) -> Point:
        return self.origin[0] + value * self.rate[0], self.origin[1] + value * self.rate[1]

    def near(self, segment: Segment, distance: float) -> Point | None:
        """The interval on which it is within a distance of a segment."""
        (y0, z0), (dy, dz), size = self.origin, self.rate, math.hypot(*self.rate)
        (ya, za), (yb, zb) = segment
        first, last = ((za - z0) * dy - (ya - y0) * dz) / size, ((zb - z0) * dy - (yb - y0) * dz) / size
        reach = distance - TOUCH
        if (first >= reach and last >= reach) or (first <= -reach and last <= -reach):
            return None
        start, end = ((ya - y0) * dy + (za - z0) * dz) / size, ((yb - y0) * dy + (zb - z0) * dz) / size
        points = [(start, first), (end, last)]
        if abs(last - first) > 1e-9:
            tangent = distance * (end - start) / math.hypot(end - start, last - first)
            shares = ((offset - first) / (last - first) for offset in (tangent, -tangent))
            points += [
                (start + share * (end - start), first + share * (last - first)) for share in shares if 0 < share < 1
            ]
        halves = [(on, math.sqrt(distance**2 - off**2)) for on, off in points if abs(off) < distance]
        if not halves:
            return None
        return min([on - half for on, half in halves]) / size, max([on + half for on, half in halves]) / size
