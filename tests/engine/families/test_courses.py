"""The plain stack has courses 1, 1.5 and 2 m wide and 1 m high, at 24 kN/m³, with a flat back."""

from math import cos, radians, sin, tan

import pytest
from pytest import approx

import soutwb
from tests.families import checks_of, forces, results_of
from tests.walls import SAND


def joints(**changes):
    """By joint: the use in sliding, overturning, eccentricity and crushing."""
    return [row[3:] for row in results_of("stack", **changes).sections[0].tables[0].rows]


def test_each_joint_by_hand():
    """Under course 2: 24 + 36 kN/m with a moment of 51 about the front, and a thrust of 40/3 at 2/3 m."""
    first, second, base = joints()
    assert first[:3] == approx((1.5 * (10 / 3) / (24 * tan(radians(35))), 1.5 * (10 / 9) / 12, 6 * (10 / 9) / 24))
    eccentricity = 0.75 - (51 - 80 / 9) / 60
    assert second[:3] == approx((1.5 * (40 / 3) / (60 * tan(radians(35))), 1.5 * (80 / 9) / 51, eccentricity / 0.25))
    assert second[3] == approx(1.35 * 60 / (1.5 - 2 * eccentricity) / 1000)
    assert base[3] == approx(1.35 * 108 / (2 * 99 / 108) / 1000)


def test_the_line_of_thrust_by_hand():
    (line,) = results_of("stack").sections[0].cases[0].traces
    expected = (-0.5, 0), (-1 + (12 - 10 / 9) / 24, -1), (-1.5 + (51 - 80 / 9) / 60, -2), (-2 + 99 / 108, -3)
    assert line.points == tuple(map(approx, expected))


def test_a_narrow_upper_course_fails_a_wall_whose_base_is_sound():
    checks = checks_of("stack", wall={"courses": [[2, 0.5, 1], [1, 2.5]]})
    assert checks["joint-overturning"].status == "fail" and checks["joint-overturning"].formula.startswith(
        "Under course 1"
    )
    assert all(checks[name].status == "pass" for name in ("sliding", "overturning", "eccentricity", "bearing"))


def test_steps_at_the_back_carry_soil():
    results = results_of("stack", wall={"courses": [[1, 1], [1, 1.5], [1, 2]]})
    assert results.sections[0].results["base"]["normal"] == approx(108 + 20 * (0.5 + 1))


def test_a_tilt_turns_weight_and_thrust_onto_the_joint():
    """Coulomb's thrust on a smooth back that leans by 10°, square to it."""
    design, lean, phi = {"theory": "coulomb", "active_friction_ratio": 0}, radians(10), radians(30)
    ka = cos(phi + lean) ** 2 / (cos(lean) * (cos(lean) + sin(phi)) ** 2)
    thrust = 10 * ka * (2 * cos(lean)) ** 2
    second = joints(design=design, wall={"tilt": 10}, ground={"front": -2.5})[1]
    assert second[0] == approx(1.5 * abs(thrust - 60 * sin(lean)) / (60 * cos(lean) * tan(radians(35))), abs=1e-4)


def test_mortar_adds_to_friction():
    assert joints(wall={"joint_cohesion": 10})[0][0] == approx(1.5 * (10 / 3) / (24 * tan(radians(35)) + 10))


@pytest.mark.parametrize("kind", ["gabion", "dry-stone"])
def test_stone_with_voids_is_lighter_and_water_fills_them(kind):
    wall = {"type": kind, "porosity": 0.25}
    assert forces(results_of("stack", wall=wall))["Courses"].vertical == approx(0.75 * 108)
    drowned = results_of(
        "stack", wall=wall, water={"back": 0, "front": 0}, layers=[SAND | {"saturated_unit_weight": 20}]
    )
    assert drowned.sections[0].results["base"]["normal"] == approx(4.5 * 0.75 * (24 - 10))


@pytest.mark.parametrize("kind", ["crib", "cellular"])
def test_cells_lose_a_fifth_of_their_fill_in_overturning(kind):
    wall = {"type": kind, "frame_share": 0.25, "fill_unit_weight": 18, "courses": [[1.5, 2], [1.5, 2]]}
    checks = checks_of("stack", wall=wall)
    assert checks["sliding"].resistance == approx(6 * (6 + 13.5) * tan(radians(30)) / 1.5)
    assert checks["overturning"].resistance == approx(6 * (6 + 0.8 * 13.5) / 1.5)


def test_with_no_strength_given_crushing_is_not_passed():
    results = results_of("stack", wall={"joint_strength": None}, ground={"front": -2})
    assert results.verdict == "incomplete"


def test_an_overhanging_course_bears_on_the_contact_alone():
    (first, _) = results_of("stack", wall={"courses": [[1, 1, 1.2], [2, 2]]}).sections[0].tables[0].rows
    assert first[2] == approx(0.8)


def test_a_joint_can_slide_backwards():
    changes = {"ground": {"back": -1}, "loads": [{"horizontal": -15, "action": "permanent"}]}
    assert joints(**changes)[0][0] == approx(1.5 * 15 / (24 * tan(radians(35))))


def test_the_ground_holds_a_leaning_wall_up_but_only_so_far():
    """In clay there is no thrust. At 10° the weight alone falls 1.5 tan 10° behind the middle, which is beyond B/6."""

    def eccentricity(tilt):
        changes = {"layers": [SAND | {"cohesion": 40}], "design": {"theory": "coulomb"}, "ground": {"front": -2}}
        return checks_of("stack", wall={"tilt": tilt, "courses": [[3, 1.2]]}, **changes)["eccentricity"]

    assert eccentricity(10).effect == approx(1.2 / 8) and "that it leans on" in eccentricity(10).combination
    assert eccentricity(28).status == "fail"


def test_a_leaning_parapet_is_shaken_towards_the_ground_too():
    wall = {"tilt": 5, "courses": [[1.5, 0.45, 0.4], [1, 1.5]]}
    changes = {"wall": wall, "ground": {"back": -1.6, "front": -2}, "design": {"theory": "coulomb"}}
    assert checks_of("stack", **changes)["joint-eccentricity"].status == "pass"
    shaken = checks_of("stack", **changes, seismic={"kh": 0.15})["joint-eccentricity"]
    tilt = radians(5)  # the resultant of the weight and the inertia, from 0.75 m up
    assert shaken.effect == approx(0.75 * (sin(tilt) + 0.15 * cos(tilt)) / (cos(tilt) - 0.15 * sin(tilt)))
    assert shaken.status == "fail" and "shaken backwards" in shaken.combination


@pytest.mark.parametrize(
    "courses", [[], [[1, 2, 0.5]], [[1, 2], [1, 1]], [[1]], [[1, -2]], "tall"], ids=lambda courses: str(courses)
)
def test_bad_courses_name_their_field(courses):
    with pytest.raises(soutwb.InputError, match=r"wall\.courses"):
        results_of("stack", wall={"courses": courses})
