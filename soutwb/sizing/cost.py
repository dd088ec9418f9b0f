"""What a wall costs per metre, from the same solids that FreeCAD and IFC show."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from soutwb.detailing.assembly import structure
from soutwb.detailing.bars import bars
from soutwb.detailing.solids import Element
from soutwb.detailing.works import Works
from soutwb.engine.bodies import body_of
from soutwb.engine.results import Bars
from soutwb.model import Project
from soutwb.model.polyline import Polyline
from soutwb.model.structure import NAILED
from soutwb.sizing.descent import Stock

_STEEL_DENSITY = 7.85
_CONCRETE = "stem", "footing", "counterfort", "shelf", "piles", "courses", "facing", "block", "bond"
_STEEL = "sheets", "soldier", "strut", "waling", "tendon", "head", "strip", "main bar", "cross bar"


class Quantities(NamedTuple):
    """Per metre of wall: m³, t, m³, m and m²."""

    concrete: float
    steel: float
    digging: float
    drilling: float
    geogrid: float

    def cost(self, project: Project) -> float:
        return sum(amount * float(getattr(project.sizing, f"{name}_price")) for name, amount in self._asdict().items())


def built(project: Project, steel: Mapping[str, Bars]) -> list[Element]:
    return [*structure(Works.of(project)), *bars(project.wall, project.footing, steel)]


def stocks(project: Project, steel: Mapping[str, Bars], elements: Sequence[Element]) -> dict[str, Stock]:
    """The area of each face's bars, and what a unit of it costs."""
    price = project.sizing.steel_price * _STEEL_DENSITY / project.wall.length
    return {
        name: Stock(each.needed, each.area, price * sum(one.volume for one in elements if one.face == name) / each.area)
        for name, each in steel.items()
        if each.needed
    }


def quantities(project: Project, elements: Sequence[Element]) -> Quantities:
    length = project.wall.length

    def volume(kinds: tuple[str, ...]) -> float:
        return sum(each.volume for each in elements if each.kind in kinds) / length

    grids = (each for each in project.strips if each.type == "geogrid")
    drilled = [each.length / each.spacing for each in project.anchors if each.type == "grouted"]
    return Quantities(
        concrete=volume(_CONCRETE),
        steel=volume(_STEEL) * _STEEL_DENSITY,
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
