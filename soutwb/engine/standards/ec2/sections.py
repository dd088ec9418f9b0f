"""A rectangle or a circle with bars at several depths, under bending and an axial force (§6.1), and its links."""
# BRIDGE: the whole file

import math

from soutwb.engine.standards.ec2.strength import GAMMA_S

_CRUSHING = 0.0035
_FLATTEST_STRUT = 2.5


def link_resistance(area: float, width: float, d: float, fck: float, fcd: float, fyk: float) -> tuple[float, float]:
    """VRd with `area` of links per metre of height, and the cot θ that gives the most (§6.2.3)."""
    links, struts = area * fyk / GAMMA_S, width * 0.6 * (1 - fck / 250e3) * fcd
    cot = min(max(math.sqrt(max(struts / links - 1, 0.0)), 1.0), _FLATTEST_STRUT)
    return 0.9 * d * min(links * cot, struts / (cot + 1 / cot)), cot


def minimum_links(width: float, fck: float, fyk: float) -> float:
    """Per metre of height (§9.2.2, not confirmed)."""
    return 0.08 * math.sqrt(fck * 1e3) / fyk * width
