"""The values that a new object starts from, in proportion to its wall. They are a starting point, not site data."""

from dataclasses import replace
from typing import Any

from soutwb.engine.walls.embedded.supports import needs_waling
from soutwb.model import Wall
from soutwb.model.alignment.along import Along
from soutwb.model.fields.spec import Record, build, chosen, specs
from soutwb.model.polyline import Polyline
from soutwb.model.project import PARTS
from soutwb.model.structure.wall import COURSED, FOOTED, NAILED, SLOPE

Values = dict[str, Any]

SURCHARGES: dict[str, Values] = {
    "uniform": {"pressure": 10},
    "strip": {"pressure": 20, "width": 2},
    "line": {"line_load": 30},
    "rectangular": {"pressure": 50, "width": 1, "length": 2},
    "point": {"force": 100},
    "paving": {"pressure": 5, "width": 3},
}
ANCHOR_ENDS: dict[str, Values] = {
    "grouted": {"bond_length": 6},
    "deadman": {"deadman_height": 1.6},
    "slab": {"slab_length": 5},
}
_SECTIONS: dict[str, Values] = {
    "sheet-pile": {
        **{"pile_width": 0.63, "section_depth": 0.38, "flange_width": 0.35, "flange_thickness": 0.0095},
        **{
            "web_thickness": 0.0095,
            "area": 130e-4,
            "inertia": 28e-5,
            "section_modulus": 1480e-6,
            "yield_strength": 355e3,
        },
    },
    "diaphragm": {"thickness": 0.6},
    "secant-pile": {"pile_width": 0.8, "pile_spacing": 0.65},
    "soldier-pile": {
        **{"pile_width": 0.36, "pile_spacing": 1.2, "section_depth": 0.36, "flange_thickness": 0.0225},
        **{"web_thickness": 0.0125, "area": 181e-4, "inertia": 43190e-8, "section_modulus": 2400e-6},
        **{"yield_strength": 355e3, "lagging_thickness": 0.1, "lagging_strength": 11e3},
    },
}
STRIPS: dict[str, Values] = {"steel": {"spacing": 0.4}, "geogrid": {"strength": 50}}
_CELLS = {"fill_unit_weight": 19, "joint_friction_angle": 32}
_SHAPES: dict[str, Values] = {
    "counterfort": {"height": 7.0, "top_thickness": 0.3, "counterfort_spacing": 3.0, "counterfort_thickness": 0.35},
    "shelf": {"height": 6.0, "top_thickness": 0.3, "shelf_length": 1.8, "shelf_thickness": 0.4},
    "masonry": {
        "courses": ((0.8, 0.65, 0.2), (0.8, 1.05, 0.25), (0.8, 1.5, 0.3), (0.8, 2.0, 0)),
        "joint_friction_angle": 35,
    },
    "dry-stone": {
        "courses": tuple((0.4, 0.7 + 0.1 * rank, 0.1 * (rank < 4)) for rank in range(5)),
        "joint_friction_angle": 35,
    },
    "gabion": {"courses": ((1, 1, 0.5), (1, 1.5, 0.5), (1, 2, 0)), "joint_friction_angle": 35},
    "crib": {"courses": ((0.5, 1.6, 0),) * 6, **_CELLS},
    "cellular": {"courses": ((1.2, 1.2, 0), (1.2, 1.8, 0), (1.2, 2.4, 0)), **_CELLS},
    "reinforced-soil": {"height": 6.0, "fill_unit_weight": 20, "fill_friction_angle": 36},
    "nailed": {"height": 6.0},
    "slope": {},
}
"""What each type cannot do without."""
_FINISHES: dict[str, Values] = {
    "counterfort": {"length": 9.0},
    "masonry": {"unit_weight": 22, "joint_strength": 1500},
    "dry-stone": {"tilt": 8, "porosity": 0.25, "joint_strength": 1000},
    "gabion": {"tilt": 6, "joint_strength": 550},
    "crib": {"tilt": 10, "joint_strength": 600, "length": 6.0},
    "cellular": {"tilt": 8, "joint_strength": 900, "length": 6.0},
    "nailed": {"tilt": 5, "length": 7.5},
}
_EMBEDDED_LENGTH, _DUG_SHARE = 9.0, 4 / 9
_SHELF_DEPTH = 0.4
_LEVEL = Polyline.level(0.0)
_STRUT_SECTION = {"diameter", "thickness", "area", "inertia"}
_WALING = {"waling_depth": 0.3, "waling_modulus": 1070e-6, "waling_shear_area": 60e-4, "waling_yield_strength": 355e3}
_FORCES = {"horizontal", "vertical", "moment"}


