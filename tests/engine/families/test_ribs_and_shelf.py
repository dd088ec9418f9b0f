"""Both plain walls have a stem 6 m high and 0.4 m thick, on a footing 0.5 m thick with a toe of 1 m."""

from math import radians, tan

import pytest
from pytest import approx

import soutwb
from tests.families import checks_of, results_of

IMPACT = {"type": "impact"}


def normal(family, **changes):
    return results_of(family, **changes).sections[0].results["base"]["normal"]


def test_counterforts_weigh_what_they_add_to_the_soil():
    assert normal("counterfort") == approx(60 + 55 + 360 + (25 - 20) * 9 * 0.3 / 3)


def test_a_counterfort_carries_a_bay_of_thrust():
    checks = checks_of("counterfort")
    assert checks["counterfort-bending"].effect == approx(1.35 * 120 * 2 * 3)
    assert checks["counterfort-shear"].effect <= 1.35 * 120 * 3 + 1e-6


def test_the_bending_strength_of_a_counterfort_by_hand():
    """The bars follow its sloping back, so their arm is square to that: 3.4 m × cos 26.6°, less their cover."""
    results = results_of("counterfort")
    area = results.sections[0].steel["counterfort"].area * 0.3
    force, depth = area * 500e3 / 1.15, 3.4 * 2 / 5**0.5 - 0.09
    resistance = next(each.resistance for each in results.checks if each.id == "counterfort-bending")
    assert resistance == approx(force * (depth - force / (2 * 0.3 * 20e3)), rel=0.015)


def test_the_stem_spans_between_the_counterforts():
    pressure = 1.35 * 20 * 5.75 / 3  # on the lowest of twelve strips
    checks = checks_of("counterfort")
    assert checks["stem-span-shear"].effect == approx(0.6 * pressure * 3)
    assert checks["stem-span-bending"].effect in (approx(pressure * 9 / 8), approx(pressure * 9 / 12))


def test_wide_bays_fail_a_thin_stem():
    wall = {"top_thickness": 0.2, "counterfort_spacing": 9, "counterfort_thickness": 0.6}
    assert checks_of("counterfort", wall=wall)["stem-span-bending"].status == "fail"


def test_a_long_wall_does_not_share_an_impact_between_its_counterforts():
    short, long = (checks_of("counterfort", wall={"length": each}, loads=[IMPACT]) for each in (9, 30))
    assert long["counterfort-bending"].effect == approx(short["counterfort-bending"].effect)


def shielded(**changes):
    return next(
        each.profile for each in results_of("shelf", **changes).sections[0].cases[0].diagrams if each.id == "stem"
    )


def test_the_shelf_shields_the_stem_between_two_lines_from_its_tip():
    profile, whole, none = shielded(), 1.5 * tan(radians(30)), 1.5 * tan(radians(60))
    expected = {-2: 40 / 3, -3.01: 0.2 / 3, -3 - whole: 20 * whole / 3, -3 - none: 20 * (3 + none) / 3, -6: 40}
    assert {level: profile.at(level) for level in expected} == approx(expected)


def test_the_shelf_does_not_shield_from_the_roller():
    assert shielded(design={"roller_load": 100}).at(-3.1) > 30


def test_the_shelf_as_a_cantilever():
    checks = checks_of("shelf", surcharges=[{"pressure": 10}])
    load = 1.35 * (20 * 2.6 + 25 * 0.4) + 1.5 * 10
    assert (checks["shelf-bending"].effect, checks["shelf-shear"].effect) == approx((load * 1.5**2 / 2, load * 1.5))


def test_a_shelf_over_the_heel_changes_only_the_weight_of_the_wall():
    found = results_of("shelf").sections[0].results
    assert found["base"]["normal"] == approx(60 + 3.9 * 0.5 * 25 + 300 + 5 * 1.5 * 0.4)
    assert found["thrust"]["horizontal"] == approx(20 * 6.5**2 / 6)


def test_a_shelf_beyond_the_heel_carries_more_soil_and_lowers_the_thrust():
    found = results_of("shelf", footing={"heel": 0.5}).sections[0].results
    assert found["base"]["normal"] == approx(60 + 1.9 * 12.5 + 60 + 5 * 0.5 * 0.4 + 62)
    relief = 60 / 3 * (tan(radians(30)) + tan(radians(60))) / 2
    assert found["thrust"]["horizontal"] == approx(20 * 6.5**2 / 6 - relief, rel=0.001)


def test_the_wall_is_checked_before_its_shelf_is_cast():
    cases = {each.name: each for each in results_of("shelf").sections[0].cases}
    assert cases["filled up to the shelf"].results["thrust"]["horizontal"] == approx(20 * 3.5**2 / 6)


@pytest.mark.parametrize(
    ("family", "changes", "field"),
    [
        ("shelf", {"wall": {"shelf_level": 0}}, "wall.shelf_level"),
        ("shelf", {"wall": {"shelf_level": -5.8}}, "wall.shelf_level"),
        ("counterfort", {"footing": {"heel": 0.2}}, "footing.heel"),
        ("counterfort", {"wall": {"counterfort_thickness": 1.2}}, "wall.counterfort_thickness"),
    ],
)
def test_bad_input_names_its_field(family, changes, field):
    with pytest.raises(soutwb.InputError) as caught:
        results_of(family, **changes)
    assert caught.value.field == field
