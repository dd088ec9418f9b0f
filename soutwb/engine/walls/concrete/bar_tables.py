"""The tables of a reinforced wall: its sets of bars, and its sections at the limit states."""

from collections.abc import Callable, Iterator, Sequence

from soutwb.engine.reinforcement.forces import Effect, FaceEnvelope
from soutwb.engine.reinforcement.layer import BarLayer
from soutwb.engine.reinforcement.names import member_name, set_name
from soutwb.engine.reinforcement.sets import BarSet, Steel
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.tables import Table
from soutwb.engine.walls.concrete.faces import Across, Face, Upper
from soutwb.language import mark, tr

Row = tuple[str | float | None, ...]
_WHERE = (mark("Section"), ""), (mark("Bars"), "")


def bar_tables(sets: Sequence[BarSet], steel: Steel) -> Iterator[Table]:
    sections = list(_sections(sets, steel))
    head: tuple[tuple[str, str], ...] = (
        ("h", "m"),
        ("NEd", "kN/m"),
        ("MEd", "kN·m/m"),
        ("MRd", "kN·m/m"),
        ("VEd", "kN/m"),
        ("VRd,c", "kN/m"),
    )
    yield Table(
        tr("Concrete at the ultimate limit state, in the worst combination of each section"),
        (*_WHERE, *head),
        tuple((*_where(*each), *_ultimate(*each)) for each in sections if each[1].bending),
    )
    head = (mark("M, characteristic"), "kN·m/m"), ("σc", "MPa"), ("σs", "MPa")
    head += (mark("M, quasi-permanent"), "kN·m/m"), ("wk", "mm")
    yield Table(
        tr("Concrete in service, in the worst combination of each section"),
        (*_WHERE, *head),
        tuple((*_where(*each), *_in_service(*each)) for each in sections if each[1].characteristic),
    )
    yield Table(
        tr("Sets of bars"),
        (
            *((mark("Set"), ""), (mark("Bars"), ""), (mark("Chosen by"), "")),
            *((mark("Anchorage"), "m"), (mark("Start above the foot"), "m"), (mark("Lap"), "m")),
        ),
        tuple(_set(each, steel[each.key]) for each in sets if each.key in steel),
    )


def _set(each: BarSet, bars: Bars) -> Row:
    source = tr("the user") if each.imposed else tr("the design")
    lap = (bars.start, bars.lap) if bars.lap else (None, None)
    return set_name(each.key), each.described(bars), source, bars.anchorage or None, *lap


def _sections(sets: Sequence[BarSet], steel: Steel) -> Iterator[tuple[BarLayer, FaceEnvelope, Bars]]:
    """Those that some combination stretches."""
    uppers = {each.face.key: each for each in sets if isinstance(each, Upper) and each.key in steel}
    for each in sorted(sets, key=lambda each: (not each.key.startswith("stem"), "front" in each.key)):
        if isinstance(each, Across):
            yield from ((each.layer(steel), span, steel[each.key]) for span in each.spans if span.is_bent)
        elif isinstance(each, Face):
            upper = uppers.get(each.key)
            first = upper.first(steel) if upper else None
            lowest = upper.cuts[first].reach if upper and first is not None else float("inf")
            for demand in sorted(each.demands, key=lambda one: (one.cut.member, one.cut.reach)):
                if demand.is_bent:
                    yield each.layer, demand, steel[upper.key if upper and demand.cut.reach >= lowest else each.key]


def _where(layer: BarLayer, demand: FaceEnvelope, bars: Bars) -> Row:
    return f"{member_name(demand.cut.member)}, {layer.name}. {demand.cut.place}", str(bars)


def _worst(
    effects: Sequence[Effect], use: Callable[[FaceEnvelope, Effect, Bars], float], demand: FaceEnvelope, bars: Bars
) -> Effect | None:
    if len(effects) == 1:
        return effects[0]
    return max(effects, key=lambda each: use(demand, each, bars), default=None)


def _ultimate(layer: BarLayer, demand: FaceEnvelope, bars: Bars) -> Row:
    bent, sheared = _worst(demand.bending, layer.bending, demand, bars), _worst(demand.shear, layer.shear, demand, bars)
    assert bent
    shear = (sheared.size, layer.shear_resistance(demand, sheared, bars)) if sheared else (None, None)
    return demand.cut.thickness, bent.normal, bent.size, layer.moment_resistance(demand, bent, bars), *shear


def _in_service(layer: BarLayer, demand: FaceEnvelope, bars: Bars) -> Row:
    most, lasting = (
        _worst(demand.characteristic, layer.stress, demand, bars),
        _worst(demand.lasting, layer.cracking, demand, bars),
    )
    assert most
    at = layer.stresses(demand, most, bars)
    crack = (lasting.size, layer.crack(demand, lasting, bars).width * 1e3) if lasting else (None, None)
    return most.size, at.concrete / 1e3, at.steel / 1e3, *crack
