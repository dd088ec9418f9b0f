"""The chart of utilisation along a long wall, in which a click picks a panel."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from soutwb.engine.results.checks import Check, governing
from soutwb.export import summary
from soutwb.export.figures import longwall
from soutwb.export.figures.longwall import PanelResult
from soutwb.gui.qt import QtCore, QtGui, QtWidgets
from soutwb.gui.scene import picture, scale_of
from soutwb.language import tr

Stored = Mapping[str, Any]
_LINES = 6.5


def _use(section: Stored, check: str) -> PanelResult:
    if not check:
        return PanelResult(section["start"], section["end"], section["utilisation"], section["verdict"])
    found = governing(Check.from_dict(each) for each in section["checks"] if each["id"] in (check, "terrain"))
    worst = max(found, key=lambda each: each.severity, default=None)
    return PanelResult(
        section["start"], section["end"], *((worst.utilisation, worst.status) if worst else (0.0, "pass"))
    )


class PanelChart(QtWidgets.QWidget):
    """`pick` is called with a panel's number, or with 0 for the worst; `zoom` on a double click."""

    def __init__(self, pick: Callable[[int], object], zoom: Callable[[], object]) -> None:
        super().__init__(objectName="along")
        self.sections: Sequence[Stored] = ()
        self.check, self.panel = (QtWidgets.QComboBox(objectName=name) for name in ("charted", "panel"))
        self.plot = _Plot(pick, zoom)
        self.legend = QtWidgets.QLabel(alignment=QtCore.Qt.AlignCenter, wordWrap=True)
        self.check.activated.connect(lambda _: self._plot())
        self.panel.activated.connect(lambda _: pick(self.panel.currentIndex()))
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.check, self.plot, self.legend, self.panel):
            layout.addWidget(widget)
        for box in (self.check, self.panel):
            box.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)

    def show_panels(self, sections: Sequence[Stored], picked: int, shown: int) -> None:
        """`sections` are those of the stored results. A wall with no panels has no chart."""
        self.sections = [each for each in sections if "panel" in each]
        self.setVisible(bool(self.sections))
        if not self.sections:
            return
        chosen = self.check.currentData()
        self.check.clear()
        self.check.addItem(tr("Greatest utilisation along the wall"), "")
        titles = {
            each["id"]: each["title"] for section in sections for each in section["checks"] if each["utilisation"]
        }
        for name, title in titles.items():
            self.check.addItem(title, name)
        self.check.setCurrentIndex(max(self.check.findData(chosen), 0))
        self.panel.clear()
        self.panel.addItems([tr("Whole wall, with the diagrams of its worst panel"), *map(_title, self.sections)])
        self.panel.setCurrentIndex(picked if picked <= len(sections) else 0)
        self.panel.setToolTip(tr("The panel whose checks are listed, and whose diagrams the 3D view shows"))
        self.plot.shown, self.plot.titles = shown, [_title(each) for each in self.sections]
        self._plot()

    def _plot(self) -> None:
        self.plot.uses = [_use(each, self.check.currentData()) for each in self.sections]
        self.plot.update()
        keys = longwall.chart(self.plot.uses).legend.items()
        self.legend.setText(
            " ".join(f'<nobr><span style="color:{colour}">■</span> {name}</nobr>' for name, colour in keys)
        )


def _title(section: Stored) -> str:
    return tr(
        "{panel}, {start:.1f} to {end:.1f} m: {verdict} {utilisation}",
        panel=section["name"],
        start=section["start"],
        end=section["end"],
        verdict=summary.status_word(section["verdict"]),
        utilisation=summary.percent(section["utilisation"]),
    )


class _Plot(QtWidgets.QWidget):
    def __init__(self, pick: Callable[[int], object], zoom: Callable[[], object]) -> None:
        super().__init__(objectName="chart", mouseTracking=True, cursor=QtCore.Qt.PointingHandCursor)
        self.pick, self.zoom, self.shown = pick, zoom, 0
        self.uses: Sequence[PanelResult] = ()
        self.titles: Sequence[str] = ()
        self.text_pixels = max(self.fontMetrics().height() - 4, 10)
        self.setFixedHeight(round((_LINES + 4.8) * self.text_pixels))

    def _figure(self) -> Any:
        return longwall.chart(self.uses, self.shown, 0.94 * self.width() / self.text_pixels - 4.5, _LINES)

    def x_of(self, station: float) -> float:
        figure = self._figure()
        left, _, right, _ = figure.bounds
        return float(self.width() / 2 + (station - (left + right) / 2) * scale_of(figure, self.width(), self.height()))

    def _number_at(self, event: Any) -> int:
        start, end = self.x_of(0.0), self.x_of(self.uses[-1].end)
        place = event.position() if hasattr(event, "position") else event.pos()  # Qt 6 deprecates the second
        station = (place.x() - start) / (end - start) * self.uses[-1].end
        return next((number for number, each in enumerate(self.uses, 1) if each.start <= station <= each.end), 0)

    def paintEvent(self, event: Any) -> None:
        if self.uses:
            painter = QtGui.QPainter(self)
            painter.drawPixmap(0, 0, picture(self._figure(), self.width(), self.height()))
            painter.end()

    def mouseMoveEvent(self, event: Any) -> None:
        number = self._number_at(event)
        hint = tr("Click a panel for its diagrams, and double-click to zoom on them")
        self.setToolTip(f"{self.titles[number - 1]}\n{hint}" if number else hint)

    def mousePressEvent(self, event: Any) -> None:
        self.pick(self._number_at(event))

    def mouseDoubleClickEvent(self, event: Any) -> None:
        self.zoom()
