"""Ménard's settlement of a strip footing (MUR 73 2.1 §2.4)."""

import math

from soutwb.engine.mechanics.foundation.profiles import Profile

_REFERENCE_WIDTH = 0.6
_SPHERICAL_SHAPE, _DEVIATORIC_SHAPE = 1.5, 2.65
_SLICES = (0, 1, 1.0), (1, 2, 0.85), (2, 5, 1.0), (5, 8, 2.5), (8, 16, 2.5)
"""From and to, in half widths under the base, and the weight of that modulus in Ed."""
_USUAL_ALPHA = {"clay": 2 / 3, "sand": 1 / 3, "chalk": 1 / 2, "marl": 2 / 3}


def usual_rheological_factor(category: str) -> float | None:
    return _USUAL_ALPHA.get(category)


def moduli(profile: Profile, base: float, width: float) -> tuple[float, float]:
    """Ec and Ed. Below its last reading, the profile is taken to keep that value."""
    means = [profile.harmonic_mean(base - end * width / 2, base - start * width / 2) for start, end, _ in _SLICES]
    return means[0], 4 / sum(1 / (weight * mean) for mean, (_, _, weight) in zip(means, _SLICES, strict=True))


def flexibility(e_c: float, e_d: float, alpha: float, width: float, embedment: float) -> float:
    """The settlement under a net pressure of 1 kPa. It is 10 % more where the base is less than its width deep."""
    spherical = alpha * _SPHERICAL_SHAPE * width / (9 * e_c)
    deviatoric = 2 * _REFERENCE_WIDTH * math.pow(_DEVIATORIC_SHAPE * width / _REFERENCE_WIDTH, alpha) / (9 * e_d)
    return (spherical + deviatoric) * (1.1 if embedment < width else 1.0)


def working(e_c: float, e_d: float, alpha: float, width: float, embedment: float) -> str:
    form = "{4}({0} × 1.5 × {1}/(9 × {2}) + 1.2 × (2.65 × {1}/0.6)^{0}/(9 × {3}))".format
    shallow, found = "1.1 × " * (embedment < width), flexibility(e_c, e_d, alpha, width, embedment)
    numbers = form(f"{alpha:.3f}", f"{width:.3f}", f"{e_c:.0f}", f"{e_d:.0f}", shallow)
    return f"f = {form('α', 'B', 'Ec', 'Ed', shallow)} = {numbers} = {found:.4g} m/kPa"
