"""Whether an anchor can give the load that the wall counts on."""

from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.mechanics.pressure.coefficients import rankine_flattening
from soutwb.engine.mechanics.pressure.face import Face
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.sources import OWN_RULE
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.common.anchors import AnchorStrength, Pull
from soutwb.language import tr
from soutwb.model import Anchor


def anchor_checks(loads: CharacteristicActions, anchor: Anchor, code: Code) -> list[Check]:
    factor = code.factor("anchor_load")
    pulls = (
        Pull(factor * anchor.lock_off, tr("{factor:.2f} lock-off", factor=factor), f"{factor:g} × {anchor.lock_off:g}"),
        Pull(anchor.lock_off, tr("lock-off")),
    )
    strength = AnchorStrength(anchor, code, loads.project.design.temporary, *pulls, needs_creep=False)
    return [*strength.checks(), _free_length(loads, anchor)]


def _free_length(loads: CharacteristicActions, anchor: Anchor) -> Check:
    """The bond must lie beyond the wedge that rises from the back of the base."""
    body = loads.body
    face = Face(loads.project.ground.back, body.heel, body.bottom)
    phi = min(band.layer.friction_angle for band, _, _ in loads.behind.between(face.bottom, face.top))
    theta = 45 + phi / 2 - rankine_flattening(phi, min(max(face.slope, 0.0), phi))
    head, rise = body.front_at(anchor.level), anchor.level - body.bottom
    to_plane = ((body.heel - head) * sind(theta) + rise * cosd(theta)) / sind(theta + anchor.inclination)
    tilt = f"{anchor.inclination:g}°"
    working = (
        f"(Δx sin θ + Δz cos θ)/sin(θ + i) = ({body.heel - head:.3f} × sin {theta:.2f}° + {rise:.3f} × "
        f"cos {theta:.2f}°)/sin({theta:.2f}° + {tilt})"
    )
    if anchor.level - (body.heel - head) * tand(anchor.inclination) < body.bottom:
        to_plane = rise / sind(anchor.inclination)  # it leaves the block through the base first
        working = f"Δz/sin i = {rise:.3f}/sin {tilt}"
    return Check(
        key=legacy_id("anchor-free-length"),
        combination_id=anchor.name,
        effect=to_plane,
        resistance=anchor.free_length,
        unit="m",
        working=tr(
            "Distance from the head to the slip plane, rising from the heel at {theta:.1f}°, ≤ free length", theta=theta
        )
        + f"; L = {working} = {to_plane:.3f} m",
        source=tr(OWN_RULE),
    )
