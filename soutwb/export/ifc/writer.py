"""An IFC file with its units and contexts, and the entities that any product needs."""

from collections.abc import Mapping, Sequence
from typing import Any

import ifcopenshell
import ifcopenshell.guid

from soutwb.language import tr
from soutwb.model.errors import InputError

Entity = Any
SCHEMAS = ("IFC4X3", "IFC4")

_MEASURES = {
    "m": "IfcLengthMeasure",
    "kN": "IfcForceMeasure",
    "kN/m": "IfcLinearForceMeasure",
    "kN·m/m": "IfcLinearMomentMeasure",
    "kN·m": "IfcTorqueMeasure",
    "kN/m³": "IfcModulusOfSubgradeReactionMeasure",
    "kPa": "IfcPressureMeasure",
    "m/m": "IfcRatioMeasure",
    "": "IfcRatioMeasure",
}


class Writer:
    """Lengths are in m, forces in kN and pressures in kPa, as in the engine."""

    def __init__(self, schema: str, name: str) -> None:
        if schema not in SCHEMAS:
            raise InputError(
                "schema", tr("{schema!r} cannot be used; allowed: {names}", schema=schema, names=", ".join(SCHEMAS))
            )
        self.schema = schema
        self.file = ifcopenshell.file(schema=schema)
        self.origin = self.axes()
        model = self.new(
            "IfcGeometricRepresentationContext",
            ContextType="Model",
            CoordinateSpaceDimension=3,
            Precision=1e-6,
            WorldCoordinateSystem=self.origin,
        )
        self.body = self.new(
            "IfcGeometricRepresentationSubContext",
            ContextIdentifier="Body",
            ContextType="Model",
            ParentContext=model,
            TargetView="MODEL_VIEW",
        )
        self.project = self.rooted(
            "IfcProject", Name=name, RepresentationContexts=[model], UnitsInContext=self._units()
        )

    def new(self, entity: str, *values: Any, **attributes: Any) -> Entity:
        return self.file.create_entity(entity, *values, **attributes)

    def rooted(self, entity: str, **attributes: Any) -> Entity:
        return self.new(entity, GlobalId=ifcopenshell.guid.new(), **attributes)

    def _units(self) -> Entity:
        def si(kind: str, name: str, prefix: str | None = None) -> Entity:
            return self.new("IfcSIUnit", UnitType=kind, Name=name, Prefix=prefix)

        def derived(kind: str, *powers: tuple[Entity, int]) -> Entity:
            elements = [self.new("IfcDerivedUnitElement", Unit=unit, Exponent=power) for unit, power in powers]
            return self.new("IfcDerivedUnit", Elements=elements, UnitType=kind)

        metre, kilonewton = si("LENGTHUNIT", "METRE"), si("FORCEUNIT", "NEWTON", "KILO")
        units = [
            metre,
            kilonewton,
            si("AREAUNIT", "SQUARE_METRE"),
            si("VOLUMEUNIT", "CUBIC_METRE"),
            si("PLANEANGLEUNIT", "RADIAN"),
            si("MASSUNIT", "GRAM", "KILO"),
            si("PRESSUREUNIT", "PASCAL", "KILO"),
            derived("LINEARFORCEUNIT", (kilonewton, 1), (metre, -1)),
            derived("LINEARMOMENTUNIT", (kilonewton, 1), (metre, 1), (metre, -1)),
            derived("TORQUEUNIT", (kilonewton, 1), (metre, 1)),
            derived("MODULUSOFSUBGRADEREACTIONUNIT", (kilonewton, 1), (metre, -3)),
        ]
        return self.new("IfcUnitAssignment", Units=units)

    def point(self, coordinates: Sequence[float]) -> Entity:
        return self.new("IfcCartesianPoint", Coordinates=[float(each) for each in coordinates])

    def direction(self, ratios: Sequence[float]) -> Entity:
        return self.new("IfcDirection", DirectionRatios=[float(each) for each in ratios])

    def axes(
        self, at: Sequence[float] = (0, 0, 0), z: Sequence[float] = (0, 0, 1), x: Sequence[float] = (1, 0, 0)
    ) -> Entity:
        return self.new(
            "IfcAxis2Placement3D", Location=self.point(at), Axis=self.direction(z), RefDirection=self.direction(x)
        )

    def placement(self, parent: Entity | None, axes: Entity | None = None) -> Entity:
        return self.new("IfcLocalPlacement", PlacementRelTo=parent, RelativePlacement=axes or self.origin)

    def measure(self, value: float | None, unit: str) -> Entity | None:
        return None if value is None else self.new(_MEASURES[unit], float(value))

    def properties(self, products: Sequence[Entity], name: str, values: Mapping[str, Any]) -> None:
        """Values are text, booleans, measures or lists of entities; None and empty text are left out."""
        properties = [
            self.new("IfcPropertyListValue", Name=key, ListValues=value)
            if isinstance(value, list)
            else self.new("IfcPropertySingleValue", Name=key, NominalValue=self._nominal(value))
            for key, value in values.items()
            if value is not None and not (isinstance(value, str) and not value)
        ]
        self._define(products, self.rooted("IfcPropertySet", Name=name, HasProperties=properties))

    def _nominal(self, value: Any) -> Entity:
        if isinstance(value, str):
            return self.new("IfcText", value)
        return self.new("IfcBoolean", value) if isinstance(value, bool) else value

    def quantities(self, product: Entity, name: str, values: Mapping[str, tuple[str, float]]) -> None:
        """Each value comes with its kind: Length, Area, Volume, Weight or Count."""
        quantities = [
            self.new(f"IfcQuantity{kind}", Name=key, **{f"{kind}Value": value}) for key, (kind, value) in values.items()
        ]
        self._define([product], self.rooted("IfcElementQuantity", Name=name, Quantities=quantities))

    def _define(self, products: Sequence[Entity], definition: Entity) -> None:
        self.rooted("IfcRelDefinesByProperties", RelatedObjects=products, RelatingPropertyDefinition=definition)
