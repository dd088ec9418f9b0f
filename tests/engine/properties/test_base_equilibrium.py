"""The ground under a base, each joint and the layers of a block give back what is put on them."""

import re
from itertools import pairwise
from math import cos, radians, sin, tan

from pytest import approx

from soutwb.engine.walls.registry import body_of
from soutwb.model.structure.wall import CELLS, COURSED, FACED
from soutwb.readers.projectfile import project_from
from tests.engine.properties.draws import ON_A_BASE, Dice, drawn
from tests.engine.properties.search import changed, first_accepted, for_each, for_each_sample, sample

CLOSE = {"rel": 1e-9, "abs": 1e-7}
_ALTERNATIVES = "wedge", "load excess", "anchor loss"
"""Kinds of force that only some combinations take."""
_EARTH = "earth", "compaction", "surcharge", "earthquake", "crack"


def area(diagram):
    """With its first moment, by trapezia."""
    points = diagram.profile.points
    pieces = [(b - a, a, b, p, q) for (a, p), (b, q) in pairwise(points)]
    return (
        sum(h * (p + q) / 2 for h, _, _, p, q in pieces),
        sum(h * (p * (2 * a + b) + q * (a + 2 * b)) / 6 for h, a, b, p, q in pieces),
    )


@for_each_sample(ON_A_BASE)
def test_the_contact_pressure_balances_the_forces(family, seed):
    """In every case. Where there is none, the wall floats or its resultant is off the base."""
    data, results = sample(family, seed)
    body = body_of(project_from(data))
    dip = radians(body.seat_tilt)
    assert results.sections[0].cases
    for case in results.sections[0].cases:
        forces = [each for each in case.forces if each.role.kind not in _ALTERNATIVES]
        vertical, horizontal = sum(f.vertical for f in forces), sum(f.horizontal for f in forces)
        normal = vertical * cos(dip) + horizontal * sin(dip)
        turning = sum(f.vertical * (f.x - body.toe) - f.horizontal * (f.level - body.pivot) - f.moment for f in forces)
        assert case.results["base"]["normal"] == approx(normal, **CLOSE)
        assert case.results["base"]["shear"] == approx(horizontal * cos(dip) - vertical * sin(dip), **CLOSE)
        contact = next((each for each in case.diagrams if each.id == "contact"), None)
        assert bool(contact) == (normal > 0 and 0 < turning / normal < body.width / cos(dip))
        if contact:
            force, moment = area(contact)
            assert min(contact.profile.ys) > -1e-9
            assert force / cos(dip) == approx(normal, **CLOSE)
            assert (moment - force * body.toe) / cos(dip) ** 2 == approx(turning, **CLOSE)


@for_each_sample(ON_A_BASE)
def test_the_forces_of_soil_and_water_are_those_of_their_diagrams(family, seed):
    cases = sample(family, seed)[1].sections[0].cases
    assert cases
    for case in cases:
        thrusts = [f for f in case.forces if f.role.kind in ("earth", "load thrust") and f.nature != "inertia"]
        waters = [f for f in case.forces if f.role.kind == "water"]
        for forces, names in ((thrusts, _EARTH), (waters, ("water", "hydrodynamic"))):
            areas = [(-1 if each.side == "front" else 1, *area(each)) for each in case.diagrams if each.id in names]
            assert sum(f.horizontal for f in forces) == approx(sum(way * a for way, a, _ in areas), abs=1e-4)
            assert sum(f.horizontal * f.level for f in forces) == approx(sum(way * m for way, _, m in areas), abs=1e-3)
        uplift = sum(f.vertical for f in case.forces if f.name == "Uplift")
        assert -uplift == approx(sum(area(each)[0] for each in case.diagrams if each.id == "uplift"), abs=1e-4)


def from_the_ledger(check, dip):
    """The normal force, the shear, and the distance of the resultant from the toe, from the forces of a check."""
    (table,) = (sheet.parts[0] for sheet in check.sheets() if sheet.title.startswith("Forces"))
    vertical = horizontal = turning = 0.0
    for name, *numbers in table.rows:
        h, z, v, a, factor = (each or 0.0 for each in numbers[:5])
        vertical, horizontal, own = vertical + factor * v, horizontal + factor * h, factor * (v * a - h * z)
        if match := re.search(r"couple of (\S+)", name):
            # The name shows a couple only to 0.01 kN·m/m; the row's moments have all of it.
            driving, resisting = (each or 0.0 for each in numbers[7:])
            assert own - (resisting - driving) == approx(factor * float(match[1]), abs=0.005 * factor + 1e-9)
            own = resisting - driving
        turning += own
    normal = vertical * cos(dip) + horizontal * sin(dip)
    return normal, horizontal * cos(dip) - vertical * sin(dip), turning / normal


