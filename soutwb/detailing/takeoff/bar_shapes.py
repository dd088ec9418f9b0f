"""The shape of a bar as a bender reads it, recognised from its centre line. Lengths in m."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from soutwb.detailing.geometry.solids import Rod, Vector
from soutwb.language import tr_as
from soutwb.model.polyline import Point

ShapeKind = Literal["straight", "L", "U", "cranked", "link", "hoop", "radiused", "other"]
Array = NDArray[np.float64]
_IN_LINE, _SQUARE, _CLOSED = 0.5, 0.5, 330.0
"""The slightest bend that is made, how near a right angle is to 90°, and the turn of a ring, in degrees."""
_CODES = {("L", 1): "11", ("U", 2): "21"}
_STEEP = 45.5
"""The bend, in degrees, up to which a bar is cranked."""
_ROUND = 0.02
"""How far a hoop may stray from a circle, as a share of its radius."""
_CHORD = math.radians(15)


@dataclass(frozen=True)
class BendingShape:
    """The shape of a bar, as a schedule gives it."""

    form: ShapeKind
    code: str
    """00, 11 or 21, as in EN ISO 3766; or 99 for a shape that its legs and angles must describe."""
    dimensions: tuple[float, ...]
    """The length of each leg from end to end, over the outside of its bends.

    A hoop has its outside diameter and its lap instead, and a radiused bar each piece, along its axis.
    """
    angles: tuple[float, ...] = ()
    """How far each bend turns the bar, in degrees. Those that turn against the first are negative."""
    mandrel: float = 0.0
    """The diameter inside the bends. For a radiused bar, inside its tightest arc."""
    outline: tuple[Point, ...] = ()
    """The sketch of the bar, to scale: one segment for each leg, or short chords along a curve."""
    is_plane: bool = True
    """Whether the bar lies in one plane. If not, its outline is unfolded, and the signs of its angles say little."""

    @property
    def title(self) -> str:
        """The name of the shape, for the reader."""
        return {
            "straight": tr_as("Straight", "shape of a bar"),
            "L": tr_as("L", "shape of a bar"),
            "U": tr_as("U", "shape of a bar"),
            "cranked": tr_as("Cranked", "shape of a bar"),
            "link": tr_as("Link", "shape of a bar"),
            "hoop": tr_as("Hoop", "shape of a bar"),
            "radiused": tr_as("Radiused", "shape of a bar"),
            "other": tr_as("Other", "shape of a bar"),
        }[self.form]


class _Piece(NamedTuple):
    """A straight piece or an arc of a bar's axis."""

    length: float
    turn: float = 0.0
    """The angle of an arc about its `axis`, in radians."""
    axis: Vector = (0.0, 0.0, 0.0)

    @property
    def radius(self) -> float:
        return self.length / self.turn


def shape_of(rod: Rod, least_mandrel: float) -> BendingShape:
    """The shape of a rod, with its code, its legs and its bends. On more than the least mandrel, its code is 99."""
    path = rod.path()
    pieces = _pieces(path)
    arcs = [piece for piece in pieces if piece.turn]
    if not arcs:
        length = sum(piece.length for piece in pieces)
        return BendingShape("straight", "00", (length,), outline=((0.0, 0.0), (length, 0.0)))
    first = np.array(arcs[0].axis)
    leans = [float(first @ arc.axis) for arc in arcs]
    angles = tuple(math.copysign(math.degrees(arc.turn), lean) for arc, lean in zip(arcs, leans, strict=True))
    mandrel = max(2 * min(arc.radius for arc in arcs) - rod.diameter, 0.0)
    if sum(angles) >= _CLOSED and (hoop := _hoop(rod, path, pieces, angles)):
        return hoop
    if rod.is_curved:
        lengths = tuple(piece.length for piece in pieces)
        return BendingShape("radiused", "99", lengths, (), mandrel, _curve(pieces, angles))
    is_plane = all(abs(lean) > 0.99 for lean in leans)
    legs, sketched = _legs(pieces, rod.diameter)
    form = _form(angles) if is_plane else "other"
    is_usual = mandrel <= least_mandrel + 1e-3
    is_square = all(abs(angle - 90) < _SQUARE for angle in angles)
    code = _CODES.get((form, len(angles)), "99") if is_square and is_usual else "99"
    return BendingShape(
        form, code, legs, angles, mandrel if rod.bend_radius else 0.0, _sketch(sketched, angles), is_plane
    )


def _pieces(path: Sequence[tuple[Vector, ...]]) -> list[_Piece]:
    """The pieces of an axis, with those that go on in line, or round the same circle, made one."""
    found: list[_Piece] = []
    for piece in map(_piece, path):
        last = found[-1] if found else None
        if last and not last.turn and not piece.turn:
            found[-1] = _Piece(last.length + piece.length)
        elif last and last.turn and piece.turn and _is_same_circle(last, piece):
            found[-1] = _Piece(last.length + piece.length, last.turn + piece.turn, last.axis)
        else:
            found.append(piece)
    return found


