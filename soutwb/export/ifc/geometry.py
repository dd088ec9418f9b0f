"""Solids as IFC extrusions, swept discs and sets of faces."""

import math
from collections.abc import Sequence

import numpy as np

from soutwb.detailing.geometry.solids import Element, Loft, Place, Post, Prism, Rod, Solid, into, points_of
from soutwb.export.figures import palette
from soutwb.export.ifc.extrusions import Extrusion, axes_along, extrusion_of
from soutwb.export.ifc.writer import Entity, Writer, rounded

_OVERRUN = 0.05
"""How far an extrusion goes past the plane that cuts it, so that no reader has to cut along an edge."""


def style(ifc: Writer, name: str, colour: str, transparency: float = 0.0) -> Entity:
    rgb = ifc.shared("IfcColourRgb", None, *rounded(palette.rgb(colour), 4))
    return ifc.shared("IfcSurfaceStyle", name, "BOTH", (ifc.shared("IfcSurfaceStyleShading", rgb, transparency),))


def body(ifc: Writer, element: Element, look: Entity) -> Entity:
    """The representation of one copy of an element."""
    return styled(ifc, *_items(ifc, element), look)


def styled(ifc: Writer, kind: str, items: Sequence[Entity], look: Entity) -> Entity:
    for item in items:
        ifc.new("IfcStyledItem", Item=item, Styles=[look])
    return representation(ifc, kind, items)


def representation(ifc: Writer, kind: str, items: Sequence[Entity]) -> Entity:
    return ifc.new("IfcShapeRepresentation", ifc.body, "Body", kind, items)


def mapped(ifc: Writer, source: Entity, place: Place, origin: Place) -> Entity:
    """A representation map shown at a place, for a product that stands at `origin`."""
    turn, axes = round(place[3] - origin[3], 9), [None, None]
    if turn:
        cos, sin = rounded((math.cos(turn), math.sin(turn)))
        axes = [ifc.direction((cos, sin, 0)), ifc.direction((-sin, cos, 0))]
    at = ifc.point(rounded(into(origin, place[:3]), 6))
    return ifc.new("IfcMappedItem", source, ifc.shared("IfcCartesianTransformationOperator3D", *axes, at))


def _items(ifc: Writer, element: Element) -> tuple[str, list[Entity]]:
    """The type of an element's representation, and its solids, which must all be written in that one way."""
    rods = [solid for solid in element.solids if isinstance(solid, Rod)]
    if rods and (element.is_bar or any([len(piece) for piece in rod.path()] != [2] for rod in rods)):
        return "AdvancedSweptSolid", [_swept(ifc, rod) for rod in rods]
    plain = [solid for solid in element.solids if not isinstance(solid, Loft)]
    if len(plain) == len(element.solids):
        return "SweptSolid", [_extruded(ifc, solid) for solid in plain]
    lofts = list(map(_as_loft, element.solids))
    extrusions = list(filter(None, map(extrusion_of, lofts)))
    if len(extrusions) < len(lofts):
        return "Tessellation", [_faces(ifc, loft) for loft in lofts]
    skew_ends = [[end for end in (0, 1) if not extrusion.is_square(end)] for extrusion in extrusions]
    if not any(skew_ends):
        return "SweptSolid", [_clipped(ifc, extrusion, []) for extrusion in extrusions]
    return "Clipping", [_clipped(ifc, solid, ends or [1]) for solid, ends in zip(extrusions, skew_ends, strict=True)]


def _as_loft(solid: Solid) -> Loft:
    assert isinstance(solid, Prism | Loft)
    return solid if isinstance(solid, Loft) else Loft.of(solid)


def _faces(ifc: Writer, loft: Loft) -> Entity:
    """A loft as a set of faces. A twisted side is four triangles, which enclose what the ruled surface does."""
    points, faces = list(np.array(points_of(loft))), []
    for face in loft.faces:
        corners = np.array([points[rank] for rank in face])
        if len(face) == 4 and abs(np.linalg.det(corners[1:] - corners[0])) > 1e-7:
            faces += [[face[rank - 1], face[rank], len(points)] for rank in range(4)]
            points.append(corners.mean(axis=0))
        else:
            faces.append(face)
    return ifc.new(
        "IfcPolygonalFaceSet",
        Coordinates=ifc.new("IfcCartesianPointList3D", CoordList=[rounded(point.tolist()) for point in points]),
        Closed=True,
        Faces=[ifc.new("IfcIndexedPolygonalFace", CoordIndex=[rank + 1 for rank in face]) for face in faces],
    )


