"""The bars of a counterfort: those down its back, its links to the stem, and its ties to the heel."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import NamedTuple

from soutwb.engine.angles import atand, cosd
from soutwb.engine.reinforcement.forces import DesignSection, Effect, FaceEnvelope, SectionForces
from soutwb.engine.reinforcement.layer import BarLayer, share
from soutwb.engine.reinforcement.names import set_name
from soutwb.engine.reinforcement.old_rules import Anchorage, Rules, anchored, rule
from soutwb.engine.reinforcement.sets import BarSet, Criterion, Steel, Tier
from soutwb.engine.reinforcement.working import clause, link_step
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Name
from soutwb.engine.results.members import LimitState
from soutwb.engine.standards.ec2 import bond, strength
from soutwb.engine.standards.ec2.sections import link_resistance, minimum_links
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.concrete.faces import demands_of
from soutwb.language import tr
from soutwb.model import Project, Wall
from soutwb.model.structure.durability import widest_crack

BAY_SHEAR = 0.6
"""Of p s."""
LINK_ROOM, BAR_PITCH, _MOST_LAYERS = 0.032, 3.0, 3
"""The room kept for the links, in m, and the pitch of the main bars, in diameters."""
_DIAMETERS = 0.016, 0.02, 0.025, 0.032
Key = tuple[Name, LimitState]
"""A combination."""


class Band(NamedTuple):
    """A strip of the stem or the heel, with its mean pressure in each combination."""

    place: str
    thickness: float
    pressures: dict[Key, float]

    @property
    def greatest(self) -> tuple[float, Name]:
        return max(
            [(0.0, ""), *((each, name) for (name, limit), each in self.pressures.items() if limit == "ultimate")],
            key=lambda pair: (pair[0], str(pair[1])),
        )


def _between_links(wall: Wall) -> float:
    return wall.counterfort_thickness - 2 * (wall.nominal_cover + LINK_ROOM)


def bars_in_a_layer(wall: Wall, diameter: float) -> int:
    return max(1 + math.floor((_between_links(wall) - diameter) / (BAR_PITCH * diameter) + 1e-9), 1)


def rib_bar_count(wall: Wall, bars: Bars) -> int:
    """Their spacing is the counterfort's thickness over their number."""
    return round(wall.counterfort_thickness / bars.spacing)


def _layers(wall: Wall, bars: Bars) -> int:
    return math.ceil(rib_bar_count(wall, bars) / bars_in_a_layer(wall, bars.diameter))


@dataclass(frozen=True, kw_only=True)
class _Back(BarLayer):
    """The bars down the back, as if the counterfort were one metre thick."""

    wall: Wall

    def depth(self, demand: FaceEnvelope, bars: Bars) -> float:
        return max(super().depth(demand, bars) - BAR_PITCH * bars.diameter * (_layers(self.wall, bars) - 1) / 2, 1e-3)

    def pitch(self, bars: Bars) -> float:
        abreast = min(rib_bar_count(self.wall, bars), bars_in_a_layer(self.wall, bars.diameter))
        return (_between_links(self.wall) - bars.diameter) / max(abreast - 1, 1)

    def _bending_check(self, name: str, member: str, demand: FaceEnvelope, effect: Effect, bars: Bars) -> Check:
        strip, b = super()._bending_check(name, member, demand, effect, bars), self.wall.counterfort_thickness
        moment, resistance = effect.size, self.moment_resistance(demand, effect, bars)
        steps = (
            f"MEd b = {moment:.2f} × {b:g} = {moment * b:.2f}; MRd b = {resistance:.2f} × {b:g} = {resistance * b:.2f}"
        )
        return replace(
            strip, effect=moment * b, resistance=resistance * b, unit="kN·m", working=f"{strip.formula}; {steps}"
        )

    def described(self, bars: Bars) -> str:
        count, width = rib_bar_count(self.wall, bars), self.wall.counterfort_thickness
        return f"{count} Ø{bars.diameter * 1e3:.0f}, b = {width:g} m, As/b = {bars.area * 1e4:.2f} cm²/m"


