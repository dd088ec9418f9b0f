"""Sizing a cantilever wall, against one full run of slipsurface-wall on the same wall.

That program is under the AGPL. It is only run, through its documented command line, and none of its code was read.
"""

import contextlib
import io
import re
import tempfile
from importlib.metadata import version
from pathlib import Path

from slipsurface.wall.cli import main as command
from timing import against, medians

import soutwb
from soutwb.readers.projectfile import project_from

TARGET, ROUNDS = 3.0, 7
WALL = {
    "layers": [
        {"name": "Fill", "bottom": -6, "unit_weight": 18, "friction_angle": 32},
        {"name": "Ground", "unit_weight": 19, "friction_angle": 30, "cohesion": 5},
    ],
    "ground": {"back": 0, "front": -4.8},
    "surcharges": [{"pressure": 10}],
    "wall": {"height": 5.3, "top_thickness": 0.3, "back_batter": 0.3, "steel_strength": 420e3, "cover": 0.05},
    "footing": {"toe": 1.2, "heel": 3.0, "thickness": 0.7, "friction_angle": 20.1, "adhesion": 3.35, "cover": 0.06},
}
"""The peer's starter project, but that the soil over the toe is fill too."""


def run(*arguments: str) -> str:
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        command(list(arguments))
    return printed.getvalue()


def main() -> None:
    project = project_from(WALL)
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "wall.lwall"))
        run("example", "-o", path)
        printed, sized = run("run", path), soutwb.size(project)
        peer_time, time = medians(ROUNDS, lambda: run("run", path), lambda: soutwb.size(project_from(WALL)))
    results, ratio = soutwb.analyse(project).sections[0].results, time / peer_time
    print(f"Cantilever wall, 6 m; medians of {ROUNDS} rounds, in one process")
    print(f"  slipsurface-wall {version('slipsurface-wall')}, one full run  {peer_time:6.0f} ms")
    print(
        f"  soutwb, sizing with {sized.trials} trials        {time:6.0f} ms  as long as {ratio:.2f} runs; "
        + against(f"{TARGET:g} at most", ratio <= TARGET)
    )
    print("  Factors of the wall as given, theirs and ours:")
    for title, group in (
        ("Sliding", "sliding"),
        ("Overturning", "overturning"),
        ("Global stability (Bishop)", "overall"),
    ):
        found = re.search(rf"{re.escape(title)} +([\d.]+)", printed)
        print(f"    {group:12} {found[1] if found else '?':>5} {results[group]['factor']:5.2f}")


if __name__ == "__main__":
    main()
