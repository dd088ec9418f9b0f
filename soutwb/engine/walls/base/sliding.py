"""Sliding of the wall: on its base, with the soil that a key takes along, or on a weaker soil below."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import groupby

from soutwb.engine.angles import atand, cosd, sind, tand
from soutwb.engine.mechanics.pressure.coefficients import rankine_passive
from soutwb.engine.mechanics.pressure.face import Face
from soutwb.engine.mechanics.pressure.passive import passive_friction, passive_pressure
from soutwb.engine.mechanics.pressure.working import added, degrees, passive_sheet, term
from soutwb.engine.mechanics.strata import soil_of
from soutwb.engine.results import roles
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.roles import Role
from soutwb.engine.results.tables import Sheets, Steps, Worksheet
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.standards.sources import STATICS
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.reaction import Reaction, Reactions
from soutwb.engine.walls.base.site import founding_layers
from soutwb.language import titled, tr
from soutwb.model import Design, Layer
from soutwb.model.polyline import Polyline

_NIL = 1e-9


@dataclass(frozen=True)
class _Plane:
    """A level slip plane in the soil, with the forces on the soil between it and the base."""

    soil: Layer
    level: float
    weight: float
    thrusts: list[tuple[Role, float]]
    passive: float


@dataclass(frozen=True)
class BaseInterface:
    normal: float
    friction: float
    adhesion: float
    width: float
    passive: float
    undrained: bool = False


def _gripping_width(reaction: Reaction, code: Code) -> float:
    return reaction.compressed_width if code.adhesion_width == "compressed" else reaction.effective_width


def _margins(situation: Situation) -> tuple[float, float]:
    """What divides the friction, and the adhesion."""
    return situation["sliding"], situation["adhesion" if situation.has("adhesion") else "sliding"]


def joint_sliding(reactions: Reactions, situation: Situation, code: Code, friction: float, cohesion: float) -> Check:
    return governing(_joint_sliding(each, situation, code, friction, cohesion) for each in reactions)[0]


def _joint_sliding(reaction: Reaction, situation: Situation, code: Code, friction: float, cohesion: float) -> Check:
    """Of the part of a wall above a joint or a layer of geogrid. `friction` is a characteristic tan δ."""
    friction, cohesion = friction / situation["friction"], cohesion / situation["cohesion"]
    (margin, on_cohesion), width = _margins(situation), _gripping_width(reaction, code)
    more = f" + {cohesion:.4g} × {width:.3f}/{on_cohesion:.4g}" if cohesion else ""
    return Check(
        key=legacy_id("sliding"),
        combination_id=reaction.name,
        effect=abs(reaction.shear),
        resistance=reaction.normal * friction / margin + cohesion * width / on_cohesion if reaction.normal > 0 else 0.0,
        unit="kN/m",
        working=f"H ≤ N′ tan δ/γ{' + c B/γ' * bool(more)} = {reaction.normal:.2f} × {friction:.3f}/{margin:.4g}{more}",
        source=tr(STATICS),
        old_sheets=reaction.sheets,
    )


class Sliding:
    def __init__(self, loads: CharacteristicActions, code: Code, situation: Situation) -> None:
        self.loads, self.code, self.situation, self.body = loads, code, situation, loads.body
        project = loads.project
        self.soils = founding_layers(project, self.body)
        strengths = [soil.cohesion for soil in self.soils if soil.undrained_strength is not None]
        self.undrained = bool(strengths)
        self.friction = 0.0 if strengths else project.footing.friction_angle or 0.0
        self.adhesion = min(strengths) if strengths else project.footing.adhesion * self._counts_adhesion
        self.toe = Face(project.ground.front.mirrored(), -self.body.toe, self.body.pivot)

    @cached_property
    def passive(self) -> Polyline:
        """The full pressure in front, before any share."""
        return self._passive(self.toe, self.loads.project.design)

    @property
    def _counts_adhesion(self) -> bool:
        in_soil = self.loads.is_base_in_soil
        return self.code.counts_adhesion or in_soil or "adhesion" in self.situation.overridden

    def _passive(self, face: Face, design: Design) -> Polyline:
        return passive_pressure(face, self.loads.in_front, design, self.loads.state.quake, self.code.greatest_kp)

    def _counted(self, level: float, design: Design) -> float:
        """The passive force down to a level. The share that is not counted is taken as dug away down to the base."""
        if not design.passive_share and level >= self.body.base:
            return 0.0
        return sum(share * self._passive(face, design).resultant()[0] for share, face in self._faces(level, design))

    @cached_property
    def _passive_counted(self) -> float:
        return self._counted(self.body.pivot, self.loads.project.design)

    @cached_property
    def _passive_lift(self) -> float:
        """The share of the passive force that wall friction turns upwards, which takes weight off the base."""
        design, bands = self.loads.project.design, self.loads.in_front.between(self.toe.bottom, self.toe.top)
        angles = [passive_friction(band.layer, design) * band.layer.friction_angle for band, _, _ in bands]
        return 0.0 if self.code.greatest_kp else tand(max(angles, default=0.0))

    def _on_base(self, reaction: Reaction, lift: float) -> BaseInterface:
        body, friction = self.body, self._with_key(reaction)
        along = cosd(body.seat_tilt) - (sind(body.seat_tilt) + lift) * tand(friction)
        passive = max(along, 0.0) * self._passive_counted
        return BaseInterface(
            reaction.normal, friction, self.adhesion, _gripping_width(reaction, self.code), passive, self.undrained
        )

    def _with_key(self, reaction: Reaction) -> float:
        """The angle of friction. In front of a key the plane runs through the soil, and behind it along the concrete.

        The key gains no more than it takes to plough through that soil, under the contact pressure.
        """
        body, pressure = self.body, reaction.pressure
        if not body.key or not pressure or self.undrained or body.key[0] <= body.toe:
            return self.friction
        in_front = pressure.integral(end=body.key[0])[0]
        return atand(tand(self.friction) + self._key_gain * in_front / reaction.normal, 1.0)

    @cached_property
    def _key_gain(self) -> float:
        body, phi = self.body, min(each.friction_angle for each in self.soils)
        assert body.key
        return min(tand(phi) - tand(self.friction), rankine_passive(phi) * body.key_depth / (body.key[0] - body.toe))

    def factor(self, reaction: Reaction) -> float | None:
        """The classic factor of safety."""
        if reaction.shear <= _NIL:
            return None
        grip = self._on_base(reaction, 0.0)
        held = grip.normal * tand(grip.friction) + grip.adhesion * grip.width + grip.passive
        return held / reaction.shear if reaction.normal > 0 else 0.0

    def checks(self, reaction: Reaction) -> list[Check]:
        others = (force for force in self.loads.forces if force.role.kind not in roles.THRUSTS)
        push = -sum(reaction.combination.factor(force.role) * force.horizontal for force in others)
        if reaction.horizontal <= _NIL < push and reaction.normal > 0 and not self.loads.state.wind:
            return [self._pushed_back(reaction, push)]
        shear = abs(reaction.shear) if self.loads.state.wind else max(reaction.shear, 0.0)
        grip = self._on_base(reaction, self._passive_lift)
        sheets = partial(self._sheets, reaction, self.body.pivot, self.loads.project.design)
        on_base = self._check(reaction, shear, grip, partial(self._base_steps, reaction, grip), sheets)
        return [on_base, *(self._in_soil(reaction, plane) for plane in self._weak_planes)]

    def _faces(self, level: float, design: Design) -> list[tuple[float, Face]]:
        """Those whose passive force counts down to a level, each with its share."""
        face, share = replace(self.toe, bottom=level), design.passive_share
        dug = replace(face, ground=face.ground.minimum(Polyline.level(self.body.base)))
        return [each for each in ((share, face), ((1 - share) * (level < self.body.base), dug)) if each[0]]

    def _sheets(self, reaction: Reaction, level: float, design: Design) -> Iterator[Worksheet]:
        yield from reaction.sheets()
        for _, face in self._faces(level, design):
            if face.height > _NIL:
                yield passive_sheet(face, self.loads.in_front, design, self.loads.state.quake, self.code.greatest_kp)

    def _passive_step(self, level: float, design: Design) -> str:
        faces = self._faces(level, design)
        terms = " + ".join(f"{share:g} × {self._passive(face, design).resultant()[0]:.2f}" for share, face in faces)
        return titled(tr("Passive force that counts"), f"{terms} = {self._counted(level, design):.2f} kN/m")

    def _base_steps(self, reaction: Reaction, grip: BaseInterface) -> Iterator[str]:
        body, lift = self.body, self._passive_lift
        if not self.undrained:
            yield tr("Design friction under the base: δ = {angle}", angle=degrees(self.friction))
        if body.key and reaction.pressure and abs(grip.friction - self.friction) > _NIL:
            gain, front = self._key_gain, reaction.pressure.integral(end=body.key[0])[0]
            numbers = f"tan {degrees(self.friction)} + {gain:.4f} × {front:.2f}/{reaction.normal:.2f}"
            yield tr(
                "The part N1 of N′ that is in front of the key gains g, the lesser of tan φ − tan δ and Kp × the key's "
                "depth over its distance from the toe"
            )
            yield f"tan δ + g N1/N′ = {numbers} = tan {degrees(grip.friction)}"
        if self._passive_counted:
            yield self._passive_step(body.pivot, self.loads.project.design)
        if self._passive_counted and (lift or body.seat_tilt):
            tilt = degrees(body.seat_tilt)
            numbers = f"max(cos {tilt} − (sin {tilt} + {lift:.3f}) × tan {degrees(grip.friction)}, 0)"
            numbers = f"{self._passive_counted:.2f} × {numbers} = {grip.passive:.2f} kN/m"
            yield titled(tr("Net of what it lifts off the base"), f"P (cos α − (sin α + tan δp) tan δ) = {numbers}")

    def _plane_steps(self, reaction: Reaction, lowered: Reaction, plane: _Plane) -> Iterator[str]:
        weight, sideways = lowered.vertical - reaction.vertical, lowered.horizontal - reaction.horizontal
        yield tr(
            "The soil between the base and this plane adds its weight, the thrust and the water on its side, and its "
            "inertia, each with its factor"
        )
        yield f"N′ = Σ γV + ΔV = {reaction.vertical:.2f} + {weight:.2f} = {lowered.normal:.2f} kN/m"
        yield f"H = Σ γH + ΔH = {reaction.horizontal:.2f} + {term(sideways)} = {lowered.shear:.2f} kN/m"
        if plane.passive:
            yield self._passive_step(plane.level, self._smooth)

    @cached_property
    def _smooth(self) -> Design:
        return replace(self.loads.project.design, theory="rankine")

    def _check(self, reaction: Reaction, shear: float, grip: BaseInterface, steps: Steps, sheets: Sheets) -> Check:
        situation, cap = self.situation, self.code.undrained_grip
        (margin, on_adhesion), on_passive = _margins(situation), self._on_passive
        held = grip.normal * tand(grip.friction) / margin + grip.adhesion * grip.width / on_adhesion
        terms = [("N′ tan δ", f"{grip.normal:.2f} × tan {grip.friction:.4g}°", margin)] * (not grip.undrained)
        if grip.adhesion:
            width = "Bc" if self.code.adhesion_width == "compressed" else "B′"
            terms.append(
                (f"{'cu' if grip.undrained else 'a'} {width}", f"{grip.adhesion:.4g} × {grip.width:.3f}", on_adhesion)
            )
        if cap is not None and grip.undrained and cap * grip.normal < held:
            held, terms = cap * grip.normal, [(f"{cap:g} N′", f"{cap:g} × {grip.normal:.2f}", 1.0)]
        if grip.passive:
            terms.append(
                (
                    tr("net passive") if self._passive_lift or self.body.seat_tilt else tr("passive"),
                    f"{grip.passive:.2f}",
                    on_passive,
                )
            )
        divisors = [f"/{by:.4g}" if by != 1 else "" for _, _, by in terms]
        symbols = " + ".join(term[0] + by for term, by in zip(terms, divisors, strict=True))
        numbers = " + ".join(term[1] + by for term, by in zip(terms, divisors, strict=True))
        resistance = held + grip.passive / on_passive
        safety = (
            tr("; factor of safety {factor:.2f}", factor=margin * resistance / shear)
            if self.code.one_sliding_factor and shear > _NIL
            else ""
        )
        return Check(
            key=legacy_id("sliding"),
            combination_id=reaction.name,
            effect=shear,
            resistance=resistance if grip.normal > 0 else 0.0,
            unit="kN/m",
            working=f"H ≤ {symbols} = {numbers}{safety}" if grip.normal > 0 else reaction.why_unbalanced,
            source=self.code.reference("sliding", situation),
            old_steps=steps,
            old_sheets=sheets,
        )

    @property
    def _on_passive(self) -> float:
        return self.situation["passive"] * (self.situation["sliding"] if self.code.one_sliding_factor else 1.0)

    @cached_property
    def _weak_planes(self) -> list[_Plane]:
        """The top and the bottom of each soil within B/2 that grips less than the base, or lies under an inclined one.

        The bottom is the worse where the thrust grows faster with depth than the resistance, as it may in soft clay.
        """
        loads, body, planes = self.loads, self.body, []
        bedrock = loads.project.layers[-1].floor
        lowest = max(body.bottom - body.width / 2, -math.inf if bedrock is None else bedrock)
        friction = max(self.friction, self.soils[0].friction_angle) if body.key else self.friction
        for _, group in groupby(loads.in_front.between(lowest, body.bottom), lambda each: soil_of(each[0].layer)):
            bands = list(group)
            (deepest, bottom, _), (highest, _, top) = bands[0], bands[-1]
            if highest.layer.friction_angle < friction or highest.layer.cohesion < self.adhesion or body.seat_tilt:
                planes += [self._plane(highest.layer, top), self._plane(deepest.layer, bottom)]
        return planes

    def _plane(self, layer: Layer, level: float) -> _Plane:
        loads, body, sides = self.loads, self.body, (self.loads.behind, self.loads.in_front)
        wedge = min(side.effective_stress(body.bottom, body.pivot) for side in sides) / 2
        weight = body.width * (wedge + min(side.effective_stress(level, body.bottom) for side in sides))
        water = loads.behind.water_pressure(level, body.bottom) - loads.in_front.water_pressure(level, body.bottom)
        beside_wedge = loads.in_front.water_pressure(body.bottom, body.pivot).integral()[0]
        thrusts = [(roles.WATER, water.integral()[0] - beside_wedge)]
        # The uplift on an inclined base pushes sideways on the soil under it as much as on the wall.
        thrusts += [(force.role, -force.horizontal) for force in loads.forces if force.role == roles.UPLIFT]
        if quake := loads.state.quake:
            mass = body.width * loads.behind.under(body.pivot).total * ((body.pivot + body.bottom) / 2 - level)
            thrusts.append((roles.EARTH, quake.kh * mass))
            weight += min(quake.kv, 0.0) * mass
        if body.bottom - level > 1e-6:
            for push in (each.above(level, loads.project.wall.length) for each in loads.earth_down_to(level).pushes):
                # The seismic increase is spread anew over the deeper plane, so all of it replaces the one above.
                end = math.inf if push.diagram == "earthquake" else body.bottom
                thrusts.append((push.role, push.horizontal.integral(end=end)[0]))
            thrusts += [(p.role, -p.horizontal.resultant()[0]) for p in loads.pushes if p.diagram == "earthquake"]
        return _Plane(layer, level, weight, thrusts, self._counted(level, self._smooth))

    def _in_soil(self, reaction: Reaction, plane: _Plane) -> Check:
        factor, soil = reaction.combination.factor, plane.soil
        weight = min(self.situation["soil_weight_favourable"], 1.0) * plane.weight
        among = reaction.among
        lowered = replace(
            among,
            body=replace(self.body, tilt=0.0),
            vertical=among.vertical + weight,
            horizontal=(abs(among.horizontal) if self.loads.state.wind else among.horizontal)
            + sum(factor(role) * force for role, force in plane.thrusts),
            resisting=among.resisting + weight * self.body.width / 2,
        )[reaction.index]
        undrained, at_base = soil.undrained_strength is not None, plane.level > self.body.base - 1e-6
        cohesion = soil.cohesion if undrained or not at_base or self._counts_adhesion else 0.0
        grip = BaseInterface(
            lowered.normal, soil.friction_angle, cohesion, _gripping_width(lowered, self.code), plane.passive
        )
        steps = partial(self._plane_steps, reaction, lowered, plane)
        sheets = partial(self._sheets, reaction, plane.level, self._smooth)
        check = self._check(lowered, max(lowered.shear, 0.0), grip, steps, sheets)
        formula = tr("In {soil} at {level:.2f} m: {formula}", soil=soil.name, level=plane.level, formula=check.formula)
        return replace(check, key=legacy_id("soil-sliding"), working=formula, source=tr(STATICS))

    @cached_property
    def _passive_behind(self) -> float:
        """Rankine's, with no help from wall friction or from a surcharge."""
        loads = self.loads
        return passive_pressure(self._heel, loads.behind, self._smooth, loads.state.quake).resultant()[0]

    @property
    def _heel(self) -> Face:
        return Face(self.loads.project.ground.back, self.body.heel, self.body.bottom)

    def _pushed_back(self, reaction: Reaction, push: float) -> Check:
        """The wall is pushed into the ground, whose passive resistance takes the place of the thrust."""
        loads, margin = self.loads, max(self._on_passive, self.situation["sliding"])
        others = (force for force in loads.forces if force.role.kind not in roles.THRUSTS)
        pushes = list(filter(None, (-reaction.combination.factor(each.role) * each.horizontal for each in others)))
        return Check(
            key=legacy_id("sliding"),
            combination_id=reaction.name,
            effect=push,
            resistance=self._passive_behind / margin,
            unit="kN/m",
            working=tr(
                "No net force towards the front. Push of anchors, loads and water into the ground ≤ passive "
                "force behind/{margin:.4g} = {passive_behind:.2f}/{margin:.4g}",
                margin=margin,
                passive_behind=self._passive_behind,
            ),
            source=tr(STATICS),
            old_steps=lambda: [titled(tr("All but the thrusts"), f"−Σ γH = {added(pushes)} = {push:.2f} kN/m")],
            old_sheets=lambda: [
                *reaction.sheets(),
                passive_sheet(self._heel, loads.behind, self._smooth, loads.state.quake),
            ],
        )
