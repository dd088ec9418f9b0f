"""The pressure of retained soil on a face: active, or at rest."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.pressure import coefficients as k
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.face import LONG_SLOPE, Face
from soutwb.engine.mechanics.pressure.theories import CURVED, WITH_WALL_FRICTION, Terms, active_terms
from soutwb.engine.mechanics.pressure.wedge import StripLoad, Wedges
from soutwb.engine.mechanics.strata import soil_of
from soutwb.language import tr
from soutwb.model import Design, Layer
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point, Polyline

_SLICE = 0.1
_FEWEST_SLICES, _MOST_SLICES = 12, 40
FLATTEST_BACK = 85.0


@dataclass(frozen=True)
class Pressure:
    """Effective pressure by level, per unit of height."""

    horizontal: Polyline
    vertical: Polyline
    coefficients: dict[int, float | None]
    """By index of layer; None where trial wedges took the coefficient's place."""

    def plus(self, other: "Pressure", factor: float = 1.0) -> "Pressure":
        horizontal, vertical = other.horizontal.scaled(factor), other.vertical.scaled(factor)
        return Pressure(self.horizontal + horizontal, self.vertical + vertical, self.coefficients)


@dataclass(frozen=True)
class Thrust:
    """The soil behind one face, ready to give its pressure under any uniform surcharge."""

    face: Face
    column: Column
    design: Design
    heel: tuple[float, float] | None = None
    """For a plane through the soil: its distance behind the wall's back, and the height of that back."""
    always_wedges: bool = False

    @property
    def slope_is_heavier(self) -> bool:
        """Whether rising ground lies over lighter soil, or water. A coefficient then weighs the slope too light."""
        face = self.face
        if face.slope <= 0 or self.design.theory in ("at-rest", "culmann"):
            return False
        weights = [band.effective for band, _, _ in self.column.soils(face.bottom, max(face.ground.ys))]
        return weights != sorted(weights, reverse=True)

    @cached_property
    def friction_angles(self) -> list[float]:
        bands = [band for band, _, _ in self.column.between(self.face.bottom, self.face.top)]
        return [band.layer.friction_angle for band in bands or [self.column.under(self.face.top)]]

    def pressure(self, surcharge: float) -> Pressure:
        pieces: list[tuple[Layer, Polyline]] = []
        used: dict[int, float | None] = {}
        for band, low, high in self.column.soils(self.face.bottom, self.face.top):
            coefficient, profile = self._in_layer(band.layer, low, high, surcharge)
            for part, _, _ in self.column.between(low, high):
                if used.get(part.index, 0.0) is not None:
                    used[part.index] = coefficient
            pieces.append((band.layer, profile.positive()))
        return self._inclined(pieces, used)

    def of_unit_surcharge(self) -> Pressure:
        """What 1 kPa on all the ground adds where the soil is not in tension."""
        bands = self.column.between(self.face.bottom, self.face.top)
        terms = ((band.layer, low, high, self.terms(band.layer).surcharge) for band, low, high in bands)
        return self._inclined([(layer, Polyline(((low, kq), (high, kq)))) for layer, low, high, kq in terms], {})

    def of_strips(self, strips: Sequence[StripLoad], surcharge: float) -> Pressure:
        """What loads add to the trial wedges. A layer that they push harder makes up the difference at its top."""
        pieces: list[tuple[Layer, Polyline]] = []
        so_far = 0.0
        top_down = reversed(list(self.column.between(self.face.bottom, self.face.top)))
        for _, group in groupby(top_down, key=lambda piece: soil_of(piece[0].layer)):
            bands = list(group)
            layer, levels = bands[0][0].layer, self._levels(bands[-1][1], bands[0][2])
            wedges = self.wedges(layer)
            more = wedges.thrusts(levels, surcharge, strips).beyond(wedges.thrusts(levels, surcharge))
            more[-1] = min(more[-1], so_far)
            so_far += float(more[0] - more[-1])
            pieces.insert(0, (layer, _growth(levels, more)))
        return self._inclined(pieces, {})

    def _inclined(self, pieces: list[tuple[Layer, Polyline]], used: dict[int, float | None]) -> Pressure:
        horizontal: list[Point] = []
        vertical: list[Point] = []
        for layer, profile in pieces:
            horizontal += profile.points
            vertical += profile.scaled(tand(self.friction(layer) + self.face.lean)).points
        return Pressure(Polyline(tuple(horizontal)), Polyline(tuple(vertical)), used)

    def friction(self, layer: Layer) -> float:
        """The angle between the pressure and the normal to the face."""
        phi = layer.friction_angle
        omega = min(max(self.face.least_slope, -phi), phi)
        if self.design.theory == "rankine":
            return omega
        if self.design.theory == "at-rest":
            return max(omega, 0.0)
        ratio = layer.active_friction_ratio
        delta = phi * (self.design.active_friction_ratio if ratio is None else ratio)
        if self.heel is None:
            return delta
        # MUR 73, piece 2.1 §1.2: from the wall's friction at the back to the slope's angle in Rankine's zone.
        distance, height = self.heel
        zone = height * tand(45 - phi / 2 - k.rankine_flattening(phi, omega))
        return omega + (max(omega, delta) - omega) * (1 - distance / zone) ** 2 if distance < zone else omega

    def wedges(self, layer: Layer) -> Wedges:
        return Wedges(self.face, self.column, layer, self.friction(layer) + self.face.lean)

    def plane_coefficient(self, layer: Layer) -> float | None:
        """The theory's coefficient under the mean slope; None if that is steeper than the layer's φ."""
        if layer.ka is not None or abs(self.face.slope) > layer.friction_angle + 1e-6:
            return layer.ka
        try:
            return self.terms(layer).weight
        except InputError:
            return None

    def slope(self, layer: Layer) -> float:
        return min(max(self.face.slope, -layer.friction_angle), layer.friction_angle)

    def terms(self, layer: Layer) -> Terms:
        """Under the mean slope, or under a slope at φ if that is steeper."""
        face, theory, phi = self.face, self.design.theory, layer.friction_angle
        beta, delta = self.slope(layer), self.friction(layer)
        if theory == "at-rest":
            k0 = layer.ka or k.at_rest(phi, max(face.chords(LONG_SLOPE * face.height)), layer.overconsolidation_ratio)
            return Terms(k0, k0, 0.0)
        terms = None
        if max(delta + face.lean, face.lean - beta) <= FLATTEST_BACK:
            if layer.ka is None and theory in WITH_WALL_FRICTION:
                terms = active_terms(theory, phi, delta, beta, face.lean)
            else:
                ka = layer.ka or k.rankine_active(phi, beta)
                terms = Terms(ka, ka * k.surcharge_share(beta, face.lean), 2 * math.sqrt(ka))
        if terms is None:
            raise InputError(
                "wall.back_batter",
                tr(
                    "a back at {lean:.0f}° from the vertical is too flat for the {theory} theory; allowed: a "
                    "steeper back, or the rankine theory",
                    lean=face.lean,
                    theory=theory,
                ),
            )
        return terms

    def _in_layer(self, layer: Layer, low: float, high: float, surcharge: float) -> tuple[float | None, Polyline]:
        """The coefficient, and the horizontal pressure from low to high before tension is cut off."""
        face, theory, phi, c = self.face, self.design.theory, layer.friction_angle, layer.cohesion
        terms, beta = self.terms(layer), self.slope(layer)
        stress = Polyline(tuple((z, self.column.effective_stress(z, face.top)) for z in (low, high)))
        if layer.ka is None and theory != "at-rest":
            is_plane = abs(face.slope) <= phi + 1e-6 and not self.always_wedges
            if not (is_plane and self._acts_as_plane(layer, low, surcharge)):
                # A curved slip surface gives a little more than a plane one, and that much is kept.
                more = terms.weight / k.coulomb_active(phi, self.friction(layer), beta, face.lean)
                return None, self._by_wedges(layer, low, high, surcharge).scaled(more if theory in CURVED else 1.0)
            if theory == "culmann":
                return terms.weight, self._by_wedges(layer, low, high, surcharge)
            if theory == "rankine":
                # With cohesion under a slope the law is convex, so chords between close stresses err on the safe side.
                kinks = [k.crack_stress(phi, c) * 1.2**step - surcharge for step in range(40)] if c and beta else []
                return terms.weight, stress.mapped(lambda s: k.rankine_cohesive(s + surcharge, phi, c, beta), kinks)
        return terms.weight, stress.mapped(
            lambda s: terms.weight * s + terms.surcharge * surcharge - terms.cohesion * c
        )

    def _acts_as_plane(self, layer: Layer, level: float, surcharge: float) -> bool:
        """Whether every break of the ground is too far away to matter."""
        face = self.face
        if face.straight_run < face.height:
            return False
        if face.is_endless_plane:
            return True
        return bool(self.wedges(layer).thrusts(np.array([level]), surcharge).exits[0] < face.straight_run - 1e-6)

    def _levels(self, low: float, high: float) -> Array:
        slices = min(max(self.face.height / _SLICE, _FEWEST_SLICES), _MOST_SLICES)
        return np.linspace(low, high, 2 + int(slices * (high - low) / self.face.height + 1e-6))

    def _by_wedges(self, layer: Layer, low: float, high: float, surcharge: float) -> Polyline:
        levels = self._levels(low, high)
        found = self.wedges(layer).thrusts(levels, surcharge)

        def pressure(thrusts: Array) -> Polyline:
            """What a steep bank pushes at the very top is kept, in the first slice."""
            return _growth(levels, np.append(thrusts[:-1], 0.0) if high >= self.face.top else thrusts)

        # The thrust of a loose block, which acts higher up, must not hide the pressure of the soil under it.
        return pressure(found.worst).maximum(pressure(found.unblocked)) if found.block.any() else pressure(found.wedge)


def _growth(levels: Array, thrusts: Array) -> Polyline:
    """Pressure as the growth of the thrust with depth. These differences add up to that thrust exactly."""
    return Polyline(tuple(zip(levels.tolist(), (-np.gradient(thrusts, levels)).tolist(), strict=True)))
