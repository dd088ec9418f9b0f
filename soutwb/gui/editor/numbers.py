"""One number as it is shown and typed. Each field has one unit, which for a length follows FreeCAD's unit system."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD

from soutwb.language import tr
from soutwb.model.alignment.path import FARTHEST
from soutwb.model.errors import InputError
from soutwb.model.fields.spec import MAX_LEVEL, Spec
from soutwb.model.fields.units import UNITS, parse_quantity, size_of, tidy
from soutwb.model.fields.usual import LEVEL, Range

BARE = re.compile(r"[+−-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?")
_LENGTHS = UNITS["m"] | {"ft": 0.3048, "in": 0.0254}
_GROUPED = re.compile(r"(?<=\d)\s(?=\d{3}(?![\d/]))")
_FEET_AND_INCHES = re.compile(
    r"""(-?)(?:([\d.]+) ?(?:'|ft))? ?(?:([\d.]+)?(?:[ +"]*(?<![\d.])(\d+)/([1-9]\d*))? ?(?:"|in))?"""
)
_FREECAD_UNITS = {"m": ("m", 1e3), "kPa": ("kPa", 1.0), "kN": ("kN", 1e6), "kN/m": ("kN/m", 1e3)}
"""For each of the engine's units, how FreeCAD spells it and its size there."""
_RIVALS = {"mm": "m", "cm": "m", "m": "mm", "MPa": "kPa"}
"""The unit that a bare number may have been meant in."""
_NEAR, _FAR = 100.0, 200.0
_LEAST_SIZE = 0.03
_MKS = 1


@dataclass(frozen=True)
class Lengths:
    large: str = "m"
    small: str = "mm"
    """For covers, bars and plates."""
    datum: Callable[[], float | None] = lambda: None
    """A level of the site, near which the others are expected."""

    def figure(self, length: float) -> str:
        """For a drawing, with no unit."""
        decimals = {"mm": 0, "cm": 1, "in": 1, "ft": 2}.get(self.large, 3)
        text = f"{round(length / _LENGTHS[self.large], decimals) + 0.0:.{decimals}f}"
        return text.removesuffix("0") if decimals == 3 else text.removesuffix(".0")


def users_lengths(datum: Callable[[], float | None] = lambda: None) -> Lengths:
    """FreeCAD changes the unit with the size of the value, which a column cannot do: that of a wall's height serves."""
    text, _, unit = FreeCAD.Units.Quantity("4 m").getUserPreferred()
    if FreeCAD.Units.getSchema() == _MKS:  # from FreeCAD 1.0 it keeps to millimetres up to 10 m
        return Lengths("m", "mm", datum)
    if unit in UNITS["m"]:
        return Lengths(unit, "mm", datum)
    return Lengths("in" if unit in ("in", '"') and "'" not in text else "ft", "in", datum)


def _digits(value: float) -> str:
    return f"{round(value, 3) + 0.0:.12g}" if abs(value) >= 1 else f"{value + 0.0:.4g}"


@dataclass(frozen=True)
class Number:
    spec: Spec
    usual: Range | str | None
    lengths: Lengths

    @property
    def unit(self) -> str:
        """That of a bare number. A map is in metres, whatever the drawing is in."""
        if self.spec.unit == "m" and self.spec.high != FARTHEST:
            return self.lengths.small if self.spec.shown_in else self.lengths.large
        return self.spec.shown_in or self.spec.unit

    def _size(self, unit: str) -> float:
        return (_LENGTHS if self.spec.unit == "m" else UNITS[self.spec.unit]).get(unit, 1.0)

    def text(self, value: float) -> str:
        """With its unit only where it would be refused without."""
        digits = _digits(value / self._size(self.unit))
        is_share = self.spec.or_share and 0 < value < 1
        return self.with_unit(value) if is_share or self._is_doubtful(float(digits)) else digits

    def with_unit(self, value: float) -> str:
        if self.spec.or_share and 0 < value < 1:
            return f"{_digits(100 * value)} %"
        return f"{_digits(value / self._size(self.unit))}{'' if self.unit in ('', '°') else ' '}{self.unit}"

    @property
    def allowed(self) -> str:
        return tr("{low} to {high}", low=self.with_unit(self.spec.low), high=self.with_unit(self.spec.high))

    def read(self, typed: str) -> float:
        text = _GROUPED.sub("", " ".join(typed.replace("−", "-").split()))
        is_bare = bool(BARE.fullmatch(text))
        if self.spec.or_share:
            return float(self.spec.coerce(text))
        value = tidy(parse_quantity(text, "") * self._size(self.unit)) if is_bare else self._with_its_unit(text)
        if not self.spec.low <= value <= self.spec.high:
            shown = self.with_unit(value)
            raise InputError("", tr("{value} is out of range; allowed: {allowed}", value=shown, allowed=self.allowed))
        if is_bare and self._is_doubtful(parse_quantity(text, "")):
            problem = tr(
                "the unit of {number} is in doubt; write {number} {rival} or {number} {unit}",
                number=text,
                rival=_RIVALS[self.unit],
                unit=self.unit,
            )
            raise InputError("", problem)
        return value

    def _with_its_unit(self, text: str) -> float:
        start = BARE.match(text)
        unit = text[start.end() :].strip() if start else ""
        if start and size_of(unit, self.spec.unit) is not None:
            return parse_quantity(text, self.spec.unit)
        try:
            if self.spec.unit == "m" and re.search(r"\d", text) and (match := _FEET_AND_INCHES.fullmatch(text)):
                sign, feet, inches, above, below = match.groups()
                total = 12 * float(feet or 0) + float(inches or 0) + float(above or 0) / float(below or 1)
                return tidy((-total if sign else total) * _LENGTHS["in"])
            if start and self.spec.unit in _FREECAD_UNITS and re.fullmatch(r"[^\W\d_][\w/^]*", unit):
                name, size = _FREECAD_UNITS[self.spec.unit]
                one = FreeCAD.Units.Quantity(f"1 {unit}")
                if one.Unit == FreeCAD.Units.Quantity(f"1 {name}").Unit:
                    return tidy(parse_quantity(start[0], "") * one.Value / size)
        except (ValueError, OSError):
            pass
        if self.unit:
            raise InputError("", tr("“{text}” cannot be read; give a number, in {unit}", text=text, unit=self.unit))
        raise InputError("", tr("“{text}” cannot be read; give a number", text=text))

    def _is_doubtful(self, number: float) -> bool:
        """Whether a bare number makes more sense in another unit, such as 3.5 for a level in millimetres."""
        if not number or self.unit not in _RIVALS:
            return False
        if self.spec.high == MAX_LEVEL and self.spec.unit == "m":
            return self._is_doubtful_place(number)
        if not isinstance(self.usual, tuple):
            return False
        low, high = self.usual
        least = low / 3 or max(high / 300, 0.0 if self.spec.shown_in else _LEAST_SIZE)
        ours, rival = (least <= number * self._size(unit) <= 3 * high for unit in (self.unit, _RIVALS[self.unit]))
        return rival and not ours

    def _is_doubtful_place(self, number: float) -> bool:
        datum = self.lengths.datum() if self.usual == LEVEL else 0.0
        if self.unit == "m":
            return datum is not None and abs(number - datum) >= _FAR
        near = _NEAR if self.unit == "mm" else _NEAR / 4
        if abs(number) < 1000 and (datum is None or number != round(number)):
            return True
        return abs(number) < near or abs(number - (datum or 0.0)) < near
