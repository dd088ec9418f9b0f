"""A value that changes along the wall."""

from __future__ import annotations

import json
import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

from soutwb.language import tr
from soutwb.model.errors import InputError, refuse_too_many
from soutwb.model.fields.units import parse_quantity, tidy, with_unit
from soutwb.model.polyline import Polyline

KEY = "along"
MAX_STATIONS, LONGEST = 2000, 5000.0
SAME_STATION = 1e-3


@dataclass(frozen=True)
class Along:
    """Values by station, constant past the ends. A repeated station is a step.

    Numbers and ground lines change linearly between stations. Rows hold until the next station.
    """

    points: tuple[tuple[float, Any], ...]

    @classmethod
    def read(cls, given: Any, coerce: Callable[[Any], Any]) -> Along:
        """From `{along: [[station, value], …]}`, whose list may be text such as `0: 2.5; 40: 6`."""
        pairs = given.points if isinstance(given, Along) else _pairs(given)
        points = tuple(_point(rank, pair, coerce) for rank, pair in enumerate(pairs, 1))
        stations = [station for station, _ in points]
        for before, station in pairwise(stations):
            if station < before:
                problem = tr(
                    "station {station:g} m comes after {before:g} m; allowed: stations that increase",
                    station=station,
                    before=before,
                )
                raise InputError("", problem)
        for first, third in zip(stations, stations[2:], strict=False):
            if first == third:
                problem = tr("station {station:g} m is given three times; allowed: twice, for a step", station=first)
                raise InputError("", problem)
        return cls(points)

    @classmethod
    def through(cls, points: Sequence[tuple[float, Any]]) -> Along:
        """Without those that add nothing, as they repeat their neighbours."""
        distinct = [each for rank, each in enumerate(points) if not rank or each != points[rank - 1]]
        values = [None, *(value for _, value in distinct), None]
        return cls(tuple(each for rank, each in enumerate(distinct) if not values[rank] == each[1] == values[rank + 2]))

    @cached_property
    def stations(self) -> list[float]:
        return [station for station, _ in self.points]

    @property
    def is_constant(self) -> bool:
        return all(value == self.points[0][1] for _, value in self.points)

    def at(self, station: float) -> Any:
        """At a step, the value after it."""
        return self._between(bisect_right(self.stations, station + SAME_STATION), station)

    def before(self, station: float) -> Any:
        return self._between(bisect_left(self.stations, station - SAME_STATION), station)

    def _between(self, index: int, station: float) -> Any:
        if index in (0, len(self.points)):
            return self.points[max(index - 1, 0)][1]
        (start, first), (end, last) = self.points[index - 1 : index + 1]
        share = (station - start) / (end - start)
        if first == last or share <= 0 or isinstance(first, tuple):
            return first
        if share >= 1:
            return last
        if not isinstance(first, Polyline):
            return tidy(first + share * (last - first))
        xs = sorted({x for line in (first, last) if len(line.points) > 1 for x in line.xs}) or [0.0]
        return Polyline(tuple((x, round(first.at(x) + share * (last.at(x) - first.at(x)), 9)) for x in xs))

    def starting_at(self, value: Any) -> Along | None:
        """Moved as a whole, so that it has this value at station 0. Rows cannot be moved."""
        first = self.at(0.0)
        if value == first:
            return self
        if value is None or isinstance(value, tuple):
            return None
        return Along(tuple((station, _moved(each, first, value)) for station, each in self.points))

    def plain(self) -> list[tuple[float, Any]]:
        """As a project file holds it."""
        return [(station, _plain(value)) for station, value in self.points]

    def text(self, unit: str) -> str:
        """As `read` takes it back."""
        return "; ".join(
            f"{station!r} m: {json.dumps(value) if isinstance(value, tuple) else with_unit(value, unit)}"
            for station, value in self.plain()
        )


def _plain(value: Any) -> Any:
    if isinstance(value, Polyline):
        return value.points if len(value.points) > 1 else value.ys[0]
    return value


def _moved(value: Any, old: Any, new: Any) -> Any:
    if not isinstance(value, Polyline):
        return new if value == old else round(value + new - old, 12)
    xs = sorted({x for line in (value, old, new) if len(line.points) > 1 for x in line.xs}) or [0.0]
    return new if value == old else Polyline(tuple((x, round(value.at(x) + new.at(x) - old.at(x), 9)) for x in xs))


def _unreadable() -> InputError:
    return InputError("", tr("cannot be read; allowed: along, with up to {most} [station, value]", most=MAX_STATIONS))


def _pairs(given: Mapping[str, Any]) -> list[Any]:
    pairs = given[KEY] if list(given) == [KEY] else None
    if isinstance(pairs, str):
        pairs = [each.split(":") for each in re.split(r"[;\r\n]", pairs) if each.strip()]
    if not isinstance(pairs, list | tuple) or not pairs:
        raise _unreadable()
    refuse_too_many(len(pairs), MAX_STATIONS)
    return list(pairs)


def _point(rank: int, pair: Any, coerce: Callable[[Any], Any]) -> tuple[float, Any]:
    if not isinstance(pair, list | tuple) or len(pair) != 2 or pair[1] is None:
        problem = tr(
            "point {rank} is not a station and a value; inside brackets, write a decimal point, not a decimal comma",
            rank=rank,
        )
        raise InputError("", problem)
    station, value = pair
    try:
        station = parse_quantity(str(station), "m")
        if not 0 <= station <= LONGEST:
            raise InputError("", tr("the station is out of range; allowed: 0 m to {most:g} m", most=LONGEST))
        return station, coerce(json.loads(value) if isinstance(value, str) and "[" in value else value)
    except InputError as error:
        raise InputError("", tr("point {rank}: {problem}", rank=rank, problem=error)) from None
    except (ValueError, RecursionError):
        raise _unreadable() from None
