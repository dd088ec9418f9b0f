"""The combinations of a situation: each action high or low, and each load that may be absent both there and not."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from soutwb.engine.results import roles as r
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.results.roles import Role
from soutwb.engine.standards.code import Situation
from soutwb.language import mark, tr

Option = tuple[str, Mapping[Role, float]]
Choice = list[Option]
"""Named alternatives for the factors of some roles. A combination takes one option from each choice."""

UNFACTORED = Situation(key="", name=mark("unfactored"), factors={})


@dataclass(frozen=True)
class Combination:
    name: Name
    factors: Mapping[Role, float]

    def factor(self, role: Role) -> float:
        return self.factors.get(role, 0.0)


def combinations(situation: Situation, roles: Sequence[Role], name: Name = "") -> list[Combination]:
    """Every one that differs for these roles, listed with the loads' weights from the wall outwards.

    The first has every load present.
    """
    found: list[tuple[Name, dict[Role, float]]] = [(name or situation.title, {})]
    for choice in _choices(situation, roles):
        distinct: dict[tuple[float, ...], Option] = {}
        for label, factors in choice:
            distinct.setdefault(tuple([factors.get(role, 0.0) for role in roles]), (label, factors))
        is_plain = len(distinct) == 1 and set(next(iter(distinct))) <= {0.0, 1.0}
        found = [
            (joined(start, label) if label and not is_plain else start, {**before, **factors})
            for start, before in found
            for label, factors in distinct.values()
        ]
    return [Combination(*each) for each in found]


def _times(factor: float, subject: str) -> str:
    return f"{factor:.2f} {subject}" if round(factor, 2) == factor else f"{factor:.5g} {subject}"


def _choices(situation: Situation, roles: Sequence[Role]) -> Iterator[Choice]:
    def both(name: str) -> tuple[float, float]:
        return situation[name], situation[f"{name}_favourable"]

    yield [
        (
            _times(own, tr("weight")) + ("" if own == soil else tr(" and ") + _times(soil, tr("soil weight"))),
            {r.WEIGHT: own, r.SOIL_WEIGHT: soil},
        )
        for own, soil in zip(both("weight"), both("soil_weight"), strict=True)
    ]
    plain, by_wedges = both("earth") == (1.0, 1.0), tr("thrust by trial wedges")
    yield [
        option
        for factor in both("earth")
        for option in (
            ("" if plain else _times(factor, tr("thrust")), {r.EARTH: factor}),
            (by_wedges if plain else _times(factor, by_wedges), {r.EARTH: factor, r.WEDGE: factor}),
        )
    ]
    yield [(_times(factor, tr("water")), {r.WATER: factor, r.UPLIFT: factor}) for factor in both("water")]
    for action in ("variable", "accidental"):
        on_ground = [role for role in roles if role.action == action and role.kind != r.ON_WALL]
        if on_ground:
            yield _placings(situation, on_ground, action)
    for role in roles:
        if role.action == "permanent" and role.kind in (r.ON_WALL, r.LOAD_WEIGHT):
            high, low = both("weight" if role.kind == r.ON_WALL else "soil_weight")
            yield _alone(role, high, 0.0 if role.is_local else low)
        elif role.kind == r.ON_WALL:
            yield _alone(role, _factor(situation, role), 0.0)
    high, low = both("anchor")
    yield [
        (
            tr("anchors after losses") if (high, low) == (1, 1) else _times(low, tr("anchors after losses")),
            {r.ANCHOR: low},
        ),
        (
            tr("anchors at lock-off") if high == 1 else _times(high, tr("lock-off")),
            {r.ANCHOR: high, r.ANCHOR_LOSS: high},
        ),
    ]


def _factor(situation: Situation, role: Role) -> float:
    if role.action == "accidental":
        return situation["accidental"]
    if role.kind == r.LOAD_EXCESS:
        return max(situation["variable"] - 1, 0.0) / (role.peak - 1)
    share = role.lasting_share if situation.lasting else 1.0
    return share * situation["variable_on_wall" if role.kind == r.ON_WALL else "variable"]


def _alone(role: Role, *factors: float) -> Choice:
    name = role.load if role.kind == r.ON_WALL else tr("weight of {load}", load=role.load)
    return [
        (tr("no {name}", name=name) if not each else name if each == 1 else _times(each, name), {role: each})
        for each in factors
    ]


def _placings(situation: Situation, roles: Sequence[Role], action: str) -> Choice:
    """The loads push together. Their weights on the wall are taken off from the back, where they help most."""
    subject = tr("surcharge") if action == "variable" else tr("accidental surcharge")
    factors = {role: _factor(situation, role) for role in roles}
    sizes = {factor for role, factor in factors.items() if role.kind != r.LOAD_EXCESS}
    name = (
        subject
        if sizes == {1.0}
        else _times(sizes.pop(), subject)
        if len(sizes) == 1
        else tr("lasting {subject}", subject=subject)
    )
    weights = [role for role in roles if role.kind == r.LOAD_WEIGHT]
    options: Choice = [(tr("{name} everywhere", name=name), factors)]
    for count in reversed(range(len(weights))):
        place = (
            tr("with {load} and what lies beyond it off the heel", load=weights[count].load)
            if count
            else tr("behind the heel")
        )
        options.append(
            (f"{name} {place}", {role: each for role, each in factors.items() if role not in weights[count:]})
        )
    return [*options, (tr("no variable surcharge") if action == "variable" else tr("no {name}", name=subject), {})]
