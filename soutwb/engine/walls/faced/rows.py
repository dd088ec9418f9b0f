"""The rows of strips or nails behind a facing, and the rules for placing them."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from itertools import pairwise
from typing import Generic, TypeVar

from soutwb.engine.angles import cosd, sind
from soutwb.engine.results.labels import Label
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.site import SLACK
from soutwb.language import mark, tr
from soutwb.model import Nail, Project, Strip
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point, Polyline

R = TypeVar("R", bound=Strip | Nail)
RowName = Enum("RowName", "AT_LEVEL")
_CLOSEST = 0.05  # m, between two rows


@dataclass(frozen=True)
class InclusionRow(Generic[R]):
    """A layer of strips or a row of nails, with its head at `x` and `level`. It holds the facing from low to high."""

    record: R
    level: float
    low: float
    high: float
    x: float

    @property
    def name(self) -> Label:
        return Label(RowName.AT_LEVEL, name=self.record.name, level=self.level)

    @property
    def height(self) -> float:
        """Sv, the height of facing that it holds."""
        return self.high - self.low

    def at(self, distance: float) -> Point:
        """The point at a distance from its head."""
        inclination = getattr(self.record, "inclination", 0.0)
        return self.x + distance * cosd(inclination), self.level - distance * sind(inclination)


def rows_of(records: Sequence[R], project: Project, body: Body) -> list[InclusionRow[R]]:
    """The rows from the top down. Each holds the facing half way to its neighbours."""
    every = sorted(((level, record) for record in records for level in record.levels), key=lambda pair: -pair[0])
    middles = [(upper[0] + lower[0]) / 2 for upper, lower in pairwise(every)]
    spans = zip(every, pairwise([project.ground.back.at(0.0), *middles, body.base]), strict=True)
    return [InclusionRow(record, level, low, high, body.back_at(level)) for (level, record), (high, low) in spans]


def validate_rows(project: Project, body: Body) -> None:
    """Raises InputError for a row that is off the facing, too close to another, too short or out of the ground."""
    key, ground, seen = "strips" if project.strips else "nails", project.ground.back, list[float]()
    top = ground.at(0.0)
    for index, record in enumerate(project.inclusions):
        for level in record.levels:
            row = InclusionRow(record, level, level, level, body.back_at(level))
            tip, field, problem = row.at(record.length), "level" if level == record.level else "count", ""
            if not body.base + SLACK < level < top - SLACK:
                problem = mark("a row at {level:g} m is off the facing; allowed: above {base:g} m and below {top:g} m")
            elif any(abs(level - other) < _CLOSEST for other in seen):
                problem = mark("two rows are at {level:g} m; allowed: rows {closest} m apart or more")
            elif tip[0] < 0.1:
                field = "length"
                problem = mark(
                    "the row at {level:g} m ends under the facing; allowed: one that reaches behind the crest"
                )
            elif min((ground - Polyline((row.at(0.0), tip))).cut(0.0, tip[0]).ys) <= 0:
                field = "length"
                problem = mark("the row at {level:g} m comes out of the ground; allowed: a length that keeps it buried")
            if problem:
                problem = tr(problem, level=level, base=body.base, top=top, closest=_CLOSEST)
                raise InputError(f"{key}[{index}].{field}", problem)
            seen.append(level)
