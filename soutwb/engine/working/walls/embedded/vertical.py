"""The working of an embedded wall's vertical balance."""

from soutwb.engine.walls.embedded.vertical import Lacking, VerticalBalance
from soutwb.engine.working.catalogue import steps_of, text_of, texts
from soutwb.language import mark, titled, tr


@text_of(VerticalBalance)
def _formula(found: VerticalBalance) -> str:
    return tr(
        "γ (anchors and crest + drag) + γ weight ≤ (shaft + base)/γR: {factor:g} × ({axial:.1f} + "
        "{drag:.1f}) + {on_weight:g} × {own_weight:.1f} ≤ ({shaft:.1f} + {base:.1f})/{margin:g}",
        factor=found.factor,
        axial=found.axial,
        drag=found.drag,
        on_weight=found.on_weight,
        own_weight=found.own_weight,
        shaft=found.shaft,
        base=found.base,
        margin=found.gamma_r,
    )


@steps_of(VerticalBalance)
def _steps(found: VerticalBalance) -> list[str]:
    frictions = " + ".join(f"{q_s:g} × {height:.3f}" for q_s, height in found.frictions)
    level = found.zero_shear
    return [
        titled(tr("Shaft"), f"Σ qs h = {found.girth:.3f} × ({frictions or 0}) = {found.shaft:.1f} kN/m"),
        titled(tr("End bearing"), f"A qb = {found.area:.4g} × {found.q_b:g} = {found.base:.1f} kN/m"),
        tr("The drag is the vertical part of the earth pressure behind, above level {level:+.2f}", level=level),
    ]


texts(
    {
        Lacking.AREA: mark("Give the area of the wall."),
        Lacking.RESISTANCE: mark("Give the shaft friction or the end bearing at the toe."),
    }
)
