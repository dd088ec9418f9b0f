"""The names of the forces that are applied to a stem."""

from soutwb.engine.walls.base.applied import Applied
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts({Applied.ANCHOR_LOSS: mark("{anchor}, load lost with time"), Applied.PAVING: mark("{load}, leaning on the wall")})
