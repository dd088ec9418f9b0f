"""Where a drawn wall takes its thrust from trial wedges, which are less exact than a coefficient."""


def may_take_wedges(data):
    is_broken = isinstance(data["ground"].get("back"), list)
    return data["design"]["theory"] == "culmann" or is_broken or bool(data.get("seismic"))


def cracked_block(data):
    """The weight of the soil over a leaning back, if wedges may find that a tension crack sets it free; else 0."""
    wall, has_cohesion = (
        data.get("wall", {}),
        any(one["cohesion"] or one.get("undrained_strength") for one in data["layers"]),
    )
    if not (may_take_wedges(data) and has_cohesion) or data["design"]["theory"] in ("rankine", "at-rest"):
        return 0.0
    if "courses" in wall:
        heights, widths, setbacks = zip(*wall["courses"], strict=True)
        return 21 * sum(heights) * max(round(widths[-1] - widths[0] - sum(setbacks), 6), 0) / 2
    return 21 * wall["height"] * wall["back_batter"] / 2 if wall.get("type") == "gravity" else 0.0
