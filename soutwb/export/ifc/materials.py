"""What each element is made of, with the strengths that the checks took."""

from typing import NamedTuple

from soutwb.detailing.takeoff.schedule import STEEL_DENSITY
from soutwb.detailing.walls.registry import detailing_of
from soutwb.engine.walls.registry import family_of
from soutwb.export.ifc.items import Item
from soutwb.export.ifc.writer import Entity, Typed, Writer
from soutwb.model import Wall

CONCRETE = "stem", "footing", "counterfort", "shelf", "piles"
"""The kinds that are cast in the wall's concrete."""
_CATEGORIES = {
    **dict.fromkeys((*CONCRETE, "facing", "block"), "concrete"),
    **dict.fromkeys(("soil", "fill", "gravel"), "soil"),
    **dict.fromkeys(("geogrid", "pipe"), "plastic"),
    "courses": "block",
    "lagging": "wood",
    "bond": "grout",
}
_KG_PER_KN = 1000 / 9.81


class Material(NamedTuple):
    """The material of a product, with its strengths and its modulus in kPa, and its largest aggregate in m."""

    name: str
    category: str
    density: float | None = None
    """The density, in kg/m³."""
    strength: float | None = None
    """fck of concrete, or the yield strength of steel."""
    ultimate: float | None = None
    modulus: float | None = None
    aggregate: float | None = None


def material_of(item: Item, wall: Wall) -> Material:
    """The material of an element, with its strengths and its modulus in kPa."""
    kind, name, record = item.element.kind, item.element.material, item.record
    category = _CATEGORIES.get(kind, "steel")
    of_concrete, of_bars, of_steel = family_of(wall).moduli(wall)
    if kind in CONCRETE:
        aggregate = wall.aggregate_size if detailing_of(wall).is_reinforced else None
        density = wall.unit_weight * _KG_PER_KN
        return Material(name, category, density, wall.concrete_strength, None, of_concrete, aggregate)
    if item.element.is_bar:
        return Material(name, category, STEEL_DENSITY, wall.steel_strength, None, of_bars)
    if category != "steel":
        return Material(name, category)
    strength = None if kind == "head" else record.waling_yield_strength if kind == "waling" else record.yield_strength
    name += f", {strength / 1000:g} MPa" if strength and kind in ("tendon", "strut", "waling") else ""
    if kind == "tendon":
        return Material(name, category, STEEL_DENSITY, strength, getattr(record, "ultimate_strength", None))
    return Material(name, category, STEEL_DENSITY, strength, None, None if kind == "head" else of_steel)


def add_material(ifc: Writer, material: Material) -> Entity:
    """Writes an IfcMaterial, with its property sets."""

    def typed(measure: str, value: float | None) -> Typed | None:
        return Typed(f"Ifc{measure}Measure", float(f"{value:.6g}")) if value else None

    made = ifc.new("IfcMaterial", Name=material.name, Category=material.category)
    strength = typed("Pressure", material.strength)
    sets = {
        "Pset_MaterialCommon": {"MassDensity": typed("MassDensity", material.density)},
        "Pset_MaterialMechanical": {"YoungModulus": typed("ModulusOfElasticity", material.modulus)},
    }
    if material.category == "concrete":
        size = typed("PositiveLength", material.aggregate)
        sets["Pset_MaterialConcrete"] = {"CompressiveStrength": strength, "MaxAggregateSize": size}
    else:
        sets["Pset_MaterialSteel"] = {"YieldStress": strength, "UltimateStress": typed("Pressure", material.ultimate)}
    for name, values in sets.items():
        if properties := ifc.listed(values):
            ifc.new("IfcMaterialProperties", Name=name, Properties=properties, Material=made)
    return made
