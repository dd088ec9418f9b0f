"""The sheets, read back from their DXF by ezdxf where that can be done. Expected sizes are those of the inputs."""

import io
import math
import re
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise
from xml.etree import ElementTree

import ezdxf
import pytest
from ezdxf import recover
from matplotlib import get_data_path
from shapely import LineString, Polygon, STRtree

import soutwb
from soutwb.cli import main
from soutwb.detailing.assembly import elements
from soutwb.detailing.geometry.solids import Element, Rod
from soutwb.export.drawing import primitives, steel, svg, tables
from soutwb.export.drawing.dxf import dxf_bytes, dxf_of
from soutwb.export.drawing.packing import packed
from soutwb.export.drawing.piece import Piece
from soutwb.export.drawing.sheets import sheets
from soutwb.language import speaking
from soutwb.model.alignment.layout import panels
from soutwb.readers.projectfile import project_from
from tests import families, pits
from tests.longwalls import QUICK, along, grid, long_wall
from tests.walls import EXAMPLE, NO_FOOTING, SAND, project

NAME = "<b>x</b> =1+1 l'été 5%%d ^J"
CURVE = (0, 0), {"to": [7.65367, 1.52241], "angle": 22.5}
WALLS = {
    "cantilever": lambda: replace(soutwb.load(EXAMPLE), design=project(design=QUICK).design),
    "key": lambda: project(design=QUICK, footing={"key_depth": 0.5, "key_offset": 0.7, "base_inclination": 4}),
    "gravity": lambda: project(design=QUICK, wall={"type": "gravity", "front_batter": 1.6}, footing=NO_FOOTING),
    "diaphragm": lambda: pits.pit(design=QUICK, wall=pits.DIAPHRAGM, struts=[pits.STRUT]),
    "secant": lambda: pits.pit(design=QUICK, wall=pits.SECANT, anchors=[pits.ANCHOR]),
    "sheets": lambda: pits.pit(design=QUICK, wall=pits.SHEETS),
    "soldiers": lambda: pits.pit(design=QUICK, wall=pits.SOLDIERS),
    "corner": lambda: long_wall(((0, 0), (6, 0), (6, 6)), wall={"top": along((0, 0), (12, 1)), "flip": True}),
    "curve": lambda: long_wall(CURVE),
    **{
        name: lambda name=name: families.wall_of(name, design=QUICK)
        for name in ("counterfort", "shelf", "stack", "reinforced", "nailed")
    },
}


@cache
def drawn(name):
    wall = WALLS[name]()
    results = soutwb.analyse(wall)
    return wall, results, sheets(wall, results)


def read(content):
    document, auditor = recover.read(io.BytesIO(content))
    assert [each.message for each in (*auditor.errors, *auditor.fixes)] == []
    return document


@pytest.fixture(scope="module")
def guelma():
    return read(dxf_of(drawn("cantilever")[2]))


def view(sheet, key):
    return next(each.view for each in sheet.views if each.view.key == key)


def texts(*views):
    return [each.text for one in views for each in primitives.strokes(one.items) if isinstance(each, primitives.Text)]


def said(sheet):
    return texts(*(each.view for each in sheet.views))


def sizes(one):
    return sorted(int(each.value) for each in one.items if isinstance(each, primitives.Measure))


def test_the_section_has_the_sizes_and_the_levels_of_the_example():
    section = view(drawn("cantilever")[2][0], "section")
    assert sizes(section) == [200, 400, 450, 650, 1650, 2700, 4950, 5400]
    assert {"Crest ±0.000", "Base −5.400", "Ground −3.550", "A1 −1.500", "A1: Ø32 @2500, 15°"} < set(texts(section))


