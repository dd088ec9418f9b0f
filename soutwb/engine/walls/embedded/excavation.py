"""The wall, its mesh and its soil: what all the variants of one analysis share."""

import math
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.beam.mesh import Mesh
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.face import Face
from soutwb.engine.mechanics.pressure.loads import ground_loads
from soutwb.engine.mechanics.strata import soil_tops
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.site import SLACK, dry_column
from soutwb.engine.walls.embedded.load_cases import StagedLoadCase
from soutwb.engine.walls.embedded.moduli import reaction_modulus
from soutwb.engine.walls.embedded.schedule import Phase, schedule
from soutwb.engine.walls.embedded.section import section_of
from soutwb.engine.walls.embedded.sides import Side
from soutwb.engine.walls.embedded.water import BACK, PitWater
from soutwb.language import tr
from soutwb.model import Design, Layer, Project
from soutwb.model.design import BY_CODE
from soutwb.model.polyline import Point, Polyline

_TRANSFER_LENGTHS = 16
"""A flexible wall has its number of elements over this many transfer lengths."""
_MOST_REFINEMENT, _FINEST, _FEWEST = 4, 1 / 300, 50
_SEARCH_DEPTH = 3
"""A wall that is too short is lengthened by up to this many times its length, to find the embedment it needs."""


