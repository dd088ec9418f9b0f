"""The rules of MUR 73 for the ground under a strip footing of width b. In m, kPa and degrees."""

from collections.abc import Sequence

from soutwb.engine.arrays import Quantity, maximum

ROUGH_BASE = 1.8
"""The factor of Nγ = 1.8 (Nq − 1) tan φ."""
SLICES = (0, 1), (1, 2), (2, 5), (5, 8), (8, 16)
"""The depths of Ménard's E1, E2, E3,5, E6,8 and E9,16, in half widths under the base."""
USUAL_ALPHA = {"clay": 2 / 3, "sand": 1 / 3, "chalk": 1 / 2, "marl": 2 / 3}
"""Ménard's rheological factor α by category of soil (not confirmed)."""


def meyerhof_inclination(alpha: Quantity, phi: float) -> tuple[Quantity, Quantity]:
    """Meyerhof's iq = ic and iγ, for a load at α from the normal to the base. Piece 1.2 §3.3."""
    return (1 - alpha / 90) ** 2, maximum(1 - alpha / phi, 0.0) ** 2 if phi else 0.0


def deviatoric_modulus(moduli: Sequence[float]) -> float:
    """Ed, from the harmonic mean of EM in each of the `SLICES`. Piece 2.1 §2.4; the weights are not confirmed."""
    e_1, e_2, e_3_5, e_6_8, e_9_16 = moduli
    return 4 / (1 / e_1 + 1 / (0.85 * e_2) + 1 / e_3_5 + 1 / (2.5 * e_6_8) + 1 / (2.5 * e_9_16))


def menard_flexibility(e_c: float, e_d: float, alpha: float, b: float, is_shallow: bool) -> float:
    """The settlement under 1 kPa of net pressure, in m. Piece 2.1 §2.4. A base less than b deep settles 10 % more."""
    b_0, lambda_c, lambda_d = 0.6, 1.5, 2.65
    spherical = alpha * lambda_c * b / (9 * e_c)
    deviatoric: float = 2 * b_0 * (lambda_d * b / b_0) ** alpha / (9 * e_d)
    return (spherical + deviatoric) * (1.1 if is_shallow else 1.0)
