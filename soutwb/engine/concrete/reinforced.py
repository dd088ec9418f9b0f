"""Choosing one face's bars from the forces on its sections, and checking them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from soutwb.engine.concrete import strength
from soutwb.engine.concrete.names import check_title
from soutwb.engine.results import Bars, Check
from soutwb.language import titled, tr

SPACING = 0.2
"""Bars are this far apart, or half of it, so that the layers of stem and footing can pass through each other."""

CHOICES = sorted(
    (Bars(diameter / 1000, step) for diameter in (10, 12, 14, 16, 20, 25, 32) for step in (SPACING, SPACING / 2)),
    key=lambda bars: bars.area,
)
_MOST_STEEL = 0.04
_MOST_STEEL_FOR_SHEAR = 0.01
_SKIN_STEEL = 0.001


@dataclass(frozen=True, kw_only=True)
class Demand:
    """The design forces that put one face of one section in tension."""

    member: str
    place: str
    thickness: float
    moment: float
    moment_combination: str
    shear: float
    shear_combination: str


def lightest(area: float, largest_diameter: float) -> Bars | None:
    return next((bars for bars in CHOICES if bars.area >= area and bars.diameter <= largest_diameter), None)


def with_need(bars: Bars, area: float) -> Bars:
    return Bars(bars.diameter, bars.spacing, max(area, CHOICES[0].area))


@dataclass(frozen=True, kw_only=True)
class ReinforcedFace:
    name: str
    thickness: float
    """The member's greatest."""
    cover: float
    largest_diameter: float
    fck: float
    fyk: float
    demands: Sequence[Demand]

    def depth(self, thickness: float, bars: Bars) -> float:
        return thickness - self.cover - bars.diameter / 2

    def choose(self) -> Bars | None:
        """The lightest bars that carry the moments, made heavier if that is enough to carry the shear too.

        The heaviest that fit if none is enough, so that the check shows the shortfall; None if none fits.
        """
        lightest_strong = None
        for bars in self._fitting:
            if all(self._bending(each, bars) <= 1 for each in self.demands):
                lightest_strong = lightest_strong or bars
                if bars.area > _MOST_STEEL_FOR_SHEAR * self.thickness:
                    break
                if all(self._shear(each, bars) <= 1 for each in self.demands):
                    return bars
        return lightest_strong or (self._fitting[-1] if self._fitting else None)

    @cached_property
    def _fitting(self) -> list[Bars]:
        is_bent = any(demand.moment > 1e-6 for demand in self.demands)
        return [
            bars
            for bars in CHOICES
            if bars.diameter <= self.largest_diameter
            and self._least(bars, is_bent) <= bars.area <= _MOST_STEEL * self.thickness
        ]

    def _least(self, bars: Bars, is_bent: bool) -> float:
        bent = strength.minimum_tension_steel(self.depth(self.thickness, bars), self.fck, self.fyk) if is_bent else 0.0
        return max(_SKIN_STEEL * self.thickness, bent)

    def needed(self, bars: Bars) -> float:
        """The area that the moments and the least ratios call for, which the shear may raise as far as it is let."""
        bending = bars.area * max((self._bending(each, bars) for each in self.demands), default=0.0)
        shears = (strength.shear_steel(each.shear, self.depth(each.thickness, bars), self.fck) for each in self.demands)
        shear = min(max(shears, default=0.0), _MOST_STEEL_FOR_SHEAR * self.thickness)
        return max(self._least(bars, bending > 1e-9), bending, shear)

    def _moment_resistance(self, demand: Demand, bars: Bars) -> float:
        return strength.bending_resistance(bars.area, self.depth(demand.thickness, bars), self.fck, self.fyk)

    def _shear_resistance(self, demand: Demand, bars: Bars) -> float:
        d = self.depth(demand.thickness, bars)
        return strength.shear_strength(bars.area, d, self.fck) * d

    def _bending(self, demand: Demand, bars: Bars) -> float:
        return demand.moment / self._moment_resistance(demand, bars)

    def _shear(self, demand: Demand, bars: Bars) -> float:
        return demand.shear / self._shear_resistance(demand, bars)

    def checks(self, bars: Bars) -> list[Check]:
        """Bending and shear at the worst section of each member."""
        checks, fitting = [], [bars, *self._fitting]
        for_bending = max(fitting, key=lambda each: each.area)
        for_shear = max(
            (each for each in fitting if each is bars or each.area <= _MOST_STEEL_FOR_SHEAR * self.thickness),
            key=lambda each: each.area,
        )
        for member in dict.fromkeys(demand.member for demand in self.demands):
            demands = [demand for demand in self.demands if demand.member == member]
            bent, sheared = (
                max(demands, key=lambda each: self._bending(each, bars)),
                max(demands, key=lambda each: self._shear(each, bars)),
            )
            checks.append(replace(self.bending_check(bent, bars), at_best=self._bending(bent, for_bending)))
            checks.append(replace(self._shear_check(sheared, bars), at_best=self._shear(sheared, for_shear)))
        return checks

    def _section(self, demand: Demand, bars: Bars) -> str:
        d = self.depth(demand.thickness, bars)
        return titled(f"{demand.place}, {self.name}", f"{bars}, As = {bars.area * 1e4:.2f} cm²/m, d = {d:.3f} m")

    def bending_check(self, demand: Demand, bars: Bars) -> Check:
        d = self.depth(demand.thickness, bars)
        x = strength.neutral_axis(bars.area, d, self.fck, self.fyk)
        return Check(
            id=f"{demand.member.replace(' ', '-')}-bending",
            title=check_title(demand.member, "bending"),
            combination=demand.moment_combination,
            effect=demand.moment,
            resistance=self._moment_resistance(demand, bars),
            unit="kN·m/m",
            formula=f"{self._section(demand, bars)}; MEd ≤ 0.8 x fcd (d − 0.4 x) = "
            f"0.8 × {x:.4f} × {self.fck / strength.GAMMA_C:.0f} × ({d:.3f} − 0.4 × {x:.4f})",
            reference=tr("EN 1992-1-1 §6.1, from a secondary source"),
        )

    def _shear_check(self, demand: Demand, bars: Bars) -> Check:
        d = self.depth(demand.thickness, bars)
        return Check(
            id=f"{demand.member.replace(' ', '-')}-shear",
            title=check_title(demand.member, "shear"),
            combination=demand.shear_combination,
            effect=demand.shear,
            resistance=self._shear_resistance(demand, bars),
            unit="kN/m",
            formula=f"{self._section(demand, bars)}; "
            f"VEd ≤ vRd,c d = {strength.shear_strength(bars.area, d, self.fck):.0f} × {d:.3f}",
            reference=tr("EN 1992-1-1 §6.2.2, from a secondary source"),
        )
