"""The bar schedule, read from the same rods that FreeCAD and IFC show. Lengths in m, masses in kg."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase
from typing import NamedTuple, TypeVar

from soutwb.detailing.geometry.solids import Element, Rod
from soutwb.detailing.takeoff.bar_shapes import Shape, shape_of
from soutwb.language import tr

STEEL_DENSITY = 7850.0
_SUFFIXES = "abcdefghjkmnpqrstuvwxyz"
"""Without the letters that read as digits."""
K = TypeVar("K")
T = TypeVar("T")


@dataclass(frozen=True, kw_only=True)
class Row:
    """Bars that are alike to the millimetre; or, in a summary, all those of a mark."""

    mark: str
    """As on the elements and the drawing."""
    suffix: str = ""
    """Tells apart the bars of a mark that differ."""
    panel: int
    name: str
    shape: Shape
    diameter: float
    count: int
    spacing: float
    """0 where they have none."""
    length: float
    """To cut one, along its axis. It is their mean, and not rounded, so that the totals are those of the model."""
    variants: tuple["Row", ...] = ()
    """In a summary, the rows that it stands for, if there are several."""

    @property
    def label(self) -> str:
        return self.mark + self.suffix

    @property
    def total_length(self) -> float:
        return self.count * self.length

    @property
    def mass(self) -> float:
        """Of them all."""
        return self.total_length * mass_per_metre(self.diameter)

    @property
    def length_text(self) -> str:
        """In mm, from the least to the greatest."""
        return _span(each.length for each in self.variants or [self])

    @property
    def leg_texts(self) -> list[str]:
        """Each of the shape's dimensions in mm, from the least to the greatest."""
        alike = (each.shape.dimensions for each in self.variants or [self] if _kin(each) == _kin(self))
        return [_span(sizes) for sizes in zip(*alike, strict=True)]

    @property
    def dimensions_text(self) -> str:
        """Such as `A 2450, B 600`."""
        legs = [f"{letter} {text}" for letter, text in zip(ascii_uppercase, self.leg_texts, strict=False)]
        return ", ".join(legs + [tr("some differ")] * any(_kin(each) != _kin(self) for each in self.variants))

    @property
    def angles_text(self) -> str:
        angles = [f"{round(each, 1):g}°" for each in self.shape.angles]
        return ", ".join(angles + [tr("not in one plane")] * (not self.shape.is_plane))


class Total(NamedTuple):
    bars: int
    length: float
    mass: float


def mass_per_metre(diameter: float) -> float:
    return STEEL_DENSITY * math.pi * diameter**2 / 4


def millimetres(length: float) -> int:
    """A half goes up whatever its last digits, so that bars that are alike stay together."""
    return math.floor(1000 * length + 0.5003)


def schedule(elements: Iterable[Element]) -> list[Row]:
    """A row for each distinct bar, in the order of the marks."""
    marks = grouped((each for each in elements if each.is_bar), lambda each: each.mark)
    return [row for _, sets in sorted(marks.items(), key=lambda each: _rank(each[0])) for row in _rows(sets)]


def summary(rows: Iterable[Row]) -> list[Row]:
    """A row for each mark, with the shape that most of its bars have."""
    found = []
    for variants in grouped(rows, lambda each: each.mark).values():
        counts: Counter[object] = Counter()
        for each in variants:
            counts[_kin(each)] += each.count
        usual = max(variants, key=lambda each: (counts[_kin(each)], each.length))
        whole = replace(_merged([usual, *(each for each in variants if each is not usual)]), suffix="")
        found.append(replace(whole, variants=tuple(variants)) if len(variants) > 1 else usual)
    return found


def left_to_detail(elements: Iterable[Element]) -> list[str]:
    """A warning that names the sets which cannot be fixed as they are drawn, if there are any."""
    marks = sorted({each.mark for each in elements if each.is_unresolved}, key=_rank)
    warning = tr(
        "These bar marks lack room or anchorage as they are drawn: {marks}. The verdict does not cover this: "
        "detail them by hand before building.",
        marks=", ".join(marks),
    )
    return [warning] * bool(marks)


def total(rows: Sequence[Row]) -> Total:
    return Total(
        sum(each.count for each in rows), sum(each.total_length for each in rows), sum(each.mass for each in rows)
    )


def by_diameter(rows: Iterable[Row]) -> dict[float, Total]:
    return {size: total(each) for size, each in sorted(grouped(rows, lambda row: round(row.diameter, 6)).items())}


def by_panel(rows: Iterable[Row]) -> dict[int, Total]:
    """A wall that has no panels is panel 0."""
    return {panel: total(each) for panel, each in sorted(grouped(rows, lambda row: row.panel).items())}


def _rows(sets: Sequence[Element]) -> list[Row]:
    every = (
        Row(
            mark=each.mark,
            panel=each.panel,
            name=each.name,
            shape=shape_of(rod),
            diameter=rod.diameter,
            count=len(each.copies),
            spacing=each.pitch,
            length=rod.length,
        )
        for each in sets
        for rod in each.solids
        if isinstance(rod, Rod)
    )
    rows = sorted(map(_merged, grouped(every, _likeness).values()), key=lambda each: -each.length)
    return rows if len(rows) == 1 else [replace(row, suffix=_suffix(rank)) for rank, row in enumerate(rows)]


def _merged(rows: Sequence[Row]) -> Row:
    bars, length, _ = total(rows)
    return replace(rows[0], count=bars, length=length / bars)


def _likeness(row: Row) -> object:
    """The same for a bar that is turned end for end."""
    shape = row.shape
    legs, angles = [millimetres(each) for each in shape.dimensions], [round(2 * each + 0.003) for each in shape.angles]
    way = -1 if angles and angles[-1] < 0 else 1
    back = *reversed(legs), *(way * each for each in reversed(angles))
    return shape.form, shape.is_plane, row.diameter, millimetres(shape.mandrel), min((*legs, *angles), back)


def _kin(row: Row) -> object:
    return row.shape.form, len(row.shape.dimensions)


def _suffix(rank: int) -> str:
    more, letter = divmod(rank, len(_SUFFIXES))
    return (_suffix(more - 1) if more else "") + _SUFFIXES[letter]


def _rank(mark: str) -> list[tuple[int, str]]:
    return [(len(part), part) for part in mark.split("-")]


def _span(lengths: Iterable[float]) -> str:
    sizes = sorted({millimetres(each) for each in lengths})
    return f"{sizes[0]}–{sizes[-1]}" if len(sizes) > 1 else str(sizes[0])


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    groups: dict[K, list[T]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups
