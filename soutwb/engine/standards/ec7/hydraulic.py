"""Hydraulic failure of the floor of a pit, as Cerema's guide to NF P94-282 applies Eurocode 7.

Each function gives the effect and the resistance, in kPa. `gamma` is γdst/γstb.
"""


def piping(gamma_w: float, delta_h: float, sigma_v_eff: float, gamma: float) -> tuple[float, float]:
    """γw Δh ≤ σ′v/γ under a column of soil, with Δh the head lost through it, in m. Guide 4 §3.2.3."""
    return gamma_w * delta_h, sigma_v_eff / gamma


def uplift(u: float, sigma_v: float, gamma: float) -> tuple[float, float]:
    """u ≤ σv/γ under a layer, in total stresses. Guide 4 §3.2.2."""
    return u, sigma_v / gamma
