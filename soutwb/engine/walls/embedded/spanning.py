"""The horizontal bars of a diaphragm wall, which span from one support to the next where there is no waling."""

import math
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from soutwb.engine.reinforcement.punching import Head, HeadMoment, between_heads, punching_check
from soutwb.engine.reinforcement.rules import Rules
from soutwb.engine.reinforcement.sets import sizes
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberId, SectionCheck
from soutwb.engine.results.labels import Label
from soutwb.engine.standards.ec2 import bending, limits, materials
from soutwb.engine.standards.sources import OWN_RULE
from soutwb.engine.walls.common.anchors import SupportLoad
from soutwb.engine.walls.embedded.cage_layout import OUTER_BAR, CageBars, CageLayout
from soutwb.engine.walls.embedded.envelope import DesignEnvelope
from soutwb.model import Anchor
from soutwb.model.structure.supports import row_count

SpanText = Enum("SpanText", "LEAST")
_DIAMETERS, _SPACINGS = (0.012, OUTER_BAR), (0.3, 0.2, 0.15, 0.1)


class SpanBending(NamedTuple):
    """The horizontal bars under the moment between the heads of one row. In m and kPa."""

    load: SupportLoad
    span: HeadMoment
    bars: Bars
    d: float
    f_cd: float
    f_yd: float


def horizontal_bars(layout: CageLayout, vertical: Sequence[Bars], envelope: DesignEnvelope) -> tuple[Bars, list[Check]]:
    """The lightest bars that carry the moment between the heads, as on a stem; with their checks and punching."""
    wall, annex, heads = layout.wall, layout.annex, list(_heads(envelope))
    d = wall.depth - wall.nominal_cover - OUTER_BAR - max(bars.diameter for bars in vertical) / 2
    f_cd, a_v = materials.design_compressive_strength(layout.f_ck, annex), max(bars.area for bars in vertical)
    spans = [between_heads(head.load, head.spacing, wall.top - wall.toe) for head, _ in heads]
    m_ed = max((span.moment for span in spans), default=0.0)
    rho, share = annex.rho_wall_horizontal, limits.SLAB_TRANSVERSE_SHARE
    least = max(rho * wall.depth, share * a_v)

    def m_rd(bars: Bars) -> float:
        return float(bending.moment_resistance(bars.area, d, wall.depth, 0.0, f_cd, layout.f_yd))

    choices = sizes(wall.imposed(CageBars.HORIZONTAL.value), _DIAMETERS, _SPACINGS)
    chosen = next((bars for bars in choices if bars.area >= least and m_rd(bars) >= m_ed), choices[-1])
    rules = Rules(Label(CageBars.HORIZONTAL), annex)
    amount = Label(SpanText.LEAST, rho=rho, h=wall.depth * 1e4, share=share, a_v=a_v * 1e4, least=least * 1e4)
    checks = [
        rules.least(lambda _: least, lambda _: amount, "").check(chosen),
        rules.room(OUTER_BAR).check(chosen),
        rules.closest(wall.aggregate_size, 2).check(chosen),
    ]
    a_sl = math.sqrt(chosen.area * min(bars.area for bars in vertical))
    key = SectionCheck.BENDING.of(MemberId.WALL_SPAN)
    for (head, load), span in zip(heads, spans, strict=True):
        working = SpanBending(load, span, chosen, d, f_cd, layout.f_yd)
        in_span = load.check(key, span.moment, m_rd(chosen), "kN·m/m", working, OWN_RULE)
        punching = punching_check(MemberId.WALL, head, d, a_sl, layout.f_ck, annex)
        checks += [in_span, punching.but(combination_id=in_span.combination_id, rests_on=load.rests_on)]
    return chosen, checks


def _heads(envelope: DesignEnvelope) -> Iterator[tuple[Head, SupportLoad]]:
    """The supports with no waling. A strut that lacks its sizes is left out: its own check is not made either."""
    wall = envelope.excavation.wall
    for rank, support in enumerate(envelope.excavation.project.supports):
        load, spacing = envelope.support_loads(rank)[0], support.spacing
        size = support.plate_diameter if isinstance(support, Anchor) else support.diameter
        if size and spacing and isinstance(load, SupportLoad) and not support.waling_modulus:
            if isinstance(support, Anchor):
                count = support.count(wall.length)
            else:
                count = row_count(wall.length - size, spacing)
            to_end = (wall.length - (count - 1) * spacing) / 2
            yield Head(load.force, size, spacing, max(wall.top - support.level, 0.0), to_end), load
