"""The factor of safety of many circles at once, by Bishop's simplified method or by Fellenius's."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from soutwb.engine.angles import cosd, sind
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.slope.model import SlopeModel
from soutwb.engine.mechanics.slope.slices import cut, onto_slices

SLICES = 50
LEAST_FACTOR, _GREATEST_FACTOR = 1e-3, 1e3
LEAST_M = 0.2
"""Of mα/cos α. Under it, Bishop's normal force on a steep exit grows without bound."""
_ROUNDS = 40
_HAS_HEAD = 1e-6
"""How far inside a circle the head of a tie must be, in m. The search tries circles that pass right through one."""


@dataclass(frozen=True)
class Arcs:
    """Each runs from its exit to its entry. Angles are those of the base, in radians, rising towards positive x."""

    x: Array
    level: Array
    """With `x`, the centre."""
    radius: Array
    start: Array
    end: Array

    @classmethod
    def through(cls, exit: tuple[Array, Array], entry: tuple[Array, Array], half_angle: Array) -> Arcs:
        run, rise = entry[0] - exit[0], entry[1] - exit[1]
        radius, chord = np.hypot(run, rise) / (2 * np.sin(half_angle)), np.arctan2(rise, run)
        start = chord - half_angle
        return cls(
            exit[0] - radius * np.sin(start), exit[1] + radius * np.cos(start), radius, start, chord + half_angle
        )

    def points(self, angles: Array) -> tuple[Array, Array]:
        radius = self.radius[:, None]
        return self.x[:, None] + radius * np.sin(angles), self.level[:, None] - radius * np.cos(angles)