def _rounded(length: float) -> float:
    return round(length * 20) / 20


def sizes(kind: str, top: float) -> Values:
    """Those that a type of wall cannot do without."""
    if kind not in _SECTIONS:
        shelf = {"shelf_level": top - _SHELF_DEPTH * _SHAPES[kind]["height"]} if kind == "shelf" else {}
        return _SHAPES.get(kind, {"height": 4.0, "top_thickness": 0.25}) | shelf
    needed = ("thickness", "pile_width", "pile_spacing")
    return {"toe": top - _EMBEDDED_LENGTH} | {key: value for key, value in _SECTIONS[kind].items() if key in needed}


def wall(given: Values) -> Wall:
    """Under a crest that slopes, our toe and our shelf follow it."""
    record = _wall(given)
    levels = {name: getattr(record, name) for name in ("toe", "shelf_level") if name not in given}
    return replace(record, **_following(record, {name: each for name, each in levels.items() if each is not None}))


def _following(wall: Wall, levels: Values, is_foot: bool = False) -> Values:
    """Levels at station 0, made to rise and fall with the crest or with the foot."""
    varying = {name: Polyline(along.points) for name, along in wall.along if name in ("top", "height")}
    guide = varying.get("top", Polyline.level(0.0)) - (varying.get("height", _LEVEL) if is_foot else _LEVEL)
    along = Along(tuple((station, round(value, 9)) for station, value in guide.points))
    return levels if along.is_constant else {name: along.starting_at(level) for name, level in levels.items()}


def _wall(given: Values) -> Wall:
    """A section is ours only if nothing of it is given: half of each would be no real one."""
    kind = chosen(Wall, "type", given)
    finishes = {key: value for key, value in _FINISHES.get(kind, {}).items() if key != "length" or "path" not in given}
    if kind in _SECTIONS:
        top = build(Wall, sizes("gravity", 0.0) | {key: given[key] for key in ("top",) if key in given}).top
        is_described = set(given) & {*_SECTIONS[kind], "bending_stiffness"}
        return build(Wall, sizes(kind, top) | ({} if is_described else _SECTIONS[kind]) | given)
    asked = build(Wall, sizes(kind, 0.0) | given)
    if kind not in FOOTED:
        return build(Wall, sizes(kind, 0.0) | finishes | given)
    height, shape = asked.height, sizes(kind, asked.top) | finishes
    if kind == "gravity":
        shape |= {"top_thickness": 0.5, "front_batter": _rounded(0.25 * height), "back_batter": _rounded(0.25 * height)}
    elif kind != "counterfort":
        shape["front_batter"] = max(_rounded(0.1 * height - shape["top_thickness"]), 0.0)
    if kind == "shelf":
        shape["shelf_level"] = round(asked.top - _rounded(_SHELF_DEPTH * height), 9)
    return build(Wall, shape | given)


