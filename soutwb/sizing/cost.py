"""What a wall costs per metre, from the solids that FreeCAD and IFC show and an estimate of its bars."""

from typing import NamedTuple

from soutwb.detailing.assembly import structure
from soutwb.detailing.bars.sets import Steel
from soutwb.detailing.takeoff.schedule import STEEL_DENSITY
from soutwb.detailing.walls.registry import detailing_of, stage_of
from soutwb.model import Project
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


def stocks(project: Project, steel: Steel) -> dict[str, SteelNeed]:
    """The area of each face's bars, and what a unit of it costs."""
    price, lengths = (
        project.sizing.steel_price * _STEEL_DENSITY * _LAPS_AND_EDGES,
        detailing_of(project.wall).bar_lengths(project),
    )
    return {
        name: SteelNeed(each.needed, each.area, price * lengths[name]) for name, each in steel.items() if each.needed
    }


def quantities(project: Project, steel: Steel) -> Quantities:
    length, elements = project.wall.length, structure(stage_of(project))
    bars = sum(
        steel[name].area * each
        for name, each in detailing_of(project.wall).bar_lengths(project).items()
        if name in steel
    )

    def volume(kinds: tuple[str, ...]) -> float:
        return sum(each.volume for each in elements if each.kind in kinds) / length

    grids = (each for each in project.strips if each.type == "geogrid")
    drilled = [each.length / each.spacing for each in project.anchors if each.type == "grouted"]
    return Quantities(
        concrete=volume(_CONCRETE),
        steel=(volume(_STEEL) + _LAPS_AND_EDGES * bars) * _STEEL_DENSITY,
        digging=detailing_of(project.wall).priced_dig(project),
        drilling=sum(drilled) + sum(each.count * each.length / each.spacing for each in project.nails),
        geogrid=sum(each.count * each.length * each.coverage for each in grids),
    )
