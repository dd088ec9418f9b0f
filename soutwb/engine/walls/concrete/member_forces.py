"""The forces in the stem, the toe, the heel and the key, for every combination."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from operator import itemgetter

import numpy as np

from soutwb.engine.angles import cosd
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.combinations import Combination, combinations
from soutwb.engine.reinforcement.forces import ActionEffect, DesignSection, SectionForces, merged
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.members import LimitState
from soutwb.engine.results.roles import Role
from soutwb.engine.standards.code import Situation
from soutwb.engine.standards.ec2.strength import GAMMA_S, STEEL_MODULUS
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.reaction import Reaction
from soutwb.engine.walls.common.body import Body
from soutwb.language import tr
from soutwb.model.polyline import Polyline

STEM_CUTS = 12
SLAB_CUTS = 4
_OUT_OF_PLUMB, _LEAST_OFFSET = 1 / 200, 0.02
_SAME_CUT, _UNDER_LOADS = 0.005, 16
"""In m; and how many cuts a slab has if a load, or the contact pressure, covers only a part of it."""
Finder = Callable[[CharacteristicActions, Sequence[LoadCase]], Iterable[DesignSection]]


def limit_of(situation: Situation) -> LimitState:
    return "ultimate" if situation.concrete else "quasi-permanent" if situation.lasting else "characteristic"


def stem_levels(loads: CharacteristicActions, steps: int = STEM_CUTS) -> list[float]:
    """Evenly spaced from the foot, on either side of an anchor head or a shelf, and at the crest if it is loaded."""
    body = loads.body
    even = [body.foot + (body.top - body.foot) * step / steps for step in range(steps)]
    crest = [body.top - 1e-3] if loads.project.loads else []
    return [level for level in even + loads.stem_marks + crest if body.foot <= level < body.top]


def beyond(load: Polyline, cut: float, outwards: int, end: float = math.inf) -> tuple[float, float]:
    """The force of a distributed load on one side of a cut, and its moment about the cut."""
    force, moment = load.integral(cut, end) if outwards > 0 else load.integral(end=cut)
    return force, outwards * (moment - force * cut)


class Combiner:
    """Puts the parts of a section's forces together in each combination."""

    def __init__(self, every: Sequence[Combination], limits: Sequence[LimitState]) -> None:
        self.every, self.limits = every, limits
        self._factors: dict[tuple[Role | None, ...], Array] = {}

    @classmethod
    def of(cls, loadings: Sequence[LoadCase], present: Sequence[Role]) -> "Combiner":
        distinct = list(dict.fromkeys(present))
        found = [
            (each, one)
            for each in loadings
            for one in (
                each.combinations if distinct == each.loads.roles else combinations(each.situation, distinct, each.name)
            )
        ]
        return cls([one for _, one in found], [limit_of(each.situation) for each, _ in found])

    def sums(self, parts: Sequence[ActionEffect]) -> list[list[float]]:
        present = tuple([part.role for part in parts])
        if (factors := self._factors.get(present)) is None:
            columns = [[each.factors.get(role, 0.0) if role else 1.0 for each in self.every] for role in present]
            factors = self._factors[present] = np.array(columns).reshape(len(parts), len(self.every)).T
        found: list[list[float]] = (factors @ np.array([part[2:7] for part in parts]).reshape(-1, 5)).tolist()
        return found

    def rows(self, parts: Sequence[ActionEffect]) -> list[SectionForces]:
        return [
            SectionForces(each.name, limit, shear, moment, normal, sway, lean, parts, each.factors)
            for each, limit, (shear, moment, normal, sway, lean) in zip(
                self.every, self.limits, self.sums(parts), strict=True
            )
        ]

    def rows_on(
        self, parts: Sequence[ActionEffect], ground: Sequence[ActionEffect], is_variant: bool
    ) -> list[SectionForces]:
        """Of a slab, with the push of the ground in each combination."""
        return [
            SectionForces(
                each.name, limit, v + up.shear, m + up.moment, n, sway, lean, parts, each.factors, (up,), is_variant
            )
            for each, limit, (v, m, n, sway, lean), up in zip(
                self.every, self.limits, self.sums(parts), ground, strict=True
            )
        ]


def cuts_in(loadings: Sequence[LoadCase], *finders: Finder) -> list[DesignSection]:
    """With the forces of all the loadings. Those that share a state share the work."""
    by_state: dict[CharacteristicActions, list[LoadCase]] = {}
    for each in loadings:
        by_state.setdefault(each.loads, []).append(each)
    return merged(cut for loads, alike in by_state.items() for find in finders for cut in find(loads, alike))


def at_level(level: float) -> str:
    return tr("At level {level:.2f} m", level=round(level, 2) + 0.0)


