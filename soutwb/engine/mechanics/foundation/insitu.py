"""The bearing factors kp and kc of a strip, for the pressuremeter and the cone."""

import math

_NF_P94 = {
    "pressuremeter": {
        "clay": (0.2, 0.02, 1.3, 0.8),
        "sand": (0.3, 0.05, 2.0, 1.0),
        "chalk": (0.28, 0.22, 2.8, 0.8),
        "marl": (0.2, 0.2, 3.0, 0.8),
    },
    "cone": {
        "clay": (0.07, 0.007, 1.3, 0.27),
        "sand": (0.04, 0.006, 2.0, 0.09),
        "chalk": (0.04, 0.03, 3.0, 0.11),
        "marl": (0.04, 0.03, 3.0, 0.11),
    },
}
"""a, b, c and k0 of k = k0 + (a + b De/B)(1 − exp(−c De/B))."""

_FASCICULE62: dict[str, dict[str, list[tuple[float, float, float]]]] = {
    "pressuremeter": {
        "clay": [(0, 0.8, 0.25), (1200, 0.8, 0.35), (2500, 0.8, 0.5)],
        "sand": [(0, 1.0, 0.35), (1000, 1.0, 0.5), (2500, 1.0, 0.8)],
        "chalk": [(0, 0.8, 0.25), (1000, 1.3, 0.27)],
        "marl": [(0, 1.0, 0.27)],
    },
    "cone": {
        "clay": [(0, 0.32, 0.35)],
        "sand": [(0, 0.14, 0.35), (5000, 0.11, 0.5), (15000, 0.08, 0.8)],
        "chalk": [(5000, 0.17, 0.27)],
        "marl": [],
    },
}
"""For each class: the reading in kPa above which it applies, then k0 and m of k = k0 (1 + 0.6 m De/B).

A reading between two classes takes the one that bears less.
"""


def bearing_factor(tables: str, test: str, category: str, reading: float, embedment: float) -> float | None:
    """`embedment` is De/B. None where the tables have no value."""
    ratio = min(embedment, 2.0)
    if tables == "nf-p94":
        a, b, c, k0 = _NF_P94[test][category]
        return k0 + (a + b * ratio) * (1 - math.exp(-c * ratio))
    classes = _classes(test, category, reading)
    return classes[-1][0] * (1 + 0.6 * classes[-1][1] * ratio) if classes else None


def _classes(test: str, category: str, reading: float) -> list[tuple[float, float]]:
    return [(k0, m) for least, k0, m in _FASCICULE62[test][category] if round(reading, 6) >= least]


def factor_working(tables: str, test: str, category: str, reading: float, embedment: float) -> str:
    """Of a factor that exists."""
    ratio = f"{min(embedment, 2.0):.3f}"
    if tables == "nf-p94":
        a, b, c, k0 = _NF_P94[test][category]
        return f"k0 + (a + b De/B) (1 − exp(−c De/B)) = {k0} + ({a} + {b} × {ratio}) × (1 − exp(−{c} × {ratio}))"
    k0, m = _classes(test, category, reading)[-1]
    return f"k0 (1 + 0.6 m De/B) = {k0} × (1 + 0.6 × {m} × {ratio})"
