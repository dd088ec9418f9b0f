"""The dialog that links the ground of a wall to a terrain."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import FreeCADGui

from soutwb.cad import sources
from soutwb.cad.properties import Object
from soutwb.export import summary
from soutwb.gui.dialogs import dialog_buttons
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.language import tr
from soutwb.model.alignment.survey import SUFFIXES
from soutwb.model.errors import InputError
from soutwb.sizing.fitting import BURIED, FREEBOARD


class TerrainDialog(QtWidgets.QDialog):
    """Stays open, with its choices, until `apply` takes `back`, `front` and `fit` without an error."""

    def __init__(self, ground: Object, selected: Sequence[Object], apply: Callable[..., object]) -> None:
        super().__init__(FreeCADGui.getMainWindow(), windowTitle=tr("Terrain"))
        self.apply, path = apply, [source for source, _ in ground.Wall.PathSource]
        self.choices: list[Any] = [
            None,
            *(each for each in ground.Document.Objects if each not in path and sources.is_terrain(each)),
        ]
        picked = [each for each in selected if each in self.choices]
        layout, self.sides = QtWidgets.QFormLayout(self), {}
        for side, title, now, offered in (
            ("back", tr("Behind the wall"), ground.BackTerrain, picked[:1]),
            ("front", tr("In front of the wall"), ground.FrontTerrain, picked[-1:]),
        ):
            self.sides[side] = box = QtWidgets.QComboBox(objectName=side)
            box.addItems([tr("No terrain: the ground's own line"), *(each.Label for each in self.choices[1:])])
            chosen = next(iter(offered), now)
            box.setCurrentIndex(self.choices.index(chosen) if chosen in self.choices else 0)
            layout.addRow(title, box)
        self.fit = QtWidgets.QCheckBox(tr("Set the crest and the foot from the terrain"), objectName="fit")
        self.fit.setChecked(not (ground.UseBackTerrain or ground.UseFrontTerrain or ground.Wall.TopFromPath))
        explained = tr(
            "The crest then stands {freeboard:g} m above the ground behind, and the top of the footing "
            "{buried:g} m under the ground in front. Drains and anchors move with them; layers and water do not.",
            freeboard=FREEBOARD,
            buried=BURIED,
        )
        self.problem = QtWidgets.QLabel(objectName="problem", wordWrap=True, textFormat=QtCore.Qt.PlainText)
        self.problem.setStyleSheet(f"color: {summary.COLOURS['fail']}")
        buttons = dialog_buttons(self, QtWidgets.QDialogButtonBox.Ok | QtWidgets.QDialogButtonBox.Cancel)
        read = buttons.addButton(tr("Read a survey..."), QtWidgets.QDialogButtonBox.ActionRole)
        read.setObjectName("read")
        read.setToolTip(tr("Points x, y and z in metres, in the axes of the drawing. They become a mesh"))
        read.clicked.connect(lambda _=False: self._read())
        for widget in (self.fit, QtWidgets.QLabel(explained, wordWrap=True), self.problem, buttons):
            layout.addRow(widget)
        self.setMinimumWidth(75 * self.fontMetrics().averageCharWidth())

    def _read(self) -> None:
        """The first survey goes to both sides, and a second to the front."""
        pattern = tr("Surveys ({patterns})", patterns=" ".join(f"*{suffix}" for suffix in SUFFIXES))
        name, _ = QtWidgets.QFileDialog.getOpenFileName(self, tr("Read a survey"), "", pattern)
        if name:
            is_first = not any(isinstance(each, Path) for each in self.choices)
            self.choices.append(Path(name))
            for side, box in self.sides.items():
                box.addItem(Path(name).name)
                if is_first or side == "front":
                    box.setCurrentIndex(box.count() - 1)

    def accept(self) -> None:
        chosen = {side: self.choices[box.currentIndex()] for side, box in self.sides.items()}
        try:
            self.apply(**chosen, fit=self.fit.isChecked() and any(each is not None for each in chosen.values()))
        except InputError as error:
            self.problem.setText(str(error))
        else:
            super().accept()
