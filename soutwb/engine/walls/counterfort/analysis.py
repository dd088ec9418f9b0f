"""A wall whose stem and heel span between counterforts, which carry them as cantilevers of varying depth."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from soutwb.engine.reinforcement.forces import DesignSection, SectionForces
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.standards.code import Code
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.method import StructuralResults
from soutwb.engine.walls.common.body import Body
from soutwb.engine.walls.common.states import State
from soutwb.engine.walls.concrete.member_forces import SLAB_CUTS, STEM_CUTS
from soutwb.engine.walls.concrete.method import ConcreteMethod
from soutwb.engine.walls.concrete.reinforcing import Members
from soutwb.engine.walls.concrete.strength import design_concrete
from soutwb.engine.walls.counterfort.ribs import BAY_SHEAR, Band, Key, Rib
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline

_SHORTEST_HEEL = 0.5
_AT_RIB, _IN_BAY, _AT_EDGE = 8, 12, 12
"""What p s² is divided by. The first is that of the half bay that overhangs the last counterfort."""


class RibbedLoads(CharacteristicActions):
    @property
    def _faces(self) -> tuple[Polyline, Polyline, float]:
        """The bottom and the top of a counterfort, and the share of the wall's length that they take."""
        body, wall = self.body, self.project.wall
        share = wall.counterforts * wall.counterfort_thickness / wall.length
        return body.back_surface, Polyline(((0.0, body.top), (body.heel, body.foot))), share

    @property
    def spread_length(self) -> float:
        """The stem is too thin to carry a load from one counterfort to the next."""
        return self.project.wall.length / self.project.wall.counterforts

    def _own_weight(self) -> Iterator[Force]:
        floor, top, share = self._faces
        yield from super()._own_weight()
        yield from weights.slab(
            tr("Counterforts"), roles.WEIGHT, share * self.project.wall.unit_weight, floor, top, self.state.quake
        )

    def _carried(self) -> Iterator[Force]:
        floor, top, share = self._faces
        yield from super()._carried()
        buried = top.minimum(self.project.ground.back)
        yield from weights.removed(
            tr("Soil that the counterforts replace"), self.behind, floor, buried, self.state.quake, share
        )


def _shears(cut: DesignSection) -> dict[Key, float]:
    return {(row.combination, row.limit): row.shear for row in cut.rows if not row.is_variant}


def _bands(cuts: Sequence[DesignSection], step: float, end: dict[Key, float]) -> list[Band]:
    """From the root outwards. What a cantilever's shear gains between two cuts is the load on that strip."""
    shears = [*map(_shears, cuts), end]
    return [
        Band(cut.place, cut.thickness, {key: (value - outer.get(key, 0.0)) / step for key, value in inner.items()})
        for cut, (inner, outer) in zip(cuts, pairwise(shears), strict=True)
    ]


def _strip(key: Key, pressure: float, shear: float, moment: float) -> SectionForces:
    return SectionForces(*key, shear, moment, remark=f"p = {pressure:.2f} kPa")


def _spanning(member: str, band: Band, bay: float) -> DesignSection:
    """Pressure pulls the stem and the heel away from the counterforts, where it stretches the face that they are on."""
    rows = [
        _strip(key, pressure, BAY_SHEAR * pressure * bay, pressure * bay**2 / divisor)
        for key, pressure in band.pressures.items()
        for divisor in (_AT_RIB, -_IN_BAY)
    ]
    working = tr(
        "With s = {bay:.3f} m: V = {shear} p s, and M = p s²/{at_rib} at a counterfort or p s²/{in_bay} between two",
        bay=bay,
        shear=BAY_SHEAR,
        at_rib=_AT_RIB,
        in_bay=_IN_BAY,
    )
    return DesignSection(
        member, tr("{place}, between counterforts", place=band.place), band.thickness, rows, working=working
    )


