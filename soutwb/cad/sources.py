"""What a wall takes from other objects of the drawing: its path from edges, and a terrain from a mesh or a shape."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import FreeCAD
import numpy as np

from soutwb.cad import graph
from soutwb.cad.properties import MM, Object
from soutwb.language import tr
from soutwb.model.alignment.along import Along
from soutwb.model.alignment.path import PathRows, Vertex, legs, turn_through
from soutwb.model.alignment.surface import Surface
from soutwb.model.errors import InputError

Links = Sequence[tuple[Object, Sequence[str]]]
"""Objects, each with the names of its edges; none for all of them."""
Piece = tuple[Any, Any, Any]
"""The start, the middle and the end, in mm."""
_JOIN, _ARC_LENGTH, _DEFLECTION = 1.0, 2000.0, 10.0
"""In mm: how near two edges must end, the arcs that stand in for another curve, and the triangles of a shape."""
_terrains: dict[tuple[Any, ...], Surface] = {}


def shape_in(obj: Object) -> Any:
    """None for one of our own objects, or one with no shape."""
    import Part

    if graph.key_of(obj) or graph.wall_of(obj) is not None or obj.isDerivedFrom("Mesh::Feature"):
        return None
    shape = Part.getShape(obj)
    return None if shape.isNull() else shape


def is_terrain(obj: Object) -> bool:
    if obj.isDerivedFrom("Mesh::Feature") or obj.isDerivedFrom("Points::Feature"):
        return True
    return (shape := shape_in(obj)) is not None and bool(shape.countElement("Face") or len(shape.Wires) != 1)


def _towards(wall: Object | None, source: Object) -> Any:
    """From the axes of the source's container to the wall's own."""
    own = FreeCAD.Placement() if wall is None else graph.global_placement(wall)
    return own.inverse().multiply(graph.container_placement(source))


def path_of(links: Links, wall: Object | None) -> tuple[tuple[Vertex, ...], Along]:
    """The path in plan, and its level by station. It goes the way that its first edge does."""
    pieces = _chained([each for source, names in links for each in _edges(source, names, _towards(wall, source))])
    rows: list[Any] = [_plan(pieces[0][0])]
    levels = [(0, pieces[0][0].z)]
    for start, middle, end in pieces:
        if math.dist(_plan(start), _plan(end)) >= _JOIN / MM:
            rows.append(
                {
                    "to": _plan(end),
                    "angle": round(turn_through(*(each[:2] for each in map(tuple, (start, middle, end)))), 7),
                }
            )
        levels.append((len(rows) - 1, end.z))
    path = PathRows().coerce(rows)
    stations = [0.0, *(round(leg.end, 6) for leg in legs(path))]
    return path, Along(tuple((stations[rank], round(level / MM, 6)) for rank, level in levels))


def _plan(point: Any) -> tuple[float, float]:
    return round(point.x / MM, 7) + 0.0, round(point.y / MM, 7) + 0.0


def _edges(source: Object, names: Sequence[str], placement: Any) -> Iterator[list[Piece]]:
    shape = shape_in(source)
    try:
        edges = [edge for name in names if name for edge in shape.getElement(name).Edges] if any(names) else shape.Edges
    except (AttributeError, IndexError, ValueError, FreeCAD.Base.FreeCADError):
        edges = []
    if not edges:
        raise InputError("", tr("{label} lacks the edges; allowed: a wire, a sketch or edges", label=source.Label))
    for edge in edges:
        kind, sweep = type(edge.Curve).__name__, edge.LastParameter - edge.FirstParameter
        is_arc = kind == "Circle" and abs(placement.Rotation.multVec(edge.Curve.Axis).z) > 1 - 1e-9
        count = (
            1
            if kind.startswith("Line")
            else 1 + (sweep > 6)
            if is_arc
            else max(math.ceil(edge.Length / _ARC_LENGTH), 4)
        )
        points = [placement.multVec(each) for each in edge.discretize(Number=2 * count + 1)]
        points = points[::-1] if edge.Orientation == "Reversed" else points
        yield [(points[first], points[first + 1], points[first + 2]) for first in range(0, 2 * count, 2)]


def _chained(edges: list[list[Piece]]) -> list[Piece]:
    chain, left = edges[0], edges[1:]
    for _ in range(2):
        while found := next(
            (
                (edge, each)
                for edge in left
                for each in (edge, _reversed(edge))
                if each[0][0].distanceToPoint(chain[-1][2]) < _JOIN
            ),
            None,
        ):
            left.remove(found[0])
            chain = [*chain, *found[1]]
        chain = _reversed(chain)
    starts = [tuple(round(each, 1) for each in piece[0]) for piece in chain]
    is_looped = len(set(starts)) < len(starts) or any(
        a[2].distanceToPoint(chain[-1][2]) < _JOIN for a, _ in pairwise(chain)
    )
    if left or is_looped:
        raise InputError(
            "", tr("its edges are not one line; allowed: lines and arcs end to end, with no gap or branch")
        )
    return chain


def _reversed(pieces: Sequence[Piece]) -> list[Piece]:
    return [(end, middle, start) for start, middle, end in reversed(pieces)]


def terrain_of(source: Object, wall: Object | None) -> Surface:
    """In the wall's axes. Points and edges with no faces are triangulated, as a survey is."""
    matrix = _towards(wall, source).toMatrix()
    key = source.Document.Name, source.Name, *matrix.A
    if key not in _terrains:
        points, triangles = _triangles(source)
        rows = np.array(matrix.A).reshape(4, 4)[:3]
        placed = (np.array([tuple(each) for each in points]).reshape(-1, 3) @ rows[:, :3].T + rows[:, 3]) / MM
        for old in [each for each in _terrains if each[:2] == key[:2]][:-8]:
            del _terrains[old]
        _terrains[key] = Surface(placed, triangles) if triangles else Surface.through(placed)
    return _terrains[key]


