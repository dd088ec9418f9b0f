"""Which inputs are tried. `SOUTWB_SEEDS=100-149` gives every property those seeds in place of its own few."""

import os
from functools import lru_cache

import pytest

import soutwb
from soutwb.model.structure.wall import EMBEDDED
from soutwb.readers.projectfile import project_from
from tests.engine.properties.draws import FAMILIES, drawn

ATTEMPTS = 12


def seeds(count):
    first, _, last = os.environ.get("SOUTWB_SEEDS", f"0-{count - 1}").partition("-")
    return range(int(first), int(last or first) + 1)


def _cases(pairs, also):
    """`also` are further pairs of a family and a seed, each with something rare in it."""
    return pytest.mark.parametrize(("family", "seed"), list(dict.fromkeys([*pairs, *also])))


def for_each(count, families=FAMILIES, also=()):
    """One test for each family and seed."""
    return _cases([(each, seed) for each in families for seed in seeds(count)], also)


def for_each_sample(families=FAMILIES, also=()):
    """The seeds that `sample` shares. An embedded wall has a third, for its second support."""
    return _cases([(each, seed) for each in families for seed in seeds(3 if each in EMBEDDED else 2)], also)


def analysed(data):
    return soutwb.analyse(project_from(data))


def changed(data, **parts):
    """A record is updated, and a list is replaced."""
    return data | {key: data.get(key, {}) | new if isinstance(new, dict) else new for key, new in parts.items()}


def without_slips(data):
    return changed(data, design={"overall_stability": False})


def first_accepted(draw):
    """`draw` takes the number of the attempt. A test so never passes for want of an input."""
    refusals = []
    for attempt in range(ATTEMPTS):
        data = draw(attempt)
        try:
            return data, analysed(data)
        except soutwb.InputError as error:
            refusals.append(str(error))
    pytest.fail("\n".join(["Every draw is refused:", *refusals]))


@lru_cache(maxsize=256)
def sample(family, seed):
    """A project file and its results, shared by the properties. Every other seed leaves out a wall's slip search."""
    keep = (
        dict if family == "slope" or seed % 2 == (family in EMBEDDED or FAMILIES.index(family) % 2) else without_slips
    )
    return first_accepted(lambda attempt: keep(drawn(family, seed, attempt)))
