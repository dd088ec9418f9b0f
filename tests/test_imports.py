"""What is loaded when FreeCAD starts, and what `soutwb check` loads for a wall. Each runs in a process of its own."""

import json
import subprocess
import sys

import pytest

from soutwb.model.structure.wall import FAMILY_OF_TYPE
from tests.walls import ROOT

HEAVY = "soutwb.engine", "soutwb.detailing", "soutwb.sizing", "soutwb.export"


def loaded_by(code):
    script = f"import json, sys\n{code}\nprint(json.dumps(list(sys.modules)))"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    return json.loads(next(line for line in reversed(done.stdout.splitlines()) if line.startswith("[")))


def test_freecad_starts_with_the_objects_and_none_of_the_engine_or_the_exports():
    modules = loaded_by("import FreeCAD, runpy; runpy.run_path('Init.py')")
    assert "soutwb.cad.objects" in modules
    assert [name for name in modules if name.startswith((*HEAVY, "scipy"))] == []


@pytest.mark.parametrize(
    ("example", "families"),
    [
        ("guelma", {"cantilever"}),
        ("gabion-wall", {"stacked"}),
        ("nailed-wall", {"nailed"}),
        ("cantilever-sheet-piles", {"embedded"}),
        ("slope", {"slope"}),
    ],
)
def test_a_check_loads_its_own_family_and_no_export(example, families):
    modules = loaded_by(f"from soutwb.cli import main; main(['check', 'resources/examples/{example}.yaml'])")
    folders = {name.split(".")[3] for name in modules if name.startswith("soutwb.engine.walls.")}
    assert folders & set(FAMILY_OF_TYPE.values()) == families
    unwanted = "soutwb.detailing", "soutwb.sizing", "soutwb.cad", "soutwb.engine.alignment.panels", "ifcopenshell"
    unwanted += tuple(f"soutwb.export.{name}" for name in ("note", "ifc", "drawing", "figures"))
    assert [name for name in modules if name.startswith(unwanted)] == []
    assert ("soutwb.engine.reinforcement" in modules) == (example == "guelma")
