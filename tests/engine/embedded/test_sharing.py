"""Load cases share their pressures, their solutions and their checks, which must change no result."""

import pytest

from soutwb.engine.mechanics.beam.on_springs import Beam
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.staged_analysis import StagedAnalysis
from tests.pits import ANCHOR, SPRUNG, STRUT, analysed

QUICK = {"overall_stability": False, "elements": 50}
LOADS = [
    {"name": "Push", "horizontal": 15, "action": "variable"},
    {"name": "Weight", "vertical": 80, "action": "variable"},
    {"name": "Impact", "moment": 30, "action": "accidental"},
]
PITS = {
    "cantilever": {"water": {"back": -2, "front": -4, "flow": "seepage"}, "drains": [{"level": -3}]},
    "anchored": {
        "anchors": [ANCHOR | {"lock_off": 100, "inclination": 25}],
        "layers": [SPRUNG | {"shaft_friction": 40}],
    },
    "staged": {
        "design": QUICK | {"code": "ec7-da1", "over_dig": True},
        "layers": [SPRUNG | {"undrained_strength": 60}],
        "struts": [STRUT | {"preload": 20, "spacing": 3}],
        "stages": [{"excavate": -1.5}, {"install": "S", "excavate": -3, "load": "Push"}, {"excavate": -4}],
    },
}


@pytest.mark.parametrize("name", PITS)
def test_the_results_are_those_of_load_cases_that_share_nothing(name, monkeypatch):
    surcharges = [{"pressure": 10, "action": "variable"}]
    wall = {"design": QUICK, "layers": [SPRUNG], "loads": LOADS, "surcharges": surcharges} | PITS[name]
    shared = analysed(**wall).as_dict()
    monkeypatch.setattr(Excavation, "shared", lambda self, make, *key: make())
    monkeypatch.setattr(StagedAnalysis, "up_to", lambda self, index: object())
    assert analysed(**wall).as_dict() == shared


def test_vertical_loads_on_the_crest_cost_no_solution_on_springs(monkeypatch):
    solved, settle = [], Beam.settle
    monkeypatch.setattr(Beam, "settle", lambda *arguments: solved.append(1) or settle(*arguments))
    analysed(design=QUICK, layers=[SPRUNG])
    unloaded = len(solved)
    loads = [{"name": f"L{rank}", "vertical": 10 + rank, "action": "variable"} for rank in range(4)]
    analysed(design=QUICK, layers=[SPRUNG], loads=loads)
    assert len(solved) == 2 * unloaded > 0
