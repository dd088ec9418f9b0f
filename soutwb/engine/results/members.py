"""The members of a concrete wall as beams one metre wide, with the forces that they are designed for."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

from soutwb.cached import cached_property
from soutwb.engine.arrays import Array
from soutwb.engine.results.ids import MemberId
from soutwb.engine.results.labels import Name
from soutwb.model.polyline import Point

LimitState = Literal["ultimate", "characteristic", "quasi-permanent"]
LIMIT_STATES: tuple[LimitState, ...] = get_args(LimitState)


@dataclass(eq=False, slots=True)
class DesignSection:
    """A cross-section of a member that is checked. Lengths in m."""

    member: MemberId
    place: Name
    thickness: float
    reach: float = 0.0
    """Its distance from the root of the member."""
    point: Point = (0.0, 0.0)
    """Its x and its level on the member's axis."""
    derivation: Name = ""
    """How its forces come about, where they are not a sum over the actions."""


class InternalForces(NamedTuple):
    """The forces on a section in kN/m and kN·m/m, with the signs of `Member`."""

    normal: float
    shear: float
    moment: float


class MemberSection(NamedTuple):
    """A design section with its forces by combination. One with no contact pressure is missing from the footing."""

    place: Name
    point: Point
    thickness: float
    forces: Mapping[Name, InternalForces]


@dataclass(frozen=True, eq=False)
class Member:
    """A cantilever, from its root to its tip.

    Compression is positive. So is a moment that stretches the back of the stem, the top of the toe, the heel or the
    shelf, or the front of the key; and the shear of a load that makes such a moment.
    """

    key: MemberId
    sections: Sequence[DesignSection]
    """Its design sections, from the root outwards."""
    tip: Point
    forces: Array
    """Sections × combinations × (N, V, M). V and M are NaN where a section has none in a combination."""
    list_combinations: Callable[[], Iterable[tuple[Name, LimitState]]]

    @cached_property
    def _combinations(self) -> list[tuple[Name, LimitState]]:
        return list(self.list_combinations())

    @cached_property
    def limits(self) -> dict[Name, LimitState]:
        """The limit state of each combination."""
        return dict(self._combinations)

    @cached_property
    def stations(self) -> tuple[MemberSection, ...]:
        """The sections, with their forces by the name of the combination."""
        stations = []
        for section, row in zip(self.sections, self.forces.tolist(), strict=True):
            named = zip(self._combinations, row, strict=True)
            forces = {name: InternalForces(*nvm) for (name, _), nvm in named if not math.isnan(nvm[2])}
            stations.append(MemberSection(section.place, section.point, section.thickness, forces))
        return tuple(stations)
