"""The water and the ground around any wall, and what makes them unusable."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from soutwb.engine.angles import atand, cosd, sind
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.results.labels import Name
from soutwb.engine.standards.code import ALL_WATER
from soutwb.engine.walls.common.body import Body
from soutwb.language import mark, tr
from soutwb.model import Anchor, Drain, Project, Water
from soutwb.model.errors import InputError
from soutwb.model.polyline import Polyline

SLACK = 1e-3
"""Levels that agree to a millimetre are taken to agree."""
_WATERS = {"high": mark("high water"), "frequent": mark("frequent water"), "low": mark("low water")}


def water_behind(drains: Sequence[Drain], back: float | None, front: float | None) -> float | None:
    """The level with the drains working. They cannot lower it below the water that they flow into."""
    if back is None or not drains:
        return back
    return min(back, max(min(drain.level for drain in drains), -math.inf if front is None else front))


def distinct_waters(
    project: Project, names: Sequence[str]
) -> dict[tuple[float | None, float | None], tuple[Name, ...]]:
    """The levels behind and in front, with their label. One that is the same as a higher one goes by its name."""
    levels = _levels(project.water)
    called = {each: name for name, each in levels.items()}
    return {levels[name]: (tr(_WATERS[called[levels[name]]]),) if len(called) > 1 else () for name in names}


@lru_cache(maxsize=4)
def _levels(water: Water) -> dict[str, tuple[float | None, float | None]]:
    """From the lowest. Kept, as every situation asks again."""
    return {name: water.levels(name) for name in reversed(ALL_WATER)}


def dry_column(project: Project) -> Column:
    """The layers by level, where water does not matter."""
    return Column(project.layers, None, project.water.unit_weight)


def check_water(project: Project, body: Body) -> None:
    water = project.water
    levels = {f"water.{name}": level for name, level in water.surfaces.items()}
    for index, stage in enumerate(project.stages):
        levels |= {f"stages[{index}].{name}": level for name, _, level in stage.given() if name.startswith("water_")}
    for field, level in levels.items():
        if level > body.top + SLACK:
            raise InputError(
                field, tr("{level:g} m is above the crest; allowed: up to {top:g} m", level=level, top=body.top)
            )
    check_wet_weights(project, max(levels.values(), default=-math.inf))


def check_wet_weights(project: Project, highest: float) -> None:
    water = project.water
    for index, layer in enumerate(project.layers):
        place = f"layers[{index}].saturated_unit_weight"
        if layer.wet_weight < layer.unit_weight:
            raise InputError(
                place,
                tr(
                    "{wet_weight:g} kN/m³ is below the unit weight; allowed: {unit_weight:g} kN/m³ or more",
                    wet_weight=layer.wet_weight,
                    unit_weight=layer.unit_weight,
                ),
            )
        if layer.wet_weight <= water.unit_weight and highest > (min(layer.bottom.ys) if layer.bottom else -math.inf):
            raise InputError(
                place,
                tr(
                    "{wet_weight:g} kN/m³ would float; allowed under water: above {unit_weight:g} kN/m³",
                    wet_weight=layer.wet_weight,
                    unit_weight=water.unit_weight,
                ),
            )


def critical_height(phi: float, c: float, unit_weight: float, slope: float) -> float:
    """Culmann's, for a bank steeper than φ."""
    return 4 * c * sind(slope) * cosd(phi) / (unit_weight * (1 - cosd(slope - phi)))


def check_slopes(field: str, project: Project, ground: Polyline) -> None:
    """A bank steeper than φ stands only by cohesion, and only up to Culmann's critical height."""
    column = dry_column(project)
    height = direction = 0.0
    for (x0, z0), (x1, z1) in pairwise(ground.points):
        slope, steep = atand(abs(z1 - z0), x1 - x0), False
        height = abs(z1 - z0) + (height if direction * (z1 - z0) > 0 else 0.0)
        for band, _, _ in column.between(min(z0, z1), max(z0, z1)):
            phi, c = band.layer.friction_angle, band.layer.cohesion
            if slope <= phi + 0.01:
                continue
            steep = True
            critical = critical_height(phi, c, band.total, slope)
            if height > critical:
                by_cohesion = tr(", or a bank up to {critical:.2f} m high", critical=critical) if c else ""
                raise InputError(
                    field,
                    tr(
                        "a slope of {slope:.1f}° over a height of {height:g} m cannot stand in {layer}; allowed: "
                        "up to its friction angle, {phi:g}°{by_cohesion}",
                        slope=slope,
                        height=height,
                        layer=band.layer.name,
                        phi=phi,
                        by_cohesion=by_cohesion,
                    ),
                )
        direction = z1 - z0 if steep else 0.0


def check_buried(field: str, anchor: Anchor, body: Body, ground: Polyline, start: float) -> None:
    """From x = `start` to its end."""
    head, length = body.front_at(anchor.level), anchor.length
    end = head + length * cosd(anchor.inclination), anchor.level - length * sind(anchor.inclination)
    cover = (ground - Polyline(((head, anchor.level), end))).cut(min(start, end[0]), end[0])
    if min(cover.ys) <= 0:
        raise InputError(
            field,
            tr(
                "at {inclination:g}° the anchor comes out of the ground; allowed: an angle that keeps it buried",
                inclination=anchor.inclination,
            ),
        )
