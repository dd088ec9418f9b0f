"""Which views a straight wall or a panel gets, and at what scales."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from soutwb.export.drawing import faces, primitives, steel
from soutwb.export.drawing.canvas import Canvas
from soutwb.export.drawing.piece import DrawnSet, Piece
from soutwb.export.drawing.primitives import View
from soutwb.export.drawing.section import bare_section, section
from soutwb.export.drawing.steel import ACROSS, UP
from soutwb.language import tr
from soutwb.model.polyline import Point

SCALES = 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 5000, 10000, 20000, 50000, 100000
_CLEAR = 50
"""Bars go on another sheet rather than be drawn smaller."""
_SLABS = "footing", "shelf"
_ENOUGH = {"section": 52, "elevation": 90, "bars": 26, "cut": 27, "rib": 55}


class Subject(NamedTuple):
    """A view whose scale is still to be chosen."""

    draw: Callable[[int], View]
    scales: list[int]
    enough: float
    """The scale at which it can just be read."""


def fitting_scales(size: Point, room: Point) -> list[int]:
    """The largest at which `size`, in m, fits `room`, in mm; then those that it may fall back to."""
    need = max(1000 * length / most for length, most in zip(size, room, strict=True))
    fitting = [scale for scale in SCALES if scale >= need] or [SCALES[-1]]
    return [scale for scale in fitting if scale <= 2.5 * fitting[0]]


def _subject(key: str, title: str, draw: Callable[[int], Canvas], size: Point, room: Point) -> Subject:
    scales = fitting_scales(size, room)
    if key not in ("section", "elevation"):
        scales = [scale for scale in scales if scale <= max(_CLEAR, scales[0])]
    return Subject(cache(lambda scale: draw(scale).view(key, title)), scales, _ENOUGH.get(key, 60))


def subjects(piece: Piece) -> Iterator[Subject]:
    """The views of a wall or a panel: its sections, its elevations and its plans."""
    wall, body, stage = piece.wall, piece.body, piece.stage_at(piece.cut)
    left, low, right, high = stage.terrain.on_drawing if stage else (body.toe, body.bottom, body.rear, body.top)
    yield _subject(
        "section",
        tr("Section {letter}–{letter}", letter="A") if piece.detailing.has_structure else tr("Section"),
        lambda scale: section(stage, scale) if stage else bare_section(wall, body, scale),
        (right - left, high - low),
        (280, 260) if piece.bars else (380, 260),
    )
    if not piece.detailing.has_structure:
        return
    rib = min(piece.ribs, key=lambda x: (abs(x - piece.cut) > wall.counterfort_spacing, -x)) if piece.ribs else None
    cuts = [("A", piece.cut), *([("B", rib)] if rib and piece.bars else [])]
    crest, ground = min(z for _, z in piece.crest), min((z for _, z in piece.grounds[0]), default=body.foot)
    level = piece.detailing.plan_level(body, crest, ground, bool(piece.bars))
    if level is not None:
        cuts.append(("ABC"[len(cuts)], 0.0))
    face, profile = (piece.length, body.top - body.bottom), (body.plane - body.toe, body.top - body.bottom)
    if piece.bars:
        title = tr("Section {letter}–{letter}, bars", letter="A")
        yield _subject(
            "bars", title, lambda scale: steel.reinforced_section(piece, piece.cut, scale), profile, (230, 450)
        )
    if rib and piece.bars:
        title = tr("Section {letter}–{letter}, counterfort", letter="B")
        yield _subject(
            "rib", title, lambda scale: steel.reinforced_section(piece, rib, scale, True), profile, (230, 300)
        )
    yield _subject(
        "elevation", tr("Elevation"), lambda scale: faces.elevation(piece, scale, cuts, level), face, (340, 260)
    )
    if piece.bars:
        yield from _layouts(piece, face)
    elif piece.of_kind("footing"):
        size = piece.length, body.width
        yield _subject(
            "footing", tr("Plan of the footing"), lambda scale: faces.plan(piece, "footing", scale), size, (300, 120)
        )
    if level is not None:
        yield _level_section(piece, level, cuts[-1][0])


def _level_section(piece: Piece, level: float, letter: str) -> Subject:
    """The horizontal section of the start of the wall, with the bars that it cuts."""
    wall, body = piece.wall, piece.body
    end = max(2.0, 2.5 * wall.depth, 2.2 * (wall.pile_spacing or 0.0), *(x + 1.0 for x in piece.ribs[:1]))
    end = piece.detailing.plan_length(wall, end)
    end = min(end, piece.length) if piece.length > end + 0.5 else piece.length + wall.depth

    def draw(scale: int) -> Canvas:
        canvas = faces.level_section(piece, level, end, scale)
        cut = (steel.in_cut(bars, UP, level) for bars in piece.bars if not _is_in_slab(piece, bars))
        steel.annotate(canvas, cut, end)
        return canvas

    size = end, 0.6 * body.width if piece.ribs else wall.depth
    return _subject("cut", tr("Section {letter}–{letter}", letter=letter), draw, size, (220, 180))


def _is_in_slab(piece: Piece, bars: DrawnSet) -> bool:
    """Whether a set is shown in the plan of a slab. Starters are not: they show in the stem."""
    top = max(rod[:, UP].max() for rod in bars.rods)
    return bars.element.host == "shelf" or bool(top <= piece.body.foot)


def _layouts(piece: Piece, face: Point) -> Iterator[Subject]:
    """The elevation and the plans of the bars. Those of counterforts and piles have a section of their own."""
    sets = [bars for bars in piece.bars if bars.element.host not in ("counterfort", "piles")]
    upright = [bars for bars in sets if not _is_in_slab(piece, bars)]

    def elevation(scale: int) -> Canvas:
        canvas = Canvas(scale)
        faces.draw_front(canvas, piece, primitives.FORM)
        steel.lay_out(canvas, piece.body, upright, ACROSS)
        return canvas

    if upright:
        yield _subject("layout", tr("Elevation, bars"), elevation, face, (420, 400))
    for kind, title in zip(_SLABS, (tr("Plan of the footing"), tr("Plan of the shelf")), strict=True):
        lying = [
            bars for bars in sets if _is_in_slab(piece, bars) and (bars.element.host == "shelf") == (kind == "shelf")
        ]

        def plan(scale: int, kind: str = kind, lying: list[DrawnSet] = lying) -> Canvas:
            canvas = faces.plan(piece, kind, scale)
            steel.lay_out(canvas, piece.body, lying, UP)
            return canvas

        if piece.of_kind(kind):
            yield _subject(kind, title, plan, (piece.length, piece.body.width), (420, 170))
