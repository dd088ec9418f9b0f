"""The script that FreeCAD's window is started with: runs the scenarios once its event loop is going."""

import os
import sys
from pathlib import Path

import pytest

from soutwb.gui.qt import QtCore


def run():
    folder = Path(os.environ["SOUTWB_TEST_FOLDER"])
    (folder / "loaded.txt").write_text("\n".join(sys.modules))
    options = [f"--junitxml={folder / 'report.xml'}", "-p", "no:cacheprovider", "-p", "no:faulthandler"]
    try:
        pytest.main([*os.environ["SOUTWB_SCENARIOS"].split(os.pathsep), *options])
    finally:
        os._exit(0)


QtCore.QTimer.singleShot(0, run)
