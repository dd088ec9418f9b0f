"""A table that takes each keystroke to its source, and copies and pastes as a spreadsheet does."""

from collections.abc import Callable
from html import escape
from typing import Any

from soutwb.export import summary
from soutwb.export.figures.palette import tint
from soutwb.files import icon
from soutwb.gui.editor import paste
from soutwb.gui.editor.sources import Cell, Source
from soutwb.gui.editor.widgets import ChoiceBox, tip_of, tool_button
from soutwb.gui.qt import QAction, QtCore, QtGui, QtWidgets
from soutwb.language import tr
from soutwb.model.errors import InputError

Qt, Keys = QtCore.Qt, QtGui.QKeySequence
_MOST_ROWS = 8


def _holds_a_table() -> bool:
    return any(mark in QtWidgets.QApplication.clipboard().text().strip("\r\n") for mark in "\t\n")


class _CellEdit(QtWidgets.QLineEdit):
    def __init__(self, parent: Any, sheet: "Sheet") -> None:
        super().__init__(parent, frame=False)
        self.sheet = sheet

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(Keys.Paste) and _holds_a_table():
            self.sheet.closeEditor(self, QtWidgets.QAbstractItemDelegate.NoHint)
            self.sheet.paste()
        else:
            super().keyPressEvent(event)


class _Delegate(QtWidgets.QStyledItemDelegate):
    """The source has every keystroke, so nothing passes between an editor and the table's own model."""

    def __init__(self, sheet: "Sheet") -> None:
        super().__init__(sheet)
        self.sheet = sheet

    def createEditor(self, parent: Any, option: Any, index: Any) -> Any:
        sheet, row, column = self.sheet, index.row(), index.column()
        entry, text = sheet.source.columns[column], index.data() or ""
        sheet.edited = row, column, text
        if entry.choices:
            editor = ChoiceBox(parent, list(entry.choices.values()))
            editor.setCurrentText(text)
            editor.activated.connect(lambda _: sheet.enter(row, column, editor.currentText()))
        else:
            editor = _CellEdit(parent, sheet)
            editor.setText(text)
            editor.textEdited.connect(lambda typed: sheet.enter(row, column, typed))
        return editor

    def setEditorData(self, editor: Any, index: Any) -> None:
        pass

    def setModelData(self, editor: Any, model: Any, index: Any) -> None:
        pass


