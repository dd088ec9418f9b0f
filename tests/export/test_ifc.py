import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.element as util
import ifcopenshell.util.shape
import ifcopenshell.validate
import pytest
from pytest import approx

import soutwb
from soutwb.detailing.assembly import elements
from soutwb.detailing.takeoff.schedule import schedule, total
from tests import pits
from tests.ifcfiles import faults, mesh, off_template, unmet, written
from tests.walls import EMBANKMENT, EXAMPLE, NO_FOOTING, ROOT, project

NAME = "<b>l'été</b>"


@pytest.fixture(scope="module", params=["IFC4X3", "IFC4"])
def model(request, tmp_path_factory):
    wall = replace(soutwb.load(EXAMPLE), name=NAME)
    model = written(wall, tmp_path_factory.mktemp("ifc") / "wall.ifc", schema=request.param)
    assert model.schema == request.param
    return model


def test_valid_with_express_rules_the_ids_and_the_templates(model):
    assert faults(model) == [] == unmet(model) == off_template(model)


def test_a_broken_express_rule_is_seen(model):
    broken = ifcopenshell.file(schema=model.schema)
    broken.createIfcDirection((0.0, 0.0, 0.0))
    assert ["MagnitudeGreaterZero" in each["attribute"] for each in faults(broken)] == [True]


def test_entities(model):
    counts = {"IfcSite": 1, "IfcWall": 1, "IfcFooting": 1, "IfcTendon": 4, "IfcTendonAnchor": 8, "IfcPipeSegment": 3}
    assert {name: len(model.by_type(name)) for name in counts} == counts
    wall = model.by_type("IfcWall")[0]
    assert wall.Name == NAME
    assert util.get_predefined_type(wall) == ("RETAININGWALL" if model.schema == "IFC4X3" else "Retaining wall")
    assert len(model.by_type("IfcDistributionSystem")[0].IsGroupedBy[0].RelatedObjects) == 3
    (whole,) = model.by_type("IfcElementAssembly")
    assert whole.Name == NAME and util.get_pset(whole, "Soutwb_Verdict", "Verdict") == "pass"
    for element in set(model.by_type("IfcElement")) - {whole}:
        assert util.get_aggregate(element) == (None if element.Name == "Clayey sand" else whole)
        assert util.get_type(element) or element.is_a() in ("IfcEarthworksFill", "IfcGeotechnicalStratum")
        assert util.get_container(element).is_a("IfcSite")
        assert util.get_material(element).Name
        assert util.get_psets(element, qtos_only=True)
        assert element.is_a("IfcReinforcingBar") or len(mesh(element)[0]) >= 8  # the bars have their own test


@pytest.mark.parametrize(
    ("entity", "volume", "low", "high"),
    [
        ("IfcWall", 0.3 * 4.95 * 8, (0, -0.4, -4.95), (8, 0, 0)),
        ("IfcFooting", 2.7 * 0.45 * 8, (0, -1.05, -5.4), (8, 1.65, -4.95)),
    ],
)
def test_concrete_is_extruded_to_size(model, entity, volume, low, high):
    product = model.by_type(entity)[0]
    assert product.Representation.Representations[0].Items[0].is_a("IfcExtrudedAreaSolid")
    points, meshed = mesh(product)
    assert (meshed, *points.min(axis=0), *points.max(axis=0)) == approx((volume, *low, *high))
    assert util.get_pset(product, f"Qto_{entity[3:]}BaseQuantities")["NetVolume"] == approx(volume)


def test_bars_repeat_a_swept_disc_inside_the_concrete(model):
    sets = model.by_type("IfcReinforcingBar")
    assert len(sets) >= 9 and len({each.Tag for each in sets}) == len(sets)
    for bars in sets:
        items, quantities = bars.Representation.Representations[0].Items, util.get_psets(bars, qtos_only=True)
        assert items[0].MappingSource.MappedRepresentation.Items[0].Radius == approx(bars.NominalDiameter / 2)
        rods = sum(len(each.MappingSource.MappedRepresentation.Items) for each in items)
        assert quantities["Qto_ReinforcingElementBaseQuantities"]["Count"] == rods
        assert bars.Name.startswith(f"{bars.Tag}: ")
        points, _ = mesh(bars)
        assert len(points) >= 8
        assert (points > (0.039, -1.011, -5.361)).all() and (points < (7.961, 1.611, -0.039)).all()


