"""Refuses a wall on a base whose parts do not fit together, or do not fit its ground."""

from soutwb.engine.mechanics.pressure.face import LONG_SLOPE, Face
from soutwb.engine.results.load_cases import Construction
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.site import SLACK, check_buried, check_slopes, check_water, dry_column
from soutwb.language import mark, tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline


def validate(project: Project, body: Body, construction: Construction) -> None:
    """Raises InputError for the first field that cannot be used."""
    if construction in ("plain", "reinforced"):
        _check_footing(project, body, is_reinforced=construction == "reinforced")
    else:
        _check_own_base(project)
    _check_ground(project, body)
    check_water(project, body)
    _check_paving(project)
    behind, in_front, crest = project.ground.back, project.ground.front.mirrored(), -body.crest_front
    pavings = [load for load in project.surcharges if load.type == "paving" and load.action == "permanent"]
    paved = max((paving.width for paving in pavings), default=0.0)
    check_slopes("ground.back", project, behind.cut(paved, max(paved, behind.xs[-1])))
    check_slopes("ground.front", project, in_front.cut(crest, max(crest, in_front.xs[-1])))
    if project.design.theory == "at-rest":
        _check_at_rest(project, body)
    _check_drains_and_anchors(project, body)


def _check_own_base(project: Project) -> None:
    """Refuses the sizes of a footing, and wind, on a wall that is not of concrete."""
    for name in ("toe", "heel", "thickness", "base_inclination", "key_depth"):
        if getattr(project.footing, name):
            problem = tr("{wall} stands on its own base; allowed: 0", wall=project.wall.title)
            raise InputError(f"footing.{name}", problem)
    for index, load in enumerate(project.loads):
        if load.type == "wind":
            raise InputError(f"loads[{index}].type", tr("wind is for concrete walls; allowed here: the other types"))


def _check_footing(project: Project, body: Body, is_reinforced: bool) -> None:
    """Refuses a footing that is too thin, and a key that does not fit under it."""
    footing = project.footing
    is_shaped = footing.toe or footing.heel or footing.key_depth or footing.base_inclination
    if footing.thickness < 0.05 and (is_reinforced or is_shaped):
        text = mark("{thickness:g} m is too thin; allowed: 0.05 m or more, unless a gravity wall has a plain base")
        raise InputError("footing.thickness", tr(text, thickness=footing.thickness))
    if body.key and footing.key_width > body.width - 0.1:
        text = mark("{key_width:g} m is no key on this base; allowed: up to {most:g} m")
        raise InputError("footing.key_width", tr(text, key_width=footing.key_width, most=body.width - 0.1))
    if body.key and body.key[0] < body.toe - 1e-9:
        text, most = mark("{key_offset:g} m is off the base; allowed: up to {most:g} m"), body.width - footing.key_width
        raise InputError("footing.key_offset", tr(text, key_offset=footing.key_offset, most=most))


def _check_ground(project: Project, body: Body) -> None:
    """Refuses ground that is above the crest, under the base, or higher in front than behind."""
    back, front = project.ground.back, project.ground.front
    if back.at(0.0) > body.top + SLACK:
        text = mark("{level:g} m at the wall is above the crest; allowed: up to {top:g} m there")
        raise InputError("ground.back", tr(text, level=back.at(0.0), top=body.top))
    if (lowest := min(back.cut(max(body.foot_back, 0.0), body.rear).ys)) <= body.foot + SLACK:
        text = mark("{lowest:g} m leaves nothing to retain; allowed: above the stem's foot, {foot:g} m")
        raise InputError("ground.back", tr(text, lowest=lowest, foot=body.foot))
    if front.at(body.toe) < body.base - SLACK:
        text = mark("{level:g} m at the toe is under the base; allowed: {base:g} m or above")
        raise InputError("ground.front", tr(text, level=front.at(body.toe), base=body.base))
    retained, at_wall = back.at(body.back_contact(back)), front.at(body.front_contact(front))
    if at_wall > retained + SLACK:
        text = mark("{at_wall:g} m at the wall is above the ground behind; allowed: up to {retained:g} m there")
        raise InputError("ground.front", tr(text, at_wall=at_wall, retained=retained))


def _check_paving(project: Project) -> None:
    """Refuses paving that does not lie on one rising plane."""
    for index, load in enumerate(project.surcharges):
        if load.type == "paving":
            under = project.ground.back.cut(0.0, load.width)
            bends = (under - Polyline((under.points[0], under.points[-1]))).ys
            if max(map(abs, bends)) > 0.02 or under.ys[-1] < under.ys[0]:
                text = mark("the ground is not one rising plane over {width:g} m; allowed: the width of such a slope")
                raise InputError(f"surcharges[{index}].width", tr(text, width=load.width))


def _check_at_rest(project: Project, body: Body) -> None:
    """Refuses the pressure at rest under a slope that is steeper than φ, unless ka is given."""
    for x, bottom in ((body.plane, body.bottom), (body.foot_back, body.foot)):
        face = Face(project.ground.back, x, bottom)
        steepest = max(face.chords(LONG_SLOPE * face.height))
        for band, _, _ in dry_column(project).between(face.bottom, face.top):
            if band.layer.ka is None and steepest > (phi := band.layer.friction_angle) + 1e-6:
                text = mark(
                    "at-rest does not apply under a slope of {steepest:.1f}°, steeper than the friction "
                    "angle of {layer} ({friction_angle:g}°); allowed: rankine, coulomb, culmann"
                )
                problem = tr(text, steepest=steepest, layer=band.layer.name, friction_angle=phi)
                raise InputError("design.theory", problem)


def _check_drains_and_anchors(project: Project, body: Body) -> None:
    """Refuses a drain or an anchor that is not in the retained ground."""
    ground, lowest = project.ground.back, body.base - 2.0
    surface = ground.at(body.back_contact(ground))
    for index, drain in enumerate(project.drains):
        if not lowest <= drain.level < surface:
            text = mark("{level:g} m is not behind the wall; allowed: from {lowest:g} m to below {surface:g} m")
            raise InputError(f"drains[{index}].level", tr(text, level=drain.level, lowest=lowest, surface=surface))
    for index, anchor in enumerate(project.anchors):
        if not body.foot < anchor.level < surface:
            text = mark(
                "{level:g} m is not on the buried part of the stem; allowed: above {foot:g} m and below {surface:g} m"
            )
            raise InputError(f"anchors[{index}].level", tr(text, level=anchor.level, foot=body.foot, surface=surface))
        if anchor.type != "grouted":
            problem = tr("{type} is for embedded walls; allowed here: grouted", type=anchor.type)
            raise InputError(f"anchors[{index}].type", problem)
        check_buried(f"anchors[{index}].inclination", anchor, body, ground, body.back_at(anchor.level))
