import ifcopenshell.util.element as util
import numpy as np
import pytest
from pytest import approx

import soutwb
from soutwb.cli import main
from tests.ifcfiles import faults, mesh, off_template, unmet, written
from tests.longwalls import HILLSIDE, ROAD, along, grid, long_wall

RISING = {"wall": {"height": along((0, 3), (24, 6))}, "ground": {"front": along((0, -3), (24, -6))}}


@pytest.mark.parametrize("schema", ["IFC4X3", "IFC4"])
def test_ifc_of_a_wall_with_a_corner_an_arc_and_a_sloping_crest(schema, tmp_path):
    path = [(0, 0), (4, 0), {"to": [4 - 10 + 10 * 0.8, 6], "angle": np.degrees(np.arcsin(0.6))}]
    wall = long_wall(
        path,
        wall={"top": along((4, 0), (11, 0.7)), "height": along((4, 4.5), (11, 5.2)), "flip": True},
        drains=[{"level": -4.5}],
    )
    model = written(wall, tmp_path / "wall.ifc", schema=schema)
    assert faults(model) == [] == unmet(model) == off_template(model)
    assert soutwb.load(tmp_path / "wall.ifc") == wall
    (whole,) = model.by_type("IfcSite")[0].ContainsElements[0].RelatedElements[:1]
    assert sorted(each.Name for each in util.get_parts(whole)) == ["Panel 1", "Panel 2"]
    assert all(
        each.Name.endswith(f"panel {panel.Tag}") for panel in util.get_parts(whole) for each in util.get_parts(panel)
    )
    walls, arc = model.by_type("IfcWall"), 10 * np.arcsin(0.6)
    assert [each.Name for each in walls] == ["Stem, panel 1", "Stem, panel 2"]
    assert [util.get_pset(each, "Soutwb_Panel")["End"] for each in walls] == approx([4, 4 + arc])
    # The stem is on the inside of the right angle and of the arc, whose radius is 10 m.
    assert (
        mesh(walls[0])[1] == approx(1.8 * (4 - 0.2)) == util.get_pset(walls[0], "Qto_WallBaseQuantities")["NetVolume"]
    )
    assert mesh(walls[1])[1] == approx(0.4 * (4.5 + arc / 20) * (0.98 * arc - 0.2), rel=0.01)
    # The bars of the second footing lie on it, from 1 m inside the arc to 2 m outside.
    hosted = (one for each in model.by_type("IfcFooting")[1].ReferencedBy for one in each.RelatedObjects)
    bars = next(each for each in hosted if each.is_a("IfcReinforcingBar") and each.PredefinedType == "MAIN")
    points = mesh(bars)[0]
    radii = np.hypot(*(points[points[:, 1] > 0, :2] - (-6, 0)).T)  # beyond the corner
    assert (radii.min(), radii.max()) == approx((9.05, 11.95), abs=0.01)


def test_each_panel_carries_its_verdict_and_the_site_the_walls(tmp_path):
    model = written(long_wall(**RISING), tmp_path / "wall.ifc")
    verdicts = [
        util.get_pset(each, "Soutwb_Verdict")["Verdict"]
        for each in (*model.by_type("IfcWall"), *model.by_type("IfcSite"))
    ]
    assert verdicts == ["pass", "pass", "fail", "fail"]


def test_the_road_wall_repeats_its_bars_as_instances(tmp_path):
    model = written(soutwb.load(ROAD), tmp_path / "wall.ifc")
    assert len(model.by_type("IfcFooting")) == 25 and (tmp_path / "wall.ifc").stat().st_size < 5e6
    assert util.get_pset(model.by_type("IfcSite")[0], "Soutwb_Verdict", "Verdict") == "pass"
    assert len(model.by_type("IfcMappedItem")) > 8 * len(model.by_type("IfcSweptDiskSolid"))


def test_the_hillside_wall_passes():
    assert soutwb.analyse(soutwb.load(HILLSIDE)).verdict == "pass"


def test_the_note_lists_the_panels_and_details_the_worst(tmp_path):
    soutwb.save(long_wall(**RISING), tmp_path / "note.html")
    note = (tmp_path / "note.html").read_text("utf-8")
    assert all(f"{start}.00 to {start + 8}.00 m" in note for start in (0, 8, 16))
    assert note.count("given in full") == 1 and "140.8" in note  # 10 × 6.5²/3
    assert "Panel 3, station " in note.partition("given in full")[0].rpartition("<h2")[2]


@pytest.mark.parametrize("suffix", ["html", "ifc"])
def test_a_wall_that_is_all_off_its_terrain_says_so(suffix, tmp_path, capfd):
    soutwb.save(long_wall(ground={"back_terrain": grid(lambda x, y: 0, range(40, 60, 4))}), tmp_path / "wall.yaml")
    assert main(["check", str(tmp_path / "wall.yaml")]) == 1
    assert capfd.readouterr().out.count("INCOMPLETE") == 4
    assert main(["export", str(tmp_path / "wall.yaml"), "-o", str(tmp_path / f"wall.{suffix}")]) == 0
    assert "off this terrain" in (tmp_path / f"wall.{suffix}").read_text("utf-8")
