"""The bearing resistance of a strip footing from c and φ: EN 1997-1 annex D. In m, kN/m, kPa and degrees.

b is the effective width B′, and h and v are the forces along the base and square to it. Undrained soil has φ = 0.
"""

import math

from soutwb.engine.angles import tand
from soutwb.engine.arrays import Quantity, maximum, where

NO_FRICTION = 1e-6  # soil with a lower φ is undrained
ROUGH_BASE = 2.0  # Nγ = 2 (Nq − 1) tan φ


def bearing_factors(phi: float, roughness: float = ROUGH_BASE) -> tuple[float, float, float]:
    """Nq and Nc by Prandtl, and Nγ = roughness × (Nq − 1) tan φ. D.3 and D.4."""
    if phi < NO_FRICTION:
        return 1.0, math.pi + 2, 0.0
    n_q = math.exp(math.pi * tand(phi)) * tand(45 + phi / 2) ** 2
    return n_q, (n_q - 1) / tand(phi), roughness * (n_q - 1) * tand(phi)


def base_factors(phi: float, tilt: float) -> tuple[float, float]:
    """bq = bγ and bc, for a base inclined at `tilt`. D.3 and D.4."""
    alpha = math.radians(tilt)
    if phi < NO_FRICTION:
        return 1.0, 1 - 2 * alpha / (math.pi + 2)
    b_q = (1 - alpha * tand(phi)) ** 2
    return b_q, b_q - (1 - b_q) / (bearing_factors(phi)[0] - 1)


def undrained_inclination(h: Quantity, b: Quantity, c_u: float) -> Quantity:
    """ic of D.3. It is nil where H is above B′ cu, as the soil then slides."""
    return where(h <= b * c_u, (1 + maximum(1 - h / (b * c_u), 0.0) ** 0.5) / 2, 0.0) if c_u else 0.0 * h


def drained_inclination(h: Quantity, v: Quantity, b: Quantity, c: float, phi: float) -> tuple[Quantity, ...]:
    """iq, ic and iγ of D.4, with m = 2."""
    t = maximum(1 - h / (v + b * c / tand(phi)), 0.0)
    i_q = t**2
    return i_q, maximum(i_q - (1 - i_q) / (bearing_factors(phi)[0] - 1), 0.0), t**3
