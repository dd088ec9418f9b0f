"""What is outside the scope of the checks of a concrete wall on a base."""

from soutwb.engine.walls.base.method import OutOfScope
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        OutOfScope.CONCRETE: mark(
            "stages of backfilling; shrinkage and temperature; transverse bars in laps; fixings in the crest"
        )
    }
)
