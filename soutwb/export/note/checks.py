"""The checks: in brief beside the verdict, and one by one with their working."""

from collections.abc import Iterable, Iterator, Sequence

from soutwb.engine.results.sections import Check
from soutwb.export import summary
from soutwb.export.note.document import Block, Cell, Grid, Heading, Lines, Text
from soutwb.language import capital, mark, titled, tr

_GROUPS = {
    mark("Stability and foundation"): (
        *("sliding", "soil", "overturning", "eccentricity", "bearing", "settlement", "tilt", "paving", "seismic"),
        *("equilibrium", "embedment", "rotation", "passive", "displacement", "vertical"),
    ),
    mark("Floor of the pit"): ("piping", "floor", "heave"),
    mark("Stem"): ("stem", "upper"),
    mark("Counterforts"): ("counterfort",),
    mark("Shelf"): ("shelf",),
    mark("Footing"): ("toe", "heel", "key", "footing"),
    mark("Strength of the wall"): ("wall", "lagging"),
    mark("Joints"): ("joint",),
    mark("Strips"): ("strip",),
    mark("Nails"): ("nail", "lift"),
    mark("Anchors and struts"): ("anchor", "deadman", "slab", "strut", "waling"),
    mark("Drains"): ("weep", "filter"),
    mark("Overall stability"): ("overall",),
}
"""By the first word of a check's id."""
_RULES, _OTHERS = mark("Rules of detailing"), mark("Other checks")
_FOLDED_FROM = 3


def _part(check: Check) -> str:
    return check.id.split("-")[0]


def key(check: Check, place: str) -> str:
    return f"{place}/{check.id}"


def status(word: str) -> Text:
    return Text(summary.status_word(word), bold=True, colour=summary.COLOURS[word])


def grouped(checks: Iterable[Check]) -> dict[str, list[Check]]:
    found: dict[str, list[Check]] = {title: [] for title in (*_GROUPS, _RULES, _OTHERS)}
    for check in checks:
        titles = (title for title, parts in _GROUPS.items() if _part(check) in parts)
        found[_RULES if check.rule else next(titles, _OTHERS)].append(check)
    return {tr(title): each for title, each in found.items() if each}


def listed(shown: Iterable[tuple[Check, str, str]]) -> Grid:
    """Each check comes with the key of its place, and a remark."""
    head = [tr("Check"), tr("Effect"), tr("Limit"), tr("Unit"), tr("Utilisation"), tr("Result"), tr("Detail")]
    rows: list[list[Cell]] = [
        [
            Text(check.title, under=remark),
            *summary.figures(check),
            check.unit.replace(" ", "\xa0"),
            summary.percent(check.utilisation),
            status(check.status),
            Text("", link=key(check, place)),
        ]
        for check, place, remark in shown
    ]
    return Grid(head, rows, numeric=(1, 2, 4, 6))


def in_order(shown: Iterable[Check]) -> list[Check]:
    return [each for group in grouped(shown).values() for each in group]


def in_brief(shown: Sequence[tuple[Check, str]]) -> Grid:
    """Of a part that has many checks, the worst that passes stands for all those that pass."""
    places, parts = {check.id: place for check, place in shown}, dict[str, list[Check]]()
    for check in in_order(check for check, _ in shown):
        parts.setdefault("" if check.rule else _part(check), []).append(check)
    found = []
    for part, own in parts.items():
        passing = [each for each in own if each.status == "pass"]
        if folded := passing * (len(passing) >= _FOLDED_FROM):
            remark = (
                tr("the worst of {count} checks of this part that pass", count=len(folded))
                if part
                else tr("the closest of {count} rules of detailing that are met", count=len(folded))
            )
            found.append((max(folded, key=lambda each: each.severity), remark))
        found += [(each, "") for each in own if each not in folded]
    return listed((check, places[check.id], remark) for check, remark in found)


def steps(texts: Iterable[str]) -> list[str]:
    """One a line."""
    return [step.strip() for text in texts for step in text.split("; ") if step.strip()]


def worked(check: Check, place: str, links: Sequence[Text], level: int = 3) -> Iterator[Block]:
    """`links` lead to what the check rests on."""
    yield Heading(level, check.title, key(check, place), status(check.status), listed=False)
    label = tr("Combination") if check.case or check.sheets else tr("Made for")
    lines: list[Cell] = [Text(titled(label, check.combination), small=True)] * bool(check.combination)
    first, *rest = steps([check.formula, *(check.steps() if check.steps else ())]) or [""]
    lines += [first if check.made else capital(first), *rest]
    if check.effect is not None and check.resistance is not None:
        outcome = tr(
            "{comparison}, utilisation {utilisation}",
            comparison=summary.comparison(check),
            utilisation=summary.percent(check.utilisation),
        )
        lines.append(Text(outcome, bold=True))
    if check.made or check.reference:
        lines.append(Text(titled(tr("Reference"), check.reference or tr("no clause is cited")), small=True))
    yield Lines([*lines, *links])
