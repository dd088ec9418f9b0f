"""What a sheet says of the things that it shows. Lengths are in mm."""

from soutwb.detailing.geometry.solids import Element
from soutwb.export.drawing.piece import DrawnSet
from soutwb.export.drawing.primitives import millimetres
from soutwb.language import titled, tr
from soutwb.model import Anchor, Drain, Nail, Strip, Strut


def bar_size(diameter: float) -> str:
    return tr("Ø{diameter:g}", diameter=round(1000 * diameter, 1))


def every(what: str, spacing: float | None) -> str:
    return tr("{what} @{spacing}", what=what, spacing=millimetres(spacing)) if spacing else what


def bars(found: DrawnSet) -> str:
    """The label of a set. Neither a lone bar, nor those set out round a pile, have a spacing to keep to."""
    row, is_round = found.row, (found.element.host, found.element.kind) == ("piles", "main bar")
    return every(f"{row.count} {bar_size(row.diameter)}", 0.0 if is_round or row.count == 1 else row.spacing)


def weep_holes(drain: Drain) -> str:
    return every(tr("Weep holes Ø{diameter}", diameter=millimetres(drain.weep_diameter)), drain.weep_spacing)


def sized(what: str, thickness: float) -> str:
    return tr("{what}, {thickness} thick", what=what, thickness=millimetres(thickness))


def counterforts(ribs: Element) -> str:
    """The label of the counterforts of a straight wall: their thickness and their spacing."""
    return every(sized(tr("Counterforts"), ribs.solids[0].length), ribs.spacing if ribs.count > 1 else 0.0)


def joint(kind: str, width: float) -> str:
    if kind == "expansion":
        return tr("Expansion joint, {width}", width=millimetres(width))
    return tr("Construction joint") if kind == "construction" else ""


def support(record: Anchor | Strut) -> list[str]:
    """The lines of the label of a row of anchors or struts."""
    if isinstance(record, Strut):
        sizes = "×".join(f"{1000 * size:g}" for size in (record.diameter, record.thickness) if size)
        lines = [
            every(titled(record.name, "Ø" * bool(record.thickness) + sizes) if sizes else record.name, record.spacing)
        ]
        return [*lines, tr("Preload {force:g} kN", force=record.preload)] if record.preload else lines
    tendon = f"{1e6 * record.tendon_area:g} mm²" if record.tendon_area else f"Ø{1000 * record.bar_diameter:g}"
    lines = [f"{every(titled(record.name, tendon), record.spacing)}, {record.inclination:g}°"]
    lines.append(tr("Free length {length}", length=millimetres(record.free_length)))
    if record.type == "grouted":
        bond, hole = millimetres(record.bond_length), millimetres(record.hole_diameter)
        lines.append(tr("Bond {length}, hole Ø{hole}", length=bond, hole=hole))
    elif record.type == "deadman":
        lines.append(tr("Deadman {height} high", height=millimetres(record.deadman_height)))
    else:
        lines.append(tr("Slab {length} long", length=millimetres(record.slab_length)))
    return [*lines, tr("Lock-off {force:g} kN", force=record.lock_off)] if record.lock_off else lines


def inclusion(row: Strip | Nail) -> list[str]:
    """The lines of the label of some rows of strips or nails."""
    if isinstance(row, Nail):
        what = every(f"Ø{1000 * row.bar_diameter:g}", row.spacing) + f", {row.inclination:g}°"
        more = [tr("Hole Ø{hole}", hole=millimetres(row.hole_diameter))]
    elif row.type == "steel":
        what, more = every(f"{1000 * row.width:g}×{1000 * row.thickness:g}", row.spacing), []
    else:
        what = f"{row.strength:g} kN/m"
        more = [tr("Coverage {share:g} %", share=100 * row.coverage)] if row.coverage < 1 else []
    levels = tr("Rows: {count:g}, length {length}", count=row.count, length=millimetres(row.length))
    return [titled(row.name, what), levels, *more]
