"""The plain block is 6 m by 6 m, with layers at 0.5, 1.5 … 5.5 m. The classic code designs them for 1.35 G + 1.5 Q."""

from math import radians, tan

import pytest
from pytest import approx

import soutwb
from tests.families import GRID, STRIP, checks_of, results_of
from tests.walls import SAND

TAN = tan(radians(30))
SIMPLIFIED = {"tension_method": "simplified"}


def layers(kind, **changes):
    checks = results_of("reinforced", **changes).sections[0].checks
    return [check for check in checks if check.id == f"strip-{kind}"]


def tensions(**changes):
    return [check.effect for check in layers("rupture", **changes)]


def test_the_block_by_hand():
    checks = checks_of("reinforced", wall={"fill_unit_weight": 21})
    assert (checks["sliding"].effect, checks["sliding"].resistance) == approx((120, 756 * TAN / 1.5))
    assert checks["eccentricity"].effect == approx(240 / 756)


def test_the_block_slides_on_the_weaker_of_its_fill_and_the_ground():
    checks = checks_of("reinforced", wall={"fill_friction_angle": 25}, footing={"friction_angle": None})
    assert min(checks[name].resistance for name in checks if "sliding" in name) == approx(720 * tan(radians(25)) / 1.5)


def test_steel_strips_by_coherent_gravity():
    eccentricity = (20 / 3 * 5.5**3 / 6) / (20 * 5.5 * 6)
    pressure = 6 / (6 - 2 * eccentricity) * (1.1 / 3 * 100 + 120 / 3) / 2
    lowest = layers("rupture")[-1]
    assert (lowest.effect, lowest.resistance) == approx((1.35 * pressure, 355e3 * 0.0025 * 0.1 / 1.25))


def test_pull_out_of_the_top_strip():
    friction = 1.5 + (TAN - 1.5) * 0.5 / 6
    top = layers("pull-out", surcharges=[{"pressure": 20}])[0]  # a load that may be absent gives no grip
    assert top.resistance == approx(2 * 0.1 * friction * 10 * (6 - 0.3 * 6) / 1.35)


def test_a_geogrid_by_hand():
    changes = {"strips": [GRID | {"connection": 0.6}], "wall": SIMPLIFIED, "surcharges": [{"pressure": 10}]}
    assert tensions(**changes) == approx([(1.35 * 20 * (rank + 0.5) + 15) / 3 for rank in range(6)])
    assert layers("pull-out", **changes)[1].resistance == approx(2 * 2 / 3 * TAN * 30 * (6 - 4.5 * TAN) / 1.35)
    assert layers("connection", **changes)[0].resistance == approx(0.6 * 80 / 1.25)
    assert layers("sliding", **changes)[-1].resistance == approx(660 * 2 / 3 * TAN / 1.5)


def test_water_in_the_fill_pushes_on_the_facing_and_takes_grip_away():
    wet = {
        "strips": [GRID],
        "wall": SIMPLIFIED,
        "water": {"back": -2},
        "layers": [SAND | {"saturated_unit_weight": 20}],
    }
    assert tensions(**wet)[-1] == approx(1.35 * (75 / 3 + 35))
    assert layers("pull-out", **wet)[-1].resistance == approx(2 * 2 / 3 * TAN * 75 * (6 - 0.5 * TAN) / 1.35)


def test_an_earthquake_shakes_the_active_zone_with_its_load():
    changes = {"strips": [GRID], "wall": SIMPLIFIED, "surcharges": [{"pressure": 60, "action": "permanent"}]}
    top = layers("rupture", **changes, seismic={"kh": 0.3})[0]
    assert top.effect == approx(70 / 3 + 0.3 * (20 * 18 * TAN + 60 * 5.5 * TAN) / 6)


def test_a_push_on_the_crest_goes_to_the_top_layer():
    plain, pushed = (tensions(wall=SIMPLIFIED, loads=loads) for loads in ([], [{"horizontal": 10}]))
    assert [b - a for a, b in zip(plain, pushed, strict=True)] == approx([1.5 * 10 * 1.5, 0, 0, 0, 0, 0])


def test_a_line_load_near_the_facing_loads_the_strips_and_a_far_one_does_not_load_the_top():
    def top(distance):
        return tensions(wall=SIMPLIFIED, surcharges=[{"type": "line", "line_load": 30, "distance": distance}])[0]

    assert top(1) > 3 * top(5) and top(5) == approx(tensions(wall=SIMPLIFIED)[0])


def test_paving_on_a_slope_loads_the_top_layer_wherever_its_foot_is():
    def top(level):
        ground, paving = {"back": [[0, level], [8, level + 4]]}, {"type": "paving", "pressure": 5, "width": 8}
        return tensions(ground=ground, surcharges=[paving])[0]

    assert top(-0.01) == approx(top(0), rel=0.03)


@pytest.mark.parametrize(
    ("change", "failing"),
    [
        ({"length": 3}, "strip-pull-out"),
        ({"thickness": 0.002}, "strip-rupture"),
        ({"connection": 0.3}, "strip-connection"),
    ],
)
def test_each_check_can_fail(change, failing):
    strong = STRIP | {"spacing": 0.3}
    assert checks_of("reinforced", strips=[strong])[failing].status == "pass"
    assert checks_of("reinforced", strips=[strong | change])[failing].status == "fail"


def test_an_unknown_connection_is_not_passed():
    assert checks_of("reinforced", strips=[STRIP | {"connection": None}])["strip-connection"].status == "not-checked"


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"strips": []}, "strips"),
        ({"strips": [STRIP | {"count": 7}]}, "strips[0].count"),
        ({"strips": [STRIP | {"count": 2.5}]}, "strips[0].count"),
        ({"strips": [STRIP, STRIP]}, "strips[1].level"),
        ({"strips": [STRIP | {"corrosion": 0.004}]}, "strips[0].corrosion"),
        ({"ground": {"back": [[0, 0], [5, -1]]}}, "strips[0].length"),
    ],
)
def test_bad_input_names_its_field(changes, field):
    with pytest.raises(soutwb.InputError) as caught:
        results_of("reinforced", **changes)
    assert caught.value.field == field
