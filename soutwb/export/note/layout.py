"""Cuts the blocks of a document into bands as wide as the page, and fills the pages with them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from soutwb.export.figures.figure import Figure
from soutwb.export.note.document import (
    GREY,
    RULE,
    SHADE,
    Banner,
    Block,
    Cell,
    Document,
    Grid,
    Heading,
    Lines,
    Picture,
    Text,
    styled,
)
from soutwb.export.note.pdffile import HEIGHT, WIDTH, Page, Place
from soutwb.export.note.typeset import Line, column_widths, wrapped

LEFT, RIGHT, TOP, BOTTOM = 56.0, WIDTH - 42.0, 58.0, HEIGHT - 52.0
MEASURE = RIGHT - LEFT
BODY = 8.5
_IN_TABLES = 7.5, 7.0, 6.5, 6.0, 5.5
_HEADINGS = {1: (13.0, 16.0), 2: (10.5, 12.0), 3: (9.0, 10.0)}
"""The size of each level, and the space above it."""
_IN_FIGURES, _TALLEST_FIGURE, _SMALL_FIGURE = 7.5, 305.0, 230.0
_LEAST_IN_FIGURES = 6.0
"""A figure is made taller than usual to keep its text this large."""
_FEW = 14
"""No more lines or rows than this are kept on one page."""
_TALLEST_ROW = 12
_TO_WRITE_IN = 30.0


@dataclass(frozen=True)
class Band:
    """A strip of a page that is never cut, with the function that draws it from its top."""

    height: float
    draw: Callable[[Page, float], None]
    space: float = 0.0
    """The space above it, but for the top of a page."""
    leads: bool = False
    """Whether it stays with the next."""
    head: "Band | None" = None
    """What comes again above it, at the top of a page."""
    anchor: str = ""
    new_page: bool = False


def bands(document: Document, places: Mapping[str, Place]) -> Iterator[Band]:
    """The bands of a document. `places` is read when they are drawn."""
    yield from _lines([Text(document.title, bold=True)], 19.0)
    yield from _lines([Text(f"{document.kind} – {document.program}", colour=GREY)], 10.5)
    for block in document.blocks:
        yield from _block(block, document, places)


def paginated(every: Sequence[Band]) -> list[list[tuple[float, Band]]]:
    """The bands of each page, with their tops."""
    needs = [band.height for band in every]
    for rank in reversed(range(len(every) - 1)):
        if every[rank].leads and not every[rank + 1].new_page:
            needs[rank] += every[rank + 1].space + needs[rank + 1]
    pages: list[list[tuple[float, Band]]] = [[]]
    y, is_led = TOP, False
    for band, need in zip(every, needs, strict=True):
        need = band.height if is_led or need > BOTTOM - TOP else need
        if pages[-1] and (band.new_page or y + band.space + need > BOTTOM):
            pages.append([(TOP, band.head)] if band.head else [])
            y = TOP + (band.head.height if band.head else 0.0)
        elif pages[-1]:
            y += band.space
        pages[-1].append((y, band))
        y, is_led = y + band.height, band.leads
    return pages


def _block(block: Block, document: Document, places: Mapping[str, Place]) -> list[Band]:
    """The bands of one block."""
    if isinstance(block, Heading):
        return [_heading(block)]
    if isinstance(block, Lines):
        return _together(_lines(block.lines, BODY, block.bullets), 3.0, block.leads)
    if isinstance(block, Grid):
        return _grid(block)
    if isinstance(block, Picture):
        return _together([_figure(block), *_legend(block.figure), *_caption(block.caption)], 8.0)
    if isinstance(block, Banner):
        return [_banner(block)]
    title = _together(_lines([Text(block.title, bold=True)], _HEADINGS[1][0]), _HEADINGS[1][1], leads=True)
    entries = [_entry(heading, places) for heading in document.contents]
    return [*title, *(replace(entry, leads=True) for entry in entries[:-1]), entries[-1]]


def _together(found: Sequence[Band], space: float, leads: bool = False) -> list[Band]:
    """Bands that stay on one page. If they are many, at least three stay on each side of a page's end."""
    count = len(found)
    kept = [
        replace(band, leads=band.leads or count <= _FEW or not 2 <= rank < count - 3) for rank, band in enumerate(found)
    ]
    if kept:
        kept[0] = replace(kept[0], space=space)
        kept[-1] = replace(kept[-1], leads=leads)
    return kept


