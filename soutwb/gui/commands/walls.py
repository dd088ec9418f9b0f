"""The commands that start a wall."""

from functools import partial
from typing import Any

from soutwb import cad
from soutwb.cad.properties import Object
from soutwb.gui import actions
from soutwb.gui.commands.command import Command
from soutwb.language import mark, tr
from soutwb.model.structure.wall import SLOPE
from soutwb.model.usage import has_field


def _new(name: str, kind: str, text: str, tip: str) -> Command:
    """The command that starts one type of wall."""

    def make(document: Object, **values: Any) -> Object:
        return cad.make_wall(document, type=kind, name=tr("Slope") if kind == SLOPE else "", **values)

    return Command(name, kind, text, tip, partial(actions.start_wall, make, has_field(kind, "path")))


NEW_WALLS = (
    Command(
        "Wall",
        "wall",
        mark("Wall"),
        mark("A cantilever T wall with its footing, ground and checks"),
        partial(actions.start_wall, cad.make_wall),
    ),
    Command(
        "LWall",
        "l-wall",
        mark("L wall"),
        mark("A cantilever wall with no toe"),
        partial(actions.start_wall, actions.make_l_wall),
    ),
    Command(
        "GravityWall",
        "gravity-wall",
        mark("Gravity wall"),
        mark("A plain concrete wall with its footing, ground and checks"),
        partial(actions.start_wall, partial(cad.make_wall, type="gravity")),
    ),
    _new(
        "SheetPiles",
        "sheet-pile",
        mark("Sheet piles"),
        mark("A wall of steel sheet piles, with its ground and checks"),
    ),
    _new("Diaphragm", "diaphragm", mark("Diaphragm wall"), mark("A diaphragm wall, with its ground and checks")),
    _new(
        "SecantPiles",
        "secant-pile",
        mark("Secant piles"),
        mark("A wall of secant bored piles, with its ground and checks"),
    ),
    _new(
        "SoldierPiles",
        "soldier-pile",
        mark("Soldier piles"),
        mark("A wall of steel soldier piles and lagging, with its ground and checks"),
    ),
    _new(
        "Counterfort",
        "counterfort",
        mark("Counterfort wall"),
        mark("A concrete wall with counterforts on its heel, with its ground and checks"),
    ),
    _new(
        "Shelf",
        "shelf",
        mark("Wall with a shelf"),
        mark("A cantilever wall with a relieving shelf, with its ground and checks"),
    ),
    _new("Masonry", "masonry", mark("Masonry wall"), mark("A stepped wall of masonry, with its ground and checks")),
    _new("DryStone", "dry-stone", mark("Dry stone wall"), mark("A wall of dry stone, with its ground and checks")),
    _new("Gabions", "gabion", mark("Gabion wall"), mark("Courses of gabions, with its ground and checks")),
    _new(
        "Crib",
        "crib",
        mark("Crib wall"),
        mark("A crib of stretchers and headers, filled with stone, with its ground and checks"),
    ),
    _new(
        "Cellular",
        "cellular",
        mark("Cellular wall"),
        mark("Courses of filled concrete cells, with its ground and checks"),
    ),
    _new(
        "ReinforcedSoil",
        "reinforced-soil",
        mark("Reinforced soil"),
        mark("A fill with steel strips or geogrids behind a facing, with its ground and checks"),
    ),
    _new(
        "Nailed",
        "nailed",
        mark("Nailed wall"),
        mark("A cut held by nails and sprayed concrete, with its ground and checks"),
    ),
    _new("Slope", "slope", mark("Slope"), mark("A slope with no wall, with its ground and checks")),
)
