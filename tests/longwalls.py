"""Long walls for the tests: the plain wall of `walls`, along a path or on a terrain."""

from math import hypot

from tests.walls import EXAMPLE, project

ROAD, HILLSIDE = (EXAMPLE.with_name(f"{name}-wall.yaml") for name in ("road", "hillside"))
QUICK = {"overall_stability": False}


def along(*points):
    return {"along": [list(each) for each in points]}


def long_wall(path=((0, 0), (24, 0)), **changes):
    """With no slip search, unless `design` asks for one."""
    wall = {"path": [list(each) if isinstance(each, tuple) else each for each in path]} | changes.pop("wall", {})
    return project(wall=wall, design=QUICK | changes.pop("design", {}), **changes)


def grid(level, xs=range(-8, 33, 4), ys=range(0, 31, 5)):
    """Survey points, with `level` a function of x and y."""
    return [[x, y, level(x, y)] for x in xs for y in ys]


def hump(x, y):
    """A bank that rises 2 m in 10 m from the crest at x = 12 m, and is gone 4 m to each side."""
    return max(1 - hypot(x - 12) / 4, 0) * min(y, 10) / 5
