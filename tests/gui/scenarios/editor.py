"""What a user does in the editor and in the preferences."""

import math

import FreeCAD
import FreeCADGui
import pytest

import soutwb
from soutwb import cad
from soutwb.cad import preferences
from soutwb.files import example
from soutwb.gui import actions
from soutwb.gui.editor import task
from soutwb.gui.editor.layout import LAYOUTS
from soutwb.gui.qt import QShortcut, QtCore, QtGui, QtWidgets
from soutwb.language import language
from tests.gui.driver import action, click, named_anywhere, read_into, report, select, settle, shown, window
from tests.gui.typist import (
    Qt,
    button,
    dimensions,
    double_click,
    editor,
    find,
    in_sight,
    is_open,
    no_pause,
    paste,
    pick,
    press,
    problem,
    texts,
    type_in,
    type_in_cell,
    type_into,
    verdict,
)

MILLIMETRES, METRES, FEET = 0, 1, 7


@pytest.fixture(autouse=True)
def settings(monkeypatch):
    monkeypatch.setattr("soutwb.gui.editor.session._PAUSE", 150)
    yield
    FreeCAD.Units.setSchema(MILLIMETRES)
    FreeCAD.ParamGet(preferences.PATH).Clear()


def use_units(doc, schema):
    if hasattr(doc, "UnitSystem"):  # from FreeCAD 1.0
        doc.UnitSystem = schema
    FreeCAD.Units.setSchema(schema)


def new(schema=METRES, **values):
    doc = FreeCAD.newDocument()
    cad.make_wall(doc, **{"length": 2} | values)
    doc.recompute()
    use_units(doc, schema)
    return doc


