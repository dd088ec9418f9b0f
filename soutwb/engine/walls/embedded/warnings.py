"""What the engineer should know about the assumptions behind an embedded wall's results."""

from collections.abc import Iterator
from itertools import pairwise

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.walls.common.site import SLACK
from soutwb.engine.walls.common.warnings import common_warnings, plane_passive_warning
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.staged_analysis import StagedAnalysis
from soutwb.engine.walls.embedded.water import BACK, FRONT, confined_layers, flow_base, roofs
from soutwb.language import tr
from soutwb.model import Anchor
from soutwb.model.structure.wall import CAST, STEEL

_LEAST_COVER = 0.07


def left_unchecked(site: Excavation) -> Iterator[Check]:
    if site.project.seismic.shakes:
        formula = tr("Embedded walls are not checked in an earthquake: verify it separately.")
        yield Check(key=legacy_id("seismic"), working=formula, made=False)
    lacking = [
        band.layer.name for band, low, _ in site.bands if low < site.deepest.dig and not band.layer.creep_pressure
    ]
    if site.wall.type == "soldier-pile" and lacking:
        formula = tr(
            "Only the model of a plane wall is used: give the creep pressure of {names}.", names=", ".join(lacking)
        )
        yield Check(key=legacy_id("single-pile"), working=formula, made=False)


def warnings(site: Excavation, plain: StagedAnalysis) -> Iterator[str]:
    yield from common_warnings(site.project, site.code)
    yield from plane_passive_warning(site.project.layers, site.design)
    if plain.springs.collapse:
        yield str(plain.springs.collapse)
    if site.no_springs:
        yield (
            tr(
                "The wall is not analysed on springs: its displacement is not known, and its forces take the "
                "soil to reach the active state. {no_springs}",
                no_springs=site.no_springs,
            )
        )
    yield from _coefficients(plain)
    if site.design.theory != "culmann" and any(
        None in each.sides[BACK].coefficients.values() for each in plain.loadings
    ):
        yield tr("The ground behind is broken, or steeper than a layer's φ: the thrust comes from trial wedges.")
    yield from _wall(site)
    yield from _stages(site)
    yield from _water(site, plain)


def _coefficients(plain: StagedAnalysis) -> Iterator[str]:
    for name, index in (("ka", BACK), ("kp", FRONT)):
        for side in (loading.sides[index] for loading in plain.loadings):
            is_given = any(getattr(layer, name) is not None for layer in side.drained)
            if is_given and side.computed:
                yield tr(
                    "Under broken ground, a given {name} is used only where it is worse than the computed pressure.",
                    name=name,
                )
            elif is_given and abs(side.face.slope) > 0.1:
                yield tr("The ground slopes, and a given {name} must allow for that.", name=name)


def _wall(site: Excavation) -> Iterator[str]:
    wall, bedrock = site.wall, site.project.layers[-1].floor
    if bedrock is not None and bedrock > wall.toe + SLACK:
        yield tr(
            "The toe is below the bedrock level, {bedrock:g} m: pressures take the last layer to go on down to it.",
            bedrock=bedrock,
        )
    if wall.type in STEEL and not site.design.temporary:
        yield tr("The steel's properties are used as given: for a permanent wall, give those that corrosion leaves.")
    if wall.type in CAST and wall.nominal_cover < _LEAST_COVER:
        yield tr(
            "A cover of {cover:g} mm is little for concrete cast against the ground.", cover=wall.nominal_cover * 1000.0
        )
    if wall.type == "secant-pile" and site.project.supports:
        yield tr("The piles are not checked for the local bearing of their supports.")
    if site.project.struts:
        yield tr("Struts are checked under the wall's load and their own weight, with no temperature change or impact.")
    if any(each.type != "grouted" for each in site.project.anchors):
        yield tr("The concrete or steel of a deadman or a slab is not designed.")


def _stages(site: Excavation) -> Iterator[str]:
    start, first = site.phases[:2]
    if first.installed and start.dig < start.back.at(0.0) - SLACK:
        yield tr(
            "The ground is lower in front before the works: the wall is not checked until its first supports are in."
        )
    for before, phase in pairwise(site.phases):
        level = phase.water_front
        if (
            site.project.stages
            and level == before.water_front
            and level is not None
            and phase.dig < level <= before.dig
        ):
            yield tr("In {phase} the dig goes under the water, which is left standing: is it pumped?", phase=phase.name)
        if fill := site.fill(phase):
            yield tr(
                "The fill in front weighs {unit_weight:g} kN/m³, with φ = {friction_angle:g}° and c = 0.",
                unit_weight=fill.unit_weight,
                friction_angle=fill.friction_angle,
            )
        for support in (site.project.supports[rank] for rank in phase.installed):
            if support.level < before.dig - SLACK:
                kind = tr("an anchor") if isinstance(support, Anchor) else tr("a strut")
                yield tr(
                    "{support} is installed under the ground in {phase}: make sure that {kind} can be.",
                    support=support.name,
                    phase=phase.name,
                    kind=kind,
                )


def _water(site: Excavation, plain: StagedAnalysis) -> Iterator[str]:
    water, pits = site.project.water, [each.pit for each in plain.loadings]
    flowing = [pit for pit in pits if pit.drop and site.wall.type != "soldier-pile"]
    if flowing and water.flow == "hydrostatic":
        yield (
            tr(
                "The pressures are hydrostatic, though water can flow under the toe, which lowers the passive "
                "pressure: choose the flow seepage, or give an impermeable level that the wall reaches."
            )
        )
    yield from _aquifers(site, bool(flowing))
    if flowing and water.pit_width is None:
        yield tr("The pit is taken as wide, which is the less safe case for the flow: give its width.")
    if any(len(pit.layers) > 1 and not any(each.permeability for each in pit.layers.values()) for pit in flowing):
        yield tr("The layers are taken as equally permeable: if one is tighter, give their permeabilities.")
    if (
        water.flow == "hydrostatic"
        and pits[-1].front is None
        and (pits[-1].back or 0.0) > site.wall.toe
        and pits[-1].back is not None
    ):
        yield tr("The ground in front is taken as dry down to the toe: give the level that it is pumped to.")
    if any(each.water_back != given.water_back for each, given in zip(plain.phases, site.phases, strict=True)):
        blocked = "" if site.design.drain_blocked else tr(" A blocked drain is not checked: that was switched off.")
        yield tr(
            "The results rely on the drain, which lowers the water once the dig has reached it.{blocked}",
            blocked=blocked,
        )


def _aquifers(site: Excavation, flows: bool) -> Iterator[str]:
    layers, base = site.project.layers, flow_base(site.project)
    if flows and (names := ", ".join(layers[each].name for each in sorted(confined_layers(site.project)))):
        yield tr("Behind the wall, the water is taken to keep its full head in: {names}.", names=names)
    if base is not None and site.project.water.back is not None:
        under = (layer for layer, roof in zip(layers, roofs(site.project), strict=True) if roof < base - SLACK)
        if names := ", ".join(each.name for each in under if not each.permeability and each.piezometric_level is None):
            yield tr(
                "No confined water is taken under the impermeable level: if there is, give its level in {names}.",
                names=names,
            )
