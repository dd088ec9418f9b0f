"""A nailed wall: the force in each row against its bar, its bond and its head, and the lifts in which it is dug."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

from soutwb.engine.angles import atand, cosd, tand
from soutwb.engine.mechanics.combinations import UNFACTORED, Combination, combinations
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.slope.model import SearchLimits, Tie
from soutwb.engine.results import roles
from soutwb.engine.results.cases import TemporaryWorks, Trace
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import SlipCheck, legacy_id
from soutwb.engine.results.labels import Name, Wording, joined
from soutwb.engine.results.tables import Sheets, Steps, Table
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.sources import OWN_RULE, unconfirmed
from soutwb.engine.walls.base.actions import CharacteristicActions, PressuresOnWall
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.method import SectionLoading, StructuralResults
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.overall.geometry import HAIR, SlopeGeometry, drawn_down, water_line
from soutwb.engine.walls.common.site import SLACK, critical_height, water_behind
from soutwb.engine.walls.common.states import State, states
from soutwb.engine.walls.faced.block import (
    BlockActions,
    FacedMethod,
    InclusionRow,
    face_x,
    facing_load,
    rows_of,
    surface_of,
)
from soutwb.engine.walls.faced.body import Block
from soutwb.engine.working.results import cell
from soutwb.language import mark, titled, tr
from soutwb.model import Layer, Nail, Project
from soutwb.model.polyline import Polyline

_APPARENT = 1.3
"""Terzaghi and Peck's even pressure, 0.65 Ka γ H, over the mean active one."""
_LEAST_PRESSURE = 0.1
_PEAK, _PEAK_RISE = 0.4, 0.8
"""The line of greatest tension: its distance from the facing in heights, and how it leaves the foot."""
_CURVED = 3.83 / 4
"""The critical height on a curved surface, over Culmann's on a plane."""
_HEADINGS = mark("Bar"), mark("Bond"), mark("Head")
_TITLES = {"bar": mark("Nails, bar"), "bond": mark("Nails, bond"), "head": mark("Nails, head")}


class Lift(NamedTuple):
    """Dug from `high` down to `low`, under the rows that are in place, before its own row and its facing."""

    name: str
    high: float
    low: float
    in_place: int


def lifts(project: Project, body: Body) -> list[Lift]:
    """The last goes down to the base."""
    levels = [row.level for row in rows_of(project.nails, project, body)]
    floors = [*(max(level - project.wall.lift_depth, body.base) for level in levels[:-1]), body.base]
    highs = [project.ground.back.at(0.0), *floors]
    return [
        Lift(tr("lift {rank}", rank=rank + 1), highs[rank], low, rank)
        for rank, low in enumerate(floors)
        if highs[rank] - low > SLACK
    ]


class Pull(NamedTuple):
    """In one nail."""

    of_soil: float
    on_facing: float
    """From water and loads, all of which goes through the head."""
    working: str
    steps: Steps
    sheets: Sheets

    @property
    def force(self) -> float:
        return self.of_soil + self.on_facing


