"""The members of a wall that stands on a base: a stem on its footing, a stack of courses, or a block of soil."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from soutwb.detailing.parts.concrete import concrete_name
from soutwb.engine.standards.ec2.service import secant_modulus
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.faced.body import Block
from soutwb.engine.walls.stacked.body import Stack
from soutwb.export.ifc.analysis.frame import SHORTEST, Beam, Hosts, Lane, Material, Node, Profile, Support, Tree
from soutwb.language import tr
from soutwb.model import Project, Wall
from soutwb.model.polyline import Point, Polyline

_STEM_SLICES, _SLAB_SLICES = 12, 4


@dataclass
class Skeleton:
    root: Node
    """Where the wall meets its base."""
    upright: list[Lane]
    """By level, from the crest down."""
    base: list[Lane]
    """By x, from the toe."""
    cuts: list[tuple[Lane, float]] = field(default_factory=list)
    """The levels, from the top down, at which the forces are those that the wall is checked for."""
    shelf: Lane | None = None
    key: Beam | None = None
    links: list[Beam] = field(default_factory=list)
    stations: dict[str, list[float]] = field(default_factory=dict)
    """By member, the distances at which its forces are given."""

    def __post_init__(self) -> None:
        lanes = (each.beam for each in (*self.upright, *self.base, self.shelf) if each)
        self.beams = [*lanes, *filter(None, [self.key]), *self.links]
        self.tree = Tree(self.beams, self.root)


def concrete(wall: Wall, modulus: float | None = None) -> Material:
    return Material(concrete_name(wall), "concrete", modulus or secant_modulus(wall.concrete_strength))


def slab(*depths: float) -> tuple[Profile, ...]:
    rounded = dict.fromkeys(round(each, 4) for each in depths)
    return tuple(Profile(f"1000 × {1000 * each:g}", 1.0, each) for each in rounded)


def skeleton(project: Project, body: Body) -> Skeleton:
    wall = project.wall
    if isinstance(body, Stack):
        return _stack(wall, body)
    return _block(body, project.ground.back) if isinstance(body, Block) else _stem_on_footing(project, body)


def _middle(first: Point, second: Point) -> Point:
    return (first[0] + second[0]) / 2, (first[1] + second[1]) / 2


def _ground() -> Support:
    return Support(tr("Ground under the base"), (True, True), tr("The pressure is linear, with no tension."))


def _rigid_base(body: Body, root: Node, hosts: Hosts) -> list[Lane]:
    toe = Node("toe", tr("Front of the base"), (body.toe, body.base))
    heel = Node("heel", tr("Back of the base"), (body.heel, body.slab_at(body.heel)))
    halves = ("toe", toe, root), ("heel", root, heel)
    return [
        Lane.of(Beam(key, tr("Base"), start, end, "rigid", hosts=hosts, bed=_ground()), 0)
        for key, start, end in halves
        if end.point[0] - start.point[0] > SHORTEST
    ]


def _block(body: Block, ground: Polyline) -> Skeleton:
    """A rigid body, whose back is the plane of the thrust."""
    root, top = (
        Node("root", tr("Back of the base"), (body.heel, body.base)),
        (body.heel, max(body.top, ground.at(body.heel))),
    )
    hosts = Hosts(("fill", "facing"))
    back = Beam("back", tr("Back of the block"), Node("crest", tr("Top of the block"), top), root, "rigid", hosts=hosts)
    return Skeleton(root, [Lane.of(back, 1)], _rigid_base(body, root, hosts))


def _stack(wall: Wall, body: Stack) -> Skeleton:
    """Each course on its own axis, with a rigid link along a joint where the next one's is elsewhere."""
    material, hosts = Material(tr(wall.type), "block"), Hosts(("courses",))
    node, level = Node("crest", tr("Crest"), _middle(*body.courses[0][2:])), body.top
    lanes, links = [], []
    for rank, course in enumerate(body.courses, 1):
        if math.dist(node.point, top := _middle(*course[2:])) > SHORTEST:
            head = Node(f"top-{rank}", tr("Top of course {rank}", rank=rank), top)
            links.append(Beam(f"link-{rank}", tr("Rigid link"), node, head, "rigid"))
            node = head
        foot = Node(f"joint-{rank}", tr("Under course {rank}", rank=rank), _middle(*course[:2]))
        name, profiles = tr("Course {rank}", rank=rank), slab(math.dist(*course[:2]))
        low = min(course[1][1], level - SHORTEST)
        lanes.append(Lane(Beam(f"course-{rank}", name, node, foot, "beam", material, profiles, hosts), level, low))
        node, level = foot, low
    found = Skeleton(node, lanes, _rigid_base(body, node, hosts), [(each, each.last) for each in lanes], links=links)
    found.stations = {each.beam.key: [0.0, each.beam.length] for each in lanes}
    return found


def _chain(key: str, name: str, nodes: list[Node]) -> Iterator[Beam]:
    """The second member of `stem` is `stem-2`."""
    for rank, (start, end) in enumerate(pairwise(nodes), 1):
        yield Beam(key if rank == 1 else f"{key}-{rank}", name, start, end)


