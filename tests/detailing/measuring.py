"""Centre lines, distances and the faces of the concrete, worked out apart from the code that places the bars."""

from functools import cached_property, lru_cache
from itertools import pairwise
from math import ceil, pi

import numpy as np
from numpy.linalg import norm

from soutwb.detailing.geometry.solids import Loft, Post, Prism

UP = np.array([0.0, 0.0, 1.0])


def dot(a, b):
    return (a * b).sum(-1)


def moved(points, place):
    (x, y, z, turn), points = place, np.asarray(points, float)
    return points @ np.array([[np.cos(turn), np.sin(turn), 0], [-np.sin(turn), np.cos(turn), 0], [0, 0, 1]]) + (x, y, z)


@lru_cache(maxsize=4096)
def circle(piece):
    """The centre, the radius and the angle of the arc through three points, and its axes."""
    a, b, c = np.array(piece)
    normal = np.cross(b - a, c - a)
    centre = a + np.cross(dot(b - a, b - a) * (c - a) - dot(c - a, c - a) * (b - a), normal) / (2 * dot(normal, normal))
    u = a - centre
    v = np.cross(normal / norm(normal), u)
    return centre, norm(u), np.arctan2(dot(c - centre, v), dot(c - centre, u)) % (2 * pi), u, v


@lru_cache(maxsize=4096)
def centre_line(rod):
    points = [rod.path()[0][0]]
    for piece in rod.path():
        if len(piece) == 3:
            centre, radius, angle, u, v = circle(piece)
            steps = np.linspace(0, angle, 1 + ceil(angle * (radius / 3e-3) ** 0.5))[1:-1]
            points += list(centre + np.outer(np.cos(steps), u) + np.outer(np.sin(steps), v))
        points.append(piece[-1])
    return np.array(points)


def lengths(line):
    return np.concatenate([[0], np.cumsum(norm(np.diff(line, axis=0), axis=1))])


def resampled(line, at):
    along = lengths(line)
    return np.stack([np.interp(at, along, line[:, rank]) for rank in range(3)], axis=1)


def to_segments(points, a, b):
    """The distances from points to segments, broadcast."""
    share = np.clip(dot(points - a, b - a) / np.maximum(dot(b - a, b - a), 1e-18), 0, 1)
    return norm(points - a - share[..., None] * (b - a), axis=-1)


def between_segments(a, b, c, d):
    u, v, w = b - a, d - c, a - c
    det = np.maximum(dot(u, u) * dot(v, v) - dot(u, v) ** 2, 1e-30)
    s = np.clip((dot(u, v) * dot(v, w) - dot(v, v) * dot(u, w)) / det, 0, 1)
    inner = to_segments(a + s[:, None] * u, c, d)
    return np.minimum.reduce([inner, *(to_segments(*each) for each in ((a, c, d), (b, c, d), (c, a, b), (d, a, b)))])


class Concrete:
    """The solids of one panel, as triangles."""

    def __init__(self, parts):
        self.solids, self.rings, self.piles = [], {}, []
        for part, place, solid in ((a, b, c) for a in parts for b in a.copies for c in a.solids):
            if isinstance(solid, Post):
                if len(solid.edges) == 2:
                    ends = moved([(*edge[0], 0) for edge in solid.edges], place)
                    self.piles.append((*ends.mean(0)[:2], norm(ends[0] - ends[1]) / 2, solid.low, solid.high))
                continue
            rings = moved((Loft.of(solid) if isinstance(solid, Prism) else solid).sections, place)
            self.rings[part.kind] = rings
            self.solids.append(
                (part.kind, np.array([*self._sides(rings), *self._cap(rings[0], -1), *self._cap(rings[-1], 1)]))
            )

    @staticmethod
    def _sides(rings):
        for near, far in pairwise(rings):
            for rank in range(len(near)):
                a, b, c, d = near[rank - 1], near[rank], far[rank], far[rank - 1]
                normal = np.cross(c - a, d - b)
                count = ceil((abs(dot(a - b + c - d, normal)) / max(norm(normal), 1e-12) / 2e-3) ** 0.5 + 1e-9)
                s = np.linspace(0, 1, count + 1)[:, None]
                grid = [(1 - t) * (a + s * (b - a)) + t * (d + s * (c - d)) for t in s]
                for one, two in pairwise(grid):
                    for at in range(count):
                        yield from ((one[at], one[at + 1], two[at + 1]), (one[at], two[at + 1], two[at]))

    @staticmethod
    def _cap(ring, way):
        return [(ring[0], *(a, b)[::way]) for a, b in pairwise(ring[1:])]

    def holds(self, points):
        """By the parity of the faces above each point."""
        found, points = np.zeros(len(points), bool), np.add(points, (1.3e-7, 0.7e-7, 0))
        for _, triangles in self.solids:
            a, u, v = triangles[:, 0], triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
            det, count = u[:, 0] * v[:, 1] - u[:, 1] * v[:, 0], np.zeros(len(points), int)
            for rank in np.nonzero(abs(det) > 1e-9)[0]:
                x, y = points[:, 0] - a[rank, 0], points[:, 1] - a[rank, 1]
                s, t = (x * v[rank, 1] - y * v[rank, 0]) / det[rank], (y * u[rank, 0] - x * u[rank, 1]) / det[rank]
                count += (
                    (s >= 0) & (t >= 0) & (s + t < 1) & (a[rank, 2] + s * u[rank, 2] + t * v[rank, 2] > points[:, 2])
                )
            found |= count % 2 == 1
        for x, y, radius, low, high in self.piles:
            found |= (norm(points[:, :2] - (x, y), axis=1) < radius) & (low < points[:, 2]) & (points[:, 2] < high)
        return found

    def shallow(self, points, tangents, radii, covers):
        """The ranks of the points whose bar is nearer to a free face than `covers(kind, normal)`."""
        ranks, beyond = [], []
        for kind, triangles in self.solids:
            for a, b, c in triangles:
                if (size := norm(normal := np.cross(b - a, c - a))) < 1e-9:
                    continue
                normal = normal / size
                depth = (a - points) @ normal
                need = covers(kind, normal) + radii * np.sqrt(np.maximum(1 - (tangents @ normal) ** 2, 0))
                near = np.nonzero((depth > 0) & (depth < need))[0]
                foot = points[near] + depth[near, None] * normal
                inside = np.all(
                    [(foot - p) @ np.cross(normal, q - p) >= 0 for p, q in ((a, b), (b, c), (c, a))], axis=0
                )
                ranks.append(near[inside])
                beyond.append(foot[inside] + 0.012 * normal)
        found = list(np.concatenate(ranks)[~self.holds(np.concatenate(beyond))]) if ranks else []
        if self.piles:
            piles, cover = np.array(self.piles), covers("piles", UP)
            x, y, radius, low, high = piles.T[..., None]
            side = radius - np.hypot(points[:, 0] - x, points[:, 1] - y) - radii
            ends = np.minimum(points[:, 2] - low, high - points[:, 2]) - radii * norm(tangents[:, :2], axis=1)
            found += list(np.nonzero(np.minimum(side, ends).max(0) < cover)[0])
        return found

    @cached_property
    def _joints(self):
        """A point of each end, and its normal."""
        rings = self.rings["footing" if "footing" in self.rings else "stem"]
        found = []
        for ring in (rings[0], rings[-1]):
            run = max((each - ring[0] for each in ring), key=lambda each: norm(each[:2]))
            found.append((ring[0], np.cross(run, UP) / norm(run[:2])))
        return found

    def to_joints(self, points):
        return np.minimum(*(abs((points - corner) @ normal) for corner, normal in self._joints))
