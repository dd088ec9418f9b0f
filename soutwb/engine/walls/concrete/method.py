"""What the walls of concrete on a footing share in their analysis."""

from collections.abc import Sequence

from soutwb.engine.results.load_cases import Construction
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase, in_service
from soutwb.engine.walls.base.method import BaseMethod, SectionLoading, StructuralResults
from soutwb.engine.walls.concrete.strength import design_concrete


class ConcreteMethod(BaseMethod):
    has_footing, is_reinforced = True, True
    construction: Construction = "reinforced"

    def service_situations(self, code: Code) -> Sequence[Situation]:
        return in_service(code) if self.is_reinforced else ()

    def structure(self, loading: SectionLoading) -> StructuralResults:
        ultimate = [case for case in loading.load_cases if case.situation.concrete]
        return self.concrete(loading.plain, [*ultimate, *loading.in_service], loading.code, loading.is_brief)

    def concrete(
        self, plain: CharacteristicActions, loadings: Sequence[LoadCase], code: Code, is_brief: bool
    ) -> StructuralResults:
        return design_concrete(plain, loadings, code, is_brief)
