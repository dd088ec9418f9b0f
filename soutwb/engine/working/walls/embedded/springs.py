"""The words for a wall that collapses on its springs."""

from soutwb.engine.results.labels import Name
from soutwb.engine.walls.embedded.springs import Failure
from soutwb.engine.working.catalogue import texts
from soutwb.language import tr


def _when(phase: Name, title: Name, stressing: bool) -> str:
    when = tr("in {phase} ({title})", phase=phase, title=title)
    return when + tr(", as its supports are stressed") if stressing else when


texts(
    {
        Failure.MECHANISM: lambda **stage: tr("The wall cannot stand {when}.", when=_when(**stage)),
        Failure.NO_EQUILIBRIUM: lambda **stage: tr("No equilibrium is found {when}.", when=_when(**stage)),
    }
)
