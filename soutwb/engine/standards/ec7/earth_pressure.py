"""The limit pressure of weightless soil on a wall, after Prandtl: EN 1997-1 annex C.

Angles are in degrees. phi is the soil's friction, delta the wall's, beta the ground's rise away from the wall, and lean
the wall's angle from the vertical. `sense` is −1 for the active state and +1 for the passive.
"""

import math

from soutwb.engine.angles import cosd, sind, tand

_LEAST_FRICTION = 1e-3


def fan_angle(sense: int, phi: float, delta: float, beta: float, lean: float, load_tilt: float) -> float:
    """The angle ν of Prandtl's fan, under a load at `load_tilt` from the normal to the ground."""
    sin_phi = sind(max(phi, _LEAST_FRICTION))
    at_ground, at_wall = (math.degrees(math.asin(min(max(sind(a) / sin_phi, -1.0), 1.0))) for a in (load_tilt, delta))
    return beta - lean + (sense * at_ground - load_tilt + at_wall + sense * delta) / 2


def weightless(sense: int, phi: float, delta: float, beta: float, lean: float, load_tilt: float) -> float:
    """Kn: the normal stress on the wall over that on the ground. Exact while ν ≥ 0."""
    phi = max(phi, _LEAST_FRICTION)

    def normal(tilt: float, side: int) -> float:
        return cosd(tilt) * (cosd(tilt) + side * math.sqrt(max(sind(phi) ** 2 - sind(tilt) ** 2, 0.0)))

    nu = math.radians(fan_angle(sense, phi, delta, beta, lean, load_tilt))
    return normal(delta, sense) / normal(load_tilt, -sense) * math.exp(2 * sense * nu * tand(phi))


def corresponding_cohesion(sense: int, phi: float, delta: float, beta: float = 0.0, lean: float = 0.0) -> float:
    """Kc = ±(Kn − 1) cot φ: what 1 kPa of cohesion takes from the active pressure or adds to the passive."""
    return sense * (weightless(sense, phi, delta, beta, lean, 0.0) - 1) / tand(max(phi, _LEAST_FRICTION))
