"""Numbers as they are written in a formula."""

from collections.abc import Iterable


def degrees(angle: float) -> str:
    """An angle to two decimals at most, with its sign °."""
    return f"{round(angle, 2) + 0.0:g}°"


def term(value: float, form: str = ".2f") -> str:
    """A number to put after a sign: a negative one is in brackets."""
    text = format(value + 0.0, form)
    return text.removeprefix("-") if not float(text) else f"({text})" if value < 0 else text


def added(values: Iterable[float], form: str = ".2f") -> str:
    """A sum, term by term."""
    return " + ".join(term(value, form) for value in values) or "0"
