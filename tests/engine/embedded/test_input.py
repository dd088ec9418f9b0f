import pytest

import soutwb
from soutwb import InputError
from soutwb.engine.walls.embedded.schedule import with_stages
from tests import walls
from tests.pits import ANCHOR, EXAMPLES, ROD, SECANT, SOLDIERS, SPRUNG, STRUT, analysed, pit

HELD, DUG = {"struts": [STRUT]}, {"excavate": -2}
DEADMAN = ROD | {"type": "deadman", "deadman_height": 1}


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"struts": [STRUT | {"level": -13}]}, "struts[0].level", "stage 2"),
        ({"anchors": [ANCHOR | {"level": -13}], "stages": [DUG, DUG, {"install": "A"}]}, "anchors[0].level", "stage 3"),
        ({"struts": [STRUT | {"level": 1}]}, "struts[0].level", "off the wall"),
        (HELD | {"stages": [DUG]}, "struts[0].name", "never installed"),
        ({"stages": [DUG, {"excavate": -12.5}]}, "stages[1].excavate", "stage 2"),
        ({"ground": {"front": -12}}, "ground.front", "toe"),
        (HELD | {"stages": [{"install": ["S"]}, {"install": ["T"]}]}, "stages[1].install", "stage 2, 'T' is unknown"),
        (HELD | {"stages": [{"install": "S"}, {"install": "S"}]}, "stages[1].install", "in place already"),
        (HELD | {"stages": [{"remove": "S"}, {"install": "S"}]}, "stages[0].remove", "not in place"),
        ({"struts": [STRUT, STRUT], "stages": [{"install": "S"}]}, "stages[0].install", "several"),
        ({"stages": [DUG | {"load": "Crane"}]}, "stages[0].load", "unknown"),
        ({"stages": [DUG, {"excavate": -1}]}, "stages[1].excavate", "above the ground"),
        ({"stages": [DUG | {"fill_front": -1}]}, "stages[0].fill_front", "both dug and filled"),
        ({"stages": [DUG, {"fill_front": -3}]}, "stages[1].fill_front", "under the ground"),
        ({"stages": [DUG, {"fill": 1}]}, "stages[1].fill", "above its top"),
        ({"stages": [DUG | {"water_back": 1}]}, "stages[0].water_back", "above the crest"),
        ({"stages": [{"excavate": [[-3, -6], [-2, -2]]}]}, "stages[0].excavate", "cannot stand"),
        ({"stages": [{"dig": -2}]}, "stages[0].dig", "unknown key"),
        ({"wall": {"toe": 3}}, "wall.toe", "below the top"),
        ({"wall": {"height": 3}}, "wall.height", "does not apply"),
        ({"wall": SECANT | {"pile_spacing": 0.9}}, "wall.pile_spacing", "cut into"),
        ({"wall": SOLDIERS | {"pile_width": None}}, "wall.pile_width", "missing"),
        ({"wall": {"inertia": 55820}}, "wall.inertia", "cm⁴"),
        ({"wall": SOLDIERS, "water": {"back": -1, "flow": "seepage"}}, "water.flow", "tight"),
        ({"footing": {"heel": 2}}, "footing", "cannot be used"),
        ({"struts": [{"level": -1}]}, "struts[0].spacing", "no stiffness"),
        ({"struts": [STRUT | {"preload": 100}]}, "struts[0].spacing", "preload"),
        ({"anchors": [ANCHOR | {"skin_friction": 100}]}, "anchors[0].skin_friction", "bond_resistance"),
        ({"anchors": [DEADMAN | {"deadman_height": 3}]}, "anchors[0].level", "out of the ground"),
        (
            {
                "ground": {"back": -3, "front": -3},
                "anchors": [DEADMAN | {"lock_off": 50}],
                "stages": [{"install": "A", "fill": 0}],
            },
            "anchors[0].level",
            "out of the ground",
        ),
        ({"drains": [{"level": -6}]}, "drains[0].level", "no outlet"),
        ({"loads": [{"type": "wind"}]}, "loads[0].type", "footing"),
        ({"design": {"code": "mur73"}}, "design.code", "embedded"),
        ({"design": {"factors": {"sliding": 2}}}, "design.factors", "does not act"),
    ],
)
def test_bad_input_names_its_field(changes, field, words):
    with pytest.raises(InputError, match="allowed") as caught:
        analysed(**changes)
    assert caught.value.field == field and words in caught.value.problem


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        (HELD, "struts"),
        ({"stages": [DUG]}, "stages"),
        ({"anchors": [DEADMAN]}, "anchors[0].type"),
        ({"design": {"factors": {"piping": 2}}}, "design.factors"),
    ],
)
def test_a_footed_wall_refuses_what_is_for_embedded_ones(changes, field):
    with pytest.raises(InputError, match="allowed") as caught:
        walls.analysed(**changes)
    assert caught.value.field == field


def test_writing_out_the_usual_stages_changes_nothing():
    ground, water = {"front": [[-12, -6], [-4, -5]]}, {"back": -1, "front": -6}
    project = pit(layers=[SPRUNG], ground=ground, water=water, struts=[STRUT], anchors=[ANCHOR | {"level": -3}])
    written = with_stages(project)
    assert [stage.install for stage in written.stages] == [(), ("S",), ("A",)]
    usual, typed = (soutwb.analyse(each).checks for each in (project, written))
    assert [each.utilisation for each in typed] == pytest.approx([each.utilisation for each in usual])


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_examples_pass_and_are_saved_whole(name, tmp_path):
    project = soutwb.load(EXAMPLES[name])
    soutwb.save(project, tmp_path / "wall.yaml")
    assert soutwb.load(tmp_path / "wall.yaml") == project and soutwb.analyse(project).verdict == "pass"


def test_writing_out_the_usual_stages_keeps_the_low_water():
    project = pit(layers=[SPRUNG], struts=[STRUT], water={"back": -1, "front": -4, "front_low": -7})
    usual, typed = (soutwb.analyse(each).checks for each in (project, with_stages(project)))
    assert with_stages(project).water.front_low == -7
    assert [each.utilisation for each in typed] == pytest.approx([each.utilisation for each in usual])


@pytest.mark.parametrize("factors", [{"service.variable": 1.2}, {"service.friction": 1.1}, {"service.passive": 1.5}])
def test_overriding_the_service_situation_leaves_the_results_unfactored(factors):
    changes = {"layers": [SPRUNG], "surcharges": [{"pressure": 10}], "wall": {"allowable_displacement": 0.2}}
    plain, other = (analysed(design={"over_dig": True, "factors": each}, **changes) for each in ({}, factors))
    assert other.sections[0].cases[0] == plain.sections[0].cases[0]
    before, after = (next(each for each in found.checks if each.id == "displacement") for found in (plain, other))
    assert after.effect > before.effect
    assert "Unfactored" not in next(each for each in other.sections[0].cases if each.name == after.case).remark
