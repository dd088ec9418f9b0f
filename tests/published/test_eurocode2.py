"""The formulas of EN 1992-1-1 against structuralcodes, which works in N and mm, with tension positive."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as ec2
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

from soutwb.engine.results.bars import Bars
from soutwb.engine.standards.ec2 import anchorage, bending, materials, serviceability, shear
from soutwb.engine.standards.ec2.annex import RECOMMENDED

F_YD = 500e3 / 1.15


def strip(h, d, bars, law, fy):
    concrete = RectangularGeometry(1000, h * 1e3, GenericMaterial(2400, law), concrete=True)
    steel = ElasticPlasticMaterial(E=200e3, fy=fy, density=7850, eps_su=0.5)
    lumped = bars.diameter * 1e3 / bars.spacing**0.5
    return BeamSection(add_reinforcement(concrete, (0, (h / 2 - d) * 1e3), lumped, steel)).section_calculator


@pytest.mark.parametrize("normal", [-100, 0, 150, 900])
@pytest.mark.parametrize(("h", "bars", "fck"), [(0.3, Bars(0.012, 0.2), 25), (0.6, Bars(0.025, 0.1), 40)])
def test_bending_with_an_axial_force(h, bars, fck, normal):
    d = h - 0.05
    theirs = strip(h, d, bars, ParabolaRectangle(fck / 1.5), 500 / 1.15).calculate_bending_strength(n=-1e3 * normal)
    ours = bending.moment_resistance(bars.area, d, h, normal, fck * 1e3 / 1.5, F_YD)
    assert ours == approx(abs(theirs.m_y) / 1e6, rel=0.01)
    needed = bending.required_steel(abs(theirs.m_y) / 1e6, d, h, normal, fck * 1e3 / 1.5, F_YD)
    assert needed == approx(bars.area, rel=0.04)


def test_an_axial_force_that_is_too_much_leaves_no_resistance():
    # 5 cm² yield under 217 kN, and 0.3 m of C30 crushes under 6000.
    assert [bending.moment_resistance(5e-4, 0.25, 0.3, normal, 20e3, F_YD) for normal in (-220, 6001)] == [0, 0]


@pytest.mark.parametrize("normal", [-200, 0, 300, 5000])
@pytest.mark.parametrize("fck", [20, 50])
@pytest.mark.parametrize(("d", "area"), [(150, 400), (400, 500), (400, 4000), (200, 8000), (1200, 3000)])
def test_shear(fck, d, area, normal):
    expected = ec2.VRdc(fck, d, area, 1000, 1e3 * normal, 1000 * (d + 50), fck / 1.5) / 1000
    sigma_cp = shear.axial_stress(normal, (d + 50) / 1e3, fck * 1e3, RECOMMENDED)
    assert shear.shear_strength(area / 1e6, d / 1e3, fck * 1e3, sigma_cp, RECOMMENDED) * d / 1e3 == approx(expected)


def test_other_national_parameters():
    annex = replace(RECOMMENDED, gamma_c=1.4, alpha_cc=0.85, c_rdc_gamma_c=0.15, k1_shear=0.12, k3_crack=2.5)
    f_cd = ec2.fcd(30, 0.85, 1.4)
    assert materials.design_compressive_strength(30e3, annex) == approx(f_cd * 1e3)
    expected = ec2.VRdc(30, 400, 4000, 1000, 3e6, 450e3, f_cd, k1=0.12, CRdc=0.15 / 1.4) / 1e3
    sigma_cp = shear.axial_stress(3000, 0.45, 30e3, annex)
    assert shear.shear_strength(40e-4, 0.4, 30e3, sigma_cp, annex) * 0.4 == approx(expected)
    spacing = serviceability.crack_spacing(0.04, 0.016, 0.01, annex)
    assert spacing * 1e3 == approx(ec2.sr_max_close(40, 16, 0.01, 0.8, 0.5, k3=2.5))


def test_an_array_gives_what_its_values_give_one_by_one():
    def equations(a_s, m, n):
        at = serviceability.stresses(a_s, 0.35, 0.4, m, n)
        return [
            *at,
            *serviceability.crack(a_s, 0.35, 0.4, 0.016, 0.3, 0.04, 30e3, at, RECOMMENDED),
            bending.moment_resistance(a_s, 0.35, 0.4, n, 20e3, F_YD),
            bending.required_steel(m, 0.35, 0.4, n, 20e3, F_YD),
            shear.required_steel(3 * m, 0.35, 30e3, shear.axial_stress(n, 0.4, 30e3, RECOMMENDED), RECOMMENDED),
            *shear.link_resistance(a_s, 0.4, 0.35, 30e3, 20e3, F_YD, RECOMMENDED),
            anchorage.minimum_mandrel(10 * a_s, RECOMMENDED),
        ]

    # Unloaded, in bending, stretched, cracked under compression, with unstretched bars, and all compressed.
    forces = (0.0, 0.0), (90.0, 0.0), (90.0, -400.0), (90.0, 600.0), (90.0, 1200.0), (10.0, 400.0)
    rows = [(a_s, m, n) for a_s in (4e-4, 30e-4) for m, n in forces]
    assert approx(np.array([equations(*row) for row in rows])) == np.array(equations(*np.array(rows).T)).T


@pytest.mark.parametrize("normal", [-60, 0, 80, 600])
def test_stresses_in_a_cracked_section(normal):
    h, d, bars, modulus = 0.4, 0.35, Bars(0.016, 0.2), 200e3 / 15
    law = UserDefined([-0.01, 0, 1], [-0.01 * modulus, 0, 0])
    found = strip(h, d, bars, law, 5000).calculate_strain_profile(-1e3 * normal, -90e6, 0)
    top, bottom = (found.eps_a + found.chi_y * z for z in (200, -150))
    ours = serviceability.stresses(bars.area, d, h, 90, normal)
    assert (ours.sigma_c, ours.sigma_s) == approx((-top * modulus * 1e3, bottom * 200e6), rel=2e-3)


@pytest.mark.parametrize("area", [1e-5, 1e-3, 0.016])
@pytest.mark.parametrize("normal", [-450, -1e-6, 0, 1e-6, 300, 1079])
def test_the_stresses_balance_the_forces_from_pure_tension_to_bars_that_are_barely_stretched(area, normal):
    # With 90 kN·m, the bars stop being stretched at e = h/2 − d/3, under 1080 kN.
    x, concrete, steel = serviceability.stresses(area, 0.35, 0.4, 90, normal)
    assert 0 < x < 0.35 and steel / 15 / (0.35 - x) == approx(concrete / x)
    assert concrete * x / 2 - steel * area == approx(normal, abs=1e-5)
    assert concrete * x / 2 * (0.2 - x / 3) + steel * area * 0.15 == approx(90)


def test_a_section_that_is_all_compressed_has_no_crack():
    at = serviceability.stresses(5e-4, 0.35, 0.4, 10, 400)
    assert (at.sigma_c, at.sigma_s) == approx((400 / 0.4 + 6 * 10 / 0.16, 0))
    assert serviceability.crack(5e-4, 0.35, 0.4, 0.012, 0.2, 0.044, 30e3, at, RECOMMENDED).w_k == 0


@pytest.mark.parametrize("moment", [30, 120, 260])
@pytest.mark.parametrize(
    ("h", "cover", "bars", "fck"),
    [(0.3, 40, Bars(0.016, 0.1), 30), (0.6, 50, Bars(0.02, 0.2), 25), (1.2, 30, Bars(0.025, 0.3), 45)],
)
def test_crack_width(h, cover, bars, fck, moment):
    size, d = bars.diameter * 1e3, h - cover / 1e3 - bars.diameter / 2
    at = serviceability.stresses(bars.area, d, h, moment, 0.0)
    ratio = bars.area * 1e3 / ec2.hc_eff(h * 1e3, d * 1e3, at.x * 1e3)
    strain = ec2.eps_sm_eps_cm(at.sigma_s / 1e3, 200e3 / ec2.Ecm(fck + 8), ratio, 0.4, ec2.fctm(fck), 200e3)
    is_close = bars.spacing * 1e3 <= ec2.w_spacing(cover, size)
    spacing = ec2.sr_max_close(cover, size, ratio, 0.8, 0.5) if is_close else ec2.sr_max_far(h * 1e3, at.x * 1e3)
    ours = serviceability.crack(bars.area, d, h, bars.diameter, bars.spacing, cover / 1e3, fck * 1e3, at, RECOMMENDED)
    assert (ours.w_k * 1e3, is_close) == (approx(ec2.wk(spacing, strain)), h < 1)


@pytest.mark.parametrize("h", [200, 550, 1000])
def test_the_least_steel_against_cracks(h):
    expected = ec2.As_min(500 * h, 500, ec2.fctm(35), ec2.k(h), 0.4)
    assert serviceability.minimum_crack_steel(h / 1e3, 35e3, 500e3) * 1e6 == approx(expected)


def test_no_crack_is_allowed_wider_than_the_recommended_one():
    for name in ("X0", "XC1", "XC2", "XC4"):
        assert RECOMMENDED.w_max(name) * 1e3 == approx(ec2.w_max(name, "qp"))
    assert all(RECOMMENDED.w_max(name) * 1e3 < ec2.w_max(name, "qp") for name in ("XD1", "XS3"))
