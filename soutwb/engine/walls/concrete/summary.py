"""The summary of a design for the note: the sets of bars, and the worst combination of each stretched section."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from soutwb.engine.reinforcement.envelope import Effect, FaceEnvelope
from soutwb.engine.reinforcement.layer import BarLayer
from soutwb.engine.reinforcement.rules import ratio
from soutwb.engine.reinforcement.sets import BarSetDesign, Steel
from soutwb.engine.results.bars import Bars, BarSetId, FaceId
from soutwb.engine.results.ids import SectionCheck
from soutwb.engine.results.labels import Name
from soutwb.engine.walls.concrete.bar_sets import DistributionBars, FaceSet, MainBars, UpperBars


class StretchedSection(NamedTuple):
    """A section at which a face is in tension, with the bars that it has there."""

    layer: BarLayer
    envelope: FaceEnvelope
    row: int
    bars: Bars

    def worst(self, kind: SectionCheck) -> Effect | None:
        """The effect that governs one kind of check."""
        effects = self.envelope.effects.get(kind, {}).get(self.row, [])
        return max(effects, key=lambda effect: ratio(*self.layer.verified(kind, self.bars, effect)), default=None)


class DesignSummary(NamedTuple):
    """The figures that the tables of a reinforced wall are written from."""

    sections: Sequence[StretchedSection]
    sets: Sequence[tuple[BarSetId, Name, bool, Bars]]
    """The id of each set, its description, whether it is imposed, and its bars."""

    @classmethod
    def of(cls, sets: Sequence[BarSetDesign], steel: Steel) -> "DesignSummary":
        given = ((bar_set, steel[bar_set.id]) for bar_set in sets if bar_set.id in steel)
        listed = [(bar_set.id, bar_set.described(bars), bool(bar_set.imposed), bars) for bar_set, bars in given]
        return cls(list(_stretched([bar_set for bar_set in sets if isinstance(bar_set, FaceSet)], steel)), listed)


def _stretched(sets: Sequence[FaceSet], steel: Steel) -> Iterator[StretchedSection]:
    """The sections in tension. The stem's come first, and a front face comes after the others."""
    uppers = {bar_set.main_id: bar_set for bar_set in sets if isinstance(bar_set, UpperBars)}
    for bar_set in sorted(sets, key=lambda bars: (not bars.element.is_wall, bars.face.side is FaceId.FRONT)):
        face = bar_set.face
        if isinstance(bar_set, DistributionBars):
            for row in face.spans_in_tension:
                yield StretchedSection(bar_set.table(steel).layer, face.span_envelope, row, steel[bar_set.id])
        elif isinstance(bar_set, MainBars):
            sections, upper = face.element.forces.sections, uppers.get(bar_set.main_id)
            served = upper.served(steel) if upper else []
            in_order = sorted((sections[row].member.value, sections[row].reach, row) for row in face.in_tension)
            for _, reach, row in in_order:
                key = upper.id if upper and served and reach >= sections[served[0]].reach else bar_set.id
                yield StretchedSection(face.layer, face.envelope, row, steel[key])
