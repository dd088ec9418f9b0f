import json
from contextlib import nullcontext
from dataclasses import replace
from math import pi

import FreeCAD
import Mesh
import Part
import pytest
import Sketcher  # noqa: F401
from FreeCAD import Vector
from pytest import approx

import soutwb
from soutwb import cad
from soutwb.cad import reading
from soutwb.engine.walls.section import without_slips
from tests.longwalls import HILLSIDE, along, grid, long_wall


def metres(*points):
    return [Vector(*each) * 1000 for each in points]


def wire(doc, *points):
    obj = doc.addObject("Part::Polygon", "Wire")
    obj.Nodes = metres(*points)
    doc.recompute()
    return obj


def made(doc, path, **values):
    wall = cad.make_wall(doc, path=path, **values)
    doc.Analysis.OverallStability = False
    doc.recompute()
    return wall


def sections(doc):
    return json.loads(doc.Analysis.Results)["sections"]


def plane(doc, xs, ys, level):
    a, b, c, d = metres(
        *((x, y, level(x, y)) for x, y in ((xs[0], ys[0]), (xs[1], ys[0]), (xs[1], ys[1]), (xs[0], ys[1])))
    )
    obj = doc.addObject("Mesh::Feature", "Site")
    obj.Mesh = Mesh.Mesh([[a, b, c], [a, c, d]])
    return obj


def test_the_wall_follows_its_wire(doc):
    line = wire(doc, (0, 0), (16, 0), (16, 8))
    wall = made(doc, line)
    assert [each["end"] for each in sections(doc)] == [8, 16, 24] and wall.Shape.isValid() and wall.Panels == [1, 2, 3]
    line.Nodes = metres((0, 0), (30, 0))
    line.Placement.Base = Vector(0, 5000, 0)
    assert doc.Analysis.Verdict == "outdated" and doc.Reinforcement.Shape.isNull()
    doc.recompute()
    box = doc.Footing.Shape.BoundBox
    assert (box.XMin, box.XMax, box.YMax) == approx((0, 30e3, 5000 + doc.Footing.Heel.Value)) and len(
        sections(doc)
    ) == 4
    assert box.isInside(
        doc.Reinforcement.Shape.BoundBox.Center + Vector(0, 0, box.Center.z - doc.Reinforcement.Shape.BoundBox.Center.z)
    )
    wall.Flip = True
    doc.recompute()
    assert doc.Footing.Shape.BoundBox.YMin == approx(5000 - doc.Footing.Heel.Value)


def test_a_sketch_of_a_line_and_an_arc_in_any_order(doc):
    sketch = doc.addObject("Sketcher::SketchObject", "Sketch")
    sketch.addGeometry(Part.LineSegment(*metres((0, 0), (2, 0))))
    sketch.addGeometry(Part.LineSegment(*metres((10, 10), (10, 8))))
    sketch.addGeometry(Part.Arc(*metres((10, 8), (2 + 32**0.5, 8 - 32**0.5), (2, 0))))
    doc.recompute()
    wall = made(doc, sketch, front_batter=0, joint_width=0)
    assert sections(doc)[-1]["end"] == approx(4 + 4 * pi)
    side = 1 if cad.project_of(wall).wall.path[0][:2] == (0, 0) else -1
    assert wall.Shape.Volume / 1e9 == approx(4 * 0.25 * (4 + (8 + side * 0.125) * pi / 2), rel=1e-3)
    assert wall.Shape.isValid() and doc.Reinforcement.Shape.isValid()


def test_some_edges_of_a_solid_give_the_line_and_the_level_of_the_crest(doc):
    box = doc.addObject("Part::Box", "Box")
    box.Length, box.Width, box.Height = 12e3, 8e3, 3e3
    doc.recompute()
    top = [
        f"Edge{rank}"
        for rank, each in enumerate(box.Shape.Edges, 1)
        if each.BoundBox.ZMin == 3e3 and each.BoundBox.YMin == 0 and each.BoundBox.XMax > 0
    ]
    wall = made(doc, (box, top))
    assert (sections(doc)[-1]["end"], wall.Top.Value, doc.Ground.Back.Value) == (20, 3000, 3000)
    with pytest.raises(soutwb.InputError, match="path: its edges are not one line"):
        cad.make_wall(doc, path=box)


def test_a_wire_in_space_gives_a_sloping_crest_until_the_top_is_set(doc):
    line = wire(doc, (0, 0, 100), (6, 0, 100.4))
    wall = made(doc, line)
    assert doc.Analysis.Verdict == "pass" and wall.Shape.BoundBox.ZMax == approx(100.4e3)
    line.Nodes = metres((0, 0, 100), (6, 0, 100.6))
    doc.recompute()
    assert wall.Shape.BoundBox.ZMax == approx(100.6e3)
    wall.Along = [*wall.Along, "front_batter = 0: 0.15; 6: 0.2"]
    assert wall.TopFromPath
    wall.Top = 100.2e3
    doc.recompute()
    assert not wall.TopFromPath and wall.Shape.BoundBox.ZMax == approx(100.8e3)


