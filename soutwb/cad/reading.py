"""From a wall's objects to the project that the engine reads, and on to its results.

FreeCAD loads this module when it starts, so the engine, sizing and the exports are imported where they are called.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from soutwb.cad import graph, newer, properties, sources
from soutwb.cad.properties import MM, Object
from soutwb.language import language, tr
from soutwb.model import Placement, Project, Sizing
from soutwb.model.errors import InputError
from soutwb.model.project import PARTS, is_needed
from soutwb.model.usage import takes
from soutwb.version import __version__

if TYPE_CHECKING:
    from soutwb.detailing.stage import ConstructionStage
    from soutwb.engine.alignment.cache import Progress
    from soutwb.engine.results.sections import Results
    from soutwb.sizing.outcome import Sized

WATCHERS: list[Callable[[str], AbstractContextManager[Progress | None]]] = [lambda _: nullcontext()]
"""The last shows the progress of a long wall, given its label. The screen adds its own."""


class StoppedError(Exception):
    """The user stopped a long piece of work."""


@lru_cache(maxsize=16)
def _cached_analysis(project: Project, spoken: str) -> Results:
    """Results are read in the language in which they were computed, so each language has its own."""
    from soutwb.engine.analysis import analyse

    return analyse(project)


def record_of(obj: Object) -> Any:
    """The record that one object's properties describe."""
    newer.refuse(obj)
    try:
        if problem := getattr(obj, "PathProblem", ""):
            raise InputError("path_source", problem)
        return properties.read(obj, PARTS[graph.key_of(obj)].record, partial(_terrain, obj))
    except InputError as error:
        raise InputError(f"{obj.Label}.{properties.property_name(error.field)}", error.problem) from None


def _terrain(ground: Object, field: str) -> Any:
    name = properties.property_name(field)
    if not getattr(ground, f"Use{name}"):
        return ()
    if getattr(ground, name) is None:
        raise InputError(field, tr("links to nothing; choose a terrain, or turn Use{name} off", name=name))
    try:
        return sources.terrain_of(getattr(ground, name), graph.wall_of(ground))
    except InputError as error:
        raise error.within(field) from None


def part_of(wall: Object | None, key: str) -> Any:
    """A wall's record, or list of records, under one key of a project."""
    if wall is None:
        raise InputError("Wall", tr("links to no wall; choose one in this property"))
    part, found = PARTS[key], graph.members(wall, key)
    kind = (tr("Analysis") if key == "design" else tr(part.record.__name__)).lower()
    needed = is_needed(key, wall.Type)
    if not found and (needed or key == "design"):
        raise InputError(wall.Label, tr("has no {kind}; add one from the workbench's menu", kind=kind))
    if part.most:
        return [record_of(obj) for obj in found]
    if len(found) > 1:
        raise InputError(
            wall.Label,
            tr("has more than one {kind} ({names}); keep one", kind=kind, names=", ".join(obj.Label for obj in found)),
        )
    return record_of(found[0]) if found else part.record()


def project_of(wall: Object) -> Project:
    """The project that a wall's objects describe now. `wall` may be any of them."""
    owner = graph.wall_of(wall)
    if owner is None:
        raise InputError(wall.Label, tr("belongs to no wall; choose one in its Wall property"))
    newer.refuse(owner, *owner.InList)
    if not owner.Document.Recomputing and (failure := graph.recompute_failure(graph.members(owner, *PARTS))):
        raise InputError("", failure)
    parts = {key: part_of(owner, key) for key in PARTS}
    cells = graph.global_placement(owner).toMatrix().A
    try:
        placement = Placement.of([(*cells[first : first + 3], cells[first + 3] / MM) for first in (0, 4, 8)])
    except InputError as error:
        raise error.within(f"{owner.Label}.Placement") from None
    with _named_as_objects(owner):
        return Project(name=owner.Label, identity=owner.Identity, placement=placement, **parts)


def digest_of(project: Project) -> str:
    return hashlib.sha256(f"{__version__} {project!r}".encode()).hexdigest()


def shapes_its_site(wall: Object) -> bool:
    """Whether the ground around a wall is drawn from its stages, its strips or its nails."""
    return takes(wall.Type, "stages", "strips", "nails")


def works_of(wall: Object | None) -> ConstructionStage | None:
    """The stage that is shown of a wall that shapes its site. None for another, or if its input cannot be used."""
    from soutwb.detailing.walls.registry import stage_of

    if wall is None or not shapes_its_site(wall):
        return None
    try:
        return stage_of(project_of(wall), wall.ShownStage)
    except InputError:
        return None


def evaluate(wall: Object) -> tuple[Project, Results]:
    """The results of the properties as they stand. Equal projects share one analysis."""
    project = project_of(wall)
    with _named_as_objects(graph.wall_of(wall)):
        return project, _by_panels(graph.wall_of(wall), project) if project.has_panels else _cached_analysis(
            project, language()
        )


def _by_panels(wall: Object, project: Project) -> Results:
    """The wall's proxy remembers its panels for as long as the document is open."""
    from soutwb.engine.alignment.cache import PanelCache
    from soutwb.engine.analysis import analyse_with

    proxy, key = wall.Proxy, (project, language())
    if proxy.last is None or proxy.last[0] != key:
        proxy.memory = proxy.memory or PanelCache()
        with WATCHERS[-1](wall.Label) as progress:
            proxy.last = key, analyse_with(project, proxy.memory, progress)
    return proxy.last[1]  # type: ignore[no-any-return]


def compare_wall(wall: Object) -> tuple[Project, dict[str, Results | InputError]]:
    """The wall under every design code."""
    from soutwb.engine.comparison import compare

    project = project_of(wall)
    with _named_as_objects(owner := graph.wall_of(wall)), WATCHERS[-1](owner.Label) as progress:  # type: ignore[union-attr]
        return project, compare(project, progress=progress)


def fit_wall(wall: Object) -> Project:
    """The wall with its levels set from its terrain. No object is changed."""
    from soutwb.sizing.fitting import fitted

    project = project_of(wall)
    with _named_as_objects(graph.wall_of(wall)):
        return fitted(project)


def size_wall(wall: Object, sizing: Sizing, progress: Callable[[int], object] | None = None) -> Sized:
    """The cheapest dimensions found that pass. No object is changed."""
    from soutwb.sizing.walls import size

    project = replace(project_of(wall), sizing=sizing)
    with _named_as_objects(graph.wall_of(wall)):
        return size(project, progress=progress)


def export_wall(wall: Object, path: str | Path, *, schema: str = "IFC4X3") -> None:
    """Recomputes the document and writes what the extension names: .yaml, .html, .pdf, .csv, .dxf or .ifc."""
    from soutwb.export.files import write

    graph.recompute(wall.Document)
    project, owner = project_of(wall), graph.wall_of(wall)
    with _named_as_objects(owner):
        write(project, Path(path), lambda: evaluate(owner)[1], schema=schema)


@contextmanager
def _named_as_objects(wall: Object) -> Iterator[None]:
    """Turns the `layers[1].bottom` of an error into the `Clay.Bottom` that the user sees."""
    try:
        yield
    except InputError as error:
        place = re.fullmatch(r"(\w+)(?:\[(\d+)\])?\.(\w+)", error.field)
        found = graph.members(wall, place[1]) if place else []
        if not place or not found:
            raise
        label = found[int(place[2] or 0)].Label
        raise InputError(f"{label}.{properties.property_name(place[3])}", error.problem) from None
