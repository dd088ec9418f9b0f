"""Results as flat tables, to compare two descriptions of one wall."""

from soutwb.engine.results.checks import governing


def of_checks(section):
    """The worst of each kind. Two combinations may tie, so their effects are compared through the utilisation."""
    found = {}
    for check in governing(section.checks):
        found[f"check {check.id}"] = check.utilisation
        found[f"check {check.id} is made, and required"] = f"{check.made}, {check.required}"
    return found


def of_bars(section):
    return {f"bars {name}": bars.area for name, bars in section.steel.items()}


def of_values(section):
    """With those of each case, on a wall that has the same cases whatever governs."""
    found = {each.key: each.value for each in section.values}
    for case in section.cases:
        if not case.stage or case.name.endswith("springs"):
            found |= {f"{case.name}: {each.key}": each.value for each in case.values}
    return found


def outcome(section):
    return of_checks(section) | of_values(section) | of_bars(section)


def differences(first, second, tolerance):
    """`tolerance` gives the relative and the absolute one for a key."""

    def agree(key):
        one, other = first.get(key, "absent"), second.get(key, "absent")
        if isinstance(one, int | float) and isinstance(other, int | float):
            relative, absolute = tolerance(key)
            return abs(one - other) <= max(relative * max(abs(one), abs(other)), absolute)
        return one == other

    assert any(key.startswith("check") for key in first)
    keys = sorted({*first, *second})
    return {key: (first.get(key, "absent"), second.get(key, "absent")) for key in keys if not agree(key)}
