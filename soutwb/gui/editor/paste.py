"""Text from a spreadsheet, sorted into the fields of rows. A row of headings may name the fields and their units."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import MISSING

from soutwb.gui.editor import labels
from soutwb.gui.editor.entries import Entry, plain
from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.fields.spec import MAX_POINTS
from soutwb.model.fields.units import UNITS, size_of, split_quantity, with_plain_minus
from soutwb.model.text.cells import Decimals, declared, is_number, is_total, rows_of, separator_of
from soutwb.model.text.headings import name_and_unit
from soutwb.model.text.textfile import MAX_BYTES

Places = list[tuple[Entry | None, str]]
"""The field and the unit of each column."""
_MOST_TITLES = 20
_POINT = re.compile(r"\([^()\n]*\)")
_KEPT = "\ue000"
"""Stands for a semicolon inside brackets while the cells are cut."""
_BARE_ITEM = re.compile(r"(?<=[\d.])\s*(?=[;)\]]|$)")
_OTHER_HEADINGS = {
    "name": "nom|layer|couche|soil|sol|stage|phase|description|désignation",
    "level": "z|niveau|cote|altitude|elevation",
    "x": "distance|abscisse|offset",
    "bottom": "base|bottom_level|cote_de_base|cote_de_la_base|cote_inférieure|fond",
    "unit_weight": "gamma|γh|poids_volumique",
    "saturated_unit_weight": "gamma_sat|poids_volumique_saturé",
    "friction_angle": "phi|angle_de_frottement|frottement",
    "cohesion": "cohésion_effective|effective_cohesion",
    "undrained_strength": "cu|su|cohésion_non_drainée",
    "overconsolidation_ratio": "ocr",
    "limit_pressure": "pl|pression_limite",
    "creep_pressure": "pf|pression_de_fluage",
    "pressuremeter_modulus": "em|module_pressiométrique",
    "rheological_factor": "α|alpha",
    "cone_resistance": "qc",
    "pressure": "q|pression",
    "line_load": "charge_linéique",
    "width": "largeur",
    "length": "longueur",
    "height": "hauteur",
    "setback": "retrait",
    "horizontal": "h|horizontale",
    "vertical": "v|verticale",
    "spacing": "espacement",
    "inclination": "inclinaison",
    "free_length": "longueur_libre",
    "bond_length": "longueur_scellée|longueur_de_scellement",
    "lock_off": "précontrainte|blocage",
    "excavate": "dig|excavation|terrassement|fond_de_fouille",
    "install": "pose|poser",
    "remove": "dépose|déposer",
    "water_front": "eau_aval|eau_devant",
    "water_back": "eau_amont|eau_derrière",
}
"""What engineers write above a column, besides its label in each language and its key."""


def heading(entry: Entry) -> str:
    return f"{entry.label} ({entry.unit})" if entry.unit else entry.label


def as_text(rows: Sequence[Sequence[str]]) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(rows)
    return text.getvalue()


def split(text: str) -> tuple[list[list[str]], str]:
    """The rows that hold anything, and their separator: tabs, or else semicolons outside brackets, or commas."""
    if len(text) > MAX_BYTES:
        raise _too_long()
    text, separator = declared(text)
    text = _POINT.sub(lambda point: point[0].replace(";", _KEPT), text)
    separator = separator or _separator(text)
    rows = []
    for _, cells in rows_of(text, separator):
        rows.append([cell.replace(_KEPT, ";") for cell in cells])
        if len(rows) > MAX_POINTS + _MOST_TITLES:
            raise _too_long()
    return rows, separator


def _separator(text: str) -> str:
    """A lone column may have decimal commas, or points in brackets."""
    found, last = separator_of(text), text.rstrip(" \n\t;,").rpartition("\n")[2]
    if found == "," and not re.search(r"[\t;]", last) and any(map(_has_commas, text.split("\n")[:_MOST_TITLES])):
        return found
    return ";" if "\t" not in text or (found == ";" and ";" in last) else "\t"


def _has_commas(line: str) -> bool:
    """Between cells. The one in `Gravel 0,5` is not."""
    first, *others = (cell.strip(' "') for cell in line.split(","))
    is_one_cell = not others or is_number(line) or first.startswith(("(", "["))
    return not is_one_cell and any(map(is_number, [first, *others[1:]]))


def _too_long() -> InputError:
    return InputError("", tr("Nothing was pasted: the table is too long. Allowed: up to {most} rows.", most=MAX_POINTS))


def _place(cell: str, entries: Sequence[Entry]) -> tuple[Entry | None, str]:
    """The field that a heading names, and its unit."""
    name, unit = name_and_unit(cell, lambda whole: _named(whole, entries) is not None)
    return _named(name, entries), _without_datum(unit)


def _without_datum(unit: str) -> str:
    return re.sub(r"(?i)\s*NGF$", "", unit)


def _named(written: str, entries: Sequence[Entry]) -> Entry | None:
    name = plain(re.sub(r"(?i)(γ|gamma)\s*['′’]", "buoyant", written))  # which is not γ
    for entry in entries:
        key = entry.field.rpartition(".")[2]
        known = key, *labels.spellings(entry.record, entry.field), *_OTHER_HEADINGS.get(key, "").split("|")
        if name and name in map(plain, known):
            return entry
    return None


def _known(cells: Sequence[str], entries: Sequence[Entry]) -> int:
    """How many cells name a field; 0 for a row that is not one of headings."""
    written = [cell for cell in cells if cell]
    if any(map(is_number, written)):
        return 0
    count = sum(_place(cell, entries)[0] is not None for cell in written)
    return count if 2 * count > len(written) else 0


def _heading_row(rows: Sequence[Sequence[str]], entries: Sequence[Entry]) -> int | None:
    """One word may be a title or a name, so it heads only a lone column."""
    counts = [_known(cells, entries) for cells in rows[:_MOST_TITLES]]
    found = next((rank for rank, count in enumerate(counts) if count > 1), None)
    if found is None and len(rows) > 1 and not any(any(cells[1:]) for cells in rows):
        return next((rank for rank, count in enumerate(counts[: 2 if is_number(rows[-1][0]) else 1]) if count), None)
    return found


def _headed(rows: list[list[str]], entries: Sequence[Entry]) -> Places | None:
    """The field and the unit of each column, if the first rows give them. It takes those rows off, and any title."""
    if (head := _heading_row(rows, entries)) is None:
        return None
    for rank, cells in enumerate(rows[:head], 1):
        if len(cells) == len(rows[head]) and all(cells) and all(map(is_number, cells[1:] or cells)) and len(cells) != 2:
            raise InputError("", tr("Nothing was pasted: row {row} has values above the headings.", row=rank))
    del rows[:head]
    headings = [_place(cell, entries) for cell in rows[0]]
    found = [entry for entry, _ in headings]
    for cell, entry in zip(rows.pop(0), found, strict=True):
        if cell and entry is None:
            raise InputError("", tr("Nothing was pasted: the heading “{heading}” is not known.", heading=cell))
        if entry and found.count(entry) > 1:
            raise InputError("", tr("Nothing was pasted: two columns are headed “{heading}”.", heading=entry.label))
    units = {}
    if rows and None not in (below := [_unit(cell) for cell in rows[0]]):
        units = dict(enumerate(below))
        rows.pop(0)
    return [(entry, headings[index][1] or units.get(index) or "") for index, entry in enumerate(found)]


def _unit(cell: str) -> str | None:
    """What a cell in a row of units gives; None if it holds anything else."""
    name, given = name_and_unit(cell if cell.startswith(("(", "[")) else f"({cell})")
    unit = _without_datum(given)
    if plain(name):
        return None
    if cell.startswith(("(", "[")):
        return None if ";" in cell or is_number(unit) else unit
    return unit if not unit or unit in ("ft", "in") or any(size_of(unit, each) for each in UNITS) else None


def _is_title(cells: Sequence[str], below: Sequence[str], columns: Sequence[Entry]) -> bool:
    """Words alone above a row of several values, unless they can be all that a row needs, as for a stage."""
    if any(cells[1:]) or is_number(cells[0]) or not any(below[1:]) or not columns:
        return False
    if columns[0].number:
        return not re.fullmatch(r"[^\w]*\d[^ ]*( \S+)?|[(\[].*", cells[0])
    return len(cells) == 1 or any(each.spec.default is MISSING for each in columns[1 : len(below)])


def _unheaded(rows: list[list[str]], separator: str, columns: Sequence[Entry]) -> Places:
    """It takes any title off, and the separators that end every line. A spreadsheet's tabs stand for blank cells."""
    full = next((cells for cells in rows if any(cells[1:])), [])
    while rows and _is_title(rows[0], full, columns):
        rows.pop(0)
    width = max((index + 1 for cells in rows for index, cell in enumerate(cells) if cell), default=0)
    if separator != "\t":
        rows[:] = [cells[:width] for cells in rows]
    return [(entry, "") for entry in columns]


