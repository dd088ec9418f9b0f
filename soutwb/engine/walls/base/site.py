"""The site of a wall that stands on a base: as one state makes it, and whether its parts fit together."""

from dataclasses import replace

from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.face import LONG_SLOPE, Face
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.site import SLACK, check_buried, check_slopes, check_water, dry_column, water_behind
from soutwb.engine.walls.common.states import State
from soutwb.language import tr
from soutwb.model import Ground, Layer, Project, Water
from soutwb.model.design import BY_CODE
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline


def columns(project: Project) -> tuple[Column, Column]:
    """The soil behind the wall, and in front."""
    layers, water = project.layers, project.water
    lowered = water_behind(project.drains, water.back, water.front)
    return Column(layers, lowered, water.unit_weight), Column(layers, water.front, water.unit_weight)


def founding_layers(project: Project, body: Body) -> list[Layer]:
    """Those that the underside touches, from the bottom up."""
    column = dry_column(project)
    return [band.layer for band, _, _ in column.between(body.bottom - 1e-6, body.base)]


def in_state(project: Project, body: Body, code: Code, state: State, contact: tuple[float, float]) -> Project:
    """The project as the mechanics see it: one water level, design strengths, and no choice left to the code."""
    design, seismic, ground = project.design, project.seismic, project.ground
    friction, adhesion = contact
    if ground.back.xs[0] < 0:  # the ground behind goes on level under a back that overhangs
        ground = replace(ground, back=ground.back.cut(0.0, max(ground.back.xs[-1], 1.0)))
    if state.fill is not None:
        ground = replace(ground, back=ground.back.minimum(Polyline.level(state.fill)))
    footing = replace(
        project.footing,
        friction_angle=state.strength.angle(friction),
        adhesion=min(adhesion / state.strength.cohesion, 1000.0),
    )
    project = replace(
        project,
        footing=footing,
        design=replace(design, theory=code.theory if design.theory == BY_CODE else design.theory),
        seismic=replace(seismic, method=code.seismic_method if seismic.method == BY_CODE else seismic.method),
        layers=tuple(state.strength.of(layer, state.short_term) for layer in project.layers),
        ground=ground,
        water=Water(back=state.back, front=state.front, unit_weight=project.water.unit_weight),
        drains=project.drains if state.drained else (),
        surcharges=tuple(filter(state.acts, project.surcharges)),
        loads=tuple(filter(state.acts, project.loads)),
    )
    if not state.wind:
        return project
    dug = Ground(back=Polyline.level(body.base), front=project.ground.front.minimum(Polyline.level(body.base)))
    return replace(project, ground=dug, anchors=(), drains=())


def validate(project: Project, body: Body, has_footing: bool, is_reinforced: bool) -> None:
    _check_footing(project, body, has_footing, is_reinforced)
    _check_ground(project, body)
    check_water(project, body)
    behind, in_front = project.ground.back, project.ground.front.mirrored()
    permanent = (each for each in project.surcharges if each.action == "permanent")
    paved = max((each.width for each in permanent if each.type == "paving"), default=0.0)
    _check_paving(project)
    check_slopes("ground.back", project, behind.cut(paved, max(paved, behind.xs[-1])))
    start = -body.crest_front
    check_slopes("ground.front", project, in_front.cut(start, max(start, in_front.xs[-1])))
    if project.design.theory == "at-rest":
        _check_at_rest(project, body)
    _check_fittings(project, body)


def _check_at_rest(project: Project, body: Body) -> None:
    column = dry_column(project)
    for face in (
        Face(project.ground.back, body.plane, body.bottom),
        Face(project.ground.back, body.foot_back, body.foot),
    ):
        steepest = max(face.chords(LONG_SLOPE * face.height))
        for layer in (band.layer for band, _, _ in column.between(face.bottom, face.top)):
            if layer.ka is None and steepest > layer.friction_angle + 1e-6:
                raise InputError(
                    "design.theory",
                    tr(
                        "at-rest does not apply under a slope of {steepest:.1f}°, steeper than the friction "
                        "angle of {layer} ({friction_angle:g}°); allowed: rankine, coulomb, culmann",
                        steepest=steepest,
                        layer=layer.name,
                        friction_angle=layer.friction_angle,
                    ),
                )


