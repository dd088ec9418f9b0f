"""Finds the cheapest passing point of a grid, where each trial is dear and the cost has steps.

The problem is first solved without the grid and without the steps. Then, around the best point of the grid so far,
planes are fitted to the trials nearby. The points that they promise most of are tried, each bettering the fit.
"""

import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from soutwb.engine.pressure.coefficients import Array

Place = tuple[float, ...]
"""In steps along each dimension."""
_FEW = 40
"""A grid of up to this many points is tried whole."""
_MOST_MOVES = 17_000
_SCALE, _PROBE, _MOST_ROUNDS, _SETTLED = 6.0, 0.5, 12, 3e-3
_TRIES = 2
"""For each dimension, the trials without a gain after which the search stops."""
_SLACK, _DOUBT = 0.008, 0.003
"""A point is still tried if it is expected to fail by this margin, or to cost this share more."""
FAR_FROM_LIMIT = -2.0
_ROUNDED_UP = 1.1
"""What comes in sizes is on the whole this much more than is needed."""


class Stock(NamedTuple):
    """Something that comes in sizes, such as the bars of one face."""

    needed: float
    chosen: float
    price: float
    """Of a unit."""


@dataclass(frozen=True)
class Trial:
    cost: float
    margins: Mapping[str, float]
    """By check: zero at its limit, positive beyond it, and roughly a logarithm. Empty for a point that is refused."""
    excess: float
    """Zero if it passes."""
    stocks: Mapping[str, Stock] = field(default_factory=dict)

    @property
    def rank(self) -> tuple[float, float]:
        return round(self.excess, 4), self.cost

    @property
    def stepless(self) -> float:
        return self.cost + sum(each.price * (_ROUNDED_UP * each.needed - each.chosen) for each in self.stocks.values())


REFUSED = Trial(math.inf, {}, math.inf)


def _moves(room: Sequence[tuple[int, int]]) -> Array:
    """All those within the widest box that has few enough; in many dimensions, a sample of sparse and dense ones."""
    for radius in (6, 4, 3, 2):
        ranges = [np.arange(max(low, -radius), min(high, radius) + 1.0) for low, high in room]
        if math.prod(map(len, ranges)) <= _MOST_MOVES:
            return np.asarray(np.stack(np.meshgrid(*ranges, indexing="ij"), axis=-1).reshape(-1, len(room)))
    return np.asarray(np.clip(_sample(len(room)), *np.array(room).T))


@cache
def _sample(size: int) -> Array:
    random, shape = np.random.default_rng(0), (_MOST_MOVES, size)
    sample = random.integers(-2, 3, shape) * (random.random(shape) < random.random((_MOST_MOVES, 1)))
    return np.asarray(np.unique(np.vstack([sample, np.ones(size), -np.ones(size)]), axis=0))


