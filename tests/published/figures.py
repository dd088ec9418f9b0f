"""Each published figure beside ours. `python -m tests.published.figures` prints the table of docs/verification.md."""

import csv
from math import atan, cos, degrees, radians, tan
from pathlib import Path
from typing import NamedTuple

import numpy as np

import soutwb
from soutwb.engine.mechanics.beam.mesh import Mesh
from soutwb.engine.mechanics.beam.on_springs import Beam, Springs
from soutwb.engine.mechanics.pressure import coefficients as k
from soutwb.engine.mechanics.pressure.caquot import caquot_kerisel
from soutwb.engine.mechanics.pressure.theories import active_coefficients
from soutwb.engine.standards.ec2 import bending
from soutwb.engine.standards.ec2.annex import RECOMMENDED
from soutwb.engine.standards.ec2.shear import axial_stress, shear_strength
from soutwb.engine.standards.ec7.bearing import bearing_factors
from soutwb.engine.standards.ec8.earth_pressure import mononobe_okabe, mononobe_okabe_passive
from tests.published.other_families import SOURCES
from tests.walls import CASES, NO_FOOTING, analysed


class Figure(NamedTuple):
    source: str
    name: str
    published: float
    ours: float
    tolerance: float = 0.005

    @property
    def difference(self):
        return self.ours / self.published - 1


def case(name):
    return soutwb.analyse(soutwb.load(CASES / f"{name}.yaml"))


def tables():
    lines = Path(__file__).with_name("kerisel-absi.csv").read_text("utf-8").splitlines()
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        sense = k.PASSIVE if row.pop("state") == "passive" else k.ACTIVE
        phi, friction, slope, lean, published = map(float, row.values())
        horizontal = caquot_kerisel(sense, phi, friction * phi, slope * phi, lean)
        total = horizontal * cos(radians(lean)) ** 2 / cos(radians(lean - sense * friction * phi))
        name = f"K{'p' if sense > 0 else 'a'}, φ {phi:g}°, δ/φ {friction:.2g}, β/φ {slope:g}, λ {lean:g}°"
        yield Figure("Kérisel", name, published, total, 0.02)


def guelma():
    dry, wet = (case(name).sections[0].results for name in ("guelma", "guelma-water"))
    yield Figure("Guelma", "dry: thrust", 68.52, dry["thrust"]["horizontal"])
    yield Figure("Guelma", "dry: its height, m", 1.511, dry["thrust"]["height"])
    yield Figure("Guelma", "dry: passive force", 134.72, dry["passive"]["horizontal"])
    yield Figure("Guelma", "water 2 m down: effective thrust", 49.26, wet["thrust"]["horizontal"])
    yield Figure("Guelma", "water 2 m down: its height, m", 1.659, wet["thrust"]["height"])


def jrc():
    results = case("jrc-sloping-fill")
    section = results.sections[0]
    values, forces = section.results, {force.name: force for force in section.cases[0].forces}
    earth, live = forces["Earth thrust"], forces["Thrust of variable surcharge"]
    weight, fill, along = values["wall"]["weight"], forces["Soil and water over the heel"].vertical, cos(radians(20))
    yield Figure("JRC", "Ka, along the slope", 0.365, values["coefficients"][0]["ka"] / along)
    yield Figure("JRC", "weight of the wall", 183, weight)
    yield Figure("JRC", "weight of the fill", 274, fill)
    yield Figure("JRC", "thrust of the soil", 201, earth.horizontal / along)
    yield Figure("JRC", "thrust of the surcharge", 13.9, live.horizontal / along)
    yield Figure("JRC", "horizontal force", 202, values["thrust"]["horizontal"])
    yield Figure("JRC", "normal force, without the surcharge on the heel", 530.5, values["base"]["normal"] - 5 * 2.25)
    yield Figure(
        "JRC", "design horizontal force", 274.6, {check.id: check for check in results.checks}["sliding"].effect
    )
    yield Figure("JRC", "design normal force", 716.9, 1.35 * (weight + fill + earth.vertical) + 1.5 * live.vertical)


