"""The ways in which FreeCAD changes a wall without recomputing its analysis."""

import FreeCAD
import pytest

import soutwb
from soutwb import InputError, cad
from tests.longwalls import QUICK
from tests.walls import project


@pytest.fixture
def wall(doc):
    """It passes with its heel of 2 m, and fails with one of 0.1 m."""
    made = cad.make_project(project(design=QUICK), doc)
    doc.recompute()
    assert doc.Analysis.Verdict == "pass"
    return made


@pytest.fixture
def sizes(doc, wall):
    sheet = doc.addObject("Spreadsheet::Sheet", "Sizes")
    sheet.set("A1", "=2 m")
    doc.Footing.setExpression("Heel", "Sizes.A1")
    doc.recompute()
    return sheet


def step(doc, obj, name, value):
    doc.openTransaction(name)
    setattr(obj, name, value)
    doc.commitTransaction()


def shown(doc):
    return doc.Analysis.Verdict, doc.Schedule.get("A1") == "Out of date", doc.Sheet.Verdict


def test_a_recompute_that_stops_short_of_the_analysis_withdraws_its_results(doc, wall, sizes):
    cad.make_schedule(wall)
    cad.make_drawing(wall)
    doc.Footing.touch()
    doc.Footing.recompute(True)
    assert shown(doc) == ("pass", False, "pass")
    sizes.set("A1", "=0.1 m")
    doc.Footing.recompute(True)
    assert doc.Footing.Heel.Value == 100 and shown(doc) == ("outdated", True, "outdated")
    doc.recompute()
    assert doc.Analysis.Verdict == "fail"


def test_an_undo_or_a_redo_keeps_no_results_that_were_computed_outside_its_step(doc, wall):
    cad.make_schedule(wall)
    cad.make_drawing(wall)
    for heel in (100, 2000, 100):
        step(doc, doc.Footing, "Heel", heel)
    doc.undo()
    for move in (doc.undo, doc.redo), (doc.redo, doc.undo):
        doc.recompute()
        assert shown(doc) == ("pass", False, "pass")
        move[0]()
        assert doc.Footing.Heel.Value == 100 and shown(doc) == ("outdated", True, "outdated")
        move[1]()


def test_an_undo_brings_back_only_results_that_fit(doc, wall):
    step(doc, doc.Footing, "Toe", 900)
    doc.recompute()
    doc.undo()
    assert doc.Analysis.Verdict == "pass"
    step(doc, doc.Footing, "Toe", 900)
    doc.Footing.Heel = 100
    doc.recompute()
    doc.undo()
    assert (doc.Footing.Heel.Value, doc.Analysis.Verdict) == (100, "outdated")


def test_what_is_handed_over_is_recomputed_though_recomputes_are_skipped(doc, wall, sizes, tmp_path):
    doc.RecomputesFrozen = True
    sizes.set("A1", "=0.1 m")
    cad.export_wall(wall, tmp_path / "wall.yaml")
    assert soutwb.load(tmp_path / "wall.yaml").footing.heel == 0.1
    sizes.set("A1", "=2 m")
    assert cad.make_drawing(wall)[0].Verdict == "pass"
    sizes.set("A1", "=3 m")
    assert cad.make_schedule(wall).get("concrete") == pytest.approx(8 * 3.8)


def test_a_wall_that_depends_on_its_own_analysis_has_no_results(doc, wall, sizes, tmp_path):
    sizes.set("B1", "=Analysis.Verdict")
    with pytest.raises(InputError, match="cyclic"):
        cad.export_wall(wall, tmp_path / "wall.html")
    assert (doc.Analysis.Verdict, doc.Analysis.Results) == ("error", "")
    sizes.clear("B1")
    doc.recompute()
    assert doc.Analysis.Verdict == "pass"


@pytest.mark.parametrize(
    ("program", "expected"), [("0.0.1", ("outdated", True, "outdated")), (soutwb.__version__, ("pass", False, "pass"))]
)
def test_reverting_and_opening_keep_the_schedule_and_the_stamp_of_this_version_only(
    doc, wall, tmp_path, program, expected
):
    cad.make_schedule(wall)
    cad.make_drawing(wall)
    doc.Analysis.Program = program
    doc.saveAs(str(tmp_path / "wall.FCStd"))
    doc.restore()
    assert shown(doc) == expected
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "wall.FCStd"))
    assert shown(doc) == expected
    doc.recompute()
    assert shown(doc) == ("pass", False, "pass")
