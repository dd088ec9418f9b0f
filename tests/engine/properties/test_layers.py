"""A line drawn through one soil is no boundary: splitting a layer in two changes nothing."""

import re

import pytest

from soutwb.model.structure import EMBEDDED
from tests.engine.properties.changes import split
from tests.engine.properties.draws import Dice
from tests.engine.properties.outcome import differences, outcome
from tests.engine.properties.search import analysed, for_each_sample, sample
from tests.engine.properties.wedges import cracked_block, may_take_wedges

EXACT = 1e-6, 1e-6
MESHED = 0.01, 2e-3
"""An embedded wall has a node at each boundary, and its peaks are read at nodes about H/200 apart."""
SHIELDED = 1e-3, 1e-6
"""The pressure under a shelf is a curve, taken straight between nine levels and the boundaries."""
SLICED = 0.025, 3e-3
"""Trial wedges give the pressure at 12 to 40 levels, which start anew at a boundary."""
AT_A_PEAK = 0.1, 3e-3
"""At a boundary, their pressure is that of half a slice further on."""


def _levels(bottom):
    return [level for _, level in bottom] if isinstance(bottom, list) else [bottom]


def some_split(data, dice):
    """The index of a layer and a level inside it, within reach of the wall."""
    bottoms = [each["bottom"] for each in data["layers"]]
    index = dice.randrange(len(bottoms))
    high = min(_levels(bottoms[index - 1])) if index else -0.3
    low = high - 8 if bottoms[index] is None else max(*_levels(bottoms[index]), high - 8)
    return index, round(high + (low - high) * dice.uniform(0.1, 0.9), 2)


def by_soil(section, index, is_split):
    """Without the coefficients of the layer that is split, which say how each part of it was read."""
    found = {}
    for key, value in outcome(section).items():
        match = re.fullmatch(r"coefficients\.(\d+)\.(\w+)", key)
        if not match or int(match[1]) < index:
            found[key] = value
        elif (soil := int(match[1]) - is_split) > index:
            found[f"coefficients.{soil}.{match[2]}"] = value
    return found


@for_each_sample()
def test_splitting_a_layer_changes_nothing(family, seed):
    data, results = sample(family, seed)
    index, level = some_split(data, Dice(f"split {family} {seed}"))
    whole = by_soil(results.sections[0], index, is_split=False)
    parted = by_soil(analysed(split(data, index, level)).sections[0], index, is_split=True)

    def tolerance(key):
        if "overall" in key and family not in EMBEDDED:
            return EXACT
        if may_take_wedges(data):
            return AT_A_PEAK if key == "check lagging" else SLICED
        return MESHED if family in EMBEDDED else SHIELDED if family == "shelf" else EXACT

    wrong = differences(whole, parted, tolerance)
    if wrong and cracked_block(data):
        pytest.xfail("Trial wedges find a cracked block on a leaning back only where a level is just under the crack")
    assert not wrong
