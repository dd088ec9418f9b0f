"""An embedded wall written out: the limit pressures of a stage, and the solution that lies between them."""

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.pressure.working import active_steps, by_level, load_steps, passive_steps
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.results.tables import Table, Worksheet
from soutwb.engine.walls.embedded.bending import Bending
from soutwb.engine.walls.embedded.equilibrium import Rotation
from soutwb.engine.walls.embedded.moduli import modulus_working
from soutwb.engine.walls.embedded.stage_loads import StageLoads
from soutwb.engine.walls.embedded.water import BACK, FRONT
from soutwb.language import mark, titled, tr

_ROWS = 12
Row = tuple[str | float | None, ...]


def _name(loading: StageLoads) -> str:
    variant = loading.variant
    factors = dict.fromkeys(f"{each:.4g}" for each in variant.loads if each not in (0, 1))
    scaled = [tr("loads × {factors}", factors=", ".join(factors))] * bool(factors)
    return str(joined(loading.phase.name, *variant.labels, *variant.strength.labels, *scaled))


def limit_pressures(loading: StageLoads) -> Worksheet:
    wall, (back, front), parts = loading.site.wall, loading.sides, list[str | Table]()
    for index, side in enumerate(loading.sides):
        face, low = side.face, wall.toe
        ground = tr("Behind the wall") if side is back else tr("In front of the wall")
        parts.append(tr("{side}, the ground is at level {level:+.3f}.", side=ground, level=face.top))
        if side is back:
            parts += [*active_steps(side.thrust, face.top, side.loads), *load_steps(side.loads, side.thrust)]
            parts += [tr("The pressure is raised where it is under {share:g} σ′v.", share=side.least_pressure)] * bool(
                side.least_pressure
            )
        if side is front:
            parts += passive_steps(face, side.column, side.design)
        columns = [
            ("σ′v", side.column.stress_profile(low, face.top)),
            ("u", loading.pore_pressure(index)),
            (mark("Active"), side.active),
            (mark("At rest"), side.rest),
            (mark("Passive"), side.passive),
        ]
        top = max(face.top, min(side.column.water, wall.top))
        parts.append(by_level(tr("{side}: horizontal limit pressures", side=ground), columns, low, top))
    if loading.pit.flowing(BACK) or loading.pit.flowing(FRONT):
        parts.append(tr("The pore pressures, and their effect on σ′v, come from the computed flow round the toe."))
    if wall.type == "soldier-pile":
        parts.append(
            tr(
                "Under the lagging, these act on {share:.3f} of the wall's length at the toe, and the passive pressure "
                "is no more than that of a lone pile.",
                share=loading.share[-1],
            )
        )
    return Worksheet(titled(tr("Limit pressures"), _name(loading)), tuple(parts))


def on_springs(forces: Bending, remark: str = "") -> Worksheet:
    site = forces.loading.site
    method = tr(
        "Numerical solution, stage after stage: a beam of EI = {stiffness:.0f} kN·m²/m in {count} elements, on springs "
        "of modulus kh that start at rest and yield at the limit pressures. It cannot be redone by hand, but its "
        "balance can be checked.",
        stiffness=site.stiffness,
        count=len(forces.loading.mesh.nodes) - 1,
    )
    layers = dict.fromkeys(band.layer for band, _, _ in reversed(site.bands))
    moduli = ((each.name, modulus_working(each, site.design, site.stiffness or 0.0)) for each in layers)
    steps = [method, *(titled(*each) for each in moduli if each[1])]
    parts: tuple[str | Table, ...] = *steps, _along(forces, 1.0), _balance(forces, 1.0, site.wall.toe)
    return Worksheet(titled(tr("Solution on springs"), ", ".join(filter(None, (_name(forces.loading), remark)))), parts)


def at_the_limit(forces: Bending, factor: float, on_passive: float, name: Name) -> Worksheet:
    """`factor` multiplies the thrust, and `on_passive` divides the passive pressure."""
    end, supports = float(forces.levels[-1]), forces.loading.site.project.supports
    pivot = next((supports[rank].level for rank in forces.supports), end)
    method = tr(
        "The active pressure and the net water pressure are multiplied by {factor:g}, and the passive pressure is "
        "divided by {on_passive:.4g}. They act down to level {end:+.3f}, where the moments about level {pivot:+.3f} "
        "balance.",
        factor=factor,
        on_passive=on_passive,
        end=end,
        pivot=pivot,
    )
    parts = method, _along(forces, factor), _balance(forces, factor, pivot)
    return Worksheet(titled(tr("Limit equilibrium"), name), parts)


