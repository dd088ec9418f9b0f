"""Resistances of a strip one metre wide. Lengths in m, areas in m²/m, stresses in kPa."""
# BRIDGE: the whole file

import math

GAMMA_C = 1.5
GAMMA_S = 1.15
STEEL_MODULUS = 200e6
_MPA = 1e3


def mean_tensile_strength(fck: float) -> float:
    """fctm, table 3.1, up to C50/60."""
    return 0.3 * math.pow(fck / _MPA, 2 / 3) * _MPA


def neutral_axis(area: float, d: float, fck: float, fyk: float, normal: float = 0.0) -> float:
    """Depth x with the rectangular block of §3.1.7. Steel beyond what can yield is not counted."""
    fyd, block = fyk / GAMMA_S, 0.8 * fck / GAMMA_C
    return max(min((area * fyd + normal) / block, d * 0.0035 / (0.0035 + fyd / STEEL_MODULUS)), normal / block)


def bending_resistance(area: float, d: float, fck: float, fyk: float, normal: float = 0.0, h: float = 0.0) -> float:
    """MRd in kN·m/m about the middle of a thickness h, §6.1, with no compression steel. Compression is positive.

    Zero if the axial force alone is too much.
    """
    x = neutral_axis(area, d, fck, fyk, normal)
    return max(0.8 * x * fck / GAMMA_C * (d - 0.4 * x) - normal * (d - h / 2), 0.0) if x > 0 else 0.0


def bending_steel(moment: float, d: float, fck: float, fyk: float, normal: float = 0.0, h: float = 0.0) -> float:
    """The area with which that resistance carries a moment, or the most that can yield."""
    mu = (moment + normal * (d - h / 2)) / (d * d * fck / GAMMA_C)
    x = min(1.25 * d * (1 - math.sqrt(max(1 - 2 * mu, 0.0))), neutral_axis(math.inf, d, fck, fyk))
    return max(0.8 * x * fck / GAMMA_C - normal, 0.0) * GAMMA_S / fyk


def size_factor(d: float) -> float:
    """k of (6.2)."""
    return min(1 + math.sqrt(0.2 / d), 2.0)


def axial_share(stress: float, fck: float) -> float:
    """k1 σcp of (6.2), from the mean compression."""
    return 0.15 * min(stress, 0.2 * fck / GAMMA_C)


def shear_strength(area: float, d: float, fck: float, stress: float = 0.0) -> float:
    """vRd,c without links: §6.2.2 (6.2), which is also the punching strength of §6.4.4."""
    k, rho = size_factor(d), min(area / d, 0.02)
    own = max(0.18 / GAMMA_C * k * math.pow(100 * rho * fck / _MPA, 1 / 3), 0.035 * math.sqrt(k**3 * fck / _MPA))
    return max(_MPA * own + axial_share(stress, fck), 0.0)


def shear_steel(shear: float, d: float, fck: float, stress: float = 0.0) -> float:
    """The area with which that strength carries a shear; none if its floor does."""
    left = shear / d - axial_share(stress, fck)
    return 0.0 if left <= shear_strength(0.0, d, fck) else 0.02 * d * (left / shear_strength(0.02 * d, d, fck)) ** 3


def minimum_tension_steel(d: float, fck: float, fyk: float) -> float:
    """As,min, §9.2.1.1."""
    return max(0.26 * mean_tensile_strength(fck) / fyk, 0.0013) * d


def plain_tensile_strength(fck: float) -> float:
    """fctd,pl, §12.3.1, with αct,pl = 0.8."""
    return 0.8 * 0.7 * mean_tensile_strength(fck) / GAMMA_C


def plain_shear_strength(compression: float, fck: float) -> float:
    """fcvd under a mean compressive stress, §12.6.3 (12.5) to (12.7)."""
    fctd, fcd = plain_tensile_strength(fck), 0.8 * fck / GAMMA_C
    excess = max(compression - (fcd - 2 * math.sqrt(fctd * (fctd + fcd))), 0.0)
    return math.sqrt(max(fctd**2 + compression * fctd - (excess / 2) ** 2, 0.0))
