"""The sheets as a DXF file of AutoCAD 2007, in millimetres.

The model holds every view at true size. Each sheet is a layout, whose viewports show the views at their scales.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from soutwb.engine.results.sections import Results
from soutwb.export.drawing import frame, primitives
from soutwb.export.drawing.entities import STYLE, Entity, Space, Tag, colour, dimension, entities, viewport
from soutwb.export.drawing.primitives import Item, Measure, Pen, Placed, Sheet
from soutwb.export.drawing.sheets import sheets
from soutwb.model import Project
from soutwb.model.polyline import Point

_MODEL, _PAPER, _SOLID = "*Model_Space", "*Paper_Space", "Continuous"
_WEIGHTS = 13, 18, 25, 35, 50, 60, 70, 100, 200
_LAYERS = {pen.layer: pen for pen in vars(primitives).values() if isinstance(pen, Pen)}


def dxf_bytes(project: Project, results: Results) -> bytes:
    return dxf_of(sheets(project, results))


def dxf_of(drawn: Sequence[Sheet]) -> bytes:
    file, top = _File(), 0.0
    for number, sheet in enumerate(drawn, 1):
        top -= 1.1 * sheet.size[1] * _smallest_scale(sheet) * (number > 1)
        file.add_sheet(sheet, number, top)
    lines = (
        f"{code:3}\n{round(value, 6) + 0.0 if isinstance(value, float) else value}\n" for code, value in file.tags()
    )
    return "".join(lines).encode()


def _smallest_scale(sheet: Sheet) -> int:
    """The scale of a sheet's tables in the model, so that no two views overlap there."""
    return max(placed.view.scale for placed in sheet.views) or 50


def _weight(pen: Pen) -> int:
    return min(_WEIGHTS, key=lambda weight: abs(weight - 100 * pen.width))


def _line_type(pen: Pen) -> str:
    return pen.layer if pen.dashes else _SOLID


