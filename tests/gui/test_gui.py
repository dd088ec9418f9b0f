"""Starts FreeCAD under Xvfb as a user would, through InitGui.py, and reports each scenario that ran in it."""

import os
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

import soutwb
from scripts import launch
from tests.test_imports import HEAVY
from tests.walls import EXAMPLE

SCENARIOS = [path for path in sorted(Path(__file__).parent.glob("scenarios/*.py")) if path.stem != "conftest"]
NAMES = [name for path in SCENARIOS for name in re.findall(r"^def (test_\w+)", path.read_text("utf-8"), re.MULTILINE)]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("gui")


@pytest.fixture(scope="module")
def outcomes(folder):
    soutwb.save(soutwb.load(EXAMPLE), folder / "headless.FCStd")
    variables = {"SOUTWB_TEST_FOLDER": str(folder), "SOUTWB_SCENARIOS": os.pathsep.join(map(str, SCENARIOS))}
    run = launch.on_virtual_screen(Path(__file__).with_name("run_inside.py"), **variables)
    assert (folder / "report.xml").exists(), run.stdout + run.stderr
    found = {}
    for case in ElementTree.parse(folder / "report.xml").iter("testcase"):
        found.setdefault(case.get("name"), []).extend(f"{problem.tag}: {problem.text}" for problem in case)
    return found


@pytest.mark.parametrize("name", NAMES)
def test_in_the_window(outcomes, name):
    assert name in outcomes, outcomes
    if outcomes[name]:
        pytest.fail("\n".join(outcomes[name]), pytrace=False)


def test_the_window_opens_with_none_of_the_engine_or_the_exports(outcomes, folder):
    modules = (folder / "loaded.txt").read_text().split()
    assert {"soutwb.cad.objects", "soutwb.gui.views", "soutwb.gui.workbench"} <= set(modules)
    assert [name for name in modules if name.startswith(HEAVY)] == []


def test_the_demo_writes_its_files(tmp_path, capfd):
    assert launch.demo(tmp_path) == 0
    names = "drawing.dxf drawing.pdf note.html note.pdf schedule.csv wall.FCStd wall.ifc wall.png"
    assert sorted(each.name for each in tmp_path.iterdir()) == names.split()
    assert "Guelma wall: PASS" in capfd.readouterr().out
    assert soutwb.load(tmp_path / "wall.FCStd") == soutwb.load(EXAMPLE)
