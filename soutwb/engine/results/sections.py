"""What an analysis returns. The records describe themselves, so views and exports need know no wall family."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from soutwb.engine.results.bars import Bars as Bars
from soutwb.engine.results.members import Member
from soutwb.engine.results.roles import WEIGHT, Role
from soutwb.language import tr
from soutwb.model import Project
from soutwb.model.polyline import Point, Polyline
from soutwb.version import FORMAT

Status = Literal["pass", "fail", "not-checked"]
Verdict = Literal["pass", "fail", "incomplete"]


class Worksheet(NamedTuple):
    """Working that several checks may rest on, such as the forces of a combination. Texts are steps."""

    title: str
    parts: tuple[str | Table, ...]


Steps = Callable[[], Iterable[str]]
Sheets = Callable[[], Iterable[Worksheet]]
"""Both are written only when a note asks for them, so they cost the analysis nothing."""


@dataclass(frozen=True, kw_only=True)
class Check:
    """An effect against a resistance that already includes its safety factor.

    The status follows from the numbers and cannot be set: only a finite effect within a positive resistance passes.
    """

    id: str
    title: str
    combination: str = ""
    case: str = ""
    """The name of the case whose forces the combination factors."""
    effect: float | None = None
    resistance: float | None = None
    unit: str = ""
    formula: str = ""
    """The working with the numbers put in, or the reason why there is none."""
    reference: str = ""
    made: bool = True
    required: bool = True
    at_best: float | None = None
    """Where bars are chosen to suit: the utilisation with the heaviest that would be. Sizing steers by it."""
    rule: bool = False
    """Whether it is a rule of detailing, such as cover. One that is met tells nothing of the wall's margin."""
    steps: Steps | None = field(default=None, compare=False, repr=False)
    """The arithmetic that the formula leaves out."""
    sheets: Sheets | None = field(default=None, compare=False, repr=False)
    station: float | None = None
    """On a panel, where it was made, if that is not the panel's worst station."""

    @property
    def utilisation(self) -> float | None:
        if self.effect is None or self.resistance is None or not 0 < self.resistance < math.inf:
            return None
        ratio = self.effect / self.resistance
        return max(ratio, 0.0) if math.isfinite(ratio) else None

    @property
    def status(self) -> Status:
        if not self.made:
            return "not-checked"
        return "pass" if (use := self.utilisation) is not None and use <= 1 else "fail"

    @property
    def severity(self) -> tuple[int, float]:
        """Sorts checks from the most comfortable to the worst."""
        rank, use = ("pass", "not-checked", "fail").index(self.status), self.utilisation
        return rank, math.inf if use is None else use - (self.rule and not rank)

    def but(self, **changes: object) -> Check:
        """As `replace`, which takes several times as long to set every field again."""
        assert changes.keys() <= vars(self).keys()
        changed = object.__new__(Check)
        vars(changed).update(vars(self), **changes)
        return changed

    def under(self, label: str) -> Check:
        """As it was made somewhere else than the section whose cases are shown."""
        return replace(self, combination=", ".join(filter(None, (label, self.combination))), case="")

    def as_dict(self) -> dict[str, Any]:
        keys = "id title combination case effect resistance unit utilisation status required rule formula reference"
        return {key: getattr(self, key) for key in keys.split()}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Check:
        given = {key: value for key, value in stored.items() if key not in ("status", "utilisation")}
        return cls(**given, made=stored["status"] != "not-checked")


def governing(checks: Iterable[Check]) -> list[Check]:
    """The worst check of each id, in the order first met."""
    worst: dict[str, Check] = {}
    for check in checks:
        if check.id not in worst or check.severity > worst[check.id].severity:
            worst[check.id] = check
    return list(worst.values())


@dataclass(frozen=True, kw_only=True)
class Force:
    """An unfactored force per metre of wall: `horizontal` towards the front at `level`, `vertical` downwards at `x`."""

    name: str
    role: Role = WEIGHT
    horizontal: float = 0.0
    level: float = 0.0
    vertical: float = 0.0
    x: float = 0.0
    moment: float = 0.0
    """A couple that tips the wall towards the front."""
    spread: Polyline | None = None
    """The vertical part as a pressure along x, unless it is a point load."""
    nature: Literal["", "inertia", "seismic increase", "cell fill"] = ""
    """Tells apart the forces that some checks treat in their own way. The name is only for the reader."""


