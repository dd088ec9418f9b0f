"""Text for a console that has no Greek letters or signs, where a `?` in place of `≤` would hide the meaning."""

import codecs
import io
import unicodedata
from typing import TextIO

_ERRORS = "soutwb.spell"
_SIGNS = {
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "×": "x", "·": ".", "√": "sqrt", "∞": "inf"},
    **{"°": " deg", "Ø": "dia.", "ø": "dia.", "‰": "o/oo", "§": "s.", "†": "+", "‡": "++", "→": "->", "€": "EUR"},
    **{"œ": "oe", "Œ": "OE", "æ": "ae", "Æ": "AE", "ß": "ss", "µ": "u", "⁄": "/", "λ": "lambda", "Λ": "Lambda"},
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("′‘’", "'"),
    **dict.fromkeys("″“”«»", '"'),
}


def spell_out(stream: TextIO) -> None:
    """From now on, it writes in ASCII whatever its encoding lacks."""
    codecs.register_error(_ERRORS, _spelt)
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors=_ERRORS)


def _spelt(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_in_ascii, error.object[error.start : error.end])), error.end


def _in_ascii(letter: str) -> str:
    if letter.isascii() or letter in _SIGNS:
        return _SIGNS.get(letter, letter)
    if (parts := unicodedata.normalize("NFKD", letter)) != letter:
        return "".join(map(_in_ascii, parts))
    words = unicodedata.name(letter, "").lower().split()
    if words[:1] == ["greek"]:
        return words[-1].capitalize() if letter.isupper() else words[-1]
    return "" if unicodedata.combining(letter) else "?"
