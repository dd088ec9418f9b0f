import FreeCAD
import pytest
from pytest import approx

import soutwb
from soutwb import cad
from soutwb.cad.objects import Analysis
from soutwb.language import speaking
from tests.longwalls import QUICK, long_wall
from tests.walls import project

STALE = "Out of date"


@pytest.fixture
def sheet(doc):
    """Of the plain wall: 8 m long, with 3.3 m³ of concrete a metre."""
    return cad.make_schedule(cad.make_project(project(design=QUICK, drains=[{"level": -4.5}]), doc))


def cells(sheet):
    return {name: sheet.get(name) for name in sheet.PropertiesList if name[0].isupper() and name[1:].isdecimal()}


def is_empty(sheet):
    return sheet.get("A1") == STALE and all(isinstance(each, str) for each in cells(sheet).values())


def reopened(doc, folder):
    doc.saveAs(str(folder / "wall.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    return FreeCAD.openDocument(str(folder / "wall.FCStd"))


def test_it_follows_the_wall_and_never_shows_old_figures(doc, sheet):
    prices = doc.addObject("Spreadsheet::Sheet", "Prices")
    prices.set("A1", "=100 * Schedule.concrete")
    doc.recompute()
    assert prices.get("A1") == approx(2640) and sheet in doc.Wall.getParentGroup().Group
    doc.Wall.Length = 10_000
    assert is_empty(sheet)
    doc.recompute()
    assert (sheet.get("concrete"), prices.get("A1")) == approx((33, 3300))
    assert not [each.Name for each in doc.Objects if "Touched" in each.State or "Invalid" in each.State]
    assert cad.make_schedule(doc.Footing) == sheet


def test_it_follows_an_expression_and_is_empty_while_the_wall_is_wrong(doc, sheet):
    inputs = doc.addObject("Spreadsheet::Sheet", "Inputs")
    inputs.set("A1", "=5 m")
    doc.Wall.setExpression("Length", "Inputs.A1")
    for length, concrete in (("=5 m", 16.5), ("=900 m", None), ("=6 m", 19.8), ("=nonsense", None)):
        inputs.set("A1", length)
        doc.recompute()
        assert sheet.get("concrete") == approx(concrete) if concrete else is_empty(sheet)
    with pytest.raises(soutwb.InputError):
        cad.make_schedule(doc.Wall)


def test_it_waits_while_the_editor_recomputes(doc, sheet, monkeypatch):
    monkeypatch.setattr(Analysis, "is_quiet", True)
    doc.Wall.Length = 10_000
    doc.recompute()
    assert is_empty(sheet)
    monkeypatch.undo()
    doc.recompute()
    assert sheet.get("concrete") == approx(33)


def test_a_long_wall_waits_to_be_asked_again(doc):
    wall = cad.make_project(long_wall(((0, 0), (5, 0)), wall={"panel_length": 1, "type": "gravity"}), doc)
    sheet = cad.make_schedule(wall)
    doc.recompute()
    assert sheet.get("concrete") == approx(5 * 3.3)
    doc.Footing.Heel = 3000
    doc.recompute()
    assert is_empty(sheet) and cad.make_schedule(wall).get("concrete") == approx(5 * 3.8)


def test_undo_and_redo(doc, sheet):
    before = cells(sheet)
    doc.openTransaction("Edit")
    doc.Wall.Length = 10_000
    doc.recompute()
    doc.commitTransaction()
    after = cells(sheet)
    for step, expected in ((doc.undo, before), (doc.redo, after), (doc.undo, before)):
        step()
        assert cells(sheet) == expected
        doc.recompute()
        assert cells(sheet) == expected
    doc.openTransaction("Cancelled")
    doc.removeObject("Drain")
    doc.recompute()
    doc.abortTransaction()
    assert cells(sheet) == before
    doc.openTransaction("Delete")
    doc.removeObject("Wall")
    doc.recompute()
    doc.commitTransaction()
    assert is_empty(sheet)
    doc.undo()
    doc.recompute()
    assert cells(sheet) == before


@pytest.mark.parametrize("name", ["=1+1", "<b>x</b>", "l'été", "3h", "'a", "=a>b"])
def test_a_name_is_still_text_when_the_document_is_opened_again(doc, sheet, name, tmp_path):
    doc.Wall.Label, doc.Drain.Label = name, name * 2
    before = cells(sheet)
    assert before["B2"].strip() == name and f"{name * 2}, gravel" in [str(each).strip() for each in before.values()]
    doc = reopened(doc, tmp_path)
    doc.Schedule.recompute()
    assert cells(doc.Schedule) == before


def test_results_that_are_withdrawn_on_opening_take_the_figures_with_them(doc, sheet, tmp_path):
    with speaking("fr"):
        doc = reopened(doc, tmp_path)
        assert all(isinstance(each, str) for each in cells(doc.Schedule).values())
        doc.recompute()
        assert doc.Schedule.get("concrete") == approx(26.4) and "Béton" in cells(doc.Schedule).values()


def test_a_pasted_part_takes_the_figures_away_at_once(doc, sheet):
    doc.copyObject(doc.Drain)
    assert doc.Analysis.Verdict == "outdated" and is_empty(sheet)
