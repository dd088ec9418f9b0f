"""One frame as the items, the activities and the groups of an analysis model."""

import itertools
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from soutwb.export.ifc.analysis.frame import Activity, Beam, Frame, LoadGroup, Node, Products, ResultGroup
from soutwb.export.ifc.analysis.resources import Resources, rounded
from soutwb.export.ifc.items import Item
from soutwb.export.ifc.writer import Entity
from soutwb.model.polyline import Point

_MEMBERS = {"beam": "RIGID_JOINED_MEMBER", "tie": "TENSION_MEMBER", "rigid": "USERDEFINED"}
_ACTIONS = {"permanent": "PERMANENT_G", "variable": "VARIABLE_Q", "accidental": "EXTRAORDINARY_A", "": "NOTDEFINED"}
_OUR_SOURCES = "EARTH_PRESSURE", "WATER_PRESSURE"
_LONGEST_LABEL = 255


class Model:
    """Writes a frame. `key` starts the key of each of its entities."""

    def __init__(self, resources: Resources, frame: Frame, key: str, placement: Entity) -> None:
        self.resources, self.ifc, self.frame, self.key, self.placement = resources, resources.ifc, frame, key, placement
        self._stands_for: list[tuple[Entity, Products]] = []
        self._vertices: dict[Point, tuple[Entity, Entity]] = {}
        """The vertex at each point, with its shape."""
        self._nodes: dict[str, Entity] = {}
        self._beams: dict[str, Entity] = {}
        self._beds: dict[str, Entity] = {}

    def write(self, name: str, description: str) -> Entity:
        """Writes the IfcStructuralAnalysisModel, with its members, its load cases and its results."""
        frame, by_usage = self.frame, defaultdict(list)
        for node in {node.key: node for beam in frame.beams for node in (beam.start, beam.end)}.values():
            self._node(node)
        for beam in frame.beams:
            member = self._beam(beam)
            if beam.material:
                by_usage[self.resources.usage(beam.material, beam.profiles)].append(member)
        for usage, members in by_usage.items():
            self._relate("IfcRelAssociatesMaterial", members[0], RelatedObjects=members, RelatingMaterial=usage)
        cases = {case: self._case(case) for case in frame.load_groups}
        groups = frame.result_groups
        combinations = [self._combination(group, cases) if group.factors else None for group in groups]
        results = [self._results(group, of) for group, of in zip(groups, combinations, strict=True) if group.results]
        combined = {case for group in groups for case, _ in group.factors}
        loaded_by = [*filter(None, combinations), *(made for case, made in cases.items() if case not in combined)]
        model = self._rooted(
            "IfcStructuralAnalysisModel",
            "",
            name,
            description,
            PredefinedType="IN_PLANE_LOADING_2D",
            OrientationOf2DPlane=self.resources.plane,
            LoadedBy=loaded_by or None,
            HasResults=results or None,
            SharedPlacement=self.placement,
        )
        return self._grouped(model, [*self._beams.values(), *self._nodes.values(), *self._beds.values()])

    def assign_to(self, built: Mapping[Entity, Item]) -> None:
        """Ties each member and each support to the products that it stands for."""
        by_product: dict[Entity, list[Entity]] = defaultdict(list)
        for structural_item, products in self._stands_for:
            for kind, (product, item) in itertools.product(products.kinds, built.items()):
                if item.element.kind == kind and _is_in_row(item, products):
                    by_product[product].append(structural_item)
        for product, own in by_product.items():
            key = f"{self.key}/{product.GlobalId}"
            self.ifc.rooted("IfcRelAssignsToProduct", key, RelatedObjects=own, RelatingProduct=product)

    def _rooted(self, entity: str, key: str, name: str, description: str = "", **attributes: Any) -> Entity:
        if len(name) > _LONGEST_LABEL:
            name, description = f"{name[: _LONGEST_LABEL - 1]}…", f"{name}. {description}".strip()
        return self.ifc.rooted(entity, f"{self.key}/{key}", Name=name, Description=description or None, **attributes)

    def _relate(self, entity: str, *owners: Entity, **attributes: Any) -> None:
        self.ifc.rooted(entity, "/".join(owner.GlobalId for owner in owners), **attributes)

    def _grouped(self, group: Entity, objects: Sequence[Entity]) -> Entity:
        self._relate("IfcRelAssignsToGroup", group, RelatedObjects=objects, RelatingGroup=group)
        return group

    def _shape(self, kind: str, item: Entity) -> Entity:
        topology = self.ifc.new(
            "IfcTopologyRepresentation",
            ContextOfItems=self.resources.context,
            RepresentationIdentifier="Reference",
            RepresentationType=kind,
            Items=[item],
        )
        return self.ifc.new("IfcProductDefinitionShape", Representations=[topology])

    def _vertex(self, point: Point) -> tuple[Entity, Entity]:
        point = next((known for known in self._vertices if math.dist(known, point) < 1e-7), point)
        if point not in self._vertices:
            place = self.resources.shared(
                "IfcCartesianPoint", Coordinates=(rounded(point[0], 7), 0.0, rounded(point[1], 7))
            )
            vertex = self.ifc.new("IfcVertexPoint", VertexGeometry=place)
            self._vertices[point] = vertex, self._shape("Vertex", vertex)
        return self._vertices[point]

    def _node(self, node: Node) -> None:
        """Writes a node, with its support if it has one."""
        support = node.support
        self._nodes[node.key] = made = self._rooted(
            "IfcStructuralPointConnection",
            node.key,
            node.name,
            support.description if support else "",
            ObjectPlacement=self.placement,
            Representation=self._vertex(node.point)[1],
            AppliedCondition=support and self.resources.condition(support, is_bed=False),
        )
        if support:
            self._stands_for.append((made, support.products))

    def _beam(self, beam: Beam) -> Entity:
        """Writes a member, with its bed if it has one, and connects it to its nodes."""
        start, end = (self._vertex(node.point)[0] for node in (beam.start, beam.end))
        shape = self._shape("Edge", self.ifc.new("IfcEdge", EdgeStart=start, EdgeEnd=end))
        placed = {"ObjectPlacement": self.placement, "Representation": shape}
        axis = self.resources.in_plane(-beam.tangent[1], beam.tangent[0])
        self._beams[beam.key] = member = self._rooted(
            "IfcStructuralCurveMember",
            beam.key,
            beam.name,
            beam.description,
            ObjectType="RIGID_LINK" if beam.kind == "rigid" else None,
            PredefinedType=_MEMBERS[beam.kind],
            Axis=axis,
            **placed,
        )
        connections = [self._nodes[beam.start.key], self._nodes[beam.end.key]]
        if bed := beam.bed:
            self._beds[beam.key] = self._rooted(
                "IfcStructuralCurveConnection",
                beam.key,
                bed.name,
                bed.description,
                AppliedCondition=self.resources.condition(bed, is_bed=True),
                **{"Axis" if self.ifc.schema == "IFC4" else "AxisDirection": axis},
                **placed,
            )
            connections.append(self._beds[beam.key])
        for connection in connections:
            self._relate(
                "IfcRelConnectsStructuralMember",
                *(member, connection),
                RelatingStructuralMember=member,
                RelatedStructuralConnection=connection,
            )
        self._stands_for.append((member, beam.products))
        return member

    def _activity(self, activity: Activity, group: str, is_result: bool) -> Entity:
        """An action or a result. A reaction is on a support, and any other result on the member."""
        on, is_load = activity.on, activity.kind in ("spread", "points")
        attributes: dict[str, Any] = {
            "AppliedLoad": self.resources.load(activity),
            "GlobalOrLocal": "LOCAL_COORDS" if activity.kind in ("forces", "joints") else "GLOBAL_COORDS",
        }
        if isinstance(on, Node):
            item, form = self._nodes[on.key], "IfcStructuralPoint"
        else:
            item = self._beds[on.key] if is_result and is_load and on.bed else self._beams[on.key]
            form = "IfcStructuralPoint" if len(activity.samples) == 1 else "IfcStructuralCurve"
            if len(activity.samples) == 1:
                attributes |= {
                    "ObjectPlacement": self.placement,
                    "Representation": self._vertex(on.at(activity.samples[0][0]))[1],
                }
            elif activity.kind in ("points", "level-joints", "joints"):
                attributes["PredefinedType"] = "DISCRETE"
            else:
                attributes["PredefinedType"] = "LINEAR" if len(activity.samples) == 2 else "POLYGONAL"
                attributes |= {} if is_result else {"ProjectedOrTrue": "TRUE_LENGTH"}
        entity = f"{form}Reaction" if is_result else f"{form}Action"
        made = self._rooted(entity, f"{group}/{on.key}/{activity.key}", activity.name, **attributes)
        self._relate("IfcRelConnectsStructuralActivity", made, RelatingElement=item, RelatedStructuralActivity=made)
        return made

    def _case(self, case: LoadGroup) -> Entity:
        """A load case. The weight of the members is among its loads, so none is to be added."""
        is_ours = case.source in _OUR_SOURCES
        made = self._rooted(
            "IfcStructuralLoadCase",
            case.key,
            case.name,
            case.description,
            ObjectType=case.source if is_ours else None,
            PredefinedType="LOAD_CASE",
            ActionType=_ACTIONS[case.action],
            ActionSource="USERDEFINED" if is_ours else case.source,
            Coefficient=1.0,
            SelfWeightCoefficients=(0.0, 0.0, 0.0),
        )
        return self._grouped(made, [self._activity(activity, case.key, is_result=False) for activity in case.loads])

    def _combination(self, group: ResultGroup, cases: dict[LoadGroup, Entity]) -> Entity:
        """Writes a load combination, which groups its load cases by their factors."""
        made = self._rooted(
            "IfcStructuralLoadGroup",
            group.key,
            group.name,
            PredefinedType="LOAD_COMBINATION",
            ActionType="NOTDEFINED",
            ActionSource="NOTDEFINED",
            Coefficient=1.0,
            Purpose=group.purpose,
        )
        by_factor: dict[float, list[Entity]] = defaultdict(list)
        for case, factor in group.factors:
            by_factor[rounded(factor, 9)].append(cases[case])
        for factor, own in by_factor.items():
            self._relate(
                "IfcRelAssignsToGroupByFactor", made, own[0], RelatedObjects=own, RelatingGroup=made, Factor=factor
            )
        return made

    def _results(self, group: ResultGroup, combination: Entity | None) -> Entity:
        """A group of results. They do not add up: the ground yields, and takes no tension."""
        made = self._rooted(
            "IfcStructuralResultGroup",
            group.key,
            group.name,
            group.description,
            TheoryType="FIRST_ORDER_THEORY",
            ResultForLoadGroup=combination,
            IsLinear=False,
        )
        return self._grouped(made, [self._activity(activity, group.key, is_result=True) for activity in group.results])


def _is_in_row(item: Item, row: Products) -> bool:
    """Whether an element is built from a row's record, and is at its level to the centimetre."""
    is_level = row.level is None or round(item.element.level or 0.0, 2) == round(row.level, 2)
    return row.record is None or (item.record.name == row.record and is_level)
