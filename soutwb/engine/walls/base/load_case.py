"""A code's situation in one of its states."""

from dataclasses import dataclass

from soutwb.cached import cached_property
from soutwb.engine.mechanics.combinations import Combinations, combinations
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.standards.code import Situation
from soutwb.engine.standards.situations import UNFACTORED
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.reaction import Reactions


@dataclass(frozen=True)
class LoadCase:
    """The actions of one state, under the factors of one situation."""

    situation: Situation
    actions: CharacteristicActions
    name: Name = ""
    """The start of the names of its combinations; by default the situation's title."""

    @classmethod
    def named(cls, situation: Situation, actions: CharacteristicActions) -> "LoadCase":
        """The load case under the names of its situation and its state."""
        return cls(situation, actions, joined(situation.title, *actions.state.labels))

    @cached_property
    def combinations(self) -> Combinations:
        return combinations(self.situation, self.actions.roles, self.name)

    @cached_property
    def reactions(self) -> Reactions:
        """The reactions under the base in each combination. The first has every load present."""
        return self.actions.reactions(self.combinations, is_design=self.situation is not UNFACTORED)

    @cached_property
    def tipping(self) -> Reactions:
        """The reactions with only the weights that count in overturning."""
        return self.actions.tipping(self.reactions)
