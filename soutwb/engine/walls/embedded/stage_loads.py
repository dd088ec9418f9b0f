"""What acts on the wall in one stage of one variant, cell by cell."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.beam.mesh import Mesh
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.load_cases import StagedLoadCase
from soutwb.engine.walls.embedded.schedule import Phase
from soutwb.engine.walls.embedded.validation import check_flow
from soutwb.engine.walls.embedded.water import BACK, FRONT
from soutwb.model.polyline import Polyline


@dataclass(frozen=True)
class Crest:
    horizontal: float
    couple: float
    vertical: float


class StageLoads:
    """The earth pressures have a row for the back and one for the front. They act on `share` of the wall's length."""

    def __init__(self, site: Excavation, variant: StagedLoadCase, phase: Phase, mesh: Mesh) -> None:
        self.site, self.variant, self.phase, self.mesh = site, variant, phase, mesh
        self.excavation, self.load_case = site, variant
        self.pit = site.water(phase)
        check_flow(self.pit)
        self.sides = [site.side(variant, phase, side, float(mesh.nodes[-1])) for side in (BACK, FRONT)]
        self.active = np.maximum(self._means([each.active for each in self.sides]), 0.0)
        passive = self._means([each.passive for each in self.sides])
        self.share: Array = np.ones_like(mesh.lengths)
        if site.wall.type == "soldier-pile":
            self.share, passive = self._on_piles(passive)
        self.passive: Array = np.maximum(passive, self.active)
        behind, in_front = self._means([self.pore_pressure(BACK), self.pore_pressure(FRONT)])
        net = (behind - in_front) * self.share
        self.water: Array = np.where(net > 0, variant.water_factor * net, net)
        """Net, per metre of wall."""

    def _means(self, profiles: list[Polyline]) -> Array:
        return np.array([self.site.means(self.mesh, each) for each in profiles])

    @cached_property
    def rest(self) -> Array:
        return np.asarray(np.maximum(self._means([each.rest for each in self.sides]), self.active))

    @property
    def moduli(self) -> Array:
        """A cell that the ground only partly covers has that part of its modulus."""
        mesh, fill = self.mesh, self.site.fill(self.phase)
        natural = self.site.means(mesh, self.site.moduli)
        in_front = (
            np.where(mesh.centres > fill.floor, fill.kh or 0.0, natural) if fill and fill.floor is not None else natural
        )
        covered = [np.clip((side.face.top - mesh.edges[1:]) / mesh.lengths, 0, 1) for side in self.sides]
        return np.asarray(np.array(covered) * np.array([natural, in_front]))

    @cached_property
    def wall_friction(self) -> Array:
        """tan δ behind the wall."""
        back = self.sides[BACK]
        bands = back.column.between(back.face.bottom, back.face.top)
        points = [(z, tand(back.thrust.friction(band.layer))) for band, *ends in bands for z in ends]
        return self.site.means(self.mesh, Polyline(tuple(points)))

    def pore_pressure(self, side: int) -> Polyline:
        column, flowing, top = self.sides[side].column, self.pit.flowing(side), self.site.wall.top
        bottom = float(self.mesh.nodes[-1])
        if flowing is None:
            return column.water_pressure(bottom, top)
        surface = flowing.xs[-1]
        return Polyline(
            (*flowing.cut(bottom, surface).points, *column.water_pressure(surface, max(top, surface)).points)
        )

    def _on_piles(self, passive: Array) -> tuple[Array, Array]:
        """Under the lagging: the lesser of a plane wall's spread pressure and a lone pile's (Guide 2 §9)."""
        wall, levels, column = self.site.wall, self.mesh.centres, self.sides[FRONT].column
        share, creep, width = np.ones_like(levels), np.full_like(levels, np.inf), wall.pile_width or 0.0
        for band, low, high in column.between(float(self.mesh.nodes[-1]), self.phase.deepest):
            inside = (levels >= low) & (levels < high)
            share[inside] = self.site.section.bearing_share(band.layer)
            creep[inside] = (band.layer.creep_pressure or np.inf) / max(self.variant.strength)
        depths = np.array([[side.face.top] for side in self.sides]) - levels
        near_surface = np.clip((1 + depths / (4 * width)) / 2, 0.5, 1.0)
        return share, np.minimum(passive, near_surface * creep * width / wall.pile_spacing / share)

    @cached_property
    def crest(self) -> Crest:
        """A load on part of the crest is taken at its full value per metre."""
        project = self.site.project
        acting = [
            (self.variant.loads[rank], load)
            for rank, load in enumerate(project.loads, len(project.surcharges))
            if rank in self.phase.loads
        ]
        return Crest(
            sum(factor * load.horizontal for factor, load in acting),
            sum(factor * (load.moment + load.horizontal * load.height) for factor, load in acting),
            sum(factor * load.vertical for factor, load in acting),
        )

    def point_loads(self, held: dict[int, float]) -> Array:
        """At the nodes: the crest's force, and these horizontal forces of supports."""
        forces = np.zeros_like(self.mesh.nodes)
        forces[0] = self.crest.horizontal
        for rank, force in held.items():
            forces[self.node(rank)] -= force
        return forces

    def node(self, support: int) -> int:
        return self.mesh.node(self.site.project.supports[support].level)
