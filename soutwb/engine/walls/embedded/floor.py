"""The floor of the pit: piping, uplift and base heave (Guide 4 §3)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from soutwb.engine.mechanics.design_strength import CHARACTERISTIC
from soutwb.engine.mechanics.foundation.strength import bearing_factors, factor_steps
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.results.checks import Check
from soutwb.engine.walls.common.site import SLACK, dry_column
from soutwb.engine.walls.embedded.staged_analysis import StageResult
from soutwb.engine.walls.embedded.water import BACK, FRONT, confined_layers, flow_base, roofs
from soutwb.language import mark, tr
from soutwb.model import Layer
from soutwb.model.fields.spec import MAX_LEVEL

_IN_THE_FLOW = mark(
    "Δh is the head that is left at this level over that on the floor, from the computed flow round the toe, and σ′v "
    "the submerged weight of the soil above it"
)
_STRESSES = mark(
    "σv1 is the vertical stress behind, with the loads spread over a width equal to the depth, and σv2 that in front"
)


def floor_checks(step: StageResult) -> Iterator[Check]:
    if step.situation.has("piping"):
        yield from _piping(step)
    if step.situation.has("floor_uplift"):
        yield from _uplift(step)
    if step.situation.has("heave"):
        yield from (each.check() for each in heaves(step))


def _why_no_flow(step: StageResult) -> str:
    pit = step.loading.pit
    if step.site.wall.type == "soldier-pile":
        return tr(
            "Water flows between the piles in {phase}: lower it behind to the level in front.", phase=step.phase.name
        )
    return (
        ""
        if pit.lacking is None
        else tr("Give the permeability of {layer}.", layer=step.site.project.layers[pit.lacking].name)
    )


def _piping(step: StageResult) -> Iterator[Check]:
    """On the column of soil beside the wall, down to the bottom of each layer and to the toe."""
    pit, toe, factor = step.loading.pit, step.site.wall.toe, step.situation["piping"]
    if step.site.wall.type == "soldier-pile":
        flows = pit.back is not None and pit.back > max(pit.outlet or 0.0, pit.floor) + SLACK
    else:
        flows = pit.drop > 0
    if not flows:
        return
    if reason := _why_no_flow(step):
        yield step.check("piping", tr("Piping"), working=reason, made=False)
        return
    top = pit.tops[FRONT]
    column = Column(step.site.front_layers(step.phase), pit.outlet, step.site.project.water.unit_weight)
    for level in (each for each in (*roofs(step.site.project), toe) if toe <= each < top - SLACK):
        excess, weight = pit.heads.front.at(level) * pit.drop, column.effective_stress(level, pit.floor)
        yield step.check(
            "piping",
            tr("Piping"),
            "4 §3.2.3",
            effect=column.water_weight * excess,
            resistance=weight / factor,
            unit="kPa",
            working=tr(
                "Down to {level:+.2f}, at a mean gradient of {gradient:.3f}: γw Δh ≤ σ′v/γ: {water_weight:g} × "
                "{excess:.3f} ≤ {weight:.1f}/{factor:.4g}",
                level=level,
                gradient=excess / (top - level),
                water_weight=column.water_weight,
                excess=excess,
                weight=weight,
                factor=factor,
            ),
            old_steps=lambda: [tr(_IN_THE_FLOW)],
            old_sheets=None,
        )


def _uplift(step: StageResult) -> Iterator[Check]:
    """In the flow, at the toe and under each layer. Confined water is checked where the pit is deepest."""
    pit, project, base = step.loading.pit, step.site.project, flow_base(step.site.project)
    if pit.drop > 0 and not _why_no_flow(step):
        for level in (project.wall.toe, *roofs(project)):
            if level < pit.floor - SLACK and (base is None or level > base):
                left = pit.heads.under_pit.at(level) * pit.drop
                yield _lifted(step, level, (pit.outlet or 0.0) + left, pit.floor, pit.outlet)
    face, confined = step.site.body.toe, confined_layers(project)
    lowest = min(step.phase.front.cut(face - (project.water.pit_width or MAX_LEVEL), face).ys)
    opened = dry_column(project).under(lowest).index
    for index, roof in enumerate(roofs(project)):
        head = project.layers[index].piezometric_level
        if head is None and index in confined:
            head = pit.back
        if head is not None and index > opened and roof < lowest + 1e-9:
            yield _lifted(step, roof, head, lowest, pit.front)
    head = project.layers[opened].piezometric_level
    if head is not None and head > max(lowest, -math.inf if pit.front is None else pit.front) + SLACK:
        formula = tr(
            "In {phase} the dig opens a layer whose water rises to {head:g} m, above the floor.",
            phase=step.phase.name,
            head=head,
        )
        yield step.check("floor-uplift", tr("Uplift of the floor"), working=formula)


def _lifted(step: StageResult, level: float, head: float, floor: float, water: float | None) -> Check:
    """Water that stands on the floor is left out of both sides."""
    column = Column(step.site.front_layers(step.phase), water, step.site.project.water.unit_weight)
    standing, factor = column.pore_pressure(floor), step.situation["floor_uplift"]
    weight = column.effective_stress(level, floor) + column.pore_pressure(level) - standing
    return step.check(
        "floor-uplift",
        tr("Uplift of the floor"),
        "4 §3.2.2",
        effect=column.water_weight * (head - level) - standing,
        resistance=weight / factor,
        unit="kPa",
        working=tr(
            "At {level:+.2f}, under a head of {head:+.2f} and a floor at {floor:+.2f}: u ≤ σv/γ = "
            "{weight:.1f}/{factor:.4g}",
            level=level,
            head=head,
            floor=floor,
            weight=weight,
            factor=factor,
        )
        + f"; u = {column.water_weight:g} × ({head:.3f} − ({level:.3f})){f' − {standing:.2f}' * bool(standing)}",
        old_sheets=None,
    )


@dataclass(frozen=True)
class Heave:
    """Total stresses in soil with no friction, and effective ones in any other."""

    step: StageResult
    level: float
    layer: Layer

    def _stress(self, side: int, surface: float) -> float:
        column, flowing = self.step.loading.sides[side].column, self.step.loading.pit.flowing(side)
        effective = column.effective_stress(self.level, surface)
        if self.layer.friction_angle:
            return max(effective, 0.0)
        return effective + (flowing.at(self.level) if flowing else column.pore_pressure(self.level))

    @property
    def behind(self) -> float:
        """Slopes and loads are spread over a width equal to the depth."""
        side = self.step.loading.sides[BACK]
        reach = side.face.top - self.level
        surface = max(side.face.top, side.face.ground.cut(0.0, reach).integral()[0] / reach)
        patches = (load.patch.between(0.0, reach) for load in side.loads)
        loads = (each.total / (1.0 if each.length == math.inf else max(each.length, reach)) for each in patches if each)
        return self._stress(BACK, surface) + sum(loads) / reach

    @property
    def in_front(self) -> float:
        return self._stress(FRONT, self.step.loading.pit.floor)

    @property
    def factors(self) -> tuple[float, float]:
        return bearing_factors(self.layer.friction_angle)[:2]

    @property
    def resistance(self) -> float:
        nq, nc = self.factors
        return self.step.situation["heave"] * (nq * self.in_front + nc * self.layer.cohesion)

    def check(self) -> Check:
        situation, (nq, nc), behind = self.step.situation, self.factors, self.behind
        prime = "′" if self.layer.friction_angle else ""
        return self.step.check(
            "heave",
            tr("Base heave"),
            "4 §3.1",
            effect=situation["heave_load"] * behind,
            resistance=self.resistance,
            unit="kPa",
            working=tr(
                "At {level:+.2f} in {layer}: γ σ{prime}v1 ≤ γstb (Nq σ{prime}v2 + Nc c): {heave_load:g} × "
                "{behind:.1f} ≤ {heave:g} × ({nq:.2f} × {in_front:.1f} + {nc:.2f} × {cohesion:g})",
                level=self.level,
                layer=self.layer.name,
                prime=prime,
                heave_load=situation["heave_load"],
                behind=behind,
                heave=situation["heave"],
                nq=nq,
                in_front=self.in_front,
                nc=nc,
                cohesion=self.layer.cohesion,
            ),
            old_steps=lambda: [tr(_STRESSES), *factor_steps(self.layer.friction_angle)],
        )


def heaves(step: StageResult) -> list[Heave]:
    """At the bottom of the continuous wall, then on each layer within the dig's height under it.

    Between soldier piles only soil with no friction can be squeezed out.
    """
    site, phase = step.site, step.phase
    has_gaps, height = site.wall.type == "soldier-pile", phase.back.at(0.0) - step.loading.pit.floor
    bottom = min(phase.deepest, step.loading.pit.floor) if has_gaps else site.wall.toe
    layers = [CHARACTERISTIC.of(each, step.run.variant.short_term) for each in site.project.layers]
    bands = Column(layers, None, 0.0).between(bottom - max(height, SLACK), bottom)
    tops, soils = roofs(site.project), dict[float, Heave]()
    for band, _, high in reversed(list(bands)):
        soils.setdefault(tops[band.index], Heave(step, high, band.layer))
    return [each for each in soils.values() if not has_gaps or (not each.layer.friction_angle and height > SLACK)]
