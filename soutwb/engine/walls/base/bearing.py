"""Bearing of a wall's footing: against an allowable pressure, from tests, or else from c and φ."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from soutwb.engine.angles import atand
from soutwb.engine.mechanics.foundation import insitu
from soutwb.engine.mechanics.foundation.profiles import Profile, profiles
from soutwb.engine.mechanics.foundation.reduction import STEEPEST, Reduction, Terrace, terraces
from soutwb.engine.mechanics.foundation.strength import StripFooting, base_factors
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.strata import soil_tops
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.reaction import Reaction
from soutwb.engine.walls.base.site import founding_layers
from soutwb.engine.working.walls.base.reaction import pressure_step
from soutwb.language import mark, titled, tr
from soutwb.model import Layer
from soutwb.model.design import BY_CODE

_DEPTH = 3
"""Layers matter down to this many base widths."""
_TESTS = {"pressuremeter": "limit_pressure", "cone": "cone_resistance"}
_PRESSURES = {
    "greatest": mark("Greatest contact pressure"),
    "navier": mark("Navier's pressure at 3/4 of the compressed width"),
    "meyerhof": mark("Meyerhof's pressure N′/(B − 2e)"),
}
_MEANS = {
    "pressuremeter": mark("ple* is the geometric mean of the readings, and De their sum over the embedment, over ple*"),
    "cone": mark(
        "qce is the mean of the readings once cut off at 1.3 times their plain mean, and De their sum over the "
        "embedment, over qce"
    ),
}
_NEEDS_CATEGORY = {
    "pressuremeter": mark("Give {layer} a category, which the pressuremeter needs."),
    "cone": mark("Give {layer} a category, which the cone needs."),
}


class Bearing:
    def __init__(self, loads: CharacteristicActions, code: Code, situation: Situation) -> None:
        self.loads, self.code, self.situation, self.body = loads, code, situation, loads.body
        project, body = loads.project, loads.body
        self.tests = [(test, each) for test, field in _TESTS.items() for each in profiles(project, field, body.base)]
        self.terraces = list(terraces(project.ground.front.mirrored(), -body.toe, body.base, body.width))
        self.soil = founding_layers(project, body)[-1]
        self.kh = loads.state.quake.kh if loads.state.quake else 0.0

    def _rule(self, usual: str = "") -> str:
        asked = self.loads.project.design.reference_pressure
        return (usual or self.code.reference_pressure) if asked == BY_CODE else asked

    def checks(self, reaction: Reaction) -> list[Check]:
        """The worst by all the data that are given; none where the situation has no factor for those."""
        allowable = self.loads.project.footing.allowable_pressure
        given = allowable is not None and self.situation.has("allowable")
        computed = self.situation.has("bearing") and (bool(self.tests) or allowable is None)
        check = Check(key=legacy_id("bearing"), combination_id=reaction.name, unit="kPa", old_sheets=reaction.sheets)
        if reaction.pressure is None:
            return [replace(check, working=reaction.why_unbalanced)] * (given or computed)
        found = [self._allowable(check, reaction, allowable)] if given and allowable is not None else []
        return governing([*found, *(self._computed if computed else self._short_term)(check, reaction)])

    def _short_term(self, check: Check, reaction: Reaction) -> Iterator[Check]:
        """Like a test, an allowable pressure does not answer for undrained soil."""
        if self.situation.has("bearing") and self.terraces and not self._is_on_rock:
            for level in filter(self._is_undrained, self._levels()):
                yield self._best(partial(self._from_strength, check, reaction, level))

    def _is_undrained(self, level: float) -> bool:
        return self.loads.in_front.under(level).layer.undrained_strength is not None

    @property
    def _is_on_rock(self) -> bool:
        bedrock = self.loads.project.layers[-1].floor
        return bedrock is not None and bedrock >= self.body.base - 1e-3

    def _allowable(self, check: Check, reaction: Reaction, allowable: float) -> Check:
        rule, factor = self._rule(self.code.allowable_pressure), self.situation["allowable"]
        return replace(
            check,
            effect=reaction.reference_pressure(rule),
            resistance=factor * allowable,
            working=tr(
                "{pressure} ≤ {times}allowable pressure, with N′ = {normal:.2f} kN/m, e = {eccentricity:.3f} m "
                "and a compressed width of {compressed_width:.3f} m",
                pressure=tr(_PRESSURES[rule]),
                times="" if factor == 1 else f"{factor:g} × ",
                normal=reaction.normal,
                eccentricity=reaction.eccentricity,
                compressed_width=reaction.compressed_width,
            ),
            source=tr("The allowable pressure that was given"),
            old_steps=lambda: [
                pressure_step(reaction, rule),
                titled(tr("Limit"), f"{factor:g} × {allowable:g} = {factor * allowable:.2f} kPa"),
            ],
        )

    def _computed(self, check: Check, reaction: Reaction) -> Iterator[Check]:
        if not self.tests and self._is_on_rock:
            yield replace(
                check, made=False, working=tr("The base is on bedrock: give the footing an allowable pressure.")
            )
        elif not self.terraces:
            reason = tr(
                "The ground in front falls below the base at more than {steepest:g}°, where no formula holds: "
                "give an allowable pressure that allows for it.",
                steepest=STEEPEST,
            )
            yield replace(check, made=False, working=reason)
        else:
            yield from (self._best(partial(self._from_test, check, reaction, *each)) for each in self.tests)
            yield from (self._best(partial(self._from_strength, check, reaction, level)) for level in self._levels())

    def _levels(self) -> list[float]:
        """The top of each soil that is checked by its strength. Tests answer for the drained soil within 1.5 B."""
        body, layers = self.body, self.loads.project.layers
        deeper = dict.fromkeys(soil_tops(layers))
        levels = [body.base, *(level for level in deeper if 1e-6 < body.base - level < _DEPTH * body.width)]
        if not self.tests:
            return levels
        reach = body.base - 1.5 * body.width
        has_soil = layers[-1].floor is None or layers[-1].floor < reach
        if has_soil and any(level > reach for level in levels[1:]):
            levels.append(reach)  # a soil that the tests may barely see goes on below
        return [level for level in levels if level <= reach or self._is_undrained(level)]

    def _best(self, check_on: Callable[[Terrace], Check]) -> Check:
        """The real ground lies above every terrace, so it bears at least as much as the best of them."""
        return max(map(check_on, self.terraces), key=lambda check: check.resistance or 0.0)

    def _column(self, terrace: Terrace, undrained: bool = False) -> Column:
        """In drained soil the higher water is taken to stand under the whole base, and in the soil beside it."""
        loads = self.loads
        water = loads.in_front.water if undrained else max(loads.in_front.water, min(loads.behind.water, terrace.level))
        return Column(loads.project.layers, water, loads.project.water.unit_weight)

    def _from_strength(self, check: Check, reaction: Reaction, level: float, terrace: Terrace) -> Check:
        """The layer under `level`. Below the base, the load spreads at 2 down for 1 across."""
        body, code, layer = self.body, self.code, self.loads.in_front.under(level).layer
        undrained, depth = layer.undrained_strength is not None, body.base - level
        column = self._column(terrace, undrained)
        spread = (
            max(body.bottom, level) - level
            if body.key
            else max((body.base + body.bottom) / 2 - level, 0.0) * bool(depth)
        )
        width = reaction.effective_width + spread
        normal = (reaction.vertical if depth else reaction.normal) + width * column.effective_stress(
            level, level + spread
        )
        if undrained:  # in total stress, uplift beyond the pressure of the water in front gives no relief
            normal += max(reaction.uplift - body.width * column.pore_pressure(body.pivot), 0.0)
        strip = StripFooting(
            phi=layer.friction_angle,
            c=layer.cohesion,
            weight=column.effective_stress(level - width, level) / width,
            overburden=column.effective_stress(level, terrace.level),
            width=width,
            normal=normal,
            shear=abs(reaction.horizontal if depth else reaction.shear),
            tilt=0.0 if depth else body.seat_tilt,
        )
        rough = 1.8 if code.capacity == "mur73" else 2.0
        ultimate, working = strip.annex_d() if code.capacity == "annex-d" else strip.meyerhof(rough)
        ground = self._ground(layer, strip.weight, terrace.level - level)
        reduction, why = self._reduction(ground, terrace)
        rule = "meyerhof" if depth else self._rule()
        effect = (
            normal / width
            if rule == "meyerhof"
            else (reaction.reference_pressure(rule) or 0.0) * normal / reaction.normal
        )
        safety = self.situation["bearing"] * self.situation["model_undrained" if undrained else "model_drained"]
        given = strip.overburden, ultimate, reduction, safety, (body.seat + spread) / width
        resistance, inequality = self._resistance(*given)

        def steps() -> Iterator[str]:
            yield tr(
                "q0 = {overburden:.2f} kPa is the effective stress in front at this level, and γ′ = {weight:.2f} kN/m³ "
                "the mean effective unit weight over B′ under it",
                overburden=strip.overburden,
                weight=strip.weight,
            )
            if spread or normal != reaction.normal:
                yield tr("The load spreads at 2 down for 1 across, and gains the weight of the soil that it crosses")
                start = reaction.vertical if depth else reaction.normal
                yield f"B′ = {reaction.effective_width:.3f} + {spread:.3f} = {width:.3f} m"
                yield f"N′ = {start:.2f} + {normal - start:.2f} = {normal:.2f} kN/m"
            yield from (*strip.steps(rough, code.capacity == "annex-d"), *ground.steps(0.0, terrace, self.kh))
            if rule == "meyerhof":
                yield f"σ = N′/B′ = {normal:.2f}/{width:.3f} = {effect:.2f} kPa"
            else:
                yield pressure_step(reaction, rule)
                if normal != reaction.normal:
                    at_base = reaction.reference_pressure(rule)
                    yield f"σ = {at_base:.2f} × {normal:.2f}/{reaction.normal:.2f} = {effect:.2f} kPa"
            yield self._limit_step(*given)

        return check.but(
            effect=effect,
            resistance=resistance,
            working=tr(
                "In {layer} at {level:.2f} m, with N′ = {normal:.2f} and B′ = {width:.3f}; {pressure} ≤ "
                "{inequality}; {working}{why}",
                layer=layer.name,
                level=level,
                normal=normal,
                width=width,
                pressure=tr(_PRESSURES[rule]),
                inequality=inequality,
                working=working,
                why=why,
            ),
            source=code.reference("bearing strength", self.situation),
            old_steps=steps,
        )

    def _ground(self, layer: Layer, weight: float, embedment: float) -> Reduction:
        return Reduction(
            phi=layer.friction_angle,
            c=layer.cohesion,
            weight=weight,
            width=self.body.width,
            embedment=max(embedment, 0.0),
        )

    def _reduction(self, ground: Reduction, terrace: Terrace, delta: float = 0.0) -> tuple[float, str]:
        factors = {
            mark("a load inclined at {delta:.1f}°"): ground.inclination(delta),
            mark("a slope of {slope:.1f}° at {distance:.2f} m from the toe"): ground.slope(terrace),
            mark("the inertia of the ground"): ground.inertia(self.kh),
        }
        product, reasons = 1.0, []
        for text, factor in factors.items():
            product *= factor
            if factor != 1:
                cause = tr(text, delta=delta, slope=terrace.slope, distance=terrace.distance)
                reasons.append(tr("{factor:.3f} for {cause}", factor=factor, cause=cause))
        return product, f"; i = {' × '.join(reasons)}" if reasons else ""

    def _resistance(
        self, overburden: float, ultimate: float, reduction: float, safety: float, widths: float
    ) -> tuple[float, str]:
        """`widths` is B/B′."""
        net, i = (ultimate - overburden) * reduction, "" if reduction == 1 else "i "
        gross = overburden + net if net > 0 else ultimate
        if self.code.overburden == "gross":
            return gross / safety, f"{'(q0 + i (qu − q0))' if i else 'qu'}/{safety:.4g}"
        if ultimate < overburden:
            return ultimate, "qu"
        if self.code.overburden == "whole base":
            return overburden * widths + net / safety, f"q0 B/B′ + {i}(qu − q0)/{safety:.4g}"
        return overburden + net / safety, f"q0 + {i}(qu − q0)/{safety:.4g}"

    def _limit_step(self, overburden: float, ultimate: float, reduction: float, safety: float, widths: float) -> str:
        resistance, inequality = self._resistance(overburden, ultimate, reduction, safety, widths)
        for symbol, numbers in (
            ("i ", f"{reduction:.4f} × "),
            (" B/B′", f" × {widths:.3f}"),
            ("q0", f"{overburden:.2f}"),
            ("qu", f"{ultimate:.1f}"),
        ):
            inequality = inequality.replace(symbol, numbers)
        return titled(tr("Limit"), f"{inequality} = {resistance:.2f} kPa")

    def _from_test(self, check: Check, reaction: Reaction, test: str, profile: Profile, terrace: Terrace) -> Check:
        body, code, width = self.body, self.code, self.body.width
        layer, column = self.soil, self._column(terrace)
        if layer.category == "unknown":
            return replace(check, made=False, working=tr(_NEEDS_CATEGORY[test], layer=layer.name))
        if lack := profile.lacks(body.base - 1.5 * width, body.base):
            return replace(check, made=False, working=lack)
        narrow = code.test_tables == "nf-p94" and self.situation.concrete and reaction.effective_width < body.seat / 2
        low = body.base - (3 * reaction.effective_width if narrow else 1.5 * width)
        mean = (
            profile.geometric_mean(low, body.base) if test == "pressuremeter" else profile.clipped_mean(low, body.base)
        )
        depth = max(terrace.level - body.base, 0.0)
        embedment = min(profile.values.integral(body.base, terrace.level)[0] / mean, depth) if mean else 0.0
        k = insitu.bearing_factor(code.test_tables, test, layer.category, mean, embedment / width)
        if k is None:
            reason = tr(
                "Fascicule 62 has no factor for the cone in this {category}: the pressuremeter is what applies.",
                category=tr(layer.category),
            )
            return replace(check, made=False, working=reason)
        overburden, weight = column.effective_stress(body.base, terrace.level), column.under(body.base).effective
        ground, delta = self._ground(layer, weight, embedment), atand(abs(reaction.shear), reaction.normal)
        reduction, why = self._reduction(ground, terrace, delta)
        if body.seat_tilt:
            tilted = min(base_factors(layer.friction_angle, body.seat_tilt))
            reduction, why = (
                reduction * tilted,
                (why or "; i = 1") + tr(" × {tilted:.3f} for the inclined base", tilted=tilted),
            )
        safety = self.situation["bearing"] * self.situation["model_test"]
        given = overburden, overburden + k * mean, reduction, safety, body.seat / reaction.effective_width
        resistance, inequality = self._resistance(*given)
        factor, reading = ("kp", "ple*") if test == "pressuremeter" else ("kc", "qce")

        def steps() -> Iterator[str]:
            yield tr(_MEANS[test])
            numbers = insitu.factor_working(code.test_tables, test, layer.category, mean, embedment / width)
            yield f"De/B = {embedment:.3f}/{width:.3f} = {embedment / width:.3f}; {factor} = {numbers} = {k:.3f}"
            yield f"qu = {overburden:.2f} + {k:.3f} × {mean:.0f} = {overburden + k * mean:.1f} kPa"
            yield f"tan δ = H/N′ = {abs(reaction.shear):.2f}/{reaction.normal:.2f} = tan {delta:.2f}°"
            yield from ground.steps(delta, terrace, self.kh)
            yield from (pressure_step(reaction, self._rule()), self._limit_step(*given))

        return replace(
            check,
            effect=reaction.reference_pressure(self._rule()),
            resistance=resistance,
            working=tr(
                "{profile}, in {layer}, with N′ = {normal:.2f} and e = {eccentricity:.3f}; {pressure} ≤ "
                "{inequality}; q0 = {overburden:.2f} and qu − q0 = {factor} {reading} = {k:.3f} × "
                "{mean:.0f}, the mean down to {low:.2f} m, for De = {embedment:.2f} m{why}",
                profile=profile.name,
                layer=layer.name,
                normal=reaction.normal,
                eccentricity=reaction.eccentricity,
                pressure=tr(_PRESSURES[self._rule()]),
                inequality=inequality,
                overburden=overburden,
                factor=factor,
                reading=reading,
                k=k,
                mean=mean,
                low=low,
                embedment=embedment,
                why=why,
            ),
            source=code.reference("bearing test", self.situation),
            old_steps=steps,
        )
