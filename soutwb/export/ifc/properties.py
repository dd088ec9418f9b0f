"""The property sets that describe an element: buildingSMART's, and one for the parameters of a soil."""

from typing import Any

from soutwb.detailing.parts.concrete import strength_class
from soutwb.detailing.walls.registry import detailing_of
from soutwb.export.ifc.items import Item
from soutwb.export.ifc.materials import CONCRETE
from soutwb.export.ifc.writer import Typed
from soutwb.model import Anchor, Project, Strut

Sets = dict[str, dict[str, Any]]
_SOIL = {
    "unit_weight": ("UnitWeight", "IfcModulusOfSubgradeReactionMeasure"),
    "wet_weight": ("SaturatedUnitWeight", "IfcModulusOfSubgradeReactionMeasure"),
    "friction_angle": ("FrictionAngle", "IfcPlaneAngleMeasure"),
    "cohesion": ("Cohesion", "IfcPressureMeasure"),
    "undrained_strength": ("UndrainedStrength", "IfcPressureMeasure"),
    "overconsolidation_ratio": ("OverconsolidationRatio", "IfcRatioMeasure"),
    "permeability": ("Permeability", "IfcLinearVelocityMeasure"),
    "limit_pressure": ("LimitPressure", "IfcPressureMeasure"),
    "creep_pressure": ("CreepPressure", "IfcPressureMeasure"),
    "pressuremeter_modulus": ("PressuremeterModulus", "IfcPressureMeasure"),
    "rheological_factor": ("RheologicalFactor", "IfcRatioMeasure"),
    "cone_resistance": ("ConeResistance", "IfcPressureMeasure"),
}
"""The schema has no measure for a unit weight, so it takes the one whose unit is kN/m³."""
_STRATUM = {"FrictionAngle": "FrictionAngle", "CohesionBehaviour": "Cohesion", "HydraulicConductivity": "Permeability"}
_BEARING = "IfcWall", "IfcSlab", "IfcMember", "IfcBeam", "IfcFooting", "IfcPile"


def _label(text: str, is_enumerated: bool = False) -> Typed:
    return Typed("IfcLabel", text, is_enumerated)


def _length(value: float) -> Typed:
    return Typed("IfcPositiveLengthMeasure", round(value, 9))


def status_of(project: Project, record: Any = None) -> Typed:
    """NEW or TEMPORARY. A support that the stages take out again is temporary."""
    is_temporary = project.design.temporary
    for stage in project.stages if isinstance(record, Anchor | Strut) else ():
        if record.name in (*stage.install, *stage.remove):
            is_temporary = project.design.temporary or record.name in stage.remove
    return _label("TEMPORARY" if is_temporary else "NEW", is_enumerated=True)


def sets_of(project: Project, item: Item, entity: str, schema: str) -> Sets:
    """The property sets of an element, by name. `entity` is the IFC class of its product."""
    kind, record, status = item.element.kind, item.record, {"Status": status_of(project, item.record)}
    if kind == "soil":
        return _soil(record, schema)
    if kind in ("fill", "gravel"):
        return {}
    if kind == "pipe":
        rod: Any = item.element.solids[0]
        sizes = {"OuterDiameter": _length(rod.diameter), "InnerDiameter": _length(rod.bore)}
        return {"Pset_PipeSegmentTypeCommon": status | sizes}
    if entity not in _BEARING:
        return {"Pset_ElementComponentCommon": status}
    outside = {} if entity in ("IfcFooting", "IfcPile") else {"IsExternal": True}
    found: Sets = {f"Pset_{entity[3:]}Common": {**status, "LoadBearing": True, **outside}}
    return found | ({"Pset_ConcreteElementGeneral": _concrete(project, item, schema)} if kind in CONCRETE else {})


def _concrete(project: Project, item: Item, schema: str) -> dict[str, Any]:
    """The properties of Pset_ConcreteElementGeneral."""
    wall, record, grade = project.wall, item.record, strength_class(project.wall)
    found: dict[str, Any] = {
        "StrengthClass": grade and _label(grade),
        "ExposureClass": _label(record.exposure),
        "StructuralClass": _label(wall.structural_class),
        **(
            {"CastingMethod": _label("INSITU", True)}
            if schema == "IFC4X3"
            else {"ConstructionMethod": _label("In-Situ")}
        ),
    }
    if detailing_of(wall).is_reinforced:
        found["ConcreteCover"] = _length(wall.nominal_cover if record is wall else record.nominal_cover(wall))
        found["ReinforcementStrengthClass"] = _label(f"B{wall.steel_strength / 1000:g}")
    return found


def _soil(layer: Any, schema: str) -> Sets:
    given = ((name, measure, getattr(layer, field)) for field, (name, measure) in _SOIL.items())
    values = {name: Typed(measure, value) for name, measure, value in given if value is not None}
    found: Sets = {
        "Soutwb_Soil": values | ({} if layer.category == "unknown" else {"Category": _label(layer.category)})
    }
    if schema == "IFC4X3":
        found["Pset_SolidStratumCapacity"] = {name: values.get(ours) for name, ours in _STRATUM.items()}
    return found