class NailLoads(BlockActions):
    is_base_in_soil = True

    @cached_property
    def rows(self) -> list[InclusionRow[Nail]]:
        return rows_of(self.project.nails, self.project, self.body)

    def peak(self, row: InclusionRow[Nail]) -> float:
        """Along the nail, to the line of greatest tension."""
        body, nail = self.body, row.record
        to_upright = _PEAK * (body.top - body.base) / cosd(nail.inclination)
        return min(
            to_upright,
            _PEAK_RISE * (row.level - body.base) / cosd(nail.inclination) / (1 + _PEAK_RISE * tand(nail.inclination)),
        )

    def tensions(self, combination: Combination) -> list[Pull]:
        """In one nail of each row. The thrust is spread evenly, but an upper row takes no less than is opposite it.

        The lowest third are relieved by the ground under them.
        """
        body, factor, pushes = self.body, combination.factor, self.earth_on_stem.pushes
        top = self.project.ground.back.at(0.0)
        thrust = sum(factor(push.role) * push.horizontal.integral()[0] for push in pushes)
        least = factor(roles.EARTH) * _LEAST_PRESSURE * self.behind.stress_profile(body.base, top).integral()[0]
        even, found = _APPARENT * max(thrust, least) / (top - body.base), []
        for rank, row in enumerate(self.rows):
            height, nail = row.high - row.low, row.record
            opposite = sum(factor(push.role) * push.horizontal.integral(row.low, row.high)[0] for push in pushes)
            pressure = max(even, opposite / height) if rank < len(self.rows) * 2 / 3 else even
            more = factor(roles.WATER) * self.water_on(row) + (0.0 if rank else self.from_crest(self.rows, combination))
            if quake := self.state.quake:
                more += factor(roles.WEIGHT) * quake.kh * -body.crest_front * height * self.project.wall.unit_weight
            share = nail.spacing / cosd(nail.inclination)
            others = f" + {more:.2f} ({tr('water and loads on the facing')})" if more else ""
            working = tr(
                "T = p Sv Sh/cos i = ({pressure:.2f} × {height:.3f}{others}) × {spacing:g}/cos "
                "{inclination:g}°, with p at least {apparent} P/H = {apparent} × "
                "{thrust:.2f}/{wall_height:.2f}",
                pressure=pressure,
                height=height,
                others=others,
                spacing=nail.spacing,
                inclination=nail.inclination,
                apparent=_APPARENT,
                thrust=max(thrust, least),
                wall_height=top - body.base,
            )
            steps = partial(self._steps, combination, least, row, pressure > even)
            found.append(
                Pull(
                    pressure * height * share,
                    more * share,
                    working,
                    steps,
                    lambda: Wording.write("sheets", PressuresOnWall(self)),
                )
            )
        return found

    def _steps(self, combination: Combination, least: float, row: InclusionRow[Nail], is_local: bool) -> Iterator[str]:
        def summed(low: float, high: float) -> tuple[str, float]:
            pushes = self.earth_on_stem.pushes
            parts = [(combination.factor(each.role), each.horizontal.integral(low, high)[0]) for each in pushes]
            terms = (f"{factor:.4g} × {force:.2f}" for factor, force in parts if factor * force)
            return " + ".join(terms) or "0", sum(factor * force for factor, force in parts)

        (terms, thrust), height = summed(-math.inf, math.inf), row.high - row.low
        yield f"P = max(Σ γH, {_LEAST_PRESSURE} γ ∫σ′v) = max({terms}, {least:.2f}) = {max(thrust, least):.2f} kN/m"
        if is_local:
            terms, opposite = summed(row.low, row.high)
            yield titled(tr("Opposite the row"), f"p = ({terms})/{height:.3f} = {opposite / height:.2f} kPa")

    def combinations(self, loading: LoadCase) -> list[Combination]:
        roles_ = dict.fromkeys([*self.roles, roles.EARTH, *(push.role for push in self.earth_on_stem.pushes)])
        return combinations(loading.situation, list(roles_), loading.name)

    def unfactored_tensions(self) -> list[float]:
        return [each.force for each in self.tensions(self.combinations(LoadCase(UNFACTORED, self))[0])]

    def traces(self) -> Iterator[Trace]:
        forces = self.unfactored_tensions()
        return self.tension_traces(self.rows, list(map(self.peak, self.rows)), forces, "kN")


