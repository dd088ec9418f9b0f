"""The quantities of each product, by formula. buildingSMART's sets are used wherever the schema has one."""

from soutwb.detailing.geometry.solids import Element, Loft, Prism, points_of
from soutwb.detailing.takeoff.schedule import STEEL_DENSITY
from soutwb.export.ifc.products import WALLS
from soutwb.export.ifc.writer import Entity, Writer

_MEMBERS = {"soldier": "Pile", "strut": "Member", "waling": "Beam"}
_KINDS = {"Length": ("Length", "Width", "Height", "Depth"), **{kind: (kind,) for kind in ("Area", "Volume", "Weight")}}


def add_quantities(ifc: Writer, product: Entity, element: Element, density: float | None) -> None:
    """Writes the quantities of one copy of an element that is no bar. `density` is in kg/m³."""
    solid, volume = element.solids[0], element.volume / element.count
    if element.kind == "tendon":
        steel_quantities(ifc, product, 1, solid.length, volume * STEEL_DENSITY)
        return
    entity, values = _standard(element, volume, ifc.schema)
    if "NetVolume" in values:
        values["GrossVolume"] = volume
    if density and ("NetVolume" in values or not entity):
        values |= dict.fromkeys(("GrossWeight", "NetWeight") if entity else ("Weight",), volume * density)
    _write(ifc, product, f"Qto_{entity}BaseQuantities" if entity else "Soutwb_Quantities", values)


def steel_quantities(ifc: Writer, product: Entity, count: int, length: float, mass: float) -> None:
    """Writes the quantities of a set of bars or tendons, with their total length in m and mass in kg."""
    _write(ifc, product, "Qto_ReinforcingElementBaseQuantities", {"Count": count, "Length": length, "Weight": mass})


def _write(ifc: Writer, product: Entity, name: str, values: dict[str, float]) -> None:
    """Writes a set, in which a name ends with its kind of quantity. A count is a whole number from IFC4X3 on."""
    found: dict[str, tuple[str, float]] = {}
    for key, value in values.items():
        kind = next((kind for kind, endings in _KINDS.items() if key.endswith(endings)), "Count")
        found[key] = kind, int(value) if kind == "Count" and ifc.schema == "IFC4X3" else float(f"{value:.12g}")
    ifc.quantities(product, name, found)


def _standard(element: Element, volume: float, schema: str) -> tuple[str, dict[str, float]]:
    """The name that the standard set goes by, or none; and the quantities. A thickness that varies is the mean."""
    kind, solid = element.kind, element.solids[0]
    across = [x for x, _ in solid.outline] if isinstance(solid, Prism | Loft) else [0.0]
    length, width = solid.length, max(across) - min(across)
    if kind in (*WALLS, "counterfort"):
        stations, _, levels = zip(*(point for part in element.solids for point in points_of(part)), strict=True)
        height = max(levels) - min(levels)
        if kind == "counterfort":
            return "Wall", {"Length": width, "Width": length, "Height": height, "NetVolume": volume}
        length = element.run or max(stations) - min(stations)
        return "Wall", {"Length": length, "Width": volume / (length * height), "Height": height, "NetVolume": volume}
    if kind in ("footing", "shelf"):
        entity, depth = ("Footing", "Height") if kind == "footing" else ("Slab", "Depth")
        return entity, {"Length": length, "Width": width, depth: solid.area / width, "NetVolume": volume}
    if kind in _MEMBERS:
        return _MEMBERS[kind], {"Length": length, "CrossSectionArea": volume / length, "NetVolume": volume}
    if kind == "pipe":
        return "PipeSegment", {"Length": length, "NetCrossSectionArea": solid.area}
    if kind in ("strip", "geogrid"):
        area = width * sum(strip.length for strip in element.solids)
        return "", {"Count": len(element.solids), "Length": width, "Area": area}
    if kind in ("fill", "gravel") and schema == "IFC4X3":
        return "EarthworksFill", {"CompactedVolume": volume}
    if kind == "soil" and schema == "IFC4X3":
        return "VolumetricStratum", {"Volume": volume}
    return "", {"Volume": volume} | ({"Length": length} if kind == "bond" else {})
