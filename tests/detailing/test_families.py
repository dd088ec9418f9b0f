import json
from importlib import import_module
from math import cos, radians, sin

import pytest
from hypothesis import given, settings
from pytest import approx
from shapely import Polygon

import soutwb
from soutwb.detailing.assembly import elements
from soutwb.detailing.geometry.solids import Prism
from soutwb.detailing.walls.registry import detailing_named
from soutwb.export.note.page import note
from soutwb.model.structure.wall import FAMILY_OF_TYPE
from tests.families import GRID, NAIL, any_family, wall_of
from tests.longwalls import QUICK


def built(kind, family, **changes):
    wall = wall_of(family, design=QUICK, **changes)
    return wall, [each for each in elements(wall, soutwb.analyse(wall)) if each.kind == kind]


@pytest.mark.parametrize(
    ("kind", "family", "changes", "expected"),
    [
        ("counterfort", "counterfort", {}, 9 * 0.3 / 3),
        ("shelf", "shelf", {}, 1.5 * 0.4),
        ("courses", "stack", {"wall": {"tilt": 8}, "ground": {"front": -2}}, 4.5),
        ("facing", "reinforced", {"wall": {"facing_thickness": 0.15}}, 0.9),
        ("strip", "reinforced", {}, 6 * 6 * 0.05 * 0.004 / 0.5),
    ],
)
def test_volumes_per_metre(kind, family, changes, expected):
    wall, parts = built(kind, family, **changes)
    assert sum(each.volume for each in parts) / wall.wall.length == approx(expected)


def test_nails_keep_their_spacing_slope_and_length():
    _, bonds = built("bond", "nailed", nails=[NAIL | {"inclination": 20}], wall={"length": 6})
    assert sum(each.count * len(each.solids) for each in bonds) == 16
    assert bonds[0].solids[0].corners[-1] == approx((0.75, 6 * cos(radians(20)), -0.75 - 6 * sin(radians(20))))


def test_each_geogrid_is_a_sheet():
    sheets = [solid for each in built("geogrid", "reinforced", strips=[GRID])[1] for solid in each.solids]
    assert [Polygon(each.outline).bounds[2] for each in sheets] == approx([6] * 6)


@settings(max_examples=60)
@given(any_family())
def test_any_wall_has_finite_results_simple_outlines_and_a_note(drawn):
    wall, results = drawn
    json.dumps(results.as_dict(), allow_nan=False)
    for element in elements(wall, results):
        assert all(
            Polygon(each.outline).is_valid and each.area > 0 for each in element.solids if isinstance(each, Prism)
        )
    assert "F = " in note(wall, results)


@pytest.mark.parametrize(("wall_type", "family"), FAMILY_OF_TYPE.items())
def test_each_type_of_wall_is_declared_in_the_file_of_its_family(wall_type, family):
    assert detailing_named(wall_type) is import_module(f"soutwb.detailing.walls.{family}").DETAILING[wall_type]


def test_elements_know_their_record_and_their_row():
    _, bonds = built("bond", "nailed", nails=[NAIL | {"level": level, "count": 1} for level in (-1, -3)])
    assert [(each.source, each.level) for each in bonds] == [(("nails", 0), -1), (("nails", 1), -3)]
