"""An embedded wall as a beam on its springs and supports, with the pressures and the forces of each stage."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from soutwb.engine.angles import tand
from soutwb.engine.results.cases import Case, Diagram
from soutwb.engine.results.sections import FactorSet, Section
from soutwb.engine.standards.ec3.members import MODULUS
from soutwb.engine.walls.common.layering import levelled
from soutwb.engine.walls.embedded.analysis import excavation_of
from soutwb.engine.walls.embedded.springs import prestress, support_stiffness
from soutwb.export.ifc.analysis.bodies import concrete, slab
from soutwb.export.ifc.analysis.frame import (
    SHORTEST,
    Act,
    Beam,
    Frame,
    Hosts,
    Lane,
    LoadCase,
    Material,
    Node,
    Outcome,
    Profile,
    Support,
    laid,
    thinned,
)
from soutwb.export.ifc.analysis.loads import TO_THE_FRONT, wrench_of
from soutwb.language import capital, mark, titled, tr
from soutwb.model import Anchor, Project
from soutwb.model.polyline import Polyline
from soutwb.model.structure.wall import STEEL

_TO_THE_BACK = 1.0, 0.0
_ON_LOADS, _ON_FORCES = 1e-4, 2e-3
"""How far a diagram may be from the calculation's, as a share of its greatest value."""
_ENVELOPES = {"least": mark("Envelope of the stages, least"), "greatest": mark("Envelope of the stages, greatest")}
_WALL = Hosts(("stem", "sheets", "piles", "soldier", "lagging"))


def embedded_frame(project: Project, section: Section, situations: Sequence[FactorSet]) -> Frame:
    """`project` is the straight wall of the section."""
    return _Embedded(project, section, situations).frame()


