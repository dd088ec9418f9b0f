"""The files that each released format was saved as: `format-N/` is written once, by `launch.py samples`."""

from functools import cache
from pathlib import Path

import soutwb
from soutwb.version import FORMAT

HERE = Path(__file__).parent
PROJECTS = sorted(HERE.glob("format-*/*.yaml"))
CURRENT = HERE / f"format-{FORMAT}"


def named(path):
    return f"{path.parent.name}/{path.stem}"


@cache
def results_of(path):
    return soutwb.analyse(soutwb.load(path))


def leaves(data, place=""):
    """Each plain value of nested lists and dicts, by its place. A list also gives its length."""
    if isinstance(data, dict):
        return {at: each for key, value in data.items() for at, each in leaves(value, f"{place}.{key}").items()}
    if isinstance(data, list):
        found = {at: each for rank, value in enumerate(data) for at, each in leaves(value, f"{place}[{rank}]").items()}
        return found | {f"{place}[]": len(data)}
    return {place: data}
