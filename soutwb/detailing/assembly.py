"""Everything that is built for a project, and the soil that it stands in."""

from dataclasses import replace

from soutwb.detailing import parts
from soutwb.detailing.bars import bars
from soutwb.detailing.inclusions import inclusion
from soutwb.detailing.piles import wall_elements
from soutwb.detailing.solids import Element
from soutwb.detailing.supports import support
from soutwb.detailing.terrain import Terrain
from soutwb.detailing.works import Works
from soutwb.engine.results import Results
from soutwb.model import Project


def soils(project: Project, terrain: Terrain) -> list[Element]:
    layers = zip(project.layers, [None, *project.bottoms], strict=False)
    return [*(each for layer, top in layers for each in terrain.layer(layer, top)), *terrain.fill()]


def elements(project: Project, results: Results) -> list[Element]:
    works = Works.of(project)
    drains = (each for drain in project.drains for each in parts.drain(works.terrain, drain))
    return [*soils(project, works.terrain), *built(works, results), *drains]


def built(works: Works, results: Results) -> list[Element]:
    return [*structure(works), *bars(works.project.wall, works.project.footing, results.sections[0].steel)]


def structure(works: Works) -> list[Element]:
    """As it is finished, with the supports that were taken out again named as temporary."""
    project, wall, footing = works.project, works.project.wall, works.project.footing
    supports = [
        each if works.phase is None or rank in works.phase.supports else replace(each, name=f"{each.name} (temporary)")
        for rank, each in enumerate(project.supports)
    ]
    return [
        *wall_elements(wall, works.deepest),
        *parts.footing(wall, footing),
        *(each for record in supports for each in support(wall, record)),
        *(each for record in project.inclusions for each in inclusion(wall, record)),
    ]
