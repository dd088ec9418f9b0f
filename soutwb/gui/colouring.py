"""The colours of an object's faces: those of its materials, or on a long wall those of its panels' utilisation."""

import FreeCAD

from soutwb.cad import graph
from soutwb.cad.longwall import outcomes
from soutwb.cad.properties import Object
from soutwb.export.figures import palette
from soutwb.language import tr
from soutwb.model.usage import has_field

SWITCH = "ColourByUtilisation"
_LOOKS = {
    "wall": (palette.KINDS["stem"], 55),
    "footing": (palette.KINDS["footing"], 55),
    "layers": (palette.KINDS["soil"], 80),
    "ground": (palette.GROUND, 85),
    "water": (palette.WATER, 85),
    "surcharges": (palette.SURCHARGE, 90),
    "loads": (palette.SURCHARGE, 0),
    "seismic": (palette.DIAGRAMS["earthquake"], 0),
    "soundings": (palette.KINDS["sounding"], 75),
    "drains": (palette.KINDS["gravel"], 60),
    "anchors": (palette.KINDS["tendon"], 0),
    "struts": (palette.KINDS["strut"], 0),
    "strips": (palette.KINDS["strip"], 0),
    "nails": (palette.KINDS["tendon"], 0),
    "slip": (palette.KINDS["slip"], 82),
    "reinforcement": (palette.KINDS["main bar"], 0),
}
"""Colour and transparency: the concrete lets its bars show, and the site lets the wall show."""
_SITE = "layers", "ground", "water", "surcharges", "slip"
_CLEAR = "gravel", "pad", "paving", "stem", "shelf", "footing", "counterfort", "facing"
_BY_USE = "wall", "footing"


def install(view: Object) -> None:
    if graph.key_of(view.Object) == "wall" and SWITCH not in view.PropertiesList:
        doc = tr("Whether each panel of a long wall has the colour of its greatest utilisation")
        view.addProperty("App::PropertyBool", SWITCH, "Display Options", doc)


def dress(obj: Object, key: str) -> None:
    """Gives a new object the colour and the transparency of its kind."""
    if key not in _LOOKS:
        return
    view, (colour, transparency) = obj.ViewObject, _LOOKS[key]
    if key == "layers":
        older = sum(graph.key_of(each) == key and each.ID < obj.ID for each in obj.Document.Objects)
        colour = palette.SOILS[older % len(palette.SOILS)]
    # Some light of their own keeps transparent faces from turning grey where they are seen edge on.
    glow = FreeCAD.Material(
        EmissiveColor=tuple(0.45 * each for each in palette.rgb(colour)), SpecularColor=(0.0, 0.0, 0.0)
    )
    if "ShapeAppearance" in view.PropertiesList:
        view.ShapeAppearance = (glow,)
    else:
        view.ShapeMaterial = glow
    transparency *= not _is_opaque(obj)
    view.ShapeColor, view.Transparency, view.LineWidth, view.PointSize = palette.rgb(colour), transparency, 1, 1
    if key in ("wall", "footing"):
        view.Deviation = 0.02  # by default, a long curved wall is drawn so coarsely that its bars come through
    if key in _SITE:
        view.LineColor = view.PointColor = palette.rgb(colour)
        view.Selectable = False
    if key in ("reinforcement", "slip"):
        view.DisplayMode = "Shaded"
    if key == "reinforcement":
        view.AngularDeflection = 90  # thin bars need few sides, and there are thousands
    view.Proxy.updateData(obj, "Shape")


def _is_opaque(obj: Object) -> bool:
    """Whether it is a wall of steel piles or of courses, which has no bars to show through it."""
    return any(has_field(getattr(obj, "Type", ""), name) for name in ("yield_strength", "courses"))


def paint_wall(wall: Object | None) -> None:
    for obj in graph.members(wall, *_BY_USE):
        if any(getattr(obj, "Panels", ())):
            paint(obj)


def paint(obj: Object) -> None:
    """With no results, no panel keeps the colour of its old ones."""
    key, kinds, numbers = graph.key_of(obj), getattr(obj, "Kinds", ()), getattr(obj, "Panels", ())
    if obj.Document.Restoring or obj.ViewObject is None or not kinds or obj.Shape.isNull():
        return
    is_mixed = len(set(kinds)) > 1 or key == "surcharges" or _is_opaque(obj)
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
        is_soil = kind == "fill" and not has_field(obj.Type, "frame_share")
        if 0 < number <= len(found) and not is_soil:
            return _rgba(palette.rgb(palette.of_utilisation(*found[number - 1][1:3])), 0.0)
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
