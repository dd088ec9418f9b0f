"""The parts of the note that say what was checked: the inputs, and the code with its factors."""

from collections.abc import Iterator, Sequence
from html import escape
from typing import Any

from soutwb.engine.results import Basis, FactorSet
from soutwb.export.note.markup import Html, table, tagged
from soutwb.language import titled, tr, wordings
from soutwb.model import Project, Stage
from soutwb.model.along import Along
from soutwb.model.factors import FACTORS
from soutwb.model.fields import Spec
from soutwb.model.project import PARTS
from soutwb.model.structure import SLOPE
from soutwb.model.tables import Table

_MOST_LINES = 41
_ON_A_SLOPE = {
    "design": ("code", "slip_method", "slip_surface", "factors"),
    "layers": (
        *("bottom", "unit_weight", "saturated_unit_weight", "friction_angle", "cohesion"),
        *("undrained_strength", "piezometric_level"),
    ),
    "water": ("table", "unit_weight"),
    "seismic": ("kh", "kv"),
    "wall": ("length",),
}


def inputs(project: Project) -> Iterator[str]:
    yield tagged("h2", tr("Inputs")) + '<div class="inputs">'
    for key, part in ((key, part) for key, part in PARTS.items() if key != "sizing"):
        for rank, record in enumerate(project.records(key), 1):
            rows = [
                [_label(spec, value), _shown(spec, value)]
                for name, spec, value in record.given()
                if _is_shown(project, key, name)
            ]
            name = getattr(record, "name", part.record.__name__)
            kind = tr("Stage {number}", number=rank) if key == "stages" else tr(part.record.__name__)
            is_plain = record.is_unnamed if isinstance(record, Stage) else name in wordings(part.record.__name__)
            title = kind if is_plain else titled(kind, name)
            yield f"<div><h3>{escape(title)}</h3>{table([], rows)}</div>"
    yield "</div>"


def _label(spec: Spec, value: Any) -> str:
    label = tr(spec.doc).split(";")[0].rstrip()
    return tr("{label}, by station", label=label) if isinstance(value, Along) else label


def _is_shown(project: Project, key: str, name: str) -> bool:
    if key == "wall" and name in ("flip", "expansion_spacing", "joint_width"):
        return project.has_panels
    is_alone = project.wall.type == SLOPE
    return name != "name" and (not is_alone or name in _ON_A_SLOPE.get(key, (name,)))


def _shown(spec: Spec, value: Any) -> str:
    if spec.kind in ("choice", "flag"):
        return tr(spec.show(value))
    lines = spec.show(value).splitlines()
    if isinstance(spec.rows, Table):
        lines[0] = "; ".join(column.shown_heading for column in spec.rows.columns[: len(value[0])])
    step = 1 + len(lines) // _MOST_LINES
    return "\n".join(
        lines if step == 1 else [*lines[::step], tr("(one row in {step}, of {count})", step=step, count=len(lines) - 1)]
    )


def factors(basis: Basis) -> Iterator[str]:
    theory = " " + tr("Earth pressure theory: {theory}.", theory=tr(basis.theory)) if basis.theory else ""
    yield tagged("h2", tr("Code")) + tagged("p", f"{basis.code}.{theory}")
    for group in (
        [each for each in basis.situations if each.key.startswith("overall") == on_slips] for on_slips in (False, True)
    ):
        if group:
            yield _factor_table(group)
    remark = escape(tr("A blank is a factor of 1, or a check that the situation does not have."))
    if any(each.overridden for each in basis.situations):
        remark += " " + tagged("b", tr("Values in bold with * are overridden in this project."))
    yield f"<p><small>{remark}</small></p>"


def _factor_table(situations: Sequence[FactorSet]) -> str:
    rows = (
        [Html(f"{name}<br><small>{escape(tr(spec.doc))}</small>"), *(_factor(each, name) for each in situations)]
        for name, spec in FACTORS.items()
        if any(_factor(each, name) for each in situations)
    )
    head = (Html(f"{escape(each.name)}<br><small>{each.key}</small>") for each in situations)
    body = table([tr("Factor"), *head], rows, numeric=range(1, 1 + len(situations)))
    return f'<div class="factors">{body}</div>'


def _factor(situation: FactorSet, name: str) -> str:
    text = f"{situation.factors[name]:.5g}" if name in situation.factors else ""
    text = text if len(text) < 7 else f"{situation.factors[name]:.3f}"
    if situation.lasting and name.startswith("variable"):
        text = f"{text} ψ2".strip()
    return Html(f"<b>{text} *</b>") if name in situation.overridden else text