def stem_cuts(
    loads: CharacteristicActions, loadings: Sequence[LoadCase], steps: int = STEM_CUTS
) -> Iterator[DesignSection]:
    """The stem as a cantilever. The soil in front, and the weight and the friction of that behind, are left out."""
    pushes, length = loads.earth_on_stem.pushes, loads.spread_length
    water = loads.water_back - loads.water_front + loads.hydrodynamic
    combiner = Combiner.of(loadings, [*loads.roles, *(each.role for each in pushes)])
    for level in stem_levels(loads, steps):
        above = loads.body.above(level)
        parts = [
            ActionEffect(push.role, push.name, *beyond(push.above(level, length).horizontal, level, 1))
            for push in pushes
        ]
        parts.append(ActionEffect(roles.WATER, tr("Water"), *beyond(water, level, 1)))
        height, own = above.top - level, weights.stem(loads.project, above, loads.state.quake)
        parts += [_on_stem(loads, above, force, height, is_spread=True) for force in own]
        parts += [_on_stem(loads, above, force, min(force.level - level, height)) for force in loads.applied(above)]
        if hung := loads.on_stem(level):
            assert loads.body.shelf
            parts += [_on_stem(loads, above, force, loads.body.shelf.top - level) for force in hung]
        place, middle = at_level(level), (above.toe + above.heel) / 2
        yield DesignSection("stem", place, above.width, combiner.rows(parts), level - loads.body.foot, (middle, level))


def _on_stem(
    loads: CharacteristicActions, above: Body, force: Force, height: float, is_spread: bool = False
) -> ActionEffect:
    """Its vertical part acts this far above the cut, or is spread up to there.

    The stem leans, and bends from its foot as a parabola with the nominal curvature of §5.8.8.
    """
    curvature = loads.project.wall.steel_strength / GAMMA_S / STEEL_MODULUS / (0.45 * 0.8 * above.width)
    low = above.foot - loads.body.foot
    high, leaning = low + height, _OUT_OF_PLUMB * height
    bent = 0.4 * curvature * (((high**2 + high * low + low**2) / 3 if is_spread else high**2) - low**2)
    sway, lean = (bent + leaning / 2, 0.0) if is_spread else (bent, max(leaning, _LEAST_OFFSET, above.width / 30))
    arms = force.level - above.foot, (above.toe + above.heel) / 2 - force.x
    moment, normal = force.horizontal * arms[0] + force.vertical * arms[1] + force.moment, force.vertical
    return ActionEffect(force.role, force.name, force.horizontal, moment, normal, normal * sway, normal * lean, arms)


def overhangs(body: Body) -> list[tuple[str, float, float]]:
    """The name, and the x of the root and of the tip, of the toe and of the heel where they exist."""
    both = ("toe", body.foot_front, body.toe), ("heel", body.foot_back, body.heel)
    return [(member, root, tip) for member, root, tip in both if root != tip]


def from_the_stem(reach: float) -> str:
    return tr("{x:.2f} m from the stem", x=reach) if reach else tr("At the stem's face")


def footing_cuts(loadings: Sequence[LoadCase]) -> list[DesignSection]:
    """Evenly spaced from each root; then beside the key, at the edges of the loads, and where a force peaks."""
    body, found = loadings[0].loads.body, []
    loaded = (force for each in loadings for force in each.loads.forces if force.role.kind == roles.LOAD_WEIGHT)
    edges = {x for force in loaded if force.spread for x in force.spread.xs}
    is_lifting = any(0 < 2 * one.compressed_width < body.seat for each in loadings for one in each.reactions)
    for member, root, tip in overhangs(body):
        even = [root + (tip - root) * step / SLAB_CUTS for step in range(SLAB_CUTS)]
        cuts = cuts_in(loadings, partial(_slab_cuts, member, even))
        joint = [body.key[0] if tip > root else body.key[1]] if body.key else []
        peaks = list(_peaks(cuts))
        if is_lifting or any(min(root, tip) + _SAME_CUT < x < max(root, tip) - _SAME_CUT for x in edges):
            peaks += [step / _UNDER_LOADS for step in range(_UNDER_LOADS)]
        marks = *joint, *sorted(edges), *(root + (tip - root) * each for each in peaks)
        more: list[float] = []
        for x in (each for each in marks if min(root, tip) < each < max(root, tip) - _SAME_CUT):
            more += [x] * all(abs(x - each) > _SAME_CUT for each in (*even, *more))
        found += cuts + (cuts_in(loadings, partial(_slab_cuts, member, more)) if more else [])
    return found + (cuts_in(loadings, _key_cut) if body.key else [])


