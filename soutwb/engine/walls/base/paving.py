"""Whether slope paving is heavy enough to hold a slope that is steeper than φ (MUR 73 2.1 §1.9 b)."""

from collections.abc import Iterator

from soutwb.engine.angles import atand, cosd, sind
from soutwb.engine.mechanics.pressure.caquot import caquot_kerisel
from soutwb.engine.mechanics.pressure.coefficients import ACTIVE
from soutwb.engine.mechanics.pressure.surcharges import paving_slope
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.walls.common.site import dry_column
from soutwb.language import tr
from soutwb.model import Project


def paving_checks(project: Project) -> Iterator[Check]:
    ground, column = project.ground.back, dry_column(project)
    for load in (each for each in project.surcharges if each.type == "paving"):
        omega, foot, top = paving_slope(load, ground), ground.at(0.0), ground.at(load.width)
        bands = [band for band, _, _ in column.between(foot, top)]
        phi = min((band.layer.friction_angle for band in bands), default=90.0)
        if omega > phi:
            # The paving is a smooth face that overhangs the soil, under level ground or the rise beyond it.
            beyond = min(max((ground.at(load.width + top - foot) - top) / (top - foot), 0.0), 1.0)
            beta, lean = min(atand(beyond, 1.0), phi), omega - 90
            k = (caquot_kerisel(ACTIVE, phi, 0.0, beta, lean) or 0.0) * cosd(lean)
            weight, length = max(band.total for band in bands), (top - foot) / sind(omega)
            yield Check(
                key=legacy_id("paving"),
                combination_id=load.name,
                effect=k * weight * length,
                resistance=load.pressure * cosd(omega),
                unit="kPa",
                working=tr(
                    "Earth pressure at its foot k γ l = {k:.4f} × {weight:g} × {length:.2f} ≤ its weight × cos ω "
                    "= {pressure:g} × cos {omega:.1f}°",
                    k=k,
                    weight=weight,
                    length=length,
                    pressure=load.pressure,
                    omega=omega,
                ),
                source=tr("MUR 73, piece 2.1 §1.9"),
            )
