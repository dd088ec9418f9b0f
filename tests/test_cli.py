"""The installed command, run as a user runs it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.walls import CASES, EXAMPLE


def soutwb(*arguments, **variables):
    command = [Path(sys.executable).with_name("soutwb"), *arguments]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | variables, check=False)


@pytest.mark.parametrize(("case", "status", "word"), [("guelma", 0, "PASS"), ("guelma-water", 1, "FAIL")])
def test_check(case, status, word):
    run = soutwb("check", CASES / f"{case}.yaml", PYTHONIOENCODING="ascii")
    assert run.returncode == status
    assert run.stdout.splitlines()[0].endswith(word)


def test_bad_input_gives_one_line():
    run = soutwb("check", "--json", CASES / "steep-fill.yaml")
    assert (run.returncode, run.stdout, run.stderr.count("\n")) == (2, "", 1)
    assert all(word in run.stderr for word in ("ground.back", "40.0°", "30°"))


@pytest.mark.parametrize("name", ["wall.yaml", "wall.FCStd"])
def test_an_exported_wall_gives_the_same_json(tmp_path, name):
    assert soutwb("export", EXAMPLE, "-o", tmp_path / name).returncode == 0
    assert [each.name for each in tmp_path.iterdir()] == [name]
    again, first = (json.loads(soutwb("check", "--json", path).stdout) for path in (tmp_path / name, EXAMPLE))
    assert again == first


def test_exporting_a_failing_wall_succeeds_and_says_that_it_fails(tmp_path):
    run = soutwb("export", CASES / "overturned.yaml", "-o", tmp_path / "wall.ifc", "--schema", "ifc4")
    assert (run.returncode, "FAIL" in run.stdout) == (0, True)
    assert "FILE_SCHEMA(('IFC4'))" in (tmp_path / "wall.ifc").read_text()


@pytest.mark.parametrize(
    ("source", "target", "words"),
    [
        ("wall.yaml", "wall.step", "allowed: .ifc"),
        ("wall.yaml", "nowhere/wall.html", "cannot be written"),
        ("wall.yaml", "wall.yaml", "input file"),
        ("absent.yaml", "wall.html", "cannot be read"),
        ("text.FCStd", "wall.html", "not a FreeCAD document"),
    ],
)
def test_an_export_that_cannot_be_made_writes_nothing(tmp_path, source, target, words):
    for name in ("wall.yaml", "text.FCStd"):
        shutil.copy(EXAMPLE, tmp_path / name)
    run = soutwb("export", tmp_path / source, "-o", tmp_path / target)
    assert (run.returncode, words in run.stderr, "Traceback" in run.stderr) == (2, True, False)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == 2 * [EXAMPLE.read_bytes()]


def test_compare_prints_every_code():
    run = soutwb("compare", EXAMPLE)
    codes, verdicts = (line.split() for line in run.stdout.splitlines()[:2])
    assert (run.returncode, len(codes), verdicts[:2]) == (0, 7, ["Verdict", "PASS"])
    compared = json.loads(soutwb("compare", "--json", EXAMPLE).stdout)
    assert list(compared) == codes and compared["classic"] == json.loads(soutwb("check", "--json", EXAMPLE).stdout)


def test_a_console_with_no_signs_gets_them_spelt_out():
    assert "?" not in (text := soutwb("check", EXAMPLE, PYTHONIOENCODING="ascii").stdout) and " <= " in text
    assert "verifier" in soutwb("--language", "fr", "--help", PYTHONIOENCODING="ascii").stdout.lower()
