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
_OF_MOMENT = {
    "ultimate": SectionCheck.BENDING,
    "characteristic": SectionCheck.STRESS,
    "quasi-permanent": SectionCheck.CRACK,
}
"""What a moment is checked for at each limit state. Only ultimate shears are checked."""


class Effect(NamedTuple):
    """A moment that stretches a face, or a shear that goes with one, with its axial force and the thickness h.

    It is at a row and a column of `SectionForces`. The fields are arrays where it stands for many.
    """

    size: Quantity
    normal: Quantity
    h: Quantity
    row: int = 0
    column: int = 0


class FaceEnvelope(NamedTuple):
    """What the face that a moment of this sign stretches must carry."""

    forces: SectionForces
    sign: int
    effects: dict[SectionCheck, dict[int, list[Effect]]]
    """For each kind of check and each row that need one, the greatest first."""

    @property
    def in_tension(self) -> list[int]:
        """The rows at which an ultimate moment is beyond the middle third, and so puts the face in tension."""
        bending = self.effects.get(SectionCheck.BENDING, {}).items()
        return [row for row, every in bending if any(m > max(n * h / 6, 0.0) + 1e-6 for m, n, h, _, _ in every)]


def face_envelope(forces: SectionForces, sign: int, f_ck: float) -> FaceEnvelope:
    """The combinations that can govern are the Pareto front of the effect and of the axial force."""
    envelope = FaceEnvelope(forces, sign, {})
    if not forces.sections:
        return envelope
    ultimate, normal = forces.columns("ultimate"), forces.forces[NORMAL]
    has_normal = normal.any()
    moment = _design_moment(forces, sign, ultimate) if has_normal else sign * forces.forces[MOMENT]
    meets_shear = (moment >= 0) | forces.reverses
    if not meets_shear.any():
        return envelope
    shear = np.abs(forces.forces[SHEAR])
    sizes, axial = [moment, np.where(meets_shear & ultimate & (shear > 0), shear, -1.0)], [normal, normal]
    if has_normal:  # more compression stresses the concrete, and a great deal of it lowers the resistance to bending
        is_squat = (ultimate & (moment >= 0) & (normal > _SQUAT * f_ck * forces.thickness[:, None])).any(axis=1)
        sizes.append(np.where(forces.columns("characteristic") | (ultimate & is_squat[:, None]), moment, -1.0))
        axial.append(-normal)
    thickness, last, least = forces.thickness.tolist(), None, 0.0
    for front, row, limit, size, compression, column in _candidates(forces, np.array(sizes), np.array(axial)):
        if (front, row, limit) != last or compression < least - 1e-9:
            last, least = (front, row, limit), compression
            kind = SectionCheck.SHEAR if front == 1 else _OF_MOMENT[limit]
            effect = Effect(-size, -compression if front == 2 else compression, thickness[row], row, column)
            if effect not in (found := envelope.effects.setdefault(kind, {}).setdefault(row, [])):
                found.append(effect)
    return envelope


def _design_moment(forces: SectionForces, sign: int, ultimate: Mask) -> Array:
    """The moment on the face. An ultimate compression adds its lean and its sway, and a tension is all on this face."""
    _, moment, normal, sway, lean = forces.forces
    size, of_tension = np.abs(moment), normal * (-forces.thickness[:, None] / 2)
    added = (np.maximum(lean, 0.0) + sway * (sway > _NEGLIGIBLE * size)) * (ultimate & (normal > 0))
    return np.where(size < of_tension, of_tension, sign * moment + added)


def _candidates(forces: SectionForces, size: Array, normal: Array) -> list[tuple[int, int, str, float, float, int]]:
    """In each load case, the greatest effect and those that have less compression. Negative ones do not count.

    The arrays are fronts × sections × columns. The result is in order: the front, the row, the limit state, minus the
    effect, its axial force, and its column.
    """
    starts, counts, limits = forces.case_columns
    is_greatest = size == np.fmax.reduceat(size, starts, axis=2).repeat(counts, axis=2)
    with_greatest = np.minimum.reduceat(np.where(is_greatest, normal, np.inf), starts, axis=2).repeat(counts, axis=2)
    is_kept = (size >= 0) & (is_greatest | (normal < with_greatest))
    front, row, column = at = is_kept.nonzero()
    figures = front, row, limits[column], -size[at], normal[at], column
    return sorted(zip(*(values.tolist() for values in figures), strict=True))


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