def bond_wall(phi):
    """δ is 30° in both combinations. With no footing, the thrust acts on the real back."""
    return {
        "layers": [{"unit_weight": 19, "friction_angle": 36, "active_friction_ratio": 30 / phi}],
        "ground": {"back": [[0, 0], [100, 25]], "front": -4},
        "surcharges": [{"pressure": 10}],
        "wall": {
            "type": "gravity",
            "height": 4,
            "top_thickness": 1,
            "front_batter": 0.5,
            "back_batter": 0.5,
            "unit_weight": 24,
        },
        "footing": NO_FOOTING | {"friction_angle": 40},
        "design": {"code": "ec7-da1", "theory": "ec7-annex-c"},
    }


def bond():
    def check(section, name, combination):
        return next(each for each in section.checks if each.id == name and each.combination.startswith(combination))

    first = analysed(**bond_wall(36)).sections[0]
    second = analysed(**bond_wall(degrees(atan(tan(radians(36)) / 1.25)))).sections[0]
    factored = next(each for each in second.cases if each.name.startswith("tan φ/1.25"))
    earth = next(force for force in factored.forces if force.name == "Earth thrust")
    surcharge = active_coefficients("ec7-annex-c", 36, 30, degrees(atan(1 / 4)), degrees(atan(1 / 8))).kq
    yield Figure("Bond", "combination 1: Kaγ", 0.304, first.results["coefficients"][0]["ka"])
    yield Figure("Bond", "combination 1: Kaq", 0.297, surcharge)
    yield Figure("Bond", "combination 2: Kaγ", 0.385, earth.horizontal / (19 * 4**2 / 2))
    yield Figure("Bond", "combination 2: horizontal thrust of the soil", 58.6, earth.horizontal)
    yield Figure("Bond", "combination 2: vertical thrust of the soil", 44.4, earth.vertical)
    sliding = check(second, "sliding", "DA1-2")
    yield Figure("Bond", "combination 2: horizontal force", 78.2, sliding.effect)
    yield Figure("Bond", "combination 2: resistance to sliding", 136.4, sliding.resistance)
    yield Figure("Bond", "combination 1: resistance to sliding", 171.8, check(first, "sliding", "DA1-1").resistance)
    toppling = check(second, "overturning", "DA1-2")
    yield Figure("Bond", "combination 2: driving moment, kN·m/m", 117.3, toppling.effect)
    yield Figure("Bond", "combination 2: resisting moment, kN·m/m", 251.4, toppling.resistance)


def earthquake():
    das, theta = case("mononobe-okabe").sections[0].results, degrees(atan(0.24 / 1.12))
    yield Figure("Das", "static thrust, horizontal", 36.10, das["thrust"]["horizontal"])
    yield Figure("Das", "thrust at kh = 0.2, horizontal", 54.1, das["seismic"]["thrust_horizontal"])
    yield Figure("EN 1998-5", "Kae at kh = 0.24, kv = 0.12", 0.4856, mononobe_okabe(30, 0, theta))
    yield Figure("EN 1998-5", "Kpe", 2.6, mononobe_okabe_passive(30, theta))


def bearing():
    for name, published, ours in zip(("Nq", "Nc", "Nγ"), (18.40, 30.14, 18.07), bearing_factors(30, 1.8), strict=True):
        yield Figure("MUR 73", f"{name} at 30°", published, ours)


def concrete():
    strip = 0.56, 0.6, 0.0, 20e3 / 1.5, 500e3 / 1.15
    yield Figure("GEO5", "MRd, kN·m/m", 933.56, bending.moment_resistance(43.982e-4, *strip), 0.001)
    yield Figure("GEO5", "VRd,c", 268.85, shear_strength(43.982e-4, 0.56, 20e3, 0.0, RECOMMENDED) * 0.56, 0.001)
    yield Figure("GEO5", "required steel, cm²/m", 14.951, 1e4 * bending.required_steel(348.11, *strip), 0.002)
    sigma_cp = axial_stress(100 / 0.1, 0.2, 40e3, RECOMMENDED)
    shear = shear_strength(0.0, 0.175, 40e3, sigma_cp, RECOMMENDED) * 0.1 * 0.175
    yield Figure("EC2 examples", "VRd,c under an axial force, kN", 24.082, shear, 0.001)


