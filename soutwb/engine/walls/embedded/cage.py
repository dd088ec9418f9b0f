"""The cage that a diaphragm wall or a secant pile needs from top to toe. In m, kN and kPa, per metre or per pile."""

import math
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from soutwb.engine.reinforcement.punching import Head, HeadMoment, between_heads, punching_check
from soutwb.engine.reinforcement.rules import Rule, Rules, meets
from soutwb.engine.reinforcement.sets import sizes
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.ids import MemberId, RuleCheck, SectionCheck
from soutwb.engine.results.labels import Label
from soutwb.engine.standards.ec2 import bending, limits, materials
from soutwb.engine.standards.ec2.barred import AtFailure, BarredSection
from soutwb.engine.standards.ec2.shear import link_resistance, shear_strength
from soutwb.engine.standards.sources import OWN_RULE
from soutwb.engine.walls.common.anchors import SupportLoad
from soutwb.engine.walls.embedded.bending import largest
from soutwb.engine.walls.embedded.cage_layout import FEWEST_BARS, OUTER_BAR, CageBars, CageLayout, PileLayout
from soutwb.engine.walls.embedded.envelope import DesignEnvelope
from soutwb.engine.walls.embedded.staged_analysis import DesignForces
from soutwb.model import Anchor
from soutwb.model.structure.supports import row_count

CageText = Enum("CageText", "NO_ROOM LEAST_IN_PILE LEAST_ON_FACE LEAST_HORIZONTAL MOST GAPS LEAST_LINKS LINK_SPACING")
_BENDING, _SHEAR = SectionCheck.BENDING.of(MemberId.WALL), SectionCheck.SHEAR.of(MemberId.WALL)
_LEAST_GAP, _WIDEST_GAP = 0.08, 0.22
"""The clear distance between vertical bars."""
_LINK_DIAMETERS, _SPACINGS = (0.010, 0.012, 0.016), (0.3, 0.2, 0.15, 0.1)
_HORIZONTAL_DIAMETERS = 0.012, OUTER_BAR


def design_cage(envelope: DesignEnvelope) -> tuple[list[Check], dict[str, Bars]]:
    """The checks, and the lightest bars that pass them, or else the heaviest, by the values of `CageBars`."""
    if envelope.why_unknown:
        return [Check(key, working=envelope.why_unknown, made=False) for key in (_BENDING, _SHEAR)], {}
    wall, annex, steel, checks = envelope.excavation.wall, envelope.excavation.code.annex, {}, []
    layout = (PileLayout if envelope.excavation.section.is_round else CageLayout)(wall, annex)
    for key in layout.vertical:
        rules, every = _vertical_rules(layout, key), layout.choices(key)
        choices = [bars for bars in every if meets(bars, rules)] or (every[:1] if wall.imposed(key.value) else [])
        if not choices:
            return [Check(_BENDING, working=Label(CageText.NO_ROOM, depth=wall.depth, cover=wall.nominal_cover))], {}
        steel[key], in_bending = _vertical_bars(layout, key, choices, envelope.ultimate)
        checks += [in_bending, *(rule.check(steel[key]) for rule in rules)]
    vertical = list(steel.values())
    links, in_shear = _shear(layout, vertical, envelope.ultimate)
    checks += in_shear
    if links:
        steel[layout.links] = links
    if not layout.is_round:
        steel[CageBars.HORIZONTAL], spanning = _horizontal_bars(layout, vertical, envelope)
        checks += spanning
    cover = Rules(Label(layout.outermost), annex).cover(wall.nominal_cover, wall.exposure, wall.structural_class)
    checks = governing([*checks, cover.check(steel[layout.outermost])])
    return sorted(checks, key=lambda check: check.rule), {key.value: bars for key, bars in steel.items()}