def _stack(page: Page, lines: Iterable[Line], x: float, top: float, align: float = 0.0) -> None:
    """Draws lines one under another. `align` is the share of each that lies before x."""
    for line in lines:
        line.draw(page, x - align * line.width, top)
        top += line.height


def _height(lines: Iterable[Line]) -> float:
    return sum(line.height for line in lines)


def _line(line: Line, x: float, space: float = 0.0, bullet: bool = False) -> Band:
    def draw(page: Page, top: float) -> None:
        if bullet:
            Line("•", line.size).draw(page, LEFT + 2, top)
        line.draw(page, x, top)

    return Band(line.height, draw, space)


def _lines(cells: Sequence[Cell], size: float, bullets: bool = False) -> list[Band]:
    """A step that takes several lines has the later ones set in, and stays on one page."""
    hang = 11.0 if bullets or len(cells) > 1 else 0.0
    found = []
    for lines in (wrapped(cell, size, MEASURE - hang) for cell in cells):
        for rank, line in enumerate(lines):
            band = _line(line, LEFT + hang if bullets or rank else LEFT, 0.0 if rank else 1.5, bullets and not rank)
            found.append(replace(band, leads=rank + 1 < len(lines) <= _FEW))
    return found


def _heading(heading: Heading) -> Band:
    """The band of a heading, which stays with what follows."""
    size, space = _HEADINGS[min(heading.level, 3)]
    number = Line(heading.number, size, True)
    aside = wrapped(heading.aside, size, MEASURE)[0] if heading.aside else Line("", size)
    start = LEFT + number.width + 0.8 * size
    lines = wrapped(Text(heading.text, bold=True), size, RIGHT - start - aside.width - size)
    height = _height(lines) + 2 * (heading.level == 1 or bool(heading.aside))

    def draw(page: Page, top: float) -> None:
        number.draw(page, LEFT, top)
        _stack(page, lines, start, top)
        aside.draw(page, RIGHT - aside.width, top)
        if heading.level == 1 or heading.aside:
            page.draw([(LEFT, top + height), (RIGHT, top + height)], RULE, width=1.2 if heading.level == 1 else 0.4)

    return Band(height + 1, draw, space, leads=True, anchor=heading.anchor, new_page=heading.new_page)


def _entry(heading: Heading, places: Mapping[str, Place]) -> Band:
    """The line of a heading in the contents, with its page."""
    is_chapter, start = heading.level == 1, LEFT + 20 * (heading.level - 1)
    title = Line(heading.text, BODY, is_chapter).shortened(MEASURE - 90)

    def draw(page: Page, top: float) -> None:
        text, number = start + (20 if is_chapter else 32), Line(str(places[heading.anchor][0] + 1), BODY, is_chapter)
        Line(heading.number, BODY, is_chapter).draw(page, start, top)
        title.draw(page, text, top)
        number.draw(page, RIGHT - number.width, top)
        page.draw([(text + title.width + 5, top + BODY), (RIGHT - 22, top + BODY)], RULE, width=0.3)
        page.link(LEFT, top, MEASURE, title.height, heading.anchor)

    return Band(title.height, draw, 3.0 * is_chapter)


def _banner(banner: Banner) -> Band:
    """The band of a banner."""
    lines = [
        *wrapped(Text(banner.headline, bold=True, colour=banner.colour), 14.0, MEASURE - 30),
        *wrapped(banner.text, 9.5, MEASURE - 30),
    ]
    height = _height(lines) + 14

    def draw(page: Page, top: float) -> None:
        page.box(LEFT, top, MEASURE, height, banner.colour)
        page.box(LEFT, top, 7.0, height, fill=banner.colour)
        _stack(page, lines, LEFT + 18, top + 6)

    return Band(height, draw, 10.0)