@dataclass(frozen=True, kw_only=True)
class Diagram:
    """A pressure by level on a vertical plane at x = `origin`, or by x under a base at level `origin`.

    One that is `beside` the wall is a force or a displacement by level, positive towards the front.
    """

    id: str
    title: str
    side: Literal["back", "front", "base", "beside"]
    origin: float
    profile: Polyline
    unit: str = "kPa"
    envelope: tuple[Polyline, ...] = ()
    """The least and the greatest over all the stages."""


@dataclass(frozen=True)
class Trace:
    """A line in the section, such as a slip surface or a line of thrust."""

    id: str
    title: str
    points: tuple[Point, ...]
    label: str = ""


@dataclass(frozen=True)
class Table:
    """Results by joint, layer, lift or slice."""

    title: str
    head: tuple[tuple[str, str], ...]
    """The heading and the unit of each column; `%` is that of a utilisation.

    Headings are marked, and translated where they are shown: they also name IFC properties, which stay English.
    """
    rows: tuple[tuple[str | float | None, ...], ...]
    summed: tuple[int, ...] = ()
    """The columns that are shown with their total."""

    def as_dict(self) -> dict[str, Any]:
        head = [{"title": tr(title), "unit": "" if unit == "%" else unit} for title, unit in self.head]
        return {"title": self.title, "columns": head, "rows": [list(row) for row in self.rows]}


def cell(check: Check | None) -> str | float | None:
    """A check's utilisation for a table, or its status where it has none."""
    if check is None:
        return None
    if check.utilisation is None:
        return tr("fail") if check.made else tr("not checked")
    return check.utilisation


def heaviest(designs: Iterable[Mapping[str, Bars]]) -> dict[str, Bars]:
    """For each face, the bars of the design that has most there."""
    steel: dict[str, Bars] = {}
    for name, bars in (each for design in designs for each in design.items()):
        steel[name] = max(steel.get(name, bars), bars, key=lambda each: each.area)
    return steel


@dataclass(frozen=True)
class Value:
    """One named result. `key` is its dotted path in the JSON; `value` is None where it does not exist."""

    key: str
    title: str
    value: float | None
    unit: str = ""
    label: str = ""
    """A short name, for a value that is shown beside the diagrams."""
    heading: str = ""
    """A short name, for a value that is listed for every case."""


def coefficient_values(index: int, layer: str, ka: float | None, kp: float | None, kh: float | None) -> list[Value]:
    return [
        Value(f"coefficients.{index}.ka", tr("Horizontal coefficient behind, {layer}", layer=layer), ka),
        Value(f"coefficients.{index}.kp", tr("Horizontal passive coefficient, {layer}", layer=layer), kp),
        Value(f"coefficients.{index}.kh", tr("Reaction modulus, {layer}", layer=layer), kh, "kN/m³"),
    ]


def _nested(values: Iterable[Value]) -> dict[str, Any]:
    tree: dict[str, Any] = {}
    for value in values:
        group, *index, name = value.key.split(".")
        if name.isdecimal():
            tree.setdefault(group, {}).setdefault(index[0], []).append(value.value)
        elif index:
            rows = tree.setdefault(group, [])
            rows += [{} for _ in range(int(index[0]) + 1 - len(rows))]
            rows[int(index[0])][name] = value.value
        else:
            tree.setdefault(group, {})[name] = value.value
    return tree


def stage_name(number: int) -> str:
    """It starts the name of each case of the stage."""
    return tr("stage {number}", number=number)


class TemporaryWorks(NamedTuple):
    """The works, for a case that comes before their end but is no stage of the project."""

    back: Polyline
    front: Polyline
    lowest: float | None = None
    """For a wall that is built downwards, the level that it has reached."""


@dataclass(frozen=True, kw_only=True)
class Case:
    """The unfactored forces in one state of the ground, the water and the loads."""

    name: str
    values: tuple[Value, ...]
    forces: tuple[Force, ...] = ()
    diagrams: tuple[Diagram, ...] = ()
    arrows: tuple[Force, ...] = ()
    """The forces to draw that are no diagram's resultant."""
    traces: tuple[Trace, ...] = ()
    tables: tuple[Table, ...] = ()
    works: TemporaryWorks | None = None
    stage: int = 0
    """From 1, for a wall that is built in stages."""
    remark: str = ""
    """What the diagrams show, where they are not the unfactored pressures."""
    sheets: Sheets | None = field(default=None, compare=False, repr=False)
    combined: Callable[[str], Iterable[Worksheet]] | None = field(default=None, compare=False, repr=False)
    """By the name of a combination, the sheets for a check of this case that has none of its own."""

    @property
    def results(self) -> dict[str, Any]:
        return _nested(self.values)

    @property
    def name_in_stage(self) -> str:
        return self.name.removeprefix(f"{stage_name(self.stage)}, ")

    def as_dict(self) -> dict[str, Any]:
        return {"name": self.name, "stage": self.stage or None, "results": self.results}


