"""The forces on a wall that stands on a base, in one state, as unfactored load cases on its members.

Pressures and weights go on the members as they are spread. What that leaves of the force and the moment that the wall
is checked for, at each cut and on the base, is added at a point. So the frame has the forces of the calculation.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from operator import add
from typing import NamedTuple

from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.virtual_back import PressureComponent
from soutwb.engine.walls.faced.body import Block
from soutwb.engine.walls.shelf.analysis import ShelfActions
from soutwb.engine.walls.stacked.actions import StackActions, unit_weights
from soutwb.engine.walls.stacked.body import Stack
from soutwb.export.ifc.analysis.bodies import Skeleton
from soutwb.export.ifc.analysis.frame import NIL, Act, Lane, LoadCase, Wrench, laid, moved, opposite, padded, total
from soutwb.language import capital, mark, titled, tr
from soutwb.model.polyline import Point, Polyline

TO_THE_FRONT, DOWN = (-1.0, 0.0), (0.0, -1.0)
_NOTICED = 10 * NIL
_KINDS = {
    roles.WEIGHT.kind: (mark("Self weight"), "DEAD_LOAD_G"),
    roles.SOIL_WEIGHT.kind: (mark("Weight of the soil"), "DEAD_LOAD_G"),
    roles.EARTH.kind: (mark("Earth pressure"), "EARTH_PRESSURE"),
    roles.WEDGE.kind: (mark("More thrust by trial wedges"), "EARTH_PRESSURE"),
    roles.WATER.kind: (mark("Water pressure"), "WATER_PRESSURE"),
    roles.UPLIFT.kind: (mark("Uplift"), "BUOYANCY"),
    roles.ANCHOR.kind: (mark("Anchors, after losses"), "PRESTRESSING_P"),
    roles.ANCHOR_LOSS.kind: (mark("Anchors, load lost with time"), "PRESTRESSING_P"),
    roles.LOAD_THRUST: (mark("Thrust of {load}"), ""),
    roles.LOAD_WEIGHT: (mark("Weight of {load}"), ""),
    roles.LOAD_EXCESS: (mark("Thrust of the factored loads, beyond proportion"), ""),
    roles.ON_WALL: (mark("On the wall: {load}"), ""),
}
_BY_ACTION = {"permanent": "COMPLETION_G1", "variable": "LIVE_LOAD_Q", "accidental": "IMPACT"}


class Source(NamedTuple):
    """What one load case holds. A code factors the earthquake's part of an action as it does the action."""

    role: Role
    is_seismic: bool = False

    @classmethod
    def of(cls, force: Force) -> "Source":
        return cls(force.role, force.nature in ("inertia", "seismic increase"))

    @property
    def key(self) -> str:
        return f"{self.role.kind.value}-{self.role.rank}" + "-seismic" * self.is_seismic


def wrench_of(force: Force, point: Point) -> Wrench:
    return moved((-force.horizontal, -force.vertical, -force.moment), (force.x, force.level), point)


def load_cases(skeleton: Skeleton, loads: CharacteristicActions) -> dict[Source, LoadCase]:
    found = {}
    for source, acts in _Placing(skeleton, loads).acts.items():
        role, (title, origin) = source.role, _KINDS[source.role.kind]
        name, origin = tr(title, load=role.load), origin or _BY_ACTION[role.action]
        if source.is_seismic:
            name, origin = titled(tr("Earthquake"), name), "EARTHQUAKE_E"
        elif role.kind == roles.ON_WALL and loads.state.wind:
            origin = "WIND_W"
        action = "accidental" if source.is_seismic else role.action
        if kept := tuple(each for each in acts if each.matters):
            found[source] = LoadCase(source.key, capital(name), kept, action, origin, tr("Unfactored."))
    return found


