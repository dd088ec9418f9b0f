"""Resistances of a strip one metre wide. Lengths in m, areas in m²/m, stresses in kPa."""

import math

GAMMA_C = 1.5
GAMMA_S = 1.15
STEEL_MODULUS = 200e6
_MPA = 1e3


def mean_tensile_strength(fck: float) -> float:
    """fctm, table 3.1, up to C50/60."""
    return 0.3 * math.pow(fck / _MPA, 2 / 3) * _MPA


def neutral_axis(area: float, d: float, fck: float, fyk: float) -> float:
    """Depth x with the rectangular block of §3.1.7. Steel beyond what can yield is not counted."""
    fyd = fyk / GAMMA_S
    return min(area * fyd / (0.8 * fck / GAMMA_C), d * 0.0035 / (0.0035 + fyd / STEEL_MODULUS))


def bending_resistance(area: float, d: float, fck: float, fyk: float) -> float:
    """MRd in kN·m/m, §6.1, with no axial force and no compression steel."""
    x = neutral_axis(area, d, fck, fyk)
    return 0.8 * x * fck / GAMMA_C * (d - 0.4 * x)


def shear_strength(area: float, d: float, fck: float) -> float:
    """vRd,c without links or axial force: §6.2.2 (6.2), which is also the punching strength of §6.4.4."""
    k = min(1 + math.sqrt(0.2 / d), 2.0)
    rho = min(area / d, 0.02)
    return _MPA * max(
        0.18 / GAMMA_C * k * math.pow(100 * rho * fck / _MPA, 1 / 3), 0.035 * math.sqrt(k**3 * fck / _MPA)
    )


def shear_steel(shear: float, d: float, fck: float) -> float:
    """The area with which that strength carries a shear; none if its floor does."""
    if shear <= shear_strength(0.0, d, fck) * d:
        return 0.0
    return 0.02 * d * (shear / (shear_strength(0.02 * d, d, fck) * d)) ** 3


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
