"""Shapes and labels in metres, with labels kept apart."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from soutwb.model.polyline import Point

INK = "#202428"
Align = Literal["left", "centre", "right"]
Box = tuple[float, float, float, float]
_LETTER_WIDTH = 0.6


@dataclass(frozen=True)
class Shape:
    """A line, or with a `fill` a closed area."""

    points: tuple[Point, ...]
    colour: str
    fill: str = ""
    width: float = 1.0
    """The width of the line, in pixels."""


@dataclass(frozen=True)
class Label:
    """A text in a figure. `at` is on its baseline."""

    text: str
    at: Point
    align: Align
    colour: str


@dataclass
class Figure:
    """A drawing in the plane of the section, whose `text_size` is in m."""

    text_size: float
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    legend: dict[str, str] = field(default_factory=dict)
    """The colour of each entry."""

    def draw(self, points: Iterable[Point], colour: str = INK, fill: str = "", width: float = 1.0) -> None:
        self.shapes.append(Shape(tuple(points), colour, fill, width))

    def arrow(self, tail: Point, tip: Point, colour: str) -> None:
        size = 0.9 * self.text_size / math.dist(tail, tip)
        dx, dy = (tail[0] - tip[0]) * size, (tail[1] - tip[1]) * size
        x, y = tip[0] + dx, tip[1] + dy
        self.draw([tail, (x, y)], colour, width=2.5)
        self.draw([tip, (x - dy / 3, y + dx / 3), (x + dy / 3, y - dx / 3)], colour, colour)

    def write(self, text: str, at: Point, align: Align, colour: str = INK, shifts: Sequence[float] = (0,)) -> None:
        """Places a label at the first of `shifts`, in lines, where it covers no other; or leaves it out."""
        for shift in shifts:
            label = Label(text, (at[0], at[1] + 1.4 * shift * self.text_size), align, colour)
            if not any(_overlap(self.box(label), self.box(other)) for other in self.labels):
                self.labels.append(label)
                return

    def box(self, label: Label) -> Box:
        width = _LETTER_WIDTH * self.text_size * len(label.text)
        left = label.at[0] - width * {"left": 0, "centre": 0.5, "right": 1}[label.align]
        return left, label.at[1] - 0.35 * self.text_size, left + width, label.at[1] + self.text_size

    def _boxes(self) -> list[Box]:
        return [*map(self.box, self.labels), *((*point, *point) for shape in self.shapes for point in shape.points)]

    @property
    def bounds(self) -> Box:
        left, low, right, high = zip(*self._boxes() or [(0.0, 0.0, 0.0, 0.0)], strict=True)
        return min(left), min(low), max(right), max(high)

    def free_corner(self, level: float) -> Point:
        """A point at this level with nothing below it and to its right."""
        taken = (right for _, low, right, _ in self._boxes() if low < level + self.text_size)
        return max(taken, default=0.0) + 2 * self.text_size, level


def _overlap(a: Box, b: Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