def test_typing_redraws_and_ok_is_one_undo_step_that_is_saved(tmp_path):
    doc = new()
    doc.Footing.Toe = 812.3456789
    doc.recompute()
    before, steps = cad.project_of(doc.Wall), doc.UndoCount
    double_click(doc.Footing)
    assert (verdict(), find("toe").text(), find("heel").text()) == ("PASS", "0.8123", "2.2")
    with no_pause():
        type_in("heel", "0,45")
        assert "0.45" in dimensions() and "2.20" not in dimensions()
        assert (verdict(wait=False), find("bars").checks) == ("Checking…", [])
    assert verdict() == "FAIL"
    shares = [check.utilisation or math.inf for check in find("bars").checks if check.made and not check.rule]
    assert shares[0] > 1 and shares == sorted(shares, reverse=True)
    type_in("toe", "0.8123")
    find("tab.wall").click()
    type_in("height", "420 cm")
    button("Ok")
    after = cad.project_of(doc.Wall)
    assert (after.footing.heel, after.wall.height, after.footing.toe) == (0.45, 4.2, before.footing.toe)
    assert not is_open() and (doc.UndoCount, shown()[0]) == (steps + 1, "Wall: FAIL")
    FreeCADGui.runCommand("Std_Undo")
    assert (cad.project_of(doc.Wall), shown()[0]) == (before, "Wall: PASS")
    FreeCADGui.runCommand("Std_Redo")
    doc.saveAs(str(tmp_path / "wall.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    doc = FreeCAD.openDocument(str(tmp_path / "wall.FCStd"))
    use_units(doc, METRES)
    double_click(doc.Footing)
    assert (cad.project_of(doc.Wall), find("heel").text(), verdict()) == (after, "0.45", "FAIL")
    button("Ok")
    assert doc.UndoCount == 0


def test_cancel_and_escape_restore_added_and_deleted_rows():
    doc = new()
    before, names = cad.project_of(doc.Wall), {obj.Name for obj in doc.Objects}
    for leave in (lambda: button("Cancel"), lambda: editor().findChild(QShortcut).activated.emit()):
        double_click(doc.Surcharge)
        find("delete").click()
        for key in ("layers", "water"):
            find(f"tab.{key}").click()
            find("add").click()
        type_in("back", "-1")
        edited = cad.project_of(doc.Wall)
        assert (len(edited.layers), edited.surcharges, edited.water.back, verdict()) == (2, (), -1, "FAIL")
        leave()
        assert not is_open() and FreeCADGui.ActiveDocument.getInEdit() is None
        assert (cad.project_of(doc.Wall), {obj.Name for obj in doc.Objects}) == (before, names)
        assert (shown()[0], doc.UndoCount) == ("Wall: PASS", 0)


def test_what_cannot_be_read_is_kept_marked_and_refused():
    doc = new(MILLIMETRES)
    double_click(doc.Footing)
    type_in("heel", "2.5")
    assert problem() == "Footing, Heel: the unit of 2.5 is in doubt; write 2.5 m or 2.5 mm"
    assert shown()[0] == "Wall: OUTDATED" and not find("section").is_current
    find("tab.layers").click()
    button("Ok")
    assert is_open() and find("heel").text() == "2.5" and "background" in find("heel").styleSheet()
    type_in("heel", "2.5 m")
    find("tab.layers").click()
    table = find("layers")
    digit = QtGui.QKeyEvent(QtCore.QEvent.ShortcutOverride, Qt.Key_2, Qt.NoModifier, "2")
    QtWidgets.QApplication.sendEvent(table, digit)
    assert digit.isAccepted()
    type_in_cell(table, 0, 4, "95")
    assert problem() == "Soil, φ′: 95° is out of range; allowed: 0° to 60°" and "95°" in table.item(0, 4).toolTip()
    type_in_cell(table, 0, 4, "33")
    type_in_cell(table, 0, 4, "20", last=Qt.Key_Escape)
    assert is_open() and (doc.Layer.FrictionAngle.Value, verdict()) == (33, "PASS")
    find("tab.water").click()
    find("add").click()
    find("more").click()
    type_in("back_low", "-500")
    assert problem().startswith("Water, High water behind: ") and "background" in find("back").styleSheet()
    settle()
    assert doc.Analysis.Verdict == "error" and report().toPlainText() == ""
    button("Ok")
    assert (doc.Footing.Heel.Value, shown()[0]) == (2500, "Wall: ERROR")


def test_layers_are_pasted_in_french_and_copied():
    doc = new(MILLIMETRES)
    double_click(doc.Layer)
    table = find("layers")
    paste(table, "Remblai\t-2,5\t18\t20\t30\t0\nSable\t\t19\t21\t35\t0")
    assert "write -2,5 m or -2,5 mm" in problem()
    headings = "Couche;Cohésion (kPa);Cote de base (m);γ (kN/m³);φ' (°);EM (MPa)"
    paste(table, f"{headings}\nRemblai;0;-2,5;18;30;8\n;;\nArgile;12,5;-6;19,5;24;6\nMarne;20;;21;33;40\n")
    layers = cad.project_of(doc.Wall).layers
    assert [(each.name, each.floor, each.cohesion, each.pressuremeter_modulus) for each in layers] == [
        ("Remblai", -2.5, 0, 8000),
        ("Argile", -6, 12.5, 6000),
        ("Marne", None, 20, 40000),
    ]
    paste(table, "Nom\tProfondeur (m)\tφ\nA\t3\t30")
    assert "“Profondeur (m)” is not known" in find("notice").text() and cad.project_of(doc.Wall).layers == layers
    find("copy").click()
    copied = QtWidgets.QApplication.clipboard().text().splitlines()
    assert copied[0].startswith("Name\tBottom (mm)\tγ (kN/m³)") and copied[2] == "Argile\t-6000\t19.5\t21\t24\t12.5"
    table.go_to(1, 0)
    find("up").click()
    table.go_to(2, 0)
    find("delete").click()
    assert [row[:2] for row in texts(table)] == [["Argile", "-2500"], ["Remblai", ""]]


def test_loads_and_stages_are_pasted():
    doc = new(type="sheet-pile")
    double_click(doc.Surcharge)
    paste(find("surcharges"), "Name\tType\tq\tLine load\nRoad\tuniform\t12\t\nRail\tline\t5\t40")
    assert [(each.pressure, each.line_load) for each in cad.project_of(doc.Wall).surcharges] == [(12, None), (None, 40)]
    assert "Rail (Pressure)" in find("notice").text()
    find("tab.struts").click()
    find("add").click()
    find("tab.stages").click()
    table = find("stages")
    paste(table, "Install\tDig to (m)\tPut on\n\t-1,5\t\nStrut\t-4\tCrane")
    assert problem() == "Stage 2, Put on: “Crane” is unknown; allowed: Road, Rail"
    type_in_cell(table, 1, 8, "Rail")
    type_in_cell(table, 1, 2, "-12")
    assert problem().startswith("Stage 2, Dig to: ") and "toe" in table.item(1, 2).toolTip()
    type_in_cell(table, 1, 2, "-4")
    assert (doc.Ground.Front.Value, doc.Stage001.Install, doc.Stage001.Load) == (0, [doc.Strut], [doc.Surcharge001])
    table.selectAll()
    press(table, Qt.Key_Delete)
    assert len(texts(table)) == 2 and "at least one" in find("notice").text()
    find("tab.struts").click()
    find("delete").click()
    assert cad.project_of(doc.Wall).stages[1].install == ()


def test_points_and_courses_are_tables():
    doc = new(type="slope")
    double_click(doc.Wall)
    paste(find("profile.rows"), "x (m);z (m)\n0;100\n5;102,5\n9;106")
    assert cad.project_of(doc.Wall).ground.profile.points == ((0, 100), (5, 102.5), (9, 106))
    button("Cancel")
    doc = new(type="gabion")
    double_click(doc.Wall)
    type_in_cell(find("courses.rows"), 2, 1, "2.5")
    assert cad.project_of(doc.Wall).wall.courses[2] == (1, 2.5, 0) and "2.50" in dimensions()
    pick("type", "Nailed")
    assert in_sight("tab.nails") and in_sight("height") and not in_sight("courses.rows") and verdict() == "ERROR"


def test_expressions_and_read_only_properties_are_shown_and_left():
    doc = new(FEET)
    doc.Footing.setExpression("Heel", "Wall.Height / 2")
    doc.Layer.setEditorMode("Cohesion", 1)
    doc.recompute()
    double_click(doc.Wall)
    assert "Unit: ft." in find("height").toolTip() and "Usual: 3.281 ft to 32.808 ft." in find("height").toolTip()
    type_in("height", "12' 6\"")
    assert "12.50" in dimensions() and verdict() and "6.25" in dimensions()
    find("tab.footing").click()
    type_in("heel", "3")
    assert (find("heel").text(), doc.Footing.Heel.Value) == ("6.25", pytest.approx(1905))
    assert "Wall.Height / 2" in find("heel").toolTip()
    find("tab.layers").click()
    paste(find("layers"), "35\t10", 0, 4)
    assert (doc.Layer.FrictionAngle.Value, doc.Layer.Cohesion.Value) == (35, 0) and "Soil (c′)" in find("notice").text()


def test_undoing_and_closing_while_the_editor_is_open():
    doc = new()
    double_click(doc.Footing)
    type_in("heel", "0.4")
    assert verdict() == "FAIL"
    FreeCADGui.runCommand("Std_Undo")
    assert (find("heel").text(), verdict()) == ("2.2", "PASS") and "2.20" in dimensions()
    FreeCADGui.runCommand("Std_Redo")
    with no_pause():
        type_in("toe", "1")
        doc.Footing.Thickness = 555
        assert (find("heel").text(), find("thickness").text(), verdict(wait=False)) == ("0.4", "0.555", "Checking…")
    button("Cancel")
    assert (doc.Footing.Heel.Value, doc.Footing.Toe.Value, doc.Analysis.Verdict) == (2200, 800, "pass")
    double_click(doc.Footing)
    type_in("heel", "1")
    FreeCAD.closeDocument(doc.Name)
    assert not is_open() and FreeCAD.getActiveTransaction() is None
    actions.new_wall(cad.make_wall)
    double_click(FreeCAD.ActiveDocument.Layer)
    FreeCADGui.runCommand("Std_Undo")
    assert not is_open() and FreeCAD.ActiveDocument.Objects == []


def test_what_is_typed_during_a_recompute_waits_for_its_end():
    doc, seen = new(), []

    class Typist:
        def slotRecomputedObject(self, obj):
            if obj == doc.Analysis and not seen:
                type_in("heel", "0.4")
                seen.append((doc.Footing.Heel.Value, verdict(wait=False)))

    double_click(doc.Footing)
    type_in("heel", "2.4")
    FreeCAD.addDocumentObserver(typist := Typist())
    try:
        assert (verdict(), seen, doc.Footing.Heel.Value) == ("FAIL", [(2400, "Checking…")], 400)
    finally:
        FreeCAD.removeDocumentObserver(typist)


def fills_its_room():
    """FreeCAD 1.1 lays the task view out in several steps, with a repaint between them."""
    for _ in range(40):
        settle()
        widgets = editor(), task._open[0].fitter.area
        bottom, end = (each.mapTo(window(), each.rect().bottomLeft()).y() for each in widgets)
        if end - 40 < bottom < window().height() and editor().y() < 20:
            return True
    return False


def test_the_editor_follows_the_height_of_the_window():
    window().resize(1366, 768)
    double_click(cad.make_wall(new()))
    assert fills_its_room()
    for height in (1000, 768):
        window().resize(1366, height)
        settle(1)
        assert fills_its_room()
    button("Cancel")


def test_every_page_of_each_family_opens_and_changes_nothing():
    window().resize(1366, 768)
    doc = FreeCAD.newDocument()
    for kind in ("counterfort", "soldier-pile", "reinforced-soil", "nailed", "slope"):
        wall = cad.make_wall(doc, type=kind)
        before = cad.project_of(wall)
        doc.RecomputesFrozen = True
        double_click(wall)
        tabs = [key for key in LAYOUTS if editor().findChild(QtWidgets.QWidget, f"tab.{key}").isVisible()]
        for key in tabs:
            find(f"tab.{key}").click()
            assert in_sight(f"page.{key}")
        assert dimensions() and ("stages" in tabs) == before.wall.is_embedded
        assert fills_its_room() and window().height() <= 768
        button("Ok")
        assert cad.project_of(wall) == before
        for obj in reversed(doc.Objects):
            doc.removeObject(obj.Name)


def test_a_closed_editor_leaves_no_dead_wrapper_for_other_widgets():
    doc = new()
    wall, doc.RecomputesFrozen = cad.make_wall(doc), True
    for _ in range(15):
        double_click(wall)
        assert named_anywhere("SoutwbEditor")
        button("Ok")


def test_the_edit_command_and_the_context_menu():
    doc, messages = new(), []
    cad.make_wall(doc)
    select()
    click("Edit", read_into(messages))
    assert "Select one wall" in messages[0] and not is_open()
    select(doc.Ground001)
    click("Edit")
    FreeCADGui.Command.update()
    assert in_sight("page.ground") and FreeCADGui.ActiveDocument.getInEdit().Object == doc.Wall001
    type_in("front", "-3.25")
    settle()
    assert not action("Drain").isEnabled()
    FreeCADGui.ActiveDocument.resetEdit()
    assert not is_open() and (doc.Ground001.Front.Value, doc.Analysis001.Verdict) == (-3250, "pass")
    menu = QtWidgets.QMenu()
    doc.Layer.ViewObject.Proxy.setupContextMenu(doc.Layer.ViewObject, menu)
    menu.actions()[0].trigger()
    assert in_sight("page.layers")
    button("Cancel")
    FreeCADGui.ActiveDocument.setEdit(doc.Analysis)
    assert is_open() and in_sight("page.design")


def test_new_walls_start_from_the_preferences_and_nothing_else_does():
    seen = []

    def fill_in():
        if (dialog := QtWidgets.QApplication.activeModalWidget()) is None:
            QtCore.QTimer.singleShot(50, fill_in)
            return
        try:
            page = dialog.findChild(QtWidgets.QWidget, "SoutwbPreferences")
            page.findChild(QtWidgets.QComboBox, "Code").setCurrentText("MUR 73")
            for name, text in (("ConcreteStrength", "35"), ("WallCover", "4,5 cm"), ("SteelStrength", "5")):
                type_into(page.findChild(QtWidgets.QLineEdit, name), text)
            seen.append(page.findChild(QtWidgets.QLabel, "problem").text())
        finally:
            dialog.accept()

    QtCore.QTimer.singleShot(0, fill_in)
    FreeCADGui.showPreferences("Retaining walls", 0)
    assert seen == ["Bar steel fyk: 5 MPa is out of range; allowed: 400 MPa to 600 MPa"] and language() == "en"
    doc = click("Wall")
    made = cad.project_of(doc.Wall)
    assert (made.design.code, made.wall.concrete_strength, made.wall.cover) == ("mur73", 35e3, 0.045)
    assert made.wall.steel_strength == 500e3 and cad.project_of(cad.make_wall(doc)).wall.nominal_cover == 0.04
    FreeCAD.newDocument()
    assert cad.project_of(click("Example").Wall) == soutwb.load(example("guelma"))