class _Placing:
    def __init__(self, skeleton: Skeleton, loads: CharacteristicActions) -> None:
        self.skeleton, self.loads, self.body = skeleton, loads, loads.body
        self.is_plain = loads.project.wall.type == "gravity"
        self.acts: dict[Source, list[Act]] = defaultdict(list)
        self._own_weight()
        self._pressures()
        self._applied()
        self._on_shelf()
        above = [self._above(rank, level) for rank, (_, level) in enumerate(skeleton.cuts)]
        self._settle_cuts(above)
        self._on_base(above[-1] if above else [])
        self._settle_base()

    def _own_weight(self) -> None:
        body, wall, quake = self.body, self.loads.project.wall, self.loads.state.quake
        if isinstance(body, Block):
            return
        for lane in self.skeleton.upright:
            if isinstance(body, Stack):
                area = (lane.beam.profiles[0].depth or 0.0) * lane.beam.length
                weight = Polyline.level(sum(unit_weights(wall).values()) * area / (lane.first - lane.last))
                weight = weight.cut(lane.last, lane.first)
            else:
                depths = tuple((level, body.thickness_at(level)) for level in (body.foot, body.top))
                weight = Polyline(depths).scaled(wall.unit_weight)
            self.acts[Source(roles.WEIGHT)] += laid("own", tr("Self weight"), [lane], weight, DOWN)
            if quake:
                self.acts[Source(roles.WEIGHT, True)] += laid(
                    "own", tr("Inertia"), [lane], weight, (-quake.kh, -quake.kv)
                )

    def _pushes(self, level: float) -> list[PressureComponent]:
        loads = self.loads
        if isinstance(self.body, Block | Stack):
            return loads.pushes
        if self.is_plain:
            return self._upper(level).pushes
        return [push.above(level, loads.spread_length) for push in loads.earth_on_stem.pushes]

    def _upper(self, level: float) -> CharacteristicActions:
        return CharacteristicActions(self.loads.project, self.body.above(level), self.loads.state)

    def _pressures(self) -> None:
        loads, lanes = self.loads, self.skeleton.upright
        for push in self._pushes(self.body.foot):
            acts = self.acts[Source(push.role, push.diagram == "earthquake")]
            acts += laid(push.diagram, str(push.name), lanes, push.horizontal, TO_THE_FRONT)
            if isinstance(self.body, Block):
                acts += laid(f"{push.diagram}-drag", tr("Thrust, vertical"), lanes, push.vertical, DOWN)
        for key, name, profile in self._waters():
            on_wall = profile.cut(self.body.foot, self.body.top) if profile.xs[0] < self.body.foot else profile
            self.acts[Source(roles.WATER)] += laid(key, name, lanes, on_wall, TO_THE_FRONT)
        if loads.state.wind:
            for force in self._on_crest(self.body.foot):
                even = Polyline.level(force.horizontal / (self.body.top - self.body.foot))
                profile = even.cut(self.body.foot, self.body.top)
                self.acts[Source(force.role)] += laid("wind", force.name, lanes, profile, TO_THE_FRONT)

    def _waters(self) -> Iterator[tuple[str, str, Polyline]]:
        yield "behind", tr("Water behind"), self.loads.water_back
        yield "front", tr("Water in front"), self.loads.water_front.scaled(-1.0)
        yield "dynamic", tr("Hydrodynamic pressure"), self.loads.hydrodynamic

    def _on_crest(self, level: float) -> list[Force]:
        body = self.body if isinstance(self.body, Block) else self.body.above(level)
        return [force for force in self.loads.applied(body) if force.role.kind == roles.ON_WALL]

    def _applied(self) -> None:
        """A load on the crest is there in full, before it has spread along the wall."""
        upright, crest = self.skeleton.upright, self.skeleton.upright[0].beam.start
        for force in () if self.loads.state.wind else self._on_crest(self.body.top - 1e-6):
            self.acts[Source(force.role)].append(Act.point("crest", force.name, crest, wrench_of(force, crest.point)))
        for force in self.loads.applied(self.body):
            if force.role.kind != roles.ON_WALL:
                self._at_point("applied", force, upright, force.level)

    def _at_point(self, key: str, force: Force, lanes: Iterable[Lane], place: float) -> None:
        if lane := next((each for each in lanes if each.holds(place)), None):
            distance = min(max(lane.distance(place), 0.0), lane.beam.length)
            wrench = wrench_of(force, lane.beam.at(distance))
            self.acts[Source.of(force)].append(Act.point(key, force.name, lane.beam, wrench, distance))

    def _spread(self, key: str, lanes: Sequence[Lane], forces: Sequence[Force], less: Sequence[Force] = ()) -> None:
        kept = [(force, 1.0) for force in forces if force not in less]
        kept += [(force, -1.0) for force in less if force not in forces]
        for source in dict.fromkeys(Source.of(force) for force, _ in kept):
            own = [(force, way) for force, way in kept if Source.of(force) == source]
            if profiles := [padded(force.spread).scaled(way) for force, way in own if force.spread]:
                names = [force.name for force, way in own if force.spread and way > 0]
                name = names[0] if len(names) == 1 else tr(_KINDS[source.role.kind][0], load=source.role.load)
                self.acts[source] += laid(key, name, lanes, reduce(add, profiles), DOWN)

    def _on_shelf(self) -> None:
        lane, loads = self.skeleton.shelf, self.loads
        if lane and isinstance(loads, ShelfActions):
            self._spread("over", [lane], loads.on_shelf)
            for push in loads.earth_on_stem.pushes:
                drag = 0.0, -push.vertical.integral(start=loads.shelf.bottom)[0], 0.0
                act = Act.point("drag", tr("Thrust, vertical"), lane.beam.end, drag)
                self.acts[Source(push.role, push.diagram == "earthquake")].append(act)

    def _above(self, rank: int, level: float) -> list[Force]:
        """All that a cut carries."""
        loads, body = self.loads, self.body
        if rank == len(self.skeleton.cuts) - 1 and self.skeleton.base[0].beam.kind == "rigid":
            return [force for force in loads.forces if not (force.role == roles.UPLIFT and force.spread)]
        if isinstance(loads, StackActions):
            return loads.joints[rank].forces
        if self.is_plain:
            return self._upper(level).forces
        upper = body.above(level)
        found = [*weights.stem(loads.project, upper, loads.state.quake), *loads.applied(upper), *loads.on_stem(level)]
        profiles = [(push.role, push.diagram, push.horizontal) for push in self._pushes(level)]
        for role, diagram, profile in (*profiles, *((roles.WATER, "", each) for _, _, each in self._waters())):
            force, moment = profile.integral(start=level)
            pushing = Force(cause="", role=role, horizontal=force, level=level, moment=moment - force * level)
            found.append(replace(pushing, nature="seismic increase") if diagram == "earthquake" else pushing)
        return found

    def _sources(self, forces: Iterable[Force]) -> list[Source]:
        return list(dict.fromkeys([*self.acts, *map(Source.of, forces)]))

    def _settle_cuts(self, above: Sequence[Sequence[Force]]) -> None:
        skeleton = self.skeleton
        for source in self._sources(force for forces in above for force in forces):
            acts, added, before = self.acts[source], list[Act](), (skeleton.upright[0], 0.0)
            for (lane, level), forces in zip(skeleton.cuts, above, strict=True):
                beam, distance = lane.beam, lane.distance(level)
                middle, point = (distance + before[1] * (before[0] is lane)) / 2, beam.at(distance)
                wanted = [wrench_of(force, point) for force in forces if Source.of(force) == source]
                left = total([*wanted, opposite(skeleton.tree.carried([*acts, *added], beam, distance))])
                if max(map(abs, left)) > _NOTICED:
                    added.append(Act.point("", "", beam, moved(left, point, beam.at(middle)), middle))
                before = lane, distance
            for lane in skeleton.upright:
                if samples := tuple(each.samples[0] for each in added if each.on is lane.beam):
                    acts.append(Act("rest", tr("Remainder, by slice"), lane.beam, samples, "points"))

    def _on_base(self, on_wall: Sequence[Force]) -> None:
        body, lanes, forces = self.body, self.skeleton.base, self.loads.forces
        self._spread("over", lanes, forces, on_wall)
        for force in forces:
            if isinstance(body, Block) and Source.of(force) == Source(roles.WEIGHT):
                self._at_point("facing", force, lanes, force.x)
            elif body.heel > body.foot_back and lanes[-1].beam.kind == "beam" and force.role.kind in roles.THRUSTS:
                drag = Act.point("drag", tr("Thrust, vertical"), lanes[-1].beam.end, (0.0, -force.vertical, 0.0))
                self.acts[Source.of(force)].append(drag)

    def _settle_base(self) -> None:
        root, forces = self.skeleton.root, self.loads.forces
        for source in self._sources(forces):
            wanted = [wrench_of(force, root.point) for force in forces if Source.of(force) == source]
            left = total([*wanted, *(opposite(act.about(root.point)) for act in self.acts[source])])
            if max(map(abs, left)) > _NOTICED:
                self.acts[source].append(Act.point("rest", tr("Remainder, on the base"), root, left))
