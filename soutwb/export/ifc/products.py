"""Each element as its IFC entity, and the type that those of one row share."""

from collections.abc import Sequence
from typing import Any

from soutwb.detailing.geometry.solids import Place, Rod
from soutwb.export.figures import palette
from soutwb.export.ifc import geometry
from soutwb.export.ifc.items import Item
from soutwb.export.ifc.writer import Entity, Writer
from soutwb.language import tr

WALLS = "stem", "sheets", "piles", "lagging", "courses", "facing"
_ENTITIES: dict[str, tuple[str, str]] = {
    **dict.fromkeys(WALLS, ("IfcWall", "RETAININGWALL")),
    "counterfort": ("IfcWall", "SHEAR"),
    "shelf": ("IfcSlab", "USERDEFINED"),
    "fill": ("IfcEarthworksFill", "BACKFILL"),
    "strip": ("IfcMember", "USERDEFINED"),
    "geogrid": ("IfcReinforcingMesh", "USERDEFINED"),
    "soldier": ("IfcPile", "DRIVEN"),
    "strut": ("IfcMember", "STRUT"),
    "waling": ("IfcBeam", "USERDEFINED"),
    "block": ("IfcTendonAnchor", "FIXED_END"),
    "footing": ("IfcFooting", "STRIP_FOOTING"),
    "soil": ("IfcGeotechnicalStratum", "SOLID"),
    "gravel": ("IfcEarthworksFill", "BACKFILL"),
    "pipe": ("IfcPipeSegment", "RIGIDSEGMENT"),
    "tendon": ("IfcTendon", "BAR"),
    "head": ("IfcTendonAnchor", "TENSIONING_END"),
    "bond": ("IfcTendonAnchor", "FIXED_END"),
    "main bar": ("IfcReinforcingBar", "MAIN"),
    "cross bar": ("IfcReinforcingBar", "USERDEFINED"),
}
_ENTITIES_IN_IFC4 = {
    **dict.fromkeys(WALLS, ("IfcWall", "USERDEFINED")),
    **dict.fromkeys(("soil", "gravel", "fill"), ("IfcGeographicElement", "USERDEFINED")),
}
_USER_TYPES = {
    **dict.fromkeys(WALLS, "Retaining wall"),
    "waling": "Waling",
    "shelf": "Relieving shelf",
    "soil": "Soil stratum",
    "fill": "Fill",
    "strip": "Reinforcing strips",
    "geogrid": "Geogrid",
    "gravel": "Drainage gravel",
    "cross bar": "Distribution bar",
}
_WITHOUT_TYPE = "IfcEarthworksFill", "IfcGeotechnicalStratum"
"""The schema has none for them."""


def look_of(ifc: Writer, item: Item) -> Entity:
    kind, name = item.element.kind, item.element.material
    if kind == "soil":
        return geometry.style(ifc, name, palette.SOILS[item.rank % len(palette.SOILS)], 0.75)
    return geometry.style(ifc, name, palette.KINDS[kind])


def product(ifc: Writer, item: Item, name: str, placement: Entity, shape: Entity, **attributes: Any) -> Entity:
    """An element as its IFC entity. A wall that is given panels keeps its ids on the first."""
    kind, panel = item.element.kind, item.element.panel
    entity, predefined = (_ENTITIES | _ENTITIES_IN_IFC4 if ifc.schema == "IFC4" else _ENTITIES)[kind]
    return ifc.rooted(
        entity,
        f"{panel or 1}/{item.key}",
        Name=tr("{name}, panel {number}", name=name, number=panel) if panel else name,
        PredefinedType=predefined,
        ObjectType=_USER_TYPES[kind] if predefined == "USERDEFINED" else None,
        ObjectPlacement=placement,
        Representation=ifc.new("IfcProductDefinitionShape", Representations=[shape]),
        **attributes,
    )


def single(ifc: Writer, item: Item, name: str, parent: Entity, place: Place) -> Entity:
    """The product of one copy of an element that is no bar."""
    element, rod = item.element, item.element.solids[0]
    placement = ifc.placement(parent, ifc.turned(place[:3], place[3]))
    made = product(ifc, item, name, placement, geometry.body(ifc, element, look_of(ifc, item)))
    if element.kind == "tendon" and isinstance(rod, Rod):
        made.NominalDiameter, made.CrossSectionArea = rod.diameter, rod.area
    return made


def type_of(ifc: Writer, products: Sequence[Entity], name: str, **attributes: Any) -> list[Entity]:
    """Gives the products one type, which is returned if there can be one."""
    first = products[0]
    if first.is_a() in _WITHOUT_TYPE:
        return []
    made = ifc.rooted(
        f"{first.is_a()}Type",
        first.GlobalId,
        Name=name,
        PredefinedType=first.PredefinedType,
        ElementType=first.ObjectType,
        **attributes,
    )
    ifc.rooted("IfcRelDefinesByType", made.GlobalId, RelatedObjects=products, RelatingType=made)
    return [made]
