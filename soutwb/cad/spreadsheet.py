"""The quantities and the bar schedule in a spreadsheet, which is filled with the results and emptied with them.

It is an ordinary sheet with no proxy, so a document shows it without the workbench too.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from string import ascii_uppercase
from typing import TYPE_CHECKING

import FreeCAD

from soutwb.cad import graph, properties
from soutwb.cad.objects import Analysis
from soutwb.cad.properties import HIDDEN, OUTPUT, Object
from soutwb.cad.reading import StoppedError, evaluate
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.project import PARTS

if TYPE_CHECKING:
    from soutwb.engine.results.sections import Results
    from soutwb.export.takeoff import Line

_WALL, _LINES = "ScheduledWall", "ScheduledLines"
_NOTICE_LINES, _MOST_PANELS = 3, 4
_WIDTHS = 190, 400, 90, 165, 155, 70, 145, 145, 120, 130, 120
_OTHER_WIDTH = 80
"""In pixels."""
_LONG_TEXTS, _LAST_OF_A_TEXT = "ABE", "N"
"""A line that ends in one of these columns with a text has it spread that far, as FreeCAD lets none overflow."""
_HEAD, _INK = (0.86, 0.89, 0.93), (0.0, 0.0, 0.0)


def make_schedule(wall: Object) -> Object:
    """The spreadsheet of a wall's quantities and bars, which is made if there is none. It recomputes the document.

    The sheet then follows the wall, or is emptied if that is a long one. Anything
    that is typed into it is lost at the next change.
    """
    document = wall.Document
    graph.recompute(document)
    project, results = evaluate(wall)
    owner = graph.wall_of(wall)
    assert owner is not None
    sheet = next(iter(_sheets_of(owner)), None)
    if sheet is None:
        sheet = document.addObject("Spreadsheet::Sheet", "Schedule")
        sheet.Label = sheet.Label.replace("Schedule", tr("Schedule"))
        if (group := owner.getParentGroup() or owner.getParentGeoFeatureGroup()) is not None:
            group.addObject(sheet)
        properties.add(sheet, "App::PropertyLinkHidden", _WALL, "Base", tr("The wall it belongs to"))
        properties.add(sheet, "App::PropertyInteger", _LINES, "Base", tr("How many lines are written"), HIDDEN | OUTPUT)
        setattr(sheet, _WALL, owner)
    _fill(sheet, project, results)
    graph.recompute(document)
    return sheet


def _sheets(document: Object) -> list[Object]:
    return [obj for obj in document.Objects if obj.TypeId == "Spreadsheet::Sheet" and hasattr(obj, _LINES)]


def _sheets_of(wall: Object | None) -> list[Object]:
    return [] if wall is None else [each for each in _sheets(wall.Document) if getattr(each, _WALL) == wall]


def _is_loaded(sheet: Object) -> bool:
    """FreeCAD holds on to each cell while it opens or pastes a sheet, and crashes if one is cleared."""
    document = sheet.Document
    return "Importing" not in sheet.State if document.Importing else not document.Restoring


def _wall_with_results(sheet: Object) -> Object | None:
    wall = getattr(sheet, _WALL)
    return wall if any(each.Results for each in graph.members(wall, "design")) else None


def _follow(sheet: Object) -> None:
    """Each pause in the editor recomputes the wall, and must not wait for a schedule too; nor must a long wall."""
    wall = _wall_with_results(sheet)
    if wall is None or Analysis.is_quiet or max(wall.Panels, default=0) > _MOST_PANELS:
        _empty(sheet)
        return
    try:
        _fill(sheet, *evaluate(wall))
    except (InputError, StoppedError):
        _empty(sheet)


def _fill(sheet: Object, project: Project, results: Results) -> None:
    from soutwb.export.takeoff import lines

    _write(sheet, lines(project, results), results.verdict)


def _is_filled(sheet: Object) -> bool:
    return bool(getattr(sheet, _LINES) > _NOTICE_LINES)


def _empty(sheet: Object) -> None:
    from soutwb.export.takeoff import Line

    if getattr(sheet, _LINES) != _NOTICE_LINES:
        notices = (
            tr("The figures come back once the wall is recomputed with no error, and its editor is closed."),
            tr("For a wall of more than {count} panels, ask for the schedule again.", count=_MOST_PANELS),
        )
        _write(sheet, [Line("verdict", [tr("Out of date")]), *(Line("note", [each]) for each in notices)], "fail")


def _write(sheet: Object, table: Sequence[Line], verdict: str) -> None:
    """`clearAll` would remove the properties that tie it to its wall."""
    sheet.clear(f"A1:Z{max(getattr(sheet, _LINES), len(table))}")
    setattr(sheet, _LINES, len(table))
    for number, line in enumerate(table, 1):
        _write_line(sheet, number, line, verdict)
    for rank, letter in enumerate(ascii_uppercase[: max(len(each.cells) for each in table)]):
        sheet.setColumnWidth(letter, _WIDTHS[rank] if rank < len(_WIDTHS) else _OTHER_WIDTH)


def _write_line(sheet: Object, number: int, line: Line, verdict: str) -> None:
    from soutwb.export.figures import palette
    from soutwb.export.summary import COLOURS

    filled = [(f"{letter}{number}", cell) for letter, cell in zip(ascii_uppercase, line.cells, strict=False) if cell]
    if not filled:
        return
    for address, cell in filled:
        sheet.set(address, _text(cell) if isinstance(cell, str) else repr(cell))
    span = f"A{number}:{filled[-1][0]}"
    if isinstance(filled[-1][1], str) and filled[-1][0][0] in _LONG_TEXTS and line.style != "head":
        sheet.mergeCells(f"{filled[-1][0]}:{_LAST_OF_A_TEXT}{number}")
    if line.style not in ("row", "note"):
        sheet.setStyle(span, "bold")
    if line.style == "head":
        sheet.setBackground(span, _HEAD)
        sheet.setForeground(span, _INK)
    elif line.style == "verdict":
        sheet.setForeground(span, palette.rgb(COLOURS[verdict]))
    if line.alias:
        sheet.setAlias(f"C{number}", line.alias)


def _text(text: str) -> str:
    """FreeCAD 0.20 does not store the apostrophe, and would read =1+1, 3h or 90° as figures when it opens the file."""
    if re.fullmatch(r"([^\W\d]|<).*|\d+(-\d+)?", text):
        return f"'{text}"
    # An expression has no way to write ">".
    return f"' {text}" if ">" in text or "\\" in text or not text.isprintable() else f"=str(<<{text}>>)"


class _Observer:
    def slotChangedObject(self, obj: Object, name: str) -> None:
        if name not in ("Results", "Label") or obj.Document.Transacting or obj.Document.Recomputing:
            return
        if "Restore" in obj.State:
            return
        key = graph.key_of(obj)
        is_withdrawn = key == "design" and name == "Results" and not obj.Results
        is_renamed = key in PARTS and key != "design" and name == "Label"
        if is_withdrawn or is_renamed:
            for sheet in filter(_is_loaded, _sheets_of(graph.wall_of(obj))):
                _follow(sheet)
                sheet.recompute()

    def slotChangedDocument(self, document: Object, name: str) -> None:
        """Revert ends with no signal. `Tip` is set once the objects are read, and before their cells are held."""
        if name == "Tip" and document.Restoring and not document.Importing:
            for sheet in _sheets(document):
                if any(each.Proxy.why_foreign(each) for each in graph.members(getattr(sheet, _WALL), "design")):
                    _empty(sheet)

    def slotActivateDocument(self, document: Object) -> None:
        """The first signal once a document is open, which may have withdrawn its results."""
        for sheet in filter(_is_loaded, _sheets(document)):
            if _is_filled(sheet) and _wall_with_results(sheet) is None:
                _empty(sheet)
                sheet.recompute()

    def slotRecomputedObject(self, obj: Object) -> None:
        """Now, so that what is computed from the sheet follows in the same recompute."""
        if graph.key_of(obj) == "design":
            for sheet in _sheets_of(graph.wall_of(obj)):
                _follow(sheet)

    def slotRecomputedDocument(self, document: Object) -> None:
        for sheet in _sheets(document):
            if _is_filled(sheet) != (_wall_with_results(sheet) is not None):
                _follow(sheet)
            if "Touched" in sheet.State:
                sheet.recompute()

    def slotUndoDocument(self, document: Object) -> None:
        """FreeCAD restores what the cells hold, but not all that they show."""
        for sheet in _sheets(document):
            if _is_filled(sheet) and _wall_with_results(sheet) is None:
                _empty(sheet)
            sheet.touchCells("A1", f"Z{getattr(sheet, _LINES) or 1}")
            sheet.recompute()

    slotRedoDocument = slotAbortTransaction = slotUndoDocument


FreeCAD.addDocumentObserver(_Observer())