def cerema():
    first, second, third, fourth = (case(f"cerema-{rank}") for rank in (1, 2, 3, 4))
    for rank, results, key, published, tolerance in (
        (1, first, "limit_equilibrium.embedment", 5.9, 0.005),
        (1, first, "limit_equilibrium.moment", 450.9, 0.005),
        (1, first, "limit_equilibrium.shear", 128.6, 0.005),
        (2, second, "coefficients.2.kh", 63e3, 0.005),
        (2, second, "limit_equilibrium.embedment", 3.35, 0.02),
        (2, second, "limit_equilibrium.moment", 134, 0.1),
        (2, second, "limit_equilibrium.shear", 123, 0.1),
        (2, second, "limit_equilibrium.support_force", 164, 0.1),
        (2, second, "springs.moment", 51.1, 0.1),
        (2, second, "springs.shear", 66, 0.1),
        (2, second, "springs.support_forces.0", 97, 0.1),
        (3, third, "coefficients.0.kh", 38094, 0.005),
        (3, third, "seepage.toe_pressure", 95.6, 0.02),
        (3, third, "seepage.gradient", 0.59, 0.03),
        (3, third, "springs.passive_ratio", 0.618, 0.05),
        (3, third, "heave.resistance", 1340, 0.06),
        (4, fourth, "limit_equilibrium.embedment", 6.09, 0.005),
        (4, fourth, "limit_equilibrium.moment", 350.9, 0.01),
        (4, fourth, "limit_equilibrium.shear", 100.8, 0.005),
    ):
        ours = next(each.value for each in results.sections[0].values if each.key == key)
        yield Figure("Cerema", f"example {rank}: `{key}`", published, ours, tolerance)
    resistances = {check.id: check.resistance for check in second.checks}
    for name, published in (("tendon", 400), ("bond", 191), ("creep", 133)):  # the Guide rounds 804 mm² to 800
        yield Figure(
            "Cerema",
            f"example 2: resistance of the anchor, {name}, kN",
            published,
            resistances[f"anchor-{name}"],
            0.006,
        )


def on_springs(mesh, modulus, rest, passive, forces):
    """A beam of 1042 kN·m²/m between two rows of springs that cannot pull: its displacement and greatest moment."""
    beam, signed = Beam(mesh, 1042), np.array([[1], [-1]]) * mesh.lengths
    limits = 0 * signed, signed * passive
    parts = np.tile(modulus * mesh.lengths, 2), signed * rest, np.minimum(*limits), np.maximum(*limits)
    springs = Springs(np.tile(mesh.owners, 2), *map(np.ravel, parts))
    assert beam.settle(springs, forces, 0.0)
    moments = mesh.moments(forces + np.bincount(springs.nodes, springs.forces(beam.displacement)), 0.0)
    return beam.displacement, np.abs(moments).max()


def deltares():
    mesh = Mesh(0, -20, 0.1)
    moved, moment = on_springs(mesh, 5, 100, 1e4, 10.0 * (np.abs(mesh.nodes + 10) < 1e-6))
    yield Figure("D-Sheet", "1-1: greatest displacement, m", 0.117983, moved.max())
    yield Figure("D-Sheet", "1-1: displacement of the top, m", 0.0306288, -moved[0], 0.025)
    yield Figure("D-Sheet", "1-1: displacement of the toe, m", 0.03005, -moved[-1])
    yield Figure("D-Sheet", "1-1: moment, kN·m/m", 11.6479, moment)

    mesh = Mesh(0, -12, 0.06, [-2])
    depths = -mesh.centres
    stress = 10 + 8 * np.array([depths, depths])
    moved, moment = on_springs(mesh, 50, stress, 100 * stress, mesh.at_nodes(10 * np.minimum(depths, 2)))
    yield Figure("D-Sheet", "2-1: displacement of the top, m", 0.0818676, moved[0])
    yield Figure("D-Sheet", "2-1: displacement of the toe, m", 0.198649, moved[-1])
    yield Figure("D-Sheet", "2-1: moment, kN·m/m", 9.0486, moment)


def other_families():
    return (Figure(source, *row) for source, rows in SOURCES.items() for row in rows())


def figures():
    groups = guelma, jrc, bond, earthquake, bearing, concrete, cerema, deltares, other_families, tables
    return [figure for group in groups for figure in group()]


def table():
    rows = (
        f"| {each.source} | {each.name} | {each.published:g} | {each.ours:.{5 if each.ours > 1e4 else 4}g} | "
        f"{round(100 * each.difference, 1) + 0.0:+.1f} % |"
        for each in figures()
    )
    return "\n".join(["| source | value | published | ours | difference |", "| --- | --- | --- | --- | --- |", *rows])


if __name__ == "__main__":
    print(table())
