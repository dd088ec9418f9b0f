"""Shear and bending in the stem, the toe, the heel and the key, for every combination."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from soutwb.engine.angles import cosd
from soutwb.engine.body import Body
from soutwb.engine.codes import roles
from soutwb.engine.codes.combinations import Combination, combinations
from soutwb.engine.codes.roles import Role
from soutwb.engine.footed import weights
from soutwb.engine.footed.loading import Loading
from soutwb.engine.footed.loads import Loads
from soutwb.engine.footed.reaction import Reaction
from soutwb.language import tr
from soutwb.model.polyline import Polyline

STEM_CUTS = 12
SLAB_CUTS = 4
Part = tuple[Role, float, float]
"""A role, with its shear and its moment."""


@dataclass(frozen=True)
class Cut:
    """One section, with its shear and moment in each combination.

    A positive moment stretches the back of the stem, the top of the footing, or the front of the key.
    """

    member: str
    place: str
    thickness: float
    forces: list[tuple[str, float, float]]


def merged(cuts: Iterable[Cut]) -> list[Cut]:
    """One cut for each place, with the forces of all the loadings."""
    found: dict[tuple[str, str], Cut] = {}
    for cut in cuts:
        first = found.setdefault((cut.member, cut.place), Cut(cut.member, cut.place, cut.thickness, []))
        first.forces.extend(cut.forces)
    return list(found.values())


def stem_levels(loads: Loads) -> list[float]:
    """Evenly spaced from the foot, on either side of an anchor head or a shelf, and at the crest if it is loaded."""
    body = loads.body
    even = [body.foot + (body.top - body.foot) * step / STEM_CUTS for step in range(STEM_CUTS)]
    crest = [body.top - 1e-3] if loads.project.loads else []
    return [level for level in even + loads.stem_marks + crest if body.foot <= level < body.top]


def beyond(load: Polyline, cut: float, outwards: int, end: float = math.inf) -> tuple[float, float]:
    """The force of a distributed load on one side of a cut, and its moment about the cut."""
    force, moment = load.integral(cut, end) if outwards > 0 else load.integral(end=cut)
    return force, outwards * (moment - force * cut)


def combined(parts: Iterable[Part], combination: Combination) -> tuple[float, float]:
    shear = moment = 0.0
    factors = combination.factors
    for role, part_shear, part_moment in parts:
        factor = factors.get(role, 0.0)
        shear += factor * part_shear
        moment += factor * part_moment
    return shear, moment


def stem_cuts(loading: Loading) -> Iterator[Cut]:
    """The stem as a cantilever. Its weight and the soil in front are left out."""
    loads = loading.loads
    pushes, length, quake = loads.earth_on_stem.pushes, loads.spread_length, loads.state.quake
    water = loads.water_back - loads.water_front + loads.hydrodynamic
    every = combinations(
        loading.situation, list(dict.fromkeys([*loads.roles, *(each.role for each in pushes)])), loading.name
    )
    for level in stem_levels(loads):
        above = loads.body.above(level)
        parts = [(push.role, *beyond(push.above(level, length).horizontal, level, 1)) for push in pushes]
        parts.append((roles.WATER, *beyond(water, level, 1)))
        hung = loads.on_stem(level)
        for force in (*loads.applied(above), *hung, *(weights.stem(loads.project, above, quake) if quake else ())):
            offset = (
                (above.toe + above.heel) / 2 - force.x if force.role.kind == roles.ON_WALL or force in hung else 0.0
            )
            moment = force.horizontal * (force.level - level) + force.moment + force.vertical * offset
            parts.append((force.role, force.horizontal, moment))
        forces = [(each.name, *combined(parts, each)) for each in every]
        yield Cut("stem", tr("At level {level:.2f} m", level=level), above.width, forces)


def overhangs(body: Body) -> list[tuple[str, float, float]]:
    """The name, and the x of the root and of the tip, of the toe and of the heel where they exist."""
    both = ("toe", body.foot_front, body.toe), ("heel", body.foot_back, body.heel)
    return [(member, root, tip) for member, root, tip in both if root != tip]


def footing_cuts(loads: Loads, reactions: Sequence[Reaction]) -> Iterator[Cut]:
    """The toe and the heel as cantilevers from the stem's faces, in the combinations that have a contact pressure.

    A key is taken to carry all the horizontal force, at half its depth. The slab is designed with and without that,
    and the heel with and without the load that a shelf carries.
    """
    body = loads.body
    contacts = [
        (each, pressure.scaled(each.vertical / (each.normal * cosd(body.seat_tilt))) if body.seat_tilt else pressure)
        for each in reactions
        if (pressure := each.pressure) is not None
    ]
    for member, root, tip in overhangs(body):
        outwards = 1 if tip > root else -1
        places = [root + (tip - root) * step / SLAB_CUTS for step in range(SLAB_CUTS)]
        joint = body.key and (body.key[0] if outwards > 0 else body.key[1])
        for x in places + ([joint] if joint is not None and min(root, tip) < joint < max(root, tip) else []):
            parts, kept_off = (
                [(f.role, *beyond(f.spread, x, outwards, body.heel)) for f in forces if f.spread]
                for forces in (loads.forces, loads.on_stem(body.foot) if member == "heel" else ())
            )
            if member == "heel":
                thrusts = (f for f in loads.forces if f.role.kind in roles.THRUSTS)
                parts += [(f.role, f.vertical, f.vertical * (f.x - x)) for f in thrusts]
            thickness = body.foot - body.slab_at(x)
            has_key = body.key is not None and outwards * ((body.key[0] + body.key[1]) / 2 - x) > 0
            forces = []
            for reaction, pressure in contacts:
                (shear, moment), (up, lift) = combined(parts, reaction.combination), beyond(pressure, x, outwards)
                found = [(shear - up, moment - lift)]
                if has_key:
                    turn = outwards * reaction.horizontal * (body.key_depth + thickness) / 2
                    found.append((shear - up, moment - lift - turn))
                if kept_off:
                    less, its_moment = combined(kept_off, reaction.combination)
                    found += [(each - less, turning - its_moment) for each, turning in found]
                forces += [(reaction.combination.name, *each) for each in found]
            yield Cut(
                member,
                tr("{x:.2f} m from the stem", x=abs(x - root)) if x != root else tr("At the stem's face"),
                thickness,
                forces,
            )
    if body.key:
        forces = [
            (each.combination.name, each.horizontal, abs(each.horizontal) * body.key_depth / 2) for each in reactions
        ]
        yield Cut("key", tr("At its root"), body.key[1] - body.key[0], forces)
