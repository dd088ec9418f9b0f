"""The design codes for walls on a footing. docs/codes.md gives the source of each figure."""

from dataclasses import replace

from soutwb.engine.results.labels import quoted
from soutwb.engine.standards.code import ANCHOR_FACTORS, USUAL_WATER, Code, Situation
from soutwb.language import mark

Factors = dict[str, float]


def _permanent(harmful: float, helpful: float) -> Factors:
    names = "weight", "soil_weight", "earth", "water", "anchor"
    return dict.fromkeys(names, harmful) | {f"{name}_favourable": helpful for name in names}


def _variable(factor: float) -> Factors:
    return {"variable": factor, "variable_on_wall": factor}


def _fundamental(key: str, name: str, factors: Factors) -> Situation:
    return Situation(key=key, name=name, factors=factors, ultimate=True, concrete=True)


def _service(factors: Factors, name: str = mark("SLS")) -> Situation:
    return Situation(key="service", name=name, factors=factors | {"allowable": 1.0}, events=("persistent",))


def _exceptional(
    accidental: Factors, seismic: Factors, lasting: bool = False, ours: tuple[str, ...] = ()
) -> list[Situation]:
    common = Situation(key="", name="", factors={}, water=USUAL_WATER, lasting=lasting, concrete=True)
    both = (
        replace(common, key="accidental", name=mark("accidental"), factors=accidental, events=("accident",)),
        replace(common, key="seismic", name=mark("seismic"), factors=seismic, events=("earthquake",)),
    )
    return [replace(each, is_ours=each.key in ours) for each in both]


def _slip(name: str, factors: Factors, key: str = "overall") -> Situation:
    return Situation(key=key, name=name, factors=factors, events=("persistent",), ultimate=True)


def _slips(*fundamental: Situation, seismic: Factors | None = None, lasting: bool = False) -> tuple[Situation, ...]:
    """In an accident or an earthquake the least factor is 1."""
    others = _exceptional({"overall": 1.0}, {"overall": 1.0} | (seismic or {}), lasting)
    return *fundamental, *(replace(each, key=f"overall_{each.key}", concrete=False) for each in others)


A1 = _permanent(1.35, 1.0) | _variable(1.5)
A2 = _variable(1.3)
M2 = {"friction": 1.25, "cohesion": 1.25, "undrained": 1.4}
_BEYOND_SERVICE = {"overturning": 1.0, "allowable": 1.5}
_CONCRETE = Situation(key="concrete", name=mark("ULS"), factors=A1 | ANCHOR_FACTORS, concrete=True)

_GLOBAL = {"overall": 1.5, "overall_lift": 1.3}
_ON_STRENGTH = A2 | M2 | {"variable_on_wall": 1.5, "overall": 1.0}
_EUROCODE_SLIPS = {
    1: (
        _slip("DA1-1", {"soil_weight": 1.35} | _variable(1.5) | {"overall": 1.0}, "overall_c1"),
        _slip("DA1-2", A2 | M2 | {"overall": 1.0}, "overall_c2"),
    ),
    2: (_slip("DA2", _variable(1.5 / 1.35) | {"overall": 1.35 * 1.1}),),
    3: (_slip("DA3", _ON_STRENGTH),),
}

_CLASSIC_LIMITS = {"sliding": 1.5, "overturning": 1.5, "eccentricity": 1 / 6, "bearing": 3.0, "allowable": 1.0}
_CLASSIC_EXCEPTIONAL = {"sliding": 1.1, "overturning": 1.2, "eccentricity": 1 / 3, "bearing": 2.0, "allowable": 1.5}
_CLASSIC = Code(
    title=quoted(mark("Classic global factors")),
    situations=(
        Situation(key="service", name=mark("unfactored"), factors=_CLASSIC_LIMITS, ultimate=True),
        _CONCRETE,
        *_exceptional(_CLASSIC_EXCEPTIONAL, _CLASSIC_EXCEPTIONAL, ours=("accidental", "seismic")),
    ),
    slips=_slips(_slip(mark("unfactored"), _GLOBAL)),
    allowable_pressure="greatest",
    test_tables="fascicule62",
    one_sliding_factor=True,
    adhesion_width="compressed",
    references={
        "sliding": quoted(mark("MUR 73, piece 2.1 §2.3")),
        "eccentricity": quoted(mark("The middle third, as MUR 73 recalls it in piece 2.1 §2.2")),
        "bearing strength": quoted(mark("MUR 73, piece 1.2 §3.3")),
        "bearing test": quoted(mark("Fascicule 62 titre V, from a secondary source")),
    },
)

