"""The task panel, and how it opens and closes."""

from functools import partial
from typing import Any

import FreeCAD
import FreeCADGui

from soutwb.cad import graph
from soutwb.cad.longwall import LongWall
from soutwb.cad.properties import Object
from soutwb.files import icon
from soutwb.gui import actions, panel, progress
from soutwb.gui.editor.bars import Bars
from soutwb.gui.editor.drawing import Drawing
from soutwb.gui.editor.faults import Fault, fault_in
from soutwb.gui.editor.layout import LAYOUTS
from soutwb.gui.editor.pages import Page, is_offered, page_for
from soutwb.gui.editor.pathpage import PathPage
from soutwb.gui.editor.session import Session
from soutwb.gui.editor.stored import ALONG
from soutwb.gui.editor.widgets import column_layout
from soutwb.gui.qt import QShortcut, QtCore, QtGui, QtWidgets
from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.usage import has_field

NAME = "SoutwbEditor"
_WIDTH = 68
"""In letters."""
_RETRY = 50
_open: list["Task"] = []


def edit(obj: Object) -> None:
    """Opens the editor on the page of a part, or turns to that page if it is open."""
    wall = graph.wall_of(obj)
    if wall is None:
        raise InputError(obj.Label, tr("belongs to no wall; choose one in its Wall property"))
    if not FreeCADGui.Control.activeDialog():
        FreeCADGui.getDocument(wall.Document.Name).setEdit(wall, 0)
    if not _open or _open[0].session.wall != wall:
        raise InputError("", tr("Close the task panel that is open first."))
    FreeCADGui.Control.showTaskView()
    _open[0].go_to(obj)


def edit_selection() -> None:
    wall = actions.chosen_wall()
    edit(next((obj for obj in FreeCADGui.Selection.getSelection() if graph.wall_of(obj) == wall), wall))


def edit_stages() -> None:
    """The dialog knows nothing of stations, so a long wall's stages are edited here."""
    wall = actions.chosen_wall()
    if LongWall.of(wall) is None:
        actions.edit_stages()
    else:
        edit(wall)
        _open[0].tabs["stages"].click()


def start(wall: Object) -> bool:
    """FreeCAD puts the wall in edit, never a part: the editor may delete that."""
    if FreeCADGui.Control.activeDialog():
        return False
    _open[:] = [task := Task(wall)]
    FreeCADGui.Control.showDialog(task)
    task.take_room()
    task.go_to(wall)
    return True


def finish(wall: Object) -> None:
    """FreeCAD has ended the edit by itself, which as elsewhere keeps it; unless some of it could not be read."""
    for task in [each for each in _open if each.session.wall == wall]:
        session = task.session
        (session.discard if session.unread() else session.keep)(recompute=False)
        QtCore.QTimer.singleShot(0, partial(_recompute, session.document.Name))
        task.close()


def _recompute(name: str) -> None:
    document = FreeCAD.listDocuments().get(name)
    if document is not None and not document.Recomputing:
        document.recompute()


