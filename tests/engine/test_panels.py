"""By Rankine, sand at 30° and 20 kN/m³ pushes with 10 H²/3 on a plane H high: 83.33 kN/m on the plain wall."""

from dataclasses import replace
from math import cos, radians, sqrt, tan

import pytest
from pytest import approx

import soutwb
from soutwb.engine.alignment.cache import PanelCache
from soutwb.engine.analysis import analyse_with
from soutwb.sizing.fitting import fitted
from tests import pits
from tests.longwalls import QUICK, along, grid, hump, long_wall
from tests.walls import ANCHOR, NO_FOOTING, SAND

LEVEL, LOW = grid(lambda x, y: 0), grid(lambda x, y: -4.5, ys=range(-30, 1, 5))


def sections(*path, **changes):
    return soutwb.analyse(long_wall(*path, **changes)).sections


def check(section, name):
    return max((each for each in section.checks if each.id == name), key=lambda each: each.severity)


def test_each_panel_has_the_thrust_of_its_own_height_and_its_own_verdict():
    changes = {"wall": {"height": along((0, 3), (24, 6))}, "ground": {"front": along((0, -3), (24, -6))}}
    results = soutwb.analyse(long_wall(**changes))
    assert [each.results["thrust"]["horizontal"] for each in results.sections] == approx(
        [10 * h**2 / 3 for h in (4.5, 5.5, 6.5)]
    )
    # Sliding, for a stem of H: (10 H + 37.5 + 40 H) tan 30° over the thrust is 2.03, 1.65 and 1.38, against 1.5.
    assert [each.verdict for each in results.sections] == ["pass", "pass", "fail"] and results.verdict == "fail"
    assert check(results.sections[2], "sliding").resistance == approx(337.5 * tan(radians(30)) / 1.5)
    assert next(each for each in results.checks if each.id == "sliding").combination.startswith("Panel 3")
    stored = results.as_dict()["sections"][2]
    assert (stored["verdict"], stored["start"], stored["end"]) == ("fail", 16, 24)


def test_a_short_load_between_two_stations_is_not_missed():
    load = {"pressure": along((11.2, 0), (11.2, 60), (11.6, 60), (11.6, 0))}
    found = sections(surcharges=[load])
    assert [each.verdict for each in found] == ["pass", "fail", "pass"] and 11.2 <= found[1].span.station <= 11.6
    assert found[1].results["thrust"]["horizontal"] == approx(250 / 3 + 60 * 5 / 3)


def test_the_worst_may_lie_between_the_ends():
    # With γ from 10 to 30 and Ka from 0.6 to 0.2, their product is 6 at both ends and 8 in the middle.
    soil = SAND | {"unit_weight": along((0, 10), (8, 30)), "ka": along((0, 0.6), (8, 0.2))}
    (section,) = sections([(0, 0), (8, 0)], layers=[soil])
    assert (
        check(section, "stem-shear").effect
        > 1.3 * check(sections([(0, 0), (8, 0)], layers=[SAND | {"ka": 0.3}])[0], "stem-shear").effect
    )


def test_a_peak_that_fails_between_two_stations_that_pass_is_found():
    # The thrust is (0.2 + 0.1 s)(700 − 100 s): 202.5 kN/m at s = 2.5 m, and 200 at 2 and 3 m.
    # The base holds (262.5 + 2 × 100) tan 33.12°/1.5 = 201.2 kN/m.
    soil = SAND | {"friction_angle": 45, "ka": along((0, 0.2), (4, 0.6))}
    load, weight = {"pressure": along((0, 90), (4, 10))}, {"vertical": 200, "action": "permanent"}
    footing = {"friction_angle": 33.12, "allowable_pressure": 2000}
    (section,) = sections([(0, 0), (4, 0)], layers=[soil], surcharges=[load], loads=[weight], footing=footing)
    assert (check(section, "sliding").effect, check(section, "sliding").status) == (approx(202.5), "fail")


def test_a_check_that_is_worse_at_the_other_end_counts():
    footing, load = {"allowable_pressure": along((0, 100), (8, 3000))}, {"pressure": along((0, 0), (8, 40))}
    (section,) = sections([(0, 0), (8, 0)], footing=footing, surcharges=[load])
    bearing = check(section, "bearing")
    assert section.span.station == 8 and (bearing.status, bearing.resistance) == ("fail", 100)
    assert bearing.combination.startswith("station 0.00 m")


