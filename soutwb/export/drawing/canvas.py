"""Draws a view to scale, from metres, and finds each text a place where it covers nothing."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from soutwb.export.drawing import primitives
from soutwb.export.drawing.primitives import NORMAL, Circle, Item, Line, Measure, Pen, Text, View, between, width_of
from soutwb.model.polyline import Point

Cells = list[tuple[int, int]]
"""Square millimetres of paper: for each row, a bit for each column."""
LeaderTip = tuple[Point, float]
"""Where a leader may point, and how many millimetres of leader it is worth to point elsewhere."""
_ROOM, _PAD, _TAIL, _BUBBLE, _LEADING = 1500, 0.4, 2.0, 2.4, 4.2
_TURNS = {0: 0.0, 30: 7.0, -30: 7.0, 50: 7.0, -50: 7.0, 72: 9.0, -72: 9.0}
_REACHES = 6, 9, 12, 16, 20, 25, 31, 38, 46, 56, 70, 90, 120
_WAYS = sorted(
    (reach + cost, side, side * reach * math.cos(math.radians(turn)), reach * math.sin(math.radians(turn)))
    for reach in _REACHES
    for turn, cost in _TURNS.items()
    for side in (1, -1)
)
_FORBIDDEN = 300.0


class _Grid:
    """The square millimetres of paper that are taken."""

    def __init__(self, whole: "_Grid | None" = None) -> None:
        """What it takes, the `whole` takes too."""
        self._whole = whole
        self.rows: defaultdict[int, int] = defaultdict(int)

    def take(self, cells: Cells) -> None:
        for row, bits in cells:
            self.rows[row] |= bits
        if self._whole:
            self._whole.take(cells)

    def hits(self, cells: Cells) -> int:
        rows = self.rows
        return sum([(rows[row] & bits).bit_count() for row, bits in cells])


class Canvas:
    """A view that is being drawn at 1:`scale`, with the paper that its lines and texts have taken."""

    def __init__(self, scale: int, left: float = 0.0) -> None:
        """`left` is about the least x that will be drawn, in m."""
        self.scale, self.unit = scale, scale / 1000
        """`unit` is the length that a millimetre of paper stands for."""
        self.items: list[Item] = []
        self._waiting: list[Measure] = []
        self._origin = math.floor(left / self.unit) - _ROOM
        self._any, self._leaders = _Grid(), _Grid()
        self._lines, self._tones, self._texts = (_Grid(self._any) for _ in range(3))

    def paper(self, point: Sequence[float]) -> Point:
        return float(point[0]) / self.unit, float(point[1]) / self.unit

    def _bits(self, first: float, last: float) -> int:
        low, high = (first, last) if first < last else (last, first)
        return (2 << max(int(high - self._origin), 0)) - (1 << max(int(low - self._origin), 0))

    def _along(self, points: Sequence[Point]) -> Cells:
        cells: Cells = []
        for pair in pairwise(points):
            (x0, y0), (x1, y1) = sorted(pair, key=lambda point: point[1])
            rows = range(math.floor(y0), math.floor(y1) + 1)
            xs = [x0, *(x0 + (x1 - x0) * (row - y0) / (y1 - y0) for row in rows[1:]), x1]
            cells += zip(rows, map(self._bits, xs, xs[1:]), strict=True)
        return cells

    def _within(self, points: Sequence[Point]) -> Cells:
        """All that lies between the sides of an outline, row by row."""
        edges = _Grid()
        edges.take(self._along([*points, points[0]]))
        return [(row, (1 << bits.bit_length()) - (bits & -bits)) for row, bits in edges.rows.items()]

    def _box(self, points: Iterable[Point], pad: float = _PAD) -> Cells:
        left, low, right, high = primitives.bounds(points)
        bits = self._bits(left - pad, right + pad)
        return [(row, bits) for row in range(math.floor(low - pad), math.floor(high + pad) + 1)]

    def _covered(self, cells: Cells) -> float:
        return 5 * self._texts.hits(cells) + self._lines.hits(cells) + 0.1 * self._tones.hits(cells)

    def add(self, item: Item) -> None:
        """Adds an item that is given in millimetres of paper."""
        self.items.append(item)
        for stroke in primitives.strokes([item]):
            if isinstance(stroke, Line):
                self._lines.take(self._along([*stroke.points, *stroke.points[: stroke.is_closed]]))
                if stroke.fill:
                    self._tones.take(self._within(stroke.points))
            else:
                (self._texts if isinstance(stroke, Text) else self._lines).take(self._box(primitives.outline(stroke)))

    def line(self, points: Iterable[Sequence[float]], pen: Pen) -> None:
        self.add(Line(tuple(map(self.paper, points)), pen))

    def area(self, points: Iterable[Sequence[float]], pen: Pen, fill: str = "") -> None:
        if len(corners := tuple(map(self.paper, points))) > 2:
            self.add(Line(corners, pen, True, fill))

    def circle(self, centre: Sequence[float], diameter: float, pen: Pen, is_filled: bool = False) -> None:
        self.add(Circle(self.paper(centre), max(diameter / 2 / self.unit, 0.45), pen, is_filled))

    def write(self, choices: Iterable[Text], is_needed: bool = True) -> bool:
        """The first that covers nothing; or the one that covers least, if it is needed."""
        self._settle()
        cost, text = min(
            ((self._covered(self._box(choice.corners)), choice) for choice in choices), key=lambda pair: pair[0]
        )
        if is_needed or not cost:
            self.add(text)
        return is_needed or not cost

    def measure(self, start: Point, end: Point, line: float | None, wording: str = "{}", is_level: bool = True) -> None:
        """Draws a dimension. `line` is the y of its line, or the x if it is upright; with none, it joins the points."""
        points = self.paper(start), self.paper(end)
        first, last = sorted(
            (x, y) if line is None else (x, line / self.unit) if is_level else (line / self.unit, y) for x, y in points
        )
        length = math.dist(first, last)
        if length * self.unit < 5e-4:
            return
        value = primitives.millimetres(length * self.unit)
        words, angle = wording.replace("{}", value), math.degrees(math.atan2(last[1] - first[1], last[0] - first[0]))
        if sum(map(math.dist, points, (first, last))) > sum(map(math.dist, points, (last, first))):
            points = points[1], points[0]
        bare = Measure(points, (first, last), Text(words, first, NORMAL, "centre", angle, primitives.MEASURE), value)
        for cells in (self._along(part.points) for part in bare.parts() if isinstance(part, Line)):
            self._leaders.take(cells)
            self._lines.take(cells)
        self._waiting.append(bare)

    def _settle(self) -> None:
        """The texts of the dimensions wait for all the lines to be drawn. Those that have least room go last."""
        waiting, self._waiting = self._waiting, []
        ends = Counter((round(x, 2), round(y, 2)) for measure in waiting for x, y in measure.ends)
        for measure in sorted(waiting, key=lambda measure: width_of(measure.text.text) > math.dist(*measure.ends)):
            is_free = [ends[round(x, 2), round(y, 2)] == 1 for x, y in measure.ends]
            _, text = min((cost + self._marred(text), text) for cost, text in _spots(measure, is_free))
            self.add(measure._replace(text=text))

    def _marred(self, text: Text) -> float:
        tight = self._box(text._replace(size=0.7 * text.size).corners, -0.35)
        return 4 * self._texts.hits(self._box(text.corners, 0.0)) + 0.7 * self._lines.hits(tight)

    def chain(self, points: Iterable[Point], line: float, is_level: bool = True) -> None:
        """Draws a dimension from each point to the next, once they are in order."""
        along = {round(point[not is_level], 4): point for point in points}
        for start, end in pairwise(along[at] for at in sorted(along)):
            self.measure(start, end, line, is_level=is_level)

    @property
    def span(self) -> Point:
        """The least and the greatest x of all that is drawn, in m."""
        self._settle()
        left, _, right, _ = View("", "", tuple(self.items)).box
        return left * self.unit, right * self.unit

    def clear_line(self, start: Point, end: Point, side: int) -> float:
        """The nearest x to one side where an upright dimension and its text cover nothing."""
        self._settle()
        (x, low), (_, high) = sorted((self.paper(start), self.paper(end)), key=_height)
        middle, half = (low + high) / 2, min((high - low) / 2 - 2.5, 10)

        def cost(at: float) -> float:
            beside = self._box([(at - 4.5, middle - half), (at + 1, middle + half)])
            return self._covered(beside) + self._texts.hits(self._box([(at, low), (at, high)]))

        return min((x + side * reach for reach in range(5, 90, 2)), key=cost) * self.unit

    def level(self, at: Point, name: str, side: int) -> None:
        """A triangle that stands on the level, with its name and its altitude to one side."""
        (x, y), words = self.paper(at), f"{name} {primitives.altitude(at[1])}".strip()
        self.add(Line(((x, y), (x + 1.3, y + 2.2), (x - 1.3, y + 2.2)), primitives.LEADER, True))
        align: primitives.Align = "left" if side > 0 else "right"
        self.add(Line(((x - 2, y), (x + 2, y)), primitives.LEADER))
        if not self.write((Text(words, (x + side * 3.5, y + up), align=align) for up in (0.0, 1.6, -2.0)), False):
            self.label([(at, 0.0)], [words], side=side)

    def label(self, anchors: Sequence[LeaderTip], lines: Sequence[str], mark: str = "", side: int = 0) -> None:
        """Writes a label on the shortest leader that crosses no text and few lines. `side` is the one preferred."""
        self._settle()
        bubble = max(width_of(mark, is_bold=True) + 2.0, 2 * _BUBBLE) if mark else 0.0
        width = _TAIL + bubble + 1.0 + max(map(width_of, lines))
        half = max(_LEADING * len(lines) / 2, _BUBBLE + 0.2 if mark else 0.0)
        best, found = math.inf, ((0.0, 0.0), (0.0, 0.0), 1)
        taken = self._any.rows
        for point, extra in sorted(anchors, key=lambda anchor: anchor[1]):
            tip = self.paper(point)
            for reach, way, dx, dy in _WAYS:
                if reach + extra >= best:
                    break
                x, y = tip[0] + dx, tip[1] + dy
                bits = self._bits(x + way * (1 - _PAD), x + way * (width + _PAD))
                rows = range(math.floor(y - half - _PAD), math.floor(y + half + _PAD) + 1)
                cost = reach + extra + 25 * (way == -side)
                if any(taken[row] & bits for row in rows):
                    cost += _FORBIDDEN + (self._covered([(row, bits) for row in rows]) if best > _FORBIDDEN else 0.0)
                if cost < best and (cost := cost + self._crossed(self._along([tip, (x, y), (x + way, y)]))) < best:
                    best, found = cost, (tip, (x, y), way)
        tip, (x, y), way = found
        path = tip, (x, y), (x + way * _TAIL, y)
        self.add(Line(path, primitives.LEADER))
        self._leaders.take(self._along(path))
        self._texts.take(self._box([(x + way * _TAIL, y - half), (x + way * width, y + half)]))
        self.add(_arrow(tip, (x, y)))
        if mark:
            self.items += _bubble(mark, (x + way * (_TAIL + bubble / 2), y), bubble)
        for rank, words in enumerate(lines):
            at = x + way * (_TAIL + bubble + 1.0), y - NORMAL / 2 + _LEADING * ((len(lines) - 1) / 2 - rank)
            self.items.append(Text(words, at, align="left" if way > 0 else "right"))

    def _crossed(self, cells: Cells) -> float:
        hits = 12 * self._leaders.hits(cells) + 1.5 * self._lines.hits(cells) + 0.5 * self._tones.hits(cells)
        return hits + _FORBIDDEN * bool(self._texts.hits(cells))

    def cutting_plane(self, start: Point, end: Point, letter: str, way: Point) -> None:
        """Marks where a section is cut. `way` is the direction of its view."""
        first, last = self.paper(start), self.paper(end)
        self.add(Line((first, last), primitives.AXIS))
        for (x, y), other in ((first, last), (last, first)):
            tip = x + 6 * way[0], y + 6 * way[1]
            stroke = between((x, y), other, 4 / math.dist(first, last)), (x, y)
            self.add(Line(stroke, primitives.CUT._replace(layer="AXES")))
            self.add(Line(((x, y), tip), primitives.LEADER))
            self.add(_arrow(tip, (x, y)))
            at = tip[0] + 3.5 * way[0], tip[1] + 3.5 * way[1] - primitives.LARGE / 2
            self.add(Text(letter, at, primitives.LARGE, "centre", is_bold=True))

    def view(self, key: str, title: str) -> View:
        """The finished view, with its title and its scale underneath."""
        self._settle()
        left, low, right, _ = View(key, title, tuple(self.items)).box
        middle = (left + right) / 2
        heading = Text(title, (middle, low - 8), primitives.LARGE, "centre", is_bold=True)
        scale = Text(f"1:{self.scale}", (middle, low - 13.5), align="centre")
        return View(key, title, (*self.items, heading, scale), self.scale)


def _spots(measure: Measure, is_free: Sequence[bool]) -> Iterator[tuple[float, Text]]:
    """Where its text may go, and how poor each place is. Beside a dimension, it could be taken for the next one's."""
    (x, y), length, half = measure.ends[0], math.dist(*measure.ends), width_of(measure.text.text) / 2
    dx, dy = ((b - a) / length for a, b in zip(*measure.ends, strict=True))
    shares = {0.5: 0.0, 0.3: 0.2, 0.7: 0.2, 0.15: 0.4, 0.85: 0.4}
    spots = [
        (share * length, 1.3, cost) for share, cost in shares.items() if min(share, 1 - share) * length > half + 0.6
    ]
    spots += [(at, -3.9, cost + 1) for at, _, cost in spots]
    if 2 * half + 4 > length:
        beside = zip((-half - 1.8, length + half + 1.8), is_free, strict=True)
        spots += [(at, 1.3, 1.2 if free else 6.0) for at, free in beside]
    spots += [(length / 2, -4.4, 2.0), (length / 2, 2.0, 2.5), (length / 2, 5.5, 4.0), (length / 2, -8.0, 4.5)]
    for at, up, cost in spots:
        yield cost, measure.text._replace(at=(x + at * dx - up * dy, y + at * dy + up * dx))


