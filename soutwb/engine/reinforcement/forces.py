"""The forces in a member, as arrays of design sections × combinations. In kN/m and kN·m/m, with `Member`'s signs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from soutwb.cached import cached_property
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.combinations import Combinations
from soutwb.engine.results.ids import MemberId
from soutwb.engine.results.labels import Name
from soutwb.engine.results.members import LIMIT_STATES, DesignSection, LimitState
from soutwb.engine.results.roles import Role

Mask = NDArray[np.bool_]
SHEAR, MOMENT, NORMAL, SWAY, LEAN = COMPONENTS = range(5)
"""The layers of an array of forces. The last two are moments that the axial force gains: as the member bends, and
where an applied load is not quite in its place."""


def shear_and_moment(shear: Array | float, moment: Array) -> Array:
    """An array of forces with a shear and a moment, and no axial force."""
    forces = np.zeros((len(COMPONENTS), *moment.shape))
    forces[SHEAR], forces[MOMENT] = shear, moment
    return forces


class DesignCase(NamedTuple):
    """The combinations of one load case, and the limit state that the concrete is checked at in them."""

    combinations: Combinations
    limit: LimitState
    case_id: Name = ""


class ActionEffects(NamedTuple):
    """The forces that each of several unfactored actions puts on each section."""

    actions: Sequence[tuple[Name, Role]]
    forces: Array
    """Components × sections × actions."""
    arms: Array | None = None
    """The lever arms of the shear and of the axial force, 2 × sections × actions, where a moment has both causes."""


class ActionShare(NamedTuple):
    """The unfactored share of one action in the forces on one section, with its partial factor."""

    name: Name
    factor: float
    arms: Sequence[float]
    shear: float
    moment: float
    normal: float


class ForceBlock(NamedTuple):
    """A run of adjacent columns of `SectionForces`, and how their forces come about, for the note."""

    sections: Sequence[DesignSection]
    cases: Sequence[DesignCase]
    effects: Sequence[ActionEffects] = ()
    reactions: Sequence[tuple[Name, Array]] = ()
    """Forces that each combination has for itself, such as the contact pressure: components × sections × columns."""
    is_variant: bool = False
    """Whether it is a second way to carry combinations that another block has."""
    remark: Callable[[int, int], Name] = lambda row, column: ""
    """The figure that the forces at a row and a column follow from, such as the pressure on a strip."""


class Entry(NamedTuple):
    """The forces on one section in one combination, by their place in a block."""

    block: ForceBlock
    row: int
    column: int
    case: DesignCase
    rank: int
    """The index of its combination among those of its case."""

    @property
    def names(self) -> tuple[Name, Name]:
        """The names of its combination and of its load case."""
        return self.case.combinations.name(self.rank), self.case.case_id

    def shares(self) -> Iterator[ActionShare]:
        """The shares of the actions that act, which add up to its forces."""
        row, combination = self.row, self.case.combinations[self.rank]
        for actions, forces, arms in self.block.effects:
            for rank, (name, role) in enumerate(actions):
                if factor := combination.factor(role):
                    lever_arms = () if arms is None else arms[:, row, rank].tolist()
                    yield ActionShare(name, factor, lever_arms, *forces[:SWAY, row, rank].tolist())
        for name, forces in self.block.reactions:
            yield ActionShare(name, 1.0, (), *forces[:SWAY, row, self.column].tolist())


@dataclass(frozen=True, eq=False)
class SectionForces:
    """The factored forces on some sections: a row for each section, and a column for each combination."""

    sections: Sequence[DesignSection]
    blocks: Sequence[ForceBlock]
    forces: Array
    """Components × sections × columns. V and M are NaN where a section has none in a combination."""
    reverses: Mask
    """Whether the moment changes sign before the next section, so that the shear meets the bars of either face."""

    @classmethod
    def of(cls, block: ForceBlock, forces: Array) -> SectionForces:
        return cls(block.sections, [block], forces, np.zeros(forces.shape[1:], bool))

    @classmethod
    def combined(cls, block: ForceBlock) -> SectionForces:
        """The sum of a block's action effects times their partial factors, and of its reactions."""
        roles = [role for effects in block.effects for _, role in effects.actions]
        factors = np.concatenate([case.combinations.matrix(roles) for case in block.cases])
        forces = np.concatenate([effects.forces for effects in block.effects], axis=2) @ factors.T
        for _, reaction in block.reactions:
            forces += reaction
        return cls.of(block, forces)

    @cached_property
    def thickness(self) -> Array:
        return np.array([section.thickness for section in self.sections])

    @cached_property
    def _spans(self) -> list[tuple[ForceBlock, DesignCase, slice, int]]:
        """The columns of each case of each block, with the first column of the block."""
        spans, start = [], 0
        for block in self.blocks:
            first = start
            for case in block.cases:
                spans.append((block, case, slice(start, start := start + len(case.combinations)), first))
        return spans

    @cached_property
    def case_columns(self) -> tuple[NDArray[np.intp], ...]:
        """The first column of each case and its number of columns; and the rank of each column's limit state."""
        spans = [(at.start, at.stop - at.start, LIMIT_STATES.index(case.limit)) for _, case, at, _ in self._spans]
        starts, counts, limits = np.array(spans).T
        return starts, counts, limits.repeat(counts)

    def columns(self, *limits: LimitState, with_variants: bool = True) -> Mask:
        """Which columns are at these limit states, or at any if none is named."""
        found = np.zeros(self.forces.shape[2], bool)
        for block, case, span, _ in self._spans:
            if (not limits or case.limit in limits) and (with_variants or not block.is_variant):
                found[span] = True
        return found

    @property
    def cases(self) -> list[DesignCase]:
        """The load cases of the columns that are not variants."""
        return [case for block in self.blocks if not block.is_variant for case in block.cases]

    def entry(self, row: int, column: int) -> Entry:
        block, case, span, first = next(found for found in self._spans if column < found[2].stop)
        return Entry(block, block.sections.index(self.sections[row]), column - first, case, column - span.start)

    def rows_of(self, member: MemberId) -> list[int]:
        return [row for row, section in enumerate(self.sections) if section.member is member]

    def without_variants(self) -> SectionForces:
        if not any(block.is_variant for block in self.blocks):
            return self
        blocks, kept = [block for block in self.blocks if not block.is_variant], self.columns(with_variants=False)
        return SectionForces(self.sections, blocks, self.forces[:, :, kept], self.reverses[:, kept])

    def at(self, rows: Sequence[int]) -> SectionForces:
        """The forces on some of the sections."""
        sections = [self.sections[row] for row in rows]
        return SectionForces(sections, self.blocks, self.forces.take(rows, axis=1), self.reverses.take(rows, axis=0))

    def with_reversals(self) -> SectionForces:
        """The table with `reverses` marked where a moment changes sign between adjacent sections of a member."""
        signs = np.array([self.forces[MOMENT] > 1e-3, self.forces[MOMENT] < -1e-3])
        if not signs[1].any():
            return self
        first_of_case: dict[Name, slice] = {}
        variants = []
        for block, case, columns, _ in self._spans:
            first = first_of_case.setdefault(case.combinations.title, columns)
            if block.is_variant:
                signs[:, :, first] |= signs[:, :, columns]
                variants.append((columns, first))
        for columns, first in variants:
            signs[:, :, columns] = signs[:, :, first]
        order = sorted((section.member.value, section.reach, row) for row, section in enumerate(self.sections))
        adjacent = [(inner[2], outer[2]) for inner, outer in pairwise(order) if inner[0] == outer[0]]
        inner, outer = np.array(adjacent, int).reshape(-1, 2).T
        reverses = np.zeros_like(self.reverses)
        reverses[inner] = changes = (signs[:, inner] & signs[::-1, outer]).any(axis=0)
        reverses[outer] |= changes
        return replace(self, reverses=reverses)


def merged(tables: Sequence[SectionForces]) -> SectionForces:
    """The union of several tables: their columns side by side, with one row for a section that they share."""
    if len(tables) == 1:
        return tables[0]
    sections = list(dict.fromkeys(section for table in tables for section in table.sections))
    forces = np.zeros((len(COMPONENTS), len(sections), sum(table.forces.shape[2] for table in tables)))
    forces[[SHEAR, MOMENT]], reverses, start = np.nan, np.zeros(forces.shape[1:], bool), 0
    for table in tables:
        rows = [sections.index(section) for section in table.sections]
        columns = slice(start, start := start + table.forces.shape[2])
        forces[:, rows, columns], reverses[rows, columns] = table.forces, table.reverses
    return SectionForces(sections, [block for table in tables for block in table.blocks], forces, reverses)


NO_FORCES = merged([])
