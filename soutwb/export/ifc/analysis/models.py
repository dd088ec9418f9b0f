"""Each section of a wall as an IfcStructuralAnalysisModel: its frame, its load cases and its results."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

from soutwb.engine.results.sections import Results, Section
from soutwb.export.ifc.analysis.embedded import embedded_frame
from soutwb.export.ifc.analysis.entities import Model
from soutwb.export.ifc.analysis.footed import footed_frames
from soutwb.export.ifc.analysis.frame import Frame, Hosts
from soutwb.export.ifc.analysis.resources import Resources
from soutwb.export.ifc.writer import Entity, Writer
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.alignment.layout import panels
from soutwb.model.structure.wall import SLOPE


def add_analysis(
    ifc: Writer,
    project: Project,
    results: Results,
    placement: Entity,
    hosts: Mapping[tuple[int, str], Sequence[Entity]],
) -> None:
    """`placement` is the wall's, and `hosts` has its products by the panel's number, or 0, and the kind of element."""
    found = [(section, frames) for section in results.sections if (frames := _frames(section, results))]
    if not found:
        return
    resources, models = Resources(ifc), []
    for section, frames in found:
        number = section.span.panel if section.span else 0
        shared = ifc.placement(placement, _axes(ifc, project, section))
        for frame in frames:
            model = Model(resources, frame, f"{number}/{frame.key}", shared)
            name = ", ".join(filter(None, (section.name, frame.name))) or tr("Wall")
            models.append(model.write(name, _description(section, frame)))
            _tie_to_products(ifc, model, hosts, number)
    ifc.rooted("IfcRelDeclares", "analysis", RelatingContext=ifc.project, RelatedDefinitions=models)


def _frames(section: Section, results: Results) -> list[Frame]:
    """A slope alone has none, nor has a panel that is off its terrain."""
    wall = section.project
    if wall is None or wall.wall.type == SLOPE or not section.cases:
        return []
    if wall.wall.is_embedded:
        return [embedded_frame(wall, section, results.basis.situations)]
    return footed_frames(wall, section)


def _axes(ifc: Writer, project: Project, section: Section) -> Entity:
    """On the back edge of the crest, with X into the retained ground: at the worst station, or half way along."""
    east, north, heading = project.wall.length / 2, 0.0, 0.0
    if span := section.span:
        panel = panels(project.wall)[span.panel - 1]
        # At a corner, the path's heading is already that of the next leg.
        east, north, heading = panel.frame(panel.x_of(min(span.station, span.end - 1e-6)))
    return ifc.axes((round(east, 5), round(north, 5), 0.0), x=(-math.sin(heading), math.cos(heading), 0.0))


def _description(section: Section, frame: Frame) -> str:
    axes = tr(
        "A strip 1 m wide. X goes into the retained ground. N is positive in tension, and M stretches the back or "
        "the top."
    )
    station = tr("At station {station:.2f} m.", station=section.span.station) if section.span else ""
    return " ".join(filter(None, (station, axes, frame.description)))


def _tie_to_products(
    ifc: Writer, model: Model, products: Mapping[tuple[int, str], Sequence[Entity]], panel: int
) -> None:
    rows = {hosts.row for _, hosts in model.stands_for}

    def is_of(product: Entity, hosts: Hosts) -> bool:
        return hosts.row == max((row for row in rows if product.Name.startswith(row)), key=len, default=None)

    items: dict[Entity, list[Entity]] = defaultdict(list)
    for item, hosts in model.stands_for:
        for product in (each for kind in hosts.kinds for each in products.get((panel, kind), ())):
            if not hosts.row or is_of(product, hosts):
                items[product].append(item)
    for product, own in items.items():
        ifc.rooted(
            "IfcRelAssignsToProduct", f"{model.key}/{product.GlobalId}", RelatedObjects=own, RelatingProduct=product
        )
