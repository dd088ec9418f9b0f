from dataclasses import replace
from itertools import pairwise
from math import pi

import pytest
from pytest import approx

import soutwb
from soutwb.model.alignment.layout import panels
from soutwb.model.alignment.survey import Survey
from soutwb.model.alignment.varying import record_at, wall_at
from soutwb.readers.projectfile import project_from
from tests import pits
from tests.longwalls import HILLSIDE, ROAD, along, grid, long_wall
from tests.walls import ANCHOR


def test_the_road_wall_has_panels_of_8_m_a_joint_at_its_corner_and_an_open_one_every_24_m():
    every = panels(soutwb.load(ROAD).wall)
    assert [each.length for each in every] == approx([8] * 25)
    assert [each.start for each in every if each.joints[0] == "expansion"] == approx(list(range(24, 200, 24)))
    # The path turns through atan(3/4), whose half has a tangent of 1/3.
    assert [each.mitres for each in every[14:16]] == [approx((0, 1 / 3)), approx((1 / 3, 0))]


@pytest.mark.parametrize("length", [13, 25, 47, 100, 333])
def test_joints_follow_mur_73(length):
    every = panels(long_wall([(0, 0), (length, 0)]).wall)
    opened = [0, *(each.start for each in every if each.joints[0] == "expansion")]
    assert all(6 <= each.length <= 8 for each in every) and length - opened[-1] <= 30
    assert all(20 <= after - before <= 30 for before, after in pairwise(opened))


@pytest.mark.parametrize("arc", [{"angle": 90}, {"through": [10 + 20 / 2**0.5, 20 - 20 / 2**0.5]}])
def test_stations_run_round_an_arc(arc):
    last = panels(long_wall([(0, 0), (10, 0), {"to": [30, 20]} | arc]).wall)[-1]
    assert last.end == approx(10 + 10 * pi) and last.point(last.length, 2) == approx((28, 20), abs=1e-5)


def test_a_flipped_wall_keeps_its_stations_and_has_its_ground_on_the_right():
    first = panels(long_wall(wall={"flip": True}).wall)[0]
    assert (first.start, first.point(0, 2), first.point(8, 0)) == (0, approx((8, -2)), approx((0, 0)))


def test_a_line_traced_in_short_steps_still_has_whole_panels():
    path = [(x, 0.002 * x * x) for x in range(31)]
    assert [round(each.length) for each in panels(long_wall(path).wall)] == [8] * 4


def test_the_crest_slopes_and_the_foot_steps_at_its_lowest():
    project = long_wall(
        wall={"top": along((0, 0), (24, 1.2)), "height": along((0, 4.5), (12, 6), (24, 4.5))},
        footing={"heel": along((0, 2), (12, 3), (24, 2))},
    )
    middle = panels(project.wall)[1]
    ends = [wall_at(project.wall, middle, station) for station in (8, 16)]
    assert [each.top for each in ends] == approx([0.4, 0.8]) and [each.foot for each in ends] == approx([0.6 - 6] * 2)
    assert record_at(project.footing, project.wall, middle, 8).heel == 3


def test_a_step_at_a_joint_belongs_to_each_side_alone():
    project = long_wall(footing={"heel": along((8, 2), (8, 3), (16, 3), (16, 2.5))})
    heels = [record_at(project.footing, project.wall, each, each.start).heel for each in panels(project.wall)]
    assert heels == [2, 3, 2.5]


def test_ground_lines_blend():
    project = long_wall(ground={"back": along((0, 0), (24, [[0, 0], [6, 3]]))})
    line = record_at(project.ground, project.wall, panels(project.wall)[0], 8).back
    assert (line.at(3), line.at(50)) == approx((0.5, 1))


def test_changing_a_field_moves_its_whole_variation():
    footing = replace(long_wall(footing={"heel": along((0, 2), (24, 3))}).footing, heel=2.5)
    assert dict(footing.along)["heel"].points == ((0, 2.5), (24, 3.5))


