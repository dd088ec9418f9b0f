"""The tension in each row of nails, against its bar, its bond and its head."""

from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import cosd
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.combinations import Combinations, combinations, governing_index
from soutwb.engine.results import roles
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import NailCheck
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.standards import soil_nailing
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.standards.situations import UNFACTORED
from soutwb.engine.standards.sources import OWN_RULE, unconfirmed
from soutwb.engine.walls.base.actions import PressuresOnWall
from soutwb.engine.walls.faced.actions import RowActions
from soutwb.engine.walls.faced.rows import InclusionRow
from soutwb.model import Nail

NailLack = Enum("NailLack", "HEAD_RESISTANCE")


class NailTension(NamedTuple):
    """The tension of one row. Each array has an entry for each combination."""

    actions: "NailedActions"
    row: InclusionRow[Nail]
    combinations: Combinations
    least_thrust: Array  # on the whole facing, in kN/m
    thrust: Array  # P
    even_pressure: Array  # kPa
    pressure: Array  # p
    on_facing: Array
    """The force of water, loads and inertia on the facing itself, in kN/m. All of it goes through the head."""

    def in_one_nail(self) -> tuple[Array, Array]:
        """The tension of one nail in kN: from the soil, p Sv Sh/cos i, and from the facing."""
        width = self.row.record.spacing / cosd(self.row.record.inclination)
        return self.pressure * self.row.height * width, self.on_facing * width


class NailWorking(NamedTuple):
    """The working of a row's check in its governing combination, which takes a `share` of the soil's tension."""

    key: NailCheck
    tension: NailTension
    combination: int
    share: float
    gamma_r: float


class NailedActions(RowActions[Nail]):
    """The forces on a nailed block and on its facing."""

    is_base_in_soil, tension_unit = True, "kN"

    def active_length(self, row: InclusionRow[Nail]) -> float:
        body = self.body
        return soil_nailing.active_length(row.level - body.base, body.top - body.base, row.record.inclination)

    def tensions(self, situation: Situation, name: Name = "") -> Iterator[NailTension]:
        """The tension of each row. The thrust is spread evenly, but a row takes no less than is opposite it, unless it
        is in the lowest third, which the ground under it relieves."""
        body, top, components = self.body, self.project.ground.back.at(0.0), self.earth_on_stem.components
        acting = dict.fromkeys([*self.roles, roles.EARTH, *(component.role for component in components)])
        combined = combinations(situation, list(acting), name)
        factor, overburden = combined.factor, self.behind.stress_profile(body.base, top).integral()[0]
        least = factor(roles.EARTH) * soil_nailing.LEAST_COEFFICIENT * overburden
        thrust = np.maximum(sum(factor(part.role) * part.horizontal.integral()[0] for part in components), least)
        even = soil_nailing.apparent_pressure(thrust, top - body.base)
        for rank, row in enumerate(self.rows):
            opposite = sum(factor(part.role) * part.horizontal.integral(row.low, row.high)[0] for part in components)
            pressure = np.maximum(even, opposite / row.height) if rank < len(self.rows) * 2 / 3 else even
            direct = factor(roles.WATER) * self.water_on_rows[rank] + (0.0 if rank else self.crest_pull(factor))
            if quake := self.state.quake:
                facing = -body.crest_front * row.height * self.project.wall.unit_weight
                direct += factor(roles.WEIGHT) * quake.kh * facing
            yield NailTension(self, row, combined, least, thrust, even, pressure, direct)

    def unfactored_tensions(self) -> list[float | None]:
        return [float(np.add(*tension.in_one_nail())[0]) for tension in self.tensions(UNFACTORED)]


def nail_checks(tension: NailTension, code: Code) -> Iterator[Check]:
    """The checks of one nail of a row, in kN: its bar, its bond beyond the line of greatest tension, and its head."""
    row, nail, (of_soil, of_facing) = tension.row, tension.row.record, tension.in_one_nail()
    bond_length = max(nail.length - tension.actions.active_length(row), 0.0)
    at_head = soil_nailing.share_at_head(max(nail.spacing, row.height))
    sheets = PressuresOnWall(tension.actions)
    for key, share, resistance, gamma_r, source in (
        (NailCheck.BAR, 1.0, nail.yield_strength * nail.area, code.factor("nail"), OWN_RULE),
        (NailCheck.BOND, 1.0, nail.bond * bond_length, code.factor("nail_bond"), OWN_RULE),
        (NailCheck.HEAD, at_head, nail.head_resistance, code.factor("nail"), unconfirmed("Clouterre")),
    ):
        if resistance is None:
            name = tension.combinations.name(0)
            yield Check(key, combination_id=name, working=Label(NailLack.HEAD_RESISTANCE), source=source, made=False)
            continue
        effects, design = share * of_soil + of_facing, resistance / gamma_r
        worst = governing_index(effects, design)
        name, working = tension.combinations.name(worst), NailWorking(key, tension, worst, share, gamma_r)
        yield Check(key, effects.item(worst), design, "kN", name, working=working, rests_on=sheets, source=source)
