"""The earth pressures written out, for a checker to find them again by hand."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from soutwb.engine.angles import atand, cosd, tand
from soutwb.engine.mechanics.pressure import coefficients as k
from soutwb.engine.mechanics.pressure.active import Thrust
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.face import LONG_SLOPE, Face
from soutwb.engine.mechanics.pressure.loads import GroundLoad, uniform
from soutwb.engine.mechanics.pressure.passive import passive_friction, passive_ground, passive_pressure, passive_terms
from soutwb.engine.mechanics.pressure.theories import CURVED, WITH_WALL_FRICTION
from soutwb.engine.mechanics.pressure.wedge import Quake
from soutwb.engine.results.tables import Table, Worksheet
from soutwb.engine.working.formats import degrees
from soutwb.language import mark, titled, tr
from soutwb.model import Design, Layer
from soutwb.model.polyline import Polyline

_MOST_LEVELS = 20
_CURVED = {
    "caquot-kerisel": mark(
        "{coefficient}, from Boussinesq's equations solved numerically. Compare it with the tables of Caquot and "
        "Kérisel, times cos δ."
    ),
    "ec7-annex-c": mark("{coefficient}, by the closed form of EN 1997-1 annex C."),
}
_LOCAL = {
    "caquot": mark(
        "by Caquot, p = Kq q from a depth of a tan φ down to (a + b) tan(45° + φ/2), under the level of the load"
    ),
    "krey": mark(
        "by Krey, a triangle of force Q tan(45° − φ/2), with its peak at a depth of a tan φ and its end at "
        "(a + b) tan(45° + φ/2)"
    ),
    "boussinesq": mark("twice Boussinesq's horizontal stress, summed numerically over the load"),
    "culmann": mark("what it adds to the trial wedges, found numerically"),
}


def _angle(angle: float) -> str:
    return f"({degrees(angle)})" if round(angle, 2) < 0 else degrees(angle)


def _layers(column: Column, low: float, high: float) -> dict[int, Layer]:
    return {band.index: band.layer for band, _, _ in reversed(list(column.between(low, high)))}


def _soil(layer: Layer, **angles: float) -> str:
    given = [f"φ = {degrees(layer.friction_angle)}", f"c = {layer.cohesion:.4g} kPa"]
    return titled(layer.name, ", ".join([*given, *(f"{name} = {degrees(each)}" for name, each in angles.items())]))


def _rankine(name: str, phi: float, beta: float, value: float) -> str:
    less, more = ("−", "+") if name == "Ka" else ("+", "−")
    if not round(beta, 2):
        return f"{name} = tan²(45° {less} φ/2) = tan²(45° {less} {degrees(phi)}/2) = {value:.4f}"
    form = "cos² {0} × (cos {0} " + less + " {1})/(cos {0} " + more + " {1})"
    root, slope = math.sqrt(max(cosd(beta) ** 2 - cosd(phi) ** 2, 0.0)), _angle(beta)
    return (
        f"r = √(cos² β − cos² φ) = √(cos² {slope} − cos² {degrees(phi)}) = {root:.4f}; "
        f"{name} = {form.format('β', 'r')} = {form.format(slope, f'{root:.4f}')} = {value:.4f}"
    )


def _coulomb(phi: float, delta: float, beta: float, lean: float, name: str = "Ka") -> str:
    form = "(cos {}/(cos {} × (1 + √(sin {} × sin {}/(cos {} × cos {})))))²"
    symbols = form.format("(φ − λ)", "λ", "(φ + δ)", "(φ − β)", "(λ + δ)", "(β − λ)")
    numbers = form.format(*map(_angle, (phi - lean, lean, phi + delta, phi - beta, lean + delta, beta - lean)))
    return f"{name} = {symbols} = {numbers} = {k.coulomb_active(phi, delta, beta, lean):.4f}"


def active_steps(thrust: Thrust, top: float, loads: Sequence[GroundLoad]) -> Iterator[str]:
    """Each layer's coefficients on a face, up to the level `top`."""
    face, theory, used = thrust.face, thrust.design.theory, thrust.pressure(uniform(loads)).coefficients
    for index, layer in _layers(thrust.column, face.bottom, min(top, face.top)).items():
        phi, beta, delta, terms = layer.friction_angle, thrust.slope(layer), thrust.friction(layer), thrust.terms(layer)
        yield _soil(layer, β=beta, δ=delta, λ=face.lean)
        if thrust.heel and theory in WITH_WALL_FRICTION:
            yield from _leaning(thrust, layer)
        if layer.ka is not None:
            yield tr("{coefficient}, from the layer's given value.", coefficient=f"Ka = {layer.ka:.4f}")
        elif theory == "at-rest":
            rise, angle = degrees(max(*face.chords(LONG_SLOPE * face.height), 0.0)), degrees(phi)
            yield (
                f"Ka = K0 = min((1 − sin φ) OCR^(sin φ), Kp) (1 + sin β) = min((1 − sin {angle}) × "
                f"{layer.overconsolidation_ratio:.4g}^(sin {angle}), {k.rankine_passive(phi):.3f}) × (1 + sin {rise}) "
                f"= {terms.weight:.4f}"
            )
        elif theory in CURVED:
            yield tr(_CURVED[theory], coefficient=f"Ka = {terms.weight:.4f}")
            yield _coulomb(phi, delta, beta, face.lean, "Ka(Coulomb)")
        elif theory in WITH_WALL_FRICTION:
            yield _coulomb(phi, delta, beta, face.lean)
        else:
            yield _rankine("Ka", phi, beta, terms.weight)
        is_computed = layer.ka is None and theory != "at-rest"
        if used.get(index) is None or (is_computed and theory == "culmann"):
            yield tr(
                "In this layer the pressure comes from trial wedges on the real ground line, found numerically. The "
                "coefficient is for comparison, and the table gives what is used."
            )
        elif is_computed and theory == "rankine" and layer.cohesion and beta:
            yield tr("With cohesion under a slope, p is read from Mohr's circle; the table gives it.")
        else:
            relief = f" − {terms.cohesion:.4f} × {layer.cohesion:.4g}" if layer.cohesion * terms.cohesion else ""
            yield f"p = Ka σ′v + Kq q − Kc c = {terms.weight:.4f} σ′v + {terms.surcharge:.4f} q{relief}, p ≥ 0"


