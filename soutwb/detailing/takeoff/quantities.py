"""What a wall takes to build, measured on the same solids that FreeCAD and IFC show."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from soutwb.detailing.geometry.solids import Element, Kind, Loft, Prism, Rod
from soutwb.detailing.ground.earthworks import BLINDING, DIG_ANGLE, WORKING_SPACE, Earth, earthworks
from soutwb.detailing.panels import row_on
from soutwb.detailing.parts.supports import support
from soutwb.detailing.takeoff.formwork import FORMED, formwork
from soutwb.detailing.takeoff.schedule import STEEL_DENSITY
from soutwb.engine.results.sections import Results
from soutwb.language import mark, tr
from soutwb.model import Project
from soutwb.model.alignment.layout import Panel, panels
from soutwb.model.alignment.varying import record_at
from soutwb.model.structure.wall import CANTILEVERS, CAST, CELLS, NAILED, SLOPE

GROUPS = {
    "earth": mark("Digging and fill"),
    "concrete": mark("Concrete"),
    "formwork": mark("Formwork"),
    "bars": mark("Reinforcing bars"),
    "blocks": mark("Courses and facing"),
    "piles": mark("Piles and lagging"),
    "supports": mark("Anchors and struts"),
    "inclusions": mark("Strips, geogrids and nails"),
    "drains": mark("Drains"),
}
_SUMMED = "concrete", "formwork", "bars"
_MODELLED = mark("As modelled, with no allowance for waste.")
_WEIGHED = mark("As modelled, at 7850 kg/m³.")
_FORM_RULES = {
    "stem": mark("Both faces, the free ends, and one stop end at each joint."),
    "footing": mark("Both edges, the free ends, and one stop end at each joint. The sides of a key are not counted."),
    "shelf": mark("The soffit, the edge, the free ends, and one stop end at each joint."),
    "counterfort": mark("Both sides and the sloping back."),
}


@dataclass(frozen=True)
class Quantity:
    group: str
    """A key of GROUPS."""
    key: str
    """In English whatever the language: the kind of the elements, or such as `dig`, `fill` and `total`."""
    title: str
    amount: float | None
    """None if it could not be measured."""
    unit: str
    """m³, m³/m, m², m, kg, or nothing for a count."""
    rule: str = ""
    """How it is measured."""
    panel: int = 0

    @property
    def group_title(self) -> str:
        return tr(GROUPS[self.group])

    @property
    def decimals(self) -> int:
        return 0 if not self.unit else 1 if self.unit == "kg" else 2

    @property
    def text(self) -> str:
        return tr("not measured") if self.amount is None else f"{self.amount:.{self.decimals}f}"


def quantities(project: Project, results: Results, elements: Sequence[Element]) -> list[Quantity]:
    """By panel; a wall that has none is panel 0. `totals` adds the panels up."""
    if project.wall.type == SLOPE:
        return []
    on: dict[int, list[Element]] = {}
    for each in elements:
        on.setdefault(each.panel, []).append(each)
    found: list[Quantity] = []
    every: Sequence[Panel | None] = panels(project.wall) if project.has_panels else [None]
    for panel, section in zip(every, results.sections, strict=True):
        number = panel.number if panel else 0
        lines = [*_earth(project, earthworks(project, panel)), *_built(project, panel, on.get(number, []))]
        lines += _drilled(project, panel)
        if project.wall.type in (*CANTILEVERS, *CAST) and not section.steel:
            lines.append(Quantity("bars", "undesigned", tr("Bars that could not be designed"), None, "kg"))
        found += (replace(each, panel=number) for each in _with_sums(_merged(lines)))
    return found


def totals(lines: Iterable[Quantity]) -> list[Quantity]:
    """Over all the panels. The concrete, the formwork and the bars each end with a line whose key is `total`."""
    return _with_sums(_merged(replace(each, panel=0) for each in lines if each.key != "total"))


def _sum(amounts: Iterable[float | None]) -> float | None:
    every = list(amounts)
    return None if None in every else sum(filter(None, every), 0.0)


def _merged(lines: Iterable[Quantity]) -> list[Quantity]:
    alike: dict[Quantity, list[float | None]] = {}
    for each in lines:
        alike.setdefault(replace(each, amount=0.0), []).append(each.amount)
    return [replace(line, amount=_sum(amounts)) for line, amounts in alike.items()]


def _with_sums(lines: Sequence[Quantity]) -> list[Quantity]:
    found = []
    for group in GROUPS:
        own = [each for each in lines if each.group == group and each.amount != 0]
        found += sorted(own, key=lambda each: (len(each.title), each.title)) if group == "bars" else own
        if own and group in _SUMMED:
            found.append(Quantity(group, "total", tr("Total"), _sum(each.amount for each in own), own[0].unit))
    return found


def _earth(project: Project, earth: Earth | None) -> Iterator[Quantity]:
    dig, fill, blinding, face = earth or (None,) * 4
    if project.wall.is_embedded or project.wall.type == NAILED:
        rule = tr("The height dug in front of the wall, times its length. Multiply by the width of the pit.")
        yield Quantity("earth", "face", tr("Digging in front, for each metre of width"), face, "m³/m", rule)
        rule = tr("The height by which the stages raise the ground on both sides, times the wall's length.")
        yield Quantity("earth", "raised", tr("Fill, for each metre of width"), fill, "m³/m", rule)
        return
    rule = tr(
        "From the finished ground to the underside, with {space:g} m of working space on each side and slopes at "
        "{angle:g}°. In place, with no bulking and no ramps at the ends.",
        space=WORKING_SPACE,
        angle=DIG_ANGLE,
    )
    yield Quantity("earth", "dig", tr("Digging"), dig, "m³", rule)
    rule = tr("The dig, less all that is built in it. Compacted.")
    yield Quantity("earth", "backfill", tr("Backfill"), fill, "m³", rule)
    if project.footing.thickness:
        rule = tr("{thickness:g} m under the footing. It is not modelled.", thickness=BLINDING)
        yield Quantity("earth", "blinding", tr("Blinding concrete"), blinding, "m³", rule)


def _built(project: Project, panel: Panel | None, elements: Sequence[Element]) -> Iterator[Quantity]:
    wall = project.wall
    ends = panel.in_order(*(1.0 if each == "end" else 0.5 for each in panel.joints)) if panel else (1.0, 1.0)
    for each in elements:
        kind = each.kind
        if each.is_bar:
            yield from _bars(each)
        elif kind in (*FORMED, "piles", "block") or (kind == "facing" and wall.type == NAILED):
            rule = tr("As modelled, with nothing taken off for bars or weep holes.")
            yield Quantity("concrete", kind, f"{each.name}, {each.material}", each.volume, "m³", rule)
            if kind in FORMED and wall.type not in CAST:
                yield Quantity("formwork", kind, each.name, formwork(each, ends), "m²", tr(_FORM_RULES[kind]))
            elif wall.type in CAST and kind != "block":
                rule = tr("The volume of the concrete, with no overbreak.")
                yield Quantity("earth", "spoil", tr("Digging for the wall itself"), each.volume, "m³", rule)
            if kind == "piles":
                yield from _counted("piles", each, len(each.solids) * each.count, _length(each))
        elif kind in ("courses", "facing", "fill"):
            yield from _stacked(project, each)
        elif kind in ("sheets", "soldier", "lagging"):
            yield from _driven(project, panel, each)
        elif kind in ("strip", "geogrid"):
            yield from _laid(each)
        elif kind in ("tendon", "bond", "head", "strut", "waling"):
            yield from _held(project, each)
        elif kind in ("gravel", "pipe"):
            yield from _drained(each)


def _bars(element: Element) -> Iterator[Quantity]:
    rod, rule = element.solids[0], tr("As scheduled, at 7850 kg/m³, with no waste, spacers or tying wire.")
    assert isinstance(rod, Rod)
    title = f"Ø{1000 * rod.diameter:.0f}, {element.material}"
    yield Quantity("bars", "bars", title, STEEL_DENSITY * element.volume, "kg", rule)


def _length(element: Element) -> float:
    return element.count * sum(each.length for each in element.solids)


def _counted(group: str, element: Element, count: float, length: float, title: str = "") -> Iterator[Quantity]:
    yield Quantity(group, element.kind, title or element.name, count, "", tr("Their number."))
    yield Quantity(group, element.kind, title or element.name, length, "m", tr("Their lengths added up."))


def _weighed(group: str, element: Element, title: str = "") -> Quantity:
    return Quantity(group, element.kind, title or element.name, STEEL_DENSITY * element.volume, "kg", tr(_WEIGHED))


def _stacked(project: Project, element: Element) -> Iterator[Quantity]:
    wall, kind = project.wall, element.kind
    if kind == "fill":
        yield Quantity("earth", kind, element.name, element.volume, "m³", tr(_MODELLED))
    elif kind == "facing":
        area = formwork(replace(element, kind="stem"), (0.0, 0.0)) / 2
        yield Quantity("blocks", kind, element.material, area, "m²", tr("One face, along its slope."))
        yield Quantity("blocks", kind, element.material, element.volume, "m³", tr(_MODELLED))
    else:
        rule = tr(_MODELLED) if wall.type in CELLS else tr("The whole volume, with its joints and voids.")
        yield Quantity("blocks", kind, element.material, element.volume, "m³", rule)
        if wall.type in ("gabion", "dry-stone"):
            rule = tr("That volume less the voids.")
            yield Quantity("blocks", "stone", tr("Stone"), element.volume * (1 - wall.porosity), "m³", rule)


def _driven(project: Project, panel: Panel | None, element: Element) -> Iterator[Quantity]:
    wall, kind = project.wall, element.kind
    if kind == "lagging":
        area = element.volume / wall.lagging_thickness
        yield Quantity("piles", kind, element.name, area, "m²", tr("Between the webs, down to the deepest dig."))
        yield Quantity("piles", kind, element.name, element.volume, "m³", tr(_MODELLED))
        return
    count, length = element.count * len(element.solids), _length(element)
    if kind == "soldier" or wall.pile_width:
        yield from _counted("piles", element, count, length)
    if kind == "sheets":
        length *= (panel.length if panel else wall.length) / count
        yield Quantity("piles", kind, element.name, length, "m²", tr("From the top to the toe, along the wall."))
    rule = tr("As modelled, at 7850 kg/m³: without interlocks or fillets, and with usual sizes where none are given.")
    yield replace(_weighed("piles", element), rule=rule)
    if wall.area:
        title, rule = tr("{name}, by the section's area", name=element.name), tr("Instead of the line above, to order.")
        yield Quantity("piles", "ordered", title, STEEL_DENSITY * wall.area * length, "kg", rule)


def _laid(element: Element) -> Iterator[Quantity]:
    """The layers of one material make one line."""
    bands = [each for each in element.solids if isinstance(each, Prism | Loft)]
    sizes = [[max(each) - min(each) for each in zip(*band.outline, strict=True)] for band in bands]
    if element.kind == "geogrid":
        rule = tr("In plan, with no overlaps and no wrap round the face.")
        yield Quantity("inclusions", element.kind, element.material, element.volume / sizes[0][1], "m²", rule)
        return
    title = tr("Strips, {material}", material=element.material)
    length = element.count * sum(reach for reach, _ in sizes)
    yield from _counted("inclusions", element, element.count * len(bands), length, title)
    yield _weighed("inclusions", element, title)


_NAIL_PARTS: dict[Kind, str] = {"tendon": mark("Nails"), "bond": mark("Nails, grout"), "head": mark("Nails, heads")}


def _held(project: Project, element: Element) -> Iterator[Quantity]:
    kind, first = element.kind, element.solids[0]
    group, title = ("inclusions", tr(_NAIL_PARTS[kind])) if project.nails else ("supports", element.name)
    if kind == "bond":
        rule = tr("The hole less the bar, over the bonded length, with no overbreak.")
        yield Quantity(group, kind, title, _length(element), "m", tr("Their lengths added up."))
        yield Quantity(group, kind, title, element.volume, "m³", rule)
        return
    if kind == "waling":
        yield Quantity(group, kind, title, _length(element) / len(element.solids), "m", tr("Along the wall."))
    elif kind != "head":
        assert isinstance(first, Rod)
        title = f"{title} Ø{1000 * first.diameter:.0f}"
        yield from _counted(group, element, element.count, _length(element), title)
    weighed = _weighed(group, element, title)
    if kind == "strut":
        weighed = replace(weighed, rule=tr("From wall to wall, at 7850 kg/m³; usual sizes where none are given."))
    elif kind != "tendon":
        weighed = replace(weighed, rule=tr("An estimate: they are modelled with usual proportions."))
    yield weighed


def _drilled(project: Project, panel: Panel | None) -> Iterator[Quantity]:
    wall, rule = project.wall, tr("From the face to the end of the bond.")
    for anchor in (each for each in project.anchors if each.type == "grouted"):
        row = row_on(panel, wall, anchor) if panel else support(wall, anchor)
        length = (record_at(anchor, wall, panel, panel.middle) if panel else anchor).length
        count = sum(each.count for each in row if each.kind == "bond")
        yield Quantity("supports", "drilling", tr("{name}, drilling", name=anchor.name), count * length, "m", rule)


def _drained(element: Element) -> Iterator[Quantity]:
    first = element.solids[0]
    if not isinstance(first, Rod):
        rule = tr("As modelled, with nothing taken off for the pipe.")
        yield Quantity("drains", "gravel", element.name, element.volume, "m³", rule)
        return
    title = f"{element.name} Ø{1000 * first.diameter:.0f}"
    if any(element.step):
        yield from (
            replace(each, key="weep") for each in _counted("drains", element, element.count, _length(element), title)
        )
    else:
        yield Quantity("drains", "pipe", title, _length(element), "m", tr("Along the wall."))
