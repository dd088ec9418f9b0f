"""What holds for any analysis model: the schema's rules, its place, its products, its ids and its size."""

import re
from dataclasses import replace

import ifcopenshell
import numpy as np
import pytest
from pytest import approx

import soutwb
from soutwb.engine.alignment import stations
from soutwb.engine.results.sections import PanelSpan
from soutwb.engine.walls.section import without_slips
from soutwb.export.ifc.analysis.models import add_analysis
from soutwb.export.ifc.writer import Writer
from soutwb.language import speaking
from soutwb.model.alignment import layout
from tests import families, pits, walls
from tests.export.structures import (
    STAGED,
    assert_balanced,
    family,
    pit,
    plain,
    read,
    text_of,
    total,
)
from tests.frames import frames, grouped, item_of, named, topology
from tests.ifcfiles import faults, written
from tests.longwalls import ROAD, along, long_wall


@pytest.mark.parametrize("schema", ["IFC4X3", "IFC4"])
def test_every_kind_of_model_keeps_the_express_rules(schema):
    ifc, keyed = Writer(schema, "Wall", "identity"), {"key_depth": 0.4, "base_inclination": 5}
    for project in (
        plain(wall={"front_batter": 0.2}, footing=keyed, anchors=[walls.ANCHOR], water={"back": -3}),
        family("stack"),
        family("reinforced", strips=[families.GRID | {"count": 2}]),
        pit(layers=[pits.SPRUNG], struts=[pits.STRUT], design={"elements": 50}),
    ):
        add_analysis(ifc, project, soutwb.analyse(project), ifc.placement(None), {})
    file = ifcopenshell.file.from_string(ifc.file.to_string())
    assert faults(file) == []
    assert file.schema_identifier == {"IFC4X3": "IFC4X3_ADD2"}.get(schema, schema)
    assert len(frames(file)) == 5
    for frame in frames(file):
        assert_keeps_the_informal_rules(frame)


def assert_keeps_the_informal_rules(frame):
    """Those that the schema's documentation states, and that no EXPRESS rule checks."""
    assert {each.ObjectPlacement for each in grouped(frame.model)} == {frame.model.SharedPlacement}
    assert not any(each.HasAssignments for each in frame.model.LoadedBy)
    for member in frame.members:
        edge, joined = topology(member), [each.RelatedStructuralConnection for each in member.ConnectedBy]
        assert {topology(each) for each in joined} - {edge} == {edge.EdgeStart, edge.EdgeEnd}
        assert frame.axes(member)[:, 1] == approx(frame.matrix[:3, 1])
    for activity in (each for group in (*frame.cases, *frame.results) for each in grouped(group)):
        item = item_of(activity)
        assert item in grouped(frame.model)
        if "Curve" in activity.is_a():
            places = [at for (at,) in activity.AppliedLoad.Locations]
            assert places == sorted(places) and 0 <= places[0] < places[-1] <= frame.length(item) + 1e-9
            assert {"LINEAR": len(places) == 2, "POLYGONAL": len(places) > 2, "DISCRETE": True}[activity.PredefinedType]
        assert bool(activity.Representation) == ("Point" in activity.is_a() and "Curve" in item.is_a())


def test_a_slope_has_no_model():
    assert read(soutwb.load(families.EXAMPLES["slope"])) == []


