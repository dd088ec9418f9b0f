"""Pressures that the soil behind a wall keeps, whatever its strength: from compaction, from a wet crack, by rule."""

import math

from soutwb.engine.mechanics.pressure.coefficients import rankine_active
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.model.polyline import Point, Polyline


def share_of_stress(column: Column, bottom: float, top: float, share: float, surcharge: float) -> Polyline:
    """The least pressure that a code asks for, as a share of σ′v + q."""
    return column.stress_profile(bottom, top).mapped(lambda value: share * (value + surcharge))


def left_by_roller(column: Column, bottom: float, top: float, roller_load: float) -> Polyline:
    """The pressure that a roller of P kN/m locks in: Ingold's √(2 P γ/π) (not confirmed), and at most Kp σ′v."""
    points: list[Point] = []
    for band, low, high in column.between(bottom, top):
        locked = math.sqrt(2 * roller_load * band.layer.unit_weight / math.pi)
        kp = 1 / rankine_active(band.layer.friction_angle)
        passive = Polyline(tuple((z, kp * column.effective_stress(z, top)) for z in (low, high)))
        points += passive.minimum(Polyline(((low, locked), (high, locked)))).points
    return Polyline(tuple(points))


def water_in_crack(column: Column, bottom: float, top: float, outlet: float) -> Polyline:
    """The pressure of a crack in undrained layers, full to their top or to an outlet, less the pore pressure."""
    points: list[Point] = []
    brim = min(top, outlet)
    for band, low, high in reversed(column.between(bottom, top)):
        if band.layer.undrained_strength is None:
            brim = min(brim, low)
        levels = high, min(max(brim, low), high), low
        points += [(z, max(column.water_weight * (brim - z) - column.pore_pressure(z), 0.0)) for z in levels]
    return Polyline(tuple(reversed(points)))
