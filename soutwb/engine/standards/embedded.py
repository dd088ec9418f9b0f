"""The design codes for embedded walls. docs/embedded-checks.md gives the source of each figure."""

from dataclasses import replace

from soutwb.engine.results.labels import quoted
from soutwb.engine.standards.code import ANCHOR_FACTORS, INCLUSION_FACTORS, SLIP_FACTORS, USUAL_WATER, Code, Situation
from soutwb.engine.standards.tables import A1, A1_ON_STRUCTURE, A2, CODES, M2, Factors
from soutwb.language import mark, tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.factors import FACTORS
from soutwb.model.structure.wall import SLOPE

_FLOOR = {"piping": 1.35 / 0.9, "floor_uplift": 1 / 0.9, "heave_load": 1.35, "heave": 0.9}
_FOOTED_ONLY = frozenset(
    (
        *(
            "soil_weight",
            "soil_weight_favourable",
            "earth_favourable",
            "anchor",
            "anchor_favourable",
            "sliding",
            "adhesion",
        ),
        *("overturning", "eccentricity", "bearing", "model_drained", "model_undrained", "model_test", "allowable"),
    )
)
_EMBEDDED_ONLY = frozenset(("passive_temporary", "anchor_block", "slab", "vertical", *_FLOOR))
_LEAST = {"least_pressure": 0.1}


def refuse_idle_overrides(project: Project) -> None:
    """One that is for another kind of wall would do nothing."""
    wall = project.wall
    idle = {*(_FOOTED_ONLY if wall.is_embedded else _EMBEDDED_ONLY), *INCLUSION_FACTORS} - {*inclusion_factors(project)}
    if wall.type == SLOPE:
        idle = set(FACTORS) - set(SLIP_FACTORS)
    if not project.nails:
        idle.add("overall_lift")
    for key, _ in project.design.factors:
        if key.rpartition(".")[2] in idle and not (key.startswith("overall") and key.endswith("soil_weight")):
            allowed = ", ".join(name for name in FACTORS if name not in idle)
            raise InputError(
                "design.factors",
                tr("{key} does not act on {wall}; allowed: {allowed}", key=key, wall=wall.title, allowed=allowed),
            )


def inclusion_factors(project: Project) -> Factors:
    kind = "strip" if project.strips else "nail" if project.nails else None
    return {name: value for name, value in INCLUSION_FACTORS.items() if name.split("_")[0] == kind}


def _resistances(passive: float, others: float, vertical: float = 0.0) -> Factors:
    return {"passive": passive, "anchor_block": others, "slab": others, "vertical": vertical or others}


def _situation(key: str, name: str, factors: Factors, ultimate: bool = True, concrete: bool = True) -> Situation:
    """`ultimate` checks the ground, and `concrete` the wall and its supports."""
    used = {name: value for name, value in factors.items() if name not in _FOOTED_ONLY}
    return Situation(key=key, name=name, factors=used, events=("persistent",), ultimate=ultimate, concrete=concrete)


def _service(factors: Factors) -> Situation:
    return _situation("service", mark("characteristic SLS"), factors, ultimate=False, concrete=False)


def _accidental(factors: Factors, lasting: bool = True) -> Situation:
    floor = {"piping": 1.2, "floor_uplift": 1.0, "heave_load": 1.0, "heave": 0.9}
    plain = _situation("accidental", mark("accidental"), factors | floor, ultimate=False)
    return replace(plain, events=("accident",), water=USUAL_WATER, lasting=lasting, is_ours=True)


def _eurocode(key: str, *fundamental: Situation) -> Code:
    return replace(CODES[key], situations=(*fundamental, _service({}), _accidental(_resistances(1.1, 1.0))))


_WHOLE = _FLOOR | ANCHOR_FACTORS
EMBEDDED_CODES = {
    "classic": replace(
        CODES["classic"],
        situations=(
            _situation("ultimate", mark("unfactored"), _resistances(2.0, 1.5, 2.0) | _WHOLE, concrete=False),
            _situation("concrete", mark("ULS"), A1 | {"passive": 2.0 / 1.35}, ultimate=False),
            _service({}),
            _accidental(_resistances(1.5, 1.1, 1.5), lasting=False),
        ),
    ),
    "nf-p94": Code(
        title="NF P94-282",
        situations=(
            _situation(
                "ultimate", mark("ULS"), A1 | _LEAST | _resistances(1.4, 1.1) | {"passive_temporary": 1.1} | _WHOLE
            ),
            _service(_LEAST),
            _accidental(_LEAST | _resistances(1.1, 1.0)),
        ),
        slips=CODES["nf-p94"].slips,
        theory="caquot-kerisel",
        remark=quoted(
            mark("The factors are those of NF P94-282 as Cerema's guide gives them. The standard was not consulted.")
        ),
    ),
    "ec7-da1": _eurocode(
        "ec7-da1",
        _situation("c1", "DA1-1", A1 | _resistances(1.0, 1.0) | _WHOLE),
        _situation("c2", "DA1-2", A2 | M2 | _resistances(1.0, 1.0, 1.3)),
    ),
    "ec7-da2": _eurocode("ec7-da2", _situation("ultimate", "DA2", A1 | _resistances(1.4, 1.1) | _WHOLE)),
    "ec7-da3": _eurocode(
        "ec7-da3", _situation("ultimate", "DA3", A1_ON_STRUCTURE | M2 | _resistances(1.0, 1.0, 1.3) | _WHOLE)
    ),
}
