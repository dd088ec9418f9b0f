"""The room that the bars of a footed wall have for their anchorage. The detailing gives them at least this."""

from collections.abc import Iterator, Sequence

from soutwb.engine.reinforcement.forces import FaceEnvelope
from soutwb.engine.reinforcement.names import member_name
from soutwb.engine.reinforcement.sets import Steel
from soutwb.engine.results.bars import Bars
from soutwb.engine.standards.ec2 import bond, strength
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.concrete.faces import End, Face
from soutwb.language import tr
from soutwb.model import Footing, Wall

_SHORT_TOE, _HANGER = 0.3, 0.016


def legs_to_toe(footing: Footing) -> bool:
    """Which way the starters are bent."""
    return footing.toe >= min(footing.heel, _SHORT_TOE)


def layers(steel: Steel, face: str) -> float:
    """The depth that the main bars of a face and those across them take."""
    return steel[face].diameter + steel[f"{face} distribution"].diameter


def ends_of(face: Face, wall: Wall, footing: Footing, body: Body) -> list[End]:
    part = face.key.split()[0]
    ends = _Ends(face, wall, footing, body)
    return list({"stem": ends.starters, "footing": ends.mat, "key": ends.key, "shelf": ends.shelf}[part]())


class _Ends:
    def __init__(self, face: Face, wall: Wall, footing: Footing, body: Body) -> None:
        # The face itself is not kept: as it holds these ends, its forces would have to wait for the garbage collector.
        self.demands, self.layer, self.largest, self.thickness = face.demands, face.layer, face.largest, face.thickness
        self.wall, self.footing, self.body = wall, footing, body
        self.side, self.cover = face.key.split()[1], footing.nominal_cover(wall)
        self.known: dict[tuple[str, float], float] = {}

    def most(self, member: str, bars: Bars) -> float:
        if (member, bars.diameter) not in self.known:
            areas = (self.layer.bending_steel(each, bars) for each in self.demands if each.cut.member == member)
            self.known[member, bars.diameter] = max(areas, default=0.0)
        return self.known[member, bars.diameter]

    def _bent(self, member: str) -> list[FaceEnvelope]:
        return [each for each in self.demands if each.cut.member == member and each.is_bent]

    def starters(self) -> Iterator[End]:
        """They rest on the bottom mat, one face's on the other's."""
        body, other = self.body, "stem front" if self.side == "back" else "stem back"

        def axis(bars: Bars) -> float:
            inset = self.layer.cover + bars.diameter / 2
            return body.foot_back - inset if self.side == "back" else body.foot_front + inset

        def straight(bars: Bars, steel: Steel) -> float:
            under = layers(steel, "footing bottom") + (steel[other].diameter if other in steel else self.largest)
            under += max(_HANGER - steel["footing bottom distribution"].diameter, 0.0) * bool(self.wall.counterforts)
            return body.foot - body.slab_at(body.foot_front) - self.cover - under - bars.diameter / 2

        def leg(bars: Bars, steel: Steel) -> float:
            reach = axis(bars) - body.toe if legs_to_toe(self.footing) else body.heel - axis(bars)
            return reach - max(self.cover, self.wall.nominal_cover)

        yield End(tr("In the footing"), lambda bars: self.most("stem", bars), straight, leg)

    def mat(self) -> Iterator[End]:
        body = self.body
        is_poor = self.side == "top" and self.thickness - self.cover > bond.POOR_BOND_ABOVE
        for member, root, tip, far in (
            ("toe", body.foot_front, body.toe, body.heel),
            ("heel", body.foot_back, body.heel, body.toe),
        ):
            if bent := self._bent(member):
                yield self._in_mat(member, abs(far - root), far, is_poor, None)
                for each in self._outwards(bent, abs(tip - root)):
                    yield self._in_mat(member, abs(tip - root) - each.cut.reach, tip, is_poor, each)

    def _outwards(self, bent: Sequence[FaceEnvelope], length: float) -> Iterator[FaceEnvelope]:
        """Nearer to the tip than half the thickness, the load goes straight to the support (§9.8.2.2)."""
        return (each for each in bent if length - each.cut.reach >= each.cut.thickness / 2)

    def _in_mat(self, member: str, length: float, end: float, is_poor: bool, at: FaceEnvelope | None) -> End:
        """The bars end with a leg, which stops short of the other mat."""
        depth = self.body.foot - self.body.slab_at(end) - 2 * self.cover - 2 * min(self.largest, 0.032)
        return End(
            self._place(member, at),
            lambda bars: self._force(member, at, bars),
            lambda bars, _: length - self.cover - bars.diameter / 2,
            lambda bars, _: depth - bars.diameter / 2,
            is_poor,
            at is None,
        )

    def _place(self, member: str, at: FaceEnvelope | None) -> str:
        if at is None:
            return tr("{member}, beyond its root", member=member_name(member))
        return tr("{member}, towards its tip. {place}", member=member_name(member), place=at.cut.place)

    def _force(self, member: str, at: FaceEnvelope | None, bars: Bars) -> float:
        """Away from the root, the bars carry the moment that acts d nearer to it (§9.2.1.3)."""
        if at is None:
            return self.most(member, bars)
        layer = self.layer
        shear = max((each.size for each in at.shear), default=0.0) / 0.9 * strength.GAMMA_S / layer.fyk
        return min(layer.bending_steel(at, bars) + shear, self.most(member, bars))

    def key(self) -> Iterator[End]:
        assert self.body.key
        depth = self.body.foot - self.body.slab_at(self.body.key[0]) - self.cover
        yield End(
            self._place("key", None),
            lambda bars: self.most("key", bars),
            lambda _, steel: depth - layers(steel, "footing top"),
            lambda *_: 0.0,
        )

    def shelf(self) -> Iterator[End]:
        """The top bars bend down inside the front of the stem."""
        body, wall, is_top = self.body, self.wall, self.side == "top"
        assert body.shelf
        if not (bent := self._bent("shelf")):
            return
        is_poor = is_top and wall.shelf_thickness - wall.nominal_cover > bond.POOR_BOND_ABOVE
        across, down = body.thickness_at(body.shelf.top) - wall.nominal_cover, body.shelf.bottom - body.foot
        yield End(
            self._place("shelf", None),
            lambda bars: self.most("shelf", bars),
            lambda bars, steel: across - layers(steel, "stem front") - bars.diameter / 2,
            lambda *_: down * is_top,
            is_poor,
        )
        for each in self._outwards(bent, wall.shelf_length):
            yield self._in_shelf(each, is_poor)

    def _in_shelf(self, at: FaceEnvelope, is_poor: bool) -> End:
        length = self.wall.shelf_length - at.cut.reach - self.wall.nominal_cover
        return End(
            self._place("shelf", at),
            lambda bars: self._force("shelf", at, bars),
            lambda *_: length,
            lambda *_: 0.0,
            is_poor,
            False,
        )
