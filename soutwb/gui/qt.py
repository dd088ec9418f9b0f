"""Qt, through the wrapper that FreeCAD ships for whichever version it uses."""

from typing import Any

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

# Qt 6 moved these out of the widgets.
QAction, QShortcut = (getattr(QtGui, name, None) or getattr(QtWidgets, name) for name in ("QAction", "QShortcut"))

__all__ = ["QAction", "QShortcut", "QtCore", "QtGui", "QtWidgets", "run_dialog"]


def run_dialog(dialog: Any) -> bool:
    """Whether it was accepted. PySide2 has only `exec_`, which PySide6 is to drop."""
    return bool((getattr(dialog, "exec", None) or dialog.exec_)())
