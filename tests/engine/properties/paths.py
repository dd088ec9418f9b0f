"""A wall laid along a path, and the same wall seen in a mirror or from its other end."""

from math import cos, radians, sin

from soutwb.model.structure.wall import COURSED, EMBEDDED
from tests.engine.properties.changes import each_record
from tests.engine.properties.draws import Dice, drawn


def _path(dice, legs):
    """Lines and arcs in turn, with a corner between them. Returns it with its length."""
    x, y, heading = dice.size(-5, 5), dice.size(-5, 5), dice.uniform(0, 360)
    path, total = [[x, y]], 0.0
    for rank in range(legs):
        length = dice.size(0.9, 1) if (rank, legs) == (0, 2) else dice.size(1.6, legs)
        turn = rank % 2 * dice.one_of(-1, 1) * dice.size(5, 6 * legs, 1)
        chord = length * sin(radians(turn) / 2) / (radians(turn) / 2) if turn else length
        x, y = x + chord * cos(radians(heading + turn / 2)), y + chord * sin(radians(heading + turn / 2))
        path.append({"to": [x, y], "angle": turn} if turn else [x, y])
        heading, total = heading + turn + dice.one_of(-1, 1) * dice.size(11, 10 * legs, 1), total + length
    return path, round(total, 6)


def _survey(dice, start, level):
    """A tilted and bumpy terrain. Its points are off any grid, so that it has only one triangulation."""
    east, north = dice.uniform(-0.02, 0.02), dice.uniform(-0.02, 0.02)
    offsets = [(x + dice.uniform(-2, 2), y + dice.uniform(-2, 2)) for x in range(-63, 64, 9) for y in range(-63, 64, 9)]
    return [
        [start[0] + x, start[1] + y, round(level + east * x + north * y + dice.uniform(-0.1, 0.1), 3)]
        for x, y in offsets
    ]


def along_a_path(family, seed, attempt, on_terrain):
    """The crest slopes, the foot steps, and the ground changes: as typed, or as a terrain has it."""
    data, dice = drawn(family, seed, attempt), Dice(f"path {family} {seed} {attempt}")
    wall, ground = data["wall"], data["ground"]
    wall["path"], length = _path(dice, 2 + seed % 3)
    wall["flip"], bend = dice.random() < 0.5, round(length * dice.uniform(0.2, 0.8), 2)

    def along(*values):
        return {"along": [[at, round(value, 6)] for at, value in zip((0, bend, length), values, strict=True)]}

    wall |= {"counterfort_thickness": 0.25} if family == "counterfort" else {}
    if family not in COURSED:
        wall["top"] = along(0.1, 0.3, 0.2)
        name, way = ("toe", -1) if family in EMBEDDED else ("height", 1)
        wall[name] = along(*(wall[name] + way * more for more in (0.1, 0.5, 0.3)))
    ground["front"] = along(*(ground["front"] + more for more in (0.2, 0, 0.1)))
    ground["back"] = along(-0.2, 0, -0.1)
    if on_terrain:
        ground["back_terrain"] = _survey(dice, wall["path"][0], -0.2)
        del ground["back"]
    return data, length


def _end(leg):
    return leg["to"] if isinstance(leg, dict) else leg


def mirrored(data):
    """About the X axis. What was on the left is on the right."""

    def image(leg):
        x, y = _end(leg)
        return {"to": [x, -y], "angle": -leg["angle"]} if isinstance(leg, dict) else [x, -y]

    wall, ground = data["wall"], data["ground"]
    terrains = {key: [[x, -y, z] for x, y, z in points] for key, points in ground.items() if key.endswith("terrain")}
    wall = wall | {"path": list(map(image, wall["path"])), "flip": not wall["flip"]}
    return data | {"wall": wall, "ground": ground | terrains}


def backwards(data, length):
    """The same wall in the same place, with its stations counted from the other end."""

    def counted_back(_, record):
        return record | {
            name: {"along": [[round(length - at, 6), each] for at, each in reversed(value["along"])]}
            for name, value in record.items()
            if isinstance(value, dict) and "along" in value
        }

    data, legs = each_record(data, counted_back), data["wall"]["path"]
    path = [_end(legs[-1])]
    for leg, before in zip(legs[:0:-1], legs[-2::-1], strict=True):
        path.append({"to": _end(before), "angle": -leg["angle"]} if isinstance(leg, dict) else _end(before))
    return data | {"wall": data["wall"] | {"path": path, "flip": not data["wall"]["flip"]}}


def facing_the_other_way(data):
    """A slope alone, mirrored about x = 0. A uniform load runs towards the higher end, wherever that is."""

    def image(key, record):
        lines = {name: [[-x, z] for x, z in reversed(each)] for name, each in record.items() if isinstance(each, list)}
        return (
            record | lines | ({"distance": -record["distance"] - record.get("width", 0)} if key == "surcharges" else {})
        )

    return each_record(data, image)
