"""What an IFC model is checked against: its schema, our IDS, buildingSMART's templates and web-ifc."""

import ast
import json
import re
import subprocess
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import patch

import ifcopenshell
import ifcopenshell.geom
import ifcopenshell.util.pset
import ifcopenshell.util.shape
import ifcopenshell.validate
import ifctester.ids
import numpy as np
from ifcopenshell.express import rule_executor

import soutwb
from tests.walls import ROOT

IDS = ROOT / "resources" / "soutwb.ids"


def written(wall, path, **options):
    soutwb.save(wall, path, **options)
    return ifcopenshell.open(str(path))


@cache
def _rules(name):
    """ifcopenshell reports the message of an assertion that fails, so each needs one."""
    source = Path(rule_executor.__file__).with_name("rules").joinpath(name).read_text()
    return compile(re.sub(r"(?m)^ +assert .*", r"\g<0>, ''", source), name, "exec")


def faults(model):
    """ifcopenshell would parse, rewrite and compile the rules of the schema for each model, which takes seconds."""
    logger, parser = ifcopenshell.validate.json_logger(), SimpleNamespace(parse=lambda _: ast.parse(""))
    with patch.multiple(rule_executor, create=True, compile=lambda tree, name, mode: _rules(name), ast=parser):
        ifcopenshell.validate.validate(model, logger, express_rules=True)
    return logger.statements


def mesh(product):
    """Its points in the world's axes, and its volume."""
    settings = ifcopenshell.geom.settings()
    settings.set("use-world-coords", True)
    shape = ifcopenshell.geom.create_shape(settings, product)
    return np.reshape(shape.geometry.verts, (-1, 3)), ifcopenshell.util.shape.get_volume(shape.geometry)


def ids_of(model):
    """Each GlobalId with its entity."""
    found = {each.GlobalId: each.is_a() for each in model.by_type("IfcRoot")}
    assert len(found) == len(model.by_type("IfcRoot"))
    return found


@cache
def _promises():
    return ifctester.ids.open(str(IDS), validate=True)


def specifications(model):
    """Those for the model's schema, each with its outcome."""
    _promises().validate(model)
    return [each for each in _promises().specifications if model.schema_identifier in each.ifcVersion]


def unmet(model):
    return [
        (each.name, [one["reason"] for facet in each.requirements for one in facet.failures][:1])
        for each in specifications(model)
        if each.status is not True
    ]


def _sets(model):
    for each in model.by_type("IfcRelDefinesByProperties"):
        definition = each.RelatingPropertyDefinition
        yield definition, getattr(definition, "Quantities", None) or definition.HasProperties, each.RelatedObjects
    for each in model.by_type("IfcMaterialProperties"):
        yield each, each.Properties, [each.Material]


def _fits(given, template):
    if given.is_a("IfcPhysicalQuantity"):
        return template.TemplateType == "Q_" + given.is_a().removeprefix("IfcQuantity").upper()
    if template.TemplateType == "P_ENUMERATEDVALUE":
        allowed = {each.wrappedValue for each in template.Enumerators.EnumerationValues}
        return given.is_a("IfcPropertyEnumeratedValue") and given.EnumerationValues[0].wrappedValue in allowed
    return given.is_a("IfcPropertySingleValue") and given.NominalValue.is_a() == template.PrimaryMeasureType


def off_template(model):
    """The sets that have a reserved name but are not as buildingSMART defines them, or not on what it says."""
    templates, found = ifcopenshell.util.pset.get_template(model.schema), set()
    for definition, properties, owners in _sets(model):
        name = definition.Name
        if not name.startswith(("Pset_", "Qto_")):
            found |= set() if name.startswith("Soutwb_") else {name}
        elif (template := templates.get_by_name(name)) is None:
            found.add(name)
        else:
            known = {each.Name: each for each in template.HasPropertyTemplates}
            entities = [each.split("/")[0] for each in template.ApplicableEntity.split(",")]
            found |= {f"{name} on {each.is_a()}" for each in owners if not any(map(each.is_a, entities))}
            found |= {
                f"{name}.{each.Name}"
                for each in properties
                if each.Name not in known or not _fits(each, known[each.Name])
            }
    return sorted(found)


def read_by_web_ifc(*paths):
    """For each file its elements, with the volume, the box and the colour of each solid. `make setup` installs it."""
    command = ["node", ROOT / "tests" / "web-ifc" / "read.js", *paths]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    assert run.returncode == 0, run.stderr
    return json.loads(run.stdout)
