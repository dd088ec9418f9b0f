"""The U bars that close the ends of a panel, at a joint or a free end, and the bars in their corners."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from soutwb.detailing.bars.along import Longitudinals
from soutwb.detailing.bars.form import MOST_BOW, Formwork
from soutwb.detailing.bars.sets import BACK, FRONT, Bar, BarSet
from soutwb.detailing.bars.shapes import short_leg, spans, turn_at
from soutwb.detailing.bars.spacing import LayerLine, Obstructions, some_of
from soutwb.detailing.geometry.solids import Kind, Vector, between
from soutwb.engine.standards.ec2.anchorage import rounded_up
from soutwb.language import tr
from soutwb.model.polyline import Point

WIDEST = 0.4
"""The greatest spacing of the U bars of an edge."""
_LONGEST_LEG, _OVERRUN = 1.5, 0.03
"""The longest leg that a member's thickness asks of a U bar, and how far a corner bar passes the last U, in m."""


class LappedFaces(NamedTuple):
    """The two layers that a member's U bars lap with."""

    line: Callable[[int, float, float], LayerLine]
    """The line of a U's leg: by the rank of the face, X, and how much deeper it must lie."""
    span: Point
    thickness: float
    room: Callable[[float, float], float] = lambda start, end: math.inf
    """How far along the lines there is concrete, between two values of X."""


def leg_length(form: Formwork, diameter: float, thickness: float, is_poor: bool) -> float:
    """The leg of a U bar at a free edge: a lap, or twice the thickness (EN 1992-1-1 §9.3.1.4)."""
    return max(form.lap(diameter, is_poor), rounded_up(min(2 * thickness, _LONGEST_LEG)))


def edge_spacing(spacing: float) -> float:
    """The spacing of U bars: the greatest multiple of that of the bars which they are tied to."""
    return spacing * max(math.floor(WIDEST / spacing + 1e-6), 1)


def end_bars(
    along: Longitudinals,
    member: str,
    host: Kind,
    faces: LappedFaces,
    beside: BarSet,
    places: Sequence[float],
    spacing: float,
) -> list[BarSet]:
    """The U bars and corner bars of both ends. They are tied `beside` some of the first face's bars, at `places`."""
    form = along.form
    size, is_upright = form.edge, faces.line(0, 0.0, 0.0).rate[1] == 1
    loops = BarSet("cross bar", tr("{member}, U bars at the ends", member=member), host, size)
    corners = BarSet("cross bar", tr("{member}, corner bars at the ends", member=member), host, size)
    leg = leg_length(form, size, faces.thickness * form.mapping.is_straight, True)
    ys = [faces.line(rank, 0.0, 0.0).at(at)[0] for rank in (0, 1) for at in faces.span]
    bow = _bow(form, leg, ys)
    deeper = bow if is_upright else bow * abs(faces.line(1, 0.0, 0.0).rate[1])
    obstructions, stray = Obstructions([], [], []), bow * (not is_upright)
    for rank in (0, 1):
        lines = {faces.line(rank, x, depth) for x in (0.0, form.panel.length) for depth in (0.0, deeper, 2 * deeper)}
        met = along.obstructions(list(lines), size)
        obstructions.bars.extend((low - stray, high + stray) for low, high in met.bars)
        obstructions.sleeves.extend(met.sleeves)
    span = faces.span[0] + stray, faces.span[1] - stray
    gap = (beside.diameter + size) / 2 + stray
    wanted = [at + gap for at in some_of(places, spacing / edge_spacing(spacing))] if places else []
    found, has_room = obstructions.spread(wanted, span, size + form.clear(size), size)
    loops.is_unresolved, loops.pitch = not has_room, (beside.pitch or spacing) * edge_spacing(spacing) / spacing
    along.parallel += [(faces.line(rank, 0.0, 0.0).at(at), size) for at in found for rank in (0, 1)]
    for end in (0, 1):
        at_end = [loop for at in found if (loop := _loop(form, faces, end, at, leg, deeper))]
        loops.bars += at_end
        if len(at_end) > 1 and not form.is_in_ground:
            _corner_bars(form, corners, at_end, is_upright)
    for sleeve in (obstacle for obstacle in along.obstacles if obstacle.is_sleeve and is_upright):
        start, stop = form.span((min(ys), max(ys)), sleeve.diameter / 2)
        corners.is_unresolved |= not start <= min(sleeve.xs) <= max(sleeve.xs) <= stop
    return [loops, corners]


def _bow(form: Formwork, leg: float, ys: Sequence[float]) -> float:
    """How far the straight legs of the U bars may stray from a curve."""
    reaches = ((x, x + way * leg / form.scales(y)[0], y) for y in ys for x, way in _roots(form, y))
    return min(max(form.bow(*reach) for reach in reaches), MOST_BOW)


