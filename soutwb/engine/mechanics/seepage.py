"""Steady flow under the toe of a thin, tight wall, by finite volumes on a grid that closes in on the toe.

The ground is level on each side. Its head is held at the water table, or at the ground where that is under water.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from soutwb.engine.arrays import Array
from soutwb.model.polyline import Polyline

Numbers = NDArray[np.intp]
_GROWTH = 1.45
_NEAREST = 0.01
"""The smallest cell, as a share of the shorter length of wall in the flow."""
_WIDE, _DEEP = 3000.0, 100.0
"""How far the grid goes where nothing bounds the flow, in lengths of wall in the flow."""


@dataclass(frozen=True)
class Stratum:
    bottom: float
    horizontal: float
    vertical: float
    is_confined: bool = False
    """Whether its water comes from elsewhere, under tighter soil. Behind the wall, its top then keeps the full head."""

    def goes_on_from(self, above: "Stratum") -> bool:
        """Whether the flow sees no boundary between them."""
        return not self.is_confined and (self.horizontal, self.vertical) == (above.horizontal, above.vertical)


@dataclass(frozen=True)
class Heads:
    """By level, as shares: 0 is the head in front, and 1 that behind."""

    back: Polyline
    front: Polyline
    """Along the two faces, and on under the toe."""
    under_pit: Polyline
    """The highest anywhere in front."""


def solve(
    strata: Sequence[Stratum], back: float, front: float, toe: float, base: float | None, half_width: float | None
) -> Heads:
    """`back` and `front` are the levels where the heads are held, and `base` the one under which nothing flows."""
    from scipy.sparse import coo_matrix  # scipy takes a while to load, so not at start-up
    from scipy.sparse.linalg import spsolve

    top = max(back, front)
    base = toe - _DEEP * (top - toe) if base is None else base
    nearest = _NEAREST * min(back - toe, front - toe, toe - base)
    changes = (above.bottom for above, each in pairwise(strata) if not each.goes_on_from(above))
    keys = [back, front, base, toe, *(level for level in changes if base < level < top)]
    graded = np.concatenate([toe + _graded(nearest, top - toe), toe - _graded(nearest, toe - base)])
    clear = np.abs(graded[:, None] - np.array(keys)).min(axis=1) > 0.1 * np.abs(graded - toe)
    levels = np.unique(np.concatenate([keys, graded[clear]]).round(9))
    within = [next(each for each in strata if each.bottom < middle) for middle in (levels[:-1] + levels[1:]) / 2]
    across, up = np.array([(each.horizontal, each.vertical) for each in within]).T / max(s.horizontal for s in within)
    stretch = np.sqrt(across / up)
    first, far = nearest * stretch.min(), _WIDE * (top - toe) * stretch.max()

    numbers: list[Numbers] = []
    links, count = [], 0
    for surface, width in ((back, far), (front, half_width or far)):
        xs, rows = _graded(min(first, width / 8), width), int(np.searchsorted(levels, surface - 1e-8)) + 1
        grid = count + np.arange(rows * len(xs)).reshape(rows, len(xs))
        count += grid.size
        if numbers:  # from the toe down, the two sides share their first column
            shared = int(np.searchsorted(levels, toe - 1e-8)) + 1
            unused, grid[:shared, 0] = grid[:shared, 0].copy(), numbers[0][:shared, 0]
        numbers.append(grid)
        links += _links(grid, np.diff(xs), np.diff(levels[:rows]), across[: rows - 1], up[: rows - 1])
    one, other, conductance = (np.concatenate(each) for each in zip(*links, strict=True))
    matrix = coo_matrix(
        (
            np.concatenate([conductance, conductance, -conductance, -conductance]),
            (np.concatenate([one, other, one, other]), np.concatenate([one, other, other, one])),
        ),
        shape=(count, count),
    ).tocsr()
    heads, is_free = np.zeros(count), np.ones(count, dtype=bool)
    roofs = [above.bottom for above, each in pairwise(strata) if each.is_confined and base < above.bottom < back]
    held = numbers[0][[-1, *np.searchsorted(levels, np.array(roofs) - 1e-8)]].ravel()
    heads[held] = 1.0
    is_free[np.concatenate([held, numbers[1][-1], unused])] = False
    free = matrix[is_free]
    heads[is_free] = spsolve(free[:, is_free].tocsc(), -(free @ heads), permc_spec="MMD_AT_PLUS_A")

    def by_level(values: Array) -> Polyline:
        return Polyline(tuple(zip(levels.tolist(), values.tolist(), strict=False)))

    return Heads(
        by_level(heads[numbers[0][:, 0]]), by_level(heads[numbers[1][:, 0]]), by_level(heads[numbers[1]].max(axis=1))
    )


def _graded(first: float, last: float) -> Array:
    return np.asarray(np.append(0.0, np.geomspace(first, last, 2 + int(math.log(last / first, _GROWTH)))), dtype=float)


def _links(
    grid: Numbers, widths: Array, heights: Array, across: Array, up: Array
) -> list[tuple[Numbers, Numbers, Array]]:
    """The two nodes and the conductance of each edge, which takes half of the cell on either side of it."""

    def halves(sizes: Array) -> Array:
        return np.asarray(np.convolve(sizes, [0.5, 0.5]))

    return [
        (grid[:, :-1].ravel(), grid[:, 1:].ravel(), np.outer(halves(across * heights), 1 / widths).ravel()),
        (grid[:-1].ravel(), grid[1:].ravel(), np.outer(up / heights, halves(widths)).ravel()),
    ]
