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
    """What a metre of wall takes: concrete in m³, steel in t, digging in m³, drilling in m and geogrid in m²."""

    concrete: float
    steel: float
    digging: float
    drilling: float
    geogrid: float

    def cost(self, project: Project) -> float:
        return sum(amount * float(getattr(project.sizing, f"{name}_price")) for name, amount in self._asdict().items())


def _bar_lengths(project: Project) -> dict[str, float]:
    """The estimated length of each set of bars, which times its area is its volume. Placing them would be slow."""
    return {key.value: length for key, length in detailing_of(project.wall).bar_lengths(project).items()}


def stocks(project: Project, steel: Steel) -> dict[str, SteelNeed]:
    """The area that each set of bars needs and has, and what a unit of it costs."""
    price, lengths = project.sizing.steel_price * _STEEL_DENSITY * _LAPS_AND_EDGES, _bar_lengths(project)
    needs = ((key, bars.needed, bars.area) for key, bars in steel.items())
    return {key: SteelNeed(needed, area, price * lengths[key]) for key, needed, area in needs if needed}


def quantities(project: Project, steel: Steel) -> Quantities:
    """What a metre of a straight wall takes to build."""
    length, elements = project.wall.length, structure(stage_of(project))
    bars = sum(steel[key].area * per_area for key, per_area in _bar_lengths(project).items() if key in steel)

    def volume(kinds: tuple[str, ...]) -> float:
        return sum(element.volume for element in elements if element.kind in kinds) / length

    drilled = [row.length / row.spacing for row in project.anchors if row.type == "grouted"]
    return Quantities(
        concrete=volume(_CONCRETE),
        steel=(volume(_STEEL) + _LAPS_AND_EDGES * bars) * _STEEL_DENSITY,
        digging=detailing_of(project.wall).priced_dig(project),
        drilling=sum(drilled) + sum(row.count * row.length / row.spacing for row in project.nails),
        geogrid=sum(row.count * row.length * row.coverage for row in project.strips if row.type == "geogrid"),
    )
