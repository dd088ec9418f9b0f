"""A terrain as triangles, and its cut by a vertical plane."""

from __future__ import annotations

import hashlib
import math
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.path import FARTHEST
from soutwb.model.polyline import Point

Array = NDArray[Any]
MAX_TRIANGLES = 1_000_000
_LONG_EDGE, _LONG_EDGES = 25.0, 5.0
"""A survey has a hole where a triangle is longer than both: in m, and in times the median."""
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
        """By Delaunay. The long triangles that would bridge a bay of the survey are left out."""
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
            faces = Delaunay(every[:, :2] - every[0, :2]).simplices
        except (QhullError, IndexError, ValueError):
            raise InputError("", tr("its points make no surface; allowed: three or more, not in one line")) from None
        plan = every[faces][:, :, :2]
        longest = np.linalg.norm(plan - np.roll(plan, 1, axis=1), axis=2).max(axis=1)
        return cls(every, faces[longest <= max(_LONG_EDGE, _LONG_EDGES * float(np.median(longest)))])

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
        x0, z0, x1, z1 = segments.T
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
