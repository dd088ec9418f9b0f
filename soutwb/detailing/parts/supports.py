"""Anchors, tie rods, struts and their walings. A row is centred on the wall."""

import math

from soutwb.detailing.geometry.rows import WHOLE, Stretch
from soutwb.detailing.geometry.solids import Element, Kind, Prism, Rod, Vector
from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.walls.common.body import Body
from soutwb.language import mark, tr
from soutwb.model import Anchor, Footing, Strut, Wall
from soutwb.model.structure.supports import row_count

_DRAWN_SPACING, _DRAWN_DIAMETER, _DRAWN_THICKNESS = 4.0, 0.4, 0.01
"""For a strut that is described by its stiffness alone."""
_SLAB, _DEADMAN = 0.3, 0.4
"""The thickness that they are drawn with, in m."""
_PARTS = {
    "head": mark("{anchor}, head"),
    "tendon": mark("{anchor}, tendon"),
    "bond": mark("{anchor}, bond"),
    "deadman": mark("{anchor}, deadman"),
    "slab": mark("{anchor}, slab"),
}


def support(wall: Wall, record: Anchor | Strut, stretch: Stretch = WHOLE) -> list[Element]:
    return _anchor(wall, record, stretch) if isinstance(record, Anchor) else _strut(wall, record, stretch)


def _waling(wall: Wall, record: Anchor | Strut, gap: float, rise: float = 0.0) -> list[Element]:
    """Two channels back to back against the face, drawn in proportion to their depth. `rise` lifts their middle."""
    depth = record.waling_depth
    if not depth or not wall.is_embedded:
        return []
    front, back, flange, plate = -wall.depth - depth, -wall.depth, depth / 3, depth / 20
    channel = (
        *((front, 0.0), (back, 0.0), (back, flange), (back - plate, flange)),
        *((back - plate, plate), (front + plate, plate), (front + plate, flange), (front, flange)),
    )
    solids = tuple(
        Prism(tuple((y, record.level + rise + way * (gap / 2 + z)) for y, z in channel[::way]), wall.length)
        for way in (1, -1)
    )
    return [
        Element(
            kind="waling", name=tr("{name}, waling", name=record.name), material=tr("Structural steel"), solids=solids
        )
    ]


def _anchor(wall: Wall, anchor: Anchor, stretch: Stretch) -> list[Element]:
    """Heads on the front face or the waling, tendons, and what holds their far ends."""
    (x, count), y = stretch.row(wall, anchor.spacing, anchor.count), Body.of(wall, Footing()).front_at(anchor.level)

    def along(distance: float) -> Vector:
        return x, y + distance * cosd(anchor.inclination), anchor.level - distance * sind(anchor.inclination)

    def row(kind: Kind, material: str, *solids: Rod | Prism) -> Element:
        name, step = (
            tr(_PARTS[anchor.type if kind == "block" else kind], anchor=anchor.name),
            (anchor.spacing, 0.0, 0.0),
        )
        return Element(kind=kind, name=name, material=material, solids=solids, count=count, step=step)

    bar, depth = anchor.bar_diameter, (anchor.waling_depth or 0.0) * wall.is_embedded
    head, climb = -depth / cosd(anchor.inclination), depth * tand(anchor.inclination)
    plate = Rod((along(head - 0.08), along(head + 0.02)), max(anchor.plate_diameter, 2 * bar), bore=bar)
    nut = Rod((along(head - 0.08 - 2 * bar), along(head - 0.08)), 2 * bar, bore=bar)
    tendon = Rod((along(head - 0.12 - 2 * bar), along(anchor.length)), bar)
    if anchor.type == "grouted":
        grout = Rod((along(anchor.free_length), along(anchor.length)), max(anchor.hole_diameter, 1.1 * bar), bar)
        end = row("bond", tr("Cement grout"), grout)
    else:
        (_, near, level), width = along(anchor.length), anchor.block_width or anchor.spacing
        far = near + (anchor.slab_length or _DEADMAN)
        low, high = (
            (level - anchor.deadman_height / 2, level + anchor.deadman_height / 2)
            if anchor.deadman_height
            else (level - _SLAB / 2, level + _SLAB / 2)
        )
        end = row(
            "block", tr("Concrete"), Prism(((near, low), (far, low), (far, high), (near, high)), width, x - width / 2)
        )
    waling = _waling(wall, anchor, 2 * bar + climb, climb / 2)
    return [row("head", tr("Anchor steel"), plate, nut), row("tendon", tr("Anchor steel"), tendon), end, *waling]


def _strut(wall: Wall, strut: Strut, stretch: Stretch) -> list[Element]:
    """Any section is drawn as a tube of its depth and area. One of unknown length stops at half the wall's height."""
    spacing, diameter = strut.spacing or _DRAWN_SPACING, strut.diameter or _DRAWN_DIAMETER
    x, count = stretch.row(wall, spacing, lambda length: row_count(length - diameter, spacing))
    start = -wall.depth - (strut.waling_depth or 0.0)
    end = min(-wall.depth - (strut.length or (wall.top - wall.foot) / 2), start - 0.1)
    bore = (
        max(diameter**2 - 4 * strut.section[0] / math.pi, 0.0) ** 0.5
        if strut.section
        else diameter - 2 * _DRAWN_THICKNESS
    )
    tube = Rod(((x, start, strut.level), (x, end, strut.level)), diameter, bore if bore > 1e-3 else 0.0)
    row = Element(
        kind="strut",
        name=strut.name,
        material=tr("Structural steel"),
        solids=(tube,),
        count=count,
        step=(spacing, 0.0, 0.0),
    )
    return [row, *_waling(wall, strut, diameter / 2)]
