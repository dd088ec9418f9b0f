"""The outcome of sizing, in words."""

from collections.abc import Iterator, Sequence
from typing import Any

from soutwb.engine.working.alignment import numbered
from soutwb.export.summary import comparison, percent
from soutwb.language import mark, titled, tr
from soutwb.sizing.outcome import Change, PanelType, Sized

_UNITS = {
    "concrete": mark("{amount:.3g} m³ of concrete"),
    "steel": mark("{amount:.3g} t of steel"),
    "digging": mark("{amount:.3g} m³ of digging"),
    "drilling": mark("{amount:.3g} m of drilling"),
    "geogrid": mark("{amount:.3g} m² of geogrid"),
}


def remarks(sized: Sized) -> Iterator[str]:
    if sized.project is None:
        yield tr(
            "None of the {trials} walls tried passes, so nothing is changed. The nearest is blocked by:",
            trials=sized.trials,
        )
        yield from (f"  {titled(each.title, comparison(each))}" for each in sized.blocking)
        return
    check, amounts = sized.governing, sized.quantities._asdict()
    detail = ", ".join(filter(None, (comparison(check), check.combination)))
    yield tr(
        "Governing check: {title}, {utilisation} ({detail}).",
        title=check.title,
        utilisation=percent(check.utilisation),
        detail=detail,
    )
    yield tr(
        "Cost per metre: {cost:.0f}, against {cost_before:.0f} as given, after {trials} trials.",
        cost=sized.cost,
        cost_before=sized.cost_before,
        trials=sized.trials,
    )
    quantities = ", ".join(tr(_UNITS[name], amount=amount) for name, amount in amounts.items() if amount)
    yield tr("Per metre: {quantities}.", quantities=quantities)


def type_title(kind: PanelType) -> str:
    return tr("Type {name}, panels {numbers}", name=kind.name, numbers=numbered(kind.panels))


def as_text(sized: Sized) -> str:
    tables = [f"{type_title(each)}\n{_table(sized, each.changes)}\n" for each in sized.types]
    return "\n".join([*(tables or [_table(sized, sized.changes)]), *remarks(sized)])


def _table(sized: Sized, changes: Sequence[Change]) -> str:
    width, heading = max(len(each.name) for each in changes), tr("Sized") if sized.project else tr("Nearest")
    given, held = tr("Given"), tr("Held by")
    rows = (f"{each.name:<{width}}  {each.before:7.2f}  {each.after:7.2f}  {each.reason}".rstrip() for each in changes)
    return "\n".join([f"{'m':<{width}}  {given:>7}  {heading:>7}  {held}", *rows])


def as_dict(sized: Sized) -> dict[str, Any]:
    return {
        "sized": sized.project is not None,
        "dimensions": [each._asdict() for each in sized.changes],
        "cost_before": sized.cost_before,
        "cost": sized.cost,
        "quantities": sized.quantities._asdict(),
        "governing": sized.governing.as_dict(),
        "blocking": [each.as_dict() for each in sized.blocking],
        "trials": sized.trials,
        "types": [
            {"name": kind.name, "panels": list(kind.panels), "dimensions": [each._asdict() for each in kind.changes]}
            for kind in sized.types
        ],
    }
