"""This tree against release 0.7.1: checking the road wall, and what six variable loads on a crest add to a check.

The release is taken from the history. Each figure is taken in a new process on one core, after a small wall has loaded
the libraries. A check includes the JSON, so that texts which are written on demand are counted too. Linux only.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from timing import against, medians, time_and_memory

import soutwb
from soutwb.files import example
from soutwb.model import Load

RELEASE, ROUNDS = "9664694", 5
ROOT = Path(__file__).resolve().parent.parent


def measure() -> None:
    """Prints the road wall's time and memory, and the times of the Guelma wall with no crest load and with six."""
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    road, bare = soutwb.load(example("road-wall")), soutwb.load(example("guelma"))
    soutwb.analyse(replace(bare, design=road.design)).as_dict()
    on_road = time_and_memory(lambda: soutwb.analyse(road).as_dict())
    loads = [Load(name=f"Load {rank}", action="variable", horizontal=1 + rank, vertical=8 - rank) for rank in range(6)]
    loaded = replace(bare, loads=tuple(loads))
    on_crest = medians(5, lambda: soutwb.analyse(bare).as_dict(), lambda: soutwb.analyse(loaded).as_dict())
    print(json.dumps([*on_road, *on_crest]))


def taken(tree: Path) -> list[float]:
    command, variables = [sys.executable, __file__, "measure"], os.environ | {"PYTHONPATH": str(tree)}
    return list(json.loads(subprocess.run(command, env=variables, check=True, stdout=subprocess.PIPE).stdout))


def main() -> None:
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=False)
    if archive.returncode:
        print(f"The road wall is not timed, as this copy lacks commit {RELEASE}: fetch the whole history.")
        return
    with tempfile.TemporaryDirectory() as release:
        subprocess.run(["tar", "-x", "-C", release], input=archive.stdout, check=True)
        rounds = [[*taken(ROOT), *taken(Path(release))] for _ in range(ROUNDS)]
    time, memory, bare, loaded, old_time, old_memory, old_bare, old_loaded = map(
        statistics.median, zip(*rounds, strict=True)
    )
    print(f"This tree and commit {RELEASE}; medians of {ROUNDS} rounds, taken in turn")
    print(
        f"  road wall      {time:.2f} s and {old_time:.2f} s: {time / old_time:.2f} of the time;"
        f" {memory:.1f} MB and {old_memory:.1f} MB; "
        + against("half the time and no more memory", time <= old_time / 2 and memory <= old_memory)
    )
    print(
        f"  6 crest loads  {loaded:.0f} ms and {old_loaded:.0f} ms:"
        f" {loaded / bare:.1f} and {old_loaded / old_bare:.1f} times as long as none; "
        + against("under 2", loaded < 2 * bare)
    )


if __name__ == "__main__":
    measure() if sys.argv[1:] else main()
