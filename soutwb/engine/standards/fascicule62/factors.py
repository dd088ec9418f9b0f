"""The table of Fascicule 62 titre V, in the simplified combinations of a course on it."""

from soutwb.engine.results.ids import BaseCheck
from soutwb.engine.results.labels import quoted
from soutwb.engine.standards import situations as s
from soutwb.engine.standards.code import Code
from soutwb.language import mark

_SOURCE = quoted(mark("Fascicule 62 titre V, from a secondary source"))
_ACTIONS = (
    s.permanent(1.125 * 1.2, 1.125 * 0.9) | {"water": 1.125, "water_favourable": 1.125} | s.variable(1.125 * 1.33)
)
_LIMITS = s.BEYOND_SERVICE | {"sliding": 1.2, "adhesion": 1.5, "passive": 1.4, "eccentricity": 0.45, "bearing": 2.0}
_SOIL = {"friction": 1.2, "cohesion": 1.5, "undrained": 1.5}
FASCICULE62 = Code(
    title="Fascicule 62 titre V",
    situations=(
        s.fundamental(mark("ULS"), _ACTIONS | _LIMITS | s.ANCHOR_FACTORS),
        s.service(mark("SLS"), {"eccentricity": 1 / 6, "bearing": 3.0}),
        s.accidental(_LIMITS),
        s.seismic(_LIMITS),
    ),
    slips=(s.slip(mark("ULS"), _SOIL | s.variable(1.33) | {"overall": 1.125}), *s.exceptional_slips(_SOIL)),
    theory="caquot-kerisel",
    reference_pressure="navier",
    test_tables="fascicule62",
    references=dict.fromkeys((BaseCheck.SLIDING, BaseCheck.ECCENTRICITY, BaseCheck.BEARING), _SOURCE),
    in_situ_reference=_SOURCE,
)