def _swept(ifc: Writer, rod: Rod) -> Entity:
    return ifc.new("IfcSweptDiskSolid", _curve(ifc, rod.path()), rod.diameter / 2, rod.bore / 2 or None)


def _extruded(ifc: Writer, solid: Prism | Post | Rod) -> Entity:
    """A prism, a post or a straight rod as an IfcExtrudedAreaSolid."""
    if isinstance(solid, Post):
        profile = ifc.new("IfcArbitraryClosedProfileDef", "AREA", None, _curve(ifc, solid.edges))
        position = ifc.axes((0, 0, solid.low))
    elif isinstance(solid, Prism):
        profile, position = _polygon(ifc, solid.outline), ifc.axes((solid.start, 0, 0), z=(1, 0, 0), x=(0, 1, 0))
    else:
        centre = ifc.shared("IfcAxis2Placement2D", ifc.point((0, 0)))
        ring = [(solid.diameter - solid.bore) / 2] if solid.bore else []
        entity = "IfcCircleHollowProfileDef" if solid.bore else "IfcCircleProfileDef"
        profile = ifc.shared(entity, "AREA", None, centre, *rounded([solid.diameter / 2, *ring]))
        x, _, z = axes_along(np.subtract(solid.corners[-1], solid.corners[0])).tolist()
        position = ifc.axes(solid.corners[0], z, x)
    return _extrusion(ifc, profile, position, solid.length)


def _clipped(ifc: Writer, found: Extrusion, ends: Sequence[int]) -> Entity:
    """An extrusion, with these of its two ends cut off by their planes."""
    start, end = found.reach[0] - _OVERRUN * (0 in ends), found.reach[1] + _OVERRUN * (1 in ends)
    x, _, z = found.axes.tolist()
    position = ifc.axes((found.origin + start * found.axes[2]).tolist(), z, x)
    solid = _extrusion(ifc, _polygon(ifc, found.profile.tolist()), position, end - start)
    for point, normal in (found.ends[rank] for rank in ends):
        x, _, z = axes_along(normal).tolist()
        beyond = ifc.new("IfcHalfSpaceSolid", ifc.new("IfcPlane", ifc.axes(point.tolist(), z, x)), False)
        solid = ifc.new("IfcBooleanClippingResult", "DIFFERENCE", solid, beyond)
    return solid


def _extrusion(ifc: Writer, profile: Entity, position: Entity, depth: float) -> Entity:
    return ifc.new("IfcExtrudedAreaSolid", profile, position, ifc.direction((0, 0, 1)), round(depth, 9))


def _polygon(ifc: Writer, outline: Sequence[Sequence[float]]) -> Entity:
    corners = tuple(ifc.point(point) for point in (*outline, outline[0]))
    return ifc.shared("IfcArbitraryClosedProfileDef", "AREA", None, ifc.shared("IfcPolyline", corners))


def _curve(ifc: Writer, pieces: Sequence[Sequence[tuple[float, ...]]]) -> Entity:
    """A curve of lines and arcs, in plan or in space. One that comes back to its start is closed."""
    points, indices = [rounded(pieces[0][0])], []
    for piece in pieces:
        indices.append(list(range(len(points), len(points) + len(piece))))
        points += map(rounded, piece[1:])
    if points[-1] == points[0]:
        indices[-1][-1], points = 1, points[:-1]
    segments = [ifc.new("IfcLineIndex" if len(piece) == 2 else "IfcArcIndex", piece) for piece in indices]
    coordinates = ifc.new(f"IfcCartesianPointList{len(points[0])}D", CoordList=points)
    return ifc.new("IfcIndexedPolyCurve", Points=coordinates, Segments=segments, SelfIntersect=False)
