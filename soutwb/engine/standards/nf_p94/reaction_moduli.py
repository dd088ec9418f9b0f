"""The soil's horizontal reaction modulus kh, in kN/m³. Guide to NF P94-282, 2 §3. In m, kN and kPa."""

import math

SCHMITT_FACTORS = {"nf-p94": 2.0, "schmitt": 2.1}


def schmitt(e_m: float, alpha: float, ei: float, factor: float) -> float:
    """kh = 2 (EM/α)^(4/3)/EI^(1/3), from the pressuremeter. Schmitt's own factor is 2.1."""
    return factor * math.pow(e_m / alpha, 4 / 3) / math.pow(ei, 1 / 3)


def menard_balay(e_m: float, alpha: float, a: float) -> float:
    """kh = EM/(α a/2 + 0.133 (9 a)^α), from the pressuremeter, with a the length of wall that loads the soil."""
    return e_m / (alpha * a / 2 + 0.133 * math.pow(9 * a, alpha))


def chadeisson_monnet(ei: float, gamma: float, k_p: float, k_0: float, a_p: float, c: float) -> float:
    """kh = (20 EI (γ (Kp − K0)/dr0)⁴)^(1/5) + Ap c tanh(c/c0)/dr0, with Ap the passive coefficient of cohesion."""
    dr_0, c_0 = 0.015, 30.0
    return math.pow(20 * ei * (gamma * max(k_p - k_0, 0.0) / dr_0) ** 4, 0.2) + a_p * c * math.tanh(c / c_0) / dr_0
