"""The words that tell the load cases of an embedded wall apart."""

from soutwb.engine.walls.embedded.load_cases import Staging
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        Staging.OVER_DUG: mark("over-dug"),
        Staging.LATE_LOADS: mark("variable loads after the works"),
        Staging.FAVOURABLE: mark("favourable {load}"),
    }
)
