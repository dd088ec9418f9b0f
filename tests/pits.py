"""Embedded walls for the tests. `pit` changes a plain one, whose statics are easy to do by hand.

Sheet piles from 0 to -12 m hold a dig to -4 m in dry sand of 20 kN/m³ and 30°. By Rankine, Ka = 1/3 and Kp = 3.
"""

from math import sqrt

from hypothesis import strategies as st
from scipy.optimize import brentq

import soutwb
from soutwb.readers.projectfile import project_from
from tests.walls import ROOT

EXAMPLES = {
    name: ROOT / "resources" / "examples" / f"{name}.yaml"
    for name in ("cantilever-sheet-piles", "anchored-diaphragm-wall", "strutted-cofferdam", "soldier-pile-wall")
}
SAND = {"name": "Sand", "unit_weight": 20, "friction_angle": 30}
SPRUNG = SAND | {"kh": 20e3}
SECTION = {
    **{"pile_width": 0.6, "section_depth": 0.41, "flange_width": 0.3, "flange_thickness": 0.01, "web_thickness": 0.009},
    **{"area": 0.014, "section_modulus": 0.002, "yield_strength": 355e3},
}
SHEETS = {"type": "sheet-pile", "toe": -12, "bending_stiffness": 80e3}
DIAPHRAGM = {"type": "diaphragm", "toe": -12, "thickness": 0.6}
SECANT = {"type": "secant-pile", "toe": -12, "pile_width": 0.8, "pile_spacing": 0.6}
SOLDIERS = SHEETS | {"type": "soldier-pile", "pile_width": 0.3, "pile_spacing": 1.8}
STRUT = {"name": "S", "level": -1, "stiffness": 50e3}
TUBE = {"spacing": 3, "length": 10, "diameter": 0.3, "thickness": 0.01, "yield_strength": 355e3}
ROD = {"name": "A", "level": -1, "spacing": 2, "free_length": 12, "bar_diameter": 0.04, "yield_strength": 500e3}
ANCHOR = ROD | {"bond_length": 6, "bond_resistance": 60}
PLAIN = {
    "design": {"code": "nf-p94", "theory": "rankine"},
    "layers": [SAND],
    "ground": {"back": 0, "front": -4},
    "wall": SHEETS,
}


def pit(**changes):
    """A wall with a type replaces the plain one. With stages, the ground starts level."""
    start = PLAIN | {"wall": {} if "type" in changes.get("wall", {}) else SHEETS}
    start["ground"] = {"back": 0, "front": 0 if "stages" in changes else -4}
    merged = {key: start.get(key, {}) | new if isinstance(new, dict) else new for key, new in changes.items()}
    return project_from(start | merged)


def analysed(**changes):
    return soutwb.analyse(pit(**changes))


def numbers(**changes):
    return analysed(**changes).sections[0].results


def checks(**changes):
    return {check.id: check for check in analysed(**changes).checks}


def stage(results, number):
    """The unfactored case of a stage on springs."""
    return next(each for each in results.sections[0].cases if each.name == f"stage {number}, springs")


def diagram(case, name):
    return next(each for each in case.diagrams if each.id == name)


def warned(results, words):
    return any(words in warning for warning in results.warnings)


def blum(ka, kp, height=4.0):
    """The embedment, the greatest moment and the shear at zero pressure, for these design coefficients."""
    zero, hinge = height * ka / (kp - ka), height / ((kp / ka) ** (1 / 3) - 1)
    peak = height / (sqrt(kp / ka) - 1)
    return (
        zero + 1.2 * (hinge - zero),
        20 / 6 * (ka * (height + peak) ** 3 - kp * peak**3),
        10 * ka * height * (height + zero),
    )


def free_earth(ka, kp, height=4.0, support=1.0):
    """The embedment and the support's force."""

    def moment(d):
        return ka * (height + d) ** 2 * (2 * (height + d) / 3 - support) - kp * d**2 * (height + 2 * d / 3 - support)

    d = brentq(moment, 0.1, 20)
    return d, 10 * (ka * (height + d) ** 2 - kp * d**2)


@st.composite
def any_pit(draw):
    """Changes that give a varied wall. Most are accepted, and many fail their checks."""

    def one_of(*values):
        return draw(st.sampled_from(values))

    def soil():
        strength = {"friction_angle": one_of(22, 28, 33, 38), "cohesion": one_of(0, 0, 8)}
        return SAND | strength | {"kh": one_of(3e3, 20e3, 150e3), "creep_pressure": one_of(300, 1500)}

    depth = one_of(3, 5, 8)
    wall = one_of(SHEETS | SECTION, SHEETS | SECTION | {"profile": "u"}, DIAPHRAGM, SECANT, SOLDIERS)
    water = one_of({}, {"back": -1.5, "front": -depth}, {"back": -1.5, "front": -depth, "flow": "seepage"})
    waling = one_of({}, {"waling_depth": 0.3})
    tie = one_of(
        ANCHOR | {"inclination": 20, "lock_off": one_of(0, 150)},
        ROD | {"type": "deadman", "deadman_height": 1.5},
        ROD | {"type": "slab", "slab_length": 4},
    )
    return {
        "design": {
            "code": one_of("classic", "nf-p94", "ec7-da1", "ec7-da3"),
            "theory": one_of("rankine", "caquot-kerisel"),
            "over_dig": draw(st.booleans()),
        },
        "layers": [soil() | {"bottom": -one_of(1.3, 4.1, 9)}, soil() | one_of({}, {"undrained_strength": 80})],
        "ground": {"back": one_of(0, [[0, 0], [2, 0], [8, 1.5]]), "front": -depth},
        "water": {} if wall is SOLDIERS else water,
        "surcharges": one_of([], [{"pressure": 15}], [{"type": "line", "line_load": 40, "distance": 1}]),
        "wall": wall | {"toe": -depth * one_of(1.3, 1.8, 2.4), "length": one_of(2.5, 4)},
        "anchors": [tie | waling] * one_of(0, 1),
        "struts": [STRUT | TUBE | waling | {"level": -0.6 * depth}] * one_of(0, 1),
    }
