"""Settlement and tilt of the footing under its permanent loads, from the pressuremeter (MUR 73 2.1 §2.4)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from soutwb.engine.mechanics.combinations import UNFACTORED
from soutwb.engine.mechanics.foundation import menard
from soutwb.engine.mechanics.foundation.profiles import Profile, profiles
from soutwb.engine.results.cases import Value
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.results.labels import Name, joined
from soutwb.engine.walls.base.actions import CharacteristicActions
from soutwb.engine.walls.base.load_case import LoadCase
from soutwb.engine.walls.base.reaction import Reaction
from soutwb.engine.walls.base.site import founding_layers
from soutwb.language import mark, tr

_PERMANENT = replace(UNFACTORED, name=mark("permanent loads"), factors={"variable": 0.0, "variable_on_wall": 0.0})
_REFERENCE = mark("MUR 73, piece 2.1 §2.4")
_MODULI = mark(
    "Ec is the harmonic mean of EM over B/2, and 4/Ed = 1/E1 + 1/(0.85 E2) + 1/E3,5 + 1/(2.5 E6,8) + 1/(2.5 E9,16), in "
    "slices of B/2. The factor 1.1 is for a base that is less than B deep"
)


@dataclass(frozen=True)
class _Movement:
    combination: Name
    settlement: float
    tilt: float
    """Positive towards the front."""
    of_settlement: str
    of_tilt: str
    reaction: Reaction
    flexibility: str


class Settlement:
    """The worst over these states, and over the soundings."""

    def __init__(self, states: Sequence[CharacteristicActions]) -> None:
        self.project, self.body = states[0].project, states[0].body
        self.lacks: list[str] = []
        found = profiles(self.project, "pressuremeter_modulus", self.body.base)
        self.has_data = bool(found)
        self.movements = [each for profile in found for loads in states for each in self._under(loads, profile)]

    def _under(self, loads: CharacteristicActions, profile: Profile) -> Iterator[_Movement]:
        body, layer = self.body, founding_layers(self.project, self.body)[-1]
        alpha = layer.rheological_factor or menard.usual_rheological_factor(layer.category)
        lack = profile.lacks(body.base - 1.5 * body.width, body.base)
        if lack or alpha is None:
            self.lacks.append(lack or tr("Give {layer} a category or a rheological factor.", layer=layer.name))
            return
        surface = self.project.ground.front.at(body.toe)
        e_c, e_d = menard.moduli(profile, body.base, body.width)
        per_kpa = menard.flexibility(e_c, e_d, alpha, body.width, surface - body.base)
        before = loads.in_front.effective_stress(body.base, surface)
        for reaction in LoadCase(_PERMANENT, loads, joined(_PERMANENT.title, *loads.state.labels)).reactions:
            if (pressure := reaction.pressure) is None:
                self.lacks.append(reaction.why_unbalanced)
                continue
            mean, high = (reaction.reference_pressure(rule) or 0.0 for rule in ("meyerhof", "navier"))
            nets, run = (
                [max(each - before, 0.0) for each in (mean, high, min(pressure.ys))],
                0.75 * reaction.compressed_width,
            )
            yield _Movement(
                reaction.name,
                per_kpa * nets[0],
                per_kpa * (nets[1] - nets[2]) / run * (1 if reaction.moment >= 0 else -1),
                tr(
                    "{profile}: s = f (N′/B′ − σ′0) = {per_kpa:.4g} × ({mean:.1f} − {before:.1f})",
                    profile=profile.name,
                    per_kpa=per_kpa,
                    mean=mean,
                    before=before,
                ),
                tr(
                    "{profile}: f × difference of the net pressures at 3/4 of the compressed width and at its "
                    "far end, over that distance = {per_kpa:.4g} × ({near:.1f} − {far:.1f})/{run:.3f}",
                    profile=profile.name,
                    per_kpa=per_kpa,
                    near=nets[1],
                    far=nets[2],
                    run=run,
                ),
                reaction,
                menard.working(e_c, e_d, alpha, body.width, surface - body.base),
            )

    def _worst(self) -> tuple[_Movement, _Movement] | None:
        if self.lacks or not self.movements:
            return None
        return max(self.movements, key=lambda m: m.settlement), max(self.movements, key=lambda m: abs(m.tilt))

    def values(self) -> list[Value]:
        worst = self._worst()
        return [
            Value(
                "settlement.mean",
                tr("Settlement under permanent loads"),
                worst and worst[0].settlement,
                "m",
                tr("Settlement"),
            ),
            Value(
                "settlement.tilt",
                tr("Tilt under permanent loads, towards the front"),
                worst and worst[1].tilt,
                "m/m",
                tr("Tilt"),
            ),
        ]

    def checks(self) -> Iterator[Check]:
        footing, worst = self.project.footing, self._worst()
        for index, (name, limit, unit) in enumerate(
            (("settlement", footing.allowable_settlement, "m"), ("tilt", footing.allowable_tilt, "m/m"))
        ):
            check = Check(
                key=legacy_id(name),
                unit=unit,
                source=tr(_REFERENCE),
                required=limit is not None,
            )
            if worst is None and (limit is not None or (self.has_data and not index)):
                reason = (
                    self.lacks[0] if self.lacks else tr("Give a pressuremeter modulus, in a sounding or the layers.")
                )
                yield replace(check, made=False, working=reason)
            elif worst is not None and limit is not None:
                found = worst[index]
                effect, formula = (abs(found.tilt), found.of_tilt) if index else (found.settlement, found.of_settlement)
                yield replace(
                    check,
                    combination_id=found.combination,
                    effect=effect,
                    resistance=limit,
                    working=f"{formula}; {found.flexibility}",
                    old_steps=lambda: [tr(_MODULI)],
                    old_sheets=found.reaction.sheets,
                )

    def warnings(self) -> Iterator[str]:
        if self._worst():
            yield (
                tr(
                    "The settlement is that of the footing alone. New fill behind the wall adds its own, and "
                    "tilts the wall backwards."
                )
            )
