"""A code's situation in one of its states."""

from dataclasses import dataclass
from functools import cached_property

from soutwb.engine.codes.code import Situation
from soutwb.engine.codes.combinations import combinations
from soutwb.engine.footed.loads import Loads
from soutwb.engine.footed.reaction import Reaction


@dataclass(frozen=True)
class Loading:
    situation: Situation
    loads: Loads
    name: str = ""
    """What the names of its combinations start with; by default the situation's."""

    @cached_property
    def reactions(self) -> list[Reaction]:
        """In each combination. The first has every load present."""
        loads = self.loads
        return [
            Reaction.of(loads.body, loads.forces, each) for each in combinations(self.situation, loads.roles, self.name)
        ]

    @cached_property
    def tipping(self) -> list[Reaction]:
        """The same, with only the forces that count in overturning."""
        body, forces = self.loads.body, self.loads.tipping_forces
        if forces is self.loads.forces:
            return self.reactions
        return [Reaction.of(body, forces, each.combination) for each in self.reactions]
