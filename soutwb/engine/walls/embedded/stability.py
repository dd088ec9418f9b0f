"""Whether the soil in front holds the wall."""

from collections.abc import Iterator
from dataclasses import replace

from soutwb.engine.results.checks import Check
from soutwb.engine.walls.embedded.bending import largest
from soutwb.engine.walls.embedded.equilibrium import BLUM, Rotation, worst_rotation
from soutwb.engine.walls.embedded.staged_analysis import LIMIT, SPRINGS, StageResult
from soutwb.engine.walls.embedded.working import turning
from soutwb.language import tr
from soutwb.model.structure.wall import CAST


def stability_checks(step: StageResult) -> Iterator[Check]:
    collapse = step.run.springs.collapse
    if collapse and collapse.phase.number == step.phase.number:
        check = step.check("equilibrium", tr("Equilibrium, {phase}", phase=step.phase.name), working=str(collapse))
        if found := collapse.rotation:
            formula = tr("{collapse} {turning}, with no factor", collapse=collapse, turning=_turning(found))
            check = replace(check, effect=found.driving, resistance=found.resisting, unit="kN·m/m", working=formula)
        yield check
    if step.checks_ground:
        yield from _embedment(step)
        yield _rotation(step)
        yield from _passive(step)
    limit = step.site.wall.allowable_displacement
    if limit and step.situation.key == "service":
        yield _displacement(step, limit)


def _embedment(step: StageResult) -> Iterator[Check]:
    dig, limit, toe = step.site.phases[step.phase.number].dig, step.limit, step.site.wall.toe
    if step.never_balances:
        formula = tr(
            "In {phase}, no toe down to {lowest:g} m balances the pressures.",
            phase=step.phase.name,
            lowest=step.site.long_mesh.nodes[-1],
        )
        yield step.check("embedment", tr("Embedment"), "3 §1", working=formula)
    elif limit:
        zero, end = dig - limit.zero_pressure, dig - float(limit.bending.levels[-1])
        formula = tr(
            "Free earth support: the moments about the support balance {length:.2f} m under the dig", length=end
        )
        if not step.phase.supports:
            formula = tr(
                "Blum: z0 + {blum} f′ = {zero:.2f} + {blum} × {length:.2f}", blum=BLUM, zero=zero, length=end - zero
            )
        formula += tr(
            ", with {factor:g} × the thrust and the passive pressure/{passive_factor:g}",
            factor=step.factor,
            passive_factor=step.passive_factor,
        )
        effect = dig - limit.toe
        formula += f"; f = {dig:.3f} − ({limit.toe:.3f}) = {effect:.3f} m ≤ {dig:.3f} − ({toe:.3f}) = {dig - toe:.3f} m"
        yield step.check(
            "embedment", tr("Embedment"), "3 §1", LIMIT, effect=effect, resistance=dig - toe, unit="m", working=formula
        )


def _turning(rotation: Rotation) -> str:
    if rotation.top_first:
        return tr("The top moves out about level {pivot:+.2f}", pivot=rotation.pivot)
    return tr("The toe moves out about level {pivot:+.2f}", pivot=rotation.pivot)


def _rotation(step: StageResult) -> Check:
    loading = step.loading
    found = worst_rotation(loading, step.factor * step.passive_factor, step.phase.supports, loading.point_loads({}))
    return step.check(
        "rotation",
        tr("Rotation of the whole wall"),
        effect=step.factor * found.driving,
        resistance=step.factor * found.resisting,
        unit="kN·m/m",
        working=tr(
            "{turning}: {factor:g} × the moment of thrust, water and loads ≤ that of the passive pressures, in "
            "front and behind, over {passive_factor:g}",
            turning=_turning(found),
            factor=step.factor,
            passive_factor=step.passive_factor,
        )
        + f"; {step.factor:g} × {found.driving:.2f} ≤ "
        f"{found.resisting * step.factor * step.passive_factor:.2f}/{step.passive_factor:g}",
        old_sheets=lambda: [*step.sheets(None), turning(loading, found, step.combination)],
    )


def _passive(step: StageResult) -> Iterator[Check]:
    """A cantilever's embedment is for limit equilibrium alone (Guide 3 §2)."""
    name, title = "passive", tr("Mobilised passive pressure")
    if step.phase.supports and step.on_springs:
        mobilised, available = step.on_springs.mobilised
        yield step.check(
            name,
            title,
            "3 §2.2",
            SPRINGS,
            effect=step.factor * mobilised,
            resistance=available / step.passive_factor,
            unit="kN/m",
            working=f"γ Bt ≤ Bm/γR: {step.factor:g} × {mobilised:.1f} ≤ {available:.1f}/{step.passive_factor:g}",
            old_steps=lambda: [
                tr("Bt is the force of the earth in front on the springs, and Bm that of its passive limit")
            ],
        )
    elif step.phase.supports and step.forces is None:
        yield step.check(name, title, working=step.why_no_forces, made=False)
    elif step.phase.supports and step.site.wall.type in CAST:
        reason = tr("A stiff wall with a support may not move enough for the active pressure, so it needs the springs.")
        yield step.check(name, title, working=f"{reason} {step.site.no_springs}", made=False)


def _displacement(step: StageResult, limit: float) -> Check:
    name, title = "displacement", tr("Displacement")
    if not step.on_springs:
        return step.check(name, title, working=step.site.no_springs or step.why_no_forces, made=False)
    moved = max(largest(each.displacement) for _, each in step.every_force if each.displacement is not None)
    return step.check(
        name,
        title,
        model=SPRINGS,
        effect=moved,
        resistance=limit,
        unit="m",
        working=tr("The greatest along the wall"),
        source=tr("The allowable displacement that was given"),
    )
