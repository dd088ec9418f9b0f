"""Which objects belong to a wall, and the links that make FreeCAD recompute them in order.

A part belongs to the wall that its `Wall` property names. The hidden `Inputs` are derived from that. They are checked
after each recompute, so that a pasted or relinked part can never be left out of the analysis. Before would be simpler,
but FreeCAD 1.1 does not announce a recompute.
"""

from collections.abc import Iterable
from contextlib import suppress

import FreeCAD

from soutwb.cad.properties import Object
from soutwb.language import tr

_FROZEN = "Freezed"


def key_of(obj: Object) -> str:
    """The object's key in a project file, or that of a drawing of results; empty for another program's object."""
    proxy = getattr(obj, "Proxy", None)
    return proxy.KEY if type(proxy).__module__ == "soutwb.cad.objects" else ""  # type: ignore[union-attr]


def wall_of(obj: Object) -> Object | None:
    """The wall that an object belongs to, or that a group holds."""
    key = key_of(obj)
    if not key:
        inside = [each for each in getattr(obj, "Group", ()) if key_of(each) == "wall"]
        return inside[0] if len(inside) == 1 else None
    if key == "wall":
        return obj
    parent = getattr(obj, obj.Proxy.PARENT, None)
    return wall_of(parent) if parent is not None and key_of(parent) in ("wall", "design") else None


def walls(document: Object) -> list[Object]:
    return [obj for obj in document.Objects if key_of(obj) == "wall"]


def members(wall: Object | None, *keys: str) -> list[Object]:
    """A wall's objects of these kinds: layers and stages by their rank, the others as they were made."""
    if wall is None:
        return []
    found = [obj for obj in wall.Document.Objects if key_of(obj) in keys and wall_of(obj) == wall]
    return sorted(found, key=lambda obj: (getattr(obj, "Rank", 0), obj.ID))


def rank_of(obj: Object) -> int:
    """Its place among its wall's objects of its kind, from 0."""
    return members(wall_of(obj), key_of(obj)).index(obj)


def drawings(analysis: Object) -> list[Object]:
    """The objects drawn from an analysis."""
    return [obj for obj in set(analysis.InList) if key_of(obj) and getattr(obj, "Analysis", None) == analysis]


def global_placement(obj: Object) -> Object:
    return container_placement(obj).multiply(obj.Placement)


def follow(obj: Object, wall: Object | None) -> None:
    """Puts an object where its wall is, even if they are in different containers."""
    if wall is None or wall == obj:
        return
    if obj.getParentGeoFeatureGroup() == wall.getParentGeoFeatureGroup():
        obj.Placement = wall.Placement
    else:
        obj.Placement = container_placement(obj).inverse().multiply(global_placement(wall))


def container_placement(obj: Object) -> Object:
    container = obj.getParentGeoFeatureGroup()
    return FreeCAD.Placement() if container is None else global_placement(container)


def is_within(obj: Object | None, holder: Object) -> bool:
    """Whether it is that object, or inside it."""
    return obj is not None and (obj == holder or is_within(obj.getParentGeoFeatureGroup(), holder))


def outdate(wall: Object | None) -> None:
    for analysis in members(wall, "design"):
        analysis.Proxy.outdate(analysis)


def recompute_failure(objects: Iterable[Object]) -> str:
    """Why FreeCAD skipped or failed one of these objects, whose values are then old; empty if it did not."""
    for obj in objects:
        try:
            needed = *obj.OutListRecursive, obj
        except IndexError as error:  # it depends on itself, so it was recomputed out of turn
            return _failure(obj, str(error).rpartition(": ")[2])
        for each in needed:
            if "Invalid" in each.State:
                return _failure(each, each.getStatusString())
            if key_of(each) and is_frozen(each):
                return _failure(each, _FROZEN)
    return ""


def _failure(obj: Object, reason: str) -> str:
    return tr("{label} could not be recomputed: {reason}", label=obj.Label, reason=reason.strip())


def is_frozen(obj: Object) -> bool:
    """One of ours, by Toggle Freeze. It is not recomputed, and no observer or view hears of its changes.

    FreeCAD 1.1 says so. 1.0 shows it only by reporting a recompute that it did not make.
    """
    return bool(obj.Proxy.was_passed_over or obj.getStatusString() == _FROZEN)


def repaint_if_frozen(obj: Object) -> None:
    if is_frozen(obj) and obj.ViewObject is not None:
        obj.ViewObject.update()


def recompute(document: Object) -> None:
    """Even if it is set to skip recomputes, which would leave expressions and paths as they were."""
    document.recompute(None, True)


def relink(objects: Iterable[Object]) -> list[Object]:
    """Brings their `Inputs` up to date, and returns those for which that changed something."""
    wanted = {obj: obj.Proxy.inputs(obj) for obj in objects if key_of(obj) and obj.Proxy.NEEDS}
    changed = [obj for obj, inputs in wanted.items() if obj.Inputs != inputs]
    for obj in changed:
        obj.Inputs = wanted[obj]
    return changed


def _recompute_from(changed: list[Object]) -> None:
    """One by one, as a recompute cannot start within another. An object has more under it than any that it uses."""
    reached = {each for obj in changed for each in (obj, *obj.InListRecursive) if each.Document == obj.Document}
    for obj in sorted(reached, key=lambda each: len(each.OutListRecursive)):
        if obj.recompute():
            obj.purgeTouched()


def _analyses(document: Object) -> list[Object]:
    return [obj for obj in document.Objects if key_of(obj) == "design"]


class _Observer:
    def slotRecomputedObject(self, obj: Object) -> None:
        if key_of(obj):
            obj.Proxy.was_passed_over, obj.Proxy.has_run = not obj.Proxy.has_run, False

    def slotRecomputedDocument(self, document: Object) -> None:
        changed = relink(document.Objects)
        with suppress(IndexError):  # a cycle, which the analysis reports below
            _recompute_from(changed)
        # FreeCAD skips whatever depends on an object in error, which would leave the old results standing.
        for analysis in _analyses(document):
            if failure := recompute_failure([analysis]):
                analysis.Proxy.withdraw(analysis, "error", failure)
            elif "Touched" in analysis.State:  # the recompute was aborted, or was of other objects only
                analysis.Proxy.verify(analysis)
            for drawing in filter(is_frozen, drawings(analysis)):
                drawing.Proxy.clear(drawing)
                repaint_if_frozen(drawing)

    def slotUndoDocument(self, document: Object) -> None:
        """A step holds only what changed within it, and results may have been computed outside any."""
        for analysis in _analyses(document):
            analysis.Proxy.verify(analysis)

    slotRedoDocument = slotUndoDocument


FreeCAD.addDocumentObserver(_Observer())
