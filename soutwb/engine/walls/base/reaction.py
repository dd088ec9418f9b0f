"""What the ground must give back under the base, in one combination."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from soutwb.engine.angles import cosd, sind
from soutwb.engine.mechanics.combinations import Combination
from soutwb.engine.results import roles
from soutwb.engine.results.cases import Force
from soutwb.engine.results.tables import Worksheet
from soutwb.engine.walls.base.force_table import force_table
from soutwb.engine.walls.common.body import Body
from soutwb.language import tr
from soutwb.model.polyline import Polyline

if TYPE_CHECKING:
    from soutwb.engine.walls.base.actions import CharacteristicActions


class Correction(NamedTuple):
    """What a family adds to the forces, with its lever arms. The vertical part counts for its moment alone."""

    name: str
    horizontal: float = 0.0
    height: float = 0.0
    vertical: float = 0.0
    arm: float = 0.0
    factor: float = 1.0


@dataclass(frozen=True)
class Reaction:
    body: Body
    combination: Combination
    vertical: float
    """Effective: after uplift."""
    horizontal: float
    """Towards the front."""
    resisting: float
    """Moment about the toe of weights, the thrust's vertical part and anchors."""
    driving: float
    """Moment about the toe of horizontal forces and couples, the net water pressure and uplift."""
    uplift: float = 0.0
    forces: Sequence[Force] = field(default=(), compare=False, repr=False)
    loads: CharacteristicActions | None = field(default=None, compare=False, repr=False)
    """Where the forces come from."""
    more: tuple[Correction, ...] = ()

    @classmethod
    def of(
        cls, body: Body, forces: Sequence[Force], combination: Combination, loads: CharacteristicActions | None = None
    ) -> Reaction:
        vertical = horizontal = resisting = driving = uplift = 0.0
        pivot, factors = body.pivot, combination.factors
        for force in forces:
            factor = factors.get(force.role, 0.0)
            vertical += factor * force.vertical
            horizontal += factor * force.horizontal
            holding = factor * force.vertical * (force.x - body.toe)
            tipping = factor * (force.horizontal * (force.level - pivot) + force.moment)
            if force.role in (roles.ANCHOR, roles.ANCHOR_LOSS):
                resisting += holding - tipping
            elif force.role == roles.UPLIFT:
                driving += tipping - holding
                uplift -= factor * force.vertical
            else:
                resisting += holding
                driving += tipping
        return cls(body, combination, vertical, horizontal, resisting, driving, uplift, forces, loads)

    def sheets(self) -> Iterator[Worksheet]:
        assert self.loads
        yield self.loads.origin
        yield force_table(self, self.loads.place)

    @cached_property
    def normal(self) -> float:
        return self.vertical * cosd(self.body.seat_tilt) + self.horizontal * sind(self.body.seat_tilt)

    @property
    def shear(self) -> float:
        """Along the base, towards the front."""
        return self.horizontal * cosd(self.body.seat_tilt) - self.vertical * sind(self.body.seat_tilt)

    @property
    def moment(self) -> float:
        """About the centre of the base, positive when it presses on the toe."""
        return self.normal * self.body.seat / 2 - (self.resisting - self.driving)

    @cached_property
    def eccentricity(self) -> float | None:
        """Along the base, positive towards the toe. None when the wall floats."""
        return self.moment / self.normal if self.normal > 1e-9 else None

    @cached_property
    def effective_width(self) -> float:
        """Meyerhof's B − 2e; zero when the resultant is off the base."""
        e = self.eccentricity
        width = 0.0 if e is None else self.body.seat - 2 * abs(e)
        return width if width > 1e-9 else 0.0

    @property
    def compressed_width(self) -> float:
        """Navier's."""
        return min(self.body.seat, 1.5 * self.effective_width)

    @cached_property
    def pressure(self) -> Polyline | None:
        """Navier's contact pressure along x, with no tension. None when nothing can balance the wall."""
        body, e, width = self.body, self.eccentricity, self.compressed_width
        if e is None or not width:
            return None
        mean, reach = self.normal / width, width * cosd(body.seat_tilt)
        if width == body.seat:
            swing = 6 * e / width
            return Polyline(((body.toe, mean * (1 + swing)), (body.heel, mean * (1 - swing))))
        if e > 0:
            return Polyline(((body.toe, 2 * mean), (body.toe + reach, 0.0)))
        return Polyline(((body.heel - reach, 0.0), (body.heel, 2 * mean)))

    def reference_pressure(self, rule: str) -> float | None:
        """The `greatest`, `navier`'s at three quarters of the compressed width, or `meyerhof`'s."""
        pressure = self.pressure
        if pressure is None:
            return None
        if rule == "meyerhof":
            return self.normal / self.effective_width
        return max(pressure.ys) if rule == "greatest" else (3 * max(pressure.ys) + min(pressure.ys)) / 4

    @property
    def why_unbalanced(self) -> str:
        if self.eccentricity is None:
            return tr("The wall floats: N′ = {normal:.2f} kN/m.", normal=self.normal)
        return tr(
            "The resultant leaves the base: |e| = {eccentricity:.3f} m, B/2 = {seat:.3f} m.",
            eccentricity=abs(self.eccentricity),
            seat=self.body.seat / 2,
        )
