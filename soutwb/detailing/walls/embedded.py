"""The solids of an embedded wall. Steel whose sizes are not given is drawn with usual ones."""

import math

from soutwb.detailing.geometry.rows import WHOLE, Stretch
from soutwb.detailing.geometry.solids import Element, Outline, Post, Prism, regions
from soutwb.detailing.parts import concrete
from soutwb.detailing.walls.faced import facing
from soutwb.detailing.walls.stacked import courses
from soutwb.language import tr
from soutwb.model import Wall
from soutwb.model.polyline import Polyline
from soutwb.model.structure.wall import COURSED, FACED, SLOPE

_DRAWN_WIDTH, _DRAWN_FLAT, _DRAWN_PLATE = 0.6, 0.6, 0.01
_SLIVER = 0.02


def wall_elements(wall: Wall, deepest: float | None = None, stretch: Stretch = WHOLE) -> list[Element]:
    """`deepest` is the lowest level that has been dug to, which the lagging follows."""
    if wall.type in (*COURSED, *FACED, SLOPE):
        return courses(wall) if wall.type in COURSED else facing(wall)
    if wall.type == "sheet-pile":
        return [
            Element(kind="sheets", name=tr("Sheet piles"), material=_steel_name(wall), solids=_sheets(wall, stretch))
        ]
    if wall.type == "secant-pile":
        return [
            Element(
                kind="piles",
                name=tr("Secant piles"),
                material=concrete.concrete_name(wall),
                solids=_secant(wall, stretch),
            )
        ]
    if wall.type == "diaphragm":
        return concrete.stem(wall, tr("Diaphragm wall"))
    return _soldiers(wall, deepest, stretch) if wall.type == "soldier-pile" else concrete.stem(wall)


def _steel_name(wall: Wall) -> str:
    return (
        tr("Steel S{yield_strength:g}", yield_strength=wall.yield_strength / 1000)
        if wall.yield_strength
        else tr("Steel")
    )


def _sheets(wall: Wall, stretch: Stretch) -> tuple[Post, ...]:
    """Z sheets meet in the middle of a flat, and U sheets in the middle of a web. The interlocks are not drawn."""
    width, depth = wall.pile_width or _DRAWN_WIDTH, wall.depth
    flat, flange = wall.flange_width or _DRAWN_FLAT * width, wall.flange_thickness or _DRAWN_PLATE
    run, rise = width - flat, depth - flange
    mitre = ((wall.web_thickness or _DRAWN_PLATE) * math.hypot(run, rise) - flange * run) / (2 * rise)
    mitre, first = min(max(mitre, -flat / 3), flat / 3), (wall.profile != "z") * width / 2 - stretch.before
    total = stretch.total(wall)
    ranks = stretch.ranks(wall, width / 2, width, math.ceil((total - _SLIVER) / width))

    def face(side: int, rank: int) -> Polyline:
        """The back of the steel, or with a side of −1 its front, around one sheet."""
        points = []
        for each in range(rank - 1, rank + 2):
            way, middle = (-1) ** each, first + each * width
            half, y = flat / 2 + side * way * mitre, (way * rise + side * flange - depth) / 2
            points += [(middle - half, y), (middle + half, y)]
        return Polyline(tuple(points))

    spans = ((rank, rank * width - stretch.before, min((rank + 1) * width, total) - stretch.before) for rank in ranks)
    outlines = (each for rank, start, end in spans for each in regions(face(-1, rank), face(1, rank), start, end))
    return tuple(Post.of(each, wall.toe, wall.top) for each in outlines)


def _secant(wall: Wall, stretch: Stretch) -> tuple[Post, ...]:
    """The reinforced piles are whole, and cut into the plain ones between them."""
    piles = stretch.piles(wall)
    radius, half = wall.depth / 2, piles.pitch / 2
    meet, bite = math.sqrt(radius**2 - half**2), piles.pitch - radius
    whole: tuple[Outline, ...] = ((radius, 0), (0, radius), (-radius, 0)), ((-radius, 0), (0, -radius), (radius, 0))
    cut: tuple[Outline, ...] = (
        ((half, meet), (0, radius), (-half, meet)),
        ((-half, meet), (-bite, 0), (-half, -meet)),
        ((-half, -meet), (0, -radius), (half, -meet)),
        ((half, -meet), (bite, 0), (half, meet)),
    )
    return tuple(
        Post(
            tuple(tuple((centre + x, y - radius) for x, y in edge) for edge in (cut if rank % 2 else whole)),
            wall.toe,
            wall.top,
        )
        for rank, centre in enumerate(piles.centres, piles.first)
    )


def _soldiers(wall: Wall, deepest: float | None, stretch: Stretch) -> list[Element]:
    """The lagging stands behind the front flanges."""
    (centres, pitch, _, has_next), half, depth = stretch.piles(wall), (wall.pile_width or 0.0) / 2, wall.depth
    if not centres:
        return []
    flange, web = wall.flange_thickness or _DRAWN_PLATE, (wall.web_thickness or _DRAWN_PLATE) / 2
    right = (half, -depth), (half, flange - depth), (web, flange - depth), (web, -flange), (half, -flange), (half, 0.0)
    outline = tuple((centres[0] + way * x, y) for way in (1, -1) for x, y in right[::way])
    step, post = (pitch, 0.0, 0.0), Post.of(outline, wall.toe, wall.top)
    found = [
        Element(
            kind="soldier",
            name=tr("Soldier pile"),
            material=_steel_name(wall),
            solids=(post,),
            count=len(centres),
            step=step,
        )
    ]
    if deepest is not None and deepest < wall.top - _SLIVER and (starts := centres if has_next else centres[:-1]):
        front, back = flange - depth, flange - depth + wall.lagging_thickness
        boards = (front, deepest), (back, deepest), (back, wall.top), (front, wall.top)
        bays = tuple(Prism(boards, pitch - 2 * web, centre + web) for centre in starts)
        found.append(Element(kind="lagging", name=tr("Lagging"), material=tr("Timber"), solids=bays))
    return found
