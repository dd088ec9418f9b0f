"""The words of a reinforced concrete wall on a footing: its places, its least steel, its warnings and its tables."""

from collections.abc import Iterable, Iterator

from soutwb.engine.reinforcement.layer import BarLayer
from soutwb.engine.reinforcement.punching import HeadMoment
from soutwb.engine.results.bars import Bars, BarSetId
from soutwb.engine.results.ids import SectionCheck
from soutwb.engine.results.labels import Name, worded
from soutwb.engine.results.tables import Table
from soutwb.engine.standards.ec2.materials import mean_tensile_strength
from soutwb.engine.standards.ec2.serviceability import depth_factor
from soutwb.engine.walls.concrete.anchor_heads import HeadText, StemPunching
from soutwb.engine.walls.concrete.bar_sets import LeastSteel
from soutwb.engine.walls.concrete.design import BarWarning
from soutwb.engine.walls.concrete.elements import EndPlace, NoRoom
from soutwb.engine.walls.concrete.member_forces import ForceText, Place
from soutwb.engine.walls.concrete.summary import DesignSummary, StretchedSection
from soutwb.engine.working.catalogue import steps, steps_of, tables_of, text_of, texts
from soutwb.language import capital, mark, titled, tr

_Cells = tuple[str | float | None, ...]


def _skin_steel(layer: BarLayer, h: float, bars: Bars) -> str:
    rho, area = layer.materials.annex.rho_wall_vertical / 2, layer.minimum_steel(h, bars, False)
    return f"As,min = {rho} h = {rho} × {h * 1e4:.0f} = {area * 1e4:.2f} cm²/m"


def _tension_steel(layer: BarLayer, h: float, bars: Bars) -> str:
    annex, area = layer.materials.annex, layer.minimum_steel(h, bars, True)
    k, rho_min, skin = annex.a_s_min_factor, annex.rho_min, annex.rho_wall_vertical / 2
    strengths = f"{mean_tensile_strength(layer.materials.f_ck) / 1e3:.3f} / {layer.materials.f_yk / 1e3:g}"
    d = (h - layer.cover - bars.diameter / 2) * 1e4
    return (
        f"As,min = max({k} d fctm/fyk, {rho_min} d, 0.2 k h fctm/fyk, {skin} h) = "
        f"max({k} × {d:.0f} × {strengths}, {rho_min} × {d:.0f}, "
        f"0.2 × {depth_factor(h):.3f} × {h * 1e4:.0f} × {strengths}, {skin} × {h * 1e4:.0f}) = {area * 1e4:.2f} cm²/m"
    )


def _distribution_steel(share: float, main: float, rho: float, h: float, least: float) -> str:
    of_main = f"{share} × {main * 1e4:.2f}"
    return f"As,min = {f'max({of_main}, {rho} × {h * 1e4:.0f})' if rho else of_main} = {least * 1e4:.2f} cm²/m"


def _between_heads(factor: float, load: float, span: HeadMoment) -> str:
    return f"m = {factor:g} × {load:.1f}{worded(span)} = {span.moment:.2f}"


@text_of(StemPunching)
def _punching(found: StemPunching) -> str:
    return capital(f"{titled(found.face, f'{found.main}, {found.across}')}; {worded(found.working)}")


@steps_of(StemPunching)
def _punching_steps(found: StemPunching) -> Iterable[str]:
    return steps(found.working)


def _place(found: StretchedSection) -> _Cells:
    section = found.envelope.forces.sections[found.row]
    return f"{worded(section.member)}, {found.layer.name}. {section.place}", str(found.bars)


def _ultimate(found: StretchedSection) -> Iterator[_Cells]:
    layer, bars = found.layer, found.bars
    if bent := found.worst(SectionCheck.BENDING):
        sheared = found.worst(SectionCheck.SHEAR)
        shear = (sheared.size, layer.shear_resistance(bars, sheared)) if sheared else (None, None)
        yield *_place(found), bent.h, bent.normal, bent.size, layer.moment_resistance(bars, bent), *shear


