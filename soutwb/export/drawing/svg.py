"""Views and templates as SVG, within what Qt's renderer supports: no patterns, no clipping and no style sheets."""

from collections.abc import Iterable
from xml.sax.saxutils import escape

from soutwb.export.drawing import frame, primitives
from soutwb.export.drawing.primitives import Circle, Item, Line, Pen, Stroke, View
from soutwb.model.polyline import Point

_FINE = 20
"""Qt lays out small letters badly, so everything is drawn this many times too large and scaled back."""
_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}
_HEAD = '<svg xmlns="http://www.w3.org/2000/svg" width="{0:g}{2}" height="{1:g}{2}" viewBox="0 0 {0:g} {1:g}">'


def view_svg(view: View) -> str:
    """A view as SVG, at one pixel to a millimetre, which is how TechDraw sizes the view of a draft."""
    return f"{_HEAD.format(*view.size, '')}{_group(view.items, (-view.box[0], view.box[3]))}</svg>"


def template_svg(size: Point) -> str:
    return f"{_HEAD.format(*size, 'mm')}{_group(frame.border(size).items, (0.0, size[1]))}</svg>"


def _group(items: Iterable[Item], shift: Point) -> str:
    """Levels may be far from 0, and Qt rounds a text's place, so the shift is made here."""
    strokes = "\n".join(_stroke(stroke, shift) for stroke in primitives.strokes(items))
    style = f'fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="{primitives.FONT}"'
    return f'<g transform="scale({1 / _FINE})" {style}>\n{strokes}\n</g>'


def _pen(pen: Pen) -> str:
    dashes = f' stroke-dasharray="{",".join(f"{_FINE * dash:g}" for dash in pen.dashes)}"' if pen.dashes else ""
    return f'stroke="{pen.colour}" stroke-width="{_FINE * pen.width:g}"{dashes}'


def _stroke(stroke: Stroke, shift: Point) -> str:
    """The SVG element of a line, a circle or a text."""

    def at(point: Point) -> tuple[int, int]:
        return round(_FINE * (point[0] + shift[0])), round(_FINE * (shift[1] - point[1]))

    if isinstance(stroke, Line):
        path = "L".join(f"{x},{y}" for x, y in map(at, stroke.points)) + "Z" * stroke.is_closed
        fill = f' fill="{stroke.fill}"' if stroke.fill else ""
        return f'<path d="M{path}" {_pen(stroke.pen)}{fill}/>'
    if isinstance(stroke, Circle):
        (x, y), fill = at(stroke.centre), f' fill="{stroke.pen.colour}"' * stroke.is_filled
        return f'<circle cx="{x}" cy="{y}" r="{_FINE * stroke.radius:.0f}" {_pen(stroke.pen)}{fill}/>'
    (x, y), weight = at(stroke.at), ' font-weight="bold"' * stroke.is_bold
    return (
        f'<text transform="translate({x},{y}) rotate({-stroke.angle:.2f})" fill="{stroke.pen.colour}"{weight} '
        f'font-size="{_FINE * stroke.size / primitives.CAPITAL:.0f}" text-anchor="{_ANCHORS[stroke.align]}">'
        f"{escape(primitives.printable(stroke.text))}</text>"
    )
