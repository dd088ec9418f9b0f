"""What reinforced fill and nailed ground share: the block that they make, and its rows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Generic, TypeVar

from soutwb.engine.angles import cosd, sind
from soutwb.engine.mechanics.combinations import Combination
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.slope.model import FAR, SearchLimits, Solid, SurfaceLoad, Tie
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force, Trace
from soutwb.engine.results.ids import SlipCheck
from soutwb.engine.results.labels import quoted
from soutwb.engine.results.load_cases import RowTension
from soutwb.engine.results.sections import Section
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.method import BaseMethod
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.overall.geometry import HAIR, SlopeGeometry, ground_surface, water_line
from soutwb.engine.walls.common.site import SLACK
from soutwb.engine.walls.common.states import State
from soutwb.engine.walls.faced.body import Block
from soutwb.language import mark, titled, tr
from soutwb.model import Layer, Nail, Project, Strip
from soutwb.model.errors import InputError
from soutwb.model.polyline import Point, Polyline

R = TypeVar("R", bound=Strip | Nail)
_CLOSEST, _MOST_OUTLETS = 0.05, 24


@dataclass(frozen=True)
class InclusionRow(Generic[R]):
    """One layer of strips or one row of nails. It holds the facing from `low` to `high`."""

    record: R
    level: float
    low: float
    high: float
    x: float
    """Of its head, on the back of the facing."""

    @property
    def name(self) -> str:
        return tr("{name} at {level:+.2f} m", name=self.record.name, level=self.level)

    def at(self, distance: float) -> Point:
        inclination = getattr(self.record, "inclination", 0.0)
        return self.x + distance * cosd(inclination), self.level - distance * sind(inclination)


def rows_of(records: Sequence[R], project: Project, body: Body) -> list[InclusionRow[R]]:
    """From the top down."""
    every = sorted(((level, each) for each in records for level in each.levels), key=lambda pair: -pair[0])
    middles: list[float] = [(high[0] + low[0]) / 2 for high, low in pairwise(every)]
    limits = pairwise([project.ground.back.at(0.0), *middles, body.base])
    return [
        InclusionRow(each, level, low, high, body.back_at(level))
        for (level, each), (high, low) in zip(every, limits, strict=True)
    ]


def fill_of(project: Project) -> Layer | None:
    wall = project.wall
    return (
        Layer(name=tr("Reinforced fill"), unit_weight=wall.fill_unit_weight, friction_angle=wall.fill_friction_angle)
        if project.strips
        else None
    )


def surface_of(project: Project, body: Block, front: Polyline) -> Polyline:
    return ground_surface(front, project.ground.back, body.face.points[0], body.top)


class BlockActions(CharacteristicActions):
    body: Block

    @cached_property
    def within(self) -> Column:
        """The soil of the block. A reinforced fill reaches up to the ground."""
        fill, behind = fill_of(self.project), self.behind
        return Column([fill], behind.water, behind.water_weight) if fill else behind

    def _own_weight(self) -> Iterator[Force]:
        body = self.body
        x, level = (body.toe + body.back_at(body.base) + body.crest_front) / 4, (body.top + body.base) / 2
        weight = Force(
            cause=tr("Facing"), vertical=-body.crest_front * (body.top - body.base) * self.project.wall.unit_weight, x=x
        )
        return weights.with_inertia(weight, weight.vertical, level, self.state.quake)

    def weighing(self) -> Iterator[str]:
        body, weight = self.body, self.project.wall.unit_weight
        thickness, height = -body.crest_front, body.top - body.base
        if thickness:
            numbers = f"{weight:g} × {thickness:.3f} × {height:.3f} = {weight * thickness * height:.2f}"
            yield titled(tr("Facing"), f"V = γ t h = {numbers} kN/m")

    def _carried(self) -> Iterator[Force]:
        body, ground, quake = self.body, self.project.ground.back, self.state.quake
        yield from weights.soil(
            tr("Block of soil"), self.within, Polyline.level(body.base).cut(0.0, body.heel), ground, quake
        )
        if body.lean:
            floor, face = (
                Polyline.level(body.base).cut(body.face.xs[0], 0.0),
                body.face.minimum(Polyline.level(ground.at(0.0))),
            )
            wedge = weights.spread(
                tr("Soil under the leaning facing"), roles.SOIL_WEIGHT, self.within.soil_on(floor, face)
            )
            yield from weights.with_inertia(wedge, *self.within.soil_between(floor, face), quake)
        yield from self._surcharges((body.heel, body.base), "block")

    def from_crest(self, rows: Sequence[InclusionRow[R]], combination: Combination) -> float:
        """The pull on the top row from loads on the facing, which is taken as hinged on the second."""
        hinge = rows[1].level if len(rows) > 1 else self.body.base
        moments = (
            combination.factor(each.role) * (each.horizontal * (each.level - hinge) + each.moment)
            for each in self._on_facing
        )
        return max(sum(moments), 0.0) / (rows[0].level - hinge)

    @cached_property
    def _on_facing(self) -> list[Force]:
        return list(self.applied(self.body.above(min(self.body.top, self.project.ground.back.at(0.0)) - SLACK)))

    def water_on(self, row: InclusionRow[R]) -> float:
        net = self.water_back - self.water_front + self.hydrodynamic
        return max(net.integral(row.low, row.high)[0], 0.0)

    def tension_traces(
        self, rows: Sequence[InclusionRow[R]], peaks: Sequence[float], forces: Sequence[float], unit: str
    ) -> Iterator[Trace]:
        """Each row with its force drawn on it, greatest at the distance in `peaks`."""
        rise = 0.6 * min(row.high - row.low for row in rows) / max(*forces, 1e-9)
        for row, peak, force in zip(rows, peaks, forces, strict=True):
            (x, level), tip = row.at(min(peak, row.record.length)), row.at(row.record.length)
            front = row.x + self.body.crest_front, row.level
            points = (
                front,
                row.at(0.0),
                tip,
                (x, level + rise * force),
                (row.x, row.level + 0.75 * rise * force),
                row.at(0.0),
                front,
            )
            yield Trace("tension", tr("Tension"), points, f"{force:.1f} {unit}")
        line: list[Point] = [row.at(peak) for row, peak in zip(rows, peaks, strict=True)]
        yield Trace("peak", tr("Line of greatest tension"), (*line, self.body.face.points[0]))


class FacedMethod(BaseMethod):
    left_out = quoted(mark("displacement of the facing; corners and ends; creep of the ground"))

    def row_tensions(self, plain: CharacteristicActions, section: Section) -> Sequence[RowTension]:
        rows = []  # BRIDGE: the design tensions are to come from the record of the table
        for row, unfactored, cells in zip(plain.rows, plain.unfactored_tensions(), section.tables[0].rows, strict=True):
            spacing = row.record.spacing if isinstance(row.record, Nail) else 1.0
            tensions = (None if force is None else force / spacing for force in (unfactored, cells[4]))
            rows.append(RowTension(row.record, row.name, row.low, row.high, row.at, plain.peak(row), *tensions))
        return rows

    def validate(self, project: Project, body: Body) -> None:
        key, ground, seen = "strips" if project.strips else "nails", project.ground.back, list[float]()
        top = ground.at(0.0)
        for index, record in enumerate(project.inclusions):
            for level in record.levels:
                field = f"{key}[{index}].{'level' if level == record.level else 'count'}"
                if not body.base + SLACK < level < top - SLACK:
                    raise InputError(
                        field,
                        tr(
                            "a row at {level:g} m is off the facing; allowed: above {base:g} m and below {top:g} m",
                            level=level,
                            base=body.base,
                            top=top,
                        ),
                    )
                if any(abs(level - other) < _CLOSEST for other in seen):
                    raise InputError(
                        field,
                        tr(
                            "two rows are at {level:g} m; allowed: rows {closest} m apart or more",
                            level=level,
                            closest=_CLOSEST,
                        ),
                    )
                seen.append(level)
                row = InclusionRow(record, level, level, level, body.back_at(level))
                tip = row.at(record.length)
                if tip[0] < 0.1:
                    raise InputError(
                        f"{key}[{index}].length",
                        tr(
                            "the row at {level:g} m ends under the facing; allowed: one that reaches behind the crest",
                            level=level,
                        ),
                    )
                if min((ground - Polyline((row.at(0.0), tip))).cut(0.0, tip[0]).ys) <= 0:
                    raise InputError(
                        f"{key}[{index}].length",
                        tr(
                            "the row at {level:g} m comes out of the ground; allowed: a length that keeps it buried",
                            level=level,
                        ),
                    )

    def facing_warnings(self, project: Project) -> Iterator[str]:
        if any(each.vertical for each in project.loads):
            yield tr("A vertical load on the crest goes down the facing, whose strength and bearing are not checked.")
        lengths = [each.length for each in project.inclusions]
        if min(lengths) < 0.6 * max(lengths):
            yield tr("The block ends at the shortest row: leave out short rows that only hold the facing.")

    def solids(self, project: Project, body: Body) -> tuple[Solid, ...]:
        return ()

    def ties(self, project: Project, body: Block, code: Code | None, water: float | None) -> tuple[Tie, ...]:
        """From the top down. With no code, they have their characteristic resistances."""
        raise NotImplementedError

    def slope_geometries(
        self, project: Project, body: Body, code: Code, state: State, is_factored: bool
    ) -> list[SlopeGeometry]:
        """Surfaces that pass behind the whole block, and those that cut it, which may come out of the facing."""
        assert isinstance(body, Block)
        (whole,), foot = super().slope_geometries(project, body, code, state, is_factored), body.face.points[0]
        back = self.water(project, body, state, is_factored)
        water, corner = water_line(back, state.front, foot, body.top), (body.heel, body.base)
        ties = tuple(
            on_face(body, each)
            for each in self.ties(project, body, code if is_factored else None, back.ys[0] if back else None)
        )
        start = min(foot[0], -HAIR)
        whole = replace(
            whole,
            surface=surface_of(project, body, project.ground.front),
            water=water,
            head=water,
            fill=fill_of(project),
            fill_bottom=Polyline(((start, FAR), (start, body.base), corner, (body.heel, FAR))),
            facing=(facing_load(project, body, body.base),),
            forces=[replace(each, x=0.0) for each in whole.forces],
            ties=ties,
            limits=SearchLimits(start - HAIR, body.heel + HAIR, ((start, body.base), corner)),
        )
        # The facing spans between the rows, so a surface comes out of it where one row's share ends.
        outlets = [face_x(body, row.low) for row in rows_of(project.inclusions, project, body)[-2::-1]]
        inside = SearchLimits(
            start,
            HAIR,
            over=(corner,),
            outlets=tuple(outlets[:: 1 + len(outlets) // _MOST_OUTLETS]),
            open_to=ties[0].head[0] if project.nails else start,
        )
        # Panels and blocks stand on their own pad, while sprayed concrete hangs on the soil.
        hung = whole.facing if project.nails else ()
        return [
            whole,
            replace(whole, check=SlipCheck.THROUGH_BLOCK, facing=hung, limits=inside),
        ]


def face_x(body: Block, level: float) -> float:
    """On the face of a scene, which leans by at least a hair."""
    return min(body.face.xs[0], -HAIR) * (body.top - level) / (body.top - body.base)


def on_face(body: Block, tie: Tie) -> Tie:
    return tie._replace(head=(face_x(body, tie.head[1]), tie.head[1]))


def facing_load(project: Project, body: Block, bottom: float) -> SurfaceLoad:
    """The facing above a level hangs on the soil behind it."""
    weight = -body.crest_front * (body.top - body.base) * project.wall.unit_weight
    return SurfaceLoad(face_x(body, bottom), 0.0, weight / -face_x(body, body.base))