def _vertical_rules(layout: CageLayout, key: CageBars) -> list[Rule]:
    """The rules on the amount and the spacing of one set of vertical bars."""
    annex, rules = layout.annex, Rules(Label(key), layout.annex)
    if layout.is_round:
        in_pile = Label(CageText.LEAST_IN_PILE, share=100 * annex.rho_pile, count=FEWEST_BARS)
        least = rules.least(layout.minimum_steel, lambda _: in_pile, "9.8.5")
    else:
        least = rules.least(
            layout.minimum_steel, lambda bars: Label(CageText.LEAST_ON_FACE, layout=layout, bars=bars), "9.2.1.1"
        )
    rho_max = annex.rho_max / len(layout.vertical)
    most = Label(CageText.MOST, share=100 * rho_max)
    gaps = Label(CageText.GAPS, least=_LEAST_GAP * 1e3, most=_WIDEST_GAP * 1e3)

    def amounts(bars: Bars) -> tuple[float, float]:
        return bars.area, rho_max * layout.concrete_area(bars)

    return [
        least,
        rules.rule(RuleCheck.MAXIMUM_STEEL, amounts, lambda _: most, "9.2.1.1"),
        rules.rule(RuleCheck.BAR_SPACING, lambda bars: (_LEAST_GAP, bars.spacing - bars.diameter), lambda _: gaps, ""),
        rules.rule(RuleCheck.BAR_SPACING, lambda bars: (bars.spacing - bars.diameter, _WIDEST_GAP), lambda _: gaps, ""),
    ]


class CageBending(NamedTuple):
    """The bending of a set of vertical bars under the greatest moment, with the worse of no axial force and `n_max`."""

    layout: CageLayout
    key: CageBars
    bars: Bars
    arithmetic: Label
    m_ed: float
    """The design moment per metre of wall."""
    n_max: float
    failure: AtFailure


def _vertical_bars(
    layout: CageLayout, key: CageBars, choices: Sequence[Bars], ultimate: Sequence[DesignForces]
) -> tuple[Bars, Check]:
    """The lightest bars that resist the greatest moment, or else the heaviest; and their check."""

    def moment(found: DesignForces) -> float:
        return max(0.0, *(float((sign * found.forces.moment).max()) for sign in layout.vertical[key]))

    def failures(bars: Bars) -> Iterator[AtFailure]:
        for arrangement in layout.arrangements(bars):
            section = BarredSection(layout.wall.depth, layout.is_round, arrangement, layout.f_cd, layout.f_yd)
            yield from map(section.at_failure, (0.0, n_max) if n_max else (0.0,))

    n_max = layout.pitch * max(found.stage.factor * found.forces.axial for found in ultimate)
    stage, model, _ = worst = max(ultimate, key=lambda found: layout.pitch * found.stage.factor * moment(found))
    m_ed = stage.factor * moment(worst)
    enough = (bars for bars in choices if all(failure.m_rd >= m_ed * layout.pitch for failure in failures(bars)))
    bars = next(enough, choices[-1])
    failure = min(failures(bars), key=lambda failure: failure.m_rd)
    working = CageBending(layout, key, bars, stage.design_value(model, moment(worst)), m_ed, n_max, failure)
    m_rd = failure.m_rd / layout.pitch
    return bars, stage.check(_BENDING, m_ed, m_rd, "kN·m/m", chapter="2 §8.1", model=model, working=working)


class CageShear(NamedTuple):
    """The greatest shear, against the concrete alone or against the links, whichever resists more."""

    layout: CageLayout
    arithmetic: Label
    v_ed: float
    """The design shear per metre of wall."""
    d: float
    a_sl: float
    v_rd: float
    links: Bars | None = None
    cot_theta: float = 0.0


def _shear(
    layout: CageLayout, vertical: Sequence[Bars], ultimate: Sequence[DesignForces]
) -> tuple[Bars | None, list[Check]]:
    """The links and the checks in shear. A pile always has hoops; a diaphragm wall has links if it needs them."""
    stage, model, forces = max(ultimate, key=lambda found: found.stage.factor * largest(found.forces.shear))
    shear, b_w, d = largest(forces.shear), layout.b_w, min(map(layout.effective_depth, vertical))
    a_sl = min(map(layout.area, vertical)) * layout.stretched_share / b_w
    v_ed, v_rdc = stage.factor * shear * layout.pitch, shear_strength(a_sl, d, layout.f_ck, 0.0, layout.annex) * b_w * d
    found = CageShear(layout, stage.design_value(model, shear), stage.factor * shear, d, a_sl, v_rdc)
    links, checks = None, list[Check]()
    if layout.is_round or v_ed > v_rdc or layout.wall.imposed(layout.links.value):
        links, checks = _links(layout, d, v_ed if v_ed > v_rdc else 0.0)
        v_rd, cot_theta = _with_links(layout, d, links)
        if v_rd > v_rdc:
            found = found._replace(v_rd=v_rd, links=links, cot_theta=cot_theta)
    checks.append(stage.check(_SHEAR, found.v_ed, found.v_rd / layout.pitch, "kN/m", model=model, working=found))
    return links, checks


