"""The working of an anchor on a wall with a base."""

from soutwb.engine.walls.base.anchors import LockOff, WedgeCrossing
from soutwb.engine.working.catalogue import text_of, texts
from soutwb.language import mark, tr


@text_of(WedgeCrossing)
def _free_length(crossing: WedgeCrossing) -> str:
    dx, dz, theta, inclination = crossing
    length = (
        f"(Δx sin θ + Δz cos θ)/sin(θ + i) = ({dx:.3f} × sin {theta:.2f}° + {dz:.3f} × cos {theta:.2f}°)"
        f"/sin({theta:.2f}° + {inclination:g}°)"
    )
    if crossing.leaves_by_base:
        length = f"Δz/sin i = {dz:.3f}/sin {inclination:g}°"
    rule = tr(
        "Distance from the head to the slip plane, rising from the heel at {theta:.1f}°, ≤ free length", theta=theta
    )
    return f"{rule}; L = {length} = {crossing.length:.3f} m"


texts(
    {
        LockOff.CHARACTERISTIC: mark("lock-off"),
        LockOff.FACTORED: mark("{factor:.2f} lock-off"),
        LockOff.LOSS: mark("{anchor}, load lost with time"),
        LockOff.PRODUCT: lambda factor, lock_off: f"{factor:g} × {lock_off:g}",
    }
)
