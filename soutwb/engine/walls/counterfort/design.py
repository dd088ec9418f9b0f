"""The members of a counterfort wall, whose forces all follow from those of a plain cantilever wall."""

from collections.abc import Iterable, Sequence
from enum import Enum

import numpy as np

from soutwb.engine.reinforcement.forces import MOMENT, SHEAR, Block, SectionForces, merged, shear_and_moment
from soutwb.engine.reinforcement.sets import BarSet
from soutwb.engine.results.ids import MemberId, SectionCheck
from soutwb.engine.results.labels import Label
from soutwb.engine.results.members import DesignSection
from soutwb.engine.walls.base.method import SectionLoading
from soutwb.engine.walls.concrete.design import ReinforcedWall
from soutwb.engine.walls.concrete.elements import Element, FootingSlab, Stem
from soutwb.engine.walls.concrete.footing_forces import SLAB_SECTIONS
from soutwb.engine.walls.concrete.stem_forces import STEM_SECTIONS
from soutwb.engine.walls.counterfort.ribs import LINK_ROOM, Hangers, Links, Rib, RibMainBars
from soutwb.engine.walls.counterfort.strips import Strips

Edge = Enum("Edge", "OF_STEM OF_HEEL BESIDE_KEY")


class RibbedWall(ReinforcedWall):
    """The distribution bars of the stem and of the heel span between the counterforts; the main ones hold edges."""

    def __init__(self, loading: SectionLoading) -> None:
        super().__init__(loading)
        wall, body = self.project.wall, self.body
        self.bay, self.step = wall.length / wall.counterforts, wall.height / STEM_SECTIONS
        self.stem = self._stem_strips()
        heel = self.in_footing.at(self.in_footing.rows_of(MemberId.HEEL)[:SLAB_SECTIONS])
        self.heel = Strips.of(heel, (body.heel - body.foot_back) / SLAB_SECTIONS)
        self.rib = Rib(self.project, body, self.materials, self.stem, self.heel)

    def _stem_strips(self) -> Strips:
        """A force on the crest spreads down over half a bay."""
        even, shears = self.in_stem.at(range(STEM_SECTIONS)), self.in_stem.forces[SHEAR]
        if len(shears) == STEM_SECTIONS:
            return Strips.of(even, self.step)
        at_crest = np.nan_to_num(shears[STEM_SECTIONS][None])  # a state with no load there has no such section
        strips = Strips.of(even, self.step, at_crest)
        is_near = np.arange(STEM_SECTIONS)[::-1] * self.step < self.bay / 2
        strips.pressures[is_near] += at_crest / max(min(self.bay / 2, self.project.wall.height), self.step)
        return strips

    def elements(self) -> list[Element]:
        """The toe and the key stay cantilevers, and so does the stem within half a bay of its crest."""
        given, toe = (
            (self.project, self.body, self.materials),
            self.in_footing.at(self.in_footing.rows_of(MemberId.TOE)),
        )
        in_footing = [toe]
        if not np.isnan(self.heel.pressures).all():
            in_footing += [self.heel.at_edge(Label(Edge.OF_HEEL), self.bay), *self._beside_key()]
        footing = FootingSlab(*given, merged(in_footing))
        footing.spans = self.heel.spanning(MemberId.HEEL_SPAN, self.bay)

        near_crest = [
            row for row in reversed(range(STEM_SECTIONS)) if (STEM_SECTIONS - row) * self.step <= self.bay / 2
        ]
        cantilever = self.in_stem.at([*near_crest, *range(STEM_SECTIONS, len(self.in_stem.sections))])
        stem = Stem(*given, merged([self.stem.at_edge(Label(Edge.OF_STEM), self.bay, toe), cantilever]))
        stem.spans, stem.over_bottom_mat = self.stem.spanning(MemberId.STEM_SPAN, self.bay), LINK_ROOM / 2
        return [footing, stem, *super().elements()[2:]]

    def _beside_key(self) -> Iterable[SectionForces]:
        """The heel takes the key's moment either way."""
        for root in self.in_key.sections:
            thickness = self.heel.cantilever.sections[0].thickness
            section = DesignSection(MemberId.HEEL, Label(Edge.BESIDE_KEY), thickness, derivation=root.derivation)
            for sign in (1, -1):
                forces = shear_and_moment(0.0, sign * self.in_key.forces[MOMENT])
                yield SectionForces.of(Block([section], self.in_key.cases), forces)

    def other_sets(self, kinds: Sequence[SectionCheck]) -> Iterable[BarSet]:
        return RibMainBars(self.rib, kinds), Links(self.rib), Hangers(self.rib)