@pytest.mark.parametrize("flip", [False, True])
def test_signs_on_a_wall_that_is_turned_and_placed(flip, tmp_path):
    """The path goes east and then north. The placement turns that by 90°, and moves it."""
    wall = {"flip": flip, "height": along((0, 3), (16, 4.5)), "type": "gravity", "top_thickness": 0.6}
    placement = {"x": 100, "y": 200, "z": 30, "rotation": 90}
    project = long_wall(((0, 0), (8, 0), (8, 8)), wall=wall, ground={"front": -3}, placement=placement)
    file = written(project, tmp_path / "wall.ifc")
    way = -1 if flip else 1
    for frame, start, heading, section in zip(
        frames(file), ((100, 200), (100, 208)), ((0, 1), (-1, 0)), soutwb.analyse(project).sections, strict=True
    ):
        inwards = way * np.array([-heading[1], heading[0], 0])
        edge = np.array([*np.add(start, np.multiply(heading, section.span.station - section.span.start)), 30])
        stem, heel = named(frame.members, "Stem"), named(frame.members, "Heel")
        assert frame.ends(stem)[0] == approx(edge - 0.3 * inwards, abs=1e-4)
        assert frame.axes(heel)[:, 0] == approx(inwards) and frame.axes(stem)[:, 2] == approx(inwards)
        depth = section.project.wall.height + 0.5
        assert total(frame, "Earth pressure")[0] == approx(-20 * depth**2 / 6 * inwards, abs=0.01)
        (wall,) = (each.RelatingProduct for each in stem.HasAssignments if each.is_a("IfcRelAssignsToProduct"))
        assert wall.is_a("IfcWall") and wall.Name.endswith(f"panel {section.span.panel}")
    assert_balanced(frames(file), 1e-4)


def test_each_row_is_tied_to_its_own_products(tmp_path):
    def products(item):
        return [each.RelatingProduct for each in item.HasAssignments if each.is_a("IfcRelAssignsToProduct")]

    struts = [
        pits.STRUT | pits.TUBE | {"name": name, "level": level} for name, level in (("S", -1), ("S <b>l'été</b>", -3))
    ]
    (frame,) = frames(written(pit(layers=[pits.SPRUNG], struts=struts, wall={"length": 4}), tmp_path / "wall.ifc"))
    for record in struts:
        own = products(named(frame.nodes, record["name"]))
        assert len(own) == 2 and all(("<b>" in each.Name) == ("<b>" in record["name"]) for each in own)
    _, facing = frames(written(family("reinforced", wall={"length": 2}), tmp_path / "wall.ifc"))
    (layer,) = products(named(facing.members, "Strips at -2.50 m"))
    assert layer.Name == "Strips at -2.50"


def test_ids_are_kept_over_edits_languages_and_schemas():
    def ids(project, schema="IFC4X3"):
        file = ifcopenshell.file.from_string(text_of(project, schema=schema))
        assert len({each.GlobalId for each in file.by_type("IfcRoot")}) == len(file.by_type("IfcRoot"))
        return {each.GlobalId: each.Name for each in file.by_type("IfcObject")}

    site = {"water": {"back": -2, "back_low": -4}, "surcharges": [{"pressure": 10}], "design": {"code": "nf-p94"}}
    for make, edit in (
        (
            lambda **changes: plain(**site | changes),
            {"footing": {"heel": 2.1}, "water": {"back": -2.1, "back_low": -4}},
        ),
        (lambda **changes: pit(**STAGED | changes), {"struts": [pits.STRUT | {"level": -3.9}]}),
    ):
        first, edited = ids(make()), ids(make(**edit))
        assert all(edited[key] == name for key, name in first.items() if key in edited)
        assert len(first.keys() & edited) > 0.9 * len(first)
        with speaking("fr"):
            assert ids(make(), "IFC4").keys() == first.keys()


def test_the_road_wall_is_small():
    """Its 25 panels may take 0.8 MB. Each gets as much as one of these, which are its tallest."""
    road = soutwb.load(ROAD)
    panels = [stations.section_at(road, panel, panel.middle) for panel in layout.panels(road.wall)[10:13]]
    sections = [soutwb.analyse(without_slips(each)) for each in panels]
    spans = (PanelSpan(rank, 8.0 * rank - 8, 8.0 * rank, 8.0 * rank - 4) for rank in (11, 12, 13))
    own = tuple(replace(each.sections[0], span=span) for each, span in zip(sections, spans, strict=True))
    texts = (text_of(road, replace(sections[0], sections=own[:count])) for count in (1, 3))
    # ifcopenshell 0.8 writes 1.666 as 1.6659999999999999.
    sizes = [len(re.sub(r"\d+\.\d{14,}", lambda long: repr(float(long[0])), text).encode()) for text in texts]
    assert sizes[0] + 24 * (sizes[1] - sizes[0]) / 2 < 0.8e6
