"""Places the designed bars inside their concrete, as they would be cut, bent and fixed. See docs/bars.md."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from soutwb.detailing.bars.across import Obstacle
from soutwb.detailing.bars.form import Formwork
from soutwb.detailing.bars.sets import DesignedBars, Steel, elements_of
from soutwb.detailing.geometry.solids import Element, Rod, into, onto
from soutwb.detailing.parts.concrete import bar_steel_name
from soutwb.detailing.walls.registry import detailing_of
from soutwb.engine.results.bars import Bars
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.language import language
from soutwb.model import Footing, Wall
from soutwb.model.alignment.layout import Panel, Run
from soutwb.model.alignment.path import Leg


def straight_bars(
    wall: Wall, footing: Footing, steel: Steel, annex: Annex, crossing: Sequence[Element] = ()
) -> list[Element]:
    """The bars of a wall of one section, clear of the weep holes and the anchors among `crossing`."""
    return panel_bars(_whole(wall.length), {0.0: wall}, footing, steel, annex, crossing)


@lru_cache(maxsize=8)
def _whole(length: float) -> Panel:
    """A straight wall as one panel, whose number is 0."""
    run = Run((Leg(0.0, length, (0.0, 0.0), 0.0, 0.0),), (0.0, 0.0), (False, False))
    return Panel(0, 0.0, length, run, False, ("end", "end"))


def panel_bars(
    panel: Panel, walls: Mapping[float, Wall], footing: Footing, steel: Steel, annex: Annex, crossing: Sequence[Element]
) -> list[Element]:
    """The bars of a panel, whose sections by station are `walls`."""
    if not steel:
        return []
    through = tuple(element for element in crossing if element.kind in ("pipe", "tendon", "bond"))
    return list(_placed(panel, tuple(walls.items()), footing, tuple(steel.items()), annex, through, language()))


@lru_cache(maxsize=128)
def _placed(
    panel: Panel,
    walls: tuple[tuple[float, Wall], ...],
    footing: Footing,
    designed: tuple[tuple[str, Bars], ...],
    annex: Annex,
    crossing: tuple[Element, ...],
    _language: str,
) -> list[Element]:
    """The bars with their marks. They are cached, as an edit leaves most panels as they were."""
    design, detailing = DesignedBars(dict(designed)), detailing_of(walls[0][1])
    form = Formwork(panel, dict(walls), footing, annex, detailing.edge_bar(design), detailing.is_cast_in_ground)
    sets = list(detailing.bar_sets(form, design, list(_sleeves(form, crossing))))
    material, origin = bar_steel_name(form.wall), form.mapping.origin if panel.number else None
    built = filter(None, (list(elements_of(bar_set, material, annex, origin)) for bar_set in sets))
    prefix, run = (f"{panel.number}-", panel.length) if panel.number else ("", 0.0)
    return [
        replace(bars, mark=f"{prefix}{number}", panel=panel.number, run=run)
        for number, elements in enumerate(built, 1)
        for bars in elements
    ]


def _sleeves(form: Formwork, crossing: Sequence[Element]) -> Iterator[Obstacle]:
    """What goes through the stem, as obstacles: weep holes, and anchors with the width of their borehole."""
    body = form.body
    for rank, element in enumerate(crossing):
        rod = element.solids[0] if element.solids else None
        if element.kind not in ("pipe", "tendon") or not isinstance(rod, Rod) or len(rod.corners) != 2:
            continue
        bonds = (solid for other in crossing[rank + 1 : rank + 2] if other.kind == "bond" for solid in other.solids)
        size = max([rod.diameter, *(bond.diameter for bond in bonds if isinstance(bond, Rod))])
        found: dict[tuple[float, ...], list[float]] = {}
        for place in element.copies:
            first, last = (into(form.mapping.origin, onto(place, corner)) for corner in rod.corners)
            (x, y), run = form.mapping.flat(first), (last[0] - first[0], last[1] - first[1])
            ahead = (run[0] ** 2 + run[1] ** 2) ** 0.5
            if y < body.front_at(first[2]) and ahead > 1e-6:
                reach = min(ahead, body.rear - y)
                ends = y, first[2], y + reach, first[2] + (last[2] - first[2]) * reach / ahead
                found.setdefault(tuple(round(end, 4) for end in ends), []).append(x)
        for (y0, z0, y1, z1), xs in found.items():
            yield Obstacle([((y0, z0), (y1, z1))], size, xs, is_sleeve=True)