@pytest.mark.parametrize(
    ("name", "key", "expected"),
    [
        ("cantilever", "elevation", [250, 7500, 2000, 4000, 8000]),
        ("key", "section", [1900, 400, 700, 3000, 500 + round(3000 * math.tan(math.radians(4)))]),
        ("shelf", "section", [1500, 2600, 400, 3000]),
        ("counterfort", "elevation", [1350, 300, 2700, 9000]),
        ("stack", "section", [1000, 1500, 2000, 500, 3000]),
        ("reinforced", "section", [500, 1000, 6000]),
        ("nailed", "section", [750, 1500, 6000]),
        ("diaphragm", "section", [600, 1000, 12000]),
        ("secant", "cut", [800, 2400]),
    ],
)
def test_each_family_is_dimensioned(name, key, expected):
    assert set(expected) <= set(sizes(view(drawn(name)[2][0], key)))


def test_the_dxf_is_at_true_size_in_millimetres(guelma):
    assert guelma.units == ezdxf.units.MM
    outlines = [
        primitives.bounds(each.vertices()) for each in guelma.modelspace().query("LWPOLYLINE[layer=='WALL-CUT']")
    ]
    assert sorted((round(x1 - x0), round(y1 - y0)) for x0, y0, x1, y1 in outlines) == [(400, 4950), (2700, 450)]


def test_each_dimension_measures_what_it_says(guelma):
    dimensions = guelma.modelspace().query("DIMENSION")
    assert len(dimensions) > 15
    for each in dimensions:
        [picture] = each.get_geometry_block().query("TEXT")
        assert picture.dxf.text == each.dxf.text.replace("<>", f"{each.get_measurement():.0f}")


def test_a_layout_shows_each_view_at_its_scale(guelma):
    layout = guelma.layouts.get("1")
    assert (layout.dxf.paper_width, layout.dxf.paper_height) == (841, 594)
    stem = guelma.modelspace().query("LWPOLYLINE[layer=='WALL-CUT']")[0]
    x, y = next(stem.vertices())
    windows = {each: each.get_modelspace_limits() for each in layout.viewports()[1:]}
    [window] = [each for each, (x0, y0, x1, y1) in windows.items() if x0 < x < x1 and y0 < y < y1]
    assert f"1:{1 / window.get_scale():.0f}" == texts(view(drawn("cantilever")[2][0], "section"))[-1]
    boxes = [Polygon(primitives.rectangle(each)).buffer(-100) for each in windows.values()]
    assert not any(a.intersects(b) for a, b in combinations(boxes, 2))


def test_the_command_line_writes_french_and_keeps_names_as_text(tmp_path):
    soutwb.save(project(name=NAME, design=QUICK), tmp_path / "wall.yaml")
    with speaking("en"):
        assert main(["export", str(tmp_path / "wall.yaml"), "-o", str(tmp_path / "wall.dxf"), "--language", "fr"]) == 0
    found = [each.dxf.text for each in ezdxf.readfile(tmp_path / "wall.dxf").modelspace().query("TEXT")]
    assert {"<b>x</b> =1+1 l'été 5%%%%%%d ^ J", "Élévation"} < set(found)
    assert any(re.fullmatch(r"\d+ HA\d+ e=\d+", each) for each in found)


def test_a_name_stays_text_in_the_svg():
    wall, results, _ = drawn("stack")
    [sheet] = sheets(replace(wall, name=NAME), results)
    assert NAME in ElementTree.fromstring(svg.view_svg(view(sheet, "title"))).itertext()


@pytest.mark.parametrize("name", WALLS)
def test_every_mark_has_a_leader_and_a_row(name):
    wall, results, every = drawn(name)
    counts = {}
    for each in (each for each in elements(wall, results) if each.is_bar):
        counts[each.mark] = counts.get(each.mark, 0) + len(each.copies) * len(each.solids)
    items = [item for sheet in every for each in sheet.views for item in each.view.items]
    labels = {
        (mark.text, int(label.text.split()[0]))
        for mark, label in pairwise(items)
        if isinstance(mark, primitives.Text) and mark.pen.layer == "MARKS"
    }
    assert labels == set(counts.items())
    listed = texts(*(each.view for sheet in every for each in sheet.views if each.view.key.startswith("schedule")))
    assert set(counts) <= {each.rstrip("…abcdefghjkmnpqrstuvwxyz") for each in listed}
    assert bool(counts) == (name not in ("gravity", "sheets", "soldiers", "stack", "reinforced", "nailed"))
    assert {"section", "elevation"} <= {each.view.key for each in every[-1].views + every[-2 % len(every)].views}


