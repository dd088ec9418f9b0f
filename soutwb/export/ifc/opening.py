"""An IFC file that is whole, and the size of its units."""

import math
import re
from pathlib import Path

import ifcopenshell
import ifcopenshell.util.unit

from soutwb.export.ifc.writer import Entity
from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.text.textfile import read_text

_MAX_BYTES = 500_000_000
_OURS = {"Length": 1.0, "PlaneAngle": math.pi / 180, "Force": 1e3, "Pressure": 1e3, "LinearForce": 1e3}
"""The engine's units, in those of the SI."""


def damaged() -> InputError:
    return InputError("", tr("the IFC file is cut short or damaged; get a whole copy of it"))


def opened(path: Path) -> Entity:
    """The file, unless it is cut short or damaged: ifcopenshell would leave out what it cannot read."""
    text = read_text(path, _MAX_BYTES).strip("\0\x1a \t\r\n")
    if not text.upper().startswith("ISO-10303-21"):
        raise InputError("", tr("not an IFC file; allowed: one in text, which starts with ISO-10303-21"))
    schema = re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", text, re.IGNORECASE)
    if not schema or "END-ISO-10303-21;" not in text[-1000:].upper():
        raise damaged()
    if not re.fullmatch(r"IFC4(X3(_\w+)?)?", schema[1].upper()):
        raise InputError("", tr("{schema!r} cannot be used; allowed: {names}", schema=schema[1], names="IFC4X3, IFC4"))
    ifcopenshell.get_log()
    try:
        file = ifcopenshell.file.from_string(re.sub(r"[^\0-\x7f]", _escaped, re.sub(r"\r\n?", "\n", text)))
    except (ifcopenshell.Error, RuntimeError):
        raise damaged() from None
    if "error" in ifcopenshell.get_log().lower():
        raise damaged()
    return file


def _escaped(letter: re.Match[str]) -> str:
    """A letter escaped as the standard wants it, though an editor saves it bare."""
    code = ord(letter[0])
    return f"\\X2\\{code:04X}\\X0\\" if code <= 0xFFFF else f"\\X4\\{code:08X}\\X0\\"


def scale(file: Entity, measure: str, unit: Entity = None) -> float:
    """How many of the engine's unit make `unit`, or else the file's unit for that measure."""
    kind = f"{measure.upper()}UNIT"
    every = [unit] if unit is not None else file.by_type("IfcProject")[0].UnitsInContext.Units
    found = [named for named in every if getattr(named, "UnitType", "") == kind]
    if len(found) != 1:
        raise InputError("", tr("its unit is missing or does not fit; allowed: one {kind}", kind=kind))
    ratio = _size(found[0]) / _OURS[measure]
    return 1.0 if math.isclose(ratio, 1, rel_tol=1e-6) else ratio


def _size(unit: Entity) -> float:
    """The size of a unit in those of the SI."""
    if unit.is_a("IfcDerivedUnit"):
        return float(math.prod(_size(term.Unit) ** term.Exponent for term in unit.Elements))
    if unit.is_a("IfcConversionBasedUnit"):
        return float(unit.ConversionFactor.ValueComponent.wrappedValue * _size(unit.ConversionFactor.UnitComponent))
    power = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}.get(unit.Name, 1)
    return float(
        ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix) ** power / (1e3 if unit.Name == "GRAM" else 1)
    )
