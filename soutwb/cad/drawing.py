"""A wall's sheets as TechDraw pages. They are TechDraw's own objects, and hold all that they show.

A page does not depend on its wall in FreeCAD's graph, or each keystroke would draw it again. It keeps a digest of the
wall that it shows, and an observer stamps it as outdated for as long as the wall is another.
"""

import tempfile
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import FreeCAD

from soutwb.cad import graph, properties
from soutwb.cad.properties import HIDDEN, HIDDEN_IN_EDITOR, OUTPUT, READ_ONLY, Object
from soutwb.cad.reading import digest_of, evaluate, project_of
from soutwb.export.drawing import frame, svg
from soutwb.export.drawing.primitives import Placed, Sheet
from soutwb.export.drawing.sheets import sheets
from soutwb.language import titled, tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point

__all__ = ["make_drawing"]

_GROUP, _OUTDATED = "Soutwb", "outdated"
# A view of a draft that has no source keeps its symbol, at one pixel to the millimetre in every version of FreeCAD.
# A plain symbol is sized one way up to 1.0, and another way from 1.1.
_VIEW = "TechDraw::DrawViewDraft"
_IDLE = "Source", "LineWidth", "FontSize", "Direction", "Color", "LineStyle", "LineSpacing", "OverrideStyle"


def make_drawing(wall: Object) -> list[Object]:
    """Recomputes the document, and makes the wall's pages or brings them up to date. `wall` may be any of its parts.

    Bad input raises InputError before any page is touched.
    """
    project, drawn = _drawn(wall)
    owner = graph.wall_of(wall)
    old = {page.SheetKey: page for page in reversed(pages_of(owner))}
    made = [
        _fill(old.pop(sheet.key, None) or _new_page(owner), sheet, number, digest_of(project))
        for number, sheet in enumerate(drawn, 1)
    ]
    for page in old.values():
        if all(hasattr(each, "ViewKey") for each in page.Views):
            _remove(page.Document, [*page.Views, page.Template, page])
    graph.recompute(wall.Document)
    return made


def pages_of(wall: Object) -> list[Object]:
    return [page for page in _pages(wall.Document) if page.DrawnWall == wall]


def current_sheets(wall: Object) -> list[Sheet]:
    """Those of the wall as it stands, with the views where the user has moved them on its pages."""
    drawn = _drawn(wall)[1]
    pages = {page.SheetKey: page for page in reversed(pages_of(graph.wall_of(wall)))}
    return [replace(each, views=tuple(_as_moved(pages.get(each.key), each))) for each in drawn]


def _drawn(wall: Object) -> tuple[Project, list[Sheet]]:
    graph.recompute(wall.Document)
    project, results = evaluate(wall)
    return project, sheets(project, results)


def _pages(document: Object) -> list[Object]:
    return [obj for obj in document.Objects if obj.TypeId == "TechDraw::DrawPage" and hasattr(obj, "SheetKey")]


def _views(page: Object | None) -> dict[str, Object]:
    return {view.ViewKey: view for view in reversed(page.Views if page else []) if hasattr(view, "ViewKey")}


def _as_moved(page: Object | None, sheet: Sheet) -> Iterable[Placed]:
    """A view stays where the user has put it for as long as it keeps its size, and the sheet its layout."""
    views = _views(page)
    is_same = all(each.view.key in views and views[each.view.key].Layout == _layout(each) for each in sheet.views[:-1])
    for each in sheet.views:
        view = views.get(each.view.key)
        is_free = is_same and view is not None and each.view.key != frame.VERDICT
        yield each._replace(centre=(view.X.Value, view.Y.Value)) if view and is_free else each


def _layout(placed: Placed) -> list[float]:
    return [*placed.centre, *placed.view.size]


