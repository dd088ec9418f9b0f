import FreeCAD
import FreeCADGui
import pytest

from soutwb.gui.translation import use_language
from tests.gui.driver import report, settle, window


@pytest.fixture(autouse=True)
def workbench():
    use_language("en")
    window().showNormal()
    window().resize(1800, 1000)
    FreeCADGui.activateWorkbench("SoutwbWorkbench")
    settle()
    report().clear()
    yield
    settle()
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
    settle()
    assert "Traceback" not in report().toPlainText(), report().toPlainText()
