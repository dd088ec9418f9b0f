"""The entities of the analysis models that have no identity, each written once however often it is used."""

import math
from functools import cache
from typing import Any

from soutwb.export.ifc.analysis.frame import Activity, Beam, Material, Profile, Stiffness, Support
from soutwb.export.ifc.writer import Entity, Writer
from soutwb.language import tr

_CENTROID = 10
_NARROW = 0.1
"""A load on less than this, in m, may be so intense that its place needs more digits."""


def rounded(value: float, digits: int) -> float:
    return round(float(value), digits) + 0.0


class Resources:
    """The loads, conditions, materials and profiles that all the models of a file share."""

    def __init__(self, ifc: Writer) -> None:
        self.ifc = ifc
        self.shared, self.usage = cache(self._new), cache(self._new_usage)
        self._material, self._profile_set = cache(self._new_material), cache(self._new_profile_set)
        self._conditions: dict[tuple[str, str], Entity] = {}
        self.context = ifc.new(
            "IfcGeometricRepresentationSubContext",
            ContextIdentifier="Reference",
            ContextType="Model",
            ParentContext=ifc.model,
            TargetView="GRAPH_VIEW",
        )
        self.plane = ifc.axes(z=(0, -1, 0))
        """The plane of the frames, whose first two axes are X and Z."""

    def _new(self, entity: str, **attributes: Any) -> Entity:
        return self.ifc.new(entity, **attributes)

    def in_plane(self, x: float, z: float) -> Entity:
        return self.shared("IfcDirection", DirectionRatios=(rounded(x, 9), 0.0, rounded(z, 9)))

    def load(self, activity: Activity) -> Entity:
        """The one value of an activity at a point, or its values with their distances from the member's start."""
        values = tuple(self._value(activity, sample[1:]) for sample in activity.samples)
        if len(values) == 1:
            return values[0]
        digits = 5 if activity.samples[-1][0] - activity.samples[0][0] > _NARROW else 8
        assert isinstance(activity.on, Beam)
        longest = math.floor(activity.on.length * 10**digits + 1e-4) / 10**digits
        places = tuple((min(max(rounded(sample[0], digits), 0.0), longest),) for sample in activity.samples)
        return self.shared("IfcStructuralLoadConfiguration", Values=values, Locations=places)

    def _value(self, activity: Activity, forces: tuple[float, ...]) -> Entity:
        if activity.kind == "displacement":
            return self.shared("IfcStructuralLoadSingleDisplacement", DisplacementX=rounded(forces[0], 6))
        fx, fz, moment = (rounded(force, 3) for force in forces)
        if activity.kind == "spread":
            return self.shared("IfcStructuralLoadLinearForce", LinearForceX=fx, LinearForceZ=fz)
        return self.shared("IfcStructuralLoadSingleForce", ForceX=fx, ForceZ=fz, MomentY=moment)

    def condition(self, support: Support, is_bed: bool) -> Entity:
        """The boundary condition of a support or a bed. Each also holds the strip in its plane."""
        measure = "IfcModulusOfLinearSubgradeReactionMeasure" if is_bed else "IfcLinearStiffnessMeasure"
        key = measure, repr(support.stiffness)

        def value(stiffness: Stiffness) -> Entity:
            if isinstance(stiffness, bool):
                return self.ifc.new("IfcBoolean", stiffness)
            return self.ifc.new(measure, rounded(stiffness, 2))

        if key not in self._conditions:
            (x, z), entity = support.stiffness, "IfcBoundaryEdgeCondition" if is_bed else "IfcBoundaryNodeCondition"
            self._conditions[key] = self.ifc.new(entity, None, *map(value, (x, True, z, True, False, True)))
        return self._conditions[key]

    def _new_usage(self, material: Material, profiles: tuple[Profile, ...]) -> Entity:
        """A material with its profiles, which are centred on the member's axis."""
        first, *last = (self._profile_set(material, profile) for profile in profiles)
        if not last:
            return self.ifc.new("IfcMaterialProfileSetUsage", ForProfileSet=first, CardinalPoint=_CENTROID)
        return self.ifc.new(
            "IfcMaterialProfileSetUsageTapering",
            ForProfileSet=first,
            CardinalPoint=_CENTROID,
            ForProfileEndSet=last[0],
            CardinalEndPoint=_CENTROID,
        )

    def _new_profile_set(self, material: Material, profile: Profile) -> Entity:
        named = {"ProfileType": "AREA", "ProfileName": profile.name}
        if profile.depth is None:
            shape = self.shared("IfcProfileDef", **named)
        else:
            width, depth = (float(f"{size:.6g}") for size in (profile.width, profile.depth))
            shape = self.shared("IfcRectangleProfileDef", **named, XDim=width, YDim=depth)
        part = self.ifc.new("IfcMaterialProfile", Material=self._material(material), Profile=shape)
        return self.ifc.new("IfcMaterialProfileSet", MaterialProfiles=[part])

    def _new_material(self, material: Material) -> Entity:
        """A material apart from that of the products, as its modulus is the calculation's."""
        name = tr("{material} (analysis)", material=material.name)
        made = self.ifc.new("IfcMaterial", Name=name, Category=material.category)
        if material.modulus:
            modulus = self.ifc.new("IfcModulusOfElasticityMeasure", rounded(material.modulus, 0))
            young = self.ifc.property("YoungModulus", modulus)
            self.ifc.new("IfcMaterialProperties", Name="Pset_MaterialMechanical", Properties=[young], Material=made)
        return made
