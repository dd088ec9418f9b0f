"""Seeded walls of every reinforced type, on any path, with bars that are designed or imposed."""

import random
from math import cos, radians, sin

import soutwb
from soutwb.model.structure.imposed import COUNTED, SETS
from tests import pits
from tests.longwalls import QUICK, along
from tests.walls import ANCHOR, project

KINDS = "cantilever", "L", "key", "inclined", "battered", "counterfort", "shelf", "diaphragm", "secant-pile"
PATHS = "none", "corner", "curve", "straight", "corner", "slight", "none"


def _path(draw, kind, size):
    first, second = (round(draw.uniform(size, 1.4 * size), 2) for _ in range(2))
    way = draw.choice((-1, 1))
    if kind == "straight":
        return [[0, 0], [first, second / 3]]
    if kind == "curve":
        angle = way * draw.choice((8, 15, 25, 40))
        end = {"to": [first + second * cos(radians(angle / 2)), second * sin(radians(angle / 2))], "angle": angle}
        return draw.choice(([[first, 0], end], [[first - 2, 0], [first, 0], end]))
    angle = radians(way * draw.choice((2, 5, 9) if kind == "slight" else (12, 30, 45, 60, 90, 90, 120)))
    second = 1.8 if kind == "slight" else second
    return [[0, 0], [first, 0], [first + second * cos(angle), second * sin(angle)]]


def _imposed(draw, kind):
    found = {}
    for name in draw.sample(SETS[kind], min(draw.choice((1, 2, 4, 6)), len(SETS[kind]))):
        is_light = any(word in name for word in ("distribution", "links", "hangers", "hoops", "horizontal"))
        found[name] = {"diameter": draw.choice((8, 10, 12, 14, 16) if is_light else (12, 14, 16, 20, 25, 32)) / 1000}
        if name not in COUNTED:
            found[name]["spacing"] = draw.choice((90, 110, 125, 135, 150, 170, 175, 220, 250)) / 1000
    return found


def _footed(draw, kind):
    def pick(low, high):
        return round(draw.uniform(low, high) * 20) / 20

    height = pick(5, 9) if kind in ("counterfort", "shelf") else pick(1.2, 7.5)
    wall = {"height": height, "top_thickness": max(pick(0.25, 0.4), round(height / 11, 2) * (kind != "counterfort"))}
    footing = {"toe": pick(0.3, 0.3 + height / 5), "heel": pick(0.45, 0.7) * height}
    footing["thickness"] = round(max(0.35, height / 10) + pick(0, 0.2), 2)
    if kind == "L":
        footing |= draw.choice(({"toe": 0}, {"toe": 0.15}, {"heel": 0, "toe": pick(0.7, 0.9) * height}))
    if kind == "battered" or draw.random() < 0.3:
        wall |= {"top_thickness": pick(0.25, 0.35), draw.choice(("back_batter", "front_batter")): round(height / 14, 2)}
    if kind == "key" or draw.random() < 0.15:
        footing |= {"key_depth": pick(0.3, 0.9), "key_width": pick(0.35, 0.6)}
        footing["key_offset"] = draw.choice((0, 0.3, footing["heel"])) if footing["heel"] else 0
    if kind == "inclined" or draw.random() < 0.1:
        footing["base_inclination"] = draw.choice((3, 6, 12))
    if kind == "counterfort":
        wall |= {"type": kind, "counterfort_spacing": pick(2.5, 3.5), "counterfort_thickness": pick(0.3, 0.55)}
    if kind == "shelf":
        wall |= {"type": kind, "shelf_level": -round(height / 2.5, 2), "shelf_length": pick(0.9, 1.6)}
        wall["shelf_thickness"] = pick(0.3, 0.5)
    changes = {"wall": wall, "footing": footing, "ground": {"front": -height}}
    if draw.random() < 0.3:
        changes["drains"] = [{"level": -height + 0.1, "weep_spacing": pick(1.5, 3)}]
    if kind == "cantilever" and height > 3 and draw.random() < 0.3:
        changes["anchors"] = [ANCHOR | {"inclination": 15}]
    return changes


