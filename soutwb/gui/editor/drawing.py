"""The dimensioned section, with its text at one size whatever room it has."""

from typing import Any

from soutwb import cad
from soutwb.cad.longwall import LongWall
from soutwb.cad.properties import Object
from soutwb.detailing.stage import ConstructionStage
from soutwb.detailing.walls.registry import stage_of
from soutwb.engine.alignment.stations import section_at
from soutwb.export.figures.figure import Figure
from soutwb.export.figures.section import compact_section
from soutwb.gui.editor.numbers import Lengths
from soutwb.gui.qt import QtGui, QtWidgets
from soutwb.gui.scene import paint
from soutwb.language import tr

_MARGIN = 6
_PASSES = 3


class Drawing(QtWidgets.QWidget):
    """On a long wall, that of the diagrams. While the wall cannot be drawn, the last section stays, faded."""

    def __init__(self, lengths: Lengths) -> None:
        super().__init__(objectName="section")
        self.lengths, self.is_current = lengths, False
        self.place: tuple[int, float] | None = None
        self.works: ConstructionStage | None = None
        self.figure: Figure | None = None
        self.text_pixels = max(self.fontMetrics().height() - 5, 10)
        self.setMinimumHeight(7 * self.fontMetrics().height())

    def draw(self, wall: Object, stage: int) -> None:
        """Raises InputError if the wall cannot be drawn."""
        self.fade()
        long = LongWall.of(wall)
        works = stage_of(section_at(long.project, *long.shown) if long else cad.project_of(wall), stage)
        self.place = (long.shown[0].number, long.shown[1]) if long else None
        if works != self.works:
            self.works, self.figure = works, self._fitted(works)
        self.is_current = True

    def fade(self) -> None:
        self.is_current = False
        self.update()

    def _scale(self, figure: Figure) -> float:
        left, low, right, high = figure.bounds
        return float(min((self.width() - 2 * _MARGIN) / (right - left), (self.height() - 2 * _MARGIN) / (high - low)))

    def _fitted(self, works: ConstructionStage) -> Figure:
        """The text takes room, which changes the scale, and so the size of the text in metres."""
        figure = compact_section(works, works.terrain.height / 20, self.lengths.figure)
        for _ in range(_PASSES):
            size = min(self.text_pixels / max(self._scale(figure), 1e-3), 2 * figure.text_size)
            figure = compact_section(works, size, self.lengths.figure)
        return figure

    def resizeEvent(self, event: Any) -> None:
        if self.works and self.figure:
            self.figure = self._fitted(self.works)

    def paintEvent(self, event: Any) -> None:
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtGui.QColor("white"))
        if self.figure:
            painter.setOpacity(1.0 if self.is_current else 0.25)
            self._paint(painter, self.figure)
        painter.end()

    def _paint(self, painter: Any, figure: Figure) -> None:
        font = self.font()
        font.setPixelSize(self.text_pixels)
        painter.setFont(font)
        paint(painter, figure, self._scale(figure))
        painter.setPen(QtGui.QColor("gray"))
        painter.drawText(_MARGIN, _MARGIN + self.text_pixels, self._caption())
        if self.place:
            place = tr(
                "Panel {number}, station {station}", number=self.place[0], station=self.lengths.figure(self.place[1])
            )
            painter.drawText(_MARGIN, _MARGIN + round(2.3 * self.text_pixels), place)

    def _caption(self) -> str:
        if self.works and self.works.phase:
            return tr("Stage {number}, in {unit}", number=self.works.phase.number, unit=self.lengths.large)
        return tr("In {unit}", unit=self.lengths.large)
