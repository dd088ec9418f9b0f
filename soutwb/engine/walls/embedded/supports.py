"""The strength of anchors, struts and walings."""

from collections.abc import Iterator
from dataclasses import replace

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.ec3 import members
from soutwb.engine.standards.sources import OWN_RULE, unconfirmed
from soutwb.engine.walls.common.anchors import AnchorStrength, Pull
from soutwb.engine.walls.common.site import SLACK
from soutwb.engine.walls.embedded.envelope import DesignEnvelope
from soutwb.engine.walls.embedded.section import CrossSection
from soutwb.language import tr
from soutwb.model import Anchor, Strut, Wall

_SLENDER_TUBE = 90
"""D/t over ε², beyond which a tube buckles locally (EN 1993-1-1 table 5.2, not confirmed)."""


def support_checks(demands: DesignEnvelope) -> Iterator[Check]:
    site = demands.site
    margin = site.code.factor("steel")
    for rank, support in enumerate(site.project.supports):
        ultimate, service = demands.pulls(rank)
        if isinstance(support, Anchor):
            yield from AnchorStrength(support, site.code, site.design.temporary, ultimate, service).checks()
        else:
            yield _strut(support, ultimate, margin, site.code.factor("anchor_load"))
        if needs_waling(site.wall, support.spacing) or support.waling_depth or support.waling_modulus:
            yield from _waling(support, ultimate, margin)


def needs_waling(wall: Wall, spacing: float | None) -> bool:
    """A diaphragm wall spans between its supports itself, and piles may each have their own."""
    if wall.type == "sheet-pile" or spacing is None:
        return wall.type != "diaphragm"
    return wall.type != "diaphragm" and spacing > CrossSection(wall).pitch + SLACK


def _strut(strut: Strut, pull: Pull, margin: float, on_weight: float) -> Check:
    """Pinned at both ends, on buckling curve c. The moment of its weight grows as the load nears Euler's."""
    check = Check(key=legacy_id("strut-buckling"), unit="kN", made=False)
    if not (strut.section and strut.length and strut.spacing and strut.yield_strength and strut.diameter):
        return replace(
            check, working=tr("{strut}: give its section, length, spacing and yield strength.", strut=strut.name)
        )
    if (
        strut.thickness
        and strut.diameter / strut.thickness > _SLENDER_TUBE * members.epsilon(strut.yield_strength) ** 2
    ):
        return replace(
            check, working=tr("{strut} is so thin that its wall buckles first: thicken it.", strut=strut.name)
        )
    if pull.load is None:
        return replace(check, working=pull.source)
    (area, inertia), strength = strut.section, strut.yield_strength / margin
    critical = members.euler_load(members.MODULUS * inertia, strut.buckling_length or strut.length)
    chi = members.buckling_reduction(area * strut.yield_strength, critical, members.CURVE_C)
    moment, elastic = (
        on_weight * members.UNIT_WEIGHT * area * strut.length**2 / 8,
        2 * inertia / strut.diameter * strength,
    )
    # The load N at which N/Nb + (M/Mel)/(1 − N/Ncr) = 1.
    buckling = chi * area * strength
    middle = (buckling + critical) / 2
    resistance = middle - (middle**2 - buckling * critical * (1 - moment / elastic)) ** 0.5
    length, rest = strut.buckling_length or strut.length, 1 - moment / elastic
    steps = [
        *pull.steps(),
        f"Ncr = π² E I/L² = π² × {members.MODULUS:.3g} × {inertia:.4g}/{length:g}² = {critical:.0f} kN",
        f"A fyd = {area:.4g} × {strength:.0f} = {area * strength:.0f} kN",
        *members.buckling_steps(area * strut.yield_strength, critical, members.CURVE_C),
        f"M = γ w L²/8 = {on_weight:g} × {members.UNIT_WEIGHT} × {area:.4g} × {strut.length:g}²/8 = {moment:.2f} kN·m",
        f"Mel = 2 I fyd/D = 2 × {inertia:.4g} × {strength:.0f}/{strut.diameter:g} = {elastic:.1f} kN·m",
        f"Nm = (χ A fyd + Ncr)/2 = ({buckling:.1f} + {critical:.1f})/2 = {middle:.1f} kN",
        f"1 − M/Mel = 1 − {moment:.2f}/{elastic:.1f} = {rest:.4f}",
        f"N = Nm − √(Nm² − χ A fyd Ncr (1 − M/Mel)) = {middle:.1f} − √({middle:.1f}² − {buckling:.1f} × "
        f"{critical:.1f} × {rest:.4f}) = {resistance:.1f} kN",
    ]
    return replace(
        check,
        old_steps=lambda: steps,
        old_sheets=pull.sheets,
        made=True,
        combination_id=f"{strut.name}, {pull.source}",
        effect=pull.load,
        resistance=resistance,
        working=tr(
            "The limit is the N at which N/(χ A fyd) + M/(Mel (1 − N/Ncr)) = 1, with χ = {chi:.3f}, A fyd = "
            "{squash:.0f}, Ncr = {critical:.0f}, Mel = {elastic:.1f}, and its weight's M = {moment:.2f}",
            chi=chi,
            squash=area * strength,
            critical=critical,
            elastic=elastic,
            moment=moment,
        ),
        source=tr("EN 1993-1-1 §6.3.1, from a secondary source"),
    )


def _waling(support: Anchor | Strut, pull: Pull, margin: float) -> Iterator[Check]:
    """As the worst span of a continuous beam: that of two equal spans."""
    modulus, area, strength, span = (
        support.waling_modulus,
        support.waling_shear_area,
        support.waling_yield_strength,
        support.spacing,
    )
    if not (modulus and area and strength and span) or pull.load is None:
        wanted = tr(
            "{support}: give its spacing, and its waling's modulus, shear area and yield strength.",
            support=support.name,
        )
        reason = pull.source if modulus and area and strength and span else wanted
        yield Check(key=legacy_id("waling"), working=reason, made=False)
        return
    source, design = f"{support.name}, {pull.source}", strength / margin
    shear, resistance = 0.625 * pull.load, members.shear_resistance(area, design)
    left = float(members.left_by_shear(shear / resistance))
    yield Check(
        key=legacy_id("waling-bending"),
        combination_id=source,
        effect=pull.load * span / 8,
        resistance=left * modulus * design,
        unit="kN·m",
        working=f"P s/8 ≤ (1 − ρ) W fyd: {pull.load:.1f} × {span:g}/8 ≤ {left:.3f} × {modulus:.4g} × {design:.0f}",
        source=tr(OWN_RULE),
        old_steps=pull.steps,
        old_sheets=pull.sheets,
    )
    yield Check(
        key=legacy_id("waling-shear"),
        combination_id=source,
        effect=shear,
        resistance=resistance,
        unit="kN",
        working=f"5 P/8 ≤ Av fyd/√3: 0.625 × {pull.load:.1f} ≤ {area:.4g} × {design:.0f}/√3",
        source=unconfirmed("EN 1993-1-1 §6.2.6"),
        old_steps=pull.steps,
        old_sheets=pull.sheets,
    )
