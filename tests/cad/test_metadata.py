import FreeCAD

import soutwb
from tests.walls import ROOT


def test_freecad_reads_package_xml():
    package = FreeCAD.Metadata(str(ROOT / "package.xml"))
    (workbench,) = package.Content["workbench"]
    assert (package.Name, package.Version, workbench.Classname) == ("soutwb", soutwb.__version__, "SoutwbWorkbench")
    assert package.supportsCurrentFreeCAD() and workbench.supportsCurrentFreeCAD()
    assert all((ROOT / name).is_file() for name in (package.Icon, workbench.Icon, package.License[0]["file"]))
    assert [each["package"] for each in workbench.Depend] == ["numpy", "scipy", "matplotlib", "yaml", "ifcopenshell"]
