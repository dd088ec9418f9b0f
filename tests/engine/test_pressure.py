"""Earth pressure, against hand calculations and against wedges solved here by plain statics."""

from math import atan, cos, degrees, hypot, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from soutwb import InputError
from soutwb.engine.mechanics.pressure import coefficients as k
from tests.walls import NO_FOOTING, SAND, analysed, numbers


def wedge(weight, theta, phi, inclination):
    """The horizontal force that holds a wedge on a plane at theta radians."""
    return weight / (tan(radians(inclination)) + 1 / np.tan(theta - radians(phi)))


@pytest.mark.parametrize(
    ("phi", "delta", "beta", "lean"), [(30, 0, 0, 0), (30, 20, 10, 0), (35, 23, 20, 15), (32, 10, -15, 8)]
)
def test_coulomb_active_is_the_worst_plane_wedge(phi, delta, beta, lean):
    theta, b, back = np.radians(np.linspace(phi + 0.01, 89.9, 20000)), tan(radians(beta)), tan(radians(lean))
    reach = (1 + back * np.tan(theta)) / (np.tan(theta) - b)
    thrust = wedge(reach * (1 + back * b) / 2, theta, phi, delta + lean).max()
    assert k.coulomb_active(phi, delta, beta, lean) == approx(2 * thrust, rel=1e-5)
    assert k.coulomb_active(phi, delta, beta, lean) * k.surcharge_share(beta, lean) == approx(
        wedge(reach, theta, phi, delta + lean).max(), rel=1e-5
    )


@pytest.mark.parametrize(("phi", "delta", "beta"), [(30, 0, 0), (30, 15, 0), (35, 10, -15), (30, 10, 10)])
def test_coulomb_passive_is_the_weakest_plane_wedge(phi, delta, beta):
    theta = np.radians(np.linspace(beta + 0.01, 89.9 - phi - delta, 20000))
    force = wedge(0.5 / (np.tan(theta) - tan(radians(beta))), theta, -phi, -delta).min()
    assert k.coulomb_passive(phi, delta, beta) == approx(2 * force, rel=1e-5)


def test_rankine_is_coulomb_with_the_thrust_along_the_slope():
    assert k.rankine_active(30, 20) == approx(k.coulomb_active(30, 20, 20))
    assert k.rankine_passive(30, -20) == approx(k.coulomb_passive(30, 20, -20))
    assert k.rankine_active(30, 30) == approx(0.75)


def test_cohesive_slope_stress_lies_on_the_failure_line():
    phi, c, beta, sigma = 25, 10, 15, 80
    sx = k.rankine_cohesive(sigma, phi, c, beta)
    shear = sx * tan(radians(beta))
    sz = sigma + shear * tan(radians(beta))
    assert hypot((sz - sx) / 2, shear) == approx((sx + sz) / 2 * sin(radians(phi)) + c * cos(radians(phi)))
    assert sx < sz


def test_two_layers_water_and_surcharge():
    # Ka 1/3 down to -2, then tan² 35° = 0.4903 with c = 10; water at -3; q = 12. σ'v is 12, 48, 68 and 90 kPa.
    # Upper layer (4 + 16)/2 × 2 = 20. Lower, less 2 × 10 × 0.7002: 9.530, 19.336, 30.122 kPa, so 14.433 + 49.458.
    clay = {"unit_weight": 20, "saturated_unit_weight": 21, "friction_angle": 20, "cohesion": 10}
    results = numbers(
        layers=[SAND | {"unit_weight": 18, "bottom": -2}, clay], water={"back": -3}, surcharges=[{"pressure": 12}]
    )
    assert results["thrust"]["horizontal"] == approx(83.891, abs=0.01)
    assert [each["ka"] for each in results["coefficients"]] == approx([1 / 3, 0.4903], abs=1e-4)
    assert results["water"] == approx({"horizontal": 20, "uplift": 30})


def test_surcharge_closes_the_tension_crack_before_it_pushes():
    # p = (20 z + 10)/3 − 11.547 is zero at z = 1.232 and 25.120 at the base.
    results = numbers(layers=[SAND | {"cohesion": 10}], surcharges=[{"pressure": 10}])
    assert results["thrust"]["horizontal"] == approx(25.120 * (5 - 1.232) / 2, rel=1e-4)


