"""The words and the worksheets of an embedded wall's cases."""

from collections.abc import Iterator

from soutwb.engine.results.tables import Worksheet
from soutwb.engine.walls.embedded.diagrams import Caveat, Drawn, DrawnStage
from soutwb.engine.walls.embedded.staged_analysis import WallModel
from soutwb.engine.working.catalogue import sheets_of, texts
from soutwb.engine.working.walls.embedded.staged_analysis import at_limit, limit_pressures, on_springs
from soutwb.language import capital, mark

texts(
    {
        Drawn.ACTIVE: mark("Active pressure"),
        Drawn.PASSIVE: mark("Passive pressure"),
        Drawn.EARTH_BEHIND: mark("Earth pressure behind"),
        Drawn.EARTH_IN_FRONT: mark("Earth pressure in front"),
        Drawn.WATER: mark("Net water pressure"),
        Drawn.CREST: mark("On the crest"),
        Drawn.COUNTER_PASSIVE: mark("Counter-passive force"),
        Drawn.LIMIT_PRESSURES: mark("{phase}, limit pressures"),
        Caveat.OF_STAGE: lambda title, caveat: f"{capital(str(title))}. {caveat}",
        Caveat.UNFACTORED: mark("Unfactored."),
        Caveat.TO_BE_FACTORED: mark("The checks multiply these forces by {factor:g}."),
        Caveat.FACTORED: mark("Thrust × {factor:g}, passive pressure/{passive_factor:.4g}."),
    }
)


@sheets_of(DrawnStage)
def _sheets(drawn: DrawnStage) -> Iterator[Worksheet]:
    loads, model, forces, stage = drawn
    yield limit_pressures(loads)
    if forces:
        yield at_limit(stage, forces) if stage and model is WallModel.LIMIT else on_springs(forces)
