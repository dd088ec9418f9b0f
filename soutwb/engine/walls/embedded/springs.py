"""The wall on elasto-plastic springs, through its stages (Guide 3 §2)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np

from soutwb.engine.angles import cosd
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.beam.on_springs import Beam, Springs
from soutwb.engine.results.labels import Label
from soutwb.engine.standards.ec3 import members
from soutwb.engine.walls.embedded.bending import Bending
from soutwb.engine.walls.embedded.equilibrium import Rotation, worst_rotation
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.load_cases import StagedLoadCase
from soutwb.engine.walls.embedded.schedule import Phase
from soutwb.engine.walls.embedded.stage_loads import StageLoads
from soutwb.model import Anchor, Strut

Failure = Enum("Failure", "MECHANISM NO_EQUILIBRIUM")
_TENDON_MODULI = {"structural": members.MODULUS, "reinforcing": 200e6, "prestressing": 195e6}
_TOWARDS_FRONT = np.array([[1.0], [-1.0]])


@dataclass(frozen=True)
class Collapse:
    phase: Phase
    rotation: Rotation | None
    """None if the soil could hold a rigid wall, and yet no equilibrium was found."""
    stressing: bool = False

    @property
    def label(self) -> Label:
        kind = Failure.MECHANISM if self.rotation else Failure.NO_EQUILIBRIUM
        return Label(kind, phase=self.phase.name, title=self.phase.title, stressing=self.stressing)

    def __str__(self) -> str:
        return str(self.label)


@dataclass(frozen=True)
class Staged:
    stages: list[Bending]
    """Those that stand, each at its end."""
    stressed: list[Bending]
    """The wall just after its supports are stressed, in the stages that do so."""
    collapse: Collapse | None = None


def horizontal_share(support: Anchor | Strut) -> float:
    """The horizontal force per metre of wall that a unit load in one support gives."""
    return (cosd(support.inclination) if isinstance(support, Anchor) else 1.0) / (support.spacing or 1.0)


def support_stiffness(support: Anchor | Strut) -> float:
    """Horizontal, per metre of wall (Guide 2 §5)."""
    if isinstance(support, Strut):
        area = support.section[0] if support.section else 0.0
        return support.stiffness or 2 * members.MODULUS * area / (support.length or 1.0) * horizontal_share(support)
    give = (support.free_length + (support.bond_length or 0.0) / 2) / (_TENDON_MODULI[support.steel] * support.area)
    give += 1 / support.block_stiffness if support.block_stiffness else 0.0
    return cosd(support.inclination) * horizontal_share(support) / give


def prestress(support: Anchor | Strut, after_losses: bool) -> float:
    """Horizontal, per metre of wall."""
    load = support.preload if isinstance(support, Strut) else support.lock_off - after_losses * support.lost_load
    return load * horizontal_share(support)


def through_stages(
    site: Excavation, variant: StagedLoadCase, phases: Sequence[Phase], loadings: Sequence[StageLoads]
) -> Staged:
    """`phases` starts before the works, and `loadings` with the first stage."""
    wall, supports = _Wall(site), site.project.supports
    stages: list[Bending] = []
    stressed: list[Bending] = []
    for index, loading in enumerate(loadings):
        phase = loading.phase
        jacks = {rank: force for rank in phase.installed if (force := prestress(supports[rank], variant.after_losses))}
        for rank in set(phase.installed) - set(jacks):
            wall.lock(rank, 0.0)
        if jacks:
            before = loadings[index - 1] if index else StageLoads(site, variant, phases[0], site.mesh)
            found = wall.advance(before, jacks)
            if not isinstance(found, Bending):
                return Staged(stages, stressed, Collapse(phase, found, stressing=True))
            stressed.append(found)
            for rank, force in jacks.items():
                wall.lock(rank, force)
        wall.keep(phase.supports)
        unloaded = (
            [StageLoads(site, variant, replace(phase, loads=phase.loads - phase.late), site.mesh)] if phase.late else []
        )
        for each in (*unloaded, loading):
            found = wall.advance(each, {})
            if not isinstance(found, Bending):
                return Staged(stages, stressed, Collapse(phase, found))
        assert isinstance(found, Bending)
        stages.append(found)
    return Staged(stages, stressed)


class _Wall:
    """The beam, with what its soil and its supports remember."""

    def __init__(self, site: Excavation) -> None:
        assert site.stiffness is not None
        self.site, self.mesh = site, site.mesh
        self.beam = Beam(self.mesh, site.stiffness)
        self.beyond_rest: Array = np.zeros((2, len(self.mesh.lengths)))
        """How far each spring's pressure is from that at rest."""
        self.locked: dict[int, tuple[int, float, float]] = {}
        """By support: its node, its stiffness, and its force when the wall has not moved."""

    def lock(self, rank: int, force: float) -> None:
        support = self.site.project.supports[rank]
        node, stiffness = self.mesh.node(support.level), support_stiffness(support)
        self.locked[rank] = node, stiffness, force - stiffness * float(self.beam.displacement[node])

    def keep(self, ranks: Sequence[int]) -> None:
        self.locked = {rank: self.locked[rank] for rank in ranks}

    def advance(self, loading: StageLoads, jacks: dict[int, float]) -> Bending | Rotation | None:
        """The equilibrium, or else the mechanism if there is one."""
        mesh, points = self.mesh, loading.point_loads(jacks)
        rotation = worst_rotation(loading, 1.0, list(self.locked), points)
        if rotation.collapses:
            return rotation
        springs, count = self._springs(loading), loading.active.size
        if not self.beam.settle(springs, mesh.at_nodes(loading.water) + points, loading.crest.couple):
            return None
        forces = springs.forces(self.beam.displacement)
        earth = forces[:count].reshape(2, -1) * _TOWARDS_FRONT / mesh.lengths
        self.beyond_rest = earth / loading.share - loading.rest
        held = dict(zip(self.locked, (0.0 - forces[count:]).tolist(), strict=True))
        bending = Bending.of(loading, earth, loading.water, held | jacks)
        return replace(bending, displacement=np.repeat(self.beam.displacement, 2))

    def _springs(self, loading: StageLoads) -> Springs:
        mesh = self.mesh
        widths = mesh.lengths * loading.share
        stiffness, signed = loading.moduli * widths, _TOWARDS_FRONT * widths
        force = signed * (loading.rest + self.beyond_rest) + stiffness * self.beam.displacement[mesh.owners]
        limits = signed * loading.active, signed * loading.passive
        nodes, holding, locked_in = np.array(list(self.locked.values())).reshape(-1, 3).T
        return Springs(
            np.concatenate([mesh.owners, mesh.owners, nodes.astype(np.intp)]),
            np.append(stiffness, holding),
            np.append(force, -locked_in),
            np.append(np.minimum(*limits), np.full_like(holding, -np.inf)),
            np.append(np.maximum(*limits), np.zeros_like(holding)),
        )
