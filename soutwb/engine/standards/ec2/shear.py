"""Shear and punching: EN 1992-1-1 §6.2 and §6.4. Lengths in m, areas in m²/m, stresses in kPa."""

import math

from soutwb.engine.arrays import Quantity, maximum, minimum, where
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.engine.standards.ec2.materials import MPA, design_compressive_strength

MAX_RHO_L = 0.02
LEVER_ARM = 0.9
"""The lever arm as a share of the effective depth, z/d, §6.2.3."""


def size_factor(d: Quantity) -> Quantity:
    """The size factor k of (6.2a)."""
    return minimum(1 + (0.2 / d) ** 0.5, 2.0)


def steel_ratio(a_sl: Quantity, d: Quantity) -> Quantity:
    """The ratio ρl of the tension steel in (6.2a)."""
    return minimum(a_sl / d, MAX_RHO_L)


def axial_stress(n_ed: Quantity, h: Quantity, f_ck: float, annex: Annex) -> Quantity:
    """The mean compressive stress σcp of (6.2a)."""
    return minimum(n_ed / h, 0.2 * design_compressive_strength(f_ck, annex))


def shear_strength(a_sl: Quantity, d: Quantity, f_ck: float, sigma_cp: Quantity, annex: Annex) -> Quantity:
    """The shear strength without links, vRd,c = VRd,c/(bw d), (6.2a) and (6.2b); also that in punching, §6.4.4."""
    k = size_factor(d)
    v_c = annex.c_rdc_gamma_c / annex.gamma_c * k * (100 * steel_ratio(a_sl, d) * f_ck / MPA) ** (1 / 3)
    v_min = annex.v_min_factor * (k**3 * f_ck / MPA) ** 0.5
    return maximum(MPA * maximum(v_c, v_min) + annex.k1_shear * sigma_cp, 0.0)


def required_steel(v_ed: Quantity, d: Quantity, f_ck: float, sigma_cp: Quantity, annex: Annex) -> Quantity:
    """The area Asl for which VRd,c reaches a shear VEd in kN/m; none where vmin is enough."""
    stress, most = v_ed / d - annex.k1_shear * sigma_cp, MAX_RHO_L * d
    a_sl = most * (stress / shear_strength(most, d, f_ck, 0.0, annex)) ** 3
    return where(stress <= shear_strength(0.0, d, f_ck, 0.0, annex), 0.0, a_sl)


def strength_reduction(f_ck: float, annex: Annex) -> float:
    """The strength reduction factor ν of concrete that is cracked in shear, §6.2.2."""
    return annex.nu_factor * (1 - f_ck / (250 * MPA))


def link_resistance(
    a_sw: Quantity, b_w: float, d: Quantity, f_ck: float, f_cd: float, f_ywd: float, annex: Annex
) -> tuple[Quantity, Quantity]:
    """The resistance min(VRd,s, VRd,max) in kN, and the cot θ that makes it greatest, §6.2.3. `a_sw` is Asw/s."""
    links, struts = a_sw * f_ywd, b_w * strength_reduction(f_ck, annex) * f_cd
    cot_theta = minimum(maximum(maximum(struts / links - 1, 0.0) ** 0.5, annex.cot_theta[0]), annex.cot_theta[1])
    return LEVER_ARM * d * minimum(links * cot_theta, struts / (cot_theta + 1 / cot_theta)), cot_theta


def control_perimeter(diameter: float, d: Quantity) -> Quantity:
    """The basic control perimeter, 2 d away from a round loaded area, §6.4."""
    return math.pi * (diameter + 4 * d)
