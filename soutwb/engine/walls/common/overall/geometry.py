"""What a family of walls tells the slip search, and the mass that a situation makes of it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from soutwb.engine.angles import tand
from soutwb.engine.mechanics.pressure.surcharges import Patch
from soutwb.engine.mechanics.slope.model import (
    ANYWHERE,
    FAR,
    HorizontalLoad,
    SearchLimits,
    SlopeModel,
    Solid,
    Stratum,
    SurfaceLoad,
    Tie,
    merged,
)
from soutwb.engine.results.cases import Force, TemporaryWorks
from soutwb.engine.results.labels import Name
from soutwb.engine.standards.code import Situation
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.states import State
from soutwb.language import tr
from soutwb.model import Anchor, Layer, Project, Surcharge
from soutwb.model.polyline import Point, Polyline

HAIR = 1e-3
"""How far an upright face is taken to lean, in m."""
_NARROWEST = 0.5
"""A line or a point load is spread over this width, or circles of no size would fail under it."""
_SPREAD_ON_SLOPE = 1.0
_DRAINED_REACH, _DRAWDOWN_SLOPE = 0.6, 0.5
"""In heights of the wall behind it, and as a slope."""


@dataclass(frozen=True, kw_only=True)
class SlopeGeometry:
    """Unfactored, but for the resistances of nails and strips."""

    check: str = "overall"
    title: str = field(default_factory=lambda: tr("Overall stability"))
    label: Name = ""
    stage: int = 0
    dig: float | None = None
    """For one lift of a nailed wall, the level of its floor."""
    works: TemporaryWorks | None = None
    way: int = 1
    """−1 if the ground has been mirrored, so that it slides towards negative x."""
    surface: Polyline
    height: float
    water: Polyline | None = None
    head: Polyline | None = None
    pore_pressures: tuple[Polyline | None, Polyline | None] = None, None
    relief_reach: float = 1.0
    fill: Layer | None = None
    fill_bottom: Polyline | None = None
    solids: tuple[Solid, ...] = ()
    facing: tuple[SurfaceLoad, ...] = ()
    surcharges: Sequence[Surcharge] = ()
    forces: Sequence[Force] = ()
    ties: tuple[Tie, ...] = ()
    limits: SearchLimits = ANYWHERE

    def placed(self, line: Polyline) -> Polyline:
        """From the project's x to the scene's, or back."""
        return line if self.way > 0 else line.mirrored()

    def mass(self, project: Project, state: State, situation: Situation, worst_placing: bool) -> SlopeModel:
        """All permanent weights take one factor: they come from one source, and drive and resist together."""
        heavier, quake = situation["soil_weight"], state.quake
        bottoms = [each.bottom and self.placed(each.bottom) for each in project.layers]
        soils = list(zip(project.layers, [*bottoms[:-1], None], strict=True))
        strata = []
        for layer, bottom in [(self.fill, self.fill_bottom), *soils] if self.fill else soils:
            soil = state.strength.of(layer, state.short_term)
            weights = heavier * soil.unit_weight, heavier * soil.wet_weight
            strata.append(Stratum(bottom, *weights, soil.cohesion, tand(soil.friction_angle), soil.piezometric_level))

        def factor(action: str, lasting_share: float, name: str) -> tuple[float, bool]:
            if action == "variable":
                return situation[name] * (lasting_share if situation.lasting else 1.0), worst_placing
            return (heavier, False) if action == "permanent" else (situation["accidental"], worst_placing)

        spreads = [each._replace(pressure=heavier * each.pressure) for each in self.facing]
        shoves = []
        for load in self.surcharges:
            size, is_placed = factor(load.action, load.lasting_share, "variable")
            start, end, pressure = self._spread(project, load)
            spreads.append(SurfaceLoad(start, end, size * pressure, is_placed))
        for force in self.forces:
            size, is_placed = factor(force.role.action, force.role.lasting_share, "variable_on_wall")
            size = size if force.role.load else 1.0
            spreads.append(SurfaceLoad(force.x, force.x + HAIR, size * force.vertical / HAIR, is_placed))
            shoves.append(HorizontalLoad(force.x, force.level, size * force.horizontal, size * force.moment, is_placed))
        front, back = (each and each.scaled(heavier) for each in self.pore_pressures)
        return SlopeModel(
            surface=self.surface,
            height=self.height,
            strata=merged(strata),
            bedrock=(rock := project.bottoms[-1]) and self.placed(rock),
            water=self.water,
            head=self.head,
            pore_pressures=(front, back),
            relief_reach=self.relief_reach,
            water_weight=heavier * project.water.unit_weight,
            solids=tuple(each._replace(unit_weight=heavier * each.unit_weight) for each in self.solids),
            spreads=tuple(each for each in spreads if each.pressure),
            shoves=tuple(each for each in shoves if each.force or each.couple),
            ties=self.ties,
            kh=quake.kh if quake else 0.0,
            kv=quake.kv if quake else 0.0,
            limits=self.limits,
        )

    def _spread(self, project: Project, load: Surcharge) -> tuple[float, float, float]:
        """A load of finite length spreads along the wall by the wall's height, as it does on a heel."""
        is_alone = project.ground.profile is not None
        patch = Patch.of(load, project.ground.profile or project.ground.back)
        start, end, pressure = patch.start, min(patch.end, FAR), patch.pressure
        if project.ground.profile and load.type == "uniform":
            start, end = endless_span(load, project.ground.profile)
        if start == end:
            start = start - _NARROWEST / 2 if is_alone else max(start - _NARROWEST / 2, 0.0)
            end, pressure = start + _NARROWEST, patch.total / _NARROWEST
        if patch.length < math.inf:
            gain = _SPREAD_ON_SLOPE if is_alone else min(self.height, project.wall.length - patch.length)
            pressure = patch.total / (end - start) / (patch.length + max(gain, 0.0))
        return (start, end, pressure) if self.way > 0 else (-end, -start, pressure)


