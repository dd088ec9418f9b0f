"""Inspects a cage as it is drawn. It knows only the solids of the concrete and the centre lines of the bars."""

from collections import defaultdict
from itertools import pairwise
from math import degrees, pi

import numpy as np
from numpy.linalg import norm

from soutwb.model.alignment.layout import panels
from tests.detailing.measuring import (
    UP,
    Concrete,
    between_segments,
    centre_line,
    circle,
    dot,
    lengths,
    moved,
    resampled,
    to_segments,
)

SLACK = 1.5e-3
"""Arcs are taken as chords, and bars that touch may overlap by this much."""
FACETS = 4e-3
"""A curved face is drawn with flat ones that stray this far from it."""
CONCRETE = "stem", "footing", "shelf", "counterfort", "piles"


def lap_length(size, wall, is_poor=False):
    """EN 1992-1-1 (8.10) with α6 = 1.5, for a bar at its design strength."""
    fctd = 0.7 * 0.3 * (wall.concrete_strength / 1e3) ** (2 / 3) / 1.5
    fbd = 2.25 * fctd * (0.7 if is_poor else 1) * min(1, (132 - 1e3 * size) / 100)
    return 1.5 * size / 4 * wall.steel_strength / 1e3 / 1.15 / fbd


class Inspection:
    """Of one panel. Each method yields its faults, as the name of a set and what is wrong."""

    def __init__(self, project, panel, steel, parts):
        self.wall, self.footing, self.panel, self.steel, self.parts = project.wall, project.footing, panel, steel, parts
        self.concrete = Concrete([each for each in parts if each.kind in CONCRETE])
        self.sets = [each for each in parts if each.is_bar]
        self.bars = [
            (each, moved(line, place))
            for each in self.sets
            for line in map(centre_line, each.solids)
            for place in each.copies
        ]
        self.radii = np.array([each.solids[0].diameter / 2 for each, _ in self.bars])
        self.mitres = panel.mitres if panel else (0, 0)
        self.is_bent = bool(panel and panel.bends)
        self.foot = self.concrete.rings["stem"][..., 2].min() if self.concrete.rings else None

    def faults(self):
        checks = (
            self.cover,
            self.clashes,
            self.shapes,
            self.laps,
            self.starters,
            self.anchorage,
            self.amounts,
            self.bare,
        )
        return sorted({(check.__name__, *fault) for check in (*checks, self.sleeves) for fault in check()})

    def of(self, *faces):
        return [(each, line) for each, line in self.bars if each.face in faces]

    def cover(self):
        points, tangents, owners = [], [], []
        for rank, (_, line) in enumerate(self.bars):
            along, run = lengths(line), np.diff(line, axis=0)
            at = np.concatenate([along, np.arange(0.2, along[-1], 0.4)])
            points.append(resampled(line, at))
            tangents.append(run[np.clip(np.searchsorted(along, at) - 1, 0, len(run) - 1)])
            owners.append(np.full(len(at), rank))
        points, tangents, owners = map(np.concatenate, (points, tangents, owners))
        tangents /= norm(tangents, axis=1)[:, None]
        in_stem = np.array([each.host == "stem" for each, _ in self.bars])[owners]
        slack, own = SLACK + FACETS * self.is_bent, self.wall.nominal_cover

        def covers(kind, normal):
            """Starters keep the stem's cover down the edge of a footing that is flush with it."""
            slab = self.footing.nominal_cover(self.wall)
            is_flush = abs(normal[2]) < 0.1 and min(self.footing.toe, self.footing.heel) < slab
            return (own if kind != "footing" else np.where(in_stem & is_flush, min(own, slab), slab)) - slack

        outside = np.nonzero(~self.concrete.holds(points))[0]
        # On a curve, the flat front of a counterfort leaves a sliver behind the stem.
        for rank in outside[~self.concrete.holds(points[outside] + 0.02 * self.is_bent * tangents[outside])][:20]:
            yield self.bars[owners[rank]][0].name, f"outside at {points[rank].round(3)}"
        for rank in self.concrete.shallow(points, tangents, self.radii[owners], covers)[:20]:
            yield self.bars[owners[rank]][0].name, f"lacks cover at {points[rank].round(3)}"

    def near(self, reach):
        """The pairs of pieces of different bars that come within reach: their bars, their gaps, and their ends."""
        pieces, owners = [], []
        for rank, (_, line) in enumerate(self.bars):
            line = line.copy()
            for end, inner in ((0, 1), (-1, -2)):  # so that a capsule ends where the bar does
                run = line[inner] - line[end]
                line[end] += run * min(self.radii[rank] / norm(run), 0.9)
            pieces.append(np.stack([line[:-1], line[1:]], axis=1))
            owners.append(np.full(len(line) - 1, rank))
        pieces, owners = np.concatenate(pieces), np.concatenate(owners)
        local = moved(pieces, (0, 0, 0, -self.panel.frame(self.panel.length / 2)[2])) if self.panel else pieces
        pad = self.radii[owners, None] + reach / 2
        low, high = (local.min(1) - pad).astype("f4"), (local.max(1) + pad).astype("f4")
        order, found = np.argsort(low[:, 0]), []
        for start in range(0, len(order), 200):
            rows = order[start : start + 200]
            columns = order[start : np.searchsorted(low[order, 0], high[rows, 0].max(), "right")]
            meets = owners[rows, None] != owners[columns]
            for axis in range(3):
                meets &= (low[rows, None, axis] <= high[columns, axis]) & (low[columns, axis] <= high[rows, None, axis])
            first, second = np.nonzero(meets)
            found.append(np.stack([rows[first], columns[second]]))
        first, second = np.concatenate(found, axis=1)
        a, b = owners[first], owners[second]
        gaps = (
            between_segments(*pieces[first].swapaxes(0, 1), *pieces[second].swapaxes(0, 1))
            - self.radii[a]
            - self.radii[b]
        )
        return (each[gaps < reach] for each in (a, b, gaps, pieces[first]))

    def clashes(self):
        """No bar runs through another. Those of one set keep the clear distance of §8.2, unless they are lapped."""
        clear = np.maximum(2 * self.radii, max(self.wall.aggregate_size + 0.005, 0.02))
        a, b, gaps, pieces = self.near(clear.max())
        for rank in np.nonzero(gaps < -SLACK)[0][:60]:
            names = sorted(self.bars[each[rank]][0].name for each in (a, b))
            yield names[0], f"runs {-gaps[rank] * 1e3:.0f} mm into {names[1]} near {pieces[rank].mean(0).round(2)}"
        marks = np.array([each.mark for each, _ in self.bars])
        is_close = (marks[a] == marks[b]) & (gaps < clear[a] - SLACK)
        for one, other in {tuple(sorted(each)) for each in zip(a[is_close], b[is_close], strict=True)}:
            if not self._is_lap(one, other) and not self._is_lap(other, one):
                yield self.bars[one][0].name, f"is too close to its neighbour, from {self.bars[one][1][0].round(2)}"

    def _beside(self, one, other):
        """At steps of 10 mm along a bar, whether it is against the other."""
        line, near = self.bars[one][1], self.bars[other][1]
        points = resampled(line, np.arange(0, lengths(line)[-1], 0.01))
        return to_segments(points[:, None], near[:-1], near[1:]).min(1) < 2 * self.radii[one] + 0.02

    def _is_lap(self, one, other):
        is_beside, count = self._beside(one, other), int(self._lap(one) / 0.01)
        return not is_beside.all() and (is_beside[:count].all() or is_beside[-count:].all())

    def _lap(self, rank):
        element = self.bars[rank][0]
        is_level = element.face.endswith(("back distribution", "front distribution")) and element.host == "stem"
        return lap_length(2 * self.radii[rank], self.wall, is_level or self.wall.is_embedded)

    def shapes(self):
        for element, rod in ((each, rod) for each in self.sets for rod in each.solids):
            size, path = rod.diameter, rod.path()
            mandrel = (4 if size <= 0.0161 else 7) * size
            if element.face in self.steel:
                mandrel = max(mandrel, self.steel[element.face].mandrel * (not any(self.mitres)))
            if lengths(centre_line(rod))[-1] > self.wall.stock_length + SLACK:
                yield element.name, "is longer than the stock"
            headings, bends = [], []
            for piece in path:
                if len(piece) == 2:
                    headings += [np.subtract(piece[1], piece[0])] * 2
                    bends.append(0)
                    continue
                _, radius, angle, u, v = circle(piece)
                headings += [v, v * np.cos(angle) - u * np.sin(angle)]
                bends.append(angle * (radius < 0.6 and not rod.is_curved))
                if 2 * radius - size < mandrel - SLACK:
                    yield element.name, f"is bent on {2e3 * radius - 1e3 * size:.0f} mm"
            for before, after in zip(headings[1::2], headings[2::2], strict=False):
                if not dot(before, after) >= np.cos(0.035) * norm(before) * norm(after) > 0:
                    yield element.name, "has a kink, or a leg too short for its bends"
            for end, inner in ((0, 1), (-1, -2))[: 2 * (len(path) > 1)]:
                if degrees(bends[inner]) > 45 and norm(np.subtract(*path[end][:2])) < 5 * size - SLACK:
                    yield element.name, "ends too near a bend"

    def _is_at_edge(self, tips, ways):
        heading = self.panel.frame(self.panel.length / 2)[2] if self.panel else 0.0
        ahead = np.array([np.cos(heading), np.sin(heading), 0]) * bool(self.concrete.rings)
        probes = [tips + 0.3 * each for each in (ways, UP, UP + ways, UP + ahead, UP - ahead)]
        is_out = ~np.all([self.concrete.holds(each) for each in probes], axis=0)
        return is_out | (self.concrete.to_joints(tips) < 0.2 if self.concrete.rings else False)

    def laps(self):
        """A straight or radiused bar ends at an edge of the concrete, or laps with another of its set."""
        faces = [key for key in self.steel if "distribution" in key or key in ("back", "front", "horizontal", "pile")]
        ranks = [rank for rank, (each, _) in enumerate(self.bars) if each.face in faces]
        tips = np.array([self.bars[rank][1][[0, -1]] for rank in ranks])
        ways = tips - np.array([self.bars[rank][1][[1, -2]] for rank in ranks])
        ways /= norm(ways, axis=2)[..., None]
        is_inner = ~self._is_at_edge(tips.reshape(-1, 3), ways.reshape(-1, 3)).reshape(-1, 2)
        for at, end in zip(*np.nonzero(is_inner), strict=True):
            (element, line), lap = self.bars[ranks[at]], self._lap(ranks[at])
            points = resampled(line[:: 1 - 2 * end], np.array([0, lap]))
            others = (
                self.bars[ranks[each]] for each in np.argsort(norm(tips - points[1], axis=2).min(1))[:60] if each != at
            )
            reach = 2 * self.radii[ranks[at]] + 0.01
            if lengths(line)[-1] < lap or not any(
                each.mark == element.mark and to_segments(points[:, None], near[:-1], near[1:]).min(1).max() < reach
                for each, near in others
            ):
                yield element.name, f"ends with no lap at {points[0].round(2)}"
        for element, rod in ((each, rod) for each in self.sets if each.face == "hoops" for rod in each.solids[:1]):
            if rod.length < min(2 * pi * circle(rod.path()[0])[1] + lap_length(rod.diameter, self.wall, True), 5.9):
                yield element.name, "is not closed"

    def starters(self):
        """One that stops short of the crest has upper bars near it, and both reach as far as was designed."""
        for key in (each for each in ("stem back", "stem front") if each in self.steel):
            upper, heads = self.steel.get(f"{key} upper"), np.array([line[-2:] for _, line in self.of(key)])
            if not len(heads):
                yield key, "is missing"
                continue
            ways = (heads[:, 1] - heads[:, 0]) / norm(heads[:, 1] - heads[:, 0], axis=1)[:, None]
            feet = np.array(
                [line[[0, -1]] for _, line in self.of(key, f"{key} upper") if line[0, 2] > self.foot - SLACK]
            )
            for head in heads[~self._is_at_edge(heads[:, 1], ways), 1]:
                is_upper = upper and head[2] < self.foot + upper.start + upper.lap + SLACK
                low = (
                    self.foot + upper.start
                    if is_upper
                    else head[2] - lap_length(self.steel[key].diameter, self.wall) * 0.9
                )
                near = feet[(feet[:, 0, 2] <= low + SLACK) & (feet[:, 1, 2] > head[2])] if len(feet) else feet
                reach = upper.spacing + 0.15 if is_upper else 0.05
                if not len(near) or to_segments(head, near[:, 0], near[:, 1]).min() > reach:
                    yield self.of(key)[0][0].name, f"is not carried on from {head.round(2)}"
                elif (
                    upper
                    and head[2] < self.foot + upper.start + upper.lap - SLACK
                    and len(heads) == len(self._rooted(key))
                ):
                    yield self.of(key)[0][0].name, "stops too low"

    def _rooted(self, key):
        return [(each, line) for each, line in self.of(key) if line[:, 2].min() < self.foot - 0.01]

    @staticmethod
    def _beyond(line, heights):
        """The length of a line where a linear function of its points is positive."""
        low, high = np.minimum(heights[:-1], heights[1:]), np.maximum(heights[:-1], heights[1:])
        return dot(np.clip(high / np.maximum(high - low, 1e-12), 0, 1), np.diff(lengths(line)))

    def _past(self, line, rings, corner, way):
        """The length of a bar across the wall that is behind an edge of the concrete, or in front of it."""
        flat = line[:, :2]
        across = max((b - a for a in flat for b in flat[[0, -1]]), key=norm)
        edge = np.concatenate([np.linspace(a, b, 40) for a, b in pairwise(rings[:, corner, :2])])
        on = edge[abs((edge - flat[0]) @ np.array([across[1], -across[0]])).argmin()]
        across = across / max(norm(across), 1e-9) * np.sign(dot(across, (rings[:, 1] - rings[:, 0]).mean(0)[:2]))
        return self._beyond(line, way * (flat - on) @ across)

    def anchored(self, key):
        """The least length in the footing of a set of starters."""
        return min(self._beyond(line, self.foot - line[:, 2]) for _, line in self._rooted(key))

    def anchorage(self):
        rings, found = self.concrete.rings, []
        for key in ("stem back", "stem front", "counterfort"):
            found += [(each, self._beyond(line, self.foot - line[:, 2])) for each, line in self._rooted(key)]
        is_whole = [
            (each, line)
            for each, line in self.bars
            if (self.concrete.rings and self.concrete.to_joints(line).min() > 0.2) or not any(self.mitres)
        ]
        for element, line in is_whole:
            if element.host == "footing" and np.ptp(rings["footing"][0], axis=0).sum() * 1.3 > self.wall.stock_length:
                continue  # it may be one of the pieces of a bar
            if element.face == "footing top" and self.footing.heel:
                found.append((element, self._past(line, rings["stem"], 1, -1)))
            elif element.face == "footing bottom" and self.footing.toe:
                found.append((element, self._past(line, rings["stem"], 0, 1)))
            elif element.face == "shelf top":
                found.append((element, self._past(line, rings["shelf"], 3, -1)))
            elif element.face == "key front" and len(rings["footing"][0]) > 6:
                found.append((element, line[:, 2].max() - rings["footing"][0][1, 2]))
        for element, length in found:
            if length < self.steel[element.face].anchorage - SLACK - 0.01 * (self.is_bent or element.host == "shelf"):
                yield (
                    element.name,
                    f"has {length:.2f} m of the {self.steel[element.face].anchorage:.2f} m that it needs",
                )

    def amounts(self):
        """There are at least as many bars as the designed spacing asks for."""
        if not self.concrete.rings:
            return
        stem = self.concrete.rings["stem"]
        lost = sum(0.35 * (1 + abs(each)) for each in self.mitres if each)
        for key, bars in self.steel.items():
            if "counterfort" in key or key in ("links", "horizontal") or "distribution" in key:
                continue
            edge = stem[:, 0 if "front" in key else 1]
            count = len(self.of(key))
            if key.endswith("upper") and (not count or np.ptp(stem[:, 2, 2]) > 0):
                continue
            length = lengths(edge)[-1] if key.startswith("stem") or not lost else 0.0
            if count < (length - lost * (1 + 2 * key.endswith("upper"))) / bars.spacing - 0.05 - self.is_bent:
                yield key, f"has {count} bars on {length:.2f} m"
        middle = self.panel.frame(self.panel.length / 2) if self.panel else (self.wall.length / 2, 0, 0)
        height = np.ptp(stem[..., 2], axis=1).min()
        widths = {"stem back distribution": height, "stem front distribution": height}
        widths |= {} if lost else {"horizontal": 2 * height}
        if "footing" in self.concrete.rings and not lost:
            width = norm(np.ptp(self.concrete.rings["footing"][0, :, :2], axis=0)) * 0.99
            widths |= {"footing top distribution": width, "footing bottom distribution": width}
        for key in widths.keys() & self.steel.keys():
            ahead = [(line[:, :2] - middle[:2]) @ (np.cos(middle[2]), np.sin(middle[2])) for _, line in self.of(key)]
            count = sum(each.min() < 0 < each.max() for each in ahead)
            if count < widths[key] / self.steel[key].spacing - 0.05 - (np.ptp(stem[:, 2, 2]) > 0):
                yield key, f"has {count} bars on {widths[key]:.2f} m"

    def bare(self):
        """No part of a face of the stem or the footing is far from a main bar."""
        mains = [line for each, line in self.bars if each.kind == "main bar"]
        a, b = (np.concatenate([line[cut] for line in mains]) for cut in (slice(-1), slice(1, None)))
        a, b = (each[norm(b - a, axis=1) > 0.05] for each in (a, b))
        reach = 0.3 + max((each.spacing for key, each in self.steel.items() if key != "counterfort"), default=0) / 2
        shares = np.random.default_rng(0).dirichlet((0.5, 0.5, 0.5), 3)
        for kind, triangles in self.concrete.solids:
            points = (shares @ triangles[:: 1 + len(triangles) // 30]).reshape(-1, 3)
            points = points[self.concrete.to_joints(points) > 0.2] if kind in ("stem", "footing") else points[:0]
            if any(self.mitres):  # a step of the crest is turned askew there, and the bars keep under its low side
                points = points[points[:, 2] < self.concrete.rings["stem"][:, 2, 2].min()]
            for point in points[to_segments(points[:, None], a, b).min(1) > reach][:1]:
                yield kind, f"is bare at {point.round(2)}"

    def sleeves(self):
        """No bar of a stem runs through a weep hole or a tendon."""
        through = [each for each in self.parts if each.kind == "tendon" or "weep" in each.name]
        pieces = np.concatenate([np.stack([line[:-1], line[1:]], axis=1) for _, line in self.bars])
        owners = np.concatenate([np.full(len(line) - 1, rank) for rank, (_, line) in enumerate(self.bars)])
        for rod, place in ((each.solids[0], place) for each in through for place in each.copies):
            ends = (np.broadcast_to(each, pieces[:, 0].shape) for each in moved(rod.corners, place))
            gaps = between_segments(pieces[:, 0], pieces[:, 1], *ends) - self.radii[owners] - rod.diameter / 2
            for rank in (each for each in set(owners[gaps < -SLACK]) if self.bars[each][0].host == "stem"):
                yield self.bars[rank][0].name, "runs through a sleeve"


def inspections(project, results, parts):
    by_panel = defaultdict(list)
    for each in parts:
        by_panel[each.panel].append(each)
    for panel, section in zip(panels(project.wall) if project.has_panels else [None], results.sections, strict=True):
        own = by_panel[panel.number if panel else 0]
        if any(each.is_bar for each in own):
            yield section, Inspection(project, panel, section.steel, own)