class Rib:
    def __init__(
        self, project: Project, body: Body, cuts: Sequence[DesignSection], stem: Sequence[Band], heel: Sequence[Band]
    ) -> None:
        """`cuts` are those of the stem as a cantilever, whose forces a counterfort takes from one bay."""
        self.wall, self.footing, self.body, self.stem, self.heel = project.wall, project.footing, body, stem, heel
        wall, self.cuts = self.wall, cuts
        self.bay, self.width = wall.length / wall.counterforts, wall.counterfort_thickness
        self.fck, self.fyk = wall.concrete_strength, wall.steel_strength
        self.layer = _Back(
            name=tr("sloping back"),
            cover=wall.nominal_cover + LINK_ROOM,
            fck=self.fck,
            fyk=self.fyk,
            widest_crack=wall.crack_width or widest_crack(wall.exposure),
            wall=wall,
        )
        self.sections = [self._section(cut) for cut in cuts]
        self.demands = demands_of(self.sections, 1, self.fck)

    def _section(self, cut: DesignSection) -> DesignSection:
        """Square to the sloping back, from the front of the stem. The stem's own axial force is in its concrete."""
        body, level, scale = self.body, self.body.foot + cut.reach, self.bay / self.width
        across = body.heel * (body.top - level) / self.wall.height - body.front_at(level)
        rows = [
            SectionForces(row.combination, row.limit, 0.0, scale * row.moment, remark=f"M = {row.moment:.2f} kN·m/m")
            for row in cut.rows
        ]
        working = tr(
            "The stem's moment as a cantilever, times s/b = {bay:.3f}/{width:g}", bay=self.bay, width=self.width
        )
        return DesignSection(
            "counterfort", cut.place, across * cosd(atand(body.heel, self.wall.height)), rows, working=working
        )

    def depth(self, rank: int, bars: Bars) -> float:
        return self.layer.depth(FaceEnvelope(self.sections[rank], 1, [], [], [], []), bars)

    def pull(self, band: Band) -> float:
        """Of a strip on the counterfort, per metre: the shear of both bays."""
        return 2 * BAY_SHEAR * self.bay * band.greatest[0]

    def sets(self) -> list[BarSet]:
        return [_Main(self, "counterfort"), _Links(self, "counterfort links"), _Hangers(self, "counterfort hangers")]


class _Set(BarSet):
    def __init__(self, rib: Rib, key: str) -> None:
        self.rib, self.key, self.imposed = rib, key, rib.wall.imposed(key)

    def no_room(self) -> Check:
        formula = tr(
            "The minimum bars do not fit in a counterfort {counterfort_thickness:g} m thick.",
            counterfort_thickness=self.rib.width,
        )
        return Check(key=legacy_id("counterfort-bending"), working=formula)


class _Main(_Set):
    def described(self, bars: Bars) -> str:
        return f"{rib_bar_count(self.rib.wall, bars)} Ø{bars.diameter * 1e3:.0f}"

    def choices(self, steel: Steel) -> list[Bars]:
        wall, imposed = self.rib.wall, self.imposed
        every = [
            Bars(size, self.rib.width / count)
            for size in ([imposed.diameter] if imposed and imposed.diameter else _DIAMETERS)
            for count in (
                [imposed.bars] if imposed and imposed.bars else range(2, _MOST_LAYERS * bars_in_a_layer(wall, size) + 1)
            )
        ]
        return sorted(every, key=lambda bars: bars.area)

    @cached_property
    def rules(self) -> Rules:
        return Rules(set_name(self.key), self.rib.layer.described)

    @cached_property
    def _trials(self) -> list[Criterion]:
        rib, wall, rules = self.rib, self.rib.wall, self.rules

        def largest(bars: Bars) -> float:
            abreast = max(math.ceil(rib_bar_count(wall, bars) / _MOST_LAYERS), 2)
            return _between_links(wall) / (1 + BAR_PITCH * (abreast - 1))

        def least(bars: Bars) -> float:
            return strength.minimum_tension_steel(rib.depth(0, bars), rib.fck, rib.fyk)

        def working(bars: Bars) -> str:
            fctm, d = strength.mean_tensile_strength(rib.fck) / 1e3, rib.depth(0, bars) * 1e4
            sizes = f"max(0.26 × {fctm:.3f} / {rib.fyk / 1e3:g}, 0.0013) × {d:.0f}"
            return f"As,min/b = max(0.26 fctm/fyk, 0.0013) d = {sizes} = {least(bars) * 1e4:.2f} cm²/m"

        def pitches(bars: Bars) -> tuple[float, float]:
            return bars.diameter + bond.clear_distance(bars.diameter, wall.aggregate_size), BAR_PITCH * bars.diameter

        return [
            rules.room(largest),
            rules.least(least, working, "9.2.1.1"),
            rules.most(rib.sections[0].thickness),
            rule("bar-spacing", rules.subject, pitches, lambda _: f"Ø + max(Ø, dg + 5, 20) ≤ {BAR_PITCH:g} Ø", "8.2"),
            *(trial for each in rib.demands for trial in rib.layer.trials(each)),
        ]

    def _anchorage(self, steel: Steel, bars: Bars) -> Anchorage:
        """That of the innermost layer, down into the heel and forwards along its bottom mat."""
        rib, body, cover = self.rib, self.rib.body, self.rib.footing.nominal_cover(self.rib.wall)
        needed = max((rib.layer.bending_steel(each, bars) for each in rib.demands), default=0.0)
        inner, lean = _layers(rib.wall, bars) - 1, cosd(atand(body.heel, rib.wall.height))
        down = (
            rib.footing.thickness
            - cover
            - steel["footing bottom"].diameter
            - 2 * LINK_ROOM
            - (BAR_PITCH * inner + 0.5) * bars.diameter
        )
        inset = max(rib.layer.cover / lean, cover) + (0.5 + BAR_PITCH * inner) * bars.diameter / lean
        stress = min(needed / bars.area, 1.0) * rib.fyk / strength.GAMMA_S
        half = min(rib.layer.pitch(bars) / 2, rib.layer.cover + bars.diameter / 2)
        return Anchorage(bars.diameter, stress, rib.fck, False, down, rib.footing.heel - inset, half)

    def trials(self, steel: Steel) -> Sequence[Criterion]:
        return [*self._trials, anchored(self.rules, tr("In the heel"), partial(self._anchorage, steel))]

    def finished(self, bars: Bars, steel: Steel) -> Bars:
        end = self._anchorage(steel, bars)
        return replace(bars, anchorage=end.needed, mandrel=end.bend()[1])


