"""The filter rules of a drain, and the spacing of its weep holes (MUR 73 2.2 §3)."""

from collections.abc import Iterator
from dataclasses import replace

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.walls.common.site import dry_column
from soutwb.language import capital, mark, tr
from soutwb.model import Drain, Project

_WIDEST_WEEP_SPACING = 6.0
_TITLES = {
    "retention": mark("Filter, retention"),
    "permeability": mark("Filter, permeability"),
    "uniformity": mark("Filter, uniformity"),
    "perforation": mark("Filter, perforation"),
}
_FILTER = mark("MUR 73, piece 2.2 §3.3")
Size = tuple[str, float | None]


def drain_checks(project: Project, surface: float, drain: Drain) -> Iterator[Check]:
    """A rule that lacks its grain sizes is shown as not checked, and does not hold back the verdict."""
    if drain.weep_diameter:
        yield Check(
            key=legacy_id("weep-spacing"),
            combination_id=drain.name,
            effect=drain.weep_spacing,
            resistance=_WIDEST_WEEP_SPACING,
            unit="m",
            working=tr("Weep holes are 4 to 6 m apart, or closer"),
            source=tr("MUR 73, piece 2.2 §3.2.2"),
        )
    bands = dry_column(project).between(drain.level, surface)
    d10, d15, d50, d60, d85 = (
        (tr("the filter's D{size}", size=size), getattr(drain, f"filter_d{size}")) for size in (10, 15, 50, 60, 85)
    )
    rules: list[tuple[str, str, Size, Size, float]] = []
    for soil in (band.layer for band, _, _ in bands):
        rules += [
            ("retention", soil.name, d15, (tr("the soil's d85"), soil.d85), 5),
            ("retention", soil.name, d50, (tr("the soil's d50"), soil.d50), 25),
            ("permeability", soil.name, (tr("the soil's d15"), soil.d15), d15, 0.2),
        ]
    rules += [
        ("uniformity", "", d60, d10, 20),
        ("perforation", "", (tr("the pipe's holes"), drain.perforation), d85, 1),
    ]
    if all(size is None for _, size in (d10, d15, d50, d60, d85)):
        reason = tr("Give the grain sizes of the soil, and of the filter of {drain}.", drain=drain.name)
        yield Check(key=legacy_id("filter"), working=reason, made=False, required=False, source=tr(_FILTER))
        return
    for name, soil_name, (above, top), (below, bottom), limit in rules:
        place = ", ".join(filter(None, (drain.name, soil_name)))
        check = Check(key=legacy_id(f"filter-{name}"), combination_id=place, source=tr(_FILTER))
        if top is None or bottom is None:
            missing = tr(" and ").join(what for what, size in ((above, top), (below, bottom)) if size is None)
            yield replace(
                check, working=tr("{place}: give {missing}.", place=place, missing=missing), made=False, required=False
            )
        else:
            formula = capital(
                tr(
                    "{above} over {below} = {top:g}/{bottom:g} mm ≤ {limit:g}",
                    above=above,
                    below=below,
                    top=top * 1000.0,
                    bottom=bottom * 1000.0,
                    limit=limit,
                )
            )
            yield replace(check, effect=round(top / bottom, 9), resistance=limit, working=formula)
