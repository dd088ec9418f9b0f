"""Adds a family and a code to a copy of the package, by the steps of docs/architecture.md and nothing else."""

import json
import re
import shutil
import subprocess
import sys
from textwrap import dedent

import pytest
import yaml
from pytest import approx

import soutwb
from soutwb.readers.projectfile import project_from
from tests.walls import EXAMPLE, ROOT

STEP = re.compile(r"`(soutwb/[\w/]+\.py)`(?:(?!`soutwb/|```).)*```(python|diff)\n(.*?) *```", re.DOTALL)
GUELMA = yaml.safe_load(EXAMPLE.read_text("utf-8")) | {"anchors": []}


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    root = tmp_path_factory.mktemp("extended")
    for name in ("soutwb", "resources"):
        shutil.copytree(ROOT / name, root / name)
    steps = STEP.findall((ROOT / "docs" / "architecture.md").read_text("utf-8"))
    assert len(steps) == 8
    for name, language, block in steps:
        path, text = root / name, dedent(block)
        if language == "diff":
            old, new = ("\n".join(line[1:] for line in text.splitlines() if line[0] == sign) for sign in "-+")
            assert path.read_text("utf-8").count(old) == 1, name
            text = path.read_text("utf-8").replace(old, new)
        path.parent.mkdir(exist_ok=True)
        path.with_name("__init__.py").touch()
        path.write_text(text, "utf-8")
    return root


def python(root, code):
    done = subprocess.run([sys.executable, "-c", code], cwd=root, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return json.loads(next(line for line in reversed(done.stdout.splitlines()) if line.startswith(("[", "{"))))


def write(root, **changes):
    (root / "wall.yaml").write_text(yaml.safe_dump(GUELMA | {key: GUELMA[key] | new for key, new in changes.items()}))


def test_the_new_family_is_checked_sized_exported_and_built_in_freecad(extended):
    write(extended, wall={"type": "precast"})
    utilisations, sized, solids = python(
        extended,
        dedent("""
            import json, FreeCAD, soutwb
            from soutwb import cad
            wall = soutwb.load("wall.yaml")
            for suffix in "ifc", "html", "csv", "dxf":
                soutwb.save(wall, f"wall.{suffix}")
            new = cad.make_wall(type="precast", path=[[0, 0], [6, 0], [10, 3]])
            new.Document.recompute()
            built = [new.Document.Analysis.Verdict, len(new.Shape.Solids), new.Document.Reinforcement.Shape.isNull()]
            checks = {check.id: check.utilisation for check in soutwb.analyse(wall).checks}
            print(json.dumps([checks, [change.name for change in soutwb.size(wall).changes], built]))
        """),
    )
    assert utilisations == approx(
        {check.id: check.utilisation for check in soutwb.analyse(project_from(GUELMA)).checks}
    )
    assert sized == ["footing.heel"]
    assert solids == ["pass", 2, False]
    assert "IFCSTRUCTURALANALYSISMODEL" in (extended / "wall.ifc").read_text("utf-8")


def test_the_new_code_gives_its_factors_to_the_checks_and_its_title_to_the_note(extended):
    write(extended, design={"code": "office"})
    results = python(
        extended,
        'import json, soutwb; wall = soutwb.load("wall.yaml"); soutwb.save(wall, "wall.html")\n'
        "print(json.dumps(soutwb.analyse(wall).as_dict()))",
    )
    checks = results["sections"][0]["checks"]
    assert all(check["status"] != "not-checked" for check in checks if check["required"])
    assert results["factors"]["ultimate"]["sliding"] == 1.2
    assert "N′ tan δ/1.2" in next(check["formula"] for check in checks if check["id"] == "sliding")
    note = (extended / "wall.html").read_text("utf-8")
    assert "Our office" in note and f"× {50 / 1.2:.2f}" in note  # fyd in kN/cm²