class _Embedded:
    def __init__(self, project: Project, section: Section, situations: Sequence[FactorSet]) -> None:
        self.project, self.section, self.wall = project, section, project.wall
        self.site = excavation_of(levelled(project, 0.0))
        self.situations = situations
        nodes = self._nodes()
        self.held = [min(nodes, key=lambda node: abs(node.point[1] - each.level)) for each in project.supports]
        material, profiles = self._cross_section()
        self.lanes = [
            Lane.of(Beam(f"over-{end.key}", tr("Wall"), start, end, "beam", material, profiles, _WALL, bed), 1)
            for start, end in pairwise(nodes)
            for bed in [self._bed(start.point[1], end.point[1])]
        ]

    def _nodes(self) -> list[Node]:
        """At the supports, at the deepest dig, and under that wherever the modulus changes."""
        wall, site, x = self.wall, self.site, -self.wall.depth / 2
        toe = Support(tr("Vertical bearing"), (False, True), tr("It stands for the toe and the friction of the faces."))
        found = [Node("crest", tr("Crest"), (x, wall.top)), Node("toe", tr("Bottom of the wall"), (x, wall.toe), toe)]
        for rank, record in enumerate(self.project.supports):
            near = next((node for node in found if abs(node.point[1] - record.level) < SHORTEST), None)
            support = _joined(near.support if near else None, self._support(rank))
            found = [node for node in found if node is not near]
            found.append(Node(f"support-{rank}", support.name, near.point if near else (x, record.level), support))
        floors = [(f"layer-{band.index}", band.layer.name, high) for band, _, high in site.bands]
        for key, name, level in (("dig", tr("Deepest dig"), site.deepest.dig), *floors):
            if wall.toe < level <= site.deepest.dig and all(abs(each.point[1] - level) >= SHORTEST for each in found):
                found.append(Node(key, name, (x, level)))
        return sorted(found, key=lambda node: -node.point[1])

    def _support(self, rank: int) -> Support:
        record, stages = (
            self.project.supports[rank],
            [each.number for each in self.site.phases if rank in each.supports],
        )
        description = tr(
            "{name} holds in stages {stages}, only against a push to the front. Horizontal prestress: {force:.1f} kN.",
            name=record.name,
            stages=", ".join(map(str, stages)) or "–",
            force=prestress(record, after_losses=True),
        )
        hosts = Hosts(("tendon",) if isinstance(record, Anchor) else ("strut",), record.name)
        return Support(record.name, (support_stiffness(record), False), description, hosts)

    def _bed(self, high: float, low: float) -> Support | None:
        site, middle = self.site, (high + low) / 2
        if middle > site.deepest.dig:
            return None
        layer = next(band.layer for band, _, top in site.bands if middle <= top)
        share = site.section.bearing_share(layer) if self.wall.type == "soldier-pile" else 1.0
        name, modulus = titled(tr("Ground in front"), layer.name), site.moduli.at(middle)
        if not modulus:
            return Support(name, (False, True), tr("Its reaction modulus is not known."))
        description = tr("kh = {modulus:.0f} kN/m³. It yields at the active and the passive pressure.", modulus=modulus)
        return Support(name, (False, modulus * share), description)

    def _cross_section(self) -> tuple[Material, tuple[Profile, ...]]:
        """With the EI that the calculation uses."""
        wall, stiffness, area = self.wall, self.site.stiffness, self.site.section.area
        if wall.type in STEEL:
            material = Material(tr("Steel"), "steel", MODULUS)
            if stiffness is None:
                return material, (Profile(capital(tr(wall.type))),)
            inertia = stiffness / MODULUS
        else:
            assert stiffness
            inertia = math.pi * wall.depth**4 / 64 / self.site.section.pitch
            if wall.type == "diaphragm":
                return concrete(wall, 12 * stiffness / wall.depth**3), slab(wall.depth)
            material = concrete(wall, stiffness / inertia)
        if not area:
            return material, (Profile(tr("Equivalent inertia"), 1.0, math.pow(12 * inertia, 1 / 3)),)
        depth = math.sqrt(12 * inertia / area)
        return material, (Profile(tr("Equivalent area and inertia"), area / depth, depth),)

    def frame(self) -> Frame:
        cases, outcomes, too_short = list[LoadCase](), list[Outcome](), []
        for case in self.section.cases:
            if any(each.profile.xs[0] < self.wall.toe - 1e-3 for each in case.diagrams):
                too_short.append(case.name)
                continue
            situation = self._situation(case)
            model = "springs" if _diagram(case, "displacement") else "limit" if _diagram(case, "moment") else "none"
            key = f"{case.stage}/{model}/{situation.key if situation else ''}"
            own = list(self._load_cases(case, key))
            cases += own
            results = list(self._results(case)) if model != "none" else []
            for each, factor in self._factors(case, situation, model) if results else ():
                name = f"{case.name}, {each.name}" if each and not situation else case.name
                acts = tuple(act.scaled(factor) for act in results if factor == 1 or act.kind != "displacement")
                factors, own_key = tuple((load, factor) for load in own), f"{key}/{each.key if each else ''}"
                outcomes.append(Outcome(own_key, capital(name), factors, acts, _purpose(each), _remark(each)))
        left_out = tr("Left out, as it needs a longer wall: {names}.", names="; ".join(too_short)) * bool(too_short)
        description = f"{tr('N is that of the anchors and the loads on the crest alone.')} {left_out}".strip()
        beams = tuple(lane.beam for lane in self.lanes)
        return Frame("wall", "", description, beams, tuple(cases), (*outcomes, *self._envelopes()))

    def _situation(self, case: Case) -> FactorSet | None:
        """None for the plain springs."""
        return _named(self.situations, _conditions(case))

    def _factors(self, case: Case, situation: FactorSet | None, model: str) -> list[tuple[FactorSet | None, float]]:
        """What is still to multiply a case's forces, in each situation that uses it."""
        if situation:
            is_done = model == "limit" and self.site.design.factor_placing == "split"
            return [(situation, 1.0 if is_done else situation.factors.get("earth", 1.0))]
        using = (_named(self.situations, each.combination) for each in self.section.checks if each.case == case.name)
        design = {each.key: each for each in using if each and each.key != "service"}
        return [(None, 1.0), *((each, each.factors.get("earth", 1.0)) for each in design.values())]

    def _pressure(self, diagram: Diagram) -> list[Act]:
        way = TO_THE_FRONT if diagram.side == "back" else _TO_THE_BACK
        return list(laid(diagram.side, diagram.title, self.lanes, thinned(diagram.profile, _ON_LOADS), way))

    def _in_front(self, case: Case) -> Iterator[Act]:
        """What the soil gives back, where there is an equilibrium. Blum's cantilever ends on a point force."""
        passive, shear = _diagram(case, "passive"), _diagram(case, "shear")
        if passive and shear:
            yield from self._pressure(passive)
        if shear and not _diagram(case, "displacement") and not self._forces(case):
            end, left = shear.profile.points[0]
            lane = next(each for each in reversed(self.lanes) if each.holds(max(end, self.wall.toe)))
            yield Act.point("counter", tr("Counter-passive force"), lane.beam, (left, 0.0, 0.0), lane.distance(end))

    def _load_cases(self, case: Case, key: str) -> Iterator[LoadCase]:
        """The soil in front is a load above the deepest dig, and a reaction under it."""
        earth, water, crest = list[Act](), list[Act](), self.lanes[0].beam.start
        for diagram in case.diagrams:
            if diagram.id in ("earth", "water"):
                (earth if diagram.id == "earth" else water).extend(self._pressure(diagram))
        earth += (act for act in self._in_front(case) if isinstance(act.on, Beam) and not act.on.bed)
        on_crest = [
            Act.point("crest", each.name, crest, wrench_of(each, crest.point))
            for each in case.arrows[len(self._forces(case)) :]
        ]
        drags = [
            Act.point("drag", self.project.supports[rank].name, self.held[rank], (0.0, -drag, 0.0))
            for rank, drag in self._drags(case).items()
        ]
        for kind, title, acts, action, source in (
            ("earth", tr("Earth pressure, with surcharges"), earth, "", "EARTH_PRESSURE"),
            ("water", tr("Net water pressure"), water, "permanent", "WATER_PRESSURE"),
            ("crest", tr("On the crest"), on_crest, "", "NOTDEFINED"),
            ("anchors", tr("Anchors, vertical pull"), drags, "permanent", "PRESTRESSING_P"),
        ):
            if kind == "earth" and all(each.action == "permanent" for each in self.project.surcharges):
                action = "permanent"
            if kind == "crest" and len(actions := {each.action for each in self.project.loads}) == 1:
                action = actions.pop()
            if kept := tuple(each for each in acts if each.matters):
                yield LoadCase(f"{key}/{kind}", f"{title} ({case.name})", kept, action, source, case.remark)

    def _forces(self, case: Case) -> dict[int, float]:
        """With which each support holds the wall back. The arrows list them in order, then the crest's load."""
        if not _diagram(case, "moment"):
            return {}
        ranks = sorted(self.site.phases[case.stage].supports)
        return {rank: -arrow.horizontal for rank, arrow in zip(ranks, case.arrows, strict=False)}

    def _drags(self, case: Case) -> dict[int, float]:
        anchors = self.project.anchors
        pulls = self._forces(case).items()
        return {rank: force * tand(anchors[rank].inclination) for rank, force in pulls if rank < len(anchors)}

    def _results(self, case: Case) -> Iterator[Act]:
        forces, drags = self._forces(case), self._drags(case)
        shear, moment, moved = (_diagram(case, name) for name in ("shear", "moment", "displacement"))
        assert shear and moment
        for rank, force in forces.items():
            yield Act.point(f"support-{rank}", self.project.supports[rank].name, self.held[rank], (force, 0.0, 0.0))
        yield from (act for act in self._in_front(case) if isinstance(act.on, Beam) and act.on.bed)
        pressing = sum(each.vertical for each in case.arrows)
        for lane in self.lanes:
            pressing += sum(drag for rank, drag in drags.items() if self.held[rank] is lane.beam.start)
            yield from _along(lane, -pressing, shear.profile, moment.profile)
            if moved:
                points = thinned(moved.profile.cut(lane.last, lane.first), _ON_FORCES).points
                samples = tuple((lane.distance(level), -value / 1000, 0.0, 0.0) for level, value in reversed(points))
                yield Act("displacement", moved.title, lane.beam, samples, "displacement")
        if pressing:
            yield Act.point("bearing", tr("Vertical bearing"), self.lanes[-1].beam.end, (0.0, pressing, 0.0))

    def _envelopes(self) -> Iterator[Outcome]:
        """Of each run through the stages that has a case. They also cover the stressing of the supports."""
        seen = set()
        for case in self.section.cases:
            shear, moment = _diagram(case, "shear"), _diagram(case, "moment")
            if not (shear and moment and shear.envelope):
                continue
            for situation, factor in self._factors(case, self._situation(case), "springs"):
                if (moment.envelope, factor) in seen:
                    continue
                seen.add((moment.envelope, factor))
                label = [_conditions(case) or situation.name] if situation else []
                description = f"{_remark(situation)} {tr('V and M are each taken alone, and N is left out.')}"
                for (key, name), *profiles in zip(_ENVELOPES.items(), shear.envelope, moment.envelope, strict=True):
                    acts = tuple(act.scaled(factor) for lane in self.lanes for act in _along(lane, 0.0, *profiles))
                    own_key = f"{key}/{situation.key if situation else ''}"
                    yield Outcome(own_key, ", ".join([tr(name), *label]), (), acts, description=description)