def _row_checks(row: InclusionRow[Nail], peak: float, code: Code, pull: Pull) -> Iterator[Check]:
    nail, margin, on_bond = row.record, code.factor("nail"), code.factor("nail_bond")

    def check(kind: str, effect: float, resistance: float, working: str) -> Check:
        return Check(
            key=legacy_id(kind),
            effect=effect,
            resistance=resistance,
            unit="kN",
            working=f"{pull.working}; {working}",
            old_steps=pull.steps,
            old_sheets=pull.sheets,
        )

    working = f"T ≤ fy A/γ = {nail.yield_strength:g} × {nail.area:.4g}/{margin:g}"
    yield check("bar", pull.force, nail.yield_strength * nail.area / margin, working)
    working = f"T ≤ Rk (L − La)/γ = {nail.bond:.4g} × ({nail.length:g} − {peak:.2f})/{on_bond:g}"
    yield check("bond", pull.force, nail.bond * max(nail.length - peak, 0.0) / on_bond, working)
    if nail.head_resistance is None:
        yield Check(key=legacy_id("head"), made=False, working=tr("give the resistance of its head."))
        return
    # Clouterre's share of the greatest tension that reaches the facing (not confirmed).
    share = min(max(0.5 + (max(nail.spacing, row.high - row.low) - 0.5) / 5, 0.6), 1.0)
    direct = f" + {pull.on_facing:.2f}" if pull.on_facing else ""
    working = tr(
        "At the head: {share:.3f} × {of_soil:.2f}{direct} ≤ Rk/γ = {head_resistance:g}/{margin:g}; the share is 0.5 + "
        "(s − 0.5)/5 for the wider spacing s, from 0.6 to 1",
        share=share,
        of_soil=pull.of_soil,
        direct=direct,
        head_resistance=nail.head_resistance,
        margin=margin,
    )
    yield check("head", share * pull.of_soil + pull.on_facing, nail.head_resistance / margin, working)


def _open_faces(project: Project, body: Body, code: Code) -> Iterator[Check]:
    """Each lift must stand by its own cohesion, which a circle from the crest would not show."""
    slope = 90 - project.wall.tilt
    for situation in (each for each in code.slips if each.ultimate):
        margin = situation.on_lifts
        for state in states(project, situation):
            column = Column([state.strength.of(each, state.short_term) for each in project.layers], None, 0.0)
            for lift in lifts(project, body):
                for band, low, _ in column.between(lift.low, lift.high):
                    layer, weight = band.layer, situation["soil_weight"] * band.layer.wet_weight
                    phi, c = atand(tand(layer.friction_angle), margin), layer.cohesion / margin
                    if phi < slope:
                        most = _CURVED * critical_height(phi, c, weight, slope)
                        yield Check(
                            key=legacy_id("lift-face"),
                            combination_id=joined(situation.title, lift.name, *state.labels),
                            effect=lift.high - low,
                            resistance=most,
                            unit="m",
                            working=titled(
                                tr("In {layer}, with c and tan φ over {margin:g}", layer=layer.name, margin=margin),
                                f"h ≤ 3.83 c sin β cos φ/(γ (1 − cos(β − φ))) = 3.83 × {c:.2f} × sin {slope:g}° × "
                                f"cos {phi:.2f}°/({weight:g} × (1 − cos({slope:g}° − {phi:.2f}°))); "
                                f"h = {lift.high:.2f} − ({low:.2f})",
                            ),
                            source=tr(OWN_RULE),
                        )


