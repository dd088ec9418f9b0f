"""The working of struts and walings."""

from soutwb.engine.standards.ec3.members import MODULUS, UNIT_WEIGHT
from soutwb.engine.walls.embedded.supports import StrutBuckling, SupportText
from soutwb.engine.working.catalogue import steps_of, text_of, texts
from soutwb.engine.working.standards.ec3 import buckling_steps
from soutwb.engine.working.walls.common.anchors import load_step
from soutwb.language import mark, tr


@text_of(StrutBuckling)
def _strut_formula(found: StrutBuckling) -> str:
    return tr(
        "The limit is the N at which N/(χ A fyd) + M/(Mel (1 − N/Ncr)) = 1, with χ = {chi:.3f}, A fyd = "
        "{squash:.0f}, Ncr = {critical:.0f}, Mel = {elastic:.1f}, and its weight's M = {moment:.2f}",
        chi=found.buckling.chi,
        squash=found.n_b / found.buckling.chi,
        critical=found.buckling.n_cr,
        elastic=found.m_el,
        moment=found.moment,
    )


@steps_of(StrutBuckling)
def _strut_steps(found: StrutBuckling) -> list[str]:
    strut, load, f_yd, gamma_g, buckling, n_b, moment, m_el = found
    assert strut.section
    (area, inertia), l_cr = strut.section, strut.buckling_length or strut.length
    n_cr, n_mean, rest = buckling.n_cr, found.n_mean, 1 - moment / m_el
    return [
        load_step(load),
        f"Ncr = π² E I/L² = π² × {MODULUS:.3g} × {inertia:.4g}/{l_cr:g}² = {n_cr:.0f} kN",
        f"A fyd = {area:.4g} × {f_yd:.0f} = {area * f_yd:.0f} kN",
        *buckling_steps(buckling),
        f"M = γ w L²/8 = {gamma_g:g} × {UNIT_WEIGHT} × {area:.4g} × {strut.length:g}²/8 = {moment:.2f} kN·m",
        f"Mel = 2 I fyd/D = 2 × {inertia:.4g} × {f_yd:.0f}/{strut.diameter:g} = {m_el:.1f} kN·m",
        f"Nm = (χ A fyd + Ncr)/2 = ({n_b:.1f} + {n_cr:.1f})/2 = {n_mean:.1f} kN",
        f"1 − M/Mel = 1 − {moment:.2f}/{m_el:.1f} = {rest:.4f}",
        f"N = Nm − √(Nm² − χ A fyd Ncr (1 − M/Mel)) = {n_mean:.1f} − √({n_mean:.1f}² − {n_b:.1f} × "
        f"{n_cr:.1f} × {rest:.4f}) = {found.resistance:.1f} kN",
    ]


texts(
    {
        SupportText.NO_STRUT: mark("{strut}: give its section, length, spacing and yield strength."),
        SupportText.THIN_STRUT: mark("{strut} is so thin that its wall buckles first: thicken it."),
        SupportText.STRUT_SOURCE: mark("EN 1993-1-1 §6.3.1, from a secondary source"),
        SupportText.NO_WALING: mark(
            "{support}: give its spacing, and its waling's modulus, shear area and yield strength."
        ),
        SupportText.WALING_BENDING: lambda p, s, reduction, w, f_yd: (
            f"P s/8 ≤ (1 − ρ) W fyd: {p:.1f} × {s:g}/8 ≤ {reduction:.3f} × {w:.4g} × {f_yd:.0f}"
        ),
        SupportText.WALING_SHEAR: lambda p, a_v, f_yd: (
            f"5 P/8 ≤ Av fyd/√3: 0.625 × {p:.1f} ≤ {a_v:.4g} × {f_yd:.0f}/√3"
        ),
    }
)
