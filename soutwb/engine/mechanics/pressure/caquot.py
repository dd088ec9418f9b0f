"""Caquot and Kérisel's coefficients for the weight of a cohesionless soil, from Boussinesq's equations.

Stresses grow in proportion to the distance r from the top of the wall. On the ray at θ from the downward vertical they
are γr times n (normal), t (shear) and s (radial), and equilibrium reads n′ = −sin θ − 3t and t′ = cos θ + n − 2s. The
soil is at failure, which gives s. Near the ground the field is Rankine's. It joins the field near the wall along a slip
line if the wall is rougher than Rankine's field needs, and across a jump in s if it is smoother.

Angles are as in `coefficients`; `sense` is −1 for the active state and +1 for the passive.
"""

import math
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.pressure.coefficients import ACTIVE, rankine_active, rankine_passive

_NEARLY = 1 - 1e-8
"""The greatest |β|/φ and |δ|/φ. At β = ±φ Rankine's zone vanishes, and at δ = φ the wall is itself a slip line."""
_LEAST_FRICTION = 0.05  # degrees: soil with less is taken for a fluid
_RAYS = 300


@lru_cache(maxsize=4096)
def caquot_kerisel(sense: int, phi: float, delta: float, beta: float = 0.0, lean: float = 0.0) -> float | None:
    """The horizontal coefficient, for |beta| ≤ phi and |delta| ≤ phi.

    None on a back so flat and rough that the soil slips within itself, and not along the wall.
    """
    if phi < _LEAST_FRICTION:
        return 1.0
    limit = _NEARLY * phi
    field = _StressField(sense, phi, min(max(beta, -limit), limit))
    wall, obliquity = math.radians(lean), sense * tand(min(max(delta, -limit), limit))
    n, t = map(float, field.rankine(wall))
    roughness = sense * (obliquity - t / n)
    if roughness > 1e-7 and wall >= field.slip_ray:
        return None
    if abs(roughness) > 1e-7:
        n = field.on_wall(wall, obliquity, by_fan=roughness > 0)
    return n * (cosd(lean) + obliquity * sind(lean)) / cosd(lean) ** 2


@dataclass(frozen=True)
class _StressField:
    """The stresses in a wedge of soil at failure. Here θ and the wall's lean are in radians."""

    sense: int
    phi: float
    beta: float

    @property
    def slip_ray(self) -> float:
        """The slip line of Rankine's field that starts from the top of the wall."""
        turn = math.degrees(math.asin(sind(self.beta) / sind(self.phi)))
        return math.radians(45 + (self.sense * (self.phi + turn) + self.beta) / 2)

    def rankine(self, theta: Array | float) -> tuple[Array, Array]:
        """n and t of Rankine's field on the ray at θ."""
        k = (rankine_active if self.sense == ACTIVE else rankine_passive)(self.phi, self.beta)
        sin, cos, rise = np.sin(theta), np.cos(theta), tand(self.beta)
        depth, across, down, shear = cos + sin * rise, k, 1 + k * rise**2, -k * rise
        return (
            depth * (across * cos**2 + down * sin**2 - 2 * shear * sin * cos),
            depth * ((across - down) * sin * cos + shear * (cos**2 - sin**2)),
        )

    def on_wall(self, wall: float, obliquity: float, by_fan: bool) -> float:
        """The normal stress on the wall whose field meets Rankine's: on the slip line, or where the two touch."""
        from scipy.integrate import odeint  # scipy takes a while to load, and most theories do without it
        from scipy.optimize import brentq

        friction, root = tand(self.phi), 2 * self.sense / cosd(self.phi)
        mean = 1 + 2 * friction**2
        rays = np.array([wall, self.slip_ray]) if by_fan else np.linspace(wall, math.radians(90 + self.beta), _RAYS)
        beyond = min(int(np.searchsorted(rays, self.slip_ray)), len(rays) - 1)
        target = self.rankine(rays)[0]

        def slopes(state: Array, theta: float) -> tuple[float, float]:
            """n′ and t′. Shear beyond what the soil can take is cut off, which only a wrong guess needs."""
            n, t = state.tolist()
            n = n if n > 0 else 0.0
            limit = n * friction
            t = limit if t > limit else -limit if t < -limit else t
            s = mean * n - root * math.sqrt(limit * limit - t * t)
            return -math.sin(theta) - 3 * t, math.cos(theta) + n - 2 * s

        @cache
        def excess(n: float) -> float:
            """The excess of n over Rankine's, in the field that starts from this stress on the wall."""
            field = odeint(slopes, (n, n * obliquity), rays, rtol=1e-7, atol=1e-9, mxstep=5000)
            gaps = (field[:, 0] - target)[beyond:]
            parting = np.flatnonzero(self.sense * np.diff(gaps) < 0)
            return float(gaps[parting[0] if parting.size else -1])

        if excess(0.0) >= 0:  # the soil stands unaided under so great an overhang
            return 0.0
        high = 2 * max(target[0], 0.1)
        while excess(high) < 0:
            high *= 4
        return float(brentq(excess, 0.0, high, xtol=1e-9, rtol=1e-6))
