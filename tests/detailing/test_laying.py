"""The plain wall has a stem of 0.4 × 4.5 m, from y = −0.4 to 0, on a footing of 3 × 0.5 m, from y = −1 to 2."""

from itertools import pairwise
from math import dist, hypot, pi

import numpy as np
import pytest
from pytest import approx
from shapely import LineString

import soutwb
from soutwb.detailing.assembly import elements
from soutwb.detailing.geometry.solids import Prism, onto, points_of
from tests import pits
from tests.longwalls import QUICK, along, long_wall
from tests.walls import ANCHOR

CORNER, QUARTER = [(0, 0), (16, 0), (16, 8)], [(0, 0), {"to": [20, 20], "angle": 90}]
NO_GAPS = {"joint_width": 0}


def built(project):
    return elements(project, soutwb.analyse(project))


def of_kind(parts, *kinds):
    return [each for each in parts if each.kind in kinds]


def volume(parts, kind):
    return sum(each.volume for each in of_kind(parts, kind))


def placed(element):
    """The corners of each solid of each copy."""
    return [[onto(place, each) for each in points_of(solid)] for place in element.copies for solid in element.solids]


@pytest.mark.parametrize("flip", [False, True])
@pytest.mark.parametrize(("path", "length", "turn"), [(CORNER, 24, 2), (QUARTER, 10 * pi, pi / 2)])
def test_volumes_follow_the_centroids(path, length, turn, flip):
    # A line that is y inside the path is shorter by y × the turn on an arc, and by 2 y tan 45° at a mitre.
    parts, way = built(long_wall(path, wall=NO_GAPS | {"flip": flip})), -1 if flip else 1
    assert volume(parts, "stem") == approx(1.8 * (length + way * 0.2 * turn), rel=1e-3)
    assert volume(parts, "footing") == approx(1.5 * (length - way * 0.5 * turn), rel=1e-3)


def test_the_two_sides_of_a_corner_share_their_mitre():
    first, second = (
        {tuple(np.round(each, 6)) for each in placed(part)[0]}
        for part in of_kind(built(long_wall(CORNER)), "footing")[1:]
    )
    assert first & second == {(x, y, z) for x, y in ((17, -1), (14, 2)) for z in (-5, -4.5)}


def test_a_ring_closes_with_a_mitre():
    parts = built(long_wall([(0, 0), (8, 0), (8, 8), (0, 8), (0, 0)], wall=NO_GAPS))
    assert volume(parts, "footing") == approx(0.5 * (10**2 - 4**2))


def test_expansion_joints_are_open_and_straight_panels_are_extrusions():
    stems = of_kind(built(long_wall([(0, 0), (40, 0)])), "stem")
    spans = [(min(xs := [x for x, _, _ in placed(each)[0]]), max(xs)) for each in stems]
    assert [after[0] - before[1] for before, after in pairwise(spans)] == approx([0, 0, 0.02, 0])
    assert all(isinstance(each.solids[0], Prism) for each in stems)


def test_the_crest_slopes_over_a_stepped_footing():
    parts = built(long_wall(wall={"top": along((0, 0), (24, 1.2))}, ground={"front": -3.5}))
    crests = {(round(x, 6), round(z, 6)) for each in of_kind(parts, "stem") for x, _, z in placed(each)[0] if z > -1}
    assert crests == {(0, 0), (8, 0.4), (16, 0.8), (24, 1.2)} and volume(parts, "stem") == approx(0.4 * 4.7 * 24)
    assert [{round(z, 6) for _, _, z in placed(each)[0]} for each in of_kind(parts, "footing")] == [
        {-5, -4.5},
        {-4.6, -4.1},
        {-4.2, -3.7},
    ]


