"""A strip with one layer of bars under bending and an axial force: EN 1992-1-1 §6.1, with the block of §3.1.7.

Lengths in m, areas in m²/m, strengths in kPa. Moments are in kN·m/m, about the middle of the thickness h.
"""

from soutwb.engine.arrays import Quantity, maximum, minimum, where
from soutwb.engine.standards.ec2.materials import E_S, EPSILON_CU


def balanced_depth(d: Quantity, f_yd: float) -> Quantity:
    """The depth of the neutral axis beyond which the bars do not yield."""
    return d * EPSILON_CU / (EPSILON_CU + f_yd / E_S)


def neutral_axis(a_s: Quantity, d: Quantity, n_ed: Quantity, f_cd: float, f_yd: float) -> Quantity:
    """The depth x of the neutral axis. Steel beyond what can yield is not counted."""
    return maximum(minimum((a_s * f_yd + n_ed) / (0.8 * f_cd), balanced_depth(d, f_yd)), n_ed / (0.8 * f_cd))


def moment_resistance(a_s: Quantity, d: Quantity, h: Quantity, n_ed: Quantity, f_cd: float, f_yd: float) -> Quantity:
    """The moment of resistance MRd with no compression steel; zero if the axial force alone is too much."""
    x = neutral_axis(a_s, d, n_ed, f_cd, f_yd)
    return where(x > 0, maximum(0.8 * x * f_cd * (d - 0.4 * x) - n_ed * (d - h / 2), 0.0), 0.0)


def required_steel(m_ed: Quantity, d: Quantity, h: Quantity, n_ed: Quantity, f_cd: float, f_yd: float) -> Quantity:
    """The area As for which MRd = MEd, or the most that can yield."""
    mu = (m_ed + n_ed * (d - h / 2)) / (d * d * f_cd)
    x = minimum(1.25 * d * (1 - maximum(1 - 2 * mu, 0.0) ** 0.5), balanced_depth(d, f_yd))
    return maximum(0.8 * x * f_cd - n_ed, 0.0) / f_yd


def nominal_curvature(d: Quantity, f_yd: float) -> Quantity:
    """The nominal curvature 1/r0 of a slender member, in 1/m, §5.8.8."""
    return f_yd / E_S / (0.45 * d)
