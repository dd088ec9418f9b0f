"""The small widgets that forms and tables share."""

from collections.abc import Sequence
from html import escape
from typing import Any

from soutwb.export import summary
from soutwb.export.figures.palette import tint
from soutwb.gui.editor.sources import Cell
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.language import tr

RED = summary.COLOURS["fail"]


class ChoiceBox(QtWidgets.QComboBox):
    """Scrolling a page past it does not change it."""

    def __init__(self, parent: Any, items: Sequence[str]) -> None:
        super().__init__(parent)
        self.addItems(list(items))
        self.setFocusPolicy(QtCore.Qt.StrongFocus)
        self.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class Notice(QtWidgets.QLabel):
    """Takes no room while it has nothing to say."""

    def __init__(self, name: str) -> None:
        super().__init__(objectName=name, wordWrap=True, textFormat=QtCore.Qt.PlainText)
        self.setStyleSheet(f"color: black; background: {tint(RED)}; padding: 4px")
        self.hide()

    def tell(self, text: str) -> None:
        self.setText(text)
        self.setVisible(bool(text))


def tool_button(name: str, action: Any) -> Any:
    button = QtWidgets.QToolButton(objectName=name, autoRaise=True, focusPolicy=QtCore.Qt.NoFocus)
    button.setDefaultAction(action)
    return button


def tip_of(cell: Cell, tip: str) -> str:
    varies = tr("It changes along the wall. This is its value at station 0, and a change moves the others by as much.")
    return (
        "".join(f"<p><i>{escape(each)}</i></p>" for each in (cell.problem, cell.lock, varies * cell.varies) if each)
        + tip
    )


def mark_line(editor: Any, cell: Cell) -> None:
    style = f"QLineEdit, QComboBox {{ background: {tint(RED)}; color: black }}" if cell.problem else ""
    style = style or ("QLineEdit { background: palette(window); font-style: italic }" if cell.lock else "")
    if editor.styleSheet() != style:
        editor.setStyleSheet(style)


def column_layout(owner: Any, spacing: int = 4) -> Any:
    layout = QtWidgets.QVBoxLayout(owner)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    return layout


def bold(text: str) -> Any:
    label = QtWidgets.QLabel(text, textFormat=QtCore.Qt.PlainText)
    font = label.font()
    font.setBold(True)
    label.setFont(font)
    return label
