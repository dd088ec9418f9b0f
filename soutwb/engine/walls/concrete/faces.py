"""The sets of bars on one face of a slab or a stem: the main ones, those across them, and those above the starters."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import chain
from typing import NamedTuple

from soutwb.engine.reinforcement.forces import DesignSection, FaceEnvelope, demand
from soutwb.engine.reinforcement.layer import BarLayer
from soutwb.engine.reinforcement.names import set_name
from soutwb.engine.reinforcement.old_rules import Anchorage, Rules, anchored
from soutwb.engine.reinforcement.sets import CHOICES, SPACING, BarSet, Criterion, Steel, Tier, meets, sizes
from soutwb.engine.results.bars import Bars
from soutwb.engine.results.checks import Check
from soutwb.engine.results.ids import legacy_id
from soutwb.engine.standards.ec2 import bond, service, strength
from soutwb.model import Wall

_SKIN_STEEL, _MOST_FOR_SHEAR = 0.001, 0.01
_SHORTEST_UPPER = 0.6
"""Beyond its lap. A lower stem has its bars in one piece."""


class End(NamedTuple):
    """Where the bars of a face are anchored."""

    place: str
    force: Callable[[Bars], float]
    """Per metre, as the area that would yield under it."""
    straight: Callable[[Bars, Steel], float]
    leg: Callable[[Bars, Steel], float]
    is_poor: bool = False
    is_root: bool = True


class AtHead(NamedTuple):
    """The punching of the stem by a row of anchors."""

    reach: float
    """The height above the foot up to which it draws on the bars."""
    check: Callable[[BarLayer, Bars, Bars], Check]
    """From the face's layer, its main bars and those across them."""

    def trial(self, check: Callable[[Bars], Check]) -> Criterion:
        def use(bars: Bars) -> float:
            found = check(bars).utilisation
            return math.inf if found is None else found

        return Criterion("stem-punching", Tier.SHEAR, use, check)


def _with_across(head: AtHead, layer: BarLayer, across: Bars, main: Bars) -> Check:
    return head.check(layer, main, across)


def demands_of(cuts: Sequence[DesignSection], sign: int, fck: float) -> list[FaceEnvelope]:
    return [each for cut in cuts if (each := demand(cut, sign, fck))]


def least_steel(layer: BarLayer, h: float, is_bent: bool, bars: Bars) -> float:
    if not is_bent:
        return _SKIN_STEEL * h
    brittle = strength.minimum_tension_steel(h - layer.cover - bars.diameter / 2, layer.fck, layer.fyk)
    return max(_SKIN_STEEL * h, brittle, service.least_against_cracks(h, layer.fck, layer.fyk))


def _least(rules: Rules, layer: BarLayer, h: float, is_bent: bool) -> Criterion:
    def working(bars: Bars) -> str:
        area, skin = least_steel(layer, h, is_bent, bars) * 1e4, f"{_SKIN_STEEL} × {h * 1e4:.0f}"
        if not is_bent:
            return f"As,min = {_SKIN_STEEL} h = {skin} = {area:.2f} cm²/m"
        fctm, fyk = strength.mean_tensile_strength(layer.fck) / 1e3, layer.fyk / 1e3
        d, k = (h - layer.cover - bars.diameter / 2) * 1e4, service.depth_factor(h)
        return (
            f"As,min = max(0.26 d fctm/fyk, 0.0013 d, 0.2 k h fctm/fyk, {_SKIN_STEEL} h) = "
            f"max(0.26 × {d:.0f} × {fctm:.3f} / {fyk:g}, 0.0013 × {d:.0f}, "
            f"0.2 × {k:.3f} × {h * 1e4:.0f} × {fctm:.3f} / {fyk:g}, {skin}) = {area:.2f} cm²/m"
        )

    return rules.least(partial(least_steel, layer, h, is_bent), working, "9.2.1.1" if is_bent else "9.6.2")


