"""An IFC file with its units and contexts, and the entities that any product needs."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple
from uuid import NAMESPACE_OID, uuid5

import ifcopenshell
import ifcopenshell.guid

from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.fields.units import UNITS

Entity = Any
SCHEMAS = ("IFC4X3", "IFC4")
PLAIN = "IfcReal"

_MEASURES = {
    "m": "IfcLengthMeasure",
    "°": "IfcPlaneAngleMeasure",
    "kN": "IfcForceMeasure",
    "kN/m": "IfcLinearForceMeasure",
    "kN·m/m": "IfcLinearMomentMeasure",
    "kN·m": "IfcTorqueMeasure",
    "kN/m³": "IfcModulusOfSubgradeReactionMeasure",
    "kN/m²": "IfcPlanarForceMeasure",
    "kPa": "IfcPressureMeasure",
    "m²": "IfcAreaMeasure",
    "m³": "IfcVolumeMeasure",
    "m/m": "IfcRatioMeasure",
    "": "IfcRatioMeasure",
}


def measure_for(unit: str) -> tuple[str, float]:
    """The name of the measure, and the size of `unit` in the file's."""
    if unit in _MEASURES:
        return _MEASURES[unit], 1.0
    sizes = ((measure, UNITS[ours][unit]) for ours, measure in _MEASURES.items() if unit in UNITS.get(ours, ()))
    return next(sizes, (PLAIN, 1.0))


def rounded(numbers: Sequence[float], digits: int = 9) -> tuple[float, ...]:
    return tuple(round(float(number), digits) + 0.0 for number in numbers)


class Typed(NamedTuple):
    """The value of a property, with the name of its type."""

    type: str
    value: Any
    is_enumerated: bool = False


