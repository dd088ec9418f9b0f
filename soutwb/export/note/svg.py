"""A figure as inline SVG."""

from html import escape

from soutwb.export.figures.figure import Figure
from soutwb.model.polyline import Point

_TEXT_PIXELS = 13
_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}


def svg(figure: Figure, title: str) -> str:
    """The SVG element of a figure, scaled so that its text has the usual size."""
    left, low, right, high = figure.bounds
    scale = _TEXT_PIXELS / figure.text_size
    width, height = (right - left) * scale + 20, (high - low) * scale + 20

    def pixels(point: Point) -> Point:
        return round((point[0] - left) * scale + 10, 2), round((high - point[1]) * scale + 10, 2)

    parts = [
        f'<svg viewBox="0 0 {width:.0f} {height:.0f}" width="{width:.0f}" font-size="{_TEXT_PIXELS}" role="img">'
        f"<title>{escape(title)}</title>"
    ]
    for shape in figure.shapes:
        points = " ".join(f"{x},{y}" for x, y in map(pixels, shape.points))
        parts.append(
            f'<{"polygon" if shape.fill else "polyline"} points="{points}" fill="{shape.fill or "none"}" '
            f'stroke="{shape.colour}" stroke-width="{shape.width}"/>'
        )
    for label in figure.labels:
        x, y = pixels(label.at)
        parts.append(
            f'<text x="{x}" y="{y}" text-anchor="{_ANCHORS[label.align]}" fill="{label.colour}">'
            f"{escape(label.text)}</text>"
        )
    return "\n".join([*parts, "</svg>"])
