"""The values of an embedded wall."""

from collections.abc import Iterable, Iterator, Sequence

from soutwb.engine.mechanics.pressure.passive import passive_coefficient
from soutwb.engine.results.cases import Value, coefficient_values
from soutwb.engine.walls.embedded.bending import Bending, largest
from soutwb.engine.walls.embedded.excavation import Excavation
from soutwb.engine.walls.embedded.floor import heaves
from soutwb.engine.walls.embedded.staged_analysis import StagedAnalysis, StageResult
from soutwb.engine.walls.embedded.water import BACK, FRONT
from soutwb.language import titled, tr


def values(site: Excavation, plain: StagedAnalysis, steps: Sequence[StageResult]) -> Iterator[Value]:
    last = [step for step in steps if step.situation.ultimate and step.index == len(plain.loadings) - 1]
    yield from limit_values(site, [] if any(step.never_balances for step in last) else last)
    stands = not plain.springs.collapse
    yield from spring_values(site, [*plain.springs.stages, *plain.springs.stressed] if stands else [], is_greatest=True)
    yield from _floor(site, plain, next(step for step in last if step.situation.has("heave")))
    yield from _coefficients(site, plain)


def _greatest(found: Iterable[float]) -> float | None:
    return max(found, default=None)


def limit_values(site: Excavation, steps: Sequence[StageResult]) -> Iterator[Value]:
    limits = [(step, limit) for step in steps if (limit := step.limit)]
    depth = _greatest(site.phases[step.phase.number].dig - limit.toe for step, limit in limits)
    moment = _greatest(step.placed_factor * largest(limit.bending.moment) for step, limit in limits)
    shear = _greatest(step.placed_factor * limit.shear for step, limit in limits)
    force = _greatest(step.placed_factor * each for step, limit in limits for each in limit.bending.supports.values())
    group = "limit_equilibrium"
    yield Value(
        f"{group}.embedment",
        tr("Limit equilibrium: required embedment"),
        depth,
        "m",
        tr("Required embedment"),
        tr("Embedment"),
    )
    yield Value(f"{group}.moment", tr("Limit equilibrium: moment"), moment, "kN·m/m", column=tr("Moment"))
    yield Value(f"{group}.shear", tr("Limit equilibrium: shear"), shear, "kN/m", column=tr("Shear"))
    yield Value(f"{group}.support_force", tr("Limit equilibrium: horizontal force of the support"), force, "kN/m")


def spring_values(site: Excavation, stages: Sequence[Bending], is_greatest: bool = False) -> Iterator[Value]:
    def title(of_one: str, of_all: str) -> str:
        return titled(tr("Springs"), of_all if is_greatest else of_one)

    moment, shear = (_greatest(largest(getattr(each, name)) for each in stages) for name in ("moment", "shear"))
    moved = _greatest(largest(each.displacement) for each in stages if each.displacement is not None)
    ratio = _greatest(used / most for used, most in (each.mobilised for each in stages) if most > 0)
    yield Value("springs.moment", title(tr("moment"), tr("greatest moment")), moment, "kN·m/m", column=tr("Moment"))
    yield Value("springs.shear", title(tr("shear"), tr("greatest shear")), shear, "kN/m", column=tr("Shear"))
    yield Value(
        "springs.displacement",
        title(tr("displacement"), tr("greatest displacement")),
        moved,
        "m",
        column=tr("Displacement"),
    )
    share = title(tr("mobilised over available passive force"), tr("greatest mobilised over available passive force"))
    yield Value("springs.passive_ratio", share, ratio, "", tr("Mobilised passive share"), tr("Passive share"))
    if not site.project.supports:
        yield Value("springs.support_forces", tr("Springs: horizontal forces of the supports"), None, "kN/m")
    for rank, support in enumerate(site.project.supports):
        force = _greatest(each.supports[rank] for each in stages if rank in each.supports)
        yield Value(
            f"springs.support_forces.{rank}",
            title(
                tr("horizontal force of {support}", support=support.name),
                tr("greatest horizontal force of {support}", support=support.name),
            ),
            force,
            "kN/m",
        )


def _floor(site: Excavation, plain: StagedAnalysis, step: StageResult) -> Iterator[Value]:
    pit, toe = plain.loadings[-1].pit, site.wall.toe
    pressure = gradient = None
    if site.project.water.flow == "seepage" and pit.outlet is not None:
        share = pit.heads.front.at(toe) if pit.drop else 0.0
        pressure, gradient = max(pit.pressure(share, toe), 0.0), share and share * pit.drop / (pit.tops[FRONT] - toe)
    yield Value("seepage.toe_pressure", tr("Pore pressure at the toe, last stage"), pressure, "kPa")
    yield Value("seepage.gradient", tr("Mean gradient in front, last stage"), gradient)
    resistance = next((each.resistance for each in heaves(step)), None)
    yield Value("heave.resistance", tr("Design resistance to base heave, last stage"), resistance, "kPa")


def _coefficients(site: Excavation, plain: StagedAnalysis) -> Iterator[Value]:
    back, front = (plain.loadings[-1].sides[side] for side in (BACK, FRONT))
    for index, layer in enumerate(site.project.layers):
        ka = back.coefficients[index] if index in back.coefficients else back.thrust.plane_coefficient(layer)
        kh = site.modulus(index, layer.floor is None or layer.floor < site.deepest.dig)
        yield from coefficient_values(index, layer.name, ka, passive_coefficient(front.face, layer, site.design), kh)