def test_soil_that_stands_alone_gives_no_thrust():
    results = numbers(layers=[SAND | {"cohesion": 100}])
    assert (results["thrust"]["horizontal"], results["thrust"]["height"], results["sliding"]["factor"]) == (
        0,
        None,
        None,
    )


def test_undrained_clay():
    # φ = 0, c = 20: p = 20 z − 40 from z = 2 to 5.
    assert numbers(layers=[SAND | {"friction_angle": 0, "cohesion": 20}])["thrust"]["horizontal"] == approx(90)


def test_at_rest_ignores_cohesion_and_grows_with_the_slope():
    level = numbers(design={"theory": "at-rest"}, layers=[SAND | {"cohesion": 10}])["thrust"]
    assert (level["horizontal"], level["vertical"]) == approx((125, 0))
    sloping = numbers(design={"theory": "at-rest"}, ground={"back": [[0, 0], [100, 25]]})["thrust"]
    assert sloping["horizontal"] == approx(0.5 * (1 + sin(atan(0.25))) * 10 * 5.5**2)
    assert sloping["vertical"] == approx(sloping["horizontal"] / 4)


@pytest.mark.parametrize(("heel", "angle"), [(1.0, 20 * (1 - 1 / 2.88675) ** 2), (3.0, 0)])
def test_coulomb_inclination_on_the_plane_through_the_heel(heel, angle):
    # Rankine's zone starts L = 5 tan 30° behind the wall.
    thrust = numbers(design={"theory": "coulomb"}, footing={"heel": heel})["thrust"]
    assert degrees(atan(thrust["vertical"] / thrust["horizontal"])) == approx(angle, abs=1e-3)


def test_coulomb_acts_on_the_real_back_when_there_is_no_heel():
    # λ = 10°, δ = 20°: Ka = 0.3769, so 94.23 kN/m at 30° below the horizontal, a third of the way up.
    batter = 5 * tan(radians(10))
    wall = {"type": "gravity", "height": 5, "top_thickness": 2, "back_batter": batter}
    results = numbers(design={"theory": "coulomb"}, wall=wall, footing=NO_FOOTING, ground={"front": -5})
    wedge_weight = 25 * 5 * batter / 2
    assert results["base"]["shear"] == approx(94.23 * cos(radians(30)), rel=1e-3)
    assert results["base"]["normal"] == approx(250 + wedge_weight + 94.23 / 2, rel=1e-3)
    resisting = 250 + wedge_weight * (2 + batter / 3) + 94.23 / 2 * (2 + 2 * batter / 3)
    assert results["overturning"]["factor"] == approx(resisting / (81.605 * 5 / 3), rel=1e-3)


def test_rankine_counts_the_soil_over_a_battered_back_as_weight():
    wall = {"type": "gravity", "height": 5, "top_thickness": 2, "back_batter": 1}
    results = numbers(wall=wall, footing=NO_FOOTING, ground={"front": -5})
    assert (results["base"]["normal"], results["base"]["shear"]) == approx((250 + 62.5 + 50, 250 / 3))


def test_a_bank_beyond_a_berm_is_found_by_trial_wedges():
    # Level for 1 m behind the heel, then up 2 m in 4 m. Wedges are weighed here strip by strip.
    x = np.linspace(0, 40, 40001)
    ground = np.interp(x, [1, 5], [0, 2])
    thrusts = [
        wedge(20 * np.maximum(ground + 5 - x * tan(theta), 0).sum() * 1e-3, theta, 30, 0)
        for theta in np.radians(np.arange(35, 70, 0.1))
    ]
    results = analysed(ground={"back": [[3, 0], [7, 2]]})
    assert results.sections[0].results["thrust"]["horizontal"] == approx(max(thrusts), rel=1e-3)
    assert any("trial wedges" in warning for warning in results.warnings)


def test_a_bank_never_helps_by_tilting_the_thrust():
    assert (
        numbers(ground={"back": [[5.5, 0], [7.5, 1.1]]})["sliding"]["factor"] <= numbers()["sliding"]["factor"] + 1e-3
    )