def test_a_corner_takes_heel_away():
    # The mitre of a right angle cuts 2 m² off 8 m of heel, which leaves 1.75 m: 45 + 34.375 + 157.5 kN/m on the base.
    inside, outside = (sections([(0, 0), (8, 0), (8, way * 8)])[0] for way in (1, -1))
    assert check(inside, "sliding").resistance == approx(236.875 * tan(radians(30)) / 1.5)
    assert "base of 2.75 m" in check(inside, "sliding").combination
    assert check(outside, "sliding").resistance == approx((262.5 - 12.5 / 16) * tan(radians(30)) / 1.5)


def test_a_corner_takes_the_batter_of_a_gravity_wall_away():
    # Two mitres cut 2.4² m² off 6 m of batter, which leaves 1.44 m.
    wall = {"type": "gravity", "top_thickness": 0.5, "back_batter": 2.4}
    middle = sections([(0, 6), (0, 0), (6, 0), (6, 6)], wall=wall, footing=NO_FOOTING)[1]
    assert "base of 1.94 m" in check(middle, "sliding").combination


def test_weak_bond_counts_wherever_it_is():
    weak = ANCHOR | {"bond_resistance": along((5, 60), (5, 5), (7, 5), (7, 60))}
    assert [check(each, "anchor-bond").status for each in sections(anchors=[weak])] == ["fail", "pass", "pass"]


def test_a_step_that_a_panel_cannot_follow_is_warned_of():
    found = sections(anchors=[ANCHOR | {"lock_off": along((5, 60), (5, 20), (8, 20), (8, 60))}])
    assert [any("Anchor.lock_off steps" in text for text in each.warnings) for each in found] == [True, False, False]


def test_stations_beyond_the_wall_are_refused_or_warned_of():
    with pytest.raises(soutwb.InputError, match=r"surcharges\[0\]\.pressure: its stations are beyond the wall"):
        sections(surcharges=[{"pressure": along((1200, 0), (1210, 60))}])
    results = soutwb.analyse(long_wall(surcharges=[{"pressure": along((0, 0), (1210, 60))}]))
    assert results.warnings[0].startswith("Surcharge.pressure has stations beyond")


def test_a_layer_may_thin_out_along_the_wall():
    silt = SAND | {"friction_angle": 20, "bottom": along((0, -1), (8, -1), (24, -5))}
    found = sections(layers=[SAND | {"bottom": -2}, silt, SAND])
    assert (
        found[0].results["thrust"]["horizontal"] == approx(250 / 3) and found[2].results["thrust"]["horizontal"] > 110
    )
    with pytest.raises(soutwb.InputError, match="out of order"):
        long_wall(layers=[SAND | {"bottom": -6}, silt, SAND])


def test_a_path_that_doubles_back_is_refused():
    with pytest.raises(soutwb.InputError, match=r"doubles back at station 8\.00 m"):
        sections([(0, 0), (8, 0), (1, 0)])


def test_a_whole_hillside_is_cut_for_the_slip_search():
    soil, design = [SAND | {"friction_angle": 26, "cohesion": 10}], {"overall_stability": True}
    typed = {"front": [[-104, -48.5], [-4, -3.5]]}
    terrain = {
        "front_terrain": grid(
            lambda x, y: -3.5 + 0.45 * max(min(y + 4, 0), -100), (-20, 20), (0, -4, -30, -60, -104, -150)
        )
    }
    found = [sections([(0, 0), (2, 0)], layers=soil, design=design, ground=each)[0] for each in (typed, terrain)]
    assert check(found[1], "overall").utilisation == approx(check(found[0], "overall").utilisation, rel=0.01)
    assert check(found[1], "overall").status == "fail"


def test_a_ridge_between_two_stations_is_found():
    xs = -4, 0, 2, 3.4, 5, 8, 12
    (section,) = sections(
        [(0, 0), (8, 0)], ground={"back_terrain": grid(lambda x, y: (x == 3.4) * min(y, 5) * 0.4, xs, range(31))}
    )
    # The stations at 3 and 4 m see 1.43 and 1.25 m of it.
    assert section.project.ground.back.at(10) > 1.85


def test_a_kerb_is_laid_back_but_a_cliff_in_sand_is_refused():
    def behind(step):
        terrain = grid(lambda x, y: step * (y > 6), ys=(0, 3, 6, 6.05, 10, 15, 20, 30))
        return sections([(0, 0), (8, 0)], ground={"back_terrain": terrain})[0].project.ground.back

    assert [behind(0.2).at(x) for x in (5.6, 5.9, 7)] == approx([0, 0.2 - 0.15 * tan(radians(30)), 0.2], abs=2e-3)
    with pytest.raises(soutwb.InputError, match=r"ground\.back: in panel 1.* cannot stand in Sand"):
        behind(1.5)


