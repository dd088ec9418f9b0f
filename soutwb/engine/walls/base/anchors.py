"""Whether an anchor can give the load that a wall on a base counts on."""

from enum import Enum
from typing import NamedTuple

from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.mechanics.pressure.coefficients import rankine_flattening
from soutwb.engine.mechanics.pressure.face import Face
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import AnchorCheck
from soutwb.engine.results.labels import Label
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.sources import OWN_RULE
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.common.anchors import AnchorStrength, SupportLoad
from soutwb.model import Anchor

LockOff = Enum("LockOff", "CHARACTERISTIC FACTORED PRODUCT")


class WedgeCrossing(NamedTuple):
    """The length of an anchor inside the active wedge. Its head is `dx` before the heel and `dz` above it, in m."""

    dx: float
    dz: float
    theta: float
    """The angle at which the slip plane rises from the heel, in degrees."""
    inclination: float

    @property
    def leaves_by_base(self) -> bool:
        return self.dx * tand(self.inclination) > self.dz

    @property
    def length(self) -> float:
        if self.leaves_by_base:
            return self.dz / sind(self.inclination)
        return (self.dx * sind(self.theta) + self.dz * cosd(self.theta)) / sind(self.theta + self.inclination)


def anchor_checks(actions: CharacteristicActions, anchor: Anchor, code: Code) -> list[Check]:
    """The tendon and the bond under the lock-off load, and the free length."""
    factor, lock_off = code.factor("anchor_load"), anchor.lock_off
    arithmetic = Label(LockOff.PRODUCT, factor=factor, lock_off=lock_off)
    ultimate = SupportLoad(anchor.name, factor * lock_off, Label(LockOff.FACTORED, factor=factor), arithmetic)
    service = SupportLoad(anchor.name, lock_off, Label(LockOff.CHARACTERISTIC))
    strength = AnchorStrength(anchor, code, actions.project.design.temporary, ultimate, service, needs_creep=False)
    return [*strength.checks(), _free_length(actions, anchor)]


def _free_length(actions: CharacteristicActions, anchor: Anchor) -> Check:
    """The bond must lie beyond Rankine's wedge, which rises from the back of the base."""
    body, key = actions.body, AnchorCheck.FREE_LENGTH
    face = Face(actions.project.ground.back, body.heel, body.bottom)
    phi = min(band.layer.friction_angle for band, _, _ in actions.behind.between(face.bottom, face.top))
    theta = 45 + phi / 2 - rankine_flattening(phi, min(max(face.slope, 0.0), phi))
    dx, dz = body.heel - body.front_at(anchor.level), anchor.level - body.bottom
    crossing = WedgeCrossing(dx, dz, theta, anchor.inclination)
    return Check(key, crossing.length, anchor.free_length, "m", anchor.name, working=crossing, source=OWN_RULE)
