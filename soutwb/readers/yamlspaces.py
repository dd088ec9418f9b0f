"""The spaces and dashes that other programs put into YAML, turned into those that YAML knows."""

import re

from soutwb.model.text.textfile import SPACES

_DASH = re.compile(f"[−–—](?=[{SPACES}\t])")
_GAP = re.compile(f"[{SPACES}\t]+")
_OPENS_BLOCK = re.compile(r"[:-] +[|>][-+\d]{0,2} *(?:#.*)?$")


def with_plain_spaces(text: str) -> str:
    """Lines and columns stay where they are. A block of text keeps its tabs, which may separate cells."""
    if text.isascii() and "\t" not in text:
        return text
    lines: list[str] = []
    opened: int | None = None
    block: int | None = None
    for line in text.split("\n"):
        rest = line.lstrip(SPACES)
        indent = len(line) - len(rest)
        if not rest.strip():
            lines.append("")
            continue
        if opened is not None and indent > opened:
            block = indent
        opened = None
        if block is None or indent < block:
            rest = _GAP.sub(_plain_gap, "-" + rest[1:] if _DASH.match(rest) else rest)
            block, opened = None, indent if _OPENS_BLOCK.search(rest) else None
        lines.append(" " * indent + rest)
    return "\n".join(lines)


def _plain_gap(gap: re.Match[str]) -> str:
    """One between two words is part of a value, and a tab that indents is refused: its width is not known."""
    before, after = gap.string[gap.start() - 1 : gap.start()], gap.string[gap.end() : gap.end() + 1]
    is_layout = after in "#:,]}" or (before and before in ":,-[{")
    return " " * len(gap[0]) if is_layout else gap[0]
