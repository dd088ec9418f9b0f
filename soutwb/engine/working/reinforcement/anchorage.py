"""The working of the anchorage of a bar, in mm and MPa."""

from soutwb.engine.reinforcement.anchorage import Anchorage
from soutwb.engine.working.catalogue import text_of
from soutwb.language import titled, tr


@text_of(Anchorage)
def _anchorage(found: Anchorage) -> str:
    end, diameter, f_bd, l_bd = found.end, found.diameter * 1e3, found.f_bd / 1e3, found.l_bd * 1e3
    basic = f"{diameter:.0f} × {found.sigma_sd / 1e3:.1f} / (4 × {f_bd:.3f})"
    needed = f"Ø σsd / (4 fbd) = {basic}"
    if end.is_root:
        needed = f"max(Ø σsd / (4 fbd), 10 Ø, 100) = max({basic}, {10 * diameter:.0f}, 100)"
    given = tr(
        "{straight:.0f} mm straight and a leg of {leg:.0f} mm, on a mandrel of {mandrel:.0f} mm, of which "
        "{length:.0f} mm count",
        straight=end.straight * 1e3,
        leg=max(end.leg, 0.0) * 1e3,
        mandrel=(found.mandrel or found.least_mandrel) * 1e3,
        length=found.length * 1e3,
    )
    bond = titled(tr("Poor bond") if end.is_poor_bond else tr("Good bond"), f"fbd = {f_bd:.3f} MPa")
    return f"{end.place}; {bond}; lbd = {needed} = {l_bd:.0f} mm; {given}"