def _peaks(cuts: Sequence[DesignSection]) -> Iterator[float]:
    """As shares of the length: where the greatest shear or moment of either sign lies, if it is between two cuts."""
    rows = [[row for row in cut.rows if not row.is_variant] for cut in cuts]
    for limit, force in (("ultimate", "shear"), ("ultimate", "moment"), ("quasi-permanent", "moment")):
        found = [[getattr(row, force) for row in each if row.limit == limit] for each in rows]
        found.append([0.0] * len(found[0]))
        tops = []
        for rank in range(1, len(cuts)):
            for before, at, after in zip(*found[rank - 1 : rank + 2], strict=True):
                bend = before - 2 * at + after
                if abs(bend) > 1e-9 and abs(shift := (before - after) / (2 * bend)) < 1:
                    tops.append((at - bend * shift**2 / 2, rank + shift))  # of the parabola through three cuts
        if tops:
            most, least = max(map(max, found)), min(map(min, found))
            for way, (top, place) in ((1, max(tops, key=itemgetter(0))), (-1, min(tops, key=itemgetter(0)))):
                if way * top > max(1.001 * max(way * most, way * least), 0.05 * max(most, -least)):
                    yield place / SLAB_CUTS


def _slab_cuts(
    member: str, places: Sequence[float], loads: CharacteristicActions, loadings: Sequence[LoadCase]
) -> Iterator[DesignSection]:
    """The toe and the heel as cantilevers from the stem's faces, in the combinations that have a contact pressure.

    A key is taken to carry all the horizontal force, at half its depth. The slab is designed with and without that,
    and the heel with and without the load that a shelf carries.
    """
    body, contact = loads.body, tr("Contact pressure")
    limited = [(reaction, limit_of(each.situation)) for each in loadings for reaction in each.reactions]
    contacts = [
        (each, pressure.scaled(each.vertical / (each.normal * cosd(body.seat_tilt))) if body.seat_tilt else pressure)
        for each, _ in limited
        if (pressure := each.pressure) is not None
    ]
    limits = [limit for each, limit in limited if each.pressure is not None]
    combiner = Combiner([each.combination for each, _ in contacts], limits)
    root, outwards = (body.foot_back, 1) if member == "heel" else (body.foot_front, -1)
    for x in places:
        parts = [
            ActionEffect(f.role, f.name, *beyond(f.spread, x, outwards, body.heel)) for f in loads.forces if f.spread
        ]
        kept_off = []
        if member == "heel":
            thrusts = (f for f in loads.forces if f.role.kind in roles.THRUSTS and f.vertical)
            parts += [ActionEffect(f.role, f.name, f.vertical, f.vertical * (f.x - x)) for f in thrusts]
            on_shelf = ((f, beyond(f.spread, x, 1, body.heel)) for f in loads.on_stem(body.foot) if f.spread)
            kept_off = [ActionEffect(f.role, f.name, -shear, -moment) for f, (shear, moment) in on_shelf]
        thickness, rows = body.foot - body.slab_at(x), []
        has_key = body.key is not None and outwards * ((body.key[0] + body.key[1]) / 2 - x) > 0
        lifts = [beyond(pressure, x, outwards) for _, pressure in contacts]
        ground = [ActionEffect(None, contact, -up, -lift) for up, lift in lifts]
        for is_relieved, own in [(False, parts), (True, parts + kept_off)][: 1 + bool(kept_off)]:
            for row, (reaction, _) in zip(combiner.rows_on(own, ground, is_relieved), contacts, strict=True):
                rows.append(row)
                if has_key:
                    rows.append(_with(row, _on_key(reaction, outwards, (body.key_depth + thickness) / 2)))
        yield DesignSection(
            member, from_the_stem(abs(x - root)), thickness, rows, abs(x - root), (x, body.foot - thickness / 2)
        )


def _key_cut(loads: CharacteristicActions, loadings: Sequence[LoadCase]) -> Iterator[DesignSection]:
    body = loads.body
    assert body.key
    limited = [(reaction, limit_of(each.situation)) for each in loadings for reaction in each.reactions]
    rows = [
        SectionForces(each.combination.name, limit, each.horizontal, abs(each.horizontal) * body.key_depth / 2)
        for each, limit in limited
    ]
    working = tr("The whole horizontal force, {arm:.3f} m below the slab", arm=body.key_depth / 2)
    middle = (body.key[0] + body.key[1]) / 2
    yield DesignSection(
        "key", tr("At its root"), body.key[1] - body.key[0], rows, 0.0, (middle, body.slab_at(middle)), working
    )


def _on_key(reaction: Reaction, outwards: int, arm: float) -> ActionEffect:
    """It pulls on a heel, and pushes on a toe."""
    push = -outwards * reaction.horizontal
    return ActionEffect(None, tr("Horizontal force on the key"), 0.0, push * arm, push)


def _with(row: SectionForces, part: ActionEffect) -> SectionForces:
    forces = row.shear + part.shear, row.moment + part.moment, row.normal + part.normal, row.sway, row.lean
    return SectionForces(row.combination, row.limit, *forces, row.parts, row.factors, (*row.more, part), True)
