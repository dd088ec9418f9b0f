"""The other families, slopes and sizing as document objects, in the real FreeCAD."""

import json
from dataclasses import replace

import pytest
from pytest import approx

import soutwb
from soutwb import cad
from soutwb.model import Sizing
from soutwb.model.structure.wall import COURSED, FACED, SLOPE
from tests.families import EXAMPLES


@pytest.mark.parametrize("kind", ["counterfort", "shelf", *COURSED, *FACED, SLOPE])
def test_a_new_wall_passes_with_valid_solids(doc, kind):
    cad.make_wall(doc, type=kind)
    doc.recompute()
    assert doc.Analysis.Verdict == "pass", doc.Analysis.Label2
    shapes = [obj.Shape for obj in doc.Objects if hasattr(obj, "Shape") and not obj.Shape.isNull()]
    assert len(shapes) >= 3 and all(each.isValid() for each in shapes)


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_survives_saving(name, tmp_path):
    project = soutwb.load(EXAMPLES[name])
    if name != "slope":
        project = replace(project, sizing=Sizing(steel_price=2000, bounds={"wall.base_width": ".. 3"}))
    for file in ("wall.FCStd", "wall.yaml"):
        soutwb.save(project, tmp_path / file)
        assert soutwb.load(tmp_path / file) == project


def test_the_slip_surface_follows_an_edit_and_goes_with_bad_input(doc):
    cad.make_project(soutwb.load(EXAMPLES["gabion"]), doc)
    for cohesion in (2, 30):
        doc.Layer.Cohesion = f"{cohesion} kPa"
        doc.recompute()
        points = json.loads(doc.Analysis.Results)["sections"][0]["slips"][0]["points"]
        box = doc.SlipSurface.Shape.BoundBox
        assert (box.YMin, box.YMax, box.XLength) == approx((1000 * points[0][0], 1000 * points[-1][0], 8000), abs=50)
    doc.Wall.Courses = ["1; 2", "1; 1"]
    doc.recompute()
    assert "Courses" in doc.Analysis.Message and doc.SlipSurface.Shape.isNull()


def test_a_slope_keeps_its_layers_when_it_is_turned_round(doc):
    cad.make_wall(doc, type="slope")
    doc.recompute()
    before = json.loads(doc.Analysis.Results)["sections"][0]["results"]["overall"]["factor"]
    doc.Ground.ProfilePoints = [(-each.x, each.y, each.z) for each in reversed(doc.Ground.ProfilePoints)]
    doc.recompute()
    assert json.loads(doc.Analysis.Results)["sections"][0]["results"]["overall"]["factor"] == approx(before)


@pytest.mark.parametrize("name", ["steel-strip", "cellular"])
def test_a_macro_sizes_a_wall(doc, name):
    wall = cad.make_project(soutwb.load(EXAMPLES[name]), doc)
    sized = soutwb.size(cad.project_of(wall))
    cad.set_dimensions(wall, sized.project)
    doc.recompute()
    assert cad.project_of(wall) == sized.project and sized.cost < sized.cost_before and doc.Analysis.Verdict == "pass"
