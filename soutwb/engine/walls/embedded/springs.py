"""The wall on elasto-plastic springs, through its stages (Guide 3 §2). In m, kN and kPa, per metre of wall."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import partial
from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import cosd
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.beam.on_springs import Beam, Equilibria, Springs
from soutwb.engine.results.labels import Label
from soutwb.engine.standards.ec3 import members
from soutwb.engine.walls.embedded.bending import WallForces
from soutwb.engine.walls.embedded.equilibrium import Rotation, worst_rotation
from soutwb.engine.walls.embedded.schedule import Phase
from soutwb.engine.walls.embedded.stage_loads import GroundPressures, StageLoads
from soutwb.model import Anchor, Strut

Failure = Enum("Failure", "COLLAPSE")
_TENDON_MODULI = {"structural": members.MODULUS, "reinforcing": 200e6, "prestressing": 195e6}
_TOWARDS_FRONT = np.array([[1.0], [-1.0]])
LockedSupports = dict[int, tuple[int, float, float]]
"""The supports in place, by rank: the node of each, its stiffness, and its force when the wall has not moved."""


class Collapse(NamedTuple):
    """The stage in which the springs fail to hold the wall."""

    phase: Phase
    rotation: Rotation | None
    """The mechanism. None if the soil could hold a rigid wall, and yet no equilibrium was found."""
    stressing: bool

    @property
    def label(self) -> Label:
        return Label(Failure.COLLAPSE, collapse=self)


class SpringSolution(NamedTuple):
    """The forces at the end of each stage that stands, and just after the stressing of each set of supports."""

    stages: list[WallForces]
    stressed: list[WallForces]
    collapse: Collapse | None = None


def horizontal_share(support: Anchor | Strut) -> float:
    """The horizontal force per metre of wall that a unit load in one support gives."""
    return (cosd(support.inclination) if isinstance(support, Anchor) else 1.0) / (support.spacing or 1.0)


def support_stiffness(support: Anchor | Strut) -> float:
    """A row's horizontal stiffness: EA over half a strut, or over the free length and half the bond. Guide 2 §5."""
    if isinstance(support, Strut):
        area = support.section[0] if support.section else 0.0
        return support.stiffness or 2 * members.MODULUS * area / (support.length or 1.0) * horizontal_share(support)
    length = support.free_length + (support.bond_length or 0.0) / 2
    flexibility = length / (_TENDON_MODULI[support.steel] * support.area)
    flexibility += 1 / support.block_stiffness if support.block_stiffness else 0.0
    return cosd(support.inclination) * horizontal_share(support) / flexibility


def prestress(support: Anchor | Strut, after_losses: bool) -> float:
    """The horizontal force that a row is stressed to."""
    if isinstance(support, Strut):
        return support.preload * horizontal_share(support)
    return (support.lock_off - (support.lost_load if after_losses else 0.0)) * horizontal_share(support)


def through_stages(start: Phase, stage_loads: Sequence[StageLoads]) -> SpringSolution:
    """The solution of each stage in turn, from the state before the works: stressing, earthworks, then late loads."""
    excavation, case, mesh = stage_loads[0].excavation, stage_loads[0].load_case, stage_loads[0].mesh
    supports, stiffness = excavation.project.supports, excavation.stiffness or 0.0
    wall = excavation.shared(lambda: _WallState(Beam(mesh, stiffness), np.zeros((2, len(mesh.lengths)))), _WallState)
    solution, locked = SpringSolution([], []), LockedSupports()

    def lock(rank: int, force: float) -> None:
        node, spring = mesh.node(supports[rank].level), support_stiffness(supports[rank])
        locked[rank] = node, spring, force - spring * float(wall.beam.displacement[node])

    for index, loads in enumerate(stage_loads):
        phase = loads.phase
        jacks = {rank: force for rank in phase.installed if (force := prestress(supports[rank], case.after_losses))}
        for rank in set(phase.installed) - set(jacks):
            lock(rank, 0.0)
        if jacks:
            before = stage_loads[index - 1] if index else StageLoads(excavation, case, start, mesh)
            if not isinstance(found := wall.under(before, locked, jacks), _WallState):
                return solution._replace(collapse=Collapse(phase, found, stressing=True))
            wall = found
            solution.stressed.append(wall.forces(before))
            for rank, force in jacks.items():
                lock(rank, force)
        locked, steps = {rank: locked[rank] for rank in phase.supports}, [loads]
        if any(case.factors[rank] for rank in phase.late):
            steps.insert(0, StageLoads(excavation, case, replace(phase, loads=phase.loads - phase.late), mesh))
        for step in steps:
            if not isinstance(found := wall.under(step, locked, {}), _WallState):
                return solution._replace(collapse=Collapse(phase, found, stressing=False))
            wall = found
        solution.stages.append(wall.forces(loads))
    return solution


