"""Reinforced soil: the tension in each layer of strips or geogrid, against its rupture, pull-out and connection."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.mechanics.combinations import UNFACTORED
from soutwb.engine.mechanics.pressure.coefficients import rankine_active
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.slope.model import Tie
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force, Trace
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Name
from soutwb.engine.results.roles import Role
from soutwb.engine.results.tables import Sheets, Steps, Table
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.sources import unconfirmed
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.method import SectionLoading, StructuralResults
from soutwb.engine.walls.base.reaction import Reaction
from soutwb.engine.walls.base.sliding import joint_sliding
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.states import State
from soutwb.engine.walls.faced.block import BlockActions, FacedMethod, InclusionRow, fill_of, rows_of, surface_of
from soutwb.engine.walls.faced.body import Block
from soutwb.engine.working.results import cell
from soutwb.language import mark, titled, tr
from soutwb.model import Layer, Project, Strip
from soutwb.model.polyline import Polyline

_DEEP = 6.0
"""The depth from which compaction and dilatancy no longer count, in m."""
_STIFF_RATIOS = {"coherent-gravity": (1.6, 1.0), "simplified": (1.7, 1.2)}
"""K/Ka for steel, at the ground and from that depth on."""
_SHAKEN_GRIP = 0.8
_BOND_STEPS = 8
_SUBLEVELS, _NARROWEST = (np.arange(8) + 0.5) / 8, 0.3
_USUAL_LENGTH, _WIDEST = 0.5, 1.0
_KINDS = {
    "rupture": (mark("Strips, rupture"), mark("Rupture")),
    "pull-out": (mark("Strips, pull-out"), mark("Pull-out")),
    "connection": (mark("Strips, connection"), mark("Connection")),
    "sliding": (mark("Strips, sliding on a layer"), mark("Sliding")),
}
"""The title of each check, and the heading of its column."""


def _fading(top: float, deep: float, depth: float) -> float:
    return top + (deep - top) * min(max(depth, 0.0) / _DEEP, 1.0)


def _grips(
    project: Project, row: InclusionRow[Strip], surface: Polyline, column: Column
) -> Iterator[tuple[float, ...]]:
    """For each length of a strip: where it starts and ends, μ*, and σ′v under the soil's own weight alone."""
    strip, tan_phi = row.record, tand(project.wall.fill_friction_angle)
    distances = np.linspace(0, strip.length, _BOND_STEPS + 1).tolist()
    for start, end in pairwise(distances):
        ground = surface.cut(row.x + start, row.x + end).integral()[0] / (end - start)
        friction = strip.interaction * tan_phi
        if strip.type == "steel":
            friction = _fading(strip.top_friction, strip.deep_friction or tan_phi, ground - row.level)
        yield start, end, friction, column.effective_stress(row.level, ground)


def gathered(project: Project, row: InclusionRow[Strip], surface: Polyline, column: Column) -> Polyline:
    """The characteristic friction on both faces, summed from the facing."""
    points = [(0.0, 0.0)]
    for start, end, friction, stress in _grips(project, row, surface, column):
        grip = 2 * row.record.covered * friction * stress
        points.append((end, points[-1][1] + grip * (end - start)))
    return Polyline(tuple(points))


class Tension(NamedTuple):
    force: float | None
    """None where the block above the layer has no balance."""
    combination: Name
    working: str
    sheets: Sheets
    steps: Steps = tuple


class _OnLayer(BlockActions):
    @cached_property
    def forces(self) -> list[Force]:
        """The facing carries its own weight, and that of the loads on it."""
        on_facing = roles.WEIGHT.kind, roles.ON_WALL
        return [replace(each, vertical=0.0) if each.role.kind in on_facing else each for each in super().forces]

    def weighing(self) -> Iterator[str]:
        yield tr("The facing carries its own weight, which does not bear on the layer.")