def part(key: str, wall: Wall, given: Values) -> Values:
    """With the values that are given in place of ours."""
    record = PARTS[key].record
    kind = chosen(record, "type", given) if "type" in specs(record) else ""
    height = _rounded(_DUG_SHARE * (wall.top - wall.toe)) if wall.is_embedded else round(wall.top - wall.foot, 9) or 6.0
    gravity = wall.type == "gravity"
    foot = round(wall.top - height, 9)
    starts: dict[str, Values] = {
        "design": {},
        "sizing": {},
        "map": {},
        "strips": STRIPS.get(kind, {})
        | _rows(wall, 0.75 if kind == "steel" else 0.6, given)
        | {"length": _rounded(height), "connection": 0.9},
        "nails": _rows(wall, 1.5, given)
        | {"length": _rounded(0.9 * height), "spacing": 1.5, "bar_diameter": 0.025, "head_resistance": 120}
        | ({} if "skin_friction" in given else {"bond_resistance": 50}),
        "footing": {
            "toe": _rounded((0.1 if gravity else 0.2) * height),
            "heel": _rounded(0.4 + (0.1 if gravity else 0.45) * height),
            "thickness": max(_rounded(0.1 * height), 0.3),
            "friction_angle": 30,
        },
        "ground": {"back": wall.top, "front": round(foot + min(0.5, height / 4), 9)},
        "layers": {"unit_weight": 19, "saturated_unit_weight": 21, "friction_angle": 32},
        "water": {"back": round(foot + height / 2, 9)},
        "soundings": {"top": round(foot + min(0.5, height / 4), 9)},
        "surcharges": SURCHARGES.get(kind, {}),
        "loads": {"horizontal": 1, "height": 1} if kind == "crest" and not _FORCES & set(given) else {},
        "seismic": {"kh": 0.1, "kv": 0.05} if "kh" not in given else {},
        "drains": {"level": foot},
        "anchors": {
            "level": round(wall.top - _rounded(0.35 * height), 9),
            "inclination": 15,
            "spacing": 2,
            "free_length": max(round(1.5 * height), 5),
            "bond_length": 6,
            "bar_diameter": 0.025,
            "yield_strength": 500e3,
            "bond_resistance": 40,
            "lock_off": min(round(2.5 * height**2), 150),
            "losses": 0.1,
        },
        "struts": {
            **{"level": round(wall.top - _rounded(0.25 * height), 9), "spacing": 4, "length": 10},
            **({} if _STRUT_SECTION & set(given) else {"diameter": 0.324, "thickness": 0.008, "yield_strength": 355e3}),
        },
    }
    if {"pull_out_tests", "skin_friction"} & set(given):
        del starts["anchors"]["bond_resistance"]
    elif wall.is_embedded and not {"bond_resistance", "creep_tests"} & set(given):
        starts["anchors"]["creep_resistance"] = 32
    if key == "anchors" and kind != "grouted":
        rod = {name: value for name, value in starts[key].items() if specs(record)[name].applies_to(kind)}
        starts[key] = (
            rod | ANCHOR_ENDS[kind] | {"inclination": 0, "free_length": round(3.5 * height), "lock_off": 0, "losses": 0}
        )
    if key in ("anchors", "struts") and wall.is_embedded and needs_waling(wall, starts[key]["spacing"]):
        starts[key] |= {} if set(_WALING) & set(given) else _WALING
    if key == "footing" and wall.type not in FOOTED:
        starts[key] = {} if wall.type == NAILED else {"friction_angle": 30}
    if key in ("ground", "water") and wall.type == SLOPE:
        starts[key] = {}
    start = starts[key] | (_if_embedded(key, foot) if wall.is_embedded else _by_type(key, wall))
    for name in (each for each in ("back", "front", "level") if each in start):
        start |= _following(wall, {name: start[name]}, key in ("water", "drains") or name == "front")
    return over(start, record, given)


def _rows(wall: Wall, interval: float, given: Values) -> Values:
    """Spread evenly over the facing, unless a level is given: that makes one row."""
    height = wall.top - wall.foot
    count = max(round(height / interval), 1)
    step = round(height / count, 3)
    return (
        {}
        if "level" in given
        else {"level": round(wall.top - step / 2, 3), "count": count, "interval": min(max(step, 0.1), 4)}
    )


def _by_type(key: str, wall: Wall) -> Values:
    height = wall.top - wall.foot
    starts: dict[tuple[str, str], Values] = {
        ("counterfort", "footing"): {"toe": _rounded(0.13 * height), "heel": _rounded(0.6 * height)},
        ("shelf", "footing"): {"heel": _rounded(0.4 * height)},
        (NAILED, "ground"): {"front": wall.foot},
        (NAILED, "layers"): {"cohesion": 10},
        (SLOPE, "ground"): {"profile": [(0, 0), (12, 6)]},
        (SLOPE, "layers"): {"cohesion": 5},
        (SLOPE, "water"): {"table": [(0, 0), (12, 2)]},
    }
    is_stacked = wall.type in COURSED and key == "design"
    return {"theory": "coulomb"} if is_stacked else starts.get((wall.type, key), {})


def _if_embedded(key: str, dig: float) -> Values:
    starts: dict[str, Values] = {
        "design": {"code": "nf-p94", "active_friction_ratio": 0.0, "passive_friction_ratio": 2 / 3},
        "ground": {"front": dig},
        "layers": {"pressuremeter_modulus": 12e3, "rheological_factor": 0.33, "creep_pressure": 1500},
        "water": {"back": dig, "front": dig},
        "anchors": {"bar_diameter": 0.032},
    }
    return starts.get(key, {})


def over(start: Values, record: type[Record], given: Values) -> Values:
    """A unit weight that is given does not keep the saturated one that went with ours."""
    kept = {key: value for key, value in start.items() if key != "saturated_unit_weight" or "unit_weight" not in given}
    return kept | record.starting_values(given) | given