def _diagram(case: Case, name: str) -> Diagram | None:
    return next((each for each in case.diagrams if each.id == name), None)


def _conditions(case: Case) -> str:
    """What its name has after the stage and the method."""
    return ", ".join(case.name.split(", ")[2:])


def _remark(situation: FactorSet | None) -> str:
    return tr("Factored.") if situation and situation.key != "service" else tr("Unfactored.")


def _named(situations: Sequence[FactorSet], text: str) -> FactorSet | None:
    """The situation whose name a text starts with."""
    found = (each for each in situations if f"{text},".startswith(f"{each.name},"))
    return max(found, key=lambda each: len(each.name), default=None)


def _purpose(situation: FactorSet | None) -> str:
    return {"service": "SLS", "accidental": "ALS"}.get(situation.key, "ULS") if situation else "SLS"


def _joined(first: Support | None, second: Support) -> Support:
    """Two at one node."""
    if first is None:
        return second
    stiffness = first.stiffness[0] + second.stiffness[0], first.stiffness[1]
    name, description = f"{first.name} + {second.name}", f"{first.description} {second.description}"
    return replace(second, name=name, stiffness=stiffness, description=description)


def _along(lane: Lane, normal: float, shear: Polyline, moment: Polyline) -> Iterator[Act]:
    """A limit equilibrium ends above the toe."""
    low, high = max(lane.last, moment.xs[0]), lane.first
    if high - low > 1e-3:
        # A support may act a hair from its node, so the ends are read just inside the member.
        low, high = low + 1e-4, high - 1e-4
        levels = {level for each in (shear, moment) for level in thinned(each.cut(low, high), _ON_FORCES).xs}
        samples = tuple(
            (lane.distance({low: low - 1e-4, high: lane.first}.get(level, level)), normal, each, moment.at(level))
            for level in sorted(levels, reverse=True)
            for each in dict.fromkeys((shear.at(level), shear.before(level)))
        )
        yield Act("forces", "N, V, M", lane.beam, samples, "forces")
