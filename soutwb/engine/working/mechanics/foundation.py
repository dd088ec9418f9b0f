"""The bearing capacity and the settlement of a strip footing, written out."""

from soutwb.engine.mechanics.foundation.strength import factor_steps  # noqa: F401  # BRIDGE
