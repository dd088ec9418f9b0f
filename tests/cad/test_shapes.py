"""Bent bars that are alike share one solid."""

from dataclasses import replace

import pytest

from soutwb.cad.shapes import shape_of
from soutwb.detailing.geometry.solids import Element, Rod

TWISTED = (0, 0, 1), (0, 0, 0), (0, 2, 0), (0.5, 2, 0)


def bars(*courses, **more):
    rods = tuple(Rod(tuple(each), 0.016, bend_radius=0.04) for each in courses)
    return Element(kind="main bar", name="Bars", material="", solids=rods, **more)


@pytest.mark.parametrize(
    "copies", [{}, {"count": 2, "step": (0.2, 0, 0)}, {"count": 2, "places": ((1, 2, 3, 0.5), (4, 0, 0, 2))}]
)
def test_a_turned_bar_is_shared_and_a_mirrored_one_is_not_and_each_stays_in_its_place(copies):
    turned, mirrored = [(3 - y, 1 + z, -x) for x, y, z in TWISTED], [(-x, y, z) for x, y, z in TWISTED]
    element = bars(TWISTED, turned, mirrored, **copies)
    solids = shape_of([element]).Solids
    assert [solids[0].isPartner(each) for each in solids[1:3]] == [True, False]
    for rank, rod in enumerate(element.solids):
        alone = shape_of([replace(element, solids=(rod,))]).Solids
        for shared, own in zip(solids[rank::3], alone, strict=True):
            assert (shared.CenterOfMass - own.CenterOfMass).Length < 1e-6