class Writer:
    """A file that is being written, in m, kN, kPa and degrees. `identity` is the wall's."""

    def __init__(self, schema: str, name: str, identity: str) -> None:
        if schema not in SCHEMAS:
            raise InputError(
                "schema", tr("{schema!r} cannot be used; allowed: {names}", schema=schema, names=", ".join(SCHEMAS))
            )
        self.schema = schema
        self.file = ifcopenshell.file(schema=schema)
        self._identity = uuid5(NAMESPACE_OID, f"soutwb/{identity}")
        self._keys: Counter[str] = Counter()
        self._shared: dict[tuple[Any, ...], Entity] = {}
        self.origin = self.axes()
        self.model = model = self.new(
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
            "IfcProject", "", Name=name, RepresentationContexts=[model], UnitsInContext=self._units()
        )

    def new(self, entity: str, *values: Any, **attributes: Any) -> Entity:
        return self.file.create_entity(entity, *values, **attributes)

    def shared(self, entity: str, *values: Any) -> Entity:
        """An entity that serves all that ask for the same. Lists are given as tuples."""
        key = entity, *(item.id() if isinstance(item, ifcopenshell.entity_instance) else item for item in values)
        if key not in self._shared:
            self._shared[key] = self.new(entity, *values)
        return self._shared[key]

    def rooted(self, entity: str, key: str, **attributes: Any) -> Entity:
        """A new entity, with a GlobalId from the wall's identity, the entity and `key`: no size or translated text.

        A key that comes again is numbered. An element keeps its id when its entity changes, as between schemas.
        """
        made = self.new(entity, **attributes)
        key = f"{'IfcElement' if made.is_a('IfcElement') else entity}/{key}"
        self._keys[key] += 1
        made.GlobalId = ifcopenshell.guid.compress(uuid5(self._identity, f"{key}#{self._keys[key]}").hex)
        return made

    def _units(self) -> Entity:
        """The file's IfcUnitAssignment."""

        def si(kind: str, name: str, prefix: str | None = None) -> Entity:
            return self.new("IfcSIUnit", UnitType=kind, Name=name, Prefix=prefix)

        def derived(kind: str, *powers: tuple[Entity, int]) -> Entity:
            elements = [self.new("IfcDerivedUnitElement", Unit=unit, Exponent=power) for unit, power in powers]
            return self.new("IfcDerivedUnit", Elements=elements, UnitType=kind)

        metre, kilonewton = si("LENGTHUNIT", "METRE"), si("FORCEUNIT", "NEWTON", "KILO")
        radian, kilogram = si("PLANEANGLEUNIT", "RADIAN"), si("MASSUNIT", "GRAM", "KILO")
        degree = self.new(
            "IfcConversionBasedUnit",
            Dimensions=self.new("IfcDimensionalExponents", *[0] * 7),
            UnitType="PLANEANGLEUNIT",
            Name="degree",
            ConversionFactor=self.new("IfcMeasureWithUnit", self.new("IfcPlaneAngleMeasure", math.pi / 180), radian),
        )
        second = si("TIMEUNIT", "SECOND")
        self.metre = metre
        units = [
            metre,
            second,
            derived("LINEARVELOCITYUNIT", (metre, 1), (second, -1)),
            kilonewton,
            si("AREAUNIT", "SQUARE_METRE"),
            si("VOLUMEUNIT", "CUBIC_METRE"),
            degree,
            kilogram,
            si("PRESSUREUNIT", "PASCAL", "KILO"),
            derived("LINEARFORCEUNIT", (kilonewton, 1), (metre, -1)),
            derived("LINEARMOMENTUNIT", (kilonewton, 1), (metre, 1), (metre, -1)),
            derived("TORQUEUNIT", (kilonewton, 1), (metre, 1)),
            derived("PLANARFORCEUNIT", (kilonewton, 1), (metre, -2)),
            derived("LINEARSTIFFNESSUNIT", (kilonewton, 1), (metre, -1)),
            derived("MODULUSOFLINEARSUBGRADEREACTIONUNIT", (kilonewton, 1), (metre, -2)),
            derived("ROTATIONALSTIFFNESSUNIT", (kilonewton, 1), (metre, 1), (radian, -1)),
            derived("MODULUSOFELASTICITYUNIT", (kilonewton, 1), (metre, -2)),
            derived("MOMENTOFINERTIAUNIT", (metre, 4)),
            derived("MASSDENSITYUNIT", (kilogram, 1), (metre, -3)),
            derived("MODULUSOFSUBGRADEREACTIONUNIT", (kilonewton, 1), (metre, -3)),
        ]
        return self.new("IfcUnitAssignment", Units=units)

    def point(self, coordinates: Sequence[float]) -> Entity:
        return self.shared("IfcCartesianPoint", rounded(coordinates))

    def direction(self, ratios: Sequence[float]) -> Entity:
        return self.shared("IfcDirection", rounded(ratios, 15))

    def axes(
        self, at: Sequence[float] = (0, 0, 0), z: Sequence[float] = (0, 0, 1), x: Sequence[float] = (1, 0, 0)
    ) -> Entity:
        return self.new(
            "IfcAxis2Placement3D", Location=self.point(at), Axis=self.direction(z), RefDirection=self.direction(x)
        )

    def turned(self, at: Sequence[float], turn: float) -> Entity:
        """Axes that are turned about Z, in radians."""
        return self.axes(at, x=(math.cos(turn), math.sin(turn), 0.0))

    def placement(self, parent: Entity | None, axes: Entity | None = None) -> Entity:
        return self.new("IfcLocalPlacement", PlacementRelTo=parent, RelativePlacement=axes or self.origin)

    def measure(self, value: float | None, unit: str) -> Entity | None:
        """A value in the file's unit. One that the schema has no measure for stays as it is, as a plain number."""
        measure, size = measure_for(unit)
        return None if value is None else self.new(measure, float(f"{value * size:.10g}"))

    def properties(self, products: Sequence[Entity], name: str, values: Mapping[str, Any]) -> None:
        self.property_set(products, name, self.listed(values))

    def listed(self, values: Mapping[str, Any]) -> list[Entity]:
        """Properties from texts, booleans, Typed, measures or lists of entities. None and empty text are left out."""
        return [
            self.property(key, value)
            for key, value in values.items()
            if value is not None and not (isinstance(value, str) and not value)
        ]

    def property(self, name: str, value: Any, description: str | None = None) -> Entity:
        """A single, enumerated or list property, whichever the value calls for."""
        if isinstance(value, list):
            return self.new("IfcPropertyListValue", name, description, value)
        if isinstance(value, str | bool):
            value = Typed("IfcText" if isinstance(value, str) else "IfcBoolean", value)
        if not isinstance(value, Typed):
            return self.new("IfcPropertySingleValue", name, description, value)
        nominal = self.new(value.type, value.value)
        if value.is_enumerated:
            return self.new("IfcPropertyEnumeratedValue", name, description, [nominal])
        return self.new("IfcPropertySingleValue", name, description, nominal)

    def property_set(self, products: Sequence[Entity], name: str, properties: Sequence[Entity]) -> None:
        if properties:
            key = f"{products[0].GlobalId}/{name}"
            self._define(products, self.rooted("IfcPropertySet", key, Name=name, HasProperties=properties))

    def quantities(self, product: Entity, name: str, values: Mapping[str, tuple[str, float]]) -> None:
        """Gives a product a set of quantities, each with its kind: Length, Area, Volume, Weight or Count."""
        quantities = [
            self.new(f"IfcQuantity{kind}", Name=key, **{f"{kind}Value": value}) for key, (kind, value) in values.items()
        ]
        key = f"{product.GlobalId}/{name}"
        self._define([product], self.rooted("IfcElementQuantity", key, Name=name, Quantities=quantities))

    def _define(self, products: Sequence[Entity], definition: Entity) -> None:
        self.rooted(
            "IfcRelDefinesByProperties",
            definition.GlobalId,
            RelatedObjects=products,
            RelatingPropertyDefinition=definition,
        )
