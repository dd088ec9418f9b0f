"""A figure as Coin nodes, standing in the plane of the wall's section, or as a flat picture."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from pivy import coin

from soutwb.cad.properties import MM
from soutwb.export.figures.figure import Figure
from soutwb.export.figures.palette import rgb
from soutwb.gui.qt import QtCore, QtGui, QtWidgets

Node = Any
_CLEARANCE = 0.02
"""Between the end of the wall and the figure, in m."""
_TEXT_PIXELS, _LEAST_LINE = 13, 7


def nodes(figure: Mapping[str, Any]) -> Node:
    """`figure` is what a Diagrams object stores."""
    # An annotation is drawn last and in order, so neither soil nor a transparent solid hides it.
    overlay, light = coin.SoAnnotation(), coin.SoLightModel()
    light.model = coin.SoLightModel.BASE_COLOR
    overlay.addChild(light)
    station = figure["station"] + _CLEARANCE
    for shape in figure["shapes"]:
        overlay.addChild(_shape(shape, station))
    texts, near, title = coin.SoSwitch(), coin.SoGroup(), figure.get("title", {})
    for label in figure["labels"]:
        x, level = label["at"]
        middle = station, x, level + 0.35 * figure["text_size"]
        near.addChild(_card({label["text"]: label["colour"]}, middle, label["align"]))
    legend = title | {f"■ {name}": colour for name, colour in figure["legend"].items()}
    near.addChild(_card(legend, (station, *figure["legend_at"]), "left"))
    texts.addChild(near)
    texts.addChild(_card(dict(list(legend.items())[:1]), (station, 0.0, figure["bounds"][3]), "centre"))
    texts.whichChild, watch = 0, coin.SoCallback()
    watch.setCallback(_thin_out, (texts, figure["text_size"]))
    overlay.addChild(watch)
    overlay.addChild(texts)
    return overlay


def _thin_out(data: tuple[Node, float], action: Any) -> None:
    """Text keeps its size on the screen, so from afar it would pile up. Only the first line is then shown."""
    if action.isOfType(coin.SoGLRenderAction.getClassTypeId()):
        (texts, size), state = data, action.getState()
        volume, middle = (
            coin.SoViewVolumeElement.get(state),
            coin.SoModelMatrixElement.get(state).multVecMatrix(coin.SbVec3f(0, 0, 0)),
        )
        pixels = coin.SoViewportRegionElement.get(state).getViewportSizePixels()[0]
        chosen = int(MM * size * pixels < _LEAST_LINE * volume.getWorldToScreenScale(middle, 1.0))
        if texts.whichChild.getValue() != chosen:
            texts.whichChild = chosen


def scale_of(figure: Figure, width: int, height: int) -> float:
    """The pixels to a metre, in a picture of that size."""
    left, low, right, high = figure.bounds
    return 0.94 * min(width / (right - left), height / (high - low))


def picture(figure: Figure, width: int, height: int) -> Any:
    """The figure as a pixmap, as large as fits."""
    pixmap = QtGui.QPixmap(width, height)
    pixmap.fill(QtGui.QColor("white"))
    painter, font, scale = QtGui.QPainter(pixmap), QtWidgets.QApplication.font(), scale_of(figure, width, height)
    font.setPixelSize(max(round(figure.text_size * scale), 1))
    painter.setFont(font)
    paint(painter, figure, scale)
    painter.end()
    return pixmap


def paint(painter: Any, figure: Figure, scale: float) -> None:
    """In the middle of what the painter works on, in its font, at so many pixels to a metre."""
    (left, low, right, high), width, height = figure.bounds, painter.device().width(), painter.device().height()

    def at(point: Sequence[float]) -> Any:
        return QtCore.QPointF(
            width / 2 + (point[0] - (left + right) / 2) * scale, height / 2 - (point[1] - (low + high) / 2) * scale
        )

    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    for shape in figure.shapes:
        painter.setPen(QtGui.QPen(QtGui.QColor(shape.colour), shape.width))
        painter.setBrush(QtGui.QColor(shape.fill or "transparent"))
        (painter.drawPolygon if shape.fill else painter.drawPolyline)(
            QtGui.QPolygonF([at(each) for each in shape.points])
        )
    for label in figure.labels:
        painter.setPen(QtGui.QColor(label.colour))
        shift = (
            painter.fontMetrics().horizontalAdvance(label.text) * {"left": 0, "centre": 0.5, "right": 1}[label.align]
        )
        painter.drawText(at(label.at) - QtCore.QPointF(shift, 0), label.text)


def _node(kind: Callable[[], Node], **fields: object) -> Node:
    """With its fields as in an Inventor file, which Coin reads much faster than Pivy sets them."""
    node = kind()
    node.set(" ".join(f"{name} {value}" for name, value in fields.items()))
    return node


def _triple(values: Sequence[float], scale: float = MM) -> str:
    return " ".join(f"{scale * each:.4f}" for each in values)


def _colour(colour: str) -> Node:
    return _node(coin.SoMaterial, diffuseColor=_triple(rgb(colour), 1.0), transparency=0)


def _shape(shape: Mapping[str, Any], station: float) -> Node:
    points = [_triple((station, *each)) for each in shape["points"]]
    group, parts = coin.SoSeparator(), [_node(coin.SoDrawStyle, lineWidth=1.3 * shape["width"])]
    if shape["fill"]:
        hints = _node(coin.SoShapeHints, faceType="UNKNOWN_FACE_TYPE")
        parts += [hints, _colour(shape["fill"]), _node(coin.SoFaceSet, numVertices=len(points))]
        points.append(points[0])
    coordinates = _node(coin.SoCoordinate3, point=f"[{', '.join(points)}]")
    for part in (coordinates, *parts, _colour(shape["colour"]), coin.SoLineSet()):
        group.addChild(part)
    return group


def _card(lines: Mapping[str, str], at: Sequence[float], align: str) -> Node:
    """Coloured lines of text on white, which read on any background. Several lines hang from `at`, in a frame."""
    group, sideways = coin.SoSeparator(), {"left": "LEFT", "centre": "CENTER", "right": "RIGHT"}[align]
    place = _node(coin.SoTranslation, translation=_triple(at))
    image = _node(coin.SoImage, horAlignment=sideways, vertAlignment="TOP" if len(lines) > 1 else "HALF")
    upside_down = QtGui.QTransform.fromScale(1, -1)
    picture = _painted(lines).transformed(upside_down).convertToFormat(QtGui.QImage.Format_RGBA8888)
    image.image.setValue(coin.SbVec2s(picture.width(), picture.height()), 4, bytes(picture.constBits()))
    group.addChild(place)
    group.addChild(image)
    return group


def _painted(lines: Mapping[str, str]) -> Any:
    font = QtWidgets.QApplication.font()
    font.setPixelSize(round(_TEXT_PIXELS * QtWidgets.QApplication.instance().devicePixelRatio()))
    metrics, framed = QtGui.QFontMetrics(font), len(lines) > 1
    margin, pitch = (metrics.height() // 2, metrics.height() + 3) if framed else (2, metrics.height() - 4)
    width = max(metrics.horizontalAdvance(line) for line in lines) + 2 * margin
    picture = QtGui.QImage(width, pitch * len(lines) + 2 * margin, QtGui.QImage.Format_RGB32)
    picture.fill(QtGui.QColor("white"))
    painter = QtGui.QPainter(picture)
    painter.setFont(font)
    if framed:
        painter.drawRect(0, 0, picture.width() - 1, picture.height() - 1)
    for row, (line, colour) in enumerate(lines.items()):
        painter.setPen(QtGui.QColor(colour))
        painter.drawText(margin, margin + row * pitch + (pitch - metrics.height()) // 2 + metrics.ascent(), line)
    painter.end()
    return picture
