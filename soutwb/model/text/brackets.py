"""Commas inside brackets, where YAML takes each for a separator though it may have been meant for decimals."""

import re
from collections.abc import Sequence
from typing import Any

from soutwb.language import tr
from soutwb.model.fields.units import without_comma

_WHOLE = re.compile(r"[+−–-]?\d+")
_FRACTION = re.compile(r"\d+(?![\d.])")


class Tight(list[Any]):
    """A list such as `[2,5]`: only its field can tell whether that is two numbers or one."""

    def __init__(self, items: Sequence[Any], number: str) -> None:
        super().__init__(items)
        self.number = number


def may_be_one_number(before: str, after: str) -> bool:
    return bool(_WHOLE.fullmatch(before) and _FRACTION.match(after))


def comma_problem(number: str) -> str:
    return tr(
        "{number} looks like a decimal comma inside brackets; write {decimal}, or {apart} for two values",
        number=number,
        decimal=without_comma(number),
        apart=number.replace(",", ", ", 1),
    )


def comma_hint(value: Any) -> str:
    """To end the message that refuses `value`."""
    return f". {comma_problem(value.number)}" if isinstance(value, Tight) else ""
