"""The editor's pages: a form for a part of which there is one, and a table over a form for the others."""

from typing import Any

from soutwb.cad.properties import Object
from soutwb.gui.editor.form import Form
from soutwb.gui.editor.layout import LAYOUTS
from soutwb.gui.editor.parts import PartRows
from soutwb.gui.editor.session import Session
from soutwb.gui.editor.sheet import Sheet
from soutwb.gui.editor.widgets import Notice, bold, column_layout
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.language import tr
from soutwb.model.project import PARTS
from soutwb.model.usage import has_field, takes


class Page(QtWidgets.QWidget):
    """Its heading stays in place, and `body` scrolls."""

    def __init__(self, session: Session, key: str) -> None:
        super().__init__(objectName=f"page.{key}")
        self.session, self.key, self.notice = session, key, Notice("notice")
        self.heading = QtWidgets.QHBoxLayout()
        self.heading.addWidget(bold(tr(LAYOUTS[key].title)), 1)
        self.scroller = QtWidgets.QScrollArea(widgetResizable=True, frameShape=QtWidgets.QFrame.NoFrame)
        self.scroller.setWidget(QtWidgets.QWidget())
        self.scroller.setFocusPolicy(QtCore.Qt.NoFocus)
        self.body = column_layout(self.scroller.widget())
        self.body.setContentsMargins(3, 3, 3, 3)
        layout = column_layout(self, 2)
        layout.addLayout(self.heading)
        layout.addWidget(self.notice)
        layout.addWidget(self.scroller, 1)

    @property
    def stage(self) -> int:
        """The one to draw; 0 for the last."""
        return 0

    def refresh(self) -> None:
        raise NotImplementedError

    def go_to(self, obj: Object | None, field: str = "") -> None:
        raise NotImplementedError

    def _reveal(self, widget: Any) -> None:
        if widget is not None:
            self.scroller.ensureWidgetVisible(widget)


class _FormPage(Page):
    def __init__(self, session: Session, key: str) -> None:
        super().__init__(session, key)
        self.parts, self.form = PartRows(session, key, self.notice.tell), Form(session, key, self.notice.tell)
        self.add = QtWidgets.QPushButton(tr("Add to the wall"), objectName="add", autoDefault=False)
        self.add.clicked.connect(lambda _=False: self.parts.add(-1))
        self.delete = QtWidgets.QToolButton(objectName="delete", text=tr("Delete"), autoRaise=True)
        self.delete.clicked.connect(lambda _=False: self.parts.remove([0]))
        self.heading.addWidget(self.delete)
        self.body.addWidget(self.add)
        self.body.addWidget(self.form)
        self.body.addStretch()

    def refresh(self) -> None:
        objects = self.parts.objects
        self.add.setVisible(not objects)
        self.delete.setVisible(len(objects) > self.parts.fewest)
        self.form.show_object(objects[0] if objects else None)

    def go_to(self, obj: Object | None, field: str = "") -> None:
        self._reveal(self.form.focus(field))


class _TablePage(Page):
    def __init__(self, session: Session, key: str) -> None:
        super().__init__(session, key)
        self.parts, self.form = PartRows(session, key, self.notice.tell), Form(session, key, self.notice.tell)
        self.sheet, self.chosen = Sheet(self.parts, key, self.notice.tell), bold("")
        self.sheet.currentCellChanged.connect(lambda *_: session.redraw())
        self.help = QtWidgets.QLabel(objectName="help", wordWrap=True, textFormat=QtCore.Qt.PlainText)
        self.heading.addWidget(self.sheet.buttons)
        for widget in (self.sheet, self.help, self.chosen, self.form):
            self.body.addWidget(widget)
        self.body.addStretch()
        self.sheet.refresh()
        if key == "stages":
            self.sheet.go_to(self.sheet.rowCount() - 1, 0)

    @property
    def stage(self) -> int:
        return int(self.sheet.currentRow() + 1) if self.key == "stages" else 0

    def refresh(self) -> None:
        self.sheet.refresh()
        objects, row = self.parts.objects, self.sheet.currentRow()
        obj = objects[row] if 0 <= row < len(objects) else None
        self.form.show_object(obj)
        self.chosen.setText("" if obj is None else obj.Label)
        self.chosen.setVisible(not self.form.isHidden())
        self.help.setText(self._help(bool(objects)))
        self.help.setVisible(bool(self.help.text()))

    def _help(self, has_rows: bool) -> str:
        if self.key != "stages":
            return "" if has_rows else tr("Add a row, or paste rows from a spreadsheet.")
        if not has_rows:
            return tr(
                "The wall is built in the usual stages. Add a row to write them out, or paste others: the ground and "
                "the water in front then go back to their levels before the works."
            )
        supports, loads = (
            ", ".join(obj.Label for key in keys for obj in self.session.members(key)) or tr("none")
            for keys in (("anchors", "struts"), ("surcharges", "loads"))
        )
        return tr(
            "A stage installs its supports first, then does the rest. A blank changes nothing.\n"
            "Supports: {supports}. Loads: {loads}.",
            supports=supports,
            loads=loads,
        )

    def go_to(self, obj: Object | None, field: str = "") -> None:
        fields, objects = [each.field for each in self.parts.columns], self.parts.objects
        if obj in objects:
            self.sheet.go_to(objects.index(obj), fields.index(field) if field in fields else 0)
            self.refresh()
        if field and field not in fields:
            self._reveal(self.form.focus(field))
        else:
            self.sheet.setFocus()


def page_for(session: Session, key: str) -> Page:
    return (_TablePage if PARTS[key].most else _FormPage)(session, key)


def is_offered(session: Session, key: str) -> bool:
    """A part that no longer suits the wall keeps its page, where it can be deleted."""
    if key == "path":
        return has_field(session.wall.Type, "path")
    return takes(session.wall.Type, key) or bool(session.members(key))
