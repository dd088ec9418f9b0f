"""Beyond a limit, input is refused before any of it is read: what it holds here would be refused for another cause."""

from pathlib import Path

import pytest

from soutwb import InputError
from soutwb.model import Sounding
from soutwb.model.alignment import along, layout, surface, survey
from soutwb.model.alignment.survey import Survey
from soutwb.model.fields import lists, spec, tables
from soutwb.model.project import MAX_LEVELS, PARTS
from soutwb.model.text import textfile
from soutwb.readers import yamltext
from soutwb.readers.projectfile import project_from
from tests.model.test_doubts import PLAIN

LISTS = {key: part.most for key, part in PARTS.items() if part.most}


@pytest.mark.parametrize("key", LISTS)
def test_a_list_of_records(key):
    with pytest.raises(InputError, match=f"^{key}: {LISTS[key] + 1} are too many; allowed: up to {LISTS[key]}$"):
        project_from(PLAIN | {key: ["?"] * (LISTS[key] + 1)})


@pytest.mark.parametrize(
    ("key", "field", "value", "most"),
    [
        ("ground", "back", ["?"] * 2001, 2000),
        ("wall", "path", ["?"] * 2001, 2000),
        ("footing", "heel", {"along": ["?"] * 2001}, 2000),
        ("design", "factors", [["?", "?"]] * 1001, 1000),
        ("ground", "back_terrain", [["?"]] * 200_001, 200_000),
    ],
)
def test_points(key, field, value, most):
    with pytest.raises(InputError, match=f"^{key}.{field}: .*{most + 1}.* {most}$"):
        project_from(PLAIN | {key: PLAIN.get(key, {}) | {field: value}})


def test_rows_of_text():
    with pytest.raises(InputError, match="30000; allowed: 2 to 20000"):
        Sounding(top=0, cone="1;?\n" * 30_000)
    with pytest.raises(InputError, match="200001 are too many"):
        Survey().coerce("v ?\n" * 200_001)


def test_rows_of_nails_in_all():
    nails = {"level": -1, "count": 30, "interval": 0.1, "length": 6, "spacing": 1, "bar_diameter": 0.025}
    parts = {"wall": {"type": "nailed", "height": 8}, "footing": {}, "nails": [nails | {"skin_friction": 100}] * 4}
    with pytest.raises(InputError, match="nails: their counts add up to 120; allowed: up to 100"):
        project_from(PLAIN | parts)


def test_panels():
    project = project_from(PLAIN | {"wall": PLAIN["wall"] | {"path": [[0, 0], [2000, 0]], "panel_length": 1}})
    with pytest.raises(InputError, match="2000 panels; allowed: up to 1000"):
        layout.panels(project.wall)


@pytest.mark.parametrize(
    ("subject", "most"),
    [
        *((f"`{key}`", most) for key, most in (*LISTS.items(), *MAX_LEVELS.items())),
        *(("project file", textfile.MAX_BYTES // 10**6), ("terrain file", survey.MAX_BYTES // 10**6)),
        *(("nesting", yamltext.MAX_DEPTH), ("aliases", yamltext.MAX_VALUES), ("panels", layout.MAX_PANELS)),
        *(("path", spec.MAX_POINTS), ("stations", along.MAX_STATIONS), ("readings", tables.MAX_ROWS)),
        *(("survey", survey.MAX_POINTS), ("triangles", surface.MAX_TRIANGLES)),
        *(("courses", lists.MAX_ITEMS), ("factors", lists.MAX_PAIRS)),
    ],
)
def test_the_page_states_it(subject, most):
    page = (Path(__file__).parents[2] / "docs" / "project-file.md").read_text("utf-8")
    rows = (line.split("|")[1:3] for line in page.partition("## Limits")[2].splitlines() if line.startswith("|"))
    assert any(subject in what and f"{most:,}" in limit.split() for what, limit in rows)
