"""What tells one family of walls on a base from another. This is the plain concrete wall's."""

from collections.abc import Sequence
from dataclasses import replace

from soutwb.engine.body import Body
from soutwb.engine.codes.code import Code, Situation
from soutwb.engine.footed.applied import on_crest
from soutwb.engine.footed.loading import Loading
from soutwb.engine.footed.loads import Loads
from soutwb.engine.footed.strength import Inside, design_concrete
from soutwb.engine.results import Check
from soutwb.engine.site import water_behind
from soutwb.engine.slope.mass import Passage, Solid
from soutwb.engine.slope.scene import HAIR, Scene, anchor_tie, drawn_down, joined, water_line
from soutwb.engine.states import State, states
from soutwb.language import mark
from soutwb.model import Project
from soutwb.model.polyline import Polyline


class Family:
    stability: tuple[str, ...] = "sliding", "soil-sliding", "overturning", "eccentricity", "bearing"
    """The checks of the wall as a block, in order."""
    left_out = mark("stages of backfilling; shrinkage and temperature; transverse bars in laps; fixings in the crest")

    def validate(self, project: Project, body: Body) -> None:
        """Raises InputError for what only this family cannot take."""

    def states(self, project: Project, body: Body, situation: Situation) -> list[State]:
        return states(project, situation)

    def loads(self, project: Project, body: Body, state: State) -> Loads:
        return Loads(project, body, state)

    def inside(self, plain: Loads, loadings: Sequence[Loading], code: Code) -> Inside:
        """The checks of the wall's own strength, for a family that has no concrete to design."""
        raise NotImplementedError

    def concrete(self, plain: Loads, loadings: Sequence[Loading], code: Code, is_brief: bool) -> Inside:
        return design_concrete(plain, loadings, code, is_brief)

    def during_works(self, project: Project, body: Body, code: Code) -> list[Check]:
        """Checks that take the project as it is given, and not in one state."""
        return []

    def solids(self, project: Project, body: Body) -> tuple[Solid, ...]:
        return tuple(Solid(outline, project.wall.unit_weight) for outline in body.outlines)

    def water(self, project: Project, body: Body, state: State, is_factored: bool) -> Polyline | None:
        drained = water_behind(project.drains if state.drained else (), state.back, state.front)
        return drawn_down(drained, state.back, body, is_factored)

    def scenes(self, project: Project, body: Body, code: Code, state: State, is_factored: bool) -> list[Scene]:
        """Circles pass under all of the wall. The pore pressure under its base is the uplift."""
        foot, head = (min(body.foot_back, 0.0), body.foot), None
        if (
            water := water_line(self.water(project, body, state, is_factored), state.front, foot, body.top)
        ) is not None:
            front, behind = water.ys[0], water.at(body.rear + HAIR)
            at_toe = max(front, min(behind, body.pivot))
            under = (body.toe, front), (body.toe, at_toe), (body.heel, max(behind, min(at_toe, body.bottom)))
            head = Polyline((*under, (body.heel, behind), *(each for each in water.points if each[0] > body.rear)))
        crest = zip(on_crest(project, body, 0), project.loads, strict=True)
        scene = Scene(
            surface=joined(project.ground.front, project.ground.back, foot, body.top),
            height=body.top - body.bottom,
            water=water,
            head=head,
            solids=self.solids(project, body),
            surcharges=list(filter(state.acts, project.surcharges)),
            forces=[force for force, load in crest if state.acts(load)],
            ties=tuple(
                anchor_tie(each, body.front_at(each.level), (each.lock_off - each.lost_load) / each.spacing)
                for each in project.anchors
            ),
            passage=Passage(body.toe - HAIR, body.rear + HAIR, body.underside.points),
        )
        if body.shelf:
            corners = *scene.passage.under, (body.shelf.tip, body.shelf.bottom)
            scene = replace(scene, passage=scene.passage._replace(under=corners))
        return [scene]
