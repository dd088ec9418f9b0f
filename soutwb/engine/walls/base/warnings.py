"""What the engineer should know about the assumptions behind the results."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from soutwb.engine.mechanics.pressure.coefficients import ACTIVE, fan_angle
from soutwb.engine.results import roles
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.site import founding_layers
from soutwb.engine.walls.base.virtual_back import VirtualBack
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.site import SLACK, dry_column, water_behind
from soutwb.engine.walls.common.warnings import common_warnings, plane_passive_warning
from soutwb.language import tr
from soutwb.model import Project


def warnings(project: Project, code: Code, checked: Sequence[CharacteristicActions]) -> Iterator[str]:
    """`checked` has every state that was checked, the plain one first."""
    plain = checked[0]
    yield from common_warnings(project, code)
    if project.footing.adhesion and not code.counts_adhesion and "adhesion" not in dict(project.design.factors):
        yield tr("{code} does not count the base's adhesion against sliding.", code=tr(code.title))
    yield from _water(project, plain.body)
    yield from _ground(project, plain)
    yield from _thrust(plain, checked)
    yield from _coefficients(plain)
    yield from _line_loads(plain.earth.back)
    yield from _earthquake(project, checked)
    yield from _anchors(project)


def _water(project: Project, body: Body) -> Iterator[str]:
    water = project.water
    level = water_behind(project.drains, water.back, water.front)
    blocked = "" if project.design.drain_blocked else tr(" A blocked drain is not checked: that was switched off.")
    if water.back is not None and level is not None and level < water.back:
        yield tr(
            "The results rely on the drain, which lowers the water from {back:g} m to {level:g} m.{blocked}",
            back=water.back,
            level=level,
            blocked=blocked,
        )
    elif project.drains and any(layer.undrained_strength for layer in project.layers):
        yield tr(
            "The results rely on the drain to empty the tension crack in the short term.{blocked}", blocked=blocked
        )
    elif water.back is None and project.drains and project.design.drain_blocked:
        yield tr("A blocked drain is not checked, as no water is given: give the level that it would reach behind.")
    if all(low != high for low, high in zip(water.levels("low"), water.levels("high"), strict=True)):
        yield (
            tr(
                "The water is taken to rise and fall on both sides together. If it can lag behind the wall, give "
                "that as the exceptional water, or leave out the lower levels behind."
            )
        )
    if water.flow == "seepage" or any(layer.piezometric_level is not None for layer in project.layers):
        yield tr("Seepage and confined water do not act on this wall: its water is still, with a linear uplift.")
    if water.front is None and level is not None and project.design.overall_stability:
        yield tr("The ground in front is taken as dry at any depth, which helps a slip surface: give its water level.")
    if water.front is not None:
        if level is not None and any(drain.level < min(water.front, level) for drain in project.drains):
            yield tr("A drain lies under the water in front, and cannot lower the water behind below that level.")
        if water.front > max(body.base, -math.inf if level is None else level):
            yield tr("The water is higher in front than behind, which helps the wall: make sure that it always is.")


def _ground(project: Project, plain: CharacteristicActions) -> Iterator[str]:
    body, design, footing = plain.body, plain.project.design, project.footing
    if design.passive_share > 0:
        yield tr("Sliding relies on the soil in front of the footing, which must never be dug away.")
    if design.passive_share > 0 or body.key:
        yield from plane_passive_warning(project.layers, design)
    bedrock = project.layers[-1].floor
    if bedrock is not None and bedrock > body.base + SLACK:
        yield tr(
            "The base is below the bedrock level, {bedrock:g} m: pressures take the last layer to go on down to it.",
            bedrock=bedrock,
        )
    founding = founding_layers(project, body)[-1]
    if (bedrock is None or bedrock < body.base - SLACK) and (footing.friction_angle or 0) > founding.friction_angle:
        yield (
            tr(
                "The base's friction angle is above the φ of {founding}, so the soil shears first: the check of "
                "sliding in the soil is what applies.",
                founding=founding.name,
            )
        )
    under = dry_column(project).between(body.base - 2 * body.width, body.base)
    weaker = [band.layer.name for band, _, _ in under if band.layer.friction_angle < founding.friction_angle]
    if weaker and footing.allowable_pressure is not None:
        yield tr(
            "The allowable pressure must allow for the weaker soil under the base: {names}.", names=", ".join(weaker)
        )


def _thrust(plain: CharacteristicActions, checked: Sequence[CharacteristicActions]) -> Iterator[str]:
    theory = plain.project.design.theory
    by_wedges = [loads for loads in checked if None in loads.earth.coefficients.values()]
    if by_wedges and theory != "culmann":
        when = "" if by_wedges[0] is plain else tr(" in the case “{state}”", state=by_wedges[0].state.name)
        yield (
            tr(
                "The ground behind is broken, or steeper than a layer's φ{when}, where the theory's formula does "
                "not apply: the thrust comes from trial wedges.",
                when=when,
            )
        )
    for excess in (push for push in plain.pushes if push.role == roles.WEDGE):
        yield (
            tr(
                "The slope lies over water or lighter soil, where the theory's coefficient understates the "
                "thrust: trial wedges give {force:.1f} kN/m more. The checks cover both; the diagrams and the "
                "factors of safety are the theory's.",
                force=excess.horizontal.resultant()[0],
            )
        )
    if theory == "ec7-annex-c":
        for thrust, _ in plain.earth.back.stack:
            face = thrust.face
            for layer in (band.layer for band, _, _ in thrust.column.between(face.bottom, face.top)):
                if (
                    fan_angle(ACTIVE, layer.friction_angle, thrust.friction(layer), face.slope, face.lean, face.slope)
                    < -0.01
                ):
                    yield (
                        tr(
                            "In {layer}, the wall is too smooth for this slope and batter, so annex C is only "
                            "approximate: the caquot-kerisel theory is what applies.",
                            layer=layer.name,
                        )
                    )


def _coefficients(plain: CharacteristicActions) -> Iterator[str]:
    for face in (thrust.face for thrust, _ in plain.earth.back.stack):
        layers = [band.layer for band, _, _ in plain.behind.between(face.bottom, face.top)]
        if any(each.ka for each in layers) and max(face.chords(2 * face.height)) > 0.1:
            yield tr("The ground slopes, and a given {name} must allow for that.", name="ka")
        if plain.project.design.theory == "at-rest" and any(each.k0 and not each.ka for each in layers):
            yield tr("A given k0 is only for the springs of an embedded wall: give it as ka.")


def _line_loads(back: VirtualBack) -> Iterator[str]:
    for load in back.loads:
        if back.stack and load.method == "krey" and load.patch.length == math.inf:
            soil = back.under([]).horizontal.resultant()[0]
            wedges = back.under([replace(load, method="culmann")]).horizontal.resultant()[0] - soil
            krey = back.beside(load).horizontal.resultant()[0]
            if wedges - krey > 0.05 * (soil + krey):
                yield tr(
                    "For {load}, Krey's method gives a thrust of {krey:.1f} kN/m, and trial wedges {wedges:.1f} kN/m. "
                    "Check the wall with the method culmann too.",
                    load=load.name,
                    krey=krey,
                    wedges=wedges,
                )


def _earthquake(project: Project, checked: Sequence[CharacteristicActions]) -> Iterator[str]:
    if not project.seismic.shakes:
        return
    yield tr("Liquefaction, and the displacement of the wall in the earthquake, are not checked.")
    if not project.seismic.kv and checked[0].project.seismic.method != "seed":
        yield tr("kv is zero: a code may ask for a third or a half of kh.")
    if any(loads.earth.shaking and loads.earth.shaking.seed_replaced for loads in checked):
        yield (
            tr(
                "Seed's method is for a vertical back under level, evenly loaded ground. Mononobe–Okabe's is "
                "what applies here, and the greater of the two increases is used."
            )
        )


def _anchors(project: Project) -> Iterator[str]:
    for anchor in project.anchors:
        if anchor.lock_off == 0:
            yield tr("{anchor} has no lock-off load, so it does not help the wall.", anchor=anchor.name)
        if anchor.waling_depth or anchor.waling_modulus:
            yield tr(
                "The waling of {anchor} is not counted: the stem itself spans between the heads.", anchor=anchor.name
            )
