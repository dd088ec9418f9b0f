"""The colours of materials and of diagrams, the same in FreeCAD, the note and IFC."""

from soutwb.language import tr

KINDS = {
    "stem": "#c4c6c8",
    "footing": "#b0b3b6",
    "counterfort": "#d4d6d8",
    "shelf": "#b0b3b6",
    "courses": "#a9a79f",
    "facing": "#c4c6c8",
    "fill": "#efe3b8",
    "strip": "#4a4f57",
    "geogrid": "#23282d",
    "slip": "#d84300",
    "sheets": "#7d6b5d",
    "piles": "#c4c6c8",
    "soldier": "#5d6b7d",
    "lagging": "#b98b52",
    "strut": "#c9892b",
    "waling": "#5d6b7d",
    "block": "#b0b3b6",
    "soil": "#e2cfa5",
    "gravel": "#9aa5a0",
    "pipe": "#2a7fc1",
    "tendon": "#4a4f57",
    "head": "#4a4f57",
    "bond": "#8d8f93",
    "main bar": "#a8321e",
    "cross bar": "#d1803f",
    "load": "#7b2fa0",
    "pad": "#7b2fa0",
    "paving": "#8d8f93",
    "sounding": "#6b5a3a",
}
SOILS = ("#e2cfa5", "#cdb58d", "#d9d3b3", "#bfa887")
ENVELOPE = "#5f6368"
GROUND = "#6f9a4a"
WATER = "#1565c0"
SURCHARGE = KINDS["load"]
DIAGRAMS = {
    "earth": "#8a4b08",
    "surcharge": SURCHARGE,
    "compaction": "#5d5d1a",
    "earthquake": "#c2185b",
    "water": WATER,
    "crack": "#4b5f8a",
    "hydrodynamic": "#3a2fb0",
    "passive": "#1b6e34",
    "contact": "#b3261e",
    "uplift": "#00707c",
    "shear": "#00707c",
    "moment": "#b3261e",
    "displacement": "#3a2fb0",
    "stem": "#5d5d1a",
    "slip": KINDS["slip"],
    "radii": ENVELOPE,
    "dig": "#1b6e34",
    "thrust": "#c2185b",
    "tension": "#00707c",
    "peak": "#c2185b",
}


UTILISATIONS = {"low": "#2e8b57", "middle": "#9bc53d", "high": "#f2c12e", "fail": "#d32f2f", "unknown": "#8e7cc3"}
_LOW, _MIDDLE = 0.7, 0.9


def of_utilisation(utilisation: float | None, status: str) -> str:
    """The colour of a result. The status decides first, so that only what passes can be green."""
    if status != "pass" or utilisation is None:
        return UTILISATIONS["fail" if status == "fail" else "unknown"]
    return UTILISATIONS["low" if utilisation <= _LOW else "middle" if utilisation <= _MIDDLE else "high"]


def utilisation_legend() -> dict[str, str]:
    names = f"≤ {100 * _LOW:g} %", f"≤ {100 * _MIDDLE:g} %", "≤ 100 %", tr("Fails"), tr("Not checked")
    return dict(zip(names, UTILISATIONS.values(), strict=True))


def rgb(colour: str) -> tuple[float, float, float]:
    red, green, blue = (channel / 255 for channel in bytes.fromhex(colour[1:]))
    return red, green, blue


def tint(colour: str) -> str:
    """A pale version, on which dark text can be read."""
    return "#" + bytes(round(255 - 0.25 * (255 - channel)) for channel in bytes.fromhex(colour[1:])).hex()
