"""A staged analysis on springs, here and in lythosspwa, on the same wall. `make bench` runs it with one BLAS thread."""

import copy
import sys
from collections.abc import Callable
from importlib.metadata import version

from lythosspwa.analysis_engine import AnalysisEngine, RetainingWall
from lythosspwa.beam_spring import BeamSpringAnalysis
from lythosspwa.config import DEFAULT_CONFIG
from timing import against, medians

import soutwb
from soutwb.engine.angles import cosd
from soutwb.engine.mechanics.pressure.coefficients import coulomb_active, coulomb_passive
from soutwb.engine.walls.embedded.analysis import characteristic_analysis, excavation_of
from soutwb.engine.walls.embedded.bending import largest
from soutwb.readers.projectfile import project_from

TARGET, ROUNDS, ELEMENTS = 5.0, 31, 200
DIG, EMBEDMENT, ANCHOR_DEPTHS = 8.0, 4.5, (1.5, 4.0)


def peer() -> tuple[Callable[[], dict], float]:
    """Its default wall, with no earthquake, no factor on the soil, and the water in front at the dig."""
    config = copy.deepcopy(DEFAULT_CONFIG)
    options = config["analysis_options"]
    options["is_seismic"] = False
    options["beam_spring"] |= {"embedment": EMBEDMENT, "element_size": (DIG + EMBEDMENT) / ELEMENTS}
    config["factors"] |= {"FS_cohesion": 1.0, "FS_friction_angle": 1.0}
    config["loads"]["water_level_passive"] = DIG
    wall = RetainingWall(config)
    engine = AnalysisEngine(wall)
    engine.run()
    return lambda: BeamSpringAnalysis(wall, engine).run(), wall.ei


def project(stiffness: float) -> soutwb.model.Project:
    """The same wall in the same five stages.

    The peer does not project Coulomb's coefficients, and its tendons stretch over their free length alone.
    """
    ka, kp = (each(38, 20) / cosd(20) for each in (coulomb_active, coulomb_passive))
    sand = {"unit_weight": 19.5, "saturated_unit_weight": 21, "friction_angle": 38, "kh": 30e3, "ka": ka, "kp": kp}
    anchor = {"inclination": 15, "spacing": 2.5, "bond_length": 4, "bar_diameter": 0.032, "tendon_area": 117e3 / 210e6}
    return project_from(
        {
            "design": {"code": "nf-p94", "theory": "rankine"},
            "layers": [sand],
            "ground": {"back": 0, "front": 0},
            "water": {"back": -4, "front": -DIG, "unit_weight": 9.81, "impermeable_level": -DIG - EMBEDMENT},
            "surcharges": [{"pressure": 15, "action": "permanent"}],
            "wall": {"type": "sheet-pile", "toe": -DIG - EMBEDMENT, "bending_stiffness": stiffness},
            "anchors": [
                anchor | {"name": f"A{rank}", "level": -depth, "free_length": 10 - 2 * rank}
                for rank, depth in enumerate(ANCHOR_DEPTHS)
            ],
            "stages": [{"excavate": -2}, {"install": "A0"}, {"excavate": -4.5}, {"install": "A1"}, {"excavate": -DIG}],
        }
    )


def main() -> int:
    theirs, stiffness = peer()
    wall = project(stiffness)
    found, stages = theirs(), characteristic_analysis(excavation_of(wall)).springs.stages
    sizes = (len(found["z_vals"]), len(found["stages"])), (len(stages[-1].loads.mesh.nodes), len(stages))
    if sizes[0] != sizes[1]:
        sys.exit(f"The two do not have the same nodes and stages: {sizes}")
    peer_time, staged, whole = medians(
        ROUNDS, theirs, lambda: characteristic_analysis(excavation_of(wall)), lambda: soutwb.analyse(wall)
    )
    ratio = peer_time / staged
    outcome = against(f"{TARGET:g}", ratio >= TARGET)
    print(f"Embedded wall, {sizes[0][0]} nodes, {sizes[0][1]} stages; medians of {ROUNDS} rounds")
    print(f"  lythosspwa {version('lythosspwa')}, staged analysis  {peer_time:6.1f} ms")
    print(f"  soutwb, staged analysis            {staged:6.1f} ms  {ratio:4.1f} times as fast; {outcome}")
    print(f"  soutwb, with every check           {whole:6.1f} ms  {peer_time / whole:4.1f} times as fast; no target")
    last = stages[-1]
    print("  Last stage, theirs and ours:")
    print(f"    moment        {found['m_max_abs']:6.1f} {largest(last.moment):6.1f} kN·m/m")
    print(f"    displacement  {1e3 * found['delta_max']:6.1f} {1e3 * largest(last.displacement):6.1f} mm")
    for rank, depth in enumerate(ANCHOR_DEPTHS):
        print(f"    anchor {rank + 1}      {found['anchor_forces'][depth]:6.1f} {last.supports[rank]:6.1f} kN/m")
    return 0


if __name__ == "__main__":
    sys.exit(main())
