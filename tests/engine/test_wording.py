"""Every id has its words, in the module where the catalogue looks for them, and gets the figures that they name."""

import ast
import inspect
import pkgutil
from enum import Enum
from importlib import import_module

import pytest

from scripts import texts
from soutwb import engine
from soutwb.engine.working import catalogue

MODULES = [import_module(found.name) for found in pkgutil.walk_packages(engine.__path__, "soutwb.engine.")]


def _labels():
    """Each call `Label(Kind.ID, ...)` of the engine, with its id."""
    for module in MODULES:
        for call in ast.walk(ast.parse(inspect.getsource(module))):
            if texts.called(call) == "Label" and isinstance(first := call.args[0], ast.Attribute):
                kind = getattr(module, ast.unparse(first.value), None)
                if isinstance(kind, type) and issubclass(kind, Enum):
                    yield f"{module.__name__}:{call.lineno}", kind[first.attr], [word.arg for word in call.keywords]


def test_a_kind_of_id_that_has_words_has_them_for_all_its_ids():
    kinds = {type(key) for key in catalogue.TEMPLATES} | {type(key) for _, key, _ in _labels()}
    assert len(kinds) > 15
    assert [key for kind in kinds for key in kind if key not in catalogue.TEMPLATES] == []


def test_a_label_is_given_the_figures_that_its_text_names():
    def fits(template, given):
        if isinstance(template, str):
            return None in given or {name for name, _, _ in texts.fields(template)} == set(given)
        try:
            return None in given or inspect.signature(template).bind(**dict.fromkeys(given)) is not None
        except TypeError:
            return False

    assert [place for place, key, given in _labels() if not fits(catalogue.TEMPLATES[key], given)] == []


@pytest.mark.parametrize("module", [each for each in MODULES if ".working." in each.__name__], ids=lambda m: m.__name__)
def test_words_are_in_the_module_that_mirrors_their_numbers(module, monkeypatch):
    """Elsewhere they would be found only if something else had loaded them first."""
    if module is catalogue:
        assert catalogue.home(int) is None
        return
    monkeypatch.setattr(catalogue, "TEMPLATES", {})
    monkeypatch.setattr(catalogue, "WRITERS", {})
    exec(compile(inspect.getsource(module), module.__file__, "exec"), {"__name__": module.__name__})
    kinds = {type(key) for key in catalogue.TEMPLATES} | {kind for _, kind in catalogue.WRITERS}
    monkeypatch.undo()
    assert {catalogue.home(kind) for kind in kinds} <= {module.__name__}
