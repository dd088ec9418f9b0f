"""Places the designed bars inside their concrete, as they would be cut, bent and fixed. See docs/bars.md."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from soutwb.detailing.bars.across import Obstacle, SettingOut, in_section
from soutwb.detailing.bars.along import Section
from soutwb.detailing.bars.cages import panel_cage, pile_cages
from soutwb.detailing.bars.form import EDGE_BAR, Form
from soutwb.detailing.bars.ribs import Ribs
from soutwb.detailing.bars.sets import BarSet, elements_of
from soutwb.detailing.bars.shapes import segments
from soutwb.detailing.bars.slabs import Base, Shelf
from soutwb.detailing.bars.stem import Stem
from soutwb.detailing.geometry.rows import WHOLE, Stretch
from soutwb.detailing.geometry.solids import Element, Rod, into, onto
from soutwb.detailing.parts.concrete import bar_steel_name
from soutwb.engine.garbage import uncollected
from soutwb.engine.results.bars import Bars
from soutwb.engine.walls.embedded.cage_layout import OUTER_BAR
from soutwb.language import language
from soutwb.model import Footing, Wall
from soutwb.model.alignment.layout import Panel, Run
from soutwb.model.alignment.path import Leg

__all__ = ["bars", "laid_bars", "marked"]


def bars(wall: Wall, footing: Footing, steel: Mapping[str, Bars], crossing: Sequence[Element] = ()) -> list[Element]:
    """For a wall of one section. Bars keep clear of the weep holes and the anchors among `crossing`."""
    return laid_bars(_whole(wall.length), {0.0: wall}, footing, steel, crossing)


@lru_cache(maxsize=8)
def _whole(length: float) -> Panel:
    run = Run((Leg(0.0, length, (0.0, 0.0), 0.0, 0.0),), (0.0, 0.0), (False, False))
    return Panel(0, 0.0, length, run, False, ("end", "end"))


def laid_bars(
    panel: Panel,
    walls: Mapping[float, Wall],
    footing: Footing,
    steel: Mapping[str, Bars],
    crossing: Sequence[Element] = (),
) -> list[Element]:
    """`walls` are the sections by station."""
    through = tuple(each for each in crossing if each.kind in ("pipe", "tendon", "bond"))
    return list(_laid(panel, tuple(walls.items()), footing, tuple(steel.items()), through, language())) if steel else []


@lru_cache(maxsize=128)
@uncollected()
def _laid(
    panel: Panel,
    walls: tuple[tuple[float, Wall], ...],
    footing: Footing,
    designed: tuple[tuple[str, Bars], ...],
    crossing: tuple[Element, ...],
    _language: str,
) -> list[Element]:
    """Kept, as an edit leaves most panels as they were, and each export asks again."""
    steel = dict(designed)
    edge = min(steel["horizontal"].diameter, OUTER_BAR) if "horizontal" in steel else EDGE_BAR
    form = Form(panel, dict(walls), footing, edge)
    if form.wall.type == "secant-pile":
        sets = pile_cages(form, steel, Stretch.of(panel) if panel.number else WHOLE)
    else:
        sets = (panel_cage if form.wall.is_embedded else _footed)(form, steel, list(_sleeves(form, crossing)))
    material, origin = bar_steel_name(form.wall), form.bender.origin if panel.number else None
    found = marked([each for one in list(sets) for each in elements_of(one, material, origin)], panel.number)
    return [replace(each, panel=panel.number, run=panel.length) for each in found] if panel.number else found


def marked(sets: Sequence[Element], panel: int = 0) -> list[Element]:
    """Elements of one name are one set."""
    ranks = {name: rank for rank, name in enumerate(dict.fromkeys(each.name for each in sets), 1)}
    return [replace(each, mark=f"{panel}-{ranks[each.name]}" if panel else str(ranks[each.name])) for each in sets]


def _footed(form: Form, steel: Mapping[str, Bars], sleeves: Sequence[Obstacle]) -> Iterator[BarSet]:
    stem, base = Stem(form, steel), Base(form, steel)
    shelves = [Shelf(form, steel, stem)] if form.body.shelf and "shelf top" in steel else []
    in_shelves = [row for shelf in shelves for row in shelf.rows]
    rows, in_base, ribs = [*stem.rows, *base.rows, *in_shelves], Section(form, []), None
    if "counterfort" in steel:
        for row in (each for each in rows if not each.trimmed().is_empty):
            found = {each for shape in row.samples(form) for each in segments(shape)}
            in_base.obstacles.append(Obstacle(list(found), row.of.diameter))
        ribs = Ribs(form, steel, stem, in_base)
    SettingOut(form, rows, [*sleeves, *(ribs.obstacles if ribs else ())]).run()
    of_ribs = list(ribs.in_section()) if ribs else []
    in_base.obstacles = [*in_section([*stem.rows, *base.rows]), *of_ribs]
    yield from dict.fromkeys(row.of for row in stem.rows)
    yield from stem.along([*sleeves, *in_section(in_shelves), *of_ribs])
    yield from (row.of for row in base.rows)
    yield from base.along(in_base)
    for shelf in shelves:
        yield from (row.of for row in shelf.rows)
        yield from shelf.along(Section(form, [*sleeves, *in_section(shelf.rows)]))
    yield from ribs.sets if ribs else ()


def _sleeves(form: Form, crossing: Sequence[Element]) -> Iterator[Obstacle]:
    """What goes through the stem: weep holes, and anchors with the width of their borehole."""
    body = form.body
    for rank, element in enumerate(crossing):
        rod = element.solids[0] if element.solids else None
        if element.kind not in ("pipe", "tendon") or not isinstance(rod, Rod) or len(rod.corners) != 2:
            continue
        bonds = (each for other in crossing[rank + 1 : rank + 2] if other.kind == "bond" for each in other.solids)
        size = max([rod.diameter, *(each.diameter for each in bonds if isinstance(each, Rod))])
        found: dict[tuple[float, ...], list[float]] = {}
        for place in element.copies:
            first, last = (into(form.bender.origin, onto(place, each)) for each in rod.corners)
            (x, y), run = form.bender.flat(first), (last[0] - first[0], last[1] - first[1])
            ahead = (run[0] ** 2 + run[1] ** 2) ** 0.5
            if y < body.front_at(first[2]) and ahead > 1e-6:
                reach = min(ahead, body.rear - y)
                ends = y, first[2], y + reach, first[2] + (last[2] - first[2]) * reach / ahead
                found.setdefault(tuple(round(each, 4) for each in ends), []).append(x)
        for (y0, z0, y1, z1), xs in found.items():
            yield Obstacle([((y0, z0), (y1, z1))], size, xs, is_sleeve=True)
