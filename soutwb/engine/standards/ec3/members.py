"""Structural steel, to EN 1993-1-1."""

import math

import numpy as np

from soutwb.engine.arrays import Array

MODULUS = 210e6
UNIT_WEIGHT = 78.5
CURVE_C, CURVE_D = 0.49, 0.76


def euler_load(stiffness: float, length: float) -> float:
    return math.pi**2 * stiffness / length**2


def buckling_reduction(squash: float, critical: float, imperfection: float) -> float:
    """χ of §6.3.1.2, from the yield load and Euler's."""
    slenderness = math.sqrt(squash / critical)
    phi = (1 + imperfection * (slenderness - 0.2) + slenderness**2) / 2
    return min(1 / (phi + math.sqrt(phi**2 - slenderness**2)), 1.0)


def buckling_steps(squash: float, critical: float, imperfection: float) -> list[str]:
    slenderness = math.sqrt(squash / critical)
    phi, ratio = (1 + imperfection * (slenderness - 0.2) + slenderness**2) / 2, f"{slenderness:.4f}"
    chi = buckling_reduction(squash, critical, imperfection)
    return [
        f"λ = √(A fy/Ncr) = √({squash:.0f}/{critical:.0f}) = {ratio}",
        f"Φ = (1 + α (λ − 0.2) + λ²)/2 = (1 + {imperfection} × ({ratio} − 0.2) + {ratio}²)/2 = {phi:.4f}",
        f"χ = min(1/(Φ + √(Φ² − λ²)), 1) = min(1/({phi:.4f} + √({phi:.4f}² − {ratio}²)), 1) = {chi:.3f}",
    ]


def shear_resistance(area: float, strength: float) -> float:
    return area * strength / math.sqrt(3)


def epsilon(yield_strength: float) -> float:
    return math.sqrt(235e3 / yield_strength)


def left_by_shear(utilisation: Array | float) -> Array:
    """1 − ρ of §6.2.8 (not confirmed). It is applied to the whole section, on the safe side, and kept above zero."""
    return np.asarray(1 - np.clip(2 * utilisation - 1, 0.0, 0.999) ** 2)
