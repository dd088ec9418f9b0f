"""A concrete stem, its footing and its drain."""

from collections.abc import Callable

from soutwb.detailing.geometry.solids import Element, Outline, Prism, Rod, regions
from soutwb.detailing.ground.terrain import Terrain
from soutwb.engine.angles import cosd
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.stacked.body import Stack
from soutwb.language import tr
from soutwb.model import Drain, Footing, Ground, Wall
from soutwb.model.polyline import Polyline
from soutwb.model.structure.wall import COURSED, FACED, FOOTED, NAILED, REINFORCED

_CUBE_STRENGTHS = {12: 15, 16: 20, 20: 25, 25: 30, 30: 37, 35: 45, 40: 50, 45: 55, 50: 60}
_SOIL_CAP = 0.3
"""Soil left over the gravel, to keep surface water out."""
_WEEP_CLEARANCE = 0.15
_WEEP_DRIP = 0.05


def concrete_name(wall: Wall) -> str:
    fck = wall.concrete_strength / 1000
    cube = _CUBE_STRENGTHS.get(round(fck)) if fck == round(fck) else None
    return tr("Concrete C{fck:g}/{cube}", fck=fck, cube=cube) if cube else tr("Concrete fck {fck:g} MPa", fck=fck)


def bar_steel_name(wall: Wall) -> str:
    return tr("Reinforcing steel B{steel_strength:g}", steel_strength=wall.steel_strength / 1000)


def stem(wall: Wall, name: str = "") -> list[Element]:
    body, material = Body.of(wall, Footing()), concrete_name(wall)
    found = [
        Element(
            kind="stem", name=name or tr("Stem"), material=material, solids=(Prism(body.stem_outline, wall.length),)
        )
    ]
    if body.shelf:
        found.append(
            Element(kind="shelf", name=tr("Shelf"), material=material, solids=(Prism(body.shelf_outline, wall.length),))
        )
    return found


def footing(wall: Wall, footing: Footing) -> list[Element]:
    """With the counterforts that stand on its heel."""
    if not footing.thickness or wall.type not in FOOTED:
        return []
    body, material = Body.of(wall, footing), concrete_name(wall)
    found = [
        Element(
            kind="footing", name=tr("Footing"), material=material, solids=(Prism(body.footing_outline, wall.length),)
        )
    ]
    if wall.counterforts and footing.heel:
        bay = wall.length / wall.counterforts
        rib = Prism(body.rib_outline, wall.counterfort_thickness, (bay - wall.counterfort_thickness) / 2)
        found.append(
            Element(
                kind="counterfort",
                name=tr("Counterfort"),
                material=material,
                solids=(rib,),
                count=wall.counterforts,
                step=(bay, 0.0, 0.0),
            )
        )
    return found


def drain(terrain: Terrain, drain: Drain) -> list[Element]:
    """The pipe lies against the stem, or behind the heel if it is lower than the top of the footing."""
    wall, body, ground, radius = terrain.wall, terrain.body, terrain.ground, drain.diameter / 2
    if wall.type in (*COURSED, *FACED):
        back = _clear_of(wall, body)
        beside, gravel = back(drain.level + radius) + 1.2 * radius, _blanket(terrain, drain, back)
    else:
        on_heel = drain.level >= body.foot - 1e-6
        beside = body.back_at(drain.level + radius) + radius / cosd(body.back_lean) if on_heel else body.heel + radius
        gravel = _gravel(body, ground, drain) if drain.gravel_thickness else []
    ends = tuple((x, beside + 0.02, drain.level + radius) for x in (0.0, wall.length))
    pipe, solids = (
        Rod(ends, drain.diameter, bore=0.9 * drain.diameter),
        tuple(Prism(each, wall.length) for each in gravel),
    )
    return [
        *[Element(kind="gravel", name=tr("{name}, gravel", name=drain.name), material=tr("Gravel"), solids=solids)]
        * bool(solids),
        Element(kind="pipe", name=tr("{name}, pipe", name=drain.name), material="PVC", solids=(pipe,)),
        *_weep_holes(body, wall.length, ground, drain),
    ]


def _clear_of(wall: Wall, body: Body) -> Callable[[float], float]:
    """By level, x of a plane behind all the steps of a stack, behind a reinforced fill, or behind a nailed facing."""
    steps = max(x - body.back_at(level) for x, level in body.back_path) if isinstance(body, Stack) else 0.0
    return lambda level: body.heel if wall.type == REINFORCED else body.back_at(level) + steps


def _blanket(terrain: Terrain, drain: Drain, back: Callable[[float], float]) -> list[Outline]:
    """A facing that is sprayed on the cut has no room for gravel."""
    low, thickness = drain.level, drain.gravel_thickness
    high = min(terrain.ground.back.at(back(terrain.body.top)), terrain.body.top) - _SOIL_CAP
    if not thickness or high - low < _SOIL_CAP or terrain.wall.type == NAILED:
        return []
    return [((back(low), low), (back(low) + thickness, low), (back(high) + thickness, high), (back(high), high))]


def _gravel(body: Body, ground: Ground, drain: Drain) -> list[Outline]:
    """A blanket up the back of the stem, carried over and behind the heel to a pipe that lies there."""
    thickness = drain.gravel_thickness
    cap = Polyline.level(ground.back.at(body.back_contact(ground.back)) - _SOIL_CAP).minimum(ground.back)
    concrete = Polyline((*body.back_surface.points, (body.heel, body.base - 10)))
    if drain.level >= body.foot - 1e-6:
        end = body.foot_back + thickness
        outer = [(thickness, body.top), (end, body.foot)]
    else:
        end, over = body.heel + max(thickness, drain.diameter + 0.05), min(body.foot + thickness, body.top)
        outer = [(thickness, body.top), (body.back_at(over) + thickness, over)]
    return regions(concrete.maximum(Polyline.level(drain.level)), cap.minimum(Polyline(tuple(outer))), 0.0, end)


def _weep_holes(body: Body, length: float, ground: Ground, drain: Drain) -> list[Element]:
    """At the drain's level, or higher to clear the ground in front. None where the face is buried."""
    clear = max(ground.front.at(body.front_contact(ground.front)), body.foot) + _WEEP_CLEARANCE
    level = max(drain.level, clear) + drain.weep_diameter / 2
    if not drain.weep_diameter or level + drain.weep_diameter > ground.back.at(body.back_contact(ground.back)):
        return []
    count = 1 + int((length - 0.5) / drain.weep_spacing)
    x = (length - (count - 1) * drain.weep_spacing) / 2
    ends = (x, body.front_at(level) - _WEEP_DRIP, level), (x, body.back_at(level) + _WEEP_DRIP, level)
    sleeve = Rod(ends, drain.weep_diameter, bore=0.9 * drain.weep_diameter)
    name, step = tr("{name}, weep hole", name=drain.name), (drain.weep_spacing, 0.0, 0.0)
    return [Element(kind="pipe", name=name, material="PVC", solids=(sleeve,), count=count, step=step)]
