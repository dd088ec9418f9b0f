"""The language of all that the user reads. The source is in English, and Qt's .ts files hold the others."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from xml.etree import ElementTree

from soutwb.files import translation

LANGUAGES = "en", "fr"
CONTEXT = "soutwb"
_chosen = ["en"]


def language() -> str:
    return _chosen[0]


def set_language(code: str) -> None:
    if code not in LANGUAGES:
        raise ValueError(f"language: {code!r} cannot be used; allowed: {', '.join(LANGUAGES)}")
    _chosen[0] = code


@contextmanager
def speaking(code: str) -> Iterator[None]:
    before = language()
    set_language(code)
    try:
        yield
    finally:
        set_language(before)


@cache
def catalogue(code: str) -> dict[str, str]:
    """Read without Qt, which the command line does not have."""
    if code == "en":
        return {}
    messages = ElementTree.parse(translation(code, ".ts")).iterfind(f"context[name='{CONTEXT}']/message")
    return {
        _key(each.findtext("source", ""), each.findtext("comment", "")): each.findtext("translation", "")
        for each in messages
    }


def _key(text: str, sense: str) -> str:
    return f"{text}\0{sense}" if sense else text


def tr(text: str, /, **values: object) -> str:
    """In the current language, with `values` put into its `{fields}`."""
    found = catalogue(_chosen[0]).get(text) or text
    return found.format(**values) if values else found


def tr_as(text: str, sense: str) -> str:
    """For a word that means something else here than elsewhere, and so has another translation."""
    return catalogue(_chosen[0]).get(_key(text, sense)) or text


def mark(text: str) -> str:
    """For a text that is written before the language is known. `tr` translates it where it is shown."""
    return text


def titled(title: object, text: object) -> str:
    """With the language's own colon."""
    return tr("{title}: {text}", title=title, text=text)


def capital(text: str) -> str:
    """For a phrase that starts a sentence."""
    return text[:1].upper() + text[1:]


def uncapital(text: str) -> str:
    """For a title within a sentence."""
    return text[:1].lower() + text[1:]


def wordings(text: str) -> set[str]:
    """In every language, to recognise a default label whichever language it was given in."""
    return {catalogue(code).get(text) or text for code in LANGUAGES}
