"""Checks of an unreinforced section."""

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Name
from soutwb.engine.standards.ec2 import strength
from soutwb.language import tr


def plain_checks(
    member: str, place: str, combination: Name, thickness: float, normal: float, shear: float, moment: float, fck: float
) -> list[Check]:
    """Tension on the more stretched face, and shear on the compressed part. `normal` is positive in compression."""
    mean, bending = normal / thickness, 6 * abs(moment) / thickness**2
    # With no axial force the section works uncracked, which the tension check ensures.
    compressed = thickness * (mean + bending) / (2 * bending) if 0 < mean < bending else thickness
    compression = max(normal, 0.0) / compressed
    return [
        Check(
            key=legacy_id(f"{member}-tension"),
            combination_id=combination,
            effect=max(bending - mean, 0.0),
            resistance=strength.plain_tensile_strength(fck),
            unit="kPa",
            working=tr(
                "{place}: 6 M/t² − N/t = 6 × {moment:.2f}/{thickness:.3f}² − {normal:.2f}/{thickness:.3f} = "
                "{bending:.1f} ≤ fctd,pl",
                place=place,
                moment=abs(moment),
                thickness=thickness,
                normal=normal,
                bending=bending - mean,
            ),
            source=tr("EN 1992-1-1 §12.3.1, from a secondary source"),
        ),
        Check(
            key=legacy_id(f"{member}-shear"),
            combination_id=combination,
            effect=1.5 * abs(shear) / compressed,
            resistance=strength.plain_shear_strength(compression, fck),
            unit="kPa",
            working=tr(
                "{place}: 1.5 V/Acc = 1.5 × {shear:.2f}/{compressed:.3f} ≤ fcvd, with σcp = {compression:.0f} kPa",
                place=place,
                shear=abs(shear),
                compressed=compressed,
                compression=compression,
            ),
            source=tr("EN 1992-1-1 §12.6.3, from a secondary source"),
        ),
    ]
