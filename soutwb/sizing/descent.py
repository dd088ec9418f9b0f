"""Finds the cheapest passing point of a grid, where each trial is dear and the cost is rough.

Around the best point so far, the cost and each check's margin are fitted by planes to the trials nearby. The points
that those planes promise most of are tried, each trial bettering the fit, with strides that shrink to one step.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np

from soutwb.engine.pressure.coefficients import Array

Counts = tuple[int, ...]
_FEW = 40
"""A grid of up to this many points is tried whole."""
_MOST_MOVES = 17_000
_TRIES, _LAST_TRIES = 3, 9
"""For each dimension, the trials without a gain after which a stride is given up, or the last one."""
_SLACK = 0.012
"""The margin, per step of stride, by which a point may be expected to fail and still be tried."""


@dataclass(frozen=True)
class Trial:
    cost: float
    margins: Mapping[str, float]
    """By check: zero at its limit, positive beyond it, and roughly a logarithm. Empty for a point that is refused."""
    excess: float
    """Zero if it passes."""

    @property
    def rank(self) -> tuple[float, float]:
        return round(self.excess, 4) if self.excess > 1e-4 else self.excess, self.cost


REFUSED = Trial(math.inf, {}, math.inf)


@cache
def _moves(size: int) -> Array:
    """All those of the widest box that has few enough; in many dimensions, a fixed sample of sparse and dense ones."""
    for radius in (6, 4, 3, 2):
        if (2 * radius + 1) ** size <= _MOST_MOVES:
            return np.array(list(product(range(-radius, radius + 1), repeat=size)), dtype=float)
    random = np.random.default_rng(0)
    sample = random.integers(-2, 3, (_MOST_MOVES, size)) * (
        random.random((_MOST_MOVES, size)) < random.random((_MOST_MOVES, 1))
    )
    return np.asarray(np.unique(np.vstack([sample, np.ones(size), -np.ones(size)]), axis=0), dtype=float)


class Descent:
    def __init__(self, trial: Callable[[Counts], Trial], limits: Sequence[tuple[int, int]]) -> None:
        self._trial, (self.low, self.high) = trial, np.array(limits).reshape(-1, 2).T
        self.tried: dict[Counts, Trial] = {}

    def trial(self, point: Counts) -> Trial:
        if point not in self.tried:
            self.tried[point] = self._trial(point)
        return self.tried[point]

    @property
    def best(self) -> Counts:
        return min(self.tried, key=lambda point: self.tried[point].rank)

    def within(self, point: Sequence[float] | Array) -> Counts:
        return tuple(int(each) for each in np.clip(np.round(point), self.low, self.high))

    def run(self, starts: Sequence[Sequence[float]], widest: int = 16, to_beat: float = math.inf) -> Counts:
        """It stops before the last stride if it is then well above the cost `to_beat`."""
        sizes = self.high - self.low + 1
        if math.prod(sizes.tolist()) <= _FEW:
            for point in product(*map(range, self.low, self.high + 1)):
                self.trial(point)
            return self.best
        for start in starts:
            self.trial(self.within(start))
        stride = min(widest, 2 ** max(int(math.log2(sizes.max() / 6)), 0))
        while stride and not (stride == 1 and self.tried[self.best].cost > 1.05 * to_beat):
            while self._improves(stride):
                pass
            stride //= 2
        return self.best

    def _improves(self, stride: int) -> bool:
        centre, axes = self.best, np.flatnonzero(self.high > self.low).tolist()
        here = self.tried[centre]
        for axis in self._unexplored(centre, axes, stride):
            way = -1 if not here.excess else 1
            for each in (way, -way):
                point = self.within(np.array(centre) + each * stride * np.eye(len(centre))[axis])
                if point != centre and self.trial(point).margins:
                    break
        moves = np.zeros((len(_moves(len(axes))), len(centre)))
        moves[:, axes] = _moves(len(axes)) * stride
        points = np.clip(np.array(centre) + moves, self.low, self.high)
        is_last = stride == 1 and not here.excess
        for _ in range(
            (_LAST_TRIES if is_last else _TRIES) * len(axes) // (1 if is_last else 2) + 2 if here.margins else 0
        ):
            promising = self._promising(centre, points, stride)
            if promising is None or self.trial(promising).rank < here.rank:
                break
        if is_last and self.best == centre:  # nothing next to the answer is cheaper, whatever the planes say
            for axis, way in product(axes, (-1, 1)):
                self.trial(self.within(np.array(centre) + way * np.eye(len(centre))[axis]))
        gain = here.excess - self.tried[self.best].excess
        return self.best != centre and (not self.tried[self.best].excess or gain > 0.003 * min(here.excess, 100))

    def _near(self, centre: Counts, stride: int) -> tuple[list[Trial], Array, Array]:
        """The trials that say something of this place, their offsets in strides, and their weights."""
        points = [point for point, trial in self.tried.items() if trial.margins]
        offsets = (np.array(points).reshape(-1, len(centre)) - centre) / stride
        weights = 1 / (1 + (offsets**2).sum(axis=1) / 2) ** 1.5
        kept = np.argsort(-weights)[: 10 * len(centre)]
        return [self.tried[points[each]] for each in kept], offsets[kept], weights[kept]

    def _unexplored(self, centre: Counts, axes: list[int], stride: int) -> list[int]:
        """The axes along which the trials nearby do not yet fix a slope."""
        _, offsets, weights = self._near(centre, stride)
        weighted = offsets[:, axes] * weights[:, None]
        doubt = np.diag(np.linalg.inv(weighted.T @ weighted + 1e-6 * np.eye(len(axes))))
        return [int(axis) for axis, each in zip(axes, doubt, strict=True) if each > 12]

    def _promising(self, centre: Counts, points: Array, stride: int) -> Counts | None:
        here, (trials, offsets, weights) = self.tried[centre], self._near(centre, stride)
        names = [
            name
            for name, margin in here.margins.items()
            if margin > -1.2 or any(each.margins.get(name, -9) > 0 for each in trials)
        ]
        now = np.array([here.cost, *(here.margins[name] for name in names)])
        changes = (
            np.array([[each.cost, *(each.margins.get(name, here.margins[name]) for name in names)] for each in trials])
            - now
        )
        slopes = np.linalg.lstsq(offsets * weights[:, None], changes * weights[:, None], rcond=None)[0]
        moves = (points - centre) / stride
        gains, reach = -moves @ slopes[:, 0], np.abs(moves).sum(axis=1)
        # The bars come in sizes, so a point that is expected to cost a little more may cost less.
        rough = (
            math.sqrt(np.average((offsets @ slopes[:, 0] - changes[:, 0]) ** 2, weights=weights))
            if stride == 1
            else 0.0
        )
        kept = np.flatnonzero((reach > 0) & ((gains > -rough) | bool(here.excess)))
        margins = now[1:] + moves[kept] @ slopes[:, 1:]
        over = np.maximum(margins, 0).sum(axis=1)
        if here.excess:
            order = (
                over + 0.05 * margins.max(axis=1, initial=-0.05) - 0.2 * gains[kept] / here.cost + 0.002 * reach[kept]
            )
        else:
            order = np.where(
                over < _SLACK * stride, over - (gains[kept] - 0.1 * rough * reach[kept]) / here.cost, np.inf
            )
        count = min(len(order), 400)
        firsts = np.argpartition(order, count - 1)[:count].tolist() if count else list[int]()
        ranked = (
            self.within(points[kept[each]]) for each in sorted(firsts, key=order.__getitem__) if order[each] < math.inf
        )
        return next((point for point in ranked if point not in self.tried), None)
