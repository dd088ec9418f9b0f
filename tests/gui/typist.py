"""Types, pastes and reads in the editor and in its tables."""

import time
from contextlib import contextmanager
from unittest.mock import patch

import FreeCADGui

from soutwb.gui.editor import session, task
from soutwb.gui.qt import QtCore, QtGui, QtWidgets
from tests.gui.driver import settle, window

Qt = QtCore.Qt


def editor():
    QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
    return window().findChild(QtWidgets.QWidget, task.NAME)


def is_open():
    settle(0.02)
    return bool(FreeCADGui.Control.activeDialog())


def double_click(obj):
    assert obj.ViewObject.doubleClicked()
    settle(0.05)
    if editor() is not None and not editor().isVisible():  # FreeCAD 1.1 takes a moment to lay it over the 3D view
        settle(1)


def find(name, kind=QtWidgets.QWidget):
    """The widget of that name which is in sight."""
    settle(0.01)
    (found,) = (each for each in editor().findChildren(kind, name) if each.isVisible())
    return found


def in_sight(name):
    settle(0.01)
    return any(each.isVisible() for each in editor().findChildren(QtWidgets.QWidget, name))


def press(widget, key, text="", modifier=Qt.NoModifier):
    QtWidgets.QApplication.sendEvent(widget, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, key, modifier, text))
    settle(0.005)


def type_into(widget, text):
    widget.selectAll()
    for letter in text:
        press(widget, 0, letter)
    if not text:
        press(widget, Qt.Key_Backspace)


def type_in(name, text):
    type_into(find(name, QtWidgets.QLineEdit), text)


def pick(name, text):
    box = find(name, QtWidgets.QComboBox)
    box.setCurrentText(text)
    box.activated.emit(box.currentIndex())


def type_in_cell(table, row, column, text, last=Qt.Key_Return):
    table.go_to(row, column)
    table.edit(table.currentIndex())
    cell = table.indexWidget(table.currentIndex())
    type_into(cell, text)
    press(cell, last)


def paste(table, text, row=0, column=0):
    QtWidgets.QApplication.clipboard().setText(text)
    table.go_to(row, column)
    press(table, Qt.Key_V, modifier=Qt.ControlModifier)


def texts(table):
    settle(0.01)
    return [[table.item(row, each).text() for each in range(table.columnCount())] for row in range(table.rowCount())]


def button_box():
    return next(each for each in window().findChildren(QtWidgets.QDialogButtonBox) if each.isVisible())


def button(which):
    button_box().button(getattr(QtWidgets.QDialogButtonBox, which)).click()
    settle(0.02)


@contextmanager
def no_pause():
    """The typing goes on, however slow the machine."""
    with patch.object(session, "_PAUSE", 600_000):
        yield
    task._open[0].session.recompute_later()


def verdict(wait=True):
    end = time.monotonic() + 60
    while (text := find("verdict").text()) == "Checking…" and wait and time.monotonic() < end:
        pass
    return text.split(" —")[0]


def problem():
    return find("problem").toPlainText().removesuffix(" Show me")


def dimensions():
    return [label.text for label in find("section").figure.labels]
