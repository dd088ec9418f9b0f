"""The words that reinforced fill and nailed ground share: the block, its rows and their table."""

from collections.abc import Iterator

from soutwb.engine.results.labels import worded
from soutwb.engine.results.tables import Table
from soutwb.engine.walls.faced.actions import BlockActions, BlockName
from soutwb.engine.walls.faced.method import FacedNote, RowTable
from soutwb.engine.walls.faced.rows import RowName
from soutwb.engine.working.catalogue import steps_of, tables_of, texts
from soutwb.engine.working.results import cell
from soutwb.language import mark, titled, tr
from soutwb.model import Nail


@steps_of(BlockActions)
def _facing_weight(actions: BlockActions) -> Iterator[str]:
    body, gamma = actions.body, actions.project.wall.unit_weight
    if body.facing_area:
        numbers = f"{gamma:g} × {-body.crest_front:.3f} × {body.top - body.base:.3f} = {gamma * body.facing_area:.2f}"
        yield titled(worded(BlockName.FACING), f"V = γ t h = {numbers} kN/m")


@tables_of(RowTable)
def _rows(table: RowTable) -> Iterator[Table]:
    if isinstance(table.rows[0].row.record, Nail):
        title, name, bonded, unit = tr("Each row of nails"), mark("Row"), mark("Beyond the line"), "kN"
        kinds = [mark("Bar"), mark("Bond"), mark("Head")]
    else:
        title, name, bonded, unit = tr("Each layer"), mark("Layer"), "Le", "kN/m"
        kinds = [mark("Rupture"), mark("Pull-out"), mark("Connection"), mark("Sliding")]
    head = (name, ""), (mark("Level"), "m"), (mark("Length"), "m"), (bonded, "m"), (mark("Design tension"), unit)
    rows = tuple(
        (row.record.name, row.level, row.record.length, bond_length, tension, *map(cell, checks))
        for row, bond_length, tension, checks in table.rows
    )
    yield Table(title, (*head, *((kind, "%") for kind in kinds)), rows)


texts(
    {
        RowName.AT_LEVEL: mark("{name} at {level:+.2f} m"),
        BlockName.FACING: mark("Facing"),
        BlockName.SOIL: mark("Block of soil"),
        BlockName.SOIL_UNDER_FACING: mark("Soil under the leaning facing"),
        BlockName.TENSION: mark("Tension"),
        BlockName.TENSION_TAG: lambda tension, unit: f"{tension:.1f} {unit}",
        BlockName.GREATEST_TENSION: mark("Line of greatest tension"),
        FacedNote.CREST_LOAD: mark(
            "A vertical load on the crest goes down the facing, whose strength and bearing are not checked."
        ),
        FacedNote.SHORT_ROWS: mark(
            "The block ends at the shortest row: leave out short rows that only hold the facing."
        ),
    }
)
