"""A wall has no handedness, and its path no direction."""

from pytest import approx

from soutwb.detailing.assembly import elements
from soutwb.detailing.quantities import quantities
from soutwb.readers.projectfile import project_from
from tests.engine.properties.draws import FAMILIES, WALLS
from tests.engine.properties.outcome import differences, of_bars, of_checks, outcome
from tests.engine.properties.paths import along_a_path, backwards, facing_the_other_way, mirrored
from tests.engine.properties.search import analysed, first_accepted, for_each, for_each_sample, sample, without_slips


def measured(data, results):
    project = project_from(data)
    return quantities(project, results, elements(project, results))


def by_panel(sections, lines):
    found = {}
    for rank, section in enumerate(sections, 1):
        own = of_checks(section) | of_bars(section) | {"length": section.span.end - section.span.start}
        own |= {f"quantity {q.group}, {q.title}, {q.unit}": q.amount for q in lines if q.panel == section.span.panel}
        found |= {f"{key} in panel {rank}": value for key, value in own.items()}
    return found


def tolerance(key):
    """Stations are rounded to a micrometre; bars, pipes and the cuts of a terrain to a millimetre."""
    return (1e-3, 1e-3) if key.startswith("quantity") else (1e-4, 1e-5)


def is_set_out(family, line):
    """Bars, sheets and piles are set out from the left of whoever faces the wall, so a mirror moves the odd one."""
    return line.group in ("bars", "piles") or (
        family == "secant-pile" and line.unit != "m³/m" and line.group != "supports"
    )


def plainer(data):
    """With few cases to check at each station, which leaves the time to the path."""
    design, soil = {"code": "classic", "theory": "rankine"}, {"bottom": None, "undrained_strength": None}
    return data | {"design": design, "layers": [data["layers"][0] | soil], "seismic": {}, "loads": [], "surcharges": []}


@for_each(1, WALLS)
def test_a_wall_mirrored_in_plan_or_run_backwards_is_the_same(family, seed):
    on_terrain, lengths = (seed + FAMILIES.index(family)) % 2 == 0, []

    def draw(attempt):
        data, length = along_a_path(family, seed, attempt, on_terrain)
        lengths.append(length)
        return data if seed % 4 == 3 else without_slips(data if seed % 4 else plainer(data))

    data, results = first_accepted(draw)
    lines = measured(data, results)
    assert len(results.sections) > 1 and lines and any(section.project for section in results.sections)

    other = analysed(turned := backwards(data, lengths[-1]))
    found = by_panel(other.sections[::-1], measured(turned, other))
    assert not differences(by_panel(results.sections, lines), found, tolerance), "backwards"

    other = analysed(image := mirrored(data))
    both = (results.sections, lines), (other.sections, measured(image, other))
    fixed = (by_panel(sections, [each for each in own if not is_set_out(family, each)]) for sections, own in both)
    assert not differences(*fixed, tolerance), "mirrored"
    # The pile on a corner takes the cage of the panel that it falls to.
    groups = {(each.group, each.unit) for each in lines if (family, each.group) != ("secant-pile", "bars")}
    for group in groups:
        first, second = (sum(q.amount or 0 for q in own if (q.group, q.unit) == group) for _, own in both)
        assert first == approx(second, rel=0.02), group


@for_each_sample(["slope"])
def test_a_slope_that_faces_the_other_way_is_the_same(family, seed):
    data, results = sample(family, seed)
    image = analysed(facing_the_other_way(data))
    assert not differences(outcome(results.sections[0]), outcome(image.sections[0]), lambda _: (1e-6, 1e-6))