def test_the_floor_of_a_pit_may_end_at_both_faces_of_a_corner():
    floor = grid(lambda x, y: -4.5, (-10, 0, 10, 23.6), (-0.4, -10, -20, -40))
    assert {each.verdict for each in sections([(0, 0), (24, 0), (24, -24)], ground={"front_terrain": floor})} == {
        "pass"
    }


def test_a_bend_that_folds_the_heel_is_refused():
    with pytest.raises(soutwb.InputError, match=r"wall\.path: in panel \d.*too tightly"):
        sections([(0, 0), {"to": [0, 4], "angle": 180}])


def test_bad_input_names_its_panel_and_station():
    with pytest.raises(soutwb.InputError, match=r"ground\.back: in panel 3, at station 24\.00 m: .* above the crest"):
        sections(ground={"back": along((16, 0), (24, 1))})


def test_anchors_are_checked_as_they_are_spread():
    section = sections(anchors=[ANCHOR | {"spacing": 3}])[0]
    assert section.results["base"]["shear"] == approx(250 / 3 - 3 * 60 / 8)
    assert any("2.67 m apart" in each for each in section.warnings)


def test_an_embedded_wall_is_checked_where_its_dig_is_deepest():
    wall = pits.pit(wall={"path": [[0, 0], [16, 0]]}, ground={"front": along((0, -2), (16, -4))}, design=QUICK)
    depths = [each.results["limit_equilibrium"]["embedment"] for each in soutwb.analyse(wall).sections]
    # In dry sand with no load, the embedment is in proportion to the dig.
    assert depths[0] / depths[1] == approx(3 / 4, rel=1e-3)


def test_a_plane_terrain_gives_rankines_thrust_under_a_slope():
    beta, phi, slope = radians(15), radians(30), tan(radians(15))
    root = sqrt(cos(beta) ** 2 - cos(phi) ** 2)
    ka = cos(beta) ** 2 * (cos(beta) - root) / (cos(beta) + root)
    found = sections(ground={"back_terrain": grid(lambda x, y: slope * y), "front_terrain": LOW})
    assert [each.results["thrust"]["horizontal"] for each in found] == approx(
        [10 * ka * (5 + 2 * slope) ** 2] * 3, rel=2e-3
    )


def test_a_panel_is_cut_at_its_worst_station_which_may_be_neither_an_end_nor_its_middle():
    found = sections([(1, 0), (25, 0)], ground={"back_terrain": grid(hump, range(-4, 31), range(31))})
    assert found[1].span.station == 11 and found[1].project.ground.back.at(10) == approx(2)
    assert found[2].results["thrust"]["horizontal"] == approx(250 / 3)


def test_a_flipped_wall_cuts_the_other_side():
    terrain = grid(lambda x, y: -y / 10, ys=range(-30, 1, 5))
    assert sections(wall={"flip": True}, ground={"back_terrain": terrain})[0].project.ground.back.at(10) == approx(1)
    assert {each.verdict for each in sections(ground={"back_terrain": terrain})} == {"incomplete"}


def test_one_survey_serves_both_sides_as_its_step_is_the_wall():
    survey = [*LEVEL, *grid(lambda x, y: -4.5, ys=(-30, -20, -10, -1.5))]
    ground = sections(ground={"back_terrain": survey, "front_terrain": survey})[0].project.ground
    assert (set(ground.back.ys), set(ground.front.ys)) == ({0}, {-4.5})


@pytest.mark.parametrize(
    ("terrain", "verdicts", "words"),
    [
        (grid(lambda x, y: 0, range(-8, 13, 4)), ["pass", "incomplete", "incomplete"], "off this terrain"),
        (
            grid(lambda x, y: 0, ys=(0, 3, 6)),
            ["incomplete"] * 3,
            "ends 6.0 m from the crest, and the checks need 7.0 m",
        ),
        (grid(lambda x, y: 0, ys=range(3, 31, 3)), ["incomplete"] * 3, "off this terrain"),
        (grid(lambda x, y: max(x - 20, 0) / 10), ["pass", "pass", "incomplete"], "above the crest"),
    ],
)
def test_a_panel_off_the_terrain_is_reported_and_never_passes(terrain, verdicts, words):
    results = soutwb.analyse(long_wall(ground={"back_terrain": terrain}))
    assert [each.verdict for each in results.sections] == verdicts and results.verdict == "incomplete"
    assert words in check(results.sections[2], "terrain").formula and results.worst.worst.id == "terrain"


