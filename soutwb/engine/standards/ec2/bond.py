"""Anchorage, laps, bends and clear spacing of ribbed bars: EN 1992-1-1 section 8. Lengths in m, stresses in kPa."""
# BRIDGE: the whole file

import math

from soutwb.engine.standards.ec2.strength import GAMMA_C, GAMMA_S, mean_tensile_strength

ALL_LAPPED = 1.5
"""α6 of table 8.3, where more than half of the bars are lapped in one section."""
POOR_BOND_ABOVE = 0.25
"""A level bar with more fresh concrete than this under it is in poor bond (figure 8.2)."""


def bond_strength(diameter: float, fck: float, is_poor: bool = False) -> float:
    """fbd, (8.2)."""
    fctd = 0.7 * mean_tensile_strength(fck) / GAMMA_C
    return 2.25 * (0.7 if is_poor else 1.0) * min(1.0, (132 - 1e3 * diameter) / 100) * fctd


def basic_length(diameter: float, stress: float, fck: float, is_poor: bool = False) -> float:
    """lb,rqd, (8.3)."""
    return diameter / 4 * stress / bond_strength(diameter, fck, is_poor)


def anchorage_length(diameter: float, stress: float, fck: float, is_poor: bool = False) -> float:
    """lbd, (8.4) and (8.6), with no credit for the shape, the cover or a pressure across the bar."""
    return max(basic_length(diameter, stress, fck, is_poor), 10 * diameter, 0.1)


def lap_length(diameter: float, fck: float, fyk: float, is_poor: bool = False) -> float:
    """l0, (8.10) and (8.11), for bars at their design strength that are all lapped together; in steps of 50 mm."""
    least = max(ALL_LAPPED * basic_length(diameter, fyk / GAMMA_S, fck, is_poor), 15 * diameter, 0.2)
    return rounded_up(least)


def least_mandrel(diameter: float) -> float:
    """Table 8.1N."""
    return (4 if diameter <= 0.016 + 1e-9 else 7) * diameter


def crushing_mandrel(diameter: float, force: float, half_spacing: float, fck: float) -> float:
    """(8.1), for a force in kN at the start of the bend."""
    return force * (1 / half_spacing + 1 / (2 * diameter)) / (fck / GAMMA_C)


def clear_distance(diameter: float, aggregate: float) -> float:
    """The least between parallel bars, §8.2."""
    return max(diameter, aggregate + 0.005, 0.02)


def rounded_up(length: float, step: float = 0.05) -> float:
    return round(math.ceil(length / step - 1e-9) * step, 6)
