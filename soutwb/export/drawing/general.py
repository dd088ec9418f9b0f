"""The views of a long wall as a whole: its plan, its elevation unrolled, and the table of its panels."""

import math
from collections.abc import Iterator, Mapping, Sequence

from soutwb.detailing.dimensions import STEP
from soutwb.detailing.takeoff.schedule import total
from soutwb.export import summary
from soutwb.export.drawing import primitives, tables
from soutwb.export.drawing.canvas import Canvas
from soutwb.export.drawing.notes import units
from soutwb.export.drawing.piece import Piece
from soutwb.export.drawing.primitives import Text, View
from soutwb.export.drawing.section import CONCRETE, ground_line
from soutwb.export.drawing.tables import Column
from soutwb.export.figures.longwall import edge_in_plan
from soutwb.language import tr
from soutwb.model.alignment.layout import Panel
from soutwb.model.polyline import Point

_MOST_LEGS = 16


def _panel(piece: Piece) -> Panel:
    assert piece.panel
    return piece.panel


def _strip(panel: Panel, front: float, back: float) -> list[Point]:
    """The outline in plan of a panel, between two values of Y."""
    chords = 8 if panel.bends else 1
    return edge_in_plan(panel, front, chords) + edge_in_plan(panel, back, chords)[::-1]


def plan_box(pieces: Sequence[Piece]) -> primitives.Box:
    return primitives.bounds(
        point for piece in pieces for point in _strip(_panel(piece), piece.body.toe, piece.body.rear)
    )


