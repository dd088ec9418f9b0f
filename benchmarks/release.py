"""This tree against release 0.7.1: checking the road wall, and what six variable loads on a crest add to a check.

The release is taken from the history. Each figure is taken in a new process on one core, after a small wall has loaded
the libraries. A check is the analysis and the text that `soutwb check` prints. The JSON, which writes
every formula, is timed apart. The least of the rounds counts, as a busy machine only adds time. Linux only.
"""

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from timing import against, medians, time_and_memory

import soutwb
from soutwb.export.summary import as_text
from soutwb.files import example
from soutwb.model import Load, Project

RELEASE, ROUNDS = "9664694", 7
ROOT = Path(__file__).resolve().parent.parent


def measure() -> None:
    """Prints the road wall's time, memory and time for its JSON; then the Guelma wall's times with 0 and 6 loads."""
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    road, bare = soutwb.load(example("road-wall")), soutwb.load(example("guelma"))
    checked = []

    def check(project: Project) -> None:
        checked[:] = [soutwb.analyse(project)]
        as_text(checked[0])

    check(replace(bare, design=road.design))
    on_road = *time_and_memory(lambda: check(road)), time_and_memory(checked[0].as_dict)[0]
    loads = [Load(name=f"Load {rank}", action="variable", horizontal=1 + rank, vertical=8 - rank) for rank in range(6)]
    loaded = replace(bare, loads=tuple(loads))
    print(json.dumps([*on_road, *medians(3, lambda: check(bare), lambda: check(loaded))]))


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
        rounds = [(taken(ROOT), taken(Path(release))) for _ in range(ROUNDS)]
    ours, theirs = ([min(figures) for figures in zip(*tree, strict=True)] for tree in zip(*rounds, strict=True))
    (time, memory, in_json, bare, loaded), (old_time, old_memory, old_in_json, old_bare, old_loaded) = ours, theirs
    print(f"This tree and commit {RELEASE}; the least of {ROUNDS} rounds, taken in turn")
    print(
        f"  road wall      {time:.2f} s and {old_time:.2f} s: {time / old_time:.2f} of the time;"
        f" {memory:.1f} MB and {old_memory:.1f} MB; "
        + against("half the time and no more memory", time <= old_time / 2 and memory <= old_memory)
    )
    print(f"    with its JSON: {(time + in_json) / (old_time + old_in_json):.2f} of the time; no target")
    print(
        f"  6 crest loads  {loaded:.0f} ms and {old_loaded:.0f} ms:"
        f" {loaded / bare:.1f} and {old_loaded / old_bare:.1f} times as long as none; "
        + against("under 2", loaded < 2 * bare)
    )


if __name__ == "__main__":
    measure() if sys.argv[1:] else main()
