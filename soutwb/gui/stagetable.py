"""The table in which an embedded wall's stages are typed."""

import json
import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import FreeCADGui

from soutwb.cad.properties import tooltip
from soutwb.engine.embedded.schedule import schedule, with_stages
from soutwb.export import summary
from soutwb.gui.dialogs import dialog_buttons
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.language import mark, tr
from soutwb.model import Project, Stage
from soutwb.model.errors import InputError, in_stage
from soutwb.model.fields import build, specs
from soutwb.model.polyline import Polyline

_HEADINGS = {
    "name": mark("Name"),
    "install": mark("Install"),
    "remove": mark("Remove"),
    "excavate": mark("Dig to"),
    "fill_front": mark("Fill front to"),
    "fill": mark("Fill back to"),
    "water_front": mark("Water in front"),
    "water_back": mark("Water behind"),
    "load": mark("Put on"),
    "unload": mark("Take off"),
}


def _text(value: Any) -> str:
    if isinstance(value, Polyline):
        return json.dumps(value.points) if len(set(value.ys)) > 1 else _text(value.ys[0])
    if isinstance(value, tuple):
        return ", ".join(value)
    return "" if value is None else value if isinstance(value, str) else f"{value:.10g}"


class StageTable(QtWidgets.QDialog):
    """Stays open, with what was typed, until the stages can be built. A wall with none starts from the usual ones."""

    def __init__(self, project: Project, apply: Callable[[Project], object]) -> None:
        super().__init__(FreeCADGui.getMainWindow(), windowTitle=tr("{name}: stages", name=project.name))
        self.project, self.apply = with_stages(project), apply
        self.table = QtWidgets.QTableWidget(0, len(_HEADINGS), objectName="stages")
        self.table.setHorizontalHeaderLabels([tr(each) for each in _HEADINGS.values()])
        self.table.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        for column, field in enumerate(_HEADINGS):
            self.table.horizontalHeaderItem(column).setToolTip(tooltip(specs(Stage)[field]))
        for row, stage in enumerate(self.project.stages):
            self._insert(row, [stage.label if field == "name" else _text(getattr(stage, field)) for field in _HEADINGS])
        self.problem = QtWidgets.QLabel(objectName="problem", wordWrap=True, textFormat=QtCore.Qt.PlainText)
        self.problem.setStyleSheet(f"color: {summary.COLOURS['fail']}")
        buttons = dialog_buttons(self, QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel)
        rows = QtWidgets.QHBoxLayout()
        for text, action in ((mark("Add"), self._add), (mark("Delete"), self._delete), (mark("Move up"), self._raise)):
            button = QtWidgets.QPushButton(tr(text), objectName=text, autoDefault=False)
            button.clicked.connect(lambda _=False, action=action: action(self.table.currentRow()))
            rows.addWidget(button)
        rows.addWidget(buttons, 1)
        layout = QtWidgets.QVBoxLayout(self)
        for widget in (
            QtWidgets.QLabel(self._help(), wordWrap=True, textFormat=QtCore.Qt.PlainText),
            self.table,
            self.problem,
        ):
            layout.addWidget(widget)
        layout.addLayout(rows)
        self.resize(165 * self.fontMetrics().averageCharWidth(), 24 * self.fontMetrics().height())

    def _help(self) -> str:
        project = self.project
        supports, loads = (
            ", ".join(each.name for each in group) or tr("none") for group in (project.supports, project.every_load)
        )
        water = (
            tr("no water") if project.water.front is None else tr("the water at {level:g} m", level=project.water.front)
        )
        level = project.ground.front.at(-project.wall.depth)
        return tr(
            "Before the works, the front has the ground at {level:g} m and {water}. A stage installs its "
            "supports first, then does the rest. Levels are in metres, and a blank changes nothing.\n"
            "Supports: {supports}. Loads: {loads}.",
            level=level,
            water=water,
            supports=supports,
            loads=loads,
        )

    def _cells(self, row: int) -> list[str]:
        return [self.table.item(row, column).text().strip() for column in range(len(_HEADINGS))]

    def _insert(self, row: int, cells: list[str]) -> None:
        self.table.insertRow(row)
        for column, text in enumerate(cells):
            self.table.setItem(row, column, QtWidgets.QTableWidgetItem(text))
        self.table.setCurrentCell(row, 0)

    def _add(self, row: int) -> None:
        self._insert(row + 1 if row >= 0 else self.table.rowCount(), [""] * len(_HEADINGS))

    def _delete(self, row: int) -> None:
        self.table.removeRow(row)

    def _raise(self, row: int) -> None:
        if row > 0:
            cells = self._cells(row)
            self.table.removeRow(row)
            self._insert(row - 1, cells)

    def _stage(self, row: int) -> Stage:
        values: dict[str, Any] = {field: text for field, text in zip(_HEADINGS, self._cells(row), strict=True) if text}
        try:
            if values.get("excavate", "").startswith("["):
                values["excavate"] = json.loads(values["excavate"])
            return build(Stage, values)
        except InputError as error:
            raise error.within(f"stages[{row}]") from None
        except ValueError:
            allowed = specs(Stage)["excavate"].allowed
            raise InputError(
                f"stages[{row}].excavate", tr("cannot be read; allowed: {allowed}", allowed=allowed)
            ) from None

    def accept(self) -> None:
        self.table.setCurrentItem(None)  # takes in the cell that is being typed
        try:
            project = replace(self.project, stages=tuple(map(self._stage, range(self.table.rowCount()))))
            if not project.stages:
                raise InputError("", tr("Give at least one stage, or cancel."))
            schedule(project, project.water.back, project.water.front)
        except InputError as error:
            self._show(error)
        else:
            self.apply(project)
            super().accept()

    def _show(self, error: InputError) -> None:
        place = re.fullmatch(r"stages\[(\d+)\]\.(\w+)", error.field)
        text = error.problem
        if place:
            row, field = int(place[1]), place[2]
            self.table.setCurrentCell(row, list(_HEADINGS).index(field))
            problem = text.removeprefix(in_stage(row + 1, ""))
            text = tr(
                "Stage {number}, {column}: {problem}", number=row + 1, column=tr(_HEADINGS[field]), problem=problem
            )
        self.problem.setText(text)
