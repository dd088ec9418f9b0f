"""Finds each view its place, on as few sheets as it takes."""

from collections.abc import Callable, Iterator, Sequence

from soutwb.export.drawing import frame, tables
from soutwb.export.drawing.frame import BINDING, MARGIN
from soutwb.export.drawing.primitives import Box, Placed, View
from soutwb.model.polyline import Point

Page = list[Placed]
_GAP, _MOST_SPREAD = 8.0, 1.35


def packed(drawn: Sequence[View], written: Sequence[View], size: Point) -> list[Page]:
    """The views on their sheets: in order if the drawings then fit on the first, or else in the best of a few."""
    tried = []
    for order in (drawn, *(sorted(drawn, key=lambda view: -view.size[axis]) for axis in (1, 0))):
        for way in (_in_rows, _in_columns):
            tried.append(pages := _packed(order, written, size, way))
            if not overflows(pages):
                return pages
    return min(tried, key=len)


def overflows(pages: Sequence[Page]) -> bool:
    return any(placed.view.scale for page in pages[1:] for placed in page)


def _packed(drawn: Sequence[View], written: Sequence[View], size: Point, way: Callable[[Placed], Point]) -> list[Page]:
    """Tables go down the right side, and drawings from the top left."""
    right, top = size[0] - MARGIN, size[1] - MARGIN
    block = right - tables.WIDTH, MARGIN, right, MARGIN + frame.HEIGHT
    room = BINDING + _GAP, MARGIN + _GAP / 2, right - _GAP / 2, top - _GAP / 2
    pages: list[Page] = [[]]
    later, left = list(written), room[2] - max((view.size[0] for view in written), default=0.0)
    while later and (spots := list(_free(later[0], pages[0], block, (left, *room[1:])))):
        pages[0].append(max(spots, key=lambda spot: (spot.centre[1], -spot.centre[0])))
        later.pop(0)
    for view in (*drawn, *later):
        first = 0 if view.scale else max(rank for rank, page in enumerate(pages) if page or not rank)
        for page in pages[first:]:
            if spots := list(_free(view, page, block, room)):
                page.append(min(spots, key=way if view.scale else _from_the_right))
                break
        else:
            pages.append([Placed(view, (room[0] + view.size[0] / 2, room[3] - view.size[1] / 2))])
    return [_spread(page, block, room) for page in pages if page]


def _in_rows(placed: Placed) -> Point:
    return -placed.centre[1], placed.centre[0]


def _in_columns(placed: Placed) -> Point:
    return placed.centre[0], -placed.centre[1]


def _from_the_right(placed: Placed) -> Point:
    return -placed.centre[0], -placed.centre[1]


def _free(view: View, page: Page, block: Box, room: Box) -> Iterator[Placed]:
    """The places against an edge or another view where it is clear of them all."""
    (width, height), taken = view.size, [block, *(placed.box for placed in page)]
    lefts = {room[0], room[2] - width, *(x for box in taken for x in (box[2] + _GAP, box[0] - _GAP - width))}
    for left in sorted(lefts):
        for top in sorted({room[3], *(box[1] - _GAP for box in taken)}):
            if _is_clear((left, top - height, left + width, top), taken, room):
                yield Placed(view, (left + width / 2, top - height / 2))


def _is_clear(box: Box, taken: Sequence[Box], room: Box) -> bool:
    (left, low, right, high), gap = box, _GAP - 0.01
    is_inside = room[0] <= left and right <= room[2] and room[1] <= low and high <= room[3]
    return is_inside and not any(
        left < other[2] + gap and other[0] < right + gap and low < other[3] + gap and other[1] < high + gap
        for other in taken
    )


def _spread(page: Page, block: Box, room: Box) -> Page:
    """The drawings move apart, to share out the paper that is left."""
    taken = [block, *(placed.box for placed in page if not placed.view.scale)]
    for axis, origin in ((1, room[3]), (0, room[0])):
        for step in range(20, 0, -1):
            gain = 1 + (_MOST_SPREAD - 1) * step / 20
            moved = [
                placed._replace(centre=_pushed(placed.centre, axis, origin, gain)) if placed.view.scale else placed
                for placed in page
            ]
            if all(_is_clear(placed.box, taken, room) for placed in moved if placed.view.scale):
                page = moved
                break
    return page


def _pushed(centre: Point, axis: int, origin: float, gain: float) -> Point:
    at = round(origin + gain * (centre[axis] - origin), 1)
    return (centre[0], at) if axis else (at, centre[1])
