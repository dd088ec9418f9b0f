"""Earth pressure coefficients. All give the horizontal pressure per unit of height, and take degrees.

phi is the soil's friction, delta the wall's in its usual direction, beta the ground's rise away from the wall,
and lean the back's angle from the vertical, positive when its foot lies under the soil.
"""

import math

from soutwb.engine.angles import cosd, sind, tand

ACTIVE, PASSIVE = -1, 1
_LEAST_FRICTION = 1e-3


def at_rest(phi: float, beta: float = 0.0, ocr: float = 1.0) -> float:
    """Jaky's K0, raised for overconsolidation and for rising ground (Guide 2 §1.1). Never above Rankine's Kp."""
    k0 = (1 - sind(phi)) * math.pow(ocr, sind(phi))
    return min(k0, rankine_passive(phi)) * (1 + sind(max(beta, 0.0)))


def _rankine_root(phi: float, beta: float) -> float:
    return math.sqrt(sind(phi + beta) * sind(phi - beta))


def rankine_active(phi: float, beta: float = 0.0) -> float:
    """For |beta| ≤ phi."""
    root = _rankine_root(phi, beta)
    return cosd(beta) ** 2 * (cosd(beta) - root) / (cosd(beta) + root)


def rankine_passive(phi: float, beta: float = 0.0) -> float:
    """For |beta| ≤ phi."""
    root = _rankine_root(phi, beta)
    return cosd(beta) ** 2 * (cosd(beta) + root) / (cosd(beta) - root)


def rankine_flattening(phi: float, beta: float) -> float:
    """How far a slope turns Rankine's slip planes from those under level ground. For |beta| ≤ phi."""
    return (math.degrees(math.asin(sind(beta) / sind(phi))) - beta) / 2 if beta else 0.0


def rankine_cohesive(sigma: float, phi: float, c: float, beta: float) -> float:
    """The horizontal active pressure itself in a cohesive slope, at vertical stress sigma. It may be negative.

    It is read from the Mohr circle that touches the failure line and passes through the stress on a plane parallel
    to the slope.
    """
    normal, shear = sigma * cosd(beta) ** 2, sigma * cosd(beta) * sind(beta)
    half_sum = normal + c * sind(phi) * cosd(phi)
    discriminant = half_sum**2 - cosd(phi) ** 2 * (normal**2 + shear**2 - (c * cosd(phi)) ** 2)
    centre = (half_sum - math.sqrt(max(discriminant, 0.0))) / cosd(phi) ** 2
    return (2 * centre - sigma) * cosd(beta) ** 2


def crack_stress(phi: float, c: float) -> float:
    """The vertical stress below which Rankine's active pressure is negative, on any slope."""
    return 2 * c * tand(45 + phi / 2)


def coulomb_active(phi: float, delta: float, beta: float = 0.0, lean: float = 0.0) -> float:
    """Poncelet's formula, for beta ≤ phi."""
    ratio = sind(phi + delta) * sind(phi - beta) / (cosd(lean + delta) * cosd(beta - lean))
    return (cosd(phi - lean) / (cosd(lean) * (1 + math.sqrt(ratio)))) ** 2


def coulomb_passive(phi: float, delta: float, beta: float = 0.0) -> float:
    """On a vertical plane, for -phi ≤ beta and phi + delta + beta < 90°."""
    ratio = sind(phi + delta) * sind(phi + beta) / (cosd(delta) * cosd(beta))
    return (cosd(phi) / (1 - math.sqrt(ratio))) ** 2


def surcharge_share(beta: float, lean: float) -> float:
    """The vertical stress that a unit surcharge is worth on a leaning back under a slope."""
    return cosd(lean) * cosd(beta) / cosd(lean - beta)


def cohesion_relief(phi: float, delta: float, beta: float = 0.0, lean: float = 0.0) -> float:
    """The least relief that a unit of cohesion gives any plane wedge, with no adhesion on the wall.

    It is 2√Ka for a smooth vertical wall under level ground.
    """
    geometry = cosd(delta + lean) * cosd(lean - beta) / cosd(lean)
    return 2 * cosd(phi) * geometry / (1 + sind(phi + delta + lean - beta))


def fan_angle(sense: int, phi: float, delta: float, beta: float, lean: float, load_tilt: float) -> float:
    """The angle ν of Prandtl's fan in weightless soil, under a load at `load_tilt` from the normal to the ground."""
    phi = max(phi, _LEAST_FRICTION)
    turn = (math.degrees(math.asin(min(max(sind(angle) / sind(phi), -1.0), 1.0))) for angle in (load_tilt, delta))
    at_ground, at_wall = turn
    return beta - lean + (sense * at_ground - load_tilt + at_wall + sense * delta) / 2


def weightless(sense: int, phi: float, delta: float, beta: float, lean: float, load_tilt: float) -> float:
    """Kn of EN 1997-1 annex C: the normal stress on the wall over that on the ground. Exact while ν ≥ 0."""
    phi = max(phi, _LEAST_FRICTION)

    def normal(tilt: float, side: int) -> float:
        return cosd(tilt) * (cosd(tilt) + side * math.sqrt(max(sind(phi) ** 2 - sind(tilt) ** 2, 0.0)))

    fan = math.radians(fan_angle(sense, phi, delta, beta, lean, load_tilt))
    return normal(delta, sense) / normal(load_tilt, -sense) * math.exp(2 * sense * fan * tand(phi))


def corresponding_cohesion(sense: int, phi: float, delta: float, beta: float = 0.0, lean: float = 0.0) -> float:
    """What a unit of cohesion takes from the active pressure or adds to the passive, by Caquot's theorem."""
    return sense * (weightless(sense, phi, delta, beta, lean, 0.0) - 1) / tand(max(phi, _LEAST_FRICTION))


def mononobe_okabe(phi: float, delta: float, theta: float, beta: float = 0.0, lean: float = 0.0) -> float:
    """Poncelet's formula with gravity turned by theta, for delta + lean + theta < 90°. It leaves out 1 ± kv.

    Where beta > phi − theta the root is dropped, as in EN 1998-5 annex E.
    """
    tilt = cosd(lean + delta + theta)
    ratio = sind(phi + delta) * max(sind(phi - beta - theta), 0.0) / (tilt * cosd(beta - lean))
    return (cosd(phi - lean - theta) / (cosd(lean) * (1 + math.sqrt(ratio)))) ** 2 * (
        cosd(lean + delta) / (cosd(theta) * tilt)
    )


def mononobe_okabe_passive(phi: float, theta: float, beta: float = 0.0) -> float:
    """On a smooth vertical plane, without 1 ± kv. Nothing is left once the ground slides by itself."""
    if phi + beta < theta:
        return 0.0
    root = math.sqrt(sind(phi) * sind(phi + beta - theta) / (cosd(theta) * cosd(beta)))
    return (cosd(phi - theta) / (cosd(theta) * (1 - root))) ** 2 if root < 1 else math.inf
