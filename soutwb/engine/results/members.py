"""The members of a concrete wall as beams one metre wide, with the forces that they are designed for."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from soutwb.engine.results.labels import Name
from soutwb.model.polyline import Point

LimitState = Literal["ultimate", "characteristic", "quasi-permanent"]


class InternalForces(NamedTuple):
    """Per metre of wall. The signs are those of `Member`."""

    normal: float
    shear: float
    moment: float


class MemberSection(NamedTuple):
    place: Name
    point: Point
    """On the member's axis: x and the level."""
    thickness: float
    forces: Mapping[Name, InternalForces]
    """By combination. One that has no contact pressure is missing from the footing."""


@dataclass(frozen=True)
class Member:
    """A cantilever, from its root to its tip.

    Compression is positive. So is a moment that stretches the back of the stem, the top of the toe, the heel or the
    shelf, or the front of the key; and the shear of a load that makes such a moment.
    """

    key: str
    """`stem`, `toe`, `heel`, `key` or `shelf`."""
    title: str
    stations: tuple[MemberSection, ...]
    """From the root outwards."""
    tip: Point
    limits: Mapping[Name, LimitState]
    """That of each combination."""
