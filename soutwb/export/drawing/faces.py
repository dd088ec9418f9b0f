"""A wall seen from the front, from above, and cut level: all but its bars."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from soutwb.detailing.dimensions import STEP
from soutwb.detailing.geometry.solids import Post, Rod, Vector
from soutwb.detailing.takeoff.schedule import grouped
from soutwb.export.drawing import annotations, primitives
from soutwb.export.drawing.canvas import Canvas, clipped
from soutwb.export.drawing.piece import Piece, PlacedSolid
from soutwb.export.drawing.primitives import Pen, between
from soutwb.export.drawing.section import LIGHT, ground_line
from soutwb.language import tr
from soutwb.model.alignment.varying import is_continuous
from soutwb.model.polyline import Point

WALL = "stem", "footing", "courses", "facing", "sheets", "piles", "soldier", "lagging"
BEHIND = "counterfort", "shelf"


def front_lines(part: PlacedSolid) -> Iterator[list[Point]]:
    """The outline of a solid seen from the front, then the edges that run along that face."""
    points = part.points[..., ::2]
    if isinstance(part.solid, Post):
        yield [*(corners := primitives.rectangle(primitives.bounds(points.reshape(-1, 2)))), corners[0]]
        return
    ring = part.points[0].round(6).tolist()
    top, bottom = (min(range(len(ring)), key=lambda rank: (way * ring[rank][2], ring[rank][1])) for way in (-1, 1))
    if part.element.kind == "courses":
        bottom = (top + 1 + (ring[(top + 1) % len(ring)][2] == ring[top][2])) % len(ring)
    front = [rank % len(ring) for rank in range(top, top + (bottom - top) % len(ring) + 1)]
    yield [*points[0, front], *points[1:-1, bottom], *points[-1, front[::-1]], *points[-2::-1, top]]
    yield from (list(points[:, rank]) for rank in front[1:-1])


def _shows(piece: Piece, part: PlacedSolid) -> bool:
    """Whether a part shows from the front, which the back of a crib does not."""
    if part.element.kind != "courses":
        return True
    corner = part.points[0, :, 1:].tolist()[0]
    return any(
        math.dist(corner, between(course[0], course[3], share)) < 0.02
        for course in piece.body.outlines
        for share in (0, 0.5)
    )


def draw_front(canvas: Canvas, piece: Piece, pen: Pen) -> None:
    for kinds, drawn_with in ((WALL, pen), (BEHIND, primitives.HIDDEN)):
        lines = (line for part in piece.of_kind(*kinds) if _shows(piece, part) for line in front_lines(part))
        for line in dict.fromkeys(tuple((round(x, 5), round(z, 5)) for x, z in line) for line in lines):
            canvas.line(line, drawn_with)


def elevation(piece: Piece, scale: int, cuts: Sequence[tuple[str, float]], level: float | None) -> Canvas:
    """The elevation. `cuts` are the letter and the x of each section; the last is at `level` if there is one."""
    canvas, body, length = Canvas(scale), piece.body, piece.length
    step, (in_front, behind) = STEP * canvas.unit, piece.grounds
    draw_front(canvas, piece, primitives.FORM if is_continuous(piece.wall) else primitives.SEEN)
    fittings = _fittings(canvas, piece)
    if len(in_front) > 1:
        ground_line(canvas, in_front)
        canvas.line(behind, primitives.STRATUM)
    rows = [xs for xs in _rows(piece, fittings) if xs]
    top = max(*(z for _, z in piece.crest), *(z for outline in body.outlines for _, z in outline))
    for rank, xs in enumerate([*dict.fromkeys(rows), ()]):
        _spaced(canvas, [0.0, *xs, length], body.bottom, body.bottom - (2.2 + rank) * step)
    for letter, x in cuts[: len(cuts) - (level is not None)]:
        canvas.cutting_plane((x, body.bottom - 0.9 * step), (x, top + step), letter, (-1, 0))
    if level is not None:
        canvas.cutting_plane((-step, level), (length + step, level), cuts[-1][0], (0, -1))
    _ends(canvas, piece)
    weeps = {part.element.name for part in piece.of_kind("pipe")}
    for name, points in fittings.items():
        levels = dict.fromkeys(primitives.altitude(z) for _, z in (min(points), max(points)) if name in weeps)
        text = [f"{len(points)} × {name}", " … ".join(levels)] if levels else [f"{len(points)} × {name}"]
        canvas.label([(point, 0.0) for point in (*points[:4], *points[-4:])], text)
    if len(in_front) > 1:
        canvas.label(
            [(between(in_front[0], in_front[1], share), 0.0) for share in (0.1, 0.3, 0.6, 0.9)], [tr("Ground in front")]
        )
    return canvas


def _fittings(canvas: Canvas, piece: Piece) -> dict[str, list[Point]]:
    """Draws what shows on the face, and the drains and strips behind it. Gives the places of those that are counted."""
    found: dict[str, list[Point]] = {}
    for element, solid, points in piece.of_kind("head", "strut", "pipe"):
        assert isinstance(solid, Rod)
        if element.kind == "pipe" and np.ptp(points[:, 0]) > np.ptp(points[:, 1]):
            for side in (-1, 1):
                canvas.line(points[:, ::2] + (0.0, side * solid.diameter / 2), primitives.HIDDEN)
        elif solid is element.solids[0]:
            x, _, z = points[-1 if element.kind == "head" else 0].tolist()
            canvas.circle((x, z), solid.diameter, primitives.FITTING)
            if not piece.project.nails:
                found.setdefault(element.name, []).append((x, z))
    for part in piece.of_kind("waling", "strip", "geogrid"):
        canvas.line(
            next(front_lines(part)), primitives.HIDDEN if part.element.kind == "geogrid" else primitives.FITTING
        )
    return found


def _rows(piece: Piece, fittings: dict[str, list[Point]]) -> Iterator[tuple[float, ...]]:
    """The x of the things of each row."""
    ribs = [part.points[..., 0] for part in piece.of_kind("counterfort")]
    yield _distinct(x for rib in ribs for x in (rib.min(), rib.max()))
    for kinds in (("soldier", "piles"), ("strip",), ("head",) * bool(piece.project.nails)):
        parts = piece.of_kind(*kinds)
        rows = grouped(parts, lambda part: (part.element.source, part.element.level))
        first = next(iter(rows.values()), [])
        yield _distinct((part.points[..., 0].min() + part.points[..., 0].max()) / 2 for part in first)
    yield from (_distinct(x for x, _ in points) for points in fittings.values())


def _distinct(xs: Iterable[float]) -> tuple[float, ...]:
    return tuple(sorted({round(float(x), 5) for x in xs}))


def _spaced(canvas: Canvas, xs: Sequence[float], level: float, line: float) -> None:
    """A chain in which three or more equal steps make one dimension."""
    runs: list[list[float]] = []
    for start, end in pairwise(sorted(xs)):
        if runs and abs(end - start - runs[-1][1] + runs[-1][0]) < 1e-3:
            runs[-1].append(end)
        else:
            runs.append([start, end])
    for run in runs:
        if len(run) > 3:
            wording = f"{len(run) - 1} × {primitives.millimetres(run[1] - run[0])} = {{}}"
            canvas.measure((run[0], level), (run[-1], level), line, wording)
        else:
            canvas.chain([(x, level) for x in run], line)


def _ends(canvas: Canvas, piece: Piece) -> None:
    """Draws the levels at the ends of an elevation, and names its joints."""
    body, panel, gap = piece.body, piece.panel, 3 * canvas.unit
    xs = [float(x) for part in piece.of_kind(*WALL) for x in (part.points[..., 0].min(), part.points[..., 0].max())]
    left, right = min([0.0, *xs]) - gap, max([piece.length, *xs]) + gap
    for level in dict.fromkeys((piece.crest[-1][1], *[body.foot] * (body.foot > body.base), body.base)):
        canvas.level((right, level), "", 1)
    for x, level in piece.crest[:-1] if len({z for _, z in piece.crest}) > 1 else ():
        canvas.level((x or left, level), "", -1)
    if panel and not is_continuous(piece.wall):
        for (x, top), kind, side in zip(
            (piece.crest[0], piece.crest[-1]), panel.joints[:: -1 if panel.is_flipped else 1], (-1, 1), strict=True
        ):
            if name := annotations.joint(kind, panel.joint_width):
                anchors = [((x, body.foot + share * (top - body.foot)), 0.0) for share in (0.8, 0.65, 0.5)]
                canvas.label(anchors, primitives.wrapped(name, 32), side=side)


def from_above(part: PlacedSolid) -> list[Point]:
    ys = part.points[0, :, 1]
    return [(x, y) for x, y, _ in (*part.points[:, ys.argmin()].tolist(), *part.points[::-1, ys.argmax()].tolist())]


def level_cut(part: PlacedSolid, level: float) -> list[Point]:
    """The outline of a solid at a level; nothing if it is not there."""
    if isinstance(part.solid, Post):
        return [(x, y) for x, y, _ in part.points[0].tolist()]
    sides = [sorted(_crossings(ring, level), key=lambda point: point[1]) for ring in part.points.tolist()]
    return [*(side[0] for side in sides), *(side[-1] for side in sides[::-1])] if all(sides) else []


def _crossings(ring: Sequence[Vector], level: float) -> Iterator[Point]:
    for a, b in pairwise((*ring, ring[0])):
        if (a[2] <= level) != (b[2] <= level):
            yield between(a, b, (level - a[2]) / (b[2] - a[2]))


def plan(piece: Piece, kind: str, scale: int) -> Canvas:
    """The plan of the footing or of the shelf, with what stands on it."""
    canvas, body = Canvas(scale), piece.body
    step, level = STEP * canvas.unit, body.shelf.top if kind == "shelf" and body.shelf else body.foot
    outline = from_above(piece.of_kind(kind)[0])
    canvas.area(outline, primitives.FORM)
    edges = []
    for part in piece.of_kind("stem", "counterfort"):
        canvas.area(cut := level_cut(part, level + 1e-6), primitives.FORM)
        if part.element.kind == "stem":
            edges += [cut[0], cut[-1]]
    for y in body.key if body.key and kind == "footing" else ():
        canvas.line([(0.0, y), (piece.length, y)], primitives.HIDDEN)
    half = len(outline) // 2
    front, back = (outline[0], outline[half - 1]), (outline[-1], outline[half])
    canvas.chain(front, min(front[0][1], edges[0][1]) - 1.3 * step)
    if max(abs(a[0] - b[0]) for a, b in zip(front, back, strict=True)) > 1e-3:
        canvas.chain(back, back[0][1] + 1.3 * step)
    canvas.chain([front[0], back[0], *edges], min(front[0][0], back[0][0]) - 1.3 * step, False)
    return canvas


def level_section(piece: Piece, level: float, end: float, scale: int) -> Canvas:
    """The horizontal section at a level, as far as x = `end`."""
    canvas, corners = Canvas(scale), []
    parts = [part for part in piece.of_kind(*WALL, "counterfort") if part.points[..., 0].min() < end - 1e-6]
    for part in parts:
        if outline := level_cut(part, level):
            shown = [point for line in clipped([*outline, outline[0]], -1e3, end) for point in line]
            canvas.area(shown, primitives.FORM, "#555555" if part.element.kind in ("sheets", "soldier") else LIGHT)
            corners += shown
    step, (left, low, _, high) = STEP * canvas.unit, primitives.bounds(corners)
    if end < piece.length:
        canvas.line([(end, low - step / 2), (end, high + step / 2)], primitives.AXIS)
    stems = [level_cut(part, level) for part in parts if part.element.kind == "stem"]
    across = [stems[0][0], stems[0][-1], *[(left, high)] * bool(piece.ribs)] if stems else [(left, low), (left, high)]
    canvas.chain(across, left - 1.3 * step, False)
    spans = [(part.element.kind, part.points[..., 0].min(), part.points[..., 0].max()) for part in parts]
    xs = [x for kind, a, b in spans if kind in ("counterfort", "sheets") for x in (a, b)]
    xs += [(a + b) / 2 for kind, a, b in spans if kind in ("piles", "soldier")]
    _spaced(canvas, _distinct(x for x in (0.0, *xs) if x <= end), low, low - 1.3 * step)
    return canvas
