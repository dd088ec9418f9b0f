"""A concrete wall under a row of anchor heads or struts: its bending between them, and its punching. In m and kN."""

from typing import NamedTuple

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberId, SectionCheck
from soutwb.engine.standards.ec2 import shear
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.engine.standards.sources import unconfirmed


class Head(NamedTuple):
    """The plate of an anchor or the end of a strut, with its design load."""

    load: float
    diameter: float
    spacing: float
    to_crest: float
    to_end: float

    def perimeter(self, d: float) -> float:
        """The shortest control perimeter, which the crest, the wall's end or the next head may cut."""
        circle, edges = shear.control_perimeter(self.diameter, d), (self.to_crest, self.to_end)
        return float(min(circle, circle / 2 + 2 * min(edges), circle / 4 + sum(edges), 2 * self.spacing))


class HeadMoment(NamedTuple):
    """The moment between the heads of a row, per metre of the wall's height."""

    spacing: float
    height: float
    moment: float


def between_heads(load: float, spacing: float, height: float) -> HeadMoment:
    """The moment between two heads: P/8 by our own estimate, more where the wall is lower than they are apart."""
    return HeadMoment(spacing, height, load / 8 * max(1.0, spacing / height))


class Punching(NamedTuple):
    """A head on concrete without links. `a_sl` is the geometric mean of the bars both ways, in m²/m."""

    head: Head
    d: float
    a_sl: float
    f_ck: float
    annex: Annex


def punching_check(member: MemberId, head: Head, d: float, a_sl: float, f_ck: float, annex: Annex) -> Check:
    """The check β P ≤ vRd,c u d, in kN."""
    resistance = shear.shear_strength(a_sl, d, f_ck, 0.0, annex) * head.perimeter(d) * d
    key, working = SectionCheck.PUNCHING.of(member), Punching(head, d, a_sl, f_ck, annex)
    source = unconfirmed("EN 1992-1-1 §6.4.4")
    return Check(key, annex.beta_punching * head.load, resistance, "kN", working=working, source=source)
