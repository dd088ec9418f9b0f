"""Rows of bars that lie in cross-sections. Rows that meet in section are set out to pass beside each other."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from soutwb.detailing.bars.form import Formwork
from soutwb.detailing.bars.sets import BarSet
from soutwb.detailing.bars.shapes import BarShape, Segment, bendable, clipped, developed, pieces_of, segments
from soutwb.detailing.bars.spacing import TOUCH, Blocked, Obstructions, evenly, some_of
from soutwb.detailing.geometry.solids import between
from soutwb.engine.standards.ec2.anchorage import rounded_up
from soutwb.model.polyline import Point

_PHASE = 0.05
"""How far a row may stand from the others on their common grid."""
_PROBE, _WIDEST_GRID = 0.02, 0.4
"""The step in X by which the ends of a row are sought, and the widest spacing of a row, in m."""


@dataclass(eq=False)
class Obstacle:
    """Bars or sleeves that others must pass: one shape in section, at several places along the panel."""

    segments: Sequence[Segment]
    diameter: float
    xs: Sequence[float] = ()
    ahead: Point = (0.0, 0.0)
    """The least and the greatest offset of its axis from each X, in true length."""
    is_sleeve: bool = False
    shift: float = 0.0
    """An offset that is added to each X."""

    @cached_property
    def array(self) -> NDArray[np.float64]:
        return np.array(self.segments, dtype=float).reshape(-1, 2, 2)

    @cached_property
    def boxes(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """The lower and the upper corner of each segment's bounding box."""
        return self.array.min(1), self.array.max(1)


@dataclass(eq=False)
class BarRow:
    """Bars that lie in cross-sections, at a spacing along the wall. Setting out fills in `xs` and `shapes`."""

    bar_set: BarSet
    spacing: float
    shape: Callable[[float], BarShape | None]
    """The shape of the bar at an X; None where there is none."""
    span: Point
    lap: float
    leader: BarRow | None = None
    """The row that its bars are tied beside."""
    floor: float | None = None
    """The level down to which their first leg may be made longer, if it laps with the leader's bars."""
    is_gridded: bool = True
    xs: list[float] = field(default_factory=list)
    shapes: set[BarShape] = field(default_factory=set)

    def trimmed(self) -> BarRow:
        """The row, with its span cut down to where it has bars."""
        low, high = self.span
        while low <= high and not self.shape(low):
            low += _PROBE
        while low <= high and not self.shape(high):
            high -= _PROBE
        self.span = low, high
        return self

    @property
    def is_empty(self) -> bool:
        return self.span[0] > self.span[1]

    def samples(self, form: Formwork) -> list[BarShape]:
        """The shapes of the row's bars, as far as they can be known before it is set out."""
        step = 0.05 if any(form.mitres) else math.inf if form.is_level else 0.4
        found = (self.shape(x) for x in (*self.span, *evenly(*self.span, step)))
        return [self.lengthened(shape, _WIDEST_GRID) for shape in dict.fromkeys(found) if shape]

    def lengthened(self, shape: BarShape, more: float) -> BarShape:
        """A shape with its lap made longer by `more`, as far as the floor allows."""
        first, second = shape.corners[:2]
        if self.floor is None or not more or second[1] <= first[1]:
            return shape
        share = min(more / math.dist(first, second), max(first[1] - self.floor, 0.0) / (second[1] - first[1]))
        return shape._replace(corners=(between(first, second, -share), *shape.corners[1:]))


class _Grid(NamedTuple):
    """The common bays that rows are set out in, so that their bars keep in step."""

    start: float
    length: float
    whole: float
    """The length of concrete that it serves."""
    module: float
    bays: int
    scale: float


