"""The passive resistance of soil on a vertical face."""

import math

from soutwb.engine.angles import atand
from soutwb.engine.mechanics.pressure import coefficients as k
from soutwb.engine.mechanics.pressure.column import Band, Column
from soutwb.engine.mechanics.pressure.face import Face
from soutwb.engine.mechanics.pressure.theories import CURVED, WITH_WALL_FRICTION, curved_passive
from soutwb.engine.mechanics.pressure.wedge import Quake
from soutwb.language import tr
from soutwb.model import Design, Layer
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point, Polyline

_REACH = 4
"""The ground is read over this many face heights, and its lowest chord is taken for the slope."""
_WEDGE_LIMIT = 89.0


def passive_pressure(
    face: Face,
    column: Column,
    design: Design,
    quake: Quake | None = None,
    greatest_kp: float | None = None,
    surcharge: float = 0.0,
) -> Polyline:
    """The horizontal effective pressure, by level. With `greatest_kp`, cohesion does not count."""
    points: list[Point] = []
    for band, low, high in column.between(face.bottom, face.top):
        slope, surface = passive_ground(face, band.layer)
        kp, cohesion = passive_terms(band.layer, slope, design)
        if quake:
            kp = min(kp, _shaken(band, slope, quake))
            cohesion = min(cohesion, 2 * math.sqrt(kp))
        if greatest_kp is not None:
            kp, cohesion = min(kp, greatest_kp), 0.0
        top, fixed = min(max(surface, low), high), cohesion * band.layer.cohesion
        if surcharge:
            fixed += surcharge * _of_surcharge(band.layer, kp, design)
        if low < top:
            points += [(z, kp * column.effective_stress(z, surface) + fixed) for z in (low, top)]
        if top < high:
            points += [(top, 0.0), (high, 0.0)]
    return Polyline(tuple(points) or ((face.bottom, 0.0),))


def passive_coefficient(face: Face, layer: Layer, design: Design) -> float | None:
    """What a layer takes, or would take if the face crossed it; None where it is unbounded."""
    try:
        return passive_terms(layer, passive_ground(face, layer)[0], design)[0]
    except InputError:
        return None


def passive_ground(face: Face, layer: Layer) -> tuple[float, float]:
    """The slope and the level. No formula holds on a fall steeper than φ, so only the soil under its foot counts."""
    reach = _REACH * face.height
    slope = min(face.chords(reach))
    if slope < -layer.friction_angle - 1e-6:
        return 0.0, min(face.ground.cut(face.x, face.x + reach).ys)
    return slope, face.top


def passive_friction(layer: Layer, design: Design) -> float:
    """δ/φ as used."""
    if design.theory not in WITH_WALL_FRICTION:
        return 0.0
    return design.passive_friction_ratio if layer.passive_friction_ratio is None else layer.passive_friction_ratio


def _of_surcharge(layer: Layer, kp: float, design: Design) -> float:
    """A curved slip surface gives a load less than it gives the soil's weight."""
    if layer.kp is not None or design.theory not in CURVED:
        return kp
    phi = layer.friction_angle
    return min(kp, k.weightless(k.PASSIVE, phi, passive_friction(layer, design) * phi, 0.0, 0.0, 0.0))


def _shaken(band: Band, slope: float, quake: Quake) -> float:
    """With no wall friction, as EN 1998-5 asks."""
    phi, theta = band.layer.friction_angle, atand(quake.kh * band.total, (1 + quake.kv) * band.effective)
    return (1 + quake.kv) * k.mononobe_okabe_passive(phi, theta, min(max(slope, -phi), phi))


def passive_terms(layer: Layer, slope: float, design: Design) -> tuple[float, float]:
    """The coefficient, and what a unit of cohesion adds."""
    phi = layer.friction_angle
    beta, delta = min(max(slope, -phi), phi), passive_friction(layer, design) * phi
    if layer.kp is not None:
        kp = layer.kp
    elif design.theory in CURVED:
        return curved_passive(design.theory, phi, delta, beta)
    elif design.theory not in WITH_WALL_FRICTION:
        kp = k.rankine_passive(phi, beta)
    elif phi + delta + beta <= _WEDGE_LIMIT:
        kp = k.coulomb_passive(phi, delta, beta)
    else:
        raise InputError(
            "design.passive_friction_ratio",
            tr(
                "in {layer}, φ + δ + slope = {total:.0f}° leaves Coulomb's passive force unbounded; allowed: a "
                "ratio that keeps the sum under {wedge_limit:.0f}°, or the caquot-kerisel theory",
                layer=layer.name,
                total=phi + delta + beta,
                wedge_limit=_WEDGE_LIMIT,
            ),
        )
    return kp, 2 * math.sqrt(kp)
