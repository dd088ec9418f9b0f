"""Everything that is built on the panels of a long wall."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial

from soutwb.detailing.bars import laid_bars
from soutwb.detailing.geometry.rows import WHOLE, Stretch
from soutwb.detailing.geometry.solids import Element
from soutwb.detailing.geometry.sweep import laid
from soutwb.detailing.parts import concrete
from soutwb.detailing.parts.supports import support
from soutwb.detailing.stage import ConstructionStage
from soutwb.detailing.walls.embedded import wall_elements
from soutwb.detailing.walls.faced import inclusion
from soutwb.engine.alignment.stations import section_at
from soutwb.engine.results.sections import Section
from soutwb.model import Anchor, Footing, Nail, Project, Strip, Strut, Wall
from soutwb.model.alignment.layout import Panel
from soutwb.model.alignment.varying import knots, record_at, runs_on, wall_at
from soutwb.model.errors import InputError
from soutwb.model.fields.spec import Record


class Site:
    """One panel of a project, as it stands in a stage."""

    def __init__(self, project: Project, panel: Panel, stage: int = 0) -> None:
        self.project, self.panel, self.stage = project, panel, stage
        self.works = cache(self._works)

    def _works(self, station: float) -> ConstructionStage | None:
        """None off the terrain, or where the section cannot be built."""
        try:
            return ConstructionStage.of(section_at(self.project, self.panel, station), self.stage)
        except InputError:
            return None

    def laid(
        self, build: Callable[[ConstructionStage], list[Element]], records: Iterable[Record] = ()
    ) -> list[Element]:
        """What depends on the ground. `records` are those whose changes it follows, beside the wall and the ground."""
        stations = knots(self.panel, [self.project.wall, self.project.ground, *self.project.stages, *records])
        return laid(self.panel, stations, lambda at: build(works) if (works := self.works(at)) else [])

    def soils(self) -> list[Element]:
        return self.laid(ConstructionStage.soils, self.project.layers)

    def drain(self, index: int) -> list[Element]:
        record = self.project.drains[index]
        return self.laid(lambda works: concrete.drain(works.terrain, works.project.drains[index]), [record])


def wall_on(panel: Panel, wall: Wall, site: Site | None = None) -> list[Element]:
    """The site gives the depth of any lagging."""
    digs = [site.works(each) for each in (panel.start, panel.end)] if site and wall.is_embedded else []
    deepest = min((each.deepest for each in digs if each and each.deepest is not None), default=None)
    return _built(panel, wall, lambda section, _: wall_elements(section, deepest, Stretch.of(panel)))


def footing_on(panel: Panel, wall: Wall, footing: Footing) -> list[Element]:
    return _built(panel, wall, lambda section, at: concrete.footing(section, record_at(footing, wall, panel, at)))


def row_on(panel: Panel, wall: Wall, row: Anchor | Strut | Strip | Nail) -> list[Element]:
    record, stretch = record_at(row, wall, panel, panel.middle), Stretch.of(panel) if runs_on(wall, row) else WHOLE
    make = partial(support, record=record) if isinstance(record, Anchor | Strut) else partial(inclusion, record=record)
    return _built(panel, wall, lambda section, _: make(section, stretch=stretch))


def bars_on(panel: Panel, project: Project, section: Section) -> list[Element]:
    if not section.steel:
        return []
    site = Site(project, panel)
    drains = (each for index in range(len(project.drains)) for each in site.drain(index))
    anchors = (each for row in project.anchors for each in row_on(panel, project.wall, row))
    return _bars(panel, project, section, [*anchors, *drains])


def _bars(panel: Panel, project: Project, section: Section, crossing: Sequence[Element]) -> list[Element]:
    walls = {station: wall_at(project.wall, panel, station) for station in _wall_knots(panel, project.wall)}
    footing = record_at(project.footing, project.wall, panel, panel.middle)
    return laid_bars(panel, walls, footing, section.steel, crossing)


def _wall_knots(panel: Panel, wall: Wall) -> list[float]:
    """Only the crest changes within a panel."""
    return knots(panel, [wall], "top")


def _built(panel: Panel, wall: Wall, build: Callable[[Wall, float], list[Element]]) -> list[Element]:
    return laid(panel, _wall_knots(panel, wall), lambda station: build(wall_at(wall, panel, station), station))


def panel_elements(project: Project, panel: Panel, section: Section) -> list[Element]:
    """As it is finished, with its soil."""
    site, wall = Site(project, panel), project.wall
    works = site.works(panel.middle)
    built = [
        *site.soils(),
        *wall_on(panel, wall, site),
        *footing_on(panel, wall, project.footing),
        *(
            each
            for row in (works.named(project.supports) if works else project.supports)
            for each in row_on(panel, wall, row)
        ),
        *(each for row in project.inclusions for each in row_on(panel, wall, row)),
        *(each for index in range(len(project.drains)) for each in site.drain(index)),
    ]
    return [*built, *_bars(panel, project, section, built)]