def _new_page(wall: Object) -> Object:
    page = wall.Document.addObject("TechDraw::DrawPage", "Sheet")
    for kind, name, doc, flags in (
        ("App::PropertyLinkHidden", "DrawnWall", tr("The wall it belongs to"), READ_ONLY),
        ("App::PropertyString", "SheetKey", tr("Which of the wall's sheets it is"), HIDDEN),
        ("App::PropertyString", "Digest", tr("Marks the wall as it was drawn"), HIDDEN),
        ("App::PropertyString", "DrawnVerdict", tr("The verdict of the wall as it was drawn"), HIDDEN),
        ("App::PropertyString", "Verdict", tr("The verdict that the sheet shows, or outdated"), READ_ONLY),
    ):
        properties.add(page, kind, name, _GROUP, doc, flags | OUTPUT)
    page.DrawnWall, page.KeepUpdated = wall, True
    page.Visibility = False  # or each would open its window with the document
    if group := wall.getParentGroup():
        group.addObject(page)
    if hasattr(page.ViewObject, "ShowFrames"):
        page.ViewObject.ShowFrames = False
    return page


def _fill(page: Object, sheet: Sheet, number: int, digest: str) -> Object:
    if page.Template is None or _size(page) != sheet.size:
        _give_template(page, sheet.size)
    page.SheetKey, page.Digest, page.DrawnVerdict, page.Verdict = sheet.key, digest, sheet.verdict, sheet.verdict
    page.Label = titled(f"{page.DrawnWall.Label} {number}", sheet.title)
    for placed, moved in zip(sheet.views, list(_as_moved(page, sheet)), strict=True):
        _show(page, moved).Layout = _layout(placed)
    kept = {each.view.key for each in sheet.views}
    for view in [each for key, each in _views(page).items() if key not in kept]:
        page.removeView(view)
        _remove(page.Document, [view])
    return page


def _size(page: Object) -> Point:
    return (page.Template.Width.Value, page.Template.Height.Value) if page.Template else frame.PAPERS["A1"]


def _give_template(page: Object, size: Point) -> None:
    """The document keeps a copy of the file, which is then forgotten."""
    template = page.Template or page.Document.addObject("TechDraw::DrawSVGTemplate", "Template")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"{template.Name}.svg")
        path.write_text(svg.template_svg(size), encoding="utf-8")
        template.Template = str(path)
        page.Template = template
        template.recompute()
        template.Template = ""
    template.Width, template.Height = size


def _show(page: Object, placed: Placed) -> Object:
    key = placed.view.key
    view = _views(page).get(key)
    symbol = svg.view_svg(placed.view)
    if view is None:
        view = page.Document.addObject(_VIEW, "View")
        properties.add(view, "App::PropertyString", "ViewKey", _GROUP, tr("Which view it is"), HIDDEN | OUTPUT)
        properties.add(view, "App::PropertyFloatList", "Layout", _GROUP, tr("Where it was drawn last"), HIDDEN | OUTPUT)
        view.ViewKey, view.Symbol = key, symbol
        for name in _IDLE:
            view.setEditorMode(name, HIDDEN_IN_EDITOR)
        view.setEditorMode("Scale", READ_ONLY)
        page.addView(view)
    if view.Symbol != symbol:
        view.Symbol = symbol
    if not view.Label.startswith(placed.view.title):
        view.Label = placed.view.title
    view.ScaleType, view.Scale, view.LockPosition = "Custom", 1.0, False
    view.X, view.Y = placed.centre
    view.LockPosition = key in (frame.VERDICT, "title")
    return view


def _remove(document: Object, objects: Iterable[Object | None]) -> None:
    for name in [each.Name for each in objects if each]:
        if document.getObject(name):
            document.removeObject(name)


def _stamp(page: Object, verdict: str) -> None:
    if page.Verdict != verdict:
        was_touched = "Touched" in page.State
        page.Verdict = verdict
        view = _show(page, frame.verdict_band(_size(page), verdict))
        for each in (view, *[page] * (not was_touched)):
            each.purgeTouched()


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
