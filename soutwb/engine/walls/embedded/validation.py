"""Whether the parts of an embedded wall's project fit together."""

from itertools import pairwise

from soutwb.engine.angles import cosd, sind
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.site import SLACK, check_buried, check_slopes, check_water
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.schedule import Phase, support_place
from soutwb.engine.walls.embedded.water import PitWater
from soutwb.language import mark, tr
from soutwb.model import Anchor, Project
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline

_NO_OUTLET = mark("{level:g} m has no outlet in the face; allowed: from the dig, {dig:g} m, to below {surface:g} m")
_OFF_WALL = mark(
    "{level:g} m is off the wall, for {support} in {phase}; allowed: above the toe, {base:g} m, and up to {top:g} m"
)


def validate(excavation: Excavation) -> None:
    """Refuses water, slopes, loads, supports and drains that the wall and its stages cannot have."""
    project, body = excavation.project, excavation.body
    check_water(project, body)
    grounds = [("ground.back", project.ground.back, 0.0), ("ground.front", project.ground.front.mirrored(), -body.toe)]
    for index, phase in enumerate(excavation.phases[1 : 1 + len(project.stages)]):
        grounds.append((f"stages[{index}].excavate", phase.front.mirrored(), -body.toe))
    for field, ground, start in grounds:
        check_slopes(field, project, ground.cut(start, max(start, ground.xs[-1])))
    for key, kind in (("surcharges", "paving"), ("loads", "wind")):
        if kind in (kinds := [load.type for load in getattr(project, key)]):
            problem = tr("{kind} is for walls on a footing; allowed here: the other types", kind=kind)
            raise InputError(f"{key}[{kinds.index(kind)}].type", problem)
    for before, phase in pairwise(excavation.phases):
        for rank in phase.installed:
            _check_support(project, body, phase, rank, before.back)
    dig, surface = excavation.deepest.dig, excavation.deepest.back.at(0.0)
    for index, drain in enumerate(project.drains):
        if not dig - SLACK <= drain.level < surface:
            raise InputError(f"drains[{index}].level", tr(_NO_OUTLET, level=drain.level, dig=dig, surface=surface))
    if project.water.flow == "seepage" and excavation.section.has_lagging:
        problem = tr("seepage needs a wall that is tight down to its toe; allowed here: hydrostatic")
        raise InputError("water.flow", problem)


def check_flow(water: PitWater) -> None:
    """Refuses seepage through layers of which only some have a permeability."""
    if water.project.water.flow == "seepage" and water.drop and water.lacking is not None:
        raise InputError(
            f"layers[{water.lacking}].permeability",
            tr("missing, while another layer has one; allowed: one for every layer that water flows in, or for none"),
        )


def _check_support(project: Project, body: Body, phase: Phase, rank: int, before: Polyline) -> None:
    """Refuses a support that is off the wall, or that ends out of the ground, which is `before` as it is put in."""
    support, place = project.supports[rank], support_place(project, rank)
    if not body.base < support.level <= body.top + SLACK:
        limits = {"base": body.base, "top": body.top}
        problem = tr(_OFF_WALL, level=support.level, support=support.name, phase=phase.name, **limits)
        raise InputError(f"{place}.level", problem)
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
        problem = mark("the {type} reaches {top:g} m, out of the ground in {phase}; allowed: up to {ground:g} m")
        raise InputError(f"{place}.level", tr(problem, type=tr(support.type), top=top, phase=phase.name, ground=ground))
