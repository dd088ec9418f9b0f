"""One layer of bars in a strip one metre wide, in bending, in shear and in service. In m, kN and kPa."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from soutwb.cached import cached_property
from soutwb.engine.arrays import Quantity, maximum, where
from soutwb.engine.reinforcement.envelope import Effect
from soutwb.engine.reinforcement.forces import SectionForces
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberCheck, SectionCheck
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.standards.ec2 import bending, limits, materials, serviceability, shear
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.engine.standards.sources import ec2_clause

LayerText = Enum("LayerText", "WITH_AREA")
_SHOWN = {
    SectionCheck.BENDING: (1.0, "kN·m/m", ec2_clause("6.1")),
    SectionCheck.SHEAR: (1.0, "kN/m", ec2_clause("6.2.2")),
    SectionCheck.CRACK: (1e3, "mm", ec2_clause("7.3.4")),
    SectionCheck.STRESS: (1e-3, "MPa", ec2_clause("7.2")),
}
"""The scale, the unit and the source of each check."""


@dataclass(frozen=True)
class Materials:
    """The concrete and the steel of a wall, with the national parameters that they are designed to."""

    f_ck: float
    f_yk: float
    annex: Annex

    @cached_property
    def f_cd(self) -> float:
        return materials.design_compressive_strength(self.f_ck, self.annex)

    @cached_property
    def f_yd(self) -> float:
        return materials.design_yield_strength(self.f_yk, self.annex)


class BarSizes:
    """Several sizes of bars as columns of numbers, which the equations take in place of one."""

    def __init__(self, choices: Sequence[Bars]) -> None:
        self.choices = choices
        self.ranks = {bars.size: rank for rank, bars in enumerate(choices)}
        table = np.array([(bars.diameter, bars.spacing, bars.area) for bars in choices])
        self.diameter, self.spacing, self.area = table.T[:, :, None]


def with_area(bars: Bars) -> Label:
    return Label(LayerText.WITH_AREA, bars=bars)


def for_each(bars: Bars | BarSizes, figure: Callable[[Bars], float]) -> Quantity:
    """A figure of one size of bars, or a column of those of several."""
    return figure(bars) if isinstance(bars, Bars) else np.array([[figure(size)] for size in bars.choices])


class SectionWorking(NamedTuple):
    """The working of the check of one section in one combination."""

    kind: SectionCheck
    layer: BarLayer
    bars: Bars
    forces: SectionForces
    sign: int
    effect: Effect


@dataclass(frozen=True, kw_only=True)
class BarLayer:
    """A layer of bars at a given cover. A method takes one size of bars and one effect, or gives sizes × effects."""

    name: Name
    cover: Quantity
    materials: Materials
    w_max: Quantity

    def depth(self, h: Quantity, bars: Bars | BarSizes) -> Quantity:
        """The effective depth d."""
        return maximum(h - self.cover - bars.diameter / 2, 1e-3)

    def pitch(self, bars: Bars | BarSizes) -> Quantity:
        """The distance between adjacent bars."""
        return bars.spacing

    def moment_resistance(self, bars: Bars | BarSizes, at: Effect) -> Quantity:
        d, f_cd, f_yd = self.depth(at.h, bars), self.materials.f_cd, self.materials.f_yd
        return bending.moment_resistance(bars.area, d, at.h, at.normal, f_cd, f_yd)

    def bending_steel(self, bars: Bars | BarSizes, at: Effect) -> Quantity:
        """The area in m²/m that an ultimate moment calls for, at the depth of these bars."""
        d, f_cd, f_yd = self.depth(at.h, bars), self.materials.f_cd, self.materials.f_yd
        return bending.required_steel(at.size, d, at.h, at.normal, f_cd, f_yd)

    def axial_stress(self, at: Effect) -> Quantity:
        return shear.axial_stress(at.normal, at.h, self.materials.f_ck, self.materials.annex)

    def shear_resistance(self, bars: Bars | BarSizes, at: Effect) -> Quantity:
        d, f_ck, annex = self.depth(at.h, bars), self.materials.f_ck, self.materials.annex
        return shear.shear_strength(bars.area, d, f_ck, self.axial_stress(at), annex) * d

    def shear_steel(self, bars: Bars, at: Effect) -> Quantity:
        """The area with which a shear needs no links, at the depth of these bars."""
        d, f_ck, annex = self.depth(at.h, bars), self.materials.f_ck, self.materials.annex
        return shear.required_steel(at.size, d, f_ck, self.axial_stress(at), annex)

    def stresses(self, bars: Bars | BarSizes, at: Effect) -> serviceability.Stresses:
        return serviceability.stresses(bars.area, self.depth(at.h, bars), at.h, at.size, at.normal)

    def crack(self, bars: Bars | BarSizes, at: Effect) -> serviceability.Crack:
        d, f_ck, annex = self.depth(at.h, bars), self.materials.f_ck, self.materials.annex
        s, stresses = self.pitch(bars), serviceability.stresses(bars.area, d, at.h, at.size, at.normal)
        return serviceability.crack(bars.area, d, at.h, bars.diameter, s, self.cover, f_ck, stresses, annex)

    def verified(self, kind: SectionCheck, bars: Bars | BarSizes, at: Effect) -> tuple[Quantity, Quantity]:
        """The effect and the resistance of one kind of check. Of the two stresses, that which is nearer its limit."""
        if kind is SectionCheck.BENDING:
            return at.size, self.moment_resistance(bars, at)
        if kind is SectionCheck.SHEAR:
            return at.size, self.shear_resistance(bars, at)
        if kind is SectionCheck.CRACK:
            return self.crack(bars, at).w_k, self.w_max
        _, sigma_c, sigma_s = self.stresses(bars, at)
        most_in_steel = self.materials.annex.steel_stress_limit * self.materials.f_yk
        most_in_concrete = self.materials.annex.concrete_stress_limit * self.materials.f_ck
        is_steel = sigma_s / most_in_steel > sigma_c / most_in_concrete
        return where(is_steel, sigma_s, sigma_c), where(is_steel, most_in_steel, most_in_concrete)

    def minimum_steel(self, h: Quantity, bars: Bars | BarSizes, is_in_tension: bool) -> Quantity:
        """The least area of one face: half a wall's (§9.6.2), and in tension also that of §9.2.1.1 and of (7.1)."""
        f_ck, f_yk, annex = self.materials.f_ck, self.materials.f_yk, self.materials.annex
        skin = annex.rho_wall_vertical / 2 * h
        if not is_in_tension:
            return skin
        brittle = limits.minimum_tension_steel(h - self.cover - bars.diameter / 2, f_ck, f_yk, annex)
        return maximum(brittle, maximum(skin, serviceability.minimum_crack_steel(h, f_ck, f_yk)))

    def described(self, bars: Bars) -> Name:
        return with_area(bars)

    def check(self, key: MemberCheck, working: SectionWorking) -> Check:
        scale, unit, source = _SHOWN[key.kind]
        effect, resistance = self.verified(key.kind, working.bars, working.effect)
        names = working.forces.entry(working.effect.row, working.effect.column).names
        return Check(key, effect * scale, resistance * scale, unit, *names, working, source=source)
