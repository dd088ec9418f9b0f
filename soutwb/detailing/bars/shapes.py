"""The shape of one bar: straight legs between corners that are bent to one radius."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from operator import mul, sub
from typing import NamedTuple

from soutwb.detailing.geometry.solids import P, between
from soutwb.engine.standards.ec2.anchorage import minimum_mandrel
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.model.polyline import Point

Segment = tuple[Point, Point]
TAIL = 5
"""The least straight length beyond a bend, in diameters (EN 1992-1-1 figure 8.1)."""
SHORTEST = 0.25
"""The shortest offcut that is worth fixing, in m."""
_SAG, _LAST_PIECE = 4e-4, 0.5
"""How far a chord may stray from a bend, and the least that a lapped bar's last piece adds to it, in m."""


class BarShape(NamedTuple):
    """The axis of a bar in the plane of a cross-section, and the radius of its bends."""

    corners: tuple[Point, ...]
    radius: float


def bend_radius(diameter: float, annex: Annex, mandrel: float = 0.0) -> float:
    """The radius of a bar's axis in a bend, round the least mandrel unless a larger one is given."""
    return (max(minimum_mandrel(diameter, annex), mandrel) + diameter) / 2


def turn_at(before: P, corner: P, after: P) -> float:
    """The angle that a bar turns through at a corner, in radians."""
    dot = sum(map(mul, map(sub, corner, before), map(sub, after, corner)))
    return math.acos(min(max(dot / (math.dist(before, corner) * math.dist(corner, after)), -1.0), 1.0))


def _turns(corners: Sequence[P]) -> list[float]:
    return [0.0, *map(turn_at, corners, corners[1:], corners[2:]), 0.0]


def developed(corners: Sequence[P], radius: float) -> float:
    """The length of a bent bar, along its axis."""
    corners = _tidied(corners)
    saved = sum(radius * (2 * math.tan(turn / 2) - turn) for turn in _turns(corners))
    return sum(map(math.dist, corners, corners[1:])) - saved


def _tidied(corners: Sequence[P]) -> list[P]:
    """The corners that are bends: without those that repeat the last, or lie in line."""
    kept = list(corners[:1])
    for corner in corners[1:]:
        if math.dist(kept[-1], corner) > 1e-6:
            if len(kept) > 1 and turn_at(kept[-2], kept[-1], corner) < 1e-4:
                kept.pop()
            kept.append(corner)
    return kept


def short_leg(corners: Sequence[P], diameter: float, radius: float) -> int | None:
    """The rank of the first leg that is too short for its bends, if there is one."""
    taken = [radius * math.tan(turn / 2) for turn in _turns(corners)]
    for rank, (first, last) in enumerate(pairwise(corners)):
        spare = TAIL * diameter - 1e-6 if rank in (0, len(corners) - 2) else 1e-3
        if len(corners) > 2 and math.dist(first, last) < taken[rank] + taken[rank + 1] + spare:
            return rank
    return None


def bendable(corners: Sequence[Point], diameter: float, annex: Annex, mandrel: float = 0.0) -> BarShape | None:
    """A bar without the legs that are too short to bend. The least mandrel serves if the given one leaves no bend."""
    kept, radius = _tidied(corners), bend_radius(diameter, annex, mandrel)
    while (rank := short_leg(kept, diameter, radius)) is not None:
        before, after = (sum(map(math.dist, part, part[1:])) for part in (kept[: rank + 1], kept[rank + 1 :]))
        kept = kept[1:] if before < after else kept[:-1]
    if len(kept) == 2 < len(corners) and mandrel:
        return bendable(corners, diameter, annex)
    return BarShape(tuple(kept), radius) if len(kept) > 1 else None


def clipped(corners: Sequence[Point], least: float, most: float) -> list[Point]:
    """The longest part between two values of the first coordinate; nothing if that is a mere offcut.

    A leg that lies on a limit is kept, whatever the rounding: the last bar of a row is set out to just that.
    """
    if all(least - 1e-6 <= y <= most + 1e-6 for y, _ in corners):
        return list(corners)
    least, most = (next((y for y, _ in corners if abs(y - limit) <= 1e-6), limit) for limit in (least, most))
    parts: list[list[Point]] = [[]]
    for first, last in pairwise(corners):
        run = last[0] - first[0]
        if abs(run) > 1e-12:
            start, end = sorted(((least - first[0]) / run, (most - first[0]) / run))
        else:
            start, end = (0.0, 1.0) if least <= first[0] <= most else (1.0, 0.0)
        if max(start, 0.0) < min(end, 1.0) and least < most:
            if start > 0 or not parts[-1]:
                parts.append([between(first, last, max(start, 0.0))])
            parts[-1].append(between(first, last, min(end, 1.0)))
    longest = max(parts, key=lambda part: developed(part, 0.0))
    return longest if developed(longest, 0.0) >= SHORTEST else []


def split(corners: Sequence[P], radius: float, stock: float, lap: float) -> list[tuple[P, ...]]:
    """A bar in pieces of the stock length, which lap on its straight legs. The last is too long if they cannot."""
    if (length := developed(corners, radius)) <= stock + 1e-9:
        return [tuple(corners)]
    turns, done = _turns(corners), 0.0
    cut: list[list[P]] = []
    for rank in range(len(corners) - 1):
        first, last = corners[rank], corners[rank + 1]
        leg, (head, tail) = math.dist(first, last), (radius * math.tan(turn / 2) for turn in turns[rank : rank + 2])
        end = min(done + leg - head - tail, stock, length - _LAST_PIECE)
        if end - lap >= max(done, lap + 0.05):
            cut = [list(corners[: rank + 1]), list(corners[rank + 1 :])]
            cut[0].append(between(first, last, (head + end - done) / leg))
            cut[1].insert(0, between(first, last, (head + end - lap - done) / leg))
        done += leg - head - tail + radius * turns[rank + 1]
    return [tuple(cut[0]), *split(cut[1], radius, stock, lap)] if cut else [tuple(corners)]


@lru_cache(maxsize=1024)
def pieces_of(shape: BarShape, stock: float, lap: float) -> list[BarShape]:
    return [BarShape(piece, shape.radius) for piece in split(*shape, stock, lap)]


def spans(length: float, stock: float, lap: float) -> list[Point]:
    """Where the pieces of a straight bar start and end: whole stock lengths, then what is left."""
    found, start = [], 0.0
    while length - start > stock + 1e-9:
        end = min(start + stock, length - _LAST_PIECE)
        found.append((start, end))
        start = end - lap
    return [*found, (start, length)]


@lru_cache(maxsize=1024)
def segments(shape: BarShape) -> tuple[Segment, ...]:
    """The axis of a bar, with chords for its bends."""
    corners, radius = shape
    points = [corners[0]]
    for before, corner, after in zip(corners, corners[1:], corners[2:], strict=False):
        turn, heading = turn_at(before, corner, after), math.atan2(corner[1] - before[1], corner[0] - before[0])
        cross = (corner[0] - before[0]) * (after[1] - corner[1]) - (corner[1] - before[1]) * (after[0] - corner[0])
        y, z = between(corner, before, radius * math.tan(turn / 2) / math.dist(before, corner))
        arm, count = math.copysign(radius, cross), math.ceil(turn * math.sqrt(radius / (8 * _SAG)))
        for rank in range(count + 1):
            angle = heading + math.copysign(turn, cross) * rank / count
            points.append(
                (y + arm * (math.sin(angle) - math.sin(heading)), z - arm * (math.cos(angle) - math.cos(heading)))
            )
    return tuple(pairwise((*points, corners[-1])))
