"""What an earthquake adds to the pressures on a wall, as pseudo-static forces in kN/m."""

import math
from collections.abc import Iterable, Sequence
from enum import Enum
from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.mechanics.pressure import coefficients as k
from soutwb.engine.mechanics.pressure.active import FLATTEST_BACK, RetainedSoil
from soutwb.engine.mechanics.pressure.column import SoilBand
from soutwb.engine.mechanics.pressure.wedge import Quake, StripLoad
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.standards.ec8.earth_pressure import hydrodynamic_pressure, mononobe_okabe, seismic_angle
from soutwb.engine.standards.mur73.earth_pressure import seed_increment
from soutwb.model import Layer
from soutwb.model.polyline import Polyline

BeyondRange = Enum("BeyondRange", "NO_WEDGE FLAT_BACK GROUND_SLIDES")
_GAUSS = (-math.sqrt(0.6), 5 / 9), (0.0, 8 / 9), (math.sqrt(0.6), 5 / 9)
_WESTERGAARD_STEPS = 24


class ThrustIncrement(NamedTuple):
    """The seismic thrust less the static one."""

    horizontal: float = 0.0
    vertical: float = 0.0
    beyond_range: Name = ""
    """Why the figures cannot be relied on, if so."""

    @classmethod
    def total(cls, parts: Iterable["ThrustIncrement"]) -> "ThrustIncrement":
        horizontal, vertical, reasons = zip(cls(), *parts, strict=True)
        return cls(sum(horizontal), sum(vertical), next(filter(None, reasons), ""))


class ShakenSoil(NamedTuple):
    """The soil behind a face in an earthquake, from its bottom up to `top`, under a uniform surcharge."""

    soil: RetainedSoil
    top: float
    surcharge: float
    quake: Quake
    strips: Sequence[StripLoad] = ()
    """The strip loads on the ground, which only trial wedges take."""

    def shaken_stress(self, level: float) -> float:
        """σv + q at a level, of the weight that has inertia."""
        above = self.soil.column.between(level, self.soil.face.top)
        return self.surcharge + sum(self.quake.shaken(band) * (high - low) for band, low, high in above)

    def effective_stress(self, level: float) -> float:
        """σ′v + q at a level."""
        return self.surcharge + self.soil.column.effective_stress(level, self.soil.face.top)

    def angle(self, level: float) -> float:
        """The seismic angle θ of the soil above a level."""
        return seismic_angle(self.quake.kh, self.quake.kv, self.shaken_stress(level), self.effective_stress(level))

    def seed(self) -> ThrustIncrement:
        """Seed's increment: the inertia of a wedge three quarters as wide as it is high."""
        return ThrustIncrement(seed_increment(self.quake.kh, self._stress_area()))

    def unyielding(self) -> ThrustIncrement:
        """The increment kh γ H² on a wall that cannot move enough for an active state."""
        return ThrustIncrement(2 * self.quake.kh * self._stress_area())

    def mononobe_okabe(self) -> ThrustIncrement:
        """The thrust with gravity turned by θ, less the static one: by the formula where it holds, or by wedges."""
        is_plane = self.soil.design.theory != "culmann" and self.soil.face.is_endless_plane
        return ThrustIncrement.total(
            (self._by_formula if is_plane and not band.layer.cohesion else self._by_wedges)(band.layer, low, high)
            for band, low, high in self._bands()
        )

    def by_wedges(self) -> ThrustIncrement:
        """The increment by trial wedges, even where Mononobe and Okabe's formula holds."""
        return ThrustIncrement.total(self._by_wedges(band.layer, low, high) for band, low, high in self._bands())

    def _bands(self) -> list[tuple[SoilBand, float, float]]:
        return self.soil.column.soils(self.soil.face.bottom, min(self.top, self.soil.face.top))

    def _stress_area(self) -> float:
        """∫(σv + q) dz of the weight that has inertia, which is γ H²/2 in one dry soil."""
        stress = self.shaken_stress
        return sum((stress(low) + stress(high)) * (high - low) / 2 for _, low, high in self._bands())

    def _by_wedges(self, layer: Layer, low: float, high: float) -> ThrustIncrement:
        """The increment on one soil: the worst wedge in the earthquake less the worst one without it."""
        wedges, levels, theta = self.soil.wedges(layer), np.array([low, high]), self.angle(low)
        shaken = wedges.thrusts(levels, self.surcharge, self.strips, self.quake)
        if shaken.exits[0] == math.inf or theta + wedges.inclination >= FLATTEST_BACK:
            reason = Label(BeyondRange.NO_WEDGE, layer=layer.name, tilt=theta)
            return self._by_formula(layer, low, high)._replace(beyond_range=reason)
        more = shaken.beyond(wedges.thrusts(levels, self.surcharge, self.strips))
        force = float(more[0] - (more[1] if high < self.soil.face.top else 0.0))
        return ThrustIncrement(force, force * tand(wedges.inclination))

    def _by_formula(self, layer: Layer, low: float, high: float) -> ThrustIncrement:
        """∫((1 + kv) Kae − Ka) (σ′v + q) dz, in which θ changes with depth under water."""
        soil, face, phi = self.soil, self.soil.face, layer.friction_angle
        beta, delta, lean = soil.slope(layer), soil.friction(layer), face.lean
        ka, q = k.coulomb_active(phi, delta, beta, lean), self.surcharge * k.surcharge_share(beta, lean)
        greatest_theta, force = FLATTEST_BACK - delta - lean, 0.0
        for node, weight in _GAUSS:
            level = (low + high + node * (high - low)) / 2
            k_ae = mononobe_okabe(phi, delta, min(self.angle(level), greatest_theta), beta, lean)
            stress = soil.column.effective_stress(level, face.top) + q
            force += weight * (high - low) / 2 * ((1 + self.quake.kv) * k_ae - ka) * stress
        theta = self.angle(low)
        reason: Name = ""
        if theta > greatest_theta:
            reason = Label(BeyondRange.FLAT_BACK, layer=layer.name, theta=theta)
        elif theta > phi - beta + 1e-9:
            reason = Label(BeyondRange.GROUND_SLIDES, layer=layer.name, theta=theta, limit=phi - beta)
        return ThrustIncrement(force, force * tand(delta + lean), reason)


def load_growth(soil: RetainedSoil, quake: Quake) -> float:
    """The share by which the thrust of a local load grows: as that of a dry wedge, and no less than by its inertia."""
    phi, theta = min(soil.friction_angles), seismic_angle(quake.kh, quake.kv)
    beta = min(max(soil.face.slope, 0.0), phi)
    as_a_wedge = (1 + quake.kv) * mononobe_okabe(phi, 0.0, theta, beta) / k.coulomb_active(phi, 0.0, beta) - 1
    return max(as_a_wedge, quake.kv + quake.kh * tand(45 + phi / 2))


def westergaard(kh: float, water_weight: float, bed: float, surface: float) -> Polyline:
    """The hydrodynamic pressure by level, in kPa. It is zero under the bed."""
    h = surface - bed
    if h < 1e-6:
        return Polyline.level(0.0)
    ratios = [(step / _WESTERGAARD_STEPS) ** 2 for step in reversed(range(_WESTERGAARD_STEPS))]
    above = [(surface - h * ratio, hydrodynamic_pressure(kh, water_weight, h, ratio)) for ratio in ratios]
    return Polyline(((bed, 0.0), (bed, hydrodynamic_pressure(kh, water_weight, h, 1.0)), *above))
