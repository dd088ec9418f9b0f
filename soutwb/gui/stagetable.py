"""The dialog in which an embedded wall's stages are typed, with all their columns in sight."""

import re
from collections.abc import Callable
from dataclasses import replace

import FreeCADGui

from soutwb.engine.walls.embedded.schedule import schedule, with_stages
from soutwb.gui.dialogs import dialog_buttons
from soutwb.gui.editor.entries import Entry
from soutwb.gui.editor.layout import LAYOUTS
from soutwb.gui.editor.numbers import users_lengths
from soutwb.gui.editor.sheet import Sheet
from soutwb.gui.editor.sources import TextRows, Texts
from soutwb.gui.editor.widgets import Notice
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.language import tr
from soutwb.model import Project, Stage
from soutwb.model.errors import InputError, in_stage


class StageTable(QtWidgets.QDialog):
    """Stays open, with what was typed, until the stages can be built. A wall with none starts from the usual ones."""

    def __init__(self, project: Project, apply: Callable[[Project], object]) -> None:
        super().__init__(FreeCADGui.getMainWindow(), windowTitle=tr("{name}: stages", name=project.name))
        self.project, self.apply = with_stages(project), apply
        lengths = users_lengths(lambda: project.wall.top)
        self.columns = {field: Entry.of(Stage, field, lengths) for field in LAYOUTS["stages"].columns}
        self.given = [
            {field: getattr(stage, field) for field in self.columns} | {"name": stage.label}
            for stage in self.project.stages
        ]
        self.rows = [[self.columns[field].text(value) for field, value in stage.items()] for stage in self.given]
        self.problem = Notice("problem")
        source = TextRows(list(self.columns.values()), lambda: self.rows, self._keep)
        self.table = Sheet(source, "stages", self.problem.tell, fits=False)
        self.table.refresh()
        self.table.go_to(len(self.rows) - 1, 0)
        buttons = QtWidgets.QHBoxLayout()
        buttons.addWidget(self.table.buttons)
        buttons.addWidget(dialog_buttons(self, QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel), 1)
        layout = QtWidgets.QVBoxLayout(self)
        layout.addWidget(QtWidgets.QLabel(self._help(), wordWrap=True, textFormat=QtCore.Qt.PlainText))
        layout.addWidget(self.table)
        layout.addWidget(self.problem)
        layout.addLayout(buttons)
        self.resize(165 * self.fontMetrics().averageCharWidth(), 24 * self.fontMetrics().height())

    def _keep(self, rows: Texts) -> None:
        self.rows = rows

    def _help(self) -> str:
        project, level = self.project, self.columns["fill"].number
        assert level
        supports, loads = (
            ", ".join(each.name for each in group) or tr("none") for group in (project.supports, project.every_load)
        )
        water = project.water.front
        return tr(
            "Before the works, the front has the ground at {level} and {water}. A stage installs its supports first, "
            "then does the rest. A blank changes nothing.\nSupports: {supports}. Loads: {loads}.",
            level=level.with_unit(project.ground.front.at(-project.wall.depth)),
            water=tr("no water") if water is None else tr("the water at {level}", level=level.with_unit(water)),
            supports=supports,
            loads=loads,
        )

    def _stage(self, row: int) -> Stage:
        values = {}
        for (field, entry), text in zip(self.columns.items(), self.rows[row], strict=True):
            unchanged = (stage[field] for stage in self.given if entry.text(stage[field]) == text)
            try:
                values[field] = entry.read(text, next(unchanged, entry.spec.default))
            except InputError as error:
                raise InputError(f"stages[{row}].{field}", error.problem) from None
        return Stage(**values)

    def accept(self) -> None:
        self.table.stop_typing()
        try:
            project = replace(self.project, stages=tuple(map(self._stage, range(len(self.rows)))))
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
            self.table.go_to(row, list(self.columns).index(field))
            problem = text.removeprefix(in_stage(row + 1, ""))
            column = self.columns[field].label
            text = tr("Stage {number}, {column}: {problem}", number=row + 1, column=column, problem=problem)
        self.problem.tell(text)
