"""Finds the worst of a panel's sections, check by check."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from soutwb.engine.alignment.corners import corner_checks
from soutwb.engine.alignment.warnings import FIGURES
from soutwb.engine.results.bars import heaviest
from soutwb.engine.results.checks import Check
from soutwb.engine.results.sections import Results
from soutwb.engine.walls.concrete.design import Reinforcing, is_of_concrete, together
from soutwb.engine.walls.section import analysed, without_slips
from soutwb.model import Project
from soutwb.model.errors import InputError

_CLOSE = 0.9
_NOTHING = -1, -math.inf


class Checked(NamedTuple):
    """What was found in a panel. Places are distances from its start, which stay true if the panel moves."""

    worst: float | None
    results: Results | None
    """Those of the worst place, with bars that serve every place, and the warnings of any."""
    others: tuple[tuple[float, Check], ...]
    """The checks that are worse elsewhere."""
    refusals: tuple[tuple[float, InputError], ...]


def _use(check: Check) -> tuple[int, float]:
    """Its severity, with bars that are chosen to suit counted at their heaviest."""
    rank, use = check.severity
    return rank * (check.required or check.made), round(use if rank or check.at_best is None else check.at_best, 9)


def _tells(check: Check) -> bool:
    """Whether it can make a place the worst. What the concrete passes is checked again, with the panel's bars."""
    return check.status != "pass" or not (
        check.rule or check.id.startswith("upper") or check.id.endswith(("crack", "stress"))
    )


class Search:
    """A section is analysed in full where the wall may bend, and wherever else a brief analysis finds it worse.

    The brief one can do without the slip search where no more than the levels and the sizes change, and evenly.
    """

    def __init__(self, shortening: float, with_slips: bool) -> None:
        self.shortening, self.with_slips = shortening, with_slips
        self.found: dict[float, Results] = {}
        self.straight: dict[str, tuple[int, float]] = {}
        """The worst of each check so far, but for those of a bend."""
        self.leading: dict[str, tuple[float, Check]] = {}
        self.reinforcing: dict[float, tuple[Reinforcing, ...]] = {}
        """What each place asks of the bars, however briefly it was analysed."""
        self.refusals: list[tuple[float, InputError]] = []

    def take(self, place: float, make: Callable[[], Project], may_bend: bool) -> None:
        try:
            section, checks = make(), []
            if may_bend or not self.found or self._is_worse(place, section):
                results = analysed(section, is_brief=False)
                self.found[place] = replace(results, sections=(replace(results.sections[0], project=section),))
                checks, self.reinforcing[place] = results.checks, results.sections[0].reinforcing
                self.straight |= {each.id: max(_use(each), self.straight.get(each.id, _NOTHING)) for each in checks}
            for check in (*checks, *corner_checks(section, self.shortening)):
                if check.id not in self.leading or _use(check) > _use(self.leading[check.id][1]):
                    self.leading[check.id] = place, check
        except InputError as error:
            self.refusals.append((place, error.with_traceback(None)))

    def _is_worse(self, place: float, section: Project) -> bool:
        brief = analysed(section if self.with_slips else without_slips(section), is_brief=True)
        self.reinforcing[place], own = brief.sections[0].reinforcing, brief.sections[0].steel.items()
        steel = heaviest(each.sections[0].steel for each in self.found.values())
        if not self.reinforcing[place] and any(name not in steel or bars.area > steel[name].area for name, bars in own):
            return True
        checks = (each for each in brief.checks if self.with_slips or each.id != "overall")
        return any(_use(check) > self.straight.get(check.id, _NOTHING) for check in checks if _tells(check))

    def close_to_failing(self) -> list[float]:
        """The places of the checks that only just pass."""
        passing = ((place, check) for place, check in self.leading.values() if check.status == "pass")
        return sorted({place for place, check in passing if _use(check)[1] > _CLOSE})

    def outcome(self) -> Checked:
        found = self.found
        if not found:
            return Checked(None, None, (), tuple(self.refusals))
        worst = max(
            found,
            key=lambda place: sorted(
                (_use(each) for each in found[place].checks if each.made and _tells(each)), reverse=True
            ),
        )
        results = found[worst]
        own = {check.id: _use(check) for check in results.checks}
        others = tuple(each for name, each in self.leading.items() if _use(each[1]) > own.get(name, _NOTHING))
        section = replace(results.sections[0], steel=heaviest(each.sections[0].steel for each in found.values()))
        if section.reinforcing and len(self.reinforcing) > 1:
            section, worse = together(section, {at: each for at, each in self.reinforcing.items() if at != worst})
            others = (*(each for each in others if not is_of_concrete(each[1].id)), *worse)
        section = replace(section, reinforcing=())  # its bars are final, and the trials take much room
        warnings = {FIGURES.sub("", text): text for each in (*found.values(), results) for text in each.warnings}
        kept = tuple(dict.fromkeys([*results.warnings, *warnings.values()]))
        return Checked(worst, replace(results, sections=(section,), warning_ids=kept), others, tuple(self.refusals))
