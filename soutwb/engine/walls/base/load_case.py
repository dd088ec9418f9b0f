"""A code's situation in one of its states."""

from dataclasses import dataclass
from functools import cached_property

from soutwb.engine.mechanics.combinations import UNFACTORED, Combination, combinations
from soutwb.engine.standards.code import Situation
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.reaction import Reaction


@dataclass(frozen=True)
class LoadCase:
    situation: Situation
    loads: CharacteristicActions
    name: str = ""
    """What the names of its combinations start with; by default the situation's."""

    @cached_property
    def combinations(self) -> list[Combination]:
        return combinations(self.situation, self.loads.roles, self.name)

    @cached_property
    def reactions(self) -> list[Reaction]:
        """In each combination. The first has every load present."""
        loads, is_design = self.loads, self.situation is not UNFACTORED
        return [reaction for each in self.combinations for reaction in loads.reactions(each, is_design)]

    @cached_property
    def tipping(self) -> list[Reaction]:
        return self.loads.tipping(self.reactions)
