"""Where one soil ends and the next begins. The plain wall holds a dig to -4 m, and its toe is at -12 m."""

from pytest import approx

from tests.pits import SAND, analysed, checks, diagram, numbers

CLAY = {"name": "Clay", "unit_weight": 18, "friction_angle": 25}
NQ = 18.401
"""At 30°."""


def in_two(layer, level):
    return [layer | {"name": "Upper part", "bottom": level}, layer]


def test_a_confined_head_dies_out_through_all_of_the_soil_above():
    """From 70 kPa at -10 m to none at the ground, so 21 kPa at -3 m, where the clay weighs 54 kPa. Ka = 0.4059."""
    clay, sand = CLAY | {"bottom": -10}, SAND | {"piezometric_level": -3}
    thinned_out = SAND | {"name": "Lens", "bottom": [[-200, -12], [-100, -10]]}
    for layers in ([clay, sand], [*in_two(clay, -9), sand], [clay, thinned_out, sand]):
        case = analysed(layers=layers).sections[0].cases[0]
        assert diagram(case, "water").profile.at(-3) == approx(21, rel=1e-3)
        assert diagram(case, "earth").profile.at(-3) == approx(0.4059 * (54 - 21), rel=1e-3)


def test_the_head_of_a_layer_that_reaches_the_ground_counts():
    """At the toe in front, σ′v = 20 × 8 − 10 × 7, whether the layer is the first or the dig has opened it."""
    wet = SAND | {"piezometric_level": -5}
    for layers in ([wet], [CLAY | {"bottom": -2}, wet]):
        assert numbers(layers=layers)["heave"]["resistance"] == approx(0.9 * NQ * 90, rel=1e-4)


def test_heave_is_checked_on_each_soil_and_not_on_each_layer():
    """At the toe: 1.35 × 18 × 12 against 0.9 (18 × 8 + 5.142 × 60)."""
    mud = CLAY | {"friction_angle": 0, "cohesion": 60}
    check = checks(layers=in_two(mud, -15))["heave"]
    assert (check.effect, check.resistance) == approx((291.6, 407.2), rel=1e-3)
    assert checks(layers=[mud | {"bottom": -15}, mud | {"cohesion": 59}])["heave"].effect == approx(1.35 * 18 * 15)


def test_uplift_is_not_checked_on_a_line_through_one_soil():
    water = {"back": -5.8, "front": -6, "flow": "seepage"}
    assert checks(layers=in_two(SAND, -30), water=water)["floor-uplift"].resistance == approx(0.9 * 20 * 8)


def test_monnet_s_modulus_follows_the_water_within_a_layer():
    """It goes with the effective unit weight, so a boundary at the water table must change nothing."""
    site = {"design": {"reaction_modulus": "chadeisson-monnet"}, "water": {"back": -7, "front": -7}}
    whole, parted = (numbers(layers=each, **site) for each in ([SAND], in_two(SAND, -7)))
    assert parted["coefficients"][1]["kh"] / parted["coefficients"][0]["kh"] == approx(0.5**0.8)
    assert whole["springs"]["displacement"] == approx(parted["springs"]["displacement"], rel=1e-3)
