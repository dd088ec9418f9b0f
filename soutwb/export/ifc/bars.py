"""The bars of one mark as one product, which repeats the shapes of its type."""

from collections.abc import Sequence

from soutwb.detailing.takeoff.schedule import schedule, summary
from soutwb.export.ifc import geometry
from soutwb.export.ifc.items import Item
from soutwb.export.ifc.products import look_of, product, type_of
from soutwb.export.ifc.quantities import steel_quantities
from soutwb.export.ifc.writer import Entity, Typed, Writer


def bar_set(ifc: Writer, items: Sequence[Item], parent: Entity) -> list[Entity]:
    """The product, then its type. It stands at its first bar, so that sets of one spacing share their offsets."""
    elements, look = [item.element for item in items], look_of(ifc, items[0])
    (row,), first = summary(schedule(elements)), elements[0]
    origin = first.copies[0]
    sources = [ifc.new("IfcRepresentationMap", ifc.origin, geometry.body(ifc, element, look)) for element in elements]
    copies = [
        geometry.mapped(ifc, source, place, origin)
        for source, element in zip(sources, elements, strict=True)
        for place in element.copies
    ]
    sizes = {
        "Tag": row.mark,
        "NominalDiameter": row.diameter,
        "CrossSectionArea": round(first.solids[0].area, 10),
        "BarLength": round(row.length, 6),
        "BarSurface": "TEXTURED",
    }
    placement = ifc.placement(parent, ifc.turned(origin[:3], origin[3]))
    shape = geometry.representation(ifc, "MappedRepresentation", copies)
    made = product(ifc, items[0], f"{row.mark}: {first.name}", placement, shape, **sizes)
    steel_quantities(ifc, made, row.count, row.total_length, row.mass)
    spacing = Typed("IfcPositiveLengthMeasure", round(row.spacing, 6)) if row.spacing else None
    values = {"Mark": row.mark, "Host": first.host, "Spacing": spacing, "Dimensions": row.dimensions_text}
    ifc.properties([made], "Soutwb_BarSet", values)
    name = f"{row.mark}: Ø{row.diameter * 1e3:.0f}"
    return [
        made,
        *type_of(ifc, [made], name, RepresentationMaps=sources, BendingShapeCode=row.shape.code or None, **sizes),
    ]
