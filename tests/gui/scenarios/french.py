"""The workbench in French, in a FreeCAD that stays in English."""

import FreeCAD
import pytest

from soutwb.gui import panel
from soutwb.gui.qt import QtWidgets
from soutwb.gui.translation import use_language
from tests.gui.driver import action, click, menu, settle, shown, toolbars, window
from tests.gui.typist import type_in_cell


@pytest.fixture
def french():
    use_language("fr")
    settle()
    yield
    use_language("en")
    settle()


def test_the_commands_menus_and_toolbars_are_french(french):
    assert [action(name).text() for name in ("Check", "Size", "Diaphragm")] == [
        "Vérifier",
        "Dimensionner...",
        "Paroi moulée",
    ]
    assert "barbacanes" in action("Drain").toolTip()
    assert [each.windowTitle() for each in toolbars()] == ["Nouveau mur de soutènement", "Murs de soutènement"]
    assert "Mur de Guelma" in [each.text() for each in menu("Exemples").actions()]
    assert menu("Murs de soutènement").actions()


def test_an_open_wall_follows_a_change_of_language():
    doc = click("Wall")
    try:
        use_language("fr")
        headline, rows, _ = shown()
        assert headline == "Wall\xa0: SATISFAIT" and rows["Glissement"][0] == "SATISFAIT" and "Patin, flexion" in rows
        assert window().findChild(QtWidgets.QDockWidget, panel.NAME).windowTitle() == "Vérifications du mur"
        assert "bêche" in doc.Footing.getDocumentationOfProperty("KeyDepth")
        assert "Pression des terres" in doc.Diagrams.Figure
    finally:
        use_language("en")
    assert shown()[0] == "Wall: PASS" and action("Check").text() == "Check"
    assert "Earth pressure" in doc.Diagrams.Figure and doc.Analysis.Label == "Analysis: PASS"


def test_the_stages_are_typed_in_french(french):
    seen = []

    def answer(dialog):
        table = dialog.findChild(QtWidgets.QTableWidget, "stages")
        type_in_cell(table, 0, 2, "-99 m")
        dialog.accept()
        seen.extend([table.item(0, 0).text(), dialog.findChild(QtWidgets.QLabel, "problem").text()])
        seen.extend(each.text() for each in dialog.findChildren(QtWidgets.QPushButton))
        dialog.reject()

    click("SheetPiles")
    assert FreeCAD.ActiveDocument.Wall.Label == "Mur" and shown()[1]["Fiche"][0] == "SATISFAIT"
    click("Stages", answer)
    assert seen[0] == "Phase 1" and seen[1].startswith("Phase 1, Terrasser à\xa0: -99 m déchausse le pied")
    assert "Annuler" in seen