def _grid(grid: Grid) -> list[Band]:
    """The bands of a table. Its head comes again on each page."""
    if not grid.rows:
        return []
    head = [replace(styled(cell), bold=True) for cell in grid.head]
    size, widths = column_widths(head, grid.rows, grid.numeric, _IN_TABLES, MEASURE)
    if grid.lead:
        others = len(widths) - 1
        size, widths = _IN_TABLES[0], [grid.lead * MEASURE, *[(1 - grid.lead) * MEASURE / others] * others]
    lefts = list(accumulate(widths, initial=LEFT))

    def row(cells: Sequence[Sequence[Line]], is_head: bool, is_ruled: bool = True) -> Band:
        """The band of one row of cells."""
        has_boxes = grid.to_fill and not is_head
        height = _TO_WRITE_IN if has_boxes else max(map(_height, cells)) + 2.6 * is_ruled

        def draw(page: Page, top: float) -> None:
            if is_head:
                page.box(LEFT, top, MEASURE, height, fill=SHADE)
            for index, lines in enumerate(cells):
                is_right, drop = index in grid.numeric, height - _height(lines) - 1.3 if is_head else 1.3
                x = lefts[index + 1] - size / 2 if is_right else lefts[index] + size / 2
                _stack(page, lines, x, top + drop, is_right)
                if has_boxes:
                    page.box(lefts[index], top, widths[index], height, GREY)
            if is_ruled and not has_boxes:
                page.draw([(LEFT, top + height), (RIGHT, top + height)], GREY if is_head else RULE, width=0.3)

        return Band(height, draw)

    def set_in_columns(cells: Sequence[Cell]) -> list[list[Line]]:
        return [wrapped(cell, size, width - size) for cell, width in zip(cells, widths, strict=True)]

    top, body = row(set_in_columns(head), True), []
    for cells in map(set_in_columns, grid.rows):
        count = max(map(len, cells))
        for start in range(0, count, _TALLEST_ROW):
            end = start + _TALLEST_ROW
            body.append(replace(row([lines[start:end] for lines in cells], False, end >= count), head=top))
    above = _lines([Text(grid.caption, bold=True)], 8.0) if grid.caption else []
    found = [*_together([*above, top], 0.0, leads=True), *_together(body, 0.0)]
    found[0] = replace(found[0], space=7.0)
    return [*found, Band(0.0, lambda page, top: None, 3.0)]


def _figure(picture: Picture) -> Band:
    """The band of a figure, scaled to the page."""
    figure = picture.figure
    left, low, right, high = figure.bounds
    tall, usual = max(high - low, 1e-9), _SMALL_FIGURE if picture.small else _TALLEST_FIGURE
    legible = min(_LEAST_IN_FIGURES / figure.text_size, 0.7 * (BOTTOM - TOP) / tall)
    scale = min(_IN_FIGURES / figure.text_size, MEASURE / max(right - left, 1e-9), max(usual / tall, legible))
    start, size = LEFT + (MEASURE - (right - left) * scale) / 2, scale * figure.text_size

    def draw(page: Page, top: float) -> None:
        for shape in figure.shapes:
            points = [(start + (x - left) * scale, top + (high - y) * scale) for x, y in shape.points]
            page.draw(points, shape.colour, shape.fill, shape.width * size / 13)
        for label in figure.labels:
            line = Line(label.text, size, colour=label.colour)
            x = start + (label.at[0] - left) * scale - line.width * {"left": 0, "centre": 0.5, "right": 1}[label.align]
            baseline = top + (high - label.at[1]) * scale
            page.veil(x, baseline - 0.8 * size, line.width, 0.95 * size)
            line.draw(page, x, baseline - size)

    return Band((high - low) * scale + 4, draw)


def _legend(figure: Figure) -> list[Band]:
    """The lines of a figure's legend, centred."""
    rows: list[list[tuple[Line, str]]] = []
    key, size = 22.0, _IN_TABLES[0]
    for name, colour in figure.legend.items():
        line = Line(name, size).shortened(MEASURE - key)
        if not rows or sum(entry.width + key for entry, _ in rows[-1]) + line.width + key > MEASURE:
            rows.append([])
        rows[-1].append((line, colour))

    def band(row: Sequence[tuple[Line, str]]) -> Band:
        def draw(page: Page, top: float) -> None:
            x = LEFT + (MEASURE - sum(entry.width + key for entry, _ in row)) / 2 + 6
            for line, colour in row:
                page.box(x, top + 1.5, 6.5, 6.5, fill=colour)
                line.draw(page, x + 10, top)
                x += line.width + key

        return Band(row[0][0].height, draw)

    return list(map(band, rows))


def _caption(text: str) -> list[Band]:
    lines = wrapped(Text(text, small=True), BODY, MEASURE) if text else []
    return [_line(line, LEFT + (MEASURE - line.width) / 2) for line in lines]