_MUR73_ULTIMATE = _BEYOND_SERVICE | {"eccentricity": 0.45, "bearing": 2.0}
_MUR73_ACCIDENTAL = _permanent(1.1, 1.1) | _variable(0.0) | {"accidental": 1.1, "sliding": 1.0} | _MUR73_ULTIMATE
_MUR73 = Code(
    title="MUR 73",
    situations=(
        _service(_variable(1.2) | {"sliding": 1.5, "bearing": 3.0}),
        Situation(
            key="ultimate",
            name=mark("ULS"),
            factors=_permanent(1.32, 0.9) | _variable(1.2 * 1.33) | _MUR73_ULTIMATE,
            events=("persistent",),
            ultimate=True,
        ),
        Situation(
            key="construction",
            name=mark("construction"),
            factors=_permanent(0.9, 0.9) | _variable(1.5) | _MUR73_ULTIMATE | {"sliding": 1.0},
            events=("wind",),
        ),
        replace(_CONCRETE, name=mark("concrete ULS")),
        *_exceptional(_MUR73_ACCIDENTAL, _MUR73_ACCIDENTAL),
    ),
    theory="caquot-kerisel",
    slips=_slips(_slip(mark("SLS"), _variable(1.2) | _GLOBAL)),
    seismic_method="seed",
    reference_pressure="navier",
    capacity="mur73",
    test_tables="fascicule62",
    greatest_kp=1.0,
    references={
        "sliding": quoted(mark("MUR 73, piece 2.1 §2.3")),
        "bearing strength": quoted(mark("MUR 73, piece 2.1 §2.1 and §2.2")),
        "bearing test": quoted(mark("MUR 73, piece 2.1 §2.1 and §2.2, with the bearing factors of Fascicule 62")),
    },
    remark=quoted(
        mark(
            "The weights and φ that are given are taken as characteristic values: the ranges that MUR 73 puts around "
            "mean values (piece 1.2 §5) are not added."
        )
    ),
)

_F62 = quoted(mark("Fascicule 62 titre V, from a secondary source"))
_F62_SOIL = {"friction": 1.2, "cohesion": 1.5, "undrained": 1.5}
_F62_ULTIMATE = _BEYOND_SERVICE | {
    "sliding": 1.2,
    "adhesion": 1.5,
    "passive": 1.4,
    "eccentricity": 0.45,
    "bearing": 2.0,
}
_FASCICULE62 = Code(
    title="Fascicule 62 titre V",
    situations=(
        _fundamental(
            "ultimate",
            mark("ULS"),
            _permanent(1.125 * 1.2, 1.125 * 0.9)
            | {"water": 1.125, "water_favourable": 1.125}
            | _variable(1.125 * 1.33)
            | _F62_ULTIMATE
            | ANCHOR_FACTORS,
        ),
        _service({"eccentricity": 1 / 6, "bearing": 3.0}),
        *_exceptional(_F62_ULTIMATE, _F62_ULTIMATE),
    ),
    theory="caquot-kerisel",
    reference_pressure="navier",
    test_tables="fascicule62",
    slips=_slips(_slip(mark("ULS"), _F62_SOIL | _variable(1.33) | {"overall": 1.125}), seismic=_F62_SOIL),
    references=dict.fromkeys(("sliding", "eccentricity", "bearing strength", "bearing test"), _F62),
)