def test_bars_are_assigned_to_a_host_that_keeps_its_body(model):
    for bars in model.by_type("IfcReinforcingBar"):
        (host,) = (each.RelatingProduct for each in bars.HasAssignments)
        assert host.is_a({"stem": "IfcWall", "footing": "IfcFooting"}[util.get_pset(bars, "Soutwb_BarSet", "Host")])
        assert host.Representation and not host.IsDecomposedBy and not host.HasOpenings


def test_the_bars_add_up_to_the_schedule(model):
    wall = soutwb.load(EXAMPLE)
    rows = schedule(elements(wall, soutwb.analyse(wall)))
    sets = {
        each: util.get_pset(each, "Qto_ReinforcingElementBaseQuantities") for each in model.by_type("IfcReinforcingBar")
    }
    assert [sum(each[name] for each in sets.values()) for name in ("Count", "Length", "Weight")] == approx(total(rows))
    assert {each.Tag for each in sets} == {row.mark for row in rows}
    for bars, each in sets.items():  # 0.00617 kg a metre for each mm² of diameter
        assert each["Weight"] == approx(each["Length"] * 6165 * bars.NominalDiameter**2, rel=1e-3)


def test_materials_and_soil_carry_what_the_checks_took(model):
    footing, tendon, bars = (model.by_type(each)[0] for each in ("IfcFooting", "IfcTendon", "IfcReinforcingBar"))
    concrete = util.get_psets(util.get_material(footing))
    assert concrete["Pset_MaterialConcrete"]["CompressiveStrength"] == 30e3
    assert concrete["Pset_MaterialMechanical"]["YoungModulus"] == approx(33e6, rel=0.01)  # table 3.1 of EN 1992-1-1
    assert util.get_pset(footing, "Qto_FootingBaseQuantities", "NetWeight") == approx(2.7 * 0.45 * 8 * 24e3 / 9.81)
    general = util.get_pset(footing, "Pset_ConcreteElementGeneral")
    assert [general[each] for each in ("StrengthClass", "ExposureClass", "ConcreteCover")] == ["C30/37", "XC2", 0.05]
    for steel in (tendon, bars):
        assert util.get_psets(util.get_material(steel))["Pset_MaterialSteel"]["YieldStress"] == 500e3
    (soil,) = (util.get_pset(each, "Soutwb_Soil") for each in model.by_type("IfcElement") if each.Name == "Clayey sand")
    assert [soil[each] for each in ("UnitWeight", "FrictionAngle", "Cohesion")] == [20, 30, 5]


def test_results(model):
    sets = util.get_psets(model.by_type("IfcWall")[0])
    assert sets["Soutwb_Verdict"]["Verdict"] == "pass"
    assert sets["Soutwb_Results"]["wall.weight"] == approx(64.8)
    assert sets["Soutwb_Check_bearing"]["Resistance"] == 180


def test_a_failing_gravity_wall_says_so_in_the_default_schema(tmp_path):
    model = written(project(wall={"type": "gravity"}, footing=NO_FOOTING), tmp_path / "wall.ifc")
    assert model.schema == "IFC4X3"
    assert util.get_pset(model.by_type("IfcWall")[0], "Soutwb_Verdict")["Verdict"] == "fail"
    assert not model.by_type("IfcFooting") and not model.by_type("IfcReinforcingBar")
    assert faults(model) == []


WITHOUT = """
import sys
sys.modules["ifcopenshell"] = None
sys.executable = "/opt/FreeCAD/bin/freecad"
from soutwb.cli import main
print([main(each.split()) for each in ("export in.yaml -o out.csv", "export in.yaml -o old.ifc", "check old.ifc")])
"""


def test_without_ifcopenshell_the_rest_works_and_the_message_helps(tmp_path):
    soutwb.save(project(design={"overall_stability": False}), tmp_path / "in.yaml")
    (tmp_path / "old.ifc").write_text("old")
    script = f"import os; os.chdir({str(tmp_path)!r}); import sys; sys.path.insert(0, {str(ROOT)!r})" + WITHOUT
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.endswith("[0, 2, 2]\n") and (tmp_path / "old.ifc").read_text() == "old"
    commands = re.findall(r'"(.*)" -m pip install ifcopenshell', run.stderr)
    assert len(commands) == 2 and Path(commands[0]).is_relative_to(sys.prefix) and Path(commands[0]).is_file()