def _stem_on_footing(project: Project, body: Body) -> Skeleton:
    """The axis of the stem goes on to that of the footing."""
    wall = project.wall
    material, height = concrete(wall), body.top - body.foot
    taper = (body.thickness_at(body.foot) - body.thickness_at(body.top)) / height
    lean = (body.foot_front + body.foot_back - body.crest_front) / 2 / height

    def on_axis(level: float) -> Point:
        return min(max(body.crest_front / 2 + lean * (body.top - level), body.toe), body.rear), level

    level = body.foot
    for _ in range(8):
        level = _in_slab(body, on_axis(level)[0])[1]
    root = Node("root", tr("Foot of the stem"), on_axis(level))
    nodes = [Node("crest", tr("Crest"), on_axis(body.top)), root]
    shelf = None
    if body.shelf:
        top, bottom, tip = body.shelf
        nodes.insert(1, Node("shelf-root", tr("Root of the shelf"), on_axis((top + bottom) / 2)))
        end = Node("shelf-tip", tr("Tip of the shelf"), (tip, (top + bottom) / 2))
        beam = Beam("shelf", tr("Shelf"), nodes[1], end, "beam", material, slab(top - bottom), Hosts(("shelf",)))
        shelf = Lane.of(beam, 0)
    upright = []
    for beam in _chain("stem", tr("Stem"), nodes):
        depths = (wall.top_thickness + taper * (body.top - each.point[1]) for each in (beam.start, beam.end))
        ribs = tr("Its forces are those of the stem and the counterforts together.") * bool(wall.counterforts)
        hosts = Hosts(("stem", "counterfort"))
        upright.append(
            Lane.of(replace(beam, material=material, profiles=slab(*depths), hosts=hosts, description=ribs), 1)
        )
    base, key = (
        _footing(wall, body, root) if body.base < body.foot else (_rigid_base(body, root, Hosts(("stem",))), None)
    )
    # A force right on a cut would be on neither side of it.
    loaded = [each.level for each in project.anchors]
    loaded += [project.ground.back.at(0.0) for each in project.surcharges if each.type == "paving"]
    even = (body.foot + height * step / _STEM_SLICES for step in range(1, _STEM_SLICES))
    levels = [body.foot, *(each for each in even if all(abs(each - other) > 1e-3 for other in loaded))]
    if body.shelf:
        top, bottom, _ = body.shelf
        levels = [*(each for each in levels if not bottom - SHORTEST < each < top + SHORTEST), top + 1e-4, bottom]
    cuts = [(next(lane for lane in upright if lane.holds(each)), each) for each in sorted(levels, reverse=True)]
    found = Skeleton(root, upright, base, cuts, shelf, key)
    found.stations = _stations(body, found)
    return found


def _in_slab(body: Body, x: float) -> Point:
    return x, (body.foot + body.slab_at(x)) / 2


def _footing(wall: Wall, body: Body, root: Node) -> tuple[list[Lane], Beam | None]:
    material, hosts = concrete(wall), Hosts(("footing",))
    toe = Node("toe", tr("Front of the base"), _in_slab(body, body.toe))
    heel = Node("heel", tr("Back of the base"), _in_slab(body, body.heel))
    nodes, key = [root, *(each for each in (toe, heel) if abs(each.point[0] - root.point[0]) > SHORTEST)], None
    if body.key:
        x = sum(body.key) / 2
        head = (
            root if abs(x - root.point[0]) <= SHORTEST else Node("key-root", tr("Root of the key"), _in_slab(body, x))
        )
        nodes += [head] * (head is not root)
        bed = Support(tr("Ground against the key"), (False, True), tr("It takes all the horizontal force, evenly."))
        tip = Node("key-tip", tr("Tip of the key"), (head.point[0], body.bottom))
        key = Beam("key", tr("Key"), head, tip, "beam", material, slab(body.key[1] - body.key[0]), hosts, bed)
    nodes.sort(key=lambda node: node.point[0])
    rank, lanes = nodes.index(root), []
    for beam in (*_chain("toe", tr("Toe"), nodes[: rank + 1]), *_chain("heel", tr("Heel"), nodes[rank:])):
        profiles = slab(*(body.foot - body.slab_at(each.point[0]) for each in (beam.start, beam.end)))
        lanes.append(Lane.of(replace(beam, material=material, profiles=profiles, hosts=hosts, bed=_ground()), 0))
    return lanes, key


def _stations(body: Body, found: Skeleton) -> dict[str, list[float]]:
    """From the faces outwards: there are no beam forces inside the joint of two members."""

    def steps(root: float, tip: float) -> list[float]:
        return [root + (tip - root) * step / _SLAB_SLICES for step in range(_SLAB_SLICES + 1)] * (root != tip)

    def on(lane: Lane, places: list[float]) -> list[float]:
        inside = (min(max(lane.distance(each), 0.0), lane.beam.length) for each in places if lane.holds(each))
        return sorted({round(each, 5): each for each in inside}.values())

    stations = {lane.beam.key: on(lane, [body.top, *(level for _, level in found.cuts)]) for lane in found.upright}
    xs = [*steps(body.foot_front, body.toe), *steps(body.foot_back, body.heel)]
    if found.key and body.key:
        xs += [x for x in (*body.key, found.key.start.point[0]) if not body.foot_front < x < body.foot_back]
        stations["key"] = on(Lane.of(found.key, 1), steps(body.bottom + body.key_depth, body.bottom))
    if found.shelf and body.shelf:
        stations["shelf"] = on(found.shelf, steps(body.back_at(body.shelf.top), body.shelf.tip))
    return stations | {lane.beam.key: on(lane, xs) for lane in found.base if lane.beam.kind == "beam"}
