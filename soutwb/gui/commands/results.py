"""The commands that check a wall, and hand it over."""

from functools import partial

from soutwb.gui import actions, exports
from soutwb.gui.commands.command import Command, has_wall, takes
from soutwb.gui.editor import task
from soutwb.language import mark
from soutwb.model.structure.wall import WALLS

EDIT = Command(
    "Edit",
    "edit",
    mark("Edit..."),
    mark("Edit the wall, its site and its loads beside its section and its checks"),
    task.edit_selection,
    has_wall,
)
SIZE = Command(
    "Size",
    "sizing",
    mark("Size..."),
    mark("Find the cheapest dimensions that pass every check"),
    actions.size,
    partial(takes, WALLS),
)
CHECKS = (
    EDIT,
    Command(
        "Check", "analysis", mark("Check"), mark("Recompute the wall and show its checks"), actions.check, has_wall
    ),
    SIZE,
    Command(
        "Compare",
        "compare",
        mark("Compare codes..."),
        mark("Check the wall under every design code"),
        actions.compare,
        has_wall,
    ),
)
HAND_OVER = (
    Command(
        "Note",
        "note",
        mark("Calculation note..."),
        mark("Write the calculation note as a web page or as PDF, in English or in French"),
        exports.write_note,
        has_wall,
    ),
    Command(
        "Schedule",
        "schedule",
        mark("Bar schedule and quantities"),
        mark("Show the bar schedule and the quantities in a spreadsheet that follows the wall"),
        actions.show_schedule,
        partial(takes, WALLS),
    ),
    Command(
        "ExportSchedule",
        "csv",
        mark("Export schedule..."),
        mark("Write the bar schedule and the quantities as CSV, in English or in French"),
        exports.export_schedule,
        partial(takes, WALLS),
    ),
    Command(
        "Drawing",
        "drawing",
        mark("Drawing"),
        mark("Make a sheet with the section, the elevation, the bar marks and the schedule"),
        actions.show_drawing,
        has_wall,
    ),
    Command(
        "ExportDrawing",
        "dxf",
        mark("Export drawing..."),
        mark("Write the drawing as PDF or DXF"),
        exports.export_drawing,
        has_wall,
    ),
    Command(
        "ExportIfc",
        "ifc",
        mark("Export IFC..."),
        mark("Write the wall, its bars and its results as IFC4X3 or IFC4"),
        exports.export_ifc,
        has_wall,
    ),
)
FILES = (
    Command(
        "OpenProject",
        "open",
        mark("Open project file..."),
        mark("Add the wall of a project file, or of an IFC file that the workbench wrote, to the document"),
        actions.ask_and_open,
    ),
    Command(
        "SaveProject",
        "save",
        mark("Save project file..."),
        mark("Write the wall's inputs as a project file"),
        exports.save_project,
        has_wall,
    ),
)