class _TwoLegs(_Set):
    @cached_property
    def _rules(self) -> list[Criterion]:
        rib, wall, rules = self.rib, self.rib.wall, Rules(set_name(self.key))
        least = max(minimum_links(rib.width, rib.fck, rib.fyk), 0.002 * rib.width) / 2
        sizes = f"max(0.08 × √({rib.fck / 1e3:g}) / {rib.fyk / 1e3:g}, 0.002) × {rib.width * 1e4:.0f} / 2"
        working = f"As,min = max(0.08 √fck / fyk, 0.002) b/2 = {sizes} = {least * 1e4:.2f} cm²/m"
        return [
            rules.room(LINK_ROOM / 2),
            rules.least(lambda _: least, lambda _: working, "9.2.2"),
            rules.closest(wall.aggregate_size),
            rules.widest(rib.width, 2, 0.4),
            rules.cover(wall.nominal_cover, wall.exposure, wall.structural_class),
        ]


def _trial(name: str, check: Callable[[Bars], Check]) -> Criterion:
    def use(bars: Bars) -> float:
        found = check(bars)
        return share(found.effect or 0.0, found.resistance or 0.0)

    return Criterion(name, Tier.STRENGTH, use, check)


class _Links(_TwoLegs):
    @cached_property
    def _loads(self) -> list[tuple[SectionForces, float]]:
        """At each cut, the greatest shear, and the area of the links that ties the stem to the counterfort."""
        rib = self.rib
        return [
            (
                max((row for row in cut.rows if row.limit == "ultimate"), key=lambda row: abs(row.shear)),
                rib.pull(band) * strength.GAMMA_S / rib.fyk,
            )
            for cut, band in zip(rib.cuts, rib.stem, strict=True)
        ]

    def trials(self, steel: Steel) -> Sequence[Criterion]:
        return [*self._rules, _trial("counterfort-shear", partial(self._shear, steel["counterfort"]))]

    def _shear(self, main: Bars, links: Bars) -> Check:
        """Only what the ties leave of the links resists shear."""
        rib, found = self.rib, []
        fcd = rib.fck / strength.GAMMA_C
        for rank, (row, hanging) in enumerate(self._loads):
            left, d = max(2 * links.area - hanging, 1e-9), rib.depth(rank, main)
            resistance, _ = link_resistance(left, rib.width, d, rib.fck, fcd, rib.fyk)
            found.append((abs(row.shear) / resistance, rank, resistance, left, d))
        _, rank, resistance, left, d = max(found)
        row, hanging = self._loads[rank]
        steps = [
            tr(
                "{place}: two legs of {links}, less {hanging:.2f} cm²/m that tie the stem",
                place=rib.cuts[rank].place,
                links=links,
                hanging=hanging * 1e4,
            ),
            f"VEd = V s = {abs(row.shear):.2f} × {rib.bay:.3f} = {abs(row.shear) * rib.bay:.2f}",
            link_step(left, rib.width, d, rib.fck, fcd, rib.fyk),
        ]
        return Check(
            key=legacy_id("counterfort-shear"),
            combination_id=row.combination,
            effect=abs(row.shear) * rib.bay,
            resistance=resistance,
            unit="kN",
            working="; ".join(steps),
            source=clause("6.2.3"),
        )


class _Hangers(_TwoLegs):
    def trials(self, steel: Steel) -> Sequence[Criterion]:
        return [*self._rules, _trial("counterfort-hangers", self._tension)]

    @cached_property
    def _band(self) -> Band:
        return max(self.rib.heel, key=self.rib.pull)

    def _tension(self, bars: Bars) -> Check:
        rib, band, fyd = self.rib, self._band, self.rib.fyk / strength.GAMMA_S
        pressure, name = band.greatest
        return Check(
            key=legacy_id("counterfort-hangers"),
            combination_id=name,
            effect=rib.pull(band),
            resistance=2 * bars.area * fyd,
            unit="kN/m",
            working=tr(
                "{place}: {shear:g} p s = {shear:g} × {pressure:.2f} × {bay:.3f} ≤ two legs of {bars} = 2 × "
                "{area:.4g} × {fyd:.0f}",
                place=band.place,
                shear=2 * BAY_SHEAR,
                pressure=pressure,
                bay=rib.bay,
                bars=bars,
                area=bars.area,
                fyd=fyd,
            ),
            source=clause("6.2.1"),
        )
