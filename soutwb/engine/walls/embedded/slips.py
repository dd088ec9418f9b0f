"""An embedded wall as the slip search sees it, at the end of each stage."""

from collections.abc import Iterator
from dataclasses import replace

from soutwb.engine.angles import cosd
from soutwb.engine.mechanics.slope.model import FAR, SearchLimits, Solid
from soutwb.engine.results.cases import Force
from soutwb.engine.results.sections import Results
from soutwb.engine.walls.base.applied import on_crest
from soutwb.engine.walls.common.overall.geometry import (
    HAIR,
    SlopeGeometry,
    anchor_tie,
    drawn_down,
    ground_surface,
    water_line,
)
from soutwb.engine.walls.common.site import SLACK
from soutwb.engine.walls.common.states import State
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.load_cases import StagedLoadCase
from soutwb.engine.walls.embedded.schedule import Phase
from soutwb.engine.walls.embedded.springs import prestress
from soutwb.engine.walls.embedded.water import BACK, FRONT
from soutwb.model import Anchor
from soutwb.model.polyline import Polyline
from soutwb.model.structure.wall import CAST


def staged_scenes(site: Excavation, results: Results, state: State, is_factored: bool) -> list[SlopeGeometry]:
    project, exceptional = site.project, site.project.water.back_exceptional
    is_flood = not state.drained and exceptional is not None and state.back == exceptional
    variant = StagedLoadCase(
        water=(state.back, state.front),
        flood=exceptional if is_flood else None,
        drained=state.drained,
        loads=tuple(float(state.acts(each)) for each in project.every_load),
        over_dug=project.design.over_dig and is_factored,
    )
    phases, undrained = variant.phases(project)[1:], replace(variant, drained=False).phases(project)
    # A stage that has dug nothing yet has nothing to slide into.
    dug = [each for each in phases if min(each.front.ys) < max(each.back.ys) - SLACK] or phases[-1:]
    waters = (drawn_down(each.water_back, undrained[each.number].water_back, site.body, is_factored) for each in dug)
    return [
        _scene(site, each, state, dict(_held(site, results, each)), back)
        for each, back in zip(dug, waters, strict=True)
    ]


def _held(site: Excavation, results: Results, phase: Phase) -> Iterator[tuple[int, float]]:
    """The horizontal force of each support in service: from the springs, or else no more than its prestress."""
    case = next(each for each in results.sections[0].cases if each.stage == phase.number)
    found = {value.key: value.value for value in case.values}
    for rank in phase.supports:
        force = found.get(f"springs.support_forces.{rank}")
        yield rank, prestress(site.project.supports[rank], True) if force is None else max(force, 0.0)


def _scene(
    site: Excavation, phase: Phase, state: State, held: dict[int, float], back: Polyline | None
) -> SlopeGeometry:
    project, body, pit, fill = site.project, site.body, site.water(phase), site.fill(phase)
    acting = [rank in phase.loads and state.acts(each) for rank, each in enumerate(project.every_load)]
    crest = zip(on_crest(project, body, 0), acting[len(project.surcharges) :], strict=True)
    foot, supports = (0.0, body.base), [(project.supports[rank], force) for rank, force in held.items()]
    water = water_line(back, pit.level(FRONT), foot, body.top)
    middle = body.toe / 2
    return SlopeGeometry(
        label=phase.name,
        stage=phase.number,
        surface=ground_surface(phase.front, phase.back, foot, body.top),
        height=body.top - body.base,
        water=water,
        head=water,
        pore_pressures=(pit.flowing(FRONT), pit.flowing(BACK)),
        relief_reach=(phase.dig - body.base) / 2,
        fill=fill,
        fill_bottom=Polyline(((0.0, fill.floor or 0.0), (0.0, FAR))) if fill else None,
        solids=(Solid(body.stem_outline, project.wall.unit_weight),) if project.wall.type in CAST else (),
        surcharges=[each for each, acts in zip(project.surcharges, acting, strict=False) if acts],
        forces=[
            *(force for force, acts in crest if acts),
            *(
                Force(cause=each.name, horizontal=-force, level=each.level, x=middle)
                for each, force in supports
                if not isinstance(each, Anchor)
            ),
        ],
        ties=tuple(
            anchor_tie(each, body.toe, force / cosd(each.inclination))
            for each, force in supports
            if isinstance(each, Anchor)
        ),
        limits=SearchLimits(body.toe - HAIR, HAIR, ((body.toe, body.base), (0.0, body.base))),
    )