class FillLoads(BlockActions):
    @cached_property
    def rows(self) -> list[InclusionRow[Strip]]:
        return rows_of(self.project.strips, self.project, self.body)

    @cached_property
    def layers(self) -> list[BlockActions]:
        """What stands on each layer."""
        return [_OnLayer(self.project, self.body.above(row.level), self.state) for row in self.rows]

    @cached_property
    def phi(self) -> float:
        return self.state.strength.angle(self.project.wall.fill_friction_angle)

    def peak(self, row: InclusionRow[Strip]) -> float:
        """The distance from the facing to the line of greatest tension."""
        body, ground, height = self.body, self.project.ground.back, row.level - self.body.base
        if row.record.type == "geogrid":
            return height * tand(45 - self.phi / 2)
        whole = max(ground.cut(0.0, 0.4 * (body.top - body.base)).ys) - body.base
        return min(0.3 * whole, 0.6 * height)

    @cached_property
    def _ground(self) -> float:
        """The mean level over the block, and no lower than at the facing."""
        ground, heel = self.project.ground.back, self.body.heel
        return max(ground.cut(0.0, heel).integral()[0] / heel, ground.at(0.0))

    def _of_loads(self, row: InclusionRow[Strip]) -> list[tuple[Role, float]]:
        """Their mean vertical stress over the height that a layer holds.

        A load spreads at 2 down for 1 across, as far as the facing. It counts once that reaches the active zone.
        """
        found, ground, heel, edge = [], self.project.ground.back, self.body.heel, row.x + self.peak(self.rows[0])
        for load in self.earth.back.loads:
            if patch := load.patch.between(-math.inf, heel):
                depths = ground.at(patch.start) - (row.low + (row.high - row.low) * _SUBLEVELS)
                near, least = np.maximum(patch.start - np.maximum(depths, 0) / 2, 0), np.maximum(depths, _NARROWEST)
                widths = patch.end + (load.patch.end < heel) * depths / 2 - near
                areas = np.maximum(widths, _NARROWEST) * (1 if patch.length == math.inf else patch.length + least)
                found.append((load.weight_role, float(np.mean(patch.total / areas * (near <= max(edge, 0.0))))))
        return found

    def _coefficient(self, strip: Strip, level: float) -> float:
        ratios = _STIFF_RATIOS[self.project.wall.tension_method] if strip.type == "steel" else (1.0, 1.0)
        return rankine_active(self.phi) * _fading(*ratios, self.project.ground.back.at(0.0) - level)

    @cached_property
    def _inertia(self) -> list[tuple[Role, float]]:
        """That of the facing, and of the soil and the loads in front of the line of greatest tension, on each layer."""
        if not self.state.quake:
            return []
        wall, rows, width = self.project.wall, self.rows, self.peak(self.rows[0])
        area = sum(self.peak(row) * (row.high - row.low) for row in rows) + width * (self._ground - rows[0].high)
        found = [
            (roles.SOIL_WEIGHT, area * wall.fill_unit_weight + wall.facing_thickness * wall.height * wall.unit_weight)
        ]
        for load in self.earth.back.loads:
            found += [
                (each.role, each.vertical)
                for each in weights.surcharge(self.project, (width, self.body.base), load, None)
            ]
        return [(role, self.state.quake.kh * weight / len(rows)) for role, weight in found]

    def tensions(self, rank: int, reactions: Sequence[Reaction]) -> Iterator[Tension]:
        """`reactions` are those of the block above the layer."""
        row, water = self.rows[rank], self.water_on(self.rows[rank])
        levels = row.high, row.level, row.low
        soil, loads = [self.within.effective_stress(each, self._ground) for each in levels], self._of_loads(row)
        high, _, low = (self._coefficient(row.record, each) for each in levels)
        heavier = 1 + (self.state.quake.kv if self.state.quake else 0.0)
        for reaction in reactions:
            factor, name = reaction.combination.factor, reaction.combination.name
            added = sum(factor(role) * stress for role, stress in loads)
            above, middle, below = (heavier * (factor(roles.SOIL_WEIGHT) * each + added) for each in soil)
            ratio = 1.0
            if self.project.wall.tension_method == "coherent-gravity":
                if reaction.pressure is None:
                    yield Tension(None, name, reaction.why_unbalanced, reaction.sheets)
                    continue
                # A resultant behind the middle presses on the far end of the strips, and adds nothing near the facing.
                width = reaction.effective_width if reaction.moment > 0 else reaction.body.seat
                ratio = max(reaction.normal / width / max(middle, 1e-9), 1.0)
            pressure = ratio * (high * above + low * below) / 2
            more = {
                mark("water"): factor(roles.WATER) * water,
                mark("crest"): 0.0 if rank else self.from_crest(self.rows, reaction.combination),
                mark("inertia"): sum(factor(role) * force for role, force in self._inertia),
            }
            working = f"T = K σ′v Sv = {pressure:.2f} × {row.high - row.low:.3f}"
            working += "".join(f" + {force:.2f} ({tr(cause)})" for cause, force in more.items() if force)
            working += tr(
                ", with K from {high:.3f} to {low:.3f} and σ′v from {above:.1f} to {below:.1f}",
                high=high,
                low=low,
                above=ratio * above,
                below=ratio * below,
            )
            steps = partial(self._stress_steps, row, reaction, added, ratio)
            yield Tension(pressure * (row.high - row.low) + sum(more.values()), name, working, reaction.sheets, steps)

    def _stress_steps(self, row: InclusionRow[Strip], reaction: Reaction, added: float, ratio: float) -> Iterator[str]:
        """`added` is the stress of the loads, and `ratio` that of Meyerhof's pressure to the overburden."""
        ka, factor = rankine_active(self.phi), reaction.combination.factor(roles.SOIL_WEIGHT)
        heavier = 1 + (self.state.quake.kv if self.state.quake else 0.0)
        yield f"Ka = tan²(45° − φ/2) = tan²(45° − {self.phi:.2f}°/2) = {ka:.4f}"
        if ratio > 1:
            width = reaction.effective_width if reaction.moment > 0 else reaction.body.seat
            numbers = f"{reaction.normal:.2f}/({width:.3f} × {reaction.normal / width / ratio:.2f}) = {ratio:.3f}"
            yield titled(tr("Meyerhof's pressure over the overburden"), f"r = N′/(B′ σ′v) = {numbers}")
        products = []
        for level in (row.high, row.low):
            soil, coefficient = self.within.effective_stress(level, self._ground), self._coefficient(row.record, level)
            stress, times = (
                ratio * heavier * (factor * soil + added),
                (f"{each:.3f} × " for each in (ratio, heavier) if each != 1),
            )
            yield titled(
                tr("At level {level:+.3f}", level=level),
                f"K = {coefficient / ka:.3f} × {ka:.4f} = {coefficient:.4f}, "
                f"σ′v = {''.join(times)}({factor:g} × {soil:.2f} + {added:.2f}) = {stress:.2f} kPa",
            )
            products.append((coefficient, stress))
        numbers = " + ".join(f"{coefficient:.4f} × {stress:.2f}" for coefficient, stress in products)
        yield f"K σ′v = ({numbers})/2 = {sum(a * b for a, b in products) / 2:.2f} kPa"

    def unfactored_tensions(self) -> list[float | None]:
        plain = (
            self.tensions(rank, [LoadCase(UNFACTORED, each).reactions[0]]) for rank, each in enumerate(self.layers)
        )
        return [next(each).force for each in plain]

    def traces(self) -> Iterator[Trace]:
        forces = self.unfactored_tensions()
        if None not in forces:
            yield from self.tension_traces(
                self.rows, list(map(self.peak, self.rows)), [each or 0.0 for each in forces], "kN/m"
            )


