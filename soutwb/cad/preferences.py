"""The user's preferences, in FreeCAD's parameters. Only the commands of the window start new walls from them."""

import locale
import os
from collections.abc import Mapping
from typing import Any

import FreeCAD

from soutwb.cad import graph, properties
from soutwb.cad.properties import Object
from soutwb.engine.standards.embedded import EMBEDDED_CODES
from soutwb.language import LANGUAGES
from soutwb.model.errors import InputError
from soutwb.model.fields.spec import Spec, specs
from soutwb.model.project import PARTS
from soutwb.model.structure.wall import CAST, EMBEDDED, FOOTED

PATH = "User parameter:BaseApp/Preferences/Mod/Soutwb"
_GENERAL = "User parameter:BaseApp/Preferences/General"
STARTS: dict[str, tuple[str, str, tuple[str, ...]]] = {
    "Code": ("design", "code", ()),
    "ConcreteStrength": ("wall", "concrete_strength", (*FOOTED, *CAST)),
    "SteelStrength": ("wall", "steel_strength", (*FOOTED, *CAST)),
    "UnitWeight": ("wall", "unit_weight", (*FOOTED, *CAST)),
    "WallCover": ("wall", "cover", FOOTED),
    "FootingCover": ("footing", "cover", FOOTED),
    "EmbeddedCover": ("wall", "cover", CAST),
}
"""For each parameter, the part and the field that it sets, and the types of wall that take it; none for all."""


def chosen_language() -> str:
    """Empty for FreeCAD's own."""
    code = str(FreeCAD.ParamGet(PATH).GetString("Language", ""))
    return code if code in LANGUAGES else ""


def choose_language(code: str) -> None:
    FreeCAD.ParamGet(PATH).SetString("Language", code)


def preferred_language() -> str:
    """The one that was chosen, or else FreeCAD's, which until it is set is the system's."""
    names = (
        FreeCAD.ParamGet(_GENERAL).GetString("Language", ""),
        *map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG")),
        locale.setlocale(locale.LC_CTYPE),
    )
    freecads = next(filter(None, names), "")
    return chosen_language() or ("fr" if freecads.lower().startswith("fr") else "en")


def spec_of(name: str) -> Spec:
    key, field, _ = STARTS[name]
    return specs(PARTS[key].record)[field]


def starts() -> dict[str, Any]:
    """The parameters that are set, in the engine's units. One that cannot be used is left out."""
    found = {}
    for name in STARTS:
        try:
            found[name] = spec_of(name).coerce(FreeCAD.ParamGet(PATH).GetString(name, ""))
        except InputError:
            continue
    return found


def set_starts(values: Mapping[str, Any]) -> None:
    """None leaves each type of wall its own value."""
    for name, value in values.items():
        FreeCAD.ParamGet(PATH).SetString(name, "" if value is None else str(value))


def apply_to(wall: Object) -> Object:
    """Gives a new wall the preferred code and materials, and returns it."""
    for name, value in starts().items():
        key, field, types = STARTS[name]
        is_covered = field != "code" or wall.Type not in EMBEDDED or value in EMBEDDED_CODES
        if is_covered and (not types or wall.Type in types):
            for obj in graph.members(wall, key):
                properties.write_values(obj, PARTS[key].record, {field: value})
    return wall
