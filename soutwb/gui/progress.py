"""Shows long work in the status bar, with a button that stops it."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import FreeCADGui

from soutwb.cad.reading import StoppedError
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.language import tr

if TYPE_CHECKING:
    from soutwb.engine.alignment.cache import Progress

NAME = "SoutwbProgress"
KEEPS_INPUT = "soutwbKeepsInput"
"""A widget with this property can be used meanwhile, and must itself hold its changes back."""
_QUIET = 0.3
"""Work that takes less than this many seconds shows nothing."""
_Event = QtCore.QEvent
_INPUT = {
    *(_Event.MouseButtonPress, _Event.MouseButtonRelease, _Event.MouseButtonDblClick, _Event.KeyPress),
    *(_Event.Shortcut, _Event.ContextMenu, _Event.Drop, _Event.Close),
}
_running: list[_Bar] = []


def stop() -> None:
    for bar in _running:
        bar.is_stopped = True


@contextmanager
def watched(label: str) -> Iterator[Progress]:
    _running.append(bar := _Bar(label))
    try:
        yield bar.report
    finally:
        _running.remove(bar)
        bar.remove()


class _Bar(QtCore.QObject):
    """Events must be handled for the button to work, but the document must not be touched while it recomputes."""

    def __init__(self, label: str) -> None:
        super().__init__()
        self.label, self.started, self.is_stopped = label, time.monotonic(), False
        self.widget: Any = None

    def report(self, done: int, count: int) -> None:
        if time.monotonic() - self.started < _QUIET:
            return
        if self.widget is None:
            self._show()
        self.bar.setRange(0, count)
        self.bar.setValue(done)
        application = QtWidgets.QApplication.instance()
        application.installEventFilter(self)
        try:
            application.processEvents()
        finally:
            application.removeEventFilter(self)
        if self.is_stopped:
            raise StoppedError

    def _show(self) -> None:
        self.widget, self.bar = QtWidgets.QWidget(objectName=NAME), QtWidgets.QProgressBar()
        self.widget.setProperty(KEEPS_INPUT, True)
        title = QtWidgets.QLabel(tr("Checking the panels of {wall}", wall=self.label), textFormat=QtCore.Qt.PlainText)
        button = QtWidgets.QPushButton(tr("Stop"), focusPolicy=QtCore.Qt.NoFocus, toolTip=tr("Escape stops it too"))
        button.clicked.connect(lambda _=False: stop())
        layout = QtWidgets.QHBoxLayout(self.widget)
        layout.setContentsMargins(0, 0, 0, 0)
        for each in (title, self.bar, button):
            layout.addWidget(each)
        self.widget.setMaximumHeight(FreeCADGui.getMainWindow().statusBar().height() - 4)
        FreeCADGui.getMainWindow().statusBar().addPermanentWidget(self.widget)

    def remove(self) -> None:
        if self.widget is not None:
            FreeCADGui.getMainWindow().statusBar().removeWidget(self.widget)
            self.widget.setParent(None)
            self.widget.deleteLater()

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if not isinstance(event, QtCore.QEvent) or event.type() not in _INPUT:
            return False
        if event.type() == _Event.KeyPress and event.key() == QtCore.Qt.Key_Escape:
            stop()
            return True
        if watched.isWindowType() or _keeps_input(watched):  # a window only passes input on to its widgets
            return False
        event.ignore() if event.type() == _Event.Close else event.accept()
        return True


def _keeps_input(obj: Any) -> bool:
    return obj is not None and (bool(obj.property(KEEPS_INPUT)) or _keeps_input(obj.parent()))
