"""Qt, through the wrapper that FreeCAD ships for whichever version it uses."""

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

# Qt 6 moved these out of the widgets.
QAction, QShortcut = (getattr(QtGui, name, None) or getattr(QtWidgets, name) for name in ("QAction", "QShortcut"))

__all__ = ["QAction", "QShortcut", "QtCore", "QtGui", "QtWidgets"]
