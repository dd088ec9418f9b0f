"""The stem, the footing and the key as they are reinforced: their faces, their cover, and the room for their bars.

The detailing gives the ends of the bars at least the room that they have here. Lengths in m.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from enum import Enum
from functools import partial

from soutwb.engine.angles import cosd
from soutwb.engine.reinforcement.anchorage import BarEnd
from soutwb.engine.reinforcement.forces import SectionForces, merged
from soutwb.engine.reinforcement.layer import Materials
from soutwb.engine.reinforcement.sets import DIAMETERS, Steel
from soutwb.engine.reinforcement.utilisation import Utilisations
from soutwb.engine.results.bars import Bars, ElementId, FaceBars, FaceId, Purpose
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import MemberId, SectionCheck
from soutwb.engine.results.labels import Label
from soutwb.engine.standards.ec2 import limits
from soutwb.engine.standards.ec2.anchorage import POOR_BOND_ABOVE
from soutwb.engine.standards.ec2.shear import LEVER_ARM
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.concrete.anchor_heads import AnchorHead
from soutwb.model import Footing, Project

EndPlace = Enum("EndPlace", "IN_FOOTING BEYOND_ROOT TOWARDS_TIP")
NoRoom = Enum("NoRoom", "CREST_OR_FOOTING KEY")
End = Callable[[Bars], BarEnd]
"""Gives one end of a face's main bars, for any size of them."""
_SHORT_TOE = 0.3
_NO_FORCES = merged([])


def legs_to_toe(footing: Footing) -> bool:
    """Whether the stem's starters are bent towards the toe."""
    return footing.toe >= min(footing.heel, _SHORT_TOE)


def mat_depth(steel: Steel, element: ElementId, face: FaceId) -> float:
    """The depth that the main bars of a face and those across them take."""
    return steel[FaceBars(element, face)].diameter + steel[FaceBars(element, face, Purpose.DISTRIBUTION)].diameter


class BarForces:
    """The forces in the main bars of one face of one member, as the areas in m²/m that would yield under them."""

    def __init__(self, member: MemberId, table: Utilisations, rows: Sequence[int], in_tension: Sequence[int]) -> None:
        self.member, self.table, self.rows, self.in_tension = member, table, rows, in_tension
        self._greatest: dict[float, float] = {}

    def greatest(self, bars: Bars) -> float:
        if bars.diameter not in self._greatest:
            self._greatest[bars.diameter] = self.table.bending_steel(self.rows, bars)
        return self._greatest[bars.diameter]

    def at(self, row: int, bars: Bars) -> float:
        """Away from the root, the bars carry the moment that acts d nearer to it, EN 1992-1-1 §9.2.1.3."""
        shears, f_yd = self.table.effects(SectionCheck.SHEAR, [row]), self.table.layer.materials.f_yd
        of_shear: float = shears[0].size / LEVER_ARM / f_yd if shears else 0.0
        return min(self.table.bending_steel([row], bars) + of_shear, self.greatest(bars))

    def ends(
        self, beyond_root: End, length: float, to_tip: Callable[[float, Bars], tuple[float, float]], is_poor_bond: bool
    ) -> Iterator[End]:
        """The ends of a slab's bars, if they are in tension: beyond its root, and from each section towards its tip.

        `to_tip` gives the straight length and the leg from the distance to the tip. Nearer to that than half the
        thickness, the load goes straight to the support (§9.8.2.2).
        """

        def outwards(row: int, bars: Bars) -> BarEnd:
            place = Label(EndPlace.TOWARDS_TIP, member=self.member, place=sections[row].place)
            return BarEnd(place, self.at(row, bars), *to_tip(length - sections[row].reach, bars), is_poor_bond, False)

        sections = self.table.envelope.forces.sections
        if stretched := [row for row in self.rows if row in self.in_tension]:
            yield beyond_root
            for row in stretched:
                if length - sections[row].reach >= sections[row].thickness / 2:
                    yield partial(outwards, row)


