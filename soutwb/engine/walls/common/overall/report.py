"""A slip surface as a case: its line, its figures, and the tables that let its factor be checked by hand."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.slope.circles import Balance
from soutwb.engine.mechanics.slope.model import SlopeModel
from soutwb.engine.mechanics.slope.search import Critical
from soutwb.engine.mechanics.slope.slices import Slices
from soutwb.engine.mechanics.slope.spencer import Solution
from soutwb.engine.results.cases import Case, Trace, Value
from soutwb.engine.results.tables import Table
from soutwb.engine.walls.common.overall.geometry import SlopeGeometry
from soutwb.language import mark, titled, tr
from soutwb.model.polyline import Point, Polyline

_POINTS = 41
_PLANE = 0.01
"""Under this half angle, in radians, a circle is shown as a plane."""
_HEAD = (
    ("x", "m"),
    (mark("Base level"), "m"),
    (mark("Width b"), "m"),
    ("α", "°"),
    ("W", "kN/m"),
    ("u", "kPa"),
    ("c", "kPa"),
    ("φ", "°"),
)


@dataclass(frozen=True)
class Slip:
    scene: SlopeGeometry
    mass: SlopeModel
    factor: float

    @property
    def line(self) -> Polyline:
        """In the scene's x."""
        raise NotImplementedError

    @property
    def working(self) -> str:
        raise NotImplementedError

    @property
    def reference(self) -> str:
        raise NotImplementedError

    def steps(self) -> Iterator[str]:
        raise NotImplementedError

    def values(self) -> Iterator[Value]:
        yield Value("slip.factor", tr("Factor of safety"), self.factor)

    def tables(self) -> Iterator[Table]:
        raise NotImplementedError

    def guides(self) -> Iterator[Trace]:
        scene, x = self.scene, self.line.xs[0]
        if scene.dig is not None:
            face = next(at for at, level in reversed(scene.surface.points) if level <= scene.dig + 1e-6 and at <= 0)
            start = min(x, face) - scene.height / 3
            yield Trace("dig", tr("Floor of the lift"), ((face, scene.dig), (start, scene.dig)))

    def case(self, name: str, remark: str, with_tables: bool) -> Case:
        points = self.line.points
        surface = Trace("slip", tr("Slip surface"), tuple(map(self._true, points)), f"F = {self.factor:.3f}")
        return Case(
            id=name,
            values=tuple(self.values()),
            traces=(surface, *self.guides()),
            tabulated=tuple(self.tables()) if with_tables else (),
            stage=self.scene.stage,
            caveat=remark,
            works=self.scene.works,
        )

    def _true(self, point: Point) -> Point:
        return self.scene.way * float(point[0]), float(point[1])

    def _slices(self, slices: Slices, slope: Array, weight: Array, *more: tuple[str, Array]) -> Table:
        columns = [self.scene.way * slices.x, slices.level, slices.width, np.degrees(slope), weight, slices.pore]
        columns += [slices.cohesion, np.degrees(np.arctan(slices.friction)), *(each for _, each in more)]
        rows = np.vstack(np.broadcast_arrays(*columns)).T[slices.width[0] > 1e-9]
        title = tr("Slices, with design values") + (
            tr("; W and u are beyond those of still water at its level at the exit") if self.mass.water else ""
        )
        head = *_HEAD, *((name, "kN/m") for name, _ in more)
        return Table(title, head, tuple(map(tuple, rows.tolist())), summed=tuple(range(len(_HEAD), len(head))))

    def _ties(self, forces: Sequence[float]) -> Iterator[Table]:
        rows = tuple((tie.name, tie.head[1], force) for tie, force in zip(self.mass.ties, forces, strict=True) if force)
        if rows:
            yield Table(
                tr("What holds the mass across the surface"),
                ((mark("Name"), ""), (mark("Level"), "m"), (mark("Force"), "kN/m")),
                rows,
            )


