"""The ground that holds an anchor: beyond the active wedge, as a block (Kranz), and at a deadman or a slab."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from soutwb.engine.angles import atand, cosd, sind, tand
from soutwb.engine.arrays import Array
from soutwb.engine.mechanics.pressure.coefficients import rankine_flattening
from soutwb.engine.mechanics.pressure.column import Column
from soutwb.engine.mechanics.pressure.face import Face
from soutwb.engine.mechanics.pressure.passive import passive_pressure
from soutwb.engine.results.checks import Check
from soutwb.engine.walls.common.site import SLACK
from soutwb.engine.walls.embedded.bending import Bending
from soutwb.engine.walls.embedded.sides import Side
from soutwb.engine.walls.embedded.staged_analysis import StageResult
from soutwb.engine.walls.embedded.water import BACK
from soutwb.language import mark, titled, tr
from soutwb.model import Anchor
from soutwb.model.polyline import Point, Polyline

_SLICES = 100
_STEEPEST = 80.0
"""The most that the soil's reaction on a slice leans from the vertical."""
_FAR = 1e3

_TITLES = {"anchor-free-length": mark("Anchor, free length"), "anchor-block": mark("Anchor, Kranz's block")}


def anchorage_checks(step: StageResult) -> Iterator[Check]:
    """From the point of zero shear. On a wall much longer than it needs to be, from the toe that it needs as well."""
    if all(rank >= len(step.site.project.anchors) for rank in step.phase.supports):
        return
    if step.forces is None:
        yield from (
            step.check(name, tr(title), working=step.why_no_forces, made=False) for name, title in _TITLES.items()
        )
        return
    deepest = step.forces.zero_shear
    foot = max(deepest, step.limit.toe) if step.limit else deepest
    yield from _Anchorage(step, step.forces, foot).checks()
    if foot > deepest + SLACK:
        yield from _Anchorage(step, step.forces, deepest).checks(blocks_only=True)