def _is_same_circle(first: _Piece, second: _Piece) -> bool:
    return abs(first.radius / second.radius - 1) < 1e-3 and math.dist(first.axis, second.axis) < 0.1


def _piece(points: tuple[Vector, ...]) -> _Piece:
    if len(points) == 2:
        return _Piece(math.dist(*points))
    (ax, ay, az), (bx, by, bz) = ([q - p for p, q in zip(*pair, strict=True)] for pair in pairwise(points))
    x, y, z = ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx
    size, chord = math.hypot(x, y, z), math.hypot(ax, ay, az)
    turn = 2 * math.atan2(size, ax * bx + ay * by + az * bz)
    if math.degrees(turn) < _IN_LINE:
        return _Piece(2 * chord)
    return _Piece(chord * turn / (2 * math.sin(turn / 4)), turn, (x / size, y / size, z / size))


def _legs(pieces: Sequence[_Piece], diameter: float) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """The lengths of the legs over the outside, then along the axis.

    A leg ends where the outer faces meet, or at the farthest point of a bend of more than a right angle.
    """
    outside, along = [0.0], [0.0]
    for piece in pieces:
        if piece.turn:
            reach = math.tan(min(piece.turn, math.pi / 2) / 2)
            for legs, radius in ((outside, piece.radius + diameter / 2), (along, piece.radius)):
                legs[-1] += radius * reach
                legs.append(radius * reach)
        else:
            outside[-1] += piece.length
            along[-1] += piece.length
    return tuple(outside), tuple(along)


def _form(angles: Sequence[float]) -> ShapeKind:
    is_one_way = min(angles) > 0
    if is_one_way and len(angles) >= 3 and sum(angles) >= _CLOSED:
        return "link"
    if is_one_way and len(angles) <= 2 and min(angles) > _STEEP:
        return "L" if len(angles) == 1 and angles[0] < 180 - _STEEP else "U"
    is_shallow = max(map(abs, angles)) <= _STEEP
    return "cranked" if is_shallow or (len(angles) == 2 and not is_one_way) else "other"


def _hoop(
    rod: Rod, path: Sequence[tuple[Vector, ...]], pieces: Sequence[_Piece], angles: Sequence[float]
) -> BendingShape | None:
    """The shape of a hoop, if the ends and the middles of the pieces all lie on one circle."""
    middles = (piece[1] if len(piece) == 3 else np.mean(piece, axis=0) for piece in path)
    points: Array = np.array([*(piece[0] for piece in path), *middles])
    points -= points.mean(axis=0)
    flat = points @ np.linalg.svd(points, full_matrices=False)[2][:2].T
    fit = np.linalg.lstsq(np.c_[2 * flat, np.ones(len(flat))], (flat**2).sum(axis=1), rcond=None)[0]
    radii = np.linalg.norm(flat - fit[:2], axis=1)
    radius = float(radii.mean())
    if np.abs(radii - radius).max() > _ROUND * radius:
        return None
    lap = sum(piece.length for piece in pieces) - 2 * math.pi * radius
    sizes = (2 * radius + rod.diameter, lap) if lap > rod.diameter else (2 * radius + rod.diameter,)
    return BendingShape("hoop", "99", sizes, (), 2 * radius - rod.diameter, _curve(pieces, angles))


def _sketch(legs: Sequence[float], angles: Sequence[float], heading: float | None = None) -> tuple[Point, ...]:
    """The outline of a bar, by default with its longest leg level."""
    headings = np.radians([0.0, *np.cumsum(angles)])
    headings += -headings[int(np.argmax(legs))] if heading is None else heading
    xs, ys = (np.cumsum([0.0, *(np.array(legs) * part(headings))]) for part in (np.cos, np.sin))
    return tuple(zip((xs - xs.min()).tolist(), (ys - ys.min()).tolist(), strict=True))


def _curve(pieces: Sequence[_Piece], angles: Sequence[float]) -> tuple[Point, ...]:
    """The outline of a curved bar, as short chords."""
    legs, turns, signed = [0.0], [], iter(angles)
    for piece in pieces:
        if not piece.turn:
            legs[-1] += piece.length
            continue
        count, angle = max(math.ceil(piece.turn / _CHORD), 4), next(signed)
        for _ in range(count):
            legs[-1] += piece.length / count / 2
            legs.append(piece.length / count / 2)
            turns.append(angle / count)
    return _sketch(legs, turns, -math.radians(sum(angles)) / 2)