def _strength_steps(strip: Strip) -> Iterator[str]:
    numbers = f"{strip.strength or 0:g}"
    if strip.type == "steel":
        numbers = f"fy (t − Δt) b = {strip.yield_strength:g} × ({strip.thickness:g} − {strip.corrosion:g})"
    yield titled(tr("Long-term strength"), f"{numbers} × {strip.covered:.4g} = {strip.rupture:.2f} kN/m")


def _grip_step(strip: Strip, grips: Iterable[tuple[float, ...]], peak: float, whole: float) -> str:
    lengths: dict[str, float] = defaultdict(float)
    for start, end, friction, stress in (each for each in grips if each[1] > peak):
        lengths[f"{friction:.3f} × {stress:.2f}"] += end - max(start, peak)
    terms = " + ".join(f"{grip} × {length:.3f}" for grip, length in lengths.items()) or "0"
    return f"2 b Σ μ* σ′v ΔL = 2 × {strip.covered:.4g} × ({terms}) = {whole:.2f} kN/m"


def _layer_checks(loading: LoadCase, rank: int, code: Code) -> Iterator[Check]:
    loads, situation = loading.loads, loading.situation
    assert isinstance(loads, FillLoads)
    row = loads.rows[rank]
    strip, slides = row.record, row.record.type == "geogrid" and situation.has("sliding")
    reactions = replace(loading, loads=loads.layers[rank]).reactions if situation.concrete or slides else []
    if slides:
        friction = tand(loads.project.wall.fill_friction_angle) * (1 - strip.coverage * (1 - strip.interaction))
        yield joint_sliding(reactions, situation, code, friction, 0.0)
    if not situation.concrete:
        return
    force, combination, working, sheets, steps = max(
        loads.tensions(rank, reactions), key=lambda each: math.inf if each.force is None else each.force
    )

    def check(kind: str, resistance: float, formula: str, more: Steps = tuple) -> Check:
        formula = working if force is None else f"{working}; T ≤ {formula}"
        return Check(
            key=legacy_id(kind),
            combination_id=combination,
            effect=force,
            resistance=resistance,
            unit="kN/m",
            working=formula,
            source=unconfirmed("FHWA" if loads.project.wall.tension_method == "simplified" else "NF P94-270"),
            old_steps=lambda: [*steps(), *more()],
            old_sheets=sheets,
        )

    margin, on_grip = code.factor("strip"), code.factor("strip_pull_out")
    yield check(
        "rupture",
        strip.rupture / margin,
        tr("long-term strength/γ = {rupture:.2f}/{margin:g}", rupture=strip.rupture, margin=margin),
        partial(_strength_steps, strip),
    )
    site = loads.project, row, surface_of(loads.project, loads.body, Polyline.level(loads.body.base)), loads.within
    bond = gathered(*site)
    beyond, quake = bond.ys[-1] - bond.at(loads.peak(row)), loads.state.quake
    left = _SHAKEN_GRIP * (1 + min(quake.kv, 0.0)) if quake else 1.0
    yield check(
        "pull-out",
        left * beyond / on_grip,
        f"2 b μ* σ′v Le/γ = {f'{left:.3g} × ' * (left != 1)}{beyond:.2f}/{on_grip:.4g}"
        + tr(
            ", with b = {covered:.4g} and Le = {length:g} − {peak:.2f}",
            covered=strip.covered,
            length=strip.length,
            peak=loads.peak(row),
        ),
        lambda: [_grip_step(strip, _grips(*site), loads.peak(row), beyond)],
    )
    if strip.connection is None:
        yield Check(
            key=legacy_id("connection"), made=False, working=tr("give the strength of its connection to the facing.")
        )
    else:
        yield check(
            "connection",
            strip.connection * strip.rupture / margin,
            f"{strip.connection:g} × {strip.rupture:.2f}/{margin:g}",
        )


