from math import asin, hypot, pi, sqrt

import pytest
from pytest import approx

from soutwb.detailing.walls.registry import detailing_of
from tests.pits import SECANT, SECTION, SOLDIERS, pit


def wall_elements(wall, deepest=None):
    return detailing_of(wall).wall_elements(wall, deepest)


@pytest.mark.parametrize(("profile", "joint"), [("z", 0.0), ("u", -0.205)])
def test_sheets_have_the_area_of_their_plates_and_meet_where_their_interlocks_are(profile, joint):
    (sheets,) = wall_elements(pit(wall=SECTION | {"profile": profile, "length": 6}).wall)
    assert len(sheets.solids) == 10
    assert sheets.volume == approx(10 * 12 * (0.3 * 0.01 + hypot(0.3, 0.4) * 0.009))
    ys = [y for sheet in sheets.solids for _, y in sheet.outline]
    assert (min(ys), max(ys)) == approx((-0.41, 0))
    assert max(y for x, y in sheets.solids[0].outline if x == 0) == approx(joint, abs=0.01)


def test_secant_piles_do_not_overlap():
    (piles,) = wall_elements(pit(wall=SECANT | {"length": 3.2}).wall)
    lens = 2 * 0.4**2 * (pi / 2 - asin(0.75)) - 0.6 * sqrt(0.4**2 - 0.3**2)
    assert [each.area for each in piles.solids] == approx([pi * 0.16, pi * 0.16 - 2 * lens] * 2 + [pi * 0.16])
    assert all(hypot(x - 0.4, y + 0.4) == approx(0.4) for x, y in piles.solids[0].outline)


def test_soldier_piles_and_lagging_down_to_the_dig():
    sizes = {"section_depth": 0.3, "flange_thickness": 0.02, "web_thickness": 0.01, "length": 6}
    piles, lagging = wall_elements(pit(wall=SOLDIERS | sizes).wall, -4)
    assert (piles.count, piles.solids[0].area) == (4, approx(2 * 0.3 * 0.02 + 0.26 * 0.01))
    assert lagging.volume == approx(3 * 1.79 * 0.08 * 4)
