"""A case: the unfactored forces, diagrams and values of a wall in one state of its ground, its water and its loads."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Literal, NamedTuple

from soutwb.engine.results.labels import Label, Name, Readable, Words, joined, parts_of
from soutwb.engine.results.roles import WEIGHT, Role
from soutwb.engine.results.tables import Table, Worksheet
from soutwb.model.polyline import Point, Polyline

Common = Enum("Common", "STAGE KA KP KH")


@dataclass(frozen=True, kw_only=True)
class Force(Readable):
    """An unfactored force per metre of wall: `horizontal` towards the front at `level`, `vertical` downwards at `x`."""

    cause: Name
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
    """Tells apart the forces that some checks treat in their own way."""

    name = Words("cause")


@dataclass(frozen=True, kw_only=True)
class Diagram(Readable):
    """A pressure by level on a vertical plane at x = `origin`, or by x under a base at level `origin`.

    One that is `beside` the wall is a force or a displacement by level, positive towards the front.
    """

    id: str
    subject: Name
    side: Literal["back", "front", "base", "beside"]
    origin: float
    profile: Polyline
    unit: str = "kPa"
    envelope: tuple[Polyline, ...] = ()
    """The least and the greatest over all the stages."""

    title = Words("subject")


@dataclass(frozen=True)
class Trace(Readable):
    """A line in the section, such as a slip surface or a line of thrust."""

    id: str
    subject: Name
    points: tuple[Point, ...]
    tag: Name = ""
    """What is written beside it."""

    title, label = Words("subject"), Words("tag")


@dataclass(frozen=True)
class Value(Readable):
    """One named result. `key` is its dotted path in the JSON; `value` is None where it does not exist."""

    key: str
    subject: Name
    value: float | None
    unit: str = ""
    tag: Name = ""
    """A short name, for a value that is shown beside the diagrams."""
    column: Name = ""
    """A short name, for a value that is listed for every case."""

    title, label, heading = Words("subject"), Words("tag"), Words("column")


def coefficient_values(index: int, layer: str, ka: float | None, kp: float | None, kh: float | None) -> list[Value]:
    """The earth pressure coefficients and the reaction modulus of one layer."""
    return [
        Value(f"coefficients.{index}.ka", Label(Common.KA, layer=layer), ka),
        Value(f"coefficients.{index}.kp", Label(Common.KP, layer=layer), kp),
        Value(f"coefficients.{index}.kh", Label(Common.KH, layer=layer), kh, "kN/m³"),
    ]


def nested(values: Iterable[Value]) -> dict[str, Any]:
    """Values as the JSON nests them: `results["sliding"]["factor"]`."""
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


def stage_name(number: int) -> Label:
    """The name of a stage, which starts that of each of its cases."""
    return Label(Common.STAGE, number=number)


class TemporaryWorks(NamedTuple):
    """The ground on both sides, in a case that comes before the end of the works but is no stage of the project."""

    back: Polyline
    front: Polyline
    lowest: float | None = None
    """For a wall that is built downwards, the level that it has reached."""


@dataclass(frozen=True, kw_only=True)
class Case(Readable):
    """The unfactored forces in one state of the ground, the water and the loads; or one slip surface."""

    id: Name
    values: tuple[Value, ...]
    forces: tuple[Force, ...] = ()
    diagrams: tuple[Diagram, ...] = ()
    arrows: tuple[Force, ...] = ()
    """The forces to draw that are no diagram's resultant."""
    traces: tuple[Trace, ...] = ()
    tabulated: tuple[object, ...] = ()
    """The numbers that its tables are written from."""
    works: TemporaryWorks | None = None
    stage: int = 0
    """From 1, for a wall that is built in stages."""
    caveat: Name = ""
    """What the diagrams show, where they are not the unfactored pressures."""
    rests_on: object = field(default=None, compare=False, repr=False)
    """The numbers that its worksheets are written from."""
    in_combination: Callable[[Name], Iterable[object]] | None = field(default=None, compare=False, repr=False)
    """The same in one of its combinations, for a check that rests on nothing of its own."""

    name, name_in_stage, remark = Words("id"), Words("_id_in_stage"), Words("caveat")

    @property
    def _id_in_stage(self) -> Name:
        return joined(*(part for part in parts_of(self.id) if part != stage_name(self.stage)))

    @property
    def tables(self) -> tuple[Table, ...]:
        return tuple(self.written("tables", self.tabulated))

    def sheets(self) -> list[Worksheet]:
        return self.written("sheets", [self.rests_on])

    def combined(self, combination_id: Name) -> list[Worksheet]:
        return self.written("sheets", self.in_combination(combination_id) if self.in_combination else ())

    @property
    def results(self) -> dict[str, Any]:
        return nested(self.values)

    def as_dict(self) -> dict[str, Any]:
        return {"name": self.name, "stage": self.stage or None, "results": self.results}
