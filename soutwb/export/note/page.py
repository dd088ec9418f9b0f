"""The note as one self-contained HTML page."""

from collections.abc import Iterator, Sequence
from html import escape

from soutwb.detailing.assembly import straight
from soutwb.detailing.solids import Element, Rod
from soutwb.engine.results import Case, Check, Force, Results, Section, Table, governing
from soutwb.export import summary
from soutwb.export.figures import section as sections
from soutwb.export.note import basis
from soutwb.export.note.markup import captioned, status, table, tagged
from soutwb.export.note.panels import detailed, heading, overview
from soutwb.export.summary import figure, percent
from soutwb.language import language, mark, titled, tr
from soutwb.model import Project
from soutwb.version import __version__

_STYLE = """
body { font: 14px/1.45 "Segoe UI", "DejaVu Sans", Arial, sans-serif; color: #202428; max-width: 62em; margin: 2em auto;
       padding: 0 1em }
h1 { margin-bottom: 0 } h1 ~ h1 { break-before: page; margin-top: 2em }
 h2 { border-bottom: 2px solid #c4c6c8; margin-top: 1.8em } h2, h3 { break-after: avoid }
h3 { margin: 1.2em 0 .3em; font-size: 1.05em }
table { border-collapse: collapse; width: 100%; margin: .4em 0 }
th, td { padding: .25em .6em; border-bottom: 1px solid #dcdee0; text-align: left; vertical-align: top }
th { background: #f1f2f3 } .n { text-align: right; font-variant-numeric: tabular-nums }
.inputs { columns: 2; column-gap: 2em; font-size: .9em } .inputs td:first-child { width: 68% }
.factors { font-size: .85em } .factors td { padding: .1em .6em; line-height: 1.2 }
.factors td:first-child { width: 50% } .dense { font-size: .85em } .dense td { padding: .05em .6em }
.factors small { font-weight: normal } @media print { body { font-size: 11px } svg { max-height: 40em } }
tr, figure, .check, .inputs > div { break-inside: avoid } .inputs > div { display: flow-root }
svg text { paint-order: stroke; stroke: #fff; stroke-width: 3px; stroke-linejoin: round }
figure { margin: 1em 0; text-align: center } svg { max-width: 100%; max-height: 48em }
figcaption span { margin: 0 .7em; display: inline-block } figcaption b { font-size: 1.3em }
.verdict { border: 2px solid; padding: .6em 1em; font-size: 1.15em } .check p { margin: .15em 0 } small { color: #555 }
"""

_CONVENTIONS = {
    False: mark(
        "Unfactored, with every load of the case present. Pressures beside the wall are horizontal, and each "
        "side has its own scale. x starts at the back edge of the crest and grows into the retained ground."
    ),
    True: mark(
        "Earth pressures are effective and horizontal, on one scale with the water. Shear and displacement are "
        "positive towards the front, and a moment is drawn on the side that it stretches."
    ),
}


def note(project: Project, results: Results) -> str:
    title = tagged("title", tr("{name}: calculation note", name=project.name))
    return "\n".join(
        [
            f'<!DOCTYPE html>\n<html lang="{language()}"><head><meta charset="utf-8">{title}',
            f'<meta name="viewport" content="width=device-width"><style>{_STYLE}</style></head><body>',
            f"<h1>{escape(project.name)}</h1>"
            + tagged("p", tr("Calculation note, soutwb {version}. Forces are per metre of wall.", version=__version__)),
            *_summary(results),
            *(_long_wall if project.has_panels else _one_section)(project, results),
            "</body></html>\n",
        ]
    )


def _one_section(project: Project, results: Results) -> Iterator[str]:
    section = results.sections[0]
    built = straight(project, section.steel)
    yield from (*_drawn(project, built), *basis.inputs(project), *basis.factors(results.basis))
    yield from _detail(project, built, section)


def _long_wall(project: Project, results: Results) -> Iterator[str]:
    yield from (*overview(project, results), *basis.inputs(project), *basis.factors(results.basis))
    for section in detailed(results):
        assert section.project
        built = straight(section.project, section.steel)
        yield from (*heading(section), *_drawn(section.project, built), *_detail(section.project, built, section))


def _drawn(project: Project, built: Sequence[Element]) -> Iterator[str]:
    yield tagged("h2", tr("Section"))
    yield captioned(sections.dimensioned_section(project, built), tr("Dimensions and levels in metres."))
    if project.wall.is_embedded:
        yield captioned(sections.plan(project, built), tr("Plan, with the retained ground above."))


def _detail(project: Project, built: Sequence[Element], section: Section) -> Iterator[str]:
    yield from (*_section(project, built, section), *_bars(project, built))
    yield from (part for case in section.slips for part in _appendix(case))


def _summary(results: Results) -> Iterator[str]:
    verdict = results.verdict
    sentence = f"{titled(tr('Verdict'), status(verdict))}. {tr(summary.VERDICTS[verdict])}"
    yield f'<p class="verdict" style="border-color:{summary.COLOURS[verdict]}">{sentence}</p>'
    yield table(
        [tr("Check"), tr("Effect"), tr("Limit"), tr("Unit"), tr("Utilisation"), tr("Result")],
        (
            [
                c.title,
                figure(c.effect, c.unit),
                figure(c.resistance, c.unit),
                c.unit,
                percent(c.utilisation),
                status(c.status),
            ]
            for c in results.checks
        ),
        numeric=(1, 2, 4),
    )
    notes = [*results.warnings, tr("Not covered: {left_out}.", left_out=results.basis.left_out)]
    yield tagged("h3", tr("Warnings")) + f"<ul>{''.join(f'<li>{escape(each)}</li>' for each in notes)}</ul>"