class Sheet(QtWidgets.QTableWidget):
    """`tell` is given what could not be done, or an empty text. One that `fits` is as tall as its rows."""

    def __init__(self, source: Source, name: str, tell: Callable[[str], object], fits: bool = True) -> None:
        super().__init__(0, len(source.columns))
        self.source, self.tell, self.fits = source, tell, fits
        self.edited: tuple[int, int, str] | None = None
        """The cell that is being typed in, and the text that it had."""
        self.shown: list[list[Cell]] | None = None
        self.setObjectName(name)
        self.setItemDelegate(_Delegate(self))
        self.setWordWrap(False)
        self.setSelectionMode(QtWidgets.QAbstractItemView.ContiguousSelection)
        self.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        for column, entry in enumerate(source.columns):
            label = entry.label.replace(" ", "\n", 1) if len(entry.label) > 9 else entry.label
            heading = QtWidgets.QTableWidgetItem(f"{label}\n{entry.unit}".strip())
            heading.setToolTip(entry.tooltip)
            self.setHorizontalHeaderItem(column, heading)
        self.buttons = self._buttons()

    def _buttons(self) -> Any:
        bar = QtWidgets.QWidget()
        layout = QtWidgets.QHBoxLayout(bar)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        self.setContextMenuPolicy(Qt.ActionsContextMenu)
        for name, text, run in (
            ("add", tr("Add a row"), self.add),
            ("delete", tr("Delete the selected rows"), self.delete),
            *[("up", tr("Move the row up"), self.move_up)] * self.source.is_ordered,
            ("copy", tr("Copy the table, with its headings"), lambda: self.copy(whole=True)),
            ("paste", tr("Paste from a spreadsheet, at the current cell"), self.paste),
        ):
            self.addAction(item := QAction(QtGui.QIcon(icon(f"row-{name}")), text, self))
            item.triggered.connect(lambda _=False, run=run: run())
            layout.addWidget(tool_button(name, item))
        return bar

    def refresh(self) -> None:
        rows = self.source.cells()
        if rows == self.shown:
            return
        self.shown = rows
        self.setRowCount(len(rows))
        for column, entry in enumerate(self.source.columns):
            self.setColumnHidden(column, bool(rows) and not any(cells[column].applies for cells in rows))
            tip = entry.tooltip
            for row, cells in enumerate(rows):
                self._show(row, column, cells[column], tip)
        if rows and self.currentRow() < 0:
            self.setCurrentCell(0, 0, QtCore.QItemSelectionModel.NoUpdate)
        if self.edited is None:
            self._fit()

    def _show(self, row: int, column: int, cell: Cell, tip: str) -> None:
        if (item := self.item(row, column)) is None:
            self.setItem(row, column, item := QtWidgets.QTableWidgetItem())
        is_free, palette = cell.applies and not cell.lock, self.palette()
        flags, font = Qt.ItemIsEnabled | Qt.ItemIsSelectable, self.font()
        font.setItalic(bool(cell.lock))
        font.setUnderline(cell.varies)
        item.setText(cell.text)
        item.setFont(font)
        item.setFlags(flags | Qt.ItemIsEditable if is_free else flags)
        item.setToolTip(tip_of(cell, tip) if cell.applies else escape(tr("It does not apply to this type.")))
        if self.source.columns[column].number:
            item.setTextAlignment(Qt.AlignRight | Qt.AlignVCenter)
        red = QtGui.QColor(tint(summary.COLOURS["fail"]))
        item.setBackground(QtGui.QBrush(red) if cell.problem else QtGui.QBrush() if is_free else palette.window())
        item.setForeground(QtGui.QBrush(QtGui.QColor("black")) if cell.problem else QtGui.QBrush())

    def _fit(self) -> None:
        """Names give way before numbers do, and room that is left over is shared out."""
        letter, header = self.fontMetrics().averageCharWidth(), self.horizontalHeader()
        shown = [column for column in range(self.columnCount()) if not self.isColumnHidden(column)]
        widths = [
            max(min(self.sizeHintForColumn(each) + 2, 22 * letter), header.sectionSizeHint(each), 6 * letter)
            for each in shown
        ]
        is_long = self.rowCount() > _MOST_ROWS
        margins = self.verticalHeader().sizeHint().width() + 2 * self.frameWidth()
        spare = self.width() - margins - is_long * self.verticalScrollBar().sizeHint().width() - sum(widths)
        if spare < 0 and self.source.columns[0].field == "name":
            given = min(-spare, max(widths[0] - 10 * letter, 0))
            widths[0], spare = widths[0] - given, spare + given
        for column, width in zip(shown, widths, strict=True):
            self.setColumnWidth(column, width + max(spare, 0) // len(shown))
        if self.fits:
            rows = min(max(self.rowCount(), 1), _MOST_ROWS) * self.verticalHeader().defaultSectionSize()
            bar = (spare < 0) * self.horizontalScrollBar().sizeHint().height()
            self.setFixedHeight(header.sizeHint().height() + rows + bar + 2 * self.frameWidth())

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def go_to(self, row: int, column: int) -> None:
        self.setCurrentCell(row, column, QtCore.QItemSelectionModel.ClearAndSelect)

    def enter(self, row: int, column: int, text: str) -> None:
        self.source.enter(row, column, text)
        self.refresh()

    def commitData(self, editor: Any) -> None:
        """There is nothing to commit, and Qt 6 warns when an editor that is closing asks again."""

    def closeEditor(self, editor: Any, hint: Any) -> None:
        edited, self.edited = self.edited, None
        if edited:
            row, column, text = edited
            is_changed = self.item(row, column) is not None and self.item(row, column).text() != text
            if hint == QtWidgets.QAbstractItemDelegate.RevertModelCache and is_changed:
                self.source.enter(row, column, text)
            self.source.settle(row, column)
        super().closeEditor(editor, hint)
        self.refresh()
        self._fit()

    def stop_typing(self) -> None:
        if self.edited and (editor := self.indexWidget(self.model().index(*self.edited[:2]))) is not None:
            self.closeEditor(editor, QtWidgets.QAbstractItemDelegate.NoHint)

    def event(self, event: Any) -> bool:
        """Or FreeCAD would copy, paste or delete the objects that are selected in its tree."""
        is_shortcut = event.type() == QtCore.QEvent.ShortcutOverride
        if is_shortcut and any(map(event.matches, (Keys.Copy, Keys.Paste, Keys.Delete, Keys.SelectAll))):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(Keys.Copy):
            self.copy()
        elif event.matches(Keys.Paste):
            self.paste()
        elif event.matches(Keys.Delete):
            self._clear()
        elif event.key() in (Qt.Key_Return, Qt.Key_Enter):
            self.stop_typing()
            self.go_to(min(self.currentRow() + 1, self.rowCount() - 1), self.currentColumn())
        else:
            super().keyPressEvent(event)
            return
        event.accept()

    def _selection(self) -> tuple[list[int], list[int]]:
        cells = self.selectedIndexes() or [self.currentIndex()] * self.currentIndex().isValid()
        return sorted({each.row() for each in cells}), sorted({each.column() for each in cells})

    def _clear(self) -> None:
        rows, columns = self._selection()
        if self.selectionModel().selectedRows():
            self.delete()
            return
        for row in rows:
            for column in columns:
                self.source.enter(row, column, "")
                self.source.settle(row, column)
        self.refresh()

    def _changed(self, row: int) -> None:
        self.refresh()
        self.go_to(min(row, self.rowCount() - 1), max(self.currentColumn(), 0))
        self.setFocus()

    def add(self) -> None:
        self.stop_typing()
        self._changed(self.source.add(self.currentRow()))

    def delete(self) -> None:
        self.stop_typing()
        if rows := self._selection()[0]:
            self.source.remove(rows)
            self._changed(rows[0])

    def move_up(self) -> None:
        self.stop_typing()
        if (row := self.currentRow()) > 0:
            self.source.move_up(row)
            self._changed(row - 1)

    def copy(self, whole: bool = False) -> None:
        """Whole columns take their headings with them, and so their units."""
        visible = [column for column in range(self.columnCount()) if not self.isColumnHidden(column)]
        rows, columns = (list(range(self.rowCount())), visible) if whole else self._selection()
        texts = [[self.item(row, column).text() for column in columns] for row in rows]
        if whole or (len(rows) == self.rowCount() and len(columns) > 1):
            texts.insert(0, [paste.heading(self.source.columns[column]) for column in columns])
        QtWidgets.QApplication.clipboard().setText(paste.as_text(texts))

    def paste(self) -> None:
        """With no headings, the cells go into the columns that are in sight."""
        self.stop_typing()
        self.tell("")
        row, first = max(self.currentRow(), 0), max(self.currentColumn(), 0)
        places = list(enumerate(self.source.columns))[first:]
        try:
            text = QtWidgets.QApplication.clipboard().text()
            columns = [entry for column, entry in places if not self.isColumnHidden(column)]
            self.source.paste(row, paste.records(text, columns, self.source.entries))
        except InputError as error:
            self.tell(str(error))
        self.refresh()
