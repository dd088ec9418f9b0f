"""Turns the 3D view to a wall's diagrams."""

import json
from itertools import product

import FreeCAD
import FreeCADGui

from soutwb.cad import graph
from soutwb.cad.properties import MM, Object

_TURN, _TILT = 66, 76
_WHOLE = 42, 66
_MARGIN = 1.12
_LETTER_WIDTH = 0.6


def look_at(wall: Object, is_close: bool = False) -> None:
    """From the end that carries them, a little in front and above. Long anchors may run out of the frame.

    A long wall is seen whole from the front, unless `is_close`.
    """
    drawn = [each for each in graph.members(wall, "diagrams") if each.Figure]
    figures, is_long = [json.loads(each.Figure) for each in drawn], any(wall.Panels)
    for view in FreeCADGui.getDocument(wall.Document.Name).mdiViewsOfType("Gui::View3DInventor")[:1]:
        placement, camera = graph.global_placement(drawn[0] if drawn else wall), view.getCameraNode()
        angles = _WHOLE if is_long and not is_close else (_TURN, _TILT)
        turn = FreeCAD.Rotation(FreeCAD.Vector(0, 0, 1), angles[0]) * FreeCAD.Rotation(
            FreeCAD.Vector(1, 0, 0), angles[1]
        )
        camera.orientation.setValue(*(placement.Rotation * turn).Q)
        if view.getCameraType() != "Orthographic" or not (figures or is_long):
            view.fitAll()
            return
        if not figures or angles == _WHOLE:
            seen = wall.Shape.copy(False)
            seen.Placement = (
                FreeCAD.Placement(FreeCAD.Vector(), turn).inverse() * placement.inverse() * graph.global_placement(wall)
            )
            box = seen.BoundBox
            box.enlarge(0.06 * box.DiagonalLength)
            _frame(view, box, placement, turn)
            return
        left, low, right, high = figures[0]["bounds"]
        box, station = FreeCAD.BoundBox(), figures[0]["station"]
        (x, level), line = figures[0]["legend_at"], figures[0]["text_size"]
        legend = [*figures[0].get("title", ()), *figures[0]["legend"]]
        right = max(right, x + _LETTER_WIDTH * line * max(map(len, legend)))
        low = min(low, level - 1.4 * len(legend) * line)
        far_end = (0.0, left, high), (0.0, right / 2, high + 4 * line)
        for corner in (*product([station], (left, right), (low, high)), *far_end):
            box.add(turn.inverted().multVec(FreeCAD.Vector(*corner) * MM))
        _frame(view, box, placement, turn)


def _frame(view: Object, box: Object, placement: Object, turn: Object) -> None:
    """`box` is in the camera's axes."""
    camera, (width, height) = view.getCameraNode(), view.getSize()
    camera.height = _MARGIN * max(box.YLength, box.XLength * height / max(width, 1)) * min(width / height, 1)
    camera.focalDistance = box.DiagonalLength
    eye = box.Center + FreeCAD.Vector(0, 0, box.DiagonalLength)
    camera.position.setValue(*placement.multVec(turn.multVec(eye)))