def _triangles(source: Object) -> tuple[list[Any], list[Any]]:
    if source.isDerivedFrom("Mesh::Feature"):
        return source.Mesh.Topology  # type: ignore[no-any-return]
    if source.isDerivedFrom("Points::Feature"):
        return source.Points.Points, []
    if (shape := shape_in(source)) is None:
        raise InputError("", tr("{label} is no terrain; allowed: a mesh, a shape or points", label=source.Label))
    if shape.countElement("Face"):
        return shape.copy().tessellate(_DEFLECTION)  # type: ignore[no-any-return]
    on_edges = (point for edge in shape.Edges for point in edge.discretize(Number=2 + int(edge.Length / _ARC_LENGTH)))
    return [*(each.Point for each in shape.Vertexes), *on_edges], []


def add_mesh(document: Object, surface: Surface, label: str) -> Object:
    """A mesh keeps its points in single precision, so map coordinates go into its placement."""
    import Mesh

    origin, mesh = np.floor(surface.points.min(axis=0)), Mesh.Mesh()
    a, b, c = (surface.points[surface.triangles[:, rank]] - origin for rank in range(3))
    faces = np.where((np.cross(b - a, c - a)[:, 2] < 0)[:, None], surface.triangles[:, ::-1], surface.triangles)
    points = [FreeCAD.Vector(*each) for each in ((surface.points - origin) * MM).tolist()]
    mesh.addFacets((points, [tuple(each) for each in faces.tolist()]), False)
    obj = document.addObject("Mesh::Feature", "Terrain")
    obj.Mesh, obj.Label = mesh, label
    obj.Placement = FreeCAD.Placement(FreeCAD.Vector(*(origin * MM).tolist()), FreeCAD.Rotation())
    if FreeCAD.GuiUp:
        obj.ViewObject.ShapeColor, obj.ViewObject.Transparency = (0.56, 0.68, 0.42), 75
        obj.ViewObject.Selectable = False
    return obj


def _linked(obj: Object) -> list[Object]:
    if graph.key_of(obj) == "wall":
        return [source for source, _ in getattr(obj, "PathSource", ())]
    links = (getattr(obj, name, None) for name in ("BackTerrain", "FrontTerrain") if graph.key_of(obj) == "ground")
    return [each for each in links if each is not None]


def takes_from_drawing(wall: Object) -> bool:
    return any(map(_linked, graph.members(wall, "wall", "ground")))


class _Observer:
    """Results must not outlast a change of the drawing, even one that FreeCAD does not pass on, as of a container."""

    def slotChangedObject(self, obj: Object, name: str) -> None:
        document = obj.Document
        if name in ("Label", "Label2") or graph.key_of(obj) or document.Restoring:
            return
        self.slotDeletedObject(obj)
        if document.Transacting or document.Recomputing or name == "Visibility":
            return
        holders = [each for each in obj.InListRecursive if _linked(each)]
        if name == "Placement" and obj.hasExtension("App::GeoFeatureGroupExtension"):
            holders += [
                each
                for each in document.Objects
                if _linked(each) and any(graph.is_within(one, obj) for one in (*_linked(each), graph.wall_of(each)))
            ]
        for holder in holders:
            holder.touch()
            graph.outdate(graph.wall_of(holder))

    def slotDeletedObject(self, obj: Object) -> None:
        """Forgets the terrains that it is any part of."""
        names = {(each.Document.Name, each.Name) for each in (obj, *obj.InListRecursive)} if _terrains else set()
        for key in [each for each in _terrains if each[:2] in names]:
            del _terrains[key]

    def slotDeletedDocument(self, document: Object) -> None:
        """Revert sends this too."""
        _terrains.clear()


FreeCAD.addDocumentObserver(_Observer())
