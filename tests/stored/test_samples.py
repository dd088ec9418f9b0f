"""What was saved in any released format opens with the same inputs. The samples are never written again."""

import json
import shutil

import FreeCAD
import pytest
import yaml
from pytest import approx

import soutwb
from soutwb import cad
from soutwb.cad import graph, objects
from soutwb.model.structure.wall import SLOPE, WALLS
from soutwb.version import FORMAT
from tests.stored.samples import CURRENT, HERE, PROJECTS, leaves, named, results_of


def test_every_format_has_samples_and_the_current_one_has_every_type_and_part():
    assert {each.parent.name for each in PROJECTS} == {f"format-{number}" for number in range(1, FORMAT + 1)}
    stored = [yaml.safe_load(each.read_text("utf-8")) for each in CURRENT.glob("*.yaml")]
    assert {each["format"] for each in stored} == {FORMAT}
    assert {each["wall"]["type"] for each in stored} == {*WALLS, SLOPE}
    assert {key for each in stored for key in each} >= set(objects.BY_KEY) - {"diagrams", "reinforcement", "slip"}


@pytest.mark.parametrize("path", PROJECTS, ids=named)
def test_a_project_file_keeps_every_value(path, tmp_path):
    soutwb.save(soutwb.load(path), tmp_path / "again.yaml")
    stored, again = (leaves(yaml.safe_load(each.read_text("utf-8"))) for each in (path, tmp_path / "again.yaml"))
    del stored[".format"]
    assert len(stored) > 20 and {place: again.get(place) for place in stored} == stored


@pytest.mark.parametrize("path", PROJECTS, ids=named)
def test_a_document_holds_the_wall_of_its_project_file_and_recomputes(path, tmp_path):
    document = FreeCAD.openDocument(str(shutil.copy(path.with_suffix(".FCStd"), tmp_path)))
    try:
        ours = [obj for obj in document.Objects if hasattr(obj, "Format")]
        assert len(ours) >= 6 and all(graph.key_of(obj) and obj.Format == FORMAT for obj in ours)
        assert cad.project_of(document.Wall) == soutwb.load(path)
        for obj in ours:
            obj.touch()
        document.recompute()
        assert not [obj.Name for obj in document.Objects if "Invalid" in obj.State]
        assert leaves(json.loads(document.Analysis.Results)) == approx(
            leaves(json.loads(json.dumps(results_of(path).as_dict())))
        )
    finally:
        FreeCAD.closeDocument(document.Name)


@pytest.mark.parametrize("path", sorted(HERE.glob("format-*/*.ifc")), ids=named)
def test_a_model_holds_the_wall_of_its_project_file(path):
    assert soutwb.load(path) == soutwb.load(path.with_suffix(".yaml"))
