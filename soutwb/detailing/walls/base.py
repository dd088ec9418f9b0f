"""What all walls on a base share: they are built in an open excavation, and checked as a rigid block."""

from collections.abc import Iterable, Iterator

from soutwb.detailing.geometry.solids import Outline
from soutwb.detailing.ground.earthworks import BLINDING, DIG_ANGLE, WORKING_SPACE, Earthworks, open_excavation
from soutwb.detailing.ground.terrain import Terrain
from soutwb.detailing.takeoff.items import Quantity
from soutwb.detailing.walls.family import Detailing
from soutwb.engine.walls.registry import body_of
from soutwb.language import mark, tr
from soutwb.model import Project
from soutwb.model.polyline import Point, Polyline


class BaseDetailing(Detailing):
    """A wall that stands on its base, at the bottom of a dig with sloping sides."""

    assumptions = (
        mark(
            "The wall is a rigid block, with the soil that it carries. B is the width of its base, α its tilt, N′ the "
            "effective force on it, e the eccentricity towards the toe, and Bc the width that is compressed."
        ),
        mark(
            "In a table of forces, γ is the factor of the combination, and 0 leaves a load out. z is the height above "
            "the toe and a the distance behind it. The moments γ H z drive and γ V a resist, but the uplift drives and "
            "all of an anchor's moment resists."
        ),
    )
    diagram_caption = mark(
        "Unfactored, with every load of the case present. Pressures beside the wall are horizontal, and each side has "
        "its own scale."
    )

    def buried(self, terrain: Terrain) -> list[tuple[Outline, float]]:
        """The outlines of what is built in the excavation, each with the share of the wall's length that it takes."""
        return [(outline, 1.0) for outline in terrain.body.outlines]

    def earthworks(self, project: Project, shortening: float, room: Point) -> Earthworks:
        terrain = self.stage(project, 0).terrain
        blinding = BLINDING if self.has_footing and project.footing.thickness else 0.0
        gravel = [outline for drain in project.drains for outline in self.drain_bed(terrain, drain).gravel]
        return open_excavation(terrain, self.buried(terrain), gravel, blinding, shortening, room)

    def earthwork_quantities(self, project: Project, earthworks: Earthworks | None) -> Iterable[Quantity]:
        dig, fill, blinding, _ = earthworks or (None,) * 4
        rule = tr(
            "From the finished ground to the underside, with {space:g} m of working space on each side and slopes at "
            "{angle:g}°. In place, with no bulking and no ramps at the ends.",
            space=WORKING_SPACE,
            angle=DIG_ANGLE,
        )
        yield Quantity("earth", "dig", tr("Digging"), dig, "m³", rule)
        rule = tr("The dig, less all that is built in it. Compacted.")
        yield Quantity("earth", "backfill", tr("Backfill"), fill, "m³", rule)
        if project.footing.thickness:
            rule = tr("{thickness:g} m under the footing. It is not modelled.", thickness=BLINDING)
            yield Quantity("earth", "blinding", tr("Blinding concrete"), blinding, "m³", rule)

    def priced_dig(self, project: Project) -> float:
        """The dig from the finished ground straight down to the underside. Its slopes hardly change with the size."""
        body, ground = body_of(project), project.ground
        points = *ground.front.cut(min(body.toe, 0.0), 0.0).points, *ground.back.cut(0.0, body.rear).points
        return (Polyline(points) - body.underside).cut(body.toe, body.rear).positive().integral()[0]

    def unused_fields(self, project: Project, theory: str) -> Iterator[tuple[str, ...]]:
        yield "design", "over_dig", "factor_placing", "reaction_modulus", "elements"
        yield "layers", "k0", "kh", "permeability", "anisotropy", "shaft_friction", "end_bearing", "creep_pressure"
        yield "water", "flow", "pit_width", "impermeable_level"
        if theory != "at-rest":
            yield "layers", "overconsolidation_ratio"
        if not project.anchors and not project.nails:
            yield "design", "temporary"
        if not self.has_footing:
            yield "footing", "toe", "heel", "thickness", "base_inclination", "key_depth"
        if not self.is_reinforced:
            yield "footing", "exposure", "cover"
