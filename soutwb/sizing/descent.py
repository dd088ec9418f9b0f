"""Finds the cheapest passing point of a grid, where each trial is dear and the cost has steps.

The problem is first solved without the grid and without the steps. Then, around the best point of the grid so far,
planes are fitted to the trials nearby. The points that they promise most of are tried, each bettering the fit.
"""

import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array

GridPoint = tuple[float, ...]
"""A wall's dimensions, in steps along each."""
_FEW = 40
"""A grid of up to this many points is tried whole."""
_MOST_MOVES = 17_000
_PROBE, _MOST_ROUNDS, _RETREATS = 2.0, 10, 3
_PENALTY, _SETTLED = 0.8, 4e-3
"""As shares of the cost: what a unit of failing margin counts for, and the least gain that is worth a step."""
_SURPRISE = 0.05
"""A step that fails by this much more than its start has run into a check, whose plane is then kept."""
_TRIES = 2
"""For each dimension, the trials without a gain after which the search stops."""
_SLACK, _DOUBT = 0.008, 0.003
"""A point is still tried if it is expected to fail by this margin, or to cost this share more."""
FAR_FROM_LIMIT = -2.0
_ROUNDED_UP = 1.1
"""What comes in sizes is on the whole this much more than is needed."""


class SteelNeed(NamedTuple):
    """The bars of one face: the area that is needed, and the next that can be built, in m² per metre."""

    needed: float
    chosen: float
    price: float
    """The cost of a unit of area."""


@dataclass(frozen=True)
class Candidate:
    """A wall that was tried: its cost per metre, and how far it is from passing."""

    cost: float
    margins: Mapping[Hashable, float]
    """By check: zero at its limit, positive beyond it, and roughly a logarithm. Empty for a point that is refused."""
    excess: float
    """The sum of the margins that it fails by; zero if it passes."""
    stocks: Mapping[str, SteelNeed] = field(default_factory=dict)

    @property
    def rank(self) -> tuple[float, float]:
        """What sorts walls from the best: the nearest to passing, then the cheapest."""
        return round(self.excess, 4), self.cost

    @property
    def stepless(self) -> float:
        """Its cost if bars came in any size."""
        return self.cost + sum(bars.price * (_ROUNDED_UP * bars.needed - bars.chosen) for bars in self.stocks.values())


REFUSED = Candidate(math.inf, {}, math.inf)


def _moves(room: Sequence[tuple[int, int]]) -> Array:
    """The moves to consider from a point: all those of the widest box that has few enough, or else a sample."""
    for radius in (6, 4, 3, 2):
        ranges = [np.arange(max(low, -radius), min(high, radius) + 1.0) for low, high in room]
        if math.prod(map(len, ranges)) <= _MOST_MOVES:
            return np.asarray(np.stack(np.meshgrid(*ranges, indexing="ij"), axis=-1).reshape(-1, len(room)))
    return np.asarray(np.clip(_sample(len(room)), *np.array(room).T))


@cache
def _sample(size: int) -> Array:
    """Short moves in so many dimensions, along few of them and along many. They are the same on every run."""
    random, shape = np.random.default_rng(0), (_MOST_MOVES, size)
    sample = random.integers(-2, 3, shape) * (random.random(shape) < random.random((_MOST_MOVES, 1)))
    return np.asarray(np.unique(np.vstack([sample, np.ones(size), -np.ones(size)]), axis=0))


class _Plane(NamedTuple):
    """The margin of one check as a linear function of the dimensions, around the place where it was measured."""

    name: Hashable
    place: Array
    margin: float
    slopes: Array

    def at(self, place: Array) -> float:
        return self.margin + float((place - self.place) @ self.slopes)


def _best_step(prices: Array, limits: Sequence[tuple[float, Array]], room: tuple[Array, Array]) -> tuple[Array, float]:
    """The step that most lowers the cost with a penalty on each failing margin, and by how much."""
    from scipy.optimize import linprog  # scipy takes a while to load, so not at start-up

    (margins, slopes), count = map(np.array, zip(*limits, strict=True)), len(limits)
    found = linprog(
        np.append(prices, np.full(count, _PENALTY)),
        A_ub=np.hstack([slopes, -np.eye(count)]),
        b_ub=-margins,
        bounds=[*zip(*room, strict=True), *[(0, None)] * count],
    )
    if not found.success:
        return np.zeros(len(prices)), 0.0
    return found.x[: len(prices)], _PENALTY * float(np.maximum(margins, 0).sum()) - found.fun


