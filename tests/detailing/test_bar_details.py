"""Bars against dimensions worked out by hand.

The stem is 0.4 × 4.5 m, from y = −0.4 to 0, with 40 mm of cover. The footing is 0.5 m thick, from y = −1 to 2 and
from z = −5 to −4.5, with 50 mm. In C30 with B500, fbd = 3.04 MPa, so a lap is 53.6 Ø in good bond and 76.6 Ø in poor.
"""

from dataclasses import replace
from itertools import pairwise
from math import pi

import numpy as np
import pytest
from pytest import approx

from soutwb.detailing.assembly import reinforcement
from soutwb.detailing.bars.shapes import clipped
from soutwb.detailing.geometry.solids import Rod, onto
from soutwb.detailing.reinforcement import panel_bars, straight_bars
from soutwb.engine.results.bars import Bars
from soutwb.engine.standards.ec2.annex import RECOMMENDED
from soutwb.model.alignment.layout import panels
from soutwb.model.alignment.varying import wall_at
from tests import pits
from tests.longwalls import along, long_wall
from tests.walls import project

FACES = "stem back", "stem front", "footing top", "footing bottom"
STEEL = {f"{face}{layer}": Bars(0.012, 0.2) for face in FACES for layer in ("", " distribution")} | {
    "stem back": Bars(0.02, 0.2, anchorage=0.7),
    "stem back upper": Bars(0.012, 0.2, start=1.5, lap=0.75),
}


def plain(steel=STEEL, **wall):
    made = project(wall={"cover": 0.04} | wall)
    return straight_bars(made.wall, made.footing, steel, RECOMMENDED)


def on_first_panel(path, wall=(), **changes):
    made = long_wall(path, wall={"cover": 0.04, "joint_width": 0} | dict(wall), **changes)
    panel = panels(made.wall)[0]
    return panel_bars(
        panel,
        {at: wall_at(made.wall, panel, at) for at in (panel.start, panel.end)},
        made.footing,
        STEEL,
        RECOMMENDED,
        (),
    )


def placed(parts, face):
    """The corners of each bar, in the order of X."""
    rods = ((place, rod) for each in parts if each.face == face for rod in each.solids for place in each.copies)
    return np.array(sorted([onto(place, corner) for corner in rod.corners] for place, rod in rods), dtype=object)


def test_a_starter_rests_on_the_bottom_mat_and_laps_with_it():
    # Its axis is 50 + 12 + 12 + 10 mm up, and its leg would go 0.65 m past the stem but for the bent ends of the mats.
    (starters,) = (each for each in plain() if each.face == "stem back")
    tip, corner, head = np.array(starters.solids[0].corners)[:, 1:]
    assert (*corner, *head) == approx((-0.05, -4.916, -0.05, -4.5 + 1.5 + 0.75))
    assert -0.95 < tip[0] < -0.88 and starters.solids[0].bend_radius == approx((7 + 1) * 0.01)
    assert starters.count == 40 and 0.19 < starters.spacing <= 0.2


def test_upper_bars_touch_their_starters_and_a_face_with_none_is_in_one_piece():
    parts = plain()
    starters, uppers, front = (
        placed(parts, key).astype(float) for key in ("stem back", "stem back upper", "stem front")
    )
    assert uppers[:, 0, 0] - starters[:, 0, 0] == approx([0.016] * 40)
    assert uppers[0, :, 1:].ravel() == approx([-0.046, -3, -0.046, -0.04])
    assert front[:, -1, 2] == approx([-0.04] * 40)


def test_a_larger_mandrel_is_drawn():
    parts = plain(STEEL | {"stem back": Bars(0.02, 0.2, anchorage=0.7, mandrel=0.3)})
    assert {rod.bend_radius for each in parts if each.face == "stem back" for rod in each.solids} == {0.16}


def test_a_bend_keeps_its_radius_on_a_short_leg():
    assert Rod(((0, 0, 2), (0, 0, 0), (0, 0.11, 0)), 0.02, bend_radius=0.1).length == approx(1.91 + pi / 20)


def test_a_wall_of_500_m_is_made_of_stock_lengths_laid_from_each_end_in_turn():
    parts = plain(length=500)
    assert (
        sum(len(each.solids) for each in parts) < 100
        and max(rod.length for each in parts for rod in each.solids) <= 12 + 1e-9
    )
    pieces = placed(parts, "footing bottom distribution").astype(float)
    rows = [pieces[abs(pieces[:, 0, 1] - y) < 0.03] for y in sorted(pieces[pieces[:, 0, 0] < 0.1, 0, 1])[:2]]
    assert [before[1, 0] - after[0, 0] for before, after in pairwise(rows[0])] == approx([0.65] * 43)
    lengths = [row[:, 1, 0] - row[:, 0, 0] for row in rows]
    assert lengths[0][:-1] == approx([12] * 43) and lengths[1] == approx(lengths[0][::-1])