class Task:
    def __init__(self, wall: Object) -> None:
        self.session = Session(wall, self.refresh, self._lose)
        self.form = _Frame(objectName=NAME, windowTitle=wall.Label, windowIcon=QtGui.QIcon(icon("edit")))
        self.form.setProperty(progress.KEEPS_INPUT, True)
        self.drawing, self.bars = Drawing(self.session.lengths), Bars(self._show_fault)
        self.key, self.fault, self.dock = "wall", Fault(""), None
        self.pages: dict[str, Page] = {}
        self.stack, self.tabs = QtWidgets.QStackedWidget(), {key: self._tab(key) for key in LAYOUTS}
        lower, row = QtWidgets.QWidget(), QtWidgets.QHBoxLayout()
        row.setSpacing(0)
        for tab in self.tabs.values():
            row.addWidget(tab)
        row.addStretch()
        layout = column_layout(lower, 2)
        layout.addLayout(row)
        layout.addWidget(self.stack, 1)
        splitter = QtWidgets.QSplitter(QtCore.Qt.Vertical, childrenCollapsible=False)
        for widget in (self.drawing, self.bars, lower):
            splitter.addWidget(widget)
        splitter.setSizes([3700, 1550, 4750])
        column_layout(self.form).addWidget(splitter)
        # From the 3D view, FreeCAD's own Escape would end the edit and keep it.
        self.escape = QShortcut(QtGui.QKeySequence(QtCore.Qt.Key_Escape), self.form)
        self.escape.activated.connect(lambda: QtCore.QTimer.singleShot(0, self.reject))
        self.fitter = _Fitter(self.form)

    def _tab(self, key: str) -> Any:
        tab = QtWidgets.QToolButton(objectName=f"tab.{key}", checkable=True, autoRaise=True, autoExclusive=True)
        tab.setIcon(QtGui.QIcon(icon(LAYOUTS[key].icon)))
        tab.setIconSize(QtCore.QSize(*[self.form.fontMetrics().height() + 8] * 2))
        tab.setMinimumWidth(tab.iconSize().width())
        tab.setSizePolicy(QtWidgets.QSizePolicy.Preferred, QtWidgets.QSizePolicy.Fixed)
        tab.setToolTip(tr(LAYOUTS[key].title))
        tab.setFocusPolicy(QtCore.Qt.NoFocus)
        tab.clicked.connect(lambda _=False: self._turn_to(key).go_to(None))
        return tab

    def take_room(self) -> None:
        """Widens a narrow dock, and fills its height without making it scroll."""
        widget, width = self.form, _WIDTH * self.form.fontMetrics().averageCharWidth()
        window = FreeCADGui.getMainWindow()
        while (widget := widget.parentWidget()) is not None:
            if isinstance(widget, QtWidgets.QScrollArea):
                self.fitter.follow(widget)
            elif isinstance(widget, QtWidgets.QDockWidget):
                # modifyStandardButtons would leave a dead wrapper of the box, which PySide gives for other widgets.
                for buttons in widget.findChildren(QtWidgets.QDialogButtonBox):
                    buttons.setProperty(progress.KEEPS_INPUT, True)
                # FreeCAD 1.1 lays the dock over the 3D view, where it is not the window's to resize.
                if widget.parentWidget() == window and widget.width() < width:
                    window.resizeDocks([widget], [width], QtCore.Qt.Horizontal)

    def _turn_to(self, key: str) -> Page:
        if key not in self.pages:
            self.pages[key] = PathPage(self.session) if key == "path" else page_for(self.session, key)
            self.stack.addWidget(self.pages[key])
        self.key = key
        self.stack.setCurrentWidget(self.pages[key])
        self.tabs[key].setChecked(True)
        self.refresh()
        return self.pages[key]

    def go_to(self, obj: Object, field: str = "") -> None:
        key = graph.key_of(obj)
        if field.startswith(ALONG) or (key == "wall" and field in (*LAYOUTS["path"].first, "path")):
            key = "path"
        elif key not in LAYOUTS or key == "wall":
            key = "wall" if has_field(self.session.wall.Type, "top") or field else "ground"
        self._turn_to(key).go_to(obj, field)

    def _show_fault(self) -> None:
        if self.fault.name and (obj := self.session.document.getObject(self.fault.name)) is not None:
            self.go_to(obj, self.fault.field)

    def refresh(self) -> None:
        session = self.session
        if not session.is_open or self.key not in self.pages:
            return
        page, unread = self.pages[self.key], session.unread()
        _, verdict, message, results = panel.state_of(session.wall)
        is_behind = session.is_behind
        refusal = message if verdict == "error" and not is_behind else ""
        try:
            self.drawing.fade() if unread else self.drawing.draw(session.wall, page.stage)
        except InputError as error:
            refusal = str(error)
        session.fault = fault_in(refusal, session.wall) if refusal else None
        self.fault = next(iter(unread), session.fault) or Fault("")
        if self.fault.problem:
            self.bars.show_message("error", self.fault.sentence(session.document), bool(self.fault.name))
        elif is_behind:
            self.bars.show_waiting()
        elif results:
            self.bars.show_results(verdict, *panel.checks_and_warnings(results))
        else:
            self.bars.show_message(verdict, message)
        for key, tab in self.tabs.items():
            tab.setVisible(key == self.key or is_offered(session, key))
        page.refresh()

    def accept(self) -> bool:
        session = self.session
        if session.is_open and session.document.Recomputing:
            QtCore.QTimer.singleShot(_RETRY, self.accept)
        elif session.is_open:
            session.catch_up()
            if session.unread():
                self.refresh()
                self._show_fault()
            else:
                session.keep()
                self._leave()
        return False

    def reject(self) -> bool:
        if self.session.is_open and self.session.document.Recomputing:
            progress.stop()
            QtCore.QTimer.singleShot(_RETRY, self.reject)
        elif self.session.is_open:
            self.session.discard()
            self._leave()
        return False

    def _leave(self) -> None:
        self.close()
        FreeCADGui.getDocument(self.session.document.Name).resetEdit()

    def _lose(self) -> None:
        self.session.stop()
        self.close()

    def close(self) -> None:
        if self in _open:
            _open.remove(self)
            self.escape.setEnabled(False)
            FreeCADGui.Control.closeDialog()

    def needsFullSpace(self) -> bool:
        return True

    def isAllowedAlterDocument(self) -> bool:
        return False

    def isAllowedAlterView(self) -> bool:
        return True

    def isAllowedAlterSelection(self) -> bool:
        return True


class _Frame(QtWidgets.QWidget):
    def event(self, event: Any) -> bool:
        """FreeCAD has shortcuts on plain keys: a digit that is typed on a table would turn the 3D view."""
        Qt = QtCore.Qt
        if event.type() == QtCore.QEvent.ShortcutOverride and not event.modifiers() & (
            Qt.ControlModifier | Qt.AltModifier
        ):
            is_typed = event.text().isprintable() and bool(event.text())
            if is_typed or event.key() in (Qt.Key_F2, Qt.Key_Home, Qt.Key_End, Qt.Key_Delete):
                event.accept()
                return True
        return bool(super().event(event))


class _Fitter(QtCore.QObject):
    """The task view scrolls what it holds, which would take the section and the bars out of sight."""

    def __init__(self, form: Any) -> None:
        super().__init__(form)
        self.form, self.area = form, None
        self.timer = QtCore.QTimer(self, singleShot=True)
        self.timer.timeout.connect(self._fit)

    def follow(self, area: Any) -> None:
        self.area = area
        area.installEventFilter(self)
        self.timer.start(0)

    def eventFilter(self, watched: Any, event: Any) -> bool:
        if event.type() in (QtCore.QEvent.Resize, QtCore.QEvent.Show):
            self.timer.start(0)
        return False

    def _fit(self) -> None:
        """What holds the form centres it in any room to spare. Its true margin above is the one at its side."""
        area: Any = self.area
        form = self.form
        top = form.mapTo(area.widget(), QtCore.QPoint()).y() - form.y() + form.x()
        room = area.viewport().height() - top - form.fontMetrics().height()
        form.setFixedHeight(max(room, form.minimumSizeHint().height()))
