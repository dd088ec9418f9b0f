"""The strengths and the moduli of concrete up to C50/60 and of reinforcing steel: EN 1992-1-1 section 3. In kPa."""

import math

from soutwb.engine.standards.ec2.annex import Annex

MPA = 1e3
"""One MPa in kPa, for the equations that hold only in MPa."""
E_S = 200e6
EPSILON_CU = 0.0035


def design_compressive_strength(f_ck: float, annex: Annex) -> float:
    """The design compressive strength fcd, (3.15)."""
    return annex.alpha_cc * f_ck / annex.gamma_c


def design_yield_strength(f_yk: float, annex: Annex) -> float:
    """The design yield strength fyd, figure 3.8."""
    return f_yk / annex.gamma_s


def mean_tensile_strength(f_ck: float) -> float:
    """The mean tensile strength fctm, table 3.1."""
    return 0.3 * math.pow(f_ck / MPA, 2 / 3) * MPA


def design_tensile_strength(f_ck: float, annex: Annex) -> float:
    """The design tensile strength fctd, (3.16), with fctk,0.05 = 0.7 fctm."""
    return annex.alpha_ct * 0.7 * mean_tensile_strength(f_ck) / annex.gamma_c


def secant_modulus(f_ck: float) -> float:
    """The secant modulus Ecm, table 3.1."""
    return 22e6 * math.pow((f_ck / MPA + 8) / 10, 0.3)