class GridSearch:
    """A search for the cheapest passing point between `limits`, which keeps every point that it has tried."""

    def __init__(
        self, trial: Callable[[GridPoint], Candidate], limits: Sequence[tuple[int, int]], sizes: Sequence[float]
    ) -> None:
        """`sizes` are the areas that bars come in, from the smallest."""
        self._trial, self.sizes, (self.low, self.high) = trial, np.array(sizes), np.array(limits).reshape(-1, 2).T
        self.axes: list[int] = np.flatnonzero(self.high > self.low).tolist()
        self.tried: dict[GridPoint, Candidate] = {}

    def trial(self, place: Sequence[float] | Array) -> Candidate:
        """The wall at a point, which is analysed the first time only."""
        key = tuple(np.clip(place, self.low, self.high).astype(float).round(3).tolist())
        if key not in self.tried:
            self.tried[key] = self._trial(key)
        return self.tried[key]

    @property
    def best(self) -> GridPoint:
        """The best point tried that is on the grid."""
        return min(
            (point for point in self.tried if all(map(float.is_integer, point))), key=lambda at: self.tried[at].rank
        )

    def approach(self, start: Sequence[float]) -> None:
        """Searches from `start` as far as a first point of the grid that passes, if it can."""
        if math.prod((self.high - self.low + 1).tolist()) <= _FEW:
            for place in product(*map(range, self.low, self.high + 1)):
                self.trial(place)
            return
        self._land(np.ceil(self._relaxed(np.clip(start, self.low, self.high).astype(float)) - 0.3))
        while self.tried[self.best].excess and self._improves():
            pass

    def settle(self) -> None:
        """Searches on until no better point is found near the best."""
        while self.axes and self._improves():
            pass

    def _relaxed(self, place: Array) -> Array:
        """The best point off the grid, by linear programmes in a box that grows where they agree and else shrinks."""
        axes, first = self.axes, self.trial(place)
        if not first.margins:
            return place

        def merit(trial: Candidate) -> float:
            over = sum(max(margin, 0.0) for margin in trial.margins.values())
            return trial.stepless / first.cost + _PENALTY * over if trial.margins else math.inf

        box, last = np.sqrt(self.high - self.low)[axes], np.zeros(len(axes))
        met: list[_Plane] = []
        for _ in range(_MOST_ROUNDS):
            here = self.trial(place)
            prices, planes = self._planes(place)
            for _ in range(_RETREATS):
                room = np.maximum((self.low - place)[axes], -box), np.minimum((self.high - place)[axes], box)
                # A plane from elsewhere may not make this place out to be worse than it is.
                limits = [
                    (min(plane.at(place[axes]), here.margins.get(plane.name, FAR_FROM_LIMIT)), plane.slopes)
                    for plane in (*planes, *met)
                ]
                (step, gain), moved = _best_step(prices / first.cost, limits, room), place.copy()
                moved[axes] += step
                if gain < _SETTLED:
                    return place
                if merit(self.trial(moved)) < merit(here):
                    break
                if max(self.trial(moved).margins.values(), default=0.0) > max(*here.margins.values(), 0.0) + _SURPRISE:
                    met += [plane for plane in self._planes(moved)[1] if plane.margin > 0]
                    box = 0.8 * box
                else:
                    box = np.minimum(box, np.maximum(np.abs(step), 1.0)) / 2
            else:
                return place
            box = box * np.where(step * last < 0, 0.5, np.where(np.abs(step) > 0.99 * box, 1.3, 1.0))
            place, last = moved, step
        return place

    def _planes(self, place: Array) -> tuple[Array, list[_Plane]]:
        """What a step along each axis adds to the stepless cost there, and the plane of each margin."""
        here, rows = self.trial(place), []
        for axis in self.axes:
            up, down = self.high[axis] - place[axis], place[axis] - self.low[axis]
            probe = np.eye(len(place))[axis] * (min(up, _PROBE) if up >= min(down, _PROBE) else -min(down, _PROBE))
            there = self.trial(place + probe)
            there = there if there.margins else here
            changes = (there.margins.get(name, margin) - margin for name, margin in here.margins.items())
            rows.append(np.array([there.stepless - here.stepless, *changes]) / probe.sum())
        prices, *slopes = np.array(rows).T
        margins = zip(here.margins.items(), slopes, strict=True)
        return prices, [_Plane(name, place[self.axes], margin, slope) for (name, margin), slope in margins]

    def _land(self, place: Array) -> None:
        """Goes from a point of the grid to one nearby that passes."""
        moves = _moves(list(zip(self.low - place, self.high - place, strict=True)))
        trial = here = self.trial(place)
        for _ in range(_TRIES * len(self.axes) if here.margins else 0):
            if not trial.excess or (promising := self._promising(place, moves)) is None:
                return
            trial = self.trial(promising)

    def _improves(self) -> bool:
        """Tries the neighbours of the best point that promise most. Returns whether one was clearly better."""
        centre, units = np.array(self.best), np.eye(len(self.low))
        here = self.trial(centre)
        for axis in self._unexplored(centre):
            way = -1 if centre[axis] == self.high[axis] or (centre[axis] > self.low[axis] and not here.excess) else 1
            self.trial(centre + way * units[axis])
        moves = _moves(list(zip(self.low - centre, self.high - centre, strict=True)))
        for _ in range(_TRIES * len(self.axes) + 2 if here.margins else 0):
            promising = self._promising(centre, moves)
            if promising is None or self.trial(promising).rank < here.rank:
                break
        if self.tried[self.best] is here:  # whatever the planes say, no dimension of the answer can simply be less
            for axis in self.axes:
                self.trial(centre + (1 if here.excess else -1) * units[axis])
        best = self.tried[self.best]
        return best is not here and (not best.excess or here.excess - best.excess > 0.01 * min(here.excess, 100))

    def _near(self, centre: Array) -> tuple[list[Candidate], Array, Array]:
        """The trials that say most of this place, their offsets, and their weights."""
        places = [place for place, trial in self.tried.items() if trial.margins]
        offsets = np.array(places).reshape(-1, len(centre)) - centre
        weights = 1 / (1 + (offsets**2).sum(axis=1) / 4) ** 1.5
        kept = np.argsort(-weights)[: 8 * len(centre)]
        return [self.tried[places[rank]] for rank in kept], offsets[kept], weights[kept]

    def _unexplored(self, centre: Array) -> list[int]:
        """The axes along which those trials do not yet fix a slope."""
        _, offsets, weights = self._near(centre)
        weighted = offsets[:, self.axes] * weights[:, None]
        variances = np.diag(np.linalg.inv(weighted.T @ weighted + 1e-6 * np.eye(len(self.axes))))
        return [axis for axis, variance in zip(self.axes, variances, strict=True) if variance > 8]

    def _promising(self, centre: Array, moves: Array) -> GridPoint | None:
        """The untried neighbour that planes fitted to the trials nearby promise most of, if any is worth a trial."""
        here, (trials, offsets, weights) = self.trial(centre), self._near(centre)
        names = [name for name in here.margins if any(near.margins.get(name, -1) > -0.3 for near in trials)]

        def figures(trial: Candidate) -> list[float]:
            """The cost but for the steps of the bars, the margins, and the logarithm of each need."""
            stocks = [(trial.stocks.get(name, own), own.price) for name, own in here.stocks.items()]
            margins = (trial.margins.get(name, here.margins[name]) for name in names)
            return [
                trial.cost - sum(bars.chosen * price for bars, price in stocks),
                *margins,
                *(math.log(bars.needed) for bars, _ in stocks),
            ]

        now, split = np.array(figures(here)), 1 + len(names)
        changes = np.array([figures(trial) for trial in trials]) - now
        slopes = np.linalg.lstsq(offsets * weights[:, None], changes * weights[:, None], rcond=None)[0]
        over = np.maximum(now[1:split] + moves @ slopes[:, 1:split], 0).sum(axis=1)
        if not here.excess:
            moves, over = moves[over < _SLACK], over[over < _SLACK]
        needs = np.exp(now[split:] + moves @ slopes[:, split:])
        chosen = self.sizes[np.minimum(np.searchsorted(self.sizes, needs * (1 - 1e-9)), len(self.sizes) - 1)]
        first = self.sizes[
            np.minimum(np.searchsorted(self.sizes, np.exp(now[split:]) * (1 - 1e-9)), len(self.sizes) - 1)
        ]
        more = (moves @ slopes[:, 0] + (chosen - first) @ [bars.price for bars in here.stocks.values()]) / here.cost
        order = (10 if here.excess else 1) * over + more + 0.0003 * np.abs(moves).sum(axis=1)
        for rank in np.argsort(order):
            place = tuple((centre + moves[rank]).tolist())
            if place not in self.tried and (here.excess or more[rank] < _DOUBT):
                return place
            if not here.excess and order[rank] > _SLACK + _DOUBT:
                break
        return None
