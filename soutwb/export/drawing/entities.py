"""The entities of a DXF file, each as a list of group codes and values."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from soutwb.export.drawing import primitives
from soutwb.export.drawing.primitives import Circle, Line, Measure, Pen, Stroke, Text
from soutwb.model.polyline import Point

Tag = tuple[int, object]
Entity = tuple[str, Pen, list[Tag]]
"""The type of an entity, its pen, and the tags that follow those which all entities have."""
STYLE = "SOUTWB"
_ALIGNS = {"left": 0, "centre": 1, "right": 2}


@dataclass(frozen=True)
class Space:
    """The change from millimetres of paper to those of the file."""

    scale: float = 1.0
    shift: Point = (0.0, 0.0)

    def at(self, point: Point) -> Point:
        return self.scale * point[0] + self.shift[0], self.scale * point[1] + self.shift[1]

    def tags(self, code: int, point: Point, is_flat: bool = False) -> list[Tag]:
        x, y = self.at(point)
        return [(code, x), (code + 10, y), *[(code + 20, 0.0)] * (not is_flat)]


def plain(text: str) -> str:
    """A text, escaped so that nothing in it is read as a control code."""
    text = primitives.printable(text).replace("^", "^ ").replace("\\", "\\U+005C")
    return text.replace("%", "%%%") if "%%" in text else text


def colour(code: str) -> list[Tag]:
    """Black is left to the reader, which shows it white on a dark screen."""
    return [(62, 7), *[(420, int(code[1:], 16))] * (code != "#000000")]


def entities(stroke: Stroke, space: Space) -> Iterator[Entity]:
    """The entities that draw a stroke. A filled outline takes a hatch and a polyline."""
    if isinstance(stroke, Text):
        yield "TEXT", stroke.pen, _text(stroke, space)
    elif isinstance(stroke, Circle):
        if stroke.is_filled:
            yield "LWPOLYLINE", stroke.pen, _disc(stroke, space)
        else:
            tags = [(100, "AcDbCircle"), *space.tags(10, stroke.centre), (40, space.scale * stroke.radius)]
            yield "CIRCLE", stroke.pen, tags
    else:
        corners = [tag for point in stroke.points for tag in space.tags(10, point, True)]
        if stroke.fill:
            layer = stroke.pen.layer if stroke.fill == stroke.pen.colour else "TONES"
            yield "HATCH", Pen(layer, 0.13, stroke.fill), _hatch(stroke, corners)
        tags = [(100, "AcDbPolyline"), (90, len(stroke.points)), (70, int(stroke.is_closed)), *corners]
        yield "LWPOLYLINE", stroke.pen, tags


def _text(text: Text, space: Space) -> list[Tag]:
    return [
        (100, "AcDbText"),
        *space.tags(10, text.at),
        *((40, space.scale * text.size), (1, plain(text.text)), (50, text.angle)),
        *((7, STYLE + "-BOLD" * text.is_bold), (72, _ALIGNS[text.align])),
        *space.tags(11, text.at),
        (100, "AcDbText"),
    ]


def _disc(circle: Circle, space: Space) -> list[Tag]:
    """Two half turns of a line as wide as the radius."""
    (x, y), half = circle.centre, circle.radius / 2
    turns = (tag for way in (-1, 1) for tag in (*space.tags(10, (x + way * half, y), True), (42, 1.0)))
    return [(100, "AcDbPolyline"), (90, 2), (70, 1), (43, space.scale * circle.radius), *turns]


def _hatch(line: Line, corners: list[Tag]) -> list[Tag]:
    return [
        *((100, "AcDbHatch"), (10, 0.0), (20, 0.0), (30, 0.0), (210, 0.0), (220, 0.0), (230, 1.0)),
        *((2, "SOLID"), (70, 1), (71, 0), (91, 1), (92, 3), (72, 0), (73, 1), (93, len(line.points))),
        *corners,
        *((97, 0), (75, 1), (76, 1), (98, 0)),
    ]


def dimension(measure: Measure, space: Space, block: str, style: str) -> Entity:
    """A rotated dimension, whose text is where it was placed. `block` holds its picture."""
    (x0, y0), (x1, y1) = measure.ends
    before, _, after = measure.text.text.rpartition(measure.value)
    middle = primitives.between(measure.text.corners[0], measure.text.corners[2], 0.5)
    tags = [
        *((100, "AcDbDimension"), (2, block), *space.tags(10, measure.ends[1]), *space.tags(11, middle)),
        *((70, 32 + 128), (71, 5), (42, space.scale * math.dist(*measure.ends)), (1, f"{before}<>{after}"), (3, style)),
        *((100, "AcDbAlignedDimension"), *space.tags(13, measure.points[0]), *space.tags(14, measure.points[1])),
        *((50, math.degrees(math.atan2(y1 - y0, x1 - x0))), (100, "AcDbRotatedDimension")),
    ]
    return "DIMENSION", primitives.MEASURE, tags


def viewport(rank: int, centre: Point, size: Point, target: Point, scale: float) -> Entity:
    """A window of a layout, locked to its scale, that shows the model round `target`."""
    tags = [
        *((100, "AcDbViewport"), *Space().tags(10, centre), (40, size[0]), (41, size[1]), (68, rank), (69, rank)),
        *((12, target[0]), (22, target[1]), (16, 0.0), (26, 0.0), (36, 1.0), (17, 0.0), (27, 0.0), (37, 0.0)),
        *((42, 50.0), (45, scale * size[1]), (51, 0.0), (72, 100), (90, 32768 + 16384 * (rank > 1))),
    ]
    return "VIEWPORT", Pen("VIEWPORTS", 0.13), tags
