"""The workbench's commands: their names, their tips and when they can be used."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from soutwb import cad
from soutwb.cad import graph
from soutwb.cad.properties import Object
from soutwb.files import example, icon
from soutwb.gui import actions, selection
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.model.errors import InputError
from soutwb.model.project import PARTS
from soutwb.model.projectfile import SUFFIXES
from soutwb.model.structure import EMBEDDED, FOOTED, WALLS


@dataclass(frozen=True)
class Command:
    name: str
    icon: str
    text: str
    tip: str
    run: Callable[[], object]
    available: Callable[[], bool] = lambda: True

    def GetResources(self) -> dict[str, str]:
        return {"Pixmap": icon(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return self.available()

    def Activated(self) -> None:
        try:
            self.run()
        except InputError as error:
            box = QtWidgets.QMessageBox(QtWidgets.QMessageBox.Warning, self.text, str(error), parent=actions.window())
            box.setTextFormat(QtCore.Qt.PlainText)
            box.exec_()


def _has_wall() -> bool:
    return bool(selection.walls())


def _takes(types: tuple[str, ...]) -> bool:
    """With several walls and no selection, the command stays on and says what to select."""
    wall = selection.current_wall()
    return _has_wall() and (wall is None or wall.Type in types)


def _part(
    name: str, text: str, tip: str, make: Callable[[Object], Object], key: str, types: tuple[str, ...] = ()
) -> Command:
    """By default it is for all the walls that take its key."""

    def available() -> bool:
        return _takes(types or PARTS[key].types) and bool(
            PARTS[key].most or not graph.members(selection.current_wall(), key)
        )

    return Command(name, name.lower(), text, tip, partial(actions.add, make), available)


def _new(name: str, kind: str, text: str, tip: str, label: str = "Wall") -> Command:
    make = partial(actions.new_wall, partial(cad.make_wall, type=kind, name=label))
    return Command(name, kind, text, f"{tip}, with its ground and checks", make)


def _example(name: str, icon: str, text: str, file: str, tip: str) -> Command:
    return Command(name, icon, text, f"Add {tip}", partial(actions.open_project, example(file)))


STAGES = Command(
    "Stages",
    "stage",
    "Stages...",
    "The table of digging, pumping, filling, loads and supports",
    actions.edit_stages,
    partial(_takes, EMBEDDED),
)
SIZE = Command(
    "Size",
    "sizing",
    "Size...",
    "Find the cheapest dimensions that pass every check",
    actions.size,
    partial(_takes, WALLS),
)
EXAMPLES = (
    _example("Example", "example", "Guelma wall", "guelma", "the Guelma wall, with a drain and anchors"),
    _example(
        "RoadExample",
        "road-example",
        "Road wall to NF P94",
        "embankment",
        "a road wall with a key, traffic, a barrier, an earthquake and a pressuremeter log",
    ),
    *(
        _example(
            name, icon, file.replace("-", " ").capitalize(), file, f"example {rank} of Cerema's guide to NF P94-282"
        )
        for rank, name, icon, file in (
            (1, "SheetPileExample", "sheet-pile", "cantilever-sheet-piles"),
            (2, "DiaphragmExample", "diaphragm", "anchored-diaphragm-wall"),
            (3, "CofferdamExample", "strut", "strutted-cofferdam"),
            (4, "SoldierPileExample", "soldier-pile", "soldier-pile-wall"),
        )
    ),
    *(
        _example(f"{file.title().replace('-', '')}Example", icon, text, file, f"an example: {text.lower()}")
        for icon, file, text in (
            ("counterfort", "counterfort-wall", "Counterfort wall"),
            ("shelf", "shelf-wall", "Wall with a shelf"),
            ("masonry", "masonry-wall", "Masonry wall"),
            ("dry-stone", "dry-stone-wall", "Dry stone wall"),
            ("gabion", "gabion-wall", "Gabion wall"),
            ("crib", "crib-wall", "Crib wall"),
            ("cellular", "cellular-wall", "Cellular wall"),
            ("reinforced-soil", "steel-strip-wall", "Wall with steel strips"),
            ("reinforced-soil", "geogrid-wall", "Wall with geogrids"),
            ("nailed", "nailed-wall", "Nailed wall"),
            ("slope", "slope", "Slope over a seam"),
        )
    ),
)
GROUPS = (
    (
        Command(
            "Wall",
            "wall",
            "Wall",
            "A cantilever T wall with its footing, ground and checks",
            partial(actions.new_wall, cad.make_wall),
        ),
        Command(
            "LWall", "l-wall", "L wall", "A cantilever wall with no toe", partial(actions.new_wall, actions.make_l_wall)
        ),
        Command(
            "GravityWall",
            "gravity-wall",
            "Gravity wall",
            "A plain concrete wall with its footing, ground and checks",
            partial(actions.new_wall, partial(cad.make_wall, type="gravity")),
        ),
        _new("SheetPiles", "sheet-pile", "Sheet piles", "A wall of steel sheet piles"),
        _new("Diaphragm", "diaphragm", "Diaphragm wall", "A diaphragm wall"),
        _new("SecantPiles", "secant-pile", "Secant piles", "A wall of secant bored piles"),
        _new("SoldierPiles", "soldier-pile", "Soldier piles", "A wall of steel soldier piles and lagging"),
        _new("Counterfort", "counterfort", "Counterfort wall", "A concrete wall with counterforts on its heel"),
        _new("Shelf", "shelf", "Wall with a shelf", "A cantilever wall with a relieving shelf"),
        _new("Masonry", "masonry", "Masonry wall", "A stepped wall of masonry"),
        _new("DryStone", "dry-stone", "Dry stone wall", "A wall of dry stone"),
        _new("Gabions", "gabion", "Gabion wall", "Courses of gabions"),
        _new("Crib", "crib", "Crib wall", "A crib of stretchers and headers, filled with stone"),
        _new("Cellular", "cellular", "Cellular wall", "Courses of filled concrete cells"),
        _new(
            "ReinforcedSoil",
            "reinforced-soil",
            "Reinforced soil",
            "A fill with steel strips or geogrids behind a facing",
        ),
        _new("Nailed", "nailed", "Nailed wall", "A cut held by nails and sprayed concrete"),
        _new("Slope", "slope", "Slope", "A slope with no wall", "Slope"),
    ),
    (
        _part(
            "Drain",
            "Drain",
            "A pipe, gravel and weep holes, which lower the water behind the wall",
            cad.make_drain,
            "drains",
        ),
        _part("Anchor", "Anchor", "A row of grouted anchors through the wall", cad.make_anchor, "anchors"),
        _part(
            "TieRod",
            "Tie rod",
            "A row of tie rods to a deadman or a slab",
            partial(cad.make_anchor, type="deadman"),
            "anchors",
            EMBEDDED,
        ),
        _part("Strut", "Strut", "A row of struts across the pit", cad.make_strut, "struts"),
        _part("Strip", "Strips", "More layers of steel strips or geogrid", actions.make_lower_row, "strips"),
        _part("Nail", "Nails", "More rows of nails", actions.make_lower_row, "nails"),
        STAGES,
        _part("Layer", "Soil layer", "A layer of soil under the others", cad.make_layer, "layers"),
        _part("Water", "Water", "Water levels behind and in front of the wall", cad.make_water, "water"),
        Command(
            "Sounding",
            "sounding",
            "Sounding...",
            "A pressuremeter or cone profile, pasted or read from a CSV file",
            actions.add_sounding,
            _has_wall,
        ),
        _part("Footing", "Footing", "The footing, for a wall that has none", cad.make_footing, "footing"),
        _part("Ground", "Ground", "The ground surfaces, for a wall that has none", cad.make_ground, "ground"),
    ),
    (
        _part(
            "Surcharge",
            "Surcharge",
            "A load on the ground: uniform, strip, line, rectangular, point or paving",
            cad.make_surcharge,
            "surcharges",
        ),
        _part("Load", "Load on the crest", "Forces and a moment on the top of the wall", cad.make_load, "loads"),
        _part(
            "Impact",
            "Barrier impact",
            "A vehicle on a barrier at the crest, as an accident",
            partial(cad.make_load, type="impact"),
            "loads",
        ),
        _part(
            "Wind",
            "Wind",
            "Wind on the wall before it is backfilled",
            partial(cad.make_load, type="wind"),
            "loads",
            FOOTED,
        ),
        _part("Seismic", "Earthquake", "Horizontal and vertical seismic coefficients", cad.make_seismic, "seismic"),
    ),
    (
        Command("Check", "analysis", "Check", "Recompute the wall and show its checks", actions.check, _has_wall),
        SIZE,
        Command(
            "Compare",
            "compare",
            "Compare codes...",
            "Check the wall under every design code",
            actions.compare,
            _has_wall,
        ),
        Command(
            "Note",
            "note",
            "Calculation note...",
            "Write the calculation note as a web page",
            actions.write_note,
            _has_wall,
        ),
        Command(
            "ExportIfc",
            "ifc",
            "Export IFC...",
            "Write the wall, its bars and its results as IFC4X3 or IFC4",
            partial(actions.export, "Export IFC", (".ifc",), {"IFC4X3 (*.ifc)": "IFC4X3", "IFC4 (*.ifc)": "IFC4"}),
            _has_wall,
        ),
    ),
    (
        Command(
            "OpenProject",
            "open",
            "Open project file...",
            "Add the wall of a project file to the document",
            actions.ask_and_open,
        ),
        Command(
            "SaveProject",
            "save",
            "Save project file...",
            "Write the wall's inputs as a project file",
            partial(actions.export, "Save the project file", SUFFIXES, {actions.PROJECT_FILES: ""}),
            _has_wall,
        ),
        EXAMPLES[0],
    ),
)
