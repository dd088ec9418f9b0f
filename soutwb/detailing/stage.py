"""A project as it stands at the end of one stage. A wall on a footing has only its finished state."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from soutwb.detailing.geometry.solids import Element
from soutwb.detailing.ground.terrain import Terrain, terrain_of
from soutwb.engine.angles import cosd
from soutwb.engine.walls.embedded.schedule import Phase, schedule
from soutwb.engine.walls.registry import body_of
from soutwb.language import tr
from soutwb.model import Anchor, Ground, Project, Strut, Water


@dataclass(frozen=True)
class ConstructionStage:
    project: Project
    phases: list[Phase]
    """Its stages; none for a wall on a footing."""
    phase: Phase | None

    @classmethod
    def of(cls, project: Project, stage: int = 0) -> ConstructionStage:
        """A stage that does not exist, such as 0, is the last. Raises InputError if the stages cannot be built."""
        phases = schedule(project, project.water.back, project.water.front)[1:] if project.wall.is_embedded else []
        return cls(project, phases, phases[stage - 1 if 0 < stage <= len(phases) else -1] if phases else None)

    @cached_property
    def terrain(self) -> Terrain:
        project, phase = self.project, self.phase
        if phase is None:
            reach = max((each.length + 0.5 for each in project.inclusions), default=0.0)
            block = max(body_of(project).heel, 0.0) if project.inclusions else 0.0
            return terrain_of(project.wall, project.footing, project.ground, reach, block)
        ends = (each.length * cosd(each.inclination) + (each.slab_length or 0.0) + 0.5 for each in project.anchors)
        return Terrain(
            project.wall, project.footing, Ground(back=phase.back, front=phase.front), max(ends, default=0.0)
        )

    @property
    def water(self) -> Water:
        return Water(back=self.phase.water_back, front=self.phase.water_front) if self.phase else self.project.water

    @property
    def deepest(self) -> float | None:
        return self.phase.deepest if self.phase else None

    def has(self, key: str, index: int) -> bool:
        """Whether this record of the project is in place."""
        project, phase = self.project, self.phase
        if phase and key in ("anchors", "struts"):
            return index + len(project.anchors) * (key == "struts") in phase.supports
        if phase and key in ("surcharges", "loads"):
            return index + len(project.surcharges) * (key == "loads") in phase.loads
        return True

    def soils(self, terrain: Terrain | None = None) -> list[Element]:
        terrain, layers = terrain or self.terrain, zip(self.project.layers, [None, *self.project.bottoms], strict=False)
        return [*(each for layer, top in layers for each in terrain.layer(layer, top)), *terrain.fill()]

    def named(self, supports: Sequence[Anchor | Strut]) -> list[Anchor | Strut]:
        """The project's supports, with those that were taken out again named as temporary."""
        return [
            each
            if self.phase is None or rank in self.phase.supports
            else replace(each, name=tr("{name} (temporary)", name=each.name))
            for rank, each in enumerate(supports)
        ]
