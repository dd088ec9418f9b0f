"""From a file's bytes to plain lists, dicts and strings. Numbers stay text: the fields know how to read them."""

import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.fields.units import without_comma
from soutwb.model.text.brackets import Tight, comma_problem, may_be_one_number
from soutwb.model.text.textfile import NOT_TEXT, read_text
from soutwb.readers.yamlspaces import with_plain_spaces
from soutwb.version import FORMAT

MAX_DEPTH = 20
MAX_VALUES = 500_000
"""Counted with aliases expanded."""
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "seq", "map"))}
_NULLS = "~", "null", "Null", "NULL"
_QUOTED = re.compile("[“„‘«]([^“”„«»]*)[”“’»]")
_CONTROL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]")
_MERGE = "<<"


class _Value(NamedTuple):
    plain: Any
    event: Any
    """The one that starts it."""
    size: int = 1
    height: int = 0

    @property
    def bare(self) -> str | None:
        """Its text, if it is one word or number with no quotes."""
        return self.event.value if isinstance(self.event, yaml.ScalarEvent) and not self.event.style else None


def read_yaml(path: Path) -> Any:
    """A blank value is None at the top, where it is a whole part, and an empty text below, where a field refuses it."""
    text = with_plain_spaces(read_text(path))
    if control := _CONTROL.search(text):
        raise InputError(tr("line {line}", line=text.count("\n", 0, control.start()) + 1), tr(NOT_TEXT))
    reader = _Reader(yaml.parse(text, Loader=LOADER))
    try:
        return reader.document()
    except (yaml.YAMLError, InputError) as error:
        if reader.format.isdecimal() and float(reader.format) > FORMAT:  # a newer file may hold anything
            return {"format": reader.format}
        raise error if isinstance(error, InputError) else _invalid(error, text) from None


def _invalid(error: yaml.YAMLError, text: str) -> InputError:
    if not isinstance(error, yaml.MarkedYAMLError) or not error.problem_mark:
        return InputError("", tr(NOT_TEXT))
    line, hint = error.problem_mark.line, ""
    if "".join(text.split("\n")[line : line + 1]).lstrip(" ").startswith("\t"):
        hint = tr("; indent with spaces, not tabs")
    elif error.context_mark and error.context_mark.line < line and "block" not in str(error.context):
        hint = tr("; see also line {line}", line=error.context_mark.line + 1)
    problem = tr("not valid YAML: {problem}{hint}", problem=error.problem, hint=hint)
    return InputError(tr("line {line}", line=line + 1), problem)


def _at(event: Any, problem: str, place: str = "") -> InputError:
    line = tr("line {line}", line=event.start_mark.line + 1)
    return InputError(f"{line}, {place}" if place else line, problem)


def _too_deep(event: Any) -> InputError:
    return _at(event, tr("nested too deeply; allowed: {max_depth} levels", max_depth=MAX_DEPTH))