def _check_paving(project: Project) -> None:
    ground = project.ground.back
    for index, load in enumerate(project.surcharges):
        if load.type == "paving":
            under = ground.cut(0.0, load.width)
            bends = (under - Polyline((under.points[0], under.points[-1]))).ys
            if max(map(abs, bends)) > 0.02 or under.ys[-1] < under.ys[0]:
                raise InputError(
                    f"surcharges[{index}].width",
                    tr(
                        "the ground is not one rising plane over {width:g} m; allowed: the width of such a slope",
                        width=load.width,
                    ),
                )


def _check_footing(project: Project, body: Body, has_footing: bool, is_reinforced: bool) -> None:
    footing = project.footing
    if not has_footing:
        for name in ("toe", "heel", "thickness", "base_inclination", "key_depth"):
            if getattr(footing, name):
                raise InputError(
                    f"footing.{name}", tr("{wall} stands on its own base; allowed: 0", wall=project.wall.title)
                )
        for index, load in enumerate(project.loads):
            if load.type == "wind":
                raise InputError(
                    f"loads[{index}].type", tr("wind is for concrete walls; allowed here: the other types")
                )
        return
    shaped = footing.toe or footing.heel or footing.key_depth or footing.base_inclination
    if footing.thickness < 0.05 and (is_reinforced or shaped):
        raise InputError(
            "footing.thickness",
            tr(
                "{thickness:g} m is too thin; allowed: 0.05 m or more, unless a gravity wall has a plain base",
                thickness=footing.thickness,
            ),
        )
    if body.key and footing.key_width > body.width - 0.1:
        most = body.width - 0.1
        raise InputError(
            "footing.key_width",
            tr(
                "{key_width:g} m is no key on this base; allowed: up to {most:g} m",
                key_width=footing.key_width,
                most=most,
            ),
        )
    if body.key and body.key[0] < body.toe - 1e-9:
        most = body.width - footing.key_width
        raise InputError(
            "footing.key_offset",
            tr("{key_offset:g} m is off the base; allowed: up to {most:g} m", key_offset=footing.key_offset, most=most),
        )


def _check_ground(project: Project, body: Body) -> None:
    back, front = project.ground.back, project.ground.front
    if back.at(0.0) > body.top + SLACK:
        raise InputError(
            "ground.back",
            tr(
                "{level:g} m at the wall is above the crest; allowed: up to {top:g} m there",
                level=back.at(0.0),
                top=body.top,
            ),
        )
    lowest = min(back.cut(max(body.foot_back, 0.0), body.rear).ys)
    if lowest <= body.foot + SLACK:
        raise InputError(
            "ground.back",
            tr(
                "{lowest:g} m leaves nothing to retain; allowed: above the stem's foot, {foot:g} m",
                lowest=lowest,
                foot=body.foot,
            ),
        )
    if front.at(body.toe) < body.base - SLACK:
        raise InputError(
            "ground.front",
            tr(
                "{level:g} m at the toe is under the base; allowed: {base:g} m or above",
                level=front.at(body.toe),
                base=body.base,
            ),
        )
    retained, at_wall = back.at(body.back_contact(back)), front.at(body.front_contact(front))
    if at_wall > retained + SLACK:
        raise InputError(
            "ground.front",
            tr(
                "{at_wall:g} m at the wall is above the ground behind; allowed: up to {retained:g} m there",
                at_wall=at_wall,
                retained=retained,
            ),
        )


def _check_fittings(project: Project, body: Body) -> None:
    surface = project.ground.back.at(body.back_contact(project.ground.back))
    for index, drain in enumerate(project.drains):
        lowest = body.base - 2.0
        if not lowest <= drain.level < surface:
            raise InputError(
                f"drains[{index}].level",
                tr(
                    "{level:g} m is not behind the wall; allowed: from {lowest:g} m to below {surface:g} m",
                    level=drain.level,
                    lowest=lowest,
                    surface=surface,
                ),
            )
    for index, anchor in enumerate(project.anchors):
        if not body.foot < anchor.level < surface:
            raise InputError(
                f"anchors[{index}].level",
                tr(
                    "{level:g} m is not on the buried part of the stem; allowed: above {foot:g} m and below "
                    "{surface:g} m",
                    level=anchor.level,
                    foot=body.foot,
                    surface=surface,
                ),
            )
        if anchor.type != "grouted":
            raise InputError(
                f"anchors[{index}].type", tr("{type} is for embedded walls; allowed here: grouted", type=anchor.type)
            )
        check_buried(f"anchors[{index}].inclination", anchor, body, project.ground.back, body.back_at(anchor.level))
