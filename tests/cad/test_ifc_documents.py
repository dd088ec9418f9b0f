"""IFC to and from FreeCAD documents: the ids, the placement, and the solids as web-ifc reads them."""

from collections import Counter, defaultdict
from dataclasses import replace

import FreeCAD
import ifcopenshell
import numpy as np
import pytest
from pytest import approx

import soutwb
from soutwb import cad
from soutwb.cad import graph, objects
from soutwb.cad.documents import add_wall
from soutwb.cad.factories import make_map
from soutwb.cli import main
from soutwb.model import Placement
from tests import families, pits
from tests.ifcfiles import ids_of, read_by_web_ifc, written
from tests.longwalls import QUICK, along, grid, hump, long_wall
from tests.walls import ANCHOR, EXAMPLE, SAND, project

WALL = project(design=QUICK, wall={"length": 2}, anchors=[ANCHOR], layers=[SAND | {"bottom": -1}, SAND])


def identities(wall):
    found = cad.project_of(wall)
    return [each.identity for each in (found, *found.layers, *found.anchors)]


def exported(wall, folder):
    cad.export_wall(wall, folder / "wall.ifc")
    return ifcopenshell.open(str(folder / "wall.ifc"))


def elements(model):
    return {
        key for key, entity in ids_of(model).items() if model.by_guid(key).is_a("IfcElement") and "Bar" not in entity
    }


def reopened(document, path):
    document.saveAs(str(path))
    FreeCAD.closeDocument(document.Name)
    return FreeCAD.openDocument(str(path))


def test_ids_outlast_the_way_from_a_file_edits_and_saving(doc, tmp_path):
    first, wall = elements(written(WALL, tmp_path / "first.ifc")), cad.make_project(WALL, doc)
    assert elements(exported(wall, tmp_path)) == first
    wall.Label, wall.Height, doc.Anchor.Label, doc.Layer.Label = "North", "4.6 m", "A9", "Fill"
    cad.make_anchor(wall, level=-3)
    edited = exported(wall, tmp_path)
    assert first < elements(edited) and edited.by_type("IfcTendon")[0].GlobalId in first
    assert ids_of(exported(reopened(doc, tmp_path / "wall.FCStd").Wall, tmp_path)) == ids_of(edited)


@pytest.mark.parametrize("is_elsewhere", [False, True])
def test_a_copy_has_its_own_ids_for_good(doc, tmp_path, is_elsewhere):
    wall = cad.make_project(WALL, doc)
    first = ids_of(exported(wall, tmp_path))
    target = FreeCAD.newDocument() if is_elsewhere else doc
    target.copyObject(doc.RetainingWall, True)
    copy = graph.walls(target)[-1]
    assert not ids_of(exported(copy, tmp_path)).keys() & first.keys()
    assert identities(wall) == ["Wall", "Sand", "Sand 2", "Anchor"]
    before = identities(copy)
    assert identities(graph.walls(reopened(target, tmp_path / "copy.FCStd"))[-1]) == before


def test_new_walls_examples_and_a_file_opened_twice_are_each_another_wall(doc):
    walls = [cad.make_wall(doc), cad.make_project(WALL, doc), cad.make_project(WALL, doc), add_wall(EXAMPLE, doc)]
    other = FreeCAD.newDocument()
    walls += [cad.make_wall(other), add_wall(EXAMPLE, other)]
    assert len({each.Identity for each in walls}) == 6 and walls[1].Identity == "Wall"
    walls[1].Identity = ""
    assert walls[1].Identity not in ("", "Wall")


def test_a_document_from_before_has_the_same_ids_at_each_opening(doc, tmp_path):
    cad.make_project(WALL, doc), cad.make_project(WALL, doc)
    for obj in (each for each in doc.Objects if "Identity" in each.PropertiesList):
        obj.removeProperty("Identity")
    old = reopened(doc, tmp_path / "old.FCStd")
    first, second = map(identities, graph.walls(old))
    assert first[0] != second[0] and soutwb.load(tmp_path / "old.FCStd", wall="Wall").identity == first[0]


