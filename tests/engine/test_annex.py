"""A design code with other national parameters changes a whole wall's results as a hand calculation says."""

from dataclasses import replace
from math import sqrt

import pytest
from pytest import approx

import soutwb
from soutwb.detailing.assembly import elements
from soutwb.detailing.takeoff.schedule import schedule
from soutwb.engine.standards.ec2.annex import Annex
from soutwb.engine.standards.registry import CODES, EMBEDDED_CODES
from tests import pits, walls

OTHER = Annex(gamma_s=1.2, alpha_cc=0.85, c_rdc_gamma_c=0.15, k1_shear=0.12, v_min_factor=0.02, beta_punching=1.4)


@pytest.fixture(autouse=True)
def other_annex(monkeypatch):
    for codes in CODES, EMBEDDED_CODES:
        for name, code in codes.items():
            monkeypatch.setitem(codes, name, replace(code, annex=OTHER))


def shear_strength(area, d, fck):
    """In kPa, with CRd,c = 0.15/1.5."""
    return 1e3 * 0.1 * (1 + sqrt(0.2 / d)) * (100 * area / d * fck) ** (1 / 3)


def test_the_stem_of_a_cantilever():
    results = walls.analysed(surcharges=[{"pressure": 12}])
    found, bars = {check.id: check for check in results.checks}, results.sections[0].steel["stem back"]
    # The stem is 0.4 m thick under 40 mm of cover, and weighs 45 kN/m.
    d, compression = 0.36 - bars.diameter / 2, bars.area * 500e3 / 1.2 + 45
    arm = d - compression / (2 * 0.85 * 30e3 / 1.5)
    assert found["stem-bending"].resistance == approx(compression * arm - 45 * (d - 0.2))
    assert found["stem-shear"].resistance == approx((shear_strength(bars.area, d, 30) + 0.12 * 45 / 0.4) * d)


def test_a_diaphragm_wall():
    results = pits.analysed(wall=pits.DIAPHRAGM, layers=[pits.SPRUNG], anchors=[pits.ANCHOR])
    found, steel = {check.id: check for check in results.checks}, results.sections[0].steel
    bars = steel["back"]
    assert found["wall-bending"].formula.startswith("Back face") and "links" not in steel
    d, pull, fcd = 0.6 - 0.075 - 0.016 - bars.diameter / 2, bars.area * 500e3 / 1.2, 0.85 * 30e3 / 1.3 / 1.5
    assert found["wall-bending"].resistance == approx(pull * (d - pull / (2 * fcd)), rel=1e-5)
    assert found["wall-punching"].effect == approx(1.4 * 8 * found["wall-span-bending"].effect)
    weaker = min(bars, steel["front"], key=lambda face: face.area)
    assert found["wall-shear"].resistance == approx(shear_strength(weaker.area, d, 30 / 1.3) * d)
    assert "0.1 k (100 ρ fck)^(1/3), 0.02 k^1.5" in found["wall-shear"].steps()[2]


def test_bars_are_bent_on_the_mandrels_of_the_annex_and_keep_their_shape_codes(monkeypatch):
    for name, code in CODES.items():
        monkeypatch.setitem(CODES, name, replace(code, annex=Annex(mandrels=(6, 9))))
    project = walls.project()
    rows = schedule(elements(project, soutwb.analyse(project)))
    loops = [row for row in rows if row.name == "Stem, U bars at the crest"]
    assert [(row.shape.code, row.shape.mandrel) for row in loops] == [("21", approx(0.06))]
