"""A terrain as triangles, and its cut by a vertical plane."""

from __future__ import annotations

import hashlib
import math
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from soutwb.language import tr
from soutwb.model.alignment.path import FARTHEST
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point

Array = NDArray[Any]
MAX_TRIANGLES = 1_000_000
_LONG_EDGE, _LONG_EDGES = 25.0, 5.0
"""A survey has a hole where a triangle is longer than both: in m, and in times the median."""
_FLAT = 140.0
"""A triangle with a wider angle, in degrees, is a sliver."""
_TOUCH, _SAME_LEVEL = 2e-3, 0.01


class Surface:
    """In the wall's own axes, to the millimetre. Two that have the same triangles are equal, in whatever order."""

    def __init__(self, points: Any, triangles: Any) -> None:
        corners, faces = np.round(np.asarray(points, dtype=float), 3) + 0.0, np.asarray(triangles, dtype=np.int64)
        if not 0 < len(faces) <= MAX_TRIANGLES:
            problem = tr("it has {count} triangles; allowed: 1 to {most}", count=len(faces), most=MAX_TRIANGLES)
            raise InputError("", problem)
        if not np.all(np.abs(corners) <= FARTHEST):
            raise InputError("", tr("a coordinate is out of range; allowed: up to {most:g} m", most=FARTHEST))
        self.points, ranks = np.unique(corners, axis=0, return_inverse=True)
        self.triangles = np.unique(np.sort(ranks.reshape(-1)[faces], axis=1), axis=0).astype(np.int64)
        self.digest = hashlib.sha256(self.points.tobytes() + self.triangles.tobytes()).hexdigest()

    @classmethod
    def through(cls, points: Any) -> Surface:
        """By Delaunay. The long triangles that would bridge a bay are left out, as are the slivers along the edge."""
        from scipy.spatial import Delaunay, QhullError

        every = np.unique(np.round(np.asarray(points, dtype=float).reshape(-1, 3), 3), axis=0)
        is_repeat = np.all(every[1:, :2] == every[:-1, :2], axis=1)
        for index in np.flatnonzero(is_repeat & (np.diff(every[:, 2]) > _SAME_LEVEL))[:1]:
            problem = tr(
                "the point at x = {x:.3f}, y = {y:.3f} has two levels; keep one", x=every[index, 0], y=every[index, 1]
            )
            raise InputError("", problem)
        every = np.delete(every, np.flatnonzero(is_repeat), axis=0)
        try:
            mesh = Delaunay(every[:, :2] - every[0, :2])
        except (QhullError, IndexError, ValueError):
            raise InputError("", tr("its points make no surface; allowed: three or more, not in one line")) from None
        plan = every[mesh.simplices][:, :, :2]
        sides = np.linalg.norm(np.roll(plan, 1, axis=1) - np.roll(plan, 2, axis=1), axis=2)  # opposite each corner
        longest, (short, middle, _) = sides.max(axis=1), np.sort(sides, axis=1).T
        is_kept = np.append(longest <= max(_LONG_EDGE, _LONG_EDGES * float(np.median(longest))), False)
        is_flat = short**2 + middle**2 - longest**2 < 2 * short * middle * math.cos(math.radians(_FLAT))
        beyond = mesh.neighbors[np.arange(len(plan)), sides.argmax(axis=1)]  # -1 on the edge
        while (is_sliver := is_kept[:-1] & is_flat & ~is_kept[beyond]).any():
            is_kept[:-1] &= ~is_sliver
        return cls(every, mesh.simplices[is_kept[:-1]])

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Surface) and other.digest == self.digest

    def __hash__(self) -> int:
        return hash(self.digest)

    def __repr__(self) -> str:
        return f"Surface({self.digest[:12]})"

    @cached_property
    def _boxes(self) -> tuple[Array, ...]:
        east, north = self.points[self.triangles, 0], self.points[self.triangles, 1]
        return east.min(axis=1), east.max(axis=1), north.min(axis=1), north.max(axis=1)

    def cut(self, origin: Point, heading: float, start: float, end: float) -> list[list[Point]]:
        """The top of the surface as (distance, level), in the direction `heading`: one list between each two holes."""
        segments = self._segments(origin, heading, start, end)
        segments = segments[(segments[:, 2] > start) & (segments[:, 0] < end)]
        x0, z0, x1, z1 = segments[np.argsort(segments[:, 0])].T
        if len(x0) and np.all(np.abs(x0[1:] - x1[:-1]) < 1e-7) and np.all(np.abs(z0[1:] - z1[:-1]) < 1e-7):
            every, levels = np.append(x0, x1[-1]), np.append(z0, z1[-1])  # the usual case: one sheet with no hole
            xs = np.unique(np.round(np.clip(every, start, end), 3))
            return [list(zip(xs.tolist(), np.interp(xs, every, levels).tolist(), strict=True))]
        xs = np.unique(np.round(np.clip(np.concatenate([x0, x1]), start, end), 3))
        found: list[list[Point]] = [[]]
        for low, high in zip(xs[:-1].tolist(), xs[1:].tolist(), strict=True):
            over = (x0 <= low + _TOUCH) & (x1 >= high - _TOUCH) & (x0 < high) & (x1 > low)
            if not over.any():
                found += [[]] * (high - low > _TOUCH)
                continue
            slope = (z1[over] - z0[over]) / (x1[over] - x0[over])
            for x in (low, high):
                level = float((z0[over] + slope * (np.clip(x, x0[over], x1[over]) - x0[over])).max())
                if not found[-1] or found[-1][-1][0] < x:
                    found[-1].append((x, level))
                elif abs(found[-1][-1][1] - level) > _SAME_LEVEL:  # a cliff
                    found[-1].append((x + 1e-4, level))
        return [each for each in found if each]

    def _segments(self, origin: Point, heading: float, start: float, end: float) -> Array:
        """Where each triangle meets the plane: distance and level of the nearer end, then of the farther."""
        cos, sin = math.cos(heading), math.sin(heading)
        (west, east), (south, north) = (
            sorted((at + start * by, at + end * by)) for at, by in zip(origin, (cos, sin), strict=True)
        )
        least_x, most_x, least_y, most_y = self._boxes
        near = (least_x <= east) & (most_x >= west) & (least_y <= north) & (most_y >= south)
        corners = self.points[self.triangles[near]] - (*origin, 0.0)
        side = corners[:, :, 1] * cos - corners[:, :, 0] * sin
        flat = np.stack([corners[:, :, 0] * cos + corners[:, :, 1] * sin, corners[:, :, 2]], axis=2)
        next_side, next_flat = np.roll(side, 1, axis=1), np.roll(flat, 1, axis=1)
        crossed = (side > 0) != (next_side > 0)
        share = side[crossed] / (side[crossed] - next_side[crossed])
        ends = (flat[crossed] + share[:, None] * (next_flat[crossed] - flat[crossed])).reshape(-1, 2, 2)
        ends = np.where((ends[:, 0, 0] > ends[:, 1, 0])[:, None, None], ends[:, ::-1], ends).reshape(-1, 4)
        return np.asarray(ends[ends[:, 2] - ends[:, 0] > 1e-6])
