"""A vertical beam cut into elements, and its statics. In m and kN, per metre of wall.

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
    """Elements no longer than `size`, between two levels. Every array runs from the top down."""

    def __init__(self, top: float, bottom: float, size: float, levels: Iterable[float] = ()) -> None:
        """A mesh with a node at each of `levels`, unless an earlier one is so close as to spoil the equations."""
        keys = [top, bottom]
        for level in levels:
            if bottom < level < top and all(abs(level - key) > size / 5 for key in keys):
                keys.append(level)
        keys.sort(reverse=True)
        spans = [np.linspace(high, low, math.ceil((high - low) / size - 1e-6), False) for high, low in pairwise(keys)]
        self.nodes: Array = np.concatenate([*spans, [bottom]])
        """The levels of the ends of the elements. `edges`, `lengths` and `centres` are those of the cells."""
        self.edges: Array = np.repeat(self.nodes, 2)[:-1]
        self.edges[1::2] = (self.nodes[:-1] + self.nodes[1:]) / 2
        self.lengths: Array = self.edges[:-1] - self.edges[1:]
        self.centres: Array = self.edges[1:] + self.lengths / 2
        self.owners = np.arange(1, len(self.edges)) // 2
        """The node of each cell."""

    def node(self, level: float) -> int:
        """The index of the node nearest to a level."""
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
        """The force at each node, from a pressure on each cell."""
        return np.asarray(np.bincount(self.owners, pressure * self.lengths), dtype=float)

    def moments(self, forces: Array, couple: float) -> Array:
        """The bending moment at each node, from the forces at the nodes and a couple at the top."""
        arms = self.nodes[:-1] - self.nodes[1:]
        return np.asarray(couple + np.concatenate([[0.0], (forces[:-1].cumsum() * arms).cumsum()]))

    def shears(self, pressure: Array, point_loads: Array) -> Array:
        """The shear force just above and just below each node, from a pressure by cell and forces at the nodes."""
        below = point_loads.cumsum()
        below[1:] += (pressure * self.lengths).cumsum()[1::2]
        return np.array([below - point_loads, below]).T.ravel()


def first_fall(levels: Array, values: Array, start: float) -> float | None:
    """The highest level, from `start` down, at which a function of level is no longer positive."""
    under, at_start = levels < start, np.interp(-start, -levels, values)
    if at_start <= 1e-9:
        return start
    levels, values = np.concatenate([[start], levels[under]]), np.concatenate([[at_start], values[under]])
    if not (last := int((values <= 1e-9).argmax())):
        return None
    share = min(values[last - 1] / (values[last - 1] - values[last]), 1.0)
    return float(levels[last - 1] + share * (levels[last] - levels[last - 1]))
