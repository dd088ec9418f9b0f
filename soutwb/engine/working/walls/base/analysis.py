"""What is not checked on a wall on a base, and why."""

from soutwb.engine.walls.base.analysis import Unchecked
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        Unchecked.SEISMIC_RANGE: mark("The earthquake is beyond the method's range: {beyond_range}."),
        Unchecked.CONFINED_WATER: mark(
            "The water confined in {layer} rises to {head:g} m, above the base: verify its uplift separately."
        ),
    }
)