@pytest.mark.parametrize("name", WALLS)
def test_nothing_overlaps(name):
    for sheet in drawn(name)[2]:
        boxes = [Polygon(primitives.rectangle(each.box)).buffer(-1.6) for each in sheet.views]
        assert all(Polygon(primitives.rectangle((20, 10, sheet.size[0] - 10, sheet.size[1] - 10))).contains(boxes))
        assert not any(a.intersects(b) for a, b in combinations(boxes, 2))
        for placed in sheet.views:
            strokes = list(primitives.strokes(placed.view.items))
            written = [each for each in strokes if isinstance(each, primitives.Text) and each.text]
            shapes = [Polygon(each.corners).buffer(-0.2) for each in written]
            lines = [
                each for each in strokes if isinstance(each, primitives.Line) and each.pen.layer in ("BARS", "LEADERS")
            ]
            others = [*shapes, *(LineString(each.points) for each in lines if not each.is_closed)]
            pairs = STRtree(others).query(shapes, "intersects").T
            covered = [written[a].text for a, b in pairs if a != b]
            assert not covered, (placed.view.key, covered)


def test_the_widths_of_letters_are_those_of_helvetica():
    """From Adobe's metrics, which matplotlib ships. Arial has the same."""
    with open(f"{get_data_path()}/fonts/pdfcorefonts/Helvetica.afm") as file:
        metrics = {chr(int(code)): int(width) for code, width in re.findall(r"^C (\d+) ; WX (\d+)", file.read(), re.M)}
    words = "Weep holes 100 @4000, Section A-A: 41 HA16 e=200 (jumpy quartz)"
    assert 1 <= primitives.width_of(words, 716) / sum(metrics[each] for each in words) < 1.02


def test_a_wall_that_fails_says_so_on_every_sheet():
    wall = long_wall(((0, 0), (12, 0)), footing={"heel": along((0, 2.0), (6, 2.0), (6, 0.2), (12, 0.2))})
    results = soutwb.analyse(wall)
    every = sheets(wall, results)
    assert len(every) >= 3 and all("FAIL: NOT FOR CONSTRUCTION" in said(each) for each in every)
    assert any(
        re.match("FAIL: .*Overturning", each) for sheet in every if sheet.key == "panel2" for each in said(sheet)
    )
    assert read(dxf_bytes(wall, results)).layouts.names_in_taborder() == ["Model", *map(str, range(1, len(every) + 1))]


def test_identical_panels_share_a_sheet():
    wall = long_wall(((0, 0), (20, 0)), wall={"panel_length": 4})
    every = [each for each in sheets(wall, soutwb.analyse(wall)) if "+" not in each.key]
    assert [each.title.split(",")[0] for each in every] == ["General arrangement", "Panel 1", "Panels 2–4", "Panel 5"]
    table = texts(view(every[0], "panels"))
    assert [table[rank + 1] for rank, each in enumerate(table) if each in ("PASS", "FAIL")] == ["2", "3", "3", "3", "4"]


def test_a_wall_that_is_off_its_terrain_is_drawn_without_ground():
    terrain = grid(lambda x, y: 0, range(40, 60, 4))
    wall = long_wall(((0, 0), (6, 0)), ground={"back_terrain": terrain})
    general, panel = sheets(wall, soutwb.analyse(wall))
    assert "INCOMPLETE: NOT FOR CONSTRUCTION" in set(said(general)) & set(said(panel))
    assert sizes(view(panel, "section")) == [400, 400, 500, 600, 2000, 3000, 4500, 5000]


