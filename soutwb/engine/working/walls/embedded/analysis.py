"""What the checks of an embedded wall leave out."""

from soutwb.engine.walls.embedded.analysis import Scope
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

_LEFT_OUT = mark(
    "installation; settlement behind the wall; internal erosion; connections; "
    "crack width and stresses in service of any concrete"
)
texts({Scope.LEFT_OUT: _LEFT_OUT})
