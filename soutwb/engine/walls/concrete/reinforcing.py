"""The sets of bars of a cantilever wall, with the forces that each must carry."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from soutwb.engine.angles import cosd
from soutwb.engine.reinforcement.forces import DesignSection, SectionForces
from soutwb.engine.reinforcement.layer import BarLayer
from soutwb.engine.reinforcement.names import face_name
from soutwb.engine.reinforcement.punching import Head, between_heads, punching_check
from soutwb.engine.reinforcement.sets import DIAMETERS, BarSet
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberId, legacy_id
from soutwb.engine.results.labels import worded
from soutwb.engine.results.members import LimitState
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.concrete.ends import ends_of
from soutwb.engine.walls.concrete.faces import Across, AtHead, Face, Upper, demands_of
from soutwb.language import capital, titled, tr
from soutwb.model import Anchor, Wall
from soutwb.model.structure.durability import widest_crack

_PARTS = {"toe": "footing", "heel": "footing", "heel span": "footing", "stem span": "stem"}
_ON_BLINDING = 0.04


class Members(NamedTuple):
    cuts: Sequence[DesignSection]
    """Those that the main bars carry."""
    spans: Sequence[DesignSection] = ()
    """Those that the bars along the wall carry."""
    more: Sequence[BarSet] = ()


def layer_of(wall: Wall, name: str, cover: float, exposure: str, is_worded: bool) -> BarLayer:
    fck, fyk, widest = wall.concrete_strength, wall.steel_strength, wall.crack_width or widest_crack(exposure)
    return BarLayer(name=name, cover=cover, fck=fck, fyk=fyk, widest_crack=widest, is_worded=is_worded)


def bar_sets(loads: CharacteristicActions, code: Code, members: Members, is_worded: bool = True) -> Iterator[BarSet]:
    """The footing's come first, as the others are anchored between its mats."""
    wall, footing, body = loads.project.wall, loads.project.footing, loads.body
    cover, under = wall.nominal_cover, footing.nominal_cover(wall)
    leaning = cover / cosd(max(body.front_lean, body.back_lean))
    # Four layers of bars share the crest, and six the footing, where the stem's bars also need room to bend.
    in_crest, in_slab = (wall.top_thickness - 2 * leaning) / 4.4, (footing.thickness - 2 * under) / 7
    in_wall, in_ground = (cover, wall.exposure, 0.0), (under, footing.exposure, _ON_BLINDING)
    parts = {
        "footing": (body.foot - body.slab_at(body.heel), in_slab, under, in_ground, {"bottom": -1, "top": 1}),
        "stem": (body.thickness_at(body.foot), min(in_crest, in_slab), leaning, in_wall, {"front": -1, "back": 1}),
    }
    if body.key:
        parts["key"] = (
            footing.key_width,
            min(in_slab, (footing.key_width - 2 * under) / 10),
            under,
            in_ground,
            {"front": 1},
        )
    if body.shelf:
        largest = min((wall.shelf_thickness - 2 * cover) / 4.4, in_crest)
        parts["shelf"] = wall.shelf_thickness, largest, cover, in_wall, {"top": 1, "bottom": -1}
    for part, (thickness, largest, depth, covered, sides) in parts.items():
        cuts, spans = ([cut for cut in each if _PARTS.get(cut.member, cut.member) == part] for each in members[:2])
        anchors = loads.project.anchors if part == "stem" else ()
        spans += [_span(loads, code, each) for each in anchors]
        heads = [_at_head(loads, code, each) for each in anchors]
        largest = min(largest, max(DIAMETERS))  # §8.8 has more rules for thicker bars
        for side, sign in sides.items():
            layer = layer_of(wall, face_name(side), depth, covered[1], is_worded)
            too_thin = partial(_no_room, loads, part)
            face = Face(f"{part} {side}", wall, layer, thickness, largest, covered, cuts, sign, too_thin)
            face.ends = ends_of(face, wall, footing, body)
            yield face
            yield Across(face, demands_of(spans, sign, layer.fck), heads)
            if part == "stem":
                yield Upper(face, heads)
    yield from members.more


