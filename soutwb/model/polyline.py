"""Piecewise linear functions with exact integrals: ground lines, pressure profiles and distributed loads."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from operator import itemgetter

from soutwb.cached import cached_property

Point = tuple[float, float]
_X = itemgetter(0)


@dataclass(frozen=True)
class Polyline:
    """A function y(x) through `points`, constant past its ends. x never decreases; a repeated x is a jump."""

    points: tuple[Point, ...]

    @classmethod
    def level(cls, y: float) -> Polyline:
        return cls(((0.0, y),))

    @cached_property
    def xs(self) -> list[float]:
        return [x for x, _ in self.points]

    @cached_property
    def ys(self) -> list[float]:
        return [y for _, y in self.points]

    def at(self, x: float) -> float:
        """The value at x; at a jump, the one on its right."""
        return self._between(bisect_right(self.points, x, key=_X), x)

    def before(self, x: float) -> float:
        """The value at x; at a jump, the one on its left."""
        return self._between(bisect_left(self.points, x, key=_X), x)

    def _sides(self, x: float) -> Point:
        """The values before x and at x."""
        first, last = bisect_left(self.points, x, key=_X), bisect_right(self.points, x, key=_X)
        left = self._between(first, x)
        return left, left if first == last else self._between(last, x)

    def _between(self, index: int, x: float) -> float:
        points = self.points
        if index == 0:
            return points[0][1]
        if index == len(points):
            return points[-1][1]
        (x0, y0), (x1, y1) = points[index - 1], points[index]
        return y1 if x == x1 else y0 + (y1 - y0) * (x - x0) / (x1 - x0)

    def cut(self, start: float, end: float) -> Polyline:
        """The part from start to end, with a point at each of them."""
        inside = [point for point in self.points if start < point[0] < end]
        return Polyline(((start, self.at(start)), *inside, (end, self.before(end))))

    def mirrored(self) -> Polyline:
        return Polyline(tuple((-x, y) for x, y in reversed(self.points)))

    def mapped(self, function: Callable[[float], float], kinks: Iterable[float] = ()) -> Polyline:
        """function(y(x)), exact for a function that is linear between its `kinks`."""
        kinks = sorted(kinks)
        points = [self.points[0]]
        for (x0, y0), (x1, y1) in pairwise(self.points):
            for y in kinks if y0 < y1 else reversed(kinks):
                if y0 < y < y1 or y1 < y < y0:
                    points.append((min(x1, x0 + (x1 - x0) * (y - y0) / (y1 - y0)), y))
            points.append((x1, y1))
        return Polyline(tuple([(x, function(y)) for x, y in points]))

    def positive(self) -> Polyline:
        """The function with its negative parts cut off."""
        return self.mapped(lambda y: max(y, 0.0), [0.0])

    def scaled(self, factor: float) -> Polyline:
        return Polyline(tuple([(x, factor * y) for x, y in self.points]))

    def __add__(self, other: Polyline) -> Polyline:
        points = []
        for x in sorted(set(map(_X, self.points + other.points))):
            (left, right), (more_left, more_right) = self._sides(x), other._sides(x)
            left, right = left + more_left, right + more_right
            points += [(x, left)] if left == right else [(x, left), (x, right)]
        return Polyline(tuple(points))

    def __sub__(self, other: Polyline) -> Polyline:
        return self + other.scaled(-1.0)

    def maximum(self, other: Polyline) -> Polyline:
        return other + (self - other).positive()

    def minimum(self, other: Polyline) -> Polyline:
        return self - (self - other).positive()

    def integral(self, start: float = float("-inf"), end: float = float("inf")) -> tuple[float, float]:
        """∫y dx and ∫x·y dx from start to end, over no more than the span of the points."""
        area = moment = 0.0
        for (x0, y0), (x1, y1) in pairwise(self.points):
            a, b = start if start > x0 else x0, end if end < x1 else x1
            if a < b:
                slope = (y1 - y0) / (x1 - x0)
                ya, yb = y0 + slope * (a - x0), y1 - slope * (x1 - b)
                area += (b - a) * (ya + yb) / 2
                moment += (b - a) * (ya * (2 * a + b) + yb * (a + 2 * b)) / 6
        return area, moment

    def resultant(self) -> tuple[float, float]:
        """The area under the points and the x of its centroid (mid-span for no area)."""
        area, moment = self.integral()
        return (area, moment / area) if abs(area) > 1e-9 else (0.0, (self.points[0][0] + self.points[-1][0]) / 2)
