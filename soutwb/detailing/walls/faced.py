"""Facings, and the strips, geogrids and nails behind them. A row is centred on the wall."""

import math
from collections.abc import Iterator

from soutwb.detailing.geometry.rows import WHOLE, Stretch
from soutwb.detailing.geometry.solids import Element, Kind, Prism, Rod, Vector
from soutwb.engine.angles import cosd, sind
from soutwb.engine.walls.faced.body import Block
from soutwb.language import tr
from soutwb.model import Nail, Strip, Wall
from soutwb.model.structure.wall import FACED, NAILED

_GRID, _ROLL = 0.004, 1.0
"""The thickness that a geogrid is drawn with, and the width of a band of one that does not cover all, in m."""
_PLATE, _NUT = 0.2, 0.05


def facing(wall: Wall) -> list[Element]:
    if wall.type not in FACED or not wall.facing_thickness:
        return []
    material = tr("Sprayed concrete") if wall.type == NAILED else tr("Facing panels")
    prism = Prism(Block.behind(wall, 0.0).stem_outline, wall.length)
    return [Element(kind="facing", name=tr("Facing"), material=material, solids=(prism,))]


def inclusion(wall: Wall, record: Strip | Nail, stretch: Stretch = WHOLE) -> list[Element]:
    if wall.type not in FACED:
        return []
    body = Block.behind(wall, 0.0)
    if isinstance(record, Strip):
        return [_layer(wall, record, level, body.back_at(level), stretch) for level in record.levels]
    return [each for level in record.levels for each in _nails(wall, record, level, body, stretch)]


def _centres(wall: Wall, spacing: float, stretch: Stretch) -> tuple[float, int]:
    """The first, and how many."""
    return stretch.row(
        wall,
        spacing,
        lambda length: max(math.ceil(length / spacing - 1e-4) if stretch.mitres else round(length / spacing), 1),
    )


def _layer(wall: Wall, strip: Strip, level: float, x: float, stretch: Stretch) -> Element:
    is_steel = strip.type == "steel"
    half, end = (strip.thickness if is_steel else _GRID) / 2, x + strip.length
    outline = (x, level - half), (end, level - half), (end, level + half), (x, level + half)
    width = (
        strip.width if is_steel else wall.length if strip.coverage == 1 else min(_ROLL, strip.coverage * wall.length)
    )
    spacing = width / strip.covered
    first, count = _centres(wall, spacing, stretch if is_steel else WHOLE)
    return Element(
        kind="strip" if is_steel else "geogrid",
        name=tr("{name} at {level:+.2f}", name=strip.name, level=level),
        material=tr("Galvanised steel S{yield_strength:g}", yield_strength=strip.yield_strength / 1000)
        if is_steel
        else tr("Geogrid {strength:g} kN/m", strength=strip.strength),
        solids=tuple(Prism(outline, width, first + rank * spacing - width / 2) for rank in range(count)),
    )


def _nails(wall: Wall, nail: Nail, level: float, body: Block, stretch: Stretch) -> Iterator[Element]:
    (first, count), bar = _centres(wall, nail.spacing, stretch), nail.bar_diameter
    head = -wall.facing_thickness / cosd(wall.tilt - nail.inclination)

    def rod(start: float, end: float, diameter: float, bore: float = 0.0) -> Rod:
        def along(distance: float) -> Vector:
            return (
                first,
                body.back_at(level) + distance * cosd(nail.inclination),
                level - distance * sind(nail.inclination),
            )

        return Rod((along(start), along(end)), diameter, bore)

    parts: list[tuple[Kind, str, str, tuple[Rod, ...]]] = [
        (
            "head",
            tr("head"),
            tr("Nail steel"),
            (rod(head - 0.03, head, _PLATE, bar), rod(head - 0.03 - _NUT, head - 0.03, 2 * bar, bar)),
        ),
        ("bond", tr("grout"), tr("Cement grout"), (rod(0.0, nail.length, nail.hole_diameter, bar),)),
        ("tendon", tr("bar"), tr("Nail steel"), (rod(head - 0.05 - _NUT, nail.length, bar),)),
    ]
    for kind, part, material, solids in parts:
        name = tr("{name} at {level:+.2f}, {part}", name=nail.name, level=level, part=part)
        yield Element(
            kind=kind, name=name, material=material, solids=solids, count=count, step=(nail.spacing, 0.0, 0.0)
        )
