"""What a design code factors a force as."""

from typing import NamedTuple


class Role(NamedTuple):
    kind: str
    load: str = ""
    """The name of the load, for the kinds that each load has for itself."""
    rank: int = 0
    """Tells loads of one name apart."""
    action: str = "permanent"
    lasting_share: float = 1.0
    is_local: bool = False
    """Whether the load covers only part of the wall's length, so that other parts do without its help."""
    peak: float = 1.0
    """The factor on the variable loads at which a load excess was computed."""


LOAD_THRUST, LOAD_WEIGHT, ON_WALL = "load thrust", "load weight", "on wall"
LOAD_EXCESS = "load excess"
"""What the thrust of the variable loads gains beyond proportion when they are factored."""

WEIGHT = Role("weight")
SOIL_WEIGHT = Role("soil weight")
EARTH = Role("earth")
WEDGE = Role("wedge")
"""What trial wedges add to a coefficient's thrust, where a slope lies over water or lighter soil."""
WATER = Role("water")
UPLIFT = Role("uplift")
ANCHOR = Role("anchor")
ANCHOR_LOSS = Role("anchor loss")
"""The part of the lock-off load that is lost with time."""

THRUSTS = EARTH.kind, WEDGE.kind, LOAD_THRUST, LOAD_EXCESS
