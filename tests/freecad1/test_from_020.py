"""`make test-freecad1` has the window of FreeCAD 0.20 save these documents, from the code as it stands."""

import json
import zipfile

import FreeCAD
import pytest
from pytest import approx

from tests.stored.samples import CURRENT, leaves
from tests.walls import ROOT

SAVED = ROOT / "build" / "samples"


def volumes(document):
    return {
        obj.Name: obj.Shape.Volume
        for obj in document.Objects
        if getattr(obj, "Kinds", ()) and obj.Name != "Reinforcement"
    }


@pytest.mark.parametrize("name", sorted(each.name for each in CURRENT.glob("*.FCStd")))
def test_a_document_of_020_gives_the_same_results_and_solids(name):
    with zipfile.ZipFile(SAVED / name) as archive:
        assert b'ProgramVersion="0.20' in archive.read("Document.xml") and int(FreeCAD.Version()[0]) >= 1
    document = FreeCAD.openDocument(str(SAVED / name))
    try:
        results, solids = leaves(json.loads(document.Analysis.Results)), volumes(document)
        document.Analysis.Results = ""
        for obj in document.Objects:
            obj.touch()
        document.recompute()
        close = {at: approx(each, rel=1e-6, abs=1e-9) for at, each in results.items() if isinstance(each, float)}
        assert close and leaves(json.loads(document.Analysis.Results)) == results | close
        assert len(solids) >= 2 and volumes(document) == approx(solids, rel=1e-6, abs=1)
    finally:
        FreeCAD.closeDocument(document.Name)
