"""Pages of text and lines, as the bytes of a PDF. Sizes are in points, from the top left corner of an A4 page."""

import zlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from soutwb.export.figures.palette import rgb
from soutwb.export.note.fonts import font
from soutwb.model.polyline import Point

WIDTH, HEIGHT = 595.28, 841.89
Letters = dict[bool, dict[str, int]]
"""The code that each letter in use was given, in the plain and in the bold font."""
Place = tuple[int, float]
"""A page from 0, and a distance from its top."""


class Bookmark(NamedTuple):
    """An entry of the PDF's outline."""

    level: int
    title: str
    anchor: str


@dataclass
class Page:
    """The drawing operators and the links of one page."""

    letters: Letters
    drawn: list[bytes] = field(default_factory=lambda: [b"1 j"])
    links: list[tuple[tuple[float, float, float, float], str]] = field(default_factory=list)

    def write(self, text: str, x: float, baseline: float, size: float, bold: bool, colour: str) -> None:
        codes = self.letters[bold]
        coded = b"".join(b"%04x" % codes.setdefault(letter, len(codes) + 1) for letter in text)
        start = b"BT /F%d %.2f Tf %.3f %.3f %.3f rg" % (bold, size, *rgb(colour))
        self.drawn.append(b"%s %.2f %.2f Td <%s> Tj ET" % (start, x, HEIGHT - baseline, coded))

    def draw(self, points: Sequence[Point], colour: str, fill: str = "", width: float = 0.5) -> None:
        """A line, or with a `fill` an area, which needs no `colour`."""
        if len(points) > 1:
            path = b" ".join(
                b"%.2f %.2f %s" % (x, HEIGHT - y, b"l" if rank else b"m") for rank, (x, y) in enumerate(points)
            )
            ink = b"%.3f %.3f %.3f RG %.2f w" % (*rgb(colour), width) if colour else b""
            paint = b"%.3f %.3f %.3f rg" % rgb(fill) if fill else b""
            self.drawn.append(b" ".join((ink, paint, path, b"S" if not fill else b"b" if colour else b"f")))

    def box(self, x: float, y: float, width: float, height: float, colour: str = "", fill: str = "") -> None:
        self.draw([(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)], colour, fill)

    def veil(self, x: float, y: float, width: float, height: float) -> None:
        """Pales what is there, for a label to be read over it."""
        self.drawn.append(b"q /Veil gs 1 g %.2f %.2f %.2f %.2f re f Q" % (x, HEIGHT - y - height, width, height))

    def link(self, x: float, y: float, width: float, height: float, anchor: str) -> None:
        self.links.append(((x, HEIGHT - y - height, x + width, HEIGHT - y), anchor))


class _Objects:
    """The numbered objects of a PDF file."""

    def __init__(self) -> None:
        self.bodies: list[bytes] = []

    def add(self, body: bytes = b"") -> int:
        self.bodies.append(body)
        return len(self.bodies)

    def put(self, number: int, body: bytes) -> None:
        self.bodies[number - 1] = body

    def stream(self, data: bytes, more: bytes = b"") -> int:
        packed = zlib.compress(data)
        return self.add(b"<</Length %d/Filter/FlateDecode%s>>\nstream\n%s\nendstream" % (len(packed), more, packed))

    def file(self, root: int, info: int) -> bytes:
        data, offsets = bytearray(b"%PDF-1.4\n%\xe2\xe3\xcf\xd3\n"), []
        for number, body in enumerate(self.bodies, 1):
            offsets.append(len(data))
            data += b"%d 0 obj\n%s\nendobj\n" % (number, body)
        start, count = len(data), len(offsets) + 1
        data += b"xref\n0 %d\n0000000000 65535 f \n%s" % (count, b"".join(b"%010d 00000 n \n" % at for at in offsets))
        data += b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (count, root, info, start)
        return bytes(data)


def _hex(text: str) -> bytes:
    return text.encode("utf-16-be", "replace").hex().encode()


def _string(text: str) -> bytes:
    return b"<feff%s>" % _hex(text)


def _references(numbers: Iterable[int]) -> bytes:
    return b"[%s]" % b" ".join(b"%d 0 R" % number for number in numbers)


def _unicode_map(letters: str) -> bytes:
    """What lets the text be searched and copied."""
    pairs = [b"<%04x> <%s>" % (code, _hex(letter)) for code, letter in enumerate(letters, 1)]
    groups = (pairs[start : start + 100] for start in range(0, len(pairs), 100))
    return b"\n".join(
        [
            b"/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
            b"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
            b"/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
            b"1 begincodespacerange <0000> <ffff> endcodespacerange",
            *(b"%d beginbfchar\n%s\nendbfchar" % (len(group), b"\n".join(group)) for group in groups),
            b"endcmap CMapName currentdict /CMap defineresource pop end end",
        ]
    )


