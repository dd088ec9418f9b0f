"""Solids as IFC extrusions, swept discs and sets of faces."""

import math
from collections.abc import Sequence

import numpy as np

from soutwb.detailing.solids import Element, Loft, Post, Rod, Solid, points_of
from soutwb.export.figures import palette
from soutwb.export.ifc.writer import Entity, Writer

_TYPES: dict[type, str] = {Rod: "AdvancedSweptSolid", Loft: "Tessellation"}


def body(ifc: Writer, element: Element) -> Entity:
    """The representation of one copy of an element."""
    items = [_solid(ifc, each) for each in element.solids]
    red, green, blue = palette.rgb(palette.KINDS[element.kind])
    shading = ifc.new(
        "IfcSurfaceStyleShading",
        SurfaceColour=ifc.new("IfcColourRgb", Red=red, Green=green, Blue=blue),
        Transparency=0.75 if element.kind == "soil" else 0.0,
    )
    style = ifc.new("IfcSurfaceStyle", Name=element.material, Side="BOTH", Styles=[shading])
    for item in items:
        ifc.new("IfcStyledItem", Item=item, Styles=[style])
    return _representation(ifc, _TYPES.get(type(element.solids[0]), "SweptSolid"), items)


def repeated(ifc: Writer, source: Entity, element: Element) -> Entity:
    """The representation that shows a representation map at each of an element's places."""
    axes = {
        turn: {"Axis1": ifc.direction((cos, sin, 0)), "Axis2": ifc.direction((-sin, cos, 0))} if turn else {}
        for turn in {place[3] for place in element.copies}
        for cos, sin in [(math.cos(turn), math.sin(turn))]
    }
    targets = (
        ifc.new("IfcCartesianTransformationOperator3D", LocalOrigin=ifc.point(place[:3]), **axes[place[3]])
        for place in element.copies
    )
    items = [ifc.new("IfcMappedItem", MappingSource=source, MappingTarget=target) for target in targets]
    return _representation(ifc, "MappedRepresentation", items)


def _representation(ifc: Writer, kind: str, items: Sequence[Entity]) -> Entity:
    return ifc.new(
        "IfcShapeRepresentation",
        ContextOfItems=ifc.body,
        RepresentationIdentifier="Body",
        RepresentationType=kind,
        Items=items,
    )


def _faces(ifc: Writer, loft: Loft) -> Entity:
    """A twisted side is made of two triangles."""
    points, faces = np.array(points_of(loft)), []
    for face in loft.faces:
        is_twisted = len(face) == 4 and abs(np.linalg.det(points[face[1:]] - points[face[0]])) > 1e-7
        faces += [face[:3], [face[0], *face[2:]]] if is_twisted else [face]
    return ifc.new(
        "IfcPolygonalFaceSet",
        Coordinates=ifc.new("IfcCartesianPointList3D", CoordList=points.tolist()),
        Closed=True,
        Faces=[ifc.new("IfcIndexedPolygonalFace", CoordIndex=[rank + 1 for rank in face]) for face in faces],
    )


def _solid(ifc: Writer, solid: Solid) -> Entity:
    if isinstance(solid, Loft):
        return _faces(ifc, solid)
    if isinstance(solid, Rod):
        return ifc.new(
            "IfcSweptDiskSolid",
            Directrix=_curve(ifc, solid.path()),
            Radius=solid.diameter / 2,
            InnerRadius=solid.bore / 2 or None,
        )
    if isinstance(solid, Post):
        outline, position, depth = _curve(ifc, solid.edges), ifc.axes((0, 0, solid.low)), solid.high - solid.low
    else:
        corners = [ifc.point(point) for point in solid.outline]
        outline = ifc.new("IfcPolyline", Points=[*corners, corners[0]])
        position, depth = ifc.axes((solid.start, 0, 0), z=(1, 0, 0), x=(0, 1, 0)), solid.length
    return ifc.new(
        "IfcExtrudedAreaSolid",
        SweptArea=ifc.new("IfcArbitraryClosedProfileDef", ProfileType="AREA", OuterCurve=outline),
        Position=position,
        ExtrudedDirection=ifc.direction((0, 0, 1)),
        Depth=depth,
    )


def _curve(ifc: Writer, pieces: Sequence[Sequence[tuple[float, ...]]]) -> Entity:
    """Of lines and arcs, in plan or in space. One that comes back to its start is closed."""
    points, indices = [pieces[0][0]], []
    for piece in pieces:
        indices.append(list(range(len(points), len(points) + len(piece))))
        points += piece[1:]
    if points[-1] == points[0]:
        indices[-1][-1], points = 1, points[:-1]
    segments = [ifc.new("IfcLineIndex" if len(each) == 2 else "IfcArcIndex", each) for each in indices]
    coordinates = ifc.new(
        f"IfcCartesianPointList{len(points[0])}D", CoordList=[[float(each) for each in point] for point in points]
    )
    return ifc.new("IfcIndexedPolyCurve", Points=coordinates, Segments=segments, SelfIntersect=False)
