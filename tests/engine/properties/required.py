"""What any sound result must satisfy, with the checks that its family requires."""

import json
from math import isfinite

from soutwb.engine.walls.registry import family_of
from soutwb.engine.walls.section import Lack


def required(project):
    return {key.value for key in family_of(project.wall).required_checks(project)}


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
                assert getattr(check.working, "id", None) is not Lack.REQUIRED_CHECK, f"It lacks {check.id}"
    if results.verdict == "pass":
        for section in results.sections:
            statuses = {}
            for check in section.checks:
                assert check.status == "pass" or not (check.made or check.required), check
                statuses.setdefault(check.id, []).append(check)
            due = required(project) - {key.value for key in section.not_applicable if key.value not in statuses}
            lacking = {name for name in due if not _is_settled(statuses.get(name, []))}
            assert not lacking, f"It passes without {sorted(lacking)}"


def _is_settled(checks):
    """Each passes, but for a slip that cannot happen: through bedrock, or of a mass that nothing drives."""
    excuses = "The wall reaches the bedrock", "Nothing drives the mass"
    return bool(checks) and all(each.status == "pass" or each.formula.startswith(excuses) for each in checks)
