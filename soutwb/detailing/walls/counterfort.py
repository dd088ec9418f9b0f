"""Counterfort walls. A counterfort stands on the heel, in the middle of each equal length of wall."""

import math

from soutwb.detailing.bars.sets import SetId
from soutwb.detailing.geometry.solids import Element, Outline, Prism
from soutwb.detailing.ground.terrain import Terrain
from soutwb.detailing.parts.concrete import concrete_name
from soutwb.detailing.walls.concrete import ReinforcedConcreteDetailing
from soutwb.engine.results.bars import RibBars
from soutwb.engine.walls.registry import outline_of
from soutwb.language import mark, tr
from soutwb.model import Footing, Project, Wall


class CounterfortDetailing(ReinforcedConcreteDetailing):
    """A reinforced wall with counterforts between its stem and its heel."""

    stem_remark = mark("Its forces are those of the stem and the counterforts together.")

    def footing_elements(self, wall: Wall, footing: Footing) -> list[Element]:
        found = super().footing_elements(wall, footing)
        if found and footing.heel:
            count, thickness = wall.counterforts, wall.counterfort_thickness
            bay, material = wall.length / count, concrete_name(wall)
            first = Prism(outline_of(wall, footing).rib_outline, thickness, (bay - thickness) / 2)
            found.append(Element("counterfort", tr("Counterfort"), material, (first,), count, (bay, 0.0, 0.0)))
        return found

    def buried(self, terrain: Terrain) -> list[tuple[Outline, float]]:
        wall = terrain.wall
        share = wall.counterforts * wall.counterfort_thickness / wall.length
        return [*super().buried(terrain), (terrain.body.rib_outline, share)]

    def bar_lengths(self, project: Project) -> dict[SetId, float]:
        wall, footing = project.wall, project.footing
        height, per_metre = wall.top - wall.foot, wall.counterforts / wall.length
        side = height * (footing.heel / 2 + wall.depth) + footing.heel * footing.thickness
        main = per_metre * wall.counterfort_thickness * (math.hypot(height, footing.heel) + footing.thickness)
        ties = 2 * per_metre * side
        return {RibBars.MAIN: main, RibBars.LINKS: ties, RibBars.HANGERS: ties, **super().bar_lengths(project)}


DETAILING = {"counterfort": CounterfortDetailing()}
