"""The steps of the analysis that the walls of reinforced concrete on a footing share."""

from collections.abc import Sequence

from soutwb.engine.results.load_cases import Construction
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.standards.situations import in_service
from soutwb.engine.walls.base.method import BaseMethod, SectionLoading, StructuralResults
from soutwb.engine.walls.concrete.design import ReinforcedDesign


class ReinforcedMethod(BaseMethod):
    """A family names the `design` of its members."""

    construction: Construction = "reinforced"
    design: type[ReinforcedDesign]

    def service_situations(self, code: Code) -> Sequence[Situation]:
        return in_service(code)

    def structure(self, loading: SectionLoading) -> StructuralResults:
        return self.design(loading).results(loading.is_brief)