_NF = quoted(mark("NF P94-261, from a secondary source"))
_NF_MODEL = {"model_drained": 2.0, "model_undrained": 1.2, "model_test": 1.2}
_NF_LEAST = {"least_pressure": 0.1}
_NF_ULTIMATE = _BEYOND_SERVICE | _NF_MODEL | _NF_LEAST | {"sliding": 1.1 * 1.1, "passive": 1.4, "eccentricity": 7 / 15}
_NF_SERVICE = _NF_MODEL | _NF_LEAST | {"bearing": 2.3}
_NF_P94 = Code(
    title="NF P94",
    situations=(
        _fundamental("ultimate", mark("ULS"), A1 | _NF_ULTIMATE | {"bearing": 1.4} | ANCHOR_FACTORS),
        _service(_NF_SERVICE | {"eccentricity": 1 / 4}, mark("characteristic SLS")),
        Situation(
            key="quasi_permanent",
            name=mark("quasi-permanent SLS"),
            factors=_NF_SERVICE | {"eccentricity": 1 / 6},
            events=("persistent",),
            water=("low",),
            lasting=True,
        ),
        *_exceptional(
            _NF_ULTIMATE | {"bearing": 1.2},
            _NF_ULTIMATE | {"sliding": 1.25, "bearing": 1.4},
            lasting=True,
            ours=("seismic",),
        ),
    ),
    theory="caquot-kerisel",
    slips=_slips(_slip(mark("ULS"), _ON_STRENGTH | {"overall": 1.1}), seismic=M2, lasting=True),
    capacity="annex-d",
    overburden="whole base",
    counts_adhesion=False,
    undrained_grip=0.4,
    references=dict.fromkeys(("sliding", "eccentricity", "bearing strength", "bearing test"), _NF),
    remark=quoted(
        mark(
            "The factors are those of NF P94-261, for footings, from a secondary source. NF P94-281, the standard "
            "for walls, was not consulted: compare the table of factors with it, and override any that differs."
        )
    ),
)

_EC7_LIMITS = _BEYOND_SERVICE | {"eccentricity": 1 / 3}
# A factor on φ does nothing to a test's reading, so the tests keep the resistance factors of NF P94-261.
_R1 = _EC7_LIMITS | {"sliding": 1.0, "passive": 1.0, "bearing": 1.0, "model_test": 1.4 * 1.2}
_R2 = _EC7_LIMITS | {"sliding": 1.1, "passive": 1.4, "bearing": 1.4, "model_test": 1.2}
A1_ON_STRUCTURE = {"weight": 1.35, "anchor": 1.35, "variable": 1.3, "variable_on_wall": 1.5}


_APPROACHES = {
    1: quoted(mark("Eurocode 7, design approach 1")),
    2: quoted(mark("Eurocode 7, design approach 2")),
    3: quoted(mark("Eurocode 7, design approach 3")),
}


def _eurocode(approach: int, *fundamental: Situation) -> Code:
    return Code(
        title=_APPROACHES[approach],
        situations=(
            *fundamental,
            Situation(key="equ", name="EQU", factors=_permanent(1.1, 0.9) | _variable(1.5) | M2 | {"overturning": 1.0}),
            _service({"eccentricity": 1 / 3}, mark("characteristic SLS")),
            *_exceptional(_R1 | {"model_test": 1.2 * 1.2}, _R1 | M2, lasting=True),
        ),
        slips=_slips(*_EUROCODE_SLIPS[approach], seismic=M2, lasting=True),
        capacity="annex-d",
        overburden="gross",
        counts_adhesion=False,
        undrained_grip=0.4,
        references={
            "sliding": quoted(mark("EN 1997-1 §6.5.3, from a secondary source")),
            "bearing strength": quoted(mark("EN 1997-1 annex D, from a secondary source")),
            "bearing test": _NF,
        },
        remark=quoted(
            mark("The factors are the recommended ones of EN 1997-1: override those that your national annex changes.")
        ),
    )


CODES = {
    "classic": _CLASSIC,
    "mur73": _MUR73,
    "fascicule62": _FASCICULE62,
    "nf-p94": _NF_P94,
    "ec7-da1": _eurocode(
        1, _fundamental("c1", "DA1-1", A1 | _R1 | ANCHOR_FACTORS), _fundamental("c2", "DA1-2", A2 | M2 | _R1)
    ),
    "ec7-da2": _eurocode(2, _fundamental("ultimate", "DA2", A1 | _R2 | ANCHOR_FACTORS)),
    "ec7-da3": _eurocode(3, _fundamental("ultimate", "DA3", A1_ON_STRUCTURE | M2 | _R1 | ANCHOR_FACTORS)),
}
