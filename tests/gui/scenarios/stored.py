"""What is stored or released, as the window sees it."""

import shutil

import FreeCAD

from soutwb.cad import graph
from tests.gui.driver import report, select, shown
from tests.stored import interface
from tests.stored.samples import HERE
from tests.stored.test_newer import newer_document


def test_the_commands_and_view_providers_that_were_released_are_still_there():
    interface.compare(interface.with_screen(), window=True)


def test_documents_that_were_saved_in_a_window_open_with_their_views(tmp_path):
    paths = [each for name in ("gravity", "diaphragm", "gravity-long") for each in HERE.glob(f"format-*/{name}.FCStd")]
    assert paths
    for path in paths:
        document = FreeCAD.openDocument(str(shutil.copy(path, tmp_path)))
        views = {type(obj.ViewObject.Proxy).__module__ for obj in document.Objects if graph.key_of(obj)}
        document.recompute()
        assert views == {"soutwb.gui.views"} and document.Analysis.Results
        assert "blocked" not in report().toPlainText().lower()
        FreeCAD.closeDocument(document.Name)


def test_the_schedule_of_an_earlier_version_is_emptied_on_opening_and_can_be_pasted(tmp_path):
    document = FreeCAD.openDocument(str(shutil.copy(HERE / "format-1" / "gravity.FCStd", tmp_path)))
    assert (document.Analysis.Verdict, document.Schedule.get("A1")) == ("outdated", "Out of date")
    document.recompute()
    other = FreeCAD.newDocument()
    other.copyObject(document.Objects)
    other.recompute()
    assert other.Schedule.get("concrete") == document.Schedule.get("concrete") > 0


def test_a_newer_document_says_so_and_has_no_file_to_be_saved_over(tmp_path):
    document = FreeCAD.openDocument(str(newer_document(tmp_path)))
    select(document.Wall)
    _, rows, notes = shown()
    assert not rows and "newer soutwb" in notes
    assert "left as it is" in report().toPlainText() and not document.FileName
