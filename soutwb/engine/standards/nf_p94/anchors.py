"""The resistances of an anchor: NF P94-282, as chapter 4 §1.2 of Cerema's guide gives them. In m, kN and kPa."""

import math
from collections.abc import Sequence

K_T, GAMMA_MT_SER = 0.9, 1.1  # the notch factor of a thread, and the factor on a bar in service
CREEP_SHARE = 0.7
"""The creep resistance over the pull-out resistance, where both come from skin friction (not confirmed)."""
_CORRELATION = (1.4, 1.4), (1.3, 1.2), (1.2, 1.05), (1.1, 1.0), (1.0, 1.0)


def tendon_model_factor(is_prestressing: bool, is_temporary: bool) -> float:
    """γRd of the tendon's steel."""
    return (0.85 if is_temporary else 1.05) if is_prestressing else 1.0


def tendon_resistance(f_y: float, a: float, gamma: float, gamma_rd: float) -> float:
    """The design yield load of the tendon."""
    return f_y * a / (gamma * gamma_rd)


def thread_resistance(f_u: float, a_s: float, gamma_m2: float) -> float:
    """The design breaking load of a bar's thread."""
    return K_T * f_u * a_s / gamma_m2


def service_resistance(f_y: float, a: float) -> float:
    """The greatest load in service on a bar of structural steel, whose least area is A."""
    return f_y * a / GAMMA_MT_SER


def correlation_factors(tests: int) -> tuple[float, float]:
    """ξ on the mean and ξ on the least of so many tests."""
    return _CORRELATION[min(tests, len(_CORRELATION)) - 1]


def bond_from_tests(tests: Sequence[float]) -> float:
    """Rk per metre of bond, from the results of tests in kN/m."""
    xi_mean, xi_least = correlation_factors(len(tests))
    return min(math.fsum(tests) / len(tests) / xi_mean, min(tests) / xi_least)


def bond_from_friction(diameter: float, q_s: float, gamma_rd: float) -> float:
    """Rk against pull-out per metre of bond, from the skin friction of charts."""
    return math.pi * diameter * q_s / gamma_rd