def test_odd_spacings_shift_a_few_bars_and_lose_none():
    parts = plain(STEEL | {"footing top": Bars(0.025, 0.135)})
    top, starters = (placed(parts, key)[:, 0, 0].astype(float) for key in ("footing top", "stem back"))
    assert len(top) >= 8 / 0.135 and len(starters) >= 8 / 0.2
    assert abs(top[:, None] - starters).min() >= (0.025 + 0.02) / 2 - 1e-6
    assert not any(each.is_unresolved for each in parts)


def test_sets_that_cannot_pass_each_other_say_so():
    parts = plain(STEEL | dict.fromkeys(("stem back", "footing top"), Bars(0.04, 0.05)))
    flagged = {each.face for each in parts if each.is_unresolved and "by hand" in each.name}
    assert {"stem back", "footing top"} <= flagged and "stem back distribution" not in flagged


def test_a_starter_that_cannot_be_anchored_says_so():
    parts = plain(STEEL | {"stem back": Bars(0.02, 0.2, anchorage=4)})
    assert {each.face for each in parts if each.is_unresolved} == {"stem back"}


def test_under_a_sloping_crest_starters_are_alike_and_upper_bars_come_in_steps():
    parts = on_first_panel([(0, 0), (8, 0)], {"top": along((0, 0), (8, 0.6)), "height": along((0, 4.5), (8, 5.1))})
    assert [(len(each.solids), each.count) for each in parts if each.face == "stem back"] == [(1, 40)]
    uppers = placed(parts, "stem back upper").astype(float)
    assert set(np.round(uppers[:, 1, 2] - uppers[:, 0, 2], 6)) == {3, 3.25, 3.5, 3.75}
    assert uppers[:, 0, 2].max() <= -3 and uppers[:, 1, 2] == approx(0.075 * uppers[:, 1, 0] - 0.0445, abs=1e-3)


def test_where_a_mitre_cuts_the_toe_away_starters_turn_to_the_heel():
    legs = [
        np.sign(tip[1] - corner[1])
        for tip, corner, *_ in placed(on_first_panel([(0, 0), (8, 0), (8, -8)]), "stem back")
    ]
    assert legs[0] == -1 and legs[-1] == 1 and legs == sorted(legs)


def test_bars_keep_their_cover_from_a_weep_hole():
    made = project(wall={"cover": 0.04}, drains=[{"level": -4.5, "weep_spacing": 20}])
    parts = reinforcement(made, STEEL)  # one hole of 100 mm, at x = 4 m and 0.2 m above the footing
    assert abs(placed(parts, "stem back")[:, 0, 0] - 4).min() >= 0.05 + 0.04 + 0.01 - 1e-6
    assert abs(placed(parts, "stem front distribution")[:, 0, 2] + 4.3).min() >= 0.05 + 0.04 + 0.006 - 1e-6
    assert abs(placed(plain(), "stem front distribution")[:, 0, 2] + 4.3).min() < 0.09


@pytest.mark.parametrize(
    ("name", "count"), [("Stem, U bars at the crest", 21), ("Footing, corner bars at the ends", 4)]
)
def test_edge_bars(name, count):
    assert sum(each.total for each in plain() if each.name == name) == count


def test_a_deep_pile_has_lapped_bars_and_closed_hoops():
    made = pits.pit(wall=pits.SECANT | {"toe": -20, "length": 1})
    parts = straight_bars(
        made.wall, made.footing, {"pile": Bars(0.02, 2 * pi * 0.295 / 12), "hoops": Bars(0.01, 0.2)}, RECOMMENDED
    )
    # 19.85 m with a lap of 1.55 m. The hoop lies against the bars, 0.295 + 0.015 m from the centre, and laps 0.8 m.
    lengths = [rod.length for each in parts if each.face == "pile" for rod in each.solids for _ in each.copies]
    assert sorted(lengths) == approx([9.4] * 12 + [12] * 12)
    assert [rod.length for each in parts if each.face == "hoops" for rod in each.solids] == approx(
        [2 * pi * 0.31 + 0.8], abs=1e-3
    )


@pytest.mark.parametrize("error", [-1e-14, 0, 1e-14])
def test_a_leg_that_lies_on_the_limit_of_a_mitre_is_kept_whatever_the_rounding(error):
    loop = [(2.856, 0.0), (2.856, -0.6), (3.144, -0.6), (3.144, 0.0)]
    assert clipped(loop, -1.05, 2.856 + error) == loop[:2]
    assert clipped(loop, 3.144 + error, 4.0) == loop[2:]


def test_bends_and_laps_follow_the_national_annex():
    made, steel = pits.pit(wall=pits.DIAPHRAGM), dict.fromkeys(("back", "front", "horizontal"), Bars(0.012, 0.2))

    def u_bar(annex):
        parts = straight_bars(made.wall, made.footing, steel, annex)
        return next(each for each in parts if "U bars" in each.name).solids[0]

    usual, national = u_bar(RECOMMENDED), u_bar(replace(RECOMMENDED, mandrels=(6, 8), gamma_c=4.5))
    assert (usual.bend_radius, national.bend_radius) == approx((2.5 * 0.012, 3.5 * 0.012))
    assert national.length > 1.5 * usual.length
