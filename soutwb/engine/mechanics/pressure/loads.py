"""The loads on the ground behind a wall, each with its roles."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from soutwb.engine.mechanics.pressure.surcharges import Patch, method_of
from soutwb.engine.results import roles
from soutwb.engine.results.roles import Role
from soutwb.language import mark, tr
from soutwb.model import Surcharge
from soutwb.model.polyline import Polyline

_NAMES = {
    "permanent": mark("permanent surcharge"),
    "variable": mark("variable surcharge"),
    "accidental": mark("accidental surcharge"),
}
_ACTIONS = tuple(_NAMES)


@dataclass(frozen=True)
class GroundLoad:
    name: str
    rank: int
    action: str
    lasting_share: float
    patch: Patch
    method: str = ""
    """Empty for a load on all the ground, which the theory itself takes."""
    paving: Surcharge | None = None

    @property
    def is_endless(self) -> bool:
        return not self.method

    @property
    def is_in_theory(self) -> bool:
        return self.method in ("", "culmann")

    def scaled(self, factor: float) -> "GroundLoad":
        return replace(
            self, patch=replace(self.patch, total=factor * self.patch.total, pressure=factor * self.patch.pressure)
        )

    def _role(self, kind: str) -> Role:
        return Role(kind, self.name, self.rank, self.action, self.lasting_share, self.patch.length < math.inf)

    @property
    def thrust_role(self) -> Role:
        return roles.EARTH if self.action == "permanent" else self._role(roles.LOAD_THRUST)

    @property
    def weight_role(self) -> Role:
        is_fixed = self.action == "permanent" and self.patch.length == math.inf
        return roles.SOIL_WEIGHT if is_fixed else self._role(roles.LOAD_WEIGHT)


def ground_loads(surcharges: Sequence[Surcharge], ground: Polyline, theory: str, contact: float) -> list[GroundLoad]:
    """Those on all the ground, added up by action, then the others from the wall outwards."""
    endless = [each for each in surcharges if each.type == "uniform" and each.distance <= 0]
    loads = []
    for rank, action in enumerate(_ACTIONS):
        group = [each for each in endless if each.action == action]
        if pressure := sum(each.pressure for each in group):
            share = sum(each.pressure * each.lasting_share for each in group) / pressure
            patch = Patch(contact, math.inf, math.inf, pressure=pressure)
            loads.append(GroundLoad(tr(_NAMES[action]), rank, action, share, patch))
    others = sorted((each for each in surcharges if each not in endless), key=lambda each: each.distance)
    for rank, each in enumerate(others, len(_ACTIONS)):
        patch, method = Patch.of(each, ground).from_x(contact), method_of(each, theory)
        paving = each if each.type == "paving" else None
        loads.append(GroundLoad(each.name, rank, each.action, each.lasting_share, patch, method, paving))
    return loads


def uniform(loads: Sequence[GroundLoad]) -> float:
    return sum(load.patch.pressure for load in loads if load.is_endless)
