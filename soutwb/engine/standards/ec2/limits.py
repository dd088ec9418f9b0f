"""The limits on the cover and on the amount of bars: EN 1992-1-1 §4.4.1 and section 9. In m, m²/m and kPa."""

import math

from soutwb.engine.arrays import Quantity, maximum
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.engine.standards.ec2.materials import MPA, mean_tensile_strength

SLAB_TRANSVERSE_SHARE = 0.2
"""The least transverse steel of a slab, as a share of its main bars, §9.3.1.1."""


def nominal_cover(diameter: Quantity, c_min_dur: float, annex: Annex) -> Quantity:
    """The nominal cover cnom, §4.4.1."""
    return maximum(diameter, c_min_dur) + annex.delta_c_dev


def minimum_tension_steel(d: Quantity, f_ck: float, f_yk: float, annex: Annex) -> Quantity:
    """The least tension steel As,min of a strip, §9.2.1.1."""
    return max(annex.a_s_min_factor * mean_tensile_strength(f_ck) / f_yk, annex.rho_min) * d


def minimum_links(b_w: float, f_ck: float, f_yk: float, annex: Annex) -> float:
    """The least area of links Asw/s, §9.2.2 (not confirmed)."""
    return annex.rho_w_min_factor * math.sqrt(f_ck * MPA) / f_yk * b_w
