"""A code as one project uses it: with the factors of its strips or nails, and with the user's own."""

from collections.abc import Set
from dataclasses import replace

from soutwb.engine.standards.code import Code
from soutwb.engine.standards.registry import CODES
from soutwb.engine.standards.situations import ANCHOR_FACTORS, NAIL_FACTORS, STRIP_FACTORS, Factors
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.errors import InputError
from soutwb.model.factors import FACTORS

_IN_ALL_SITUATIONS = *ANCHOR_FACTORS, *STRIP_FACTORS, *NAIL_FACTORS
_OF_CHECKS = "sliding", "overturning", "eccentricity", "bearing", "allowable"
_SLIP_ONLY = "overall", "overall_lift"
_ALSO_ON_SLIPS = "friction", "cohesion", "undrained", "variable", "variable_on_wall", "accidental"
SLIP_FACTORS = *_SLIP_ONLY, *_ALSO_ON_SLIPS, "soil_weight"
"""The factors that overall stability reads."""


def code_of(project: Project) -> Code:
    """The code of a slope or of a wall on a base, with the user's own factors."""
    return as_used(CODES[project.design.code], project)


def as_used(code: Code, project: Project) -> Code:
    """The code with a project's factors. One that names its situation comes after the bare names, and so wins."""
    situations = {situation.key: situation for situation in (*code.situations, *code.slips)}
    if inclusions := _inclusion_factors(project):
        in_table = {name for situation in code.situations for name in situation.factors}
        usual = {name: value for name, value in inclusions.items() if name not in in_table}
        for anchored in (situation for situation in code.situations if situation.has("bond")):
            situations[anchored.key] = replace(anchored, factors={**anchored.factors, **usual})
        code = replace(code, situations=tuple(situations.values())[: len(code.situations)])
    if not project.design.factors:
        return code
    for key, value in sorted(project.design.factors, key=lambda pair: "." in pair[0]):
        prefix, _, name = key.rpartition(".")
        if prefix and (problem := _misplaced(code, prefix, name)):
            raise InputError("design.factors", problem)
        for old in (situations[found] for found in ([prefix] if prefix else _reached_by(code, name))):
            situations[old.key] = replace(old, factors={**old.factors, name: value}, overridden=old.overridden | {name})
    changed, count = tuple(situations.values()), len(code.situations)
    return replace(code, situations=changed[:count], slips=changed[count:])


def refuse_idle_overrides(project: Project, unread: Set[str]) -> None:
    """Raises InputError for an override that would do nothing. `unread` are the factors that the family ignores."""
    idle = {*unread, *STRIP_FACTORS, *NAIL_FACTORS} - _inclusion_factors(project).keys()
    if not project.nails:
        idle.add("overall_lift")
    for key, _ in project.design.factors:
        prefix, _, name = key.rpartition(".")
        if name in idle and not (name == "soil_weight" and prefix.startswith("overall")):
            wall, allowed = project.wall.title, ", ".join(name for name in FACTORS if name not in idle)
            message = tr("{key} does not act on {wall}; allowed: {allowed}", key=key, wall=wall, allowed=allowed)
            raise InputError("design.factors", message)


def _inclusion_factors(project: Project) -> Factors:
    """The factors on the project's strips or nails, for a code whose table has none of its own."""
    return STRIP_FACTORS if project.strips else NAIL_FACTORS if project.nails else {}


def _misplaced(code: Code, prefix: str, name: str) -> str:
    """The message of the InputError for a factor that cannot be set in the situation `prefix`; empty if it can."""
    key, slips = f"{prefix}.{name}", [situation.key for situation in code.slips]
    if prefix not in (keys := [*(situation.key for situation in code.situations), *slips]):
        return tr(
            "{key}: {code} has no such situation; allowed: {names}", key=key, code=code.title, names=", ".join(keys)
        )
    if name in _IN_ALL_SITUATIONS:
        return tr("{key}: this factor holds in all situations; write {name}", key=key, name=name)
    if name not in SLIP_FACTORS if prefix in slips else name in _SLIP_ONLY:
        of_slips, names = ", ".join(slips), ", ".join(SLIP_FACTORS)
        return tr("{key} would do nothing; the situations {keys} take: {names}", key=key, keys=of_slips, names=names)
    return ""


def _reached_by(code: Code, name: str) -> list[str]:
    """The situations that a bare name applies to: the fundamental ones, or else the first that makes its check."""
    if name == "accidental":
        return [situation.key for situation in (*code.situations, *code.slips) if "accident" in situation.events]
    on_wall, slips = ([found.key for found in group if found.ultimate] for group in (code.situations, code.slips))
    if name in _SLIP_ONLY:
        return slips
    if name in _ALSO_ON_SLIPS:
        return on_wall + slips
    if name in ("passive", "adhesion") and any(situation.has("sliding") for situation in code.situations):
        name = "sliding"
    if name not in (*_IN_ALL_SITUATIONS, *_OF_CHECKS):
        return on_wall
    having = [situation.key for situation in code.situations if situation.has(name)]
    return [key for key in having if key in on_wall] or having[:1]
