"""The design forces on an embedded wall and on its supports, over all the situations and stages."""

from collections.abc import Sequence
from enum import Enum
from typing import NamedTuple

from soutwb.engine.mechanics.combinations import Term
from soutwb.engine.results.labels import Label, Name
from soutwb.engine.walls.common.anchors import SupportLoad
from soutwb.engine.walls.common.site import WaterLevel
from soutwb.engine.walls.common.states import Condition
from soutwb.engine.walls.embedded.bending import WallForces
from soutwb.engine.walls.embedded.load_cases import Staging
from soutwb.engine.walls.embedded.springs import horizontal_share
from soutwb.engine.walls.embedded.staged_analysis import StageResult, StageSolution, WallModel
from soutwb.model import Anchor

LoadText = Enum("LoadText", "UNFACTORED ON_STRUT ON_ANCHOR TIMES UNLOADED")
_PRECEDENCE = (
    *(Condition.ACCIDENTAL_LOADS, Term.AT_LOCK_OFF, Condition.DRAIN_BLOCKED, Condition.FLOOD, Staging.FAVOURABLE),
    *(WaterLevel.FREQUENT, WaterLevel.HIGH, Condition.LONG_TERM, WaterLevel.LOW, Term.ABSENT, Term.NO_SURCHARGE),
    *(Staging.OVER_DUG, Condition.SHORT_TERM, Staging.LATE_LOADS),
)
"""The labels of load cases. Of two cases that load a support equally, the one with the later label is named."""


class DesignForces(NamedTuple):
    """The forces of one stage by one model, still to be multiplied by the stage's factor."""

    stage: StageResult
    model: WallModel
    forces: WallForces


class DesignEnvelope:
    """The forces that the structure is designed for, at the ultimate limit state and in service."""

    def __init__(self, stages: Sequence[StageResult]) -> None:
        self.excavation = stages[0].excavation
        self.has_springs = not self.excavation.why_no_springs
        # Limit equilibrium has no state of service: its forces before their factor stand for it, on the safe side.
        used = [stage for stage in stages if stage.situation.structural or stage.situation.key == "service"]
        needed = used if self.has_springs else [stage for stage in used if stage.situation.structural]
        self.why_unknown: Name = next((stage.why_no_forces for stage in needed if stage.forces is None), "")
        """If the forces of any stage are not known, no check that needs them is made."""
        every = [DesignForces(stage, *solution) for stage in used for solution in stage.every_force]
        self.ultimate = [found for found in every if found.stage.situation.structural]
        self.service = [found for found in every if found.stage.situation.key == "service" or not self.has_springs]

    def support_loads(self, rank: int) -> tuple[SupportLoad | Name, SupportLoad | Name]:
        """The greatest ultimate load and the greatest in service, in one anchor or strut; or why they are not known."""
        loaded = [found for found in self.service if rank in found.forces.supports]
        if self.why_unknown or not loaded:
            reason = self.why_unknown or Label(LoadText.UNLOADED)
            return reason, reason
        share = horizontal_share(self.excavation.project.supports[rank])

        def design_load(found: DesignForces) -> float:
            return round(found.stage.factor * found.forces.supports.get(rank, 0.0) / share, 6)

        in_service = max(loaded, key=lambda found: (found.forces.supports[rank] / share, _precedence(found.stage)))
        service = self._load(rank, in_service, is_factored=False)
        ultimate = self._load(rank, max(self.ultimate, key=design_load), is_factored=True)
        factor = self.excavation.code.factor("anchor_load")
        if self.has_springs and round(factor * service.force, 6) > round(ultimate.force, 6):
            combination = Label(LoadText.TIMES, factor=factor, of=service.combination)
            arithmetic = Label(LoadText.TIMES, factor=factor, of=service.arithmetic)
            ultimate = service._replace(force=factor * service.force, combination=combination, arithmetic=arithmetic)
        return ultimate, service

    def _load(self, rank: int, found: DesignForces, is_factored: bool) -> SupportLoad:
        """The load along one support, from the horizontal force of its row per metre of wall."""
        stage, model, forces = found
        support, per_metre = self.excavation.project.supports[rank], forces.supports.get(rank, 0.0)
        row = stage.design_value(model, per_metre) if is_factored else Label(LoadText.UNFACTORED, force=per_metre)
        if isinstance(support, Anchor):
            arithmetic = Label(LoadText.ON_ANCHOR, row=row, spacing=support.spacing, inclination=support.inclination)
        else:
            arithmetic = Label(LoadText.ON_STRUT, row=row, spacing=support.spacing or 1)
        force = (stage.factor if is_factored else 1.0) * per_metre / horizontal_share(support)
        return SupportLoad(support.name, force, stage.combination, arithmetic, StageSolution(stage, model))


def _precedence(stage: StageResult) -> tuple[object, ...]:
    """What decides between equal loads, in any language: the situation, the later stage, then the labels."""
    labels = [(_PRECEDENCE.index(label.id), *label.figures.values()) for label in stage.labels]
    return stage.situation.name, stage.index, labels
