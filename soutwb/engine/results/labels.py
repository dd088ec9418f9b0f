"""Names and sentences as typed ids with their figures, and the calls that put them into words when they are read."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Literal, NamedTuple

from soutwb.language import language, speaking

Form = Literal["text", "steps", "sheets", "tables"]
"""What can be written of a record: one line, its arithmetic, the worksheets that it rests on, or its tables."""

Grammar = Enum("Grammar", "LIST QUOTED")


class Wording:
    """The way to the words. The engine's root fills it in, so that no layer below `working` imports that."""

    write: Callable[[Form, Any], Any]


def worded(subject: object) -> str:
    """A label, a bare id or a record of numbers as one line of the current language. A text is left as it is."""
    return subject if isinstance(subject, str) else str(Wording.write("text", subject))


class Label:
    """A name or a sentence, as its id and the figures that go into it. Labels compare alike in every language."""

    __slots__ = "_hash", "figures", "id"

    def __init__(self, id: Enum, /, **figures: Any) -> None:
        self.id, self.figures, self._hash = id, figures, 0

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Label) and self.id is other.id and self.figures == other.figures

    def __hash__(self) -> int:
        self._hash = self._hash or hash((id(self.id), *self.figures.values()))
        return self._hash

    def __str__(self) -> str:
        return worded(self)

    def __repr__(self) -> str:
        return f"Label({self.id}, {self.figures})"


Name = Label | str
"""A plain text is one that the user wrote, such as the name of an anchor. It is empty where there is none."""


def parts_of(name: Name) -> tuple[Name, ...]:
    """The names that `joined` made this one of."""
    if isinstance(name, Label) and name.id is Grammar.LIST:
        return name.figures["parts"]  # type: ignore[no-any-return]
    return (name,) if name else ()


def joined(*names: Name) -> Name:
    """Several names as one, to be read with commas between them. Empty ones are left out."""
    parts = tuple([part for name in names for part in parts_of(name)])
    return Label(Grammar.LIST, parts=parts) if len(parts) > 1 else parts[0] if parts else ""


def quoted(text: str) -> Label:
    """A text that a design code holds as data, such as its title. It is translated when it is read."""
    return Label(Grammar.QUOTED, text=text)


class Located(NamedTuple):
    """The working of a check, read after the place where it was made."""

    place: Name
    working: object


@dataclass(frozen=True, kw_only=True)
class Readable:
    """A result whose texts are read in the language in which it was computed."""

    language: str = field(default_factory=language, compare=False, repr=False)

    def written(self, form: Form, records: Iterable[object]) -> list[Any]:
        """The steps, the sheets or the tables of these records, one after another."""
        with speaking(self.language):
            return [piece for record in records for piece in Wording.write(form, record)]


class Words:
    """A text attribute of a `Readable`: another of its attributes, put into words whenever it is read."""

    def __init__(self, attribute: str) -> None:
        self.attribute = attribute

    def __get__(self, result: Any, owner: type) -> str:
        if result is None:
            return self  # type: ignore[return-value]
        if result.language == language():
            return worded(getattr(result, self.attribute))
        with speaking(result.language):
            return self.__get__(result, owner)


def sentences(warnings: Iterable[object]) -> tuple[str, ...]:
    """Warnings in the current language, each once. A record may stand for several."""
    lines = ([worded(item)] if isinstance(item, Name) else Wording.write("steps", item) for item in warnings)
    return tuple(dict.fromkeys(line for some in lines for line in some))