def _embedded(draw, kind):
    wall = {"type": kind, "toe": draw.choice((-10, -14, -18))}
    size = draw.choice((0.6, 0.8, 1.0))
    wall |= {"thickness": size} if kind == "diaphragm" else {"pile_width": size + 0.2, "pile_spacing": 0.8 * size + 0.1}
    changes = {"wall": wall, "layers": [pits.SPRUNG], "ground": {"front": max(wall["toe"] / 3, -6)}}
    return changes | ({"anchors": [pits.ANCHOR]} if kind == "diaphragm" and draw.random() < 0.3 else {})


def described(seed):
    """The changes to the plain wall or pit."""
    draw = random.Random(seed)
    kind, path = KINDS[seed % len(KINDS)], PATHS[seed % len(PATHS)]
    is_embedded = kind in KINDS[-2:]
    changes = (_embedded if is_embedded else _footed)(draw, kind)
    wall = changes["wall"]
    wall["stock_length"] = draw.choice((6, 12, 12))
    if draw.random() < 0.3:
        wall["cover"] = draw.choice((0.075, 0.1) if is_embedded else (0.045, 0.06))
    if draw.random() < 0.45:
        wall["bars"] = _imposed(draw, wall.get("type", "cantilever"))
    if path == "none":
        wall["length"] = draw.choice((2.5, 3.3, 4, 6.5))
        return changes
    reach = max(changes.get("footing", {}).get(name, 0) for name in ("toe", "heel"))
    wall |= {"path": _path(draw, path, 3 + reach * (path != "straight")), "flip": draw.random() < 0.5}
    wall |= {"panel_length": draw.choice((5, 8, 12)), **({} if is_embedded else {"expansion_spacing": 5})}
    rise, crest = draw.choice((0.3, 0.7, 1.2)), draw.choice(("level", "level", "slope", "slope", "peak", "step"))
    points = {
        "slope": [(0, 0), (14, rise)],
        "peak": [(0, 0), (2.5, rise / 2), (6, 0), (14, rise)],
        "step": [(0, 0), (2.1, 0), (2.1, rise / 2), (14, rise / 2)],
    }
    if crest in points:
        wall["top"] = along(*points[crest])
    return changes


def awkward(seed):
    """The same wall with thinner members, other materials, a sharper path and any bars at all."""
    changes, draw = described(seed), random.Random(-seed)
    wall, footing = changes["wall"], changes.get("footing", {})

    def sometimes(record, name, *values):
        if draw.random() < 0.25:
            record[name] = draw.choice(values)

    sometimes(wall, "concrete_strength", 16e3, 25e3, 50e3)
    sometimes(wall, "aggregate_size", 0.008, 0.04)
    if footing:
        sometimes(wall, "top_thickness", 0.15, 0.2, 0.8)
        sometimes(wall, draw.choice(("front_batter", "back_batter")), 0.1, 0.6, 1.0)
        sometimes(footing, "thickness", 0.25, 0.3, 1.5)
        sometimes(footing, "cover", 0.04, 0.075, 0.1)
        sometimes(footing, "toe", 0, 0.05)
        sometimes(footing, "base_inclination", 8, 20)
    if "path" not in wall:
        sometimes(wall, "length", 0.5, 1.1, 13)
    else:
        turn = draw.choice((-1, 1))
        bend = [[0, 0], [2, 0], {"to": [7, 5 * turn], "angle": 90 * turn}]
        sometimes(wall, "path", bend, [[0, 0], [9, 0], [2, 4.5 * turn]], [[0, 0], [5, 0], [6, turn], [6, 6 * turn]])
        sometimes(wall, "top", along((0, 0), (5, 2), (14, 2.2)), along((0, 1), (3, 0), (6, 1), (6, 0.2), (14, 0)))
    names = SETS[wall.get("type", "cantilever")]
    for name in draw.sample(names, min(draw.choice((0, 0, 1, 3, 8)), len(names))):
        sizes = {"diameter": draw.choice((6, 8, 10, 12, 16, 20, 25, 32, 40)) / 1000}
        sizes |= {"count": draw.randint(2, 14)} if name in COUNTED else {"spacing": draw.randint(50, 400) / 1000}
        wall.setdefault("bars", {})[name] = sizes
    return changes


def wall_of(seed, describe=described):
    """The project and its results, or None if the wall is refused."""
    changes = describe(seed) | {"design": QUICK}
    try:
        made = (pits.pit if "footing" not in changes else project)(**changes)
        return made, soutwb.analyse(made)
    except soutwb.InputError:
        return None