@dataclass(frozen=True)
class CircleSlip(Slip):
    critical: Critical
    method: str

    @cached_property
    def balance(self) -> Balance:
        return Balance(self.mass, self.critical.arc)

    @property
    def line(self) -> Polyline:
        arc = self.critical.arc
        xs, levels = arc.points(np.linspace(arc.start, arc.end, _POINTS).T)
        return Polyline(tuple(zip(xs[0].tolist(), levels[0].tolist(), strict=True)))

    @property
    def is_plane(self) -> bool:
        return bool(self.critical.arc.end[0] - self.critical.arc.start[0] < 2 * _PLANE)

    @property
    def centre(self) -> Point:
        return self._true((self.critical.arc.x[0], self.critical.arc.level[0]))

    def by(self, method: str) -> float | None:
        factor = float(self.balance.factors(method, self.factor)[0])
        return factor if factor < math.inf else None

    @property
    def working(self) -> str:
        resisting, _, driving = (float(each[0]) for each in self.balance.moments(np.array([self.factor]), self.method))
        points = self.centre, *(self._true(self.line.points[end]) for end in (0, -1))
        (x, level), (x0, z0), (x1, z1) = ((round(each, 2) + 0.0 for each in point) for point in points)
        radius = self.critical.arc.radius[0]
        shape = (
            tr("a plane")
            if self.is_plane
            else tr(
                "the circle of centre ({x:.2f}, {level:.2f}) and radius {radius:.2f}", x=x, level=level, radius=radius
            )
        )
        strength = "(c b + (W − u b) tan φ)/mα" if self.method == "bishop" else "(c b/cos α + (W − u b) cos α tan φ)"
        ties = tr(" + ties") * any(tie.is_passive for tie in self.mass.ties)
        return tr(
            "{method}, on {shape}, from ({x0:.2f}, {z0:.2f}) to ({x1:.2f}, {z1:.2f}); F = (Σ "
            "{strength}{ties})/(Σ W sin α + other moments/R) = {resisting:.2f}/{driving:.2f}",
            method=self.method.capitalize(),
            shape=shape,
            x0=x0,
            z0=z0,
            x1=x1,
            z1=z1,
            strength=strength,
            ties=ties,
            resisting=resisting * self.factor,
            driving=driving,
        )

    @property
    def reference(self) -> str:
        return (
            tr("Bishop's simplified method of slices")
            if self.method == "bishop"
            else tr("Fellenius's method of slices")
        )

    def steps(self) -> Iterator[str]:
        resisting, _, driving = (float(each[0]) for each in self.balance.moments(np.array([self.factor]), self.method))
        resisting, (*_, soil, weights) = resisting * self.factor, map(sum, zip(*[*self.tables()][-1].rows, strict=True))
        yield tr("This surface is the worst that a numerical search found. Its table of slices gives the sums")
        if self.method == "bishop":
            yield "mα = max(cos α + sin α tan φ/F, 0.2 cos α)"
        if abs(resisting - soil) > 5e-3:
            numbers = f"{soil:.2f} + ({resisting - soil:.2f}) = {resisting:.2f} kN/m"
            yield titled(tr("The slices, and the ties' moment over R"), numbers)
        if abs(driving - weights) > 5e-3:
            numbers = f"{weights:.2f} + ({driving - weights:.2f}) = {driving:.2f} kN/m"
            yield titled(tr("Σ W sin α, and the moment over R of water, earthquake, supports and crest loads"), numbers)

    def values(self) -> Iterator[Value]:
        yield from super().values()
        if not self.is_plane:
            yield Value("slip.centre_x", tr("x of the centre"), self.centre[0], "m")
            yield Value("slip.centre_level", tr("Level of the centre"), self.centre[1], "m")
            yield Value("slip.radius", tr("Radius"), float(self.critical.arc.radius[0]), "m", tr("Radius"))

    def guides(self) -> Iterator[Trace]:
        yield from super().guides()
        first, last = (self._true(self.line.points[end]) for end in (0, -1))
        if self.critical.arc.radius[0] < 0.9 * math.dist(first, last):
            yield Trace("radii", tr("Centre of the circle"), (first, self.centre, last))

    def tables(self) -> Iterator[Table]:
        balance, factor = self.balance, np.array([self.factor])
        terms, *_, placed = balance.bishop_terms(factor) if self.method == "bishop" else balance.fellenius_terms(factor)
        weight = balance.slices.weight + (1 + self.mass.kv) * placed
        more = (mark("Resisting"), terms * self.factor), ("W sin α", weight * balance.sin)
        yield from self._ties([float(force[0]) for force, _, _ in balance.pulls])
        yield self._slices(balance.slices, np.arcsin(balance.sin), weight, *more)


@dataclass(frozen=True)
class GivenSlip(Slip):
    given: Polyline
    solution: Solution

    @property
    def line(self) -> Polyline:
        return self.given

    @property
    def working(self) -> str:
        return tr(
            "Spencer, on the given surface: forces and moments balance with the forces between the slices at "
            "θ = {inclination:.2f}°",
            inclination=self.solution.inclination,
        )

    @property
    def reference(self) -> str:
        return tr("Spencer's method of slices")

    def steps(self) -> Iterator[str]:
        yield tr(
            "F and θ are found numerically. In the table of slices, the forces Q between the slices add up to zero"
        )
        yield "Q = (W sin α − (c b/cos α + (W cos α − u b/cos α) tan φ)/F)/(cos(α − θ) + sin(α − θ) tan φ/F)"
        if self.mass.ties or self.mass.kh or self.mass.shoves or self.mass.water:
            yield tr("Ties, inertia, standing water and crest loads add to the forces on the slices that they act on")

    def tables(self) -> Iterator[Table]:
        solution = self.solution
        yield from self._ties(solution.pulls)
        yield self._slices(solution.slices, solution.slope, solution.slices.weight, ("Q", solution.between))
