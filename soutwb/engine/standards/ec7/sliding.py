"""The design resistance of a strip foundation to sliding, by EN 1997-1 §6.5.3. Per metre of wall."""

from soutwb.engine.arrays import Quantity, minimum


def drained_resistance(v_d: Quantity, tan_delta_d: Quantity, gamma_rh: float) -> Quantity:
    """Rd = V′d tan δd/γR;h, in kN/m, with V′d in kN/m."""
    return v_d * tan_delta_d / gamma_rh


def undrained_resistance(a_c: Quantity, c_ud: float, gamma_rh: float) -> Quantity:
    """Rd = Ac cu;d/γR;h, in kN/m, with Ac in m²/m and cu;d in kPa. An adhesion resists in the same way."""
    return a_c * c_ud / gamma_rh


def limited_undrained_resistance(r_d: Quantity, v_d: Quantity, share: float) -> Quantity:
    """Rd ≤ 0.4 Vd on undrained clay, in kN/m. The code's table gives that share."""
    return minimum(r_d, share * v_d)


def total_resistance(r_d: Quantity, r_p: Quantity, gamma_re: float) -> Quantity:
    """Rd + Rp;d of Hd ≤ Rd + Rp;d, in kN/m, where Rp;d = Rp/γR;e is the passive force in front."""
    return r_d + r_p / gamma_re
