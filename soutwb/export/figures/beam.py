"""Shear, moment and displacement along an embedded wall, side by side, each within its envelope."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from soutwb.engine.results.cases import Diagram
from soutwb.export.figures import palette
from soutwb.export.figures.figure import INK, Figure
from soutwb.language import tr
from soutwb.model.polyline import Point, Polyline

_WIDTH = 0.24
"""The width of each diagram, in wall heights."""
_NOTICEABLE = 0.05
_NEARBY = 0, 1, -1, 2, -2


def draw_beside(figure: Figure, diagrams: Sequence[Diagram], start: float, height: float) -> None:
    """Draws diagrams from x = `start`: a moment on the side that it stretches, a displacement as the wall moves."""
    text = figure.text_size
    top = max((diagram.profile.xs[-1] for diagram in diagrams), default=0.0)
    for diagram in diagrams:
        way, colour = -1 if diagram.id == "displacement" else 1, palette.DIAGRAMS[diagram.id]
        values = [way * value for line in (diagram.profile, *diagram.envelope) for value in line.ys]
        least, most = min(0.0, *values), max(0.0, *values)
        scale = _WIDTH * height / max(most - least, 1e-3)
        axis, levels = start + 3 * text - least * scale, diagram.profile.xs

        def at(point: Point, axis: float = axis, scale: float = way * scale) -> Point:
            return axis + point[1] * scale, point[0]

        for lobe in _lobes(diagram.profile):
            figure.draw(map(at, lobe), colour, palette.tint(colour))
        for line in diagram.envelope:
            figure.draw(map(at, line.points), palette.ENVELOPE)
            figure.legend[tr("Envelope of the stages")] = palette.ENVELOPE
        figure.draw([(axis, levels[0]), (axis, levels[-1])], INK)
        middle = start + 3 * text + _WIDTH * height / 2
        figure.write(diagram.title, (middle, top + 2.7 * text), "centre", colour)
        figure.write(diagram.unit, (middle, top + 1.3 * text), "centre", colour)
        for line, ink in ((diagram.profile, colour), *((bound, palette.ENVELOPE) for bound in diagram.envelope)):
            for pick in (min, max):
                peak, own = pick(line.points, key=lambda point: point[1]), pick(diagram.profile.ys)
                is_new = line is diagram.profile or (peak[1] - own) * pick(-1, 1) > _NOTICEABLE * (most - least)
                if is_new and peak[1] * pick(-1, 1) > max(_NOTICEABLE * (most - least), 0.05):
                    (x, level), side = at(peak), way * pick(-1, 1)
                    place = x + 0.3 * side * text, min(level - 0.35 * text, top - 0.4 * text)
                    figure.write(f"{peak[1]:.1f}", place, "left" if side > 0 else "right", ink, _NEARBY)
        start += _WIDTH * height + 6 * text


def _lobes(profile: Polyline) -> Iterator[list[Point]]:
    """The outline of each stretch on one side of the axis: one that crossed itself could not be filled."""
    pieces = pairwise(profile.mapped(float, [0.0]).points)
    for _, group in groupby(pieces, key=lambda piece: piece[0][1] + piece[1][1] > 0):
        lobe = list(group)
        yield [(lobe[0][0][0], 0.0), lobe[0][0], *(end for _, end in lobe), (lobe[-1][1][0], 0.0)]
