"""An elastic beam on springs that yield. Its equilibrium is the minimum of a convex energy."""

from bisect import bisect
from copy import copy
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.beam.mesh import Mesh

_MOST_STEPS = 500
_SLIGHT = 0.0, 1e-4, 1e-2, 1.0
"""The shares of its stiffness that a yielded spring is given for one step, if the beam would otherwise be free."""
_CONVERGED, _BALANCED = 1e-7, 1e-3


@dataclass(frozen=True)
class Springs:
    """Elasto-plastic springs. Each pushes its node to the front with force − stiffness × displacement, low to high."""

    nodes: NDArray[np.intp]
    stiffness: Array
    force: Array
    low: Array
    high: Array

    def forces(self, displacement: Array) -> Array:
        """The force of each spring, for these displacements of the nodes."""
        return self.limited(self.force - self.stiffness * displacement[self.nodes])

    def limited(self, trial: Array) -> Array:
        """Elastic forces, cut to the limits of their springs."""
        return np.asarray(np.minimum(np.maximum(trial, self.low), self.high))


class Beam:
    """A beam of bending stiffness EI with free ends, in Hermite elements. The unknowns are each node's y and dy/dz."""

    def __init__(self, mesh: Mesh, stiffness: float) -> None:
        self.levels, h = mesh.nodes, mesh.nodes[:-1] - mesh.nodes[1:]
        shear, coupling, turning = 12 * stiffness / h**3, 6 * stiffness / h**2, 2 * stiffness / h
        self.band = band = np.zeros((4, 2 * len(self.levels)))
        """The stiffness matrix: its diagonal and the three under it."""
        for start, sign in ((0, 1), (2, -1)):
            sway, slope = slice(start, start + 2 * len(h), 2), slice(start + 1, start + 2 * len(h), 2)
            band[0, sway] += shear
            band[0, slope] += 2 * turning
            band[1, sway] += sign * coupling
        band[1, 1:-2:2], band[2, :-2:2], band[2, 1:-2:2], band[3, :-2:2] = -coupling, -shear, turning, coupling
        self.unknowns: Array = np.zeros(band.shape[1])
        self.resisted: Array = np.zeros(band.shape[1])
        """The stiffness matrix times the unknowns. Kept up by statics, as that product loses most of its digits."""

    @property
    def displacement(self) -> Array:
        return self.unknowns[::2]

    def settle(self, springs: Springs, forces: Array, couple: float) -> bool:
        """Moves to the equilibrium under these loads, by Newton's method. False if none is reached."""
        loads, count = np.zeros_like(self.unknowns), len(forces)
        loads[::2], loads[1] = forces, -couple
        has_range = springs.low < springs.high
        for _ in range(_MOST_STEPS):
            moved = self.displacement[springs.nodes]
            trial = springs.force - springs.stiffness * moved
            current = springs.limited(trial)
            tangent = springs.stiffness * (has_range & (np.abs(trial - current) < 1e-9))
            for slight in _SLIGHT:
                tangent = np.maximum(tangent, slight * springs.stiffness)
                if (target := self._linear_solution(springs, tangent, current + tangent * moved, loads)) is not None:
                    break
            else:
                return False
            step = target - self.unknowns
            shift = step[::2][springs.nodes]
            foreseen, resisted = current - tangent * shift, loads.copy()
            resisted[::2] += np.bincount(springs.nodes, foreseen, count)
            reached = springs.limited(trial - springs.stiffness * shift)
            size = np.abs(reached).sum() + np.abs(forces).sum() + 1.0
            if np.abs(reached - foreseen).sum() <= _CONVERGED * size:
                self.unknowns, self.resisted = target, resisted
                return self._is_balanced(forces + np.bincount(springs.nodes, reached, count), couple, size)
            change = resisted - self.resisted
            share = _least_energy(springs, trial, shift, float(step @ (self.resisted - loads)), float(step @ change))
            self.unknowns, self.resisted = self.unknowns + share * step, self.resisted + share * change
        return False

    def _linear_solution(self, springs: Springs, tangent: Array, at_rest: Array, loads: Array) -> Array | None:
        """The unknowns on linear springs of this stiffness and initial force. None if they leave the beam free."""
        from scipy.linalg.lapack import dpbsv  # scipy takes a while to load, so not at start-up

        count, band, right = len(self.levels), self.band.copy(), loads.copy()
        bedding = np.bincount(springs.nodes, tangent, count)
        if np.count_nonzero(bedding) < 2:
            return None
        band[0, ::2] += bedding
        right[::2] += np.bincount(springs.nodes, at_rest, count)
        _, solution, is_singular = dpbsv(band, right, lower=True, overwrite_ab=True)
        return None if is_singular else np.asarray(solution)

    def _is_balanced(self, forces: Array, couple: float, size: float) -> bool:
        """Whether forces and moments sum to zero. Rounding could pass a stiff beam on very soft springs for solved."""
        arms = self.levels - self.levels[-1]
        return bool(abs(forces.sum()) + abs(forces @ arms + couple) / arms[0] <= _BALANCED * size)


class Equilibria:
    """The equilibria of one beam on one set of springs, under loads that differ mainly in one number, their measure.

    The springs hold all their history, so the search may start anywhere. From the equilibrium of the nearest measure it
    takes one linear solution, unless some spring changes its state. A measure of 0 always starts from `start`.
    """

    def __init__(self, start: Beam, springs: Springs) -> None:
        self.start, self.springs, self._measures, self._beams = start, springs, list[float](), list[Beam]()

    def settled(self, forces: Array, couple: float, measure: float) -> Beam | None:
        """The beam in equilibrium under these loads. None if none is reached."""
        place = bisect(self._measures, measure)
        beside = [rank for rank in (place - 1, place) if measure and 0 <= rank < len(self._beams)]
        beside.sort(key=lambda rank: abs(self._measures[rank] - measure))
        for beam in map(copy, [self._beams[beside[0]], self.start] if beside else [self.start]):
            if beam.settle(self.springs, forces, couple):
                self._measures.insert(place, measure)
                self._beams.insert(place, beam)
                return beam
        return None


def _least_energy(springs: Springs, trial: Array, shift: Array, slope: float, curvature: float) -> float:
    """The share of a step at which the energy is least. `slope` and `curvature` are those of the beam and its loads."""
    from scipy.optimize import brentq

    change = springs.stiffness * shift

    def derivative(share: float) -> float:
        return float(slope + share * curvature - springs.limited(trial - share * change) @ shift)

    if derivative(1.0) <= 0 or derivative(0.0) >= 0:
        return 1.0
    return float(brentq(derivative, 0.0, 1.0, xtol=1e-14, rtol=1e-2, disp=False))
