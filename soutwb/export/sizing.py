"""The outcome of sizing, in words."""

from collections.abc import Iterator
from typing import Any

from soutwb.export.summary import comparison, percent
from soutwb.sizing.search import Sized

_UNITS = {
    "concrete": "m³ of concrete",
    "steel": "t of steel",
    "digging": "m³ of digging",
    "drilling": "m of drilling",
    "geogrid": "m² of geogrid",
}


def remarks(sized: Sized) -> Iterator[str]:
    if sized.project is None:
        yield f"None of the {sized.trials} walls tried passes, so nothing is changed. The nearest is blocked by:"
        yield from (f"  {each.title}: {comparison(each)}" for each in sized.blocking)
        return
    check, amounts = sized.governing, sized.quantities._asdict()
    detail = ", ".join(filter(None, (comparison(check), check.combination)))
    yield f"Governing check: {check.title}, {percent(check.utilisation)} ({detail})."
    yield f"Cost per metre: {sized.cost:.0f}, against {sized.cost_before:.0f} as given, after {sized.trials} trials."
    yield f"Per metre: {', '.join(f'{amount:.3g} {_UNITS[name]}' for name, amount in amounts.items() if amount)}."


def as_text(sized: Sized) -> str:
    width, heading = max(len(each.name) for each in sized.changes), "Sized" if sized.project else "Nearest"
    rows = (
        f"{each.name:<{width}}  {each.before:7.2f}  {each.after:7.2f}  {each.reason}".rstrip() for each in sized.changes
    )
    return "\n".join([f"{'m':<{width}}  {'Given':>7}  {heading:>7}  Held by", *rows, *remarks(sized)])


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
    }
