"""DejaVu Sans, as matplotlib ships it: the widths of its letters, and the part of it that a PDF needs."""

from functools import cache
from io import BytesIO
from pathlib import Path
from typing import Any

_FILES = {False: "DejaVuSans.ttf", True: "DejaVuSans-Bold.ttf"}
_UNKNOWN = 0xFFFD


class Font:
    """A TrueType font. Sizes are in thousandths of the type's size."""

    def __init__(self, path: Path) -> None:
        self.name, self._data = path.stem, path.read_bytes()
        font = self._open()
        head, self._glyphs = font["head"], font.getBestCmap()
        scale, advances = 1000 / head.unitsPerEm, font["hmtx"].metrics
        self.box = b" ".join(b"%d" % (scale * edge) for edge in (head.xMin, head.yMin, head.xMax, head.yMax))
        self._widths = {chr(code): round(scale * advances[name][0]) for code, name in self._glyphs.items()}

    def _open(self) -> Any:
        from fontTools.ttLib import TTFont  # type: ignore[import-untyped, unused-ignore]

        return TTFont(BytesIO(self._data), recalcTimestamp=False, recalcBBoxes=False, lazy=True)

    def width(self, text: str) -> int:
        """The width of a text. A letter that the font lacks is drawn as �."""
        widths, unknown = self._widths, self._widths[chr(_UNKNOWN)]
        return sum(widths.get(letter, unknown) for letter in text)

    def subset(self, letters: str) -> tuple[bytes, list[int]]:
        """A font file with these letters alone, and the number of the glyph of each."""
        from fontTools import subset  # type: ignore[import-untyped, unused-ignore]

        font, names = self._open(), [self._glyphs.get(ord(letter), self._glyphs[_UNKNOWN]) for letter in letters]
        options = subset.Options(hinting=False, notdef_outline=True, name_IDs=["*"])
        options.drop_tables += ["FFTM", "GDEF", "GPOS", "GSUB", "MATH", "kern"]
        cutter = subset.Subsetter(options)
        cutter.populate(glyphs=names)
        cutter.subset(font)
        font.save(file := BytesIO())
        order = {name: rank for rank, name in enumerate(font.getGlyphOrder())}
        return file.getvalue(), [order[name] for name in names]


@cache
def font(bold: bool) -> Font:
    import matplotlib  # type: ignore[import-untyped, unused-ignore]

    path = Path(matplotlib.get_data_path(), "fonts", "ttf", _FILES[bold])
    if not path.is_file():  # some systems keep one copy for all their programs
        from matplotlib import font_manager

        wanted = font_manager.FontProperties(family=["sans-serif"], weight="bold" if bold else "normal")
        path = Path(font_manager.findfont(wanted))
    return Font(path)