def plan(pieces: Sequence[Piece], scale: int) -> View:
    """The plan of the wall, in the axes of its path."""
    canvas = Canvas(scale, plan_box(pieces)[0])
    for piece in pieces:
        canvas.area(_strip(_panel(piece), piece.body.toe, piece.body.rear), primitives.FORM)
        canvas.area(_strip(_panel(piece), piece.body.crest_front, 0.0), primitives.FORM, "#999999")
    for piece in pieces:
        panel, body = _panel(piece), piece.body
        if panel.joints[0] == "expansion":
            x, over = panel.x_of(panel.start), 2 * canvas.unit
            canvas.line([panel.point(x, body.toe - over), panel.point(x, body.rear + over)], primitives.JOINT)
        spots = (canvas.paper(panel.point(panel.length / 2, body.rear + far * canvas.unit)) for far in (5, 8, 11))
        canvas.write((Text(str(panel.number), (x, y - 1.2), align="centre", is_bold=True) for x, y in spots), False)
    legs = {leg.start: (leg, panel) for panel in map(_panel, pieces) for leg in panel.run.legs}
    shown = [leg for leg, panel in legs.values() if len(legs) <= _MOST_LEGS or leg is panel.run.legs[0]][:_MOST_LEGS]
    last = _panel(pieces[-1]).run.legs[-1]
    for leg, station in (*((leg, leg.start) for leg in shown), (last, last.end)):
        east, north, _ = (round(value, 3) + 0.0 for value in leg.frame(station))
        canvas.label(
            [((east, north), 0.0)], [tr("Station {station:.3f}", station=station), f"X {east:.3f}, Y {north:.3f}"]
        )
    for leg in (leg for leg in shown if leg.turn):
        anchors = [(leg.frame(leg.start + share * leg.length)[:2], 0.0) for share in (0.5, 0.4, 0.6)]
        canvas.label(anchors, [f"R {primitives.millimetres(leg.length / abs(leg.turn))}"])
    middle = pieces[len(pieces) // 2]
    behind = [(_panel(middle).point(middle.length * share, middle.body.rear), 0.0) for share in (0.1, 0.9)]
    canvas.label(behind, [tr("Retained side")])
    return canvas.view("plan", tr("Plan view"))


def elevations(pieces: Sequence[Piece], scale: int, width: float) -> Iterator[View]:
    """The unrolled elevation from the front, in strips that are at most `width` mm long."""
    count = math.ceil(sum(piece.length for piece in pieces) * 1000 / scale / width)
    size = math.ceil(len(pieces) / count)
    for start in range(0, len(pieces), size):
        strip = pieces[start : start + size]
        title = tr("Unrolled elevation, panels {first} to {last}", first=start + 1, last=start + len(strip))
        yield _elevation(strip, scale).view(f"unrolled{start // size or ''}", title)


def _elevation(pieces: Sequence[Piece], scale: int) -> Canvas:
    """The unrolled elevation of some consecutive panels, with their numbers, levels and stations."""
    way = -1 if _panel(pieces[0]).is_flipped else 1
    lefts = [way * _panel(piece).station(0.0) for piece in pieces]
    canvas = Canvas(scale, min(lefts))
    low, step = min(piece.body.bottom for piece in pieces), STEP * canvas.unit
    for piece, left in zip(pieces, lefts, strict=True):
        panel, body, in_front = _panel(piece), piece.body, piece.grounds[0]
        crest = [(left + x, z) for x, z in piece.crest]
        canvas.area([(left + piece.length, body.foot), (left, body.foot), *crest], primitives.SEEN)
        canvas.area(
            primitives.rectangle((left, body.bottom, left + piece.length, body.foot)), primitives.SEEN, CONCRETE
        )
        if len(in_front) > 1:
            ground_line(canvas, [(left + x, z) for x, z in in_front])
        if panel.joints[0] == "expansion":
            x, top = crest[0 if way > 0 else -1]
            canvas.line([(x, body.bottom), (x, top + 2 * canvas.unit)], primitives.JOINT)
        canvas.measure((left, low), (left + piece.length, low), low - 1.6 * step)
    for piece, left in zip(pieces, lefts, strict=True):
        panel, body = _panel(piece), piece.body
        x, y = canvas.paper((left + piece.length / 2, max(z for _, z in piece.crest)))
        failure = "" if piece.section.verdict == "pass" else summary.status_word(piece.section.verdict)
        canvas.write(Text(str(panel.number), (x, y + up), primitives.LARGE, "centre", is_bold=True) for up in (3, 5, 8))
        if failure:
            canvas.write(
                (Text(failure, (x, y + up), align="centre", pen=primitives.ALARM) for up in (9, 12, 15)), False
            )
        canvas.write(
            [Text(primitives.altitude(body.base), (x, body.bottom / canvas.unit - 4.4), align="centre")], False
        )
        for at, top in (piece.crest[::way][0], *piece.crest[::way][-1:] * (piece is pieces[-1])):
            x, y = canvas.paper((left + at, top))
            canvas.write((Text(primitives.altitude(top), (x + 1.2, y + up), angle=90) for up in (4, 6)), False)
            at_foot = x + 1.2, (low - 2.2 * step) / canvas.unit
            canvas.write([Text(f"{panel.station(at):.3f}", at_foot, align="right", angle=90)], False)
    for name, level in ((tr("Length"), low - 1.6 * step), (tr("Station, m"), low - 3.2 * step)):
        canvas.add(Text(name, (min(lefts) / canvas.unit - 5, level / canvas.unit), align="right"))
    return canvas


def panel_table(pieces: Sequence[Piece], sheets: Mapping[int, int]) -> list[View]:
    """The table of the panels. `sheets` gives the number of each one's sheet."""
    columns = [
        Column(tr("Panel"), 13, "centre"),
        Column(tr("Station, m"), 19),
        Column("X, m", 27),
        Column("Y, m", 27),
        Column(tr("Crest"), 19),
        Column(tr("Base"), 19),
        Column(tr("Steel, kg"), 17),
        Column(tr("Verdict"), 26, "centre"),
        Column(tr("Sheet"), 13, "centre"),
    ]

    def place(piece: Piece, station: float) -> list[str]:
        x = _panel(piece).x_of(station)
        numbers = (f"{round(value, 3) + 0.0:.3f}" for value in (station, *_panel(piece).point(x, 0.0)))
        return [*numbers, primitives.altitude(piece.wall_at(x).top), primitives.altitude(piece.body.base)]

    rows = []
    for number, piece in enumerate(pieces, 1):
        mass = f"{total(piece.rows).mass:.0f}" if piece.rows else ""
        verdict = summary.status_word(piece.section.verdict)
        rows.append([str(number), *place(piece, _panel(piece).start), mass, verdict, str(sheets[number])])
    rows.append([tr("End"), *place(pieces[-1], _panel(pieces[-1]).end), "", "", ""])
    return tables.table("panels", tr("Panels"), columns, rows)


def notes(pieces: Sequence[Piece]) -> Iterator[str]:
    """The notes of the general arrangement."""
    yield units()
    yield tr(
        "Stations, X and Y are those of the back edge of the crest, at the start of each panel, in the wall's own axes."
    )
    yield tr("The elevation gives the level of the crest above each joint, and that of the base under each panel.")
    if opened := [panel for panel in map(_panel, pieces) if panel.joints[0] == "expansion"]:
        yield tr(
            "Expansion joints, drawn bold, are {width} mm wide. They are at the start of these panels: {numbers}.",
            width=primitives.millimetres(opened[0].joint_width),
            numbers=", ".join(str(panel.number) for panel in opened),
        )