def test_a_bay_of_the_survey_is_not_bridged():
    survey = [*grid(lambda x, y: 0, (-8, -4, 0, 4, 9)), *grid(lambda x, y: 0, (60, 64, 68))]
    assert [each.verdict for each in sections(ground={"back_terrain": survey})] == ["pass", "incomplete", "incomplete"]


def test_a_terrain_that_ends_soon_is_warned_of():
    results = soutwb.analyse(long_wall(ground={"back_terrain": grid(lambda x, y: 0, ys=(0, 5, 10))}))
    assert results.verdict == "pass" and any("terrain ends" in each for each in results.warnings)


def test_fitting_keeps_the_crest_over_the_ground_and_the_footing_under_it():
    terrains = {
        "back_terrain": grid(lambda x, y: 50 + hump(x, 5)),
        "front_terrain": grid(lambda x, y: 47 - x / 20, ys=range(-30, 1, 5)),
    }
    found = soutwb.analyse(fitted(long_wall(ground=terrains, drains=[{"level": -4.5}]))).sections
    assert [each.project.wall.foot for each in found] == approx([46.3, 45.9, 45.5], abs=0.051)
    assert all(each.project.wall.top >= each.project.ground.back.at(0) + 0.099 for each in found)
    assert all(each.project.drains[0].level == approx(each.project.wall.foot) for each in found)


def test_only_the_panels_that_changed_are_checked_again():
    memory, first = PanelCache(), long_wall([(0, 0), (40, 0)], ground={"front": along((0, -4), (40, -4.5))})
    counts = []
    for project in (first, replace(first, footing=replace(first.footing, heel=along((32, 2), (32, 2.5)))), first):
        assert analyse_with(project, memory, None).as_dict() == soutwb.analyse(project).as_dict()
        counts.append(memory.computed)
    assert counts == [5, 1, 0]


def test_progress_counts_the_panels_and_can_stop():
    seen = []

    def progress(done, count):
        seen.append((done, count))
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        soutwb.analyse(long_wall(ground={"front": along((0, -4), (24, -4.5))}), progress=progress)
    assert sorted(set(seen)) == [(0, 3), (1, 3), (2, 3)]


def test_sizing_groups_the_panels_into_types_that_pass_everywhere():
    heights = (0, 2), (24, 5), (48, 2)
    project = long_wall(
        [(0, 0), (24, 0), (24, 24)],
        wall={"height": along(*heights)},
        ground={"front": along(*((station, 0.3 - height) for station, height in heights))},
        sizing={
            "types": 2,
            "bounds": {"footing.key_depth": "locked", "wall.top_thickness": "locked", "wall.front_batter": "locked"},
        },
    )
    sized = soutwb.size(project)
    results = soutwb.analyse(sized.project)
    assert [each.name for each in sized.types] == ["A", "B"] and {3, 4} <= set(sized.types[1].panels)
    assert sorted(number for each in sized.types for number in each.panels) == [1, 2, 3, 4, 5, 6]
    assert results.verdict == "pass" and sized.cost < sized.cost_before
    assert len({each.project.footing for each in results.sections}) == 2
    bases = [each.project.wall.foot - each.project.footing.thickness for each in results.sections]
    assert bases == approx([-3.5, -4.5, -5.5, -5.5, -4.5, -3.5])


def test_sizing_gives_an_embedded_wall_a_toe_for_each_type():
    wall = pits.pit(
        wall=pits.SECTION | {"path": [[0, 0], [16, 0]], "toe": -14},
        layers=[pits.SPRUNG],
        ground={"front": along((8, -2), (8, -4))},
        design=QUICK,
    )
    results = soutwb.analyse(soutwb.size(wall).project)
    short, long = (each.project.wall.toe for each in results.sections)
    assert results.verdict == "pass" and long / short == approx(2, rel=0.03)


def test_a_wall_off_its_terrain_is_not_sized():
    with pytest.raises(soutwb.InputError, match="Panel 2 lacks its ground"):
        soutwb.size(long_wall(ground={"back_terrain": grid(lambda x, y: 0, range(-8, 13, 4))}))
