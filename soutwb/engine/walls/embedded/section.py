"""The kinds of embedded wall, each described by its cross-section. Per metre of wall, in m, kN and kPa."""

import math
from dataclasses import dataclass

from soutwb.engine.standards.ec3 import members
from soutwb.model import Layer, Wall

_CONCRETE_MODULUS = 20e6
"""Young's modulus of the concrete, between the short term and the long; our own choice."""
_INTERLOCKS = {
    ("u", False): ((0.6, 0.4), (0.7, 0.5), (0.8, 0.6)),
    ("u-paired", True): ((0.7, 0.6), (0.8, 0.7), (0.9, 0.8)),
    ("u-paired", False): ((0.8, 0.7), (0.9, 0.8), (1.0, 0.9)),
}
"""βB and βD with no support, with one and with more; by profile and by whether loose soil counts (Guide 2 §8.2)."""


@dataclass(frozen=True)
class CrossSection:
    """The cross-section of an embedded wall of any kind. A property is None where the wall lacks the data for it."""

    wall: Wall
    is_steel = False
    is_round = False
    """Whether it is made of round piles of concrete."""
    has_lagging = False
    """Whether it is made of piles that stand apart, so that soil and water pass between them under the lagging."""

    @property
    def pitch(self) -> float:
        """The length of wall that one structural pile carries; 1 m for a continuous wall."""
        return self.wall.pile_spacing or 1.0

    @property
    def area(self) -> float | None:
        return self.wall.area and self.wall.area / self.pitch

    @property
    def own_stiffness(self) -> float | None:
        """The bending stiffness EI, from the dimensions."""
        return self.wall.inertia and members.MODULUS * self.wall.inertia / self.pitch

    @property
    def shaft_girth(self) -> float:
        """The surface on which one side's shaft friction acts, per square metre of wall."""
        return 1.0

    def betas(self, support_levels: int) -> tuple[float, float]:
        """The factors βB on strength and βD on stiffness, for slip in the interlocks of U sheets."""
        key = self.wall.profile, self.wall.profile == "u-paired" and self.wall.loose_soil
        return _INTERLOCKS[key][min(support_levels, 2)] if key in _INTERLOCKS else (1.0, 1.0)

    def stiffness(self, support_levels: int) -> float | None:
        """The bending stiffness EI that the analysis takes."""
        whole = self.wall.bending_stiffness or self.own_stiffness
        return whole and whole * self.betas(support_levels)[1]

    def needs_waling(self, spacing: float | None) -> bool:
        """Whether supports this far apart need a waling. Piles need none if each has its own."""
        return spacing is None or spacing > self.pitch + 1e-3

    def bearing_share(self, layer: Layer) -> float:
        """The share of the wall's length that the soil presses on, under any lagging."""
        return 1.0


class SheetPiles(CrossSection):
    """Steel sheets that interlock."""

    is_steel = True

    def needs_waling(self, spacing: float | None) -> bool:
        return True


class SoldierPiles(CrossSection):
    """Steel H piles with lagging between them."""

    is_steel = has_lagging = True

    @property
    def shaft_girth(self) -> float:
        return ((self.wall.pile_width or 0.0) + self.wall.depth) / self.pitch

    def bearing_share(self, layer: Layer) -> float:
        """The width over which a pile's pressure spreads, as a share of the spacing. Guide 2 §9.1.1."""
        width = self.wall.pile_width or 0.0
        spread = min(self.wall.depth, width) * (2 if layer.friction_angle else 1)
        return min((width + spread) / self.pitch, 1.0)


class Diaphragm(CrossSection):
    """A concrete wall cast in a trench. It spans between its supports itself."""

    @property
    def area(self) -> float:
        return self.wall.depth

    @property
    def own_stiffness(self) -> float:
        return _CONCRETE_MODULUS * self.wall.depth**3 / 12

    def needs_waling(self, spacing: float | None) -> bool:
        return False


class SecantPiles(CrossSection):
    """Concrete piles that overlap. Every second one is reinforced, and carries the wall."""

    is_round = True

    @property
    def pitch(self) -> float:
        return 2 * self.wall.pile_spacing

    @property
    def area(self) -> float:
        radius, half = self.wall.depth / 2, self.wall.pile_spacing / 2
        return (half * math.sqrt(radius**2 - half**2) + radius**2 * math.asin(half / radius)) / half

    @property
    def own_stiffness(self) -> float:
        return _CONCRETE_MODULUS * math.pi * self.wall.depth**4 / 64 / self.pitch


_KINDS = {"sheet-pile": SheetPiles, "soldier-pile": SoldierPiles, "diaphragm": Diaphragm, "secant-pile": SecantPiles}


def section_of(wall: Wall) -> CrossSection:
    return _KINDS[wall.type](wall)
