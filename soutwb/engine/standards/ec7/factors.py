"""The tables of the three design approaches of EN 1997-1, with its recommended values."""

from soutwb.engine.results.ids import BaseCheck
from soutwb.engine.results.labels import quoted
from soutwb.engine.standards import situations as s
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.standards.situations import A1, A2, ANCHOR_FACTORS, FLOOR_FACTORS, M2
from soutwb.language import mark

_A1_ON_STRUCTURE = {"weight": 1.35, "anchor": 1.35, "variable": 1.3, "variable_on_wall": 1.5}
_LIMITS = s.BEYOND_SERVICE | {"eccentricity": 1 / 3}
# A factor on φ does nothing to a test's reading, so the tests keep the resistance factors of NF P94-261.
_R1 = _LIMITS | {"sliding": 1.0, "passive": 1.0, "bearing": 1.0, "model_test": 1.4 * 1.2}
_R2 = _LIMITS | {"sliding": 1.1, "passive": 1.4, "bearing": 1.4, "model_test": 1.2}
_REMARK = mark("The factors are the recommended ones of EN 1997-1: override those that your national annex changes.")


def _approach(title: str, on_base: list[Situation], embedded: list[Situation], slips: list[Situation]) -> Code:
    """A design approach from its fundamental situations. The other situations are the same in all three."""
    code = Code(
        title=quoted(title),
        situations=(
            *on_base,
            Situation("equ", "EQU", s.permanent(1.1, 0.9) | s.variable(1.5) | M2 | {"overturning": 1.0}),
            s.service(mark("characteristic SLS"), {"eccentricity": 1 / 3}),
            s.accidental(_R1 | {"model_test": 1.2 * 1.2}, quasi_permanent=True),
            s.seismic(_R1 | M2, quasi_permanent=True),
        ),
        slips=(*slips, *s.exceptional_slips(M2, quasi_permanent=True)),
        capacity="annex-d",
        overburden="gross",
        counts_adhesion=False,
        undrained_sliding_limit=0.4,
        references={
            BaseCheck.SLIDING: quoted(mark("EN 1997-1 §6.5.3, from a secondary source")),
            BaseCheck.BEARING: quoted(mark("EN 1997-1 annex D, from a secondary source")),
        },
        in_situ_reference=quoted(mark("NF P94-261, from a secondary source")),
        remark=quoted(_REMARK),
    )
    return s.with_embedded(code, *embedded, s.embedded_service({}), s.embedded_accidental(s.resistances(1.1, 1.0, 1.0)))


APPROACH_1 = _approach(
    mark("Eurocode 7, design approach 1"),
    on_base=[s.fundamental("DA1-1", A1 | _R1 | ANCHOR_FACTORS, "c1"), s.fundamental("DA1-2", A2 | M2 | _R1, "c2")],
    embedded=[
        s.embedded("DA1-1", A1 | s.resistances(1.0, 1.0, 1.0) | FLOOR_FACTORS | ANCHOR_FACTORS, "c1"),
        s.embedded("DA1-2", A2 | M2 | s.resistances(1.0, 1.0, 1.3), "c2"),
    ],
    slips=[
        s.slip("DA1-1", {"soil_weight": 1.35} | s.variable(1.5) | {"overall": 1.0}, "overall_c1"),
        s.slip("DA1-2", A2 | M2 | {"overall": 1.0}, "overall_c2"),
    ],
)
APPROACH_2 = _approach(
    mark("Eurocode 7, design approach 2"),
    on_base=[s.fundamental("DA2", A1 | _R2 | ANCHOR_FACTORS)],
    embedded=[s.embedded("DA2", A1 | s.resistances(1.4, 1.1, 1.1) | FLOOR_FACTORS | ANCHOR_FACTORS)],
    slips=[s.slip("DA2", s.variable(1.5 / 1.35) | {"overall": 1.35 * 1.1})],
)
APPROACH_3 = _approach(
    mark("Eurocode 7, design approach 3"),
    on_base=[s.fundamental("DA3", _A1_ON_STRUCTURE | M2 | _R1 | ANCHOR_FACTORS)],
    embedded=[s.embedded("DA3", _A1_ON_STRUCTURE | M2 | s.resistances(1.0, 1.0, 1.3) | FLOOR_FACTORS | ANCHOR_FACTORS)],
    slips=[s.slip("DA3", s.SLIP_BY_APPROACH_3)],
)
