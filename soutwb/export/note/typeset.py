"""Breaks text into lines, and shares the width of a table between its columns. Sizes are in points."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from soutwb.export.figures.figure import INK
from soutwb.export.note.document import GREY, Cell, styled
from soutwb.export.note.fonts import font
from soutwb.export.note.pdffile import Page

_LEADING, _SMALL = 1.36, 0.86
_GAP = re.compile(r"[\x00- \x7f-\x9f]+")
_LONGEST_WORD = 0.3
"""The share of a table's width beyond which a word is cut."""


@lru_cache(maxsize=8192)
def _width(text: str, bold: bool) -> float:
    return font(bold).width(text) / 1000


class Line(NamedTuple):
    """A line of text in one style."""

    text: str
    size: float
    bold: bool = False
    colour: str = INK
    link: str = ""

    @property
    def width(self) -> float:
        return self.size * _width(self.text, self.bold)

    @property
    def height(self) -> float:
        return _LEADING * self.size

    def draw(self, page: Page, x: float, top: float) -> None:
        if self.text:
            page.write(self.text, x, top + self.size, self.size, self.bold, self.colour)
        if self.link:
            page.link(x, top, self.width, self.height, self.link)

    def shortened(self, width: float) -> "Line":
        first, *rest = _broken(self, width - self.size)
        return first._replace(text=f"{first.text}…") if rest else first


def _unbroken(cell: Cell, size: float) -> list[Line]:
    text = styled(cell)
    colour = text.colour or (GREY if text.small else INK)
    size *= _SMALL if text.small else 1.0
    lines = [Line(words, size, text.bold, colour, text.link) for words in text.text.split("\n")]
    return [*lines, Line(text.under, _SMALL * size, colour=GREY)] if text.under else lines


def _broken(line: Line, width: float) -> Iterator[Line]:
    """A line, broken at its spaces and within any word that is too long. A formula breaks before an = sign."""
    room, space, words, used = width / line.size + 1e-6, _width(" ", line.bold), list[str](), 0.0
    every = list(filter(None, _GAP.split(line.text)))
    for rank, word in enumerate(every):
        ahead = " ".join([word, *takewhile("=".__ne__, every[rank + 1 :])]) if word == "=" else word
        ahead = ahead if used > room / 3 else word
        if words and used + _width(ahead, line.bold) > room:
            yield line._replace(text=" ".join(words))
            words, used = [], 0.0
        while len(word) > 1 and _width(word, line.bold) > room:
            count = next(rank for rank in range(1, len(word)) if _width(word[: rank + 1], line.bold) > room)
            yield line._replace(text=word[:count])
            word = word[count:]
        words.append(word)
        used += _width(word, line.bold) + space
    yield line._replace(text=" ".join(words))


def wrapped(cell: Cell, size: float, width: float) -> list[Line]:
    return [piece for line in _unbroken(cell, size) for piece in _broken(line, width)]


def column_widths(
    head: Sequence[Cell], rows: Sequence[Sequence[Cell]], numeric: Sequence[int], sizes: Sequence[float], width: float
) -> tuple[float, list[float]]:
    """The first of `sizes` at which no word and no number is cut, and the widths, each with one size of margin."""
    least, most = [], []
    for index, column in enumerate(zip(*rows, strict=True)):
        body = [line for cell in column for line in _unbroken(cell, 1.0)]
        above = _unbroken(head[index], 1.0)
        words = [line._replace(text=word).width for line in (*above, *body) for word in _GAP.split(line.text)]
        whole = max(line.width for line in body)
        narrowest = max(*words, whole if index in numeric else min(whole, 9.0))
        least.append(1 + min(narrowest, _LONGEST_WORD * width / sizes[0]))
        most.append(max(least[-1], 1 + whole, *(1 + line.width / 2 for line in above)))
    size = next((size for size in sizes if size * sum(least) <= width), sizes[-1])
    spare, wanted = width / size - sum(least), sum(most) - sum(least)
    if spare < 0 or spare >= wanted:
        found = least if spare < 0 else most
        return size, [share * width / sum(found) for share in found]
    return size, [size * (low + (high - low) * spare / wanted) for low, high in zip(least, most, strict=True)]
