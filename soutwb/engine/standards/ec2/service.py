"""A cracked strip one metre wide in service: EN 1992-1-1 section 7. Lengths in m, areas in m²/m, stresses in kPa."""
# BRIDGE: the whole file

import math
from typing import NamedTuple

from soutwb.engine.standards.ec2.strength import STEEL_MODULUS, mean_tensile_strength

MODULAR_RATIO = 15
"""For the stresses, as a wall's loads last."""
STEEL_LIMIT, CONCRETE_LIMIT = 0.8, 0.6
"""Of fyk and of fck, in the characteristic combinations (§7.2)."""


class Stresses(NamedTuple):
    x: float
    """The depth of the compressed concrete."""
    concrete: float
    steel: float


def stresses(area: float, d: float, h: float, moment: float, normal: float = 0.0) -> Stresses:
    """With no tension in the concrete. The moment is about the middle, and at least h/2 times any tension."""
    about_bars, bars = moment + normal * (d - h / 2), MODULAR_RATIO * area
    if about_bars <= 0:
        return Stresses(0.0, 0.0, 0.0)
    if about_bars <= 2 * normal * d / 3:
        e = moment / normal
        if e <= h / 6:
            return Stresses(h, normal / h * (1 + 6 * e / h), 0.0)
        return Stresses(3 * (h / 2 - e), 2 * normal / (3 * (h / 2 - e)), 0.0)
    # The forces balance where M (x²/2 − n As (d − x)) = N x² (d − x/3)/2, with M about the bars: a cubic in d/x.
    axial, stiffness = normal * d / about_bars, d / bars
    x = d / _greatest_root(stiffness * (1 - axial) / 2, stiffness * axial / 6)
    concrete = 2 * about_bars / (x * (d - x / 3))
    return Stresses(x, concrete, max(MODULAR_RATIO * concrete * (d - x) / x, 0.0))


def _greatest_root(p: float, q: float) -> float:
    """Of y³ − y² − p y − q, by Cardano's formula, or Viète's where it has three."""
    third, half = p / 3 + 1 / 9, q / 2 + p / 6 + 1 / 27
    if (excess := half * half - third * third * third) < 0:
        radius = math.sqrt(third)
        return 1 / 3 + 2 * radius * math.cos(math.atan2(math.sqrt(-excess), half) / 3)
    cube = math.pow(half + math.sqrt(excess), 1 / 3)
    return 1 / 3 + cube + third / cube


def secant_modulus(fck: float) -> float:
    """Ecm, table 3.1."""
    return 22e6 * math.pow((fck + 8e3) / 10e3, 0.3)


class Crack(NamedTuple):
    zone: float
    """hc,ef."""
    ratio: float
    """ρp,eff."""
    spacing: float
    """sr,max."""
    strain: float
    """εsm − εcm."""
    is_close: bool
    """Whether the bars are close enough for (7.11); if not, (7.14) holds."""

    @property
    def width(self) -> float:
        return self.spacing * self.strain


def crack(
    area: float, d: float, h: float, diameter: float, pitch: float, cover: float, fck: float, at: Stresses
) -> Crack:
    """(7.8) to (7.14) under a lasting load, for a section that is taken as cracked whatever its stress."""
    x = min(at.x, d)
    zone = min(2.5 * (h - d), (h - x) / 3, h / 2)
    ratio = area / zone
    kept = 0.4 * mean_tensile_strength(fck) / ratio * (1 + STEEL_MODULUS / secant_modulus(fck) * ratio)
    is_close = pitch <= 5 * (cover + diameter / 2) + 1e-9
    close = 3.4 * cover + 0.17 * diameter / ratio
    # Further apart is never better, which (7.14) alone would make it in a thin member.
    spacing = close if is_close else max(close, 1.3 * (h - x))
    return Crack(zone, ratio, spacing, max(at.steel - kept, 0.6 * at.steel) / STEEL_MODULUS, spacing == close)


def depth_factor(h: float) -> float:
    """k of (7.1)."""
    return 1 - 0.35 * min(max((h - 0.3) / 0.5, 0.0), 1.0)


def least_against_cracks(h: float, fck: float, fyk: float) -> float:
    """As,min of (7.1), in bending."""
    return 0.4 * depth_factor(h) * mean_tensile_strength(fck) * h / 2 / fyk
