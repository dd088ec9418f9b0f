"""The outline of a block of soil behind a facing."""

from __future__ import annotations

from dataclasses import dataclass, replace

from soutwb.engine.angles import cosd, tand
from soutwb.engine.walls.common.body import Body
from soutwb.model import Wall
from soutwb.model.polyline import Point, Polyline


@dataclass(frozen=True, kw_only=True)
class SoilBlock(Body):
    """A facing, with the soil behind it as far as `heel`. The pressure on the facing is taken on the plane x = 0."""

    lean: float  # of the facing, in degrees

    @classmethod
    def behind(cls, wall: Wall, reach: float) -> SoilBlock:
        """The block behind the facing of a wall, as far as x = `reach`."""
        thickness = wall.facing_thickness / cosd(wall.tilt)
        toe = -wall.height * tand(wall.tilt) - thickness
        return cls(
            top=wall.top,
            foot=wall.foot,
            base=wall.foot,
            crest_front=-thickness,
            foot_front=toe,
            foot_back=0.0,
            toe=toe,
            heel=reach,
            lean=wall.tilt,
        )

    def above(self, level: float) -> SoilBlock:
        front = self.front_at(level)
        return replace(self, foot=level, base=level, foot_front=front, toe=front, part_of=self.whole)

    def back_at(self, level: float) -> float:
        return (level - self.top) * tand(self.lean)

    @property
    def face(self) -> Polyline:
        """The back of the facing."""
        return Polyline(((self.back_at(self.base), self.base), (0.0, self.top)))

    @property
    def facing_area(self) -> float:
        return -self.crest_front * (self.top - self.base)

    @property
    def stem_outline(self) -> tuple[Point, ...]:
        return (self.toe, self.base), *self.face.points, (self.crest_front, self.top)

    def back_contact(self, ground: Polyline) -> float:
        return 0.0
