"""The workbench's commands: their names, their tips and when they can be used.

FreeCAD translates a command's texts in the context of its name. Mark them in the call that starts with that name.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from soutwb import cad
from soutwb.cad import graph
from soutwb.cad.properties import Object
from soutwb.cad.reading import StoppedError
from soutwb.files import example, icon
from soutwb.gui import actions, selection
from soutwb.gui.editor import task
from soutwb.gui.qt import QtCore, QtWidgets
from soutwb.language import mark, tr
from soutwb.model.errors import InputError
from soutwb.model.project import PARTS
from soutwb.model.structure import EMBEDDED, FOOTED, SLOPE, WALLS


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
        self.attempt(self.run)

    def attempt(self, run: Callable[[], object]) -> None:
        try:
            run()
        except StoppedError:
            actions.window().statusBar().showMessage(tr("Stopped. Nothing is changed."), 10_000)
        except InputError as error:
            title = QtCore.QCoreApplication.translate(f"Soutwb_{self.name}", self.text)
            box = QtWidgets.QMessageBox(QtWidgets.QMessageBox.Warning, title, str(error), parent=actions.window())
            box.setTextFormat(QtCore.Qt.PlainText)
            box.exec_()


def _has_wall() -> bool:
    return bool(selection.walls())


def _takes(types: tuple[str, ...]) -> bool:
    """With several walls and no selection, the command stays on and says what to select."""
    wall = selection.current_wall()
    return _has_wall() and (wall is None or wall.Type in types)


def _has_panels() -> bool:
    wall = selection.current_wall()
    return _has_wall() and (wall is None or any(wall.Panels))


def _part(
    name: str, text: str, tip: str, make: Callable[[Object], Object], key: str, types: tuple[str, ...] = ()
) -> Command:
    """By default it is for all the walls that take its key."""

    def available() -> bool:
        return _takes(types or PARTS[key].types) and bool(
            PARTS[key].most or not graph.members(selection.current_wall(), key)
        )

    return Command(name, name.lower(), text, tip, partial(actions.add, make), available)


def _new(name: str, kind: str, text: str, tip: str) -> Command:
    def make(document: Object, **values: Any) -> Object:
        return cad.make_wall(document, type=kind, name=tr("Slope") if kind == SLOPE else "", **values)

    return Command(name, kind, text, tip, partial(actions.start_wall, make, kind != SLOPE))


def _example(name: str, icon: str, text: str, file: str, tip: str) -> Command:
    return Command(name, icon, text, tip, partial(actions.open_project, example(file)))


EDIT = Command(
    "Edit",
    "edit",
    mark("Edit..."),
    mark("Edit the wall, its site and its loads beside its section and its checks"),
    task.edit_selection,
    _has_wall,
)
STAGES = Command(
    "Stages",
    "stage",
    mark("Stages..."),
    mark("The table of digging, pumping, filling, loads and supports"),
    task.edit_stages,
    partial(_takes, EMBEDDED),
)
SIZE = Command(
    "Size",
    "sizing",
    mark("Size..."),
    mark("Find the cheapest dimensions that pass every check"),
    actions.size,
    partial(_takes, WALLS),
)
EXAMPLES = (
    _example(
        "Example", "example", mark("Guelma wall"), "guelma", mark("Add the Guelma wall, with a drain and anchors")
    ),
    _example(
        "RoadExample",
        "road-example",
        mark("Road wall to NF P94"),
        "embankment",
        mark("Add a road wall with a key, traffic, a barrier, an earthquake and a pressuremeter log"),
    ),
    _example(
        "LongExample",
        "path",
        mark("Road wall, 200 m"),
        "road-wall",
        mark("Add a long wall with a bend, whose height changes along it"),
    ),
    _example(
        "TerrainExample",
        "terrain",
        mark("Wall on a terrain"),
        "hillside-wall",
        mark("Add a curved wall whose ground comes from a mesh"),
    ),
    _example(
        "SheetPileExample",
        "sheet-pile",
        mark("Cantilever sheet piles"),
        "cantilever-sheet-piles",
        mark("Add example 1 of Cerema's guide to NF P94-282"),
    ),
    _example(
        "DiaphragmExample",
        "diaphragm",
        mark("Anchored diaphragm wall"),
        "anchored-diaphragm-wall",
        mark("Add example 2 of Cerema's guide to NF P94-282"),
    ),
    _example(
        "CofferdamExample",
        "strut",
        mark("Strutted cofferdam"),
        "strutted-cofferdam",
        mark("Add example 3 of Cerema's guide to NF P94-282"),
    ),
    _example(
        "SoldierPileExample",
        "soldier-pile",
        mark("Soldier pile wall"),
        "soldier-pile-wall",
        mark("Add example 4 of Cerema's guide to NF P94-282"),
    ),
    _example(
        "CounterfortWallExample",
        "counterfort",
        mark("Counterfort wall"),
        "counterfort-wall",
        mark("Add an example: counterfort wall"),
    ),
    _example(
        "ShelfWallExample", "shelf", mark("Wall with a shelf"), "shelf-wall", mark("Add an example: wall with a shelf")
    ),
    _example(
        "MasonryWallExample", "masonry", mark("Masonry wall"), "masonry-wall", mark("Add an example: masonry wall")
    ),
    _example(
        "DryStoneWallExample",
        "dry-stone",
        mark("Dry stone wall"),
        "dry-stone-wall",
        mark("Add an example: dry stone wall"),
    ),
    _example("GabionWallExample", "gabion", mark("Gabion wall"), "gabion-wall", mark("Add an example: gabion wall")),
    _example("CribWallExample", "crib", mark("Crib wall"), "crib-wall", mark("Add an example: crib wall")),
    _example(
        "CellularWallExample", "cellular", mark("Cellular wall"), "cellular-wall", mark("Add an example: cellular wall")
    ),
    _example(
        "SteelStripWallExample",
        "reinforced-soil",
        mark("Wall with steel strips"),
        "steel-strip-wall",
        mark("Add an example: wall with steel strips"),
    ),
    _example(
        "GeogridWallExample",
        "reinforced-soil",
        mark("Wall with geogrids"),
        "geogrid-wall",
        mark("Add an example: wall with geogrids"),
    ),
    _example("NailedWallExample", "nailed", mark("Nailed wall"), "nailed-wall", mark("Add an example: nailed wall")),
    _example("SlopeExample", "slope", mark("Slope over a seam"), "slope", mark("Add an example: slope over a seam")),
)
GROUPS = (
    (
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
    ),
    (
        Command(
            "FollowPath",
            "path",
            mark("Follow path"),
            mark("Lay the wall along the selected wire, sketch or edges"),
            actions.follow_path,
            partial(_takes, WALLS),
        ),
        Command(
            "Flip",
            "flip",
            mark("Flip sides"),
            mark("Put the retained ground on the other side of the path"),
            actions.flip,
            partial(_takes, WALLS),
        ),
        Command(
            "Terrain",
            "terrain",
            mark("Terrain..."),
            mark("Take the ground from a mesh, a shape or a survey"),
            actions.link_terrain,
            partial(_takes, WALLS),
        ),
        Command(
            "Colour",
            "colours",
            mark("Colour by utilisation"),
            mark("Paint each panel of a long wall by its utilisation, or stop doing so"),
            actions.colour,
            _has_panels,
        ),
    ),
    (
        _part(
            "Drain",
            mark("Drain"),
            mark("A pipe, gravel and weep holes, which lower the water behind the wall"),
            cad.make_drain,
            "drains",
        ),
        _part("Anchor", mark("Anchor"), mark("A row of grouted anchors through the wall"), cad.make_anchor, "anchors"),
        _part(
            "TieRod",
            mark("Tie rod"),
            mark("A row of tie rods to a deadman or a slab"),
            partial(cad.make_anchor, type="deadman"),
            "anchors",
            EMBEDDED,
        ),
        _part("Strut", mark("Strut"), mark("A row of struts across the pit"), cad.make_strut, "struts"),
        _part(
            "Strip", mark("Strips"), mark("More layers of steel strips or geogrid"), actions.make_lower_row, "strips"
        ),
        _part("Nail", mark("Nails"), mark("More rows of nails"), actions.make_lower_row, "nails"),
        STAGES,
        _part("Layer", mark("Soil layer"), mark("A layer of soil under the others"), cad.make_layer, "layers"),
        _part("Water", mark("Water"), mark("Water levels behind and in front of the wall"), cad.make_water, "water"),
        Command(
            "Sounding",
            "sounding",
            mark("Sounding..."),
            mark("A pressuremeter or cone profile, pasted or read from a CSV file"),
            actions.add_sounding,
            _has_wall,
        ),
        _part("Footing", mark("Footing"), mark("The footing, for a wall that has none"), cad.make_footing, "footing"),
        _part(
            "Ground", mark("Ground"), mark("The ground surfaces, for a wall that has none"), cad.make_ground, "ground"
        ),
    ),
    (
        _part(
            "Surcharge",
            mark("Surcharge"),
            mark("A load on the ground: uniform, strip, line, rectangular, point or paving"),
            cad.make_surcharge,
            "surcharges",
        ),
        _part(
            "Load",
            mark("Load on the crest"),
            mark("Forces and a moment on the top of the wall"),
            cad.make_load,
            "loads",
        ),
        _part(
            "Impact",
            mark("Barrier impact"),
            mark("A vehicle on a barrier at the crest, as an accident"),
            partial(cad.make_load, type="impact"),
            "loads",
        ),
        _part(
            "Wind",
            mark("Wind"),
            mark("Wind on the wall before it is backfilled"),
            partial(cad.make_load, type="wind"),
            "loads",
            FOOTED,
        ),
        _part(
            "Seismic",
            mark("Earthquake"),
            mark("Horizontal and vertical seismic coefficients"),
            cad.make_seismic,
            "seismic",
        ),
    ),
    (
        EDIT,
        Command(
            "Check", "analysis", mark("Check"), mark("Recompute the wall and show its checks"), actions.check, _has_wall
        ),
        SIZE,
        Command(
            "Compare",
            "compare",
            mark("Compare codes..."),
            mark("Check the wall under every design code"),
            actions.compare,
            _has_wall,
        ),
        Command(
            "Note",
            "note",
            mark("Calculation note..."),
            mark("Write the calculation note as a web page"),
            actions.write_note,
            _has_wall,
        ),
        Command(
            "ExportIfc",
            "ifc",
            mark("Export IFC..."),
            mark("Write the wall, its bars and its results as IFC4X3 or IFC4"),
            actions.export_ifc,
            _has_wall,
        ),
    ),
    (
        Command(
            "OpenProject",
            "open",
            mark("Open project file..."),
            mark("Add the wall of a project file to the document"),
            actions.ask_and_open,
        ),
        Command(
            "SaveProject",
            "save",
            mark("Save project file..."),
            mark("Write the wall's inputs as a project file"),
            actions.save_project,
            _has_wall,
        ),
        EXAMPLES[0],
    ),
)
