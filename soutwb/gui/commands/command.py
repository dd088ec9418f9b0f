"""A command, and when it can be used."""

from collections.abc import Callable
from dataclasses import dataclass

from soutwb.cad.reading import StoppedError
from soutwb.files import icon
from soutwb.gui import actions, selection
from soutwb.gui.qt import QtCore, QtWidgets, run_dialog
from soutwb.language import tr
from soutwb.model.errors import InputError


@dataclass(frozen=True)
class Command:
    name: str
    icon: str
    text: str
    tip: str
    run: Callable[[], object]
    available: Callable[[], bool] = lambda: True

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return self.available()

    def Activated(self) -> None:
        self.attempt(self.run)

    def attempt(self, run: Callable[[], object]) -> None:
        try:
            run()
        except StoppedError:
            actions.window().statusBar().showMessage(tr("Stopped. Nothing is changed."), 10_000)
        except InputError as error:
            title = QtCore.QCoreApplication.translate(f"Soutwb_{self.name}", self.text)
            box = QtWidgets.QMessageBox(QtWidgets.QMessageBox.Warning, title, str(error), parent=actions.window())
            box.setTextFormat(QtCore.Qt.PlainText)
            run_dialog(box)


def has_wall() -> bool:
    return bool(selection.walls())


def takes(types: tuple[str, ...]) -> bool:
    """With several walls and no selection, the command stays on and says what to select."""
    wall = selection.current_wall()
    return has_wall() and (wall is None or wall.Type in types)
