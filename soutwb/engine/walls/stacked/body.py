"""The outline of a stack of courses."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

from soutwb.engine.angles import cosd, sind, tand
from soutwb.engine.walls.common.body import Body
from soutwb.model import Wall
from soutwb.model.polyline import Point, Polyline

_HIGH = 1e5
Course = tuple[Point, Point, Point, Point]
"""Anticlockwise from the bottom of its front."""


def courses_of(wall: Wall) -> list[Course]:
    """The stack turns about the back edge of its crest."""
    cos, sin, found = cosd(wall.tilt), sind(wall.tilt), []
    front, top = -wall.depth, 0.0

    def turned(x: float, z: float) -> Point:
        return round(x * cos + z * sin, 9), round(wall.top - x * sin + z * cos, 9)

    for height, width, setback in wall.courses:
        back, low = front + width, top - height
        found.append((turned(front, low), turned(back, low), turned(back, top), turned(front, top)))
        front, top = front - setback, low
    return found


@dataclass(frozen=True, kw_only=True)
class Stack(Body):
    """Its back is the plane from the back edge of the crest to that of the base, which is its `foot`."""

    courses: tuple[Course, ...]

    @classmethod
    def of_courses(cls, courses: Sequence[Course], tilt: float) -> Stack:
        (toe, base), (heel, foot), _, _ = courses[-1]
        _, _, (_, top), (front, _) = courses[0]
        return cls(
            top=top,
            foot=foot,
            base=base,
            crest_front=front,
            foot_front=toe,
            foot_back=heel,
            toe=toe,
            heel=heel,
            tilt=tilt,
            courses=tuple(courses),
        )

    def upper(self, count: int) -> Stack:
        """Its first courses, as a wall of their own."""
        return replace(Stack.of_courses(self.courses[:count], self.tilt), part_of=self.whole)

    @property
    def outlines(self) -> list[tuple[Point, ...]]:
        return list(self.courses)

    @property
    def rear(self) -> float:
        return max(x for x, _ in self.back_path)

    @property
    def back_path(self) -> list[Point]:
        """From the crest down."""
        return [point for course in self.courses for point in (course[2], course[1])]

    @cached_property
    def underside(self) -> Polyline:
        """The base, and on under whatever overhangs it."""
        base = Polyline(self.courses[-1][:2])
        if self.rear < self.heel + 1e-9:
            return base
        return reduce(Polyline.minimum, (_padded(each[:3], _HIGH) for each in self.courses)).cut(self.toe, self.rear)

    @cached_property
    def bottom(self) -> float:
        return self.foot

    @property
    def front_surface(self) -> Polyline:
        points = [point for course in reversed(self.courses) for point in (course[0], course[3])]
        return Polyline(tuple((max(x for x, _ in points[: rank + 1]), z) for rank, (_, z) in enumerate(points)))

    @property
    def upper_side(self) -> Polyline:
        """The highest top of a course at each x."""
        return reduce(Polyline.maximum, (_padded((each[3], each[2]), self.foot) for each in self.courses))

    @property
    def back_surface(self) -> Polyline:
        return self.upper_side.cut(0.0, self.rear)

    def front_at(self, level: float) -> float:
        (x, base), *_ = next((each for each in self.courses if each[0][1] <= level), self.courses[-1])
        return x + (level - base) * tand(self.tilt)

    def back_contact(self, ground: Polyline) -> float:
        return super().back_contact(ground) if self.foot_back > 0 else self.back_at(min(ground.at(0.0), self.top))


def _padded(points: Sequence[Point], outside: float) -> Polyline:
    return Polyline(((points[0][0], outside), *points, (points[-1][0], outside)))
