"""The utilisation of a face's sections with every size of bars, and the criteria that are read from it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.reinforcement.envelope import Effect, FaceEnvelope
from soutwb.engine.reinforcement.layer import BarLayer, BarSizes, SectionWorking
from soutwb.engine.reinforcement.rules import Criterion, Tier
from soutwb.engine.reinforcement.sets import SPACING
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberCheck, MemberId, SectionCheck

ALL_CHECKS = SectionCheck.BENDING, SectionCheck.SHEAR, SectionCheck.CRACK, SectionCheck.STRESS
BRIEF_CHECKS = ALL_CHECKS[:-1]


class Utilisations:
    """For each kind of check, an array of the sizes of bars × the effects of an envelope."""

    def __init__(self, layer: BarLayer, envelope: FaceEnvelope, sizes: BarSizes) -> None:
        self.layer, self.envelope, self.sizes = layer, envelope, sizes
        self._arrays: dict[SectionCheck, Array] = {}
        self._of_sections: dict[SectionCheck, dict[int, list[float]]] = {}

    def effects(self, kind: SectionCheck, rows: Iterable[int]) -> list[Effect]:
        by_row = self.envelope.effects.get(kind, {})
        return [effect for row in rows for effect in by_row.get(row, ())]

    def of_sections(self, kind: SectionCheck) -> dict[int, list[float]]:
        """For each row that needs a check, its greatest utilisation with each size of bars."""
        if kind not in self._of_sections:
            compute([self], kind)
        return self._of_sections.get(kind, {})

    def of_effects(self, kind: SectionCheck, row: int) -> Array:
        """The columns of one row's effects."""
        by_row, start = self.envelope.effects[kind], 0
        for earlier in by_row:
            if earlier == row:
                break
            start += len(by_row[earlier])
        return self._arrays[kind][:, start : start + len(by_row[row])]

    def criteria(
        self, rows: Iterable[int], kinds: Iterable[SectionCheck], member: MemberId | None = None
    ) -> Iterator[Criterion]:
        """One for each kind of check and each member at these rows, or for the one `member` that they are taken as."""
        by_member: dict[MemberId, list[int]] = {}
        for row in rows if self.envelope.effects else ():
            by_member.setdefault(member or self.envelope.forces.sections[row].member, []).append(row)
        for owner, own_rows in by_member.items():
            for kind in kinds:
                if checked := [row for row in own_rows if row in self.envelope.effects.get(kind, ())]:
                    yield _SectionCriterion(self, MemberCheck(kind, owner), checked)

    def bending_steel(self, rows: Iterable[int], bars: Bars) -> float:
        """The area in m²/m that the ultimate moments at these rows call for, at the depth of these bars."""
        return max([0.0, *(self.layer.bending_steel(bars, at) for at in self.effects(SectionCheck.BENDING, rows))])

    def needed_steel(self, rows: Sequence[int], bars: Bars, most_for_shear: float) -> float:
        """About the area in m²/m that the forces at these rows call for, without the steps of the sizes."""
        bending, most_bent = max(((self.bending_steel([row], bars), row) for row in rows), default=(0.0, 0))
        areas = [min(self.layer.shear_steel(bars, at), most_for_shear) for at in self.effects(SectionCheck.SHEAR, rows)]
        for effect in self.effects(SectionCheck.CRACK, [most_bent] if bending else ()):
            area = 1.1 * bending
            for _ in range(2):  # a crack's width goes about as the area to the power of −1.6
                close = Bars(math.sqrt(2 * area * SPACING / math.pi), SPACING / 2)
                area = max(area * (self.layer.crack(close, effect).w_k / self.layer.w_max) ** (1 / 1.6), bending)
            areas.append(area)
        return max([bending, *areas])


def compute(tables: Sequence[Utilisations], kind: SectionCheck) -> None:
    """Fills in one kind of check of several faces at once. Their layers may differ in the cover and in wmax alone."""
    tables = [table for table in tables if kind in table.envelope.effects and kind not in table._arrays]
    figures, firsts, spans = [], [], []
    for table in tables:
        start, of_layer = (len(figures), len(firsts)), (table.layer.cover, table.layer.w_max)
        for effects in table.envelope.effects[kind].values():
            firsts.append(len(figures))
            figures += [effect[:3] + of_layer for effect in effects]
        spans.append((slice(start[0], len(figures)), slice(start[1], len(firsts))))
    if not tables:
        return
    size, normal, h, cover, w_max = np.array(figures).T.copy()
    layer, sizes = replace(tables[0].layer, cover=cover, w_max=w_max), tables[0].sizes
    effect, resistance = layer.verified(kind, sizes, Effect(size, normal, h))
    found = np.divide(effect, resistance, out=np.full((len(sizes.choices), len(size)), math.inf), where=resistance > 0)
    of_sections = np.maximum.reduceat(found, firsts, axis=1).T.tolist()
    for table, (effects_at, sections_at) in zip(tables, spans, strict=True):
        table._arrays[kind] = found[:, effects_at]
        table._of_sections[kind] = dict(zip(table.envelope.effects[kind], of_sections[sections_at], strict=True))


class _SectionCriterion(Criterion):
    """One kind of check of one member, at some rows of the forces on a face."""

    key: MemberCheck

    def __init__(self, table: Utilisations, key: MemberCheck, rows: list[int]) -> None:
        self.table, self.key, self.rows = table, key, rows
        self.tier = Tier.SHEAR if key.kind is SectionCheck.SHEAR else Tier.STRENGTH
        self._of_sections = list(map(table.of_sections(key.kind).__getitem__, rows))

    def utilisation(self, bars: Bars) -> float:
        rank = self.table.sizes.ranks[bars.diameter, bars.spacing]
        return max([by_size[rank] for by_size in self._of_sections])

    def governing(self, bars: Bars) -> tuple[Check, Callable[[Bars], float]]:
        table, kind, rank = self.table, self.key.kind, self.table.sizes.rank(bars)
        at_rows = [by_size[rank] for by_size in self._of_sections]
        row = self.rows[at_rows.index(max(at_rows))]
        utilisations = table.of_effects(kind, row)
        index = int(utilisations[rank].argmax())
        forces, sign, effects = table.envelope
        working = SectionWorking(kind, table.layer, bars, forces, sign, effects[kind][row][index])
        return table.layer.check(self.key, working), lambda other: utilisations.item(table.sizes.rank(other), index)
