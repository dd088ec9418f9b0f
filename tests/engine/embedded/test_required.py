"""The checks without which an embedded wall cannot pass."""

from dataclasses import replace

import pytest

from soutwb.engine.standards.registry import EMBEDDED_CODES
from tests.pits import SECTION, SHEETS, SPRUNG, analysed

SOUND = {"design": {"overall_stability": False}, "wall": SHEETS | SECTION, "layers": [SPRUNG | {"shaft_friction": 40}]}


def statuses(results, name):
    return [check.status for check in results.sections[0].checks if check.id == name]


def test_a_required_check_that_only_the_accidental_situation_makes_leaves_the_wall_incomplete(monkeypatch):
    flooded = SOUND | {"water": {"back": -7, "front": -8, "back_exceptional": -6}}
    assert analysed(**flooded).verdict == "pass"
    code = EMBEDDED_CODES["nf-p94"]
    situations = [
        replace(situation, factors={name: value for name, value in situation.factors.items() if name != "piping"})
        if "persistent" in situation.events
        else situation
        for situation in code.situations
    ]
    monkeypatch.setitem(EMBEDDED_CODES, "nf-p94", replace(code, situations=tuple(situations)))
    results = analysed(**flooded)
    assert statuses(results, "piping") == ["pass", "not-checked"]
    assert results.verdict == "incomplete"


def test_an_accidental_vertical_load_needs_its_check_in_the_accident_alone():
    loaded = SOUND | {"loads": [{"vertical": 30, "action": "accidental"}]}
    results = analysed(**loaded)
    assert (results.verdict, statuses(results, "vertical")) == ("pass", ["pass"])
    assert analysed(**loaded | {"layers": [SPRUNG]}).verdict == "incomplete"


@pytest.mark.parametrize(("force", "verdict"), [(-40, "pass"), (-1500, "fail")])
def test_a_cantilever_that_is_pulled_backwards_is_judged_by_its_rotation(force, verdict):
    results = analysed(**SOUND, loads=[{"horizontal": force, "action": "permanent"}])
    assert (results.verdict, statuses(results, "rotation"), statuses(results, "embedment")) == (verdict, [verdict], [])