@dataclass(frozen=True, eq=False)
class _WallState:
    """The wall in equilibrium. Load cases share its states for as long as they load it alike."""

    beam: Beam
    beyond_rest: Array
    """The excess of each spring's pressure over that at rest, which is what the soil remembers."""
    solved: WallForces | None = None

    def forces(self, loads: StageLoads) -> WallForces:
        """The forces in the wall, as those of one of the load cases that share this state."""
        assert self.solved is not None
        return self.solved._replace(loads=loads)

    def under(self, loads: StageLoads, locked: LockedSupports, jacks: dict[int, float]) -> _Outcome:
        """The wall under the next loads. `jacks` has the force of each support that is being stressed."""
        solve = partial(self._solve, loads, locked, jacks)
        return loads.excavation.shared(solve, self, loads.lateral, *locked.items(), *jacks.items())

    def _solve(self, loads: StageLoads, locked: LockedSupports, jacks: dict[int, float]) -> _Outcome:
        """The next equilibrium. There is one unless a rigid wall could turn freely, so that is tried first."""
        ground, points, count = loads.ground, loads.point_loads(jacks), loads.ground.active.size
        if (rotation := worst_rotation(loads, 1.0, list(locked), points)).collapses:
            return rotation
        step = self, ground, *locked.items(), *jacks.items()
        solver = loads.excavation.shared(lambda: Equilibria(self.beam, self._springs(ground, locked)), Equilibria, step)
        moment_at_dig = loads.crest.couple + loads.crest.horizontal * (loads.excavation.wall.top - loads.phase.dig)
        if (beam := solver.settled(ground.at_nodes[2] + points, loads.crest.couple, moment_at_dig)) is None:
            return None
        reactions = solver.springs.forces(beam.displacement)
        earth = reactions[:count].reshape(2, -1) * _TOWARDS_FRONT / loads.mesh.lengths
        supports = dict(zip(locked, (0.0 - reactions[count:]).tolist(), strict=True)) | jacks
        forces = WallForces.of(loads, earth, ground.water, supports)._replace(displacement=beam.displacement.repeat(2))
        return _WallState(beam, earth / ground.share - ground.rest, forces)

    def _springs(self, ground: GroundPressures, locked: LockedSupports) -> Springs:
        """The springs of the soil behind and in front, between its limits; then the supports, which only hold back."""
        mesh, widths = ground.mesh, ground.mesh.lengths * ground.share
        stiffness, signed = ground.moduli * widths, _TOWARDS_FRONT * widths
        force = signed * (ground.rest + self.beyond_rest) + stiffness * self.beam.displacement[mesh.owners]
        limits = signed * ground.active, signed * ground.passive
        nodes, support_stiffnesses, locked_in = np.array(list(locked.values())).reshape(-1, 3).T
        return Springs(
            np.concatenate([mesh.owners, mesh.owners, nodes.astype(np.intp)]),
            np.append(stiffness, support_stiffnesses),
            np.append(force, -locked_in),
            np.append(np.minimum(*limits), np.full_like(locked_in, -np.inf)),
            np.append(np.maximum(*limits), np.zeros_like(locked_in)),
        )


_Outcome = _WallState | Rotation | None
"""An equilibrium, or else the mechanism if there is one."""