def _in(unit: str, cell: str) -> str:
    """Gives the unit to each number that has none."""
    return _BARE_ITEM.sub(lambda _: f" {unit}", re.sub(r",\s*(?=[-\d])", "; ", cell) if "[" in cell else cell)


def records(text: str, columns: Sequence[Entry], entries: Sequence[Entry]) -> list[dict[str, str]]:
    """The text of each field of each row. With no headings the cells go into `columns`; headings name any `entries`."""
    rows, separator = split(text)
    places = _headed(rows, entries) or _unheaded(rows, separator, columns)
    if not rows:
        raise InputError("", tr("The clipboard does not hold a table."))
    if len(rows) > MAX_POINTS:
        raise _too_long()
    width, found = max(map(len, rows)), []
    decimals = Decimals(
        cell for row in rows for (entry, _), cell in zip(places, row, strict=False) if entry and entry.number
    )
    for rank, row in enumerate(rows, 1):
        if any(cell and (index >= len(places) or places[index][0] is None) for index, cell in enumerate(row)):
            raise InputError("", tr("Nothing was pasted: row {row} has a cell that fits no column.", row=rank))
        if rank > 1 and is_total(row[:1]):
            raise InputError("", tr("Nothing was pasted: row {row} is a total or a mean.", row=rank))
        cells = zip(places, [*row, *[""] * min(width - len(row), len(places))], strict=False)
        try:
            found.append(
                {
                    entry.field: _number(cell, unit, decimals) if entry.number else cell
                    for (entry, unit), cell in cells
                    if entry
                }
            )
        except InputError as error:
            raise InputError("", tr("Nothing was pasted: in row {row}, {problem}.", row=rank, problem=error)) from None
    return found


def _number(cell: str, unit: str, decimals: Decimals) -> str:
    """As it would be typed."""
    cell = decimals.settled(with_plain_minus(cell))
    if (parts := split_quantity(cell)) and is_number(cell) and parts[0] not in cell:
        cell = " ".join(filter(None, parts))
    return _in(unit, cell) if unit else cell
