"""What a wall costs per metre, from the same solids that FreeCAD and IFC show."""

from typing import NamedTuple

from soutwb.detailing.assembly import built
from soutwb.detailing.works import Works
from soutwb.engine.bodies import body_of
from soutwb.engine.results import Results
from soutwb.model import Project
from soutwb.model.polyline import Polyline
from soutwb.model.structure import NAILED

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


def quantities(project: Project, results: Results) -> Quantities:
    elements, length = built(Works.of(project), results), project.wall.length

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
