"""Load cases share their pressures, their solutions and their checks, which must change no result."""

import numpy as np
import pytest

from soutwb.engine.mechanics.beam.on_springs import Beam, Equilibria
from soutwb.engine.walls.embedded.analysis import excavation_of
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.load_cases import load_cases
from soutwb.engine.walls.embedded.staged_analysis import StagedAnalysis
from soutwb.language import speaking
from tests.pits import ANCHOR, SPRUNG, STRUT, analysed, checks, pit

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


PUSHES = [{"name": f"L{rank}", "horizontal": force, "action": "variable"} for rank, force in enumerate((9, -4, 2.5, 1))]


def test_every_subset_of_the_crest_loads_has_the_equilibrium_that_it_has_alone(monkeypatch):
    def solutions():
        excavation = excavation_of(pit(design=QUICK, layers=[SPRUNG], loads=PUSHES, anchors=[ANCHOR]))
        cases = load_cases(excavation.project, excavation.code.situations[0])
        return [StagedAnalysis(excavation, case).springs.stages[-1].displacement for case in cases]

    shared = solutions()
    monkeypatch.setattr(Excavation, "shared", lambda self, make, *key: make())
    assert len(shared) == 2 * 2 ** len(PUSHES) - 1
    assert np.array(shared) == pytest.approx(np.array(solutions()), abs=1e-8)


def test_starting_from_the_nearest_subset_saves_linear_solutions(monkeypatch):
    solved, solve, settled = [], Beam._linear_solution, Equilibria.settled
    monkeypatch.setattr(Beam, "_linear_solution", lambda *arguments: solved.append(1) or solve(*arguments))
    analysed(design=QUICK, layers=[SPRUNG], loads=PUSHES, anchors=[ANCHOR])
    from_nearest = len(solved)
    solved.clear()
    monkeypatch.setattr(Equilibria, "settled", lambda self, forces, couple, _: settled(self, forces, couple, 0.0))
    analysed(design=QUICK, layers=[SPRUNG], loads=PUSHES, anchors=[ANCHOR])
    assert from_nearest < 0.75 * len(solved)


def test_equal_loads_on_a_support_are_named_alike_in_every_language():
    def named():
        layers, anchors = [SPRUNG | {"undrained_strength": 60}], [ANCHOR | {"lock_off": 400}]
        found = checks(
            design=QUICK, layers=layers, loads=LOADS[1:2], anchors=anchors, water={"back": -3, "back_low": -5}
        )
        return found["anchor-creep"].combination_id, found["anchor-tendon"].combination_id

    with speaking("fr"):
        in_french = named()
    assert in_french == named()
