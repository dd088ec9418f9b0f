"""A case's pressure diagrams and resultants. Each side has its own scale, unless the wall is embedded."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from soutwb.engine.results.cases import Case, Diagram, Force, Trace
from soutwb.export.figures import palette
from soutwb.export.figures.beam import draw_beside
from soutwb.export.figures.figure import INK, Align, Figure
from soutwb.language import tr
from soutwb.model.polyline import Point, Polyline

_DEPTH = {"back": 0.28, "front": 0.22, "base": 0.16}
"""How large the greatest pressure on each side is drawn, in wall heights."""
_ARROW = 0.26
_LINES_PER_HEIGHT, _LINES_IF_STAGED = 21, 28
_NEARBY = sorted(range(12, -13, -1), key=abs)
_MOST_ORDINATES = 8


def pressure_figure(case: Case, height: float) -> Figure:
    """The diagrams, the forces and the traces of a case, around a wall of that height."""
    figure, reach = Figure(height / (_LINES_IF_STAGED if case.stage else _LINES_PER_HEIGHT)), {}
    for side, depth in _DEPTH.items():
        diagrams = [diagram for diagram in case.diagrams if diagram.side == side]
        alike = [other for other in case.diagrams if other.side != "beside"] if case.stage else diagrams
        offset = 0.02 * height
        for diagram in diagrams:
            peak = max(abs(value) for other in alike for value in other.profile.ys)
            scale = (_DEPTH["back"] if case.stage else depth) * height / peak
            offset += _Plot(figure, diagram, offset, scale, bool(case.stage)).draw(
                _ARROW * height * (0.6 if case.stage else 1)
            )
        reach[side] = offset
    draw_beside(figure, [diagram for diagram in case.diagrams if diagram.side == "beside"], reach["back"], height)
    for force in case.arrows:
        _force(figure, force, _ARROW * height)
    draw_traces(figure, case.traces)
    return figure


def draw_traces(figure: Figure, traces: Sequence[Trace]) -> None:
    """Draws lines with their labels. A closed one is filled and labelled in front; an open one under its middle."""
    text = figure.text_size
    for trace in traces:
        colour, (x, level) = palette.DIAGRAMS.get(trace.id, INK), trace.points[-1]
        is_closed = trace.points[0] == trace.points[-1]
        figure.draw(
            trace.points, colour, palette.tint(colour) * is_closed, 1.0 if is_closed or trace.id == "radii" else 2.2
        )
        figure.legend[trace.title] = colour
        if trace.label and is_closed:
            figure.write(trace.label, (x - 0.6 * text, level - 0.3 * text), "right", colour)
        elif trace.label:
            x, level = trace.points[len(trace.points) // 2]
            way = 1 if trace.points[-1][0] > trace.points[0][0] else -1
            figure.write(
                trace.label, (x + 0.6 * way * text, level - 1.3 * text), "left" if way > 0 else "right", INK, _NEARBY
            )


@dataclass(frozen=True)
class _Plot:
    """A pressure diagram that stands `offset` m from the wall, at a `scale` in m per kPa."""

    figure: Figure
    diagram: Diagram
    offset: float
    scale: float
    is_narrow: bool = False
    """Whether the resultant's value has no room on the diagram, and goes under it."""

    def at(self, position: float, distance: float) -> Point:
        """The point at a distance from the diagram's axis, away from the wall."""
        away = self.diagram.origin + (self.offset + distance) * (1 if self.diagram.side == "back" else -1)
        return (position, away) if self.diagram.side == "base" else (away, position)

    @property
    def colour(self) -> str:
        return palette.DIAGRAMS.get(self.diagram.id, INK)

    def draw(self, arrow: float) -> float:
        """Draws the diagram with its resultant, and gives the room that it takes."""
        figure, text = self.figure, self.figure.text_size
        profile = _trimmed(self.diagram.profile)
        edge = [self.at(position, value * self.scale) for position, value in profile.points]
        outline = [self.at(profile.xs[0], 0), *edge, self.at(profile.xs[-1], 0)]
        figure.draw(outline, self.colour, palette.tint(self.colour))
        figure.legend[self.diagram.title] = self.colour
        depth = max(*profile.ys, 0.0) * self.scale
        force, position = profile.resultant()
        if self.diagram.side == "base":
            tail = self.at(position, depth + 1.6 * text)
            figure.arrow(tail, self.at(position, 0), self.colour)
            figure.write(f"{force:.1f} kN/m", (tail[0], tail[1] - 1.1 * text), "centre", self.colour, _NEARBY)
            self._ends_of_base(profile)
            return depth + 3.4 * text
        align: Align = "left" if self.diagram.side == "back" else "right"
        figure.arrow(self.at(position, arrow), self.at(position, 0), self.colour)
        at = self.at(profile.xs[0] - 2.7 * text, 0) if self.is_narrow else self.at(position + 0.65 * text, 0.9 * text)
        figure.write(f"{force:.1f} kN/m", at, align, self.colour, _NEARBY)
        self._ordinates(profile, align)
        return max(depth, arrow) + (4.2 if self.is_narrow else 2.4) * text

    def _value(self, value: float) -> str:
        return f"{value:.1f} {self.diagram.unit}"

    def _ends_of_base(self, profile: Polyline) -> None:
        text = self.figure.text_size
        ends: Sequence[tuple[Point, int, Align]] = (profile.points[0], -1, "right"), (profile.points[-1], 1, "left")
        for (x, value), outwards, align in ends:
            at = self.at(x + outwards * 0.4 * text, max(value * self.scale, text))
            self.figure.write(self._value(value), at, align, self.colour, (0, -0.5, -1, -1.5, -2, -3))

    def _ordinates(self, profile: Polyline, align: Align) -> None:
        """The bottom and the top, then the peak and the other breaks where there is room."""
        figure, text = self.figure, self.figure.text_size
        (low, at_low), *between, (high, at_high) = profile.points
        if at_low > 0.01 * max(profile.ys) or len(between) <= _MOST_ORDINATES:
            figure.write(self._value(at_low), self.at(low - 1.2 * text, 0), align, self.colour, (0, -1))
        if at_high > 0.05 * max(profile.ys):
            figure.write(self._value(at_high), self.at(high + 0.4 * text, 0), align, self.colour, (0, 1))
        between.sort(key=lambda point: -point[1])
        shown = {f"{at_low:.1f}", f"{at_high:.1f}", "0.0"}
        for level, value in between if len(between) <= _MOST_ORDINATES else between[:1]:
            if f"{value:.1f}" not in shown and (len(between) <= _MOST_ORDINATES or value == max(profile.ys)):
                shown.add(f"{value:.1f}")
                at = self.at(level - 0.3 * text, value * self.scale + 0.3 * text)
                figure.write(self._value(value), at, align, self.colour)


def _trimmed(profile: Polyline) -> Polyline:
    """A diagram without the stretches of no pressure at its ends."""
    loaded = [index for index, value in enumerate(profile.ys) if abs(value) > 1e-9]
    return Polyline(profile.points[max(loaded[0] - 1, 0) : loaded[-1] + 2])


def _force(figure: Figure, force: Force, length: float) -> None:
    """Draws a force as an arrow with its name and its size."""
    size = math.hypot(force.horizontal, force.vertical)
    tail, parts = (force.x, force.level), [f"{force.moment:.1f} kN·m/m"] * bool(force.moment)
    if size:
        tail = force.x + length * force.horizontal / size, force.level + length * force.vertical / size
        figure.arrow(tail, (force.x, force.level), INK)
        parts.insert(0, f"{size:.1f} kN/m")
    figure.legend[tr("Other forces")] = INK
    align: Align = "right" if force.horizontal < 0 else "centre"
    at = tail[0], tail[1] + 0.4 * figure.text_size
    figure.write(f"{force.name} {', '.join(parts)}", at, align, INK, range(16))
