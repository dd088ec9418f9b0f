"""Which wall the user means, and which path."""

from collections.abc import Sequence

import FreeCAD
import FreeCADGui

from soutwb.cad import graph
from soutwb.cad.properties import Object
from soutwb.cad.sources import Links, shape_in
from soutwb.language import tr
from soutwb.model.errors import InputError


def walls() -> list[Object]:
    return [] if FreeCAD.ActiveDocument is None else graph.walls(FreeCAD.ActiveDocument)


def current_wall() -> Object | None:
    """The one that the selection belongs to, or the document's only wall."""
    if FreeCAD.ActiveDocument is None:
        return None
    selected = {wall for obj in FreeCADGui.Selection.getSelection() if (wall := graph.wall_of(obj)) is not None}
    candidates = list(selected) or walls()
    return candidates[0] if len(candidates) == 1 else None


def edges() -> Links:
    """What is selected of the rest of the drawing, as a path."""
    chosen = [] if FreeCAD.ActiveDocument is None else FreeCADGui.Selection.getSelectionEx()
    others = [each for each in chosen if not graph.key_of(each.Object) and graph.wall_of(each.Object) is None]
    for each in (one for one in others if shape_in(one.Object) is None):
        problem = tr(
            "{label} has no edges. Select a wire, a sketch or edges for a path, or nothing.", label=each.Object.Label
        )
        raise InputError("", problem)
    return [(each.Object, _named(each.Object, each.SubElementNames)) for each in others]


def _named(obj: Object, names: Sequence[str]) -> Sequence[str]:
    """A click on a line in the 3D view picks one of its edges, and means all of it."""
    picked = [name for name in names if not name.startswith("Vertex")]
    shape = shape_in(obj)
    is_one_line = len(shape.Wires) == 1 and not shape.Solids
    return ("",) if not picked or (len(picked) == 1 and is_one_line) else picked
