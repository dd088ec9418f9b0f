"""The circles that the search may try.

A circle is three coordinates: its exit and its entry, counted in the nodes that `circle_ends` puts along the surface,
and its depth, counted in steps between the shallowest that it may be, the tangents to the layers and the deepest. The
places where the factor has a kink so lie at whole numbers, and the limits are the faces of a box.
"""

import math
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.slope.circles import Arcs, Points
from soutwb.engine.mechanics.slope.ends import LEAST_DROP, circle_ends
from soutwb.engine.mechanics.slope.model import FAR, SlopeModel, interpolated
from soutwb.model.polyline import Polyline

_FLATTEST = 2e-4  # radians, the half angle of a circle that stands for a plane
_MOST_TANGENTS = 5
_ALONG_CHORD = np.linspace(0.01, 0.99, 33)


class TrialCircles:
    """Turns coordinates, from 0 to `greatest`, into arcs. Each widening triples their reach."""

    def __init__(self, model: SlopeModel, widenings: int) -> None:
        self.model, corners, surface = model, model.corners, model.surface
        size = max(model.height, max(surface.ys) - min(surface.ys))
        floors = [min(line.ys) for line in (model.bedrock, *(soil.bottom for soil in model.strata)) if line]
        depth = min(max(min(surface.ys) - min(floors, default=math.inf), 0.0), 6 * size)
        exits, outlets, entries = circle_ends(model, reach=(3 * size + 1.5 * depth) * 3**widenings)
        self.xs, self.ys = np.array(surface.cut(min([0.0, *corners]) - FAR, max([0.0, *corners]) + FAR).points).T.copy()
        self.lengths = np.append(0.0, np.cumsum(np.hypot(np.diff(self.xs), np.diff(self.ys))))
        self.exits, self.entries = (np.interp(xs, self.xs, self.lengths) for xs in ([*exits, *outlets], entries))
        self.first_outlet = len(exits) if outlets else None
        self.least_drop = min(LEAST_DROP, size / 4) if model.limits.last_exit == math.inf else None
        self.tangents = _stronger_below(model, stress=10 * size)
        self.steps = max(4 // (len(self.tangents) + 1), 1 + (len(self.tangents) < 3))
        self.greatest = np.array([len(self.exits) - 1, len(entries) - 1, self.steps * (len(self.tangents) + 1)])
        # Passing under the corners of the surface keeps a circle in the ground.
        self.under = np.array([*model.limits.under, *((x, surface.at(x)) for x in corners)]).reshape(-1, 2).T
        self.over = np.array(model.limits.over).reshape(-1, 2).T

    def arcs(self, exits: Array, entries: Array, depths: Array) -> tuple[Arcs, NDArray[np.intp]]:
        """The circles that exist, and the ranks of their pairs of ends. `depths` has a row for each pair."""
        if self.first_outlet:
            exits = np.where(exits > self.first_outlet - 1, exits.round(), exits)
        start = np.interp(exits, np.arange(len(self.exits)), self.exits)
        if self.least_drop:
            entries = self._raised(entries, start, self.least_drop)
        lengths = np.array([start, np.interp(entries, np.arange(len(self.entries)), self.entries)])
        (x0, x1), (z0, z1) = np.interp(lengths, self.lengths, self.xs), np.interp(lengths, self.lengths, self.ys)
        exit, entry, model = (x0, z0), (x1, z1), self.model
        least = _half_angles(exit, entry, self.under[0], self.under[1], -np.inf).max(axis=1, initial=_FLATTEST)
        most = math.pi / 2 - np.abs(np.arctan2(z1 - z0, x1 - x0))
        if self.over.size:
            most = np.minimum(most, _half_angles(exit, entry, self.over[0], self.over[1], np.inf).min(axis=1))
        if len(model.surface.points) > len(model.corners) + 2:
            least = np.maximum(least, _reaching(exit, entry, model.surface).max(axis=1))
        if model.bedrock:
            most = np.minimum(most, _reaching(exit, entry, model.bedrock).min(axis=1))
        kept = ((x1 - x0 > 1e-6) & (least <= most) & (z1 - z0 >= (self.least_drop or -np.inf))).nonzero()[0]
        touching = (_reaching(exit, entry, line).min(axis=1) for line in self.tangents)
        knots = np.array([least, *(np.minimum(np.maximum(angle, least), most) for angle in touching), most])
        knots.sort(axis=0)
        depth, pairs = depths[kept].ravel() / self.steps, kept.repeat(depths.shape[1])
        index = np.minimum(depth.astype(int), len(self.tangents))
        shallow, deep = knots[index, pairs], knots[index + 1, pairs]
        half_angle = shallow + (depth - index) * (deep - shallow)
        return Arcs.through((x0[pairs], z0[pairs]), (x1[pairs], z1[pairs]), half_angle), kept

    def _raised(self, entries: Array, start: Array, least_drop: float) -> Array:
        """The entries, with those that are too low by less than a node moved up, so that small circles are tried."""
        roof = np.interp(start, self.lengths, self.ys) + least_drop + 1e-6
        is_above = (self.ys >= roof[:, None]) & (self.lengths > start[:, None])
        after = is_above.argmax(axis=1)
        share = (self.ys[after] - roof) / np.maximum(self.ys[after] - self.ys[after - 1], 1e-12)
        length = self.lengths[after] - share * (self.lengths[after] - self.lengths[after - 1])
        first = np.interp(length, self.entries, np.arange(len(self.entries)))
        return np.where(is_above.any(axis=1) & (entries > first - 1), np.maximum(entries, first), entries)


def _stronger_below(model: SlopeModel, stress: float) -> list[Polyline]:
    """The bottoms under which the soil gains most strength at this stress, and which circles therefore follow."""
    gains = [
        (below.cohesion - above.cohesion + stress * (below.tan_phi - above.tan_phi), rank, above.bottom)
        for rank, (above, below) in enumerate(pairwise(model.strata))
        if above.bottom
    ]
    return [bottom for _, _, bottom in sorted(gains, reverse=True)[:_MOST_TANGENTS]]


def _half_angles(exit: Points, entry: Points, x: Array, level: Array, outside: float) -> Array:
    """The half angles of the circles through both ends and each point; negative for a point above the chord."""
    ax, az, bx, bz = exit[0][:, None] - x, exit[1][:, None] - level, entry[0][:, None] - x, entry[1][:, None] - level
    return np.where((ax < -1e-9) & (bx > 1e-9), np.arctan2(az * bx - ax * bz, -ax * bx - az * bz), outside)


def _reaching(exit: Points, entry: Points, line: Polyline) -> Array:
    """The half angles at which a circle reaches a line, at places along its chord. At the least, it touches it."""
    x = exit[0][:, None] + (entry[0] - exit[0])[:, None] * _ALONG_CHORD
    return _half_angles(exit, entry, x, interpolated(line, x), 0.0)
