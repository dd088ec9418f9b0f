"""Rods whose bending is worked by hand."""

from dataclasses import replace
from math import cos, dist, pi, sin, tan

import pytest
from pytest import approx

from soutwb.detailing.geometry.solids import Element, Rod
from soutwb.detailing.takeoff.bar_shapes import shape_of
from soutwb.detailing.takeoff.schedule import by_diameter, by_panel, schedule, summary, total

MANDREL = 0.064


def bent(*corners, diameter=0.016, radius=0.04):
    """In the plane of a section. A 16 mm bar on its usual mandrel of 64 mm has a radius of 40 mm on its axis."""
    return Rod(tuple((0.0, y, z) for y, z in corners), diameter, bend_radius=radius)


def arc(radius, turn, pieces=1, rise=0.0):
    steps = [rank / (2 * pieces) for rank in range(2 * pieces + 1)]
    return Rod(
        tuple((radius * cos(turn * at), radius * sin(turn * at), rise * at) for at in steps), 0.01, is_curved=True
    )


def bars(mark, *rods, count=1, panel=0):
    return Element(
        kind="main bar",
        name="Bars",
        material="",
        solids=rods,
        count=count,
        step=(0.2, 0, 0),
        pitch=0.2,
        least_mandrel=MANDREL,
        mark=mark,
        panel=panel,
    )


def test_an_l_is_measured_over_the_outside_and_cut_along_its_axis():
    (row,) = schedule([bars("1", bent((0, 3), (0, 0), (1, 0)), count=10)])
    assert (row.shape.form, row.shape.code, row.dimensions_text, row.angles_text) == (
        "L",
        "11",
        "A 3008, B 1008",
        "90°",
    )
    assert (row.shape.mandrel, row.spacing, row.count) == approx((0.064, 0.2, 10))
    assert row.length == approx(4 - 2 * 0.04 + 0.04 * pi / 2)
    assert row.length == approx(3.008 + 1.008 - 0.5 * 0.032 - 0.016, abs=2e-3)  # the trade's A + B − r/2 − d
    assert row.mass == approx(10 * row.length * 1.578, rel=3e-4)  # the tables' 1.578 kg/m
    assert [dist(*row.shape.outline[rank : rank + 2]) for rank in (0, 1)] == approx([3, 1])


@pytest.mark.parametrize(
    ("corners", "form", "code", "legs", "angles"),
    [
        ([(0, 0), (1, 1), (3, 3)], "straight", "00", [3 * 2**0.5], []),
        ([(0, 1), (0, 0), (0.3, 0), (0.3, 2)], "U", "21", [1.008, 0.316, 2.008], [90, 90]),
        ([(0, 1), (0, 0), (0.3, 0), (0.3, -2)], "cranked", "99", [1.008, 0.316, 2.008], [90, -90]),
        ([(0, 0), (1, 0), (2, 1)], "cranked", "99", [1 + 0.008 * tan(pi / 8), 2**0.5 + 0.008 * tan(pi / 8)], [45]),
        # Past a right angle, a leg ends at the farthest point of its bend: 40 tan 60° short of the corner, plus 48 mm.
        ([(0, 0), (2, 0), (1.5, 0.75**0.5)], "L", "99", [2.048 - 0.04 * 3**0.5, 1.048 - 0.04 * 3**0.5], [120]),
        (
            [(0.2, 0), (1, 0), (1, 0.5), (0, 0.5), (0, 0), (0.4, 0)],
            *("link", "99", [0.808, 0.516, 1.016, 0.516, 0.408], [90] * 4),
        ),
        ([(0, 0), (1, 0), (1, 1), (2, 1), (2, 0)], "other", "99", [1.008, 1.016, 1.016, 1.008], [90, -90, -90]),
    ],
)
def test_shapes_are_recognised(corners, form, code, legs, angles):
    shape = shape_of(bent(*corners), MANDREL)
    assert (shape.form, shape.code) == (form, code)
    assert (shape.dimensions, shape.angles) == (approx(legs), approx(angles))


def test_a_large_mandrel_or_a_bend_out_of_plane_is_no_standard_shape():
    wide = shape_of(bent((0, 3), (0, 0), (1, 0), radius=0.2), MANDREL)
    assert (wide.code, wide.mandrel, *wide.dimensions) == ("99", approx(0.384), approx(3.008), approx(1.008))
    twisted = shape_of(Rod(((0, 0, 1), (0, 0, 0), (0, 1, 0), (1, 1, 0)), 0.016, bend_radius=0.04), MANDREL)
    assert (twisted.form, twisted.code, twisted.is_plane) == ("other", "99", False)


def test_curved_bars():
    radiused, hoop = (
        shape_of(rod, 0.04) for rod in (arc(20, 0.3, pieces=3), arc(0.3, 2 * pi + 1, pieces=5, rise=0.012))
    )
    assert (radiused.form, *radiused.dimensions, radiused.mandrel) == ("radiused", approx(6), approx(39.99))
    assert dist(radiused.outline[0], radiused.outline[-1]) == approx(40 * sin(0.15), rel=1e-3)
    assert (hoop.form, hoop.dimensions) == ("hoop", approx((0.61, 0.3), abs=1e-3))


def test_each_distinct_bar_of_a_mark_has_a_row_and_the_summary_spans_them():
    rods = [bent((0, height), (0, 0), (1, 0)) for height in (2, 3, 2.5, 3)]
    turned = replace(rods[0], corners=rods[0].corners[::-1])
    rows = schedule(
        [
            bars("10-2", bent((0, 0), (0, 1)), panel=10),
            bars("2-1", *rods, panel=2),
            bars("2-1", turned, count=3, panel=2),
        ]
    )
    assert [(each.label, each.count, each.length_text) for each in rows] == [
        *(("2-1a", 2, "3983"), ("2-1b", 1, "3483"), ("2-1c", 4, "2983"), ("10-2", 1, "1000"))
    ]
    first, second = summary(rows)
    assert (first.label, first.count, first.length_text) == ("2-1", 7, "2983–3983")
    assert (first.dimensions_text, second) == ("A 2008–3008, B 1008", rows[-1])
    assert total([first, second]) == approx(total(rows))


def test_a_summary_says_when_a_mitre_has_left_other_shapes():
    (row,) = summary(schedule([bars("1", bent((0, 3), (0, 0), (1, 0)), count=5), bars("1", bent((0, 0), (0, 2)))]))
    assert (row.shape.form, row.dimensions_text, row.length_text) == ("L", "A 3008, B 1008, some differ", "2000–3983")


def test_rounding_does_not_reach_the_totals():
    sets = [
        bars("1-1", bent((0, 0), (0, 1.0004)), count=9000, panel=1),
        bars("2-1", bent((0, 0), (0, 2), diameter=0.01), panel=2),
    ]
    rows = schedule(sets)
    assert rows[0].length_text == "1000" and total(rows).length == approx(9005.6)
    assert {size: each.mass for size, each in by_diameter(rows).items()} == approx(
        {0.01: 7850 * 2 * pi * 0.005**2, 0.016: 7850 * 9003.6 * pi * 0.008**2}
    )
    assert {panel: each.bars for panel, each in by_panel(rows).items()} == {1: 9000, 2: 1}


def test_many_variants_keep_distinct_labels():
    rows = schedule([bars("1", *(bent((0, 0), (0, 1 + rank / 100)) for rank in range(60)))])
    assert len({each.label for each in rows}) == 60
