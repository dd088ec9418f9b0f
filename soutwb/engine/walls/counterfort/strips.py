"""The stem and the heel as strips that span along the wall, a distance s from one counterfort to the next."""

from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.reinforcement.forces import MOMENT, SHEAR, ForceBlock, SectionForces, merged, shear_and_moment
from soutwb.engine.results.ids import MemberId
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.results.members import DesignSection

StripText = Enum("StripText", "PRESSURE BETWEEN_RIBS SPANNING AT_EDGE")
BAY_SHEAR = 0.6
"""The shear of a strip at a counterfort, as a share of p s."""
_AT_RIB, _IN_BAY, _AT_EDGE = 8, 12, 12
"""The divisors of p s² in the moments. The first is that of the half bay that overhangs the last counterfort."""


class Strips(NamedTuple):
    """The strips of a cantilever from its root outwards, each of which starts at one of its sections."""

    cantilever: SectionForces
    """The forces that the member would have with no counterforts, without variants."""
    pressures: Array
    """The mean pressure p on each strip in each combination, in kPa."""

    @classmethod
    def of(cls, cantilever: SectionForces, width: float, at_tip: Array | float = 0.0) -> "Strips":
        """The strips of a given width. The load on each is what the cantilever's shear gains across it."""
        cantilever = cantilever.without_variants()
        return cls(cantilever, -np.diff(cantilever.forces[SHEAR], axis=0, append=at_tip) / width)

    def _forces(
        self, sections: Sequence[DesignSection], p: Array, ways: Sequence[tuple[Array | float, Array]]
    ) -> SectionForces:
        """The shear and the moment of each way in which some sections carry the pressures p."""
        block = ForceBlock(sections, self.cantilever.cases, remark=lambda *at: Label(StripText.PRESSURE, p=p.item(at)))
        return merged([SectionForces.of(block, shear_and_moment(*way)) for way in ways])

    def spanning(self, member: MemberId, s: float) -> SectionForces:
        """The forces at a counterfort, where a pressure stretches the face that it is on, and between two."""
        p = self.pressures
        derivation = Label(StripText.SPANNING, bay=s, shear=BAY_SHEAR, at_rib=_AT_RIB, in_bay=_IN_BAY)
        sections = [
            DesignSection(member, Label(StripText.BETWEEN_RIBS, place=at.place), at.thickness, derivation=derivation)
            for at in self.cantilever.sections
        ]
        return self._forces(sections, p, [(BAY_SHEAR * p * s, p * s**2 / divisor) for divisor in (_AT_RIB, -_IN_BAY)])

    def at_edge(self, place: Name, s: float, toe: SectionForces | None = None) -> SectionForces:
        """The forces where the stem and the heel hold each other, under the worse of the first two strips."""
        first, second = self.pressures[:1], self.pressures[1:2]
        p, root = np.where(np.abs(second) > np.abs(first), second, first), self.cantilever.sections[0]
        moment = at_least = p * s**2 / _AT_EDGE
        has_toe = toe is not None and not np.isnan(toe.forces[MOMENT]).all()
        if toe is not None:
            least = np.concatenate(list(_half_moments(toe, self.cantilever)))
            at_least = np.where(least > 0, np.maximum(moment, least), moment)
        derivation = Label(StripText.AT_EDGE, bay=s, at_edge=_AT_EDGE, has_toe=has_toe)
        section = DesignSection(root.member, place, root.thickness, derivation=derivation)
        return self._forces([section], p, [(p * s / 2, at_least), (0.0, -moment / 4)])


def _half_moments(toe: SectionForces, stem: SectionForces) -> Iterator[Array]:
    """Half the toe's greatest moment at the limit state of each case of the stem, once for each combination."""
    for case in stem.cases:
        greatest = np.fmax.reduce(-toe.forces[MOMENT][:, toe.columns(case.limit)], axis=None, initial=0.0)
        yield np.full(len(case.combinations), greatest / 2)
