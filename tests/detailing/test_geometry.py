from math import pi

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from shapely import Polygon, unary_union

from soutwb.detailing.assembly import elements
from soutwb.detailing.geometry.solids import Prism, Rod
from tests.longwalls import QUICK
from tests.walls import ANCHOR, SAND, accepted, any_wall


def built(changes):
    wall, results = accepted(changes | {"design": changes.get("design", {}) | QUICK})
    return elements(wall, results)


def test_a_bent_bar_is_shorter_than_its_legs():
    assert Rod(((0, 0, 2), (0, 0, 0), (0, 1, 0)), 0.02, bend_radius=0.1).length == approx(2.8 + pi / 20)


def test_soil_fills_what_the_concrete_leaves():
    # The block runs from 2.5 m before the toe to 4 m behind the heel, and down to 1.5 m under the base.
    parts = built({"layers": [SAND | {"bottom": -2}, SAND]})
    upper, lower = (each for each in parts if each.kind == "soil")
    assert upper.volume == approx(8 * 6 * 2)
    assert lower.volume == approx(8 * (6 * 2.5 + 9.5 * 2 - 1.5))
    assert len(lower.solids) == 1


def test_anchors_keep_their_spacing_and_lengths():
    parts = built({"anchors": [ANCHOR | {"inclination": 30, "spacing": 2.5}]})
    bond = next(each for each in parts if each.kind == "bond")
    assert (bond.count, bond.spacing, bond.solids[0].length) == approx((4, 2.5, 8))
    assert bond.solids[0].corners[0] == approx((0.25, -0.4 + 4 * 3**0.5, -5.5))


BASES = st.sampled_from(
    [{}, {}, {"base_inclination": 12}, {"key_depth": 0.6}, {"key_depth": 0.5, "key_offset": 0.4, "base_inclination": 5}]
)
SHAPED = st.builds(lambda changes, base: changes | {"footing": changes["footing"] | base}, any_wall(), BASES)


@settings(max_examples=150)
@given(SHAPED)
def test_outlines_are_simple_and_stay_out_of_the_concrete(changes):
    parts = built(changes)
    concrete = unary_union([Polygon(each.solids[0].outline) for each in parts if each.kind in ("stem", "footing")])
    for element in parts:
        for prism in (solid for solid in element.solids if isinstance(solid, Prism)):
            assert Polygon(prism.outline).is_valid and prism.area > 0, element.name
            if element.kind in ("soil", "gravel"):
                assert Polygon(prism.outline).intersection(concrete).area < 1e-6
