"""The words of a counterfort wall. Areas are written in cm²/m."""

from soutwb.engine.reinforcement.layer import Materials, SectionWorking
from soutwb.engine.results.labels import worded
from soutwb.engine.standards.ec2.materials import mean_tensile_strength
from soutwb.engine.walls.counterfort.analysis import RibWeight
from soutwb.engine.walls.counterfort.design import Edge
from soutwb.engine.walls.counterfort.ribs import RibShear, RibText
from soutwb.engine.walls.counterfort.strips import StripText
from soutwb.engine.working.catalogue import text_of, texts
from soutwb.engine.working.standards.ec2 import link_step
from soutwb.language import mark, tr


def _at_edge(bay: float, at_edge: int, has_toe: bool) -> str:
    text = tr(
        "With s = {bay:.3f} m: V = p s/2, and M = p s²/{at_edge}, or a quarter of it the other way",
        bay=bay,
        at_edge=at_edge,
    )
    return "; ".join((text, tr("M is at least half that of the toe"))) if has_toe else text


def _counted(count: int, diameter: float) -> str:
    return f"{count} Ø{diameter * 1e3:.0f}"


def _with_area(count: int, diameter: float, b: float, area: float) -> str:
    return f"{_counted(count, diameter)}, b = {b:g} m, As/b = {area * 1e4:.2f} cm²/m"


def _whole_rib(strip: SectionWorking, m_ed: float, m_rd: float, b: float) -> str:
    return f"{worded(strip)}; MEd b = {m_ed:.2f} × {b:g} = {m_ed * b:.2f}; MRd b = {m_rd:.2f} × {b:g} = {m_rd * b:.2f}"


def _least_bars(d: float, area: float, materials: Materials) -> str:
    k, rho, f_ctm = materials.annex.a_s_min_factor, materials.annex.rho_min, mean_tensile_strength(materials.f_ck)
    figures = f"max({k} × {f_ctm / 1e3:.3f} / {materials.f_yk / 1e3:g}, {rho}) × {d * 1e4:.0f}"
    return f"As,min/b = max({k} fctm/fyk, {rho}) d = {figures} = {area * 1e4:.2f} cm²/m"


def _least_links(rho: float, b: float, area: float, materials: Materials) -> str:
    k = materials.annex.rho_w_min_factor
    figures = f"max({k} × √({materials.f_ck / 1e3:g}) / {materials.f_yk / 1e3:g}, {rho}) × {b * 1e4:.0f} / 2"
    return f"As,min = max({k} √fck / fyk, {rho}) b/2 = {figures} = {area * 1e4:.2f} cm²/m"


@text_of(RibShear)
def _shear(found: RibShear) -> str:
    place, links, tying, left, shear, bay, b, d, materials = found
    start = tr(
        "{place}: two legs of {links}, less {hanging:.2f} cm²/m that tie the stem",
        place=place,
        links=links,
        hanging=tying * 1e4,
    )
    resistance = link_step(left, b, d, materials.f_ck, materials.f_cd, materials.f_yd, materials.annex)
    return f"{start}; VEd = V s = {shear:.2f} × {bay:.3f} = {shear * bay:.2f}; {resistance}"


texts(
    {
        RibWeight.CONCRETE: mark("Counterforts"),
        RibWeight.REPLACED_SOIL: mark("Soil that the counterforts replace"),
        Edge.OF_STEM: mark("At its foot, between counterforts"),
        Edge.OF_HEEL: mark("At the stem's face, between counterforts"),
        Edge.BESIDE_KEY: mark("Beside the key"),
        StripText.PRESSURE: lambda p: f"p = {p:.2f} kPa",
        StripText.BETWEEN_RIBS: mark("{place}, between counterforts"),
        StripText.SPANNING: mark(
            "With s = {bay:.3f} m: V = {shear} p s, and M = p s²/{at_rib} at a counterfort or p s²/{in_bay} between two"
        ),
        StripText.AT_EDGE: _at_edge,
        RibText.BACK: mark("sloping back"),
        RibText.IN_HEEL: mark("In the heel"),
        RibText.OF_STEM: mark("The stem's moment as a cantilever, times s/b = {bay:.3f}/{width:g}"),
        RibText.MOMENT: lambda m: f"M = {m:.2f} kN·m/m",
        RibText.COUNT: _counted,
        RibText.WITH_AREA: _with_area,
        RibText.WHOLE_RIB: _whole_rib,
        RibText.LEAST_BARS: _least_bars,
        RibText.LEAST_LINKS: _least_links,
        RibText.PITCH: lambda pitch: f"Ø + max(Ø, dg + 5, 20) ≤ {pitch:g} Ø",
        RibText.TIES: mark(
            "{place}: {shear:g} p s = {shear:g} × {pressure:.2f} × {bay:.3f} ≤ two legs of {bars} = 2 × "
            "{area:.4g} × {fyd:.0f}"
        ),
        RibText.NO_ROOM: mark("The minimum bars do not fit in a counterfort {counterfort_thickness:g} m thick."),
    }
)
