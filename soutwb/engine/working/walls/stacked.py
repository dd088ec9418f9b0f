"""The words for walls in courses."""

from soutwb.engine.walls.stacked.actions import Variant
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        Variant.SHAKEN_BACKWARDS: mark("{combination}, shaken backwards"),
        Variant.LEANING: mark("{combination}, with {push:.2f} kN/m more from the ground that it leans on"),
    }
)
