"""The fields of one object, one to a line. Those that are rarely used show once they are set, or asked for."""

from collections.abc import Callable
from dataclasses import MISSING
from typing import Any

from soutwb.cad.properties import Object
from soutwb.gui.editor import stored
from soutwb.gui.editor.entries import Entry, join_rows, split_rows
from soutwb.gui.editor.layout import LAYOUTS
from soutwb.gui.editor.session import Session
from soutwb.gui.editor.sheet import Sheet
from soutwb.gui.editor.sources import Cell, TextRows, Texts
from soutwb.gui.editor.widgets import ChoiceBox, column_layout, mark_line, tip_of
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.language import tr
from soutwb.model.structure.wall import SLOPE
from soutwb.model.usage import is_used


class _Line:
    """The widgets of one field. Rows and points have a table too, on the line below."""

    def __init__(self, form: "Form", entry: Entry, row: int) -> None:
        self.form, self.entry, self.tip = form, entry, entry.tooltip
        self.label, self.unit = QtWidgets.QLabel(entry.label, toolTip=self.tip), QtWidgets.QLabel(entry.unit)
        self.sheet: Any = None
        self.points: Any = None
        self.table = QtWidgets.QWidget() if entry.columns else None
        self.editor = self._editor()
        self.label.setWordWrap(len(entry.label) > 28)
        self.widgets = [self.label]
        form.grid.addWidget(self.label, 2 * row, 0)
        if self.table is not None:
            form.grid.addWidget(self.table, 2 * row + 1, 0, 1, 3)
        if entry.columns and entry.spec.kind != "line":
            return
        self.widgets += [self.editor, self.unit]
        self.editor.setObjectName(entry.field)
        holder = QtWidgets.QHBoxLayout()
        holder.setSpacing(2)
        holder.addWidget(self.editor)
        form.grid.addLayout(holder, 2 * row, 1)
        form.grid.addWidget(self.unit, 2 * row, 2)
        if entry.columns:
            self.points = QtWidgets.QToolButton(objectName=f"{entry.field}.points", text=tr("Points"), checkable=True)
            self.points.setToolTip(tr("Show the points as a table, for a line that is not level"))
            self.points.setFocusPolicy(QtCore.Qt.NoFocus)
            self.points.clicked.connect(lambda _=False: form.refresh())
            holder.addWidget(self.points)
            self.widgets.append(self.points)

    def _editor(self) -> Any:
        entry = self.entry
        if entry.spec.kind == "flag":
            editor = QtWidgets.QCheckBox()
            editor.clicked.connect(lambda _=False: self._enter(str(editor.isChecked()), is_final=True))
        elif entry.choices:
            editor = ChoiceBox(None, [text for key, text in entry.choices.items() if key != SLOPE])
            editor.activated.connect(lambda _: self._enter(editor.currentText(), is_final=True))
        else:
            editor = QtWidgets.QLineEdit()
            if entry.spec.default is not MISSING:
                editor.setPlaceholderText(entry.text(entry.spec.default))
            editor.textEdited.connect(self._enter)
            editor.editingFinished.connect(self._settle)
        return editor

    def _enter(self, text: str, is_final: bool = False) -> None:
        if (obj := self.form.obj) is not None:
            self.form.session.enter(obj, self.entry.field, text)
            if is_final:
                self._settle()

    def _settle(self) -> None:
        if (obj := self.form.obj) is not None:
            self.form.session.settle(obj, self.entry.field)

    def _rows(self) -> Texts:
        text = "" if (obj := self.form.obj) is None else self.form.session.cell(obj, self.entry.field).text
        return split_rows(text) or [["0", text]] * bool(text)

    def _show_table(self, cell: Cell) -> None:
        if self.sheet is None:
            source = TextRows(self.entry.columns, self._rows, lambda rows: self._enter(join_rows(rows)))
            self.sheet = Sheet(source, f"{self.entry.field}.rows", self.form.tell)
            layout = column_layout(self.table, 0)
            layout.addWidget(self.sheet)
            layout.addWidget(self.sheet.buttons, 0, QtCore.Qt.AlignRight)
        self.sheet.source.lock = cell.lock
        self.sheet.buttons.setEnabled(not cell.lock)
        self.sheet.refresh()

    def show(self, cell: Cell | None, is_new: bool) -> None:
        """None hides it. `is_new` is for another object than the last time."""
        for widget in self.widgets:
            widget.setVisible(cell is not None)
        if self.points is not None and cell and is_new:
            self.points.setChecked("(" in cell.text)
        if self.table is not None:
            has_table = cell is not None and (self.points is None or self.points.isChecked())
            if cell and has_table:
                self._show_table(cell)
            self.table.setVisible(has_table)
        if cell is None:
            return
        editor, label = self.editor, self.entry.label
        self.label.setText(tr("{label} at station 0", label=label) if cell.varies else label)
        if isinstance(editor, QtWidgets.QLineEdit):
            editor.setReadOnly(bool(cell.lock))
            if editor.text() != cell.text:
                editor.setText(cell.text)
                editor.setCursorPosition(0)
        else:
            editor.setEnabled(not cell.lock)
            if self.entry.choices:
                editor.setCurrentIndex(editor.findText(cell.text))
            else:
                editor.setChecked(cell.text == str(True))
        mark_line(editor, cell)
        editor.setToolTip(tip_of(cell, self.tip))


