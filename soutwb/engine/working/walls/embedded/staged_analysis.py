"""The words for a stage of an embedded wall, and the worksheets that its checks rest on."""

from collections.abc import Iterator

from soutwb.engine.results.tables import Worksheet
from soutwb.engine.walls.embedded.staged_analysis import StageSolution, StageText, WallModel
from soutwb.engine.working.catalogue import sheets_of, texts
from soutwb.language import mark


@sheets_of(StageSolution)
def _solution(solution: StageSolution) -> Iterator[Worksheet]:
    return solution.stage.sheets(solution.model)


texts(
    {
        WallModel.SPRINGS: mark("springs"),
        WallModel.LIMIT: mark("limit equilibrium"),
        StageText.GUIDE: mark("Cerema guide to NF P94-282, chapter {chapter}"),
        StageText.FACTORED: lambda factor, value: f"{factor:g} × {value:.2f}",
        StageText.NEVER_BALANCES: mark("No length of wall balances the pressures in {phase}."),
        StageText.NEEDS_SPRINGS: mark("The forces in {phase} need the springs. {no_springs}"),
    }
)
