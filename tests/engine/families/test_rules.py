"""The rules of reinforced fill and of soil nails, each against figures worked out from its formula."""

import pytest
from pytest import approx

from soutwb.engine.standards import soil_nailing
from soutwb.engine.standards.nf_p94 import reinforced_fill


@pytest.mark.parametrize(("z", "coherent", "simplified"), [(-1, 1.6, 1.7), (3, 1.3, 1.45), (6, 1, 1.2), (9, 1, 1.2)])
def test_steel_strips_take_more_than_the_active_pressure_near_the_ground(z, coherent, simplified):
    assert reinforced_fill.steel_pressure_ratio(z, is_simplified=False) == approx(coherent)
    assert reinforced_fill.steel_pressure_ratio(z, is_simplified=True) == approx(simplified)


def test_the_friction_on_a_strip_falls_with_depth_and_acts_on_both_faces():
    assert [reinforced_fill.apparent_friction(1.5, 0.7, z) for z in (0, 3, 12)] == approx([1.5, 1.1, 0.7])
    assert reinforced_fill.pull_out_resistance(b=0.1, mu=1.1, sigma_v=60, length=2) == approx(26.4)


def test_the_line_of_greatest_tension_leaves_the_foot_and_is_upright_above():
    assert [reinforced_fill.steel_active_length(h, 6) for h in (1, 5)] == approx([0.6, 1.8])
    assert reinforced_fill.geogrid_active_length(3, phi=30) == approx(3**0.5)
    assert [soil_nailing.active_length(h, 10, i=0) for h in (1, 9)] == approx([0.8, 4])


def test_the_head_of_a_nail_takes_more_of_its_tension_as_the_nails_spread():
    assert [soil_nailing.share_at_head(s) for s in (0.8, 2, 4)] == approx([0.6, 0.8, 1])