def needed_by(layer: BarLayer, demands: Sequence[FaceEnvelope], bars: Bars, most_for_shear: float) -> float:
    """About the area that the forces call for, without the steps of the sizes."""
    bending, bent = max(((layer.bending_steel(each, bars), rank) for rank, each in enumerate(demands)), default=(0, 0))
    areas = [bending]
    for each in demands:
        d, h = layer.depth(each, bars), each.cut.thickness
        areas += [
            min(strength.shear_steel(one.size, d, layer.fck, one.normal / h), most_for_shear) for one in each.shear
        ]
    for effect in demands[bent].lasting if bending else ():
        area = 1.1 * bending
        for _ in range(2):  # a crack's width goes about as the area to the power of −1.6
            close = Bars(math.sqrt(2 * area * SPACING / math.pi), SPACING / 2)
            area = max(area * layer.cracking(demands[bent], effect, close) ** (1 / 1.6), bending)
        areas.append(area)
    return max(areas)


@dataclass(eq=False)
class Face(BarSet):
    """Its main bars."""

    key: str
    wall: Wall
    layer: BarLayer
    thickness: float
    """The member's greatest."""
    largest: float
    """The diameter that there is room for."""
    cover: tuple[float, str, float]
    """Square to the face; with the exposure, and the least that the ground asks for."""
    cuts: Sequence[DesignSection]
    sign: int
    too_thin: Callable[[], Check]
    ends: Sequence[End] = ()

    def __post_init__(self) -> None:
        self.imposed, self.rules = self.wall.imposed(self.key), Rules(set_name(self.key), self.layer.described)
        self.demands = demands_of(self.cuts, self.sign, self.layer.fck)
        self.is_bent = any(each.is_bent for each in self.demands)
        self.most_for_shear = _MOST_FOR_SHEAR * self.thickness

    def fitting(self, rules: Rules, abreast: int) -> list[Criterion]:
        cover, exposure, least = self.cover
        return [
            rules.room(self.largest),
            rules.cover(cover, exposure, self.wall.structural_class, least),
            rules.closest(self.wall.aggregate_size, abreast),
        ]

    @cached_property
    def _rules(self) -> list[Criterion]:
        rules, h = self.rules, self.thickness
        return [
            _least(rules, self.layer, h, self.is_bent),
            *self.fitting(rules, 1 + self.key.startswith("stem")),
            rules.most(h),
            rules.widest(h, *((2, 0.25) if self.is_bent else (3, 0.4))),
        ]

    @cached_property
    def by_cut(self) -> dict[int, list[Criterion]]:
        """The trials of the forces, by the id of their cut."""
        return {id(each.cut): list(self.layer.trials(each)) for each in self.demands}

    def rule_trials(self, steel: Steel) -> Sequence[Criterion]:
        return self._rules

    def anchorage(self, end: End, steel: Steel, bars: Bars) -> Anchorage:
        stress = min(end.force(bars) / bars.area, 1.0) * self.layer.fyk / strength.GAMMA_S
        room = end.straight(bars, steel), end.leg(bars, steel)
        return Anchorage(bars.diameter, stress, self.layer.fck, end.is_poor, *room, bars.spacing / 2, end.is_root)

    def trials(self, steel: Steel) -> Sequence[Criterion]:
        ends = (anchored(self.rules, end.place, partial(self.anchorage, end, steel)) for end in self.ends)
        return [*self._rules, *chain(*self.by_cut.values()), *ends]

    def finished(self, bars: Bars, steel: Steel) -> Bars:
        least = least_steel(self.layer, self.thickness, self.is_bent, bars)
        ends = [(end, self.anchorage(end, steel, bars)) for end in self.ends]
        return replace(
            bars,
            estimate=partial(
                float, max(least, CHOICES[0].area, needed_by(self.layer, self.demands, bars, self.most_for_shear))
            ),
            anchorage=max((each.needed for end, each in ends if end.is_root), default=0.0),
            mandrel=max((each.bend()[1] for _, each in ends), default=0.0),
        )

    def no_room(self) -> Check:
        return self.too_thin()


