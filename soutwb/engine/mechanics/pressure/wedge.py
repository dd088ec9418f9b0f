"""Culmann's method: Coulomb's wedge tried on every plane, under any ground line, water and loads."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.pressure.coefficients import crack_stress
from soutwb.engine.mechanics.pressure.column import Band, Column
from soutwb.engine.mechanics.pressure.face import Face
from soutwb.model import Layer

_CRACKS = 0.0, 0.5, 1.0, 1.5
"""The depths of tension crack that are tried, as shares of Rankine's."""
_EXITS = np.concatenate([np.geomspace(1e-4, 0.01, 25), np.geomspace(0.01, 5, 220), np.geomspace(5, 200, 40)])
"""Where the planes come out of the ground, in heights of the face."""


class StripLoad(NamedTuple):
    """A pressure on the ground between two values of x."""

    start: float
    end: float
    pressure: float


@dataclass(frozen=True)
class Quake:
    kh: float
    kv: float
    """Positive when it adds to the weight."""
    pervious: bool = False

    def shaken(self, band: Band) -> float:
        """The unit weight that has inertia. Water that moves freely leaves the soil to itself."""
        return band.layer.unit_weight if self.pervious else band.total


class Thrusts(NamedTuple):
    """The horizontal thrust on the face above each level. The arrays are shared: leave them as they are."""

    wedge: Array
    exits: Array
    """How far from the face the worst wedge comes out. Infinite where the ground slides by itself."""
    block: Array
    """Of the soil over a leaning back alone, where a crack that goes down to the back sets it loose."""
    unblocked: Array
    """Of the worst wedge, without the part of it that is such a block."""

    @property
    def worst(self) -> Array:
        return np.maximum(self.wedge, self.block)

    def beyond(self, other: "Thrusts") -> Array:
        """A block that governs the other hides nothing, as that thrust may come from a coefficient, which has none."""
        return np.maximum(self.worst - other.worst, self.wedge - other.wedge)


@dataclass(frozen=True)
class Wedges:
    """Each has its true effective weight, and the strength of `layer` all along a plane that may end at a crack."""

    face: Face
    column: Column
    layer: Layer
    inclination: float
    """Of the thrust, from the horizontal."""

    def thrusts(
        self, levels: Array, surcharge: float, strips: Sequence[StripLoad] = (), quake: Quake | None = None
    ) -> Thrusts:
        return _worst(self, tuple(levels.tolist()), surcharge, tuple(strips), quake)