def _leaning(thrust: Thrust, layer: Layer) -> Iterator[str]:
    """On a plane through the soil."""
    assert thrust.heel
    (distance, height), phi = thrust.heel, layer.friction_angle
    slope, on_wall = min(max(thrust.face.least_slope, -phi), phi), replace(thrust, heel=None).friction(layer)
    zone = height * tand(45 - phi / 2 - k.rankine_flattening(phi, slope))
    if distance < zone and on_wall > slope:
        numbers = f"{_angle(slope)} + ({degrees(on_wall)} − {_angle(slope)}) × (1 − {distance:.3f}/{zone:.3f})²"
        yield titled(
            tr("At b from a wall of friction δ0, short of Rankine's zone at L"),
            f"δ = β + (δ0 − β) (1 − b/L)² = {numbers} = {thrust.friction(layer):.2f}°",
        )


def load_steps(loads: Sequence[GroundLoad], thrust: Thrust) -> Iterator[str]:
    face, phi = thrust.face, min(thrust.friction_angles)
    for load in loads:
        patch = load.patch.between(face.x, math.inf)
        if load.is_endless:
            yield titled(load.name, f"q = {load.patch.pressure:.4g} kPa")
        elif patch:
            sizes = [f"a = {patch.start - face.x:.2f} m"]
            sizes += [f"b = {patch.end - patch.start:.2f} m"] * (patch.end < math.inf)
            sizes += [f"q = {patch.pressure:.4g} kPa"] * bool(patch.pressure)
            if patch.length < math.inf:
                sizes += [f"Q = {patch.total:.4g} kN", f"L = {patch.length:.2f} m"]
            elif patch.end < math.inf:
                sizes.append(f"Q = {patch.total:.4g} kN/m")
            yield f"{titled(load.name, ', '.join(sizes))}, {tr(_LOCAL[load.method])}."
            if load.method == "krey":
                force, unit = patch.total * tand(45 - phi / 2), "kN" if patch.length < math.inf else "kN/m"
                yield f"Q tan(45° − φ/2) = {patch.total:.4g} × tan {degrees(45 - phi / 2)} = {force:.2f} {unit}"


def passive_steps(face: Face, column: Column, design: Design) -> Iterator[str]:
    for layer in _layers(column, face.bottom, face.top).values():
        phi, slope = layer.friction_angle, passive_ground(face, layer)[0]
        beta, delta = min(max(slope, -phi), phi), passive_friction(layer, design) * phi
        kp, relief = passive_terms(layer, slope, design)
        yield _soil(layer, β=beta, δ=delta)
        if layer.kp is not None:
            yield tr("{coefficient}, from the layer's given value.", coefficient=f"Kp = {kp:.4f}")
        elif design.theory in CURVED:
            yield tr(_CURVED[design.theory], coefficient=f"Kp = {kp:.4f}")
        elif design.theory in WITH_WALL_FRICTION:
            form = "(cos {}/(1 − √(sin {} × sin {}/(cos {} × cos {}))))²"
            numbers = form.format(*map(_angle, (phi, phi + delta, phi + beta, delta, beta)))
            yield f"Kp = {form.format('φ', '(φ + δ)', '(φ + β)', 'δ', 'β')} = {numbers} = {kp:.4f}"
        else:
            yield _rankine("Kp", phi, beta, kp)
        yield f"p = Kp σ′v + Kc c = {kp:.4f} σ′v" + f" + {relief:.4f} × {layer.cohesion:.4g}" * bool(layer.cohesion)