def _roots(form: Formwork, y: float) -> list[Point]:
    """X of the base of a U bar at each end, and the way that its legs go."""
    return [(form.end(end, y, form.end_cover + form.edge / 2), 1 - 2 * end) for end in (0, 1)]


def _loop(form: Formwork, faces: LappedFaces, end: int, at: float, leg: float, deeper: float) -> Bar | None:
    """The U bar at a place along the layers; None if it has no room."""
    legs = []
    for rank in (0, 1):
        y, z = faces.line(rank, end * form.panel.length, deeper).at(at)
        (start, _), (stop, _) = roots = _roots(form, y)
        (x, way), scale = roots[end], form.scales(y)[0]
        tip = x + way * min(leg / scale, (stop - start - (form.edge + form.clear(form.edge)) / scale) / 2)
        while way * (tip - x) > 0 and form.bow(x, tip, y) > MOST_BOW + 1e-4:
            tip -= way * 0.05 / scale
        if way * (tip - x) <= 0 or at > faces.room(*sorted((x, tip))):
            return None
        ys = [faces.line(rank, station, deeper).at(at)[0] for station in (x, (x + tip) / 2, tip)]
        y = (min if rank == 0 else max)(ys)
        legs.append([form.point((station, y, z)) for station in (tip, _roots(form, y)[end][0])])
    is_upright = legs[0][0][2] == legs[1][0][2]
    first, second = legs[::-1] if end and is_upright else legs
    corners, radius = (*first, *reversed(second)), form.radius(form.edge)
    if math.dist(*corners[1:3]) < 2 * radius or short_leg(corners, form.edge, radius) is not None:
        return None
    return Bar(corners, radius, form.mapping.frame(end * form.panel.length)[3] + end * math.pi)


def _corner_bars(form: Formwork, bar_set: BarSet, loops: Sequence[Bar], is_upright: bool) -> None:
    """Adds the straight bars that run from the first U to the last. A narrow U takes one."""
    size, lap = bar_set.diameter, form.lap(bar_set.diameter, not is_upright)
    lines = [_through(form, loops, rank, is_upright) for rank in (1, 2)]
    width = min(math.dist(a, b) for a, b in zip(*lines, strict=True))
    is_lapped = math.dist(*lines[0]) + 2 * _OVERRUN > form.stock
    has_two = width > (3 if is_lapped else 1) * size + form.clear(size)
    for line, other in (lines, lines[::-1]) if has_two else (lines,):
        length, over = math.dist(*line), _OVERRUN * (1 - max(form.skews) * (not is_upright))
        if length < 0.1 or (is_lapped and width < size):
            continue
        for rank, piece in enumerate(spans(length + 2 * over, form.stock, lap)):
            moved = [between(a, b, rank % 2 * 1.05 * size / math.dist(a, b)) for a, b in zip(line, other, strict=True)]
            scale = math.dist(*moved)
            bar_set.bars.append(
                Bar(tuple(between(moved[0], moved[1], (distance - over) / scale) for distance in piece))
            )


def _through(form: Formwork, loops: Sequence[Bar], rank: int, is_upright: bool) -> list[Vector]:
    """A line inside one bend of every U. Those on a twisted face are not quite in a row."""
    first, last = (_nested(form, loop, rank, is_upright) for loop in (loops[0], loops[-1]))
    if not is_upright or form.is_level:
        return [first, last]
    points = (_nested(form, loop, rank, is_upright) for loop in loops)
    more = max(math.dist(point, between(first, last, (point[2] - first[2]) / (last[2] - first[2]))) for point in points)
    return [_nested(form, loop, rank, is_upright, more) for loop in (loops[0], loops[-1])]


def _nested(form: Formwork, loop: Bar, rank: int, is_upright: bool, more: float = 0.0) -> Vector:
    """The axis of a bar that lies in one bend of a U. A bar that crosses it askew needs more room."""
    tip, corner, across = loop.corners[3 * (rank - 1)], loop.corners[rank], loop.corners[3 - rank]
    turn, radius = turn_at(tip, corner, across), loop.radius
    lean = max(form.lean(side, min(form.roof.ys)) for side in (BACK, FRONT)) if is_upright else 0.0
    skew = math.hypot(1, lean * math.hypot(1, max(map(abs, form.mitres)))) if is_upright else 1.0
    offset = (radius - (radius - min(form.edge * skew, radius)) * math.cos(turn / 2) + 5e-4 + more) / math.sin(turn)
    wider = 1.0 if is_upright else math.hypot(1, form.mitres[loop.corners[1][0] > loop.corners[0][0]])
    first = between(corner, tip, wider * offset / math.dist(corner, tip))
    second = between(corner, across, offset / math.dist(corner, across))
    x, y, z = (a + b - c for a, b, c in zip(first, second, corner, strict=True))
    return x, y, z
