"""What FreeCAD's own commands do to a wall."""

import shutil

import FreeCAD
import FreeCADGui

from soutwb import cad
from soutwb.gui.qt import QtCore, QtWidgets
from tests.gui.driver import click, select, settle, shown, window
from tests.gui.typist import button, double_click, type_in
from tests.stored.samples import HERE


def new():
    doc = FreeCAD.newDocument()
    cad.make_wall(doc, length=2)
    doc.recompute()
    return doc


def run(command, *objects):
    select(*objects)
    FreeCADGui.runCommand(command)
    settle()


def verdicts_in_tree():
    settle(0.5)
    trees, flags = window().findChildren(QtWidgets.QTreeWidget), QtCore.Qt.MatchStartsWith | QtCore.Qt.MatchRecursive
    return {item.text(0) for tree in trees for item in tree.findItems("Analysis: ", flags)}


def test_a_frozen_object_leaves_no_old_results_in_sight():
    if "Std_ToggleFreeze" not in FreeCADGui.listCommands():
        assert FreeCAD.Version()[0] == "0"
        return
    doc = new()
    sizes = doc.addObject("Spreadsheet::Sheet", "Sizes")
    doc.Footing.setExpression("Heel", "Sizes.A1")

    def with_heel(metres):
        sizes.set("A1", f"={metres} m")
        doc.recompute()
        return shown()[0]

    for obj in (doc.Footing, doc.Analysis):
        assert with_heel(2.2) == "Wall: PASS"
        run("Std_ToggleFreeze", obj)
        assert with_heel(0.1) == "Wall: ERROR" and "could not be recomputed" in shown()[2]
        assert verdicts_in_tree() == {"Analysis: ERROR"}
        run("Std_ToggleFreeze", obj)
        assert with_heel(0.1) == "Wall: FAIL" and verdicts_in_tree() == {"Analysis: FAIL"}
    assert with_heel(2.2) == "Wall: PASS" and doc.Diagrams.ViewObject.Proxy.root.getNumChildren()
    run("Std_ToggleFreeze", doc.Diagrams, doc.Reinforcement)
    assert with_heel(0.1) == "Wall: FAIL"
    assert doc.Reinforcement.Shape.isNull() and not doc.Diagrams.ViewObject.Proxy.root.getNumChildren()


def test_revert_empties_the_schedule_of_an_earlier_version(tmp_path):
    doc = FreeCAD.openDocument(str(shutil.copy(HERE / "format-1" / "gravity.FCStd", tmp_path)))
    doc.recompute()
    concrete = doc.Schedule.get("concrete")
    doc.Schedule.ViewObject.doubleClicked()
    settle()
    doc.restore()
    settle()
    assert (doc.Analysis.Verdict, doc.Schedule.get("A1")) == ("outdated", "Out of date")
    doc.recompute()
    assert doc.Schedule.get("concrete") == concrete


def test_a_drawing_of_another_version_opens_stamped_as_outdated(tmp_path):
    doc = new()
    click("Drawing")
    doc.Analysis.Program = "0.0.1"
    doc.saveAs(str(tmp_path / "wall.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "wall.FCStd"))
    settle()
    assert doc.Sheet.Verdict == "outdated"


def test_check_recomputes_a_document_that_skips_recomputes():
    doc = new()
    doc.RecomputesFrozen = True
    doc.Footing.Heel = 100
    click("Check")
    assert shown()[0] == "Wall: FAIL"


def test_cancel_takes_back_a_closed_step_when_the_list_of_undos_is_full():
    doc = new()
    for count in range(30):
        doc.openTransaction("Note")
        doc.Wall.Label2 = str(count)
        doc.commitTransaction()
    assert doc.UndoCount < 30
    double_click(doc.Footing)
    type_in("heel", "0.4 m")
    FreeCAD.closeActiveTransaction()
    type_in("toe", "0.3 m")
    button("Cancel")
    assert (doc.Footing.Heel.Value, doc.Footing.Toe.Value, doc.Wall.Label2) == (2200, 800, "29")


def test_a_wall_can_be_deleted_along_with_its_parts_and_brought_back():
    doc = new()
    before = cad.project_of(doc.Wall)
    run("Std_Delete", doc.Wall, doc.Footing, doc.Analysis)
    assert [obj.Name for obj in doc.Objects] == ["RetainingWall"]
    run("Std_Undo")
    doc.recompute()
    assert (cad.project_of(doc.Wall), doc.Analysis.Verdict) == (before, "pass")
