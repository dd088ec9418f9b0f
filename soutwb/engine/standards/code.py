"""The form of a design code, and how a project's overrides change it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from soutwb.engine.results.labels import Name, quoted
from soutwb.engine.results.sections import FactorSet
from soutwb.engine.standards.ec2.annex import RECOMMENDED, Annex
from soutwb.engine.standards.sources import OWN_FACTORS, OWN_RULE
from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.model.factors import FACTORS, Overrides

Event = Literal["persistent", "wind", "accident", "earthquake"]
ALL_WATER = "high", "frequent", "low"
USUAL_WATER = "frequent", "low"


@dataclass(frozen=True, kw_only=True)
class Situation:
    """A check is made in the situations that have its factor."""

    key: str
    """What an override names it by."""
    name: str
    factors: Mapping[str, float]
    """By the names in soutwb.model.factors."""
    events: tuple[Event, ...] = ("persistent", "wind")
    water: tuple[str, ...] = ALL_WATER
    lasting: bool = False
    """Whether variable loads act with their lasting share only."""
    ultimate: bool = False
    """Whether it is one of the code's fundamental combinations."""
    concrete: bool = False
    is_ours: bool = False
    """Whether its factors are our own choice, so that its checks cite nothing."""
    overridden: frozenset[str] = frozenset()

    def __getitem__(self, name: str) -> float:
        return self.factors[name] if name in self.factors else float(FACTORS[name].default)

    @property
    def title(self) -> Name:
        return quoted(self.name)

    @property
    def factor_set(self) -> FactorSet:
        return FactorSet(self.key, self.title, dict(self.factors), self.overridden, self.lasting)

    @property
    def on_lifts(self) -> float:
        """The least factor while a nailed wall is dug. An override of the usual one alone holds there too."""
        is_kept = "overall" in self.overridden and "overall_lift" not in self.overridden
        return self["overall_lift" if self.has("overall_lift") and not is_kept else "overall"]

    def has(self, name: str) -> bool:
        return name in self.factors


@dataclass(frozen=True, kw_only=True)
class Code:
    """Its texts are marked, and translated where they are used."""

    title: Name
    situations: tuple[Situation, ...]
    slips: tuple[Situation, ...]
    """Those of overall stability, which has factors of its own."""
    theory: str = "rankine"
    seismic_method: str = "mononobe-okabe"
    reference_pressure: str = "meyerhof"
    allowable_pressure: str = ""
    """The contact pressure that is compared with an allowable one, where it is not the reference pressure."""
    capacity: Literal["meyerhof", "mur73", "annex-d"] = "meyerhof"
    """The formula for bearing from c and φ."""
    overburden: Literal["net", "gross", "whole base"] = "net"
    """Whether the overburden is left unfactored, is factored with the rest, or is left unfactored on all the base."""
    test_tables: Literal["fascicule62", "nf-p94"] = "nf-p94"
    one_sliding_factor: bool = False
    """Whether the sliding factor also divides the passive force."""
    adhesion_width: Literal["compressed", "effective"] = "effective"
    counts_adhesion: bool = True
    undrained_grip: float | None = None
    """The most that undrained soil resists sliding, as a share of the normal force."""
    greatest_kp: float | None = None
    annex: Annex = RECOMMENDED
    """The national parameters of Eurocode 2."""
    references: Mapping[str, Name] = field(default_factory=dict)
    """By the id of a check, or `bearing` followed by its method."""
    remark: Name = ""

    def factor(self, name: str) -> float:
        """One that does not depend on the situation."""
        return next(each[name] for each in self.situations if each.has(name))

    def reference(self, subject: str, situation: Situation) -> Name:
        return OWN_FACTORS if situation.is_ours else self.references.get(subject, OWN_RULE)

    def with_factors(self, factors: Mapping[str, float]) -> Code:
        """With more of those that do not depend on the situation."""
        more = (
            replace(each, factors={**each.factors, **factors}) if each.has("bond") else each for each in self.situations
        )
        return replace(self, situations=tuple(more))

    def overridden(self, overrides: Overrides) -> Code:
        """A bare name applies to the fundamental combinations that have it, or else to the one where it acts."""
        situations = {each.key: each for each in (*self.situations, *self.slips)}
        for key, value in sorted(overrides, key=lambda pair: "." in pair[0]):
            prefix, _, name = key.rpartition(".")
            if prefix and prefix not in situations:
                raise InputError(
                    "design.factors",
                    tr(
                        "{key}: {code} has no such situation; allowed: {names}",
                        key=key,
                        code=self.title,
                        names=", ".join(situations),
                    ),
                )
            if prefix and name in _EVERYWHERE:
                raise InputError(
                    "design.factors", tr("{key}: this factor holds in all situations; write {name}", key=key, name=name)
                )
            is_slip = any(each.key == prefix for each in self.slips)
            if prefix and (name not in SLIP_FACTORS if is_slip else name in SLIP_ONLY):
                keys = ", ".join(each.key for each in self.slips)
                raise InputError(
                    "design.factors",
                    tr(
                        "{key} would do nothing; the situations {keys} take: {names}",
                        key=key,
                        keys=keys,
                        names=", ".join(SLIP_FACTORS),
                    ),
                )
            for each in [prefix] if prefix else self._concerned(name):
                old = situations[each]
                situations[each] = replace(
                    old, factors={**old.factors, name: value}, overridden=old.overridden | {name}
                )
        every, count = tuple(situations.values()), len(self.situations)
        return replace(self, situations=every[:count], slips=every[count:])

    def _concerned(self, name: str) -> list[str]:
        slips = [
            each.key for each in self.slips if ("accident" in each.events if name == "accidental" else each.ultimate)
        ]
        return slips if name in SLIP_ONLY else [*self._on_wall(name), *(slips if name in _ALSO_ON_SLIPS else ())]

    def _on_wall(self, name: str) -> list[str]:
        if name == "accidental":
            return [each.key for each in self.situations if "accident" in each.events]
        fundamental = [each.key for each in self.situations if each.ultimate]
        if name in ("passive", "adhesion") and any(each.has("sliding") for each in self.situations):
            name = "sliding"
        elif name not in (*_EVERYWHERE, "sliding", "overturning", "eccentricity", "bearing", "allowable"):
            return fundamental
        having = [each.key for each in self.situations if each.has(name)]
        return [key for key in having if key in fundamental] or having[:1]


ANCHOR_FACTORS = {
    "anchor_load": 1.35,
    "steel": 1.0,
    "tendon": 1.15,
    "thread": 1.25,
    "bond": 1.1,
    "bond_model": 1.4,
    "creep": 1.2,
    "creep_temporary": 1.1,
}
INCLUSION_FACTORS = {"strip": 1.25, "strip_pull_out": 1.35, "nail": 1.25, "nail_bond": 1.4}
_EVERYWHERE = *ANCHOR_FACTORS, *INCLUSION_FACTORS
SLIP_ONLY = "overall", "overall_lift"
_ALSO_ON_SLIPS = "friction", "cohesion", "undrained", "variable", "variable_on_wall", "accidental"
"""A bare name reaches the slip surfaces too."""
SLIP_FACTORS = *SLIP_ONLY, *_ALSO_ON_SLIPS, "soil_weight"