def _no_room(loads: CharacteristicActions, part: str) -> Check:
    wall, footing = loads.project.wall, loads.project.footing
    if part == "shelf":
        reason = tr(
            "The minimum bars do not fit in a shelf {shelf_thickness:g} m thick with {cover:g} m of cover.",
            shelf_thickness=wall.shelf_thickness,
            cover=wall.nominal_cover,
        )
        return Check(key=legacy_id("shelf-bending"), working=reason)
    if part == "key":
        reason = tr(
            "The minimum bars do not fit in a key {key_width:g} m wide with {cover:g} m of cover.",
            key_width=footing.key_width,
            cover=footing.nominal_cover(wall),
        )
        return Check(key=legacy_id("key-bending"), working=reason)
    return Check(
        key=legacy_id("stem-bending"),
        working=tr(
            "The minimum bars do not fit in a crest {top_thickness:g} m thick with {cover:g} m of cover and a "
            "footing {thickness:g} m thick with {footing_cover:g} m of cover.",
            top_thickness=wall.top_thickness,
            cover=wall.nominal_cover,
            thickness=footing.thickness,
            footing_cover=footing.nominal_cover(wall),
        ),
    )


def _lock_off(anchor: Anchor, factor: float) -> str:
    return tr("{anchor}, {factor:.2f} lock-off", anchor=anchor.name, factor=factor)


def _span(loads: CharacteristicActions, code: Code, anchor: Anchor) -> DesignSection:
    """The horizontal bars of both faces carry the stem from head to head."""
    body, load, factor = loads.body, _head_load(loads, anchor), code.factor("anchor_load")
    limits: dict[LimitState, float] = {"ultimate": factor, "characteristic": 1.0, "quasi-permanent": 1.0}
    rows = []
    for limit, times in limits.items():
        span = between_heads(times * load, anchor.spacing, body.top - body.foot)
        moment, figures = span.moment, worded(span)
        remark = f"m = {times:g} × {load:.1f}{figures} = {moment:.2f}"
        rows += [SectionForces(_lock_off(anchor, times), limit, 0.0, way * moment, remark=remark) for way in (1, -1)]
    place = tr("Between the heads of {anchor}", anchor=anchor.name)
    return DesignSection("stem span", place, body.thickness_at(anchor.level), rows)


def _head_load(loads: CharacteristicActions, anchor: Anchor) -> float:
    """With that of the rows close enough to load the same concrete."""
    near = anchor.plate_diameter + 2 * loads.body.thickness_at(anchor.level)
    return sum(each.lock_off for each in loads.project.anchors if abs(each.level - anchor.level) < near)


def _at_head(loads: CharacteristicActions, code: Code, anchor: Anchor) -> AtHead:
    body, length, factor = loads.body, loads.project.wall.length, code.factor("anchor_load")
    crest, end = body.top - anchor.level, (length - (anchor.count(length) - 1) * anchor.spacing) / 2
    head = Head(factor * _head_load(loads, anchor), anchor.plate_diameter, anchor.spacing, crest, end)
    thickness = body.thickness_at(anchor.level)

    def check(layer: BarLayer, main: Bars, across: Bars) -> Check:
        d, area = thickness - layer.cover - main.diameter, math.sqrt(main.area * across.area)
        found = punching_check(MemberId.STEM, head, d, area, layer.fck, code.annex)
        formula = f"{titled(layer.name, f'{main}, {across}')}; {found.formula}"
        return replace(found, combination_id=_lock_off(anchor, factor), working=capital(formula), old_steps=found.steps)

    return AtHead(anchor.level - body.foot + anchor.plate_diameter / 2 + 3 * thickness, check)