def test_a_broken_path_leaves_no_results(doc):
    line = wire(doc, (0, 0), (16, 0))
    made(doc, line)
    line.Nodes = metres((0, 0), (16, 0), (16, 8), (8, 8), (16, 0), (24, 0))
    doc.recompute()
    assert (
        doc.Analysis.Verdict == "error"
        and doc.Analysis.Message.startswith("Wall.PathSource")
        and doc.Wall.Shape.isNull()
    )


def test_a_property_moves_its_variation_and_undo_puts_both_back(doc):
    made(doc, [[0, 0], [16, 0]])
    doc.Footing.Along = ["Heel = 0: 2,5; 16 m: 300 cm"]
    assert doc.Footing.Heel.Value == 2500
    doc.openTransaction("edit")
    doc.Footing.Heel = 2700
    doc.commitTransaction()
    assert doc.Footing.Along == ["heel = 0.0 m: 2.7 m; 16.0 m: 3.2 m"]
    doc.undo()
    doc.recompute()
    assert doc.Footing.Shape.BoundBox.YMax == approx(3000)
    doc.Footing.Along = ["heal = 0: 2"]
    doc.recompute()
    assert doc.Analysis.Verdict == "error" and doc.Analysis.Message.startswith("Footing.Along: 'heal' is unknown")


def test_only_the_changed_panel_is_checked_and_drawn_again(doc):
    changes = {"wall": {"panel_length": 3}, "ground": {"front": along((0, -4), (12, -4.5))}}
    wall = cad.make_project(long_wall([(0, 0), (12, 0)], **changes), doc)
    doc.recompute()
    before = doc.Reinforcement.Shape.childShapes()
    doc.Footing.Along = ["heel = 9: 2; 9: 2.5"]
    doc.recompute()
    pairs = zip(doc.Reinforcement.Panels, before, doc.Reinforcement.Shape.childShapes(), strict=True)
    assert wall.Proxy.memory.computed == 1 and {number for number, old, new in pairs if not old.isPartner(new)} == {4}
    first, second = before[0].Solids[:2]
    assert first.isPartner(second)


def test_picking_a_panel_moves_its_diagrams_soil_and_slip_surface(doc):
    changes = {
        "wall": {"height": along((0, 3), (24, 6))},
        "ground": {"front": along((8, -4), (8, -5), (16, -5), (16, -6))},
        "design": {"overall_stability": True},
    }
    cad.make_project(long_wall(**changes), doc)
    seen = []
    for number in (0, 1):
        doc.Diagrams.Panel = number
        doc.recompute()
        seen.append(
            (
                next(iter(json.loads(doc.Diagrams.Figure)["title"])),
                doc.Diagrams.Placement.Base.x,
                doc.Layer.Shape.BoundBox.XMin,
                doc.SlipSurface.Shape.BoundBox.XMin,
            )
        )
    assert seen[0] == ("Panel 3, station 16.00 m: FAIL", approx(16e3), approx(16e3), approx(16e3))
    assert seen[1][0].startswith("Panel 1") and seen[1][2:] == approx((0, 0), abs=1e-6)


def test_the_ground_follows_a_mesh_and_is_not_guessed_without_it(doc):
    wall = made(doc, [[0, 0], [24, 0]])
    site = plane(doc, (-5, 40), (0, 40), lambda x, y: y / 10)
    cad.set_terrain(wall, back=site)
    doc.recompute()
    assert [each["verdict"] for each in sections(doc)] == ["pass"] * 3
    assert reading.evaluate(wall)[1].sections[0].project.ground.back.at(10) == approx(1)
    site.Placement.Base = Vector(-30e3, 0, 0)
    assert doc.Analysis.Verdict == "outdated"
    doc.recompute()
    assert [each["verdict"] for each in sections(doc)] == ["pass", "incomplete", "incomplete"]
    assert set(doc.Reinforcement.Panels) == {1, 2} and wall.Panels == [1, 2, 3]
    doc.removeObject(site.Name)
    doc.recompute()
    assert doc.Analysis.Verdict == "error" and doc.Analysis.Message.startswith("Ground.BackTerrain: links to nothing")


def held_box(doc):
    box, holder = doc.addObject("Part::Box", "Box"), doc.addObject("App::Part", "Holder")
    box.Length, box.Width, box.Height = 50e3, 40e3, 10e3
    box.Placement.Base = Vector(-10e3, 0, -10e3)
    holder.addObject(box)
    doc.recompute()
    return box, holder