class _File:
    """A DXF file that is being written: its blocks, layouts and layers."""

    def __init__(self) -> None:
        self._handles = count(0x20)
        self.root, self.groups, self.layouts, self.styles, self.normal = (self.handle() for _ in range(5))
        self.blocks: dict[str, tuple[str, list[Tag]]] = {_MODEL: (self.handle(), [])}
        """The handle of each block's record, and its entities."""
        self.pages: dict[str, tuple[str, str, Point]] = {_MODEL: (self.handle(), "Model", (420.0, 297.0))}
        """The handle, the name and the size of each block that is a layout."""
        self.layers, self.scales, self.corners = {"0": Pen("0", 0.25)}, {1}, list[Point]()
        self._named: dict[tuple[str, str], str] = {}

    def handle(self) -> str:
        return f"{next(self._handles):X}"

    def add_sheet(self, sheet: Sheet, number: int, low: float) -> None:
        """Adds a sheet as a layout, and its views to the model, above y = `low`."""
        paper, common = f"{_PAPER}{number - 2 if number > 1 else ''}", _smallest_scale(sheet)
        self.blocks[paper], self.pages[paper] = (self.handle(), []), (self.handle(), str(number), sheet.size)
        middle, border = (sheet.size[0] / 2, sheet.size[1] / 2), frame.border(sheet.size)
        self._put(paper, [viewport(1, middle, sheet.size, middle, 1.0)])
        self._draw(paper, border.items, Space())
        self._draw(_MODEL, border.items, Space(common, (0.0, low)))
        self.corners += [(0.0, low), (common * sheet.size[0], low + common * sheet.size[1])]
        for rank, (view, centre) in enumerate(sheet.views, 2):
            scale, target = view.scale or common, (common * centre[0], low + common * centre[1])
            x, y = Placed.as_drawn(view).centre
            self._draw(_MODEL, view.items, Space(scale, (target[0] - scale * x, target[1] - scale * y)))
            self._put(paper, [viewport(rank, centre, view.size, target, scale)])

    def _draw(self, block: str, items: Iterable[Item], space: Space) -> None:
        for item in items:
            if isinstance(item, Measure):
                picture = f"*D{len(self.blocks)}"
                self.blocks[picture] = self.handle(), []
                self.scales.add(round(space.scale))
                self._draw(picture, item.parts(), space)
                self._put(block, [dimension(item, space, picture, f"{STYLE}-{space.scale:.0f}")])
            else:
                self._put(block, entities(item, space), space.scale)

    def _put(self, block: str, found: Iterable[Entity], scale: float = 1.0) -> None:
        owner, tags = self.blocks[block]
        for kind, pen, own in found:
            usual = self.layers.setdefault(pen.layer, _LAYERS.get(pen.layer, pen))
            tags += [(0, kind), (5, self.handle()), (330, owner), (100, "AcDbEntity")]
            tags += [*[(67, 1)] * block.startswith(_PAPER), (8, pen.layer)]
            tags += colour(pen.colour) if pen.colour != usual.colour else []
            tags += [(370, _weight(pen))] * (pen.width != usual.width) + [(48, float(scale))] * bool(usual.dashes)
            tags += [(6, _SOLID)] * (pen.dashes != usual.dashes) + own

    def tags(self) -> Iterator[Tag]:
        """The header is made last, since it gives the next free handle."""
        body: dict[str, list[Tag]] = {
            "CLASSES": list(_classes()),
            "TABLES": list(self._tables()),
            "BLOCKS": list(self._blocks()),
            "ENTITIES": self.blocks[_MODEL][1] + self.blocks[_PAPER][1],
            "OBJECTS": list(self._objects()),
        }
        for name, tags in {"HEADER": list(self._header()), **body}.items():
            yield from ((0, "SECTION"), (2, name), *tags, (0, "ENDSEC"))
        yield 0, "EOF"

    def _header(self) -> Iterator[Tag]:
        """The HEADER section: the version, the extent and the units."""
        box = primitives.bounds(self.corners)
        variables: dict[str, list[Tag]] = {
            "ACADVER": [(1, "AC1021")],
            "DWGCODEPAGE": [(3, "ANSI_1252")],
            "EXTMIN": Space().tags(10, box[:2]),
            "EXTMAX": Space().tags(10, box[2:]),
            "INSUNITS": [(70, 4)],
            "MEASUREMENT": [(70, 1)],
            "PSLTSCALE": [(70, 0)],
            "LWDISPLAY": [(290, 1)],
            "HANDSEED": [(5, self.handle())],
        }
        for name, tags in variables.items():
            yield from ((9, f"${name}"), *tags)

    def _table(self, kind: str, subclass: str, records: dict[str, list[Tag]]) -> Iterator[Tag]:
        """A symbol table, with its records by name."""
        table = self.handle()
        yield from ((0, "TABLE"), (2, kind), (5, table), (330, 0), (100, "AcDbSymbolTable"), (70, len(records)))
        yield from [(100, "AcDbDimStyleTable")] * (kind == "DIMSTYLE")
        for name, tags in records.items():
            handle = self.blocks[name][0] if kind == "BLOCK_RECORD" else self.handle()
            self._named[kind, name] = handle
            yield from ((0, kind), (105 if kind == "DIMSTYLE" else 5, handle), (330, table))
            yield from ((100, "AcDbSymbolTableRecord"), (100, f"AcDb{subclass}TableRecord"), (2, name))
            yield from (*[(70, 0)] * (kind != "BLOCK_RECORD"), *tags)
        yield 0, "ENDTAB"

    def _tables(self) -> Iterator[Tag]:
        """The TABLES section: line types, layers, styles and the records of the blocks."""
        first = self.corners[1]
        window = [(10, 0.0), (20, 0.0), (11, 1.0), (21, 1.0), (12, first[0] / 2), (22, first[1] / 2), (40, first[1])]
        yield from self._table("VPORT", "Viewport", {"*Active": [*window, (41, first[0] / first[1])]})
        patterns = dict.fromkeys(("ByBlock", "ByLayer", _SOLID), ()) | {
            name: pen.dashes for name, pen in self.layers.items() if pen.dashes
        }
        yield from self._table("LTYPE", "Linetype", {name: _pattern(pattern) for name, pattern in patterns.items()})
        yield from self._table("LAYER", "Layer", {name: self._layer(pen) for name, pen in self.layers.items()})
        fonts = {"Standard": "arial.ttf", STYLE: "arial.ttf", f"{STYLE}-BOLD": "arialbd.ttf"}
        plain_style: list[Tag] = [(40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, primitives.NORMAL)]
        yield from self._table(
            "STYLE", "TextStyle", {key: [*plain_style, (3, font), (4, "")] for key, font in fonts.items()}
        )
        yield from self._table("VIEW", "View", {})
        yield from self._table("UCS", "UCS", {})
        yield from self._table("APPID", "RegApp", {"ACAD": []})
        scales = {"Standard": 1} | {f"{STYLE}-{scale}": scale for scale in sorted(self.scales - {1})}
        yield from self._table(
            "DIMSTYLE", "DimStyle", {name: self._dimension_style(style) for name, style in scales.items()}
        )
        records: dict[str, list[Tag]] = {
            name: [(340, self.pages[name][0] if name in self.pages else 0)] for name in self.blocks
        }
        yield from self._table("BLOCK_RECORD", "Block", records)

    def _layer(self, pen: Pen) -> list[Tag]:
        is_printed = pen.layer != "VIEWPORTS"
        return [
            *colour(pen.colour),
            (6, _line_type(pen)),
            (290, int(is_printed)),
            (370, _weight(pen)),
            (390, self.normal),
        ]

    def _dimension_style(self, scale: int) -> list[Tag]:
        """Ticks, whole millimetres, and the text above the line and along it."""
        return [
            *(
                (40, float(scale)),
                (41, 2.0),
                (42, primitives.STANDOFF),
                (44, primitives.OVERSHOOT),
                (140, primitives.NORMAL),
            ),
            *((142, primitives.TICK), (147, 1.0), (73, 0), (74, 0), (77, 1), (172, 1), (271, 0), (279, 2)),
            (340, self._named["STYLE", STYLE]),
        ]

    def _blocks(self) -> Iterator[Tag]:
        for name, (owner, tags) in self.blocks.items():
            common = (330, owner), (100, "AcDbEntity"), *[(67, 1)] * name.startswith(_PAPER), (8, "0")
            yield from ((0, "BLOCK"), (5, self.handle()), *common, (100, "AcDbBlockBegin"), (2, name))
            yield from ((70, int(name not in self.pages)), *Space().tags(10, (0.0, 0.0)), (3, name), (1, ""))
            yield from () if name in (_MODEL, _PAPER) else tags
            yield from ((0, "ENDBLK"), (5, self.handle()), *common, (100, "AcDbBlockEnd"))

    def _objects(self) -> Iterator[Tag]:
        """The OBJECTS section: the dictionaries and the layouts."""
        named = {"ACAD_GROUP": self.groups, "ACAD_LAYOUT": self.layouts, "ACAD_PLOTSTYLENAME": self.styles}
        yield from _dictionary("DICTIONARY", self.root, "0", named)
        yield from _dictionary("DICTIONARY", self.groups, self.root, {})
        yield from _dictionary(
            "DICTIONARY", self.layouts, self.root, {name: page for page, name, _ in self.pages.values()}
        )
        yield from _dictionary("ACDBDICTIONARYWDFLT", self.styles, self.root, {"Normal": self.normal})
        yield from ((100, "AcDbDictionaryWithDefault"), (340, self.normal))
        yield from ((0, "ACDBPLACEHOLDER"), (5, self.normal), (330, self.styles))
        for rank, (block, (handle, name, (width, height))) in enumerate(self.pages.items()):
            yield from ((0, "LAYOUT"), (5, handle), (330, self.layouts), (100, "AcDbPlotSettings"), (1, ""))
            yield from ((2, "none_device"), (4, ""), (6, ""), *((code, 0.0) for code in range(40, 44)))
            yield from ((44, width), (45, height), *((code, 0.0) for code in (46, 47, 48, 49, 140, 141)))
            yield from ((142, 1.0), (143, 1.0), (70, 672 + 1024 * (block == _MODEL)), (72, 1), (73, 0), (74, 5))
            yield from ((7, ""), (75, 16), (147, 1.0), (148, 0.0), (149, 0.0))
            yield from ((100, "AcDbLayout"), (1, name), (70, 0), (71, rank), (10, 0.0), (20, 0.0))
            yield from ((11, width), (21, height), (330, self.blocks[block][0]))


def _classes() -> Iterator[Tag]:
    for name, kind in (
        ("ACDBDICTIONARYWDFLT", "DictionaryWithDefault"),
        ("ACDBPLACEHOLDER", "PlaceHolder"),
        ("LAYOUT", "Layout"),
    ):
        yield from ((0, "CLASS"), (1, name), (2, f"AcDb{kind}"), (3, "ObjectDBX Classes"))
        yield from ((code, 0) for code in (90, 91, 280, 281))


def _pattern(dashes: Sequence[float]) -> list[Tag]:
    parts = (tag for rank, dash in enumerate(dashes) for tag in ((49, (-1) ** rank * dash), (74, 0)))
    return [(3, ""), (72, 65), (73, len(dashes)), (40, float(sum(dashes))), *parts]


def _dictionary(kind: str, handle: str, owner: str, entries: dict[str, str]) -> Iterator[Tag]:
    yield from ((0, kind), (5, handle), (330, owner), (100, "AcDbDictionary"), (281, 1))
    yield from (tag for name, entry in entries.items() for tag in ((3, name), (350, entry)))
