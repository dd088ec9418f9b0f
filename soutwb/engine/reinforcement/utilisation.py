"""The utilisation of a face's sections with every size of bars, and the criteria that are read from it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.reinforcement.envelope import FaceEnvelope
from soutwb.engine.reinforcement.forces import Mask
from soutwb.engine.reinforcement.layer import BarLayer, BarSizes, SectionWorking
from soutwb.engine.reinforcement.rules import Criterion, Tier
from soutwb.engine.reinforcement.sets import SPACING
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberCheck, MemberId, SectionCheck

ALL_CHECKS = SectionCheck.BENDING, SectionCheck.SHEAR, SectionCheck.CRACK, SectionCheck.STRESS


class Utilisations:
    """For each kind of check, an array of the sizes of bars × the effects of an envelope, computed when first read."""

    def __init__(self, layer: BarLayer, envelope: FaceEnvelope, sizes: BarSizes) -> None:
        self.layer, self.envelope, self.sizes = layer, envelope, sizes
        self.indices = {kind: effects.by_section() for kind, effects in envelope.effects.items()}
        self._arrays: dict[SectionCheck, Array] = {}

    def __getitem__(self, kind: SectionCheck) -> Array:
        if kind not in self._arrays:
            effect, resistance = self.layer.verified(kind, self.sizes, self.envelope.effects[kind])
            found = np.full((len(self.sizes.choices), len(self.envelope.effects[kind].cells)), math.inf)
            self._arrays[kind] = np.divide(effect, resistance, out=found, where=resistance > 0)
        return self._arrays[kind]

    def at_sections(self, kind: SectionCheck, rows: Iterable[int]) -> list[int]:
        """The indices of the effects at these rows of the forces."""
        indices = self.indices.get(kind, {})
        return [index for row in rows for index in indices.get(row, ())]

    def criteria(
        self, rows: Iterable[int], kinds: Iterable[SectionCheck], member: MemberId | None = None
    ) -> Iterator[Criterion]:
        """One for each kind of check and each member at these rows, or for the one `member` that they are taken as."""
        by_member: dict[MemberId, list[int]] = {}
        for row in rows if self.indices else ():
            by_member.setdefault(member or self.envelope.forces.sections[row].member, []).append(row)
        for owner, own_rows in by_member.items():
            for kind in kinds:
                if indices := self.at_sections(kind, own_rows):
                    yield _SectionCriterion(self, kind.of(owner), indices)

    def fails(self, kinds: Iterable[SectionCheck]) -> Mask:
        """Whether each size of bars fails one of these checks at each section."""
        found = np.zeros((len(self.sizes.choices), len(self.envelope.forces.sections)), bool)
        for kind in filter(self.indices.__contains__, kinds):
            rows, firsts = list(self.indices[kind]), [indices[0] for indices in self.indices[kind].values()]
            found[:, rows] |= np.logical_or.reduceat(~(self[kind] <= 1), firsts, axis=1)
        return found

    @cached_property
    def _bending_steel(self) -> Array:
        return self.layer.bending_steel(self.sizes, self.envelope.effects[SectionCheck.BENDING])  # type: ignore[no-any-return]

    def bending_steel(self, rows: Iterable[int], bars: Bars) -> float:
        """The area in m²/m that the ultimate moments at these rows call for, at the depth of these bars."""
        if indices := self.at_sections(SectionCheck.BENDING, rows):
            return max(map(self._bending_steel[self.sizes.rank(bars)].item, indices))
        return 0.0

    def needed_steel(self, rows: Sequence[int], bars: Bars, most_for_shear: float) -> float:
        """About the area in m²/m that the forces at these rows call for, without the steps of the sizes."""
        layer, effects = self.layer, self.envelope.effects
        bending, most_bent = max(((self.bending_steel([row], bars), row) for row in rows), default=(0.0, 0))
        areas = [bending]
        for index in self.at_sections(SectionCheck.SHEAR, rows):
            areas.append(min(layer.shear_steel(bars, effects[SectionCheck.SHEAR].at(index)), most_for_shear))
        for index in self.at_sections(SectionCheck.CRACK, [most_bent] if bending else ()):
            area = 1.1 * bending
            for _ in range(2):  # a crack's width goes about as the area to the power of −1.6
                close = Bars(math.sqrt(2 * area * SPACING / math.pi), SPACING / 2)
                w_k = layer.crack(close, effects[SectionCheck.CRACK].at(index)).w_k
                area = max(area * (w_k / layer.w_max) ** (1 / 1.6), bending)
            areas.append(area)
        return max(areas)


class _SectionCriterion(Criterion):
    """One kind of check of one member, under some of the effects on a face."""

    key: MemberCheck

    def __init__(self, table: Utilisations, key: MemberCheck, indices: list[int]) -> None:
        self.table, self.key, self.indices = table, key, indices
        self.tier = Tier.SHEAR if key.kind is SectionCheck.SHEAR else Tier.STRENGTH
        self._array = table[key.kind].take(indices, axis=1)
        self._worst: list[float] = np.maximum.reduce(self._array, axis=1).tolist()

    def utilisation(self, bars: Bars) -> float:
        return self._worst[self.table.sizes.rank(bars)]

    def _governing_index(self, bars: Bars) -> int:
        return self.indices[self._array[self.table.sizes.rank(bars)].argmax()]

    def governing(self, bars: Bars) -> Criterion:
        return (
            self if len(self.indices) == 1 else _SectionCriterion(self.table, self.key, [self._governing_index(bars)])
        )

    def check(self, bars: Bars) -> Check:
        layer, (forces, sign, effects, _), kind = self.table.layer, self.table.envelope, self.key.kind
        effect = effects[kind].at(self._governing_index(bars))
        return layer.check(self.key, SectionWorking(kind, layer, bars, forces, sign, effect))
