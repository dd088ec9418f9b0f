"""Finds the circle with the least factor of safety, with no set-up: a coarse grid, then its best minima refined."""

import math
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from soutwb.cached import cached_property
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.slope.circles import SLICES, Arcs, MomentBalance
from soutwb.engine.mechanics.slope.model import SlopeModel
from soutwb.engine.mechanics.slope.trial_circles import TrialCircles

_GRID_SLICES, _MOST_SEEDS, _MOST_WIDENINGS, _MOST_ROUNDS, _FINEST_STEP = 14, 12, 2, 40, 0.02
_SEED_MINIMUM, _SEED_OTHER = 1.6, 1.15
"""A local minimum of the grid, or any other node, may be refined if its factor is within this of the least."""
_STENCIL = np.array(list(product((0.0, -1.0, 1.0), repeat=3)))
_NEAREST_FIRST = np.argsort(np.abs(_STENCIL).sum(axis=1), kind="stable")


class CriticalCircle(NamedTuple):
    """The worst circle of a search, and whether one of its ends is as far out as the search went."""

    arc: Arcs
    factor: float
    is_on_limit: bool


def _as_bytes(arcs: Arcs) -> NDArray[np.void]:
    """The bytes of each arc as one key, which numpy sorts several times as fast as rows of numbers."""
    rows = np.column_stack(arcs)
    return rows.view(np.dtype((np.void, rows[0].nbytes)))[:, 0]


class CircleSearch:
    """The search in one model. The grid is tried at once, and gives an `estimate` of the least factor."""

    def __init__(self, model: SlopeModel, method: str = "bishop", widenings: int = 0) -> None:
        self.model, self.method, self.widenings = model, method, widenings
        self.circles = TrialCircles(model, widenings)
        shape = tuple(self.circles.greatest + 1)
        self.grid = self._factors(np.indices(shape, float).reshape(3, -1, shape[2]), _GRID_SLICES, 1.5).reshape(shape)
        self.estimate = float(self.grid.min())

    def _factors(self, coordinates: Array, slices: int, guess: float) -> Array:
        """F for exits, entries and depths that have a row for each pair of ends; infinite where there is no circle."""
        exits, entries, depths = coordinates
        found, (arcs, kept) = np.full(depths.shape, np.inf), self.circles.arcs(exits[:, 0], entries[:, 0], depths)
        if kept.size:
            # About half are the same as another, where coordinates meet the limits or seeds come together.
            _, first, same = np.unique(_as_bytes(arcs), return_index=True, return_inverse=True)
            balance = MomentBalance(self.model, Arcs(*(values[first] for values in arcs)), slices)
            found[kept] = balance.factors(self.method, guess)[same].reshape(len(kept), -1)
        return found

    def _seeds(self) -> Array:
        """Where refining starts: the best local minima of the grid, then good nodes that are not next to a seed."""
        grid, by_ends = self.grid, self.grid.min(axis=2)
        padded = np.full((by_ends.shape[0] + 2, by_ends.shape[1] + 2), np.inf)
        padded[1:-1, 1:-1] = by_ends
        rows = np.minimum(np.minimum(padded[:-2], padded[1:-1]), padded[2:])
        is_minimum = by_ends <= np.minimum(np.minimum(rows[:, :-2], rows[:, 1:-1]), rows[:, 2:])
        minima = np.argwhere(is_minimum & (by_ends < _SEED_MINIMUM * self.estimate)).tolist()
        seeds = sorted([(*ends, int(grid[tuple(ends)].argmin())) for ends in minima], key=grid.__getitem__)
        best = np.argsort(grid, axis=None, kind="stable")[:60]
        best = best[grid.flat[best] < _SEED_OTHER * self.estimate]
        for i, j, k in np.transpose(np.unravel_index(best, grid.shape)).tolist():
            if all(abs(i - a) > 1 or abs(j - b) > 1 or abs(k - c) > 1 for a, b, c in seeds):
                seeds.append((i, j, k))
        return np.array(seeds[:_MOST_SEEDS], dtype=float)

    def _refined(self) -> tuple[Array, float]:
        """The coordinates of the best circle and its factor, by a pattern search from all the seeds at once."""
        trials = self._seeds()
        steps, best, least = np.full(len(trials), 0.5), trials[0], math.inf
        for _ in range(_MOST_ROUNDS):
            around = np.minimum(np.maximum(trials[:, None] + steps[:, None, None] * _STENCIL, 0), self.circles.greatest)
            slices = SLICES if steps.min() < 0.2 else SLICES // 2
            found = self._factors(around.reshape(-1, 3, 3).transpose(2, 0, 1), slices, min(least, self.estimate))
            found = found.reshape(len(trials), -1)[:, _NEAREST_FIRST]
            trials, lowest = around[np.arange(len(trials)), _NEAREST_FIRST[found.argmin(axis=1)]], found.min(axis=1)
            leader = lowest.argmin()
            if slices == SLICES and lowest[leader] < least:
                best, least = trials[leader], float(lowest[leader])
            # What a minimum may still gain shrinks with its step.
            may_govern = lowest < min(least, lowest[leader]) * (1 + 0.6 * steps) + 1e-9
            steps = np.where(lowest > found[:, 0] * (1 - 1e-4), steps / 2.5, steps)
            going = may_govern & (steps > _FINEST_STEP)
            trials, steps = trials[going], steps[going]
            if not steps.size:
                break
        return best, least

    @cached_property
    def critical(self) -> CriticalCircle | None:
        """The worst circle; None if none fits, or nothing drives any. A search that ends on its limits is widened."""
        if self.estimate == math.inf:
            return None
        best, least = self._refined()
        arc, _ = self.circles.arcs(best[:1], best[1:2], best[None, 2:])
        factor = float(MomentBalance(self.model, arc).factors(self.method, least)[0])
        is_on_limit = bool(best[0] < 0.25 or best[1] > self.circles.greatest[1] - 0.25)
        if is_on_limit and self.widenings < _MOST_WIDENINGS:
            wider = CircleSearch(self.model, self.method, self.widenings + 1).critical
            if wider and wider.factor < factor:
                return wider
        return CriticalCircle(arc, factor, is_on_limit) if factor < math.inf else None
