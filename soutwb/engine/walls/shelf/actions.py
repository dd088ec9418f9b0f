"""The actions on a wall whose shelf carries the soil above it, and so shields the stem below."""

import math
from collections.abc import Iterator
from dataclasses import replace
from enum import Enum
from functools import partial

import numpy as np

from soutwb.cached import cached_property
from soutwb.engine.angles import tand
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Diagram, Force
from soutwb.engine.results.labels import Label
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.earth_pressure import EarthPressure
from soutwb.engine.walls.base.virtual_back import VirtualBack, total
from soutwb.engine.walls.common.body import Shelf
from soutwb.model.polyline import Polyline

ShelfCause = Enum(
    "ShelfCause", "CONCRETE REPLACED_SOIL OVER BEYOND_HEEL WATER_UNDER INERTIA_UNDER INERTIA SHIELDED_PRESSURE"
)
_STEPS = 9
"""The number of points of the pressure where it comes back under the shelf."""


class ShelfActions(CharacteristicActions):
    """The actions on the wall once its shelf is cast."""

    @property
    def shelf(self) -> Shelf:
        assert self.body.shelf
        return self.body.shelf

    def _level_line(self, level: float, start: float, end: float = math.inf) -> Polyline:
        """A level line from one x to another, or to the shelf's tip."""
        return Polyline.level(level).cut(start, min(end, self.shelf.tip))

    @cached_property
    def earth_on_stem(self) -> EarthPressure:
        """The pressure on the stem, which takes all that pushes on the soil over the shelf."""
        shield = partial(self._shielded, self.shelf.tip - self.body.foot_back)
        return self._earth(self.shelf.tip, self.body.foot, True, shield)

    def earth_down_to(self, level: float) -> EarthPressure:
        overhang = self.shelf.tip - self.body.heel
        return self._earth(self.body.plane, level, False, partial(self._shielded, overhang) if overhang > 0 else None)

    def _shielded(self, overhang: float, back: VirtualBack, pressure: Polyline, is_load: bool) -> Polyline:
        """The pressure less the shelf's load, which is gone above the line at φ from its tip, and back at 45° + φ/2."""
        under = self.shelf.bottom
        phi = min(band.layer.friction_angle for band, _, _ in self.behind.between(back.bottom, under))
        shielded, unshielded = under - overhang * tand(phi), under - overhang * tand(45 + phi / 2)
        above, steps = self.behind.effective_stress(under, back.top), np.linspace(unshielded, shielded, _STEPS).tolist()
        added = ((z, pressure.at(z)) for z in steps if back.bottom < z < under and z not in pressure.xs)
        points = []
        for level, value in sorted([*pressure.cut(back.bottom, under).points, *added], key=lambda point: point[0]):
            share = min(max((level - unshielded) / (shielded - unshielded), 0.0), 1.0)
            carried = 1.0 if is_load else above / self.behind.effective_stress(level, back.top)
            points.append((level, value * (1 - share * carried)))
        return Polyline((*points, *pressure.cut(under, back.top).points))

    def _concrete(self) -> Iterator[Force]:
        root, unit_weight = self.body.back_at(self.shelf.top), self.project.wall.unit_weight
        faces = self._level_line(self.shelf.bottom, root), self._level_line(self.shelf.top, root)
        return weights.slab(Label(ShelfCause.CONCRETE), roles.WEIGHT, unit_weight, *faces, self.state.quake)

    def _over(self, name: Label, start: float) -> Iterator[Force]:
        """The soil and the water on the shelf from x = `start`, and the water under it."""
        ground, shelf = self.project.ground.back, self.shelf
        yield from weights.soil(name, self.behind, self._level_line(shelf.top, start), ground, self.state.quake)
        lift = self._level_line(shelf.bottom, start).mapped(lambda level: -self.behind.pore_pressure(level))
        yield weights.spread(Label(ShelfCause.WATER_UNDER), roles.SOIL_WEIGHT, lift)

    def _inertia(self, name: Label, floor: Polyline, ceiling: Polyline) -> Iterator[Force]:
        """The inertia of the soil between two lines, in an earthquake."""
        if quake := self.state.quake:
            weight, level = self.behind.soil_between(floor, ceiling)
            yield Force(cause=name, nature="inertia", role=roles.EARTH, horizontal=quake.kh * weight, level=level)

    def _own_weight(self) -> Iterator[Force]:
        yield from super()._own_weight()
        yield from self._concrete()

    def _carried(self) -> Iterator[Force]:
        body, shelf, root = self.body, self.shelf, self.body.back_at(self.shelf.top)
        yield from super()._carried()
        if body.heel > root:
            faces = self._level_line(shelf.bottom, root, body.heel), self._level_line(shelf.top, root, body.heel)
            yield from weights.removed(Label(ShelfCause.REPLACED_SOIL), self.behind, *faces, self.state.quake)
        if shelf.tip > body.heel:
            yield from (replace(force, spread=None) for force in self._over(Label(ShelfCause.BEYOND_HEEL), body.heel))
            floor = self._level_line(body.bottom, body.heel)
            yield from self._inertia(Label(ShelfCause.INERTIA_UNDER), floor, Polyline.level(shelf.bottom))

    @cached_property
    def on_shelf(self) -> list[Force]:
        """The shelf's own weight, and all that it carries."""
        soil = self._over(Label(ShelfCause.OVER), self.body.back_at(self.shelf.top))
        return [*self._concrete(), *soil, *self._surcharges((self.shelf.tip, self.shelf.top), "shelf")]

    def on_stem(self, level: float) -> list[Force]:
        """The forces on the shelf, and the inertia of the soil between the stem and the plane of the thrust."""
        hung = self.on_shelf if level <= self.shelf.top else []
        ceiling = Polyline.level(self.shelf.bottom) if hung else self.project.ground.back
        floor = self._level_line(level, self.body.back_at(level))
        return [*hung, *self._inertia(Label(ShelfCause.INERTIA), floor, ceiling)]

    @property
    def stem_marks(self) -> list[float]:
        return [self.shelf.top + 1e-6, self.shelf.bottom]

    def diagrams(self) -> Iterator[Diagram]:
        profile = total([component for component in self.earth_on_stem.components if component.diagram])
        subject = Label(ShelfCause.SHIELDED_PRESSURE)
        yield Diagram(id="stem", subject=subject, side="back", origin=self.body.rear, profile=profile)
