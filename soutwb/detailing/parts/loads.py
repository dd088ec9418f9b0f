"""Loads, the earthquake and soundings as solids, to show where they are. Arrows are not to scale."""

import math
from collections.abc import Sequence
from dataclasses import replace

from soutwb.detailing.geometry.solids import Element, Outline, Prism, regions
from soutwb.detailing.ground.terrain import SHEET, Terrain
from soutwb.language import tr
from soutwb.model import Load, Seismic, Sounding, Surcharge
from soutwb.model.polyline import Point, Polyline

_ARROW = 0.2
"""The length of an arrow, in heights of the wall."""
_MOST_POINTS = 150


def _arrow(path: Sequence[Point], size: float) -> Outline:
    """The outline of an arrow along a path, whose last leg is its head."""
    left, right = [], []
    for index, (x, z) in enumerate(path[:-1]):
        (x0, z0), (x1, z1) = path[max(index - 1, 0)], path[index + 1]
        run = math.hypot(x1 - x0, z1 - z0)
        for half in (0.035 * size, 0.13 * size)[: 1 + (index == len(path) - 2)]:
            dx, dz = half * (z0 - z1) / run, half * (x1 - x0) / run
            left.append((x + dx, z + dz))
            right.append((x - dx, z - dz))
    return *right, path[-1], *reversed(left)


def _straight(tip: Point, direction: Point, size: float) -> Outline:
    (x, z), (dx, dz) = tip, direction
    return _arrow([(x - back * size * dx, z - back * size * dz) for back in (1, 0.3, 0)], size)


def _row(terrain: Terrain, name: str, outlines: Sequence[Outline], length: float | None = None) -> list[Element]:
    """A row of arrows over a length in the middle of the wall, by default all of it."""
    wall, thickness = terrain.wall.length, min(0.07 * _ARROW * terrain.height, 0.1)
    span = max((wall if length is None else min(length, wall)) - thickness, 0.0)
    count = 1 + min(round(span / (1.5 * _ARROW * terrain.height)), 40)
    start = (wall - thickness - span * (count > 1)) / 2
    solids = tuple(Prism(outline, thickness, start) for outline in outlines)
    step = span / max(count - 1, 1), 0.0, 0.0
    return [Element("load", name, name, solids, count, step)] if solids else []


def surcharge(terrain: Terrain, load: Surcharge) -> list[Element]:
    """A surcharge: a slab as thick as soil of the same weight, within reason, with arrows at any edges."""
    ground, size, wall = terrain.loaded, _ARROW * terrain.height, terrain.wall.length
    start, end = terrain.span_of(load)
    if load.type in ("line", "point"):
        arrow = _straight((start, ground.at(start) + SHEET), (0, -1), size)
        return _row(terrain, load.name, [arrow], None if load.type == "line" else 0.0)
    length = min(load.length, wall) if load.type == "rectangular" else wall
    under = ground + Polyline.level(SHEET)
    over = under + Polyline.level(min(max(load.pressure / 20, SHEET), 0.25 * terrain.height))
    slabs = tuple(Prism(outline, length, (wall - length) / 2) for outline in regions(under, over, start, end))
    marked = [start, end] if end - start > 0.3 * size else [(start + end) / 2]
    edges = [] if load.type in ("uniform", "paving") else marked
    arrows = _row(terrain, load.name, [_straight((x, over.at(x)), (0, -1), size / 2) for x in edges], length)
    return [Element("paving" if load.type == "paving" else "pad", load.name, load.name, slabs), *arrows]


def on_wall(terrain: Terrain, load: Load) -> list[Element]:
    """The arrows of a load on the crest, or of the wind on the face."""
    body, size = terrain.body, _ARROW * terrain.height
    if load.type == "wind":
        levels = (body.top - share * terrain.wall.height for share in (0.1, 0.35, 0.6))
        return _row(terrain, load.name, [_straight((body.front_at(z), z), (1, 0), size / 2) for z in levels])
    middle, outlines = body.crest_front / 2, []
    if load.horizontal:
        way, level = -math.copysign(1, load.horizontal), body.top + max(load.height, 0.15 * size)
        outlines.append(_straight((middle - 0.15 * way * size, level), (way, 0), size))
    if load.vertical:
        outlines.append(_straight((middle, body.top), (0, -1), size))
    if load.moment:
        way, radius = math.copysign(1, load.moment), 0.5 * size
        turns = (math.radians(angle) for angle in (*range(35, 140, 15), 170))
        arc = [(middle + way * radius * math.cos(turn), body.top + radius * math.sin(turn)) for turn in turns]
        outlines.append(_arrow(arc, 0.8 * size))
    return _row(terrain, load.name, outlines, load.length)


def earthquake(terrain: Terrain, seismic: Seismic) -> list[Element]:
    """The arrows of the earthquake, both ways, in the ground under the wall."""
    body, size = terrain.body, _ARROW * terrain.height
    x, level = (body.toe + body.heel) / 2, body.bottom - 0.8 * size
    if profile := terrain.ground.profile:
        x, level = sum(terrain.extent) / 2, min(profile.ys) - 0.8 * size
    outlines = []
    for (dx, dz), length, k in (((1, 0), size, seismic.kh), ((0, 1), 0.6 * size, seismic.kv)):
        for way in (1, -1) if k else ():
            tip = x + 1.1 * length * way * dx, level + 1.1 * length * way * dz
            outlines.append(_straight(tip, (way * dx, way * dz), length))
    return _row(terrain, tr("Earthquake"), outlines, 0.0)


def sounding(terrain: Terrain, test: Sounding) -> list[Element]:
    """The curve of a sounding, in front of the toe."""
    readings, x = test.pressuremeter or test.cone, terrain.body.toe - 0.1 * terrain.height
    shown = [*readings[: -1 : 1 + len(readings) // _MOST_POINTS], readings[-1]]
    scale = 0.2 * terrain.height / max(row[1] for row in readings)
    curve = [(x - SHEET - scale * row[1], test.top - row[0]) for row in shown]
    outline = *curve, (x, curve[-1][1]), (x, curve[0][1])
    return [replace(element, kind="sounding") for element in _row(terrain, test.name, [outline], 0.0)]
