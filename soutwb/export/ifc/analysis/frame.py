"""A strip of wall one metre wide as a plane frame, in the terms of IFC: items, activities and their groups.

X goes into the retained ground, Z is the level, and a moment about Y turns Z towards X. In m and kN.
A `key` goes into a GlobalId, so it holds no size, and is the same in every language.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from soutwb.engine.results.ids import MemberId
from soutwb.model.polyline import Point

Forces = tuple[float, float, float]
"""The forces along X and along Z, and the moment about Y."""
Sample = tuple[float, float, float, float]
"""A distance from a member's start, then the forces there."""
Stiffness = float | bool
"""True is rigid and False is free."""

TO_THE_FRONT, TO_THE_BACK, DOWN = (-1.0, 0.0), (1.0, 0.0), (0.0, -1.0)
NEGLIGIBLE = 5e-4
"""The least force or moment that is written."""
SAME_NODE = 0.005
"""Nodes that are closer are one."""


class Material(NamedTuple):
    """The material of a member, with its Young's modulus in kPa."""

    name: str
    category: str
    modulus: float | None = None


class Profile(NamedTuple):
    """A rectangle, `width` along the wall. One whose depth is not known has only its name."""

    name: str
    width: float = 1.0
    depth: float | None = None


def slab(*depths: float) -> tuple[Profile, ...]:
    """The profile of a solid strip, or those of its two ends if it tapers."""
    distinct = dict.fromkeys(round(depth, 4) for depth in depths)
    return tuple(Profile(f"1000 × {1000 * depth:g}", 1.0, depth) for depth in distinct)


class Products(NamedTuple):
    """The built elements that an item stands for: their kinds and, for a row, the name of its record and its level."""

    kinds: tuple[str, ...] = ()
    record: str | None = None
    level: float | None = None


class Support(NamedTuple):
    """A support at a node, stiff along X and Z; or a bed, stiff along and across its member, per metre of that."""

    name: str
    stiffness: tuple[Stiffness, Stiffness]
    description: str = ""
    products: Products = Products()


@dataclass(frozen=True)
class Node:
    """A node of the frame, whose point is rounded to 0.01 mm."""

    key: str
    name: str
    point: Point
    support: Support | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "point", (round(self.point[0], 5), round(self.point[1], 5)))


class Beam(NamedTuple):
    """A straight member. Its local z points to the back if it runs down, and upwards if it runs along X."""

    key: str
    name: str
    start: Node
    end: Node
    kind: Literal["beam", "rigid", "tie"] = "beam"
    material: Material | None = None
    profiles: tuple[Profile, ...] = ()
    products: Products = Products()
    bed: Support | None = None
    description: str = ""
    member: MemberId | None = None
    """The member of the results that it is part of."""

    @property
    def length(self) -> float:
        return math.dist(self.start.point, self.end.point)

    @property
    def tangent(self) -> Point:
        (x0, z0), (x1, z1) = self.start.point, self.end.point
        return (x1 - x0) / self.length, (z1 - z0) / self.length

    def at(self, distance: float) -> Point:
        (x, z), (dx, dz) = self.start.point, self.tangent
        return x + distance * dx, z + distance * dz

    def distance_to(self, point: Point) -> float:
        """The distance along the member to the foot of the perpendicular from a point."""
        (x, z), (dx, dz) = self.start.point, self.tangent
        return (point[0] - x) * dx + (point[1] - z) * dz

    def local(self, forces: Forces) -> Forces:
        """Forces along X and Z as N, V and M."""
        (fx, fz, moment), (dx, dz) = forces, self.tangent
        return fx * dx + fz * dz, fz * dx - fx * dz, moment


class Activity(NamedTuple):
    """A load or a result, on a member or on a node. On a node it has one sample, at 0."""

    key: str
    name: str
    on: Beam | Node
    samples: tuple[Sample, ...]
    kind: Literal["spread", "points", "forces", "joints", "level-joints", "displacement"] = "spread"
    """A load per metre of member, or at points; then internal forces: all along in the member's axes, at joints
    only, and at level joints in X and Z."""

    @classmethod
    def point(cls, key: str, name: str, on: Beam | Node, forces: Forces, distance: float = 0.0) -> Activity:
        return cls(key, name, on, ((distance, *forces),), "points")

    @property
    def is_significant(self) -> bool:
        return any(abs(value) >= NEGLIGIBLE for sample in self.samples for value in sample[1:])

    def scaled(self, factor: float) -> Activity:
        return self._replace(samples=tuple((at, factor * x, factor * z, factor * y) for at, x, z, y in self.samples))


@dataclass(frozen=True, eq=False)
class LoadGroup:
    """A load case: the loads of one action."""

    key: str
    name: str
    loads: tuple[Activity, ...]
    action: str
    """`permanent`, `variable`, `accidental`, or empty where it holds several."""
    source: str
    """What IFC calls it, or our own word for a source that IFC does not list."""
    description: str = ""


class ResultGroup(NamedTuple):
    """The reactions and forces of a combination, with its factor on each load case. An envelope has no factors."""

    key: str
    name: str
    factors: tuple[tuple[LoadGroup, float], ...]
    results: tuple[Activity, ...]
    purpose: str = ""
    description: str = ""


class Frame(NamedTuple):
    """All that one analysis model holds."""

    key: str
    name: str
    description: str
    beams: tuple[Beam, ...]
    load_groups: tuple[LoadGroup, ...]
    result_groups: tuple[ResultGroup, ...]
