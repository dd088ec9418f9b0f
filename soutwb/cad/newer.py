"""Objects that a newer soutwb saved. They get no results, and their file is kept from FreeCAD's Save."""

import FreeCAD

from soutwb.cad.properties import Object
from soutwb.language import tr
from soutwb.model.errors import InputError
from soutwb.version import FORMAT


def is_newer(obj: Object) -> bool:
    """Also for a kind of part that this version does not have, which FreeCAD opens with no proxy."""
    if not isinstance(found := getattr(obj, "Format", None), int):
        return False
    return found > FORMAT and obj.getGroupOfProperty("Format") == "Base"


def refuse(*objects: Object) -> None:
    for obj in filter(is_newer, objects):
        raise InputError(
            obj.Label,
            tr("comes from a newer soutwb (format {found}); this one reads {known}", found=obj.Format, known=FORMAT),
        )


def protect(document: Object) -> None:
    """A save cannot be cancelled. But for a document that has no file, FreeCAD asks for a name."""
    if document.FileName and not document.Importing:
        path, document.FileName = document.FileName, ""
        problem = tr(
            "{path} comes from a newer soutwb: update it to check these walls. The file is left as it is, and Save "
            "asks for another name.",
            path=path,
        )
        FreeCAD.Console.PrintError(f"{problem}\n")
