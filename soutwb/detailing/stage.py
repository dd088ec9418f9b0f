"""A straight wall as it stands at the end of one stage. Most walls have only their finished state."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from soutwb.detailing.geometry.solids import Element, RecordId, built_from
from soutwb.detailing.ground.terrain import Terrain
from soutwb.language import tr
from soutwb.model import Anchor, Nail, Project, Strip, Strut, Water

if TYPE_CHECKING:
    from soutwb.engine.walls.embedded.schedule import Phase

RowRecord = Anchor | Strut | Strip | Nail
"""A record that is repeated along the wall."""


@dataclass(frozen=True)
class ConstructionStage:
    """A project with the ground that it has then. `walls.registry.stage_of` makes one."""

    project: Project
    terrain: Terrain
    phases: Sequence[Phase] = ()
    """All the stages of a wall that is built in stages, of which this is `phase`."""
    phase: Phase | None = None

    @property
    def water(self) -> Water:
        return Water(back=self.phase.water_back, front=self.phase.water_front) if self.phase else self.project.water

    @property
    def deepest(self) -> float | None:
        """The lowest level that has been dug to in front."""
        return self.phase.deepest if self.phase else None

    def has(self, key: str, index: int) -> bool:
        """Whether a record is in place, by its part of the project and its rank there."""
        project, phase = self.project, self.phase
        if phase and key in ("anchors", "struts"):
            return index + (len(project.anchors) if key == "struts" else 0) in phase.supports
        if phase and key in ("surcharges", "loads"):
            return index + (len(project.surcharges) if key == "loads" else 0) in phase.loads
        return True

    def soils(self, terrain: Terrain | None = None) -> list[Element]:
        """The layers and any reinforced fill, in the stage's terrain unless another is given."""
        terrain, tops, found = terrain or self.terrain, [None, *self.project.bottoms], []
        for rank, layer in enumerate(self.project.layers):
            found += built_from(("layers", rank), terrain.layer(layer, tops[rank]))
        return found + terrain.fill()


def rows_of(project: Project, stage: ConstructionStage | None) -> Iterator[tuple[RecordId, RowRecord]]:
    """The anchors, struts, strips and nails. Those that are not in place in the stage are named as temporary."""
    for key in ("anchors", "struts", "strips", "nails"):
        for rank, row in enumerate(getattr(project, key)):
            is_temporary = stage and not stage.has(key, rank)
            yield (key, rank), replace(row, name=tr("{name} (temporary)", name=row.name)) if is_temporary else row
