"""The forces on a section in each combination, and the few of them that can govern one of its faces."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from soutwb.engine.results.labels import Name
from soutwb.engine.results.members import LimitState
from soutwb.engine.results.roles import Role
from soutwb.language import titled, tr
from soutwb.model.polyline import Point

_NEGLIGIBLE = 0.1
"""Second-order moments under this share of the first-order one are left out (§5.8.2)."""
_SQUAT = 0.2
"""Under this share of h fck, more compression only raises the resistance to bending."""


class ActionEffect(NamedTuple):
    """What one unfactored load puts on a section."""

    role: Role | None
    """None for what is factored already."""
    name: Name
    shear: float
    moment: float
    normal: float = 0.0
    sway: float = 0.0
    """The moment that the axial force gains as the member bends."""
    lean: float = 0.0
    """That of an applied load which is not quite where it should be."""
    arms: tuple[float, float] | None = None
    """Those of the shear and of the axial force, if the moment has more than one cause."""


class SectionForces(NamedTuple):
    combination: Name
    limit: LimitState
    shear: float
    moment: float
    normal: float = 0.0
    sway: float = 0.0
    lean: float = 0.0
    parts: Sequence[ActionEffect] = ()
    factors: Mapping[Role, float] | None = None
    more: tuple[ActionEffect, ...] = ()
    """Those that are its own, such as the contact pressure."""
    is_variant: bool = False
    """Whether it is a second way to carry a combination that has a row already."""
    remark: str = ""

    def terms(self) -> Iterator[tuple[float, ActionEffect]]:
        for part in (*self.parts, *self.more):
            if factor := 1.0 if part.role is None else (self.factors or {}).get(part.role, 0.0):
                yield factor, part


@dataclass(frozen=True)
class DesignSection:
    """One section. The signs are those of `Member`."""

    member: str
    place: str
    thickness: float
    rows: list[SectionForces]
    reach: float = 0.0
    """From the root of the member."""
    point: Point = (0.0, 0.0)
    working: str = ""
    """How the forces come about, where the rows have no parts."""
    turning: frozenset[Name] = frozenset()
    """The combinations whose moment changes sign before a next cut, so that the shear meets the bars of either face."""


def merged(cuts: Iterable[DesignSection]) -> list[DesignSection]:
    """One cut for each place, with the forces of all the loadings."""
    found: dict[tuple[str, str, float], DesignSection] = {}
    for cut in cuts:
        key = cut.member, cut.place, cut.reach
        if key in found:
            found[key].rows.extend(cut.rows)
        else:
            found[key] = DesignSection(
                cut.member, cut.place, cut.thickness, list(cut.rows), cut.reach, cut.point, cut.working
            )
    return list(found.values())


def with_turns(cuts: Sequence[DesignSection]) -> list[DesignSection]:
    signs = [[{row.combination for row in cut.rows if way * row.moment > 1e-3} for way in (1, -1)] for cut in cuts]
    order, turning = (
        sorted(range(len(cuts)), key=lambda rank: (cuts[rank].member, cuts[rank].reach)),
        dict[int, set[Name]](),
    )
    for a, b in (pair for pair in pairwise(order) if cuts[pair[0]].member == cuts[pair[1]].member):
        if names := (signs[a][0] & signs[b][1]) | (signs[a][1] & signs[b][0]):
            turning[a], turning[b] = turning.get(a, set()) | names, set(names)
    return [replace(cut, turning=frozenset(turning[rank])) if rank in turning else cut for rank, cut in enumerate(cuts)]


def leading(cuts: Sequence[DesignSection]) -> list[DesignSection]:
    """Of each member, the cuts that are most bent each way and most sheared: enough for a quick design."""
    best: dict[tuple[str, int], tuple[float, int]] = {}
    for rank, cut in enumerate(cuts):
        moments, shears = [row.moment for row in cut.rows] or [0.0], [abs(row.shear) for row in cut.rows] or [0.0]
        for kind, size in enumerate((max(moments), -min(moments), max(shears))):
            if size > 0:
                best[cut.member, kind] = max(best.get((cut.member, kind), (0.0, 0)), (size / cut.thickness, rank))
    return [cuts[rank] for rank in sorted({rank for _, rank in best.values()})]


class Effect(NamedTuple):
    """A moment that stretches the face, or a shear that goes with one."""

    size: float
    normal: float
    row: SectionForces


@dataclass(frozen=True)
class FaceEnvelope:
    """What one face of a section must carry."""

    cut: DesignSection
    sign: int
    bending: list[Effect]
    shear: list[Effect]
    characteristic: list[Effect]
    lasting: list[Effect]

    @property
    def is_bent(self) -> bool:
        """Whether the face is in tension."""
        return any(each.size > max(each.normal * self.cut.thickness / 6, 0.0) + 1e-6 for each in self.bending)

    def sum_of(self, effect: Effect, symbol: str) -> list[str]:
        """The steps that lead to a moment, or to a shear if the symbol is V."""
        row, is_shear = effect.row, symbol.startswith("V")
        way = (-1 if row.shear < 0 else 1) if is_shear else self.sign
        steps, values = list(filter(None, (self.cut.working, row.remark))), []
        for factor, part in row.terms():
            if abs(value := factor * way * (part.shear if is_shear else part.moment)) >= 0.005:
                values.append(value)
                steps.append(titled(part.name, _product(factor, way, part, is_shear, value)))
        if abs(added := effect.size - way * (row.shear if is_shear else row.moment)) >= 0.005:
            why = tr("Lean and sway of the axial force") if row.normal > 0 else tr("Tension, all on this face")
            steps.append(titled(why, f"{added:.2f}"))
            values += [added] * bool(values)
        total = " + ".join(f"{each:.2f}" for each in values).replace("+ -", "− ").replace("-", "−")
        return [*steps, " = ".join([symbol, *[total] * (len(values) > 1), f"{effect.size:.2f}"])]

    def normal_of(self, effect: Effect, symbol: str) -> list[str]:
        terms = [f"{factor:g} × {part.normal:.2f}" for factor, part in effect.row.terms() if abs(part.normal) >= 0.005]
        step = " = ".join(filter(None, (symbol, " + ".join(terms), f"{effect.normal:.2f}"))).replace("-", "−")
        return [step] * bool(effect.normal)


def _product(factor: float, way: int, part: ActionEffect, is_shear: bool, value: float) -> str:
    sizes = [f"{way * (part.shear if is_shear else part.moment):.2f}"]
    if not is_shear and part.arms:
        pairs = [
            (way * force, arm) for force, arm in zip((part.shear, part.normal), part.arms, strict=True) if force * arm
        ]
        couple = way * part.moment - sum(force * arm for force, arm in pairs)
        terms = [f"{force:.2f} × {arm:.3f}" for force, arm in pairs] + [f"{couple:.2f}"] * (abs(couple) >= 0.005)
        sizes = [f"({' + '.join(terms)})"] if len(terms) > 1 else terms[0].split(" × ") if terms else sizes
    elif not is_shear and abs(part.shear) >= 0.5 and part.moment / part.shear > 0:
        sizes = [f"{way * part.shear:.2f}", f"{part.moment / part.shear:.3f}"]
    sizes[:0] = [f"{factor:g}"] * (factor != 1)
    return (" × ".join(sizes) + f" = {value:.2f}" * (len(sizes) > 1 or "(" in sizes[0])).replace("-", "−")


_Ranked = tuple[float, float, int]
"""An effect's size with its sign turned, its axial force and the rank of its row: these sort from the worst."""


