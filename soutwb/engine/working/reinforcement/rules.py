"""The working of the rules of detailing. Lengths are written in mm, and areas in cm²/m."""

from soutwb.engine.reinforcement.rules import RuleText
from soutwb.engine.results.labels import worded
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.engine.standards.ec2.limits import nominal_cover
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark, titled, tr


def _most(rho_max: float, h: float) -> str:
    return f"As,max = {rho_max} h = {rho_max} × {h * 1e4:.0f} = {rho_max * h * 1e4:.2f} cm²/m"


def _widest(h: float, thicknesses: float, most: float, s_max: float) -> str:
    times, cap = f"{thicknesses:g}", f"{most * 1e3:.0f}"
    return f"s ≤ min({times} h, {cap}) = min({times} × {h * 1e3:.0f}, {cap}) = {s_max * 1e3:.0f} mm"


def _closest(abreast: int, diameter: float, d_g: float, s_min: float, annex: Annex) -> str:
    size, k2 = f"{diameter * 1e3:.0f}", f"{annex.k2_clear * 1e3:g}"
    k1 = "" if annex.k1_clear == 1 else f"{annex.k1_clear:g} × "
    figures = f"{abreast} × {size} + max({k1}{size}, {d_g * 1e3:g} + {k2}, 20)"
    return f"s ≥ {abreast} Ø + max({k1}Ø, dg + {k2}, 20) = {figures} = {s_min * 1e3:.0f} mm"


def _cover(classes: tuple[str, str], diameter: float, c_min_dur: float, least: float, annex: Annex) -> str:
    c_nom = nominal_cover(diameter, c_min_dur, annex)
    steps = [
        titled(", ".join(classes), f"cmin,dur = {c_min_dur * 1e3:.0f} mm"),
        f"cnom = max(Ø, cmin,dur) + Δcdev = max({diameter * 1e3:.0f}, {c_min_dur * 1e3:.0f}) + "
        f"{annex.delta_c_dev * 1e3:.0f} = {c_nom * 1e3:.0f} mm",
    ]
    if least > c_nom:
        steps.append(tr("At least {least:.0f} mm on blinding", least=least * 1e3))
    return "; ".join(steps)


texts(
    {
        RuleText.OF_SET: lambda name, bars, rule: f"{titled(name, bars)}; {worded(rule)}",
        RuleText.MOST: _most,
        RuleText.WIDEST: _widest,
        RuleText.CLOSEST: _closest,
        RuleText.ROOM: mark("The bars that share this concrete leave room for Ø{size:.1f}"),
        RuleText.COVER: _cover,
    }
)
