"""What the scripts that run in FreeCAD's window share."""

import os
import subprocess
import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from soutwb.gui import panel
from soutwb.gui.qt import QtCore, QtWidgets


def settle() -> None:
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(1000, loop.quit)
    loop.exec_()


def arrange(window: Any) -> None:
    """Fills the screen with the tree, the 3D view and the checks."""
    docks = {dock.objectName(): dock for dock in window.findChildren(QtWidgets.QDockWidget)}
    tree = docks.get("Combo View") or docks["Model"]
    for dock in docks.values():
        dock.setVisible(dock in (tree, docks[panel.NAME]))
    window.showNormal()
    window.setGeometry(QtWidgets.QApplication.primaryScreen().geometry())
    settle()
    window.resizeDocks([tree, docks[panel.NAME]], [330, 370], QtCore.Qt.Horizontal)


def capture(path: Path, *options: str) -> None:
    """The whole screen. `options` are ImageMagick's."""
    settle()
    subprocess.run(["import", "-window", "root", str(path)], check=True)
    if options:
        subprocess.run(["mogrify", *options, str(path)], check=True)


def run(job: Callable[[Path], object]) -> None:
    """Gives it the folder to write to, then quits. FreeCAD would swallow an exception and stay open."""

    def main() -> None:
        try:
            job(Path(os.environ["SOUTWB_DEMO"]))
        except Exception:  # noqa: BLE001
            traceback.print_exc(file=sys.__stderr__)
            os._exit(1)
        os._exit(0)

    QtCore.QTimer.singleShot(0, main)