class Descent:
    def __init__(
        self, trial: Callable[[Place], Trial], limits: Sequence[tuple[int, int]], sizes: Sequence[float]
    ) -> None:
        """`sizes` are those that a stock comes in, from the smallest."""
        self._trial, self.sizes, (self.low, self.high) = trial, np.array(sizes), np.array(limits).reshape(-1, 2).T
        self.axes: list[int] = np.flatnonzero(self.high > self.low).tolist()
        self.tried: dict[Place, Trial] = {}

    def trial(self, place: Sequence[float] | Array) -> Trial:
        key = tuple(np.clip(place, self.low, self.high).astype(float).round(3).tolist())
        if key not in self.tried:
            self.tried[key] = self._trial(key)
        return self.tried[key]

    @property
    def best(self) -> Place:
        """On the grid."""
        return min(
            (each for each in self.tried if all(map(float.is_integer, each))), key=lambda each: self.tried[each].rank
        )

    def approach(self, start: Sequence[float]) -> None:
        """As far as a first point of the grid that passes, if it can."""
        if math.prod((self.high - self.low + 1).tolist()) <= _FEW:
            for place in product(*map(range, self.low, self.high + 1)):
                self.trial(place)
            return
        self.trial(np.ceil(self._relaxed(np.clip(start, self.low, self.high).astype(float)) - 0.3))
        while self.tried[self.best].excess and self._improves():
            pass

    def settle(self) -> None:
        while self.axes and self._improves():
            pass

    def _relaxed(self, start: Array) -> Array:
        from scipy.optimize import minimize  # scipy takes a while to load, so not at start-up

        axes, first = self.axes, self.trial(start)
        if not first.margins:
            return start
        low, high, names = self.low[axes], self.high[axes], list(first.margins)
        scale = np.sqrt(high - low) * _SCALE

        def figures(x: Array) -> Array:
            """The cost, then the room left by each check, and by any that the start did not have."""
            place = start.copy()
            place[axes] = x * scale
            trial = self.trial(place)
            if not trial.margins:
                return np.array([3.0, *[FAR_FROM_LIMIT] * (len(names) + 1)])
            others = max((each for name, each in trial.margins.items() if name not in names), default=FAR_FROM_LIMIT)
            return np.array(
                [trial.stepless / first.cost, *(-trial.margins.get(name, FAR_FROM_LIMIT) for name in names), -others]
            )

        def slopes(x: Array) -> Array:
            steps = np.where(x * scale + _PROBE <= high, _PROBE, -_PROBE) / scale
            return np.array([(figures(x + step) - figures(x)) / step.sum() for step in np.diag(steps)]).T

        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Values in x were outside bounds")
            minimize(
                lambda x: figures(x)[0],
                start[axes] / scale,
                jac=lambda x: np.ascontiguousarray(slopes(x)[0]),
                bounds=list(zip(low / scale, high / scale, strict=True)),
                constraints={"type": "ineq", "fun": lambda x: figures(x)[1:], "jac": lambda x: slopes(x)[1:]},
                method="SLSQP",
                options={"maxiter": _MOST_ROUNDS, "ftol": _SETTLED},
            )
        built = ((place, trial) for place, trial in self.tried.items() if trial.margins)
        return np.array(
            min(built, key=lambda each: each[1].stepless / first.cost + 3 * max(0.0, *each[1].margins.values()))[0]
        )

    def _improves(self) -> bool:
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

    def _near(self, centre: Array) -> tuple[list[Trial], Array, Array]:
        """The trials that say most of this place, their offsets, and their weights."""
        places = [place for place, trial in self.tried.items() if trial.margins]
        offsets = np.array(places).reshape(-1, len(centre)) - centre
        weights = 1 / (1 + (offsets**2).sum(axis=1) / 4) ** 1.5
        kept = np.argsort(-weights)[: 8 * len(centre)]
        return [self.tried[places[each]] for each in kept], offsets[kept], weights[kept]

    def _unexplored(self, centre: Array) -> list[int]:
        """The axes along which those trials do not yet fix a slope."""
        _, offsets, weights = self._near(centre)
        weighted = offsets[:, self.axes] * weights[:, None]
        doubts = np.diag(np.linalg.inv(weighted.T @ weighted + 1e-6 * np.eye(len(self.axes))))
        return [axis for axis, doubt in zip(self.axes, doubts, strict=True) if doubt > 8]

    def _promising(self, centre: Array, moves: Array) -> Place | None:
        here, (trials, offsets, weights) = self.trial(centre), self._near(centre)
        names = [name for name in here.margins if any(each.margins.get(name, -1) > -0.3 for each in trials)]

        def figures(trial: Trial) -> list[float]:
            """The cost but for the steps of the stocks, the margins, and the logarithm of each need."""
            stocks = [(trial.stocks.get(name, own), own.price) for name, own in here.stocks.items()]
            margins = (trial.margins.get(name, here.margins[name]) for name in names)
            return [
                trial.cost - sum(each.chosen * price for each, price in stocks),
                *margins,
                *(math.log(each.needed) for each, _ in stocks),
            ]

        now, split = np.array(figures(here)), 1 + len(names)
        changes = np.array([figures(each) for each in trials]) - now
        slopes = np.linalg.lstsq(offsets * weights[:, None], changes * weights[:, None], rcond=None)[0]
        over = np.maximum(now[1:split] + moves @ slopes[:, 1:split], 0).sum(axis=1)
        if not here.excess:
            moves, over = moves[over < _SLACK], over[over < _SLACK]
        needs = np.exp(now[split:] + moves @ slopes[:, split:])
        chosen = self.sizes[np.minimum(np.searchsorted(self.sizes, needs * (1 - 1e-9)), len(self.sizes) - 1)]
        first = self.sizes[
            np.minimum(np.searchsorted(self.sizes, np.exp(now[split:]) * (1 - 1e-9)), len(self.sizes) - 1)
        ]
        more = (moves @ slopes[:, 0] + (chosen - first) @ [each.price for each in here.stocks.values()]) / here.cost
        order = (10 if here.excess else 1) * over + more + 0.0003 * np.abs(moves).sum(axis=1)
        for rank in np.argsort(order):
            place = tuple((centre + moves[rank]).tolist())
            if place not in self.tried and (here.excess or more[rank] < _DOUBT):
                return place
            if not here.excess and order[rank] > _SLACK + _DOUBT:
                break
        return None
