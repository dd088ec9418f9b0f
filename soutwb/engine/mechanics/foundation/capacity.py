"""The bearing capacity of a strip footing, its reduction, and its design value. In m, kN/m, kPa and degrees.

A `Quantity` has one value for each combination.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np

from soutwb.engine.angles import atand
from soutwb.engine.arrays import Quantity, where
from soutwb.engine.standards.ec7 import bearing as ec7
from soutwb.engine.standards.mur73.foundation import meyerhof_inclination
from soutwb.engine.standards.nf_p94 import bearing as nf_p94
from soutwb.model import Layer
from soutwb.model.polyline import Polyline

STEEPEST = 45.0
"""The steepest slope in front of a footing for which a formula holds."""
_MOST_CRESTS = 12


class StripFooting(NamedTuple):
    """A load on its effective width B′, on level ground. Undrained soil has φ = 0 and c = cu."""

    phi: float
    c: float
    gamma: Quantity
    """The effective unit weight under the strip, in kN/m³."""
    q_0: float
    """The effective overburden beside the strip, in kPa."""
    width: Quantity
    normal: Quantity
    shear: Quantity
    tilt: float


class Capacity(NamedTuple):
    """The ultimate pressure qu under a strip, with the factors of its three terms."""

    strip: StripFooting
    roughness: float
    alpha: Quantity | None
    """The inclination of the load, where Meyerhof's factors are used."""
    i_q: Quantity
    i_c: Quantity
    i_gamma: Quantity
    q_u: Quantity


def by_meyerhof(strip: StripFooting, roughness: float = ec7.ROUGH_BASE) -> Capacity:
    """The capacity with Meyerhof's inclination factors."""
    alpha = np.degrees(np.arctan2(strip.shear, strip.normal))
    i_q, i_gamma = meyerhof_inclination(alpha, strip.phi)
    return _three_terms(strip, roughness, alpha, i_q, i_q, i_gamma)


def by_annex_d(strip: StripFooting) -> Capacity:
    """The capacity with the inclination factors of EN 1997-1 annex D. It is nil on undrained soil that slides."""
    if strip.phi < ec7.NO_FRICTION:
        i_c = ec7.undrained_inclination(strip.shear, strip.width, strip.c)
        return _three_terms(strip, ec7.ROUGH_BASE, None, where(i_c > 0, 1.0, 0.0), i_c, 0.0)
    i_q, i_c, i_gamma = ec7.drained_inclination(strip.shear, strip.normal, strip.width, strip.c, strip.phi)
    return _three_terms(strip, ec7.ROUGH_BASE, None, i_q, i_c, i_gamma)


def _three_terms(
    strip: StripFooting, roughness: float, alpha: Quantity, i_q: Quantity, i_c: Quantity, i_gamma: Quantity
) -> Capacity:
    """qu = iq bq q0 Nq + ic bc c Nc + iγ bγ γ′ B′ Nγ/2."""
    phi, c, gamma, q_0, b = strip[:5]
    (n_q, n_c, n_gamma), (b_q, b_c) = ec7.bearing_factors(phi, roughness), ec7.base_factors(phi, strip.tilt)
    q_u = i_q * (b_q * q_0 * n_q) + i_c * (b_c * c * n_c) + i_gamma * gamma * b * (b_q * n_gamma / 2)
    return Capacity(strip, roughness, alpha, i_q, i_c, i_gamma, q_u)


class Terrace(NamedTuple):
    """Ground that is level for a distance from the footing, and then falls for ever."""

    level: float
    distance: float
    slope: float


def terraces(ground: Polyline, edge: float, base: float, width: float) -> Iterator[Terrace]:
    """The terraces that lie wholly under the real ground and above the base. x grows away from the footing's `edge`."""
    points = ground.cut(edge, edge + nf_p94.SLOPE_REACH * width).points
    last = len(points) - 1
    for index in sorted({last, *range(0, last, 1 + last // _MOST_CRESTS)}):
        x, level = points[index][0], min(z for _, z in points[: index + 1])
        slope = max((atand(level - z, beyond - x) for beyond, z in points[index + 1 :]), default=0.0)
        if level >= base - 1e-3 and slope <= STEEPEST + 1e-6 and (slope > 1e-6 or index == last):
            yield Terrace(level, x - edge, slope)


class Reduction(NamedTuple):
    """The factors on a net capacity for an inclined load, a slope and an earthquake, with what they come from."""

    soil: Layer
    gamma: Quantity
    width: float
    embedment: Quantity
    delta: Quantity
    """The inclination of the load; None where qu allows for it already."""
    terrace: Terrace
    kh: float
    m: Quantity
    i_delta: Quantity
    i_beta: Quantity
    i_e: Quantity

    @classmethod
    def of(
        cls, soil: Layer, gamma: Quantity, b: float, d_e: Quantity, delta: Quantity, terrace: Terrace, kh: float
    ) -> "Reduction":
        m = nf_p94.cohesive_share(soil.cohesion, gamma, b, soil.friction_angle)
        i_delta = 1.0 if delta is None else nf_p94.inclination_factor(delta, d_e, b, m)
        i_beta = nf_p94.slope_factor(terrace.slope, terrace.distance, d_e, b, m)
        i_e = nf_p94.inertia_factor(kh, soil.friction_angle, m)
        return cls(soil, gamma, b, d_e, delta, terrace, kh, m, i_delta, i_beta, i_e)

    @property
    def product(self) -> Quantity:
        return self.i_delta * self.i_beta * self.i_e


class DesignCapacity(NamedTuple):
    """The pressure that the ground may take: qu with its net part reduced by i, over the partial factor γR."""

    overburden: Literal["net", "gross", "whole base"]
    """Whether q0 is left unfactored, is factored with the rest, or is left unfactored on all the base."""
    q_0: float
    q_u: Quantity
    i: Quantity
    gamma_r: float
    width_ratio: Quantity
    """B/B′."""

    @property
    def value(self) -> Quantity:
        overburden, q_0, q_u, i, gamma_r, width_ratio = self
        net = (q_u - q_0) * i
        if overburden == "gross":
            return where(net > 0, q_0 + net, q_u) / gamma_r
        return where(q_u < q_0, q_u, (q_0 * width_ratio if overburden == "whole base" else q_0) + net / gamma_r)
