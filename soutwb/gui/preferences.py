"""The workbench's page in Edit > Preferences."""

from typing import Any

import FreeCAD
import FreeCADGui

from soutwb.cad import preferences
from soutwb.files import icon
from soutwb.gui.editor.entries import Entry
from soutwb.gui.editor.numbers import users_lengths
from soutwb.gui.editor.sources import Cell
from soutwb.gui.qt import QtWidgets
from soutwb.gui.translation import use_language
from soutwb.language import mark, titled, tr
from soutwb.model.errors import InputError
from soutwb.model.project import PARTS

_NUMBERS = {
    "ConcreteStrength": mark("Concrete fck"),
    "SteelStrength": mark("Bar steel fyk"),
    "UnitWeight": mark("Unit weight of concrete"),
    "WallCover": mark("Cover in a stem"),
    "FootingCover": mark("Cover in a footing"),
    "EmbeddedCover": mark("Cover in an embedded wall"),
}
_LANGUAGES = {"en": "English", "fr": "Français"}


def add_page(group: str) -> None:
    FreeCADGui.addIcon(f"preferences-{group.lower().replace(' ', '_')}", icon("wall"))
    FreeCADGui.addPreferencePage(SoutwbPreferences, group)


def _entry(name: str) -> Entry:
    key, field, _ = preferences.STARTS[name]
    return Entry.of(PARTS[key].record, field, users_lengths())


def _choices(name: str, choices: dict[str, str]) -> Any:
    box = QtWidgets.QComboBox(objectName=name)
    for value, text in choices.items():
        box.addItem(text, value)
    return box


class SoutwbPreferences:
    """A blank leaves each wall its own value. FreeCAD cannot refuse a page, so what cannot be read is not saved."""

    def __init__(self, parent: Any = None) -> None:
        from soutwb.gui.editor.widgets import Notice  # its colours are those of the exports, so not at start-up

        self.form = QtWidgets.QWidget(objectName="SoutwbPreferences", windowTitle=tr("General"))
        self.entries = {name: _entry(name) for name in _NUMBERS}
        self.language = _choices("Language", {"": tr("As FreeCAD"), **_LANGUAGES})
        self.code = _choices("Code", {"": tr("The usual one for each kind of wall"), **_entry("Code").choices})
        self.code.setToolTip(tr("An embedded wall keeps to NF P94 if this code does not cover it."))
        self.editors = {name: QtWidgets.QLineEdit(objectName=name) for name in _NUMBERS}
        self.notice = Notice("problem")
        walls, words = QtWidgets.QGroupBox(tr("New walls")), QtWidgets.QGroupBox(tr("Language"))
        QtWidgets.QFormLayout(words).addRow(tr("Workbench, results and notes"), self.language)
        rows = QtWidgets.QFormLayout(walls)
        rows.addRow(tr("Design code"), self.code)
        for name, editor in self.editors.items():
            entry, usual = self.entries[name], self.entries[name].spec.default
            editor.setPlaceholderText(tr("from the exposure class") if usual is None else entry.text(usual))
            editor.setToolTip(entry.tooltip)
            editor.textEdited.connect(lambda _: self._typed())
            rows.addRow(f"{tr(_NUMBERS[name])} ({entry.unit})", editor)
        rows.addRow(self.notice)
        layout = QtWidgets.QVBoxLayout(self.form)
        layout.addWidget(walls)
        layout.addWidget(words)
        layout.addStretch()

    def _typed(self) -> dict[str, float | None]:
        """Those that can be read. It marks the others."""
        from soutwb.gui.editor.widgets import mark_line

        values: dict[str, float | None] = {}
        problems, before = [], preferences.starts()
        for name, editor in self.editors.items():
            entry, problem = self.entries[name], ""
            try:
                is_blank = not editor.text().strip()
                values[name] = None if is_blank else entry.read(editor.text(), before.get(name, entry.spec.default))
            except InputError as error:
                problems.append(problem := titled(tr(_NUMBERS[name]), error))
            mark_line(editor, Cell(problem=problem))
        self.notice.tell("\n".join(problems))
        return values

    def loadSettings(self) -> None:
        starts = preferences.starts()
        self.language.setCurrentIndex(self.language.findData(preferences.chosen_language()))
        self.code.setCurrentIndex(self.code.findData(starts.get("Code", "")))
        for name, editor in self.editors.items():
            editor.setText(self.entries[name].text(starts.get(name)))

    def saveSettings(self) -> None:
        preferences.set_starts(self._typed() | {"Code": self.code.currentData() or None})
        if self.notice.text():
            FreeCAD.Console.PrintWarning(tr("Not saved in the preferences. {problem}", problem=self.notice.text()))
            FreeCAD.Console.PrintWarning("\n")
        preferences.choose_language(self.language.currentData())
        use_language(preferences.preferred_language())