class PanelSpan(NamedTuple):
    """The place of a panel on a long wall."""

    panel: int
    start: float
    end: float
    station: float
    """The worst, which the values and the diagrams are for."""


@dataclass(frozen=True, kw_only=True)
class Section:
    """The results of one cross-section, per metre of wall. The checks and the bars of a panel cover all its length."""

    name: str
    values: tuple[Value, ...]
    checks: tuple[Check, ...]
    cases: tuple[Case, ...]
    """The first is that of the values, unless they cover several stages."""
    steel: Mapping[str, Bars]
    members: tuple[Member, ...] = ()
    """Of a reinforced concrete wall on a footing."""
    reinforcing: tuple[Any, ...] = field(default=(), compare=False, repr=False)
    """What its bars were designed for, so that they can be designed again together with another section's.
    The finished results of a straight wall have none."""
    slips: tuple[Case, ...] = ()
    """The critical slip surfaces, the worst first. Each one's first trace is the surface."""
    tables: tuple[Table, ...] = ()
    span: PanelSpan | None = None
    project: Project | None = None
    """The straight wall of this section. A panel that is all off its terrain has none."""
    warnings: tuple[str, ...] = ()
    """A panel's own."""

    @property
    def verdict(self) -> Verdict:
        checks = governing(self.checks)
        if any(check.status == "fail" for check in checks):
            return "fail"
        required = [check.status for check in self.checks if check.required]
        return "pass" if required and "not-checked" not in required else "incomplete"

    @property
    def worst(self) -> Check:
        """The check that the verdict comes from."""
        return max(self.checks, key=lambda check: (check.required or check.made, check.severity))

    @property
    def results(self) -> dict[str, Any]:
        """The values nested as in the JSON: `results["sliding"]["factor"]`."""
        return _nested(self.values)

    def as_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "verdict": self.verdict,
            "utilisation": self.worst.utilisation,
            **(self.span._asdict() | {"warnings": list(self.warnings)} if self.span else {}),
            "results": self.results,
            "checks": [check.as_dict() for check in self.checks],
            "cases": [case.as_dict() for case in self.cases],
            "slips": [
                case.as_dict() | {"points": [list(each) for each in case.traces[0].points]} for case in self.slips
            ],
            "tables": [table.as_dict() for table in self.tables],
        }


@dataclass(frozen=True)
class FactorSet:
    """The factors of one situation that was checked."""

    key: str
    name: str
    factors: Mapping[str, float]
    overridden: frozenset[str]
    lasting: bool
    """Whether variable loads act with their lasting share only."""


@dataclass(frozen=True)
class Basis:
    """What the checks were made with."""

    code: str
    theory: str
    situations: tuple[FactorSet, ...]
    left_out: str
    """What no check covers."""


@dataclass(frozen=True)
class Results:
    sections: tuple[Section, ...]
    warnings: tuple[str, ...]
    basis: Basis
    name: str = ""

    @property
    def checks(self) -> list[Check]:
        """The governing check of each kind, over all sections and combinations."""
        return governing(
            check.under(section.name) if section.span else check
            for section in self.sections
            for check in governing(section.checks)
        )

    @property
    def verdict(self) -> Verdict:
        verdicts = {section.verdict for section in self.sections}
        return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "incomplete"

    @property
    def worst(self) -> Section:
        return max(self.sections, key=lambda section: section.worst.severity)

    def as_dict(self) -> dict[str, Any]:
        """What `soutwb check --json` prints."""
        return {
            "format": FORMAT,
            "verdict": self.verdict,
            "warnings": list(self.warnings),
            "theory": self.basis.theory,
            "factors": {each.key: dict(each.factors) for each in self.basis.situations},
            "sections": [each.as_dict() for each in self.sections],
        }