def endless_span(load: Surcharge, profile: Polyline) -> tuple[float, float]:
    """On a slope alone, a uniform load runs from its distance towards the higher end of the ground.

    Left at 0, in a profile whose x = 0 lies behind the crest, it starts at the foot.
    """
    way = -1 if profile.ys[0] > profile.ys[-1] else 1
    rising = profile if way > 0 else profile.mirrored()
    start, crest = way * load.distance, next(x for x, level in rising.points if level == max(rising.ys))
    if not start and crest < 0:
        start = max(x for x, level in rising.points if level == min(rising.cut(rising.xs[0], crest).ys) and x <= crest)
    return (start, FAR) if way > 0 else (-FAR, -start)


def hillsides(profile: Polyline, water: Polyline | None, surcharges: Sequence[Surcharge]) -> Iterator[SlopeGeometry]:
    """One for each way that the ground falls."""
    for way in (1, -1):
        scene = SlopeGeometry(way=way, surface=profile, height=max(profile.ys) - min(profile.ys), surcharges=surcharges)
        surface, table = scene.placed(profile), water and scene.placed(water)
        if any(level > min(surface.ys[: rank + 1]) + HAIR for rank, level in enumerate(surface.ys)):
            yield replace(scene, surface=surface, water=table, head=table)


def ground_surface(front: Polyline, back: Polyline, foot: Point, top: float) -> Polyline:
    """What lies in front, then up a face from its foot to x = 0 at `top`, then what lies behind."""
    x, level = min(foot[0], -HAIR), back.at(0.0)
    face = Polyline(((x - HAIR / 100, -FAR), (x, foot[1]), (0.0, top))).minimum(Polyline.level(level))
    before = front.maximum(face).cut(min(front.xs[0], x) - 1, 0.0).points
    points = [*before[:-1], (0.0, level), *(point for point in back.points if point[0] > 0)]
    kept = [point for point, after in pairwise(points) if after[0] - point[0] > 1e-12]
    return Polyline(tuple((at, round(z, 7)) for at, z in (*kept, points[-1])))


def water_line(back: Polyline | None, front: float | None, foot: Point, top: float) -> Polyline | None:
    if back is None and front is None:
        return None
    return ground_surface(Polyline.level(-FAR if front is None else front), back or Polyline.level(-FAR), foot, top)


def drawn_down(drained: float | None, natural: float | None, body: Body, is_factored: bool) -> Polyline | None:
    """The water behind a wall. The checks trust a drain across the active wedge only; it rises again beyond."""
    if drained is None or natural is None or natural <= drained or not is_factored:
        return None if drained is None else Polyline.level(drained)
    start = body.rear + _DRAINED_REACH * (body.top - body.bottom)
    return Polyline(((start, drained), (start + (natural - drained) / _DRAWDOWN_SLOPE, natural)))


def anchor_tie(anchor: Anchor, x: float, force: float) -> Tie:
    """It keeps the force that it has, per metre of wall, in proportion to its bond or its slab beyond the surface."""
    bond = Polyline(((anchor.free_length, 0.0), (anchor.length + (anchor.slab_length or HAIR), force)))
    return Tie(anchor.name, (x, anchor.level), anchor.inclination, force, math.inf, bond, is_passive=False)