def _along(forces: Bending, factor: float) -> Table:
    """Evenly, and at the supports, the dig and the peaks. A support has a row above it and one below."""
    loading, levels, last = forces.loading, forces.levels, len(forces.levels) - 1
    marks = [*np.linspace(levels[0], levels[-1], _ROWS + 1), loading.phase.dig]
    ranks = {int(np.abs(levels - each).argmin()) for each in marks}
    ranks |= {int(np.abs(each).argmax()) for each in (forces.shear, forces.moment)}
    ranks |= {min(2 * loading.node(each) + side, last) for each in forces.supports for side in (0, 1)}
    pressures = [forces.earth[BACK], forces.earth[FRONT], forces.water]
    head = [(mark("Level"), "m"), (mark("Earth behind"), "kPa"), (mark("Earth in front"), "kPa")]
    head += [(mark("Net water"), "kPa"), (mark("Shear"), "kN/m"), (mark("Moment"), "kN·m/m")]
    columns = [levels, *(factor * np.interp(-levels, -loading.mesh.centres, each) for each in pressures)]
    columns += [factor * forces.shear, factor * forces.moment]
    if forces.displacement is not None:
        ranks.add(int(np.abs(forces.displacement).argmax()))
        head += [(mark("Displacement"), "mm"), ("kh", "kN/m³")]
        columns += [1e3 * forces.displacement, np.interp(-levels, -loading.mesh.centres, loading.moduli.max(axis=0))]
    rows = dict.fromkeys(tuple(round(float(each[rank]), 6) for each in columns) for rank in sorted(ranks))
    return Table(
        tr("Along the wall, with the greatest forces; a pressure is the mean of the elements at its level"),
        tuple(head),
        tuple(rows),
    )


def _balance(forces: Bending, factor: float, pivot: float) -> Table:
    loading, end = forces.loading, float(forces.levels[-1])
    mesh, crest = loading.mesh, loading.crest
    lengths = np.clip(mesh.edges[:-1] - end, 0, mesh.lengths)
    arms, found = mesh.edges[:-1] - lengths / 2 - pivot, []
    for name, pressure in (
        (tr("Earth pressure behind"), forces.earth[BACK]),
        (tr("Earth pressure in front"), -forces.earth[FRONT]),
        (tr("Net water pressure"), forces.water),
    ):
        found.append((name, float(pressure @ lengths), float(pressure * lengths @ arms)))
    for rank, force in forces.supports.items():
        support = loading.site.project.supports[rank]
        found.append((support.name, -force, -force * (support.level - pivot)))
    found.append((tr("On the crest"), crest.horizontal, crest.horizontal * (mesh.nodes[0] - pivot) + crest.couple))
    if forces.displacement is None and not forces.supports:
        found.append((tr("Counter-passive force"), -float(forces.shear[-1]), 0.0))
    return Table(
        tr("Balance: forces towards the front, with lever arms and moments about level {pivot:+.3f}", pivot=pivot),
        ((mark("Force"), ""), ("H", "kN/m"), ("z", "m"), (mark("Moment"), "kN·m/m")),
        tuple(_levered((name, factor * force, factor * moment) for name, force, moment in found)),
        summed=(1, 3),
    )


def _levered(found: Iterable[tuple[str, float, float]]) -> Iterator[Row]:
    for name, force, moment in found:
        if max(abs(force), abs(moment)) > 1e-3:
            yield name, force, moment / force if abs(force) > 1e-3 else None, float(moment)


def turning(loading: StageLoads, rotation: Rotation, name: Name) -> Worksheet:
    """What moves forward meets the passive pressure in front, and what moves back meets that behind."""
    mesh, way = loading.mesh, 1 if rotation.top_first else -1
    heights = mesh.nodes - rotation.pivot
    forward, backward = way * heights > 0, way * heights < 0
    active, passive = (
        [mesh.at_nodes(each * loading.share) for each in both] for both in (loading.active, loading.passive)
    )

    def part(title: str, forces: Array, moves: NDArray[np.bool_]) -> tuple[str, float, float]:
        return title, float(forces @ moves), float(forces * moves @ np.abs(heights))

    loads = mesh.at_nodes(loading.water) + loading.point_loads({})
    driving = [
        part(tr("Active pressure behind"), active[BACK], forward),
        part(tr("Active pressure in front"), active[FRONT], backward),
        part(tr("Water and loads, where the wall moves out"), loads, forward),
        part(tr("Water and loads, where the wall moves back"), -loads, backward),
        (tr("On the crest"), 0.0, way * loading.crest.couple),
    ]
    resisting = [
        part(tr("Passive pressure in front"), passive[FRONT], forward),
        part(tr("Passive pressure behind"), passive[BACK], backward),
    ]
    head = (mark("Force"), ""), ("H", "kN/m"), (mark("Lever arm"), "m"), (mark("Moment"), "kN·m/m")
    tables = (
        Table(tr(title, pivot=rotation.pivot), head, tuple(_levered(rows)), summed=(3,))
        for title, rows in (
            (mark("Driving moments about level {pivot:+.3f}, before their factor"), driving),
            (mark("Resisting moments about level {pivot:+.3f}, before their factor"), resisting),
        )
    )
    return Worksheet(titled(tr("Rotation of the whole wall"), name), tuple(tables))
