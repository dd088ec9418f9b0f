"""The check of one limit state: a design effect against a design resistance."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from soutwb.engine.results.ids import CheckId, StoredCheck
from soutwb.engine.results.labels import Name, Readable, Words, joined
from soutwb.engine.results.tables import Worksheet
from soutwb.language import language

Status = Literal["pass", "fail", "not-checked"]
_RANKS = {"pass": 0, "not-checked": 1, "fail": 2}
_JSON_KEYS = "id title combination case effect resistance unit utilisation status required rule formula reference"


@dataclass(frozen=True)
class Check(Readable):
    """An effect against a resistance that already includes its safety factor.

    The status follows from the numbers and cannot be set: only a finite effect within a positive resistance passes.
    """

    key: CheckId
    effect: float | None = None
    resistance: float | None = None
    unit: str = ""
    combination_id: Name = ""
    case_id: Name = ""
    """The id of the case whose forces the combination factors."""
    working: object = field(default="", compare=False)
    """The numbers that its formula and its steps are written from, or the reason why it was not made."""
    rests_on: object = field(default=None, compare=False, repr=False)
    """The numbers that its worksheets are written from, such as the forces of its combination."""
    source: Name = ""
    """The clause or the publication that it follows."""
    made: bool = True
    required: bool = True
    is_exceptional: bool = False
    """Whether it is made in an accident, an earthquake or the works, and so says nothing of the wall in use."""
    at_best: float | None = None
    """Where bars are chosen to suit: the utilisation with the heaviest that would be. Sizing steers by it."""
    rule: bool = False
    """Whether it is a rule of detailing, such as cover. One that is met tells nothing of the wall's margin."""
    station: float | None = None
    """On a panel, where it was made, if that is not the panel's worst station."""
    heading: Name = ""
    """Its title, where that of its id would not do."""

    title, formula, reference = Words("_title"), Words("working"), Words("source")
    combination, case = Words("combination_id"), Words("case_id")

    @property
    def id(self) -> str:
        return str(self.key.value)

    @property
    def _title(self) -> Name:
        return self.heading or self.key.label

    def steps(self) -> list[str]:
        """The arithmetic that the formula leaves out."""
        return self.written("steps", [self.working])

    def sheets(self) -> list[Worksheet]:
        return self.written("sheets", [self.rests_on])

    @property
    def utilisation(self) -> float | None:
        """The effect over the resistance; None if either is missing, or the resistance is not positive."""
        if self.effect is None or self.resistance is None or not 0 < self.resistance < math.inf:
            return None
        ratio = self.effect / self.resistance
        return max(ratio, 0.0) if math.isfinite(ratio) else None

    @property
    def status(self) -> Status:
        return self._status_at(self.utilisation)

    def _status_at(self, utilisation: float | None) -> Status:
        if not self.made:
            return "not-checked"
        return "pass" if utilisation is not None and utilisation <= 1 else "fail"

    @property
    def severity(self) -> tuple[int, float]:
        """What sorts checks from the most comfortable to the worst. A rule that is met comes before any other."""
        utilisation = self.utilisation
        rank = _RANKS[self._status_at(utilisation)]
        return rank, math.inf if utilisation is None else utilisation - (self.rule and not rank)

    def but(self, **changes: object) -> Check:
        """A copy with some fields changed, several times as fast as `dataclasses.replace` makes it."""
        assert changes.keys() <= vars(self).keys()
        changed = object.__new__(Check)
        vars(changed).update(vars(self), **changes)
        return changed

    def in_current_language(self) -> Check:
        """A check that was kept from an earlier analysis, to be read in the language of this one."""
        return self if self.language == language() else self.but(language=language())

    def under(self, place: Name) -> Check:
        """The check with a place before its combination, when it is made elsewhere than in the section shown."""
        return self.but(combination_id=joined(place, self.combination_id), case_id="")

    def as_dict(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in _JSON_KEYS.split()}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Check:
        """The check that a document keeps in its JSON."""
        names = {"combination_id": "combination", "case_id": "case", "working": "formula", "source": "reference"}
        names |= {name: name for name in ("effect", "resistance", "unit", "required", "rule")}
        given = {name: stored[key] for name, key in names.items()}
        return cls(StoredCheck(stored["id"], stored["title"]), made=stored["status"] != "not-checked", **given)


def governing(checks: Iterable[Check]) -> list[Check]:
    """The worst check of each id, in the order first met."""
    worst: dict[CheckId, tuple[tuple[int, float], Check]] = {}
    for check in checks:
        severity = check.severity
        if check.key not in worst or severity > worst[check.key][0]:
            worst[check.key] = severity, check
    return [check for _, check in worst.values()]
