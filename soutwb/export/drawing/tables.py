"""The tables and the notes. Each is as wide as the title block, and is drawn downwards from y = 0."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from soutwb.detailing.takeoff.schedule import ScheduleRow, by_diameter, total
from soutwb.export.drawing import annotations, primitives
from soutwb.export.drawing.primitives import LARGE, NORMAL, SMALL, Item, Line, Text, View, between, width_of
from soutwb.language import tr
from soutwb.model.polyline import Point

WIDTH = 180.0
_LEADING, _SKETCHED, _TALLEST = 4.2, 17.0, 440.0
Cell = str | ScheduleRow
"""A row stands for the sketch of its shape."""


class Column(NamedTuple):
    """A column of a table, with its width in mm."""

    heading: str
    width: float
    align: primitives.Align = "right"


def notes(texts: Iterable[str]) -> View:
    items: list[Item] = [Text(tr("Notes"), (0.0, 0.0), LARGE, is_bold=True)]
    y = -2.0
    for number, text in enumerate(texts, 1):
        items.append(Text(f"{number}.", (5.0, y - _LEADING), align="right"))
        for line in primitives.wrapped(text, WIDTH - 8):
            y -= _LEADING
            items.append(Text(line, (7.0, y)))
        y -= 0.6
    return View("notes", tr("Notes"), (*items, Line(((0.0, -1.5), (WIDTH, -1.5)), primitives.RULE)))


def table(
    key: str, title: str, columns: Sequence[Column], rows: Sequence[Sequence[Cell]], has_total: bool = False
) -> list[View]:
    """A table, in several parts if it is too tall for a sheet."""
    heading = [column.heading for column in columns]
    parts: list[list[Item]] = []
    y = -math.inf
    for rank, cells in enumerate(rows, 1):
        if y < -_TALLEST:
            name = tr("{title}, continued", title=title) if parts else title
            parts.append([Text(name, (0.0, 2.5), LARGE, is_bold=True)])
            y = _row(parts[-1], columns, heading, 0.0, True, 2.0)
        y = _row(parts[-1], columns, cells, y, has_total and rank == len(rows), NORMAL)
    return [View(f"{key}{rank or ''}", title, tuple(items)) for rank, items in enumerate(parts)]


def _row(
    items: list[Item], columns: Sequence[Column], cells: Sequence[Cell], top: float, is_bold: bool, size: float
) -> float:
    """Adds a row of cells, and gives the y of its bottom."""
    texts = [
        _fitted(cell, column, size, is_bold) if isinstance(cell, str) else ([], size)
        for cell, column in zip(cells, columns, strict=True)
    ]
    height = max(1.55 * used * len(lines) + 2.0 for lines, used in texts)
    if sketched := [cell for cell in cells if isinstance(cell, ScheduleRow)]:
        height = max(height, _SKETCHED if len(sketched[0].shape.outline) > 2 else 9.0)
    edges, middle = [0.0, *accumulate(column.width for column in columns)], top - height / 2
    items.append(Line(primitives.rectangle((0.0, top - height, edges[-1], top)), primitives.RULE, True))
    items += (Line(((x, top), (x, top - height)), primitives.RULE) for x in edges[1:-1])
    for (left, right), column, cell, (lines, used) in zip(pairwise(edges), columns, cells, texts, strict=True):
        if isinstance(cell, ScheduleRow):
            items += _sketch(cell, ((left + right) / 2, middle), (right - left, height))
        x = {"left": left + 1.2, "centre": (left + right) / 2, "right": right - 1.2}[column.align]
        for rank, line in enumerate(lines):
            y = middle - used / 2 + 1.55 * used * ((len(lines) - 1) / 2 - rank)
            if line:
                items.append(Text(line, (x, y), used, column.align, is_bold=is_bold))
    return top - height


def _fitted(text: str, column: Column, size: float, is_bold: bool) -> tuple[list[str], float]:
    """The lines of a cell and their size, which is smaller where it is long or a word would be cut."""
    room = column.width - 2.4
    widest = max((width_of(word, size, is_bold) for word in text.split(" ")), default=0.0)
    if widest > room or (column.align == "left" and size == NORMAL):
        size = max(min(2.0, 0.99 * size * room / max(widest, 1.0)), SMALL)
    return primitives.wrapped(text, room, size, is_bold), size


def _sketch(row: ScheduleRow, centre: Point, cell: Point) -> Iterator[Item]:
    """The sketch of a bar. Short legs are lengthened, so that each has room for its dimension."""
    shape, sizes = row.shape, row.leg_texts
    legs = [(x1 - x0, y1 - y0) for (x0, y0), (x1, y1) in pairwise(shape.outline)]
    is_curve = shape.form in ("hoop", "radiused")
    longest = max(math.hypot(*leg) for leg in legs)
    gains = [1.0 if is_curve else max(0.35 * longest / max(math.hypot(*leg), 1e-6), 1.0) for leg in legs]
    xs, ys = ([0.0, *accumulate(gain * leg[axis] for gain, leg in zip(gains, legs, strict=True))] for axis in (0, 1))
    upright = (size for size, (dx, dy) in zip(sizes, legs, strict=False) if abs(dy) > 0.2 * abs(dx) and not is_curve)
    beside = max((width_of(text, SMALL) for text in upright), default=0.0)
    rooms = max(cell[0] - 2 * beside - 6, 12.0), cell[1] - 9
    fits = [room / max(max(values) - min(values), 1e-9) for room, values in zip(rooms, (xs, ys), strict=True)]
    fits = [min(fits)] * 2 if is_curve else [fits[0], min(fits) if len(legs) == 1 else min(fits[1], 1.5 * fits[0])]
    mid_x, mid_y = ((max(values) + min(values)) / 2 for values in (xs, ys))
    points = tuple(
        (centre[0] + fits[0] * (x - mid_x), centre[1] + fits[1] * (y - mid_y)) for x, y in zip(xs, ys, strict=True)
    )
    if len(legs) == 1:
        points = tuple((x, centre[1] - 1.5) for x, _ in points)
    yield Line(points, primitives.BAR._replace(width=0.5))
    if is_curve or len(sizes) > 5:
        said = sizes
        if shape.form == "hoop":
            said = [f"Ø{sizes[0]}", *(tr("lap {length}", length=size) for size in sizes[1:])]
        if shape.form == "radiused":
            radii = [variant.shape.mandrel / 2 for variant in row.variants or [row]]
            span = "–".join(dict.fromkeys(map(primitives.millimetres, (min(radii), max(radii)))))
            said = [" + ".join(sizes), f"R {span}"]
        yield Text(", ".join(said), (centre[0], centre[1] - cell[1] / 2 + 1.2), SMALL, "centre")
        return
    for (first, last), size in zip(pairwise(points), sizes, strict=False):
        x, y = between(first, last, 0.5)
        if abs(last[0] - first[0]) > 1.5 * abs(last[1] - first[1]):
            is_above = y > centre[1] - 1e-6 or len(legs) == 1
            y = max(first[1], last[1]) + 1 if is_above else min(first[1], last[1]) - 1 - SMALL
            yield Text(size, (x, y), SMALL, "centre")
        elif x > centre[0]:
            yield Text(size, (max(first[0], last[0]) + 1, y - SMALL / 2), SMALL)
        else:
            yield Text(size, (min(first[0], last[0]) - 1, y - SMALL / 2), SMALL, "right")


def bar_schedule(rows: Sequence[ScheduleRow]) -> list[View]:
    """The bar schedule, with a sketch of each shape."""
    columns = [
        Column(tr("Mark"), 15, "centre"),
        Column(tr("Bars"), 36, "left"),
        Column("Ø", 8),
        Column(tr("No."), 11),
        Column(tr("Shape"), 52, "centre"),
        Column(tr("Mandrel, bends"), 20),
        Column(tr("Cut length"), 22),
        Column(tr("Mass, kg"), 16),
    ]
    cells: list[list[Cell]] = []
    for row in rows:
        diameter, mass = f"{1000 * row.diameter:g}", f"{row.mass:.1f}"
        cells.append([row.label, row.name, diameter, str(row.count), row, _bends(row), row.length_text, mass])
    whole = total(rows)
    cells.append(["", tr("Total"), "", str(whole.bars), "", "", "", f"{whole.mass:.1f}"])
    return table("schedule", tr("Bar schedule"), columns, cells, has_total=True)


def _bends(row: ScheduleRow) -> str:
    if not row.shape.angles:
        return ""
    odd = [f"{round(abs(angle), 1):g}°" for angle in row.shape.angles]
    return " ".join([f"Ø{primitives.millimetres(row.shape.mandrel)}", *(odd if set(odd) != {"90°"} else ())])


def steel_totals(rows: Sequence[ScheduleRow], title: str) -> list[View]:
    columns = [Column(tr("Diameter"), 45, "centre")]
    columns += [Column(heading, 45) for heading in (tr("No."), tr("Length, m"), tr("Mass, kg"))]
    totals = [(annotations.bar_size(size), found) for size, found in by_diameter(rows).items()]
    totals.append((tr("Total"), total(rows)))
    cells = [[name, str(found.bars), f"{found.length:.1f}", f"{found.mass:.1f}"] for name, found in totals]
    return table("totals", title, columns, cells, has_total=True) if rows else []
