"""The envelope of the forces on one face of a member: the few combinations that can govern each section."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from soutwb.engine.arrays import Array, Quantity
from soutwb.engine.reinforcement.forces import MOMENT, NORMAL, SHEAR, Mask, SectionForces
from soutwb.engine.results.ids import MemberId, SectionCheck
from soutwb.engine.results.members import DesignSection

_NEGLIGIBLE = 0.1
"""Second-order moments under this share of the first-order one are left out, EN 1992-1-1 §5.8.2."""
_SQUAT = 0.2
"""Under this share of h fck, more compression only raises the resistance to bending."""
_Cell = tuple[int, int]
"""A row and a column of `SectionForces`."""


class Effects(NamedTuple):
    """Moments that stretch a face, or shears that go with one, each with its axial force and its section's thickness.

    They are in the order of the sections, and the greatest of each section comes first.
    """

    cells: list[_Cell]
    size: Quantity
    normal: Quantity
    h: Quantity

    def at(self, index: int) -> "Effects":
        """One of them, in floats."""
        return Effects([self.cells[index]], self.size.item(index), self.normal.item(index), self.h.item(index))

    def by_section(self) -> dict[int, list[int]]:
        """Their indices, for each row that has any."""
        found: dict[int, list[int]] = {}
        for index, (row, _) in enumerate(self.cells):
            found.setdefault(row, []).append(index)
        return found


class FaceEnvelope(NamedTuple):
    """What the face that a moment of this sign stretches must carry."""

    forces: SectionForces
    sign: int
    effects: dict[SectionCheck, Effects]
    """For each check that it needs."""
    in_tension: set[int]
    """The rows at which an ultimate combination puts the face in tension."""


def face_envelope(forces: SectionForces, sign: int, f_ck: float) -> FaceEnvelope:
    """Bending and shear are ultimate, the stresses are characteristic, and the crack width is quasi-permanent."""
    if not forces.sections:
        return FaceEnvelope(forces, sign, {}, set())
    ultimate, normal = forces.columns("ultimate"), forces.forces[NORMAL]
    has_normal = normal.any()
    moment = _design_moment(forces, sign, ultimate) if has_normal else sign * forces.forces[MOMENT]
    stretched = moment >= 0
    meets_shear = stretched | forces.reverses
    if not meets_shear.any():
        return FaceEnvelope(forces, sign, {}, set())
    shear = np.abs(forces.forces[SHEAR])

    def front(size: Array, acts: Mask, way: int = 1) -> list[_Cell]:
        ranked = np.where(acts, size, -1.0)
        return _pareto_front(ranked, way * normal) if has_normal else _greatest(ranked)

    bent, in_service = stretched & ultimate, stretched & forces.columns("characteristic")
    cells = {
        SectionCheck.BENDING: front(moment, bent),
        SectionCheck.SHEAR: front(shear, meets_shear & ultimate & (shear > 0)),
        SectionCheck.CRACK: front(moment, stretched & forces.columns("quasi-permanent")),
        SectionCheck.STRESS: front(moment, in_service),
    }
    if has_normal:  # compression stresses the concrete, and a great deal of it also lowers the resistance to bending
        cells[SectionCheck.STRESS] += front(moment, in_service, -1)
        if (is_squat := (bent & (normal > _SQUAT * f_ck * forces.thickness[:, None])).any(axis=1)).any():
            cells[SectionCheck.BENDING] += front(moment, bent & is_squat[:, None], -1)
    effects = {}
    for kind, found in cells.items():
        if found := sorted(dict.fromkeys(found), key=lambda cell: cell[0]):
            at, size = tuple(np.array(found).T), shear if kind is SectionCheck.SHEAR else moment
            effects[kind] = Effects(found, size[at], normal[at], forces.thickness[at[0]])
    kern = np.maximum(normal * forces.thickness[:, None] / 6, 0.0) if has_normal else 0.0
    in_tension = (ultimate & (moment > kern + 1e-6)).any(axis=1)
    return FaceEnvelope(forces, sign, effects, set(in_tension.nonzero()[0].tolist()))


def _design_moment(forces: SectionForces, sign: int, ultimate: Mask) -> Array:
    """The moment on the face. An ultimate compression adds its lean and its sway, and a tension is all on this face."""
    _, moment, normal, sway, lean = forces.forces
    size, of_tension = np.abs(moment), normal * (-forces.thickness[:, None] / 2)
    added = (np.maximum(lean, 0.0) + sway * (sway > _NEGLIGIBLE * size)) * (ultimate & (normal > 0))
    return np.where(size < of_tension, of_tension, sign * moment + added)


def _greatest(size: Array) -> list[_Cell]:
    """The first greatest effect of each section. Negative sizes do not count."""
    columns = size.argmax(axis=1).tolist()
    return [(row, column) for row, column in enumerate(columns) if size.item(row, column) >= 0]


def _pareto_front(size: Array, normal: Array) -> list[_Cell]:
    """The effects of each section that no other exceeds with less compression. Negative sizes do not count."""
    greatest = np.arange(len(size))[:, None], size.argmax(axis=1)[:, None]
    rows, columns = at = np.nonzero((size >= 0) & ((size == size[greatest]) | (normal < normal[greatest])))
    compression = normal[at]
    order = np.lexsort((compression, -size[at], rows))
    front: list[_Cell] = []
    last_row, least = -1, 0.0
    for row, column, axial in zip(*(values[order].tolist() for values in (rows, columns, compression)), strict=True):
        if row != last_row or axial < least - 1e-9:
            front.append((row, column))
            last_row, least = row, axial
    return front


def leading_sections(forces: SectionForces, among: list[int]) -> Iterator[DesignSection]:
    """Of these rows, those where each member is most bent each way and most sheared for its thickness."""
    shear, moment = forces.forces[:NORMAL, :, forces.columns("ultimate", "quasi-permanent")]
    peaks = np.fmax.reduce([moment, -moment, np.abs(shear)], axis=2, initial=0.0) / forces.thickness
    for sizes in peaks.tolist():
        best: dict[MemberId, DesignSection] = {}
        for row in sorted(among, key=sizes.__getitem__):
            if sizes[row] > 0:
                best[forces.sections[row].member] = forces.sections[row]
        yield from best.values()
