"""The wall's inputs as property sets, which `reading` takes back. Their names are those of the project file."""

import json
from collections.abc import Mapping
from typing import Any

from soutwb.export.ifc.writer import Entity, Typed, Writer
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.alignment.surface import Surface
from soutwb.model.fields.spec import Spec
from soutwb.model.project import PARTS
from soutwb.readers.projectfile import own_identity, plain
from soutwb.version import FORMAT

HEAD, CONTENTS = "Soutwb_Input", "Soutwb_Input_Contents"
KEYS = tuple(key for key in PARTS if key != "map")
"""The map coordinates have entities of their own."""
MEASURES = {"m": "Length", "°": "PlaneAngle", "kN": "Force", "kPa": "Pressure", "kN/m": "LinearForce"}
_LONGEST_TEXT = 30_000
"""Some readers take no more than 32,767 bytes, so a longer one is a list of pieces."""


def set_name(key: str, rank: int | None = None) -> str:
    return f"{HEAD}_{key.capitalize()}" + ("" if rank is None else f"_{rank}")


def measure_of(spec: Spec) -> str:
    """The IFC measure of a field. Empty for a plain number."""
    return "" if spec.or_share else MEASURES.get(spec.unit, "")


def add_inputs(ifc: Writer, project: Project, wall: Entity, terrains: Mapping[Surface, Entity]) -> None:
    """Writes a set for each record. The contents list every property, so that one that is dropped is missed."""
    contents = {}
    for key in KEYS:
        for rank, record in enumerate(project.records(key), 1):
            properties = [
                ifc.property(name, _value(ifc, spec, value, terrains), _description(spec))
                for name, spec, value in record.given()
            ]
            properties += ifc.listed(own_identity(key, record))
            name = set_name(key, rank if PARTS[key].most else None)
            ifc.property_set([wall], name, properties)
            contents[name] = ", ".join(written.Name for written in properties)
    ifc.properties([wall], HEAD, {"format": Typed("IfcInteger", FORMAT), "identity": project.identity})
    ifc.properties([wall], CONTENTS, contents)


def _description(spec: Spec) -> str:
    return tr(spec.doc) + (f" ({spec.unit})" if spec.unit and spec.unit not in MEASURES else "")


def _value(ifc: Writer, spec: Spec, value: Any, terrains: Mapping[Surface, Entity]) -> Any:
    """The value of a field as that of a property. One that is no number, word or flag is written as JSON."""
    if isinstance(value, Surface):
        return Typed("IfcIdentifier", terrains[value].GlobalId)
    value = plain(spec, value)
    if isinstance(value, float):
        return Typed(f"Ifc{measure}Measure" if (measure := measure_of(spec)) else "IfcReal", value)
    if spec.kind in ("choice", "flag", "text"):
        return Typed("IfcLabel", value) if spec.kind == "choice" else value
    text = json.dumps(value, ensure_ascii=False)
    pieces = [text[first : first + _LONGEST_TEXT] for first in range(0, len(text), _LONGEST_TEXT)]
    return [ifc.new("IfcText", piece) for piece in pieces] if len(pieces) > 1 else text
