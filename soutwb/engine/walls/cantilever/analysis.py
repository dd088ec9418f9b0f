"""The analysis of a cantilever wall: that of any reinforced stem on a footing."""

from soutwb.engine.reinforcement.forces import SectionForces
from soutwb.engine.walls.concrete.design import ReinforcedWall
from soutwb.engine.walls.concrete.method import ReinforcedMethod
from soutwb.engine.walls.concrete.stem_forces import STEM_SECTIONS


class _CantileverWall(ReinforcedWall):
    def screened_rows(self, forces: SectionForces) -> list[int]:
        """A stem with no anchors is screened at its foot, at half its height and at a loaded crest."""
        rows = super().screened_rows(forces)
        if forces is self.in_stem and not self.project.anchors:
            return [0, STEM_SECTIONS // 2, *rows[STEM_SECTIONS:]]
        return rows


class _CantileverMethod(ReinforcedMethod):
    design = _CantileverWall


METHOD = _CantileverMethod()
