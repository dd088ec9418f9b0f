"""A wall that passes no longer does once the data that one of its checks needs is taken away."""

from functools import cache

import pytest

import soutwb
from soutwb.model.structure.wall import CAST, COURSED, EMBEDDED, STEEL
from soutwb.readers.projectfile import project_from
from tests.engine.properties.draws import FAMILIES, ON_A_BASE, WALING, drawn
from tests.engine.properties.required import assert_sound
from tests.engine.properties.search import analysed, changed, seeds

_SOIL = {"unit_weight": 19, "friction_angle": 38, "cohesion": 15, "category": "sand", "pressuremeter_modulus": 40e3}
_SOIL |= {"limit_pressure": 3000, "creep_pressure": 1500, "shaft_friction": 120, "end_bearing": 5000}
_ANCHOR = {"name": "A", "level": -1, "spacing": 2, "inclination": 25, "free_length": 12, "bond_length": 8}
_ANCHOR |= {"bar_diameter": 0.05, "yield_strength": 500e3, "bond_resistance": 120, "creep_resistance": 100}
_STRUT = {"name": "B", "level": -2.5, "spacing": 3, "length": 10, "diameter": 0.4, "thickness": 0.012}
_STRUT |= {"yield_strength": 355e3}
_ANCHORED = "cantilever", "gravity", *EMBEDDED
_BEARS = tuple(each for each in ON_A_BASE if each != "nailed")

NEEDED = (
    (_BEARS, "layers", {"category": "unknown"}, "bearing"),
    (ON_A_BASE, "layers", {"pressuremeter_modulus": None}, "settlement"),
    (COURSED, "wall", {"joint_strength": None}, "joint-crushing"),
    (["reinforced-soil"], "strips", {"connection": None}, "strip-connection"),
    (["nailed"], "nails", {"head_resistance": None}, "nail-head"),
    (["nailed", "slope"], "design", {"overall_stability": False}, "overall"),
    (_ANCHORED, "anchors", {"yield_strength": None}, "anchor-tendon"),
    (_ANCHORED, "anchors", {"bond_resistance": None}, "anchor-bond"),
    (EMBEDDED, "anchors", {"creep_resistance": None}, "anchor-creep"),
    (EMBEDDED, "layers", {"pressuremeter_modulus": None}, "passive"),
    (EMBEDDED, "layers", {"shaft_friction": None, "end_bearing": None}, "vertical"),
    (EMBEDDED, "struts", {"yield_strength": None}, "strut-buckling"),
    (EMBEDDED, "seismic", {"kh": 0.1}, "seismic"),
    ((*STEEL, CAST[1]), "struts", {"waling_modulus": None}, "waling"),
    (STEEL, "wall", {"inertia": None}, "displacement"),
    (STEEL, "wall", {"yield_strength": None}, "wall-shear"),
    (STEEL, "wall", {"section_modulus": None}, "wall-bending"),
    (STEEL, "wall", {"area": None}, "wall-bending"),
    (STEEL, "wall", {"web_thickness": None}, "wall-shear"),
    (["soldier-pile"], "wall", {"lagging_strength": None}, "lagging"),
    (["soldier-pile"], "layers", {"creep_pressure": None}, "single-pile"),
)
"""The families, the change to a part, and the check that can then not be made; from the docs."""


def _in_good_ground(family, seed, attempt):
    data = drawn(family, seed, attempt)
    design = {"code": "classic", "theory": "rankine", "overall_stability": family in ("nailed", "slope")}
    data = {key: data[key] for key in ("ground", "wall", "footing", "strips", "nails") if key in data}
    data |= {"design": design, "layers": [_SOIL], "surcharges": [{"pressure": 10}]}
    if family in ON_A_BASE:
        data = changed(data, ground={"back": 0}, footing={"allowable_pressure": None, "allowable_settlement": 0.05})
    if family in EMBEDDED:
        data = changed(data, ground={"front": -4}, wall={"toe": -8, "allowable_displacement": 0.1})
        return data | {"anchors": [_ANCHOR | WALING], "struts": [_STRUT | WALING]}
    return data | ({"anchors": [_ANCHOR | {"lock_off": 20}]} if family in _ANCHORED else {})


@cache
def passing(family, seed):
    for attempt in range(20):
        data = _in_good_ground(family, seed, attempt)
        try:
            results = analysed(data)
        except soutwb.InputError:
            continue
        if results.verdict == "pass":
            assert_sound(project_from(data), results)
            return data
    raise AssertionError("No wall passes")


def test_every_family_has_data_to_lose():
    assert {family for families, *_ in NEEDED for family in families} == set(FAMILIES)


@pytest.mark.parametrize("seed", seeds(1))
@pytest.mark.parametrize(
    ("family", "key", "change", "check"), [(family, *rest) for families, *rest in NEEDED for family in families]
)
def test_a_check_that_lacks_its_data_holds_back_the_verdict(family, key, change, check, seed):
    data = passing(family, seed)
    part = data.get(key, {})
    results = analysed(data | {key: [each | change for each in part] if isinstance(part, list) else part | change})
    assert results.verdict != "pass"
    assert any(each.id == check and not each.made for each in results.sections[0].checks)
