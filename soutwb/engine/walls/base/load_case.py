"""A code's situation in one of its states."""

from dataclasses import dataclass, replace
from functools import cached_property

from soutwb.engine.mechanics.combinations import UNFACTORED, Combinations, combinations
from soutwb.engine.results.labels import Name
from soutwb.engine.standards.code import USUAL_WATER, Code, Situation
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.reaction import Reactions
from soutwb.language import mark


@dataclass(frozen=True)
class LoadCase:
    """The actions of one state, under the factors of one situation."""

    situation: Situation
    loads: CharacteristicActions
    name: Name = ""
    """What the names of its combinations start with; by default the situation's."""

    @cached_property
    def combinations(self) -> Combinations:
        return combinations(self.situation, self.loads.roles, self.name)

    @cached_property
    def reactions(self) -> Reactions:
        """Under the base, in each combination. The first has every load present."""
        return self.loads.reactions(self.combinations, is_design=self.situation is not UNFACTORED)

    @cached_property
    def tipping(self) -> Reactions:
        """The same, with only the weights that count in overturning."""
        return self.loads.tipping(self.reactions)


def in_service(code: Code) -> tuple[Situation, Situation]:
    """The characteristic and the quasi-permanent situation of the concrete, with the code's factors in service."""
    service = next(situation for situation in code.situations if situation.key == "service")
    whole = replace(service, name=mark("characteristic SLS"), events=("persistent",), structural=False)
    return whole, replace(whole, name=mark("quasi-permanent SLS"), water=USUAL_WATER, quasi_permanent=True)
