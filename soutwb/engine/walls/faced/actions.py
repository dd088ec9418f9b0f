"""The forces on a block of soil behind a facing, and what its facing brings onto the rows."""

from collections.abc import Callable, Iterator
from enum import Enum
from typing import Generic

import numpy as np

from soutwb.cached import cached_property
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force, Trace
from soutwb.engine.results.labels import Label
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.common.site import SLACK
from soutwb.engine.walls.faced.body import SoilBlock
from soutwb.engine.walls.faced.rows import InclusionRow, R, rows_of
from soutwb.model import Layer, Project
from soutwb.model.polyline import Polyline

BlockName = Enum("BlockName", "FACING SOIL SOIL_UNDER_FACING TENSION TENSION_TAG GREATEST_TENSION")


def fill_of(project: Project) -> Layer | None:
    """The reinforced fill, if the wall has one."""
    wall = project.wall
    return Layer(unit_weight=wall.fill_unit_weight, friction_angle=wall.fill_friction_angle) if project.strips else None


class BlockActions(CharacteristicActions):
    """The actions on the facing and the soil of the block, as one rigid wall."""

    body: SoilBlock

    @cached_property
    def within(self) -> Column:
        """The soil of the block. A reinforced fill reaches up to the ground."""
        fill, behind = fill_of(self.project), self.behind
        return Column([fill], behind.water, behind.water_weight) if fill else behind

    def _own_weight(self) -> Iterator[Force]:
        body = self.body
        x, level = (body.toe + body.back_at(body.base) + body.crest_front) / 4, (body.top + body.base) / 2
        weight = Force(cause=Label(BlockName.FACING), vertical=body.facing_area * self.project.wall.unit_weight, x=x)
        return weights.with_inertia(weight, weight.vertical, level, self.state.quake)

    def _carried(self) -> Iterator[Force]:
        """The weight of the soil of the block, of that under a leaning facing, and of the loads on the block."""
        body, ground, quake = self.body, self.project.ground.back, self.state.quake
        base = Polyline.level(body.base)
        yield from weights.soil(Label(BlockName.SOIL), self.within, base.cut(0.0, body.heel), ground, quake)
        if body.lean:
            floor, face = base.cut(body.face.xs[0], 0.0), body.face.minimum(Polyline.level(ground.at(0.0)))
            yield from weights.soil_under(Label(BlockName.SOIL_UNDER_FACING), self.within, floor, face, quake)
        yield from self._surcharges((body.heel, body.base), "block")


class RowActions(BlockActions, Generic[R]):
    """The actions on the whole block, and on the rows that hold its facing."""

    tension_unit = "kN/m"

    @cached_property
    def rows(self) -> list[InclusionRow[R]]:
        return rows_of(self.project.inclusions, self.project, self.body)  # type: ignore[arg-type]

    def active_length(self, row: InclusionRow[R]) -> float:
        """The length La of a row from the facing to the line of greatest tension, in m."""
        raise NotImplementedError

    def unfactored_tensions(self) -> list[float | None]:
        """The tension of each row with every load present. None where the block above a row has no balance."""
        raise NotImplementedError

    def crest_pull(self, factor: Callable[[roles.Role], Array]) -> Array:
        """The pull of the loads on the facing on the top row, in kN/m. The facing is hinged on the second."""
        hinge = self.rows[1].level if len(self.rows) > 1 else self.body.base
        loads = self.applied(self.body.above(min(self.body.top, self.project.ground.back.at(0.0)) - SLACK))
        moment = sum(factor(load.role) * (load.horizontal * (load.level - hinge) + load.moment) for load in loads)
        return np.asarray(np.maximum(moment, 0.0) / (self.rows[0].level - hinge))

    @cached_property
    def water_on_rows(self) -> list[float]:
        """The net thrust of the water on the facing that each row holds, in kN/m."""
        net = self.water_back - self.water_front + self.hydrodynamic
        return [max(net.integral(row.low, row.high)[0], 0.0) for row in self.rows]

    def traces(self) -> Iterator[Trace]:
        """The lines of the rows, each with its tension drawn on it, and the line of greatest tension."""
        tensions = [tension for tension in self.unfactored_tensions() if tension is not None]
        if len(tensions) < len(self.rows):
            return
        scale = 0.6 * min(row.height for row in self.rows) / max(*tensions, 1e-9)
        for row, tension in zip(self.rows, tensions, strict=True):
            front, head, tip = (row.x + self.body.crest_front, row.level), row.at(0.0), row.at(row.record.length)
            x, level = row.at(min(self.active_length(row), row.record.length))
            diagram = (x, level + scale * tension), (row.x, row.level + 0.75 * scale * tension)
            tag = Label(BlockName.TENSION_TAG, tension=tension, unit=self.tension_unit)
            yield Trace("tension", Label(BlockName.TENSION), (front, head, tip, *diagram, head, front), tag)
        line = (row.at(self.active_length(row)) for row in self.rows)
        yield Trace("peak", Label(BlockName.GREATEST_TENSION), (*line, self.body.face.points[0]))
