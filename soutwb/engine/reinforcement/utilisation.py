"""The utilisation of a face's sections with every size of bars, and the criteria that are read from it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.reinforcement.envelope import Effect, FaceEnvelope
from soutwb.engine.reinforcement.layer import BarLayer, BarSizes, SectionWorking
from soutwb.engine.reinforcement.rules import Criterion, Tier
from soutwb.engine.reinforcement.sets import SPACING
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberCheck, MemberId, SectionCheck

BRIEF_CHECKS = SectionCheck.BENDING, SectionCheck.SHEAR, SectionCheck.CRACK
"""The checks that a brief design makes."""


class SectionUtilisation(NamedTuple):
    """The utilisation of one section in one kind of check, by size of bars: at its greatest, and for each effect."""

    greatest: list[float]
    of_effects: Array
    """Sizes × effects."""


class Utilisations:
    """The utilisations of one face, by kind of check and by row. `compute` fills them in."""

    def __init__(self, layer: BarLayer, envelope: FaceEnvelope, sizes: BarSizes) -> None:
        self.layer, self.envelope, self.sizes = layer, envelope, sizes
        self.computed: dict[SectionCheck, dict[int, SectionUtilisation]] = {}

    def __getitem__(self, kind: SectionCheck) -> dict[int, SectionUtilisation]:
        if kind not in self.computed:
            compute([self], kind)
        return self.computed[kind]

    def effects(self, kind: SectionCheck, rows: Iterable[int]) -> list[Effect]:
        by_row = self.envelope.effects.get(kind, {})
        return [effect for row in rows for effect in by_row.get(row, ())]

    def criteria(
        self, rows: Iterable[int], kinds: Iterable[SectionCheck], member: MemberId | None = None
    ) -> Iterator[Criterion]:
        """A criterion for each kind of check and each member at these rows, or for the `member` they are taken as."""
        by_member: dict[MemberId, list[int]] = {}
        for row in rows if self.envelope.effects else ():
            by_member.setdefault(member or self.envelope.forces.sections[row].member, []).append(row)
        for owner, own_rows in by_member.items():
            for kind in kinds:
                if checked := [row for row in own_rows if row in self[kind]]:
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
    """Makes one kind of check of several faces at once, as an array of the sizes of bars × all their effects.

    The faces have the same sizes of bars, and layers that differ at most in the cover and in wmax.
    """
    due = {table: dict[int, SectionUtilisation]() for table in tables if kind not in table.computed}
    figures, sections = list[tuple[float, ...]](), []
    for table, by_row in due.items():
        of_layer = table.layer.cover, table.layer.w_max
        for row, effects in table.envelope.effects.get(kind, {}).items():
            sections.append((by_row, row, slice(len(figures), len(figures) + len(effects))))
            figures += [effect[:3] + of_layer for effect in effects]
    if figures:
        size, normal, h, cover, w_max = np.array(figures).T.copy()
        layer, sizes = replace(tables[0].layer, cover=cover, w_max=w_max), tables[0].sizes
        effect, resistance = layer.verified(kind, sizes, Effect(size, normal, h))
        found = np.divide(effect, resistance, out=np.full((len(sizes.choices), len(h)), math.inf), where=resistance > 0)
        greatest = np.maximum.reduceat(found, [columns.start for _, _, columns in sections], axis=1).T.tolist()
        for (by_row, row, columns), by_size in zip(sections, greatest, strict=True):
            by_row[row] = SectionUtilisation(by_size, found[:, columns])
    for table, by_row in due.items():  # last, as a face outlives an analysis that is interrupted
        table.computed[kind] = by_row


class _SectionCriterion(Criterion):
    """The criterion of one kind of check of one member, at some rows of the forces on a face."""

    key: MemberCheck

    def __init__(self, table: Utilisations, key: MemberCheck, rows: list[int]) -> None:
        self.table, self.key, self.rows = table, key, rows
        self.tier = Tier.SHEAR if key.kind is SectionCheck.SHEAR else Tier.STRENGTH
        self._ranks, self._sections = table.sizes.ranks, list(map(table[key.kind].__getitem__, rows))

    def utilisation(self, bars: Bars) -> float:
        rank = self._ranks[bars.size]
        return max([section.greatest[rank] for section in self._sections])

    def governing(self, bars: Bars) -> tuple[Check, Callable[[Bars], float]]:
        layer, (forces, sign, effects), kind, ranks = self.table.layer, self.table.envelope, self.key.kind, self._ranks
        at_sections = [section.greatest[ranks[bars.size]] for section in self._sections]
        worst = at_sections.index(max(at_sections))
        utilisations, every = self._sections[worst].of_effects, effects[kind][self.rows[worst]]
        index = int(utilisations[ranks[bars.size]].argmax()) if len(every) > 1 else 0
        check = layer.check(self.key, SectionWorking(kind, layer, bars, forces, sign, every[index]))
        return check, lambda other: utilisations.item(ranks[other.size], index)
