"""Everything that is built for a project, and the soil that it stands in."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from soutwb.detailing.bars import bars
from soutwb.detailing.geometry.solids import Element
from soutwb.detailing.ground.terrain import Terrain
from soutwb.detailing.panels import panel_elements
from soutwb.detailing.parts import concrete
from soutwb.detailing.parts.supports import support
from soutwb.detailing.stage import ConstructionStage
from soutwb.detailing.walls.embedded import wall_elements
from soutwb.detailing.walls.faced import facing, inclusion
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.cases import TemporaryWorks
from soutwb.engine.results.sections import Results
from soutwb.model import Ground, Project
from soutwb.model.alignment.layout import panels

_LOWEST_WALL = 0.2


def elements(project: Project, results: Results) -> list[Element]:
    if not project.has_panels:
        return straight(project, results.sections[0].steel)
    pairs = zip(panels(project.wall), results.sections, strict=True)
    return [each for panel, section in pairs for each in panel_elements(project, panel, section)]


def straight(project: Project, steel: Mapping[str, Bars]) -> list[Element]:
    """For a wall of one section."""
    works = ConstructionStage.of(project)
    return [*works.soils(), *structure(works), *_drains(works), *reinforcement(project, steel)]


def reinforcement(project: Project, steel: Mapping[str, Bars]) -> list[Element]:
    """The bars of a wall of one section, clear of its weep holes and its anchors."""
    if not steel:
        return []
    anchors = [each for record in project.anchors for each in support(project.wall, record)]
    return bars(project.wall, project.footing, steel, [*anchors, *_drains(ConstructionStage.of(project))])


def _drains(works: ConstructionStage) -> list[Element]:
    return [each for drain in works.project.drains for each in concrete.drain(works.terrain, drain)]


def standing(
    works: ConstructionStage, finished: Sequence[Element], early: TemporaryWorks | None
) -> tuple[Terrain, list[Element]]:
    """The site and what is built on it, in a stage or before the works are finished."""
    project, terrain, wall = works.project, works.terrain, works.project.wall
    if early is None:
        if works.phase is None:
            return terrain, list(finished)
        held = (project.supports[rank] for rank in works.phase.supports)
        return terrain, [
            *wall_elements(wall, works.deepest),
            *(each for record in held for each in support(wall, record)),
        ]
    terrain = replace(terrain, ground=Ground(back=early.back, front=early.front))
    if early.lowest is None:
        return terrain, [each for each in finished if each.kind != "shelf"]
    faced = facing(replace(wall, height=wall.top - early.lowest)) if wall.top - early.lowest >= _LOWEST_WALL else []
    rows = (
        replace(each, level=level, count=1) for each in project.nails for level in each.levels if level >= early.lowest
    )
    dug = replace(wall, height=max(wall.top - early.front.at(terrain.body.toe), _LOWEST_WALL))
    return replace(terrain, wall=dug), [*faced, *(each for row in rows for each in inclusion(wall, row))]


def structure(works: ConstructionStage) -> list[Element]:
    """As it is finished, with the supports that were taken out again named as temporary."""
    project, wall, footing = works.project, works.project.wall, works.project.footing
    return [
        *wall_elements(wall, works.deepest),
        *concrete.footing(wall, footing),
        *(each for record in works.named(project.supports) for each in support(wall, record)),
        *(each for record in project.inclusions for each in inclusion(wall, record)),
    ]
