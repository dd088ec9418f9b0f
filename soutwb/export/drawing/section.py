"""The cross-section in its ground, with its dimensions and its levels."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from soutwb.detailing.assembly import drains, structure
from soutwb.detailing.dimensions import STEP, Level, layer_levels
from soutwb.detailing.geometry.solids import Element, Kind, Post, Prism, Rod
from soutwb.detailing.stage import ConstructionStage, rows_of
from soutwb.detailing.walls.registry import detailing_of
from soutwb.engine.walls.common.body import Body
from soutwb.export.drawing import annotations, primitives
from soutwb.export.drawing.canvas import Canvas, clipped
from soutwb.export.drawing.primitives import Line, between, millimetres
from soutwb.language import tr
from soutwb.model import Anchor, Strut, Wall
from soutwb.model.polyline import Point, Polyline

CONCRETE, LIGHT = "#dcdcdc", "#eeeeee"
_TONES = {"gravel": "#efe6cf", "fill": "#f6f1e4", "lagging": "#e8d5b0", "waling": "#555555"}
_CUT = "stem", "footing", "shelf", "courses", "facing", "sheets", "piles", "soldier", "block"


def section(stage: ConstructionStage, scale: int) -> Canvas:
    """The cross-section of a wall in its ground, at 1:`scale`."""
    terrain = stage.terrain
    front, _, back, _ = box = terrain.on_drawing
    canvas = Canvas(scale, front)
    built = [*terrain.fill(), *drains(stage), *structure(stage)]
    for element in sorted(
        built, key=lambda element: (element.kind not in ("fill", "gravel"), element.kind not in _CUT)
    ):
        _element(canvas, element, front, back)
    _site(canvas, stage, box)
    _dimensions(canvas, stage.project.wall, terrain.body, stage)
    _levels(canvas, stage, box)
    _callouts(canvas, stage, built, box)
    return canvas


def bare_section(wall: Wall, body: Body, scale: int) -> Canvas:
    """The section of a panel that has no ground to be drawn in."""
    canvas = Canvas(scale, body.toe)
    for outline in body.outlines:
        canvas.area(outline, primitives.CUT, CONCRETE)
    _dimensions(canvas, wall, body, None)
    canvas.level((STEP * canvas.unit, body.top), tr("Crest"), 1)
    return canvas


def _dimensions(canvas: Canvas, wall: Wall, body: Body, stage: ConstructionStage | None) -> None:
    for points, line, is_level in detailing_of(wall).dimension_chains(body, stage, canvas.unit):
        if line is None:
            canvas.measure(points[0], points[1], None)
        else:
            canvas.chain(points, line, is_level)


def _element(canvas: Canvas, element: Element, front: float, back: float) -> None:
    """Draws an element in section, between x = `front` and `back`."""
    is_cut = element.kind in _CUT
    pen = primitives.CUT if is_cut else primitives.SEEN if element.kind == "counterfort" else primitives.FITTING
    tone = CONCRETE if is_cut else _TONES.get(element.kind, "")
    if posts := [solid for solid in element.solids if isinstance(solid, Post)]:
        ys = [y for post in posts[:3] for _, y in post.outline]
        canvas.area(primitives.rectangle((min(ys), posts[0].low, max(ys), posts[0].high)), pen, tone)
    for outline in dict.fromkeys(solid.outline for solid in element.solids if isinstance(solid, Prism)):
        canvas.area(((min(y, back), z) for y, z in outline), pen, tone)
    for rod in (solid for solid in element.solids if isinstance(solid, Rod)):
        start, end = rod.corners[0][1:], rod.corners[-1][1:]
        if math.dist(start, end) < 1e-6:
            canvas.circle(start, rod.diameter, pen)
        for first, last in clipped([start, end], front, back) if start != end else ():
            if rod.diameter < 0.7 * canvas.unit:
                canvas.line([first, last], pen)
            elif length := math.dist(first, last):
                dy, dz = ((b - a) * rod.diameter / 2 / length for a, b in zip(first, last, strict=True))
                sides = (first, 1), (last, 1), (last, -1), (first, -1)
                canvas.area(((y - way * dz, z + way * dy) for (y, z), way in sides), pen)


def ground_line(canvas: Canvas, points: Sequence[Point]) -> None:
    """Draws the ground from left to right, with groups of strokes underneath."""
    canvas.line(points, primitives.GROUND)
    for first, last in pairwise(map(canvas.paper, points)):
        length = math.dist(first, last)
        for along in (start + rank * 1.2 for start in range(3, int(length) - 3, 14) for rank in range(3)):
            x, y = between(first, last, along / length)
            canvas.add(Line(((x, y), (x - 1.3, y - 1.5)), primitives.GROUND._replace(width=0.18)))


def _site(canvas: Canvas, stage: ConstructionStage, box: primitives.Box) -> None:
    """Draws the ground, the water and the bottoms of the layers, up to the wall."""
    terrain, water, (front, low, back, _) = stage.terrain, stage.water, box
    body, ground, floor = terrain.body, terrain.ground, Polyline.level(low - 0.3 * terrain.height)
    if profile := stage.project.ground.profile:
        sides = [(profile, front, back, [water.table] if water.table else [])]
    else:
        waters = [[Polyline.level(z) for z in water.surfaces_on(side)] for side in ("front", "back")]
        sides = [(ground.front, front, body.crest_front, waters[0]), (ground.back, back, 0.0, waters[1])]
    for surface, start, end, tables in sides:
        ground_line(canvas, _up_to(body, surface, start, end))
        for table in tables:
            canvas.line(_up_to(body, table, start, end), primitives.WATER)
        for bottom in filter(None, stage.project.bottoms):
            is_under = not profile and bottom.at(end) < body.bottom
            stop = (body.toe if start < end else body.rear) if is_under else end
            for a, b in pairwise(_up_to(body, bottom, start, stop)):
                x, z = between(a, b, 0.5)
                if floor.at(x) < z < surface.at(x) - 1e-6:
                    canvas.line((a, b), primitives.STRATUM)


def _up_to(body: Body, line: Polyline, start: float, end: float) -> Sequence[Point]:
    """The part of a line from x = `start` to the wall, or to `end` if it meets no wall, from left to right."""
    least, most = sorted((start, end if start < end else min(body.foot_front, end)))
    hits = [end] if start < end or body.back_at(min(line.at(0.0), body.top)) >= 0 or line.at(0.0) < body.bottom else []
    for first, last in (
        edge for outline in body.outlines for edge in pairwise((*outline, outline[0])) if body.top > body.bottom
    ):
        side = Polyline(tuple(sorted((first, last))))
        if abs(first[0] - last[0]) < 1e-9:
            hits += [first[0]] * (min(side.ys) <= line.at(first[0]) <= max(side.ys))
        else:
            gaps = (line - side).cut(*side.xs).mapped(float, [0.0])
            hits += [x for x, gap in gaps.points if abs(gap) < 1e-9]
    stop = min((x for x in hits if least <= x <= most), key=lambda x: abs(x - start), default=end)
    return line.cut(*sorted((start, stop))).points


def _levels(canvas: Canvas, stage: ConstructionStage, box: primitives.Box) -> None:
    """Draws the named levels on both sides of the section."""
    project, terrain, (front, low, back, _) = stage.project, stage.terrain, box
    named: dict[tuple[float, int], list[str]] = {}
    body, found = terrain.body, detailing_of(project.wall).levels(stage)
    if project.footing.thickness:
        found.append(Level(tr("Top of the footing"), body.foot, 1))
    for name, level, side in found:
        if all(row.level != level or side > 0 for row in project.inclusions):
            named.setdefault((round(level, 3), side), []).append(name)
    for level in (
        {body.top, body.base, body.foot if project.footing.thickness else body.base}
        if not project.ground.profile
        else ()
    ):
        if abs(terrain.ground.back.at(back) - level) > 1e-6:
            canvas.line(_up_to(body, Polyline.level(level), back, 0.0), primitives.AXIS)
    for name, level, side in layer_levels(stage, back):
        if level > low - 0.3 * terrain.height:
            named.setdefault((round(level, 3), side), []).append(name)
    if stage.phases or project.anchors:
        for level in {level for level, side in named if side < 0} - {round(terrain.ground.front.at(front), 3)}:
            canvas.line([(front, level), (body.front_at(level), level)], primitives.AXIS)
    left, right = canvas.span
    edges = min(front, left) - 2 * canvas.unit, max(back, right) + 2 * canvas.unit
    for (level, side), names in sorted(named.items(), reverse=True):
        canvas.level((edges[side > 0], level), ", ".join(dict.fromkeys(names)), side)


def _callouts(canvas: Canvas, stage: ConstructionStage, built: Sequence[Element], box: primitives.Box) -> None:
    """The labels of the drains, the supports, the strips or nails, and the parts whose thickness is not drawn."""
    project, wall = stage.project, stage.project.wall

    def point_at(elements: Iterable[Element], kinds: Sequence[Kind], lines: list[str]) -> None:
        first = next((element for element in elements if element.kind in kinds), None)
        if first and (points := _points_on(first, box)):
            canvas.label([(point, 0.0) for point in points], lines)

    for rank, drain in enumerate(project.drains):
        parts = [element for element in built if element.source == ("drains", rank)]
        point_at(parts, ["pipe"], [f"{drain.name} Ø{millimetres(drain.diameter)}"])
        point_at(parts, ["gravel"], [annotations.sized(tr("Gravel"), drain.gravel_thickness)])
        point_at((part for part in parts if any(part.step)), ["pipe"], [annotations.weep_holes(drain)])
    for source, row in rows_of(project, stage):
        parts = [element for element in built if element.source == source]
        if isinstance(row, Anchor | Strut):
            point_at(parts, ["strut", "tendon"], annotations.support(row))
            waling = tr("{name}, waling", name=row.name)
            point_at(parts, ["waling"], [annotations.sized(waling, row.waling_depth or 0.0)])
        else:
            middle = (part for part in parts if part.level == row.levels[len(row.levels) // 2])
            point_at(middle, ["strip", "geogrid", "tendon"], annotations.inclusion(row))
    for ribs in (element for element in built if element.kind == "counterfort"):
        point_at([ribs], ["counterfort"], [annotations.counterforts(ribs)])
    point_at(built, ["facing"], [annotations.sized(tr("Facing"), wall.facing_thickness or 0.0)])
    point_at(built, ["lagging"], [annotations.sized(tr("Lagging"), wall.lagging_thickness or 0.0)])


def _points_on(element: Element, box: primitives.Box) -> list[Point]:
    solid = element.solids[0]
    if isinstance(solid, Rod):
        ends = [corner[1:] for corner in (solid.corners[0], solid.corners[-1])]
        shown = clipped(ends, box[0], box[2])
        return [between(first, last, share) for first, last in shown for share in (0.5, 0.3, 0.7, 0.1, 0.9)]
    assert isinstance(solid, Prism)
    edges = sorted(pairwise((*solid.outline, solid.outline[0])), key=lambda edge: -math.dist(*edge))
    edge = max(edges[:2], key=lambda edge: edge[0][0] + edge[1][0])
    return [between(*edge, share) for share in (0.5, 0.3, 0.7, 0.1, 0.9)]
