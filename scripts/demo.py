"""Run inside FreeCAD by `make demo`: builds the Guelma wall with a drain and anchors, and writes the four files."""

from pathlib import Path

import FreeCAD
import FreeCADGui

from scripts.screen import arrange, capture, run, settle
from soutwb import cad
from soutwb.gui.camera import look_at
from soutwb.gui.qt import QtWidgets


def demo(folder: Path) -> None:
    window = FreeCADGui.getMainWindow()
    FreeCADGui.activateWorkbench("SoutwbWorkbench")
    FreeCADGui.runCommand("Soutwb_Example")
    document = FreeCAD.ActiveDocument
    if not document.Analysis.Results:
        raise RuntimeError(document.Analysis.Message)
    cad.export_wall(document.Wall, folder / "wall.ifc")
    cad.export_wall(document.Wall, folder / "note.html")
    FreeCADGui.Selection.clearSelection()
    arrange(window)
    for tree in window.findChildren(QtWidgets.QTreeWidget):
        tree.expandAll()
    settle()
    look_at(document.Wall)
    document.saveAs(str(folder / "wall.FCStd"))
    capture(folder / "wall.png")


run(demo)
