"""The forces in the stem, as a cantilever from the footing.

The soil in front is left out, and so are the weight and the friction of the soil behind.
"""

import math
from collections.abc import Sequence
from functools import reduce
from operator import add

import numpy as np

from soutwb.engine.reinforcement.forces import ActionEffects, Block, SectionForces, shear_and_moment
from soutwb.engine.reinforcement.layer import Materials
from soutwb.engine.results import roles
from soutwb.engine.results.ids import MemberId
from soutwb.engine.results.labels import Label
from soutwb.engine.results.members import DesignSection
from soutwb.engine.standards.ec2.bending import nominal_curvature
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.concrete.member_forces import (
    ByState,
    ForceText,
    at_level,
    design_case,
    loads_between,
    trapezoid,
)

STEM_SECTIONS = 12
_LEAST_ECCENTRICITY = 0.02
"""Of a load on the stem, in m."""
_Load = tuple[float, float, float, float, float]
"""As in a `Force`: the horizontal part and its level, the vertical part and its x, and a couple."""
_NO_EFFECT = (0.0,) * 7


def stem_levels(loads: CharacteristicActions) -> list[float]:
    """Evenly spaced from the foot; then on either side of an anchor head or a shelf, and at a loaded crest."""
    body = loads.body
    even = [body.foot + (body.top - body.foot) * step / STEM_SECTIONS for step in range(STEM_SECTIONS)]
    crest = [body.top - 1e-3] if loads.project.loads else []
    return [level for level in dict.fromkeys(even + loads.stem_marks + crest) if body.foot <= level < body.top]


def stem_forces(body: Body, states: ByState, materials: Materials) -> list[SectionForces]:
    """A table for each state. They have the same section wherever they have the same level."""
    tables, shared = [], dict[float, _Joint]()
    for loads, load_cases in states.items():
        levels = stem_levels(loads)
        shared |= {level: _Joint(body, level, materials) for level in levels if level not in shared}
        joints = [shared[level] for level in levels]
        thrusts = [component.role for component in loads.earth_on_stem.components]
        cases = [design_case(load_case, thrusts) for load_case in load_cases]
        effects = _pressures(loads, levels), _forces_on_stem(loads, joints)
        tables.append(SectionForces.combined(Block([joint.section for joint in joints], cases, effects)))
    return tables


class _Joint:
    """A level section through the stem. Lengths in m."""

    def __init__(self, body: Body, level: float, materials: Materials) -> None:
        self.body, self.level, self.materials = body, level, materials
        self.front, self.back = body.front_at(level), body.back_at(level)
        self.width, self.middle, self.reach = self.back - self.front, (self.front + self.back) / 2, level - body.foot
        self.section = DesignSection(MemberId.STEM, at_level(level), self.width, self.reach, (self.middle, level))

    def weight_above(self, unit_weight: float) -> tuple[float, float, float]:
        """The weight of the stem above it in kN/m, and the x and the level of its centroid."""
        crest, height = self.body.crest_front, self.body.top - self.level
        full, weight, moment = unit_weight * height, 0.0, 0.0
        for piece in (self.front, crest, 0.0, full), (crest, 0.0, full, full), (0.0, self.back, full, 0.0):
            force, about_origin = trapezoid(*piece)
            weight, moment = weight + force, moment + about_origin
        return weight, moment / weight, self.level + height * (self.width - 2 * crest) / (3 * (self.width - crest))

    def effect(self, load: _Load, height: float, is_spread: bool = False) -> tuple[float, ...]:
        """The components of `ActionEffects.forces`, and its arms. The vertical part acts at a height, or is spread up to it.

        The stem leans by θ0, and bends from its foot as a parabola with the nominal curvature of EN 1992-1-1 §5.8.8.
        """
        (horizontal, level, vertical, x, couple), low, high = load, self.reach, self.reach + height
        mean_square = (high**2 + high * low + low**2) / 3 if is_spread else high**2
        sway = 0.4 * nominal_curvature(0.8 * self.width, self.materials.f_yd) * (mean_square - low**2)
        lean = self.materials.annex.theta_0 * height
        sway, lean = (sway + lean / 2, 0.0) if is_spread else (sway, max(lean, _LEAST_ECCENTRICITY, self.width / 30))
        arms = level - self.level, self.middle - x
        moment = horizontal * arms[0] + vertical * arms[1] + couple
        return horizontal, moment, vertical, vertical * sway, vertical * lean, *arms


def _pressures(loads: CharacteristicActions, levels: Sequence[float]) -> ActionEffects:
    """The earth's and the water's. That of a local load spreads along the wall on its way down."""
    earth, column = loads.earth_on_stem.components, np.array(levels)[:, None]
    wet = [pressure for _, pressure in loads.water_pressures() if any(pressure.ys)]
    water = reduce(add, wet) if wet else loads.water_back
    force, moment = loads_between([*(component.horizontal for component in earth), water], column, math.inf)
    forces = shear_and_moment(force, moment - force * column)
    for rank, component in enumerate(earth):
        if component.length < loads.spread_length:
            forces[:, :, rank] *= [component.share_above(level, loads.spread_length) for level in levels]
    return ActionEffects([*((one.name, one.role) for one in earth), (Label(ForceText.WATER), roles.WATER)], forces)


def _forces_on_stem(loads: CharacteristicActions, joints: Sequence[_Joint]) -> ActionEffects:
    """Its weight and its inertia; then the loads on the crest, the anchors and what a shelf carries.

    The first joint is the foot, which has them all.
    """
    body, own = loads.body, list(weights.stem(loads.project, loads.body, loads.state.quake))
    shares = [(force.horizontal / own[0].vertical, force.vertical / own[0].vertical) for force in own]
    actions, rows = [(force.cause, force.role) for force in own], list[list[tuple[float, ...]]]()
    for joint in joints:
        (weight, x, level), height = joint.weight_above(loads.project.wall.unit_weight), body.top - joint.level
        row = [joint.effect((kh * weight, level, kv * weight, x, 0.0), height, is_spread=True) for kh, kv in shares]
        acting = []
        if not rows or len(actions) > len(own):
            acting = [
                (force, min(force.level - joint.level, height)) for force in loads.applied(body.above(joint.level))
            ]
            if body.shelf:
                acting += [(force, body.shelf.top - joint.level) for force in loads.on_stem(joint.level)]
        if not rows:
            actions += [(force.cause, force.role) for force, _ in acting]
        for force, height in acting:
            row += [_NO_EFFECT] * (actions.index((force.cause, force.role), len(row)) - len(row))
            row.append(joint.effect((force.horizontal, force.level, force.vertical, force.x, force.moment), height))
        rows.append(row + [_NO_EFFECT] * (len(actions) - len(row)))
    figures = np.array(rows).transpose(2, 0, 1)
    return ActionEffects(actions, figures[:-2], figures[-2:])
