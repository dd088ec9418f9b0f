"""A project and its results as an IFC model."""

import math

from soutwb.engine.results.sections import Results
from soutwb.export.ifc.analysis.models import add_analysis
from soutwb.export.ifc.building import Building
from soutwb.export.ifc.inputs import add_inputs
from soutwb.export.ifc.items import items
from soutwb.export.ifc.results import add_results
from soutwb.export.ifc.site import add_map, add_terrains
from soutwb.export.ifc.writer import Writer
from soutwb.language import tr
from soutwb.model import Project
from soutwb.version import __version__


def ifc_text(project: Project, results: Results, file_name: str, schema: str) -> str:
    """The text of the IFC file of a wall: its products, its inputs, its results and its analysis models."""
    ifc, at = Writer(schema, project.name, project.identity), project.placement
    header = ifc.file.header
    header.file_name.name, header.file_name.originating_system = file_name, f"soutwb {__version__}"
    header.file_description.description = ("ViewDefinition [DesignTransferView, StructuralAnalysisView]",)
    site = ifc.rooted("IfcSite", "", Name=tr("Site"), ObjectPlacement=ifc.placement(None), CompositionType="ELEMENT")
    ifc.rooted("IfcRelAggregates", "", RelatingObject=ifc.project, RelatedObjects=[site])
    axes = ifc.turned((at.x, at.y, at.z), math.radians(at.rotation))
    building = Building(ifc, project, site, axes, items(project, results))
    terrains = add_terrains(ifc, project.ground, building.ground)
    contents = [building.wall, *building.soils, *terrains.values()]
    ifc.rooted("IfcRelContainedInSpatialStructure", "", RelatingStructure=site, RelatedElements=contents)
    add_map(ifc, project.map)
    add_inputs(ifc, project, building.wall, terrains)
    add_results(ifc, project, results, building, site)
    add_analysis(ifc, project, results, building.wall.ObjectPlacement, building.items)
    return str(ifc.file.to_string())
