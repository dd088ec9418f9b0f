"""The rules of detailing that a set of bars must meet: amount, spacing, cover, room and anchorage."""

import math
from collections.abc import Callable
from typing import NamedTuple

from soutwb.engine.reinforcement.layer import share
from soutwb.engine.reinforcement.sets import Criterion, Tier
from soutwb.engine.reinforcement.working import clause
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.ec2 import bond
from soutwb.engine.standards.sources import OWN_RULE
from soutwb.language import mark, titled, tr
from soutwb.model.structure import durability

_TITLES = {
    "minimum-steel": (mark("Minimum steel"), 1e4, "cm²/m"),
    "maximum-steel": (mark("Maximum steel"), 1e4, "cm²/m"),
    "bar-spacing": (mark("Spacing of the bars"), 1e3, "mm"),
    "bar-room": (mark("Room for the bars"), 1e3, "mm"),
    "bar-anchorage": (mark("Anchorage of the bars"), 1e3, "mm"),
    "cover": (mark("Cover"), 1e3, "mm"),
}
RULES = tuple(_TITLES)
MOST_STEEL = 0.04
_FREE_LEG = 5
Sizes = Callable[[Bars], tuple[float, float]]
"""What is asked, and what there is."""


def rule(
    name: str, subject: Callable[[Bars], str], sizes: Sizes, working: Callable[[Bars], str], number: str
) -> Criterion:
    _, scale, unit = _TITLES[name]

    def use(bars: Bars) -> float:
        size = share(*sizes(bars))
        return 1.0 if 1 < size < 1 + 1e-9 else size

    def check(bars: Bars) -> Check:
        effect, resistance = (each * scale for each in sizes(bars))
        effect = resistance if use(bars) == 1 else effect
        return Check(
            key=legacy_id(name),
            effect=effect,
            resistance=resistance,
            unit=unit,
            working=f"{subject(bars)}; {working(bars)}",
            source=clause(number) if number else tr(OWN_RULE),
            rule=True,
        )

    return Criterion(name, Tier.ANCHORAGE if name == "bar-anchorage" else Tier.RULE, use, check)


class Rules(NamedTuple):
    """For one set."""

    name: str
    described: Callable[[Bars], str] = str

    def subject(self, bars: Bars) -> str:
        return titled(self.name, self.described(bars))

    def least(self, area: Callable[[Bars], float], working: Callable[[Bars], str], number: str) -> Criterion:
        return rule("minimum-steel", self.subject, lambda bars: (area(bars), bars.area), working, number)

    def most(self, h: float) -> Criterion:
        def working(_: Bars) -> str:
            return f"As,max = {MOST_STEEL} h = {MOST_STEEL} × {h * 1e4:.0f} = {MOST_STEEL * h * 1e4:.2f} cm²/m"

        return rule("maximum-steel", self.subject, lambda bars: (bars.area, MOST_STEEL * h), working, "9.2.1.1")

    def widest(self, h: float, times: float, most: float) -> Criterion:
        limit = min(times * h, most)

        def working(_: Bars) -> str:
            cap = f"{most * 1e3:.0f}"
            return f"s ≤ min({times:g} h, {cap}) = min({times:g} × {h * 1e3:.0f}, {cap}) = {limit * 1e3:.0f} mm"

        return rule("bar-spacing", self.subject, lambda bars: (bars.spacing, limit), working, "9.3.1.1")

    def closest(self, aggregate: float, abreast: int = 1) -> Criterion:
        """`abreast` is 2 where bars are lapped."""

        def sizes(bars: Bars) -> tuple[float, float]:
            return abreast * bars.diameter + bond.clear_distance(bars.diameter, aggregate), bars.spacing

        def working(bars: Bars) -> str:
            size = f"{bars.diameter * 1e3:.0f}"
            figures = f"{abreast} × {size} + max({size}, {aggregate * 1e3:g} + 5, 20)"
            return f"s ≥ {abreast} Ø + max(Ø, dg + 5, 20) = {figures} = {sizes(bars)[0] * 1e3:.0f} mm"

        return rule("bar-spacing", self.subject, sizes, working, "8.2")

    def room(self, given: float | Callable[[Bars], float]) -> Criterion:
        largest = given if callable(given) else lambda _: given

        def working(bars: Bars) -> str:
            return tr("The bars that share this concrete leave room for Ø{size:.1f}", size=largest(bars) * 1e3)

        return rule("bar-room", self.subject, lambda bars: (bars.diameter, largest(bars)), working, "")

    def cover(self, cover: float, exposure: str, structural_class: str, least: float = 0.0) -> Criterion:
        """`least` is for concrete that is cast against the ground."""
        durable = durability.durable_cover(exposure, structural_class)

        def sizes(bars: Bars) -> tuple[float, float]:
            return max(max(bars.diameter, durable) + durability.TOLERANCE, least), cover

        def working(bars: Bars) -> str:
            nominal = max(bars.diameter, durable) + durability.TOLERANCE
            steps = [
                titled(f"{exposure}, {structural_class}", f"cmin,dur = {durable * 1e3:.0f} mm"),
                f"cnom = max(Ø, cmin,dur) + Δcdev = max({bars.diameter * 1e3:.0f}, {durable * 1e3:.0f}) + "
                f"{durability.TOLERANCE * 1e3:.0f} = {nominal * 1e3:.0f} mm",
            ]
            on_ground = tr("At least {least:.0f} mm on blinding", least=least * 1e3)
            return "; ".join(steps + [on_ground] * (least > nominal))

        return rule("cover", self.subject, sizes, working, "4.4.1")


