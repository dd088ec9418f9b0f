"""The actions that a wall on a base was checked for, as loads on its members, and their combinations."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

from soutwb.engine.mechanics.combinations import UNFACTORED, Combination, combinations
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.results.load_cases import DesignSituation, LoadCombination, MemberLoads, Pressure, WallOnBase
from soutwb.engine.results.sections import Section
from soutwb.engine.standards.code import Code, Situation
from soutwb.engine.walls.base import weights
from soutwb.engine.walls.base.actions import CharacteristicActions as Actions
from soutwb.engine.walls.base.method import BaseMethod
from soutwb.engine.walls.base.reaction import Reactions
from soutwb.engine.walls.common.states import State, plain_state
from soutwb.model import Project
from soutwb.model.polyline import Polyline


def wall_on_base(
    method: BaseMethod, project: Project, code: Code, actions_in: Callable[[State], Actions], section: Section
) -> WallOnBase:
    """Every combination of every situation. `actions_in` gives the actions that the analysis kept for a state."""
    loads_in = cache(lambda state: _member_loads(actions_in(state), method))

    def combined(situation: Situation, state: State, name: Name) -> Iterator[LoadCombination]:
        actions, record = actions_in(state), DesignSituation(situation.key, situation.title, situation.events)
        on_stem = (
            [component.role for component in actions.earth_on_stem.components]
            if method.construction == "reinforced"
            else []
        )
        for one in combinations(situation, list(dict.fromkeys([*actions.roles, *on_stem])), name):
            loads, reaction = loads_in(state), partial(_reaction, actions, one)
            yield LoadCombination(one.name, record, situation.structural, state.name, loads, one.factor, reaction)

    plain = plain_state(project)
    listed = [next(combined(UNFACTORED, plain, joined(UNFACTORED.title, plain.name)))]
    for situation in (*code.situations, *method.service_situations(code)):
        for state in method.states(project, actions_in(plain).body, situation):
            listed += combined(situation, state, joined(situation.title, *state.labels))
    return WallOnBase(method.construction, listed, list(method.row_tensions(actions_in(plain), section)))


def _reaction(actions: Actions, combination: Combination) -> tuple[Polyline, float, float, float] | Name:
    base = Reactions.of(actions.body, actions.forces, combination.among)[combination.index]
    return (base.pressure, base.normal, base.shear, base.eccentricity or 0.0) if base.pressure else base.imbalance


def _member_loads(actions: Actions, method: BaseMethod) -> MemberLoads:
    """A load on the crest is there in full, before it has spread along the wall. The wind is even over the stem."""
    body, quake, wind = actions.body, actions.state.quake, actions.state.wind
    pressures = list(_pressures(actions, method, body.foot))
    on_shelf = [force for force in actions.on_stem(body.foot) if force.spread]
    loaded = body if method.construction == "rigid" else body.above(body.foot if wind else body.top - 1e-6)
    on_crest = [force for force in actions.applied(loaded) if force.role.kind is roles.ON_WALL]
    for force in on_crest if wind else ():
        even = Polyline.level(force.horizontal / (body.top - body.foot)).cut(body.foot, body.top)
        pressures.append(Pressure("wind", force.cause, force.role, even))
    for component in actions.earth_on_stem.components if body.shelf else ():
        drag = component.vertical.integral(start=body.shelf.bottom)[0]
        on_shelf.append(_force(component.role, component.diagram == "earthquake", vertical=drag))
    return MemberLoads(
        pressures=pressures,
        on_crest=[] if wind else on_crest,
        on_stem=[force for force in actions.applied(body) if force.role.kind is not roles.ON_WALL],
        on_shelf=on_shelf,
        on_base=actions.forces,
        above=partial(_above, actions, method),
        unit_weight=next((solid.unit_weight for solid in method.solids(actions.project, body)), 0.0),
        acceleration=(quake.kh, quake.kv) if quake else None,
        is_wind=bool(wind),
    )


def _pressures(actions: Actions, method: BaseMethod, level: float) -> Iterator[Pressure]:
    """The pressures of the earth and of the water on the wall above a level."""
    body, components = actions.body, actions.pressures
    if method.construction == "reinforced":
        components = [component.above(level, actions.spread_length) for component in actions.earth_on_stem.components]
    elif method.construction == "plain":
        components = Actions(actions.project, body.above(level), actions.state).pressures
    for component in components:
        vertical = component.vertical if method.construction == "rigid" else None
        yield Pressure(
            component.diagram,
            component.name,
            component.role,
            component.horizontal,
            vertical,
            component.diagram == "earthquake",
        )
    for key, (cause, water) in zip(("behind", "front", "dynamic"), actions.water_pressures(), strict=True):
        yield Pressure(key, cause, roles.WATER, water.cut(body.foot, body.top) if water.xs[0] < body.foot else water)


def _above(actions: Actions, method: BaseMethod, rank: int, level: float) -> Sequence[Force]:
    """The forces that a joint, or a section of the stem, is checked for."""
    if method.construction == "courses":
        return actions.joints[rank].forces
    upper = actions.body.above(level)
    if method.construction == "plain":
        return Actions(actions.project, upper, actions.state).forces
    own_weight = weights.stem(actions.project, upper, actions.state.quake)
    forces = [*own_weight, *actions.applied(upper), *actions.on_stem(level)]
    for pressure in _pressures(actions, method, level):
        force, moment = pressure.horizontal.integral(start=level)
        forces.append(_force(pressure.role, pressure.is_seismic, horizontal=force, moment=moment))
    return forces


def _force(role: roles.Role, is_seismic: bool, **parts: float) -> Force:
    return Force(cause="", role=role, nature="seismic increase" if is_seismic else "", **parts)
