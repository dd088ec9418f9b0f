"""Quantities against hand calculations. The plain wall is 8 m long."""

from math import hypot, pi, radians, tan

import pytest
from pytest import approx

import soutwb
from soutwb.detailing.assembly import elements
from soutwb.detailing.quantities import quantities, totals
from tests import pits
from tests.families import GRID, wall_of
from tests.longwalls import QUICK, along, grid, long_wall
from tests.walls import ANCHOR, project

# From 0.5 m before the toe to 0.5 m behind the heel, down to -5.1 m: 0.6 m deep in front, and 5.1 m behind.
DIG = 1.5 * 0.6 + 0.6**2 / 2 + 2.5 * 5.1 + 5.1**2 / 2
DIG_MOMENT = -0.9 * 0.75 - 0.18 * 1.7 + 12.75 * 1.25 + 13.005 * 4.2


def lines(wall):
    results = soutwb.analyse(wall)
    return quantities(wall, results, elements(wall, results))


def measured(wall):
    found = {}
    for each in totals(lines(wall)):
        key = f"{each.group} {each.key} {each.unit}".strip()
        found[key] = each.amount and each.amount + found.get(key, 0)
    return found


def has(wall, expected):
    found = measured(wall)
    assert {key: found.get(key, 0) for key in expected} == approx(expected)


def test_a_cantilever_wall_with_a_drain_and_anchors():
    gravel = 0.3 * 4.2
    expected = {
        "earth dig m³": 8 * DIG,
        "earth blinding m³": 8 * 0.3,
        "earth backfill m³": 8 * (DIG - 1.5 - 0.3 - gravel),
        "concrete stem m³": 8 * 1.8,
        "concrete total m³": 8 * 3.3,
        "formwork stem m²": 2 * 8 * 4.5 + 2 * 1.8,
        "formwork footing m²": 2 * 8 * 0.5 + 2 * 1.5,
        "drains gravel m³": 8 * gravel,
        "drains pipe m": 8,
        "drains weep": 2,
        "supports tendon": 4,
        "supports tendon kg": 4 * (16 + 0.184) * pi * 0.016**2 * 7850,  # with what stands out of the head
        "supports bond m": 32,
        "supports drilling m": 64,
    }
    has(project(design=QUICK, drains=[{"level": -4.5}], anchors=[ANCHOR]), expected)


def test_a_key_is_dug_as_a_trench_and_not_formed():
    wall = project(design=QUICK, footing={"key_depth": 0.5, "key_offset": 1})
    expected = {
        "earth dig m³": 8 * (DIG + 0.2),
        "earth backfill m³": 8 * (DIG - 1.8),
        "formwork footing m²": 8 + 2 * 1.7,
    }
    has(wall, expected)


def test_the_dig_goes_on_until_it_meets_rising_ground():
    # The side rises at 1 in 1 from (2.5, -5.1), and meets z = x / 5 at x = 9.5.
    behind = 2.5 * 5.1 + 2.5**2 / 10 + 5.6 * 7 / 2
    has(project(design=QUICK, ground={"back": [[0, 0], [50, 10]]}), {"earth dig m³": 8 * (1.08 + behind)})


def test_counterforts_and_a_shelf():
    ribs = {"concrete counterfort m³": 3 * 0.3 * 9, "formwork counterfort m²": 3 * (2 * 9 + 0.3 * hypot(3, 6))}
    dig = 1.9 * 0.6 + 0.18 + 3.5 * 6.6 + 6.6**2 / 2
    has(wall_of("counterfort", design=QUICK), ribs | {"earth backfill m³": 9 * (dig - 4.4 * 0.6) - 8.1})
    has(wall_of("shelf", design=QUICK), {"concrete shelf m³": 8 * 0.6, "formwork shelf m²": 8 * 1.9 + 2 * 0.6})


def test_courses():
    # The backs of the courses are in line, and the dig starts level with the ground in front.
    dig = 8 * (0.5 * 3 + 4.5)
    has(wall_of("stack", design=QUICK), {"blocks courses m³": 36, "earth dig m³": dig, "earth backfill m³": dig})
    has(wall_of("stack", design=QUICK, wall={"type": "gabion"}), {"blocks stone m³": 0.7 * 36})


