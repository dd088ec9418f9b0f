"""One plain wall of each family that is no simple stem on a footing, and a slope. Each is easy to do by hand.

All stand in dry sand of 20 kN/m³ and 30°, level with the crest at 0. By Rankine, Ka = 1/3.
"""

from itertools import pairwise

from hypothesis import reject
from hypothesis import strategies as st

import soutwb
from soutwb.readers.projectfile import project_from
from tests.walls import ROOT, SAND

NAMES = "counterfort", "shelf", "masonry", "dry-stone", "gabion", "crib", "cellular", "steel-strip", "geogrid", "nailed"
EXAMPLES = {name: ROOT / "resources" / "examples" / f"{name}-wall.yaml" for name in NAMES}
EXAMPLES["slope"] = ROOT / "resources" / "examples" / "slope.yaml"

_BASE = {"friction_angle": 30, "allowable_pressure": 400}
_T = {"height": 6, "top_thickness": 0.4}
STRIP = {"level": -0.5, "count": 6, "interval": 1, "length": 6, "spacing": 0.5, "connection": 1}
GRID = {key: value for key, value in STRIP.items() if key != "spacing"} | {"type": "geogrid", "strength": 80}
NAIL = {"level": -0.75, "count": 4, "interval": 1.5, "length": 6, "spacing": 1.5, "bar_diameter": 0.025}
NAIL |= {"inclination": 0, "bond_resistance": 50, "head_resistance": 150}
_PLAIN = {
    "counterfort": {
        "wall": _T | {"type": "counterfort", "length": 9, "counterfort_spacing": 3, "counterfort_thickness": 0.3},
        "footing": _BASE | {"toe": 1, "heel": 3, "thickness": 0.5},
    },
    "shelf": {
        "wall": _T | {"type": "shelf", "shelf_level": -2.6, "shelf_length": 1.5, "shelf_thickness": 0.4},
        "footing": _BASE | {"toe": 1, "heel": 2.5, "thickness": 0.5},
    },
    "stack": {
        "wall": {"type": "masonry", "unit_weight": 24, "joint_friction_angle": 35, "joint_strength": 1000}
        | {"courses": [[1, 1, 0.5], [1, 1.5, 0.5], [1, 2]]},
        "footing": _BASE,
        "ground": {"back": 0, "front": -3},
    },
    "reinforced": {
        "wall": {"type": "reinforced-soil", "height": 6, "fill_unit_weight": 20, "fill_friction_angle": 30}
        | {"facing_thickness": 0},
        "footing": _BASE,
        "strips": [STRIP],
    },
    "nailed": {
        "wall": {"type": "nailed", "height": 6, "facing_thickness": 0},
        "layers": [SAND | {"cohesion": 12}],
        "nails": [NAIL],
    },
}
HILL = [[0, 0], [20, 10]]


def wall_of(family, **changes):
    start = {"design": {"theory": "rankine"}, "layers": [SAND], "ground": {"back": 0, "front": -6}} | _PLAIN[family]
    merged = {key: start.get(key, {}) | new if isinstance(new, dict) else new for key, new in changes.items()}
    return project_from(start | merged)


def results_of(family, **changes):
    return soutwb.analyse(wall_of(family, **changes))


def checks_of(family, **changes):
    return {check.id: check for check in results_of(family, **changes).checks}


def slope(profile=HILL, **parts):
    soil = {"unit_weight": 20, "friction_angle": 25, "cohesion": 10}
    return soutwb.analyse(project_from({"layers": [soil], "ground": {"profile": profile}} | parts))


def overall(results, key="factor"):
    return results.sections[0].results["overall"][key]


def forces(results, name="static"):
    case = next(each for each in results.sections[0].cases if each.name == name)
    return {force.name: force for force in case.forces}


@st.composite
def any_family(draw, kinds=tuple(_PLAIN)):
    """A varied wall that is accepted, and its results. Many fail their checks."""

    def one_of(*values):
        return draw(st.sampled_from(values))

    family, changes = one_of(*kinds), {}
    height = 3 if family == "stack" else 6
    if family == "stack":
        widths = sorted(one_of(0.6, 1, 1.5, 2.5) for _ in range(3))
        setbacks = [one_of(0, 0.5, 1) * (below - width) for width, below in pairwise(widths)]
        wall = {"type": one_of("masonry", "dry-stone", "gabion", "crib", "cellular"), "tilt": one_of(0, 6, 14)}
        wall |= {"courses": [[1, *each] for each in zip(widths, [*setbacks, 0], strict=True)], "length": 3}
        wall |= {"fill_unit_weight": 18} if wall["type"] in ("crib", "cellular") else {}
    elif family in ("reinforced", "nailed"):
        wall = {"tilt": one_of(0, 5, 20), "facing_thickness": one_of(0, 0.15), "length": 3}
        key, rows = ("nails", NAIL) if family == "nailed" else ("strips", one_of(STRIP, GRID))
        changes[key] = [rows | {"length": one_of(3, 5, 9)}]
    else:
        wall = {"top_thickness": one_of(0.25, 0.4), "front_batter": one_of(0, 0.3), "back_batter": one_of(0, 0, 0.2)}
        wall |= (
            {"shelf_length": one_of(0.6, 1.5, 3)} if family == "shelf" else {"counterfort_thickness": one_of(0.3, 0.5)}
        )
        changes["footing"] = {"toe": one_of(0, 0.5, 1.5), "heel": one_of(1, 2.5, 4), "key_depth": one_of(0, 0, 0.5)}
    soils = [SAND | {"friction_angle": one_of(26, 32, 38), "cohesion": one_of(0, 5, 20)} for _ in range(2)]
    bottom = one_of(-0.4 * height, [[-10, -1.4 * height], [10, -0.2 * height]])
    changes |= {
        "wall": wall,
        "design": {"code": one_of("classic", "mur73", "fascicule62", "nf-p94", "ec7-da1", "ec7-da2", "ec7-da3")},
        "layers": [soils[0] | {"bottom": bottom}, soils[1]],
        "ground": {"back": [[0, 0], [10, one_of(0, 2)]], "front": -one_of(0.7, 0.85) * height},
        "water": one_of({}, {}, {"back": -0.5 * height, "front": -height}),
        "surcharges": one_of([], [{"pressure": 10}], [{"type": "strip", "pressure": 40, "distance": 1, "width": 2}]),
        "seismic": one_of({}, {}, {"kh": 0.15, "kv": 0.05}),
    }
    try:
        project = wall_of(family, **changes)
        return project, soutwb.analyse(project)
    except soutwb.InputError:
        reject()