def _font(objects: _Objects, bold: bool, letters: str) -> int:
    """Embeds these letters of a font, and gives the number of its object."""
    face = font(bold)
    data, glyphs = face.subset(letters)
    tag = bytes(65 + byte % 26 for byte in zlib.crc32(data).to_bytes(6, "big"))
    name, file = b"%s+%s" % (tag, face.name.encode()), objects.stream(data, b"/Length1 %d" % len(data))
    descriptor = objects.add(
        b"<</Type/FontDescriptor/FontName/%s/Flags 4/FontBBox[%s]/ItalicAngle 0/Ascent 760/Descent -240"
        b"/CapHeight 729/StemV 80/FontFile2 %d 0 R>>" % (name, face.box, file)
    )
    table = objects.stream(b"".join(glyph.to_bytes(2, "big") for glyph in (0, *glyphs)))
    glyph_font = objects.add(
        b"<</Type/Font/Subtype/CIDFontType2/BaseFont/%s/FontDescriptor %d 0 R/CIDToGIDMap %d 0 R/W[1[%s]]"
        b"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>"
        % (name, descriptor, table, b" ".join(b"%d" % face.width(letter) for letter in letters))
    )
    return objects.add(
        b"<</Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%d 0 R]/ToUnicode %d 0 R>>"
        % (name, glyph_font, objects.stream(_unicode_map(letters)))
    )


def _outline(objects: _Objects, parent: int, marks: Sequence[Bookmark], targets: Mapping[str, bytes]) -> bytes:
    """Writes the marks, each folded over those under it. Returns the entries that tie them to their parent."""
    starts = [rank for rank, bookmark in enumerate(marks) if bookmark.level <= marks[0].level]
    numbers = [objects.add() for _ in starts]
    for rank, (start, end) in enumerate(zip(starts, [*starts[1:], len(marks)], strict=True)):
        mark, under = marks[start], marks[start + 1 : end]
        body = b"<</Title%s/Parent %d 0 R/Dest%s" % (_string(mark.title), parent, targets[mark.anchor])
        body += b"/Prev %d 0 R" % numbers[rank - 1] if rank else b""
        body += b"/Next %d 0 R" % numbers[rank + 1] if end < len(marks) else b""
        body += _outline(objects, numbers[rank], under, targets) if under else b""
        objects.put(numbers[rank], body + b">>")
    return b"/First %d 0 R/Last %d 0 R/Count %d" % (
        numbers[0],
        numbers[-1],
        len(numbers) * (1 if marks[0].level == 1 else -1),
    )


def pdf_file(
    pages: Sequence[Page], places: Mapping[str, Place], marks: Sequence[Bookmark], title: str, program: str, code: str
) -> bytes:
    """`code` is that of the language. The file holds no date, so that the same note gives the same bytes."""
    objects = _Objects()
    tree, outline, numbers = objects.add(), objects.add(), [objects.add() for _ in pages]
    targets = {
        anchor: b"[%d 0 R/XYZ null %.2f null]" % (numbers[page], HEIGHT - y) for anchor, (page, y) in places.items()
    }
    fonts = (_font(objects, bold, "".join(pages[0].letters[bold])) for bold in (False, True))
    resources = objects.add(b"<</Font<</F0 %d 0 R/F1 %d 0 R>>/ExtGState<</Veil<</ca 0.7>>>>>>" % tuple(fonts))
    for number, page in zip(numbers, pages, strict=True):
        links = [
            objects.add(b"<</Type/Annot/Subtype/Link/Rect[%.2f %.2f %.2f %.2f]/Border[0 0 0]/Dest%s>>" % (*box, target))
            for box, target in ((box, targets[anchor]) for box, anchor in page.links)
        ]
        objects.put(
            number,
            b"<</Type/Page/Parent %d 0 R/MediaBox[0 0 %.2f %.2f]/Resources %d 0 R/Contents %d 0 R/Annots%s>>"
            % (tree, WIDTH, HEIGHT, resources, objects.stream(b"\n".join(page.drawn)), _references(links)),
        )
    objects.put(tree, b"<</Type/Pages/Count %d/Kids%s>>" % (len(numbers), _references(numbers)))
    objects.put(outline, b"<</Type/Outlines%s>>" % _outline(objects, outline, marks, targets))
    root = objects.add(
        b"<</Type/Catalog/Pages %d 0 R/Outlines %d 0 R/PageMode/UseOutlines/Lang(%s)>>" % (tree, outline, code.encode())
    )
    return objects.file(root, objects.add(b"<</Title%s/Producer%s>>" % (_string(title), _string(program))))
