"""The forces in the wall under one set of earth pressures."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.beam.mesh import first_fall
from soutwb.engine.walls.embedded.stage_loads import StageLoads
from soutwb.engine.walls.embedded.water import BACK, FRONT


@dataclass(frozen=True, kw_only=True)
class Bending:
    """Per metre of wall. Each level comes twice, for the shear just above it and just below."""

    loading: StageLoads
    earth: Array
    """Behind and in front, by cell."""
    water: Array
    supports: dict[int, float]
    """The horizontal force of each, by its rank."""
    levels: Array
    shear: Array
    moment: Array
    displacement: Array | None = None

    @classmethod
    def of(
        cls, loading: StageLoads, earth: Array, water: Array, supports: dict[int, float], end: float | None = None
    ) -> Bending:
        """Down to the toe, or to `end`."""
        mesh, net, points = loading.mesh, earth[BACK] - earth[FRONT] + water, loading.point_loads(supports)
        levels, shear = np.repeat(mesh.nodes, 2), mesh.shears(net, points)
        moment = np.repeat(mesh.moments(mesh.at_nodes(net) + points, loading.crest.couple), 2)
        if end is not None:
            kept = levels > end
            shear, moment = (np.append(each[kept], np.interp(-end, -levels, each)) for each in (shear, moment))
            levels = np.append(levels[kept], end)
        return cls(
            loading=loading, earth=earth, water=water, supports=supports, levels=levels, shear=shear, moment=moment
        )

    @property
    def loads(self) -> StageLoads:
        return self.loading

    @cached_property
    def zero_shear(self) -> float:
        """The level under the dig at which the passive pressure has made up for the push above; else the toe."""
        pushed = self.levels[(self.levels <= self.loading.phase.dig + 1e-6) & (self.shear > 1e-6)]
        found = first_fall(self.levels, self.shear, float(pushed[0]) - 1e-9) if pushed.size else None
        return max(float(self.levels[-1]) if found is None else found, self.loading.site.wall.toe)

    @property
    def axial(self) -> float:
        """The downward load from the crest and from the anchors."""
        anchors = self.loading.site.project.anchors
        pulls = (
            force * tand(anchors[rank].inclination) for rank, force in self.supports.items() if rank < len(anchors)
        )
        return self.loading.crest.vertical + sum(pulls)

    def behind(self, level: float) -> tuple[float, float]:
        """The horizontal and the vertical force of the soil on the back of the wall, above a level."""
        mesh = self.loading.mesh
        forces = self.earth[BACK] * np.clip(mesh.edges[:-1] - level, 0, mesh.lengths)
        return float(forces.sum()), float(forces @ self.loading.wall_friction)

    @property
    def mobilised(self) -> tuple[float, float]:
        """The force of the soil in front, and the most that it could give."""
        loading = self.loading
        lengths = loading.mesh.lengths
        return float(self.earth[FRONT] @ lengths), float(loading.passive[FRONT] * loading.share @ lengths)


WallForces = Bending


def largest(values: Array) -> float:
    return float(np.abs(values).max())