class _Strips(FacedMethod):
    def loads(self, project: Project, body: Body, state: State) -> CharacteristicActions:
        return FillLoads(project, body, state)

    def contact(self, project: Project, soils: Sequence[Layer]) -> tuple[float, float]:
        given, phi = project.footing.friction_angle, min(soil.friction_angle for soil in soils)
        return min(phi if given is None else given, project.wall.fill_friction_angle), project.footing.adhesion

    def ties(self, project: Project, body: Block, code: Code | None, water: float | None) -> tuple[Tie, ...]:
        on_strength, on_grip = (code.factor(name) if code else 1.0 for name in ("strip", "strip_pull_out"))
        fill, surface = fill_of(project), surface_of(project, body, Polyline.level(body.base))
        assert fill
        column, found = Column([fill], water, project.water.unit_weight), []
        for row in rows_of(project.strips, project, body):
            strength, bond = (
                row.record.rupture / on_strength,
                gathered(project, row, surface, column).scaled(1 / on_grip),
            )
            found.append(
                Tie(row.record.name, row.at(0.0), 0.0, strength, (row.record.connection or 1.0) * strength, bond)
            )
        return tuple(found)

    def structure(self, section: SectionLoading) -> StructuralResults:
        plain, loadings, code = section.plain, section.load_cases, section.code
        assert isinstance(plain, FillLoads)
        inside, rows = StructuralResults(), []
        for rank, row in enumerate(plain.rows):
            found = (
                replace(check, case_id=each.loads.state.name)
                for each in loadings
                for check in governing(_layer_checks(each, rank, code))
            )
            worst = {check.id: check for check in governing(found)}
            inside.checks += [
                replace(check, key=legacy_id(f"strip-{kind}"), working=titled(row.name, check.formula))
                for kind, (title, _) in _KINDS.items()
                if (check := worst.get(kind))
            ]
            sizes = row.level, row.record.length, max(row.record.length - plain.peak(row), 0.0), worst["rupture"].effect
            rows.append((row.record.name, *sizes, *(cell(worst.get(kind)) for kind in _KINDS)))
        head = (
            (mark("Layer"), ""),
            (mark("Level"), "m"),
            (mark("Length"), "m"),
            ("Le", "m"),
            (mark("Design tension"), "kN/m"),
        )
        inside.tables.append(
            Table(tr("Each layer"), (*head, *((heading, "%") for _, heading in _KINDS.values())), tuple(rows))
        )
        inside.warnings += [*_warnings(plain), *self.facing_warnings(plain.project)]
        return inside


def _warnings(plain: FillLoads) -> Iterator[str]:
    wall = plain.project.wall
    yield tr(
        "The facing itself is not checked. The fill must be frictional, and fit for the working life of the strips."
    )
    if any(each.type == "steel" for each in plain.project.strips):
        yield tr(
            "The friction and the corrosion of steel strips depend on the fill: make sure that it gives those used."
        )
    if plain.project.design.roller_load:
        yield tr("The roller loads the block only: the coefficient of the strips is taken to allow for compaction.")
    if min(each.length for each in plain.project.strips) < _USUAL_LENGTH * wall.height:
        yield tr(
            "Some strips are shorter than half the height, where the usual methods were not calibrated: 0.7 is usual."
        )
    if max(row.high - row.low for row in plain.rows) > _WIDEST + 0.25:
        yield tr(
            "A layer holds more than {widest:g} m of facing, so the fill may not act as one block.",
            widest=_WIDEST + 0.25,
        )


METHOD = _Strips()
