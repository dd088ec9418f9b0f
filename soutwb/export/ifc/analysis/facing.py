"""The facing of a reinforced or a nailed wall, held by its rows.

The calculation gives the tension of each row and does not design the facing, which so has no forces here.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from soutwb.engine.angles import cosd, sind
from soutwb.engine.mechanics.combinations import UNFACTORED
from soutwb.engine.results.sections import Section
from soutwb.engine.standards.ec2.strength import STEEL_MODULUS
from soutwb.engine.standards.ec3.members import MODULUS
from soutwb.engine.walls.base import load_case
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.faced.block import InclusionRow
from soutwb.engine.walls.nailed.analysis import NailLoads
from soutwb.engine.walls.reinforced_soil.analysis import FillLoads
from soutwb.export.ifc.analysis.bodies import slab
from soutwb.export.ifc.analysis.frame import (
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
    total,
)
from soutwb.language import capital, mark, tr
from soutwb.model import Nail
from soutwb.model.polyline import Polyline

_COLUMN = mark("Design tension")
_SHORTEST = 0.05


def facing_frame(loads: CharacteristicActions, section: Section) -> Frame:
    assert isinstance(loads, FillLoads | NailLoads)
    body, wall = loads.body, loads.project.wall
    rows: Sequence[InclusionRow[Any]] = loads.rows
    ties = [_tie(rank, row, loads.peak(row)) for rank, row in enumerate(rows, 1)]
    pad = Support(tr("Foot of the facing"), (True, True))
    nodes = [
        Node("crest", tr("Crest"), (0.0, body.top)),
        *(tie.start for tie in ties),
        Node("foot", pad.name, (body.back_at(body.base), body.base), pad),
    ]
    material = Material(tr("Facing"), "concrete") if wall.facing_thickness else None
    profiles, hosts = slab(wall.facing_thickness) if material else (), Hosts(("facing",))
    facing = [
        Beam(f"facing-{rank}", tr("Facing"), start, end, "beam", material, profiles, hosts)
        for rank, (start, end) in enumerate(pairwise(nodes), 1)
    ]
    outcomes = []
    for key, name, purpose, description, tensions in (
        ("unfactored", capital(str(UNFACTORED.title)), "SLS", tr("Unfactored."), _unfactored(loads)),
        ("design", tr(_COLUMN), "ULS", tr("Factored, each row in its own worst combination."), _design(section, rows)),
    ):
        pulls, results = [], []
        for row, tie, tension in zip(rows, ties, tensions, strict=True):
            if tension is not None:
                pulls += _pull(row, tie, tension, facing)
                held = tension * tie.tangent[0], tension * tie.tangent[1], 0.0
                along = (0.0, tension, 0.0, 0.0), (tie.length, tension, 0.0, 0.0)
                results += [
                    Act("forces", tr("Tension"), tie, along, "forces"),
                    Act.point("held", row.name, tie.end, held),
                ]
        if None in tensions:
            description += " " + tr("A row is left out where the block above it has no balance.")
        if pulls:
            title = tr("Pressure that the rows hold ({case})", case=name)
            case = LoadCase(
                key, title, tuple(each for each in pulls if each.matters), "", "EARTH_PRESSURE", description
            )
            outcomes.append(Outcome(key, name, ((case, 1.0),), tuple(results), purpose, description))
    cases = tuple(each.factors[0][0] for each in outcomes)
    description = tr("The facing is not designed, and has no forces.")
    return Frame("facing", tr("Facing"), description, (*facing, *ties), cases, tuple(outcomes))


def _tie(rank: int, row: InclusionRow[Any], peak: float) -> Beam:
    """From the facing to the line of greatest tension. Its section is that of a metre of wall, after corrosion."""
    record = row.record
    if isinstance(record, Nail):
        material, kinds = Material(tr("Nail steel"), "steel", STEEL_MODULUS), ("tendon",)
        depth = record.bar_diameter - record.corrosion
        profile = Profile(tr("Equivalent area"), record.area / record.spacing / depth, depth)
    elif record.type == "steel":
        material, kinds = Material(tr("Steel"), "steel", MODULUS), ("strip",)
        profile = Profile(tr("Equivalent area"), record.covered, record.thickness - record.corrosion)
    else:
        material, kinds = Material(tr("Geogrid {strength:g} kN/m", strength=record.strength), "plastic"), ("geogrid",)
        profile = Profile(material.name)
    held = Support(tr("Line of greatest tension"), (True, True))
    head = Node(f"head-{rank}", row.name, row.at(0.0))
    end = Node(f"peak-{rank}", held.name, row.at(max(min(peak, record.length), _SHORTEST)), held)
    hosts = Hosts(kinds, tr("{name} at {level:+.2f}", name=record.name, level=row.level))
    return Beam(f"row-{rank}", row.name, head, end, "tie", material, (profile,), hosts)


def _pull(row: InclusionRow[Any], tie: Beam, tension: float, facing: Sequence[Beam]) -> list[Act]:
    """Even over the height that the row holds, and parallel to it."""
    angle, even = getattr(row.record, "inclination", 0.0), Polyline.level(tension / (row.high - row.low))
    lanes, way = (Lane.of(each, 1) for each in facing), (-cosd(angle), sind(angle))
    acts = list(laid(tie.key, row.name, lanes, even.cut(row.low, row.high), way))
    couple = 0.0, 0.0, -total(act.about(tie.start.point) for act in acts)[2]
    return [*acts, Act.point("couple", tr("Couple that centres the pressure on its row"), tie.start, couple)]


def _unfactored(loads: FillLoads | NailLoads) -> list[float | None]:
    """Per metre of wall."""
    if isinstance(loads, NailLoads):
        pulls = loads.tensions(loads.combinations(load_case.LoadCase(UNFACTORED, loads))[0])
        return [pull.force / row.record.spacing for pull, row in zip(pulls, loads.rows, strict=True)]
    usual = ([load_case.LoadCase(UNFACTORED, layer).reactions[0]] for layer in loads.layers)
    return [next(loads.tensions(rank, reactions)).force for rank, reactions in enumerate(usual)]


def _design(section: Section, rows: Sequence[InclusionRow[Any]]) -> list[float | None]:
    table, column = next(
        (table, rank) for table in section.tables for rank, (title, _) in enumerate(table.head) if title == _COLUMN
    )
    shares = (row.record.spacing if isinstance(row.record, Nail) else 1.0 for row in rows)
    cells = (each[column] for each in table.rows)
    return [cell / share if isinstance(cell, float) else None for cell, share in zip(cells, shares, strict=True)]
