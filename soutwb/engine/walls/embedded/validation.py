"""Whether the parts of an embedded wall's project fit together."""

from itertools import pairwise

from soutwb.engine.angles import cosd, sind
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.site import SLACK, check_buried, check_slopes, check_water
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.schedule import Phase, support_place
from soutwb.engine.walls.embedded.water import PitWater
from soutwb.language import tr
from soutwb.model import Anchor, Project
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline


def validate(site: Excavation) -> None:
    project, body = site.project, site.body
    check_water(project, body)
    grounds = {"ground.back": project.ground.back, "ground.front": project.ground.front.mirrored()}
    for index, phase in enumerate(site.phases[1 : 1 + len(project.stages)]):
        grounds[f"stages[{index}].excavate"] = phase.front.mirrored()
    for field, ground in grounds.items():
        start = 0.0 if field == "ground.back" else -body.toe
        check_slopes(field, project, ground.cut(start, max(start, ground.xs[-1])))
    _check_loads(project)
    for before, phase in pairwise(site.phases):
        for rank in phase.installed:
            _check_support(project, body, phase, rank, before.back)
    surface = site.deepest.back.at(0.0)
    for index, drain in enumerate(project.drains):
        if not site.deepest.dig - SLACK <= drain.level < surface:
            raise InputError(
                f"drains[{index}].level",
                tr(
                    "{level:g} m has no outlet in the face; allowed: from the dig, {dig:g} m, to below {surface:g} m",
                    level=drain.level,
                    dig=site.deepest.dig,
                    surface=surface,
                ),
            )
    if project.water.flow == "seepage" and project.wall.type == "soldier-pile":
        raise InputError(
            "water.flow", tr("seepage needs a wall that is tight down to its toe; allowed here: hydrostatic")
        )


def check_flow(water: PitWater) -> None:
    if water.project.water.flow == "seepage" and water.drop and water.lacking is not None:
        raise InputError(
            f"layers[{water.lacking}].permeability",
            tr("missing, while another layer has one; allowed: one for every layer that water flows in, or for none"),
        )


def _check_loads(project: Project) -> None:
    for key, kind in (("surcharges", "paving"), ("loads", "wind")):
        for index, load in enumerate(getattr(project, key)):
            if load.type == kind:
                raise InputError(
                    f"{key}[{index}].type",
                    tr("{kind} is for walls on a footing; allowed here: the other types", kind=kind),
                )


def _check_support(project: Project, body: Body, phase: Phase, rank: int, before: Polyline) -> None:
    """`before` is the ground behind as the stage starts, which a bond or a stressed tie rod needs."""
    support, place = project.supports[rank], support_place(project, rank)
    if not body.base < support.level <= body.top + SLACK:
        raise InputError(
            f"{place}.level",
            tr(
                "{level:g} m is off the wall, for {support} in {phase}; allowed: above the toe, {base:g} m, and "
                "up to {top:g} m",
                level=support.level,
                support=support.name,
                phase=phase.name,
                base=body.base,
                top=body.top,
            ),
        )
    if not isinstance(support, Anchor):
        return
    x = body.toe + support.free_length * cosd(support.inclination)
    if x <= 0:
        raise InputError(f"{place}.free_length", tr("does not pass through the wall; allowed: a longer one"))
    if support.type == "grouted":
        check_buried(f"{place}.inclination", support, body, before, x)
        return
    top = support.level - support.free_length * sind(support.inclination) + (support.deadman_height or 0.0) / 2
    ground = min((before if support.lock_off else phase.back).cut(x, x + (support.slab_length or 0.0)).ys)
    if top > ground + SLACK:
        raise InputError(
            f"{place}.level",
            tr(
                "the {type} reaches {top:g} m, out of the ground in {phase}; allowed: up to {ground:g} m",
                type=tr(support.type),
                top=top,
                phase=phase.name,
                ground=ground,
            ),
        )
