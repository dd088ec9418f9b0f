"""The pressure of soil and water on a wall in an earthquake: EN 1998-5 annex E.

Angles are in degrees. phi is the soil's friction, delta the wall's, beta the ground's rise away from the wall, and lean
the wall's angle from the vertical. The coefficients give the horizontal pressure, and leave out the factor 1 ± kv.
"""

import math

from soutwb.engine.angles import atand, cosd, sind


def seismic_angle(kh: float, kv: float, shaken: float = 1.0, effective: float = 1.0) -> float:
    """θ, by which gravity is turned. Under water, the weight that is shaken is more than the effective one."""
    return atand(kh * shaken, (1 + kv) * effective)


def mononobe_okabe(phi: float, delta: float, theta: float, beta: float = 0.0, lean: float = 0.0) -> float:
    """The active coefficient Kae, for delta + lean + theta < 90°. Where beta > phi − theta its root is dropped."""
    tilt = cosd(lean + delta + theta)
    ratio = sind(phi + delta) * max(sind(phi - beta - theta), 0.0) / (tilt * cosd(beta - lean))
    turned = (cosd(phi - lean - theta) / (cosd(lean) * (1 + math.sqrt(ratio)))) ** 2
    return turned * (cosd(lean + delta) / (cosd(theta) * tilt))


def mononobe_okabe_passive(phi: float, theta: float, beta: float = 0.0) -> float:
    """The passive coefficient Kpe on a smooth vertical plane. It is nil once the ground slides by itself."""
    if phi + beta < theta:
        return 0.0
    root = math.sqrt(sind(phi) * sind(phi + beta - theta) / (cosd(theta) * cosd(beta)))
    return (cosd(phi - theta) / (cosd(theta) * (1 - root))) ** 2 if root < 1 else math.inf


def hydrodynamic_pressure(kh: float, gamma_w: float, h: float, depth_ratio: float) -> float:
    """Westergaard's 7/8 kh γw √(h z) at z/h = `depth_ratio` in water h deep. In m, kN/m³ and kPa."""
    return 7 / 8 * kh * gamma_w * h * math.sqrt(depth_ratio)