class Balance:
    """Moments are about each centre, and divided by its radius."""

    def __init__(self, mass: SlopeModel, arcs: Arcs, count: int = SLICES) -> None:
        self.mass, self.arcs = mass, arcs
        start, end, self.radius = arcs.start[:, None], arcs.end[:, None], arcs.radius[:, None]
        breaks = np.arcsin(np.minimum(np.maximum((mass.breaks - arcs.x[:, None]) / self.radius, -1), 1))
        even = start + (end - start) * (np.arange(count + 1) * (1 / count))
        angles = np.sort(np.concatenate([even, np.minimum(np.maximum(breaks, start), end)], axis=1))
        middles = (angles[:, 1:] + angles[:, :-1]) / 2
        self.sin, self.cos = np.sin(middles), np.cos(middles)
        self.slices = cut(mass, *arcs.points(angles), arcs.level[:, None] - self.radius * self.cos)
        self.pulls = [self._pull(index) for index in range(len(mass.ties))]

    def _pull(self, index: int) -> tuple[Array, Array, Array]:
        """A tie's force, its holding moment, and x of its cut. It holds only a mass that has its head."""
        tie, arcs, edges = self.mass.ties[index], self.arcs, self.slices.edges
        cos, sin, dx, dz = cosd(tie.inclination), sind(tie.inclination), tie.head[0] - arcs.x, tie.head[1] - arcs.level
        room, towards = arcs.radius**2 - dx**2 - dz**2, dx * cos - dz * sin
        distance = np.sqrt(np.maximum(towards**2 + room, 0)) - towards
        is_inside = room > 2 * arcs.radius * _HAS_HEAD
        force = tie.force(distance) * (is_inside & (edges[:, 0] <= tie.head[0]) & (tie.head[0] <= edges[:, -1]))
        return force, -force * (dx * sin + dz * cos) / arcs.radius, tie.head[0] + distance * cos

    def _ties(self, is_passive: bool) -> tuple[Array | float, Array | float]:
        """Their holding moment, and their downward force on each slice."""
        moment: Array | float = 0.0
        down: Array | float = 0.0
        for tie, (force, holding, x) in zip(self.mass.ties, self.pulls, strict=True):
            if tie.is_passive == is_passive:
                moment = moment + holding
                if tie.inclination:
                    down = down + onto_slices(self.slices, x, force * sind(tie.inclination))
        return moment, down

    @cached_property
    def active(self) -> tuple[Array | float, Array | float]:
        return self._ties(False)

    @cached_property
    def passive(self) -> tuple[Array | float, Array | float]:
        return self._ties(True)

    @cached_property
    def driving(self) -> Array:
        """Without the placed loads on the ground."""
        slices, arcs, edges = self.slices, self.arcs, self.slices.edges
        moment = slices.thrust * arcs.level - slices.thrust_moment
        if self.mass.kh:
            moment = moment + (slices.inertia * arcs.level[:, None] - slices.inertia_moment).sum(axis=1)
        for shove in self.mass.shoves:
            # A couple that tips the wall towards the front turns against a mass that slides out under it.
            turn = shove.force * (arcs.level - shove.level) - shove.couple
            is_on = (edges[:, 0] <= shove.x) & (shove.x <= edges[:, -1])
            moment = moment + is_on * (np.maximum(turn, 0) if shove.is_placed else turn)
        return np.asarray((slices.weight * self.sin).sum(axis=1) + moment / arcs.radius - self.active[0])

    @cached_property
    def _lever(self) -> Array:
        """The driving moment of a unit of placed load."""
        mass = self.mass
        return np.asarray(
            (1 + mass.kv) * self.sin + mass.kh * (self.arcs.level[:, None] - self.slices.top) / self.radius
        )

    @cached_property
    def _effective(self) -> Array:
        return np.asarray(np.maximum(self.slices.weight - self.slices.pore * self.slices.width, 0))

    @cached_property
    def _grip(self) -> tuple[Array, Array]:
        """What does not change with the factor: sin α tan φ, and c b."""
        return self.sin * self.slices.friction, self.slices.cohesion * self.slices.width

    def bishop_terms(self, factor: Array) -> tuple[Array, Array, Array]:
        """At these factors, by slice: the strength that is mobilised, F mα, and the placed load that acts."""
        slices, factor = self.slices, factor[:, None]
        upright, (leaning, cohesion) = factor * self.cos, self._grip
        divisor = np.maximum(upright + leaning, LEAST_M * upright) + 1e-12
        normal, placed = self._effective, np.zeros(1)
        if self.mass.ties:
            normal = normal + self.active[1] + self.passive[1] / factor
        if slices.placed is not None:
            placed = slices.placed * (self._lever * divisor > (1 + self.mass.kv) * slices.friction)
            normal = normal + (1 + self.mass.kv) * placed
        return (cohesion + normal * slices.friction) / divisor, divisor, placed

    def moments(self, factor: Array, method: str) -> tuple[Array, Array, Array]:
        """At these factors: the mobilised resisting moment, how fast it falls as they grow, and the driving moment."""
        held = self.passive[0] / factor
        if method == "bishop":
            terms, divisor, placed = self.bishop_terms(factor)
            soil, fall = terms.sum(axis=1), (terms * self.cos / divisor).sum(axis=1)
        else:
            terms, placed = self.fellenius_terms(factor)
            soil = terms.sum(axis=1)
            fall = soil / factor
        driving = self.driving if self.slices.placed is None else self.driving + (placed * self._lever).sum(axis=1)
        return soil + held, fall + np.maximum(held, 0) / factor, driving

    def fellenius_terms(self, factor: Array) -> tuple[Array, Array]:
        """The normal force is that of the effective weight, so that deep water changes nothing."""
        slices, mass, factor = self.slices, self.mass, factor[:, None]
        normal, placed = self._effective * self.cos - slices.inertia * self.sin, np.zeros(1)
        for tie, (force, _, x) in zip(mass.ties, self.pulls, strict=True):
            across = self.sin * cosd(tie.inclination) + self.cos * sind(tie.inclination)
            normal = normal + onto_slices(slices, x, force) * across / (factor if tie.is_passive else 1.0)
        if slices.placed is not None:
            across = (1 + mass.kv) * self.cos - mass.kh * self.sin
            placed = slices.placed * (self._lever * factor > across * slices.friction)
            normal = normal + placed * across
        length = slices.width / np.maximum(self.cos, 1e-9)
        return (slices.cohesion * length + np.maximum(normal, 0) * slices.friction) / factor, placed

    def factors(self, method: str = "bishop", guess: float = 1.5) -> Array:
        """Infinite where nothing drives. Newton's steps are on 1/resistance, which is nearly linear."""
        factor = np.full_like(self.arcs.x, min(guess, _GREATEST_FACTOR))
        for _ in range(_ROUNDS):
            resisting, fall, driving = self.moments(factor, method)
            step = np.maximum(resisting, 1e-9) / (fall + 1e-12) * (resisting / np.maximum(driving, 1e-9) - 1)
            lowest = np.maximum(factor / 5, LEAST_FACTOR)
            before, factor = factor, np.minimum(np.maximum(factor + step, lowest), _GREATEST_FACTOR)
            # Factors far above the least decide nothing.
            if (np.abs(factor / before - 1) < np.where(factor < 2 * factor.min(), 3e-4, 0.02)).all():
                break
        return np.where((factor < _GREATEST_FACTOR) & (driving > 1e-6), factor, np.inf)
