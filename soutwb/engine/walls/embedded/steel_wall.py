"""The strength of sheet piles, of soldier piles and of their lagging, per metre of wall."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.ec3 import members
from soutwb.engine.standards.sources import unconfirmed
from soutwb.engine.walls.embedded.bending import largest
from soutwb.engine.walls.embedded.envelope import DesignEnvelope, DesignForces
from soutwb.engine.walls.embedded.water import BACK
from soutwb.language import mark, tr
from soutwb.model import Wall

_SLENDER_FLANGE = {"z": 66, "u": 49, "u-paired": 49}
"""b/tf over ε, beyond which a sheet is of class 4 (EN 1993-5 table 5.1, not confirmed)."""
_SLENDER_OUTSTAND, _SLENDER_WEB = 14, 124
"""The same for an H section (EN 1993-1-1 table 5.2, not confirmed)."""
_SLIGHT_LOAD, _ON_BUCKLING, _ON_MOMENT = 0.04, 1.1, 1.15
"""EN 1993-5 §5.2.3, not confirmed."""
_TITLES = {
    "wall-bending": mark("Wall, bending"),
    "wall-shear": mark("Wall, shear"),
    "lagging": mark("Lagging, bending"),
}


def steel_checks(demands: DesignEnvelope) -> list[Check]:
    wall, found = demands.site.wall, []
    for name, make in (("wall-bending", _bending), ("wall-shear", _shear), ("lagging", _lagging)):
        if name == "lagging" and wall.type != "soldier-pile":
            continue
        if reason := _lacking(demands, name) or demands.why_none:
            found.append(Check(key=legacy_id(name), working=reason, made=False))
        else:
            found += governing(check for each in demands.ultimate for check in make(each))
    return found


def _lacking(demands: DesignEnvelope, name: str) -> str:
    wall, section = demands.site.wall, demands.site.section
    if name == "lagging":
        return "" if wall.lagging_strength else tr("Give the design strength of the lagging.")
    if not wall.yield_strength:
        return tr("Give the yield strength of the piles, and their section.")
    if name == "wall-shear":
        return "" if section.shear_area else tr("Give the piles' width and depth, and the thickness of web and flange.")
    if not wall.section_modulus:
        return tr("Give the section modulus of the piles.")
    if any(each.forces.axial > 1e-6 for each in demands.ultimate) and not (wall.area and demands.site.stiffness):
        return tr("Give the area and the inertia of the piles, which carry a vertical load.")
    return _why_slender(wall, members.epsilon(wall.yield_strength))


def _why_slender(wall: Wall, epsilon: float) -> str:
    """A sheet's flat whose width is not given may be as wide as the sheet."""
    flange, web, width = wall.flange_thickness, wall.web_thickness, wall.flange_width or wall.pile_width
    if not (flange and web and width):
        return tr("Give the piles' width, and the thickness of web and flange, for the class of the section.")
    if wall.type == "soldier-pile":
        is_thin = (width - web) / 2 > _SLENDER_OUTSTAND * epsilon * flange or wall.depth > _SLENDER_WEB * epsilon * web
    else:
        is_thin = width > _SLENDER_FLANGE[wall.profile] * epsilon * flange
    if is_thin and wall.type == "sheet-pile" and not wall.flange_width:
        return tr("Give the width of the flanges, for the class of the section.")
    return tr("The steel is so thin that it buckles first (class 4), which is not covered.") if is_thin else ""


def _strength(demand: DesignForces) -> float:
    return (demand.step.site.wall.yield_strength or 0.0) / demand.step.site.code.factor("steel")


