"""What a note is made of. The web page and the PDF are two renderings of it, so they cannot differ."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from soutwb.export.figures.figure import Figure

GREY, RULE, SHADE, LINK = "#555a60", "#c4c6c8", "#f1f2f3", "#14487f"
IN_CONTENTS = 2
"""The deepest level of heading that the contents list."""


@dataclass(frozen=True)
class Text:
    """A run of text with its style, which may be a link to a heading."""

    text: str
    bold: bool = False
    small: bool = False
    colour: str = ""
    under: str = ""
    """A second line, in small type."""
    refers_to: Hashable = None
    """The key of a heading. `numbered` puts its number before the text, and its anchor in `link`."""
    link: str = ""


Cell = str | Text


def styled(cell: Cell) -> Text:
    return cell if isinstance(cell, Text) else Text(cell)


@dataclass(frozen=True)
class Heading:
    """A heading, which links find by its `key`."""

    level: int
    """The depth of the heading, from 1."""
    text: str
    key: Hashable = None
    aside: Text | None = None
    """A text at the right end of its line."""
    number: str = ""
    listed: bool = True
    new_page: bool = False

    @property
    def anchor(self) -> str:
        return f"s{self.number}"


@dataclass(frozen=True)
class Lines:
    """Paragraphs that follow each other closely, and stay on one page if they are few."""

    lines: Sequence[Cell]
    bullets: bool = False
    leads: bool = False
    """Whether they stay with what follows."""


@dataclass(frozen=True)
class Grid:
    """A table. The columns whose ranks are in `numeric` are set to the right."""

    head: Sequence[Cell]
    rows: Sequence[Sequence[Cell]]
    numeric: Sequence[int] = ()
    caption: str = ""
    to_fill: bool = False
    """Whether its cells are boxes to write in."""
    lead: float = 0.0
    """The share of the width that the first column takes, if the others are to be equal."""


@dataclass(frozen=True)
class Picture:
    """A figure with its caption."""

    figure: Figure
    caption: str
    small: bool = False


@dataclass(frozen=True)
class Banner:
    """A headline and a text in a coloured box."""

    headline: str
    text: str
    colour: str


@dataclass(frozen=True)
class Contents:
    """The place of the table of contents."""

    title: str


Block = Heading | Lines | Grid | Picture | Banner | Contents


@dataclass(frozen=True)
class Document:
    """A whole note: what heads its pages, and its blocks."""

    title: str
    kind: str
    program: str
    verdict: Text
    blocks: Sequence[Block]

    @property
    def contents(self) -> list[Heading]:
        headings = (block for block in self.blocks if isinstance(block, Heading))
        return [heading for heading in headings if heading.listed and heading.level <= IN_CONTENTS]


def paragraph(text: Cell, leads: bool = False) -> Lines:
    return Lines([text], leads=leads)


def nested(blocks: Iterable[Block]) -> Iterator[Block]:
    """Blocks with their headings one level down."""
    return (replace(block, level=block.level + 1) if isinstance(block, Heading) else block for block in blocks)


def numbered(blocks: Iterable[Block]) -> list[Block]:
    """Numbers the headings, and turns the keys of the links into those numbers."""
    counts, found, targets = list[int](), list[Block](), dict[Hashable, Heading]()
    for block in blocks:
        if isinstance(block, Heading):
            counts = [*counts, *[0] * block.level][: block.level]
            counts[-1] += 1
            block = targets[block.key] = replace(block, number=".".join(map(str, counts)))
        found.append(block)

    def linked(cell: Cell) -> Cell:
        if not isinstance(cell, Text) or cell.refers_to is None:
            return cell
        target = targets[cell.refers_to]
        return replace(cell, text=f"§{target.number} {cell.text}".rstrip(), link=target.anchor, colour=LINK)

    for rank, block in enumerate(found):
        if isinstance(block, Lines):
            found[rank] = replace(block, lines=list(map(linked, block.lines)))
        elif isinstance(block, Grid):
            found[rank] = replace(block, rows=[list(map(linked, row)) for row in block.rows])
    return found
