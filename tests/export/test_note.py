import re
from dataclasses import replace
from html import unescape
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings

import soutwb
from soutwb.export.figures.pressures import pressure_figure
from soutwb.export.note.page import note
from soutwb.export.summary import percent
from tests.pits import EXAMPLES
from tests.walls import ANCHOR, CASES, EMBANKMENT, SAND, accepted, any_wall, project


def page(wall):
    return note(wall, soutwb.analyse(wall))


def labels(html):
    figures = (ElementTree.fromstring(svg) for svg in re.findall(r"<svg.*?</svg>", html, re.DOTALL))
    return [{text.text for text in figure.iter("text")} for figure in figures]


def test_the_guelma_note():
    html = page(soutwb.load(CASES / "guelma.yaml"))
    section, pressures, *others = labels(html)
    assert any(label.startswith("F = ") for each in others for label in each)
    assert section >= {"0.20", "4.95", "0.45", "0.65", "0.40", "1.65", "2.70", "Base -5.40"}
    assert pressures >= {"68.5 kN/m", "134.7 kN/m", "247.1 kN/m", "30.2 kPa"}
    words = unescape(re.sub(r"<[^>]+>", "", html))
    for expected in ("Verdict: PASS", "Clayey sand", "180 kPa", "247.14 × tan 30°", "factor of safety 2.08"):
        assert expected in words


def test_a_failing_wall_is_shown_as_failing_with_no_contact_pressure():
    html = page(soutwb.load(CASES / "overturned.yaml"))
    assert "Verdict: FAIL" in re.sub(r"<[^>]+>", "", html)
    assert "Contact pressure</span>" not in html and "Earth pressure</span>" in html


def test_names_stay_text():
    name = "<i>x</i>"
    html = page(project(name=name, layers=[SAND | {"name": name, "bottom": -9}], anchors=[ANCHOR | {"name": name}]))
    assert "<i>" not in html and "&lt;i&gt;x" in html


@pytest.mark.parametrize(("utilisation", "shown"), [(0.5, "50 %"), (0.991, "100 %"), (1.0000000001, "101 %")])
def test_a_failure_never_reads_as_100_percent(utilisation, shown):
    assert percent(utilisation) == shown


@settings(max_examples=100)
@given(any_wall())
def test_every_diagram_of_any_wall_has_its_force_written(changes):
    wall, results = accepted(changes)
    section = results.sections[0]
    for case in section.cases:
        forces = [label for label in pressure_figure(case, wall.wall.height).labels if "kN/m" in label.text]
        assert len(forces) == len(case.diagrams) + len(case.arrows)
    assert len(labels(note(wall, results))) >= 2 + bool(section.steel)


def test_the_note_shows_the_code_its_overrides_and_the_forces_of_each_governing_case():
    wall = soutwb.load(EMBANKMENT)
    wall = replace(wall, design=replace(wall.design, factors={"passive": 1.5}))
    html = page(wall)
    assert "<b>1.5 *</b>" in html and "overridden: in ULS, passive = 1.5" in html and "NF P94-281" in html
    for check in soutwb.analyse(wall).checks:
        assert not check.case or f"<h3>Case: {check.case}</h3>" in html
    for expected in ("Seismic increase", "Case: drain blocked", "Case: wind", "4.5; 2; 22", "Settlement under"):
        assert expected in html


def test_the_note_of_an_embedded_wall_shows_each_stage(tmp_path):
    project = soutwb.load(EXAMPLES["strutted-cofferdam"])
    first = replace(project.stages[0], name="<b>Pump</b>")
    soutwb.save(replace(project, stages=(first, *project.stages[1:])), tmp_path / "note.html")
    page = (tmp_path / "note.html").read_text("utf-8")
    assert all(f"Case: stage {number}, springs" in page for number in (1, 2, 3))
    assert all(each in page for each in ("Envelope of the stages", "Strut, buckling", "Piping", "Stage 3 -6.00"))
    assert "&lt;b&gt;Pump" in page and "<b>Pump" not in page