class SettingOut:
    """Finds the X of the bars of several rows, so that they pass each other and whatever is `fixed`."""

    def __init__(
        self, form: Formwork, rows: Iterable[BarRow], fixed: Sequence[Obstacle] = (), module: float = 0.0
    ) -> None:
        """`module` is a spacing that the rows should have in common, if they can."""
        self.form, self.fixed = form, fixed
        self.rows = [row for row in rows if not row.trimmed().is_empty]
        self.scales: dict[BarRow, Point] = {}
        self.slots = {row: self._slots(row) for row in self.rows}
        self.rows = [row for row in self.rows if self.slots[row]]
        self.grid = self._grid(module)
        self._met: dict[tuple[Obstacle, Obstacle], Point | None] = {}

    def _slots(self, row: BarRow) -> list[Obstacle]:
        """The room that a bar takes in section. One that is longer than the stock takes two places side by side."""
        found: tuple[dict[Segment, None], ...] = {}, {}
        for shape in row.samples(self.form):
            for rank, piece in enumerate(pieces_of(shape, self.form.stock, row.lap)):
                found[rank % 2].update(dict.fromkeys(segments(piece)))
                found[0].update(dict.fromkeys(segments(piece)) if row.floor is not None else {})
        slots = [Obstacle(list(slot), row.bar_set.diameter) for slot in found if slot]
        ys = [y for slot in found for segment in slot for y, _ in segment] or [0.0]
        self.scales[row] = self.form.scales(min(ys), max(ys))
        for slot in slots[1:]:
            slot.shift = row.bar_set.diameter / self.scales[row][0]
        return slots

    def _grid(self, module: float) -> _Grid:
        """The grid of the rows that follow no other, with bays of the `module` if it suits them all."""
        form, rows = self.form, [row for row in self.rows if row.is_gridded and not row.leader]
        if not rows:
            return _Grid(0.0, 0.0, 0.0, _WIDEST_GRID, 1, 1.0)
        start, end = form.span([0.0], max(row.bar_set.diameter for row in rows) / 2)
        start = start if form.mitres[0] else max(row.span[0] for row in rows)
        end = end if form.mitres[1] else min(row.span[1] for row in rows)
        beside = max((len(self.slots[row]) - 1) * row.bar_set.diameter for row in rows)
        length, scale = max(end - start - _PHASE - beside, _PROBE), max(self.scales[row][1] for row in rows)
        if not all(module and _is_whole(module / row.spacing) for row in rows):
            module = max(row.spacing for row in rows)
        whole = length + _PHASE + beside + 2 * max(form.end_zones) + max(row.bar_set.diameter for row in rows)
        bays = max(length, whole - min(row.spacing for row in rows) / scale) * scale / module
        return _Grid(start, length, whole, module, max(math.ceil(bays - 1e-6), 1), scale)

    def run(self) -> None:
        """Sets out the densest rows first. If one finds no room they are packed closer, and then it goes first."""
        order = sorted(self.rows, key=lambda row: (not row.is_gridded, _head(row).spacing, _leaders_above(row)))
        attempts = []
        for attempt in range(4):
            crowded = self._attempt(order, is_tight=attempt > 0)
            attempts.append((len(crowded), attempt, crowded, {row: row.xs for row in order}))
            if not crowded:
                break
            if attempt:
                order.sort(key=lambda row: _head(row) is not _head(crowded[0]))
        _, _, crowded, places = min(attempts)
        for row in self.rows:
            row.xs = places[row]
            row.bar_set.is_unresolved |= row in crowded
        for row in self.rows:
            self._make(row)

    def _attempt(self, order: Sequence[BarRow], is_tight: bool) -> list[BarRow]:
        """Sets out the rows in one order, and gives those that found no room."""
        placed, crowded = list(self.fixed), []
        for row in order:
            size, scale, slots = row.bar_set.diameter, self.scales[row][0], self.slots[row]
            obstructions, width = self._obstructions(slots, placed), len(slots) * size / scale
            lapped = (other.bar_set.diameter for other in order if other.leader is row and other.floor is not None)
            spare = width + (max(lapped, default=0.0) - size) / scale
            span, least = (row.span[0], max(row.span[1] - spare, row.span[0])), self._least(row)
            wanted = self._wanted(row, span, obstructions, least, is_tight)
            row.xs, has_room = obstructions.spread(wanted, span, least, width)
            if not has_room:
                crowded.append(row)
            for slot in slots:
                slot.xs = row.xs
            placed += slots
        return crowded

    def _least(self, row: BarRow) -> float:
        """The least distance in X from one bar of a row to the next."""
        size, (scale, _) = row.bar_set.diameter, self.scales[row]
        return (len(self.slots[row]) * size + self.form.clear(size)) / scale

    def _obstructions(self, slots: Sequence[Obstacle], others: Sequence[Obstacle]) -> Obstructions:
        """The intervals of X that the others close to a row."""
        found = Obstructions([], [], [])
        for slot, other in ((slot, other) for slot in slots for other in others):
            if (slot, other) not in self._met:
                self._met[slot, other] = self._met[other, slot] = _meeting(slot, other)
            if ys := self._met[slot, other]:
                scales, gap = self.form.scales(*ys), (slot.diameter + other.diameter) / 2
                kinds = [(found.bars, gap)]
                if other.is_sleeve:
                    kinds = [(found.sleeves, gap), (found.clearances, gap + self.form.cover)]
                for intervals, reach in kinds:
                    low = min((other.ahead[0] - reach) / scale for scale in scales)
                    high = max((other.ahead[1] + reach) / scale for scale in scales)
                    shift = other.shift - slot.shift
                    intervals += [(x + shift + low, x + shift + high) for x in other.xs]
        return found

    def _wanted(
        self, row: BarRow, span: Point, obstructions: Obstructions, least: float, is_tight: bool
    ) -> list[float]:
        """Where a row's bars should be: beside its leader's, or on the grid in the phase that meets fewest others."""
        blocked, spacing = obstructions.everything(), row.spacing / self.scales[row][1]
        if row.leader and row.spacing >= row.leader.spacing - 1e-9 and len(row.leader.xs) > 1:
            gap = (row.bar_set.diameter + row.leader.bar_set.diameter) / 2 / self.scales[row][0]
            leaders = [x for x in row.leader.xs if span[0] - gap <= x <= span[1] + gap]
            found = [_beside(x, gap, blocked, span) for x in some_of(leaders, row.leader.spacing / row.spacing)]
            return _completed(found, span, spacing, least)
        if not row.is_gridded:
            return evenly(*span, spacing) if span[1] - span[0] >= least else [sum(span) / 2]
        grid = self.grid
        if _is_whole(ratio := grid.module / row.spacing):
            gaps = grid.bays * round(ratio)
        else:
            length = max(grid.length, grid.whole - row.spacing / grid.scale) * grid.scale
            gaps = max(math.ceil(length / row.spacing - 1e-6), 1)
        alike = (other for other in self.rows if other.is_gridded and other.spacing == row.spacing)
        pitch = max(grid.length / gaps, min(max(map(self._least, alike)), spacing))

        def at(phase: float) -> list[float]:
            first = grid.start + phase
            ranks = range(math.ceil((span[0] - first) / pitch - 1e-6), math.floor((span[1] - first) / pitch + 1e-6) + 1)
            return [first + rank * pitch for rank in ranks]

        touching = sorted({round((end - grid.start) % pitch, 8) for end in blocked.ends[:8]})
        phases = [0.0, *touching, _PHASE] if is_tight else [0.0, _PHASE, _PHASE / 2, *touching]
        best: tuple[float, list[float]] = math.inf, []
        for phase in phases:
            found = at(phase)
            if (misses := sum(x in blocked for x in found[:200]) + (phase > _PHASE) / 2) < 0.7 * best[0]:
                best = misses, found
            if not misses:
                break
        found = _completed(best[1], span, spacing, least)
        if not any(self.form.mitres) and len(found) <= gaps and len(found) * least <= span[1] - span[0]:
            found = sorted([*found, span[found[0] - span[0] < span[1] - found[-1]]])
        return found

    def _make(self, row: BarRow) -> None:
        """Adds the bars of a row to its set, in pieces of the stock length."""
        form, bar_set, more = self.form, row.bar_set, self._apart(row)
        beside = bar_set.diameter / self.scales[row][0]
        for x in row.xs:
            shape = row.shape(x)
            for rank, piece in enumerate(pieces_of(row.lengthened(shape, more), form.stock, row.lap) if shape else ()):
                if rank % 2 and any(form.mitres):
                    corners = clipped(piece.corners, *form.limits(x + beside, bar_set.diameter / 2))
                    left = bendable(corners, bar_set.diameter, form.annex, 2 * piece.radius - bar_set.diameter)
                    if not left or developed(*left) <= row.lap:
                        continue
                    piece = left
                if piece not in row.shapes:
                    row.shapes.add(piece)
                    bar_set.is_unresolved |= developed(*piece) > form.stock + 1e-6
                bar_set.bars.append(form.across(x + rank % 2 * beside, piece))
        if len(row.xs) > 1:
            bar_set.pitch = max(bar_set.pitch, (row.xs[-1] - row.xs[0]) / (len(row.xs) - 1) * self.scales[row][1])

    def _apart(self, row: BarRow) -> float:
        """What a lap must gain for the clear distance between its bars (EN 1992-1-1 §8.7.2)."""
        if row.floor is None or not row.leader or not (others := row.leader.xs) or not row.xs:
            return 0.0
        near = (others[max(bisect_left(others, x) - 1, 0) :][:2] for x in row.xs)
        apart = max(min(abs(x - other) for other in pair) for x, pair in zip(row.xs, near, strict=True))
        sizes = row.bar_set.diameter, row.leader.bar_set.diameter
        clear = apart * self.scales[row][1] - sum(sizes) / 2
        return min(rounded_up(clear), _WIDEST_GRID) if clear > min(4 * min(sizes), 0.05) else 0.0


