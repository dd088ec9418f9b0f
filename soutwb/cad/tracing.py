"""The link from a wall to the edges that it follows. Each recompute copies their line into its own properties."""

from typing import Any

from soutwb.cad import graph, properties, sources
from soutwb.cad.properties import HIDDEN, HIDDEN_IN_EDITOR, OUTPUT, READ_ONLY, Object
from soutwb.cad.sources import Links
from soutwb.language import tr
from soutwb.model import Wall
from soutwb.model.alignment.path import PathRows
from soutwb.model.errors import InputError
from soutwb.model.usage import has_field

_GROUP = Wall.__name__


def install(wall: Object) -> None:
    properties.add(
        wall,
        "App::PropertyLinkSubListGlobal",
        "PathSource",
        _GROUP,
        tr("The wire, sketch or edges that the path follows"),
    )
    properties.add(
        wall, "App::PropertyBool", "TopFromPath", _GROUP, tr("Whether the crest takes its levels from those edges")
    )
    properties.add(wall, "App::PropertyString", "PathProblem", "Base", tr("Why they cannot be used"), HIDDEN | OUTPUT)
    _offer(wall)


def _offer(wall: Object) -> None:
    is_slope = not has_field(wall.Type, "path")
    wall.setEditorMode("PathSource", HIDDEN_IN_EDITOR * is_slope)
    wall.setEditorMode("TopFromPath", 0 if wall.PathSource else HIDDEN_IN_EDITOR)
    if not is_slope:
        wall.setEditorMode("Path", READ_ONLY * bool(wall.PathSource))
        wall.setEditorMode("Top", READ_ONLY * bool(wall.PathSource and wall.TopFromPath))
    wall.setEditorMode("Length", HIDDEN_IN_EDITOR * bool(wall.Path and not is_slope))


def edited(wall: Object, name: str) -> None:
    """A value that is set by hand is no longer taken from the edges."""
    if name == "Placement" and not wall.Document.Recomputing and sources.takes_from_drawing(wall):
        graph.outdate(wall)
    if (
        name not in ("Along", "Path", "PathSource", "Top", "TopFromPath", "Type")
        or "PathProblem" not in wall.PropertiesList
    ):
        return
    if not wall.Document.Recomputing and wall.PathSource:
        if name == "Path":
            wall.PathSource = []
        elif name in ("Top", "Along") and wall.TopFromPath and not _has_their_levels(wall):
            wall.TopFromPath = False
    _offer(wall)


def _has_their_levels(wall: Object) -> bool:
    try:
        levels, given = sources.path_of(wall.PathSource, wall)[1], properties.varying(wall, Wall).get("top")
    except InputError:
        return True
    is_at_start = abs(wall.Top.Value / properties.MM - levels.at(0.0)) < 1e-6
    return is_at_start and given == (None if levels.is_constant else levels)


def follow(wall: Object) -> None:
    problem = ""
    if wall.PathSource and has_field(wall.Type, "path"):
        try:
            path, levels = sources.path_of(wall.PathSource, wall)
            if (lines := PathRows().lines(path)) != wall.Path:
                wall.Path = lines
            if wall.TopFromPath:
                properties.write_values(wall, Wall, {"top": Wall.variation("top", levels)})
        except InputError as error:
            problem = str(error)
    if wall.PathProblem != problem:
        wall.PathProblem = problem


def links_in(given: Any) -> Links:
    """From an object, an object with the names of its edges, or a list of either. None from a list of points."""
    if hasattr(given, "Document"):
        return [(given, ("",))]
    if not isinstance(given, list | tuple) or not given:
        return []
    if hasattr(given[0], "Document") and len(given) == 2 and not links_in(given[1]):
        return [(given[0], (given[1],) if isinstance(given[1], str) else tuple(given[1]) or ("",))]
    return [link for each in given for link in links_in(each)]


def starting_values(links: Links) -> dict[str, Any]:
    """A line that is not on the plane Z = 0 also gives the levels of the crest."""
    try:
        path, levels = sources.path_of(links, None)
    except InputError as error:
        raise error.within("path") from None
    return {"path": path} | ({"top": levels} if any(level for _, level in levels.points) else {})
