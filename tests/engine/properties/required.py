"""The checks that a wall cannot pass without, as the docs list them, and what any sound result must satisfy."""

import json
from math import isfinite, radians, tan

from soutwb.model.structure.wall import CANTILEVERS, CAST, COURSED, EMBEDDED, FOOTED, STEEL

_BLOCK = {"sliding", "overturning", "eccentricity", "bearing"}
_RULES = {"minimum-steel", "maximum-steel", "bar-spacing", "cover"}


def _of(members, *kinds):
    return {f"{member}-{kind}" for member in members for kind in kinds}


def required(project):
    """From methods.md, concrete.md, families.md, foundations.md, embedded-checks.md and overall.md."""
    kind, design = project.wall.type, project.design
    found = _in_a_pit(project) if kind in EMBEDDED else set() if kind == "slope" else _on_a_base(project)
    if design.overall_stability or kind in ("slope", "nailed"):
        found |= {"overall"} | ({"overall-surface"} if design.slip_surface else set())
        found |= {"overall-block"} if project.inclusions else set()
        found |= {"overall-lift"} if project.nails else set()
    for anchor in project.anchors:
        found |= {"anchor-tendon", "anchor-free-length"} | ({"anchor-bond"} if anchor.type == "grouted" else set())
        found |= {"anchor-service"} if anchor.steel == "structural" else set()
    return found


def _on_a_base(project):
    kind, footing = project.wall.type, project.footing
    if kind == "nailed":
        found = {"sliding", "overturning"} | _of(["nail"], "bar", "bond", "head")
    elif kind == "reinforced-soil":
        found = _BLOCK | _of(["strip"], "rupture", "pull-out", "connection")
        found |= {"strip-sliding"} if any(each.type == "geogrid" for each in project.strips) else set()
    elif kind in COURSED:
        found = _BLOCK | {"joint-crushing"}
        found |= _of(["joint"], "sliding", "overturning", "eccentricity") if len(project.wall.courses) > 1 else set()
    else:
        assert kind in FOOTED
        found = _BLOCK | _concrete(project)
    limits = {"settlement": footing.allowable_settlement, "tilt": footing.allowable_tilt}
    return found | {name for name, limit in limits.items() if limit}


def _may_stand_alone(project):
    """Whether a layer's tension crack is as deep as half the stem."""
    cracks = (
        2 * each.cohesion * tan(radians(45 + each.friction_angle / 2)) / each.unit_weight for each in project.layers
    )
    return max(cracks) > project.wall.height / 2


def _concrete(project):
    kind, footing = project.wall.type, project.footing
    sizes = {"toe": footing.toe, "heel": footing.heel, "key": footing.key_depth}
    members = ["stem", *(name for name, size in sizes.items() if size)]
    members += {"shelf": ["shelf"], "counterfort": ["counterfort", "stem-span", "heel-span"]}.get(kind, [])
    if kind not in CANTILEVERS:
        return _of(members, "tension", "shear")
    found = _of(members, "bending", "shear", "crack", "stress") | _RULES | {"bar-room", "bar-anchorage"}
    if _may_stand_alone(project):  # a member that nothing loads has no such check
        found -= _of(["counterfort"], "bending", "crack", "stress") | _of(["stem", "stem-span"], "shear")
    found |= {"stem-punching"} if project.anchors else set()
    return found | ({"counterfort-hangers"} if kind == "counterfort" else set())


def _in_a_pit(project):
    wall, supports = project.wall, project.supports
    found = {"rotation", "wall-bending", "wall-shear"} | (_RULES if wall.type in CAST else set())
    found |= {"lagging"} if wall.type == "soldier-pile" else {"heave"}
    found |= {"displacement"} if wall.allowable_displacement else set()
    found |= {"seismic"} if project.seismic.shakes else set()
    found |= {"strut-buckling"} if project.struts else set()
    found |= {"anchor-block"} if project.anchors else set()
    found |= {"anchor-creep" if each.type == "grouted" else each.type for each in project.anchors}
    found |= _of(["waling"], "bending", "shear") if supports and wall.type == STEEL[0] else set()
    found |= {"embedment"} if not supports else {"passive"} if wall.type in CAST or len(supports) > 1 else set()
    found |= {"vertical"} if any(each.vertical for each in project.loads) else set()
    water = project.water
    if (
        not project.stages
        and water.back is not None
        and water.impermeable_level is None
        and wall.type != "soldier-pile"
    ):
        outlet = project.ground.front.at(-wall.depth) if water.front is None else water.front
        is_drained = any(each.level < water.back for each in project.drains)
        found |= {"piping"} if wall.toe + 0.01 < outlet < water.back - 0.01 and not is_drained else set()
    return found


def assert_sound(project, results):
    json.dumps(results.as_dict(), allow_nan=False)
    for section in results.sections:
        assert section.checks
        for check in section.checks:
            if check.status == "pass":
                assert check.made and isfinite(check.effect) and isfinite(check.resistance), check
                assert check.resistance > 0 and check.effect <= check.resistance, check
            elif not check.made:
                assert check.formula, f"{check.id} is not checked, and does not say why"
    if results.verdict == "pass":
        for section in results.sections:
            statuses = {}
            for check in section.checks:
                assert check.status == "pass" or not (check.made or check.required), check
                statuses.setdefault(check.id, []).append(check)
            lacking = {name for name in required(project) if not _is_settled(statuses.get(name, []))}
            assert not lacking, f"It passes without {sorted(lacking)}"


def _is_settled(checks):
    """Each passes, but for a slip that cannot happen: through bedrock, or of a mass that nothing drives."""
    excuses = "The wall reaches the bedrock", "Nothing drives the mass"
    return bool(checks) and all(each.status == "pass" or each.formula.startswith(excuses) for each in checks)