@dataclass(eq=False)
class Across(BarSet):
    """The bars along the wall, inside the main ones. They may span between counterforts or anchors."""

    face: Face
    spans: Sequence[FaceEnvelope] = ()
    heads: Sequence[AtHead] = ()
    known: dict[tuple[float, float], list[Criterion]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.key = f"{self.face.key} distribution"
        self.imposed, self.most_for_shear = self.face.wall.imposed(self.key), self.face.most_for_shear
        self.is_bent, self._layers = any(each.is_bent for each in self.spans), dict[float, BarLayer]()
        # §9.6.3 for the stem, with MUR 73's 0.1 % on each face; §9.3.1.1 for a slab.
        self.share, self.skin = (0.25, _SKIN_STEEL) if self.key.startswith("stem") else (0.2, 0.0)

    def layer(self, steel: Steel) -> BarLayer:
        outer = steel[self.face.key].diameter
        if outer not in self._layers:
            self._layers[outer] = replace(self.face.layer, cover=self.face.layer.cover + outer)
        return self._layers[outer]

    def trials(self, steel: Steel) -> Sequence[Criterion]:
        main = steel[self.face.key]
        if (main.diameter, main.spacing) not in self.known:
            self.known[main.diameter, main.spacing] = list(self._trials(main, self.layer(steel)))
        return self.known[main.diameter, main.spacing]

    def _trials(self, main: Bars, layer: BarLayer) -> Iterator[Criterion]:
        rules, h = Rules(set_name(self.key), layer.described), self.face.thickness
        share, skin = self.share, self.skin
        least = max(share * main.area, skin * h)

        def working(_: Bars) -> str:
            of_main = f"{share} × {main.area * 1e4:.2f}"
            sizes = f"max({of_main}, {skin} × {h * 1e4:.0f})" if skin else of_main
            return f"As,min = {sizes} = {least * 1e4:.2f} cm²/m"

        yield rules.least(lambda _: least, working, "9.6.3" if self.skin else "9.3.1.1")
        yield from (
            rules.room(self.face.largest),
            rules.closest(self.face.wall.aggregate_size, 2),
            rules.most(h),
        )
        yield rules.widest(h, *((2, 0.25) if self.is_bent else (3, 0.4)))
        if self.is_bent:
            yield _least(rules, layer, h, True)
        for each in self.spans:
            yield from layer.trials(each)
        for head in self.heads:
            yield head.trial(partial(head.check, self.face.layer, main))

    def finished(self, bars: Bars, steel: Steel) -> Bars:
        layer, h = self.layer(steel), self.face.thickness
        least = self.share * steel[self.face.key].needed, self.skin * h, CHOICES[0].area
        spanning = (
            least_steel(layer, h, True, bars) * self.is_bent,
            needed_by(layer, self.spans, bars, self.most_for_shear),
        )
        return replace(bars, estimate=partial(float, max(*least, *spanning)))

    def no_room(self) -> Check:
        return self.face.too_thin()


def _in_upper_stem(trial: Criterion) -> Criterion:
    name = f"upper-{trial.id}"
    return Criterion(
        name,
        trial.tier,
        trial.use,
        lambda bars: trial.check(bars).but(
            key=legacy_id(name),
        ),
    )


@dataclass(eq=False)
class Upper(BarSet):
    """The bars of a stem that are lapped with its starters, where the forces have fallen enough for lighter ones."""

    face: Face
    heads: Sequence[AtHead] = ()

    def __post_init__(self) -> None:
        self.key = f"{self.face.key} upper"
        self.imposed = self.face.wall.imposed(self.key)
        self.rules = Rules(set_name(self.key), self.face.layer.described)
        self.cuts = sorted(self.face.cuts, key=lambda cut: cut.reach)
        self._sizes: dict[float, list[Bars]] = {}

    def shifted(self, cut: DesignSection) -> float:
        """The height up to which the bars keep the force that they have at a cut (§9.2.1.3, with al = d)."""
        return cut.reach and cut.reach + cut.thickness - self.face.layer.cover

    @cached_property
    def _by_cut(self) -> list[list[Criterion]]:
        """The least steel, then the face's own trials."""
        face = self.face
        return [
            [_least(self.rules, face.layer, cut.thickness, face.is_bent), *face.by_cut.get(id(cut), ())]
            for cut in self.cuts
        ]

    @cached_property
    def _fitting(self) -> list[Criterion]:
        thinnest = self.face.wall.top_thickness
        return [*self.face.fitting(self.rules, 2), self.rules.widest(thinnest, 3, 0.4), self.rules.most(thinnest)]

    def _punching(self, steel: Steel) -> Iterator[tuple[float, Criterion]]:
        layer, across = self.face.layer, steel[f"{self.face.key} distribution"]
        for head in self.heads:
            yield head.reach, head.trial(partial(_with_across, head, layer, across))

    def lowest_start(self, bars: Bars, steel: Steel) -> float:
        start = math.inf
        for cut, trials in zip(reversed(self.cuts), reversed(self._by_cut), strict=True):
            if not meets(bars, trials):
                break
            start = self.shifted(cut)
        start = max([start, *(reach for reach, trial in self._punching(steel) if trial.use(bars) > 1)])
        return start if start == math.inf else bond.rounded_up(start)

    def choices(self, steel: Steel) -> list[Bars]:
        main = steel[self.face.key]
        if main.spacing not in self._sizes:
            spacings = [main.spacing, *[2 * main.spacing] * (2 * main.spacing <= SPACING)]
            self._sizes[main.spacing] = sizes(self.imposed, spacings=spacings)
        every = self._sizes[main.spacing]
        lighter = [each for each in every if main.area / 5 <= each.area < main.area]
        return every if self.imposed else [*lighter, Bars(main.diameter, main.spacing)]

    def lap(self, bars: Bars, main: Bars) -> float:
        """It also anchors the starters in full. Bars that cannot all touch them get half a bay more (§8.7.2)."""
        fck, fyk, bays = self.face.layer.fck, self.face.layer.fyk, bars.spacing / main.spacing
        apart = 0.0 if abs(bays - round(bays)) < 1e-6 else main.spacing / 2
        whole = bond.anchorage_length(main.diameter, fyk / strength.GAMMA_S, fck)
        return bond.rounded_up(max(bond.lap_length(bars.diameter, fck, fyk), whole) + apart)

    def choose(self, alike: Sequence[BarSet], steel: Steel) -> Bars | None:
        """Those that make the face lightest, with starters that stop by half its height and a lap."""
        main, uppers = steel[self.face.key], [each for each in alike if isinstance(each, Upper)]
        height = max(each.face.wall.height - each.face.wall.nominal_cover for each in uppers)
        options = []
        for bars in self.choices(steel):
            lap = self.lap(bars, main)
            highest = min(height if self.imposed else height / 2, height - lap - _SHORTEST_UPPER)
            if highest < 0:
                continue
            is_same = (bars.diameter, bars.spacing) == (main.diameter, main.spacing)
            start = 0.0 if is_same else max(each.lowest_start(bars, steel) for each in uppers)
            fails = not is_same and (start > highest or not meets(bars, self._fitting))
            start = min(start, math.floor(highest * 20) / 20)
            mass = main.area * (start + lap) + bars.area * (height - start)
            if self.imposed or not fails:
                options.append((fails, -bars.area * fails, mass, replace(bars, start=start, lap=lap)))
        return min(options, key=lambda each: each[:3])[3] if options else None

    def first(self, steel: Steel) -> int | None:
        """The rank of the lowest cut that they must serve; None if they are just the starters carried on."""
        bars, main = steel[self.key], steel[self.face.key]
        if (bars.diameter, bars.spacing) == (main.diameter, main.spacing):
            return None
        return max((rank for rank, cut in enumerate(self.cuts) if self.shifted(cut) <= bars.start + 1e-6), default=0)

    def rule_trials(self, steel: Steel) -> Sequence[Criterion]:
        first = self.first(steel)
        return [] if first is None else [*self._fitting, self._by_cut[first][0]]

    def trials(self, steel: Steel) -> Sequence[Criterion]:
        if (first := self.first(steel)) is None:
            return []
        forces = (_in_upper_stem(each) for trials in self._by_cut[first:] for each in trials[1:])
        punching = (trial for reach, trial in self._punching(steel) if reach > steel[self.key].start + 1e-6)
        return [*self._fitting, self._by_cut[first][0], *forces, *punching]
