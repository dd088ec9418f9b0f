"""The working of a wall under a row of heads."""

from soutwb.engine.reinforcement.punching import HeadMoment, Punching
from soutwb.engine.standards.ec2.shear import control_perimeter, shear_strength
from soutwb.engine.working.catalogue import steps_of, text_of
from soutwb.engine.working.standards.ec2 import shear_steps


@text_of(HeadMoment)
def _between_heads(found: HeadMoment) -> str:
    """What follows the load in the moment's arithmetic."""
    return f" / 8 × {found.spacing:g} / {found.height:g}" if found.spacing > found.height else " / 8"


@text_of(Punching)
def _formula(found: Punching) -> str:
    head, d, a_sl, f_ck, annex = found
    resistance = f"{shear_strength(a_sl, d, f_ck, 0.0, annex):.0f} × {head.perimeter(d):.2f} × {d:.3f}"
    return f"β P = {annex.beta_punching} × {head.load:.1f} ≤ vRd,c u d = {resistance}"


@steps_of(Punching)
def _steps(found: Punching) -> list[str]:
    head, d, a_sl, f_ck, annex = found
    circle, (a, b) = control_perimeter(head.diameter, d), sorted((head.to_crest, head.to_end))
    return [
        f"u0 = π (Ø + 4 d) = π × ({head.diameter:.3f} + 4 × {d:.3f}) = {circle:.3f} m",
        f"u = min(u0, u0/2 + 2 a, u0/4 + a + b, 2 s) = min({circle:.3f}, {circle:.3f}/2 + 2 × {a:.3f}, "
        f"{circle:.3f}/4 + {a:.3f} + {b:.3f}, 2 × {head.spacing:.3f}) = {head.perimeter(d):.3f} m",
        *shear_steps(a_sl, d, f_ck, annex),
    ]
