"""The analysis of a cantilever wall: that of any reinforced stem on a footing."""

from dataclasses import replace

from soutwb.engine.walls.concrete.design import ReinforcedDesign
from soutwb.engine.walls.concrete.elements import Stem
from soutwb.engine.walls.concrete.method import ReinforcedMethod
from soutwb.engine.walls.concrete.stem_forces import STEM_SECTIONS


class _CantileverDesign(ReinforcedDesign):
    def stem(self) -> Stem:
        """The stem. With no anchors, it is screened at its foot, at half its height and at a loaded crest."""
        screened = 0, STEM_SECTIONS // 2, *range(STEM_SECTIONS, len(self.in_stem.sections))
        return super().stem() if self.project.anchors else replace(super().stem(), screened=screened)


class _CantileverMethod(ReinforcedMethod):
    design = _CantileverDesign


METHOD = _CantileverMethod()