def _section(project: Project, built: Sequence[Element], section: Section) -> Iterator[str]:
    checks = governing(section.checks)
    if section.cases:
        yield from _pressures(project, built, section, checks)
    if section.slips:
        yield tagged("h2", tr("Overall stability"))
    for case in section.slips:
        yield tagged("h3", titled(tr("Case"), case.name))
        yield captioned(sections.slip_section(project, built, case), case.remark)
    is_of_one = section.cases and not section.cases[0].stage
    yield tagged("h2", tr("Results, case {name}", name=section.cases[0].name) if is_of_one else tr("Results"))
    found = (each for each in section.values if each.value is not None)
    yield table(
        [tr("Result"), tr("Value"), tr("Unit")], ([v.title, figure(v.value, v.unit), v.unit] for v in found), (1,)
    )
    if len(section.cases) > 1:
        yield from _all_cases(section.cases)
    yield tagged("h2", tr("Checks")) + tagged(
        "p", tr("Each in its governing combination. Lengths are in m, forces in kN and stresses in kPa.")
    )
    yield from map(_table, section.tables)
    yield from map(_check, checks)


def _appendix(case: Case) -> Iterator[str]:
    if case.tables:
        yield tagged("h2", titled(tr("Appendix"), case.name))
        yield from map(_table, case.tables)


def _table(results: Table) -> str:
    head = [f"{tr(title)}, {unit}" if unit not in ("", "%", "rows") else tr(title) for title, unit in results.head]
    rows = (
        [summary.cell_text(each, unit) for each, (_, unit) in zip(row, results.head, strict=True)]
        for row in results.rows
    )
    numeric = [index for index, each in enumerate(results.rows[0]) if index or not isinstance(each, str)]
    return f'<h3>{escape(results.title)}</h3><div class="dense">{table(head, rows, numeric)}</div>'


def _pressures(project: Project, built: Sequence[Element], section: Section, checks: Sequence[Check]) -> Iterator[str]:
    yield tagged("h2", tr("Pressures and forces"))
    yield tagged("p", tr(_CONVENTIONS[project.wall.is_embedded]))
    # Those that govern a check, and the first of each kind or stage.
    kinds = {case.name.split(", ")[0]: case.name for case in reversed(section.cases)}
    shown = {*(check.case for check in checks), *kinds.values()}
    for case in (each for each in section.cases if each.name in shown or each.stage == section.cases[-1].stage > 0):
        yield tagged("h3", titled(tr("Case"), case.name))
        yield captioned(sections.loaded_section(project, built, case), case.remark)
        head = [tr("Force"), tr("Towards the front, kN/m"), tr("At level, m"), tr("Downwards, kN/m"), tr("At x, m")]
        yield table(head, map(_force_row, case.forces), numeric=(1, 2, 3, 4))


def _all_cases(cases: Sequence[Case]) -> Iterator[str]:
    rows = {
        case.name: {f"{v.heading}, {v.unit}".rstrip(", "): figure(v.value, v.unit) for v in case.values if v.heading}
        for case in cases
    }
    head = list(dict.fromkeys(heading for row in rows.values() for heading in row))
    if head:
        yield tagged("h3", tr("All the cases"))
        cells = ([name, *(row.get(each, "") for each in head)] for name, row in rows.items() if row)
        yield table([tr("Case"), *head], cells, numeric=range(1, 1 + len(head)))


def _force_row(force: Force) -> list[str]:
    horizontal = [figure(force.horizontal, "kN/m"), figure(force.level, "m")] if force.horizontal else ["", ""]
    vertical = [figure(force.vertical, "kN/m"), figure(force.x, "m")] if force.vertical else ["", ""]
    couple = figure(force.moment, "kN·m/m")
    return [
        tr("{name}, with a couple of {couple} kN·m/m", name=force.name, couple=couple) if force.moment else force.name,
        *horizontal,
        *vertical,
    ]


def _check(check: Check) -> str:
    lines = [escape(check.formula)]
    if check.effect is not None and check.resistance is not None:
        comparison = f"<b>{escape(summary.comparison(check))}</b>"
        lines.append(
            tr("{comparison}, utilisation {utilisation}", comparison=comparison, utilisation=percent(check.utilisation))
        )
    source = (
        f"{titled(label, text)}."
        for label, text in (
            (tr("Combination"), check.combination),
            (tr("Case"), check.case),
            (tr("Reference"), check.reference),
        )
        if text
    )
    lines.append(f"<small>{escape(' '.join(source))}</small>")
    body = "".join(f"<p>{line}</p>" for line in lines)
    return f'<div class="check"><h3>{titled(escape(check.title), status(check.status))}</h3>{body}</div>'


def _lengths(bars: Element) -> str:
    return tr(" to ").join(dict.fromkeys(f"{pick(each.length for each in bars.solids):.2f}" for pick in (min, max)))


def _bars(project: Project, built: Sequence[Element]) -> Iterator[str]:
    rows = [
        [
            each.name,
            f"{rod.diameter * 1e3:.0f}",
            f"{(each.pitch or each.spacing) * 1e3:.0f}",
            str(each.total),
            _lengths(each),
        ]
        for each in built
        if each.is_bar and isinstance(rod := each.solids[0], Rod)
    ]
    if rows:
        yield tagged("h2", tr("Reinforcement"))
        if not project.wall.is_embedded:
            yield captioned(
                sections.reinforced_section(project, built),
                tr("Bars are spread evenly, never wider apart than designed."),
            )
        yield table(
            [tr("Set"), tr("Diameter, mm"), tr("Spacing, mm"), tr("Count"), tr("Length, m")], rows, numeric=(1, 2, 3, 4)
        )