def _edge(
    member: str, place: str, bands: Sequence[Band], bay: float, toe: Sequence[SectionForces] = ()
) -> DesignSection:
    """The edge that the stem and the heel share holds each of them too."""
    rows, of_toe = (
        [],
        {limit: max(-row.moment for row in toe if row.limit == limit) for limit in {row.limit for row in toe}},
    )
    for key in bands[0].pressures:
        pressure = max((band.pressures.get(key, 0.0) for band in bands), key=abs)
        moment, least = pressure * bay**2 / _AT_EDGE, of_toe.get(key[1], 0.0) / 2
        rows.append(_strip(key, pressure, pressure * bay / 2, max(moment, least) if least > 0 else moment))
        rows.append(_strip(key, pressure, 0.0, -moment / 4))
    working = tr(
        "With s = {bay:.3f} m: V = p s/2, and M = p s²/{at_edge}, or a quarter of it the other way",
        bay=bay,
        at_edge=_AT_EDGE,
    )
    if toe:
        working += "; " + tr("M is at least half that of the toe")
    return DesignSection(member, place, bands[0].thickness, rows, working=working)


def _members(plain: CharacteristicActions, cantilevers: Sequence[DesignSection]) -> Members:
    wall, body = plain.project.wall, plain.body
    bay, step = wall.length / wall.counterforts, wall.height / STEM_CUTS
    every = [cut for cut in cantilevers if cut.member == "stem"]
    in_stem, at_crest = every[:STEM_CUTS], every[STEM_CUTS:]
    crest = _shears(at_crest[0]) if at_crest else {}
    stem = _bands(in_stem, step, crest)
    for rank, band in enumerate(reversed(stem)):
        if rank * step < bay / 2:  # a force on the crest spreads over half a bay
            for key, force in crest.items():
                band.pressures[key] = band.pressures.get(key, 0.0) + force / max(min(bay / 2, wall.height), step)
    in_heel = [cut for cut in cantilevers if cut.member == "heel"][:SLAB_CUTS]
    heel = _bands(in_heel, (body.heel - body.foot_back) / SLAB_CUTS, {})

    others = [cut for cut in cantilevers if cut.member in ("toe", "key")]
    toe = [row for cut in others if cut.member == "toe" for row in cut.rows]
    near_crest = [cut for rank, cut in enumerate(reversed(in_stem), 1) if rank * step <= bay / 2]
    cuts = [_edge("stem", tr("At its foot, between counterforts"), stem[:2], bay, toe), *near_crest, *at_crest, *others]
    if heel[0].pressures:
        cuts.append(_edge("heel", tr("At the stem's face, between counterforts"), heel[:2], bay))
        for root in (cut for cut in others if cut.member == "key"):
            turns = [row._replace(shear=0.0, moment=way * row.moment) for row in root.rows for way in (1, -1)]
            cuts.append(DesignSection("heel", tr("Beside the key"), heel[0].thickness, turns, working=root.working))
    spans = [
        *(_spanning("stem span", each, bay) for each in stem),
        *(_spanning("heel span", each, bay) for each in heel),
    ]
    return Members(cuts, spans, Rib(plain.project, body, in_stem, stem, heel).sets())


class _WithCounterforts(ConcreteMethod):
    def validate(self, project: Project, body: Body) -> None:
        if project.footing.heel < _SHORTEST_HEEL:
            raise InputError(
                "footing.heel",
                tr(
                    "is too short to carry counterforts; allowed: {shortest_heel} m or more",
                    shortest_heel=_SHORTEST_HEEL,
                ),
            )

    def loads(self, project: Project, body: Body, state: State) -> CharacteristicActions:
        return RibbedLoads(project, body, state)

    def concrete(
        self, plain: CharacteristicActions, loadings: Sequence[LoadCase], code: Code, is_brief: bool
    ) -> StructuralResults:
        return design_concrete(plain, loadings, code, is_brief, _members)


METHOD = _WithCounterforts()
