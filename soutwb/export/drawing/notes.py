"""The notes of a sheet: what the site must know, and cannot read from the views."""

from collections.abc import Iterator

from soutwb.detailing.parts.concrete import bar_steel_name, concrete_name
from soutwb.detailing.stage import ConstructionStage
from soutwb.detailing.takeoff.schedule import left_to_detail
from soutwb.engine.results.checks import governing
from soutwb.engine.results.sections import Results
from soutwb.export import summary
from soutwb.export.drawing.piece import Piece
from soutwb.export.drawing.primitives import altitude, millimetres
from soutwb.language import capital, titled, tr
from soutwb.model import Project, Wall
from soutwb.model.structure.wall import CAST, COURSED, FOOTED, SLOPE, STEEL


def units() -> str:
    return tr("Dimensions are in millimetres, and levels in metres. Do not scale from the drawing.")


def warned(results: Results) -> list[str]:
    return [tr("The calculation note has warnings: read it with this drawing.")] * bool(results.warnings)


def notes(piece: Piece) -> Iterator[str]:
    checks, works = governing(piece.section.checks), piece.works_at(piece.cut)
    for status in ("fail", "not-checked"):
        if titles := [each.title for each in checks if each.status == status]:
            yield titled(summary.status_word(status), tr("; ").join(titles)) + "."
    yield from left_to_detail(piece.elements)
    yield units()
    yield from _materials(piece)
    yield from _assumptions(works.project if works else piece.project)
    yield from _stages(works) if works else ()
    yield from _reading(piece)


def _materials(piece: Piece) -> Iterator[str]:
    wall, footing = piece.wall, piece.project.footing
    if wall.type in (*FOOTED, *CAST):
        size = millimetres(wall.aggregate_size or 0.0)
        more = [tr("largest aggregate {size} mm", size=size) + ". " + bar_steel_name(wall)] * bool(piece.bars)
        yield ", ".join([concrete_name(wall), *more]) + "."
        yield _durability(tr("Wall"), wall.exposure, wall.nominal_cover if piece.bars else 0.0)
        if wall.type in FOOTED and footing.thickness:
            yield _durability(tr("Footing"), footing.exposure, footing.nominal_cover(wall) if piece.bars else 0.0)
    elif wall.type != SLOPE:
        materials = dict.fromkeys(each.material for each in piece.elements if each.kind not in ("soil", "fill"))
        yield titled(tr("Materials"), ", ".join(materials)) + "."
    if wall.type in STEEL:
        yield _steel(wall)
    if wall.type == "secant-pile":
        diameter = millimetres(wall.depth)
        yield tr(
            "Piles Ø{diameter}. Every other one has a cage, and cuts into its plain neighbours.", diameter=diameter
        )


def _durability(part: str, exposure: str, cover: float) -> str:
    said = [tr("exposure {exposure}", exposure=exposure)]
    said += [tr("nominal cover {cover} mm", cover=millimetres(cover))] * bool(cover)
    return titled(part, ", ".join(said)) + "."


def _steel(wall: Wall) -> str:
    if not wall.section_modulus:
        return tr("The steel section is not given: its shape is indicative.")
    return tr(
        "Section modulus of the steel: at least {modulus:.0f} {unit}. Its shape is indicative.",
        modulus=1e6 * wall.section_modulus,
        unit="cm³/m" if wall.type == "sheet-pile" else "cm³",
    )


def _assumptions(project: Project) -> Iterator[str]:
    wall = project.wall
    soils = [_soil(each.name, each.unit_weight, each.friction_angle, each.cohesion) for each in project.layers]
    if wall.fill_friction_angle:
        soils.append(_soil(tr("Reinforced fill"), wall.fill_unit_weight, wall.fill_friction_angle, 0.0))
    yield titled(tr("Ground assumed, to be confirmed on site"), tr("; ").join(soils)) + "."
    if pressure := project.footing.allowable_pressure:
        yield tr("Allowable pressure under the base: {pressure:g} kPa.", pressure=pressure)
    loads = [
        f"{each.name} {size:g} {unit}"
        for each in project.surcharges
        for size, unit in ((each.pressure, "kPa"), (each.line_load, "kN/m"), (each.force, "kN"))
        if size
    ]
    yield (
        titled(tr("Surcharges allowed for"), tr("; ").join(loads)) + "."
        if loads
        else tr("No surcharge is allowed for.")
    )


def _soil(name: str, weight: float, angle: float, cohesion: float) -> str:
    return f"{name} (γ {weight:g} kN/m³, φ {angle:g}°, c {cohesion:g} kPa)"


def _stages(works: ConstructionStage) -> Iterator[str]:
    names, before = [each.name for each in works.project.supports], tuple[int, ...]()
    for phase in works.phases:
        removed = [each for each in before if each not in phase.supports]
        steps = [tr("install {name}", name=names[each]) for each in phase.installed]
        steps += [tr("remove {name}", name=names[each]) for each in removed]
        steps.append(tr("ground in front at {level}", level=altitude(phase.dig)))
        if phase.water_front is not None:
            steps.append(tr("water in front at {level}", level=altitude(phase.water_front)))
        yield titled(capital(str(phase.name)), ", ".join(steps)) + "."
        before = phase.supports


def _reading(piece: Piece) -> Iterator[str]:
    wall, panel = piece.wall, piece.panel
    if wall.tilt and wall.type != SLOPE:
        yield tr("The wall leans {tilt:g}° into the ground.", tilt=wall.tilt)
    if wall.type in COURSED:
        yield tr("The joints along the wall are indicative.")
    if piece.project.anchors and not wall.is_embedded:
        yield tr("The section cuts the anchors short: their labels give their lengths.")
    if panel:
        yield tr(
            "The elevation is measured along the back edge of the crest. Section A–A is {distance} from its left end.",
            distance=millimetres(piece.cut),
        )
    if panel and panel.bends:
        yield tr("The panel is curved, and is drawn unrolled: its lengths are those of the back edge of the crest.")
    if piece.bars:
        yield tr("A label gives the mark, then the number of bars in the whole set, their diameter and their spacing.")
        yield tr("Elevations and plans show one bar of each set, and a thin line over its extent.")
        yield tr("The back is the retained side: it is on the right of a cross-section, and at the top of a plan.")
        yield tr("The legs of a bar are measured over the outside, and its cut length along its axis.")
        yield tr("A bend turns the bar through 90°, unless the schedule gives another angle.")
    if any(each.variants for each in piece.listed):
        yield tr("Where many bars of a mark differ, the schedule gives their range. Its CSV file lists each one.")