def test_an_imported_wall_stands_where_it_stood_on_its_terrain_and_can_be_edited(doc, tmp_path):
    site = {"ground": {"back_terrain": grid(hump)}, "placement": {"x": 652000.5, "y": 20, "rotation": 30}}
    wall = long_wall([(10, 0), (12, 0)], wall={"type": "gravity", "top_thickness": 1}, **site)
    first = cad.make_project(wall, doc)
    make_map(first, crs="EPSG:2154", northing="6862000.125 m")
    ids, given = ids_of(exported(first, tmp_path)), cad.project_of(first)
    assert replace(given, map=wall.map) == wall and given.map.northing == 6862000.125
    assert main(["export", str(tmp_path / "wall.ifc"), "-o", str(tmp_path / "wall.FCStd")]) == 0
    other = FreeCAD.openDocument(str(tmp_path / "wall.FCStd"))
    again = cad.project_of(other.Wall)
    assert (again, again.placement) == (given, Placement(x=652000.5, y=20, rotation=30))
    assert other.Analysis.Results == doc.Analysis.Results != "" and ids_of(exported(other.Wall, tmp_path)) == ids
    assert other.Footing.Shape.BoundBox.Center.distanceToPoint(doc.Footing.Shape.BoundBox.Center) < 1e-3
    added = add_wall(tmp_path / "wall.ifc", FreeCAD.newDocument())
    added.Height = "4.4 m"
    assert cad.project_of(added) == replace(given, wall=replace(given.wall, height=4.4))


@pytest.mark.parametrize(("suffix", "start"), [("pdf", b"%PDF"), ("csv", b"Stem"), ("dxf", b"ENTITIES")])
def test_a_document_is_exported_from_the_command_line(tmp_path, suffix, start):
    soutwb.save(project(design=QUICK, wall={"length": 1}), tmp_path / "wall.FCStd")
    assert main(["export", str(tmp_path / "wall.FCStd"), "-o", str(tmp_path / f"out.{suffix}")]) == 0
    assert start in (tmp_path / f"out.{suffix}").read_bytes()


ENTITIES = {
    "IfcWall": ("stem", "counterfort", "sheets", "piles", "lagging", "courses", "facing"),
    "IfcFooting": ("footing",),
    "IfcSlab": ("shelf",),
    "IfcReinforcingBar": ("main bar", "cross bar"),
    "IfcReinforcingMesh": ("geogrid",),
    "IfcTendon": ("tendon",),
    "IfcTendonAnchor": ("head", "bond", "block"),
    "IfcMember": ("strip", "strut"),
    "IfcBeam": ("waling",),
    "IfcPile": ("soldier",),
    "IfcPipeSegment": ("pipe",),
    "IfcEarthworksFill": ("fill", "gravel"),
}


def short(name):
    wall = soutwb.load(families.EXAMPLES[name])
    return replace(wall, wall=replace(wall.wall, length=3), design=replace(wall.design, overall_stability=False))


def pit(**changes):
    return pits.pit(design=QUICK, layers=[pits.SPRUNG], **changes)


