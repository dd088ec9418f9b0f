"""Shows a wall's sheets, and saves them as PDF or DXF."""

from collections.abc import Sequence
from pathlib import Path

import FreeCADGui

from soutwb.atomic import write_bytes
from soutwb.cad.drawing import current_sheets, make_drawing
from soutwb.cad.properties import Object
from soutwb.export.drawing import frame, primitives
from soutwb.export.drawing.dxf import dxf_of
from soutwb.export.drawing.primitives import Circle, Placed, Sheet, Stroke, Text
from soutwb.gui.qt import QtCore, QtGui
from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.version import __version__

__all__ = ["save_drawing", "show_drawing"]

_LETTER = 200
"""The size that letters are laid out at, in pixels, before they are scaled."""


def show_drawing(wall: Object) -> list[Object]:
    """Makes the pages or brings them up to date, and opens the first."""
    pages = make_drawing(wall)
    workbench = FreeCADGui.activeWorkbench().name()
    pages[0].ViewObject.doubleClicked()
    FreeCADGui.activateWorkbench(workbench)  # FreeCAD 1.0 has gone over to TechDraw
    return pages


def save_drawing(wall: Object, path: str | Path) -> None:
    """All the sheets of the wall as it stands, whether or not it has pages."""
    path = Path(path)
    if (suffix := path.suffix.lower()) not in (".pdf", ".dxf"):
        problem = tr("cannot write {suffix} files; allowed: {formats}", suffix=suffix, formats=".pdf, .dxf")
        raise InputError(
            str(path), problem if suffix else tr("has no extension; allowed: {formats}", formats=".pdf, .dxf")
        )
    sheets = current_sheets(wall)
    write_bytes(path, _pdf(sheets, path.stem) if suffix == ".pdf" else dxf_of(sheets))


def _pdf(sheets: Sequence[Sheet], title: str) -> bytes:
    """TechDraw writes one page to a file, and its letters as outlines. Here they stay text."""
    content = QtCore.QBuffer()
    content.open(QtCore.QIODevice.WriteOnly)
    writer = QtGui.QPdfWriter(content)
    writer.setTitle(title)
    writer.setCreator(f"soutwb {__version__}")
    size = QtGui.QPageSize(QtCore.QSizeF(*sorted(sheets[0].size)), QtGui.QPageSize.Millimeter)
    writer.setPageLayout(QtGui.QPageLayout(size, QtGui.QPageLayout.Landscape, QtCore.QMarginsF()))
    painter, dots = QtGui.QPainter(writer), writer.resolution() / 25.4
    try:
        for rank, sheet in enumerate(sheets):
            if rank:
                writer.newPage()
            for placed in (Placed.as_drawn(frame.border(sheet.size)), *sheet.views):
                x, y = placed.shift
                for stroke in primitives.strokes(placed.view.items):
                    painter.setTransform(QtGui.QTransform(dots, 0, 0, -dots, dots * x, dots * (sheet.size[1] - y)))
                    _paint(painter, stroke)
    finally:
        painter.end()
    return bytes(content.data().data())


def _paint(painter: QtGui.QPainter, stroke: Stroke) -> None:
    qt, ink_colour = QtCore.Qt, QtGui.QColor(stroke.pen.colour)
    pen = QtGui.QPen(QtGui.QBrush(ink_colour), stroke.pen.width, qt.SolidLine, qt.RoundCap, qt.RoundJoin)
    if stroke.pen.dashes:
        pen.setDashPattern([each / stroke.pen.width for each in stroke.pen.dashes])
    painter.setPen(pen)
    if isinstance(stroke, Text):
        _write(painter, stroke)
    elif isinstance(stroke, Circle):
        painter.setBrush(QtGui.QBrush(ink_colour) if stroke.is_filled else QtGui.QBrush())
        painter.drawEllipse(QtCore.QPointF(*stroke.centre), stroke.radius, stroke.radius)
    else:
        painter.setBrush(QtGui.QBrush(QtGui.QColor(stroke.fill)) if stroke.fill else QtGui.QBrush())
        points = QtGui.QPolygonF([QtCore.QPointF(*each) for each in stroke.points])
        (painter.drawPolygon if stroke.is_closed else painter.drawPolyline)(points)


def _write(painter: QtGui.QPainter, text: Text) -> None:
    font, words, size = (
        QtGui.QFont(primitives.FONT),
        primitives.printable(text.text),
        text.size / primitives.CAPITAL / _LETTER,
    )
    font.setPixelSize(_LETTER)
    font.setBold(text.is_bold)
    painter.setFont(font)
    painter.translate(*text.at)
    painter.rotate(text.angle)
    width = QtGui.QFontMetricsF(painter.font(), painter.device()).horizontalAdvance(words)
    room = primitives.width_of(words, text.size, text.is_bold)
    painter.scale(min(size, room / width) if width else size, -size)  # in case a wider font stands in
    painter.drawText(QtCore.QPointF(-width * primitives.SHARES[text.align], 0), words)
