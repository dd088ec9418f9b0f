"""Steady flow under the toe of a thin, tight wall, by finite volumes on a grid that closes in on the toe.

The ground is level on each side. Its head is held at the water table, or at the ground where that is under water.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from soutwb.engine.arrays import Array
from soutwb.model.polyline import Polyline

NodeNumbers = NDArray[np.intp]
Links = tuple[NodeNumbers, NodeNumbers, Array]
"""Edges of the grid: the two nodes and the conductance of each."""
_GROWTH = 1.45
"""The ratio of the size of a cell to that of its neighbour nearer the toe."""
_NEAREST = 0.01
"""The smallest cell, as a share of the shorter length of wall in the flow."""
_WIDE, _DEEP = 3000.0, 100.0
"""The width and the depth of the grid where nothing bounds the flow, in lengths of wall in the flow."""


class PermeableLayer(NamedTuple):
    """A level layer, with its permeabilities in any one unit."""

    bottom: float
    horizontal: float
    vertical: float
    is_confined: bool = False
    """Whether its water comes from elsewhere, under tighter soil. Behind the wall, its top then keeps the full head."""

    def goes_on_from(self, above: "PermeableLayer") -> bool:
        """Whether the flow sees no boundary between them."""
        return not self.is_confined and (self.horizontal, self.vertical) == (above.horizontal, above.vertical)


class Heads(NamedTuple):
    """The hydraulic head by level, as a share of the drop: 0 is the head in front, and 1 that behind."""

    back: Polyline
    front: Polyline
    """The heads along the two faces, and on under the toe."""
    under_pit: Polyline
    """The highest head at each level, anywhere in front."""


def solve(
    layers: Sequence[PermeableLayer],
    back: float,
    front: float,
    toe: float,
    base: float | None,
    half_width: float | None,
) -> Heads:
    """The heads round a wall, when they are fixed at the levels `back` and `front` and nothing flows under `base`."""
    top = max(back, front)
    base = toe - _DEEP * (top - toe) if base is None else base
    nearest = _NEAREST * min(back - toe, front - toe, toe - base)
    changes = (above.bottom for above, below in pairwise(layers) if not below.goes_on_from(above))
    keys = [back, front, base, toe, *(level for level in changes if base < level < top)]
    graded = np.concatenate([toe + _graded(nearest, top - toe), toe - _graded(nearest, toe - base)])
    clear = np.abs(graded[:, None] - np.array(keys)).min(axis=1) > 0.1 * np.abs(graded - toe)
    levels = np.unique(np.concatenate([keys, graded[clear]]).round(9))
    soils = [next(soil for soil in layers if soil.bottom < middle) for middle in (levels[:-1] + levels[1:]) / 2]
    k_x, k_z = np.array([(soil.horizontal, soil.vertical) for soil in soils]).T / max(soil.horizontal for soil in soils)
    stretch = np.sqrt(k_x / k_z)
    first, far = nearest * stretch.min(), _WIDE * (top - toe) * stretch.max()

    def row(level: float) -> int:
        return int(np.searchsorted(levels, level - 1e-8))

    xs_back, xs_front = (_graded(min(first, width / 8), width) for width in (far, half_width or far))
    behind = np.arange((row(back) + 1) * len(xs_back)).reshape(-1, len(xs_back))
    in_front = behind.size + np.arange((row(front) + 1) * len(xs_front)).reshape(-1, len(xs_front))
    # From the toe down, the two sides share their first column.
    unused, in_front[: row(toe) + 1, 0] = in_front[: row(toe) + 1, 0].copy(), behind[: row(toe) + 1, 0]
    roofs = [above.bottom for above, below in pairwise(layers) if below.is_confined and base < above.bottom < back]
    links = [*_links(behind, xs_back, levels, k_x, k_z), *_links(in_front, xs_front, levels, k_x, k_z)]
    inlet, outlet = behind[[-1, *map(row, roofs)]].ravel(), np.concatenate([in_front[-1], unused])
    heads = _network_heads(behind.size + in_front.size, links, inlet, outlet)
    profiles = heads[behind[:, 0]], heads[in_front[:, 0]], heads[in_front].max(axis=1)
    return Heads(*(Polyline(tuple(zip(levels.tolist(), values.tolist(), strict=False))) for values in profiles))


def _graded(first: float, last: float) -> Array:
    """Distances from the toe: 0, then a geometric series."""
    return np.asarray(np.append(0.0, np.geomspace(first, last, 2 + int(math.log(last / first, _GROWTH)))), dtype=float)


def _links(grid: NodeNumbers, xs: Array, levels: Array, k_x: Array, k_z: Array) -> list[Links]:
    """The horizontal and the vertical edges of one side's grid. Each takes half of the cell on either side of it."""
    rows, halves = len(grid) - 1, [0.5, 0.5]
    widths, heights = np.diff(xs), np.diff(levels)[:rows]
    return [
        (grid[:, :-1], grid[:, 1:], np.outer(np.convolve(k_x[:rows] * heights, halves), 1 / widths)),
        (grid[:-1], grid[1:], np.outer(k_z[:rows] / heights, np.convolve(widths, halves))),
    ]


def _network_heads(count: int, links: list[Links], inlet: NodeNumbers, outlet: NodeNumbers) -> Array:
    """The head at each node, at which its flows balance: 1 at the inlet, and 0 at the outlet."""
    from scipy.sparse import coo_matrix  # scipy takes a while to load, so not at start-up
    from scipy.sparse.linalg import spsolve

    start, end, conductance = (np.concatenate(column, axis=None) for column in zip(*links, strict=True))
    places = np.concatenate([start, end, start, end]), np.concatenate([start, end, end, start])
    matrix = coo_matrix((np.outer([1, 1, -1, -1], conductance).ravel(), places), shape=(count, count)).tocsr()
    heads, is_free = np.zeros(count), np.ones(count, dtype=bool)
    heads[inlet], is_free[inlet], is_free[outlet] = 1.0, False, False
    free = matrix[is_free]
    heads[is_free] = spsolve(free[:, is_free].tocsc(), -(free @ heads), permc_spec="MMD_AT_PLUS_A")
    return heads
