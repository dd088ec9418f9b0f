"""Finds the words for an id or for a record of numbers.

`working` mirrors the layers below it. What `walls/base/sliding.py` defines is worded in `working/walls/base/sliding.py`
or, if there is no such file, in `working/walls/base.py`. That file is loaded when its words are first needed.
"""

from collections.abc import Callable, Iterable, Mapping
from enum import Enum
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from typing import Any, TypeVar

from soutwb.engine.results.labels import Form, Label, worded
from soutwb.engine.results.tables import Worksheet
from soutwb.language import tr

Writer = TypeVar("Writer", bound=Callable[..., Any])
Template = str | Callable[..., str]
"""A marked text with a `{field}` for each figure of a label, or a function that takes those figures by name."""

TEMPLATES: dict[Enum, Template] = {}
WRITERS: dict[tuple[Form, type], Callable[[Any], Any]] = {}


def texts(templates: Mapping[Any, Template]) -> None:
    """Gives each of these ids its text."""
    TEMPLATES.update(templates)


def _writer(form: Form, record: type) -> Callable[[Writer], Writer]:
    def register(function: Writer) -> Writer:
        WRITERS[form, record] = function
        return function

    return register


text_of, steps_of, sheets_of, tables_of = (partial(_writer, form) for form in ("text", "steps", "sheets", "tables"))
"""Decorators that make a function write one form of a kind of record: `@steps_of(BaseSliding)`."""


@cache
def home(kind: type) -> str | None:
    """The name of the module that has the words for a kind of id or of record, once it is loaded."""
    path = kind.__module__.removeprefix("soutwb.engine.").split(".")
    while path and not Path(__file__).parent.joinpath(*path).with_suffix(".py").exists():
        path.pop()
    return import_module(".".join([__package__, *path])).__name__ if path else None


def write(form: Form, subject: Any) -> Any:
    """One form of a label, an id or a record. Only the text is due: the other forms are empty if it has none."""
    if form == "text" and isinstance(subject, (Label, Enum)):
        return _label(subject.id, subject.figures) if isinstance(subject, Label) else _label(subject, {})
    for kind in type(subject).__mro__:
        home(kind)
        if (form, kind) in WRITERS:
            return WRITERS[form, kind](subject)
    if form == "text":
        raise LookupError(type(subject))
    return ()


def _label(id: Enum, figures: dict[str, Any]) -> str:
    """The text of an id, with its figures put in."""
    home(type(id))
    template = TEMPLATES[id]
    if callable(template):
        return template(**figures)
    return tr(template, **{name: worded(item) if isinstance(item, Enum) else item for name, item in figures.items()})


def steps(record: object) -> Iterable[str]:
    return write("steps", record)  # type: ignore[no-any-return]


def sheets(record: object) -> Iterable[Worksheet]:
    return write("sheets", record)  # type: ignore[no-any-return]
