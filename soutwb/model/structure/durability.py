"""The cover that an exposure class calls for: EN 1992-1-1 §4.4.1, with its recommended values."""

from typing import Any

from soutwb.model.fields.spec import choice

TOLERANCE = 0.01
"""Δcdev, in m."""
_IN_S4 = {"X0": 10, "XC1": 15, "XC2": 25, "XC3": 25, "XC4": 30}
_IN_S4 |= {f"X{source}{rank}": 30 + 5 * rank for source in "DS" for rank in (1, 2, 3)}


def exposure(doc: str, default: str, only: tuple[str, ...] = ()) -> Any:
    return choice(doc, default, *(each for each in _IN_S4 if each != default), only=only)


def structural_class(doc: str, only: tuple[str, ...]) -> Any:
    return choice(doc, "S4", "S1", "S2", "S3", "S5", "S6", only=only)


def durable_cover(exposed: str, structural: str) -> float:
    """cmin,dur of table 4.4N, in m."""
    return max(_IN_S4[exposed] + 5 * (int(structural[1]) - 4), 10) / 1000


def nominal_cover(exposed: str, structural: str, least: float = 0.0) -> float:
    return round(max(durable_cover(exposed, structural) + TOLERANCE, least), 6)


def widest_crack(exposed: str) -> float:
    """wmax of table 7.1N, in m; with chlorides, the lower one of the French annex."""
    return 4e-4 if exposed in ("X0", "XC1") else 3e-4 if exposed[1] == "C" else 2e-4
