"""Run in FreeCAD's window by someone who has only installed the workbench. Writes what they saw to `seen.json`."""

import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui


def try_it():
    seen = {"heavy": [name for name in ("scipy", "matplotlib", "ifcopenshell") if name in sys.modules]}
    seen["workbench"] = FreeCADGui.listWorkbenches()["SoutwbWorkbench"].MenuText
    seen["package"] = sys.modules["soutwb"].__file__
    seen["proxies"] = [name for name in ("soutwb.cad.objects", "soutwb.gui.views") if name in sys.modules]
    FreeCADGui.activateWorkbench("SoutwbWorkbench")
    actions = FreeCADGui.Command.listAll()
    ours = [FreeCADGui.Command.get(name).getAction()[0] for name in actions if name.startswith("Soutwb_")]
    seen["texts"] = [each.text() for each in ours]
    pictures = [FreeCADGui.Command.get(each.objectName()).getInfo()["pixmap"] for each in ours]
    seen["no icon"] = [each for each in pictures if QtGui.QPixmap(each).isNull()]

    from soutwb import cad, load
    from soutwb.gui.commands import EXAMPLES

    seen["examples"] = [load(each.run.args[0]).name for each in EXAMPLES]
    FreeCADGui.runCommand("Soutwb_Example")
    document = FreeCAD.ActiveDocument
    seen["analysis"] = document.Analysis.Verdict
    for name in ("note.html", "wall.ifc"):
        cad.export_wall(document.Wall, name)
    document.saveAs(str(Path("wall.FCStd").resolve()))
    return seen


def main():
    try:
        Path("seen.json").write_text(json.dumps(try_it()))
    except Exception:  # noqa: BLE001
        traceback.print_exc(file=sys.__stderr__)
    os._exit(0)


QtCore.QTimer.singleShot(0, main)