def passive_sheet(
    face: Face, column: Column, design: Design, quake: Quake | None, greatest_kp: float | None = None
) -> Worksheet:
    pressure, steps = passive_pressure(face, column, design, quake, greatest_kp), [*passive_steps(face, column, design)]
    if quake:
        steps.append(tr("In the earthquake, Kp is no more than Mononobe and Okabe's, with no wall friction."))
    if greatest_kp is not None:
        steps.append(tr("The code limits Kp to {most:g}, and counts no cohesion.", most=greatest_kp))
    columns = ("σ′v", column.stress_profile(face.bottom, face.top)), ("p", pressure)
    table = by_level(tr("Horizontal passive pressure"), columns, face.bottom, face.top)
    title = tr("Passive pressure from level {top:+.2f} to {bottom:+.2f}", top=face.top, bottom=face.bottom)
    force = titled(tr("Area of the diagram"), f"P = {pressure.resultant()[0]:.2f} kN/m")
    return Worksheet(titled(title, tr("earthquake")) if quake else title, (*steps, table, force))


def seismic_steps(thrust: Thrust, top: float, surcharge: float, quake: Quake) -> Iterator[str]:
    """Mononobe and Okabe's coefficient, at the middle of each band."""
    face, column = thrust.face, thrust.column
    for band, low, high in reversed(list(column.between(face.bottom, min(top, face.top)))):
        level, phi = (low + high) / 2, band.layer.friction_angle
        beta, delta, lean = thrust.slope(band.layer), thrust.friction(band.layer), face.lean
        shaken = surcharge + sum(quake.shaken(each) * (b - a) for each, a, b in column.between(level, face.top))
        stress = surcharge + column.effective_stress(level, face.top)
        theta = atand(quake.kh * shaken, (1 + quake.kv) * stress)
        if theta + delta + lean < 85:
            yield tr("{layer}, at level {level:+.2f}", layer=band.layer.name, level=level) + (
                f"; tan θ = kh σv/((1 + kv) σ′v) = {quake.kh:g} × {shaken:.2f}/({1 + quake.kv:g} × {stress:.2f}) = "
                f"{tand(theta):.4f}, θ = {degrees(theta)}"
            )
            form = "(cos {}/(cos {} × (1 + √(sin {} × sin {}/(cos {} × cos {})))))² × cos {}/(cos {} × cos {})"
            shaking, static = k.mononobe_okabe(phi, delta, theta, beta, lean), k.coulomb_active(phi, delta, beta, lean)
            tilt, first = lean + delta + theta, "(φ − λ − θ)"
            symbols = first, "λ", "(φ + δ)", "(φ − β − θ)", "(λ + δ + θ)", "(β − λ)", "(λ + δ)", "θ", "(λ + δ + θ)"
            angles = phi - lean - theta, lean, phi + delta, max(phi - beta - theta, 0), tilt, beta - lean, lean + delta
            numbers = form.format(*map(_angle, (*angles, theta, tilt)))
            yield (f"Kae = {form.format(*symbols)} = {numbers} = {shaking:.4f}; Ka(Coulomb) = {static:.4f}")
            numbers = f"({1 + quake.kv:g} × {shaking:.4f} − {static:.4f}) × {stress:.2f} × {high - low:.3f}"
            force = ((1 + quake.kv) * shaking - static) * stress * (high - low)
            yield f"ΔP ≈ ((1 + kv) Kae − Ka) (σ′v + q) h = {numbers} = {force:.2f} kN/m"


def by_level(title: str, columns: Sequence[tuple[str, Polyline]], low: float, high: float) -> Table:
    """From the top down, at each break. A jump has two rows. Of very many, the jumps and some others are kept."""
    levels = sorted({low, high, *(z for _, line in columns for z in line.xs if low < z < high)}, reverse=True)

    def rows_at(level: float) -> list[tuple[float, ...]]:
        above = [line.at(level) if line.xs[0] <= level < line.xs[-1] else 0.0 for _, line in columns]
        below = [line.before(level) if line.xs[0] < level <= line.xs[-1] else 0.0 for _, line in columns]
        jumps = max(abs(a - b) for a, b in zip(above, below, strict=True)) > 5e-3
        sides = [below] if level == high else [above] if level == low or not jumps else [above, below]
        return [(level, *each) for each in sides]

    found, step = list(map(rows_at, levels)), math.ceil(len(levels) / _MOST_LEVELS)
    kept = (rows for rank, rows in enumerate(found) if len(rows) > 1 or not rank % step or rank == len(found) - 1)
    rows = {tuple(round(each, 3) for each in row): row for rows in kept for row in rows}
    how = tr("straight between the rows") if step == 1 else tr("one break in {step}", step=step)
    head = (mark("Level"), "m"), *((name, "kPa") for name, _ in columns)
    return Table(f"{title}, {how}", head, tuple(rows.values()))