class Anchorage(NamedTuple):
    """The end of a bar beyond a section: a straight length, then a leg at a right angle, both to their corner."""

    diameter: float
    stress: float
    fck: float
    is_poor: bool
    straight: float
    leg: float
    half_spacing: float
    is_root: bool = True
    """Towards a tip, where the force dies away along the bar, the least lengths do not apply."""

    @property
    def needed(self) -> float:
        length = bond.anchorage_length if self.is_root else bond.basic_length
        return length(self.diameter, self.stress, self.fck, self.is_poor)

    def bend(self) -> tuple[float, float]:
        """The length that counts, and the mandrel if it must be above the steel's least.

        With more than 5 diameters to anchor beyond the bend, the concrete inside it must not crush (§8.3).
        """
        size, least = self.diameter, bond.least_mandrel(self.diameter)
        if not self._fits(least):
            return max(self.straight, 0.0), 0.0
        force = self.stress * math.pi * size**2 / 4
        basic = max(bond.basic_length(size, self.stress, self.fck, self.is_poor), 1e-6)
        short, mandrel = self._developed(least, _FREE_LEG * size), least
        if self.needed <= short:
            return self._developed(least, math.inf), 0.0
        while self._fits(mandrel):
            left = force * max(1 - (self.straight - (mandrel + size) / 2) / basic, 0.0)
            if mandrel >= bond.crushing_mandrel(size, left, self.half_spacing, self.fck):
                whole = self._developed(mandrel, math.inf)
                return (whole, mandrel * (mandrel > least)) if whole > short else (short, 0.0)
            mandrel = round(mandrel + size, 6)
        return short, 0.0

    def _fits(self, mandrel: float) -> bool:
        """A shorter leg could not be bent."""
        return (mandrel + self.diameter) / 2 <= min(self.straight, self.leg - _FREE_LEG * self.diameter)

    def _developed(self, mandrel: float, most: float) -> float:
        radius = (mandrel + self.diameter) / 2
        return self.straight + (math.pi / 2 - 1) * radius + min(self.leg - radius, most)

    def working(self) -> str:
        size, fbd = self.diameter * 1e3, bond.bond_strength(self.diameter, self.fck, self.is_poor) / 1e3
        (length, mandrel), basic = self.bend(), f"{size:.0f} × {self.stress / 1e3:.1f} / (4 × {fbd:.3f})"
        steps = [
            titled(tr("Poor bond") if self.is_poor else tr("Good bond"), f"fbd = {fbd:.3f} MPa"),
            f"lbd = max(Ø σsd / (4 fbd), 10 Ø, 100) = max({basic}, {10 * size:.0f}, 100) = {self.needed * 1e3:.0f} mm"
            if self.is_root
            else f"lbd = Ø σsd / (4 fbd) = {basic} = {self.needed * 1e3:.0f} mm",
            tr(
                "{straight:.0f} mm straight and a leg of {leg:.0f} mm, on a mandrel of {mandrel:.0f} mm, of which "
                "{length:.0f} mm count",
                straight=self.straight * 1e3,
                leg=max(self.leg, 0.0) * 1e3,
                mandrel=(mandrel or bond.least_mandrel(self.diameter)) * 1e3,
                length=length * 1e3,
            ),
        ]
        return "; ".join(steps)


def anchored(rules: Rules, place: str, end: Callable[[Bars], Anchorage]) -> Criterion:
    def sizes(bars: Bars) -> tuple[float, float]:
        found = end(bars)
        return found.needed, found.bend()[0]

    return rule(
        "bar-anchorage", lambda bars: f"{rules.subject(bars)}; {place}", sizes, lambda bars: end(bars).working(), "8.4"
    )
