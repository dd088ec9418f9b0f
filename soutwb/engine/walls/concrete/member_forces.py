"""What the forces in every member are made from: the combinations, and the distributed loads beyond a section."""

from collections.abc import Iterable, Mapping, Sequence
from enum import Enum
from itertools import pairwise

import numpy as np

from soutwb.engine.arrays import Array, Quantity
from soutwb.engine.mechanics.combinations import combinations
from soutwb.engine.reinforcement.forces import DesignCase
from soutwb.engine.results.labels import Label
from soutwb.engine.results.members import LimitState
from soutwb.engine.results.roles import Role
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.model.polyline import Polyline

Place = Enum("Place", "AT_LEVEL FROM_STEM AT_STEM KEY_ROOT")
ForceText = Enum("ForceText", "WATER CONTACT_PRESSURE ON_KEY OF_KEY NO_CONTACT")
ByState = Mapping[CharacteristicActions, Sequence[LoadCase]]
"""The load cases of each state of the ground, the water and the loads. They share their unfactored forces."""


def by_state(load_cases: Iterable[LoadCase]) -> ByState:
    found: dict[CharacteristicActions, list[LoadCase]] = {}
    for load_case in load_cases:
        found.setdefault(load_case.loads, []).append(load_case)
    return found


def design_case(load_case: LoadCase, more_roles: Iterable[Role] = ()) -> DesignCase:
    """The combinations of a load case, which also vary any roles that reach a member but not the base."""
    situation, loads = load_case.situation, load_case.loads
    roles = list(dict.fromkeys([*loads.roles, *more_roles]))
    found = load_case.combinations if len(roles) == len(loads.roles) else combinations(situation, roles, load_case.name)
    in_service: LimitState = "quasi-permanent" if situation.quasi_permanent else "characteristic"
    return DesignCase(found, "ultimate" if situation.structural else in_service, loads.state.name)


def at_level(level: float) -> Label:
    return Label(Place.AT_LEVEL, level=round(level, 2) + 0.0)


def from_the_stem(reach: float) -> Label:
    return Label(Place.FROM_STEM, x=reach) if reach else Label(Place.AT_STEM)


def trapezoid(a: Quantity, b: Quantity, p_a: Quantity, p_b: Quantity) -> tuple[Quantity, Quantity]:
    """∫p dx and ∫x p dx of a pressure that is linear from x = a to x = b."""
    return (b - a) * (p_a + p_b) / 2, (b - a) * (p_a * (2 * a + b) + p_b * (a + 2 * b)) / 6


def loads_between(loads: Sequence[Polyline], start: Quantity, end: Quantity) -> tuple[Array, Array]:
    """The same of some distributed loads between two x. A column of x, one for each section, gives sections × loads."""
    pieces, firsts = [], []
    for load in loads:
        firsts.append(len(pieces))
        own = [(x0, x1, p0, p1, (p1 - p0) / (x1 - x0)) for (x0, p0), (x1, p1) in pairwise(load.points) if x0 < x1]
        pieces += own or [(0.0,) * 5]
    x0, x1, p0, p1, slope = np.array(pieces).T
    a = np.maximum(start, x0)
    b = np.maximum(np.minimum(end, x1), a)
    force, moment = trapezoid(a, b, p0 + slope * (a - x0), p1 - slope * (x1 - b))
    return np.add.reduceat(force, firsts, axis=1), np.add.reduceat(moment, firsts, axis=1)
