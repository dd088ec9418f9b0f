"""A set of bars as it is designed. Lengths in m."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from soutwb.language import tr


@dataclass(frozen=True)
class Bars:
    """One layer."""

    diameter: float
    spacing: float
    needed: float = field(default=0.0, compare=False)
    """About the area that was called for, where it is known. Sizing steers by it, as it has no steps."""
    anchorage: float = 0.0
    """The length along the bar that it needs beyond the root of its member."""
    mandrel: float = 0.0
    """The diameter of the bend within that length, if the concrete inside it needs more than the steel does."""
    start: float = 0.0
    """For the upper bars of a stem, the height above its foot at which they begin."""
    lap: float = 0.0
    """For the same, how far the starters go on above that."""

    @cached_property
    def area(self) -> float:
        """m² per metre."""
        return math.pi * self.diameter**2 / 4 / self.spacing

    def __str__(self) -> str:
        return tr("Ø{diameter:.0f} at {spacing:.0f} mm", diameter=self.diameter * 1000.0, spacing=self.spacing * 1000.0)


def heaviest(designs: Iterable[Mapping[str, Bars]]) -> dict[str, Bars]:
    """For each face, the bars of the design that has most there."""
    steel: dict[str, Bars] = {}
    for name, bars in (each for design in designs for each in design.items()):
        steel[name] = max(steel.get(name, bars), bars, key=lambda each: each.area)
    return steel
