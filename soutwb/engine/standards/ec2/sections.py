"""A rectangle or a circle with bars at several depths, under bending and an axial force (§6.1), and its links."""
# BRIDGE: the whole file

import math
from dataclasses import dataclass

from soutwb.engine.standards.ec2.strength import GAMMA_S, STEEL_MODULUS

_CRUSHING = 0.0035
_FLATTEST_STRUT = 2.5


@dataclass(frozen=True)
class BarredSection:
    depth: float
    is_round: bool
    """Otherwise it is one metre wide."""
    bars: tuple[tuple[float, float], ...]
    """The depth of each from the compressed edge, and its area."""
    fcd: float
    fyk: float

    def _block(self, height: float) -> tuple[float, float]:
        """The force of the compressed concrete, and its distance from the centre."""
        height, radius = min(height, self.depth), self.depth / 2
        if not self.is_round:
            return height * self.fcd, radius - height / 2
        angle = math.acos(1 - height / radius)
        area = radius**2 * (angle - math.sin(2 * angle) / 2)
        # A zone that narrows towards the edge takes 90 % of the strength (§3.1.7, not confirmed).
        return 0.9 * area * self.fcd, 2 * (radius * math.sin(angle)) ** 3 / (3 * area)

    def _forces(self, x: float) -> tuple[float, float]:
        """The axial force and the moment about the centre, with the neutral axis at x."""
        (normal, arm), fyd = self._block(0.8 * x), self.fyk / GAMMA_S
        moment = normal * arm
        for depth, area in self.bars:
            force = area * min(max(STEEL_MODULUS * _CRUSHING * (1 - depth / x), -fyd), fyd)
            normal, moment = normal + force, moment + force * (self.depth / 2 - depth)
        return normal, moment

    def _neutral_axis(self, normal: float) -> float:
        from scipy.optimize import brentq  # scipy takes a while to load, so not at start-up

        return float(brentq(lambda x: self._forces(x)[0] - normal, 1e-4 * self.depth, self.depth, xtol=1e-7))

    def moment_resistance(self, normal: float = 0.0) -> float:
        """Zero under a compression that leaves no part of the section stretched."""
        return 0.0 if self._forces(self.depth)[0] < normal else self._forces(self._neutral_axis(normal))[1]

    def steps(self, normal: float) -> list[str]:
        """The concrete's force and the bars', with their moments about the centre."""
        if not (moment := self.moment_resistance(normal)):
            return []
        force, arm = self._block(0.8 * (x := self._neutral_axis(normal)))
        return [
            f"N = {normal:.1f} kN, x = {x:.4f} m, Fc = {force:.1f} kN, Σ Fs = {normal - force:.1f} kN".replace(
                "-", "−"
            ),
            f"MRd = Fc yc + Σ Fs ys = {force:.1f} × {arm:.4f} + {moment - force * arm:.2f} = {moment:.2f}",
        ]


def link_resistance(area: float, width: float, d: float, fck: float, fcd: float, fyk: float) -> tuple[float, float]:
    """VRd with `area` of links per metre of height, and the cot θ that gives the most (§6.2.3)."""
    links, struts = area * fyk / GAMMA_S, width * 0.6 * (1 - fck / 250e3) * fcd
    cot = min(max(math.sqrt(max(struts / links - 1, 0.0)), 1.0), _FLATTEST_STRUT)
    return 0.9 * d * min(links * cot, struts / (cot + 1 / cot)), cot


def minimum_links(width: float, fck: float, fyk: float) -> float:
    """Per metre of height (§9.2.2, not confirmed)."""
    return 0.08 * math.sqrt(fck * 1e3) / fyk * width
