"""The colours of an object's faces: those of its materials, or on a long wall those of its panels' utilisation."""

import FreeCAD

from soutwb.cad import graph
from soutwb.cad.longwall import outcomes
from soutwb.cad.properties import Object
from soutwb.export.figures import palette
from soutwb.language import tr
from soutwb.model.structure.wall import CELLS, COURSED, STEEL

SWITCH = "ColourByUtilisation"
OPAQUE = *STEEL, *COURSED
_CLEAR = "gravel", "pad", "paving", "stem", "shelf", "footing", "counterfort", "facing"
_BY_USE = "wall", "footing"


def install(view: Object) -> None:
    if graph.key_of(view.Object) == "wall" and SWITCH not in view.PropertiesList:
        doc = tr("Whether each panel of a long wall has the colour of its greatest utilisation")
        view.addProperty("App::PropertyBool", SWITCH, "Display Options", doc)


def paint_wall(wall: Object | None) -> None:
    for obj in graph.members(wall, *_BY_USE):
        if any(getattr(obj, "Panels", ())):
            paint(obj)


def paint(obj: Object) -> None:
    """With no results, no panel keeps the colour of its old ones."""
    key, kinds, numbers = graph.key_of(obj), getattr(obj, "Kinds", ()), getattr(obj, "Panels", ())
    if obj.Document.Restoring or obj.ViewObject is None or not kinds or obj.Shape.isNull():
        return
    is_mixed = len(set(kinds)) > 1 or key == "surcharges" or getattr(obj, "Type", "") in OPAQUE
    wall, view = graph.wall_of(obj), obj.ViewObject
    found = outcomes(wall) if key in _BY_USE and wall and getattr(wall.ViewObject, SWITCH, False) else []
    clear = view.Transparency / 100
    if not is_mixed and not found:
        # ShapeColor cannot say what it was: from FreeCAD 1.0, it is the colour of the first face.
        if key in _BY_USE and len(view.DiffuseColor) > 1:
            view.DiffuseColor = [_rgba(palette.rgb(palette.KINDS[kinds[0]]), clear)]
        return
    children = obj.Shape.childShapes() if obj.Shape.ShapeType == "Compound" else [obj.Shape]
    if not len(children) == len(kinds) == len(numbers):
        return

    def colour(kind: str, number: int) -> tuple[float, ...]:
        is_soil = kind == "fill" and obj.Type not in CELLS
        if 0 < number <= len(found) and not is_soil:
            return _rgba(palette.rgb(palette.of_use(*found[number - 1][1:3])), 0.0)
        return _rgba(palette.rgb(palette.KINDS[kind]), clear if kind in _CLEAR else 0.8 * is_soil)

    view.DiffuseColor = [
        each
        for kind, number, child in zip(kinds, numbers, children, strict=True)
        for each in [colour(kind, number)] * child.countElement("Face")
    ]


def _rgba(colour: tuple[float, ...], transparency: float) -> tuple[float, ...]:
    # The fourth channel is transparency up to FreeCAD 1.0, and opacity from 1.1.
    is_alpha = [int(part) for part in FreeCAD.Version()[:2]] >= [1, 1]
    return *colour, 1 - transparency if is_alpha else transparency