class Element:
    """A part of the wall that has bars of its own, with the forces that they carry."""

    id: ElementId
    members: tuple[MemberId, ...]
    faces: Mapping[FaceId, int]
    """With the sign of the moment that stretches each, in the order in which their bars are chosen."""
    thickness: float
    """The greatest."""
    room: float
    """The diameter of the thickest bars that its layers have room for."""
    is_wall = False
    """Whether it is a wall in the sense of §9.6, whose main bars are lapped; otherwise it is a slab."""
    heads: Sequence[AnchorHead] = ()
    spans = _NO_FORCES
    """The forces that the distribution bars carry along the wall."""

    def __init__(self, project: Project, body: Body, materials: Materials, forces: SectionForces) -> None:
        self.wall, self.footing, self.body, self.materials = project.wall, project.footing, body, materials
        self.forces = forces
        self.cover, self.exposure, self.least_cover = self.wall.nominal_cover, self.wall.exposure, 0.0
        self.footing_cover = self.footing.nominal_cover(self.wall)
        self.stem_cover = self.cover / cosd(max(body.front_lean, body.back_lean))
        # Four layers of bars share the crest, and six the footing, where the stem's bars also need room to bend.
        self.room_in_crest = (self.wall.top_thickness - 2 * self.stem_cover) / 4.4
        self.room_in_footing = (self.footing.thickness - 2 * self.footing_cover) / 7

    @property
    def largest(self) -> float:
        """The diameter of its thickest bars. §8.8 has more rules for those that are not among the usual ones."""
        return min(self.room, DIAMETERS[-1])

    @property
    def cover_in_section(self) -> float:
        """Measured along a design section, which may be oblique to the face."""
        return self.cover

    @property
    def least_distribution(self) -> tuple[float, float]:
        """The least distribution bars of a face, as a share of its main bars and as a share of the concrete."""
        return limits.SLAB_TRANSVERSE_SHARE, 0.0

    def in_the_way(self, face: FaceId, steel: Steel) -> float:
        """The depth of the other bars that stop the main bars of a face short, in the element that anchors them."""
        return 0.0

    def ends(self, face: FaceId, forces: BarForces, in_the_way: float) -> Iterator[End]:
        """Where the main bars of one of its faces and of its members are anchored."""
        raise NotImplementedError

    def no_room(self) -> Check:
        """The failure of an element that is too thin for any bars."""
        sizes = {"top_thickness": self.wall.top_thickness, "thickness": self.footing.thickness}
        reason = Label(
            NoRoom.CREST_OR_FOOTING, cover=self.wall.nominal_cover, footing_cover=self.footing_cover, **sizes
        )
        return Check(SectionCheck.BENDING.of(MemberId.STEM), working=reason)


class Stem(Element):
    """The stem, whose starters rest on the bottom mat of the footing, one face's on the other's."""

    id, members, is_wall = ElementId.STEM, (MemberId.STEM,), True
    faces = {FaceId.FRONT: -1, FaceId.BACK: 1}  # noqa: RUF012
    over_bottom_mat = 0.0
    """The diameter of any other bars that lie among the distribution bars of that mat."""

    def __init__(self, project: Project, body: Body, materials: Materials, forces: SectionForces) -> None:
        super().__init__(project, body, materials, forces)
        self.thickness, self.room = body.thickness_at(body.foot), min(self.room_in_crest, self.room_in_footing)

    @property
    def cover_in_section(self) -> float:
        return self.stem_cover

    @property
    def least_distribution(self) -> tuple[float, float]:
        """§9.6.3, with MUR 73's share of the concrete on each face."""
        return self.materials.annex.wall_horizontal_share, self.materials.annex.rho_wall_horizontal

    def in_the_way(self, face: FaceId, steel: Steel) -> float:
        other = steel.get(FaceBars(self.id, FaceId.FRONT if face is FaceId.BACK else FaceId.BACK))
        across = steel[FaceBars(ElementId.FOOTING, FaceId.BOTTOM, Purpose.DISTRIBUTION)].diameter
        mat = mat_depth(steel, ElementId.FOOTING, FaceId.BOTTOM)
        return mat + (other.diameter if other else self.largest) + max(self.over_bottom_mat - across, 0.0)

    def ends(self, face: FaceId, forces: BarForces, in_the_way: float) -> Iterator[End]:
        body, place = self.body, Label(EndPlace.IN_FOOTING)
        depth = body.foot - body.slab_at(body.foot_front) - self.footing_cover - in_the_way

        def starters(bars: Bars) -> BarEnd:
            inset = self.stem_cover + bars.diameter / 2
            x = body.foot_back - inset if face is FaceId.BACK else body.foot_front + inset
            leg = (x - body.toe if legs_to_toe(self.footing) else body.heel - x) - max(self.footing_cover, self.cover)
            return BarEnd(place, forces.greatest(bars), depth - bars.diameter / 2, leg)

        yield starters


