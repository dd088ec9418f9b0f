"""The strength of the anchors, the struts and the walings of an embedded wall. In m, kN and kPa."""

import math
from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import SupportCheck
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.ec3 import members
from soutwb.engine.standards.sources import OWN_RULE, unconfirmed
from soutwb.engine.walls.common.anchors import AnchorStrength, SupportLoad, UnderLoad
from soutwb.engine.walls.embedded.envelope import DesignEnvelope
from soutwb.model import Anchor, Strut

SupportText = Enum("SupportText", "NO_STRUT THIN_STRUT STRUT_SOURCE NO_WALING WALING_BENDING WALING_SHEAR")


def support_checks(envelope: DesignEnvelope) -> Iterator[Check]:
    """The checks of each anchor and strut, and of its waling if it has or needs one."""
    excavation, code = envelope.excavation, envelope.excavation.code
    for rank, support in enumerate(excavation.project.supports):
        ultimate, service = envelope.support_loads(rank)
        if isinstance(support, Anchor):
            yield from AnchorStrength(support, code, excavation.design.temporary, ultimate, service).checks()
        else:
            yield _strut_check(support, ultimate, code)
        if excavation.section.needs_waling(support.spacing) or support.waling_depth or support.waling_modulus:
            yield from _waling_checks(support, ultimate, code.factor("steel"))


class StrutBuckling(NamedTuple):
    """A strut that is pinned at both ends and bent by its own weight, whose moment grows as the load nears Euler's."""

    strut: Strut
    load: SupportLoad
    f_yd: float
    gamma_g: float
    buckling: members.Buckling
    n_b: float
    """The buckling resistance with no moment, χ A fyd."""
    moment: float
    m_el: float

    @property
    def n_mean(self) -> float:
        return float(self.n_b + self.buckling.n_cr) / 2

    @property
    def resistance(self) -> float:
        """The load N at which N/Nb + (M/Mel)/(1 − N/Ncr) = 1."""
        return self.n_mean - math.sqrt(self.n_mean**2 - self.n_b * self.buckling.n_cr * (1 - self.moment / self.m_el))


def _strut_check(strut: Strut, load: SupportLoad | Name, code: Code) -> Check:
    """Buckling of a strut, on curve c."""
    key, f_y = SupportCheck.STRUT_BUCKLING, strut.yield_strength
    if not (strut.section and strut.length and strut.spacing and f_y and strut.diameter):
        return Check(key, unit="kN", working=Label(SupportText.NO_STRUT, strut=strut.name), made=False)
    if strut.thickness and members.is_class_4_tube(strut.diameter, strut.thickness, f_y):
        return Check(key, unit="kN", working=Label(SupportText.THIN_STRUT, strut=strut.name), made=False)
    if not isinstance(load, SupportLoad):
        return Check(key, unit="kN", working=load, made=False)
    (area, inertia), f_yd, gamma_g = strut.section, f_y / code.factor("steel"), code.factor("anchor_load")
    n_cr = members.euler_load(members.MODULUS * inertia, strut.buckling_length or strut.length)
    buckling = members.flexural_buckling(area * f_y, n_cr, members.CURVE_C)
    moment, m_el = gamma_g * members.UNIT_WEIGHT * area * strut.length**2 / 8, 2 * inertia / strut.diameter * f_yd
    found = StrutBuckling(strut, load, f_yd, gamma_g, buckling, buckling.chi * area * f_yd, moment, m_el)
    return load.check(key, load.force, found.resistance, "kN", found, Label(SupportText.STRUT_SOURCE))


def _waling_checks(support: Anchor | Strut, load: SupportLoad | Name, gamma_m: float) -> list[Check]:
    """Bending and shear of the worst continuous beam: that of two equal spans."""
    w, a_v, f_y, s = support.waling_modulus, support.waling_shear_area, support.waling_yield_strength, support.spacing
    if not (w and a_v and f_y and s):
        return [Check(SupportCheck.WALING, working=Label(SupportText.NO_WALING, support=support.name), made=False)]
    if not isinstance(load, SupportLoad):
        return [Check(SupportCheck.WALING, working=load, made=False)]
    p, f_yd = load.force, f_y / gamma_m
    v_ed, v_rd = 5 / 8 * p, members.shear_resistance(a_v, f_yd)
    reduction = members.shear_reduction(v_ed, v_rd)
    bending = UnderLoad(load, Label(SupportText.WALING_BENDING, p=p, s=s, reduction=reduction, w=w, f_yd=f_yd))
    shear = UnderLoad(load, Label(SupportText.WALING_SHEAR, p=p, a_v=a_v, f_yd=f_yd))
    return [
        load.check(SupportCheck.WALING_BENDING, p * s / 8, reduction * w * f_yd, "kN·m", bending, OWN_RULE),
        load.check(SupportCheck.WALING_SHEAR, v_ed, v_rd, "kN", shear, unconfirmed("EN 1993-1-1 §6.2.6")),
    ]
