"""The 200 m road wall against the same wall on 20 m: its path and its stations are divided by ten.

Each figure is taken in a new process, after a small wall has loaded the libraries. Added memory is how far the resident
set rises at its peak, so it counts what FreeCAD and IfcOpenShell hold too. Linux only.
"""

import json
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml
from timing import against, time_and_memory

import soutwb
from soutwb.files import example
from soutwb.model import Project
from soutwb.readers.projectfile import project_from

TARGET, ROUNDS = 12.0, 3
JOBS = "check", "FreeCAD build", "IFC export"


def road(length: float) -> Project:
    def scaled(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: scaled(each) for key, each in value.items()} | (
                {"along": [[station * length / 200, each] for station, each in value["along"]]}
                if "along" in value
                else {}
            )
        return [scaled(each) for each in value] if isinstance(value, list) else value

    data = scaled(yaml.safe_load(example("road-wall").read_text("utf-8")))
    data["wall"]["path"] = [[x * length / 200, y * length / 200] for x, y in data["wall"]["path"]]
    return project_from(data)


def job(name: str, folder: Path) -> Callable[[Project], object]:
    if name == "check":
        return soutwb.analyse
    if name == "IFC export":
        return lambda project: soutwb.save(project, folder / "wall.ifc")
    import FreeCAD

    from soutwb import cad

    def build(project: Project) -> None:
        document = FreeCAD.newDocument()
        cad.make_project(project, document)
        document.recompute()
        assert not document.Reinforcement.Shape.isNull()

    return build


def measure(name: str, length: float, folder: Path) -> None:
    run, project = job(name, folder), road(length)
    run(replace(soutwb.load(example("guelma")), design=project.design))
    (folder / "taken.json").write_text(json.dumps(time_and_memory(lambda: run(project))))


def taken(name: str, length: float) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, __file__, name, str(length), folder], check=True, stdout=subprocess.DEVNULL)
        return list(json.loads(Path(folder, "taken.json").read_text()))


def main() -> None:
    print(f"The road wall on 20 m and on 200 m; medians of {ROUNDS} rounds, taken in turn")
    for name in JOBS:
        rounds = [[*taken(name, 20), *taken(name, 200)] for _ in range(ROUNDS)]
        short_time, short_memory, long_time, long_memory = map(statistics.median, zip(*rounds, strict=True))
        ratios = long_time / short_time, long_memory / short_memory
        print(
            f"  {name:14} {short_time:5.2f} s and {long_time:5.2f} s: {ratios[0]:4.1f} times;"
            f" {short_memory:5.1f} MB and {long_memory:5.1f} MB: {ratios[1]:4.1f} times; "
            + against(f"{TARGET:g} at most", max(ratios) <= TARGET)
        )


if __name__ == "__main__":
    measure(sys.argv[1], float(sys.argv[2]), Path(sys.argv[3])) if sys.argv[1:] else main()
