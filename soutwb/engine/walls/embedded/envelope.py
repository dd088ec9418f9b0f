"""The design forces on the wall and its supports, over all the situations and stages."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from soutwb.engine.walls.common.anchors import Pull
from soutwb.engine.walls.embedded.bending import Bending
from soutwb.engine.walls.embedded.springs import horizontal_share
from soutwb.engine.walls.embedded.staged_analysis import StageResult
from soutwb.language import tr
from soutwb.model import Anchor


@dataclass(frozen=True)
class DesignForces:
    step: StageResult
    model: str
    forces: Bending
    """Still to be multiplied by the step's factor."""


class DesignEnvelope:
    def __init__(self, steps: Sequence[StageResult]) -> None:
        used = [step for step in steps if step.situation.concrete or step.situation.key == "service"]
        self.site = steps[0].site
        lacking = (
            step for step in used if step.forces is None and (step.situation.concrete or not self.site.no_springs)
        )
        self.why_none = next((step.why_no_forces for step in lacking), "")
        """If the forces of any stage are not known, no check that needs them is made."""
        every = [DesignForces(step, *each) for step in used for each in step.every_force]
        self.ultimate = [each for each in every if each.step.situation.concrete]
        # Limit equilibrium has no state of service: its forces before their factor stand for it, on the safe side.
        self.service = (
            every if self.site.no_springs else [each for each in every if each.step.situation.key == "service"]
        )

    def pulls(self, rank: int) -> tuple[Pull, Pull]:
        """The ultimate load and that in service, in one anchor or strut."""
        share, least = horizontal_share(self.site.project.supports[rank]), self.site.code.factor("anchor_load")
        support = self.site.project.supports[rank]
        per_support = f" × {support.spacing or 1:g}"
        per_support += f"/cos {support.inclination:g}°" if isinstance(support, Anchor) else ""

        def pull(each: DesignForces, is_factored: bool) -> Pull:
            step, force = each.step, each.forces.supports.get(rank, 0.0)
            numbers = step.factored(each.model, force) if is_factored else f"{force:.2f}"
            load = (step.factor if is_factored else 1.0) * force / share
            return Pull(load, step.combination, numbers + per_support, partial(step.sheets, each.model))

        service = [pull(each, False) for each in self.service if rank in each.forces.supports]
        if self.why_none or not service:
            reason = self.why_none or tr("It carries no load in any stage.")
            return Pull(None, reason), Pull(None, reason)
        usual = max(service, key=lambda each: (each[0], str(each[1])))
        ultimate = [pull(each, True) for each in self.ultimate]
        if not self.site.no_springs:
            times = f"{least:g} × "
            ultimate.append(
                Pull(least * (usual.load or 0.0), f"{times}{usual.source}", times + usual.working, usual.sheets)
            )
        return max(ultimate, key=lambda each: round(each.load or 0.0, 6)), usual