def _height(point: Point) -> float:
    return point[1]


def _arrow(tip: Point, tail: Point) -> Line:
    x, y = between(tip, tail, 2.2 / math.dist(tip, tail))
    dx, dy = (x - tip[0]) / 5.5, (y - tip[1]) / 5.5
    return Line((tip, (x - dy, y + dx), (x + dy, y - dx)), primitives.LEADER, True, primitives.LEADER.colour)


def _bubble(mark: str, centre: Point, width: float) -> Iterator[Item]:
    (x, y), straight = centre, width / 2 - _BUBBLE
    turns = [(side, math.radians(turn)) for side in (1, -1) for turn in range(-90, 91, 15)]
    ring = ((x + side * (straight + _BUBBLE * math.cos(at)), y + side * _BUBBLE * math.sin(at)) for side, at in turns)
    yield Line(tuple(ring), primitives.LEADER, True)
    yield Text(mark, (x, y - NORMAL / 2), align="centre", pen=primitives.WRITING._replace(layer="MARKS"), is_bold=True)


def clipped(points: Iterable[Sequence[float]], least: float, most: float) -> list[list[Point]]:
    """The parts of a line between two values of x."""
    pieces: list[list[Point]] = []
    for a, b in pairwise(points):
        if max(a[0], b[0]) < least or min(a[0], b[0]) > most:
            continue
        shares = sorted((limit - a[0]) / (b[0] - a[0]) for limit in (least, most)) if a[0] != b[0] else [0.0, 1.0]
        start, end = between(a, b, max(shares[0], 0.0)), between(a, b, min(shares[1], 1.0))
        if not pieces or math.dist(pieces[-1][-1], start) > 1e-9:
            pieces.append([start])
        pieces[-1].append(end)
    return pieces