@pytest.mark.parametrize("back", [[[300, 0], [400, 5]], [[0, 0], [100, 0.01]], [[3, 0], [3.1, 0.004]]])
def test_wedges_in_nearly_level_clay_give_rankine(back):
    clay = SAND | {"friction_angle": 0, "cohesion": 20}
    assert numbers(layers=[clay], ground={"back": back})["thrust"]["horizontal"] == approx(90, rel=0.01)


def test_a_dry_slope_over_water_is_also_checked_with_its_true_weight():
    # Rankine: 0.3892 × 10 × 5²/2 = 48.65. A wedge has 10 kN/m³ below the crest and 20 above it.
    theta, b = np.radians(np.linspace(31, 80, 5000)), tan(radians(20))
    under = 12.5 / np.tan(theta)
    thrust = wedge(10 * under + 20 * (12.5 / (np.tan(theta) - b) - under), theta, 30, 20).max()
    results = analysed(
        wall={"type": "gravity", "height": 5, "top_thickness": 2},
        footing=NO_FOOTING,
        ground={"back": [[0, 0], [100, 100 * b]], "front": -5},
        water={"back": 0, "front": 0},
    )
    assert results.sections[0].results["thrust"]["horizontal"] == approx(48.65, rel=1e-3)
    assert results.checks[0].effect == approx(thrust, rel=1e-3)
    assert "trial wedges" in results.checks[0].combination


def test_a_break_out_of_reach_changes_nothing():
    assert numbers(ground={"back": [[20, 0], [24, 2]]})["thrust"]["horizontal"] == approx(250 / 3)


def test_a_slope_at_the_friction_angle_is_accepted():
    results = numbers(ground={"back": [[0, 0], [60, 60 * tan(radians(30))]]})
    assert results["thrust"]["horizontal"] == approx(0.75 * 10 * (5 + 2 / sqrt(3)) ** 2)


def test_a_weak_layer_under_a_steeper_fill_pushes_more_and_does_not_crash():
    ground = {"back": [[0, 0], [30, 15]]}
    weak = numbers(ground=ground, layers=[SAND | {"bottom": -3}, SAND | {"friction_angle": 20}])
    assert weak["thrust"]["horizontal"] > 1.2 * numbers(ground=ground)["thrust"]["horizontal"]


def test_cohesion_lets_a_steep_bank_stand_only_up_to_its_critical_height():
    # 60°, φ = 30°, c = 5: Hc = 4 × 5 × 0.866 × 0.866/(20 × (1 − cos 30°)) = 5.60 m.
    def bank(height):
        return {"layers": [SAND | {"cohesion": 5}], "ground": {"back": [[0, 0], [height / sqrt(3), height]]}}

    assert numbers(**bank(5.5))["thrust"]["horizontal"] > 250 / 3
    with pytest.raises(InputError, match=r"ground\.back.*5\.60 m"):
        numbers(**bank(5.7))


def test_every_layer_has_its_coefficients():
    upper, lower = numbers(layers=[SAND | {"bottom": -9}, SAND | {"friction_angle": 0}], ground={"front": -5})[
        "coefficients"
    ]
    assert (upper["kp"], lower["ka"], lower["kp"], lower["kh"]) == (approx(3), approx(1), approx(1), None)


def test_given_coefficients_replace_the_computed_ones():
    results = numbers(layers=[SAND | {"ka": 0.4, "kp": 2}])
    assert (results["thrust"]["horizontal"], results["passive"]["horizontal"]) == approx((100, 5))


def test_ground_that_falls_away_in_front_gives_less_passive_force():
    falling = {"front": [[-101, -4.5 - 100 * tan(radians(20))], [-1, -4.5]]}
    # Coulomb, δ = 0, β = −20°: Kp = 0.75/(1 − √(0.5 × 0.17365/0.93969))² = 1.548.
    assert numbers(design={"theory": "coulomb"}, ground=falling)["passive"]["horizontal"] == approx(
        2.5 * 1.548, rel=1e-3
    )
