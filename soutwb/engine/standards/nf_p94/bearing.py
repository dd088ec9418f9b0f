"""The bearing capacity of a strip footing by NF P94-261, from a secondary source. In m, kPa, kN/m³ and degrees.

b is the width of the footing and d_e its equivalent embedment. m is the `cohesive_share`.
"""

from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.arrays import Quantity, maximum, minimum, where

SLOPE_REACH = 8
"""The distance within which a slope matters, in widths of the footing."""


class BearingCurve(NamedTuple):
    """The constants of kp or kc, for one test in one category of soil."""

    a: float
    b: float
    c: float
    k0: float

    def factor(self, ratio: Quantity) -> Quantity:
        """kp or kc at De/B = `ratio`, which is at most 2."""
        return self.k0 + (self.a + self.b * ratio) * (1 - np.exp(-self.c * ratio))


CURVES = {
    ("pressuremeter", "clay"): BearingCurve(0.2, 0.02, 1.3, 0.8),
    ("pressuremeter", "sand"): BearingCurve(0.3, 0.05, 2.0, 1.0),
    ("pressuremeter", "chalk"): BearingCurve(0.28, 0.22, 2.8, 0.8),
    ("pressuremeter", "marl"): BearingCurve(0.2, 0.2, 3.0, 0.8),
    ("cone", "clay"): BearingCurve(0.07, 0.007, 1.3, 0.27),
    ("cone", "sand"): BearingCurve(0.04, 0.006, 2.0, 0.09),
    ("cone", "chalk"): BearingCurve(0.04, 0.03, 3.0, 0.11),
    ("cone", "marl"): BearingCurve(0.04, 0.03, 3.0, 0.11),
}


def embedment_ratio(d_e: Quantity, b: float) -> Quantity:
    """De/B as the bearing factors take it."""
    return minimum(d_e / b, 2.0)


def cohesive_share(c: float, gamma: Quantity, b: float, phi: float) -> Quantity:
    """m = 1 − exp(−0.6 c/(γ′ B tan φ)): 0 in frictional soil, and 1 in purely cohesive soil."""
    friction = gamma * b * tand(phi)
    return where(friction > 1e-9, 1 - np.exp(-0.6 * c / maximum(friction, 1e-9)), 1.0)


def _blended(frictional: Quantity, cohesive: Quantity, m: Quantity) -> Quantity:
    return frictional + (cohesive - frictional) * m


def inclination_factor(delta: Quantity, d_e: Quantity, b: float, m: Quantity) -> Quantity:
    """iδ, for a load at δ from the normal to the base."""
    u, shallow = delta / 90, np.exp(-d_e / b)
    frictional = where(delta < 45, (1 - u) ** 2 - u * (2 - 3 * u) * shallow, (1 - u) ** 2 * (1 - shallow))
    return _blended(frictional, (1 - u) ** 2, m)


def slope_factor(beta: float, d: float, d_e: Quantity, b: float, m: Quantity) -> Quantity:
    """iβ, at a distance d from the crest of a slope β of at most 45°."""
    if beta < 1e-6:
        return 1.0
    tan_beta, reach = tand(beta), SLOPE_REACH * b
    frictional = 1 - 0.9 * tan_beta * (2 - tan_beta) * maximum(1 - (d + d_e / tan_beta) / reach, 0.0) ** 2
    return _blended(frictional, 1 - beta / 180 * max(1 - d / reach, 0.0) ** 2, m)


def inertia_factor(kh: float, phi: float, m: Quantity) -> Quantity:
    """ie, for the inertia of the ground in an earthquake. Not of the standard: Paolucci and Pecker's, not confirmed."""
    if not kh:
        return 1.0
    return _blended((1 - kh / tand(phi)) ** 0.35 if kh < tand(phi) else 0.0, 1 - 0.32 * kh, m)
