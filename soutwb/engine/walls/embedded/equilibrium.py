"""Limit equilibrium (Guide 3 §1): Blum's cantilever, free earth support, and the rotation of a rigid wall.

The pressures are before the factor on the thrust, so `gamma` is that factor times the one on the passive pressure.
"""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.beam.mesh import first_fall
from soutwb.engine.standards.nf_p94.embedded_walls import blum_embedment
from soutwb.engine.walls.embedded.bending import WallForces
from soutwb.engine.walls.embedded.stage_loads import StageLoads
from soutwb.engine.walls.embedded.water import BACK, FRONT

Unsolved = Enum("Unsolved", "TOO_SHORT TURNS_BACK")
"""The pressures do not balance within the mesh; or the wall would turn the other way, so that the method fails."""
_NEGLIGIBLE = 1e-6


class LimitEquilibrium(NamedTuple):
    """The wall that is just long enough: its forces, and the levels of zero net pressure and of its toe, in m."""

    forces: WallForces
    zero_pressure: float
    toe: float

    @property
    def shear_above_peak(self) -> Array:
        """The shear, without that under a cantilever's greatest moment, which Blum's point force overstates."""
        forces = self.forces
        if forces.supports:
            return forces.shear
        return np.where(forces.levels >= forces.levels[forces.moment.argmax()], forces.shear, 0.0)


def limit_equilibrium(loads: StageLoads, gamma: float, on_favourable_water: float) -> LimitEquilibrium | Unsolved:
    """The solution of a stage with no support or one, or else why there is none."""
    mesh, ground, dig, supports = loads.mesh, loads.ground, loads.phase.dig, loads.phase.supports
    earth = np.array([ground.active[BACK], ground.passive[FRONT] / gamma]) * ground.share
    water = np.where(ground.water < 0, on_favourable_water * ground.water, ground.water)
    net, under = earth[BACK] - earth[FRONT] + water, mesh.centres < dig
    if (zero := first_fall(mesh.centres[under], net[under], dig)) is None:
        return Unsolved.TOO_SHORT
    free = WallForces.of(loads, earth, water, {})
    levels, shear, turning = free.levels[1::2], free.shear[1::2], free.moment[1::2]
    if supports:
        # The moment about the support that pushes the toe out, of what acts above each level.
        pivot = float(mesh.nodes[loads.node(supports[0])])
        turning = shear * (pivot - levels) - turning
        if pivot < zero:
            return Unsolved.TURNS_BACK
    if np.interp(-zero, -levels, turning) < -_NEGLIGIBLE:
        return Unsolved.TURNS_BACK
    if (end := first_fall(levels, turning, zero)) is None:
        return Unsolved.TOO_SHORT
    reactions = {rank: float(np.interp(-end, -levels, shear)) for rank in supports}
    if any(force < -_NEGLIGIBLE for force in reactions.values()):
        return Unsolved.TURNS_BACK
    toe = end if supports else dig - blum_embedment(dig - zero, zero - end)
    forces = WallForces.of(loads, earth, water, reactions) if supports else free
    return LimitEquilibrium(forces.down_to(end), zero, toe)


class Rotation(NamedTuple):
    """The moments on a rigid wall of the true length, with the soil at its limit all along, in kN·m/m."""

    pivot: float
    top_first: bool
    """Whether it is the top that moves to the front."""
    driving: float
    resisting: float

    @property
    def collapses(self) -> bool:
        return self.driving > self.resisting + _NEGLIGIBLE

    def terms(self, loads: StageLoads) -> list[tuple[float, float]]:
        """The force and the moment of the active pressures, the other loads, the couple, and the passive pressures.

        Each but the couple comes twice: where the wall moves to the front, and where it moves back.
        """
        (active, passive, water), heights = loads.ground.at_nodes, loads.mesh.nodes - self.pivot
        sense, others = 1 if self.top_first else -1, water + loads.point_loads({})
        forces = np.array([active[BACK], active[FRONT], others, -others, passive[FRONT], passive[BACK]])
        forces *= np.tile([sense * heights > 0, sense * heights < 0], (3, 1))
        terms = [(float(row.sum()), float(row @ np.abs(heights))) for row in forces]
        return [*terms[:4], (0.0, sense * loads.crest.couple), *terms[4:]]


def worst_rotation(loads: StageLoads, gamma: float, supports: Sequence[int], point_loads: Array) -> Rotation:
    """The rotation nearest to failure, about any node. A support lets its point of the wall move back only."""
    mesh, couple, (active, passive, water) = loads.mesh, loads.crest.couple, loads.ground.at_nodes
    others, arms = water + point_loads, mesh.nodes - mesh.nodes[0]
    # What drives a node that moves to the front, and one that moves back; then what resists each of them.
    forces = np.array([active[BACK] + others, active[FRONT] - others, passive[FRONT] / gamma, passive[BACK] / gamma])
    summed, turned = forces.cumsum(axis=1), (forces * arms).cumsum(axis=1)
    above = turned - summed * arms
    below = (summed[:, -1:] - summed) * arms - (turned[:, -1:] - turned)
    driving = np.array([above[0] + below[1] + couple, below[0] + above[1] - couple])
    resisting = np.array([above[2] + below[3], below[2] + above[3]])
    ratios = np.where(np.abs(driving) < _NEGLIGIBLE, 0.0, driving) / np.maximum(resisting, _NEGLIGIBLE)
    if nodes := [loads.node(rank) for rank in supports]:
        ratios[0, min(nodes) + 1 :] = ratios[1, : max(nodes)] = -np.inf
    sense, node = divmod(int(ratios.argmax()), len(arms))
    return Rotation(float(mesh.nodes[node]), sense == 0, float(driving[sense, node]), float(resisting[sense, node]))
