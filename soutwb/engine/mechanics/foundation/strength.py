"""BRIDGE."""

from soutwb.engine.standards.ec7.bearing import bearing_factors  # noqa: F401
from soutwb.engine.working.mechanics.foundation import factor_steps  # noqa: F401
