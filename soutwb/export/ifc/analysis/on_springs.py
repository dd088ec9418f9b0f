"""An embedded wall as a beam on its springs and supports, with the pressures and the forces of each stage."""

import math
from collections.abc import Iterator
from itertools import pairwise

from soutwb.detailing.parts.concrete import concrete_name
from soutwb.engine.results.cases import Case, Diagram
from soutwb.engine.results.load_cases import DesignSituation, SpringSupport, StageForces, WallOnSprings
from soutwb.export.ifc.analysis.frame import (
    SAME_NODE,
    TO_THE_BACK,
    TO_THE_FRONT,
    Activity,
    Beam,
    Frame,
    LoadGroup,
    Material,
    Node,
    Products,
    Profile,
    ResultGroup,
    Support,
    slab,
)
from soutwb.export.ifc.analysis.statics import Span, line_loads, reduced, simplified
from soutwb.language import capital, mark, titled, tr
from soutwb.model import Anchor, Project, Wall
from soutwb.model.polyline import Polyline

_LOAD_TOLERANCE, _FORCE_TOLERANCE = 1e-4, 2e-3
"""How far a diagram may be from the calculation's, as a share of its greatest value."""
_ENVELOPES = {"least": mark("Envelope of the stages, least"), "greatest": mark("Envelope of the stages, greatest")}
_WALL = Products(("stem", "sheets", "piles", "soldier", "lagging"))


