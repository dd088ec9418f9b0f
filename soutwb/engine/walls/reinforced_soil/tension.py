"""The tension in each layer of strips or geogrid: K σ′v over its height, with water, loads and inertia."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from soutwb.cached import cached_property
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.pressure.coefficients import rankine_active
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.standards.nf_p94 import reinforced_fill
from soutwb.engine.standards.situations import UNFACTORED
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.reaction import Reaction, Reactions
from soutwb.engine.walls.faced.actions import BlockActions, RowActions
from soutwb.engine.walls.faced.rows import InclusionRow
from soutwb.model import Strip

_SUBLEVELS, _NARROWEST = (np.arange(8) + 0.5) / 8, 0.3


class StripTension(NamedTuple):
    """The tension of one layer in its governing combination, in kN/m, kPa and m. Pairs are at its top and bottom."""

    row: InclusionRow[Strip]
    reaction: Reaction  # of the block above the layer
    force: float | None  # None if that block has no balance
    phi: float
    ka: float
    k: tuple[float, float]
    overburden: tuple[float, float]  # unfactored
    of_loads: float  # the factored stress of the surcharges
    seismic_factor: float  # 1 + kv
    meyerhof_ratio: float  # Meyerhof's pressure over the overburden
    sigma_v: tuple[float, float]
    pressure: float  # the mean K σ′v
    others: tuple[float, float, float]  # the tension from water, loads on the crest and inertia


class AboveLayer(BlockActions):
    """The actions on the block above a layer. The facing carries its own weight, and that of the loads on it."""

    @cached_property
    def forces(self) -> list[Force]:
        on_facing = roles.WEIGHT.kind, roles.ON_WALL
        return [replace(force, vertical=0.0) if force.role.kind in on_facing else force for force in super().forces]


class FillActions(RowActions[Strip]):
    """The forces on a block of reinforced fill and on its layers."""

    @cached_property
    def above_layers(self) -> list[AboveLayer]:
        return [AboveLayer(self.project, self.body.above(row.level), self.state) for row in self.rows]

    @cached_property
    def phi(self) -> float:
        """The design friction angle of the fill."""
        return self.state.strength.angle(self.project.wall.fill_friction_angle)

    def active_length(self, row: InclusionRow[Strip]) -> float:
        body, ground = self.body, self.project.ground.back
        if row.record.type == "geogrid":
            return reinforced_fill.geogrid_active_length(row.level - body.base, self.phi)
        mechanical_height = max(ground.cut(0.0, 0.4 * (body.top - body.base)).ys) - body.base
        return reinforced_fill.steel_active_length(row.level - body.base, mechanical_height)

    def unfactored_tensions(self) -> list[float | None]:
        reactions = (LoadCase(UNFACTORED, above).reactions for above in self.above_layers)
        return [self.tension(rank, on_layer, index=0).force for rank, on_layer in enumerate(reactions)]

    def tension(self, rank: int, reactions: Reactions, index: int | None = None) -> StripTension:
        """The greatest tension of a layer under the reactions of the block above it, or that in one of them."""
        row, factor, kv = self.rows[rank], reactions.factor, self.state.quake.kv if self.state.quake else 0.0
        soil = [self.within.effective_stress(level, self._mean_ground) for level in (row.high, row.level, row.low)]
        of_loads = sum((factor(role) * stress for role, stress in self._load_stresses[rank]), np.zeros(len(reactions)))
        top, middle, bottom = ((1 + kv) * (factor(roles.SOIL_WEIGHT) * stress + of_loads) for stress in soil)
        ratio = np.ones(len(reactions))
        if self.project.wall.tension_method == "coherent-gravity":
            ratio = np.maximum(reactions.normal / bearing_width(reactions) / np.maximum(middle, 1e-9), 1.0)
        k = self._coefficient(row.record, row.high), self._coefficient(row.record, row.low)
        pressure, others = ratio * (k[0] * top + k[1] * bottom) / 2, np.zeros((3, len(reactions)))
        others[0] = factor(roles.WATER) * self.water_on_rows[rank]
        others[1] = 0.0 if rank else self.crest_pull(factor)
        others[2] = sum(factor(role) * force for role, force in self._inertia)
        forces = pressure * row.height + others.sum(axis=0)
        at = int(forces.argmax()) if index is None else index  # NaN, where there is no balance, counts as the greatest
        return StripTension(
            row=row,
            reaction=reactions[at],
            force=None if math.isnan(forces[at]) else forces.item(at),
            phi=self.phi,
            ka=rankine_active(self.phi),
            k=k,
            overburden=(soil[0], soil[2]),
            of_loads=of_loads.item(at),
            seismic_factor=1 + kv,
            meyerhof_ratio=ratio.item(at),
            sigma_v=(ratio[at] * top[at], ratio[at] * bottom[at]),
            pressure=pressure.item(at),
            others=tuple(others[:, at].tolist()),
        )

    def _coefficient(self, strip: Strip, level: float) -> float:
        """The coefficient K at a level: Ka on a geogrid, and more on steel, which stretches less."""
        z, is_simplified = self.project.ground.back.at(0.0) - level, self.project.wall.tension_method == "simplified"
        ratio = reinforced_fill.steel_pressure_ratio(z, is_simplified) if strip.type == "steel" else 1.0
        return rankine_active(self.phi) * ratio

    @cached_property
    def _mean_ground(self) -> float:
        """The mean level of the ground over the block, and no lower than at the facing."""
        ground, heel = self.project.ground.back, self.body.heel
        return max(ground.cut(0.0, heel).integral()[0] / heel, ground.at(0.0))

    @cached_property
    def _load_stresses(self) -> list[list[tuple[roles.Role, float]]]:
        return [list(self._spread_loads(row)) for row in self.rows]

    def _spread_loads(self, row: InclusionRow[Strip]) -> Iterator[tuple[roles.Role, float]]:
        """The mean vertical stress of each surcharge over the height that a layer holds, in kPa.

        A load spreads at 2 down for 1 across, as far as the facing. It counts once that reaches the active zone.
        """
        ground, heel, edge = self.project.ground.back, self.body.heel, row.x + self.active_length(self.rows[0])
        for load in self.earth.back.loads:
            if patch := load.patch.between(-math.inf, heel):
                depths = ground.at(patch.start) - (row.low + row.height * _SUBLEVELS)
                near = np.maximum(patch.start - np.maximum(depths, 0) / 2, 0)
                far = patch.end + depths / 2 if load.patch.end < heel else patch.end
                length = 1 if patch.length == math.inf else patch.length + np.maximum(depths, _NARROWEST)
                stresses = patch.total / (np.maximum(far - near, _NARROWEST) * length)
                yield load.weight_role, float(np.mean(stresses * (near <= max(edge, 0.0))))

    @cached_property
    def _inertia(self) -> list[tuple[roles.Role, float]]:
        """The inertia of the facing, and of the soil and the loads of the active zone, shared between the layers."""
        if not self.state.quake:
            return []
        wall, rows, width = self.project.wall, self.rows, self.active_length(self.rows[0])
        area = sum(self.active_length(row) * row.height for row in rows) + width * (self._mean_ground - rows[0].high)
        facing = wall.facing_thickness * wall.height * wall.unit_weight
        found = [(roles.SOIL_WEIGHT, area * wall.fill_unit_weight + facing)]
        for load in self.earth.back.loads:
            on_zone = weights.surcharge(self.project, (width, self.body.base), load, None)
            found += [(force.role, force.vertical) for force in on_zone]
        return [(role, self.state.quake.kh * weight / len(rows)) for role, weight in found]


def bearing_width(reactions: Reactions) -> Array:
    """The width B′ that bears on a layer, in m; NaN where the block above has no balance.

    A resultant behind the middle presses on the far end of the strips and adds nothing near the facing, so the whole
    width counts.
    """
    width = np.where(reactions.moment > 0, reactions.effective_width, reactions.body.seat)
    return np.where(reactions.stands, width, math.nan)
