"""The forces in the stem, as a cantilever from the footing.

The soil in front is left out, and so are the weight and the friction of the soil behind.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array, Quantity
from soutwb.engine.reinforcement.forces import LEAN, NORMAL, SWAY, ActionEffects, Block, SectionForces, shear_and_moment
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


class _Joints(NamedTuple):
    """Level sections through the stem: their levels, and the x of their front and of their back."""

    level: Array
    front: Array
    back: Array


class _Loads(NamedTuple):
    """Forces above some sections, with the figures of `Force`."""

    horizontal: Array
    level: Array
    vertical: Array
    x: Array
    moment: Quantity
    height: Array
    """How far above its section the vertical part acts, or is spread."""


def stem_levels(loads: CharacteristicActions) -> list[float]:
    """Evenly spaced from the foot; then on either side of an anchor head or a shelf, and at a loaded crest."""
    body = loads.body
    even = [body.foot + (body.top - body.foot) * step / STEM_SECTIONS for step in range(STEM_SECTIONS)]
    crest = [body.top - 1e-3] if loads.project.loads else []
    return [level for level in dict.fromkeys(even + loads.stem_marks + crest) if body.foot <= level < body.top]


def stem_forces(states: ByState, materials: Materials) -> list[SectionForces]:
    """A table for each state. They have the same section wherever they have the same level."""
    tables, shared = [], dict[float, DesignSection]()
    for loads, load_cases in states.items():
        body = loads.body
        outline = [(level, body.front_at(level), body.back_at(level)) for level in stem_levels(loads)]
        sections = [shared.setdefault(joint[0], _section(body, *joint)) for joint in outline]
        joints = _Joints(*np.array(outline).T[:, :, None])
        effects = [
            _pressures(loads, joints),
            _own_weight(loads, joints, materials),
            *_applied(loads, joints, materials),
        ]
        thrusts = [push.role for push in loads.earth_on_stem.components]
        cases = [design_case(load_case, thrusts) for load_case in load_cases]
        tables.append(SectionForces.combined(Block(sections, cases, effects)))
    return tables


def _section(body: Body, level: float, front: float, back: float) -> DesignSection:
    return DesignSection(MemberId.STEM, at_level(level), back - front, level - body.foot, ((front + back) / 2, level))


def _pressures(loads: CharacteristicActions, joints: _Joints) -> ActionEffects:
    """The earth's and the water's. That of a local load spreads along the wall on its way down."""
    pushes, water = loads.earth_on_stem.components, loads.water_back - loads.water_front + loads.hydrodynamic
    force, moment = loads_between([*(push.horizontal for push in pushes), water], joints.level, math.inf)
    forces = shear_and_moment(force, moment - force * joints.level)
    for rank, push in enumerate(pushes):
        if push.length < loads.spread_length:
            forces[:, :, rank] *= [push.share_above(level, loads.spread_length) for level in joints.level.flat]
    return ActionEffects([*((push.name, push.role) for push in pushes), (Label(ForceText.WATER), roles.WATER)], forces)


def _own_weight(loads: CharacteristicActions, joints: _Joints, materials: Materials) -> ActionEffects:
    """The weight of the stem above each section, and its inertia in the same proportion as the whole stem's."""
    body, (level, front, back) = loads.body, joints
    whole = list(weights.stem(loads.project, body, loads.state.quake))
    height, crest, width = body.top - level, -body.crest_front, back - front
    xs, pressures = np.zeros((2, 4, *level.shape))  # the weight's pressure at the four corners of the outline
    xs[0], xs[1], xs[3], pressures[1:3] = front, body.crest_front, back, loads.project.wall.unit_weight * height
    weight, moment = np.add.reduce(trapezoid(xs[:-1], xs[1:], pressures[:-1], pressures[1:]), axis=1)
    centroid = level + height * (width + 2 * crest) / (3 * (width + crest))
    horizontal, vertical = np.array([(force.horizontal, force.vertical) for force in whole]).T / whole[0].vertical
    above = _Loads(horizontal * weight, centroid, vertical * weight, moment / weight, 0.0, height)
    actions = [(force.cause, force.role) for force in whole]
    return ActionEffects(actions, *_section_forces(body, joints, above, materials, is_spread=True))


def _applied(loads: CharacteristicActions, joints: _Joints, materials: Materials) -> Sequence[ActionEffects]:
    """The loads on the crest, the anchors and what a shelf carries. They differ from one section to the next."""
    body, by_level = loads.body, []
    for level in joints.level[:, 0].tolist():
        acting = [(force, min(force.level - level, body.top - level)) for force in loads.applied(body.above(level))]
        if body.shelf:
            acting += [(force, body.shelf.top - level) for force in loads.on_stem(level)]
        by_level.append(acting)
        if not by_level[0]:  # the foot has them all
            return ()
    actions = [(force.cause, force.role) for force, _ in by_level[0]]
    figures = np.zeros((len(_Loads._fields), len(by_level), len(actions)))
    for row, acting in enumerate(by_level):
        rank = -1
        for force, height in acting:
            rank = actions.index((force.cause, force.role), rank + 1)
            figures[:, row, rank] = force.horizontal, force.level, force.vertical, force.x, force.moment, height
    return [ActionEffects(actions, *_section_forces(body, joints, _Loads(*figures), materials, is_spread=False))]


def _section_forces(
    body: Body, joints: _Joints, above: _Loads, materials: Materials, is_spread: bool
) -> tuple[Array, Array]:
    """The `forces` and the `arms` of `ActionEffects`.

    The stem leans by θ0, and bends from its foot as a parabola with the nominal curvature of EN 1992-1-1 §5.8.8.
    """
    width, low = joints.back - joints.front, joints.level - body.foot
    high, lean = low + above.height, materials.annex.theta_0 * above.height
    mean_square = (high**2 + high * low + low**2) / 3 if is_spread else high**2
    sway = 0.4 * nominal_curvature(0.8 * width, materials.f_yd) * (mean_square - low**2)
    if is_spread:
        sway, lean = sway + lean / 2, 0.0 * lean
    else:
        lean = np.maximum(lean, np.maximum(width / 30, _LEAST_ECCENTRICITY))
    arms = above.level - joints.level, (joints.front + joints.back) / 2 - above.x
    moment = above.horizontal * arms[0] + above.vertical * arms[1] + above.moment
    forces = shear_and_moment(above.horizontal, moment)
    forces[NORMAL], forces[SWAY], forces[LEAN] = above.vertical, above.vertical * sway, above.vertical * lean
    return forces, np.array([np.broadcast_to(arm, moment.shape) for arm in arms])
