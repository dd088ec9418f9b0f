"""Walls as IFC analysis models, read back by `tests.frames`. Forces are in N there, so over KN here."""

import ifcopenshell
import numpy as np
from hypothesis import HealthCheck, Phase, settings

import soutwb
from soutwb.export.ifc.analysis.models import add_analysis
from soutwb.export.ifc.writer import Writer
from tests import families, pits, walls
from tests.frames import KN, frames, grouped, misfits, named
from tests.longwalls import QUICK

Y, Z = 1, 2
"""With no path, the retained ground is along the world's Y. A moment about X then tips the wall to the front."""
SAMPLED = settings(
    max_examples=3, deadline=None, derandomize=True, phases=[Phase.generate], suppress_health_check=list(HealthCheck)
)
STAGED = {
    "layers": [pits.SPRUNG],
    "wall": pits.DIAPHRAGM | {"length": 4},
    "anchors": [pits.ANCHOR | {"inclination": 20, "lock_off": 100}],
    "struts": [pits.STRUT | {"level": -4}],
    "stages": [{"excavate": -2}, {"install": ["A"], "excavate": -4.5}, {"install": ["S"], "excavate": -6}],
}


def text_of(project, results=None, schema="IFC4X3"):
    """The analysis models with no products."""
    ifc = Writer(schema, "Wall", "identity")
    add_analysis(ifc, project, results or soutwb.analyse(project), ifc.placement(None), {})
    return ifc.file.to_string()


def read(project, results=None, schema="IFC4X3"):
    return frames(ifcopenshell.file.from_string(text_of(project, results, schema)))


def plain(**changes):
    return walls.project(**changes | {"design": QUICK | changes.get("design", {})})


def pit(**changes):
    return pits.pit(**changes | {"design": QUICK | changes.get("design", {})})


def family(name, **changes):
    return families.wall_of(name, **changes | {"design": QUICK | changes.get("design", {})})


def total(frame, case, about=(0, 0, 0)):
    force, moment = frame.resultant([(each, 1.0) for each in grouped(named(frame.cases, case))], np.array(about))
    return force / KN, moment / KN


def forces_in(frame, result, member):
    """Rows of the distance, then x, z and y as they are written."""
    activities = [each for item, each in frame.internal(result).items() if item.Name == member]
    return np.array([(at, *values[[0, 2, 4]] / KN) for each in activities for at, values in frame.samples(each)])


def reaction(frame, result, name):
    own = [each for each in frame.reactions(result) if each[0].Name == name]
    return frame.resultant(own, np.zeros(3))[0] / KN


def assert_balanced(found, within, may_fall=False):
    """A wall that falls has no reactions, and so nothing to balance."""
    for frame in found:
        held = [each for each in frame.results if each.ResultForLoadGroup and frame.reactions(each)]
        assert held or may_fall, frame.model.Name
        for result in held:
            assert (misfit := max(misfits(frame, result))) < within, (result.Name, misfit)
