"""The pressures on an embedded wall balance its supports, and give its shear and its moment at every level."""

import numpy as np
import pytest

from soutwb.model.structure.wall import EMBEDDED
from tests.engine.properties.search import for_each_sample, sample


def assert_in_balance(case):
    """A pressure is drawn by its mean over each element, and the elements end where the moment is drawn.

    Such a mean gives the force exactly, and misses only the moment of the pressure's slope within the element.
    """
    beside = {each.id: each.profile for each in case.diagrams if each.side == "beside"}
    nodes = np.unique(beside["moment"].xs)[::-1]
    middles, lengths = (nodes[1:] + nodes[:-1]) / 2, -np.diff(nodes)
    pressures = [
        (1 if each.side == "back" else -1) * np.interp(middles, each.profile.xs, each.profile.ys)
        for each in case.diagrams
        if each.side != "beside"
    ]
    points = [*case.arrows, *(each for each in case.forces if each.name == "Counter-passive force")]
    at = np.array([*middles, *(nodes[np.abs(nodes - each.level).argmin()] for each in points)])
    forces = np.array([*(sum(pressures) * lengths), *(each.horizontal for each in points)])
    arms = at[None, :] - nodes[:, None]
    shear, moment = (arms > 0) @ forces, np.maximum(arms, 0) @ forces + sum(each.moment for each in points)
    force = np.abs(forces).sum() + sum(np.abs(each) @ lengths for each in pressures)
    slopes = sum(np.abs(np.diff(each)).sum() for each in pressures) * lengths.max() ** 2 / 2
    rounding = 1e-5 * force + 0.01  # a pressure under 0.001 kPa is not drawn
    turning = rounding * (nodes[0] - nodes[-1]) + slopes
    assert abs(forces.sum()) < rounding, case.name
    assert abs(moment[-1]) < turning, case.name
    assert np.abs(shear - [beside["shear"].at(each) for each in nodes])[1:-1].max() < rounding, case.name
    assert np.abs(moment - [beside["moment"].at(each) for each in nodes]).max() < turning, case.name
    assert all(each.horizontal <= 1e-6 for each in case.arrows if each.name != "On the crest"), "a support pulls"


def cases_of(family, seed, model):
    """Those of the first wall that has any: one that collapses at once has no springs to show."""
    for other in range(seed, seed + 15, 3):
        results = sample(family, other)[1]
        if found := [each for each in results.sections[0].cases if f", {model}" in each.name]:
            return found
    raise AssertionError(f"No wall has a case of {model}")


@pytest.mark.parametrize("model", ["springs", "limit equilibrium"])
@for_each_sample(EMBEDDED)
def test_the_wall_is_in_balance_in_every_stage(family, seed, model):
    """The seeds give 0, 1 and 2 supports."""
    for case in cases_of(family, seed, model):
        assert_in_balance(case)
