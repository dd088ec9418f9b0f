"""A wall's sheets as TechDraw pages. They are TechDraw's own objects, and hold all that they show.

A page does not depend on its wall in FreeCAD's graph, or each keystroke would draw it again. It keeps a digest of the
wall that it shows, and an observer stamps it as outdated for as long as the wall is another.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import FreeCAD

from soutwb.cad import graph
from soutwb.cad.properties import Object
from soutwb.cad.reading import digest_of, evaluate, project_of
from soutwb.model import Project
from soutwb.model.errors import InputError

if TYPE_CHECKING:
    from soutwb.export.drawing.primitives import Sheet

__all__ = ["make_drawing"]

_OUTDATED = "outdated"


def make_drawing(wall: Object) -> list[Object]:
    """Recomputes the document, and makes the wall's pages or brings them up to date. `wall` may be any of its parts.

    Bad input raises InputError before any page is touched.
    """
    from soutwb.cad.pages import fill, new_page, remove

    project, drawn = _drawn(wall)
    owner = graph.wall_of(wall)
    old = {page.SheetKey: page for page in reversed(pages_of(owner))}
    made = [
        fill(old.pop(sheet.key, None) or new_page(owner), sheet, number, digest_of(project))
        for number, sheet in enumerate(drawn, 1)
    ]
    for page in old.values():
        if all(hasattr(each, "ViewKey") for each in page.Views):
            remove(page.Document, [*page.Views, page.Template, page])
    graph.recompute(wall.Document)
    return made


def pages_of(wall: Object) -> list[Object]:
    return [page for page in _pages(wall.Document) if page.DrawnWall == wall]


def current_sheets(wall: Object) -> list[Sheet]:
    """Those of the wall as it stands, with the views where the user has moved them on its pages."""
    from soutwb.cad.pages import as_moved

    drawn = _drawn(wall)[1]
    pages = {page.SheetKey: page for page in reversed(pages_of(graph.wall_of(wall)))}
    return [replace(each, views=tuple(as_moved(pages.get(each.key), each))) for each in drawn]


def _drawn(wall: Object) -> tuple[Project, list[Sheet]]:
    from soutwb.export.drawing.sheets import sheets

    graph.recompute(wall.Document)
    project, results = evaluate(wall)
    return project, sheets(project, results)


def _pages(document: Object) -> list[Object]:
    return [obj for obj in document.Objects if obj.TypeId == "TechDraw::DrawPage" and hasattr(obj, "SheetKey")]


def _stamp(page: Object, verdict: str) -> None:
    from soutwb.cad.pages import stamp  # it loads the exports, so not before a document has a page

    stamp(page, verdict)


def _digest_now(wall: Object | None) -> str:
    """Empty for a wall that has no results."""
    analyses = graph.members(wall, "design") if wall is not None and graph.key_of(wall) == "wall" else []
    try:
        return digest_of(project_of(wall)) if analyses and analyses[0].Results else ""
    except InputError:
        return ""


def _review(document: Object) -> None:
    digests: dict[Object, str] = {}
    for page in _pages(document):
        if page.DrawnWall not in digests:
            digests[page.DrawnWall] = _digest_now(page.DrawnWall)
        _stamp(page, page.DrawnVerdict if page.Digest == digests[page.DrawnWall] else _OUTDATED)


class _Observer:
    def slotChangedObject(self, obj: Object, name: str) -> None:
        """Results are withdrawn on opening, or as soon as an input is set, which may be long before a recompute."""
        if name != "Results" or graph.key_of(obj) != "design" or obj.Results:
            return
        document = obj.Document
        is_busy = document is None or "Restore" in obj.State or document.Transacting or document.Recomputing
        if not is_busy:
            for page in pages_of(wall) if (wall := graph.wall_of(obj)) else ():
                _stamp(page, _OUTDATED)

    def slotRecomputedDocument(self, document: Object) -> None:
        _review(document)

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotStartSaveDocument(self, document: Object, _path: str) -> None:
        _review(document)


FreeCAD.addDocumentObserver(_Observer())
