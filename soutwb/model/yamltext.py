"""From a file's bytes to plain lists, dicts and strings. Numbers stay text: the fields know how to read them."""

import re
from pathlib import Path
from typing import Any

import yaml

from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.textfile import NOT_TEXT, read_text

MAX_DEPTH = 20
MAX_VALUES = 100_000
"""Counted with aliases expanded."""
_PASTED_SPACES = re.compile(r"(?:^|(?<=[:,-]))[ \xa0]+", re.MULTILINE)


def read_yaml(path: Path) -> Any:
    text = _PASTED_SPACES.sub(lambda spaces: " " * len(spaces[0]), read_text(path))
    try:
        _limit_nesting(text)
        root = yaml.compose(text, Loader=yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        place = tr("line {line}", line=error.problem_mark.line + 1) if error.problem_mark else ""
        hint = tr("; indent with spaces, not tabs") if r"'\t'" in str(error.problem) else ""
        raise InputError(place, tr("not valid YAML: {problem}{hint}", problem=error.problem, hint=hint)) from None
    except yaml.YAMLError:
        raise InputError("", tr(NOT_TEXT)) from None
    return _Flattener().plain(root, 0)


def _too_deep(line: int) -> InputError:
    return InputError(
        tr("line {line}", line=line + 1), tr("nested too deeply; allowed: {max_depth} levels", max_depth=MAX_DEPTH)
    )


def _limit_nesting(text: str) -> None:
    """PyYAML composes by recursion, so depth is counted first, on its flat stream of events."""
    depth = 0
    for event in yaml.parse(text, Loader=yaml.SafeLoader):
        depth += isinstance(event, yaml.CollectionStartEvent) - isinstance(event, yaml.CollectionEndEvent)
        if depth > MAX_DEPTH:
            raise _too_deep(event.start_mark.line if event.start_mark else 0)


class _Flattener:
    def __init__(self) -> None:
        self.count = 0

    def plain(self, node: yaml.Node | None, depth: int) -> Any:
        if node is None or node.tag.endswith(":null"):
            return None
        self.count += 1
        if self.count > MAX_VALUES:
            raise InputError(
                "", tr("too many values once aliases are expanded; allowed: up to {max_values}", max_values=MAX_VALUES)
            )
        if depth > MAX_DEPTH:
            raise _too_deep(node.start_mark.line)
        if isinstance(node, yaml.SequenceNode):
            return [self.plain(item, depth + 1) for item in node.value]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, depth)
        return node.value

    def _mapping(self, node: yaml.MappingNode, depth: int) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for key_node, value_node in node.value:
            place = tr("line {line}", line=key_node.start_mark.line + 1)
            if not isinstance(key_node, yaml.ScalarNode):
                raise InputError(place, tr("a key must be a plain word"))
            key = key_node.value.strip().lower()
            value = self.plain(value_node, depth + 1)
            if key in values:
                raise InputError(place, tr("the key {key} is given twice; keep one", key=key))
            if values and value is None and re.match(r"\d", key):
                name, whole = values.popitem()
                raise InputError(
                    place,
                    tr(
                        "{name}: {whole},{key} has a decimal comma inside brackets; write {whole}.{key}",
                        name=name,
                        whole=whole,
                        key=key,
                    ),
                )
            values[key] = value
        return values