def demand(cut: DesignSection, sign: int, fck: float) -> FaceEnvelope | None:
    """For the face that a moment of this sign stretches; None if nothing does."""
    h, rows, shears = cut.thickness, cut.rows, list[_Ranked]()
    moments: dict[LimitState, list[_Ranked]] = {"ultimate": [], "characteristic": [], "quasi-permanent": []}
    for rank, row in enumerate(rows):
        moment, normal, is_ultimate = sign * row.moment, row.normal, row.limit == "ultimate"
        if normal < 0 and abs(moment) < -normal * h / 2:
            moment = -normal * h / 2
        elif is_ultimate and normal > 0:
            moment += max(row.lean, 0.0) + row.sway * (row.sway > _NEGLIGIBLE * abs(moment))
        if moment >= 0:
            moments[row.limit].append((-moment, normal, rank))
        if is_ultimate and row.shear and (moment >= 0 or row.combination in cut.turning):
            shears.append((-abs(row.shear), normal, rank))
    ultimate, characteristic, lasting = moments.values()
    if not (ultimate or characteristic or lasting or shears):
        return None
    is_squat = max([normal for _, normal, _ in ultimate], default=0.0) > _SQUAT * h * fck
    kept = (
        _front(ultimate) + (_compressed_front(ultimate) if is_squat else []),
        _front(shears),
        dict.fromkeys(_front(characteristic) + _compressed_front(characteristic)),
        _front(lasting),
    )
    return FaceEnvelope(
        cut, sign, *[[Effect(-size, normal, rows[rank]) for size, normal, rank in each] for each in kept]
    )


def _front(effects: list[_Ranked]) -> list[_Ranked]:
    """Those that no other exceeds with less compression."""
    kept: list[_Ranked] = []
    for each in sorted(effects):
        if not kept or each[1] < kept[-1][1] - 1e-9:
            kept.append(each)
    return kept


def _compressed_front(effects: list[_Ranked]) -> list[_Ranked]:
    """Those that no other exceeds with more compression."""
    turned = _front([(size, -normal, rank) for size, normal, rank in effects])
    return [(size, -normal, rank) for size, normal, rank in turned]