def test_an_export_that_fails_leaves_the_old_file(tmp_path, monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    (tmp_path / "wall.ifc").write_text("old")
    wall = project(design={"overall_stability": False})
    with pytest.raises(soutwb.InputError, match="allowed: IFC4X3, IFC4"):
        soutwb.save(wall, tmp_path / "wall.ifc", schema="IFC2X3")
    monkeypatch.setattr("os.replace", full)
    with pytest.raises(soutwb.InputError, match="No space left"):
        soutwb.save(wall, tmp_path / "wall.ifc")
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("wall.ifc", "old")]


def test_cases_factors_and_the_key_reach_the_model(tmp_path):
    wall = soutwb.load(EMBANKMENT)
    model = written(replace(wall, design=replace(wall.design, factors={"passive": 1.5})), tmp_path / "wall.ifc")
    assert faults(model) == []
    sets = util.get_psets(model.by_type("IfcWall")[0])
    cases = {each["Name"]: each for name, each in sets.items() if name.startswith("Soutwb_Case_")}
    assert cases["drain blocked, high water"]["water.horizontal"] == approx(10 * 2.8**2 / 2)
    assert {"seismic.thrust_horizontal", "settlement.tilt", "base.navier_pressure"} <= set(sets["Soutwb_Results"])
    assert (sets["Soutwb_Factors_ultimate"]["passive"], sets["Soutwb_Factors_ultimate"]["Overridden"]) == (
        1.5,
        "passive",
    )
    assert sets["Soutwb_Check_sliding"]["Case"] in cases and sets["Soutwb_Verdict"]["Theory"] == "caquot-kerisel"
    assert mesh(model.by_type("IfcFooting")[0])[1] == approx((4.2 * 0.5 + 0.6 * 0.5) * 10)
    assert any(": Key" in bar.Name for bar in model.by_type("IfcReinforcingBar"))


TIED = pits.ROD | {"type": "deadman", "deadman_height": 1.5, "waling_depth": 0.3}
EMBEDDED = {
    "sheets": (
        {"wall": pits.SECTION, "struts": [pits.STRUT | pits.TUBE | {"waling_depth": 0.3}]},
        {"IfcMember": 3, "IfcBeam": 1},
    ),
    "secant": (
        {"wall": pits.SECANT | {"length": 3.2}, "anchors": [TIED]},
        {"IfcTendonAnchor": 4},
    ),
    "soldiers": ({"wall": pits.SOLDIERS | {"toe": -13}}, {"IfcPile": 5}),
    "diaphragm": (
        {"wall": pits.DIAPHRAGM | {"length": 2}, "anchors": [pits.ANCHOR]},
        {"IfcTendon": 1},
    ),
}


@pytest.mark.parametrize(("name", "schema"), [*((name, "IFC4X3") for name in EMBEDDED), ("secant", "IFC4")])
def test_embedded_walls(name, schema, tmp_path):
    changes, counts = EMBEDDED[name]
    model = written(pit := pits.pit(layers=[pits.SPRUNG], **changes), tmp_path / "wall.ifc", schema=schema)
    assert faults(model) == [] == unmet(model) == off_template(model)
    assert soutwb.load(tmp_path / "wall.ifc") == pit
    assert bool(model.by_type("IfcReinforcingBar")) == (name in ("secant", "diaphragm"))
    assert {entity: len(model.by_type(entity)) for entity in counts} == counts
    (wall,) = model.by_type("IfcWall")
    sets = util.get_psets(wall)
    assert sets["Soutwb_Results"]["coefficients.0.kh"] == 20e3 and sets["Soutwb_Check_embedment"]["Status"] == "pass"
    for product in (wall, *model.by_type("IfcPile")[:1], *model.by_type("IfcBeam")):
        (quantities,) = util.get_psets(product, qtos_only=True).values()
        assert mesh(product)[1] == approx(quantities["NetVolume"], rel=0.01)
