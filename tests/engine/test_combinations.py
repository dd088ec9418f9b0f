"""Combinations as a matrix of factors, and the reactions of a base as arrays over them."""

from dataclasses import replace
from math import inf, nan

import numpy as np
import pytest
from pytest import approx

import soutwb
from soutwb.engine.mechanics.combinations import Combinations, combinations, governing_index
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import BaseCheck
from soutwb.engine.results.roles import Role
from soutwb.engine.standards.registry import CODES
from soutwb.engine.walls.base.reaction import Reactions
from soutwb.engine.walls.registry import body_of
from soutwb.files import example
from soutwb.model import Load
from tests.walls import project

DA2 = CODES["ec7-da2"].situations[0]
POST, RAIL = (Role(roles.ON_WALL, name, rank, "variable") for rank, name in enumerate(("Post", "Rail")))


def test_each_action_is_unfavourable_or_favourable_and_each_variable_load_there_or_not():
    found = combinations(DA2, [roles.WEIGHT, roles.EARTH, POST])
    expected = [[weight, earth, post] for weight in (1.35, 1) for earth in (1.35, 1) for post in (1.5, 0)]
    assert found.matrix([roles.WEIGHT, roles.EARTH, POST]).tolist() == expected
    assert not found.factor(RAIL).any()
    assert str(found.name(0)) == "DA2, 1.35 weight, 1.35 thrust, 1.50 Post"
    assert str(found[-1].name) == "DA2, 1.00 weight, 1.00 thrust, no Post"


def test_a_combination_is_found_by_its_name():
    found = combinations(DA2, [roles.WEIGHT, roles.EARTH, roles.WATER, POST, RAIL])
    assert [found.find(found.name(index)) for index in range(32)] == [[index] for index in range(32)]
    assert found.find("DA2") == []


@pytest.mark.parametrize(
    ("effects", "resistances"),
    [
        ([1, 3, 6], [2, 4, 8]),
        ([-2, 0, -1], [1, 1, 1]),
        ([9, 0, 1], [1, 0, -1]),
        ([9, 1, nan], [1, 0, 1]),
        ([9, nan, 1], [1, 1, 0]),
        ([9, 1, 1], [1, inf, nan]),
    ],
)
def test_the_governing_index_is_that_of_the_governing_check(effects, resistances):
    checks = [Check(BaseCheck.SLIDING, *pair) for pair in zip(effects, resistances, strict=True)]
    assert checks[governing_index(np.array(effects, float), np.array(resistances, float))] is governing(checks)[0]


def test_the_contact_pressure_balances_the_forces_wherever_the_wall_stands():
    body = body_of(project())
    forces = [
        Force(cause="", vertical=100, x=body.toe + 1.5),
        Force(cause="", role=POST, moment=75),
        Force(cause="", role=RAIL, moment=-50),
        Force(cause="", role=roles.UPLIFT, vertical=-80, x=body.toe + 1.5),
        Force(cause="", role=roles.ANCHOR, vertical=5, x=body.toe + 1.5),
    ]
    found = Reactions.of(body, forces, combinations(DA2, [force.role for force in forces]))
    force, moment = found.contact_force()
    assert {np.sign(e) for e in found.eccentricity[found.stands & (found.compressed_width < 3)]} == {-1, 1}
    assert np.isnan(found.eccentricity).any() and np.isnan(force[~found.stands]).all()
    assert force[found.stands] == approx(found.normal[found.stands])
    assert (moment / force)[found.stands] == approx(body.toe + 1.5 - found.eccentricity[found.stands])
    for reaction, part in zip(found, found.contact_force(-0.5, 1.0)[0], strict=True):
        assert reaction.pressure is None or reaction.pressure.integral(-0.5, 1.0)[0] == approx(part)


@pytest.mark.parametrize("wall", ["guelma", "masonry-wall", "gabion-wall"])
def test_only_the_combinations_that_govern_are_named(wall, monkeypatch):
    """Six variable loads make 64 times as many combinations."""
    named, name = [], Combinations.name
    monkeypatch.setattr(Combinations, "name", lambda *given: named.append(given) or name(*given))
    posts = [Load(name=f"Post {rank}", horizontal=rank + 1, action="variable") for rank in range(6)]
    soutwb.analyse(replace(soutwb.load(example(wall)), loads=tuple(posts)))
    assert 0 < len(named) < 200
