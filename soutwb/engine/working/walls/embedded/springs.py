"""The words for a wall that collapses on its springs."""

from soutwb.engine.walls.embedded.springs import Collapse, Failure
from soutwb.engine.working.catalogue import texts
from soutwb.language import tr


def _collapse(collapse: Collapse) -> str:
    when = tr("in {phase} ({title})", phase=collapse.phase.name, title=collapse.phase.title)
    when += tr(", as its supports are stressed") if collapse.stressing else ""
    if collapse.rotation:
        return tr("The wall cannot stand {when}.", when=when)
    return tr("No equilibrium is found {when}.", when=when)


texts({Failure.COLLAPSE: _collapse})
