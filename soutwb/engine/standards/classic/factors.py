"""The table of global factors: unfactored loads, and one factor of safety on each resistance."""

from soutwb.engine.results.ids import BaseCheck
from soutwb.engine.results.labels import quoted
from soutwb.engine.standards import situations as s
from soutwb.engine.standards.code import Code, Situation
from soutwb.language import mark

_USUAL = {"sliding": 1.5, "overturning": 1.5, "eccentricity": 1 / 6, "bearing": 3.0, "allowable": 1.0}
_EXCEPTIONAL = {"sliding": 1.1, "overturning": 1.2, "eccentricity": 1 / 3, "bearing": 2.0, "allowable": 1.5}
_ON_BASE = Code(
    title=quoted(mark("Classic global factors")),
    situations=(
        Situation("service", mark("unfactored"), _USUAL, ultimate=True),
        s.CONCRETE,
        s.accidental(_EXCEPTIONAL, is_unsourced=True),
        s.seismic(_EXCEPTIONAL, is_unsourced=True),
    ),
    slips=(s.slip(mark("unfactored"), s.GLOBAL_SLIP), *s.exceptional_slips({})),
    allowable_pressure="greatest",
    test_tables="fascicule62",
    one_sliding_factor=True,
    adhesion_width="compressed",
    references={
        BaseCheck.SLIDING: quoted(mark("MUR 73, piece 2.1 §2.3")),
        BaseCheck.ECCENTRICITY: quoted(mark("The middle third, as MUR 73 recalls it in piece 2.1 §2.2")),
        BaseCheck.BEARING: quoted(mark("MUR 73, piece 1.2 §3.3")),
    },
    in_situ_reference=quoted(mark("Fascicule 62 titre V, from a secondary source")),
)
CLASSIC = s.with_embedded(
    _ON_BASE,
    s.embedded(mark("unfactored"), s.resistances(2.0, 1.5, 2.0) | s.FLOOR_FACTORS | s.ANCHOR_FACTORS, wall=False),
    s.embedded(mark("ULS"), s.A1 | {"passive": 2.0 / 1.35}, "concrete", ground=False),
    s.embedded_service({}),
    s.embedded_accidental(s.resistances(1.5, 1.1, 1.5), quasi_permanent=False),
)
