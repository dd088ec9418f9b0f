"""The concrete of a diaphragm wall or of secant piles, and the cage that it needs from top to toe."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from soutwb.engine.reinforcement.names import cage_name, check_title
from soutwb.engine.reinforcement.old_rules import MOST_STEEL, Rules, rule
from soutwb.engine.reinforcement.sets import Criterion, meets, sizes
from soutwb.engine.reinforcement.working import link_step, shear_steps
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.ec2 import strength
from soutwb.engine.standards.ec2.sections import BarredSection, link_resistance, minimum_links
from soutwb.engine.walls.embedded.bending import largest
from soutwb.engine.walls.embedded.envelope import DesignEnvelope, StageForces
from soutwb.engine.walls.embedded.spanning import horizontal_bars
from soutwb.language import titled, tr
from soutwb.model import Wall
from soutwb.model.structure.imposed import Imposed

LINK_PITCH = 0.4
"""Between the links of a diaphragm wall, along it, in m."""
OUTER_BAR = 0.016
"""The room kept outside the vertical bars for hoops, or for horizontal bars, in m."""
_GREATEST_STRENGTH, _PLACING = 35e3, 1.3
_DIAMETERS = 0.012, 0.016, 0.020, 0.025, 0.032, 0.040
_SPACINGS = 0.2, 0.4 / 3, 0.1
_GAPS = 0.08, 0.22
"""The least and the most clear distance between vertical bars, in m."""
_PILE_STEEL, _FEWEST_BARS = 0.005, 6
_LINKS = (0.010, 0.012, 0.016), (0.3, 0.2, 0.15, 0.1)
_PILE_WIDTH, _HOOP_LEGS = 0.8, 1.5
"""In shear a pile is a rectangle of this share of its diameter, and a hoop is worth this many straight legs."""


def reduced_strength(wall: Wall) -> tuple[float, float]:
    """fck* and fcd of concrete placed in the ground (Guide 2 §8.1)."""
    whole = min(wall.concrete_strength, _GREATEST_STRENGTH)
    reduced = whole / _PLACING
    return reduced, min((1.2 if wall.enhanced_control else 1.0) * reduced, whole) / strength.GAMMA_C


def cage_radius(wall: Wall, bar: float) -> float:
    """From the middle of the wall to the centres of its vertical bars."""
    out_of_round = 0.005 * wall.depth if wall.type == "secant-pile" else 0.0
    return wall.depth / 2 - wall.nominal_cover - OUTER_BAR - out_of_round - bar / 2


def bar_count(wall: Wall, bars: Bars) -> int:
    """Round one pile."""
    return round(2 * math.pi * cage_radius(wall, bars.diameter) / bars.spacing)


@dataclass
class Cage:
    checks: list[Check] = field(default_factory=list)
    steel: dict[str, Bars] = field(default_factory=dict)
    """`back`, `front`, `horizontal` and any `links` of a diaphragm wall; `pile` and `hoops` of secant piles."""


def design_cage(demands: DesignEnvelope) -> Cage:
    if demands.why_unknown:
        return Cage(
            [
                Check(key=legacy_id(f"wall-{kind}"), working=demands.why_unknown, made=False)
                for kind in ("bending", "shear")
            ]
        )
    return _Designer(demands).design()


class _Designer:
    """A face is 1 for the back and −1 for the front; a pile's one ring of bars serves both."""

    def __init__(self, demands: DesignEnvelope) -> None:
        self.demands, self.wall, self.pitch = (
            demands.ultimate,
            demands.excavation.wall,
            demands.excavation.section.pitch,
        )
        self.every, self.is_round = demands, self.wall.type == "secant-pile"
        self.fck, self.fcd = reduced_strength(self.wall)
        self.axial = self.pitch * max(each.stage.factor * each.forces.axial for each in self.demands)

    def design(self) -> Cage:
        cage = Cage()
        for name, faces in {"pile": (1, -1)}.items() if self.is_round else {"back": (1,), "front": (-1,)}.items():
            rules, every = self._rules(name), sorted(self._choices(name), key=self._area)
            choices = [each for each in every if meets(each, rules)] or every[:1] * bool(self.wall.imposed(name))
            if not choices:
                reason = tr(
                    "The least bars do not fit in {depth:g} m with {cover:g} m of cover.",
                    depth=self.wall.depth,
                    cover=self.wall.nominal_cover,
                )
                return Cage([Check(key=legacy_id("wall-bending"), working=reason)])
            moment, demand = max(((self._moment(each, faces), each) for each in self.demands), key=lambda pair: pair[0])
            bars = next((each for each in choices if self._resistance(each) >= moment), choices[-1])
            cage.steel[name] = bars
            cage.checks += [self._bending(name, bars, moment, demand), *(each.check(bars) for each in rules)]
        main = list(cage.steel.values())
        self._shear(cage, main)
        if not self.is_round:
            cage.steel["horizontal"], spanning = horizontal_bars(self.every, main, self.fck)
            cage.checks += spanning
        name, wall = "hoops" if self.is_round else "horizontal", self.wall
        outermost = Rules(cage_name(name)).cover(wall.nominal_cover, wall.exposure, wall.structural_class)
        cage.checks = governing([*cage.checks, outermost.check(cage.steel[name])])
        cage.checks.sort(key=lambda check: check.rule)
        return cage

    def _choices(self, name: str) -> Iterator[Bars]:
        wall, imposed = self.wall, self.wall.imposed(name) or Imposed(name)
        for size in [imposed.diameter] if imposed.diameter else _DIAMETERS[self.is_round :]:
            girth = 2 * math.pi * cage_radius(wall, size)
            round_it = [girth / count for count in ([imposed.bars] if imposed.bars else range(6, 60, 2))]
            if cage_radius(wall, size) > 2 * size:
                steps = round_it if self.is_round else [imposed.spacing] if imposed.spacing else _SPACINGS
                yield from (Bars(size, step) for step in steps)

    def _rules(self, name: str) -> list[Criterion]:
        """For vertical bars. The amounts are per metre of a pile's girth."""
        wall, rules = self.wall, Rules(cage_name(name))

        def gross(bars: Bars) -> float:
            return wall.depth**2 / 8 / cage_radius(wall, bars.diameter) if self.is_round else wall.depth

        def least(bars: Bars) -> float:
            if self.is_round:
                return max(gross(bars) * _PILE_STEEL, _FEWEST_BARS * bars.area / bar_count(wall, bars) * (1 - 1e-9))
            return strength.minimum_tension_steel(self._depth(bars), wall.concrete_strength, wall.steel_strength)

        def working(bars: Bars) -> str:
            if self.is_round:
                return tr("{share:g} % of the pile, and {count} bars", share=100 * _PILE_STEEL, count=_FEWEST_BARS)
            fctm, d = strength.mean_tensile_strength(wall.concrete_strength) / 1e3, self._depth(bars) * 1e4
            figures = f"max(0.26 × {fctm:.3f} / {wall.steel_strength / 1e3:g}, 0.0013) × {d:.0f}"
            return f"As,min = max(0.26 fctm/fyk, 0.0013) d = {figures} = {least(bars) * 1e4:.2f} cm²/m"

        most = MOST_STEEL / (1 if self.is_round else 2)
        amount = tr("{share:g} % of the concrete", share=100 * most)
        gaps = tr("Clear distance from {least:g} mm to {most:g} mm", least=_GAPS[0] * 1e3, most=_GAPS[1] * 1e3)
        return [
            rules.least(least, working, "9.8.5" if self.is_round else "9.2.1.1"),
            rule(
                "maximum-steel",
                rules.subject,
                lambda bars: (bars.area, most * gross(bars)),
                lambda _: amount,
                "9.2.1.1",
            ),
            rule(
                "bar-spacing", rules.subject, lambda bars: (_GAPS[0], bars.spacing - bars.diameter), lambda _: gaps, ""
            ),
            rule(
                "bar-spacing", rules.subject, lambda bars: (bars.spacing - bars.diameter, _GAPS[1]), lambda _: gaps, ""
            ),
        ]

    def _area(self, bars: Bars) -> float:
        return bars.area * (bar_count(self.wall, bars) * bars.spacing if self.is_round else 1.0)

    def _depth(self, bars: Bars) -> float:
        """To the centre of the stretched bars."""
        return self.wall.depth / 2 + cage_radius(self.wall, bars.diameter) * (2 / math.pi if self.is_round else 1.0)

    def _moment(self, demand: StageForces, faces: Sequence[int]) -> float:
        return (
            self.pitch * demand.stage.factor * max(0.0, *(float((face * demand.forces.moment).max()) for face in faces))
        )

    def _resistance(self, bars: Bars) -> float:
        return min(each.moment_resistance(normal) for each, normal in self._sections(bars))

    def _bending_steps(self, bars: Bars, moment: float, demand: StageForces) -> list[str]:
        section, normal = min(self._sections(bars), key=lambda each: each[0].moment_resistance(each[1]))
        factored = demand.stage.factored(demand.model, moment / self.pitch / demand.stage.factor)
        return [
            f"MEd = {factored} = {moment / self.pitch:.2f}",
            *section.steps(normal),
            *self._per_metre("MRd", section.moment_resistance(normal)),
        ]

    def _per_metre(self, symbol: str, value: float) -> list[str]:
        return [f"{symbol}/s = {value:.2f} / {self.pitch:g} = {value / self.pitch:.2f}"] * self.is_round

    def _sections(self, bars: Bars) -> list[tuple[BarredSection, float]]:
        """With the greatest axial force and with none, and with a pile's cage turned either way."""
        wall = self.wall
        layouts: list[tuple[tuple[float, float], ...]] = [((self._depth(bars), bars.area),)]
        if self.is_round:
            count, radius = bar_count(wall, bars), cage_radius(wall, bars.diameter)
            turns = [[2 * math.pi * (each + start) / count for each in range(count)] for start in (0.0, 0.5)]
            layouts = [
                tuple((wall.depth / 2 + radius * math.cos(a), self._area(bars) / count) for a in each) for each in turns
            ]
        sections = [BarredSection(wall.depth, self.is_round, each, self.fcd, wall.steel_strength) for each in layouts]
        return [(each, normal) for each in sections for normal in {0.0, self.axial}]

    def _bending(self, name: str, bars: Bars, moment: float, demand: StageForces) -> Check:
        layout = titled(
            tr("Back face") if name == "back" else tr("Front face"), f"{bars}, d = {self._depth(bars):.3f} m"
        )
        if self.is_round:
            layout = tr(
                "{count} Ø{diameter:.0f} in a pile every {pitch:g} m",
                count=bar_count(self.wall, bars),
                diameter=bars.diameter * 1000.0,
                pitch=self.pitch,
            )
        return demand.stage.check(
            "wall-bending",
            check_title("wall", "bending"),
            "2 §8.1",
            demand.model,
            effect=moment / self.pitch,
            resistance=self._resistance(bars) / self.pitch,
            unit="kN·m/m",
            working=tr(
                "{layout}, As = {area:.1f} cm²; MEd ≤ MRd by plane sections, with fck* = {fck:.0f} and fcd = {fcd:.0f}",
                layout=layout,
                area=self._area(bars) * 10000.0,
                fck=self.fck,
                fcd=self.fcd,
            )
            + tr(", for N from 0 to {axial:.0f}", axial=self.axial) * bool(self.axial),
            old_steps=partial(self._bending_steps, bars, moment, demand),
        )

    def _shear(self, cage: Cage, main: Sequence[Bars]) -> None:
        """A pile always has hoops. A diaphragm wall has links only if its concrete is not enough."""
        wall, demand = self.wall, max(self.demands, key=lambda each: each.stage.factor * largest(each.forces.shear))
        shear, d = self.pitch * demand.stage.factor * largest(demand.forces.shear), min(map(self._depth, main))
        width, legs = (_PILE_WIDTH * wall.depth, _HOOP_LEGS) if self.is_round else (1.0, 1 / LINK_PITCH)
        area = min(map(self._area, main)) / (2 if self.is_round else 1) / width
        stress, steps = strength.shear_strength(area, d, self.fck), shear_steps(area, d, self.fck)
        resistance, formula = (
            stress * width * d,
            tr(
                "With no links: VEd ≤ vRd,c b d = {stress:.0f} × {width:.3g} × {d:.3f}", stress=stress, width=width, d=d
            ),
        )
        name = "hoops" if self.is_round else "links"
        if self.is_round or shear > resistance or wall.imposed(name):
            rules, every = _link_rules(wall, name, width, legs, d), sizes(wall.imposed(name), *_LINKS)
            for links in [each for each in every if meets(each, rules)] or every[-1:]:
                with_links, cot = link_resistance(links.area * legs, width, d, self.fck, self.fcd, wall.steel_strength)
                if max(with_links, resistance) >= shear:
                    break
            cage.steel[name] = links
            cage.checks += [each.check(links) for each in (rules if shear > resistance else rules[:2])]
            if with_links > resistance:
                resistance = with_links
                steps = [link_step(links.area * legs, width, d, self.fck, self.fcd, wall.steel_strength)]
                kind = tr("Hoops") if self.is_round else tr("Links")
                formula = tr(
                    "{kind} {links}, {legs:g} legs to b = {width:.3g} m: VEd ≤ min(VRd,s, VRd,max), with z = "
                    "{d:.3f} and cot θ = {cot:.2f}",
                    kind=kind,
                    links=links,
                    legs=legs,
                    width=width,
                    d=0.9 * d,
                    cot=cot,
                )
        effect = f"VEd = {demand.stage.factored(demand.model, largest(demand.forces.shear))} = {shear / self.pitch:.2f}"
        cage.checks.append(
            demand.stage.check(
                "wall-shear",
                check_title("wall", "shear"),
                model=demand.model,
                effect=shear / self.pitch,
                resistance=resistance / self.pitch,
                unit="kN/m",
                working=formula,
                old_steps=lambda: [effect, *steps, *self._per_metre("VRd", resistance)],
            )
        )


def _link_rules(wall: Wall, name: str, width: float, legs: float, d: float) -> list[Criterion]:
    """The last two hold only where the links are counted on."""
    rules, least = Rules(cage_name(name)), minimum_links(width, wall.concrete_strength, wall.steel_strength) / legs
    figures = (
        f"0.08 × √({wall.concrete_strength / 1e3:g}) / {wall.steel_strength / 1e3:g} × {width * 1e4:.0f} / {legs:g}"
    )
    amount = f"As,min = 0.08 √fck / fyk b / n = {figures} = {least * 1e4:.2f} cm²/m"
    spacing = f"s ≤ 0.75 d = 0.75 × {d * 1e3:.0f} = {750 * d:.0f} mm"
    return [
        rules.room(OUTER_BAR),
        rules.closest(wall.aggregate_size),
        rules.least(lambda _: least, lambda _: amount, "9.2.2"),
        rule("bar-spacing", rules.subject, lambda bars: (bars.spacing, 0.75 * d), lambda _: spacing, "9.2.2"),
    ]