def test_the_ground_under_a_leaning_wall_is_dug_and_filled():
    wall = wall_of("reinforced", design=QUICK, wall={"tilt": 10, "facing_thickness": 0.1}, strips=[GRID])
    lean = tan(radians(10))
    heel = 6 - 5.5 * lean
    block, behind = 6 * heel + 18 * lean, 0.5 * 6 + 18
    expected = {"earth dig m³": 8 * (block + behind), "earth backfill m³": 8 * behind, "earth fill m³": 8 * block}
    has(wall, expected | {"inclusions geogrid m²": 6 * 6 * 8, "blocks facing m²": 8 * hypot(6, 6 * lean)})


def test_strips_and_nails():
    strips = {"inclusions strip": 96, "inclusions strip m": 576, "inclusions strip kg": 576 * 0.05 * 0.004 * 7850}
    has(wall_of("reinforced", design=QUICK), strips)
    nails = {"inclusions tendon": 20, "inclusions bond m": 120, "inclusions bond m³": 30 * pi * (0.11**2 - 0.025**2)}
    wall = wall_of("nailed", design=QUICK, wall={"facing_thickness": 0.2})
    has(wall, nails | {"concrete facing m³": 9.6, "earth face m³/m": 48, "formwork total m²": 0})


def test_embedded_walls():
    def pit(wall, **changes):
        return pits.project_from(
            pits.PLAIN | {"design": pits.PLAIN["design"] | QUICK, "wall": wall | {"length": 6}} | changes
        )

    sheets = {"piles sheets": 10, "piles sheets m²": 72, "piles ordered kg": 72 * 0.014 * 7850, "earth face m³/m": 24}
    struts = {"supports strut": 2, "supports strut kg": 2 * 10 * pi * 0.29 * 0.01 * 7850}
    has(pit(pits.SHEETS | pits.SECTION, struts=[pits.STRUT | pits.TUBE], layers=[pits.SPRUNG]), sheets | struts)
    has(pit(pits.DIAPHRAGM), {"concrete total m³": 43.2, "earth spoil m³": 43.2, "formwork total m²": 0})
    filled = pit(pits.SOLDIERS, ground={"back": -4, "front": -4}, stages=[{"fill": 0}], layers=[pits.SPRUNG])
    has(filled, {"piles soldier m": 48, "piles lagging m²": 3 * 1.79 * 4, "earth raised m³/m": 24})


def test_panels_share_their_stop_ends():
    found = lines(long_wall())
    assert [each.amount for each in found if (each.group, each.key) == ("formwork", "stem")] == approx(
        [74.7, 73.8, 74.7]
    )
    assert [each.amount for each in totals(found) if each.key == "dig"] == approx([24 * DIG])


def test_a_sloping_crest_is_integrated():
    wall = long_wall(
        ((0, 0), (8, 0)),
        wall={"top": along((0, -1), (8, 0)), "height": along((0, 3.5), (8, 4.5))},
        ground={"back": along((0, -1), (8, 0))},
    )
    behind = 2.5 * 4.6 + (5.1**3 - 4.1**3) / 6
    has(wall, {"earth dig m³": 8 * (1.08 + behind), "formwork stem m²": 2 * 8 * 4 + 0.4 * 8, "concrete stem m³": 12.8})


@pytest.mark.parametrize("way", [1, -1])
def test_the_dig_is_shorter_inside_a_corner(way):
    """Each leg loses, or gains, x for a strip that is x from the path."""
    wall = long_wall(((0, 0), (12, 0), (12, 12 * way)), wall={"panel_length": 12, "joint_width": 0})
    has(wall, {"earth dig m³": 24 * DIG - 2 * way * DIG_MOMENT, "concrete footing m³": 1.5 * (24 - way)})


def test_what_is_off_the_terrain_is_not_given_a_figure():
    found = measured(long_wall(ground={"back_terrain": grid(lambda x, y: 0, xs=range(-8, 13, 4))}))
    assert found["earth dig m³"] is found["bars total kg"] is None and found["concrete total m³"] == approx(24 * 3.3)