def test_a_solid_in_a_moved_container_is_a_terrain_by_its_top(doc):
    wall, (box, holder) = made(doc, [[0, 0], [8, 0]]), held_box(doc)
    cad.set_terrain(wall, back=box)
    doc.recompute()
    holder.Placement.Base = Vector(0, 0, -500)
    assert doc.Analysis.Verdict == "outdated"
    doc.recompute()
    assert set(reading.evaluate(wall)[1].sections[0].project.ground.back.ys) == {-0.5}


def test_a_change_inside_a_linked_group_or_a_move_of_the_wall_is_seen(doc):
    wall, (box, holder) = made(doc, [[0, 0], [8, 0]]), held_box(doc)
    cad.set_terrain(wall, back=holder)
    doc.recompute()
    box.Height = 9e3
    assert doc.Analysis.Verdict == "outdated"
    doc.recompute()
    assert set(reading.evaluate(wall)[1].sections[0].project.ground.back.ys) == {-1}
    wall.Placement.Base = Vector(100e3, 0, 0)
    assert doc.Analysis.Verdict == "outdated"
    doc.recompute()
    assert doc.Analysis.Verdict == "incomplete"


def test_an_expression_cannot_move_a_variation_unseen(doc):
    made(doc, [[0, 0], [16, 0]])
    doc.Surcharge.setExpression("Pressure", "0 kPa")
    doc.Surcharge.Along = ["pressure = 0: 60; 16: 60.5"]
    doc.recompute()
    assert doc.Analysis.Message.startswith("Surcharge.Pressure: an expression sets it")


def test_a_survey_in_map_coordinates_becomes_a_mesh_and_sets_the_levels(doc, tmp_path):
    east, north = 652_000.123, 6_862_000.456
    points = [*grid(lambda x, y: 53), *grid(lambda x, y: 50, ys=(-20, -10, -1))]
    (tmp_path / "survey.csv").write_text(
        "x,y,z\n" + "".join(f"{east + x:.3f},{north + y:.3f},{z}\n" for x, y, z in points)
    )
    wall = made(doc, [[east, north], [east + 16, north]])
    cad.set_terrain(wall, back=tmp_path / "survey.csv", front=tmp_path / "survey.csv", fit=True)
    doc.recompute()
    assert doc.Ground.BackTerrain == doc.Ground.FrontTerrain and doc.Terrain.Mesh.CountPoints == len(points)
    assert (wall.Top.Value, wall.Height.Value, doc.Analysis.Verdict) == (approx(53.1e3), approx(3400), "pass")


def test_a_stopped_analysis_leaves_no_results_and_goes_on_later(doc, monkeypatch):
    def progress(done, count):
        if done == 2:
            raise reading.StoppedError

    wall = cad.make_project(long_wall(ground={"front": along((0, -4), (24, -4.5))}), doc)
    with monkeypatch.context() as patch:
        patch.setattr(reading, "WATCHERS", [lambda _: nullcontext(progress)])
        doc.recompute()
    assert (doc.Analysis.Verdict, doc.Analysis.Results, doc.Diagrams.Figure) == (
        "outdated",
        "",
        "",
    ) and doc.Reinforcement.Shape.isNull()
    doc.recompute()
    assert doc.Analysis.Verdict == "pass" and wall.Proxy.memory.computed == 1


def test_the_wall_on_a_terrain_is_saved_and_opens_whole(tmp_path):
    project = without_slips(soutwb.load(HILLSIDE))
    project = replace(project, wall=replace(project.wall, path=[[0, 0], [2, 0], {"to": [6, 0.175], "angle": 5}]))
    soutwb.save(project, tmp_path / "wall.FCStd")
    document = FreeCAD.openDocument(str(tmp_path / "wall.FCStd"))
    found = cad.project_of(document.Wall), document.Analysis.Verdict, document.Ground.BackTerrain.TypeId
    FreeCAD.closeDocument(document.Name)
    assert found == (project, "pass", "Mesh::Feature")


def test_a_document_from_before_panels_gains_their_properties_and_loses_its_results(doc, tmp_path):
    project = cad.project_of(made(doc, ()))
    doc.Analysis.Program = "0.4.0"
    for obj in doc.Objects:
        for name in {"Panels", "Panel", "Outcomes", "Along", "PathSource", "BackTerrain"} & set(obj.PropertiesList):
            obj.removeProperty(name)
    doc.saveAs(str(tmp_path / "old.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    opened = FreeCAD.openDocument(str(tmp_path / "old.FCStd"))
    assert opened.Analysis.Verdict == "outdated" and cad.project_of(opened.Wall) == project
    opened.recompute()
    assert opened.Analysis.Verdict == "pass"
