"""The checks of one layer of strips or geogrid: rupture, pull-out, connection, and sliding on it."""

from collections.abc import Iterator, Sequence
from enum import Enum
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from soutwb.engine.angles import tand
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import StripCheck
from soutwb.engine.results.labels import Label
from soutwb.engine.standards.code import Code
from soutwb.engine.standards.nf_p94 import reinforced_fill
from soutwb.engine.standards.sources import unconfirmed
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.sliding import joint_sliding
from soutwb.engine.walls.faced.rows import InclusionRow
from soutwb.engine.walls.reinforced_soil.tension import FillActions, StripTension
from soutwb.model import Strip
from soutwb.model.polyline import Polyline

StripLack = Enum("StripLack", "CONNECTION")
_SEGMENTS = 8


class BondSegment(NamedTuple):
    """A length of strip, by distance from the facing, with its μ* and σ′v under the soil's own weight alone."""

    start: float
    end: float
    mu: float
    sigma_v: float


class StripStrength(NamedTuple):
    """The working of the rupture of a layer, or of its connection to the facing."""

    tension: StripTension
    gamma_r: float
    at_connection: bool


class PullOut(NamedTuple):
    """The pull-out of a layer: its friction beyond the active zone in kN/m, and the `share` left in an earthquake."""

    tension: StripTension
    gamma_r: float
    segments: list[BondSegment]
    active_length: float
    friction: float
    share: float


def bond_segments(row: InclusionRow[Strip], surface: Polyline, fill: Column, phi: float) -> Iterator[BondSegment]:
    """The equal lengths of a layer, each under the mean level of the surface over it."""
    strip = row.record
    for start, end in pairwise(np.linspace(0, strip.length, _SEGMENTS + 1).tolist()):
        ground = surface.cut(row.x + start, row.x + end).integral()[0] / (end - start)
        if strip.type == "steel":
            deep = strip.deep_friction or tand(phi)
            mu = reinforced_fill.apparent_friction(strip.top_friction, deep, ground - row.level)
        else:
            mu = strip.interaction * tand(phi)
        yield BondSegment(start, end, mu, fill.effective_stress(row.level, ground))


def cumulative_friction(strip: Strip, segments: Sequence[BondSegment]) -> Polyline:
    """The characteristic pull-out resistance from the facing to each distance, in kN/m."""
    parts = (reinforced_fill.pull_out_resistance(strip.covered, mu, stress, b - a) for a, b, mu, stress in segments)
    return Polyline(((0.0, 0.0), *zip((segment.end for segment in segments), accumulate(parts), strict=True)))


def strip_checks(case: LoadCase, rank: int, surface: Polyline, code: Code) -> Iterator[Check]:
    """The checks that a load case has for one layer, each in its governing combination."""
    actions, situation, wall = case.actions, case.situation, case.actions.project.wall
    assert isinstance(actions, FillActions)
    row, above = actions.rows[rank], LoadCase(situation, actions.above_layers[rank], case.name)
    strip, quake = row.record, actions.state.quake
    if strip.type == "geogrid" and situation.has("sliding"):
        tan_delta = tand(wall.fill_friction_angle) * (1 - strip.coverage * (1 - strip.interaction))
        yield joint_sliding(above.reactions, situation, code, tan_delta, 0.0).but(key=StripCheck.SLIDING)
    if not situation.structural:
        return
    tension = actions.tension(rank, above.reactions)
    source = unconfirmed("FHWA" if wall.tension_method == "simplified" else "NF P94-270")

    def check(key: StripCheck, resistance: float, working: StripStrength | PullOut) -> Check:
        return tension.reaction.check(key, tension.force, resistance / working.gamma_r, "kN/m", working, source)

    yield check(StripCheck.RUPTURE, strip.rupture, StripStrength(tension, code.factor("strip"), at_connection=False))
    segments = list(bond_segments(row, surface, actions.within, wall.fill_friction_angle))
    bond, active_length = cumulative_friction(strip, segments), actions.active_length(row)
    friction = bond.ys[-1] - bond.at(active_length)
    share = reinforced_fill.SEISMIC_FRICTION * (1 + min(quake.kv, 0.0)) if quake else 1.0
    pull_out = PullOut(tension, code.factor("strip_pull_out"), segments, active_length, friction, share)
    yield check(StripCheck.PULL_OUT, share * friction, pull_out)
    if strip.connection is None:
        yield Check(StripCheck.CONNECTION, working=Label(StripLack.CONNECTION), made=False)
    else:
        connection = StripStrength(tension, code.factor("strip"), at_connection=True)
        yield check(StripCheck.CONNECTION, strip.connection * strip.rupture, connection)