class FrameOnSprings:
    """Makes the frame of a section, whose straight wall is `project`."""

    def __init__(self, project: Project, structure: WallOnSprings) -> None:
        self.project, self.structure, self.wall = project, structure, project.wall
        nodes, (material, profiles) = self._nodes(), _cross_section(project.wall, structure)
        self.heads = [min(nodes, key=lambda node: abs(node.point[1] - row.record.level)) for row in structure.supports]
        self.spans = [
            Span.by_level(Beam(f"over-{end.key}", tr("Wall"), start, end, "beam", material, profiles, _WALL, bed))
            for start, end in pairwise(nodes)
            for bed in [self._bed((start.point[1] + end.point[1]) / 2)]
        ]

    def _nodes(self) -> list[Node]:
        """A node at each support, at the deepest dig, and under that wherever the layer changes."""
        wall, dig, x = self.wall, self.structure.dig, -self.wall.depth / 2
        toe = Support(tr("Vertical bearing"), (False, True), tr("It stands for the toe and the friction of the faces."))
        nodes = [Node("crest", tr("Crest"), (x, wall.top)), Node("toe", tr("Bottom of the wall"), (x, wall.toe), toe)]
        for rank, row in enumerate(self.structure.supports):
            near = next((node for node in nodes if abs(node.point[1] - row.record.level) < SAME_NODE), None)
            support = _support(row, near.support if near else None)
            nodes = [node for node in nodes if node is not near]
            nodes.append(Node(f"support-{rank}", support.name, near.point if near else (x, row.record.level), support))
        tops = [(f"layer-{index}", self.project.layers[index].name, top) for index, top, _ in self.structure.subgrade]
        for key, name, level in (("dig", tr("Deepest dig"), dig), *tops):
            if wall.toe < level <= dig and all(abs(node.point[1] - level) >= SAME_NODE for node in nodes):
                nodes.append(Node(key, name, (x, level)))
        return sorted(nodes, key=lambda node: -node.point[1])

    def _bed(self, level: float) -> Support | None:
        """The springs of the ground in front, under the deepest dig."""
        if level > self.structure.dig:
            return None
        index, _, share = next(layer for layer in self.structure.subgrade if level <= layer[1])
        name = titled(tr("Ground in front"), self.project.layers[index].name)
        if not (modulus := self.structure.reaction_moduli.at(level)):
            return Support(name, (False, True), tr("Its reaction modulus is not known."))
        description = tr("kh = {modulus:.0f} kN/m³. It yields at the active and the passive pressure.", modulus=modulus)
        return Support(name, (False, modulus * share), description)

    def frame(self) -> Frame:
        """The frame, with the load cases and the results of each stage that the wall is long enough for."""
        load_groups, result_groups, too_short = list[LoadGroup](), list[ResultGroup](), []
        for stage in self.structure.stages:
            case, analysed_in = stage.case, next(iter(stage.factors))
            method = "springs" if _diagram(case, "displacement") else "limit" if _diagram(case, "moment") else "none"
            key = f"{case.stage}/{method}/{analysed_in.key}"
            if any(diagram.profile.xs[0] < self.wall.toe - 1e-3 for diagram in case.diagrams):
                too_short.append(case.name)
                continue
            load_groups += (own := list(self._load_groups(stage, key)))
            results = list(self._results(stage)) if method != "none" else []
            for situation, factor in stage.factors.items() if results else ():
                name = capital(case.name if situation == analysed_in else f"{case.name}, {situation.title}")
                scaled = tuple(
                    result.scaled(factor) for result in results if factor == 1 or result.kind != "displacement"
                )
                factors, kind = tuple((group, factor) for group in own), (situation.category, _remark(situation))
                result_groups.append(ResultGroup(f"{key}/{situation.key}", name, factors, scaled, *kind))
        description = tr("N is that of the anchors and the loads on the crest alone.")
        if too_short:
            description += " " + tr("Left out, as it needs a longer wall: {names}.", names="; ".join(too_short))
        beams = tuple(span.beam for span in self.spans)
        return Frame("wall", "", description, beams, tuple(load_groups), (*result_groups, *self._envelopes()))

    def _pressures(self, case: Case, diagram_id: str) -> Iterator[Activity]:
        for diagram in case.diagrams:
            if diagram.id == diagram_id:
                pressure = simplified(diagram.profile, _LOAD_TOLERANCE)
                direction = TO_THE_FRONT if diagram.side == "back" else TO_THE_BACK
                yield from line_loads(diagram.side, diagram.title, self.spans, pressure, direction)

    def _in_front(self, stage: StageForces, on_bed: bool) -> list[Activity]:
        """What the soil in front gives back, over or under the deepest dig. Blum's cantilever ends on a point force."""
        if not (shear := _diagram(stage.case, "shear")):
            return []
        loads = list(self._pressures(stage.case, "passive"))
        if not stage.supports and not _diagram(stage.case, "displacement"):
            end, force = shear.profile.points[0]
            span = next(span for span in reversed(self.spans) if span.covers(max(end, self.wall.toe)))
            name = tr("Counter-passive force")
            loads.append(Activity.point("counter", name, span.beam, (force, 0.0, 0.0), span.distance(end)))
        return [load for load in loads if isinstance(load.on, Beam) and bool(load.on.bed) == on_bed]

    def _load_groups(self, stage: StageForces, key: str) -> Iterator[LoadGroup]:
        """The soil in front is a load above the deepest dig, and a reaction under it."""
        case, crest, project = stage.case, self.spans[0].beam.start, self.project
        earth = [*self._pressures(case, "earth"), *self._in_front(stage, on_bed=False)]
        on_crest = [Activity.point("crest", force.name, crest, reduced(force, crest.point)) for force in stage.on_crest]
        pulls = [
            Activity.point("drag", force.name, self.heads[rank], (0.0, -force.vertical, 0.0))
            for rank, force in stage.supports.items()
        ]
        of_earth = "permanent" if all(surcharge.action == "permanent" for surcharge in project.surcharges) else ""
        of_crest = actions.pop() if len(actions := {load.action for load in project.loads}) == 1 else ""
        for kind, title, loads, action, source in (
            ("earth", tr("Earth pressure, with surcharges"), earth, of_earth, "EARTH_PRESSURE"),
            ("water", tr("Net water pressure"), self._pressures(case, "water"), "permanent", "WATER_PRESSURE"),
            ("crest", tr("On the crest"), on_crest, of_crest, "NOTDEFINED"),
            ("anchors", tr("Anchors, vertical pull"), pulls, "permanent", "PRESTRESSING_P"),
        ):
            if significant := tuple(load for load in loads if load.is_significant):
                yield LoadGroup(f"{key}/{kind}", f"{title} ({case.name})", significant, action, source, case.remark)

    def _results(self, stage: StageForces) -> Iterator[Activity]:
        """The reactions, the forces and the displacement of one case."""
        shear, moment, displacement = (_diagram(stage.case, name) for name in ("shear", "moment", "displacement"))
        assert shear and moment
        for rank, force in stage.supports.items():
            yield Activity.point(f"support-{rank}", force.name, self.heads[rank], (-force.horizontal, 0.0, 0.0))
        yield from self._in_front(stage, on_bed=True)
        axial = sum(force.vertical for force in stage.on_crest)
        for span in self.spans:
            axial += sum(pull.vertical for rank, pull in stage.supports.items() if self.heads[rank] is span.beam.start)
            yield from _forces(span, -axial, shear.profile, moment.profile)
            if displacement:
                points = simplified(displacement.profile.cut(span.last, span.first), _FORCE_TOLERANCE).points
                samples = tuple((span.distance(level), -mm / 1000, 0.0, 0.0) for level, mm in reversed(points))
                yield Activity("displacement", displacement.title, span.beam, samples, "displacement")
        if axial:
            yield Activity.point("bearing", tr("Vertical bearing"), self.spans[-1].beam.end, (0.0, axial, 0.0))

    def _envelopes(self) -> Iterator[ResultGroup]:
        """The envelopes of each run through the stages that has a case. They cover the stressing of the supports."""
        seen = set()
        for stage in self.structure.stages:
            shear, moment = _diagram(stage.case, "shear"), _diagram(stage.case, "moment")
            for situation, factor in stage.factors.items():
                if not (shear and moment and shear.envelope) or (moment.envelope, factor) in seen:
                    continue
                seen.add((moment.envelope, factor))
                conditions = f", {stage.conditions or situation.title}" if situation.key else ""
                description = f"{_remark(situation)} {tr('V and M are each taken alone, and N is left out.')}"
                for (key, name), *profiles in zip(_ENVELOPES.items(), shear.envelope, moment.envelope, strict=True):
                    results = tuple(
                        forces.scaled(factor) for span in self.spans for forces in _forces(span, 0.0, *profiles)
                    )
                    yield ResultGroup(f"{key}/{situation.key}", tr(name) + conditions, (), results, "", description)