@lru_cache(maxsize=1024)
def _worst(
    wedges: Wedges, levels: tuple[float, ...], surcharge: float, strips: tuple[StripLoad, ...], quake: Quake | None
) -> Thrusts:
    face, layer = wedges.face, wedges.layer
    phi, alpha = np.radians(layer.friction_angle), np.radians(wedges.inclination)
    edges = tuple(x - face.x for strip in strips for x in strip[:2] if face.x < x < np.inf)
    crack = wedges.column.depth_at(crack_stress(layer.friction_angle, layer.cohesion) - surcharge, face.top)
    breaks = [distance for distance, _ in face.departures]
    exits = np.unique(np.concatenate([face.height * _EXITS, breaks, edges]))
    rises = np.interp(face.x + exits, face.ground.xs, face.ground.ys) - face.top
    depths = (np.array(levels) - face.top)[:, None]
    feet = -depths * tand(face.lean)
    runs = exits - feet
    steepest = np.minimum.accumulate(np.arctan2(rises - depths, runs), axis=1)
    loads = surcharge * exits
    for start, end, pressure in strips:
        loads = loads + pressure * np.clip(np.minimum(face.x + exits, end) - max(start, face.x), 0, None)

    kh, kv = (quake.kh, quake.kv) if quake else (0.0, 0.0)
    has_block = crack > 0 and face.lean > 1e-6
    backs = -exits / tand(face.lean) if has_block else exits[:0]

    def weigher(unit_weight: Callable[[Band], float]) -> tuple[Callable[[Array], Array], Array]:
        """With S(z) the weight above level z, a wedge weighs ∮ S dx around its outline. So does each block."""

        def mean(start: Array | float, end: Array) -> Array:
            return _mean_stress(wedges.column, unit_weight, face.top, np.asarray(start), end)

        on_top = loads - np.cumsum(np.diff(exits, prepend=0.0) * mean(np.append(0.0, rises[:-1]), rises))
        fixed = feet * mean(0.0, depths) + on_top
        blocks = exits * mean(0.0, backs) + on_top if has_block else backs
        return lambda ends: fixed + runs * mean(depths, ends), blocks

    weigh, blocks = weigher(lambda band: band.effective)
    shake, shaken = weigher(quake.shaken) if quake else (weigh, blocks)
    block = _Block(exits, rises - backs, (1 + kv) * blocks, kh * shaken, phi, alpha) if has_block else None
    thrusts = unblocked = np.zeros_like(steepest)
    for depth in {share * crack for share in _CRACKS}:
        # Each force is resolved across the soil's reaction, and multiplied by the length of the plane.
        ends = rises - depth
        weights, climbs = weigh(ends), ends - depths
        sines, flats = climbs * np.cos(phi) - runs * np.sin(phi), runs * np.cos(phi) + climbs * np.sin(phi)
        drive, can_slide = weights * sines, sines > 0
        if quake:
            drive, can_slide = (1 + kv) * drive + kh * shake(ends) * flats, weights > 0
        drive -= layer.cohesion * np.cos(phi) * (climbs**2 + runs**2)
        cosines = runs * np.cos(phi + alpha) + climbs * np.sin(phi + alpha)
        in_the_ground = (np.arctan2(climbs, runs) <= steepest) & (exits >= -ends * tand(face.lean))
        usable = in_the_ground & can_slide & (cosines > 1e-12)
        per_drive = np.divide(np.cos(alpha), cosines, out=np.zeros_like(drive), where=usable)
        found = drive * per_drive
        if block:
            down, out = block.forces(block.width(depth))
            its_part = (down * sines + out * flats) * per_drive
            unblocked = np.maximum(unblocked, found - np.maximum(its_part, 0.0))
            found -= np.maximum(its_part - block.thrust(down, out), 0.0) * (np.arctan2(sines, flats) > block.slide)
        thrusts = np.maximum(thrusts, found)
    worst, outs = thrusts.max(axis=1), np.append(exits[:-1], np.inf)[thrusts.argmax(axis=1)]
    if block is None:
        return Thrusts(worst, outs, np.zeros_like(worst), worst)
    loose = block.forces(np.minimum(feet[:, 0], block.width(max(_CRACKS) * crack)))
    return Thrusts(worst, outs, block.thrust(*loose), unblocked.max(axis=1))


class _Block:
    """The soil over a leaning back, in front of a crack that goes down to it. Angles are in radians.

    It slides down the back and bears on the crack, where it has friction and no cohesion. With no friction either, the
    thinnest sliver would push like a fluid. But a crack in such clay sticks once it is pressed shut, so the block
    pushes with no more than its weight, as on the plane at 45° along which that clay shears.
    """

    def __init__(self, widths: Array, cracks: Array, down: Array, out: Array, phi: float, alpha: float) -> None:
        """For each width: the depth of the crack, and the downward and the outward force on the block."""
        self.widths, self.down, self.out = (np.append(0.0, each) for each in (widths, down, out))
        self.cracks, self.alpha = np.maximum.accumulate(np.append(0.0, cracks)), alpha
        self.slide = min(math.pi / 2 - phi, math.atan2(math.cos(alpha), math.cos(alpha) - math.sin(alpha)))
        """The slope of the steepest plane that it bears on, less φ."""

    def width(self, crack: float) -> Array:
        return np.asarray(np.interp(crack, self.cracks, self.widths))

    def forces(self, width: Array) -> tuple[Array, Array]:
        return np.interp(width, self.widths, self.down), np.interp(width, self.widths, self.out)

    def thrust(self, down: Array, out: Array) -> Array:
        drive = down * math.sin(self.slide) + out * math.cos(self.slide)
        return drive * math.cos(self.alpha) / math.cos(self.slide - self.alpha)


def _mean_stress(column: Column, unit_weight: Callable[[Band], float], datum: float, start: Array, end: Array) -> Array:
    """The mean of S along a straight line between two levels. Levels and S are counted from `datum`."""
    low, high = np.minimum(start, end), np.maximum(start, end)
    mean: Array = -unit_weight(column.bands[0]) * (low + high) / 2
    for above, below in zip(column.bands, column.bands[1:], strict=False):
        if unit_weight(below) == unit_weight(above) or above.low - datum <= low.min():
            continue
        most, least = np.maximum(above.low - datum - low, 0), np.maximum(above.low - datum - high, 0)
        under = np.divide(most - least, high - low, out=np.ones_like(most), where=high - low > 1e-12)
        mean = mean + (unit_weight(below) - unit_weight(above)) * under * (most + least) / 2
    return mean
