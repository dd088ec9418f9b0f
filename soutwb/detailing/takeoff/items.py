"""The lines of a bill of quantities, and how the elements that any wall may have are measured."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from soutwb.detailing.geometry.solids import Element, Rod
from soutwb.detailing.ground.earthworks import Earthworks
from soutwb.detailing.takeoff.schedule import STEEL_DENSITY
from soutwb.language import mark, tr
from soutwb.model import Project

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
AS_MODELLED = mark("As modelled, with no allowance for waste.")


@dataclass(frozen=True)
class Quantity:
    """A line of the bill of quantities."""

    group: str
    """The part of the works, as a key of GROUPS."""
    key: str
    """The id of the line, in any language: the kind of the elements, or such as `dig`, `fill` and `total`."""
    title: str
    amount: float | None
    """The quantity, in its `unit`; None if it could not be measured."""
    unit: str
    """m³, m³/m, m², m, kg, or nothing for a count."""
    rule: str = ""
    """How it is measured."""
    panel: int = 0
    bar_size: int = 0
    """The diameter of reinforcing bars in mm, by which their lines are sorted."""

    @property
    def group_title(self) -> str:
        return tr(GROUPS[self.group])

    @property
    def decimals(self) -> int:
        return 0 if not self.unit else 1 if self.unit == "kg" else 2

    @property
    def text(self) -> str:
        return tr("not measured") if self.amount is None else f"{self.amount:.{self.decimals}f}"


def measure(element: Element) -> Iterator[Quantity]:
    """The lines of bars, fill, a part of a support or of a drain. Any other element has none here."""
    kind = element.kind
    if element.is_bar:
        rule = tr("As scheduled, at 7850 kg/m³, with no waste, spacers or tying wire.")
        title = f"Ø{_diameter(element)}, {element.material}"
        yield Quantity("bars", "bars", title, STEEL_DENSITY * element.volume, "kg", rule, bar_size=_diameter(element))
    elif kind == "block":
        yield concrete(element)
    elif kind == "fill":
        yield Quantity("earth", kind, element.name, element.volume, "m³", tr(AS_MODELLED))
    elif kind in ("tendon", "bond", "head", "strut", "waling"):
        yield from support_part(element, "supports", element.name)
    elif kind == "gravel":
        rule = tr("As modelled, with nothing taken off for the pipe.")
        yield Quantity("drains", kind, element.name, element.volume, "m³", rule)
    elif kind == "pipe":
        title = f"{element.name} Ø{_diameter(element)}"
        if any(element.step):
            lines = counted("drains", element, element.count, element.length, title)
            yield from (replace(line, key="weep") for line in lines)
        else:
            yield Quantity("drains", kind, title, element.length, "m", tr("Along the wall."))


def _diameter(element: Element) -> int:
    """The diameter of an element's rods, in mm."""
    rod = element.solids[0]
    assert isinstance(rod, Rod)
    return round(1000 * rod.diameter)


def concrete(element: Element) -> Quantity:
    rule = tr("As modelled, with nothing taken off for bars or weep holes.")
    return Quantity("concrete", element.kind, f"{element.name}, {element.material}", element.volume, "m³", rule)


def counted(group: str, element: Element, count: float, length: float, title: str = "") -> Iterator[Quantity]:
    """The number and the total length of some piles, rods or strips."""
    yield Quantity(group, element.kind, title or element.name, count, "", tr("Their number."))
    yield Quantity(group, element.kind, title or element.name, length, "m", tr("Their lengths added up."))


def weighed(group: str, element: Element, title: str, rule: str = "") -> Quantity:
    """The mass of an element of steel."""
    rule = rule or tr("As modelled, at 7850 kg/m³.")
    return Quantity(group, element.kind, title, STEEL_DENSITY * element.volume, "kg", rule)


def support_part(element: Element, group: str, title: str) -> Iterator[Quantity]:
    """The lines of the heads, the tendons or the grout of anchors or nails, or of struts or a waling."""
    kind = element.kind
    if kind == "bond":
        rule = tr("The hole less the bar, over the bonded length, with no overbreak.")
        yield Quantity(group, kind, title, element.length, "m", tr("Their lengths added up."))
        yield Quantity(group, kind, title, element.volume, "m³", rule)
    elif kind in ("tendon", "strut"):
        title = f"{title} Ø{_diameter(element)}"
        rule = tr("From wall to wall, at 7850 kg/m³; usual sizes where none are given.") if kind == "strut" else ""
        yield from counted(group, element, element.count, element.length, title)
        yield weighed(group, element, title, rule)
    else:
        if kind == "waling":
            yield Quantity(group, kind, title, element.length / len(element.solids), "m", tr("Along the wall."))
        yield weighed(group, element, title, tr("An estimate: they are modelled with usual proportions."))


def dug_in_front(project: Project, earthworks: Earthworks | None) -> Iterator[Quantity]:
    """The earthworks of a wall that is dug out in front, for each metre of the pit's width."""
    _, fill, _, face = earthworks or (None,) * 4
    rule = tr("The height dug in front of the wall, times its length. Multiply by the width of the pit.")
    yield Quantity("earth", "face", tr("Digging in front, for each metre of width"), face, "m³/m", rule)
    rule = tr("The height by which the stages raise the ground on both sides, times the wall's length.")
    yield Quantity("earth", "raised", tr("Fill, for each metre of width"), fill, "m³/m", rule)