def _cross_section(wall: Wall, structure: WallOnSprings) -> tuple[Material, tuple[Profile, ...]]:
    """A material and a rectangle that have the EI of the calculation."""
    name = tr("Steel") if structure.material == "steel" else concrete_name(wall)
    material, inertia, area = Material(name, structure.material, structure.modulus), structure.inertia, structure.area
    if area == wall.depth:
        return material, slab(wall.depth)
    if inertia is None:
        return material, (Profile(capital(tr(wall.type))),)
    if not area:
        return material, (Profile(tr("Equivalent inertia"), 1.0, math.pow(12 * inertia, 1 / 3)),)
    depth = math.sqrt(12 * inertia / area)
    return material, (Profile(tr("Equivalent area and inertia"), area / depth, depth),)


def _support(row: SpringSupport, other: Support | None) -> Support:
    """The spring of an anchor or a strut, joined to any other support at its node."""
    name, stages = row.record.name, ", ".join(map(str, row.stages)) or "–"
    description = tr(
        "{name} holds in stages {stages}, only against a push to the front. Horizontal prestress: {force:.1f} kN.",
        name=name,
        stages=stages,
        force=row.prestress,
    )
    products = Products(("tendon",) if isinstance(row.record, Anchor) else ("strut",), name)
    if other is None:
        return Support(name, (row.stiffness, False), description, products)
    stiffness = other.stiffness[0] + row.stiffness, other.stiffness[1]
    return Support(f"{other.name} + {name}", stiffness, f"{other.description} {description}", products)


def _diagram(case: Case, diagram_id: str) -> Diagram | None:
    return next((diagram for diagram in case.diagrams if diagram.id == diagram_id), None)


def _remark(situation: DesignSituation) -> str:
    return tr("Unfactored.") if situation.category == "SLS" else tr("Factored.")


def _forces(span: Span, normal: float, shear: Polyline, moment: Polyline) -> Iterator[Activity]:
    """N, V and M along a member, as far as the diagrams reach: a limit equilibrium ends above the toe."""
    low, high = max(span.last, moment.xs[0]), span.first
    if high - low > 1e-3:
        # A support may act a hair from its node, so the ends are read just inside the member.
        low, high = low + 1e-4, high - 1e-4
        levels = {at for diagram in (shear, moment) for at in simplified(diagram.cut(low, high), _FORCE_TOLERANCE).xs}
        samples = tuple(
            (span.distance({low: low - 1e-4, high: span.first}.get(level, level)), normal, force, moment.at(level))
            for level in sorted(levels, reverse=True)
            for force in dict.fromkeys((shear.at(level), shear.before(level)))
        )
        yield Activity("forces", "N, V, M", span.beam, samples, "forces")
