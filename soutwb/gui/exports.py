"""The commands that ask for a file's name and write it."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from soutwb import cad
from soutwb.cad import graph
from soutwb.cad.properties import Object
from soutwb.cad.reading import evaluate
from soutwb.gui.actions import chosen_wall, window
from soutwb.gui.drawing import save_drawing
from soutwb.gui.qt import QtCore, QtGui, QtWidgets, run_dialog
from soutwb.language import LANGUAGES, language, mark, speaking, tr
from soutwb.model.errors import InputError
from soutwb.readers.projectfile import SUFFIXES

_IN_LANGUAGE = {"en": mark("{kind}, in English"), "fr": mark("{kind}, in French")}


class _Kind(NamedTuple):
    """One line of the dialog's list of file types."""

    title: str
    suffixes: tuple[str, ...]
    option: str = ""
    """A language or a schema."""

    @property
    def filter(self) -> str:
        return f"{self.title} (*{' *'.join(self.suffixes)})"


def _in_each_language(*kinds: _Kind) -> list[_Kind]:
    """The user's own first."""
    codes = sorted(LANGUAGES, key=lambda code: code != language())
    return [_Kind(tr(_IN_LANGUAGE[code], kind=each.title), each.suffixes, code) for code in codes for each in kinds]


def _export(title: str, kinds: Sequence[_Kind], write: Callable[[Object, Path, str], object]) -> Path | None:
    """The name's extension chooses the format, and the file type the option."""
    wall, by_filter = chosen_wall(), {each.filter: each for each in kinds}
    graph.recompute(wall.Document)
    cad.project_of(wall)
    folder = Path(wall.Document.FileName).parent if wall.Document.FileName else Path.home()
    dialog = QtWidgets.QFileDialog(window(), title, str(folder), ";;".join(by_filter))
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(kinds[0].suffixes[0][1:])
    dialog.filterSelected.connect(
        lambda chosen: dialog.setDefaultSuffix(by_filter.get(chosen, kinds[0]).suffixes[0][1:])
    )
    dialog.selectFile("".join(each if each.isalnum() else "_" for each in wall.Label))
    if not run_dialog(dialog):
        return None
    path, suffixes = Path(dialog.selectedFiles()[0]), dict.fromkeys(one for each in kinds for one in each.suffixes)
    if path.suffix.lower() not in suffixes:
        raise InputError(path.name, tr("the name must end in {suffixes}", suffixes=tr(" or ").join(suffixes)))
    write(wall, path, by_filter.get(dialog.selectedNameFilter(), kinds[0]).option)
    window().statusBar().showMessage(tr("Wrote {path}", path=path), 10_000)
    return path


def _translated(wall: Object, path: Path, code: str) -> None:
    """The document's own results are brought up to date first, so that they stay in the user's language."""
    evaluate(wall)
    graph.recompute(wall.Document)
    with speaking(code):
        cad.export_wall(wall, path)


def export_ifc() -> None:
    kinds = [_Kind(schema, (".ifc",), schema) for schema in ("IFC4X3", "IFC4")]
    _export(tr("Export IFC"), kinds, lambda wall, path, schema: cad.export_wall(wall, path, schema=schema))


def save_project() -> None:
    kinds = [_Kind(tr("Wall project"), SUFFIXES)]
    _export(tr("Save the project file"), kinds, lambda wall, path, _: cad.export_wall(wall, path))


def export_schedule() -> None:
    _export(tr("Export the schedule"), _in_each_language(_Kind("CSV", (".csv",))), _translated)


def export_drawing() -> None:
    kinds = _Kind("PDF", (".pdf",)), _Kind("DXF", (".dxf",))
    _export(tr("Export the drawing"), kinds, lambda wall, path, _: save_drawing(wall, path))


def write_note() -> None:
    kinds = _in_each_language(_Kind(tr("Web page"), (".html", ".htm")), _Kind("PDF", (".pdf",)))
    if path := _export(tr("Write the calculation note"), kinds, _translated):
        open_in_viewer(path)


def open_in_viewer(path: Path) -> None:
    QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path)))
