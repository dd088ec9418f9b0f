"""The strength of an anchor's tendon and bond, on any wall (Guide 4 §1.2)."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from statistics import fmean
from typing import NamedTuple

from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Name
from soutwb.engine.results.tables import Sheets
from soutwb.engine.standards.code import Code
from soutwb.language import mark, titled, tr
from soutwb.model import Anchor

_REFERENCE = mark("Cerema guide to NF P94-282, chapter 4 §1.2")
_CORRELATION = (1.4, 1.4), (1.3, 1.2), (1.2, 1.05), (1.1, 1.0), (1.0, 1.0)
"""On the mean and on the least, for one to five tests."""
_THREAD_SHARE = 0.9
_IN_SERVICE = 1.1
_CREEP_SHARE = 0.7
"""Of the pull-out resistance, where both come from skin friction (not confirmed)."""


class Pull(NamedTuple):
    """A load on one support in kN, or None with the reason, and where it comes from."""

    load: float | None
    source: Name
    working: str = ""
    sheets: Sheets | None = None

    def steps(self) -> list[str]:
        return [" = ".join(filter(None, ("P", self.working, f"{self.load:.2f} kN")))]


@dataclass(frozen=True)
class AnchorStrength:
    anchor: Anchor
    code: Code
    temporary: bool
    ultimate: Pull
    service: Pull
    needs_creep: bool = True
    """Whether the wall is incomplete without a creep resistance."""

    def checks(self) -> list[Check]:
        return [*self._tendon(), *(self._bond() if self.anchor.type == "grouted" else ())]

    def _check(self, name: str, title: str, pull: Pull, resistance: float | None, working: str) -> Check:
        """With no resistance, `working` says what is missing."""
        check = Check(key=legacy_id(f"anchor-{name}"), unit="kN", source=tr(_REFERENCE))
        if resistance is None:
            return replace(check, made=False, working=titled(self.anchor.name, working))
        if pull.load is None:
            return replace(check, made=False, working=pull.source)
        combination, formula = f"{self.anchor.name}, {pull.source}", f"P ≤ {working}"
        check = replace(check, old_steps=pull.steps, old_sheets=pull.sheets)
        return replace(check, combination_id=combination, effect=pull.load, resistance=resistance, working=formula)

    def _tendon(self) -> Iterator[Check]:
        anchor, fy = self.anchor, self.anchor.yield_strength
        if fy is None:
            yield self._check("tendon", tr("Anchor, tendon"), self.ultimate, None, tr("give its yield strength."))
            return
        margin = self.code.factor("steel" if anchor.steel == "structural" else "tendon")
        model = (0.85 if self.temporary else 1.05) if anchor.steel == "prestressing" else 1.0
        working = f"fy A/(γ γRd) = {fy:g} × {anchor.area:.4g}/({margin:g} × {model:g})"
        yield self._check("tendon", tr("Anchor, tendon"), self.ultimate, fy * anchor.area / (margin * model), working)
        if (fu := anchor.ultimate_strength) and (thread := anchor.thread_area):
            margin = self.code.factor("thread")
            working = f"kt fu As/γM2 = {_THREAD_SHARE} × {fu:g} × {thread:.4g}/{margin:g}"
            yield self._check(
                "thread", tr("Anchor, thread"), self.ultimate, _THREAD_SHARE * fu * thread / margin, working
            )
        if anchor.steel == "structural":
            area = min(anchor.area, anchor.thread_area or math.inf)
            working = f"fy A/γMt,ser = {fy:g} × {area:.4g}/{_IN_SERVICE}"
            yield self._check(
                "service", tr("Anchor, tendon in service"), self.service, fy * area / _IN_SERVICE, working
            )

    def _bond(self) -> Iterator[Check]:
        anchor, factor = self.anchor, self.code.factor
        pull_out = self._per_metre(anchor.bond_resistance, anchor.pull_out_tests, 1.0)
        creep = self._per_metre(anchor.creep_resistance, anchor.creep_tests, _CREEP_SHARE)
        for name, title, pull, (resistance, origin), margin in (
            ("bond", tr("Anchor, pull-out"), self.ultimate, pull_out, factor("bond")),
            (
                "creep",
                tr("Anchor, creep"),
                self.service,
                creep,
                factor("creep_temporary" if self.temporary else "creep"),
            ),
        ):
            if resistance is None:
                lacking = (
                    tr("give its bond resistance, its tests or its skin friction.")
                    if name == "bond"
                    else tr("give its creep resistance, its tests or its skin friction.")
                )
                check = self._check(name, title, pull, None, lacking)
                yield replace(check, required=name == "bond" or self.needs_creep)
            else:
                working = f"Rk Ls/γ = {resistance:.4g} × {anchor.bond_length:g}/{margin:g}{origin}"
                yield self._check(name, title, pull, resistance * anchor.bond_length / margin, working)

    def _per_metre(self, given: float | None, tests: Sequence[float], share: float) -> tuple[float | None, str]:
        """The characteristic resistance, and how it was found."""
        if tests:
            on_mean, on_least = _CORRELATION[min(len(tests), len(_CORRELATION)) - 1]
            mean, least = fmean(tests), min(tests)
            origin = _with(f"Rk = min({mean:.4g}/{on_mean:g}, {least:g}/{on_least:g})")
            return min(mean / on_mean, least / on_least), origin
        friction, hole, model = self.anchor.skin_friction, self.anchor.hole_diameter, self.code.factor("bond_model")
        if given is not None or friction is None:
            return given, ""
        origin = _with(f"Rk = {share:g} π D qs/γRd = {share:g} × π × {hole:g} × {friction:g}/{model:g}")
        return share * math.pi * hole * friction / model, origin


def _with(working: str) -> str:
    return tr(", with {working}", working=working)
