"""Limit equilibrium (Guide 3 §1): Blum's cantilever, free earth support, and the rotation of a rigid wall.

Pressures are over the factor on the earth's thrust, so `margin` is that factor times the one on the passive pressure.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.beam.mesh import first_fall
from soutwb.engine.walls.embedded.bending import Bending, largest
from soutwb.engine.walls.embedded.stage_loads import StageLoads
from soutwb.engine.walls.embedded.water import BACK, FRONT

BLUM = 1.2
_NEGLIGIBLE = 1e-6


@dataclass(frozen=True)
class Limit:
    """The wall that is just long enough."""

    bending: Bending
    zero_pressure: float
    toe: float

    @property
    def shear_above_peak(self) -> Array:
        """Blum's point force overstates the shear under the greatest moment."""
        bending = self.bending
        if bending.supports:
            return bending.shear
        return np.where(bending.levels >= bending.levels[bending.moment.argmax()], bending.shear, 0.0)

    @property
    def shear(self) -> float:
        return largest(self.shear_above_peak)


class TooShortError(Exception):
    """The pressures do not balance within the mesh."""


def limit_equilibrium(loading: StageLoads, margin: float, helpful_water: float) -> Limit | None:
    """For a stage with no support or one. None if the wall would turn the other way, so that the method fails."""
    mesh, dig, held = loading.mesh, loading.phase.dig, loading.phase.supports
    earth = np.array([loading.active[BACK], loading.passive[FRONT] / margin]) * loading.share
    water = np.where(loading.water < 0, helpful_water * loading.water, loading.water)
    net = earth[BACK] - earth[FRONT] + water
    under = mesh.centres < dig
    zero = first_fall(mesh.centres[under], net[under], dig)
    if zero is None:
        raise TooShortError
    free = Bending.of(loading, earth, water, {})
    levels, shear, turning = free.levels[1::2], free.shear[1::2], free.moment[1::2]
    if held:
        # The moment about the support that pushes the toe out, of what acts above each level.
        pivot = float(mesh.nodes[loading.node(held[0])])
        turning = shear * (pivot - levels) - turning
        if pivot < zero:
            return None
    if np.interp(-zero, -levels, turning) < -_NEGLIGIBLE:
        return None
    end = first_fall(levels, turning, zero)
    if end is None:
        raise TooShortError
    if not held:
        return Limit(Bending.of(loading, earth, water, {}, end), zero, zero - BLUM * (zero - end))
    force = float(np.interp(-end, -levels, shear))
    return None if force < -_NEGLIGIBLE else Limit(Bending.of(loading, earth, water, {held[0]: force}, end), zero, end)


@dataclass(frozen=True)
class Rotation:
    """The moments about the worst pivot of a rigid wall of the true length, with the soil at its limit all along."""

    pivot: float
    top_first: bool
    """Whether it is the top that moves to the front."""
    driving: float
    resisting: float

    @property
    def collapses(self) -> bool:
        return self.driving > self.resisting + _NEGLIGIBLE


def worst_rotation(loading: StageLoads, margin: float, held: Sequence[int], point_loads: Array) -> Rotation:
    """A support stops its point of the wall from moving to the front, and lets it move back."""
    mesh, share = loading.mesh, loading.share
    loads = mesh.at_nodes(loading.water) + point_loads
    forces = [mesh.at_nodes(each * share) for each in (*loading.active, *(loading.passive / margin))]
    pushes = np.array([forces[0] + loads, forces[1] - loads, forces[3], forces[2]])
    """What drives a node that moves forward, and back; then what resists it."""
    arms = mesh.nodes - mesh.nodes[0]
    summed, turned = np.cumsum(pushes, axis=1), np.cumsum(pushes * arms, axis=1)
    above = turned - summed * arms
    below = (summed[:, -1:] - summed) * arms - (turned[:, -1:] - turned)
    couple = loading.crest.couple
    driving = np.array([above[0] + below[1] + couple, below[0] + above[1] - couple])
    resisting = np.array([above[2] + below[3], below[2] + above[3]])
    ratios = np.where(np.abs(driving) < _NEGLIGIBLE, 0.0, driving) / np.maximum(resisting, _NEGLIGIBLE)
    if nodes := [loading.node(each) for each in held]:
        ratios[0, min(nodes) + 1 :] = ratios[1, : max(nodes)] = -np.inf
    sense, node = np.unravel_index(ratios.argmax(), ratios.shape)
    return Rotation(float(mesh.nodes[node]), sense == 0, float(driving[sense, node]), float(resisting[sense, node]))