def _with_links(layout: CageLayout, d: float, links: Bars) -> tuple[float, float]:
    """The shear resistance VRd with these links, and cot θ."""
    return link_resistance(links.area * layout.legs, layout.b_w, d, layout.f_ck, layout.f_cd, layout.f_yd, layout.annex)


def _links(layout: CageLayout, d: float, v_ed: float) -> tuple[Bars, list[Check]]:
    """The lightest links that carry a shear, and the checks of their rules. With no shear, they need only fit."""
    wall, annex, rules = layout.wall, layout.annex, Rules(Label(layout.links), layout.annex)
    least = limits.minimum_links(layout.b_w, wall.concrete_strength, wall.steel_strength, annex) / layout.legs
    s_max = annex.link_spacing * d
    spacing = Label(CageText.LINK_SPACING, share=annex.link_spacing, d=d * 1e3, s_max=s_max * 1e3)
    fitting = [rules.room(OUTER_BAR), rules.closest(wall.aggregate_size)]
    in_shear = [
        rules.least(lambda _: least, lambda _: Label(CageText.LEAST_LINKS, layout=layout, least=least), "9.2.2"),
        rules.rule(RuleCheck.BAR_SPACING, lambda bars: (bars.spacing, s_max), lambda _: spacing, "9.2.2"),
    ]
    every = sizes(wall.imposed(layout.links.value), _LINK_DIAMETERS, _SPACINGS)
    choices = [bars for bars in every if meets(bars, fitting + in_shear)] or every[-1:]
    links = next((bars for bars in choices if _with_links(layout, d, bars)[0] >= v_ed), choices[-1])
    return links, [rule.check(links) for rule in (fitting + in_shear if v_ed else fitting)]


class SpanBending(NamedTuple):
    """The horizontal bars under the moment between the heads of one row. In m and kPa."""

    load: SupportLoad
    span: HeadMoment
    bars: Bars
    d: float
    f_cd: float
    f_yd: float


def _horizontal_bars(
    layout: CageLayout, vertical: Sequence[Bars], envelope: DesignEnvelope
) -> tuple[Bars, list[Check]]:
    """The lightest horizontal bars that span between supports with no waling; with their checks and punching."""
    wall, annex, heads = layout.wall, layout.annex, list(_heads(envelope))
    d = wall.depth - wall.nominal_cover - OUTER_BAR - max(bars.diameter for bars in vertical) / 2
    f_cd, a_v = materials.design_compressive_strength(layout.f_ck, annex), max(bars.area for bars in vertical)
    spans = [between_heads(head.load, head.spacing, wall.top - wall.toe) for head, _ in heads]
    m_ed = max((span.moment for span in spans), default=0.0)
    rho, share = annex.rho_wall_horizontal, limits.SLAB_TRANSVERSE_SHARE
    least = max(rho * wall.depth, share * a_v)

    def m_rd(bars: Bars) -> float:
        return float(bending.moment_resistance(bars.area, d, wall.depth, 0.0, f_cd, layout.f_yd))

    choices = sizes(wall.imposed(CageBars.HORIZONTAL.value), _HORIZONTAL_DIAMETERS, _SPACINGS)
    chosen = next((bars for bars in choices if bars.area >= least and m_rd(bars) >= m_ed), choices[-1])
    rules = Rules(Label(CageBars.HORIZONTAL), annex)
    amount = Label(
        CageText.LEAST_HORIZONTAL, rho=rho, h=wall.depth * 1e4, share=share, a_v=a_v * 1e4, least=least * 1e4
    )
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