def test_drains_weep_holes_and_anchors_follow_an_arc():
    drain = {"level": along((0, -4.5), (10 * pi, -4))}
    parts = built(long_wall(QUARTER, drains=[drain], anchors=[ANCHOR]))
    pipes = [placed(each)[0] for each in of_kind(parts, "pipe") if each.name.endswith("pipe")]
    assert all(dist(before[-1], after[0]) < 1e-4 for before, after in pairwise(pipes))
    assert [hypot(x, y - 20) for pipe in pipes for x, y, _ in pipe] == approx([20 - 0.095] * 12)
    assert (pipes[0][0][2], pipes[-1][-1][2]) == approx((-4.425, -3.925))
    radial = [rod for each in parts if each.kind == "tendon" or "weep" in each.name for rod in placed(each)]
    assert len(radial) == 4 * 4 + 4 * 2
    assert [LineString([a[:2], b[:2]]).length for a, b in radial] == approx(
        [hypot(a[0], a[1] - 20) - hypot(b[0], b[1] - 20) for a, b in radial]
    )


def test_main_bars_are_instances_and_no_wider_apart_on_the_outside_of_an_arc():
    project = long_wall(QUARTER, wall={"flip": True})
    results = soutwb.analyse(project)
    sets = [each for each in elements(project, results) if each.face == "footing top"]
    assert [len(each.solids) for each in sets] == [1] * 4
    gaps = [dist(a[-1], b[-1]) for a, b in pairwise(placed(sets[0]))]
    assert 0.9 * (designed := results.sections[0].steel["footing top"].spacing) < max(gaps) <= designed


def embedded(wall, path=CORNER, **changes):
    return built(
        pits.pit(wall=wall | {"path": [list(each) for each in path]}, design=QUICK, layers=[pits.SPRUNG], **changes)
    )


def test_secant_piles_leave_no_gap_at_a_panel_or_a_corner():
    parts = embedded(pits.SECANT)
    whole = [np.mean(pile, axis=0)[:2] for each in of_kind(parts, "piles") for pile in placed(each)]
    assert all(0.55 < dist(a, b) <= 0.6 + 1e-9 for a, b in pairwise(whole))
    assert min(dist(each, (16.4, -0.4)) for each in whole) < 1e-6
    uprights = [rod[0][:2] for each in of_kind(parts, "main bar") for rod in placed(each)]
    rings = [np.mean([each for each in uprights if dist(pile, each) < 0.4], axis=0) for pile in whole[::2]]
    assert np.array(rings) == approx(np.array(whole[::2]))


def test_a_ring_of_secant_piles_closes():
    ring = {"path": [[4, 0], {"to": [-4, 0], "angle": 180}, {"to": [4, 0], "angle": 180}]}
    parts = built(pits.pit(wall=pits.SECANT | ring, design=QUICK, layers=[pits.SPRUNG]))
    centres = [np.mean(pile, axis=0)[:2] for each in of_kind(parts, "piles") for pile in placed(each)]
    assert len(centres) % 2 == 0 and all(0.55 < dist(a, b) < 0.605 for a, b in pairwise([*centres, centres[0]]))


def test_rows_keep_their_spacing_across_the_panels_of_sheet_piles():
    parts = embedded(
        pits.SHEETS | pits.SECTION | {"top": along((0, 0), (24, 1))},
        [(0, 0), (24, 0)],
        anchors=[pits.ANCHOR | {"spacing": 2.4}],
    )
    heads = [rod[0][0] for each in of_kind(parts, "tendon") for rod in placed(each)]
    assert heads == approx([1.2 + 2.4 * rank for rank in range(10)])
    sheets = [sheet for each in of_kind(parts, "sheets") for sheet in placed(each)]
    assert [min(x for x, _, _ in each) for each in sheets] == approx([0.6 * rank for rank in range(40)])
    assert [max(z for _, _, z in each) for each in sheets] == approx(
        [(0.6 * rank + 0.3) / 24 for rank in range(40)], abs=0.013
    )


def test_lagging_runs_from_each_soldier_pile_to_the_next():
    parts = embedded(pits.SOLDIERS)
    assert (
        sum(len(each.solids) for each in of_kind(parts, "lagging"))
        == sum(each.count for each in of_kind(parts, "soldier")) - 1
        == 14
    )
