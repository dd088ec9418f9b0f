"""The faces of cast concrete that need a form, in m²."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from soutwb.detailing.geometry.solids import Element, Kind, Loft, Outline, Prism, Vector
from soutwb.language import mark

FORMED = {
    "stem": mark("Both faces, the free ends, and one stop end at each joint."),
    "footing": mark("Both edges, the free ends, and one stop end at each joint. The sides of a key are not counted."),
    "shelf": mark("The soffit, the edge, the free ends, and one stop end at each joint."),
    "counterfort": mark("Both sides and the sloping back."),
}
"""The members that are cast in forms, and how their formwork is measured."""


def formwork_area(element: Element, ends: tuple[float, float]) -> float:
    """The formed area of an element. `ends` are the shares of its end faces that count; a counterfort has both."""
    shares, area = (1.0, 1.0) if element.kind == "counterfort" else ends, 0.0
    for solid in (part for part in element.solids if isinstance(part, Prism | Loft)):
        rings = (solid if isinstance(solid, Loft) else Loft.of(solid)).rings
        area += shares[0] * _area(rings[0]) + shares[1] * _area(rings[-1])
        for a, b in _formed_edges(element.kind, solid.outline):
            area += sum(_area((near[a], near[b], far[b], far[a])) for near, far in pairwise(rings))
    return element.count * area


def _formed_edges(kind: Kind, outline: Outline) -> Iterator[tuple[int, int]]:
    """The edges that need a form, by the ranks of their ends. One that rises faces the retained ground."""
    top = max(z for _, z in outline)
    for a, b in pairwise((*range(len(outline)), 0)):
        (y0, z0), (y1, z1) = outline[a], outline[b]
        is_level = abs(z1 - z0) < 1e-9
        if {
            "stem": not is_level,
            "footing": not is_level and max(z0, z1) > top - 1e-9,
            "shelf": y1 > y0 if is_level else z1 > z0,
            "counterfort": not is_level and z1 > z0,
        }[kind]:
            yield a, b


def _area(points: Sequence[Vector]) -> float:
    x = y = z = 0.0
    for (x0, y0, z0), (x1, y1, z1) in pairwise((*points, points[0])):
        x, y, z = x + (y0 - y1) * (z0 + z1), y + (z0 - z1) * (x0 + x1), z + (x0 - x1) * (y0 + y1)
    return math.hypot(x, y, z) / 2
