"""The factors of NF P94-261 by which an inclined load and a slope reduce a net bearing capacity."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from soutwb.engine.angles import atand, tand
from soutwb.model.polyline import Polyline

REACH = 8
"""The ground in front matters over this many base widths."""
STEEPEST = 45.0
_MOST_CRESTS = 12


class Terrace(NamedTuple):
    """Ground that is level for a distance from the footing, and then falls for ever."""

    level: float
    distance: float
    slope: float


def terraces(ground: Polyline, edge: float, base: float, width: float) -> Iterator[Terrace]:
    """Those that lie wholly under the real ground and above the base. x grows away from the footing, from `edge`."""
    points = ground.cut(edge, edge + REACH * width).points
    last = len(points) - 1
    for index in sorted({last, *range(0, last, 1 + last // _MOST_CRESTS)}):
        x, level = points[index][0], min(z for _, z in points[: index + 1])
        slope = max((atand(level - z, beyond - x) for beyond, z in points[index + 1 :]), default=0.0)
        if level >= base - 1e-3 and slope <= STEEPEST + 1e-6 and (slope > 1e-6 or index == last):
            yield Terrace(level, x - edge, slope)


@dataclass(frozen=True, kw_only=True)
class Reduction:
    phi: float
    c: float
    weight: float
    width: float
    embedment: float

    @property
    def _cohesive_share(self) -> float:
        friction = self.weight * self.width * tand(self.phi)
        return 1 - math.exp(-0.6 * self.c / friction) if friction > 1e-9 else 1.0

    def _mixed(self, frictional: float, cohesive: float) -> float:
        return frictional + (cohesive - frictional) * self._cohesive_share

    def steps(self, delta: float, terrace: Terrace, kh: float) -> Iterator[str]:
        """Each factor that is not 1: that of frictional soil and that of cohesive soil, weighed by m."""
        share, width, depth = self._cohesive_share, f"{self.width:.3f}", f"{self.embedment:.3f}"
        u, rise, far = f"{delta / 90:.4f}", f"tan {terrace.slope:.2f}°", f"{terrace.distance:.2f}"
        near, reach = f"exp(−{depth}/{width})", f"({REACH} × {width})"
        inclined = ("(1 − {u})² − {u} × (2 − 3 × {u}) × {e}" if delta < 45 else "(1 − {u})² × (1 − {e})").format
        sloping = "1 − 0.9 × {0} × (2 − {0}) × max(1 − ({1} + {2}/{0})/{3}, 0)²".format
        forms = (
            (
                "iδ",
                self.inclination(delta),
                (inclined(u="δ/90°", e="exp(−De/B)"), inclined(u=u, e=near)),
                ("(1 − δ/90°)²", f"(1 − {u})²"),
            ),
            (
                "iβ",
                self.slope(terrace),
                (sloping("tan β", "d", "De", "(8 B)"), sloping(rise, far, depth, reach)),
                ("1 − β/180° × max(1 − d/(8 B), 0)²", f"1 − {terrace.slope:.2f}/180 × max(1 − {far}/{reach}, 0)²"),
            ),
            (
                "ie",
                self.inertia(kh),
                ("max(1 − kh/tan φ, 0)^0.35", f"max(1 − {kh:g}/tan {self.phi:.2f}°, 0)^0.35"),
                ("1 − 0.32 kh", f"1 − 0.32 × {kh:g}"),
            ),
        )
        found = [each for each in forms if each[1] != 1]
        if found and 0 < share < 1:
            numbers = f"1 − exp(−0.6 × {self.c:.4g}/({self.weight:.2f} × {width} × tan {self.phi:.2f}°))"
            yield f"m = 1 − exp(−0.6 c/(γ′ B tan φ)) = {numbers} = {share:.3f}"
        for name, value, frictional, cohesive in found:
            pairs = zip(frictional, cohesive, ("m", f"{share:.3f}"), strict=True)
            mixed = (f"(1 − {m}) × ({first}) + {m} × ({second})" for first, second, m in pairs)
            symbols, numbers = frictional if not share else cohesive if share == 1 else mixed
            yield f"{name} = {symbols} = {numbers} = {value:.3f}"

    def inclination(self, delta: float) -> float:
        u, near = delta / 90, math.exp(-self.embedment / self.width)
        frictional = (1 - u) ** 2 - u * (2 - 3 * u) * near if delta < 45 else (1 - u) ** 2 * (1 - near)
        return self._mixed(frictional, (1 - u) ** 2)

    def slope(self, terrace: Terrace) -> float:
        if terrace.slope < 1e-6:
            return 1.0
        rise, reach = tand(terrace.slope), REACH * self.width
        cohesive = 1 - terrace.slope / 180 * max(1 - terrace.distance / reach, 0.0) ** 2
        frictional = 1 - 0.9 * rise * (2 - rise) * max(1 - (terrace.distance + self.embedment / rise) / reach, 0.0) ** 2
        return self._mixed(frictional, cohesive)

    def inertia(self, kh: float) -> float:
        """For the inertia of the ground itself in an earthquake, after Paolucci and Pecker (not confirmed)."""
        if not kh:
            return 1.0
        return self._mixed(math.pow(1 - kh / tand(self.phi), 0.35) if kh < tand(self.phi) else 0.0, 1 - 0.32 * kh)