class Excavation:
    def __init__(self, project: Project, code: Code) -> None:
        self.project, self.code, self.wall = project, code, project.wall
        design = project.design
        self.design = replace(design, theory=code.theory) if design.theory == BY_CODE else design
        self.body, self.section = Body.of(project.wall, project.footing), section_of(project.wall)
        self.phases = schedule(project, *project.water.levels("high"))
        self.deepest = min(reversed(self.phases[1:]), key=lambda phase: (phase.dig, -len(phase.supports)))
        self.stiffness = self.section.stiffness(self.rows(self.deepest))
        surface = max(phase.back.at(0.0) for phase in self.phases)
        self.bands = list(dry_column(project).between(self.wall.toe, surface))
        """The layers that the wall touches, from the bottom up."""
        self._waters: dict[object, PitWater] = {}
        self._sides: dict[object, Side] = {}
        self._layers: dict[object, tuple[Layer, ...]] = {}
        self._means: dict[object, Array] = {}

    def rows(self, phase: Phase) -> int:
        """The levels that hold the wall; supports within a metre of each other are one."""
        levels = sorted(self.project.supports[rank].level for rank in phase.supports)
        return bool(levels) + sum(high - low >= 1 for low, high in pairwise(levels))

    support_levels = rows

    @property
    def why_no_springs(self) -> str:
        return self.no_springs

    def modulus(self, index: int, under_dig: bool = True, level: float | None = None) -> float | None:
        """At a level, or in the middle of the layer.

        Ménard's a is two thirds of the free height, or under the dig of the embedment if that is shorter.
        """
        layer, water, dig = self.project.layers[index], self.project.water, self.deepest.dig
        height, embedment = max(self.deepest.back.at(0.0) - dig, 1.0), dig - self.wall.toe
        middle = next(((low + high) / 2 for band, low, high in self.bands if band.index == index), self.wall.toe)
        is_wet = water.back is not None and water.back > (middle if level is None else level)
        weight = layer.wet_weight - water.unit_weight if is_wet else layer.unit_weight
        length = 2 / 3 * (min(height, embedment) if under_dig else height)
        return reaction_modulus(layer, self.design, self.stiffness, length, weight)

    @cached_property
    def no_springs(self) -> str:
        """What the springs lack; empty if nothing."""
        if self.stiffness is None:
            return tr("Give the wall's bending stiffness, or the inertia of its section.")
        lacking = ", ".join(band.layer.name for band, _, _ in reversed(self.bands) if not self.modulus(band.index))
        return lacking and tr(
            "Give kh, or the pressuremeter modulus and the rheological factor, of: {lacking}.", lacking=lacking
        )

    @cached_property
    def moduli(self) -> Polyline:
        """By level; zero where they are not known."""
        points: list[Point] = []
        dig, table = self.deepest.dig, self.project.water.back
        for band, bottom, top in self.bands:
            inside = {each for each in (dig, table) if each is not None and bottom < each < top}
            for low, high in pairwise([bottom, *sorted(inside), top]):
                middle = (low + high) / 2
                modulus = self.modulus(band.index, middle < dig, middle) or 0.0
                points += [(low, modulus), (high, modulus)]
        return Polyline(tuple(points))

    def _mesh(self, bottom: float, size: float) -> Mesh:
        phases = [*self.phases, *(each.over_dug(self.project) for each in self.phases if self.design.over_dig)]
        levels = [
            *(each.level for each in self.project.supports),
            *(each.dig for each in reversed(phases)),
            *(each.back.at(0.0) for each in self.phases),
            *soil_tops(self.project.layers),
            *(layer.floor for layer in self.project.layers[-1:] if layer.floor is not None),
        ]
        return Mesh(self.wall.top, bottom, size, levels)

    @cached_property
    def mesh(self) -> Mesh:
        """Finer if the deflection turns within a few elements, but not so fine as to cost a stiff wall its digits."""
        length, elements = self.wall.top - self.wall.toe, self.design.elements
        size = length / elements
        if self.stiffness and not self.no_springs:
            shortest, longest = (math.pow(2 * self.stiffness / pick(self.moduli.ys), 0.25) for pick in (max, min))
            size = max(min(size, shortest * _TRANSFER_LENGTHS / elements), size / _MOST_REFINEMENT)
            size = max(size, min(longest * _FINEST, length / _FEWEST))
        return self._mesh(self.wall.toe, size)

    @cached_property
    def long_mesh(self) -> Mesh:
        length = self.wall.top - self.wall.toe
        return self._mesh(self.wall.toe - _SEARCH_DEPTH * length, length / self.design.elements)

    def means(self, mesh: Mesh, profile: Polyline) -> Array:
        if (mesh, profile) not in self._means:
            self._means[mesh, profile] = mesh.means(profile)
        return self._means[mesh, profile]

    def designed(self, variant: StagedLoadCase, layers: tuple[Layer, ...]) -> tuple[Layer, ...]:
        key = variant.strength, variant.short_term, layers
        if key not in self._layers:
            self._layers[key] = tuple(variant.strength.of(each, variant.short_term) for each in layers)
        return self._layers[key]

    design_layers = designed

    def fill(self, phase: Phase) -> Layer | None:
        """What has been put back in front, down to the lowest floor so far."""
        ground, stages = self.project.ground, self.project.stages[: phase.number]
        last = max((number for number, stage in enumerate(stages, 1) if stage.fill_front is not None), default=0)
        if not last:
            return None
        return Layer(
            name=tr("Fill"),
            bottom=Polyline.level(min(self.water(each).floor for each in self.phases[:last])),
            unit_weight=ground.fill_unit_weight or 18.0,
            friction_angle=ground.fill_friction_angle or 30.0,
            kh=ground.fill_kh or 10e3,
        )

    def front_layers(self, phase: Phase) -> tuple[Layer, ...]:
        layers, fill = self.project.layers, self.fill(phase)
        if fill is None or fill.floor is None:
            return layers
        return fill, *layers[dry_column(self.project).under(fill.floor).index :]

    def water(self, phase: Phase) -> PitWater:
        """The floor is the lowest ground in front, within a distance equal to the embedment."""
        near = phase.front.cut(self.body.toe - (phase.dig - self.wall.toe), self.body.toe)
        key = phase.water_back, phase.water_front, phase.back.at(0.0), max(min(near.ys), self.wall.toe + 5 * SLACK)
        return self._waters.setdefault(key, PitWater(self.project, *key))

    def side(self, variant: StagedLoadCase, phase: Phase, side: int, bottom: float) -> Side:
        project, water, is_back = self.project, self.water(phase), side == BACK
        face = Face(phase.back, 0.0, bottom) if is_back else Face(phase.front.mirrored(), self.wall.depth, bottom)
        count = len(project.surcharges) if is_back else 0
        factors = tuple(variant.loads[rank] * (rank in phase.loads) for rank in range(count))
        outlets = [each.level for each in variant.working_drains(project, phase)]
        outlet = min([face.top, *outlets]) if is_back and variant.short_term else None
        level, flowing = water.level(side), water.flowing(side)
        layers = project.layers if is_back else self.front_layers(phase)
        soil = layers, variant.strength, variant.short_term, variant.least_pressure
        key = side, soil, face, factors, outlet, level, flowing
        if key not in self._sides:
            column = Column(self.designed(variant, layers), level, project.water.unit_weight)
            loads = [
                load.scaled(factor)
                for each, factor in zip(project.surcharges, factors, strict=False)
                for load in ground_loads([each], phase.back, self.design.theory, 0.0)
                if factor
            ]
            design = self.design if is_back else self.uncompacted
            column = column.with_flow(flowing) if flowing else column
            self._sides[key] = Side(face, column, design, layers, loads, variant.least_pressure, outlet)
        return self._sides[key]

    @cached_property
    def uncompacted(self) -> Design:
        return replace(self.design, compaction_factor=1.0, roller_load=0.0)