class _Nails(FacedMethod):
    bears_on_ground = False

    def loads(self, project: Project, body: Body, state: State) -> CharacteristicActions:
        return NailLoads(project, body, state)

    def contact(self, project: Project, soils: Sequence[Layer]) -> tuple[float, float]:
        given, phi = project.footing.friction_angle, min(soil.friction_angle for soil in soils)
        return phi if given is None else min(given, phi), min(soil.cohesion for soil in soils)

    def ties(self, project: Project, body: Block, code: Code | None, water: float | None) -> tuple[Tie, ...]:
        on_bar, on_bond = (code.factor(name) if code else 1.0 for name in ("nail", "nail_bond"))
        found = []
        for row in rows_of(project.nails, project, body):
            nail = row.record
            bar = nail.yield_strength * nail.area
            bond = Polyline(((0.0, 0.0), (nail.length, nail.bond * nail.length / on_bond / nail.spacing)))
            strengths = (each / on_bar / nail.spacing for each in (bar, nail.head_resistance or bar))
            found.append(Tie(nail.name, row.at(0.0), nail.inclination, next(strengths), next(strengths), bond))
        return tuple(found)

    def slope_geometries(
        self, project: Project, body: Body, code: Code, state: State, is_factored: bool
    ) -> list[SlopeGeometry]:
        assert isinstance(body, Block)
        finished = super().slope_geometries(project, body, code, state, is_factored)
        found = []
        for lift in lifts(project, body):
            front = project.ground.front.maximum(Polyline.level(lift.low))
            if lift.low < project.ground.front.at(body.toe):
                front = project.ground.front.minimum(Polyline.level(lift.low))
            # The pit is kept dry, and a drain at the foot does not work until the dig has reached it.
            behind = water_behind([each for each in project.drains if each.level >= lift.low], state.back, None)
            in_front = min(max((each for each in (state.front, behind) if each is not None), default=-1e5), lift.low)
            water = water_line(
                drawn_down(behind, state.back, body, is_factored),
                None if behind is None and state.front is None else in_front,
                body.face.points[0],
                body.top,
            )
            found.append(
                replace(
                    finished[0],
                    check=SlipCheck.DURING_DIG,
                    label=lift.name,
                    lift_floor=lift.low,
                    works=TemporaryWorks(project.ground.back, front, lift.high),
                    surface=surface_of(project, body, front),
                    height=body.top - lift.low,
                    water=water,
                    head=water,
                    facing=(facing_load(project, body, lift.high),) if lift.in_place else (),
                    forces=(),
                    ties=finished[0].ties[: lift.in_place],
                    limits=SearchLimits(face_x(body, lift.low), HAIR, open_to=face_x(body, lift.high)),
                )
            )
        return [*finished, *found]

    def structure(self, section: SectionLoading) -> StructuralResults:
        plain, loadings, code = section.plain, section.load_cases, section.code
        assert isinstance(plain, NailLoads)
        pulls: list[list[tuple[Pull, Name, Name]]] = [[] for _ in plain.rows]
        for loading in (each for each in loadings if each.situation.concrete):
            assert isinstance(loading.loads, NailLoads)
            for combination in loading.loads.combinations(loading):
                for found, pull in zip(pulls, loading.loads.tensions(combination), strict=True):
                    found.append((pull, combination.name, loading.loads.state.name))
        inside, rows = StructuralResults(), []
        for row, found in zip(plain.rows, pulls, strict=True):
            peak = plain.peak(row)
            every = (
                replace(each, combination_id=name, case_id=case)
                for pull, name, case in found
                for each in _row_checks(row, peak, code, pull)
            )
            checks = governing(every)
            inside.checks += [
                replace(
                    each,
                    key=legacy_id(f"nail-{each.id}"),
                    working=titled(row.name, each.formula),
                    source=unconfirmed("Clouterre") if each.id == "head" else tr(OWN_RULE),
                )
                for each in checks
            ]
            sizes = row.level, row.record.length, max(row.record.length - peak, 0.0), checks[0].effect
            rows.append((row.record.name, *sizes, *map(cell, checks)))
        head = (
            (mark("Row"), ""),
            (mark("Level"), "m"),
            (mark("Length"), "m"),
            (mark("Beyond the line"), "m"),
            (mark("Design tension"), "kN"),
        )
        inside.tables.append(Table(tr("Each row of nails"), (*head, *((each, "%") for each in _HEADINGS)), tuple(rows)))
        inside.warnings += [*_warnings(plain.project), *self.facing_warnings(plain.project)]
        return inside

    def during_works(self, project: Project, body: Body, code: Code) -> list[Check]:
        return governing(_open_faces(project, body, code))


def _warnings(project: Project) -> Iterator[str]:
    yield tr("The facing is not designed: the resistance of each head must cover its bending and punching.")
    if any(each.skin_friction for each in project.nails):
        yield tr("The bond of the nails comes from skin friction, which is for a first sizing: confirm it by tests.")
    if not project.design.temporary and not any(each.corrosion for each in project.nails):
        yield tr("No corrosion is taken off the nails: a permanent wall needs an allowance, or a sheath.")
    if project.water.back is not None and project.water.back > project.wall.foot:
        yield tr("The dig goes under the water table: an open face that seeps may not stand, whatever its factor.")


METHOD = _Nails()
