"""A rectangle or a circle with bars at several depths, under bending and an axial force: EN 1992-1-1 §6.1."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from soutwb.engine.standards.ec2.materials import E_S, EPSILON_CU


class AtFailure(NamedTuple):
    """A section at its moment of resistance: the neutral axis, and the concrete's force and its arm. In m and kN."""

    n_ed: float
    m_rd: float
    x: float = 0.0
    f_c: float = 0.0
    y_c: float = 0.0


class BarredSection(NamedTuple):
    """A circle of diameter h, or a strip h thick. Moments are about its centre."""

    h: float
    is_round: bool
    bars: Sequence[tuple[float, float]]
    """The depth of each from the compressed edge, and its area."""
    f_cd: float
    f_yd: float

    def _concrete(self, x: float) -> tuple[float, float]:
        """The force of the compressed block, and its distance from the centre."""
        height, radius = 0.8 * x, self.h / 2
        if not self.is_round:
            return height * self.f_cd, radius - height / 2
        angle = math.acos(1 - height / radius)
        area = radius**2 * (angle - math.sin(2 * angle) / 2)
        # A zone that narrows towards the edge takes 90 % of the strength (§3.1.7, not confirmed).
        return 0.9 * area * self.f_cd, 2 * (radius * math.sin(angle)) ** 3 / (3 * area)

    def _forces(self, x: float) -> tuple[float, float]:
        """The axial force and the moment, with the neutral axis at x."""
        (normal, arm), f_yd, centre = self._concrete(x), self.f_yd, self.h / 2
        moment = normal * arm
        for depth, area in self.bars:
            force = area * min(max(E_S * EPSILON_CU * (1 - depth / x), -f_yd), f_yd)
            normal, moment = normal + force, moment + force * (centre - depth)
        return normal, moment

    def at_failure(self, n_ed: float) -> AtFailure:
        """The section at failure. MRd is zero under a compression that leaves no part of it stretched."""
        from scipy.optimize import brentq  # scipy takes a while to load

        if self._forces(self.h)[0] < n_ed:
            return AtFailure(n_ed, 0.0)
        x = float(brentq(lambda x: self._forces(x)[0] - n_ed, 1e-4 * self.h, self.h, xtol=1e-7))
        return AtFailure(n_ed, self._forces(x)[1], x, *self._concrete(x))
