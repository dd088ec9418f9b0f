"""The checks of one layer of bars at one section: bending, shear, stresses and crack width."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from soutwb.engine.reinforcement.forces import Effect, FaceEnvelope
from soutwb.engine.reinforcement.sets import Criterion, Tier
from soutwb.engine.reinforcement.working import bending_steps, clause, plus, shear_steps
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.ec2 import service, strength
from soutwb.language import titled, tr

_MPA, _MM, _CM2 = 1e3, 1e3, 1e4
_Working = Callable[[FaceEnvelope, Effect, Bars], list[str]]


def share(effect: float, resistance: float) -> float:
    return effect / resistance if resistance > 0 else math.inf


def _remembered(
    use: Callable[[FaceEnvelope, Effect, Bars], float], demand: FaceEnvelope, effect: Effect
) -> Callable[[Bars], float]:
    """The bars that are chosen are tried again for the checks."""
    known: dict[tuple[float, float], float] = {}

    def of(bars: Bars) -> float:
        size = bars.diameter, bars.spacing
        if size not in known:
            known[size] = use(demand, effect, bars)
        return known[size]

    return of


@dataclass(frozen=True, kw_only=True)
class BarLayer:
    """Bars at a given cover, in a strip one metre wide."""

    name: str
    cover: float
    fck: float
    fyk: float
    widest_crack: float
    is_worded: bool = True
    """Whether its checks have their working. Those of a brief design are compared, and never shown."""

    def depth(self, demand: FaceEnvelope, bars: Bars) -> float:
        return max(demand.cut.thickness - self.cover - bars.diameter / 2, 1e-3)

    def trials(self, demand: FaceEnvelope) -> Iterator[Criterion]:
        member = demand.cut.member
        prefix = member.replace(" ", "-")
        for kind, tier, effects, use, check in (
            ("bending", Tier.STRENGTH, demand.bending, self.bending, self._bending_check),
            ("shear", Tier.SHEAR, demand.shear, self.shear, self._shear_check),
            ("crack", Tier.STRENGTH, demand.lasting, self.cracking, self._crack_check),
            ("stress", Tier.STRENGTH, demand.characteristic, self.stress, self._stress_check),
        ):
            for effect in effects:
                name = f"{prefix}-{kind}"
                yield Criterion(
                    name, tier, _remembered(use, demand, effect), partial(check, name, member, demand, effect)
                )

    def moment_resistance(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> float:
        d, h = self.depth(demand, bars), demand.cut.thickness
        return strength.bending_resistance(bars.area, d, self.fck, self.fyk, effect.normal, h)

    def shear_resistance(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> float:
        d = self.depth(demand, bars)
        return strength.shear_strength(bars.area, d, self.fck, effect.normal / demand.cut.thickness) * d

    def stresses(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> service.Stresses:
        return service.stresses(bars.area, self.depth(demand, bars), demand.cut.thickness, effect.size, effect.normal)

    def crack(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> service.Crack:
        d, h = self.depth(demand, bars), demand.cut.thickness
        at = service.stresses(bars.area, d, h, effect.size, effect.normal)
        return service.crack(bars.area, d, h, bars.diameter, self.pitch(bars), self.cover, self.fck, at)

    def pitch(self, bars: Bars) -> float:
        return bars.spacing

    def bending(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> float:
        return share(effect.size, self.moment_resistance(demand, effect, bars))

    def shear(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> float:
        return share(effect.size, self.shear_resistance(demand, effect, bars))

    def cracking(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> float:
        return self.crack(demand, effect, bars).width / self.widest_crack

    def stress(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> float:
        at = self.stresses(demand, effect, bars)
        return max(at.steel / (service.STEEL_LIMIT * self.fyk), at.concrete / (service.CONCRETE_LIMIT * self.fck))

    def bending_steel(self, demand: FaceEnvelope, bars: Bars) -> float:
        """The area that the ultimate moments call for, at the depth of these bars."""
        d, h = self.depth(demand, bars), demand.cut.thickness
        areas = (strength.bending_steel(each.size, d, self.fck, self.fyk, each.normal, h) for each in demand.bending)
        return max(areas, default=0.0)

    def described(self, bars: Bars) -> str:
        return f"{bars}, As = {bars.area * _CM2:.2f} cm²/m"

    def _check(
        self, name: str, member: str, demand: FaceEnvelope, effect: Effect, bars: Bars, symbols: str, steps: _Working
    ) -> partial[Check]:
        formula = ""
        if self.is_worded:
            sizes = f"{self.described(bars)}, h = {demand.cut.thickness:.3f} m, d = {self.depth(demand, bars):.3f} m"
            force, normal = symbols.split()
            start = titled(f"{demand.cut.place}, {self.name}", sizes)
            forces = *demand.sum_of(effect, force), *demand.normal_of(effect, normal)
            formula = "; ".join([start, *forces, *steps(demand, effect, bars)])
        return partial(Check, key=legacy_id(name), combination_id=effect.row.combination, working=formula)

    def _bending_check(self, name: str, member: str, demand: FaceEnvelope, effect: Effect, bars: Bars) -> Check:
        resistance = self.moment_resistance(demand, effect, bars)
        return self._check(name, member, demand, effect, bars, "MEd NEd", self._bending_steps)(
            effect=effect.size, resistance=resistance, unit="kN·m/m", source=clause("6.1")
        )

    def _bending_steps(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> list[str]:
        d, h = self.depth(demand, bars), demand.cut.thickness
        return bending_steps(bars.area, d, self.fck, self.fyk, effect.normal, h)

    def _shear_check(self, name: str, member: str, demand: FaceEnvelope, effect: Effect, bars: Bars) -> Check:
        resistance = self.shear_resistance(demand, effect, bars)
        return self._check(name, member, demand, effect, bars, "VEd NEd", self._shear_steps)(
            effect=effect.size, resistance=resistance, unit="kN/m", source=clause("6.2.2")
        )

    def _shear_steps(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> list[str]:
        d, resistance = self.depth(demand, bars), self.shear_resistance(demand, effect, bars)
        own = strength.shear_strength(bars.area, d, self.fck)
        axial = strength.axial_share(effect.normal / demand.cut.thickness, self.fck)
        steps = [
            *shear_steps(bars.area, d, self.fck),
            f"VRd,c = (vRd,c + 0.15 σcp) d = ({own:.1f} + 0.15 × {axial / 0.15:.1f}) × {d:.3f} = {resistance:.2f}"
            if axial
            else f"VRd,c = vRd,c d = {own:.1f} × {d:.3f} = {resistance:.2f}",
        ]
        return [each.replace("-", "−") for each in steps]

    def _elastic(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> list[str]:
        at, d, n = self.stresses(demand, effect, bars), self.depth(demand, bars), service.MODULAR_RATIO
        if not at.steel:
            return [tr("The bars are not stretched: σc = {stress:.2f} MPa", stress=at.concrete / _MPA)]
        normal, arm = effect.normal, d - demand.cut.thickness / 2
        moment = f"({effect.size:.2f}{plus(normal)} × {arm:.3f})" if normal else f"{effect.size:.2f}"
        return [
            tr("Cracked section with n = {n}: x = {x:.4f} m", n=n, x=at.x),
            f"σc = 2 {'(M + N (d − h/2))' if normal else 'M'} / (x (d − x/3)) = "
            f"2 × {moment} / ({at.x:.4f} × ({d:.3f} − {at.x:.4f} / 3)) / 1000 = {at.concrete / _MPA:.3f} MPa",
            f"σs = n σc (d − x) / x = {n} × {at.concrete / _MPA:.3f} × ({d:.3f} − {at.x:.4f}) / {at.x:.4f} = "
            f"{at.steel / _MPA:.1f} MPa",
        ]

    def _stress_check(self, name: str, member: str, demand: FaceEnvelope, effect: Effect, bars: Bars) -> Check:
        at = self.stresses(demand, effect, bars)
        limits = [
            (stress, most * whole, f"{text.format(most)} = {most} × {whole / _MPA:g} = {most * whole / _MPA:g} MPa")
            for stress, most, whole, text in (
                (at.steel, service.STEEL_LIMIT, self.fyk, "σs ≤ {} fyk"),
                (at.concrete, service.CONCRETE_LIMIT, self.fck, "σc ≤ {} fck"),
            )
        ]
        limits.sort(key=lambda each: each[0] / each[1])
        steps = [*self._elastic(demand, effect, bars), *(text for *_, text in limits)]
        return self._check(name, member, demand, effect, bars, "M N", lambda *_: steps)(
            effect=limits[-1][0] / _MPA, resistance=limits[-1][1] / _MPA, unit="MPa", source=clause("7.2")
        )

    def _crack_check(self, name: str, member: str, demand: FaceEnvelope, effect: Effect, bars: Bars) -> Check:
        width = self.crack(demand, effect, bars).width
        return self._check(name, member, demand, effect, bars, "M N", self._crack_steps)(
            effect=width * _MM, resistance=self.widest_crack * _MM, unit="mm", source=clause("7.3.4")
        )

    def _crack_steps(self, demand: FaceEnvelope, effect: Effect, bars: Bars) -> list[str]:
        at, found, h = self.stresses(demand, effect, bars), self.crack(demand, effect, bars), demand.cut.thickness
        steel, fctm = at.steel / _MPA, strength.mean_tensile_strength(self.fck) / _MPA
        ratio, spacing, strain = found.ratio, found.spacing * _MM, found.strain * 1e3
        modular = strength.STEEL_MODULUS / service.secant_modulus(self.fck)
        steps = [
            f"hc,ef = min(2.5 (h − d), (h − x)/3, h/2) = {found.zone:.4f} m",
            f"ρ = As / hc,ef = {bars.area * _CM2:.2f} / {found.zone * _CM2:.0f} = {ratio:.5f}",
            f"sr,max = 3.4 c + 0.17 Ø / ρ = 3.4 × {self.cover * _MM:.0f} + 0.17 × {bars.diameter * _MM:.0f} / "
            f"{ratio:.5f} = {spacing:.0f} mm"
            if found.is_close
            else f"sr,max = 1.3 (h − x) = 1.3 × ({h * _MM:.0f} − {at.x * _MM:.1f}) = {spacing:.0f} mm",
            f"εsm − εcm = max(σs − 0.4 fctm (1 + αe ρ) / ρ, 0.6 σs) / Es = max({steel:.1f} − 0.4 × {fctm:.3f} × "
            f"(1 + {modular:.2f} × {ratio:.5f}) / {ratio:.5f}, 0.6 × {steel:.1f}) / 200 = {strain:.3f} ‰",
            f"wk = sr,max (εsm − εcm) = {spacing:.0f} × {strain:.3f} / 1000 = {found.width * _MM:.3f} mm",
        ]
        return [*self._elastic(demand, effect, bars), *steps * bool(at.steel)]
