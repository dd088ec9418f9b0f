"""The frame of a facing that rows of nails or strips hold. It is not designed, so only the rows have forces."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from soutwb.engine.results.load_cases import RowTension
from soutwb.engine.walls.registry import body_of, family_of
from soutwb.export.ifc.analysis.frame import (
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
from soutwb.export.ifc.analysis.statics import Span, line_loads, resultant
from soutwb.language import capital, tr
from soutwb.model import Nail, Project, Wall
from soutwb.model.polyline import Polyline

_SHORTEST_TIE = 0.05


def facing_frame(project: Project, rows: Sequence[RowTension]) -> Frame:
    """The frame of the facing of a section, whose straight wall is `project`."""
    wall, body = project.wall, body_of(project)
    ties = [_tie(wall, rank, row) for rank, row in enumerate(rows, 1)]
    pad = Support(tr("Foot of the facing"), (True, True))
    foot = Node("foot", pad.name, (body.back_at(body.base), body.base), pad)
    nodes = Node("crest", tr("Crest"), (0.0, body.top)), *(tie.start for tie in ties), foot
    material = Material(tr("Facing"), "concrete") if wall.facing_thickness else None
    profiles = slab(wall.facing_thickness) if material else ()
    facing = [
        Beam(f"facing-{rank}", tr("Facing"), start, end, "beam", material, profiles, Products(("facing",)))
        for rank, (start, end) in enumerate(pairwise(nodes), 1)
    ]
    groups, factored = [], tr("Factored, each row in its own worst combination.")
    for key, name, purpose, description, tensions in (
        ("unfactored", capital(tr("unfactored")), "SLS", tr("Unfactored."), [row.unfactored for row in rows]),
        ("design", tr("Design tension"), "ULS", factored, [row.design for row in rows]),
    ):
        pulled = [(row, tie, force) for row, tie, force in zip(rows, ties, tensions, strict=True) if force is not None]
        if None in tensions:
            description += " " + tr("A row is left out where the block above it has no balance.")
        if pulled:
            loads = tuple(load for pull in pulled for load in _pressure(*pull, facing) if load.is_significant)
            results = tuple(result for _, tie, force in pulled for result in _results(tie, force))
            title = tr("Pressure that the rows hold ({case})", case=name)
            case = LoadGroup(key, title, loads, "", "EARTH_PRESSURE", description)
            groups.append(ResultGroup(key, name, ((case, 1.0),), results, purpose, description))
    cases, remark = tuple(group.factors[0][0] for group in groups), tr("The facing is not designed, and has no forces.")
    return Frame("facing", tr("Facing"), remark, (*facing, *ties), cases, tuple(groups))


def _tie(wall: Wall, rank: int, row: RowTension) -> Beam:
    """A row as far as the line of greatest tension. Its section is that of a metre of wall, after corrosion."""
    record, name, (_, of_bars, of_steel) = row.record, str(row.name), family_of(wall).moduli(wall)
    if isinstance(record, Nail):
        material, kind = Material(tr("Nail steel"), "steel", of_bars), "tendon"
        depth = record.bar_diameter - record.corrosion
        profile = Profile(tr("Equivalent area"), record.area / record.spacing / depth, depth)
    elif record.type == "steel":
        material, kind = Material(tr("Steel"), "steel", of_steel), "strip"
        profile = Profile(tr("Equivalent area"), record.covered, record.thickness - record.corrosion)
    else:
        material, kind = Material(tr("Geogrid {strength:g} kN/m", strength=record.strength), "plastic"), "geogrid"
        profile = Profile(material.name)
    fixed, head = Support(tr("Line of greatest tension"), (True, True)), Node(f"head-{rank}", name, row.at(0.0))
    end = Node(f"peak-{rank}", fixed.name, row.at(max(min(row.peak, record.length), _SHORTEST_TIE)), fixed)
    products = Products((kind,), record.name, level=row.at(0.0)[1])
    return Beam(f"row-{rank}", name, head, end, "tie", material, (profile,), products)


def _pressure(row: RowTension, tie: Beam, tension: float, facing: Sequence[Beam]) -> list[Activity]:
    """A row's tension as a load on the facing: parallel to the row, and even over the height that it holds."""
    (x0, z0), (x1, z1) = row.at(0.0), row.at(1.0)
    even = Polyline.level(tension / (row.high - row.low)).cut(row.low, row.high)
    loads = list(line_loads(tie.key, tie.name, map(Span.by_level, facing), even, (x0 - x1, z0 - z1)))
    couple = 0.0, 0.0, -resultant(loads, tie.start.point)[2]
    return [*loads, Activity.point("couple", tr("Couple that centres the pressure on its row"), tie.start, couple)]


def _results(tie: Beam, tension: float) -> Iterator[Activity]:
    yield Activity("forces", tr("Tension"), tie, ((0.0, tension, 0.0, 0.0), (tie.length, tension, 0.0, 0.0)), "forces")
    yield Activity.point("held", tie.name, tie.end, (tension * tie.tangent[0], tension * tie.tangent[1], 0.0))
