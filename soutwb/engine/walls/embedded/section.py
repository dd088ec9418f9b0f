"""The properties of an embedded wall's cross-section, per metre of wall."""

import math
from dataclasses import dataclass

from soutwb.engine.standards.ec3 import members
from soutwb.model import Layer, Wall

_CONCRETE_MODULUS = 20e6
"""Between the short term and the long, in kPa; our own choice."""
_BETAS = {
    "u": ((0.6, 0.4), (0.7, 0.5), (0.8, 0.6)),
    "u-paired, loose": ((0.7, 0.6), (0.8, 0.7), (0.9, 0.8)),
    "u-paired": ((0.8, 0.7), (0.9, 0.8), (1.0, 0.9)),
}
"""βB and βD, with no support, with one, and with more (Guide 2 §8.2)."""


@dataclass(frozen=True)
class CrossSection:
    wall: Wall

    @property
    def pitch(self) -> float:
        """The length of wall that one pile carries. Of secant piles, every second one is reinforced."""
        return (self.wall.pile_spacing or 1.0) * (2 if self.wall.type == "secant-pile" else 1)

    def betas(self, supports: int) -> tuple[float, float]:
        """What slip in the interlocks leaves of the strength and of the stiffness of U sheets."""
        name = self.wall.profile + (", loose" if self.wall.profile == "u-paired" and self.wall.loose_soil else "")
        return _BETAS[name][min(supports, 2)] if name in _BETAS else (1.0, 1.0)

    def stiffness(self, supports: int) -> float | None:
        wall = self.wall
        if wall.type == "diaphragm":
            own: float | None = _CONCRETE_MODULUS * wall.depth**3 / 12
        elif wall.type == "secant-pile":
            own = _CONCRETE_MODULUS * math.pi * wall.depth**4 / 64 / self.pitch
        else:
            own = wall.inertia and members.MODULUS * wall.inertia / self.pitch
        whole = wall.bending_stiffness or own
        return whole and whole * self.betas(supports)[1]

    @property
    def area(self) -> float | None:
        wall = self.wall
        if wall.type == "diaphragm":
            return wall.depth
        if wall.type == "secant-pile":
            radius, half = wall.depth / 2, wall.pile_spacing / 2
            return (half * math.sqrt(radius**2 - half**2) + radius**2 * math.asin(half / radius)) / half
        return wall.area and wall.area / self.pitch

    @property
    def shear_area(self) -> float | None:
        """Of steel: one web for each sheet or pile."""
        wall = self.wall
        if not (wall.web_thickness and wall.flange_thickness and wall.section_depth and wall.pile_width):
            return None
        return (
            wall.web_thickness * (wall.section_depth - wall.flange_thickness) / (wall.pile_spacing or wall.pile_width)
        )

    def bearing_share(self, layer: Layer) -> float:
        """Under the lagging, the share of the wall's length that the soil presses on (Guide 2 §9.1.1)."""
        width = self.wall.pile_width or 0.0
        spread = min(self.wall.depth, width) * (2 if layer.friction_angle else 1)
        return min((width + spread) / self.pitch, 1.0)