def _bending(demand: DesignForces) -> Iterator[Check]:
    step, forces, fyd = demand.step, demand.forces, _strength(demand)
    section, beta = step.site.section, step.site.section.betas(step.site.rows(step.phase))[0]
    modulus, axial = (section.wall.section_modulus or 0.0) / section.pitch, step.factor * forces.axial
    squash, moments = (section.area or np.inf) * fyd, step.factor * np.abs(forces.moment)
    shear = step.factor * np.abs(forces.shear) / members.shear_resistance(section.shear_area or np.inf, fyd)
    left = members.left_by_shear(shear)
    worst = int((moments / left).argmax())
    yield step.check(
        "wall-bending",
        tr(_TITLES["wall-bending"]),
        "2 §8.2",
        demand.model,
        effect=float(moments[worst]),
        resistance=beta * modulus * fyd * float(left[worst] - axial / squash),
        unit="kN·m/m",
        working=tr(
            "At {level:+.2f}: MEd ≤ βB W fyd (1 − ρ − N/Npl) = {beta:g} × {modulus:.4g} × {fyd:.0f} × "
            "({left:.3f} − {axial:.3f})",
            level=forces.levels[worst],
            beta=beta,
            modulus=modulus,
            fyd=fyd,
            left=left[worst],
            axial=axial / squash,
        )
        + f"; MEd = {step.factored(demand.model, abs(forces.moment[worst]))}",
    )
    if axial > 1e-6:
        yield from _buckling(demand, axial, squash, float(moments.max()) / (beta * modulus * fyd))


def _buckling(demand: DesignForces, axial: float, squash: float, bending: float) -> Iterator[Check]:
    """Over the longest span down to the toe, or twice a loaded overhang. The soil's support is left out."""
    step, site = demand.step, demand.step.site
    levels = sorted((site.wall.toe, *(site.project.supports[rank].level for rank in demand.forces.supports)))
    overhang = 2 * (site.wall.top - levels[-1]) if demand.forces.loading.crest.vertical else 0.0
    length = max([overhang, *(high - low for low, high in pairwise(levels))])
    critical = members.euler_load(site.section.stiffness(step.site.rows(step.phase)) or 0.0, length)
    if axial > _SLIGHT_LOAD * critical:
        chi = members.buckling_reduction(squash, critical, members.CURVE_D)
        yield step.check(
            "wall-buckling",
            tr("Wall, buckling"),
            model=demand.model,
            effect=_ON_BUCKLING * (axial / (chi * squash) + _ON_MOMENT * bending),
            resistance=1.0,
            working=tr(
                "Over {length:.2f} m: γM1 (N/(χ Npl) + {on_moment} M/Mc) = {on_buckling} × "
                "({axial:.1f}/({chi:.3f} × {squash:.0f}) + {on_moment} × {bending:.3f}) ≤ 1",
                length=length,
                on_moment=_ON_MOMENT,
                on_buckling=_ON_BUCKLING,
                axial=axial,
                chi=chi,
                squash=squash,
                bending=bending,
            ),
            source=unconfirmed("EN 1993-5 §5.2.3"),
            old_steps=lambda: members.buckling_steps(squash, critical, members.CURVE_D),
        )


def _shear(demand: DesignForces) -> Iterator[Check]:
    step, area, fyd = demand.step, demand.step.site.section.shear_area or 0.0, _strength(demand)
    shear = largest(demand.forces.shear)
    yield step.check(
        "wall-shear",
        tr(_TITLES["wall-shear"]),
        model=demand.model,
        effect=step.factor * shear,
        resistance=members.shear_resistance(area, fyd),
        unit="kN/m",
        working=f"VEd ≤ Av fyd/√3 = {area:.4g} × {fyd:.0f}/√3; VEd = {step.factored(demand.model, shear)}",
        source=unconfirmed("EN 1993-1-1 §6.2.6"),
    )


def _lagging(demand: DesignForces) -> Iterator[Check]:
    """Simply supported from pile to pile, with no help from arching."""
    step, forces, wall = demand.step, demand.forces, demand.step.site.wall
    lagged = forces.loading.mesh.centres > step.phase.deepest
    pressure = step.factor * float((forces.earth[BACK] + forces.water)[lagged].max(initial=0.0))
    thickness, strength = wall.lagging_thickness, wall.lagging_strength or 0.0
    yield step.check(
        "lagging",
        tr(_TITLES["lagging"]),
        model=demand.model,
        effect=pressure * wall.pile_spacing**2 / 8,
        resistance=strength * thickness**2 / 6,
        unit="kN·m/m",
        working=f"p s²/8 ≤ fd t²/6: {pressure:.1f} × {wall.pile_spacing:g}²/8 ≤ {strength:g} × {thickness:g}²/6",
    )
