"""The analysis of a wall whose stem and heel span between counterforts."""

from collections.abc import Iterator
from enum import Enum

from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.labels import Label
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.states import State
from soutwb.engine.walls.concrete.method import ReinforcedMethod
from soutwb.engine.walls.counterfort.design import CounterfortDesign
from soutwb.engine.walls.counterfort.family import FAMILY
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline

RibWeight = Enum("RibWeight", "CONCRETE REPLACED_SOIL")


class RibbedActions(CharacteristicActions):
    """The actions on a wall whose counterforts are averaged over its length, in place of as much soil."""

    @property
    def _ribs(self) -> tuple[Polyline, Polyline, float]:
        """The bottom and the top of a counterfort, and the share of the wall's length that they take."""
        body, wall = self.body, self.project.wall
        share = wall.counterforts * wall.counterfort_thickness / wall.length
        return body.back_surface, Polyline(((0.0, body.top), (body.heel, body.foot))), share

    @property
    def spread_length(self) -> float:
        """The length of one bay, as the stem is too thin to carry a load from one counterfort to the next."""
        return self.project.wall.length / self.project.wall.counterforts

    def _own_weight(self) -> Iterator[Force]:
        floor, top, share = self._ribs
        unit_weight = share * self.project.wall.unit_weight
        yield from super()._own_weight()
        yield from weights.slab(Label(RibWeight.CONCRETE), roles.WEIGHT, unit_weight, floor, top, self.state.quake)

    def _carried(self) -> Iterator[Force]:
        floor, top, share = self._ribs
        buried = top.minimum(self.project.ground.back)
        yield from super()._carried()
        yield from weights.removed(Label(RibWeight.REPLACED_SOIL), self.behind, floor, buried, self.state.quake, share)


class _CounterfortMethod(ReinforcedMethod):
    design = CounterfortDesign

    def validate(self, project: Project, body: Body) -> None:
        if project.footing.heel < FAMILY.shortest_heel:
            problem = tr(
                "is too short to carry counterforts; allowed: {shortest_heel} m or more",
                shortest_heel=FAMILY.shortest_heel,
            )
            raise InputError("footing.heel", problem)

    def actions(self, project: Project, body: Body, state: State) -> CharacteristicActions:
        return RibbedActions(project, body, state)


METHOD = _CounterfortMethod()