class _Reader:
    """Works on the flat stream of events, so that a limit stops it before the rest is parsed or any alias expanded."""

    def __init__(self, events: Iterator[Any]) -> None:
        self.events, self.count, self.format = events, 0, ""
        self.anchors: dict[str, _Value | None] = {}
        self.path: list[str] = []

    @property
    def _place(self) -> str:
        return "".join(self.path).lstrip(".")

    def document(self) -> Any:
        found = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent) and (value := self._value(next(self.events), 0)).plain:
                if found is not None:
                    raise _at(event, tr("a second document starts here; allowed: one wall in a file"))
                found = value.plain
        return found

    def _value(self, event: Any, depth: int) -> _Value:
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, depth)
        if event.tag not in _TAGS:
            raise _at(event, tr("the tag {tag} cannot be used; remove it", tag=event.tag))
        before = self.count
        self._count(event, 1, depth)
        if isinstance(event, yaml.ScalarEvent):
            value = _Value(_scalar(event), event)
        else:
            if event.anchor:
                self.anchors[event.anchor] = None
            read = self._list if isinstance(event, yaml.SequenceStartEvent) else self._mapping
            plain, height = read(event, depth)
            value = _Value(plain, event, self.count - before, height + 1)
        if event.anchor:
            self.anchors[event.anchor] = value
        return value

    def _alias(self, event: Any, depth: int) -> _Value:
        if event.anchor not in self.anchors:
            raise _at(event, tr("*{name} has no &{name} above it", name=event.anchor))
        if (value := self.anchors[event.anchor]) is None:  # it holds itself
            raise _too_deep(event)
        self._count(event, value.size, depth + value.height)
        return value._replace(event=event)

    def _count(self, event: Any, size: int, depth: int) -> None:
        self.count += size
        if depth > MAX_DEPTH:
            raise _too_deep(event)
        if self.count > MAX_VALUES:
            problem = tr(
                "too many values once aliases are expanded; allowed: up to {max_values}", max_values=MAX_VALUES
            )
            raise _at(event, problem)

    def _items(self, depth: int) -> Iterator[_Value]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self._value(event, depth + 1)

    def _list(self, start: Any, depth: int) -> tuple[list[Any], int]:
        items: list[_Value] = []
        self.path.append("[0]")
        for item in self._items(depth):
            items.append(item)
            self.path[-1] = f"[{len(items)}]"
        self.path.pop()
        plain, height = [each.plain for each in items], max((each.height for each in items), default=0)
        number = _split_number(items, self._place) if start.flow_style else ""
        return Tight(plain, number) if number else plain, height

    def _mapping(self, start: Any, depth: int) -> tuple[dict[str, Any], int]:
        values: dict[str, Any] = {}
        items, height, last = self._items(depth), 0, ""
        for given in items:
            if given.height or not (key := " ".join((given.plain or given.bare or "").lower().split())):
                raise _at(given.event, tr("a key must be a plain word"))
            self.path.append(f".{key}")
            value = next(items)
            self.path.pop()
            if start.flow_style and value.bare == "" and key[0].isdigit() and isinstance(values.get(last), str):
                number = f"{values[last]},{given.plain}"
                problem = tr(
                    "{name}: {number} has a decimal comma inside brackets; write {options}",
                    name=last,
                    number=number,
                    options=without_comma(number),
                )
                raise _at(given.event, problem, self._place)
            if ":" in key and value.bare == "":
                raise _at(given.event, tr("{text} needs a space after its colon", text=given.plain))
            if key in values:
                raise _at(given.event, tr("the key {key} is given twice; keep one", key=key), self._place)
            if key == _MERGE and not all(isinstance(each, dict) for each in _merged(value.plain)):
                raise _at(given.event, tr("<< takes a set of keys, or a list of them"))
            if key == "format" and not depth:
                self.format = value.plain if isinstance(value.plain, str) else ""
            values[key] = None if value.bare == "" and not depth else value.plain
            height, last = max(height, value.height), key
        for other in _merged(values.pop(_MERGE, [])):
            values = other | values
        return values, height


def _scalar(event: Any) -> str | None:
    if event.style:
        return str(event.value)
    quoted = _QUOTED.fullmatch(event.value)
    return None if event.value in _NULLS else quoted[1].strip() if quoted else event.value


def _merged(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _split_number(items: list[_Value], place: str) -> str:
    """What may be a decimal number in a list such as `[2,5]`. In `[2,5, 1]`, the spacing shows that it is one."""
    found, is_spaced = None, False
    for before, after in pairwise(items):
        if before.height or after.height or after.event.start_mark.index > before.event.end_mark.index + 1:
            is_spaced = True
        elif not found and may_be_one_number(before.bare or "", after.bare or ""):
            found = before, after
    if not found:
        return ""
    number, texts = f"{found[0].bare},{found[1].bare}", "".join(each.bare or "" for each in items)
    if is_spaced or ";" in texts:
        raise _at(found[0].event, comma_problem(number.partition(";")[0].strip()), place)
    return "" if "." in texts else number