def in_section(rows: Iterable[BarRow]) -> Iterator[Obstacle]:
    """Rows that are set out, as obstacles to the bars along the wall."""
    for row in rows:
        yield Obstacle(list({segment for shape in row.shapes for segment in segments(shape)}), row.bar_set.diameter)


def _head(row: BarRow) -> BarRow:
    return _head(row.leader) if row.leader else row


def _leaders_above(row: BarRow) -> int:
    return 1 + _leaders_above(row.leader) if row.leader else 0


def _is_whole(value: float) -> bool:
    return abs(value - round(value)) < 1e-6


def _beside(x: float, gap: float, blocked: Blocked, span: Point) -> float:
    """A place against the bar at X, or else against the nearer side of what is tied to it."""
    sides = [side for side in (x + gap, x - gap) if span[0] <= side <= span[1]]
    free = (side for side in sides if side not in blocked)
    return next(free, x + 1e-6 if x in blocked else sides[0] if sides else x)


def _completed(xs: Sequence[float], span: Point, spacing: float, least: float) -> list[float]:
    """The places of a row, with more bars towards each end that they leave bare."""
    if not xs:
        return evenly(*span, spacing) if span[1] - span[0] >= least else [sum(span) / 2]
    bare = max(0.55 * spacing, least, _PHASE + _PROBE)
    before = evenly(span[0], xs[0], spacing)[:-1] if xs[0] - span[0] > bare else []
    after = evenly(xs[-1], span[1], spacing)[1:] if span[1] - xs[-1] > bare else []
    return [*before, *xs, *after]


