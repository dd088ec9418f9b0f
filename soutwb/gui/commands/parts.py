"""The commands that lay a wall out, and add to it."""

from collections.abc import Callable
from functools import partial

from soutwb import cad
from soutwb.cad import graph
from soutwb.cad.properties import Object
from soutwb.gui import actions, selection
from soutwb.gui.commands.command import Command, has_wall, takes
from soutwb.gui.editor import task
from soutwb.language import mark
from soutwb.model.project import PARTS
from soutwb.model.structure.wall import EMBEDDED, FOOTED, WALLS


def _has_panels() -> bool:
    wall = selection.current_wall()
    return has_wall() and (wall is None or any(wall.Panels))


def _part(
    name: str, text: str, tip: str, make: Callable[[Object], Object], key: str, types: tuple[str, ...] = ()
) -> Command:
    """By default it is for all the walls that take its key."""

    def available() -> bool:
        return takes(types or PARTS[key].types) and bool(
            PARTS[key].most or not graph.members(selection.current_wall(), key)
        )

    return Command(name, name.lower(), text, tip, partial(actions.add, make), available)


STAGES = Command(
    "Stages",
    "stage",
    mark("Stages..."),
    mark("The table of digging, pumping, filling, loads and supports"),
    task.edit_stages,
    partial(takes, PARTS["stages"].types),
)
LAYOUT = (
    Command(
        "FollowPath",
        "path",
        mark("Follow path"),
        mark("Lay the wall along the selected wire, sketch or edges"),
        actions.follow_path,
        partial(takes, WALLS),
    ),
    Command(
        "Flip",
        "flip",
        mark("Flip sides"),
        mark("Put the retained ground on the other side of the path"),
        actions.flip,
        partial(takes, WALLS),
    ),
    Command(
        "Terrain",
        "terrain",
        mark("Terrain..."),
        mark("Take the ground from a mesh, a shape or a survey"),
        actions.link_terrain,
        partial(takes, WALLS),
    ),
    Command(
        "Colour",
        "colours",
        mark("Colour by utilisation"),
        mark("Paint each panel of a long wall by its utilisation, or stop doing so"),
        actions.colour,
        _has_panels,
    ),
)
PARTS_OF_A_WALL = (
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
    _part("Strip", mark("Strips"), mark("More layers of steel strips or geogrid"), actions.make_lower_row, "strips"),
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
        has_wall,
    ),
    _part("Footing", mark("Footing"), mark("The footing, for a wall that has none"), cad.make_footing, "footing"),
    _part("Ground", mark("Ground"), mark("The ground surfaces, for a wall that has none"), cad.make_ground, "ground"),
)
LOADS = (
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
)
