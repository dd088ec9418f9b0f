"""The arithmetic of the load on a support."""

from soutwb.engine.walls.embedded.envelope import LoadText
from soutwb.engine.working.catalogue import texts
from soutwb.language import mark

texts(
    {
        LoadText.UNFACTORED: "{force:.2f}",
        LoadText.ON_STRUT: "{row} × {spacing:g}",
        LoadText.ON_ANCHOR: "{row} × {spacing:g}/cos {inclination:g}°",
        LoadText.TIMES: "{factor:g} × {of}",
        LoadText.UNLOADED: mark("It carries no load in any stage."),
    }
)
