"""A checker with a calculator: reads the arithmetic that a note prints, and knows nothing of the engine."""

import math
import re
from functools import cache
from itertools import pairwise

from soutwb.export.note.document import Grid, Heading, Lines, styled

_NUMBER = r"\d+(?:\.\d+)?(?:e[-+]\d+)?"
_ARITHMETIC = re.compile(rf"(?:{_NUMBER}|tan|sin|cos|exp|min|max|[-−+×/()^²³√°π, ])+")
_NAMES = {
    **{name: lambda angle, name=name: getattr(math, name)(math.radians(angle)) for name in ("sin", "cos", "tan")},
    **{"exp": math.exp, "sqrt": math.sqrt, "min": min, "max": max, "pi": math.pi, "__builtins__": {}},
}


def _python(text):
    text = text.replace("−", "-").replace("×", "*").replace("π", "pi").replace("^", "**")
    text = re.sub(rf"(sin|cos|tan)(²?) (-?{_NUMBER})°", r"\1\2(\3)", text).replace("°", "")
    text = re.sub(r"(sin|cos|tan)² ?(\([^()]*\))", r"(\1\2)²", text)
    return re.sub(rf"√({_NUMBER})", r"√(\1)", text).replace("√", "sqrt").replace("²", "**2").replace("³", "**3")


def _rounding(number):
    """Half the last digit, unless it is so short that it must be exact."""
    digits, _, power = number.partition("e")
    decimals = len(digits.partition(".")[2])
    return 0.5 * 10 ** (int(power or 0) - decimals) * (decimals > 1 or len(digits.replace(".", "").lstrip("0")) > 2)


@cache
def calculated(text):
    """The value of a text that is all arithmetic, and how far its rounded figures may move it. Else None."""
    if not _ARITHMETIC.fullmatch(text):
        return None
    code = _python(text)
    try:
        value = float(eval(code, _NAMES))
    except (SyntaxError, TypeError, NameError):
        return None
    if found := re.fullmatch(r"-?\d+\.(\d+)", code):
        return value, 0.5 * 10 ** -len(found[1])
    moved = (
        f"{code[: each.start()]}({each[0]} + {_rounding(each[0])}){code[each.end() :]}"
        for each in re.finditer(_NUMBER, code)
    )
    return value, sum(abs(eval(each, _NAMES) - value) for each in moved) + 1e-9 + 1e-4 * abs(value)


def _phrases(line):
    """Between its commas, colons and inequalities."""
    depth, marked = 0, ""
    for letter in re.sub(r" \([a-z ]+\)", "", line):
        depth += (letter == "(") - (letter == ")")
        marked += "|" if letter in ":≤" or (letter == "," and not depth) else letter
    return re.split(r"\|(?= )| and |, ?with ", marked)


def chains(line):
    """For each run of `a = b = c`, the terms that are arithmetic, with their values."""
    for phrase in _phrases(line):
        terms = (re.sub(r" (k?N\b(?!′)|kPa|mm?\b|m²|cm²|MPa).*|\.$", "", each).strip() for each in phrase.split(" = "))
        yield [(each, found) for each in terms if (found := calculated(each))]


def lines_of(blocks):
    return [styled(line).text for block in blocks if isinstance(block, Lines) for line in block.lines]


def equalities(blocks):
    """Each with whether it holds."""
    for line in lines_of(blocks):
        for chain in chains(line):
            for (_, (left, slack)), (_, (right, more)) in pairwise(chain):
                yield line, abs(left - right) <= slack + more


def under(blocks, heading):
    """The blocks from a heading to the next."""
    rest = blocks[blocks.index(heading) + 1 :]
    return rest[: next((rank for rank, each in enumerate(rest) if isinstance(each, Heading)), None)]


def columns(grid: Grid):
    """By heading, without the line of the totals; a blank is 0."""
    rows = [[styled(cell).text for cell in row] for row in grid.rows]
    rows = rows[:-1] if rows[-1][0] == "Σ" else rows
    return {
        styled(head).text: [float(row[index] or 0) for row in rows]
        for index, head in enumerate(grid.head)
        if index in grid.numeric
    }


def totals(grid: Grid):
    last = [styled(cell).text for cell in grid.rows[-1]]
    return {
        styled(head).text: float(each)
        for head, each in zip(grid.head[1:], last[1:], strict=True)
        if each and last[0] == "Σ"
    }
