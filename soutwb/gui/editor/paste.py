"""Text from a spreadsheet, sorted into the fields of rows. A row of headings may name the fields and their units."""

import csv
import io
import re
from collections.abc import Sequence

from soutwb.gui.editor import labels
from soutwb.gui.editor.entries import Entry, plain
from soutwb.gui.editor.numbers import BARE
from soutwb.language import tr
from soutwb.model.errors import InputError

_HEADING = re.compile(r"(.*?)\s*(?:[(\[]\s*(.*?)\s*[)\]])?", re.DOTALL)
_BARE_ITEM = re.compile(r"(?<=[\d.])\s*(?=[;)\]]|$)")
_NO_UNIT = "", "-", "–"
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


def split(text: str) -> list[list[str]]:
    """The rows that hold anything. Tabs separate the cells, or else semicolons that are not in brackets."""
    if "\t" in text:
        try:
            rows = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t"))
        except csv.Error:
            raise InputError("", tr("The clipboard does not hold a table.")) from None
    else:
        cells = (re.split(r";(?![^(]*\))", line) for line in text.splitlines())
        rows = [[re.sub(r'^\s*"(.*)"\s*$', r"\1", cell) for cell in row] for row in cells]
    return [[" ".join(cell.split()) for cell in row] for row in rows if any(cell.strip() for cell in row)]


def _name_and_unit(cell: str) -> tuple[str, str]:
    match = _HEADING.fullmatch(cell)
    assert match
    unit = re.sub(r"\s*NGF$", "", match[2] or "")
    name = re.sub(r"(γ|gamma)\s*['′’]", "buoyant", match[1], flags=re.IGNORECASE)  # which is not γ
    return plain(name), "" if unit in _NO_UNIT else unit


def _named(name: str, entries: Sequence[Entry]) -> Entry | None:
    for entry in entries:
        key = entry.field.rpartition(".")[2]
        known = key, *labels.spellings(entry.record, entry.field), *_OTHER_HEADINGS.get(key, "").split("|")
        if name and name in map(plain, known):
            return entry
    return None


def _headed(rows: list[list[str]], entries: Sequence[Entry]) -> list[tuple[Entry | None, str]] | None:
    """The field and the unit of each column, if the first rows give them. It takes those rows off."""
    headings = [_name_and_unit(cell) for cell in rows[0]]
    found = [_named(name, entries) for name, _ in headings]
    known, written = [each for each in found if each], [cell for cell in rows[0] if cell]
    has_numbers = any(BARE.match(cell) for cell in written)
    if has_numbers or 2 * len(known) <= len(written) or len(rows) == len(written) == 1:
        return None
    for cell, entry in zip(rows.pop(0), found, strict=True):
        if cell and entry is None:
            raise InputError("", tr("Nothing was pasted: the heading “{heading}” is not known.", heading=cell))
        if entry and known.count(entry) > 1:
            raise InputError("", tr("Nothing was pasted: two columns are headed “{heading}”.", heading=entry.label))
    below = [_name_and_unit(cell) for cell in rows[0]] if rows else []
    units = {}
    if below and not any(name for name, _ in below) and not any(";" in cell for cell in rows[0]):
        units = {index: unit for index, (_, unit) in enumerate(below)}
        rows.pop(0)
    return [(entry, headings[index][1] or units.get(index, "")) for index, entry in enumerate(found)]


def _in(unit: str, cell: str) -> str:
    """Gives the unit to each number that has none."""
    return _BARE_ITEM.sub(lambda _: f" {unit}", re.sub(r",\s*(?=[-\d])", "; ", cell) if "[" in cell else cell)


def records(text: str, columns: Sequence[Entry], entries: Sequence[Entry]) -> list[dict[str, str]]:
    """The text of each field of each row. With no headings the cells go into `columns`; headings name any `entries`."""
    rows = split(text)
    places = (_headed(rows, entries) if rows else None) or [(entry, "") for entry in columns]
    if not rows:
        raise InputError("", tr("The clipboard does not hold a table."))
    width, found = max(map(len, rows)), []
    for rank, row in enumerate(rows, 1):
        if any(cell and (index >= len(places) or places[index][0] is None) for index, cell in enumerate(row)):
            raise InputError("", tr("Nothing was pasted: row {row} has a cell that fits no column.", row=rank))
        cells = zip(places, [*row, *[""] * (width - len(row))], strict=False)
        found.append(
            {entry.field: _in(unit, cell) if unit and entry.number else cell for (entry, unit), cell in cells if entry}
        )
    return found
