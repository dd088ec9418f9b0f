"""The name and the unit in the heading of a column."""

import re
from collections.abc import Callable

_BRACKETED = re.compile(r"([^(\[]*)[(\[]([^)\]]*)[)\]](.*)")
_TRAILING = re.compile(r"(?i)(.*?)(?:^|[ _/,](?:en\s|in\s)?)([cm]?m|ft|[km]?pa|bars?|ps[if]|[kt]sf)(?:\sngf)?")
_LONGEST = 200


def name_and_unit(cell: str, is_name: Callable[[str], bool] = lambda _: False) -> tuple[str, str]:
    """The name in lower case and the unit as written, from such as `pl* (MPa)`, `pl en bars` or `depth_m`.

    A name that `is_name` knows is taken whole: `E_m` keeps its ending, and no second bracket is added to it. A datum
    in brackets stays with the unit.
    """
    name, unit = cell[:_LONGEST], ""
    if found := _BRACKETED.fullmatch(name):
        if found[3].endswith((")", "]")) and is_name(found[1]):
            name, unit = found[1].strip(), name[found.start(2) : -1]
        else:
            name, unit = found[1].strip() + found[3].rstrip(" :"), re.sub(r"(?i)^[ei]n\s", "", found[2].strip())
    elif (found := _TRAILING.fullmatch(name)) and not is_name(name):
        name, unit = found[1].strip(" ,"), found[2]
    return name.lower(), "" if unit in ("-", "–") else re.sub(r"(?i)bars", "bar", unit)