WALLS = {
    "anchored": lambda: project(design=QUICK, wall={"length": 3}, anchors=[ANCHOR], drains=[{"level": -4.5}]),
    "plain": lambda: project(design=QUICK, wall={"length": 2, "bars": {"stem back": "20 mm at 150 mm"}}),
    "corner": lambda: long_wall([(0, 0), (2, 0), (4, -1)]),
    "sloping": lambda: long_wall([(0, 0), (1, 1)], wall={"top": along((0, 0), (1.5, 0.2))}),
    "arc": lambda: long_wall(
        [(0, 0), {"to": [2, 0.1], "angle": 10}],
        wall={"type": "gravity", "front_batter": 1, "top": along((0, 0), (2, 0.5))},
    ),
    "sheets": lambda: pit(wall=pits.SECTION, struts=[pits.STRUT | pits.TUBE | {"waling_depth": 0.3}]),
    "secant": lambda: pit(wall=pits.SECANT | {"length": 2}),
    "soldiers": lambda: pit(wall=pits.SOLDIERS | {"toe": -13}),
    **{name: lambda name=name: short(name) for name in ("shelf", "gabion", "crib", "steel-strip", "geogrid", "nailed")},
}


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """By wall: the volume and the middle of each of FreeCAD's solids by its kind, and what web-ifc finds."""
    folder, volumes = tmp_path_factory.mktemp("ifc"), defaultdict(lambda: defaultdict(list))
    for name, make in WALLS.items():
        document = FreeCAD.newDocument()
        wall = cad.make_project(make(), document)
        cad.export_wall(wall, folder / f"{name}.ifc", schema="IFC4" if name == "corner" else "IFC4X3")
        for obj in (each for each in graph.members(wall, *objects.BY_KEY) if getattr(each, "Kinds", ())):
            children = [obj.Shape] if obj.Shape.ShapeType == "Solid" else obj.Shape.childShapes()
            for kind, child in zip(obj.Kinds, children, strict=True):
                volumes[name][kind] += [(each.Volume / 1e9, *each.BoundBox.Center / 1e3) for each in child.Solids]
        FreeCAD.closeDocument(document.Name)
    found = read_by_web_ifc(*(folder / f"{name}.ifc" for name in WALLS))
    return {name: (volumes[name], each, folder / f"{name}.ifc") for name, each in zip(WALLS, found, strict=True)}


@pytest.mark.parametrize("name", WALLS)
def test_web_ifc_finds_as_many_solids_as_freecad_with_their_volumes_and_places(read, name):
    volumes, found, _ = read[name]
    assert any(volumes[kind] for kind in ENTITIES["IfcWall"])
    for entity, kinds in ENTITIES.items():
        theirs = [solid for each in found if each["entity"] == entity for solid in each["solids"]]
        ours = np.reshape([each for kind in kinds for each in volumes[kind]], (-1, 4))
        assert sorted(each["volume"] for each in theirs) == approx(sorted(ours[:, 0]), rel=0.01), entity
        middles = np.reshape([np.add(each["low"], each["high"]) / 2 for each in theirs], (-1, 3))
        assert np.sort(middles, axis=0) == approx(np.sort(ours[:, 1:], axis=0), abs=0.02), entity


def test_web_ifc_finds_the_bars_at_their_spacing_and_in_their_colour(read):
    volumes, found, _ = read["plain"]
    bars = next(each for each in found if each.get("tag") == "1")
    stations = sorted((each["low"][0] + each["high"][0]) / 2 for each in bars["solids"])
    gaps, in_freecad = np.diff(stations), np.array([x for _, x, _, _ in volumes["main bar"]])
    assert gaps.max() <= 0.15 + 1e-4 and gaps.mean() > 0.13  # some step aside for other bars
    assert max(np.abs(in_freecad - each).min() for each in stations) < 5e-4
    assert bars["solids"][0]["high"][0] - bars["solids"][0]["low"][0] == approx(0.02, rel=0.01)
    assert bars["solids"][0]["colour"] == approx([0xA8 / 255, 0x32 / 255, 0x1E / 255], abs=1e-3)
    counts = Counter(each["entity"] for each in read["anchored"][1])
    assert [counts[each] for each in ("IfcElementAssembly", "IfcWall", "IfcFooting", "IfcTendon")] == [1, 1, 1, 2]


@pytest.mark.parametrize(
    ("name", "stem", "footing"),
    [
        ("corner", "Clipping", "Clipping"),
        ("sloping", "Clipping", "SweptSolid"),
        ("arc", "Tessellation", "Tessellation"),
    ],
)
def test_only_what_is_curved_is_no_extrusion(read, name, stem, footing):
    model = ifcopenshell.open(str(read[name][2]))
    for entity, kind in (("IfcWall", stem), ("IfcFooting", footing)):
        assert {each.Representation.Representations[0].RepresentationType for each in model.by_type(entity)} == {kind}
