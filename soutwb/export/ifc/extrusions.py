"""Finds the extrusion, cut by a plane at each end, that a loft is the same solid as."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from soutwb.detailing.geometry.solids import Loft
from soutwb.model.alignment.surface import Array

_SAME = 1e-6


class Extrusion(NamedTuple):
    """A profile swept in a straight line, between two planes."""

    axes: Array
    """X and Y of the profile, then the direction, as rows."""
    origin: Array
    profile: Array
    """The points of the profile, anticlockwise."""
    reach: tuple[float, float]
    """The distances of its two ends from the origin, along the direction."""
    ends: tuple[tuple[Array, Array], ...]
    """A point of each end, and its normal out of the solid."""

    def is_square(self, end: int) -> bool:
        return bool(np.linalg.norm(np.cross(self.ends[end][1], self.axes[2])) < _SAME)


def axes_along(direction: Array) -> Array:
    """Axes as rows, with Z along a direction and X level."""
    z = direction / np.linalg.norm(direction)
    across = np.hypot(z[0], z[1])
    x = np.array([-z[1], z[0], 0.0]) / across if across > _SAME else np.array([1.0, 0.0, 0.0])
    return np.array([x, np.cross(z, x), z])


def extrusion_of(loft: Loft) -> Extrusion | None:
    """The extrusion that a loft is. None for one that is curved or twisted, or that tapers both ways."""
    return next(filter(None, map(_through, _readings(np.array(loft.rings)))), None)


def _readings(rings: Array) -> Iterator[Array]:
    """The ways to take a loft as rings: a block may also run upwards or across, as under a sloping crest."""
    yield rings
    if rings.shape[:2] == (2, 4):
        near, far = rings
        for sides in (((0, 1), (3, 2)), ((1, 2), (0, 3))):
            yield np.array([[near[a], far[a], far[b], near[b]] for a, b in sides])


def _through(rings: Array) -> Extrusion | None:
    """The extrusion through these rings, if they have one profile and plane ends."""
    origin, edges = rings[0, 0], rings[-1] - rings[0]
    if np.linalg.norm(edges.mean(axis=0)) < _SAME:
        return None
    axes = axes_along(edges.mean(axis=0))
    local = (rings - origin) @ axes.T
    profile, depths = local[0, :, :2], local[:, :, 2]
    if np.abs(local[:, :, :2] - profile).max() > _SAME or (depths[-1] - depths[0]).min() < _SAME:
        return None
    ends = []
    for ring, way in ((rings[0] - origin, -1), (rings[-1] - origin, 1)):
        middle, normal = ring.mean(axis=0), np.cross(ring, np.roll(ring, -1, axis=0)).sum(axis=0)
        if abs(onwards := normal @ axes[2]) < _SAME**2:
            return None
        normal *= way * np.sign(onwards) / np.linalg.norm(normal)
        if np.abs((ring - middle) @ normal).max() > _SAME:
            return None
        ends.append((origin + middle, normal))
    profile = profile[np.linalg.norm(profile - np.roll(profile, 1, axis=0), axis=1) > _SAME]
    reach = float(depths[0].min()), float(depths[-1].max())
    return Extrusion(axes, origin, profile if onwards > 0 else profile[::-1], reach, tuple(ends))
