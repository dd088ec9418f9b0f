"""What the analysis of a slope alone leaves out, in words."""

from soutwb.engine.walls.slope.analysis import SlopeNote
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        SlopeNote.LIQUEFACTION: mark(
            "Liquefaction, and the displacement of the slope in the earthquake, are not checked."
        ),
    }
)