def _meeting(first: Obstacle, second: Obstacle) -> Point | None:
    """The least and the greatest Y at which two things would run through each other in one cross-section."""
    gap, a, b = (first.diameter + second.diameter) / 2 - TOUCH, first.array, second.array
    low = np.maximum(first.boxes[0][:, None], second.boxes[0])
    high = np.minimum(first.boxes[1][:, None], second.boxes[1])
    rows, columns = np.nonzero((low - high < gap).all(2))
    if not len(rows):
        return None
    a, b = a[rows], b[columns]
    points, lines = np.array([a[:, 0], a[:, 1], b[:, 0], b[:, 1]]), np.array([b, b, a, a])
    run, off = lines[:, :, 1] - lines[:, :, 0], points - lines[:, :, 0]
    share = np.minimum(np.maximum((off * run).sum(2) / np.maximum((run * run).sum(2), 1e-18), 0), 1)
    sides = run[..., 0] * off[..., 1] - run[..., 1] * off[..., 0]
    is_met = (((off - share[..., None] * run) ** 2).sum(2) < gap**2).any(0)
    is_met |= (sides[0] * sides[1] < -1e-16) & (sides[2] * sides[3] < -1e-16)
    if not is_met.any():
        return None
    ys = np.concatenate([corner[rows, columns, 0][is_met] for corner in (low, high)])
    return float(ys.min()), float(ys.max())