class _InGround(Element):
    def __init__(self, project: Project, body: Body, materials: Materials, forces: SectionForces) -> None:
        super().__init__(project, body, materials, forces)
        self.cover, self.exposure = self.footing_cover, self.footing.exposure
        self.least_cover = materials.annex.cover_on_blinding


class FootingSlab(_InGround):
    """The footing. Its bars end with a leg, which stops short of the other mat."""

    id, members = ElementId.FOOTING, (MemberId.TOE, MemberId.HEEL)
    faces = {FaceId.BOTTOM: -1, FaceId.TOP: 1}  # noqa: RUF012

    def __init__(self, project: Project, body: Body, materials: Materials, forces: SectionForces) -> None:
        super().__init__(project, body, materials, forces)
        self.thickness, self.room = body.foot - body.slab_at(body.heel), self.room_in_footing

    def ends(self, face: FaceId, forces: BarForces, in_the_way: float) -> Iterator[End]:
        body, is_poor = self.body, face is FaceId.TOP and self.thickness - self.cover > POOR_BOND_ABOVE
        is_toe, place = forces.member is MemberId.TOE, Label(EndPlace.BEYOND_ROOT, member=forces.member)
        root, tip, far = (body.foot_front, body.toe, body.heel) if is_toe else (body.foot_back, body.heel, body.toe)

        def room(edge: float, length: float, bars: Bars) -> tuple[float, float]:
            depth = body.foot - body.slab_at(edge) - 2 * self.cover - 2 * self.largest
            return length - self.cover - bars.diameter / 2, depth - bars.diameter / 2

        def beyond_root(bars: Bars) -> BarEnd:
            return BarEnd(place, forces.greatest(bars), *room(far, abs(far - root), bars), is_poor)

        return forces.ends(beyond_root, abs(tip - root), partial(room, tip), is_poor)


class Key(_InGround):
    """The key, whose bars go straight up into the footing as far as its top mat."""

    id, members = ElementId.KEY, (MemberId.KEY,)
    faces = {FaceId.FRONT: 1}  # noqa: RUF012

    def __init__(self, project: Project, body: Body, materials: Materials, forces: SectionForces) -> None:
        super().__init__(project, body, materials, forces)
        self.thickness = self.footing.key_width
        self.room = min(self.room_in_footing, (self.thickness - 2 * self.cover) / 10)

    def in_the_way(self, face: FaceId, steel: Steel) -> float:
        return mat_depth(steel, ElementId.FOOTING, FaceId.TOP)

    def ends(self, face: FaceId, forces: BarForces, in_the_way: float) -> Iterator[End]:
        assert self.body.key
        depth = self.body.foot - self.body.slab_at(self.body.key[0]) - self.cover - in_the_way
        yield lambda bars: BarEnd(Label(EndPlace.BEYOND_ROOT, member=MemberId.KEY), forces.greatest(bars), depth, 0.0)

    def no_room(self) -> Check:
        reason = Label(NoRoom.KEY, key_width=self.thickness, cover=self.cover)
        return Check(SectionCheck.BENDING.of(MemberId.KEY), working=reason)
