"""The water on both sides of the wall in one stage. Levels and heads in m, pressures in kPa."""

import math
from dataclasses import dataclass

from soutwb.cached import cached_property
from soutwb.engine.mechanics import seepage
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.strata import soil_above, soil_tops
from soutwb.engine.standards.nf_p94.embedded_walls import CONFINING_CONTRAST
from soutwb.engine.walls.common.site import SLACK, dry_column
from soutwb.model import Layer, Project
from soutwb.model.polyline import Point, Polyline

BACK, FRONT = 0, 1
_ENDLESS = 1e4


def flow_base(project: Project) -> float | None:
    """The level under which nothing flows: the one that is given, or bedrock if the wall stops above it."""
    given, bedrock = project.water.impermeable_level, project.layers[-1].floor
    return bedrock if given is None and bedrock is not None and bedrock < project.wall.toe - SLACK else given


def confined_layers(project: Project) -> set[int]:
    """The indices of the confined layers: the first of each run that is much more permeable than a layer above."""
    found, tightest = set(), math.inf
    for index, layer in enumerate(project.layers):
        if (layer.permeability or 0.0) >= CONFINING_CONTRAST * tightest * (1 - 1e-9):
            found.add(index)
            tightest = math.inf
        tightest = min(tightest, layer.permeability or math.inf)
    return found


@dataclass(frozen=True, eq=False)
class PitWater:
    """The water levels behind and in front, the ground's levels there, and any flow round the toe between them."""

    project: Project
    back: float | None
    front: float | None
    surface: float
    floor: float

    @property
    def outlet(self) -> float | None:
        """The head that water flows to. A pit that is called dry is pumped at its floor."""
        return self.front if self.front is not None or self.back is None else min(self.back, self.floor)

    @cached_property
    def drop(self) -> float:
        """The head that is lost on the way under the toe; 0 if no water takes that way."""
        back, front, toe, base = self.back, self.outlet, self.project.wall.toe, flow_base(self.project)
        if back is None or front is None or min(back, front) <= toe + SLACK:
            return 0.0
        return back - front if base is None or base < toe - SLACK else 0.0

    @property
    def tops(self) -> tuple[float, float]:
        """The levels at which the flow enters the ground and leaves it."""
        assert self.back is not None and self.outlet is not None
        return min(self.back, self.surface), min(self.outlet, self.floor)

    @cached_property
    def layers(self) -> dict[int, Layer]:
        """The layers that water flows in, by index."""
        base = flow_base(self.project)
        bands = dry_column(self.project).between(-math.inf if base is None else base, max(self.tops))
        return dict(sorted((band.index, band.layer) for band, _, _ in bands))

    @property
    def lacking(self) -> int | None:
        """The index of a layer that has no permeability where another has one."""
        without = [index for index, layer in self.layers.items() if layer.permeability is None]
        return without[0] if 0 < len(without) < len(self.layers) else None

    @cached_property
    def heads(self) -> seepage.Heads:
        """The field of heads, where there is a drop."""
        confined, last, width = confined_layers(self.project), max(self.layers), self.project.water.pit_width
        strata = []
        for index, layer in self.layers.items():
            bottom, k = -math.inf if index == last or layer.floor is None else layer.floor, layer.permeability or 1.0
            strata.append(seepage.PermeableLayer(bottom, k, k / layer.anisotropy, index in confined))
        return seepage.solve(strata, *self.tops, self.project.wall.toe, flow_base(self.project), width and width / 2)

    def pressure(self, share: float, level: float) -> float:
        """The pore pressure in the flow, where this share of the drop is left."""
        return self.project.water.unit_weight * ((self.outlet or 0.0) + share * self.drop - level)

    def level(self, side: int) -> float | None:
        """The water level that the wall's pressures start from."""
        return self.back if side == BACK else self.outlet if self.project.water.flow == "seepage" else self.front

    @cached_property
    def flowing(self) -> tuple[Polyline | None, Polyline | None]:
        """The pore pressure by level on each side, from far below up to the ground. None where the water is still."""
        return self._pore_pressure(BACK, self.surface), self._pore_pressure(FRONT, self.floor)

    def _pore_pressure(self, side: int, surface: float) -> Polyline | None:
        """The still or seeping water's pressure on one side, raised by the head of each artesian layer."""
        project, layers, seeps = self.project, self.project.layers, self.project.water.flow == "seepage" and self.drop
        artesian = [
            (roof, layer.piezometric_level)
            for layer, roof in zip(layers, soil_tops(layers), strict=True)
            if layer.piezometric_level is not None and (layer is layers[-1] or (layer.floor or 0.0) < surface - SLACK)
        ]
        if not seeps and not artesian:
            return None
        gamma_w, far = project.water.unit_weight, project.wall.toe - _ENDLESS
        pore = Column(layers, self.level(side), gamma_w).water_pressure(far, surface)
        if seeps:
            pore = Polyline((*self._seeping(side), *pore.cut(self.tops[side], surface).points)).positive()
        for roof, head in dict.fromkeys(artesian):
            if roof >= surface - SLACK:  # nothing confines it, so its water stands no higher than the ground
                pore = pore.maximum(Column(layers, min(head, surface), gamma_w).water_pressure(far, surface))
                continue
            # The head holds from the layer's top down, and dies out through the soil above, towards that soil's own.
            top = soil_above(layers, roof)
            ceiling = min(top, surface)
            at_ceiling = pore.at(ceiling) or gamma_w * min(dict(artesian).get(top, ceiling) - ceiling, 0.0)
            points = (far, gamma_w * (head - far)), (roof, gamma_w * (head - roof)), (ceiling, at_ceiling)
            pore = pore.maximum(Polyline((*points, (ceiling, 0.0)) if ceiling < surface else points)).cut(far, surface)
        return pore

    def _seeping(self, side: int) -> list[Point]:
        """The pore pressure in the flow: the field's own, or in uniform ground a straight line, as in the Guide."""
        toe, shares = self.project.wall.toe, self.heads.back if side == BACK else self.heads.front
        points = shares.cut(toe, self.tops[side]).points
        is_uniform = len({(layer.permeability, layer.anisotropy) for layer in self.layers.values()}) == 1
        points = (toe - _ENDLESS, points[0][1]), *((points[0], points[-1]) if is_uniform else points)
        return [(level, self.pressure(share, level)) for level, share in points]
