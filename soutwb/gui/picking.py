"""Picking one panel of a long wall, in the 3D view or from a list."""

import re
from bisect import bisect_left
from functools import partial
from itertools import accumulate

import FreeCAD
import FreeCADGui

from soutwb.cad import graph
from soutwb.cad.properties import Object
from soutwb.gui.qt import QtCore


def pick(wall: Object | None, number: int) -> None:
    """0 is the worst. As it changes only what is shown, it is no step to undo."""
    for diagrams in graph.members(wall, "diagrams"):
        document = diagrams.Document
        if diagrams.Panel != number and not document.Recomputing:
            is_current = bool(diagrams.Analysis.Results)
            diagrams.Panel = number
            if is_current:
                document.recompute()


def panel_of(obj: Object, element: str) -> int:
    """That of a face, an edge or a vertex; 0 if it is on none."""
    named = re.fullmatch(r"(Face|Edge|Vertex)(\d+)", element)
    if named is None or not any(numbers := getattr(obj, "Panels", ())):
        return 0
    ends = list(accumulate(child.countElement(named[1]) for child in obj.Shape.childShapes()))
    rank = bisect_left(ends, int(named[2]))
    return int(numbers[rank]) if rank < len(numbers) else 0


class Picker:
    """A selection observer."""

    def addSelection(self, document: str, name: str, element: str, point: object) -> None:
        QtCore.QTimer.singleShot(0, partial(_follow, document, name, element))


def _follow(document: str, name: str, element: str) -> None:
    obj = FreeCAD.getDocument(document).getObject(name) if document in FreeCAD.listDocuments() else None
    is_alone = len(FreeCADGui.Selection.getSelection()) == 1
    if obj is not None and is_alone and graph.key_of(obj) and (number := panel_of(obj, element)):
        pick(graph.wall_of(obj), number)
