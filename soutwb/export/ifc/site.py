"""The terrain and the map coordinates."""

import math

import numpy as np

from soutwb.export.figures import palette
from soutwb.export.ifc import geometry
from soutwb.export.ifc.writer import Entity, Writer, rounded
from soutwb.language import tr
from soutwb.model import Ground, Map
from soutwb.model.alignment.surface import Surface


def add_terrains(ifc: Writer, ground: Ground, parent: Entity) -> dict[Surface, Entity]:
    """Writes a product for each distinct terrain. Viewers keep points in single precision, so they start near 0."""
    found: dict[Surface, Entity] = {}
    for name, _, surface in ground.given():
        if isinstance(surface, Surface) and surface not in found:
            origin, faces = np.floor(surface.points.min(axis=0)), surface.triangles
            a, b, c = (surface.points[faces[:, rank]] - origin for rank in range(3))
            upwards = np.where((np.cross(b - a, c - a)[:, 2] < 0)[:, None], faces[:, ::-1], faces)
            points = ifc.new("IfcCartesianPointList3D", CoordList=np.round(surface.points - origin, 3).tolist())
            mesh = ifc.new(
                "IfcTriangulatedFaceSet", Coordinates=points, Closed=False, CoordIndex=(upwards + 1).tolist()
            )
            shape = geometry.styled(
                ifc, "Tessellation", [mesh], geometry.style(ifc, tr("Terrain"), palette.GROUND, 0.5)
            )
            found[surface] = ifc.rooted(
                "IfcGeographicElement",
                name,
                Name=tr("Terrain"),
                PredefinedType="TERRAIN",
                ObjectPlacement=ifc.placement(parent, ifc.axes(origin.tolist())),
                Representation=ifc.new("IfcProductDefinitionShape", Representations=[shape]),
            )
    return found


def add_map(ifc: Writer, given: Map) -> None:
    if not given.crs:
        return
    turn = math.radians(given.rotation)
    crs = ifc.new("IfcProjectedCRS", Name=given.crs, VerticalDatum=given.vertical_datum or None, MapUnit=ifc.metre)
    origin, axis = (given.easting, given.northing, given.height), rounded((math.cos(turn), math.sin(turn)), 15)
    ifc.new("IfcMapConversion", ifc.model, crs, *origin, *axis, 1.0)
