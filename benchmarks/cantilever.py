"""The stability, the bearing and the concrete of a cantilever wall, here and in slipsurface-wall.

That program is under the AGPL. It is only run, through its public `RetainingWall`, and none of its code was read.
Each side goes from a dictionary of inputs to its results, with no file, figure or report. Its search for the shortest
heel is turned off, as ours has none. It lists its bars per metre, which ours leaves to the detailing; ours also checks
cracks and stresses in service, and writes out the working of each check.
"""

import json
import math
import tempfile
from importlib.metadata import version
from pathlib import Path
from typing import Any

from sizing import WALL, run
from slipsurface.wall.engine import RetainingWall
from timing import against, medians

import soutwb
from soutwb.engine.results.sections import Section
from soutwb.readers.projectfile import project_from

TARGET, ROUNDS, ROUNDS_WITH_SLIPS = 2.0, 101, 11
_STABILITY, _MEMBERS = ("sliding", "overturning", "eccentricity", "bearing"), ("stem", "toe", "heel")
_PEER_EARTH_FACTOR = 1.6
"""TS 500's, on the thrust of the soil and of the surcharge alike."""


def starter() -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as folder:
        run("example", "-o", str(path := Path(folder, "wall.lwall")))
        return dict(json.loads(path.read_text("utf-8")))


def theirs(config: dict[str, Any], with_slips: bool) -> dict[str, Any]:
    return dict(RetainingWall(config).run(with_heel=False, with_global=with_slips, with_design=True))


def ours(with_slips: bool) -> Section:
    return soutwb.analyse(project_from(WALL | {"design": {"overall_stability": with_slips}})).sections[0]


def assert_done(peer: dict[str, Any], section: Section, with_slips: bool) -> None:
    """Both made every check, chose bars, and searched for a slip only if they were asked to."""
    passed = {check.id for check in section.checks if check.status == "pass"}
    assert passed >= {*_STABILITY, *(f"{member}-{kind}" for member in _MEMBERS for kind in ("bending", "shear"))}
    assert section.steel.keys() >= {"stem back", "footing bottom", "footing top"}
    assert all(peer["stability"][name]["status"] == "OK" for name in _STABILITY)
    assert all(peer["design"]["sections"][member]["As_prov"] > 0 for member in _MEMBERS)
    assert ("overall" in passed) == bool((peer.get("global") or {}).get("found")) == with_slips


def shared_figures(peer: dict[str, Any], section: Section) -> list[tuple[str, float, float, float]]:
    """Where the methods are the same: the name, theirs, ours, and how far they may differ.

    The soil over the toe weighs 1 kN/m³ more there, and the stem's moment lacks that of the stem's own weight. The
    bearing capacities and the bars follow different rules.
    """
    found, stability = section.results, peer["stability"]
    eccentricity = next(check.effect or 0.0 for check in section.checks if check.id == "eccentricity")
    stem = next(member for member in section.members if member.key.value == "stem")
    moment = max(each.moment for name, each in stem.stations[0].forces.items() if stem.limits[name] == "characteristic")
    return [
        ("thrust, kN/m", peer["forces"]["H"], found["thrust"]["horizontal"], 1e-6),
        ("sliding factor", stability["sliding"]["value"], found["sliding"]["factor"], 0.005),
        ("overturning factor", stability["overturning"]["value"], found["overturning"]["factor"], 0.005),
        ("eccentricity, m", stability["eccentricity"]["value"], eccentricity, 0.02),
        ("Meyerhof's pressure, kPa", stability["bearing"]["demand"], found["base"]["meyerhof_pressure"], 0.005),
        ("stem's moment, kN·m/m", peer["design"]["sections"]["stem"]["Md"] / _PEER_EARTH_FACTOR, moment, 0.03),
    ]


def main() -> None:
    config = starter()
    for with_slips in (True, False):
        assert_done(theirs(config, with_slips), ours(with_slips), with_slips)
    figures = shared_figures(theirs(config, False), ours(False))
    assert all(math.isclose(peer, own, rel_tol=slack) for _, peer, own, slack in figures), figures
    print(f"Cantilever wall, 6 m, in slipsurface-wall {version('slipsurface-wall')} and here, in one process")
    peer_time, time = medians(ROUNDS, lambda: theirs(config, False), lambda: ours(False))
    print(
        f"  stability, bearing and concrete  {peer_time:6.1f} ms and {time:5.1f} ms  {peer_time / time:5.2f} times as "
        f"fast; {against(f'{TARGET:g}', peer_time / time >= TARGET)} (medians of {ROUNDS} rounds)"
    )
    peer_time, time = medians(ROUNDS_WITH_SLIPS, lambda: theirs(config, True), lambda: ours(True))
    print(
        f"  the same and the slip search     {peer_time:6.1f} ms and {time:5.1f} ms  {peer_time / time:5.2f} times as "
        f"fast; no target (medians of {ROUNDS_WITH_SLIPS} rounds)"
    )
    print("  Where the methods are the same, theirs and ours:")
    for name, peer, own, _ in figures:
        print(f"    {name:26} {peer:8.3f} {own:8.3f}")


if __name__ == "__main__":
    main()