def test_a_slope_alone_has_a_section_with_the_sizes_of_its_face():
    hill = project_from({"layers": [SAND], "ground": {"profile": [[-10, 0], [0, 0], [20, 10], [30, 10]]}})
    [sheet] = every = sheets(hill, soutwb.analyse(hill))
    assert [each.view.key for each in sheet.views if each.view.scale] == ["section"]
    assert {10000, 20000} <= set(sizes(view(sheet, "section")))
    assert read(dxf_of(every)).modelspace().query("LWPOLYLINE[layer=='GROUND']")


def test_a_flipped_wall_is_seen_from_its_front():
    general, first = drawn("corner")[2][:2]
    numbers = {each.text: each.at[0] for each in view(general, "unrolled").items if isinstance(each, primitives.Text)}
    assert numbers["2"] < numbers["1"]
    levels = {each.text: each.at[0] for each in view(first, "elevation").items if isinstance(each, primitives.Text)}
    assert levels["+0.500"] < levels["±0.000"]


def test_a_curved_panel_is_unrolled():
    """An arc of 22.5° on a radius of 20 m is 7.854 m long, and the footing goes from 1 m in front to 2 m behind."""
    wall, results, _ = drawn("curve")
    [footing] = Piece(wall, results.sections[0], elements(wall, results), panels(wall.wall)[0]).of_kind("footing")
    assert primitives.bounds(footing.points[..., :2].reshape(-1, 2)) == pytest.approx((0, -1, 7.854, 2), abs=1e-3)


def _bars(mark, corners, diameter=0.016, count=10, step=(0.2, 0.0, 0.0)):
    rod = Rod(corners, diameter, bend_radius=2.5 * diameter)
    return Element(
        kind="main bar",
        name=mark,
        material="",
        solids=(rod,),
        count=count,
        step=step,
        pitch=max(step),
        mark=mark,
        host="stem",
    )


def test_a_section_shows_laps_stops_bends_and_cut_bars():
    """A starter up to −3.6 beside a bar from −4.45 to −2.0; three bars along the wall; and a set that is far away."""
    wall = project(design=QUICK)
    sets = [
        _bars("1", ((3.1, -0.05, -3.6), (3.1, -0.05, -4.9), (3.1, -0.8, -4.9))),
        _bars("2", ((3.12, -0.05, -4.45), (3.12, -0.05, -2.0))),
        _bars("3", ((0.05, -0.3, -3.0), (7.95, -0.3, -3.0)), 0.02, 3, (0.0, 0.0, 0.5)),
        _bars("4", ((0.1, -0.3, -1.0), (0.1, -0.3, -0.1)), count=2),
    ]
    section = steel.reinforced_section(Piece(wall, None, sets), 4.0, 20).view("", "")
    expected = {"1", "2", "3", "10 Ø16 @200", "3 Ø20 @500", "lap 850", "stops at −2.000", "", "1:20"}
    assert set(texts(section)) == expected
    dots = [
        tuple(round(size, 6) for size in (*each.centre, each.radius))
        for each in section.items
        if isinstance(each, primitives.Circle)
    ]
    assert sorted(dots) == [(-15, -150, 0.5), (-15, -125, 0.5), (-15, -100, 0.5)]
    bent = max(
        (each.points for each in section.items if isinstance(each, primitives.Line) and each.pen.layer == "BARS"),
        key=len,
    )
    assert [math.dist(each, (-4.5, -243)) for each in bent[1:-1]] == pytest.approx([2.0] * (len(bent) - 2))


def test_a_long_schedule_goes_on_to_other_sheets():
    sets = [_bars(str(rank), ((0, 0, 0), (0, 1, 0), (0, 1, rank / 10 + 1))) for rank in range(1, 151)]
    pages = packed([], tables.bar_schedule(Piece(None, None, sets).listed), (841.0, 594.0))
    found = [text for page in pages for each in page for text in texts(each.view)]
    assert len(pages) == 2 and "Bar schedule, continued" in found
    assert {str(rank) for rank in range(1, 151)} < set(found) and found[-3:-1] == ["Total", "1500"]
    assert all(each.box[1] > 10 for page in pages for each in page)