@for_each_sample(COURSED, also=[("crib", 119), ("cellular", 105)])
def test_each_joint_is_checked_with_the_sum_of_the_forces_above_it(family, seed):
    """With the factors of the combination that governs there."""
    data, results = sample(family, seed)
    courses, dip, checks = data["wall"]["courses"], radians(data["wall"]["tilt"]), results.sections[0].checks
    slidings = [each for each in checks if each.id == "joint-sliding"]
    assert len(slidings) >= len(courses) - 1
    for check in slidings:
        assert check.effect == approx(abs(from_the_ledger(check, dip)[1]), **CLOSE)
    for check in (each for each in checks if each.id == "joint-crushing"):
        width = courses[int(match[1]) - 1 if (match := re.match(r"Under course (\d+)", check.formula)) else -1][1]
        normal, _, arm = from_the_ledger(check, dip)
        bearing = 2 * min(arm, width - arm)
        assert check.effect == (approx(normal / bearing, **CLOSE) if normal > 0 and bearing > 0 else None)


def in_dry_sand(family, seed):
    """The drawn wall, upright, under level ground and a permanent load. By Rankine, p = Ka (γ z + q)."""
    dice = Dice(f"sand {family} {seed}")
    weight, phi, load = dice.size(16, 21, 1), dice.size(26, 40, 1), dice.one_of(0, 10, 25)

    def draw(attempt):
        data = changed(drawn(family, seed, attempt), ground={"back": 0}, wall={"tilt": 0})
        return {key: data[key] for key in ("ground", "wall", "footing", "strips", "nails") if key in data} | {
            "design": {"code": "classic", "theory": "rankine", "overall_stability": False},
            "layers": [{"unit_weight": weight, "friction_angle": phi}],
            "surcharges": [{"pressure": load, "action": "permanent"}],
        }

    return *first_accepted(draw), weight, phi, load


def thrust(weight, phi, load, depth):
    """Down to a depth, with its moment about that level."""
    ka = tan(radians(45 - phi / 2)) ** 2
    return ka * (weight * depth**2 / 2 + load * depth), ka * (weight * depth**3 / 6 + load * depth**2 / 2)


@for_each(2, COURSED)
def test_the_line_of_thrust_balances_what_stands_on_each_joint(family, seed):
    data, results, weight, phi, load = in_dry_sand(family, seed)
    stone = 0.2 * 25 + 0.8 * 18 if family in CELLS else 25 if family == "masonry" else 0.7 * 25
    courses = data["wall"]["courses"]
    (line,) = (each for each in results.sections[0].cases[0].traces if each.id == "thrust")
    front, back, depth, weights = -courses[0][1], 0.0, 0.0, []
    for (height, width, setback), (x, level) in zip(courses, line.points[1:], strict=True):
        step = front + width - back
        weights += [(stone * height * width, front + width / 2), ((weight * depth + load) * step, back + step / 2)]
        depth += height
        moment = sum(force * at for force, at in weights) - thrust(weight, phi, load, depth)[1]
        assert (x, level) == approx((max(moment / sum(force for force, _ in weights), front - width / 2), -depth))
        front, back = front - setback, front + width


@for_each(4, FACED)
def test_the_rows_together_hold_the_thrust_on_the_facing(family, seed):
    """Times 1.35. Geogrid under the overburden holds just that, and nails 1.3 times as much or a little more."""
    data, results, weight, phi, load = in_dry_sand(family, seed)
    wall = data["wall"]
    if family == "nailed":
        (nail,), (table,) = data["nails"], results.sections[0].tables
        held = sum(row[4] for row in table.rows) * cos(radians(nail["inclination"])) / nail["spacing"]
        assert 1.3 - 1e-9 <= held / (1.35 * thrust(weight, phi, load, wall["height"])[0]) < 1.4
        return
    pushed = 1.35 * thrust(wall["fill_unit_weight"], wall["fill_friction_angle"], load, wall["height"])[0]
    grid = {key: data["strips"][0][key] for key in ("level", "interval", "count", "length")}
    plain = changed(data, wall={"tension_method": "simplified"}, strips=[grid | {"type": "geogrid", "strength": 90}])
    as_drawn, least = (
        sum(row[4] for row in each.sections[0].tables[0].rows) for each in (results, first_accepted(lambda _: plain)[1])
    )
    assert least == approx(pushed, rel=1e-9) and as_drawn > pushed - 1e-7
