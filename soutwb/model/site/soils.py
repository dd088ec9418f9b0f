"""Typical soils to start from. They are indicative means from MUR 73 (piece 1.2 §2.3.1), and no site's values."""

from typing import Any

from soutwb.language import mark

_FIELDS = "name", "category", "unit_weight", "saturated_unit_weight", "friction_angle", "cohesion"

TYPICAL_SOILS: dict[str, dict[str, Any]] = {
    row[0].lower().replace(" ", "-"): dict(zip(_FIELDS, row, strict=True))
    for row in (
        (mark("Loose sand"), "sand", 17.0, 19.0, 30.0, 0.0),
        (mark("Medium sand"), "sand", 18.0, 20.0, 32.0, 0.0),
        (mark("Dense sand"), "sand", 19.0, 21.0, 35.0, 0.0),
        (mark("Gravel"), "sand", 17.0, 20.0, 35.0, 0.0),
        (mark("Sandy gravel"), "sand", 19.0, 21.0, 35.0, 0.0),
        (mark("Silt"), "clay", 20.0, 20.0, 22.0, 0.0),
        (mark("Soft sandy clay"), "clay", 21.0, 21.0, 22.0, 0.0),
        (mark("Stiff sandy clay"), "clay", 22.0, 22.0, 22.0, 5.0),
        (mark("Soft clay"), "clay", 18.0, 18.0, 15.0, 0.0),
        (mark("Stiff clay"), "clay", 21.0, 21.0, 15.0, 25.0),
    )
}
