"""BRIDGE: goes once its callers are under `working`."""

from soutwb.engine.working.formats import added, degrees, term  # noqa: F401
from soutwb.engine.working.mechanics.pressure import (  # noqa: F401
    active_steps,
    by_level,
    load_steps,
    passive_sheet,
    passive_steps,
    seismic_steps,
)
