"""The solids of a wall in courses. The frames of cribs and cells are nominal, but have the volume that is given."""

import math
from collections.abc import Iterator

from soutwb.detailing.geometry.solids import Element, Outline, Prism
from soutwb.engine.walls.registry import outline_of
from soutwb.engine.walls.stacked.body import Course, Stack
from soutwb.language import mark, tr
from soutwb.model import Footing, Wall
from soutwb.model.structure.wall import CELLS

_NAMES = {
    "masonry": mark("Masonry"),
    "dry-stone": mark("Dry stone"),
    "gabion": mark("Gabions"),
    "crib": mark("Crib"),
    "cellular": mark("Cells"),
}
_BASKET, _CELL = 2.0, 1.5
"""Their usual lengths, in m."""


def courses(wall: Wall) -> list[Element]:
    body, name = outline_of(wall, Footing()), tr(_NAMES[wall.type])
    assert isinstance(body, Stack)
    if wall.type not in CELLS:
        solids = tuple(each for rank, course in enumerate(body.courses) for each in _blocks(wall, course, rank))
        return [Element(kind="courses", name=name, material=name, solids=solids)]
    parts = [each for course in body.courses for each in _cells(wall, course)]
    frames, fill = (tuple(prism for prism, is_frame in parts if is_frame == wanted) for wanted in (True, False))
    return [
        Element(kind="courses", name=name, material=tr("Precast frames"), solids=frames),
        Element(kind="fill", name=tr("Fill in the cells"), material=tr("Fill"), solids=fill, host="courses"),
    ]


def _blocks(wall: Wall, course: Course, rank: int) -> Iterator[Prism]:
    """Gabions break their joints from one course to the next."""
    count = max(round(wall.length / _BASKET), 1) if wall.type == "gabion" else 1
    joints = [(index - 0.5 * (rank % 2)) * wall.length / count for index in range(1, count + (rank % 2) * (count > 1))]
    for start, end in zip([0.0, *joints], [*joints, wall.length], strict=True):
        yield Prism(course, end - start, start)


def _part(course: Course, across: tuple[float, float], up: tuple[float, float] = (0.0, 1.0)) -> Outline:
    """Between shares of its width from the front, and of its height."""
    (x, z), (back_x, back_z), _, (top_x, top_z) = course
    shares = (across[0], up[0]), (across[1], up[0]), (across[1], up[1]), (across[0], up[1])
    return tuple((x + a * (back_x - x) + b * (top_x - x), z + a * (back_z - z) + b * (top_z - z)) for a, b in shares)


def _cells(wall: Wall, course: Course) -> Iterator[tuple[Prism, bool]]:
    """Each with whether it is of the frame. A crib has stretchers in the lower half of a course, and headers above."""
    count, width = max(round(wall.length / _CELL), 1), math.dist(course[0], course[1])
    bay, share, is_crib = wall.length / count, wall.frame_share, wall.type == "crib"
    half_sum = bay / 2 + width / 4
    if is_crib:
        thickness = min(share * width * bay / (2 * half_sum), 0.45 * width, 0.9 * bay)
    else:
        thickness = half_sum - math.sqrt(half_sum**2 - share * width * bay / 2)
    edge, lower = thickness / width, (0.0, 0.5 if is_crib else 1.0)
    inner = _part(course, (edge, 1 - edge))
    for across in ((0.0, edge), (1 - edge, 1.0)):
        yield Prism(_part(course, across, lower), wall.length), True
    header = _part(course, (0.0, 1.0), (0.5, 1.0)) if is_crib else inner
    for start in (index * bay for index in range(count)):
        yield from ((Prism(header, thickness / 2, at), True) for at in (start, start + bay - thickness / 2))
        yield Prism(inner, bay - thickness, start + thickness / 2), False
