"""What a wall costs per metre, from the solids that FreeCAD and IFC show and an estimate of its bars."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from soutwb.detailing.assembly import structure
from soutwb.detailing.stage import ConstructionStage
from soutwb.detailing.takeoff.schedule import STEEL_DENSITY
from soutwb.engine.results.bars import Bars
from soutwb.engine.walls.embedded.cage_layout import LINK_PITCH
from soutwb.engine.walls.registry import body_of
from soutwb.model import Project
from soutwb.model.polyline import Polyline
from soutwb.model.structure.wall import NAILED
from soutwb.sizing.descent import SteelNeed

_STEEL_DENSITY, _LAPS_AND_EDGES = STEEL_DENSITY / 1000, 1.1
_CONCRETE = "stem", "footing", "counterfort", "shelf", "piles", "courses", "facing", "block", "bond"
_STEEL = "sheets", "soldier", "strut", "waling", "tendon", "head", "strip"


class Quantities(NamedTuple):
    """Per metre of wall: m³, t, m³, m and m²."""

    concrete: float
    steel: float
    digging: float
    drilling: float
    geogrid: float

    def cost(self, project: Project) -> float:
        return sum(amount * float(getattr(project.sizing, f"{name}_price")) for name, amount in self._asdict().items())


def bar_lengths(project: Project, steel: Mapping[str, Bars]) -> dict[str, float]:
    """What the area of each set is multiplied by to give its volume. Placing the bars would take too long a trial."""
    wall, footing = project.wall, project.footing
    height, thick, girth = wall.top - wall.foot, footing.thickness, math.pi * (wall.depth - 2 * wall.nominal_cover)
    if wall.type == "secant-pile":
        return dict.fromkeys(("pile", "hoops"), height * girth / (2 * wall.pile_spacing))
    if wall.is_embedded:
        return {"back": height, "front": height, "horizontal": 2 * height, "links": height * wall.depth / LINK_PITCH}
    if not steel:
        return {}
    width, ribs, shelf = body_of(project).width, wall.counterforts / wall.length, wall.shelf_length or 0.0
    side = height * (footing.heel / 2 + wall.depth) + footing.heel * thick
    lengths = {
        "counterfort": ribs * (wall.counterfort_thickness or 0.0) * (math.hypot(height, footing.heel) + thick),
        **dict.fromkeys(("counterfort links", "counterfort hangers"), 2 * ribs * side),
    }
    for faces, spread, ends in (
        (("stem back", "stem front"), height, thick + footing.toe),
        (("footing top", "footing bottom"), width, thick),
        (("key front",), 2 * footing.key_depth, 2 * thick + footing.key_width),
        (("shelf top", "shelf bottom"), shelf, 2 * wall.depth),
    ):
        lengths |= {name: spread + ends for name in faces} | {f"{name} distribution": spread for name in faces}
    return lengths


def stocks(project: Project, steel: Mapping[str, Bars]) -> dict[str, SteelNeed]:
    """The area of each face's bars, and what a unit of it costs."""
    price, lengths = project.sizing.steel_price * _STEEL_DENSITY * _LAPS_AND_EDGES, bar_lengths(project, steel)
    return {
        name: SteelNeed(each.needed, each.area, price * lengths[name]) for name, each in steel.items() if each.needed
    }


def quantities(project: Project, steel: Mapping[str, Bars]) -> Quantities:
    length, elements = project.wall.length, structure(ConstructionStage.of(project))
    bars = sum(steel[name].area * each for name, each in bar_lengths(project, steel).items() if name in steel)

    def volume(kinds: tuple[str, ...]) -> float:
        return sum(each.volume for each in elements if each.kind in kinds) / length

    grids = (each for each in project.strips if each.type == "geogrid")
    drilled = [each.length / each.spacing for each in project.anchors if each.type == "grouted"]
    return Quantities(
        concrete=volume(_CONCRETE),
        steel=(volume(_STEEL) + _LAPS_AND_EDGES * bars) * _STEEL_DENSITY,
        digging=_digging(project),
        drilling=sum(drilled) + sum(each.count * each.length / each.spacing for each in project.nails),
        geogrid=sum(each.count * each.length * each.coverage for each in grids),
    )


def _digging(project: Project) -> float:
    """Straight down from the finished ground to the underside. The slopes beside that hardly change with the size."""
    if project.wall.is_embedded or project.wall.type == NAILED:
        return 0.0
    body, ground = body_of(project), project.ground
    surface = Polyline((*ground.front.cut(min(body.toe, 0.0), 0.0).points, *ground.back.cut(0.0, body.rear).points))
    return (surface - body.underside).cut(body.toe, body.rear).positive().integral()[0]
