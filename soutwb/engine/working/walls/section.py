"""The words for a check that the results lack."""

from soutwb.engine.walls.section import Lack
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        Lack.REQUIRED_CHECK: mark("The wall cannot pass without this check, and no situation of the code asks for it."),
        Lack.UNKNOWN_FACTOR: mark("The wall cannot pass, as the table of the code names an unknown factor: {name}."),
    }
)
