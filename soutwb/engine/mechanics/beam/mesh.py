"""The wall cut into elements, and the statics of a beam on them.

Each element is two cells, and a cell's load acts at the node beside it. Displacements and loads are positive towards
the front, and a moment is positive when it stretches the back.
"""

import math
from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.model.polyline import Polyline


class Mesh:
    def __init__(self, top: float, bottom: float, size: float, levels: Iterable[float] = ()) -> None:
        """There is a node at each of `levels`, unless an earlier one is so close as to spoil the beam's equations."""
        keys = [top, bottom]
        for level in levels:
            if bottom < level < top and all(abs(level - key) > size / 5 for key in keys):
                keys.append(level)
        keys.sort(reverse=True)
        spans = (
            np.linspace(high, low, math.ceil((high - low) / size - 1e-6), endpoint=False)
            for high, low in pairwise(keys)
        )
        self.nodes: Array = np.append(np.concatenate(list(spans)), bottom)
        """Their levels, from the top down."""
        self.edges: Array = np.repeat(self.nodes, 2)[:-1]
        self.edges[1::2] = (self.nodes[:-1] + self.nodes[1:]) / 2
        self.lengths: Array = self.edges[:-1] - self.edges[1:]
        self.centres: Array = self.edges[1:] + self.lengths / 2
        self.owners = np.arange(1, len(self.edges)) // 2
        """The node of each cell."""

    def node(self, level: float) -> int:
        return int(np.abs(self.nodes - level).argmin())

    def means(self, profile: Polyline) -> Array:
        """The exact mean of a function of level over each cell, so that no narrow load is missed."""
        first, last = (min(profile.xs[0], self.edges[-1]), profile.ys[0]), profile.points[-1]
        xs, ys = np.array([first, *profile.points, last]).T
        areas = np.concatenate([[0.0], np.cumsum((xs[1:] - xs[:-1]) * (ys[1:] + ys[:-1]))])
        piece = np.searchsorted(xs, self.edges, side="right") - 1
        below = areas[piece] + (self.edges - xs[piece]) * (ys[piece] + np.interp(self.edges, xs, ys))
        return np.asarray((below[:-1] - below[1:]) / (2 * self.lengths))

    def at_nodes(self, pressure: Array) -> Array:
        return np.asarray(np.bincount(self.owners, pressure * self.lengths), dtype=float)

    def moments(self, forces: Array, couple: float) -> Array:
        """At each node, from the forces at the nodes and a couple at the top."""
        arms = self.nodes[:-1] - self.nodes[1:]
        return np.asarray(couple + np.concatenate([[0.0], np.cumsum(np.cumsum(forces[:-1]) * arms)]))

    def shears(self, pressure: Array, point_loads: Array) -> Array:
        """Just above and just below each node."""
        spread = np.concatenate([[0.0], np.cumsum(pressure * self.lengths)[1::2]])
        below = spread + np.cumsum(point_loads)
        return np.column_stack([below - point_loads, below]).ravel()


def first_fall(levels: Array, values: Array, start: float) -> float | None:
    """The highest level, from `start` down, at which a function of level is no longer positive."""
    under = levels < start
    levels, values = np.append(start, levels[under]), np.append(np.interp(-start, -levels, values), values[under])
    found = np.flatnonzero(values <= 1e-9)
    if not found.size:
        return None
    last = found[0]
    if last == 0:
        return start
    share = min(values[last - 1] / (values[last - 1] - values[last]), 1.0)
    return float(levels[last - 1] + share * (levels[last] - levels[last - 1]))
