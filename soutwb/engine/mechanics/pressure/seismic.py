"""What an earthquake adds to the pressures on a wall, as pseudo-static forces."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from soutwb.engine.angles import atand, tand
from soutwb.engine.mechanics.pressure import coefficients as k
from soutwb.engine.mechanics.pressure.active import FLATTEST_BACK, Thrust
from soutwb.engine.mechanics.pressure.column import Band
from soutwb.engine.mechanics.pressure.wedge import Quake, StripLoad
from soutwb.language import tr
from soutwb.model.polyline import Polyline

_GAUSS = (-math.sqrt(0.6), 5 / 9), (0.0, 8 / 9), (math.sqrt(0.6), 5 / 9)
_WESTERGAARD_STEPS = 24


@dataclass(frozen=True)
class Increase:
    horizontal: float = 0.0
    vertical: float = 0.0
    beyond_range: str = ""
    """Why the figures cannot be relied on, if so."""

    def __add__(self, other: "Increase") -> "Increase":
        return Increase(
            self.horizontal + other.horizontal, self.vertical + other.vertical, self.beyond_range or other.beyond_range
        )


@dataclass(frozen=True)
class Shaken:
    """The soil behind a face, from its bottom up to `top`, under a uniform surcharge."""

    thrust: Thrust
    top: float
    surcharge: float
    quake: Quake
    strips: Sequence[StripLoad] = ()
    """Only trial wedges take them."""

    def _bands(self) -> list[tuple[Band, float, float]]:
        return self.thrust.column.soils(self.thrust.face.bottom, min(self.top, self.thrust.face.top))

    def _inertia(self, level: float) -> float:
        """The weight above a level that is shaken."""
        above = self.thrust.column.between(level, self.thrust.face.top)
        return self.surcharge + sum(self.quake.shaken(band) * (high - low) for band, low, high in above)

    def _moved(self) -> float:
        return sum((self._inertia(low) + self._inertia(high)) * (high - low) / 2 for _, low, high in self._bands())

    def seed(self) -> Increase:
        """The inertia of a wedge three quarters as wide as it is high: 3/8 kh γ H² (MUR 73 1.2 §2.3.2)."""
        return Increase(0.75 * self.quake.kh * self._moved())

    def unyielding(self) -> Increase:
        """kh γ H², on a wall that cannot move enough for an active state."""
        return Increase(2 * self.quake.kh * self._moved())

    def mononobe_okabe(self) -> Increase:
        """The thrust with gravity tilted, less the static one by the same method."""
        return sum((self._in_band(band, low, high) for band, low, high in self._bands()), Increase())

    def by_wedges(self) -> Increase:
        """The same, by trial wedges even where the formula applies."""
        return sum((self._in_band(band, low, high, True) for band, low, high in self._bands()), Increase())

    def _in_band(self, band: Band, low: float, high: float, by_wedges: bool = False) -> Increase:
        thrust, layer = self.thrust, band.layer
        drag = tand(thrust.friction(layer) + thrust.face.lean)
        by_formula, problem = self._by_formula(band, low, high)
        if by_wedges or thrust.design.theory == "culmann" or layer.cohesion or not thrust.face.is_endless_plane:
            wedges, levels = thrust.wedges(layer), np.array([low, high])
            shaken = wedges.thrusts(levels, self.surcharge, self.strips, self.quake)
            if shaken.exits[0] < math.inf and self._tilt(low) + wedges.inclination < FLATTEST_BACK:
                more = shaken.beyond(wedges.thrusts(levels, self.surcharge, self.strips))
                force = float(more[0] - (more[1] if high < thrust.face.top else 0.0))
                return Increase(force, force * drag)
            problem = tr(
                "in {layer}, no wedge limits the thrust: the ground slides by itself at a seismic angle of "
                "{tilt:.1f}°. A displacement analysis is what applies",
                layer=layer.name,
                tilt=self._tilt(low),
            )
        return Increase(by_formula, by_formula * drag, problem)

    def _tilt(self, level: float) -> float:
        """The seismic angle θ of the soil above a level, whose weight is effective and whose inertia is not."""
        stress = self.surcharge + self.thrust.column.effective_stress(level, self.thrust.face.top)
        return atand(self.quake.kh * self._inertia(level), (1 + self.quake.kv) * stress)

    def _by_formula(self, band: Band, low: float, high: float) -> tuple[float, str]:
        thrust, face, phi = self.thrust, self.thrust.face, band.layer.friction_angle
        beta, delta = thrust.slope(band.layer), thrust.friction(band.layer)
        static, extra = (
            k.coulomb_active(phi, delta, beta, face.lean),
            self.surcharge * k.surcharge_share(beta, face.lean),
        )
        most, force = FLATTEST_BACK - delta - face.lean, 0.0
        for node, weight in _GAUSS:
            level = (low + high + node * (high - low)) / 2
            shaken = (1 + self.quake.kv) * k.mononobe_okabe(phi, delta, min(self._tilt(level), most), beta, face.lean)
            stress = thrust.column.effective_stress(level, face.top) + extra
            force += weight * (high - low) / 2 * (shaken - static) * stress
        theta = self._tilt(low)
        if theta > most:
            return force, (
                tr(
                    "in {layer}, a seismic angle of {theta:.1f}° leaves no wedge on so flat a back. The rankine "
                    "theory, on a vertical plane, is what applies",
                    layer=band.layer.name,
                    theta=theta,
                )
            )
        if theta > phi - beta + 1e-9:
            return force, (
                tr(
                    "in {layer}, the seismic angle of {theta:.1f}° is beyond φ − β = {limit:.1f}°, so the ground "
                    "itself slides. The thrust shown is that of EN 1998-5 annex E for this case. The culmann "
                    "theory, which follows the real length of the slope, is what applies",
                    layer=band.layer.name,
                    theta=theta,
                    limit=phi - beta,
                )
            )
        return force, ""


def load_growth(thrust: Thrust, quake: Quake) -> float:
    """The share by which the thrust of a local load grows: as that of a dry wedge, and no less than by its inertia."""
    phi, face = min(thrust.friction_angles), thrust.face
    beta = min(max(face.slope, 0.0), phi)
    theta = atand(quake.kh, 1 + quake.kv)
    wedge = (1 + quake.kv) * k.mononobe_okabe(phi, 0.0, theta, beta) / k.coulomb_active(phi, 0.0, beta) - 1
    return max(wedge, quake.kv + quake.kh * tand(45 + phi / 2))


def spread(force: float, bottom: float, top: float, height: float) -> Polyline:
    """A straight pressure with this resultant, at this share of the height."""
    mean, swing = force / (top - bottom), 6 * (height - 0.5)
    return Polyline(((bottom, mean * (1 - swing)), (top, mean * (1 + swing))))


def westergaard(kh: float, water_weight: float, bed: float, surface: float) -> Polyline:
    """The hydrodynamic pressure 7/8 kh γw √(h z), whose resultant is 7/12 kh γw h². Zero under the bed."""
    if surface - bed < 1e-6:
        return Polyline.level(0.0)
    depth, roots = surface - bed, (step / _WESTERGAARD_STEPS for step in range(_WESTERGAARD_STEPS - 1, -1, -1))
    peak = 7 / 8 * kh * water_weight * depth
    return Polyline(((bed, 0.0), (bed, peak), *((surface - depth * root**2, peak * root) for root in roots)))
