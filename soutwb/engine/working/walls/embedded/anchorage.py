"""The working of the ground that holds an anchor."""

from collections.abc import Iterator
from itertools import pairwise

from soutwb.engine.angles import atand
from soutwb.engine.walls.embedded.anchorage import Formula, FreeLength, KranzBlock
from soutwb.engine.working.catalogue import steps_of, text_of, texts
from soutwb.language import mark, titled, tr


@text_of(FreeLength)
def _length_formula(found: FreeLength) -> str:
    target, foot = tr("to the active plane"), found.soil.foot
    if found.anchor.type == "deadman":
        target = tr("that keeps the deadman's passive wedge clear of the active plane")
    return tr("Length from the head {working}, which rises from {foot:+.2f}, ≤ free length", working=target, foot=foot)


@steps_of(FreeLength)
def _length_steps(found: FreeLength) -> Iterator[str]:
    soil, anchor, level, passive_width, length = found
    pieces, x = pairwise(soil.active_plane.cut(soil.foot, max(level, soil.foot)).points), soil.active_plane.at(level)
    terms = " + ".join(f"{z1 - z0:.3f}/tan {atand(z1 - z0, x1 - x0):.2f}°" for (z0, x0), (z1, x1) in pieces if z1 > z0)
    place = tr("The active plane, at level {level:+.2f}", level=level)
    yield titled(place, f"x = Σ Δz/tan θ = {terms or 0} = {x:.3f} m")
    widths = " + ".join(f"{width:.3f}" for width in (-soil.head_x, x, passive_width) if width)
    yield f"L = ({widths})/cos {anchor.inclination:g}° = {length:.3f} m"


@text_of(KranzBlock)
def _block_formula(block: KranzBlock) -> str:
    return tr(
        "Plane from (0, {foot:+.2f}) to ({end:.2f}, {level:+.2f}), under {weight:.0f} kN/m: γ ΣTh (1 + "
        "tan α tan(φ − θ)) ≤ (wall's reaction − thrust behind + what the plane holds)/γR: {factor:g} × "
        "{pull:.1f} ≤ ({wall:.1f} − {behind:.1f} + {held:.1f})/{margin:g}",
        foot=block.soil.foot,
        end=block.end,
        level=block.level,
        weight=block.slices.weight.sum(),
        factor=block.soil.stage.factor,
        pull=block.pull,
        wall=block.wall_reaction,
        behind=block.thrust_behind,
        held=block.on_plane,
        margin=block.gamma_r,
    )


@steps_of(KranzBlock)
def _block_steps(block: KranzBlock) -> Iterator[str]:
    slices, terms = block.slices, []
    for layer in dict.fromkeys(slices.layer.tolist()):
        inside = slices.layer == layer
        c, phi, lean = slices.c[inside][0], slices.phi[inside][0], f"({slices.lean[inside][0]:.2f}°)"
        terms.append(f"{slices.weight @ inside:.1f} × tan {lean}")
        if c:
            terms.append(f"{c:.4g} × {slices.length @ inside:.2f} × cos {phi:.2f}°/cos {lean}")
    yield titled(
        tr("What the plane holds, layer by layer, less the wall's friction V"),
        f"Σ (W tan(φ − θ) + c l cos φ/cos(φ − θ)) − V tan(φ − θ) = {' + '.join(terms)} − {block.wall_friction:.1f} × "
        f"({block.tan_lean[0]:.4f}) = {block.on_plane:.1f} kN/m, θ = {block.theta:.2f}°",
    )
    pulls = " + ".join(f"{share:.2f} × {force:.2f} × {slant:.3f}" for share, force, slant in block.rows)
    yield titled(tr("Each row, by its share in the block"), f"{pulls} = {block.pull:.1f} kN/m")


texts(
    {
        Formula.DEADMAN: mark(
            "γ (T + thrust) ≤ Bm/γR: {factor:g} × ({pull:.1f} + {active:.1f}) ≤ {passive:.1f}/{passive_factor:g}"
        ),
        Formula.SLAB_DRAINED: lambda normal, delta, gamma_r: (
            f"γ T ≤ N′ tan δ/γ = {normal:.1f} × tan {delta:.1f}°/{gamma_r:g}"
        ),
        Formula.SLAB_UNDRAINED: lambda area, c_u, normal, gamma_r: (
            f"γ T ≤ min(A cu, 0.4 N′)/γ = min({area:.2f} × {c_u:g}, 0.4 × {normal:.1f})/{gamma_r:g}"
        ),
    }
)
