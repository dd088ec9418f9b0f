"""Run inside FreeCAD by `make tutorial`: follows docs/tutorial.md in the real window, and takes its pictures."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import FreeCAD
import FreeCADGui

from scripts.screen import arrange, capture, run, settle
from soutwb.files import example
from soutwb.gui.camera import look_at
from soutwb.gui.picking import pick
from soutwb.gui.qt import QtCore, QtGui, QtWidgets

_METRES = 1
_SMALL = "+dither", "-colors", "255", "-strip"


def child(name: str) -> Any:
    return next(each for each in FreeCADGui.getMainWindow().findChildren(QtWidgets.QWidget, name) if each.isVisible())


def command(name: str, answer: Callable[[Any], object] | None = None) -> None:
    """`answer` is given the dialog that it opens."""
    if answer:
        soon(answer)
    FreeCADGui.runCommand(f"Soutwb_{name}")
    settle()


def soon(answer: Callable[[Any], object]) -> None:
    QtCore.QTimer.singleShot(700, lambda: answer(QtWidgets.QApplication.activeModalWidget()))


def type_in(name: str, text: str) -> None:
    child(name).selectAll()
    for letter in text:
        QtWidgets.QApplication.sendEvent(
            child(name), QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, letter)
        )


def expect(document: Any, verdict: str) -> None:
    """So that the pictures cannot part from the text."""
    while document.Recomputing or document.Analysis.Verdict == "outdated":
        settle()
    if document.Analysis.Verdict != verdict:
        raise RuntimeError(f"{document.Analysis.Verdict} in place of {verdict}: {document.Analysis.Label2}")


def tutorial(folder: Path) -> None:
    import Draft

    def picture(name: str) -> None:
        capture(folder / f"{name}.png", *_SMALL)

    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Units").SetInt("UserSchema", _METRES)
    FreeCAD.Units.setSchema(_METRES)
    document = FreeCAD.newDocument("Hillside")
    line = Draft.make_wire([FreeCAD.Vector(1000 * x, 1000 * y, 0) for x, y in ((0, 0), (36.86, 0), (50, 7.59))])
    line.FilletRadius = "48 m"
    document.recompute()
    FreeCADGui.activateWorkbench("SoutwbWorkbench")
    arrange(FreeCADGui.getMainWindow())
    FreeCADGui.Selection.addSelection(line)
    command("Wall")
    FreeCADGui.Selection.clearSelection()
    expect(document, "pass")
    picture("path")

    def choose_survey(dialog: Any) -> None:
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(
            str(example("hillside").with_name("hillside-survey.csv"))
        )
        dialog.accept()

    def link(dialog: Any) -> None:
        soon(choose_survey)
        child("read").click()
        dialog.accept()

    command("Terrain", link)
    command("Colour")
    expect(document, "pass")
    picture("terrain")

    document.Footing.ViewObject.doubleClicked()
    settle()
    type_in("heel", "1.6")
    expect(document, "fail")
    picture("editor")
    child("tab.path").click()
    picture("along")
    press_ok()
    settle()
    pick(document.Wall, 4)
    look_at(document.Wall, is_close=True)
    picture("panel")
    pick(document.Wall, 0)
    look_at(document.Wall)

    def size(dialog: Any) -> None:
        child("types").setText("3")
        child("find").click()
        picture("sizing")
        dialog.accept()

    command("Size", size)
    expect(document, "pass")
    picture("sized")


def press_ok() -> None:
    boxes = FreeCADGui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    next(each for each in boxes if each.isVisible()).button(QtWidgets.QDialogButtonBox.Ok).click()


run(tutorial)
