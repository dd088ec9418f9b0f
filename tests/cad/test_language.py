"""Documents in French, and documents that change language."""

import json

import FreeCAD

from soutwb import cad
from soutwb.cad import graph
from soutwb.language import speaking


def titles(doc):
    return [each["title"] for each in json.loads(doc.Analysis.Results)["sections"][0]["checks"]]


def test_new_objects_have_french_labels_and_english_names(doc):
    with speaking("fr"):
        wall = cad.make_wall(doc)
        anchor, layer = cad.make_anchor(wall, name="Anchor"), cad.make_layer(wall)
        layer.Typical = "dense-sand"
        doc.recompute()
    assert [doc.getObject(name).Label for name in ("Wall", "Footing", "Layer")] == ["Mur", "Semelle", "Sol"]
    assert (anchor.Label, layer.Label, doc.SlipSurface.Label) == ("Anchor", "Sable dense", "Surface de glissement")
    assert doc.Analysis.Label.startswith("Analyse\xa0: ") and doc.Analysis.Verdict in ("pass", "fail", "incomplete")


def test_stages_are_labelled_in_french(doc):
    with speaking("fr"):
        wall = cad.make_wall(doc, type="diaphragm")
        stage = cad.make_stage(wall)
    assert stage.Label == "Phase 1" and cad.project_of(wall).stages[0].name == "Stage 1"


def test_a_document_reopened_in_french_has_french_tooltips_and_results(doc, tmp_path):
    cad.make_wall(doc)
    doc.recompute()
    assert "Sliding" in titles(doc)
    doc.saveCopy(str(tmp_path / "wall.FCStd"))
    with speaking("fr"):
        again = FreeCAD.openDocument(str(tmp_path / "wall.FCStd"))
        try:
            assert again.Footing.getDocumentationOfProperty("Heel").startswith("Talon\xa0: débord")
            assert again.Footing.getDocumentationOfProperty("Wall").startswith("Le mur")
            assert (again.Analysis.Verdict, again.Analysis.Results) == ("outdated", "")
            again.recompute()
            assert again.Analysis.Label == "Analysis\xa0: SATISFAIT" and "Glissement" in titles(again)
            assert cad.project_of(graph.walls(again)[0]) == cad.project_of(doc.Wall)
        finally:
            FreeCAD.closeDocument(again.Name)
