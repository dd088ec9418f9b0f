"""The bearing resistance of a strip footing from c and φ: EN 1997-1 annex D. Angles are in degrees."""

from soutwb.engine.mechanics.foundation.strength import bearing_factors  # noqa: F401  # BRIDGE
