"""The name and the unit in the heading of a column."""

import re

_BRACKETED = re.compile(r"([^(\[]*)[(\[]([^)\]]*)[)\]](.*)")
_TRAILING = re.compile(r"(.*?)(?:^|[ _/,](?:en\s|in\s)?)([cm]?m|ft|[km]?pa|bars?|ps[if]|[kt]sf)(?:\sngf)?")
_LONGEST = 200


def name_and_unit(cell: str) -> tuple[str, str]:
    """In lower case, from such as `pl* (MPa)`, `pl en bars` or `depth_m`."""
    text = cell[:_LONGEST].lower()
    if found := _BRACKETED.fullmatch(text):
        name, unit = found[1].strip() + found[3].rstrip(" :"), re.sub(r"^[ei]n\s", "", found[2].strip())
    elif found := _TRAILING.fullmatch(text):
        name, unit = found[1].strip(" ,"), found[2]
    else:
        name, unit = text, ""
    return name, "" if unit in ("-", "–") else unit.replace("bars", "bar")
