"""The bearing capacity of a strip on level ground, from c and φ. Undrained soil has φ = 0 and c = cu."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from soutwb.engine.angles import atand, tand
from soutwb.language import tr

_NO_FRICTION = 1e-6


def bearing_factors(phi: float, rough: float = 2.0) -> tuple[float, float, float]:
    """Nq and Nc by Prandtl, and Nγ = rough × (Nq − 1) tan φ."""
    if phi < _NO_FRICTION:
        return 1.0, math.pi + 2, 0.0
    nq = math.exp(math.pi * tand(phi)) * tand(45 + phi / 2) ** 2
    return nq, (nq - 1) / tand(phi), rough * (nq - 1) * tand(phi)


def factor_steps(phi: float) -> Iterator[str]:
    (nq, nc, _), angle = bearing_factors(phi), f"{phi:.2f}°"
    if phi < _NO_FRICTION:
        yield f"Nq = 1, Nc = π + 2 = {nc:.2f}"
        return
    yield f"Nq = exp(π tan φ) tan²(45° + φ/2) = exp(π × tan {angle}) × tan²(45° + {angle}/2) = {nq:.2f}"
    yield f"Nc = (Nq − 1)/tan φ = ({nq:.2f} − 1)/tan {angle} = {nc:.2f}"


@dataclass(frozen=True, kw_only=True)
class StripFooting:
    """A load on its effective width. Each method returns qu, and its working."""

    phi: float
    c: float
    weight: float
    """Effective unit weight under the strip."""
    overburden: float
    width: float
    normal: float
    shear: float
    tilt: float = 0.0

    def meyerhof(self, rough: float = 2.0) -> tuple[float, str]:
        """With Meyerhof's inclination factors (MUR 73 1.2 §3.3)."""
        alpha = atand(self.shear, self.normal)
        i_q, i_gamma = (1 - alpha / 90) ** 2, (1 - alpha / self.phi) ** 2 if alpha < self.phi else 0.0
        return self._sum(i_q, i_q, i_gamma, rough)

    def annex_d(self) -> tuple[float, str]:
        """EN 1997-1 D.3 and D.4, with m = 2."""
        if self.phi < _NO_FRICTION:
            grip = self.width * self.c
            if self.shear > grip or not grip:
                return 0.0, tr("qu = 0, as H = {shear:.2f} is above B′ cu = {grip:.2f}", shear=self.shear, grip=grip)
            return self._sum(1.0, (1 + math.sqrt(1 - self.shear / grip)) / 2, 0.0, 0.0)
        slack = self._slack
        return self._sum(slack**2, self._on_cohesion(slack**2), slack**3, 2.0)

    def steps(self, rough: float, by_annex_d: bool) -> Iterator[str]:
        """The factors of the formula."""
        phi, shear, normal = f"{self.phi:.2f}°", self.shear, self.normal
        nq, nc, n_gamma = bearing_factors(self.phi, rough)
        yield from factor_steps(self.phi)
        if self.phi >= _NO_FRICTION:
            yield f"Nγ = {rough:g} (Nq − 1) tan φ = {rough:g} × ({nq:.2f} − 1) × tan {phi} = {n_gamma:.2f}"
        if not by_annex_d:
            alpha = atand(shear, normal)
            yield f"tan α = H/N′ = {shear:.2f}/{normal:.2f} = tan {alpha:.2f}°"
            yield f"iq = ic = (1 − α/90°)² = (1 − {alpha:.2f}/90)² = {(1 - alpha / 90) ** 2:.3f}"
            if alpha < self.phi:
                yield f"iγ = (1 − α/φ)² = (1 − {alpha:.2f}/{self.phi:.2f})² = {(1 - alpha / self.phi) ** 2:.3f}"
        elif self.phi >= _NO_FRICTION:
            slack = self._slack
            numbers = f"max(1 − {shear:.2f}/({normal:.2f} + {self.width:.3f} × {self.c:.4g}/tan {phi}), 0)"
            yield f"t = 1 − H/(N′ + B′ c/tan φ) = {numbers} = {slack:.4f}"
            yield f"iq = t² = {slack:.4f}² = {slack**2:.3f}, iγ = t³ = {slack:.4f}³ = {slack**3:.3f}"
            numbers = f"max({slack**2:.3f} − (1 − {slack**2:.3f})/({nq:.2f} − 1), 0)"
            yield f"ic = iq − (1 − iq)/(Nq − 1) = {numbers} = {self._on_cohesion(slack**2):.3f}"
        elif shear <= (grip := self.width * self.c) and grip:
            numbers = f"(1 + √(1 − {shear:.2f}/({self.width:.3f} × {self.c:.4g})))/2"
            yield f"ic = (1 + √(1 − H/(B′ cu)))/2 = {numbers} = {(1 + math.sqrt(1 - shear / grip)) / 2:.3f}"
        if self.tilt:
            (b_q, b_c), angle = base_factors(self.phi, self.tilt), f"{math.radians(self.tilt):.4f}"
            if self.phi < _NO_FRICTION:
                yield f"bc = 1 − 2 α/(π + 2) = 1 − 2 × {angle}/{nc:.3f} = {b_c:.3f}"
            else:
                yield f"bq = (1 − α tan φ)² = (1 − {angle} × tan {phi})² = {b_q:.3f}"
                yield f"bc = bq − (1 − bq)/(Nq − 1) = {b_q:.3f} − (1 − {b_q:.3f})/({nq:.2f} − 1) = {b_c:.3f}"

    @property
    def _slack(self) -> float:
        return max(1 - self.shear / (self.normal + self.width * self.c / tand(self.phi)), 0.0)

    def _on_cohesion(self, on_overburden: float) -> float:
        return max(on_overburden - (1 - on_overburden) / (bearing_factors(self.phi)[0] - 1), 0.0)

    def _sum(self, i_q: float, i_c: float, i_gamma: float, rough: float) -> tuple[float, str]:
        nq, nc, n_gamma = bearing_factors(self.phi, rough)
        b_q, b_c = base_factors(self.phi, self.tilt)
        terms = (
            i_q * b_q * self.overburden * nq,
            i_c * b_c * self.c * nc,
            i_gamma * b_q * self.weight * self.width * n_gamma / 2,
        )
        tilted = (
            tr("; these i include bq = {b_q:.3f} or bc = {b_c:.3f}, for the inclined base", b_q=b_q, b_c=b_c)
            if self.tilt
            else ""
        )
        return sum(terms), (
            f"qu = iq q0 Nq + ic c Nc + iγ γ′ B′ Nγ/2 = {i_q * b_q:.3f} × {self.overburden:.2f} × {nq:.2f} + "
            f"{i_c * b_c:.3f} × {self.c:.4g} × {nc:.2f} + {i_gamma * b_q:.3f} × {self.weight:.2f} × {self.width:.3f} × "
            f"{n_gamma:.2f}/2 = {sum(terms):.1f} kPa{tilted}"
        )


def base_factors(phi: float, tilt: float) -> tuple[float, float]:
    """bq and bc of EN 1997-1 annex D, for a base inclined at `tilt`."""
    alpha = math.radians(tilt)
    if phi < _NO_FRICTION:
        return 1.0, 1 - 2 * alpha / (math.pi + 2)
    b_q = (1 - alpha * tand(phi)) ** 2
    return b_q, b_q - (1 - b_q) / (bearing_factors(phi)[0] - 1)
