"""A wall under a row of anchor heads or struts: its bending between them, and its punching (§6.4.4, not confirmed)."""

import math
from typing import NamedTuple

from soutwb.engine.reinforcement.working import shear_steps
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.ec2.strength import shear_strength
from soutwb.engine.standards.sources import unconfirmed

_ECCENTRICITY = 1.15


class Head(NamedTuple):
    load: float
    """The design load, in kN."""
    diameter: float
    spacing: float
    to_crest: float
    to_end: float


def between_heads(load: float, spacing: float, height: float) -> tuple[float, str]:
    """The moment per metre of height, P/8 by our own estimate, and the figures that follow P in its working.

    It is raised where the wall is lower than the heads are apart.
    """
    wider = f" × {spacing:g} / {height:g}" * (spacing > height)
    return load / 8 * max(1.0, spacing / height), f" / 8{wider}"


def punching_check(member: str, head: Head, d: float, area: float, fck: float) -> Check:
    """On the shortest control perimeter, which the crest, the wall's end or the next head may cut."""
    circle, edges = math.pi * (head.diameter + 4 * d), (head.to_crest, head.to_end)
    perimeter = min(circle, circle / 2 + 2 * min(edges), circle / 4 + sum(edges), 2 * head.spacing)
    stress = shear_strength(area, d, fck)
    return Check(
        key=legacy_id(f"{member}-punching"),
        effect=_ECCENTRICITY * head.load,
        resistance=stress * perimeter * d,
        unit="kN",
        working=f"β P = {_ECCENTRICITY} × {head.load:.1f} ≤ vRd,c u d = {stress:.0f} × {perimeter:.2f} × {d:.3f}",
        old_steps=lambda: [
            f"u0 = π (Ø + 4 d) = π × ({head.diameter:.3f} + 4 × {d:.3f}) = {circle:.3f} m",
            f"u = min(u0, u0/2 + 2 a, u0/4 + a + b, 2 s) = min({circle:.3f}, {circle:.3f}/2 + 2 × {min(edges):.3f}, "
            f"{circle:.3f}/4 + {min(edges):.3f} + {max(edges):.3f}, 2 × {head.spacing:.3f}) = {perimeter:.3f} m",
            *shear_steps(area, d, fck),
        ],
        source=unconfirmed("EN 1992-1-1 §6.4.4"),
    )
