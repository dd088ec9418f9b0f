"""The wall's vertical balance, under loads on its crest and inclined anchors (Guide 4 §2)."""

from collections.abc import Iterator
from functools import partial

from soutwb.engine.results.checks import Check
from soutwb.engine.standards.ec3 import members
from soutwb.engine.walls.common.site import dry_column
from soutwb.engine.walls.embedded.staged_analysis import StageResult
from soutwb.language import titled, tr
from soutwb.model.structure.wall import STEEL

_STEEP = 20.0
"""The Guide asks for the check under steep anchors; this angle for them is our own."""


def vertical_checks(step: StageResult) -> Iterator[Check]:
    """Above zero shear the soil behind drags the wall down. Friction holds it up below, and in front under the dig."""
    forces = step.forces
    if forces is None or forces.axial <= 1e-6:
        return
    site, name, title = step.site, "vertical", tr("Vertical balance")
    wall, column, area = site.wall, dry_column(site.project), site.section.area
    faces = [piece for top in (forces.zero_shear, step.phase.dig) for piece in column.between(wall.toe, top)]
    tip = column.under(wall.toe).layer.end_bearing
    if area is None or (tip is None and all(band.layer.shaft_friction is None for band, _, _ in faces)):
        anchors = site.project.anchors
        is_steep = any(anchors[rank].inclination >= _STEEP for rank in forces.supports if rank < len(anchors))
        reason = (
            tr("Give the area of the wall.")
            if area is None
            else tr("Give the shaft friction or the end bearing at the toe.")
        )
        yield step.check(
            name, title, working=reason, made=False, required=is_steep or forces.loading.crest.vertical > 0
        )
        return
    girth = ((wall.pile_width or 0.0) + wall.depth) / wall.pile_spacing if wall.type == "soldier-pile" else 1.0
    shaft = girth * sum((band.layer.shaft_friction or 0.0) * (high - low) for band, low, high in faces)
    weight = area * (wall.top - wall.toe) * (members.UNIT_WEIGHT if wall.type in STEEL else wall.unit_weight)
    drag, base, factor = forces.behind(forces.zero_shear)[1], area * (tip or 0.0), step.situation["vertical"]
    frictions = " + ".join(f"{band.layer.shaft_friction or 0:g} × {high - low:.3f}" for band, low, high in faces)
    yield step.check(
        name,
        title,
        "4 §2",
        effect=step.factor * (forces.axial + drag) + step.situation["weight"] * weight,
        resistance=(shaft + base) / factor,
        unit="kN/m",
        working=tr(
            "γ (anchors and crest + drag) + γ weight ≤ (shaft + base)/γR: {factor:g} × ({axial:.1f} + "
            "{drag:.1f}) + {on_weight:g} × {own_weight:.1f} ≤ ({shaft:.1f} + {base:.1f})/{margin:g}",
            factor=step.factor,
            axial=forces.axial,
            drag=drag,
            on_weight=step.situation["weight"],
            own_weight=weight,
            shaft=shaft,
            base=base,
            margin=factor,
        ),
        old_steps=lambda: [
            titled(tr("Shaft"), f"Σ qs h = {girth:.3f} × ({frictions or 0}) = {shaft:.1f} kN/m"),
            titled(tr("End bearing"), f"A qb = {area:.4g} × {tip or 0:g} = {base:.1f} kN/m"),
            tr(
                "The drag is the vertical part of the earth pressure behind, above level {level:+.2f}",
                level=forces.zero_shear,
            ),
        ],
        old_sheets=partial(step.sheets, step.model),
    )
