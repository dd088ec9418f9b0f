"""A diaphragm wall from one support to the next, where no waling does that for it."""

import math
from collections.abc import Iterator
from dataclasses import replace

from soutwb.engine.reinforcement.names import cage_name
from soutwb.engine.reinforcement.old_rules import Rules
from soutwb.engine.reinforcement.punching import Head, between_heads, punching_check
from soutwb.engine.reinforcement.sets import sizes
from soutwb.engine.reinforcement.working import bending_steps
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberId, legacy_id
from soutwb.engine.results.labels import Name, joined, worded
from soutwb.engine.standards.ec2 import strength
from soutwb.engine.standards.sources import OWN_RULE
from soutwb.engine.walls.common.anchors import SupportLoad
from soutwb.engine.walls.embedded.envelope import DesignEnvelope
from soutwb.language import titled, tr
from soutwb.model import Anchor
from soutwb.model.structure.supports import row_count

_DIAMETERS, _SPACINGS = (0.012, 0.016), (0.3, 0.2, 0.15, 0.1)
_OF_CONCRETE, _OF_MAIN_BARS = 0.001, 0.2


def horizontal_bars(demands: DesignEnvelope, main: list[Bars], fck: float) -> tuple[Bars, list[Check]]:
    """For the moment between the heads, as on a stem. `fck` is the reduced strength."""
    wall, heads = demands.excavation.wall, list(_heads(demands))
    d = wall.depth - wall.nominal_cover - max(_DIAMETERS) - max(each.diameter for each in main) / 2
    spans = [between_heads(head.load, head.spacing, wall.top - wall.toe) for head, *_ in heads]
    moments = [(span.moment, worded(span)) for span in spans]
    greatest = max((moment for moment, _ in moments), default=0.0)
    least = max(_OF_CONCRETE * wall.depth, _OF_MAIN_BARS * max(each.area for each in main))

    def resistance(bars: Bars) -> float:
        return strength.bending_resistance(bars.area, d, fck, wall.steel_strength)

    choices, rules = sizes(wall.imposed("horizontal"), _DIAMETERS, _SPACINGS), Rules(cage_name("horizontal"))
    bars = next((each for each in choices if each.area >= least and resistance(each) >= greatest), choices[-1])
    figures = (
        f"max({_OF_CONCRETE} × {wall.depth * 1e4:.0f}, {_OF_MAIN_BARS} × {max(each.area for each in main) * 1e4:.2f})"
    )
    trials = (
        rules.least(lambda _: least, lambda _: f"As,min = {figures} = {least * 1e4:.2f} cm²/m", ""),
        rules.room(max(_DIAMETERS)),
        rules.closest(wall.aggregate_size, 2),
    )
    area, checks = math.sqrt(bars.area * min(each.area for each in main)), [each.check(bars) for each in trials]
    for (head, source, pull), (moment, working) in zip(heads, moments, strict=True):
        steps = [
            titled(cage_name("horizontal"), f"{bars}, d = {d:.3f} m"),
            f"P = {pull.arithmetic} = {pull.force:.2f} kN",
            f"MEd = P/8 = {head.load:.2f}{working} = {moment:.2f}",
            *bending_steps(bars.area, d, fck, wall.steel_strength),
        ]
        span = Check(
            key=legacy_id("wall-span-bending"),
            effect=moment,
            resistance=resistance(bars),
            unit="kN·m/m",
            working="; ".join(steps),
            source=tr(OWN_RULE),
        )
        punching = punching_check(MemberId.WALL, head, d, area, fck, demands.excavation.code.annex)
        checks += [replace(each, combination_id=source, rests_on=pull.rests_on) for each in (span, punching)]
    return bars, checks


def _heads(demands: DesignEnvelope) -> Iterator[tuple[Head, Name, SupportLoad]]:
    """A strut that lacks its sizes is left out: its own check is not made either."""
    wall = demands.excavation.wall
    for rank, support in enumerate(demands.excavation.project.supports):
        pull, spacing = demands.support_loads(rank)[0], support.spacing
        size = support.plate_diameter if isinstance(support, Anchor) else support.diameter
        if size and spacing and isinstance(pull, SupportLoad) and not support.waling_modulus:
            count = (
                support.count(wall.length) if isinstance(support, Anchor) else row_count(wall.length - size, spacing)
            )
            end = (wall.length - (count - 1) * spacing) / 2
            yield (
                Head(pull.force, size, spacing, max(wall.top - support.level, 0.0), end),
                joined(support.name, pull.combination),
                pull,
            )
