"""Elements as FreeCAD solids."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import FreeCAD
import Part

from soutwb.cad.properties import MM
from soutwb.detailing.solids import Element, Loft, Place, Post, Prism, Rod, Solid, Vector

Shape = Any


def shape_of(elements: Sequence[Element], made: dict[Element, Shape] | None = None) -> Shape:
    """A compound with one child for each element, whose copies share their geometry; or a lone solid.

    `made` keeps the children from one call to the next, so that those of an unchanged panel are used again.
    """
    made = {} if made is None else made
    # Part.makeCompound crashes in Debian 13's FreeCAD 1.0.
    children = [found if (found := made.get(each)) is not None else Part.Compound(_copies(each)) for each in elements]
    made.clear()
    made.update(zip(elements, children, strict=True))
    if len(elements) == 1 and elements[0].total == 1 and not elements[0].places:
        return children[0].childShapes()[0]
    return Part.Compound(children) if children else Part.Shape()


def placement_of(place: Place) -> Any:
    return FreeCAD.Placement(_vector(place[:3]), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), math.degrees(place[3])))


def _copies(element: Element) -> list[Shape]:
    solids = [_solid(each) for each in element.solids]
    if element.count == 1 and not element.places:
        return solids
    return [_instance(solid, placement) for placement in map(placement_of, element.copies) for solid in solids]


def _instance(solid: Shape, placement: Any) -> Shape:
    instance = solid.translated(FreeCAD.Vector())
    instance.Placement = placement
    return instance


def _solid(solid: Solid) -> Shape:
    if isinstance(solid, Loft):
        return _lofted(solid)
    return _swept(solid) if isinstance(solid, Rod) else _extruded(solid)


def _lofted(loft: Loft) -> Shape:
    wires = [Part.makePolygon([_vector(point) for point in (*each, each[0])]) for each in loft.rings]
    if loft.creases is None or len(loft.creases) == len(wires) - 2:
        return Part.makeLoft(wires, True, True)
    if not loft.creases:
        return Part.makeLoft(wires, True, False)
    spans = pairwise((0, *loft.creases, len(wires) - 1))
    sides = (face for first, last in spans for face in Part.makeLoft(wires[first : last + 1], False, False).Faces)
    skin = Part.Compound([Part.Face(wires[0]), *sides, Part.Face(wires[-1])])
    skin.sewShape()
    solid = Part.Solid(skin.Shells[0]) if len(skin.Shells) == 1 and skin.Shells[0].isClosed() else None
    return Part.makeLoft(wires, True, True) if solid is None else solid if solid.Volume > 0 else solid.reversed()


def _vector(point: Vector) -> Any:
    return FreeCAD.Vector(*(MM * each for each in point))


def _wire(pieces: Sequence[Sequence[Any]]) -> Shape:
    return Part.Wire([(Part.LineSegment if len(piece) == 2 else Part.Arc)(*piece).toShape() for piece in pieces])


def _extruded(solid: Prism | Post) -> Shape:
    if isinstance(solid, Post):
        outline = _wire([[_vector((*point, solid.low)) for point in edge] for edge in solid.edges])
        return Part.Face(outline).extrude(_vector((0.0, 0.0, solid.length)))
    outline = Part.makePolygon([_vector((solid.start, *point)) for point in (*solid.outline, solid.outline[0])])
    return Part.Face(outline).extrude(_vector((solid.length, 0.0, 0.0)))


def _swept(rod: Rod) -> Shape:
    pieces = [[_vector(point) for point in piece] for piece in rod.path()]
    start, direction = pieces[0][0], pieces[0][1] - pieces[0][0]
    if len(pieces[0]) == 3:
        arc = Part.Arc(*pieces[0]).toShape()
        direction = arc.tangentAt(arc.FirstParameter)
    rings = [Part.Wire(Part.makeCircle(MM * size / 2, start, direction)) for size in (rod.diameter, rod.bore) if size]
    section = Part.Face(rings, "Part::FaceMakerBullseye")
    if len(pieces) == 1 and len(pieces[0]) == 2:
        return section.extrude(direction)
    return _wire(pieces).makePipe(section)
