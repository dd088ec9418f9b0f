"""What each theory gives under plane ground. Angles are as in `coefficients`, and every term is horizontal."""

from typing import NamedTuple

from soutwb.engine.angles import cosd
from soutwb.engine.mechanics.pressure import coefficients as k
from soutwb.engine.mechanics.pressure.caquot import caquot_kerisel
from soutwb.engine.mechanics.pressure.coefficients import ACTIVE, PASSIVE

CURVED = "caquot-kerisel", "ec7-annex-c"
WITH_WALL_FRICTION = "coulomb", "culmann", *CURVED


class Terms(NamedTuple):
    """pressure = weight × σ′v + surcharge × q − cohesion × c."""

    weight: float
    surcharge: float
    cohesion: float


def active_terms(theory: str, phi: float, delta: float, beta: float, lean: float) -> Terms | None:
    """For the theories with wall friction. None on a back too flat for the theory."""
    wedge = k.coulomb_active(phi, delta, beta, lean)
    plane = Terms(wedge, wedge * k.surcharge_share(beta, lean), k.cohesion_relief(phi, delta, beta, lean))
    if theory not in CURVED:
        return plane
    normal = k.weightless(ACTIVE, phi, delta, beta, lean, beta)
    projection = cosd(delta + lean) / (cosd(delta) * cosd(lean))
    if theory == "caquot-kerisel":
        weight = caquot_kerisel(ACTIVE, phi, delta, beta, lean)
        if weight is None:
            return None
    else:
        # Worked examples take the normal coefficient for the horizontal one; its projection is used where greater.
        weight = normal * cosd(beta) * cosd(beta - lean) * max(projection / cosd(lean), 1.0)
        projection = max(projection, 1.0)
    # A plane wedge is one way to fail, so no true thrust is below Coulomb's.
    return Terms(
        max(weight, plane.weight),
        max(normal * cosd(beta) ** 2 * projection, plane.surcharge),
        k.corresponding_cohesion(ACTIVE, phi, delta, beta, lean),
    )


def curved_passive(theory: str, phi: float, delta: float, beta: float) -> tuple[float, float]:
    """On a vertical plane: the coefficient, and what a unit of cohesion adds."""
    exact = caquot_kerisel(PASSIVE, phi, delta, beta) if theory == "caquot-kerisel" else None
    closed = k.weightless(PASSIVE, phi, delta, beta, 0.0, beta) * cosd(beta) ** 2
    return closed if exact is None else exact, k.corresponding_cohesion(PASSIVE, phi, delta, min(beta, 0.0))