class Form(QtWidgets.QWidget):
    def __init__(self, session: Session, key: str, tell: Callable[[str], object]) -> None:
        super().__init__()
        self.session, self.key, self.tell = session, key, tell
        self.name, self.is_new = "", True
        self.in_sight: set[str] = set()
        """A field that has shown stays, so that it does not go as it is cleared."""
        entries, self.first = session.entries("wall" if key == "path" else key), LAYOUTS[key].first
        elsewhere = (
            LAYOUTS["path"].first if key == "wall" else [each for each in LAYOUTS[key].columns if each != "bottom"]
        )
        others = () if key == "path" else entries
        fields = [field for field in dict.fromkeys([*self.first, *others]) if field not in elsewhere]
        layout = column_layout(self)
        self.grid = QtWidgets.QGridLayout()
        self.grid.setVerticalSpacing(3)
        self.grid.setColumnStretch(1, 1)
        layout.addLayout(self.grid)
        self.lines = {field: _Line(self, entries[field], row) for row, field in enumerate(fields)}
        self.more = QtWidgets.QToolButton(objectName="more", checkable=True, autoRaise=True)
        self.more.setToolButtonStyle(QtCore.Qt.ToolButtonTextBesideIcon)
        self.more.clicked.connect(lambda _=False: self.refresh())
        layout.addWidget(self.more)

    @property
    def obj(self) -> Object | None:
        return self.session.document.getObject(self.name) if self.name and self.session.is_open else None

    def show_object(self, obj: Object | None) -> None:
        if (name := "" if obj is None else obj.Name) != self.name:
            self.name, self.is_new, self.in_sight = name, True, set()
        self.refresh()

    def _is_notable(self, obj: Object, field: str, cell: Cell) -> bool:
        if field == "bottom":
            return "(" in cell.text
        return bool(cell.problem or cell.lock or stored.is_set(obj, field))

    def refresh(self) -> None:
        obj, others = self.obj, 0
        self.setVisible(obj is not None and bool(self.lines))
        if obj is None:
            return
        for field, line in self.lines.items():
            cell, used = self.session.cell(obj, field), is_used(self.key, field, self.session.wall.Type)
            is_first = used and field in self.first
            if cell.applies and not is_first and field != "type" and self._is_notable(obj, field, cell):
                self.in_sight.add(field)
            is_shown = cell.applies and (is_first or field in self.in_sight)
            is_other = cell.applies and used and not is_shown
            others += is_other
            line.show(cell if is_shown or (is_other and self.more.isChecked()) else None, self.is_new)
        self.is_new = False
        self.more.setVisible(bool(others))
        self.more.setText(tr("Fewer fields") if self.more.isChecked() else tr("More fields ({count})", count=others))
        self.more.setArrowType(QtCore.Qt.UpArrow if self.more.isChecked() else QtCore.Qt.DownArrow)

    def focus(self, field: str = "") -> Any:
        """Gives the widget that took it: by default the first that takes a number."""
        for name, line in self.lines.items():
            if (name == field or (not field and line.entry.number)) and not line.label.isHidden():
                widget = line.editor if line.editor in line.widgets else line.sheet
                widget.setFocus(QtCore.Qt.TabFocusReason)
                return widget
        return None
