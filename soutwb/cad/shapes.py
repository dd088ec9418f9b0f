"""Elements as FreeCAD solids."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import FreeCAD
import Part

from soutwb.cad.properties import MM
from soutwb.detailing.geometry.solids import Element, Loft, Place, Post, Prism, Rod, Solid, Vector

Shape = Any
_LEAST_TURN, _DIGITS = 1e-3, 6
"""In radians, the least at which two legs fix a plane; and the decimals of a millimetre to which like bars agree."""


def shape_of(elements: Sequence[Element], made: dict[Element, Shape] | None = None) -> Shape:
    """A compound with one child for each element, whose copies share their geometry; or a lone solid.

    `made` keeps the children from one call to the next, so that those of an unchanged panel are used again.
    """
    made, bent = {} if made is None else made, _Bent()
    if len(elements) == 1 and elements[0].total == 1 and not elements[0].places:
        made.clear()
        return _solid(elements[0].solids[0], bent)  # never an instance, as the object's placement would replace its own
    # Part.makeCompound crashes in Debian 13's FreeCAD 1.0.
    children = [
        found if (found := made.get(each)) is not None else Part.Compound(_copies(each, bent)) for each in elements
    ]
    made.clear()
    made.update(zip(elements, children, strict=True))
    return Part.Compound(children) if children else Part.Shape()


def placement_of(place: Place) -> Any:
    return FreeCAD.Placement(_vector(place[:3]), FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), math.degrees(place[3])))


class _Bent:
    """Sweeps each shape of bent bar once. Its like, wherever they are turned to, share its geometry and its mesh."""

    def __init__(self) -> None:
        self.known: dict[tuple[float, ...], tuple[Shape, Any]] = {}

    def solid(self, rod: Rod) -> Shape:
        start, *others = map(_vector, rod.corners)
        along, aside = others[0] - start, others[1] - others[0]
        if along.cross(aside).Length <= _LEAST_TURN * along.Length * aside.Length:
            return _swept(rod)
        frame = FreeCAD.Placement(start, FreeCAD.Rotation(along, aside, along.cross(aside), "XZY"))
        back = frame.inverse()
        sizes = [round(size, _DIGITS) for each in others for size in back.multVec(each)]
        key = rod.diameter, rod.bore, rod.bend_radius, rod.is_curved, *sizes
        if key not in self.known:
            self.known[key] = _swept(rod), back
            return self.known[key][0]
        first, to_origin = self.known[key]
        return _instance(first, frame.multiply(to_origin))


def _copies(element: Element, bent: _Bent) -> list[Shape]:
    solids = [_solid(each, bent) for each in element.solids]
    if element.count == 1 and not element.places:
        return solids
    if not element.places:
        return [solid.translated(offset) for offset in map(_vector, element.offsets) for solid in solids]
    own = [(solid, solid.Placement) for solid in solids]
    return [_instance(solid, place.multiply(at)) for place in map(placement_of, element.places) for solid, at in own]


def _instance(solid: Shape, placement: Any) -> Shape:
    instance = solid.translated(FreeCAD.Vector())
    instance.Placement = placement
    return instance


def _solid(solid: Solid, bent: _Bent) -> Shape:
    if isinstance(solid, Rod):
        return bent.solid(solid) if len(solid.corners) > 2 else _swept(solid)
    return _lofted(solid) if isinstance(solid, Loft) else _extruded(solid)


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
    return FreeCAD.Vector(MM * point[0], MM * point[1], MM * point[2])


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
    is_straight = len(pieces) == 1 and len(pieces[0]) == 2
    if is_straight and not rod.bore:
        return Part.makeCylinder(MM * rod.diameter / 2, direction.Length, start, direction)
    if len(pieces[0]) == 3:
        arc = Part.Arc(*pieces[0]).toShape()
        direction = arc.tangentAt(arc.FirstParameter)
    rings = [Part.Wire(Part.makeCircle(MM * size / 2, start, direction)) for size in (rod.diameter, rod.bore) if size]
    section = Part.Face(rings, "Part::FaceMakerBullseye")
    return section.extrude(direction) if is_straight else _wire(pieces).makePipe(section)