def _in_service(found: StretchedSection) -> Iterator[_Cells]:
    layer, bars = found.layer, found.bars
    if stressed := found.worst(SectionCheck.STRESS):
        (_, sigma_c, sigma_s), cracked = layer.stresses(bars, stressed), found.worst(SectionCheck.CRACK)
        crack = (cracked.size, layer.crack(bars, cracked).w_k * 1e3) if cracked else (None, None)
        yield *_place(found), stressed.size, sigma_c / 1e3, sigma_s / 1e3, *crack


def _chosen(key: BarSetId, described: Name, is_imposed: bool, bars: Bars) -> _Cells:
    source = tr("the user") if is_imposed else tr("the design")
    lap = (bars.start, bars.lap) if bars.lap else (None, None)
    return str(key.label), str(described), source, bars.anchorage or None, *lap


@tables_of(DesignSummary)
def _tables(summary: DesignSummary) -> Iterator[Table]:
    where = (mark("Section"), ""), (mark("Bars"), "")
    yield Table(
        tr("Concrete at the ultimate limit state, in the worst combination of each section"),
        (*where, ("h", "m"), ("NEd", "kN/m"), ("MEd", "kN·m/m"), ("MRd", "kN·m/m"), ("VEd", "kN/m"), ("VRd,c", "kN/m")),
        tuple(row for section in summary.sections for row in _ultimate(section)),
    )
    stresses = (mark("M, characteristic"), "kN·m/m"), ("σc", "MPa"), ("σs", "MPa")
    yield Table(
        tr("Concrete in service, in the worst combination of each section"),
        (*where, *stresses, (mark("M, quasi-permanent"), "kN·m/m"), ("wk", "mm")),
        tuple(row for section in summary.sections for row in _in_service(section)),
    )
    lengths = (mark("Anchorage"), "m"), (mark("Start above the foot"), "m"), (mark("Lap"), "m")
    head = (mark("Set"), ""), (mark("Bars"), ""), (mark("Chosen by"), ""), *lengths
    yield Table(tr("Sets of bars"), head, tuple(_chosen(*found) for found in summary.sets))


texts(
    {
        Place.AT_LEVEL: mark("At level {level:.2f} m"),
        Place.FROM_STEM: mark("{x:.2f} m from the stem"),
        Place.AT_STEM: mark("At the stem's face"),
        Place.KEY_ROOT: mark("At its root"),
        ForceText.WATER: mark("Water"),
        ForceText.CONTACT_PRESSURE: mark("Contact pressure"),
        ForceText.ON_KEY: mark("Horizontal force on the key"),
        ForceText.OF_KEY: mark("The whole horizontal force, {arm:.3f} m below the slab"),
        ForceText.NO_CONTACT: mark("No contact pressure to design for. {why_unbalanced}"),
        HeadText.LOCK_OFF: mark("{anchor}, {factor:.2f} lock-off"),
        HeadText.BETWEEN_HEADS: mark("Between the heads of {anchor}"),
        HeadText.MOMENT: _between_heads,
        LeastSteel.SKIN: _skin_steel,
        LeastSteel.IN_TENSION: _tension_steel,
        LeastSteel.DISTRIBUTION: _distribution_steel,
        EndPlace.IN_FOOTING: mark("In the footing"),
        EndPlace.BEYOND_ROOT: mark("{member}, beyond its root"),
        EndPlace.TOWARDS_TIP: mark("{member}, towards its tip. {place}"),
        NoRoom.CREST_OR_FOOTING: mark(
            "The minimum bars do not fit in a crest {top_thickness:g} m thick with {cover:g} m of cover and a "
            "footing {thickness:g} m thick with {footing_cover:g} m of cover."
        ),
        NoRoom.KEY: mark("The minimum bars do not fit in a key {key_width:g} m wide with {cover:g} m of cover."),
        BarWarning.KEY_COVER: mark(
            "The key has {cover:g} mm of cover, so it must be cast in forms or on blinding. "
            "Against the soil it needs {least:g} mm."
        ),
        BarWarning.NO_SUCH_SET: mark("The bars “{name}” are imposed, but this wall has no such set."),
        BarWarning.THICKEST_NOT_TRIED: mark(
            "Bars of {size:g} mm were not tried in the wall, as they need {cover:g} mm of cover."
        ),
    }
)
