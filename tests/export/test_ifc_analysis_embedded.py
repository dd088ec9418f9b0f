"""The stiffness, stages and results in the analysis model of an embedded wall."""

from math import cos, radians, tan

import numpy as np
import pytest
from hypothesis import given, reject
from pytest import approx

import soutwb
from soutwb.language import speaking
from tests import pits
from tests.export.structures import SAMPLED, STAGED, Y, Z, assert_balanced, forces_in, pit, reaction, read
from tests.frames import grouped, item_of, named, solved, unit


@pytest.fixture(scope="module")
def staged():
    (frame,) = read(pit(**STAGED))
    return frame


def test_an_embedded_wall_has_its_stiffness_and_that_of_its_supports(staged):
    def stiffness(item, index, kind):
        return item.AppliedCondition[index].wrappedValue * unit(staged.file, kind)

    assert staged.section(staged.members[0]) == approx((20e9 * 0.6, 20e9 * 0.6**3 / 12))
    tendon = 210e9 * np.pi * 0.02**2 / (12 + 6 / 2) / 2 * cos(radians(20)) ** 2
    found = [stiffness(named(staged.nodes, name), 1, "LINEARSTIFFNESSUNIT") for name in "AS"]
    assert found == approx([tendon, 50e6])
    assert "stages 2, 3" in named(staged.nodes, "A").Description
    (bed,) = staged.beds
    assert np.ravel(staged.ends(bed)) == approx([2, -0.3, -6, 2, -0.3, -12])
    assert stiffness(bed, 3, "MODULUSOFLINEARSUBGRADEREACTIONUNIT") == approx(20e6)


def test_steel_gets_a_rectangle_of_the_same_area_and_inertia():
    (frame,) = read(pit(wall=pits.SHEETS | pits.SECTION))
    assert frame.section(frame.members[0]) == approx((210e9 * 0.014, 80e6), rel=1e-5)


def test_each_stage_has_its_results(staged):
    stages = [named(staged.results, f"Stage {number}, springs") for number in (1, 2, 3)]
    held = [{item_of(each).Name for each, _ in staged.reactions(result)} & {"A", "S"} for result in stages]
    assert held == [set(), {"A"}, {"A", "S"}]
    pull = reaction(staged, stages[1], "A")[Y]
    assert forces_in(staged, stages[1], "Wall")[-1][1] == approx(-pull * tan(radians(20)), abs=0.01)
    moments = np.concatenate([forces_in(staged, each, "Wall")[:, 3] for each in stages])
    least, greatest = (named(staged.results, f"Envelope of the stages, {each}") for each in ("least", "greatest"))
    assert forces_in(staged, least, "Wall")[:, 3].min() <= moments.min() < 0
    assert forces_in(staged, greatest, "Wall")[:, 3].max() >= moments.max() > 0
    design = named(staged.results, "Stage 3, springs, ULS")
    assert forces_in(staged, design, "Wall")[:, 3] == approx(
        1.35 * forces_in(staged, stages[2], "Wall")[:, 3], abs=0.01
    )
    factored = named(staged.results, "Envelope of the stages, least, ULS")
    assert forces_in(staged, factored, "Wall")[:, 3].min() == approx(1.35 * moments.min(), abs=0.01)
    assert_balanced([staged], 2e-3)


def test_a_frame_solver_bends_the_wall_as_the_file_says(staged):
    """Under the file's pressures and reactions, the shape is that of the displacements but for a rigid movement."""
    result = named(staged.results, "Stage 3, springs")
    solution = solved(staged, staged.loads(result) + staged.reactions(result), rigid=1e4, every_spring=1e4)
    rows = [
        (staged.ends(member)[0][Z] - at, value.DisplacementX * staged.metre, solution(member, at)[0])
        for each in grouped(result)
        if each.Name == "Displacement" and (member := item_of(each))
        for (at,), value in zip(each.AppliedLoad.Locations, each.AppliedLoad.Values, strict=True)
    ]
    levels, written, found = np.transpose(rows)
    written, found = (each - np.polyval(np.polyfit(levels, each, 1), levels) for each in (written, found))
    assert np.ptp(written) > 5e-4
    assert found == approx(written, abs=0.02 * np.ptp(written))


@pytest.mark.parametrize("struts", [[], [pits.STRUT]])
def test_limit_equilibrium_by_hand(struts):
    (frame,) = read(pit(struts=struts))
    result = [each for each in frame.results if "limit equilibrium" in each.Name][-1]
    if struts:
        assert reaction(frame, result, "S")[Y] == approx(pits.free_earth(1.35 / 3, 3 / 1.4)[1], rel=2e-3)
    else:
        assert forces_in(frame, result, "Wall")[:, 3].max() == approx(pits.blum(1.35 / 3, 3 / 1.4)[1], rel=2e-3)
    assert_balanced([frame], 2e-3)
    assert frame.beds[0].Description == "Its reaction modulus is not known."


def test_what_is_factored_does_not_depend_on_the_language_of_the_export():
    project = pit(layers=[pits.SPRUNG])
    results = soutwb.analyse(project)
    with speaking("fr"):
        (frame,) = read(project, results)
    assert [each.ResultForLoadGroup.Purpose for each in frame.results] == ["SLS", "ULS"]


def test_an_equilibrium_that_needs_a_longer_wall_is_left_out():
    (frame,) = read(pit(wall={"toe": -6}))
    assert frame.results == [] and "needs a longer wall" in frame.model.Description


@SAMPLED
@given(pits.any_pit())
def test_any_embedded_wall_is_in_balance(changes):
    try:
        results = soutwb.analyse(project := pit(**changes))
    except soutwb.InputError:
        reject()
    (frame,) = read(project, results)
    frame.results = frame.results[-4:]
    assert_balanced([frame], 5e-3, may_fall=True)
