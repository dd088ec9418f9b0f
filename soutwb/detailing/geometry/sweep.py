"""Sweeps elements along a panel. They are made for a straight wall, at each station where its section changes."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from soutwb.detailing.geometry.path_mapping import PathMapping, within
from soutwb.detailing.geometry.solids import (
    Element,
    Loft,
    Place,
    Post,
    Prism,
    Rod,
    Solid,
    Vector,
    into,
    onto,
    points_of,
    shifted,
    snapped,
)
from soutwb.model.alignment.layout import Panel
from soutwb.model.polyline import Point

Copy = tuple[Place, tuple[Solid, ...]]
_RIGID = "soldier", "counterfort", "block", "strip", "load", "sounding"
"""The kinds that are turned to follow the path, and not bent."""
_JOINTED = "stem", "footing", "shelf", "courses"
"""The kinds that leave a gap at an expansion joint."""


def swept(
    panel: Panel, stations: Sequence[float], build: Callable[[float], list[Element]], is_square: bool = False
) -> list[Element]:
    """The elements that `build` makes for each station, along a panel. Between two stations they change linearly.

    One whose form differs from a station to the next is swept with the section that it has nearest the middle.
    """
    mapping = PathMapping(panel, is_square)

    def made(station: float) -> dict[object, Element]:
        return {
            (element.kind, element.name, element.source): _in_room(element, mapping.room) for element in build(station)
        }

    builds = dict(sorted((round(panel.x_of(station), 6), made(station)) for station in stations))
    found: list[Element] = []
    middle = None
    for key in dict.fromkeys(key for built in builds.values() for key in built):
        versions = {x: built[key] for x, built in builds.items() if key in built}
        if len(versions) < len(builds) or len({_form(version) for version in versions.values()}) > 1:
            middle = made(panel.middle) if middle is None else middle
            versions = {0.0: middle.get(key) or versions[min(versions, key=lambda x: abs(2 * x - panel.length))]}
        element, knots = next(iter(versions.values())), list(versions)
        copies = (_copy(mapping, element, versions, knots, offset) for offset in element.offsets)
        found += _grouped(mapping, element, copies)
    return found


def _in_room(element: Element, room: Point) -> Element:
    """An element without what lies beyond the centre of a bend, where soil would fold on itself."""
    if element.kind in _RIGID:
        return element
    cut = (
        replace(solid, outline=within(solid.outline, *room)) if isinstance(solid, Prism) else solid
        for solid in element.solids
    )
    return replace(
        element, solids=tuple(solid for solid in cut if not isinstance(solid, Prism) or len(solid.outline) > 2)
    )


def _form(element: Element) -> tuple[int, ...]:
    return element.count, *(len(points_of(solid)) for solid in element.solids)


def _blend(first: Any, last: Any, share: float) -> Any:
    """Interpolates between numbers, or between tuples of them."""
    if first == last:
        return first
    if isinstance(first, tuple):
        return tuple(_blend(a, b, share) for a, b in zip(first, last, strict=True))
    return first + share * (last - first)


def _centre(solids: Iterable[Solid]) -> float:
    xs = [x for solid in solids for x, _, _ in points_of(solid)]
    return (min(xs) + max(xs)) / 2 if xs else 0.0


def _runs_along(rod: Rod) -> bool:
    return len(rod.corners) == 2 and rod.corners[1][0] - rod.corners[0][0] > 0.1


def _copy(
    mapping: PathMapping, element: Element, versions: Mapping[float, Element], knots: list[float], offset: Vector
) -> Copy:
    """The place of one copy of an element on the path, and its solids there."""

    def at(rank: int, name: str, x: float) -> Any:
        index = min(max(bisect_right(knots, x), 1), len(knots) - 1)
        x0, x1 = knots[index - 1], knots[index]
        first, last = (getattr(versions[knot].solids[rank], name) for knot in (x0, x1))
        return _blend(first, last, min(max((x - x0) / (x1 - x0), 0.0), 1.0) if x1 > x0 else 0.0)

    found: list[Solid | None] = []
    for rank, given in enumerate(element.solids):
        solid = shifted(given, offset)
        x = _centre([solid])
        if isinstance(solid, Rod) and _runs_along(solid):
            found.append(mapping.along(solid, lambda x, rank=rank: at(rank, "corners", x)[0][1:], knots, (0.0, 0.0)))  # type: ignore[misc]
        elif isinstance(solid, Rod):
            found.append(mapping.across(shifted(replace(solid, corners=at(rank, "corners", x)), offset)))
        elif isinstance(solid, Post):
            post = replace(solid, low=at(rank, "low", x), high=at(rank, "high", x))
            bent = mapping.pile if element.kind == "piles" else mapping.post
            found.append(_rigid(mapping, post, x) if element.kind in _RIGID else bent(post))
        elif isinstance(solid, Prism) and element.kind in _RIGID:
            prism = replace(solid, outline=at(rank, "outline", x))
            found.append(_rib(mapping, prism, x) if element.kind == "counterfort" else _rigid(mapping, prism, x))
        elif isinstance(solid, Prism):
            gaps = None if element.kind == "lagging" else mapping.panel.gaps if element.kind in _JOINTED else (0.0, 0.0)
            found.append(mapping.prism(solid, lambda x, rank=rank: at(rank, "outline", x), knots, gaps))  # type: ignore[misc]
    centre = _centre(element.solids) + offset[0] if element.count > 1 or element.kind in _RIGID else 0.0
    return mapping.frame(centre), tuple(solid for solid in found if solid)


def _rib(mapping: PathMapping, prism: Prism, x: float) -> Solid:
    """A counterfort, which stops short of the mitres, and leans with the cross-sections near a slight corner."""
    most = mapping.depth_within(prism.start, prism.start + prism.length)
    prism = replace(prism, outline=within(prism.outline, -1e9, most))
    if mapping.is_straight:
        return prism
    return _moved(prism, lambda point: (*mapping.point(x, point[1], point[0] - x), point[2]))


def _rigid(mapping: PathMapping, solid: Prism | Post, x: float) -> Solid:
    if mapping.is_straight:
        return solid
    frame = mapping.frame(x)
    return _moved(solid, lambda point: onto(frame, (point[0] - x, point[1], point[2])))


def _moved(solid: Solid, move: Callable[[Vector], Vector]) -> Solid:
    """A solid after a turn about Z and a shift. A prism that is turned becomes a loft, and the reverse."""
    if isinstance(solid, Rod):
        return replace(solid, corners=tuple(map(move, solid.corners)))
    if isinstance(solid, Post):
        edges = tuple(tuple(move((x, y, 0.0))[:2] for x, y in edge) for edge in solid.edges)
        return Post(edges, *(move((0.0, 0.0, z))[2] for z in (solid.low, solid.high)))
    loft = solid if isinstance(solid, Loft) else Loft.of(solid)
    first, *others = sections = tuple(tuple(map(move, ring)) for ring in loft.sections)
    is_square = all(len({x for x, _, _ in ring}) == 1 for ring in sections)
    if is_square and all([point[1:] for point in ring] == [point[1:] for point in first] for ring in others):
        return Prism(tuple(point[1:] for point in first), others[-1][0][0] - first[0][0], first[0][0])
    return replace(loft, sections=sections)


def _grouped(mapping: PathMapping, element: Element, copies: Iterable[Copy]) -> Iterator[Element]:
    """Copies as elements, with those that are alike as instances of one."""
    alike: dict[tuple[Vector, ...], list[Place]] = {}
    first: dict[tuple[Vector, ...], Copy] = {}
    for frame, solids in (copy for copy in copies if copy[1]):
        form = tuple(snapped(into(frame, point), 6) for solid in solids for point in points_of(solid))
        alike.setdefault(form, []).append((*onto(mapping.origin, frame[:3]), mapping.origin[3] + frame[3]))
        first.setdefault(form, (frame, solids))
    sets = [(_local(*first[form]), places) for form, places in alike.items()]
    for solids, places in sets:
        if any(isinstance(solid, Loft) for solid in solids):
            solids = tuple(Loft.of(solid) if isinstance(solid, Prism) else solid for solid in solids)
        pitch = element.pitch or element.spacing
        on_panel = replace(element, pitch=pitch, panel=mapping.panel.number, run=mapping.panel.length)
        yield replace(on_panel, solids=solids, count=len(places), places=tuple(places))


def _local(place: Place, solids: Sequence[Solid]) -> tuple[Solid, ...]:
    return tuple(_moved(solid, lambda point: snapped(into(place, point), 11)) for solid in solids)
