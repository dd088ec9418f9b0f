"""The note from end to end, and its first pages: the verdict, what qualifies it, and the boxes to sign."""

import re
from collections.abc import Hashable, Iterator, Sequence

from soutwb.detailing.assembly import elements
from soutwb.detailing.takeoff.schedule import left_to_detail
from soutwb.engine.results.checks import Check, governing
from soutwb.engine.results.labels import worded
from soutwb.engine.results.sections import Results
from soutwb.export import summary
from soutwb.export.note import basis, checks, materials, panels
from soutwb.export.note.detail import Detail
from soutwb.export.note.document import (
    Banner,
    Block,
    Contents,
    Document,
    Grid,
    Heading,
    Lines,
    Text,
    numbered,
    paragraph,
)
from soutwb.language import capital, titled, tr
from soutwb.model import Project
from soutwb.version import __version__

_MEASURES = re.compile(r"-?\d+\.\d+")
"""Reasons that differ only by these, as from one panel to the next, are given once."""


def document(project: Project, results: Results) -> Document:
    """The calculation note of a wall, with its headings numbered."""
    if project.has_panels:
        places, worst = panels.governing_places(project, results)
        shown: list[tuple[Check, Hashable]] = [(check, place.key) for check, place in worst]
        inputs = basis.inputs(project)
        body = [*panels.overview(project, results, worst), *(block for place in places for block in place.blocks())]
        appendices: list[Block] = []
    else:
        section = results.sections[0]
        detail = Detail(project, section, governing(section.checks))
        shown = [(check, None) for check in detail.checks]
        inputs = basis.inputs(project, detail.drawn())
        body, appendices = [*detail.whole()], [*detail.appendices()]
    built = elements(project, results)
    blocks = [
        *_front(results, shown, left_to_detail(built)),
        Contents(tr("Contents")),
        *basis.assumptions(project, results.basis),
        *inputs,
        *body,
        *materials.amounts(project, results, built),
        *appendices,
    ]
    program = f"soutwb {__version__}"
    return Document(project.name, tr("Calculation note"), program, checks.status(results.verdict), numbered(blocks))


def _front(results: Results, shown: Sequence[tuple[Check, Hashable]], undone: Sequence[str]) -> Iterator[Block]:
    """The first pages: the verdict, the summary, what is not checked, the warnings and the signatures."""
    verdict, every = results.verdict, [check for check, _ in shown]
    headline = titled(tr("Verdict"), summary.status_word(verdict))
    yield Banner(headline, f"{tr(summary.VERDICTS[verdict])} {_tally(results, every)}", summary.COLOURS[verdict])
    yield from (paragraph(Text(text, bold=True, colour=summary.COLOURS["fail"])) for text in undone)
    yield Heading(1, tr("Summary"))
    yield paragraph(titled(tr("Code"), results.basis.code), leads=True)
    yield checks.in_brief(shown)
    yield Heading(2, tr("Not checked"))
    left_out = (capital(worded(subject)) + "." for subject in results.basis.out_of_scope)
    yield Lines([*_unchecked(results), *left_out], bullets=True)
    yield Heading(2, tr("Warnings"))
    yield Lines(results.warnings, bullets=True) if results.warnings else paragraph(tr("There is none."))
    yield Heading(2, tr("Signatures"))
    head = ["", tr("Name"), tr("Date"), tr("Signature")]
    roles = tr("Prepared by"), tr("Checked by"), tr("Approved by")
    yield Grid(head, [[Text(role, bold=True), "", "", ""] for role in roles], to_fill=True, lead=0.2)


def _tally(results: Results, every: Sequence[Check]) -> str:
    """The numbers of checks that pass, fail or were not made, and the worst of them."""
    counts = {name: sum(check.status == name for check in every) for name in ("pass", "fail", "not-checked")}
    tally = tr(
        "Passed: {passed}. Failed: {failed}. Not checked: {left}. Warnings: {warnings}.",
        passed=counts["pass"],
        failed=counts["fail"],
        left=counts["not-checked"],
        warnings=len(results.warnings),
    )
    worst = results.worst.worst
    if worst.utilisation is None:
        return tally
    return f"{tally} " + tr(
        "The worst is {check}, at {use}.", check=worst.title, use=summary.percent(worst.utilisation)
    )


def _unchecked(results: Results) -> Iterator[Text]:
    """The checks that were not made, even where a failure of their kind hides them. Required ones are bold."""
    alike: dict[tuple[str, bool], list[Check]] = {}
    for check in (found for section in results.sections for found in section.checks if not found.made):
        alike.setdefault((_MEASURES.sub("", check.formula), check.required), []).append(check)
    for (_, is_required), group in alike.items():
        yield Text(
            f"{' / '.join(dict.fromkeys(check.title for check in group))} – {group[0].formula}", bold=is_required
        )
