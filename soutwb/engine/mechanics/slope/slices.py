"""Cuts the masses above many slip surfaces at once. Arrays have a row for a surface and a column for a slice."""

from dataclasses import dataclass

import numpy as np

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.slope.model import SlopeModel, along

_INSIDE = 1e-7


@dataclass(frozen=True, kw_only=True)
class Slices:
    """Still water at the level that it has at the exit is in balance by itself, and is taken out of every force."""

    edges: Array
    x: Array
    level: Array
    """Of the middle of the base."""
    top: Array
    width: Array
    weight: Array
    """With the fixed loads and the vertical inertia."""
    placed: Array | None
    """The loads that act only where they harm, without their inertia."""
    pore: Array | float
    cohesion: Array | float
    friction: Array | float
    inertia: Array | float
    """Horizontal."""
    inertia_moment: Array | float
    """About level 0."""
    thrust: Array | float
    """By surface: the push of standing water on the entry."""
    thrust_moment: Array | float


def cut(mass: SlopeModel, edges: Array, levels: Array, level: Array) -> Slices:
    """`levels` are those of the surface at the `edges`, and `level` that between them."""
    x, width = (edges[:, 1:] + edges[:, :-1]) / 2, edges[:, 1:] - edges[:, :-1]
    top = along(mass.surface, x)
    in_soil = top > level
    weight, moment = mass.soil_above(x, level, top)
    weight *= width
    fixed, placed = (each and _shared_out(edges, *each) * in_soil for each in mass.gathered)
    if fixed is not None:
        weight += fixed
    if mass.solids:
        xs, more, its_moment, displaced = mass.wall
        weight += _shared_out(edges, xs, more)
    inertia: tuple[Array | float, Array | float] = 0.0, 0.0
    if mass.kh:
        moment *= width
        if fixed is not None:
            moment += fixed * top
        if mass.solids:
            moment += _shared_out(edges, xs, its_moment)
        inertia = mass.kh * weight, mass.kh * moment
    if mass.kv:
        weight *= 1 + mass.kv
    if mass.solids and mass.water is not None:
        weight -= _shared_out(edges, xs, displaced)
    shares = _shares(mass, edges, levels)
    pore, thrust, thrust_moment = _pore_pressure(mass, x, level, shares), 0.0, 0.0
    if mass.water is not None:
        still = along(mass.water, edges[:, :1])
        standing, held = np.maximum(along(mass.water, x) - np.maximum(top, level), 0), np.maximum(still - level, 0)
        weight, pore = weight + mass.water_weight * (standing - held) * width, pore - mass.water_weight * held
        for sign, surface in ((1, along(mass.water, edges[:, -1:])), (-1, still)):
            depth = np.maximum(surface - levels[:, -1:], 0)[:, 0]
            push = sign * mass.water_weight * depth**2 / 2
            thrust, thrust_moment = thrust + push, thrust_moment + push * (levels[:, -1] + depth / 3)
    return Slices(
        edges=edges,
        x=x,
        level=level,
        top=top,
        width=width,
        weight=weight,
        placed=placed,
        pore=pore,
        cohesion=sum((share * each.cohesion for share, each in zip(shares, mass.strata, strict=True)), 0.0) * in_soil,
        friction=sum((share * each.friction for share, each in zip(shares, mass.strata, strict=True)), 0.0),
        inertia=inertia[0],
        inertia_moment=inertia[1],
        thrust=thrust,
        thrust_moment=thrust_moment,
    )


def _shared_out(edges: Array, xs: Array, sums: Array) -> Array:
    """What each slice gets of something that is summed from the left."""
    gathered = np.interp(edges, xs, sums)
    return np.asarray(gathered[:, 1:] - gathered[:, :-1])


def _shares(mass: SlopeModel, edges: Array, levels: Array) -> list[Array | float]:
    """Of each base, in each stratum. A thin seam so counts for its length, and the factor varies smoothly."""
    shares: list[Array | float] = []
    left: Array | float = 1.0
    for bottom in (each.bottom for each in mass.strata if each.bottom is not None):
        if len(bottom.points) == 1:
            depth = bottom.ys[0] - levels
            below, apart = np.maximum(depth, 0), np.abs(depth)
            under = (below[:, :-1] + below[:, 1:]) / (apart[:, :-1] + apart[:, 1:] + 1e-12)
        else:
            first = along(bottom, edges[:, :-1] + _INSIDE) - levels[:, :-1]
            second = along(bottom, edges[:, 1:] - _INSIDE) - levels[:, 1:]
            under = (np.maximum(first, 0) + np.maximum(second, 0)) / (np.abs(first) + np.abs(second) + 1e-12)
        under = np.minimum(under, left)
        shares.append(left - under)
        left = under
    return [*shares, left]


def _pore_pressure(mass: SlopeModel, x: Array, level: Array, shares: list[Array | float]) -> Array | float:
    pore: Array | float = 0.0
    if mass.head is not None:
        pore = mass.water_weight * np.maximum(along(mass.head, x) - level, 0)
    for side, profile in zip((-1, 1), mass.pore_pressures, strict=True):
        if profile is not None:
            more = (along(profile, level) - pore) * (side * x > 0) * (level < profile.xs[-1])
            pore = pore + np.maximum(more, more / (1 + np.abs(x) / mass.relief_reach) * (side > 0))
    confined = (
        share * np.maximum(mass.water_weight * (each.head - level) - pore, 0)
        for share, each in zip(shares, mass.strata, strict=True)
        if each.head is not None
    )
    return sum(confined, pore)


def onto_slices(slices: Slices, x: Array, forces: Array) -> Array:
    """One force for each surface, on the slice that holds its x."""
    spread = np.zeros_like(slices.width)
    spread[np.arange(len(x)), (slices.edges[:, 1:-1] < x[:, None]).sum(axis=1)] = forces
    return spread
