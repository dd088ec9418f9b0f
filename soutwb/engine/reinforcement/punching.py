"""A concrete wall under a row of anchor heads or struts: its bending between them, and its punching. In m and kN."""

from typing import NamedTuple

from soutwb.engine.arrays import Quantity, minimum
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

    def perimeter(self, d: Quantity) -> Quantity:
        """The shortest control perimeter, which the crest, the wall's end or the next head may cut."""
        circle, edges = shear.control_perimeter(self.diameter, d), (self.to_crest, self.to_end)
        at_edges = minimum(circle / 2 + 2 * min(edges), circle / 4 + sum(edges))
        return minimum(minimum(circle, at_edges), 2 * self.spacing)


class HeadMoment(NamedTuple):
    """The moment between the heads of a row, per metre of the wall's height."""

    spacing: float
    height: float
    moment: float


def between_heads(load: float, spacing: float, height: float) -> HeadMoment:
    """P/8 by our own estimate, raised where the wall is lower than the heads are apart."""
    return HeadMoment(spacing, height, load / 8 * max(1.0, spacing / height))


class Punching(NamedTuple):
    """A head on concrete without links. `a_sl` is the geometric mean of the bars both ways, in m²/m."""

    head: Head
    d: float
    a_sl: float
    f_ck: float
    annex: Annex


def punching_resistance(head: Head, d: Quantity, a_sl: Quantity, f_ck: float, annex: Annex) -> Quantity:
    """vRd,c u d, EN 1992-1-1 §6.4.4."""
    return shear.shear_strength(a_sl, d, f_ck, 0.0, annex) * head.perimeter(d) * d


def punching_check(member: MemberId, head: Head, d: float, a_sl: float, f_ck: float, annex: Annex) -> Check:
    found, key = Punching(head, d, a_sl, f_ck, annex), SectionCheck.PUNCHING.of(member)
    source = unconfirmed("EN 1992-1-1 §6.4.4")
    return Check(key, annex.beta_punching * head.load, punching_resistance(*found), "kN", working=found, source=source)