class _Anchorage:
    """The soil behind the wall in one step, under still water. Its slip planes start from the wall at `foot`."""

    def __init__(self, step: StageResult, forces: Bending, foot: float) -> None:
        self.step, self.forces, self.foot, self.back = step, forces, foot, step.loading.sides[BACK]
        project, self.ground = step.site.project, step.phase.back
        layers = step.site.designed(step.run.variant, project.layers)
        self.column = Column(layers, step.phase.water_back, project.water.unit_weight).without_overrides()
        self.anchors = {rank: project.anchors[rank] for rank in step.phase.supports if rank < len(project.anchors)}

    def checks(self, blocks_only: bool = False) -> Iterator[Check]:
        for rank, anchor in self.anchors.items():
            found = [self._block(rank, anchor)]
            if not blocks_only:
                found.append(self._free_length(anchor))
            if not blocks_only and anchor.type != "grouted":
                make = self._deadman if anchor.type == "deadman" else self._slab
                found.append(make(anchor, self.forces.supports[rank]))
            sheets = partial(self.step.sheets, self.step.model)
            yield from (
                replace(each, combination_id=f"{anchor.name}, {each.combination}", old_sheets=sheets) for each in found
            )

    def _along(self, anchor: Anchor, distance: float) -> Point:
        head = self.step.site.body.toe
        return head + distance * cosd(anchor.inclination), anchor.level - distance * sind(anchor.inclination)

    def _wedge(self, foot: Point, sense: int = 1) -> Polyline:
        """x by level on Rankine's active plane that rises from a point; with a sense of −1, on the passive one."""
        slope, (x, level) = max(*self.back.face.chords(self.back.face.height), 0.0), foot
        points = [(level, x)]
        for band, low, high in self.column.between(level, level + _FAR):
            phi = band.layer.friction_angle
            angle = 45 + phi / 2 - rankine_flattening(phi, min(slope, phi)) if sense > 0 else 45 - phi / 2
            x += sense * (high - low) / tand(angle)
            points.append((high, x))
        return Polyline(tuple(points))

    @cached_property
    def active_wedge(self) -> Polyline:
        return self._wedge((0.0, self.foot))

    def _free_length(self, anchor: Anchor) -> Check:
        wedge, head, working = self.active_wedge, self.step.site.body.toe, tr("to the active plane")
        reach = 0.0
        if anchor.type == "deadman":
            # The two wedges must not meet under the ground.
            x, level = self._along(anchor, anchor.free_length)
            surface = max(self.ground.cut(0.0, x).ys)
            reach = x - self._wedge((x, level - anchor.deadman_height / 2), -1).at(surface)
            needed = (wedge.at(surface) + reach - head) / cosd(anchor.inclination)
            leaves = surface
            working = tr("that keeps the deadman's passive wedge clear of the active plane")
        elif anchor.inclination:
            drop = tand(anchor.inclination)
            inside = wedge - Polyline(((anchor.level - _FAR * drop, head + _FAR), (anchor.level, head)))
            leaves = max(
                level for level, gap in inside.mapped(float, [0.0]).points if gap <= 1e-9 and level <= anchor.level
            )
            needed = (anchor.level - leaves) / sind(anchor.inclination)
        else:
            leaves, needed = anchor.level, wedge.at(anchor.level) - head
        formula = tr(
            "Length from the head {working}, which rises from {foot:+.2f}, ≤ free length",
            working=working,
            foot=self.foot,
        )
        return self.step.check(
            "anchor-free-length",
            tr(_TITLES["anchor-free-length"]),
            effect=needed,
            resistance=anchor.free_length,
            unit="m",
            working=formula,
            old_steps=partial(self._length_steps, anchor, leaves, reach, needed),
        )

    def _length_steps(self, anchor: Anchor, level: float, reach: float, needed: float) -> Iterator[str]:
        """`level` is where the active plane is met, and `reach` the width of a deadman's passive wedge."""
        wedge, head = self.active_wedge, self.step.site.body.toe
        pieces = pairwise(wedge.cut(self.foot, max(level, self.foot)).points)
        terms = " + ".join(
            f"{z1 - z0:.3f}/tan {atand(z1 - z0, x1 - x0):.2f}°" for (z0, x0), (z1, x1) in pieces if z1 > z0
        )
        at = tr("The active plane, at level {level:+.2f}", level=level)
        yield titled(at, f"x = Σ Δz/tan θ = {terms or 0} = {wedge.at(level):.3f} m")
        lengths = " + ".join(f"{each:.3f}" for each in (-head, wedge.at(level), reach) if each)
        yield f"L = ({lengths})/cos {anchor.inclination:g}° = {needed:.3f} m"

    def _smooth(self, x: float, bottom: float) -> Side:
        """The soil behind a vertical plane, with no friction on it."""
        design = replace(self.step.site.uncompacted, theory="rankine")
        return replace(self.back, face=Face(self.ground, x, bottom), column=self.column, design=design)

    def _push_behind(self, x: float, bottom: float, top: float = math.inf) -> float:
        return self._smooth(x, bottom).active.integral(bottom, top)[0] if self.ground.at(x) > bottom + 1e-6 else 0.0

    def _corner(self, anchor: Anchor) -> Point:
        """Where the slip plane ends: the middle of the bond, the foot of the deadman, or the middle of the slab."""
        x, level = self._along(anchor, anchor.free_length + (anchor.bond_length or 0.0) / 2)
        return x + (anchor.slab_length or 0.0) / 2, level - (anchor.deadman_height or 0.0) / 2

    def _block(self, rank: int, anchor: Anchor) -> Check:
        """Slices with horizontal forces between them, on the plane from the foot."""
        step, (end, level) = self.step, self._corner(anchor)
        rise, width = atand(level - self.foot, end), end / _SLICES
        xs = (np.arange(_SLICES) + 0.5) * width
        base = self.foot + xs * tand(rise)
        bands = np.searchsorted(-np.array(self.column.levels), -base)
        strengths = np.array([(band.layer.friction_angle, band.layer.cohesion) for band in self.column.bands])
        phi, cohesion = strengths[bands].T
        lean = np.radians(np.minimum(phi - rise, _STEEPEST))
        grip = np.tan(lean)
        soil = self._weights(xs, base) * width
        weights = soil + self._loads(xs, width, (grip < 0) | (xs < self.active_wedge.at(self.ground.at(0.0))))
        held = float(
            weights @ grip + (cohesion * (soil > 0) * np.cos(np.radians(phi)) / np.cos(lean)).sum() * width / cosd(rise)
        )
        wall, drag = self.forces.behind(self.foot)
        held -= drag * float(grip[0])
        behind, factor = self._push_behind(end, level), step.situation["anchor_block"]
        rows = [
            (
                1.0 if each == rank else self._share(other, end, level),
                self.forces.supports[each],
                max(1 + tand(other.inclination) * float(np.interp(self._corner(other)[0], xs, grip)), 0.0),
            )
            for each, other in self.anchors.items()
        ]
        pull = sum(map(math.prod, rows))

        def steps() -> Iterator[str]:
            terms = []
            for band in dict.fromkeys(bands.tolist()):
                inside, first = bands == band, int((bands == band).argmax())
                angle, length = f"({math.degrees(lean[first]):.2f}°)", (inside * (soil > 0)).sum() * width / cosd(rise)
                terms.append(f"{weights @ inside:.1f} × tan {angle}")
                if cohesion[first]:
                    terms.append(f"{cohesion[first]:.4g} × {length:.2f} × cos {phi[first]:.2f}°/cos {angle}")
            yield titled(
                tr("What the plane holds, layer by layer, less the wall's friction V"),
                f"Σ (W tan(φ − θ) + c l cos φ/cos(φ − θ)) − V tan(φ − θ) = {' + '.join(terms)} − {drag:.1f} × "
                f"({grip[0]:.4f}) = {held:.1f} kN/m, θ = {rise:.2f}°",
            )
            pulls = " + ".join(f"{share:.2f} × {force:.2f} × {more:.3f}" for share, force, more in rows)
            yield titled(tr("Each row, by its share in the block"), f"{pulls} = {pull:.1f} kN/m")

        return step.check(
            "anchor-block",
            tr(_TITLES["anchor-block"]),
            "4 §1.3",
            effect=step.factor * pull,
            resistance=(wall - behind + held) / factor,
            unit="kN/m",
            working=tr(
                "Plane from (0, {foot:+.2f}) to ({end:.2f}, {level:+.2f}), under {weight:.0f} kN/m: γ ΣTh (1 + "
                "tan α tan(φ − θ)) ≤ (wall's reaction − thrust behind + what the plane holds)/γR: {factor:g} × "
                "{pull:.1f} ≤ ({wall:.1f} − {behind:.1f} + {held:.1f})/{margin:g}",
                foot=self.foot,
                end=end,
                level=level,
                weight=weights.sum(),
                factor=step.factor,
                pull=pull,
                wall=wall,
                behind=behind,
                held=held,
                margin=factor,
            ),
            old_steps=steps,
        )

    def _weights(self, xs: Array, base: Array) -> Array:
        stress = self.column.stress_profile(min(self.foot, float(base.min())) - 1, max(self.ground.ys))
        surface = np.interp(xs, self.ground.xs, self.ground.ys)
        return np.maximum(np.interp(base, stress.xs, stress.ys) - np.interp(surface, stress.xs, stress.ys), 0.0)

    def _loads(self, xs: Array, width: float, harmful: Array) -> Array:
        """On each slice. A load that may be absent counts where it drives the block, or presses on the wall."""
        total = np.zeros_like(xs)
        for load in self.back.loads:
            patch = load.patch
            start, end, pressure = patch.strip(0.0)
            if patch.length < math.inf:
                pressure = patch.total / (end - start) / (patch.length + end / 2)
            on = pressure * np.clip(np.minimum(xs + width / 2, end) - np.maximum(xs - width / 2, start), 0, None)
            total += on if load.action == "permanent" and patch.length == math.inf else on * harmful
        return total

    def _share(self, other: Anchor, end: float, level: float) -> float:
        """How much of another row is anchored in the block, or in the active wedge behind it."""
        behind = self._wedge((end, level))
        points = [self._corner(other)]
        if other.type == "grouted":
            points = [
                self._along(other, other.free_length + other.bond_length * (each + 0.5) / 20) for each in range(20)
            ]
        inside = (z >= self.foot + (level - self.foot) * x / end if x <= end else x <= behind.at(z) for x, z in points)
        return sum(inside) / len(points)

    def _deadman(self, anchor: Anchor, pull: float) -> Check:
        """On its own area alone, with no wall friction, as nothing holds it down."""
        step, (x, level) = self.step, self._along(anchor, anchor.free_length)
        low, high = level - anchor.deadman_height / 2, level + anchor.deadman_height / 2
        share, smooth = (anchor.block_width or anchor.spacing) / anchor.spacing, self._smooth(x, low)
        front = passive_pressure(Face(self.ground.mirrored(), -x, low), smooth.column, smooth.design)
        passive, active = share * front.integral(low, high)[0], share * self._push_behind(x, low, high)
        return step.check(
            "deadman",
            tr("Deadman, passive resistance"),
            "4 §1.2.6",
            effect=step.factor * (pull + active),
            resistance=passive / step.passive_factor,
            unit="kN/m",
            working=tr(
                "γ (T + thrust) ≤ Bm/γR: {factor:g} × ({pull:.1f} + {active:.1f}) ≤ {passive:.1f}/{passive_factor:g}",
                factor=step.factor,
                pull=pull,
                active=active,
                passive=passive,
                passive_factor=step.passive_factor,
            ),
        )

    def _slab(self, anchor: Anchor, pull: float) -> Check:
        """On its underside alone, under the soil's weight less the rod's lift."""
        step, (x, level) = self.step, self._along(anchor, anchor.free_length)
        xs = x + anchor.slab_length * (np.arange(_SLICES) + 0.5) / _SLICES
        area = anchor.slab_length * (anchor.block_width or anchor.spacing) / anchor.spacing
        lift = step.factor * pull * tand(anchor.inclination)
        normal = area * float(self._weights(xs, np.full_like(xs, level)).mean()) - lift
        soil, factor = self.column.under(level).layer, step.situation["slab"]
        given = anchor.slab_friction_angle
        delta = (
            2 / 3 * soil.friction_angle
            if given is None
            else min(step.run.variant.strength.angle(given), soil.friction_angle)
        )
        grip, working = normal * tand(delta), f"N′ tan δ/γ = {normal:.1f} × tan {delta:.1f}°/{factor:g}"
        if not soil.friction_angle:
            grip = min(area * soil.cohesion, 0.4 * normal)
            working = f"min(A cu, 0.4 N′)/γ = min({area:.2f} × {soil.cohesion:g}, 0.4 × {normal:.1f})/{factor:g}"
        return step.check(
            "slab",
            tr("Anchor slab, sliding"),
            "4 §1.2.6",
            effect=step.factor * pull,
            resistance=grip / factor,
            unit="kN/m",
            working=f"γ T ≤ {working}",
        )