def test_a_jointed_panel_has_a_whole_number_of_anchors():
    project = long_wall(anchors=[ANCHOR | {"spacing": 3}])
    assert record_at(project.anchors[0], project.wall, panels(project.wall)[0], 0).spacing == approx(8 / 3)
    sheets = pits.pit(wall={"path": [[0, 0], [24, 0]]}, anchors=[pits.ANCHOR | {"spacing": 3}])
    assert record_at(sheets.anchors[0], sheets.wall, panels(sheets.wall)[0], 0).spacing == 3


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"wall": {"height": along((10, 4), (5, 5))}}, "wall.height", "comes after"),
        ({"wall": {"height": along((0, 4), (5, 45))}}, "wall.height", "point 2: 45 m is out of range"),
        ({"wall": {"height": along((0, 4, 5))}}, "wall.height", "decimal comma"),
        ({"wall": {"height": {"along": []}}}, "wall.height", "cannot be read"),
        ({"wall": {"height": {"alomg": [[0, 4]]}}}, "wall.height", "cannot be read"),
        ({"wall": {"cover": along((0, 0.04), (5, 0.05))}}, "wall.cover", "cannot change along"),
        ({"design": {"passive_share": along((0, 0), (5, 1))}}, "design.passive_share", "cannot change along"),
        ({"wall": {"length": 24}}, "wall.length", "has its own"),
        ({"path": [[0, 0, 100], [24, 0, 101]]}, "wall.path", "levels go in"),
        ({"path": [(0, 0), (0.1, 0)]}, "wall.path", "0.1 m long"),
        ({"path": [(0, 0), (24000, 0)]}, "wall.path", "24000 m long"),
        ({"path": [(0, 0), {"to": [0, 0], "angle": 90}]}, "wall.path", "two arcs"),
        ({"ground": {"back_terrain": [[0, 0, 0], [1, 1, 0], [2, 2, 0]]}}, "ground.back_terrain", "no surface"),
        ({"ground": {"back_terrain": [*grid(min), [0, 0, 5]]}}, "ground.back_terrain", "two levels"),
        ({"ground": {"back_terrain": "v 0 0 0\nv 1 0 0\nf 1 2 3"}}, "ground.back_terrain", "line 3"),
        ({"ground": {"back_terrain": "nowhere.csv"}}, "ground.back_terrain", "nowhere.csv: cannot be read"),
    ],
)
def test_bad_input_is_named(changes, field, words):
    with pytest.raises(soutwb.InputError, match=words) as raised:
        long_wall(**changes)
    assert raised.value.field == field


def test_a_slope_cannot_vary():
    slope = {
        "ground": {"profile": [[0, 0], [9, 4]]},
        "layers": [{"unit_weight": 20, "friction_angle": along((0, 30), (8, 20))}],
    }
    with pytest.raises(soutwb.InputError, match="slope alone"):
        project_from(slope)


@pytest.mark.parametrize(
    "text",
    [
        "0,0,102.35\n10,0,103\n0,10.5,104\n",
        "Levé du terrain\nN°;X (m);Y (m);Altitude;Code\n"
        "1;0,000;0,000;102,350;TN\n2;10,000;0,000;103,000;TN\n3;0;10,500;104,000;TN",
        "Northing\tEasting\tElevation\n0\t0\t102.35\n0\t10\t103\n10.5\t0\t104\n",
        "x [mm];y [mm];z [mm]\n0;0;102350\n10000;0;103000\n0;10500;104000",
        "# a mesh\nv 0 0 102.35\nv 10 0 103\nv 0 10.5 104\nf 1/1 2/2 -1\n",
        " V 0 0 102.35\r V 10 0 103\r V 0 10.5 104\r",
        "Levé 12; 2024\nPoint,X,Y,Z (m NGF)\nP1,0,0,102.35\nP2,10,0,103\nP3,0,10.5,104",
        "code\ty\tx\tz\nv\t0\t0\t102.35\nv\t0\t10\t103\nv\t10.5\t0\t104",
    ],
)
def test_surveys_as_they_come(text):
    assert Survey().coerce(text).points.tolist() == [[0, 0, 102.35], [0, 10.5, 104], [10, 0, 103]]


@pytest.mark.parametrize("text", ["1;0;0;100\n2;10;0;100\n3;0;10;100", "x;y;z\n1,250;0;100\n10;0;100\n0;10;100"])
def test_a_survey_that_could_be_misread_is_refused(text):
    with pytest.raises(soutwb.InputError, match=r"no headings|ambiguous"):
        Survey().coerce(text)


def test_a_total_is_no_point_of_a_survey():
    with pytest.raises(soutwb.InputError, match="line 5 is a total"):
        Survey().coerce("point;x;y;z\nA;0;0;9\nB;5;0;9\nC;0;5;9\nTotal;5;5;27")


@pytest.mark.parametrize("example", [ROAD, HILLSIDE])
def test_a_project_file_keeps_it_all(example, tmp_path):
    soutwb.save(soutwb.load(example), tmp_path / "wall.yaml")
    assert soutwb.load(tmp_path / "wall.yaml") == soutwb.load(example) and len(list(tmp_path.iterdir())) == 1


def test_a_large_terrain_is_written_beside_the_project(tmp_path):
    project = long_wall(ground={"back_terrain": grid(lambda x, y: y / 10, range(60), range(60))})
    soutwb.save(project, tmp_path / "wall.yaml")
    assert soutwb.load(tmp_path / "wall.yaml") == project and len(list(tmp_path.glob("wall-terrain-*.obj"))) == 1
